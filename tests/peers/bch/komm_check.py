"""Holds chipwright's BCH encoder and decoder to komm's, which writes the lowest power first.

Usage: python komm_check.py [PATH_TO_CHIPWRIGHT], after `pip install komm`.
"""

import subprocess
import sys

import komm
import numpy as np

CHIPWRIGHT = sys.argv[1] if len(sys.argv) > 1 else "chipwright"
# Each code as m and t.
CODES = [(4, 2), (5, 7), (6, 11), (7, 10), (8, 8), (8, 30), (9, 5), (10, 12)]


def chipwright(command: str, code: komm.BCHCode, frames: np.ndarray) -> np.ndarray:
    flags = ["--code", "bch", "--n", str(code.length), "--info", str(code.dimension)]
    text = "\n".join(" ".join(map(str, frame[::-1])) for frame in frames.tolist())
    lines = subprocess.check_output([CHIPWRIGHT, command, *flags], input=text, text=True)
    return np.array([[int(digit) for digit in reversed(line)] for line in lines.split()])


def agrees(m: int, t: int, rng: np.random.Generator) -> bool:
    code = komm.BCHCode(m, 2 * t + 1)
    messages = rng.integers(0, 2, (2 * (t + 1), code.dimension))
    words = code.encode(messages)
    received = words.copy()
    for index, word in enumerate(received):
        word[rng.choice(code.length, index // 2, replace=False)] ^= 1
    same = np.array_equal(chipwright("encode", code, messages), words) and np.array_equal(
        chipwright("decode", code, 1 - 2 * received), komm.BerlekampDecoder(code).decode(received)
    )
    print(f"BCH({code.length},{code.dimension}), t = {t}: {'same' if same else 'DIFFERENT'}")
    return same


if __name__ == "__main__":
    generator = np.random.default_rng(1)
    verdicts = [agrees(m, t, generator) for m, t in CODES]
    sys.exit(0 if all(verdicts) else 1)
