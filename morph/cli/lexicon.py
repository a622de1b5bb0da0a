"""morph suggest, morph learn, morph lint: help with writing a lexicon."""

from __future__ import annotations

import sys
from collections.abc import Iterable
from pathlib import Path

import click

from morph.analysis.analogy import Analogy
from morph.analysis.own_words import OwnWords
from morph.borrowing import BorrowingSources
from morph.cli.common import encoding_option, language_option
from morph.errors import MorphError
from morph.files import read_text
from morph.image.morphology import Image
from morph.induction import Inducer
from morph.lint import lint as find_faults
from morph.model import load
from morph.resources import SOURCE_SUFFIXES
from morph.sources import Word
from morph.text import Tokenizer, clean_form

FORMS_SHOWN = 8
# A user's list holds few forms of each word, so a missing one says little.
PENALTY = 0.05


def _line(word: Word, forms: Iterable[str]) -> str:
    return f"{word.entry}\t# {' '.join(list(forms)[:FORMS_SHOWN])}"


@click.command()
@click.argument("lemma")
@click.argument("forms", nargs=-1)
@language_option
@click.option("-n", "most", default=5, show_default=True, type=click.IntRange(1), help="How many to print.")
def suggest(lemma: str, forms: tuple[str, ...], language: str, most: int) -> None:
    """Print lexicon lines for a new LEMMA, the likeliest first. Other FORMS of it narrow the choice.

    \b
    Examples:
      morph suggest blogerka
      morph suggest tiktoker tiktokera tiktokeři
    """
    image = Image(load(language).path)
    lemma, *others = map(clean_form, (lemma, *forms))
    inducer = Inducer(OwnWords(image).grammar, {lemma, *others}, penalty=0.0)
    likely = dict.fromkeys(
        [*Analogy(image.container).paradigms(lemma), *inducer.open_paradigms] if lemma else []
    )
    fits = inducer.rank(lemma, likely)
    if not fits:
        raise MorphError(f"no paradigm fits {lemma!r}")
    lacks = {fit.word: [form for form in others if form not in dict(fit.word.forms())] for fit in fits}
    nearest = min(lacks, key=lambda word: len(lacks[word]))
    if lacks[nearest]:
        raise MorphError(
            f"no paradigm makes all these forms of {lemma!r}. The nearest, {nearest.entry.paradigm},"
            f" lacks {', '.join(lacks[nearest])}; an entry can list a form of its own as TAG=FORM"
        )
    fits = [fit for fit in fits if not lacks[fit.word]]
    words = {tuple(fit.word.forms()): fit.word for fit in reversed(fits) if fit.score == fits[0].score}
    for word in sorted(words.values(), key=[fit.word for fit in fits].index)[:most]:
        click.echo(_line(word, word.standard_forms()))


@click.command()
@click.argument("files", nargs=-1)
@language_option
@click.option(
    "--least", default=3, show_default=True, type=click.IntRange(1), help="Forms that a lemma needs."
)
@encoding_option
def learn(files: tuple[str, ...], language: str, least: int, encoding: str | None) -> None:
    """Print lexicon lines for the unknown words of a word list or a text, each with its evidence.

    \b
    Example:
      morph learn words.txt > my.lex
    """
    model = load(language)
    tokenizer = Tokenizer.for_language(model.language)
    words = set()
    for text in (read_text(path, encoding) for path in files or ["-"]):
        words |= {
            clean_form(text[start:end]) for sentence in tokenizer.sentences(text) for start, end in sentence
        }
    unknown = {word for word in words if model.analyze(word, guess=False)[0].source == "unknown"}
    inducer = Inducer(OwnWords(Image(model.path)).grammar, unknown, PENALTY)
    fits = sorted(inducer.learn(unknown, least), key=lambda fit: fit.word.entry.lemma)
    for fit in fits:
        click.echo(_line(fit.word, fit.found))
    explained = {form for fit in fits for form in fit.found}
    click.echo(f"{len(fits)} lemmas explain {len(explained)} of {len(unknown)} unknown words", err=True)


@click.command()
@click.argument("sources", nargs=-1, type=click.Path(path_type=Path))
@language_option
@encoding_option
def lint(sources: tuple[Path, ...], language: str, encoding: str | None) -> None:
    """Report duplicates, unknown paradigms, bad tags, and lemmas that are not among their own forms.

    SOURCES are read as by compile: they may bring paradigms (*.par), and use the language's.

    \b
    Examples:
      morph lint my.lex
      morph lint paradigms/cs lexicon/cs
    """
    paths = tuple(path for path in sources if path.is_dir() or path.name.endswith(SOURCE_SUFFIXES))
    others = [path for path in sources or [Path("-")] if path not in paths]
    count = 0
    for error in find_faults(BorrowingSources(paths, encoding, language, bool(others)), others):
        click.echo(error)
        count += 1
    click.echo(f"{count} faults" if count != 1 else "1 fault", err=True)
    sys.exit(1 if count else 0)
