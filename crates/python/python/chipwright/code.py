"""Codes and chains on NumPy arrays."""

import functools
import os
import warnings
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from ._native import InputError
from .flags import Engine, Notice, Request, pass_on_notices

# How many soft values the level is judged from, and the levels that a quantiser for ±1 still serves.
_SAMPLE = 4096
_LEVELS = (0.4, 5.0)


@dataclass(frozen=True, eq=False)
class Decoded:
    """A decoder's results. For a single frame, `failed` and `corrected` have no axis."""

    bits: NDArray[np.uint8]
    """The messages."""
    failed: NDArray[np.bool_]
    """The decoder knows that the message is wrong. Many decoders cannot tell."""
    corrected: NDArray[np.int64]
    """The soft values whose sign disagrees with the decoded codeword."""


@dataclass(frozen=True, eq=False)
class Found:
    """A frame that a chain has found in a stream."""

    data: bytes
    corrected: int
    failed: bool
    position: int
    """The bits that the marker's search had taken before its marker."""
    inverted: bool
    marker_errors: int


def _frames(values: ArrayLike, what: str) -> np.ndarray:
    array = np.asarray(values)
    if array.ndim == 0 or array.shape[-1] == 0:
        raise InputError(f"{what} must be an array with a frame along its last axis, not one of shape {array.shape}")
    return array


def _soft(values: ArrayLike) -> np.ndarray:
    array = _frames(values, "soft values")
    if array.dtype.kind not in "fi":
        raise InputError(f"soft values are real and signed, not {array.dtype}; for bits, give 1.0 - 2 * bits")
    return array


def _flat(array: np.ndarray, dtype: type) -> np.ndarray:
    return np.require(array, dtype, ["C", "A"]).reshape(-1)


class Code(Request):
    """A preset, a family or a code file, with its flags as keywords.

    >>> Code("conv", k=5, poly=[0o23, 0o35]).coded_bits(100)
    208
    """

    def __init__(self, code: "str | os.PathLike[str] | Code | None" = None, /, **flags: object) -> None:
        super().__init__(code, flags)
        self._native = _native.Code(self.code, self.flags)
        pass_on_notices()

    def __repr__(self) -> str:
        flags = "".join(f", {flag.replace('-', '_')}={value!r}" for flag, value in self.flags.items())
        return f"Code({self.code!r}{flags})"

    def __reduce__(self) -> tuple[functools.partial["Code"], tuple[()]]:
        """Lets `multiprocessing` send it to another process. An array goes too, since its file will not last."""
        tables = {table.flag: table.rows for table in self._tables if self.flags[table.flag] == str(table.path)}
        return functools.partial(Code, self.code, **{**self.flags, **tables}), ()

    @property
    def name(self) -> str:
        return self._native.name

    @property
    def family(self) -> str:
        return self._native.family

    @property
    def frame_bits(self) -> int:
        """The length of its message, or a usual one if it takes many."""
        return self._native.frame_bits

    @property
    def soft_bits(self) -> int:
        """The width of a soft value in the core."""
        return self._native.soft_bits

    @property
    def scale(self) -> float:
        """The size of a clean symbol at the core's input."""
        return self._native.scale

    @property
    def bit_order(self) -> Literal["big", "little"]:
        """The order of a byte's bits, as `numpy.packbits` names it."""
        return "big" if self._native.top_bit_first else "little"

    def coded_bits(self, info_bits: int) -> int:
        """How many channel bits carry a message of `info_bits`."""
        return self._native.coded_bits(info_bits)

    def info_bits(self, coded_bits: int) -> int:
        """How long the message in `coded_bits` channel bits is."""
        return self._native.info_bits(coded_bits)

    def encode(self, messages: ArrayLike, engine: Engine = "model") -> NDArray[np.uint8]:
        """The codeword of each message."""
        array = _frames(messages, "messages")
        if array.dtype.kind not in "buif" or ((array != 0) & (array != 1)).any():
            raise InputError("a message holds only 0 and 1; for bytes, use numpy.unpackbits with the code's bit_order")
        shape = (*array.shape[:-1], self.coded_bits(array.shape[-1]))
        return self._native.encode(_flat(array, np.uint8), array.shape[-1], engine).reshape(shape)

    def decode(self, soft: ArrayLike, engine: Engine = "float") -> Decoded:
        """Decodes frames of soft values, in which +1 is a clean 0 and -1 a clean 1."""
        array = _soft(soft)
        length, flat = self.info_bits(array.shape[-1]), _flat(array, np.float32)
        results = self._native.decode(flat, array.shape[-1], engine)
        self._review(flat, engine)
        return self._shaped(results, array.shape[:-1], length)

    def quantise(self, soft: ArrayLike) -> NDArray[np.int8]:
        """Soft values as the integers that the core takes."""
        array = _soft(soft)
        return self._native.quantise(_flat(array, np.float32)).reshape(array.shape)

    def decode_quantised(self, soft: ArrayLike, engine: Engine = "model") -> Decoded:
        """Decodes frames of the core's own integers, with no scaling. A hard decision is +1 or -1."""
        array, (least, most) = _soft(soft), self._native.range()
        if array.dtype.kind != "i" or (array.size and (array.min() < least or array.max() > most)):
            raise InputError(f"the core takes integers from {least} to {most}; `quantise` makes them")
        length = self.info_bits(array.shape[-1])
        results = self._native.decode_quantised(_flat(array, np.int8), array.shape[-1], engine)
        return self._shaped(results, array.shape[:-1], length)

    def find_frames(self, stream: ArrayLike, engine: Engine = "float") -> list[Found]:
        """The frames that a chain with a marker finds in one stream of soft values."""
        array = _soft(stream)
        if array.ndim != 1:
            raise InputError(f"a stream has one axis, not {array.ndim}")
        flat = _flat(array, np.float32)
        found = self._native.find(flat, engine)
        self._review(flat, engine)
        return [Found(np.packbits(frame[0], bitorder=self.bit_order).tobytes(), *frame[1:]) for frame in found]

    def _review(self, soft: NDArray[np.float32], engine: Engine) -> None:
        sample = soft[:: max(1, soft.size // _SAMPLE) | 1]
        if sample.size >= 64 and sample.min() == 0 and sample.max() == 1 and np.isin(sample, (0, 1)).all():
            warnings.warn("these look like bits; as soft values they would be 1.0 - 2 * bits", Notice, stacklevel=3)
        elif engine != "float" and self.soft_bits > 1 and sample.any():
            level = float(np.abs(sample[sample != 0]).mean())
            if not _LEVELS[0] < level < _LEVELS[1]:
                text = (
                    f"the soft values average {level:.3g}, and fixed point loses frames unless a clean one is about 1"
                )
                warnings.warn(text, Notice, stacklevel=3)

    @staticmethod
    def _shaped(results: tuple[np.ndarray, np.ndarray, np.ndarray], frames: tuple[int, ...], length: int) -> Decoded:
        bits, corrected, failed = results
        if failed.size == 1:
            length = bits.size  # A length header may make a message shorter than its frame allows.
        elif bits.size != failed.size * length:
            raise InputError("these frames give messages of several lengths; use find_frames, or decode one at a time")
        return Decoded(bits.reshape(*frames, length), failed.reshape(frames), corrected.reshape(frames))
