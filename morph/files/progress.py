"""Show how long work is going, on a terminal only."""

from __future__ import annotations

import os
import sys
import time
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Self

from morph.files.reading import STANDARD_INPUT, display_name

# Short work shows nothing.
DELAY_SECONDS = 1.0
INTERVAL_SECONDS = 0.2


class Progress:
    """A line on standard error that is rewritten as work advances, and erased when the block ends.

    with Progress.of_file(path) as progress:
        for block in progress.track(blocks(read_chunks(path))): ...
    """

    def __init__(self, label: str, total: int | None = None, *, unit: str = "", enabled: bool = True) -> None:
        self._label = label
        self._total = total
        self._unit = unit
        self._done = 0
        self._enabled = enabled and sys.stderr.isatty()
        self._due = time.monotonic() + DELAY_SECONDS
        self._width = 0

    @classmethod
    def of_file(cls, path: str | Path, label: str = "", *, to_stdout: bool = True) -> Self:
        """Progress through a file's bytes. It stays hidden where results scroll on the same terminal."""
        is_file = str(path) != STANDARD_INPUT and os.path.isfile(path)  # noqa: PTH113 - Path raises where access is denied
        total = Path(path).stat().st_size if is_file else None
        return cls(
            label or display_name(path), total, unit="bytes", enabled=not (to_stdout and sys.stdout.isatty())
        )

    def track(self, pieces: Iterable[str]) -> Iterator[str]:
        """Pass pieces of text through, and advance by the size of each once it has been dealt with."""
        for piece in pieces:
            yield piece
            if self._enabled:
                self.advance(len(piece.encode("utf-8", "replace")))

    def advance(self, amount: int = 1) -> None:
        self._done += amount
        if self._enabled and time.monotonic() >= self._due:
            self._due = time.monotonic() + INTERVAL_SECONDS
            state = (
                f"{min(99, 100 * self._done // self._total)} %"
                if self._total
                else f"{self._done:,} {self._unit}"
            )
            self._show(f"{self._label[-60:]}: {state}")

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        if self._width:
            self._show("")

    def _show(self, line: str) -> None:
        sys.stderr.write(f"\r{line:{self._width}}\r")
        sys.stderr.flush()
        self._width = len(line)
