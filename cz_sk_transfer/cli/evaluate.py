"""`translate eval`."""

from __future__ import annotations

import json

import click

from cz_sk_transfer.pair import DEFAULT_PAIR, pairs
from cz_sk_transfer.translator import Translator
from morph import FormatError
from morph.cli.common import encoding_option
from morph.files import read_lines
from morph.text import clean_form


def _segments(path: str, encoding: str | None) -> list[str]:
    lines = [" ".join(clean_form(line).split()) for line in read_lines(path, encoding)]
    while lines and not lines[-1]:
        lines.pop()
    return lines


@click.command("eval")
@click.argument("source")
@click.argument("reference")
@click.option("--translated", is_flag=True, help="SOURCE is a translation already, from any system.")
@click.option("--pair", type=click.Choice(pairs()), default=DEFAULT_PAIR, show_default=True)
@click.option("--glossary", metavar="FILE", help="Your own terms, which win over the dictionary.")
@click.option("--output", type=click.Choice(["text", "jsonl"]), default="text", show_default=True)
@encoding_option
def evaluate(
    source: str,
    reference: str,
    translated: bool,
    pair: str,
    glossary: str | None,
    output: str,
    encoding: str | None,
) -> None:
    """Translate SOURCE and score it against REFERENCE, line by line: BLEU, chrF and edit-distance match.

    \b
    Examples:
      translate eval news.cs news.sk
      translate eval --translated machine.sk edited.sk
    """
    from cz_sk_transfer.cli.reports.scores import score

    lines, expected = _segments(source, encoding), _segments(reference, encoding)
    if not expected:
        raise FormatError(f"{reference}: no text to score against")
    if len(lines) != len(expected):
        raise FormatError(f"{source} has {len(lines)} lines, and {reference} has {len(expected)}")
    if not translated:
        lines = list(map(Translator(glossary, pair=pair).translate, lines))
    scores = score(lines, expected)
    if output == "jsonl":
        click.echo(json.dumps(scores._asdict()))
        return
    click.echo(f"BLEU\t{scores.bleu}\nchrF\t{scores.chrf}\nmatch\t{scores.match} %")
    for band, share in scores.bands.items():
        click.echo(f"match {band}\t{share} % of words")
