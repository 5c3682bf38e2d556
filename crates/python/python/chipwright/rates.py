"""Error rates by Monte-Carlo simulation."""

import json
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _native
from .code import Code
from .flags import Engine, Request, pass_on_notices

_MOST_DB = 100


@dataclass(frozen=True)
class Curve:
    """The result of `ber`. Each array has a value for each SNR, in rising order."""

    report: dict[str, Any]
    """All of it, as `chipwright ber --json` prints it."""

    def __getitem__(self, key: str) -> np.ndarray:
        """Any key of the report's points, such as `"fer_high"`."""
        return np.array([point[key] for point in self.report["points"]])

    @property
    def ebn0_db(self) -> NDArray[np.float64]:
        return self["ebn0_db"]

    @property
    def esn0_db(self) -> NDArray[np.float64]:
        return self["esn0_db"]

    @property
    def fer(self) -> NDArray[np.float64]:
        return self["fer"]

    @property
    def ber(self) -> NDArray[np.float64]:
        return self["ber"]

    @property
    def frames(self) -> NDArray[np.int64]:
        return self["frames"]

    @property
    def frame_errors(self) -> NDArray[np.int64]:
        return self["frame_errors"]

    def save(self, path: str | os.PathLike[str]) -> None:
        """Writes the JSON that `chipwright plot` reads."""
        Path(path).write_text(json.dumps(self.report, indent=2) + "\n")


def ber(
    code: str | os.PathLike[str] | Code,
    ebn0: ArrayLike | None = None,
    *,
    esn0: ArrayLike | None = None,
    engine: Engine = "model",
    frame_bits: int | None = None,
    max_frames: float | None = None,
    min_errors: int | None = None,
    seed: int = 1,
    threads: int | None = None,
    **flags: object,
) -> Curve:
    """Measures frame and bit error rates at each SNR, with the counts that `chipwright ber` gives.

    `flags` are those of the code, the channel and the modem. A point stops at `min_errors` wrong frames
    or at `max_frames`. Those are 100 and a million, but `max_frames` alone draws every frame.
    """
    if (ebn0 is None) == (esn0 is None):
        raise _native.InputError("give the SNRs in dB, as either ebn0 or esn0")
    grid = np.asarray(esn0 if ebn0 is None else ebn0, dtype=float).reshape(-1)
    if grid.size == 0 or not (np.abs(grid) <= _MOST_DB).all():
        raise _native.InputError(f"give at least one SNR, each from -{_MOST_DB} to {_MOST_DB} dB")
    if min_errors is None:
        min_errors = 100 if max_frames is None else 0
    request, limits = Request(code, flags), (seed, int(1e6 if max_frames is None else max_frames), min_errors)
    link = (request.code, request.flags, engine)
    report = _native.error_rates(link, frame_bits, (grid.tolist(), ebn0 is None), limits, threads)
    pass_on_notices()
    return Curve(json.loads(report))
