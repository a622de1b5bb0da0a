"""`translate cs-sk`: files in, files out."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from dataclasses import dataclass
from functools import partial
from itertools import chain
from pathlib import Path
from typing import BinaryIO

import click

import cz_sk_transfer
from cz_sk_transfer.documents import FORMATS, PLAIN_TEXT, translate_document
from cz_sk_transfer.documents.edits import Align, Change, apply
from cz_sk_transfer.documents.jobs import Job, Targets, is_folder, plan
from cz_sk_transfer.documents.tmx import exporting
from cz_sk_transfer.memory import MIN_MATCH, Memory, NearMatch, WithMemory
from morph.cli.common import encoding_option
from morph.errors import FileError, MorphError
from morph.files import STANDARD_INPUT, Progress, atomic_write, display_name, read_chunks, read_text
from morph.text import LAYOUTS, blocks


@click.command("cs-sk")
@click.argument("files", metavar="[FILE]...", nargs=-1)
@click.option(
    "-o", "--output", metavar="PATH", help="A file, or a folder for several.  [default: standard output]"
)
@click.option(
    "--format", type=click.Choice([PLAIN_TEXT, *FORMATS]), help="The input's format.  [default: by extension]"
)
@encoding_option
@click.option(
    "--input",
    "layout",
    type=click.Choice(LAYOUTS),
    default="text",
    show_default=True,
    help="Plain text is running text, has a sentence on each line, or also has spaces between its tokens.",
)
@click.option("--glossary", metavar="FILE", help="Your own terms, which win over the dictionary.")
@click.option(
    "--memory", "memories", metavar="FILE.tmx", multiple=True, help="Human translations, which win over ours."
)
@click.option(
    "--min-match",
    metavar="PERCENT",
    type=click.IntRange(50, 100),
    default=MIN_MATCH,
    show_default=True,
    help="Report sentences at least this similar to one in the memory.",
)
@click.option("--export-tmx", metavar="FILE.tmx", help="Also write our translations as a translation memory.")
def cs_sk(
    files: tuple[str, ...],
    output: str | None,
    format: str | None,
    encoding: str | None,
    layout: str,
    glossary: str | None,
    memories: tuple[str, ...],
    min_match: int,
    export_tmx: str | None,
) -> None:
    """Translate Czech text, documents or folders into Slovak.

    With no FILE, or with -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | translate cs-sk
      translate cs-sk smlouva.docx -o zmluva.docx
      translate cs-sk web/ -o web-sk/ --memory approved.tmx
    """
    jobs = _plan_jobs(files or (STANDARD_INPUT,), None if output == "-" else output, format)
    targets = Targets([*(job.source for job in jobs), *memories, *filter(None, [glossary])])
    translator = cz_sk_transfer.Translator(glossary=glossary, encoding=_glossary_encoding(glossary, encoding))
    align: Align = partial(translator.align, layout=layout)
    translate: Callable[[str], str] = partial(translator.translate, layout=layout)
    with ExitStack() as stack:
        if memories or export_tmx:
            memory, export = Memory.load(memories), None
            if export_tmx:
                targets.claim(Path(export_tmx), "--export-tmx")
                export = stack.enter_context(exporting(export_tmx)).add
            align = WithMemory(align, memory, min_match, _report_near_match if memory else None, export)
            translate = partial(_translate_with, align)
        failures = _Work(align, translate, layout, encoding, targets).run_all(jobs)
        if failures == len(jobs):
            sys.exit(1)  # within the block, so that an earlier export is not replaced by an empty one
    if failures:
        raise MorphError(f"{failures} of {len(jobs)} files could not be translated")


def _plan_jobs(files: Sequence[str], output: str | None, format: str | None) -> list[Job]:
    has_folder = any(map(is_folder, files))
    if output is None and has_folder:
        raise click.UsageError("a folder needs an output folder: add -o FOLDER")
    if output == "":
        raise click.UsageError("-o needs a name")
    if output and STANDARD_INPUT in files and (len(files) > 1 or is_folder(output) or output.endswith("/")):
        raise click.UsageError("standard input has no name to give to a file in the output folder")
    jobs, skipped = plan(files, output, format)
    if output is None and len(jobs) > 1 and any(job.format != PLAIN_TEXT for job in jobs):
        raise click.UsageError("several documents need an output folder: add -o FOLDER")
    if (
        output is None
        and jobs[0].format in FORMATS
        and FORMATS[jobs[0].format].is_archive
        and sys.stdout.isatty()
    ):
        raise click.UsageError(f"a terminal cannot show {jobs[0].format}: add -o FILE")
    if skipped:
        click.echo(f"Skipped {len(skipped)} of no known format, such as {skipped[0]}", err=True)
    if not jobs:
        raise FileError(f"{files[0]}: no file to translate; --format names the format of all files")
    return jobs


def _glossary_encoding(glossary: str | None, encoding: str | None) -> str | None:
    """--encoding is meant for the text, and holds for the glossary only if that one cannot be recognised."""
    if glossary and encoding and Path(glossary).is_file():
        with suppress(FileError):
            read_text(glossary)
            return None
    return encoding


@dataclass(frozen=True)
class _Work:
    align: Align
    translate: Callable[[str], str]
    layout: str
    encoding: str | None
    targets: Targets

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
            for block in progress.track(source):
                stream.write(self.translate(block).encode())
                last = block[-1]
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


def _translate_with(align: Align, text: str) -> str:
    return apply(text, chain.from_iterable(align(text)))


def _report_near_match(match: NearMatch) -> None:
    click.echo(
        f"Near match, {match.percentage} %: {match.sentence}\n  cs: {match.czech}\n  sk: {match.slovak}",
        err=True,
    )
