"""A LiteX SoC in which one DMA feeds a generated decoder from memory, and another stores its messages."""

from pathlib import Path

import chipwright
from litex.build.generic_platform import Pins
from litex.build.sim import SimPlatform
from litex.gen import LiteXModule
from litex.soc.cores.dma import WishboneDMAReader, WishboneDMAWriter
from litex.soc.integration.soc_core import SoCMini
from litex.soc.interconnect import wishbone
from litex.soc.interconnect.csr import CSRStatus
from migen import ClockDomain, ClockSignal, If, Instance, ResetSignal, Signal

MEMORY, MEMORY_BYTES = 0x1000_0000, 4096


class Decoder(LiteXModule):
    """A decoder between two DMAs. They move whole words, so a frame and its message must fill theirs."""

    def __init__(self, core: chipwright.Core) -> None:
        self.read_bus, self.write_bus = wishbone.Interface(), wishbone.Interface()
        # With "big", a DMA leaves a word's bytes where they are: the lowest address in the lowest lane.
        self.reader = WishboneDMAReader(self.read_bus, endianness="big", with_csr=True)
        self.writer = WishboneDMAWriter(self.write_bus, endianness="big", with_csr=True)
        self.status = CSRStatus(core.ports["m_axis_tuser"], name="status")
        soft, message, user = self.reader.source, self.writer.sink, Signal(core.ports["m_axis_tuser"])
        self.specials += Instance(
            core.top,
            i_clk=ClockSignal(),
            i_rst=ResetSignal(),
            i_s_axis_tdata=soft.data,
            i_s_axis_tkeep=0b1111,
            i_s_axis_tlast=soft.last,
            i_s_axis_tvalid=soft.valid,
            o_s_axis_tready=soft.ready,
            o_m_axis_tdata=message.data,
            o_m_axis_tuser=user,
            o_m_axis_tlast=message.last,
            o_m_axis_tvalid=message.valid,
            i_m_axis_tready=message.ready,
        )
        self.sync += If(message.valid & message.last, self.status.status.eq(user))


class Soc(SoCMini):
    """Memory and a decoder. In the place of a processor it has the Wishbone port `host`."""

    def __init__(self, code: chipwright.Code, out: Path) -> None:
        host = wishbone.Interface()
        platform = SimPlatform("SIM", [("clk", 0, Pins(1)), ("rst", 0, Pins(1)), *host.get_ios("host")])
        super().__init__(platform, clk_freq=50e6)
        self.cd_sys = ClockDomain("sys")
        self.comb += [self.cd_sys.clk.eq(platform.request("clk")), self.cd_sys.rst.eq(platform.request("rst"))]
        self.comb += host.connect_to_pads(platform.request("host"), mode="slave")
        self.add_ram("memory", MEMORY, MEMORY_BYTES)

        core = chipwright.Core("decoder", code, name="fec", bus_bits=32)
        platform.add_source(str(core.gen(out).verilog))
        self.fec = Decoder(core)
        for name, bus in (("host", host), ("reader", self.fec.read_bus), ("writer", self.fec.write_bus)):
            self.bus.add_master(name, bus)
