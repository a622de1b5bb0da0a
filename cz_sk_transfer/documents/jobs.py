"""Decide which files are translated and where each goes, so that no input is ever written over."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.documents.formats import PLAIN_TEXT, format_of
from morph.errors import FileError
from morph.files import STANDARD_INPUT


class Job(NamedTuple):
    source: str
    format: str
    # None is standard output.
    target: Path | None


class Plan(NamedTuple):
    jobs: list[Job]
    # Files in the folders that are of no known format.
    skipped: list[Path]


def plan(sources: Sequence[str], output: str | None, format: str | None) -> Plan:
    """The output is a folder if there are several sources or a folder, or if it is named as one."""
    result = Plan([], [])
    folder = Path(output or "")
    to_folder = len(sources) > 1 or is_folder(folder) or (output or "").endswith(("/", os.sep))
    for source in sources:
        if not is_folder(source):
            target = None if output is None else folder / Path(source).name if to_folder else folder
            result.jobs.append(Job(source, format or format_of(source) or PLAIN_TEXT, target))
            continue
        for path in _walk(Path(source), folder):
            if found := format or format_of(path):
                result.jobs.append(Job(str(path), found, folder / path.relative_to(source)))
            else:
                result.skipped.append(path)
    return result


def is_folder(path: str | Path) -> bool:
    return path != STANDARD_INPUT and os.path.isdir(path)  # noqa: PTH112 - Path raises on a name too long


def _walk(folder: Path, output: Path) -> Iterator[Path]:
    """Without hidden files, word processors' lock files, and an output folder that lies inside."""

    def refuse(error: OSError) -> None:
        raise FileError(f"{error.filename}: {error.strerror}") from error

    for parent, folders, files in os.walk(folder, onerror=refuse):
        visible = (name for name in folders if not name.startswith("."))
        folders[:] = sorted(name for name in visible if _identity(Path(parent, name)) != _identity(output))
        yield from (Path(parent, name) for name in sorted(files) if not name.startswith((".", "~$")))


class Targets:
    """Hands out each output file once, and never one that is also an input."""

    def __init__(self, inputs: Iterable[str]) -> None:
        self._inputs = {_identity(0 if path == STANDARD_INPUT else Path(path)) for path in inputs}
        self._claimed: dict[str, str] = {}

    def claim(self, target: Path, claimant: str) -> None:
        if os.path.isfile(target) and _identity(target) in self._inputs:  # noqa: PTH113
            raise FileError(f"{target}: this is an input and is never replaced; choose another output")
        key = os.path.realpath(target)
        if key in self._claimed:
            raise FileError(f"{claimant}: {target} is already the output for {self._claimed[key]}")
        self._claimed[key] = claimant


def _identity(file: Path | int) -> object:
    """The same for every name of a file, links included."""
    try:
        status = os.stat(file)  # noqa: PTH116 - also takes a descriptor
    except OSError:
        return file
    return status.st_dev, status.st_ino
