"""The one place where users' files are read and written. The path `-` means standard input."""

from morph.files.decoding import Encoding, decode_stream, detect_encoding
from morph.files.input import Input
from morph.files.progress import Progress
from morph.files.reading import (
    STANDARD_INPUT,
    decode,
    display_name,
    read_chunks,
    read_lines,
    read_records,
    read_text,
    split_lines,
)
from morph.files.tables import read_table
from morph.files.writing import atomic_write

__all__ = [
    "STANDARD_INPUT",
    "Encoding",
    "Input",
    "Progress",
    "atomic_write",
    "decode",
    "decode_stream",
    "detect_encoding",
    "display_name",
    "read_chunks",
    "read_lines",
    "read_records",
    "read_table",
    "read_text",
    "split_lines",
]
