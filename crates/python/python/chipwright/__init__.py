"""Error-correcting codes and IEEE 802.15.4 radios, bit for bit as chipwright's FPGA cores compute them.

A bit is 0 or 1. A soft value is positive for 0, and a clean one is ±1. An array holds a frame in each row.
"""

from ._native import CheckError, Error, InputError, ToolError
from ._native import version as __version__
from .code import Code, Decoded, Found
from .cores import Beat, Core, CycleModel, Files, gen
from .flags import Notice
from .radio import Frame, Signal, rx, tx
from .rates import Curve, ber

__all__ = [
    "Beat",
    "CheckError",
    "Code",
    "Core",
    "Curve",
    "CycleModel",
    "Decoded",
    "Error",
    "Files",
    "Found",
    "Frame",
    "InputError",
    "Notice",
    "Signal",
    "ToolError",
    "__version__",
    "ber",
    "gen",
    "rx",
    "tx",
]
