"""Read a language's small data files, which are lines under `[headings]`."""

from __future__ import annotations

from collections.abc import Iterable

from morph.errors import FormatError
from morph.files import read_records
from morph.resources import data_path


def read_sections(relative: str, names: Iterable[str]) -> dict[str, list[list[str]]]:
    """The fields of each section's lines. A file that is not shipped has empty sections."""
    sections: dict[str, list[list[str]]] = {name: [] for name in names}
    path, section = data_path(relative), None
    for place, record in read_records(path) if path.is_file() else ():
        line = record.strip()
        if line[0] + line[-1] == "[]" and line[1:-1] in sections:
            section = sections[line[1:-1]]
        elif section is None or (line[0] + line[-1] == "[]" and " " not in line):
            raise FormatError(f"expected one of the sections {', '.join(sections)}", place)
        else:
            section.append(line.split())
    return sections
