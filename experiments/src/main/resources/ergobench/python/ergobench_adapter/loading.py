"""Imports the user's file, and finds the other files that it depends on."""

from __future__ import annotations

import ast
import importlib.machinery
import os
import random
import sys
import types
from pathlib import Path
from typing import Iterator

import numpy as np

from .faults import ADAPTER

LIBRARIES = ("site-packages", "dist-packages", "__pycache__")


def seed_the_global_generators(seed: int) -> None:
    """So that code which calls np.random.normal or random.random has the same bits in every process too."""
    np.random.seed(seed)
    random.seed(seed)


def load(file: Path) -> tuple[types.ModuleType, list[Path]]:
    """The module, and its sources: itself, the user's modules that it imports, and the data that it reads now."""
    opened: set[str] = set()
    loading = True

    def note_a_file(event: str, arguments: tuple[object, ...]) -> None:
        if loading and event == "open":
            path, _, flags = arguments
            if isinstance(path, (str, Path)) and isinstance(flags, int) and not flags & (os.O_WRONLY | os.O_RDWR):
                opened.add(os.path.abspath(path))

    # Under the name of a module that exists already, such as "random", it would break other imports.
    module = types.ModuleType("_" + file.stem if file.stem in sys.modules else file.stem)
    module.__file__ = str(file)
    sys.modules[module.__name__] = module
    sys.path[0] = str(file.parent)
    seed_the_global_generators(0)
    sys.addaudithook(note_a_file)
    exec(compile(file.read_bytes(), file, "exec", dont_inherit=True), module.__dict__)
    loading = False

    # A module's compiled form may have been opened in place of its source.
    of_modules = (getattr(each, "__dict__", {}).get("__file__") for each in list(sys.modules.values()))
    opened.update(os.path.abspath(path) for path in of_modules if isinstance(path, str))
    read = {Path(path) for path in opened if is_the_users_own(Path(path), file.parent)}
    return module, sorted(read | modules_beside(file))


def is_the_users_own(path: Path, folder: Path) -> bool:
    """It lies in the working folder, or beside the file or its folder. So may libraries, and hidden caches."""
    roots = [root for root in (folder, Path.cwd(), folder.parent) if root in path.parents and root != root.parent]
    return (bool(roots) and path.is_file() and {Path(os.__file__).parent, Path(ADAPTER)}.isdisjoint(path.parents)
            and not any(part.startswith(".") or part in LIBRARIES for part in path.relative_to(roots[0]).parts))


def modules_beside(file: Path) -> set[Path]:
    """An import within a function may not have happened yet, so the text of each module is searched too."""
    found = {file}
    waiting = set(names_imported_by(file))
    seen: set[str] = set()
    while waiting - seen:
        name = min(waiting - seen)
        seen.add(name)
        for source in sources_of(name, file.parent):
            found.add(source)
            waiting.update(names_imported_by(source))
    return found


def sources_of(name: str, folder: Path) -> list[Path]:
    """A package counts as a whole."""
    spec = importlib.machinery.PathFinder.find_spec(name, [str(folder)])
    if spec is None:
        return []
    return list((folder / name).rglob("*.py")) if spec.submodule_search_locations else [Path(str(spec.origin))]


def names_imported_by(source: Path) -> Iterator[str]:
    try:
        tree = ast.parse(source.read_bytes())
    except (SyntaxError, ValueError):
        return  # A compiled extension, or a file that nothing imports.
    for node in ast.walk(tree):
        if isinstance(node, ast.Import):
            yield from (alias.name.partition(".")[0] for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module and not node.level:
            yield node.module.partition(".")[0]
