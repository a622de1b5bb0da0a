"""Run the jobs of a pair's command, each from its source to its target."""

from __future__ import annotations

import shutil
import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import click

from cz_sk_transfer.cli.aligning import Aligner, Watch
from cz_sk_transfer.documents import FORMATS, PLAIN_TEXT, Settings, format_of, recognise, translate_document
from cz_sk_transfer.documents.jobs import Job, Targets
from cz_sk_transfer.results import apply
from morph.errors import FileError, MorphError
from morph.files import Input, Progress, atomic_write, decode_stream
from morph.parallel import ordered_map
from morph.text import blocks

_OTHER_OFFICE_EXTENSIONS = (".pdf", ".doc", ".xls", ".ppt", ".ods", ".odp")


def note(line: str) -> None:
    click.echo(line, err=True)


@dataclass(frozen=True)
class Work:
    aligner: Aligner
    settings: Settings
    processes: int = 1
    # What is written for a block of plain text, if not its translation.
    trace: Callable[[str], str] | None = None

    def run_all(self, jobs: Sequence[Job], copies: Sequence[Job], targets: Targets) -> int:
        """The number of failures. A bad file is reported and does not stop the others."""
        claimed = [job for job in jobs if _succeeds(_claim, targets, job)]
        numbered = [(job, number, len(claimed)) for number, job in enumerate(claimed, 1)]
        if len(claimed) > 1 and all(job.target for job in claimed):
            successes = sum(ordered_map(replace(self, processes=1)._try, numbered, self.processes))
        else:
            successes = sum(map(self._try, numbered))
        successes += sum(_succeeds(_claim, targets, job) and _succeeds(_copy, job) for job in copies)
        return len(jobs) + len(copies) - successes

    def _try(self, numbered: tuple[Job, int, int]) -> bool:
        return _succeeds(self._run, *numbered)

    def _run(self, job: Job, number: int, count: int) -> None:
        with Input(job.source) as file:
            format = job.format or (PLAIN_TEXT if self.trace else recognise(file))
            self._check(file.name, format, job.target, count)
            label = file.name + (f" ({number} of {count})" if count > 1 else "")
            if self.aligner.review:
                self.aligner.review.begin(file.name)
            if format == PLAIN_TEXT:
                with Progress.of_file(job.source, label, to_stdout=not job.target) as progress:
                    watch = self._write_text(file, job.target, progress, number < count and not job.target)
            else:
                with Progress(
                    label, unit="paragraphs", enabled=bool(job.target) or not sys.stdout.isatty()
                ) as progress:
                    watch = self._write_document(file, format, job.target, progress)
        if watch.foreign_count:
            sentences = (
                "1 sentence is" if watch.foreign_count == 1 else f"{watch.foreign_count} sentences are"
            )
            example = " ".join(watch.foreign[0].split())[:60]
            language = self.settings.direction.source.name
            note(f"{file.name}: {sentences} not {language} and left alone, such as '{example}'")

    def _check(self, name: str, format: str, target: Path | None, count: int) -> None:
        if not target and format != PLAIN_TEXT and count > 1:
            raise FileError(
                f"{name}: this is {format}, and several documents need an output folder: add -o FOLDER"
            )
        if not target and format != PLAIN_TEXT and FORMATS[format].is_archive and sys.stdout.isatty():
            raise click.UsageError(f"a terminal cannot show {format}: add -o FILE")
        if (
            (self.settings.only or self.settings.skip)
            and count == 1
            and (format == PLAIN_TEXT or not FORMATS[format].has_fields)
        ):
            raise FileError(
                f"{name}: --only and --skip name columns, keys or elements, and {format} has none"
            )
        if target and target.suffix.lower() != Path(name).suffix.lower():
            is_other = format_of(target) not in (None, "xml" if format == "android" else format)
            if is_other or target.suffix.lower() in _OTHER_OFFICE_EXTENSIONS:
                note(f"{target}: formats are not converted, so this file is {format} like its source")

    def _write_document(self, file: Input, format: str, target: Path | None, progress: Progress) -> Watch:
        watch = Watch(self.aligner, FORMATS[format].holds_notes, progress.advance)
        settings = replace(self.settings, note=note, take_doubts=watch.take_doubts)
        pieces = translate_document(file, format, watch, settings)
        first = next(pieces)  # a bad document fails here, before any folder is made for it
        with _opened(target) as stream:
            stream.writelines(chain([first], pieces))
        return watch

    def _write_text(self, file: Input, target: Path | None, progress: Progress, end_line: bool) -> Watch:
        text = decode_stream(file.chunks(), file.name, self.settings.encoding)
        source = progress.track(blocks(text, self.aligner.layout, file.name))
        total, last = Watch(self.aligner), "\n"
        with _opened(target) as stream:
            for translated, count, foreign in ordered_map(self._translate_block, source, self.processes):
                stream.write(translated.encode())
                last = translated[-1:] or last
                total.foreign_count += count
                total.foreign = total.foreign or foreign
            if end_line and last not in "\r\n":  # or the next file would go on in this one's last line
                stream.write(b"\n")
        return total

    def _translate_block(self, text: str) -> tuple[str, int, list[str]]:
        watch = Watch(self.aligner)
        result = self.trace(text) if self.trace else apply(text, chain.from_iterable(watch(text)))
        return result, watch.foreign_count, watch.foreign


def _succeeds(action: Callable[..., None], *arguments: object) -> bool:
    try:
        action(*arguments)
    except MorphError as error:
        click.ClickException(str(error)).show()
        return False
    return True


def _claim(targets: Targets, job: Job) -> None:
    if job.target:
        targets.claim(job.target, job.source)


def _copy(job: Job) -> None:
    assert job.target  # a folder always has an output folder
    source = Path(job.source)
    try:
        if source.is_file():
            with source.open("rb") as old, atomic_write(job.target, make_folders=True) as new:
                shutil.copyfileobj(old, new)
            shutil.copymode(source, job.target)
        elif source.is_symlink() and not job.target.is_symlink():
            job.target.parent.mkdir(parents=True, exist_ok=True)
            job.target.symlink_to(source.readlink())
    except OSError as error:
        raise FileError(f"{source}: {error.strerror}") from error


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
