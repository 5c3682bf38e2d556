"""A Thread network on emulated boards. `scripts/openthread` builds what this needs, and runs it."""

import json
import re
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import ExitStack
from pathlib import Path
from queue import Empty, Queue

KEY = "00112233445566778899aabbccddeeff"
# What tshark needs to decrypt the frames, and to expand their addresses.
TSHARK = [
    "tshark",
    *("-o", f'uat:ieee802154_keys:"{KEY}","1","Thread hash"'),
    *("-o", "6lowpan.context0:fd00:c419:0:1::/64"),
]
DATASET = [
    "activetimestamp 1",
    f"networkkey {KEY}",
    "networkname chipwright",
    f"extpanid {b'chipwrig'.hex()}",
    "meshlocalprefix fd00:c419:0:1::",
    "panid 0xabcd",
    "channel 15",
    "commit active",
]
LEADER = "fd00:c419:0:1:0:ff:fe00:fc00"
PATIENCE = 300


def require(holds: object, claim: str) -> None:
    print("ok:" if holds else "FAILED:", claim, flush=True)
    if not holds:
        sys.exit(1)


class Program:
    """A program that runs until `stack` closes, and the lines that it prints."""

    def __init__(self, stack: ExitStack, folder: Path, *words: object) -> None:
        self.process = subprocess.Popen(
            [str(word) for word in words],
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        stack.callback(self.process.wait)
        stack.callback(self.process.kill)
        self.lines: Queue[str | None] = Queue()
        threading.Thread(target=self.gather, daemon=True).start()

    def gather(self) -> None:
        for line in self.process.stdout or []:
            self.lines.put(line.strip())
        self.lines.put(None)

    def until(self, pattern: str) -> str:
        """The next line that has `pattern`."""
        try:
            while (line := self.lines.get(timeout=PATIENCE)) is not None:
                if re.search(pattern, line):
                    return line
        except Empty:
            pass
        sys.exit(f"FAILED: {self.process.args!r} never printed {pattern!r}")

    def ask(self, command: str, pattern: str = "Done") -> str:
        print(command, file=self.process.stdin, flush=True)
        return self.until(pattern)


def run(folder: Path, *words: object) -> list[str]:
    command = [str(word) for word in words]
    done = subprocess.run(command, cwd=folder, capture_output=True, text=True, check=False)
    if done.returncode:
        sys.exit(f"FAILED: {command}\n{done.stderr}")
    return done.stdout.splitlines()


def fields(folder: Path, file: str, wanted: str, *names: str) -> list[str]:
    columns = [word for name in names for word in ("-e", name)]
    return run(folder, *TSHARK, "-r", file, "-Y", wanted, "-T", "fields", *columns)


def join_with_ot_cli(node: Program) -> None:
    """OpenThread's own host leaves frame security to the radio, and so to the bridge."""
    for command in [*(f"dataset {it}" for it in DATASET), "routereligible disable"]:
        node.ask(command)
    node.ask("ifconfig up")
    node.ask("thread start")
    deadline = time.monotonic() + PATIENCE
    while "child" not in node.ask("state", "child|detached|leader"):
        if time.monotonic() > deadline:
            require(False, "ot-cli attaches")
        time.sleep(1)
    told = node.ask(f"ping {LEADER} 100 3 3 64 30", "packets transmitted")
    require("3 packets received" in told, f"ot-cli attaches and pings: {told}")


def live(chipwright: str, home: Path, folder: Path) -> None:
    """Forms the network, and has three children join it in turn on the second board."""
    with ExitStack() as stack:

        def start(*words: object) -> Program:
            return Program(stack, folder, *words)

        design = "transceiver --board icebreaker --boards 3 --engine model"
        air = start(chipwright, "emulate", *design.split(), "--air", "air.cf32")
        boards = [air.until("^/") for _ in range(3)]
        bridges = [start(chipwright, "rcp", "--port", it, "--timeout", PATIENCE) for it in boards]
        radios = [bridge.until("^/") for bridge in bridges]
        flags = ["-c", "15", "--tap", "--rssi", "--crc", "-o", "sniffed.pcap"]
        start(home / "venv/bin/sniffer.py", "-u", radios[2], *flags)
        node = home / "debug/thread-node"
        print(start(node, radios[0], "leader").until("Leader"), flush=True)
        for part in ["child", "sleepy"]:
            told = start(node, radios[1], part).until("pings came back")
            require(told.startswith("4 of 4"), f"a {part} node attaches: {told}")
        url = f"spinel+hdlc+uart://{radios[1]}"
        join_with_ot_cli(start(home / "posix/src/posix/ot-cli", url))
        time.sleep(2)


def dissect(chipwright: str, folder: Path) -> None:
    run(folder, chipwright, "rx", "air.cf32", "--rate", "4M", "--pcap", "air.pcap")

    def count(wanted: str, file: str = "air.pcap") -> int:
        return len(fields(folder, file, wanted, "frame.number"))

    for what, wanted, least in [
        ("frames with a good FCS", "wpan.fcs_ok == 1", 60),
        ("Child ID Responses", "mle.cmd == 12", 3),
        ("echo requests", "icmpv6.type == 128", 11),
        ("echo replies", "icmpv6.type == 129", 11),
        ("acknowledgements that say pending", "wpan.frame_type == 2 && wpan.pending == 1", 4),
    ]:
        require(count(wanted) >= least, f"tshark finds {count(wanted)} {what}")
    faulty = "wpan.fcs_ok == 1 && (_ws.malformed || wpan.decrypt_error || mle.mic_check_failed)"
    require(count(faulty) == 0, "none is malformed, and each decrypts")
    sniffed = count("icmpv6.type == 129 && wpan-tap.ch_num == 15", "sniffed.pcap")
    require(sniffed >= 11, f"pyspinel's sniffer has {sniffed} echo replies")


def replay(chipwright: str, folder: Path) -> None:
    """Plays the whole air to the Verilog, which has the leader's addresses."""
    extended = fields(folder, "air.pcap", "mle.cmd == 12", "wpan.src64")[0]
    short = fields(folder, "air.pcap", "icmpv6.type == 129", "wpan.src16")[0]
    ours = f"(wpan.dst16 == {short} || wpan.dst64 == {extended})"
    asked = f"wpan.fcs_ok == 1 && wpan.ack_request == 1 && {ours}"
    numbers = [int(it) for it in fields(folder, "air.pcap", asked, "wpan.seq_no")]
    with ExitStack() as stack:
        design = "transceiver --board icebreaker --play air.cf32 --out acks.cf32"
        board = Program(stack, folder, chipwright, "emulate", *design.split())
        flags = f"--pan 0xabcd --address {short},{extended} --auto-ack --timeout {PATIENCE}"
        run(folder, chipwright, "sniff", "--port", board.until("^/"), *flags.split())
    acks = run(folder, chipwright, "rx", "acks.cf32", "--rate", "4M", "--json")
    answered = [bytes.fromhex(json.loads(it)["psdu"])[2] for it in acks]
    claim = f"on a replay, the Verilog acknowledges {len(answered)} of the leader's {len(numbers)} frames"
    require(numbers and answered == numbers, claim)


def main() -> None:
    chipwright, home = sys.argv[1:]
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        live(chipwright, Path(home), folder)
        dissect(chipwright, folder)
        replay(chipwright, folder)


if __name__ == "__main__":
    main()
