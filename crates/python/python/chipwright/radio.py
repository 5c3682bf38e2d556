"""Frames to and from I/Q samples."""

import json
import os
import tempfile
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from .code import Code
from .flags import Engine, Request, pass_on_notices


@dataclass(frozen=True, eq=False)
class Signal:
    """Samples with their rate in hertz. NumPy takes it as the array of its samples."""

    samples: NDArray[np.complex64]
    rate: float

    def __array__(self, dtype: type | None = None, copy: bool | None = None) -> np.ndarray:
        return np.array(self.samples, dtype) if copy else np.asarray(self.samples, dtype)

    def __len__(self) -> int:
        return len(self.samples)


@dataclass(frozen=True)
class Frame:
    """A received frame. What its receiver does not measure is None."""

    psdu: bytes
    """Its bytes, with the frame check sequence (FCS) at the end."""
    fcs_ok: bool
    fcs_bytes: int
    sample: int
    """Its first sample."""
    code: str
    cfo_hz: float | None
    rssi_db: float | None
    lqi: int | None
    channel: int | None

    @property
    def payload(self) -> bytes:
        """Its bytes without the FCS, as `tx` takes them."""
        return self.psdu[: len(self.psdu) - self.fcs_bytes]


def tx(
    payloads: bytes | Iterable[bytes],
    *,
    phy: str = "oqpsk",
    code: str | os.PathLike[str] | Code | None = None,
    engine: Engine = "float",
    rate: float | None = None,
    offset_hz: float = 0.0,
    gap_us: float = 640.0,
    **flags: object,
) -> Signal:
    """The signal of one frame or several, each with its FCS added. `flags` are those of the PHY and the code."""
    given = [payloads] if isinstance(payloads, bytes | bytearray) else list(payloads)
    if not all(isinstance(payload, bytes | bytearray) for payload in given):
        raise _native.InputError("a payload is a bytes object")
    request = Request(code, flags)
    with tempfile.TemporaryDirectory() as folder:
        path, radio = Path(folder, "samples.cf32"), (phy, request.code, request.flags, engine)
        rate = _native.transmit(radio, [bytes(payload) for payload in given], (rate, offset_hz, gap_us * 1e-6), path)
        pass_on_notices()
        return Signal(np.fromfile(path, "<c8"), rate)


def rx(
    samples: Signal | ArrayLike | str | os.PathLike[str],
    rate: float | None = None,
    *,
    phy: str = "oqpsk",
    code: str | os.PathLike[str] | Code | None = None,
    engine: Engine = "float",
    offset_hz: float = 0.0,
    centre_hz: float | None = None,
    channel: int | str | Iterable[int] | None = None,
    spectrum: Literal["auto", "normal", "inverted"] = "auto",
    **flags: object,
) -> list[Frame]:
    """The frames in complex samples, or in any recording that `chipwright rx` reads.

    Without `rate`, it is the signal's or the recording's own, or else the PHY's.
    """
    request = Request(code, flags)
    channels = (
        ",".join(map(str, channel)) if isinstance(channel, Iterable) and not isinstance(channel, str) else channel
    )
    if channels is not None and offset_hz:
        raise _native.InputError("give either channel or offset_hz")
    if rate is None and isinstance(samples, Signal):
        rate = samples.rate
    with tempfile.TemporaryDirectory() as folder:
        if isinstance(samples, str | os.PathLike):
            path = Path(samples)
        else:
            path, array = Path(folder, "samples.cf32"), np.asarray(samples)
            if array.ndim != 1 or array.dtype.kind != "c":
                raise _native.InputError(
                    f"samples are complex, along one axis, not {array.dtype} of shape {array.shape}"
                )
            array.astype("<c8", copy=False).tofile(path)
        radio, search = (
            (phy, request.code, request.flags, engine),
            (None if channels is None else str(channels), spectrum),
        )
        frames = json.loads(_native.receive(radio, path, (rate, offset_hz, centre_hz), search))
    pass_on_notices()
    return [Frame(**{**frame, "psdu": bytes.fromhex(frame["psdu"])}) for frame in frames]
