"""`translate cs-sk`: files in, files out."""

from __future__ import annotations

import sys
from collections.abc import Callable, Sequence
from contextlib import ExitStack, suppress
from functools import partial
from itertools import chain
from pathlib import Path

import click

import cz_sk_transfer
from cz_sk_transfer.cli.work import Work
from cz_sk_transfer.documents import FORMATS, PLAIN_TEXT
from cz_sk_transfer.documents.catalogues.tmx import exporting
from cz_sk_transfer.documents.edits import Align, apply
from cz_sk_transfer.documents.jobs import Job, Targets, is_folder, plan
from cz_sk_transfer.memory import MIN_MATCH, Memory, NearMatch, WithMemory
from cz_sk_transfer.reports import TRACES, DoubtfulWords, traced
from cz_sk_transfer.results import Replacement, marked
from morph.cli.common import encoding_option
from morph.errors import FileError, MorphError
from morph.files import STANDARD_INPUT, read_text
from morph.text import LAYOUTS

Aligner = Callable[[str], list[list[Replacement]]]


@click.command("cs-sk")
@click.argument("files", metavar="[FILE]...", nargs=-1)
@click.option(
    "-o",
    "--out",
    "output",
    metavar="PATH",
    help="A file, or a folder for several.  [default: standard output]",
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
@click.option("--mark", is_flag=True, help="Put * before each word that was guessed or left as it is.")
@click.option("--report", metavar="FILE", help="List those words by frequency, as a glossary to fill in.")
@click.option(
    "--trace", is_flag=True, help="Print what each stage made of plain text, in place of the translation."
)
@click.option("--trace-format", type=click.Choice(list(TRACES)), help="Implies --trace.  [default: csts]")
@click.option(
    "-j",
    "--jobs",
    "processes",
    type=click.IntRange(1, 256),
    default=1,
    metavar="N",
    help="Processes for plain text.",
)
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
    mark: bool,
    report: str | None,
    trace: bool,
    trace_format: str | None,
    processes: int,
) -> None:
    """Translate Czech text, documents or folders into Slovak.

    With no FILE, or with -, standard input is read.

    \b
    Examples:
      echo "Pekař peče housky." | translate cs-sk
      translate cs-sk smlouva.docx -o zmluva.docx
      translate cs-sk input.txt --mark --report unknown.tsv
      translate cs-sk web/ -o web-sk/ --memory approved.tmx
    """
    jobs = _plan_jobs(files or (STANDARD_INPUT,), None if output == "-" else output, format)
    trace = trace or bool(trace_format)
    if (trace or processes > 1) and (memories or export_tmx or report):
        raise click.UsageError(
            "--trace and --jobs cannot be combined with --memory, --export-tmx or --report"
        )
    if trace and any(job.format != PLAIN_TEXT for job in jobs):
        raise click.UsageError("--trace is for plain text")
    targets = Targets([*(job.source for job in jobs), *memories, *filter(None, [glossary])])
    translator = cz_sk_transfer.Translator(glossary=glossary, encoding=_glossary_encoding(glossary, encoding))
    machine: Aligner = partial(translator.align, layout=layout)
    with ExitStack() as stack:
        if report:
            targets.claim(Path(report), "--report")
            machine = partial(
                stack.enter_context(DoubtfulWords.reported_to(report)).align, translator, layout
            )
        align: Align = partial(_marked, machine) if mark else machine
        if memories or export_tmx:
            memory, export = Memory.load(memories), None
            if export_tmx:
                targets.claim(Path(export_tmx), "--export-tmx")
                export = stack.enter_context(exporting(export_tmx)).add
            align = WithMemory(align, memory, min_match, _report_near_match if memory else None, export)
        translate = (
            partial(traced, translator, layout, trace_format or "csts")
            if trace
            else partial(_translate_with, align)
        )
        failures = Work(align, translate, layout, encoding, targets, processes).run_all(jobs)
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


def _marked(align: Aligner, text: str) -> list[list[Replacement]]:
    return [list(map(marked, sentence)) for sentence in align(text)]


def _translate_with(align: Align, text: str) -> str:
    return apply(text, chain.from_iterable(align(text)))


def _report_near_match(match: NearMatch) -> None:
    click.echo(
        f"Near match, {match.percentage} %: {match.sentence}\n  cs: {match.czech}\n  sk: {match.slovak}",
        err=True,
    )
