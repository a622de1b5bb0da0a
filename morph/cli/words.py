"""morph analyze, morph generate."""

from __future__ import annotations

import os
import sys
from collections.abc import Iterable, Iterator
from functools import lru_cache

import click

from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.errors import Place, TagError
from morph.model import load
from morph.reading import GUESS, Reading

CACHE_SIZE = 1 << 15
LINE_ENDS = "\n", f"\t{GUESS}\n"

output_option = click.option(
    "--output",
    type=click.Choice(["text", "compact", "wide", "jsonl"]),
    default="text",
    show_default=True,
    help="Positional, compact or atomic tags, or JSON Lines.",
)


def _lines(readings: Iterable[Reading], output: str) -> str:
    if output == "jsonl":
        return _json_lines(readings)
    if output == "text":
        return "".join([f"{r.form}\t{r.lemma}\t{r.tag}{LINE_ENDS[r.source == GUESS]}" for r in readings])
    return "".join(
        [
            f"{r.form}\t{r.lemma}\t{tag}{LINE_ENDS[r.source == GUESS]}"
            for r in readings
            for tag in _spellings(r.tag, output)
        ]
    )


def _json_lines(readings: Iterable[Reading]) -> str:
    """As json.dumps writes `as_dict()`, but with no dictionary and encoder for each."""
    from json.encoder import encode_basestring as quoted

    return "".join(
        [
            f'{{"form": {quoted(r.form)}, "lemma": {quoted(r.lemma)}, "tag": {quoted(r.tag)},'
            f' "weight": {r.weight}, "source": "{r.source}"}}\n'
            for r in readings
        ]
    )


@lru_cache(maxsize=CACHE_SIZE)
def _spellings(tag: str, output: str) -> list[str]:
    from morph.tags import compact, widen

    return [compact(tag)] if output == "compact" else widen(tag)


@click.command()
@click.argument("words", nargs=-1)
@language_option
@lexicon_option
@click.option("--guess/--no-guess", default=True, help="Guess words outside the lexicon.  [default: guess]")
@click.option("--restore-diacritics", is_flag=True, help="Read words typed without diacritics.")
@output_option
@encoding_option
def analyze(
    words: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    guess: bool,
    restore_diacritics: bool,
    output: str,
    encoding: str | None,
) -> None:
    """Print every reading of each word: form, lemma and tag, the likeliest first.

    With no word, or -, the text on standard input is read.

    \b
    Examples:
      morph analyze housky
      morph analyze -l sk žien
      morph analyze --restore-diacritics zluty
    """
    model = load(language, lexicon=lexicons, encoding=encoding)

    @lru_cache(maxsize=CACHE_SIZE)  # writing a word's readings out takes longer than finding them
    def lines(word: str) -> str:
        return _lines(model.analyze(word, guess=guess, restore_diacritics=restore_diacritics), output)

    for argument in words or ["-"]:
        if not argument.isalpha() and os.path.isfile(argument):  # noqa: PTH113 - Path raises on a long name
            click.echo(
                f"{argument} is taken as a word; for the file's text: morph analyze < {argument}", err=True
            )
        for batch in _input_tokens(encoding) if argument == "-" else [argument.split()]:
            sys.stdout.write("".join(map(lines, batch)))


def _input_tokens(encoding: str | None) -> Iterator[list[str]]:
    """A block's at a time. Where its sentences end does not matter."""
    from morph.files import read_lines
    from morph.text import blocks
    from morph.text.scanner import forms_at, token_spans

    for block in blocks(read_lines("-", encoding)):
        yield forms_at(block, token_spans(block, 0, len(block)))


@click.command()
@click.argument("lemma", default="-")
@click.argument("patterns", nargs=-1)
@language_option
@lexicon_option
@click.option("--guess", is_flag=True, help="Inflect a lemma outside the lexicon by analogy.")
@output_option
@encoding_option
def generate(
    lemma: str,
    patterns: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    guess: bool,
    output: str,
    encoding: str | None,
) -> None:
    """Print the forms of LEMMA for the first of the PATTERNS that has any.

    A pattern is a tag with holes, or a compact tag; with none, all forms are printed. With no
    lemma, or -, each line of standard input is a lemma and its patterns.

    \b
    Examples:
      morph generate houska NNFP4
      morph generate mladý 'AA[MF]S1....3A'
      morph generate -l sk zobrazenie NNFS3 NN.S3
    """
    model = load(language, lexicon=lexicons, encoding=encoding)
    all_found = True
    for place, (asked, *own_patterns) in _requests(encoding) if lemma == "-" else [(None, [lemma])]:
        wanted = own_patterns or patterns
        try:
            readings = model.generate(asked, *wanted, guess=guess)
        except TagError as error:
            raise TagError(error.cause, place) from error
        sys.stdout.write(_lines(readings, output))
        if not readings:
            all_found = False
            is_known = guess or model.entries(asked)
            cause = f"has no form for {' '.join(wanted)}" if is_known else "is not a lemma of the lexicon"
            click.echo(f"{place}: " * bool(place) + f"{asked!r} {cause}", err=True)
    sys.exit(0 if all_found else 1)


def _requests(encoding: str | None) -> Iterator[tuple[Place | None, list[str]]]:
    from morph.files import read_records

    return ((place, record.split()) for place, record in read_records("-", encoding))
