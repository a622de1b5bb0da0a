"""Run the jobs of `translate cs-sk`, each from its source to its target."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import BinaryIO

import click

from cz_sk_transfer.documents import PLAIN_TEXT, translate_document
from cz_sk_transfer.documents.edits import Align, Change
from cz_sk_transfer.documents.jobs import Job, Targets
from morph.errors import FileError, MorphError
from morph.files import Progress, atomic_write, display_name, read_chunks
from morph.parallel import ordered_map
from morph.text import blocks


@dataclass(frozen=True)
class Work:
    align: Align
    translate: Callable[[str], str]
    layout: str
    encoding: str | None
    targets: Targets
    processes: int = 1

    def run_all(self, jobs: Sequence[Job]) -> int:
        """The number of failures. A bad file is reported and does not stop the others."""
        failures = 0
        for number, job in enumerate(jobs, 1):
            label = display_name(job.source) + (f" ({number} of {len(jobs)})" if len(jobs) > 1 else "")
            try:
                self._run(job, label, more_follow=number < len(jobs))
            except MorphError as error:
                click.ClickException(str(error)).show()
                failures += 1
        return failures

    def _run(self, job: Job, label: str, more_follow: bool) -> None:
        if job.target:
            self.targets.claim(job.target, job.source)
        if job.format == PLAIN_TEXT:
            with Progress.of_file(job.source, label, to_stdout=not job.target) as progress:
                self._write_text(job, progress, end_line=more_follow and not job.target)
        else:
            with Progress(label, unit="paragraphs") as progress:
                content = translate_document(job.source, job.format, self._counted(progress), self.encoding)
            with _opened(job.target) as stream:
                stream.write(content)

    def _write_text(self, job: Job, progress: Progress, end_line: bool) -> None:
        source = blocks(read_chunks(job.source, self.encoding), self.layout, display_name(job.source))
        last = "\n"
        with _opened(job.target) as stream:
            for translated in ordered_map(self.translate, progress.track(source), self.processes):
                stream.write(translated.encode())
                last = translated[-1:] or last
            if end_line and last not in "\r\n":  # or the next file would go on in this one's last line
                stream.write(b"\n")

    def _counted(self, progress: Progress) -> Align:
        def align(paragraph: str) -> Iterator[Sequence[Change]]:
            yield from self.align(paragraph)
            progress.advance()

        return align


@contextmanager
def _opened(target: Path | None) -> Iterator[BinaryIO]:
    if target:
        with atomic_write(target, make_folders=True) as stream:
            yield stream
        return
    try:
        yield sys.stdout.buffer
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        raise
    except OSError as error:
        raise FileError(f"standard output: {error.strerror}") from error
