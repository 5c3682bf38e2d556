"""Holds chipwright's polar encoder and float decoder to komm's, on random frozen sets.

Usage: python komm_check.py [PATH_TO_CHIPWRIGHT], after `pip install komm`.
"""

import subprocess
import sys
import tempfile

import komm
import numpy as np

CHIPWRIGHT = sys.argv[1] if len(sys.argv) > 1 else "chipwright"
FRAMES = 500
# komm's F is exact. Min-sum is its limit for large values, and scaling changes nothing else.
SCALE = 1e9


def run(command: str, frames: np.ndarray, *flags: str) -> np.ndarray:
    lines = "".join(" ".join(map(str, frame)) + "\n" for frame in frames.tolist())
    result = subprocess.run([CHIPWRIGHT, command, *flags], input=lines, text=True, stdout=subprocess.PIPE, check=True)
    return np.array([list(map(int, line)) for line in result.stdout.split()])


def differing(ours: np.ndarray, theirs: np.ndarray) -> int:
    return int((ours != theirs).any(axis=1).sum())


def main() -> None:
    rng = np.random.default_rng(1)
    faults = 0
    for stages in range(5, 11):
        n = 1 << stages
        for info in (1, n // 4, int(rng.integers(2, n)), n):
            frozen = rng.permutation(n)[info:]
            code = komm.PolarCode(stages, frozen)
            messages = rng.integers(0, 2, (FRAMES, info))
            words = code.encode(messages)
            # Sums of these are exact in single precision, so rounding cannot part the two.
            soft = np.round((1 - 2 * words + rng.normal(0, 0.8, words.shape)) * 2**13) / 2**13
            leaves = komm.SCDecoder(code).decode(soft * SCALE)
            # A min-sum leaf of exactly zero is a tie, which the exact F may break either way.
            clear = np.abs(leaves).min(axis=1) > SCALE / 2**14
            with tempfile.NamedTemporaryFile("w") as file:
                print(*frozen, file=file, flush=True)
                flags = ["--code", "polar", "--n", str(n), "--info", str(info)]
                flags += ["--frozen", file.name]
                encoded = differing(run("encode", messages, *flags), words)
                found = run("decode", soft, *flags, "--engine", "float")
            decoded = differing(found[clear], leaves[clear] < 0)
            print(
                f"({n}, {info}): {encoded} of {FRAMES} codewords differ, "
                f"and {decoded} of {clear.sum()} decoded frames without a tie"
            )
            faults += encoded + decoded + (not clear.any())
    sys.exit(1 if faults else 0)


main()
