"""morph inflect, morph spell, morph restore."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

import click

from morph.cli.columns import rewrite_column
from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.errors import FormatError, MorphError, Place
from morph.files import STANDARD_INPUT, display_name, read_chunks, read_lines
from morph.model import Model, load
from morph.reading import UNKNOWN
from morph.text import blocks

CASES, GENDERS, NUMBERS = click.IntRange(1, 7), click.Choice(list("MIFN")), click.Choice(list("SP"))
CASE_HELP = "1 nominative, 2 genitive, 3 dative, 4 accusative, 5 vocative, 6 locative, 7 instrumental."
# How tables write a person's sex.
SEXES = dict.fromkeys(["m", "muž", "male", "man", "pan", "pán"], "M") | dict.fromkeys(
    ["f", "ž", "z", "žena", "female", "woman", "paní", "pani"], "F"
)
_WHOLE_NUMBER = re.compile(r"-?(?:\d{1,30}|\d{1,3}(?:\s\d{3}){1,9})")


@dataclass
class Inflection:
    """Inflects one text after another. One that cannot be is reported, and comes back as it was."""

    model: Model
    categories: dict[str, str | int]
    count: float | None
    preposition: str
    feminine: bool
    failures: int = 0

    def __call__(self, text: str, place: Place | None, sex: str = "") -> str:
        if not text.strip():
            return text
        categories = dict(self.categories)
        if sex := sex.strip().lower():
            if sex not in SEXES:
                raise FormatError(f"{sex!r} is not a sex: write one of {', '.join(SEXES)}", place)
            categories["gender"] = SEXES[sex]
        if self.count is None:
            found = self.model.inflect(
                text, preposition=self.preposition, feminine=self.feminine, **categories
            )
        else:
            found = self.model.agree(text, self.count, case=categories.get("case", 1))
        if found and found[0].source != UNKNOWN:
            return found[0].form
        self.failures += 1
        click.echo(
            f"{place}: " * bool(place) + f"{text[:80]!r} has no such form, and is left as it was", err=True
        )
        return text


@click.command()
@click.argument("texts", nargs=-1)
@language_option
@lexicon_option
@click.option("--case", type=CASES, metavar="1..7", help=CASE_HELP)
@click.option("--number", type=NUMBERS)
@click.option("--gender", type=GENDERS, help="Of a name, M for a man's and F for a woman's.")
@click.option("--count", type=float, metavar="N", help="The form that follows this number.")
@click.option("--preposition", default="", metavar="WORD", help="Put it in front; it brings its usual case.")
@click.option("--feminine", is_flag=True, help="Make a woman's surname from a man's.")
@click.option("--csv", "table", metavar="FILE", help="Inflect a column of this table, and print the table.")
@click.option("--column", metavar="NAME|N", help="Its heading, or in a table with no headings its number.")
@click.option("--gender-column", metavar="NAME|N", help="The column that gives each person's sex.")
@click.option("--into", metavar="NAME", help="Add the forms as a new column, with this heading.")
@encoding_option
def inflect(
    texts: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    count: float | None,
    preposition: str,
    feminine: bool,
    table: str | None,
    column: str | None,
    gender_column: str | None,
    into: str | None,
    encoding: str | None,
    **given: str | int | None,
) -> None:
    """Print each word, name or noun phrase in another case or number.

    With no text, or -, each line of standard input is one.

    \b
    Examples:
      morph inflect "paní Jana Nováková" --case 5
      morph inflect -l sk Zvolen --preposition z
      morph inflect "nová zpráva" --count 5
      morph inflect --csv customers.csv --column name --case 5 --into greeting
    """
    categories = {name: value for name, value in given.items() if value}
    if not (categories or preposition or feminine or count is not None):
        raise click.UsageError(
            "say which form: --case, --number, --gender, --count, --preposition or --feminine"
        )
    if count is not None and (preposition or feminine or gender_column or categories.keys() - {"case"}):
        raise click.UsageError("--count goes with --case alone")
    if (table is None) != (column is None) or (texts if table else gender_column or into):
        raise click.UsageError("--csv and --column go together, in place of texts")
    model = load(language, lexicon=lexicons, encoding=encoding)
    inflection = Inflection(model, categories, count, preposition, feminine)
    if table and column:
        rewrite_column(table, encoding, [column, *filter(None, [gender_column])], into, inflection)
    else:
        for place, text in _arguments_or_lines(texts, encoding):
            sys.stdout.write(inflection(text, place) + "\n")
    sys.exit(1 if inflection.failures else 0)


@click.command(context_settings={"ignore_unknown_options": True})  # so that -5 is a number
@click.argument("numbers", nargs=-1)
@language_option
@click.option("--case", type=CASES, default=1, metavar="1..7", help=CASE_HELP)
@click.option("--gender", type=GENDERS, default="I", show_default=True, help="Of the noun that it goes with.")
@click.option("--ordinal", is_flag=True)
@click.option("--number", type=NUMBERS, default="S", show_default=True, help="Of an ordinal.")
@encoding_option
def spell(
    numbers: tuple[str, ...],
    language: str,
    case: int,
    gender: str,
    ordinal: bool,
    number: str,
    encoding: str | None,
) -> None:
    """Print each whole number in words. With none, or -, each line of standard input is one.

    \b
    Examples:
      morph spell 21
      morph spell 21 --ordinal --gender F --case 2
    """
    if unknown := [argument for argument in numbers if argument.startswith("--")]:
        raise click.NoSuchOption(unknown[0])
    model = load(language)
    for place, text in _arguments_or_lines(numbers, encoding):
        if (text := text.strip()) and not _WHOLE_NUMBER.fullmatch(text):
            raise FormatError(f"{text[:40]!r} is not a whole number", place)
        try:
            value = int("".join(text.split()) or 0)
            click.echo(text and model.spell(value, gender=gender, case=case, number=number, ordinal=ordinal))
        except MorphError as error:
            raise FormatError(error.cause, place) from error


@click.command()
@click.argument("files", nargs=-1)
@language_option
@lexicon_option
@encoding_option
def restore(files: tuple[str, ...], language: str, lexicons: tuple[str, ...], encoding: str | None) -> None:
    """Put the diacritics back into text that was typed without them. Nothing else changes.

    With no file, or -, standard input is read.

    \b
    Example:
      echo "Dobry den, dekuji za zpravu." | morph restore
    """
    model = load(language, lexicon=lexicons, encoding=encoding)
    for path in files or [STANDARD_INPUT]:
        for block in blocks(read_chunks(path, encoding), name=display_name(path)):
            sys.stdout.write(model.restore_diacritics(block))


def _arguments_or_lines(arguments: Iterable[str], encoding: str | None) -> Iterator[tuple[Place | None, str]]:
    for argument in arguments or [STANDARD_INPUT]:
        if argument == STANDARD_INPUT:
            for number, line in enumerate(read_lines(argument, encoding), 1):
                yield Place(display_name(argument), number), line.rstrip("\r\n")
        else:
            yield None, argument
