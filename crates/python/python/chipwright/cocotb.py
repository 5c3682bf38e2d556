"""A cocotb scoreboard that holds a core to its cycle model, however your test drives it."""

from typing import Any

import cocotb
from cocotb.triggers import RisingEdge

from .cores import Beat, Core, CycleModel


class Scoreboard:
    """Watches the ports of `instance`, and fails the test on the first clock at which they differ from the model.

    `instance` is the core's own module, wherever it stands in your design. Checks begin at the first reset.
    """

    def __init__(self, instance: Any, core: Core) -> None:
        self._instance, self._core = instance, core
        self.clocks = 0
        """The clocks that have been checked."""
        self.beats = 0
        """The output beats that have been checked."""
        # A core that has no such model fails here, and not within the task.
        CycleModel(core)
        cocotb.start_soon(self._watch())

    def _read(self, port: str) -> int:
        if port not in self._core.ports:
            return 0
        value = self._instance[port].value
        if not value.is_resolvable:
            raise AssertionError(f"{self._core.top}: at clock {self.clocks}, {port} is {value}")
        return int(value)

    def _beat(self, stream: str) -> Beat | None:
        if not self._read(f"{stream}_tvalid"):
            return None
        data, last, user, keep = (self._read(f"{stream}_{signal}") for signal in Beat._fields)
        return Beat(data, bool(last), user, keep)

    def _expect(self, what: str, actual: object, expected: object) -> None:
        if actual != expected:
            raise AssertionError(
                f"{self._core.top}: at clock {self.clocks}, {what} is {actual}, but the model expects {expected}"
            )

    async def _watch(self) -> None:
        clock, reset, active = ("aclk", "aresetn", "0") if "aclk" in self._core.ports else ("clk", "rst", "1")
        model = None
        while True:
            await RisingEdge(self._instance[clock])
            if str(self._instance[reset].value) == active:
                model = CycleModel(self._core)
            elif model is not None:
                shown = self._beat("m_axis")
                self._expect("s_axis_tready", bool(self._read("s_axis_tready")), model.ready)
                self._expect("m_axis", shown, model.output)
                sink_ready = bool(self._read("m_axis_tready"))
                model.clock(self._beat("s_axis"), sink_ready)
                self.clocks += 1
                self.beats += shown is not None and sink_ready
