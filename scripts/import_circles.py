#!/usr/bin/env python3
"""Fails if source files of one crate import each other in a circle.

A file imports another if it names one of its items, or a module that defines items, by a path.
Paths are followed through re-exports to the file that defines the item. Declaring a module,
re-exporting an item, tests and comments import nothing.
"""

import re
import subprocess
import sys
from collections.abc import Iterator
from dataclasses import dataclass, field
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

Route = tuple[str, ...]

NOISE = re.compile(r"""//[^\n]*|'(?:\\.|[^\\'])'|"(?:\\.|[^\\"])*\"""", re.DOTALL)
USE = re.compile(r"(pub(?:\([^)]*\))?\s+)?\buse\s+([^;]+);")
ITEM = re.compile(r"\b(?:struct|enum|trait|type|const|static|fn)\s+(\w+)")


@dataclass
class Module:
    """One source file."""

    file: Path
    code: str
    items: set[str]
    names: dict[str, Route] = field(default_factory=dict)
    globs: list[Route] = field(default_factory=list)
    imports: list[Route] = field(default_factory=list)


def leaves(tree: str) -> Iterator[tuple[Route, str]]:
    """Each path of a `use` tree, with the name that it gets."""
    stack: list[Route] = [()]
    path: Route = ()
    for token in [*re.findall(r"\w+(?:\s+as\s+\w+)?|[{},*]", tree), ","]:
        if token == "{":
            stack.append(stack[-1] + path)
            path = ()
        elif token in ",}":
            if path:
                *front, last = stack[-1] + path
                name, _, alias = last.partition(" as ")
                whole = (*front, name) if name != "self" else tuple(front)
                yield whole, alias or whole[-1]
            path = ()
            if token == "}":
                stack.pop()
        else:
            path += (token,)


def read(file: Path) -> Module:
    """The names that a file defines and takes."""
    code = NOISE.sub(" ", file.read_text())
    code = re.split(r"#\[cfg\(test\)\]\s*mod \w+ \{", code)[0]
    body = USE.sub(" ", code)
    module = Module(file, body, set(ITEM.findall(body)))
    for public, tree in USE.findall(code):
        for path, name in leaves(tree):
            if name == "*":
                module.globs.append(path[:-1])
            else:
                module.names[name] = path
                if not public:
                    module.imports.append(path)
    module.imports += [tuple(it.split("::")) for it in re.findall(r"\w+(?:::\w+)+", body)]
    return module


def resolve(crate: dict[Route, Module], here: Route, path: Route, hops: int = 8) -> Route | None:
    """The module that defines what `path` names, as seen from `here`."""
    if not path or hops == 0:
        return None if path else here
    first, rest, module = path[0], path[1:], crate[here]
    steps = {"crate": (), "super": here[:-1], "self": here}
    onward = steps.get(first, (*here, first))
    if onward in crate:
        return resolve(crate, onward, rest, hops)
    if first in module.names:
        return resolve(crate, here, module.names[first] + rest, hops - 1)
    if first in module.items:
        return here
    found = (resolve(crate, here, glob + path, hops - 1) for glob in module.globs if hops > 4)
    return next((it for it in found if it is not None), None)


def graph_of(source: Path) -> dict[str, set[str]]:
    """The files that each file under `source` imports."""
    crate = {}
    for file in source.rglob("*.rs"):
        parts = file.relative_to(source).with_suffix("").parts
        if parts[-1] not in ("tests", "main"):
            crate[parts[:-1] if parts[-1] in ("mod", "lib") else parts] = read(file)
    crate.setdefault((), Module(source, "", set()))
    graph = {}
    for here, module in crate.items():
        found = {resolve(crate, here, path) for path in module.imports} - {here}
        graph[str(module.file)] = {str(crate[it].file) for it in found if it is not None and crate[it].items}
    return graph


def main() -> int:
    """Prints a circle of each crate that has one."""
    listed = subprocess.check_output(["git", "ls-files", "*Cargo.toml"], text=True).split("\n")
    status = 0
    for source in (Path(manifest).parent / "src" for manifest in listed if manifest):
        try:
            TopologicalSorter(graph_of(source)).prepare()
        except CycleError as circle:
            print("These files import each other:", " <- ".join(circle.args[1]))
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
