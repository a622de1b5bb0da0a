"""The options of `translate cs-sk` and of the other pairs' commands."""

from __future__ import annotations

from dataclasses import dataclass

import click

from cz_sk_transfer.cli.reports.trace import TRACES
from cz_sk_transfer.documents import FORMATS, PLAIN_TEXT
from cz_sk_transfer.documents.edits import MIN_MATCH
from morph.cli.common import encoding_option
from morph.text import LAYOUTS


@dataclass(frozen=True)
class Options:
    files: tuple[str, ...]
    output: str | None
    format: str | None
    encoding: str | None
    layout: str
    only: tuple[str, ...]
    skip: tuple[str, ...]
    header: int | None
    copy_other: bool
    glossaries: tuple[str, ...]
    rules: tuple[str, ...]
    memories: tuple[str, ...]
    min_match: int
    export_tmx: str | None
    mark: bool
    report: str | None
    review: str | None
    trace: bool
    trace_format: str | None
    processes: int

    @property
    def traces(self) -> bool:
        return self.trace or bool(self.trace_format)


def _names(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> tuple[str, ...]:
    names = tuple(name.strip() for value in values for name in value.split(","))
    if not all(names):
        raise click.BadParameter("a name is empty")
    return names


OPTIONS = (
    click.argument("files", metavar="[FILE]...", nargs=-1),
    click.option(
        "-o",
        "--out",
        "output",
        metavar="PATH",
        help="A file, or a folder for several.  [default: standard output]",
    ),
    click.option(
        "--format",
        type=click.Choice([PLAIN_TEXT, *FORMATS]),
        help="The input's format.  [default: recognised]",
    ),
    encoding_option,
    click.option(
        "--input",
        "layout",
        type=click.Choice(LAYOUTS),
        default="text",
        show_default=True,
        help="Plain text is running text, has a sentence on each line, or also has spaces between tokens.",
    ),
    click.option(
        "--only",
        metavar="NAMES",
        multiple=True,
        callback=_names,
        help="Only these columns, keys or elements.",
    ),
    click.option("--skip", metavar="NAMES", multiple=True, callback=_names, help="Leave these as they are."),
    click.option(
        "--header",
        metavar="ROW",
        type=click.IntRange(0, 10_000),
        help="A table's header row, or 0 for none.  [default: found]",
    ),
    click.option("--copy-other", is_flag=True, help="Also copy a folder's other files."),
    click.option(
        "--glossary",
        "glossaries",
        metavar="FILE",
        multiple=True,
        help="Your own terms, which win over the dictionary.",
    ),
    click.option("--rules", metavar="FILE", multiple=True, help="Your own transfer rules."),
    click.option(
        "--memory",
        "memories",
        metavar="FILE.tmx",
        multiple=True,
        help="Human translations, which win over ours.",
    ),
    click.option(
        "--min-match",
        metavar="PERCENT",
        type=click.IntRange(50, 100),
        default=MIN_MATCH,
        show_default=True,
        help="Report sentences at least this similar to one in the memory.",
    ),
    click.option(
        "--export-tmx", metavar="FILE.tmx", help="Also write our translations as a translation memory."
    ),
    click.option("--mark", is_flag=True, help="Put * before each word that was guessed or left as it is."),
    click.option("--report", metavar="FILE", help="List those words by frequency, as a glossary to fill in."),
    click.option(
        "--review", metavar="FILE.html", help="Also write both texts side by side, with the places to check."
    ),
    click.option(
        "--trace",
        is_flag=True,
        help="Print the stages, the tree and the rules that fired, for plain text.",
    ),
    click.option("--trace-format", type=click.Choice(list(TRACES)), help="Implies --trace.  [default: csts]"),
    click.option(
        "-j",
        "--jobs",
        "processes",
        type=click.IntRange(1, 256),
        default=1,
        metavar="N",
        help="Processes, for several files or for one plain text.",
    ),
)
