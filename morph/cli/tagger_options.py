"""The options that the commands for tagging share."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar

import click

from morph.corpus import READERS, Sentence, format_of
from morph.corpus.formats import parse_corpus
from morph.files import STANDARD_INPUT, Progress, display_name, read_lines
from morph.resources import TAGGED_LANGUAGES, data_path
from morph.tagger import METHODS

if TYPE_CHECKING:
    from morph.tagger.rules import Removal, RuleSet

Command = TypeVar("Command", bound=Callable[..., Any])
NO_RULES = "none"

tagger_option = click.option(
    "--tagger",
    metavar="NAME|FILE",
    help=f"{', '.join(METHODS)}, or a file from `morph train`.  [default: perceptron]",
)
parser_option = click.option(
    "--parser",
    metavar="NAME|FILE",
    help="statistical, rules, bound, a file from `morph train`, or a .rules file.  [default: statistical]",
)
corpus_option = click.option(
    "--input",
    "input_format",
    type=click.Choice(list(READERS)),
    help="The corpus format.  [default: detected]",
)


def rules_option(default: str) -> Callable[[Command], Command]:
    return click.option(
        "--rules",
        "rule_names",
        metavar="GROUP|FILE,...",
        callback=lambda _context, _option, value: None if value is None else tuple(value.split(",")),
        help=f"safe, phrasemes, heuristic, files of your own, or {NO_RULES}.  [default: {default}]",
    )


def load_rules(language: str, names: Sequence[str], encoding: str | None) -> RuleSet:
    from morph.tagger.rules import GROUPS, RuleSet

    paths = []
    for name in names:
        if name in GROUPS:
            paths.append(data_path(f"paradigms/{language}/rules/{name}.rules"))
            if language not in TAGGED_LANGUAGES or not paths[-1].is_file():
                raise click.UsageError(
                    f"no {name} rules are shipped for {language!r}; give a file with --rules"
                )
        elif name != NO_RULES:
            paths.append(Path(name))
            if not paths[-1].is_file():
                raise click.UsageError(
                    f"{name!r} is neither a group of rules ({', '.join(GROUPS)}) nor a file"
                )
    if set(names) <= set(GROUPS):
        return RuleSet.for_language(language, names)
    return RuleSet.read(paths, encoding)


def read_corpora(paths: Sequence[str], input_format: str | None, encoding: str | None) -> Iterator[Sentence]:
    for path in paths or [STANDARD_INPUT]:
        with Progress.of_file(path) as progress:
            lines = progress.track(read_lines(path, encoding))
            yield from parse_corpus(lines, display_name(path), input_format or format_of(path))


def describe_removal(removal: Removal, sentence: Sentence) -> str:
    """The rule, the word in brackets between its neighbours, and the readings; between tabs."""
    at, words = removal.token, sentence.words
    before, after = words[max(at - 3, 0) : at], words[at + 1 : at + 4]
    context = " ".join([*(w.form for w in before), f"[{words[at].form}]", *(w.form for w in after)])
    readings = " ".join(f"{reading.lemma}/{reading.tag}" for reading in removal.readings)
    return f"{removal.rule}\t{context}\t{readings}"
