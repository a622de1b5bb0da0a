"""`translate cs-sk`, and the same command for each other pair: files in, files out.

What only an option needs is imported where it is used, since the imports take longer than a short text.
"""

from __future__ import annotations

import sys
import warnings
from contextlib import ExitStack, suppress
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

import cz_sk_transfer
from cz_sk_transfer.cli.aligning import Aligner, Machine
from cz_sk_transfer.cli.options import OPTIONS, Options
from cz_sk_transfer.cli.reports.trace import traced
from cz_sk_transfer.cli.work import Work, note
from cz_sk_transfer.dictionary.glossary_table import GlossaryWarning
from cz_sk_transfer.documents import PLAIN_TEXT, Settings, format_of
from cz_sk_transfer.documents.edits import Align
from cz_sk_transfer.documents.jobs import Job, Targets, is_folder, plan
from cz_sk_transfer.locales import Direction
from cz_sk_transfer.results import Replacement, marked
from morph.errors import FileError, MorphError
from morph.files import STANDARD_INPUT, read_table

if TYPE_CHECKING:
    from cz_sk_transfer.documents.memory import NearMatch

_HELP = """Translate {source} text, documents or folders into {target}.

With no FILE, or with -, standard input is read.

\b
Examples:
  translate {pair} contract.docx -o translated.docx
  translate {pair} feed.xml -o translated.xml --only PRODUCTNAME,DESCRIPTION
  translate {pair} input.txt --review check.html --report unknown.csv
  translate {pair} web/ -o translated/ --copy-other --memory approved.tmx
"""


def command_for(pair: str) -> click.Command:
    def run(**values: Any) -> None:
        _run(pair, Options(**values))

    for option in reversed(OPTIONS):
        option(run)
    source, target = Direction.of(pair)
    return click.command(pair, help=_HELP.format(source=source.name, target=target.name, pair=pair))(run)


def _run(pair: str, options: Options) -> None:
    _check_combinations(options)
    jobs, copies = _plan_jobs(options)
    direction = Direction.of(pair)
    own_files = [*options.memories, *options.glossaries, *options.rules]
    targets = Targets([*(job.source for job in jobs + copies), *own_files])
    for flag, path in _side_files(options).items():
        targets.claim(Path(path), flag)
    translator = _translator(pair, options)
    settings = Settings(
        direction, options.encoding, options.only, options.skip, options.header, len(jobs) > 1
    )
    with ExitStack() as stack:
        aligner = Aligner(_align(translator, options, stack), translator, options.layout)
        if options.review:
            from cz_sk_transfer.cli.reports.review import Review

            aligner = replace(
                aligner, review=stack.enter_context(Review.written_to(options.review, direction))
            )
        trace = partial(traced, translator, options.layout, options.trace_format or "csts")
        work = Work(aligner, settings, options.processes, trace if options.traces else None)
        failures = work.run_all(jobs, copies, targets)
        if failures and failures >= len(jobs):
            sys.exit(1)  # within the block, so that an earlier export is not replaced by an empty one
    if failures:
        raise MorphError(f"{failures} of {len(jobs) + len(copies)} files could not be translated")


def _side_files(options: Options) -> dict[str, str]:
    paths = {"--export-tmx": options.export_tmx, "--report": options.report, "--review": options.review}
    return {flag: path for flag, path in paths.items() if path}


def _check_combinations(options: Options) -> None:
    if (options.traces or options.processes > 1) and _side_files(options):
        raise click.UsageError(
            f"--trace and --jobs cannot be combined with {', '.join(_side_files(options))}"
        )
    if options.traces and options.memories:
        raise click.UsageError("--trace cannot be combined with --memory")
    if options.copy_other and not any(map(is_folder, options.files)):
        raise click.UsageError("--copy-other is for folders")
    if options.report and format_of(options.report) not in (None, PLAIN_TEXT, "csv", "tsv"):
        raise click.UsageError("--report writes a table: name a .csv or .tsv file")


def _plan_jobs(options: Options) -> tuple[list[Job], list[Job]]:
    """The files to translate, and those to copy."""
    files, output = options.files or (STANDARD_INPUT,), None if options.output == "-" else options.output
    if output is None and any(map(is_folder, files)):
        raise click.UsageError("a folder needs an output folder: add -o FOLDER")
    if output == "":
        raise click.UsageError("-o needs a name")
    if output and STANDARD_INPUT in files and (len(files) > 1 or is_folder(output) or output.endswith("/")):
        raise click.UsageError("standard input has no name to give to a file in the output folder")
    jobs, others, hidden = plan(files, output, options.format)
    has_document = any((job.format or format_of(job.source) or PLAIN_TEXT) != PLAIN_TEXT for job in jobs)
    if output is None and len(jobs) > 1 and has_document:
        raise click.UsageError("several documents need an output folder: add -o FOLDER")
    if options.traces and has_document:
        raise click.UsageError("--trace is for plain text")
    if others and not options.copy_other:
        note(
            f"Skipped {len(others)} of no known format, such as {others[0].source}; --copy-other copies them"
        )
    if not jobs:
        raise FileError(f"{files[0]}: no file to translate; --format names the format of all files")
    return jobs, others + hidden if options.copy_other else []


def _translator(pair: str, options: Options) -> cz_sk_transfer.Translator:
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always", GlossaryWarning)
        translator = cz_sk_transfer.Translator(
            options.glossaries, _glossary_encoding(options), pair, options.rules
        )
    for warning in caught:
        note(str(warning.message))
    return translator


def _glossary_encoding(options: Options) -> str | None:
    """--encoding is meant for the text, and holds for a glossary only if that one cannot be recognised."""
    if options.encoding and all(Path(path).is_file() for path in options.glossaries):
        with suppress(FileError):
            for path in options.glossaries:
                list(read_table(path))
            return None
    return options.encoding


def _align(translator: cz_sk_transfer.Translator, options: Options, stack: ExitStack) -> Align:
    direction = Direction.of(translator.pair)
    machine: Machine = partial(translator.align, layout=options.layout)
    if options.report:
        from cz_sk_transfer.cli.reports.words import DoubtfulWords

        words = stack.enter_context(DoubtfulWords.reported_to(options.report, direction))
        machine = partial(words.align, translator, options.layout)
    if options.mark:
        machine = partial(_marked, machine)
    if not options.memories and not options.export_tmx:
        return machine
    from cz_sk_transfer.documents.catalogues.tmx import exporting
    from cz_sk_transfer.documents.memory import Memory, WithMemory

    memory = Memory.load(options.memories, direction)
    export = stack.enter_context(exporting(options.export_tmx, direction)).add if options.export_tmx else None
    on_near_match = partial(_report_near_match, direction) if memory else None
    return WithMemory(machine, memory, options.min_match, on_near_match, export)


def _marked(machine: Machine, text: str) -> list[list[Replacement]]:
    return [list(map(marked, sentence)) for sentence in machine(text)]


def _report_near_match(direction: Direction, match: NearMatch) -> None:
    note(
        f"Near match, {match.percentage} %: {match.sentence}\n"
        f"  {direction.source.code}: {match.source}\n  {direction.target.code}: {match.target}"
    )
