"""Runs the manual's commands, and checks its links. scripts/manual runs it.

The words after a fence's language say what becomes of a block. A page's blocks run in order, in one shell
and one empty folder.

    ```sh              runs
    ```sh slow         runs only with --slow
    ```sh by-hand      never runs: it needs a board, a recording, the checkout or a second terminal
    ```toml file=NAME  is written to NAME first, whatever its language

The flags of every `chipwright` command are checked, even if it does not run.
"""

import argparse
import os
import re
import shlex
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

BLOCK = re.compile(r"^```(\w*) *(.*)\n((?s:.*?))^```$", re.MULTILINE)
LINK = re.compile(r"\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)")
COMMAND = re.compile(r"(?:^|[|;&] *)chipwright ([^|;&<>#\n]*)", re.MULTILINE)
MOST_SECONDS = 3600


def anchors(page: Path) -> set[str]:
    headings = re.findall(r"^#+ (.*)$", BLOCK.sub("", page.read_text()), re.MULTILINE)
    return {re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-") for heading in headings}


def broken_links(page: Path) -> list[str]:
    faults = []
    for path, anchor in LINK.findall(BLOCK.sub("", page.read_text())):
        target = page.parent / path if path else page
        if not target.exists() or (anchor and anchor not in anchors(target)):
            faults.append(f"its link to {path}#{anchor} leads nowhere")
    return faults


def wrong_flags(commands: str, chipwright: Path) -> list[str]:
    """The parser refuses an unknown command or flag before it comes to --help."""
    faults = []
    for line in COMMAND.findall(commands.replace("\\\n", " ")):
        words = shlex.split(re.sub(r" 2$", "", line))
        run = subprocess.run([chipwright, *words, "--help"], capture_output=True, text=True, check=False)
        if run.returncode:
            faults.append(f"`chipwright {line.strip()}`: {run.stderr.splitlines()[0]}")
    return faults


def check(page: Path, chipwright: Path, slow: bool) -> list[str]:
    faults, script, began = broken_links(page), "", time.monotonic()
    for language, mark, text in BLOCK.findall(page.read_text()):
        if mark.startswith("file="):
            script += f"printf %s {shlex.quote(text)} >{shlex.quote(mark.removeprefix('file='))}\n"
        elif language == "sh" and (mark == "" or (mark == "slow" and slow)):
            script += text
        elif language == "sh" and mark in ("slow", "by-hand"):
            faults += wrong_flags(text, chipwright)
        elif mark:
            faults.append(f"a block is marked {mark!r}")
    with tempfile.TemporaryDirectory() as programs, tempfile.TemporaryDirectory() as folder:
        Path(programs, "chipwright").symlink_to(chipwright)
        run = subprocess.run(
            ["bash", "-euxo", "pipefail", "-c", script],
            cwd=folder,
            env={**os.environ, "PATH": programs + os.pathsep + os.environ["PATH"]},
            stdin=subprocess.DEVNULL,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.PIPE,
            text=True,
            errors="replace",
            timeout=MOST_SECONDS,
            check=False,
        )
    if run.returncode:
        faults.append("a command failed:\n" + "\n".join(run.stderr.splitlines()[-12:]))
    print(f"{page}: {'FAILED' if faults else 'passed'} in {time.monotonic() - began:.0f} s", file=sys.stderr)
    return [f"{page}: {fault}" for fault in faults]


def main() -> int:
    parser = argparse.ArgumentParser(prog="scripts/manual")
    parser.add_argument("chipwright", type=Path, help=argparse.SUPPRESS)
    parser.add_argument("--slow", action="store_true", help="also run the commands that take minutes")
    parser.add_argument("pages", nargs="*", type=Path, help="check only these")
    args = parser.parse_intermixed_args()
    pages = args.pages or [Path("README.md"), Path("ARCHITECTURE.md"), *sorted(Path("docs").glob("**/*.md"))]
    with ThreadPoolExecutor(min(os.cpu_count() or 1, 8)) as pool:
        results = pool.map(lambda page: check(page, args.chipwright.resolve(), args.slow), pages)
    faults = [fault for result in results for fault in result]
    for fault in faults:
        print(f"error: {fault}", file=sys.stderr)
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main())
