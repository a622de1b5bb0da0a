"""The one place where users' files are read and written."""

from morph.files.reading import read_lines, read_records, read_text
from morph.files.writing import atomic_write

__all__ = ["atomic_write", "read_lines", "read_records", "read_text"]
