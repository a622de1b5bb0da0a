"""Decide which files are translated and where each goes, so that no input is ever written over."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from cz_sk_transfer.documents.formats import format_of
from cz_sk_transfer.documents.recognition import recognise
from morph.errors import FileError, MorphError
from morph.files import STANDARD_INPUT, Input

# In a folder, files of these names are taken only if their content is of a known format.
_BY_CONTENT = (".php", ".doc")
_VERSION_CONTROL = (".git", ".hg", ".svn")


class Job(NamedTuple):
    source: str
    # None if it is to be recognised.
    format: str | None
    # None is standard output.
    target: Path | None


class Plan(NamedTuple):
    jobs: list[Job]
    # The folders' files that are of no known format, and the hidden ones.
    others: list[Job]
    hidden: list[Job]


def plan(sources: Sequence[str], output: str | None, format: str | None) -> Plan:
    """The output is a folder if there are several sources or a folder, or if it is named as one."""
    result = Plan([], [], [])
    folder = Path(output or "")
    to_folder = len(sources) > 1 or is_folder(folder) or (output or "").endswith(("/", os.sep))
    for source in sources:
        if not is_folder(source):
            target = None if output is None else folder / Path(source).name if to_folder else folder
            result.jobs.append(Job(source, format, target))
            continue
        for path in _walk(Path(source), folder):
            inner = path.relative_to(source)
            job = Job(str(path), format, folder / inner)
            if any(part.startswith(".") for part in inner.parts):
                result.hidden.append(job)
            elif not path.is_dir() and (format or format_of(path) or _is_known_by_content(path)):
                result.jobs.append(job)
            else:
                result.others.append(job)
    return result


def _is_known_by_content(path: Path) -> bool:
    if path.suffix.lower() not in _BY_CONTENT:
        return False
    try:
        with Input(path) as file:
            return bool(recognise(file))
    except MorphError:
        return False


def is_folder(path: str | Path) -> bool:
    return path != STANDARD_INPUT and os.path.isdir(path)  # noqa: PTH112 - Path raises on a name too long


def _walk(folder: Path, output: Path) -> Iterator[Path]:
    """Files and links, without version control, lock files, and an output folder that lies inside."""

    def refuse(error: OSError) -> None:
        raise FileError(f"{error.filename}: {error.strerror}") from error

    for parent, folders, files in os.walk(folder, onerror=refuse):
        visible = (name for name in folders if name not in _VERSION_CONTROL)
        folders[:] = sorted(name for name in visible if _identity(Path(parent, name)) != _identity(output))
        links = [name for name in folders if Path(parent, name).is_symlink()]
        names = (name for name in sorted(files + links) if name not in _VERSION_CONTROL)
        yield from (Path(parent, name) for name in names if not name.startswith(("~$", ".~lock.")))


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
