"""Drives a decoder's bus ports with cocotbext-axi, and no adapter. A scoreboard checks every clock.

Usage: python test_decoder.py DIR
"""

import itertools
import sys
from pathlib import Path

import chipwright
import cocotb
import numpy as np
from chipwright.cocotb import Scoreboard
from cocotb.clock import Clock
from cocotb.handle import HierarchyObject
from cocotb.triggers import ClockCycles
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from cocotbext.axi import AxiStreamBus, AxiStreamSink, AxiStreamSource

CODE = chipwright.Code("conv", k=5, poly=[0o23, 0o35], puncture="11,10")
WIDTHS = (8, 32, 64)


def decoder(bus_bits: int) -> chipwright.Core:
    return chipwright.Core("decoder", CODE, name="fec", bus_bits=bus_bits, reset="low")


@cocotb.test(timeout_time=100_000, timeout_unit="step")
async def noisy_frames_come_back_as_bytes(dut: HierarchyObject) -> None:
    rng = np.random.default_rng(1)
    source = AxiStreamSource(AxiStreamBus.from_prefix(dut, "s_axis"), dut.aclk, dut.aresetn, reset_active_level=False)
    sink = AxiStreamSink(AxiStreamBus.from_prefix(dut, "m_axis"), dut.aclk, dut.aresetn, reset_active_level=False)
    source.set_pause_generator(itertools.cycle(rng.random(101) < 0.2))
    sink.set_pause_generator(itertools.cycle(rng.random(97) < 0.5))
    scoreboard = Scoreboard(dut, decoder(len(dut.s_axis_tdata)))
    dut.aresetn.value = 0
    Clock(dut.aclk, 2).start(start_high=False)
    await ClockCycles(dut.aclk, 2)
    dut.aresetn.value = 1

    sent = []
    for length in (1, 8, 13, 30):
        payload = rng.bytes(length)
        word = CODE.encode(np.unpackbits(np.frombuffer(payload, np.uint8), bitorder=CODE.bit_order))
        soft = CODE.quantise(1.0 - 2 * word + 0.5 * rng.standard_normal(word.shape))
        sent.append((payload, CODE.decode_quantised(soft).corrected))
        await source.send(soft.tobytes())
    for payload, corrected in sent:
        frame = await sink.recv(compact=False)
        assert bytes(itertools.compress(frame.tdata, frame.tkeep)) == payload
        assert frame.tuser[-1] == corrected
    await ClockCycles(dut.aclk, 2)
    assert scoreboard.beats >= len(sent)


if __name__ == "__main__":
    outcomes = []
    for bus_bits in WIDTHS:
        out, runner = Path(sys.argv[1], str(bus_bits)).resolve(), get_runner("icarus")
        runner.build(sources=[decoder(bus_bits).gen(out).verilog], hdl_toplevel="fec", build_dir=out)
        outcomes.append(get_results(runner.test(hdl_toplevel="fec", test_module="test_decoder")))
    print("PASS" if set(outcomes) == {(1, 0)} else "FAIL")
