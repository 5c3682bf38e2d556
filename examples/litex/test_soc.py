"""Simulates the SoC, and does what its firmware would: it starts both DMAs, and reads the message.

Usage: python test_soc.py DIR
"""

import json
import sys
from pathlib import Path

import chipwright
import cocotb
import numpy as np
from cocotb.clock import Clock
from cocotb.handle import HierarchyObject
from cocotb.triggers import ClockCycles, RisingEdge
from cocotb_tools.check_results import get_results
from cocotb_tools.runner import get_runner
from litex.soc.integration.export import get_csr_json
from soc import MEMORY, Soc

CODE = chipwright.Code("ccsds-ldpc-128-64")
SOFT, MESSAGE = MEMORY, MEMORY + 0x800


async def access(dut: HierarchyObject, address: int, value: int | None = None) -> int:
    """Writes a word over Wishbone, or reads one if there is no `value`."""
    dut.host_adr.value, dut.host_dat_w.value, dut.host_we.value = address // 4, value or 0, value is not None
    dut.host_cyc.value = dut.host_stb.value = 1
    await RisingEdge(dut.clk)
    while not dut.host_ack.value:
        await RisingEdge(dut.clk)
    result = int(dut.host_dat_r.value) if value is None else 0
    dut.host_cyc.value = dut.host_stb.value = 0
    await RisingEdge(dut.clk)
    return result


@cocotb.test(timeout_time=1, timeout_unit="ms")
async def frames_in_memory_are_decoded_into_memory(dut: HierarchyObject) -> None:
    registers = {name: it["addr"] for name, it in json.loads(Path("csr.json").read_text())["csr_registers"].items()}
    dut.host_cyc.value = dut.host_stb.value = dut.host_cti.value = dut.host_bte.value = 0
    dut.host_sel.value, dut.rst.value = 0b1111, 1
    Clock(dut.clk, 20, "ns").start(start_high=False)
    await ClockCycles(dut.clk, 2)
    dut.rst.value = 0

    rng = np.random.default_rng(1)
    for payload in (b"downlink", b"command!"):
        word = CODE.encode(np.unpackbits(np.frombuffer(payload, np.uint8), bitorder=CODE.bit_order))
        soft = CODE.quantise(1.0 - 2 * word + 0.6 * rng.standard_normal(word.shape))
        assert ((soft < 0) != word).any()
        for index, value in enumerate(soft.view("<u4")):
            await access(dut, SOFT + 4 * index, int(value))
        for dma, base, length in (("writer", MESSAGE, len(payload)), ("reader", SOFT, len(soft))):
            await access(dut, registers[f"fec_{dma}_enable"], 0)
            await access(dut, registers[f"fec_{dma}_base"] + 4, base)  # The low half of 64 bits.
            await access(dut, registers[f"fec_{dma}_length"], length)
            await access(dut, registers[f"fec_{dma}_enable"], 1)
        while not await access(dut, registers["fec_writer_done"]):
            await ClockCycles(dut.clk, 200)
        stored = [await access(dut, MESSAGE + offset) for offset in range(0, len(payload), 4)]
        assert np.array(stored, "<u4").tobytes() == payload
        iterations, failed = divmod(await access(dut, registers["fec_status"]), 2)
        assert iterations > 1 and not failed


if __name__ == "__main__":
    out = Path(sys.argv[1]).resolve()
    soc = Soc(CODE, out)
    soc.finalize()
    (out / "csr.json").write_text(get_csr_json(soc.csr_regions))
    verilog = soc.platform.get_verilog(soc.get_fragment(), name="soc", regular_comb=False)
    for name, text in {"soc.v": verilog.main_source, **verilog.data_files}.items():
        (out / name).write_text(text)
    runner = get_runner("icarus")
    # In SystemVerilog an initial value is no event, so LiteX's state machines would never start.
    runner.build(sources=[out / "soc.v", out / "fec.v"], hdl_toplevel="soc", build_dir=out, build_args=["-g2005"])
    print("PASS" if get_results(runner.test(hdl_toplevel="soc", test_module="test_soc")) == (1, 0) else "FAIL")
