"""Keywords as the command line's flags, and the library's notices as warnings."""

import os
import shutil
import tempfile
import warnings
import weakref
from collections.abc import Mapping
from pathlib import Path
from typing import Literal

import numpy as np

from . import _native

Engine = Literal["float", "model", "rtl"]

# A number's base says what it means on the command line, and Python has forgotten it.
_FORMS = {"poly": "#o", "feedback": "#o", "field-poly": "#x", "crc-poly": "#x", "init": "#x", "xor-out": "#x"}


class Notice(UserWarning):
    """Why a result may not be what you want, or how an input was read."""


def pass_on_notices() -> None:
    for notice in dict.fromkeys(_native.notices()):
        warnings.warn(notice.split(": ", 1)[-1], Notice, stacklevel=3)


def _text(flag: str, value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, int | np.integer):
        if flag == "word":
            raise _native.InputError('give word as text, such as "1ACFFC1D", so that its length is clear')
        return format(int(value), _FORMS.get(flag, "d"))
    if isinstance(value, list | tuple | range | np.ndarray):
        return ",".join(_text(flag, item) for item in value)
    return os.fspath(value) if isinstance(value, os.PathLike) else str(value)


class _Table:
    """An array in a text file, for as long as anything refers to it."""

    def __init__(self, flag: str, rows: np.ndarray) -> None:
        if rows.ndim != 2 or (rows != rows.astype(int)).any():
            raise _native.InputError(f"{flag} must be a path, or a table of whole numbers")
        self.flag, self.rows = flag, rows.copy()
        self.path = Path(tempfile.mkdtemp(), f"{flag}.txt")
        weakref.finalize(self, shutil.rmtree, self.path.parent, ignore_errors=True)
        np.savetxt(self.path, rows, fmt="%d")


class Request:
    """A code's name and its flags, as text. An array that stands for a file is kept in one."""

    def __init__(self, code: "str | os.PathLike[str] | Request | None", keywords: Mapping[str, object]) -> None:
        self.code: str | None
        self.flags: dict[str, str] = {}
        self._tables: list[_Table] = []
        if isinstance(code, Request):
            self.code, self.flags, self._tables = code.code, dict(code.flags), list(code._tables)
        else:
            self.code = None if code is None else os.fspath(code)
        for keyword, value in keywords.items():
            flag = keyword.replace("_", "-")
            if flag in _native.file_flags() and isinstance(value, list | tuple | range | np.ndarray):
                self._tables.append(_Table(flag, np.atleast_2d(value)))
                value = self._tables[-1].path
            if value is not None:
                self.flags[flag] = _text(flag, value)
