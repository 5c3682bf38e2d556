"""Cores: their files, and their cycle models."""

import os
from pathlib import Path
from typing import Literal, NamedTuple

from . import _native
from .code import Code
from .flags import Request, pass_on_notices

_WORD_BITS, _WORDS = 64, 8


class Files(NamedTuple):
    """What `gen` has written."""

    top: str
    verilog: Path
    data_sheet: Path
    testbench: Path
    fusesoc: Path


class Beat(NamedTuple):
    """One transfer on a stream. A port that the core does not have counts as 0."""

    tdata: int
    tlast: bool = False
    tuser: int = 0
    tkeep: int = 0


class Core:
    """A core as `chipwright gen` names it: `encoder`, `decoder` or its own name, with a code and its flags."""

    def __init__(
        self,
        core: str,
        code: str | os.PathLike[str] | Code | None = None,
        *,
        name: str | None = None,
        bus_bits: int | None = None,
        reset: Literal["high", "low"] = "high",
        **flags: object,
    ) -> None:
        if reset not in ("high", "low"):
            raise _native.InputError(f'reset is "high" or "low", not {reset!r}')
        request = Request(code, flags)
        self._native = _native.Core(core, request.code, request.flags, name, bus_bits, reset == "low")
        pass_on_notices()
        self.top = self._native.top
        """The name of its top module."""
        self.ports = dict(self._native.ports())
        """The width of each port, by its name."""

    def gen(self, out: str | os.PathLike[str]) -> Files:
        """Writes its Verilog, data sheet, test bench and FuseSoC file into the directory `out`."""
        return Files(self.top, *map(Path, self._native.write(out)))


def gen(
    core: str,
    code: str | os.PathLike[str] | Code | None = None,
    *,
    out: str | os.PathLike[str],
    name: str | None = None,
    bus_bits: int | None = None,
    reset: Literal["high", "low"] = "high",
    **flags: object,
) -> Files:
    """Writes a core's files, as `chipwright gen` does."""
    return Core(core, code, name=name, bus_bits=bus_bits, reset=reset, **flags).gen(out)


class CycleModel:
    """Predicts a core's outputs on every clock. A new one stands for the core just after a reset."""

    def __init__(self, core: Core) -> None:
        self._ports, self._model = core.ports, core._native.model()

    @property
    def ready(self) -> bool:
        """`s_axis_tready` before the next edge."""
        return self._model.ready()

    @property
    def output(self) -> Beat | None:
        """The beat on `m_axis` before the next edge, if `m_axis_tvalid` is high."""
        if (beat := self._model.output()) is None:
            return None
        words, user, last = beat
        payload = sum(word << (_WORD_BITS * index) for index, word in enumerate(words))
        keep, data = divmod(payload, 1 << self._ports["m_axis_tdata"])
        return Beat(data, last, user, keep)

    def clock(self, offered: Beat | None, sink_ready: bool = True) -> None:
        """One rising edge. `offered` is the beat on `s_axis`, which goes in if the core is ready."""
        if offered is None:
            return self._model.clock(None, sink_ready)
        for signal in ("tdata", "tuser", "tkeep"):
            value, bits = getattr(offered, signal), self._ports.get(f"s_axis_{signal}", 0)
            if not 0 <= value < 1 << bits:
                raise _native.InputError(f"s_axis_{signal} has {bits} bits, and cannot hold {value}")
        payload = int(offered.tdata) | int(offered.tkeep) << self._ports["s_axis_tdata"]
        words = [(payload >> (_WORD_BITS * index)) % (1 << _WORD_BITS) for index in range(_WORDS)]
        self._model.clock((words, int(offered.tuser), bool(offered.tlast)), sink_ready)
