"""Builds the rows of docs/bitstreams.md, and checks or rewrites their figures. scripts/bitstreams runs it."""

import argparse
import json
import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

PAGE = Path("docs/bitstreams.md")
ROW = re.compile(r"^\| `([^`]*--board[^`]*)` \| *([^|]*?) *\|.*$", re.MULTILINE)
COMMAND = re.compile(r"(?:chipwright |`)build ([a-z][^`#\n]*--board[^`#\n]*)")
# Flags that do not change which design is built.
INCIDENTAL = {"--out", "--program", "--verify", "--json", "--seed", "--seeds"}
# A row that names several seeds must beat every clock by this factor at each of them.
MARGIN = 1.1


def settings(command: str) -> set[str]:
    """The design, and each flag with its value. Words in capitals stand for any value, and are left out."""
    parts = (part.strip() for part in re.split(r" (?=--)", re.sub(r" FLAGS\b", "", command)))
    return {part for part in parts if part.split()[0] not in INCIDENTAL and not part.split()[-1].isupper()}


def covers(row: str, command: str) -> bool:
    """Whether the row is the command, or one of those that a command with blanks stands for."""
    has_blanks = re.search(r"FLAGS|BOARD", command) or (command.startswith("selftest") and "--code" not in command)
    return settings(command) <= settings(row) if has_blanks else settings(command) == settings(row)


def unlisted(rows: list[str]) -> list[str]:
    pages = [Path("README.md"), *sorted(Path("docs").glob("**/*.md"))]
    named = ((page, command.strip()) for page in pages for command in COMMAND.findall(page.read_text()))
    return [f"{page} names `build {it}`" for page, it in named if not any(covers(row, it) for row in rows)]


def seed_flags(seeds: str) -> list[list[str]]:
    span = re.fullmatch(r"(\d+) to (\d+)", seeds)
    if not span:
        return [[]]
    return [["--seed", str(seed), "--seeds", "1"] for seed in range(int(span[1]), int(span[2]) + 1)]


def build(chipwright: str, words: list[str]) -> dict[str, Any] | None:
    with tempfile.TemporaryDirectory() as out:
        command = [chipwright, "build", *words, "--out", out, "--json"]
        run = subprocess.run(command, capture_output=True, text=True, check=False)
    outcome = f"FAILED\n{run.stderr}" if run.returncode else "built"
    print(f"build {' '.join(words)}: {outcome}", file=sys.stderr)
    return None if run.returncode else json.loads(run.stdout)


def figures(reports: list[dict[str, Any]]) -> tuple[str, float]:
    """A row's cells after the seeds, with the worst speed of each clock, and the least margin of any."""
    clocks = zip(*(report["timing"]["clocks"] for report in reports))
    worst = [(min(it["fmax_mhz"] for it in clock), clock[0]["target_mhz"]) for clock in clocks]
    speeds = "; ".join(f"{mhz:g} ({reached:.1f})" for reached, mhz in sorted(worst, key=lambda it: it[1]))
    first = reports[0]
    return f"{first['part']} | {first['lut4']:,} | {first['bram']} | {speeds}", min(a / b for a, b in worst)


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/bitstreams")
    parser.add_argument("chipwright", help=argparse.SUPPRESS)
    parser.add_argument("--write", action="store_true", help="rewrite the table's figures")
    parser.add_argument("word", nargs="?", default="", help="build only the rows that contain this")
    args = parser.parse_intermixed_args()
    text = PAGE.read_text()
    rows = list(ROW.finditer(text))
    faults = [f"{it}, which {PAGE} lacks: add a row" for it in unlisted([row[1] for row in rows])]
    rows = [row for row in rows if args.word in row[1]]
    if faults or not rows:
        sys.exit("\n".join(f"error: {it}" for it in faults or [f"no row contains {args.word!r}"]))

    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        jobs = [[pool.submit(build, args.chipwright, row[1].split() + it) for it in seed_flags(row[2])] for row in rows]
    written = text
    for row, job in zip(rows, jobs):
        reports = [report for it in job if (report := it.result())]
        if len(reports) < len(job):
            faults.append(f"`{row[1]}` does not build")
            continue
        cells, margin = figures(reports)
        if len(reports) > 1 and margin < MARGIN:
            faults.append(f"`{row[1]}` has a clock with only {margin - 1:.1%} to spare")
        line = f"| `{row[1]}` | {row[2]} | {cells} |"
        family = "ECP5" if reports[0]["part"].startswith("ecp5") else "iCE40"
        tools = f"- {family}: {reports[0]['tools']}"
        written = re.sub(rf"^- {family}: .*$", tools, written.replace(row[0], line), flags=re.MULTILINE)
        # Other versions of the tools give other figures, so with those it is enough that timing is met.
        if not args.write and line != row[0] and tools in text.splitlines():
            faults.append(f"the table is out of date; run scripts/bitstreams --write\n  was {row[0]}\n  now {line}")
    if args.write:
        PAGE.write_text(written)
    for fault in faults:
        print(f"error: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
