"""morph eval, morph check."""

from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Sequence
from typing import Any

import click

from morph.cli.common import encoding_option, language_option, lexicon_option
from morph.cli.tagger_options import (
    corpus_option,
    describe_removal,
    load_rules,
    parser_option,
    read_corpora,
    rules_option,
    tagger_option,
)
from morph.cli.tree_measure import TreeMeasure
from morph.corpus import Sentence, read_corpus
from morph.errors import FormatError
from morph.model import load
from morph.parser.loading import load_parser, shipped_path
from morph.reading import Reading
from morph.tagger import load_tagger
from morph.tagger.evaluation import Evaluation
from morph.tags.positions import LENGTH, UNKNOWN_TAG

POSITIONS = (
    "pos", "subpos", "gender", "number", "case", "possessor-gender", "possessor-number", "person", "tense",
    "grade", "negation", "voice",
)  # fmt: skip


def _position(_context: click.Context, _option: click.Parameter, value: str | None) -> int | None:
    if value is None:
        return None
    if value in POSITIONS:
        return POSITIONS.index(value)
    if value.isdecimal() and 1 <= int(value) <= LENGTH:
        return int(value) - 1
    raise click.BadParameter(f"give a number from 1 to {LENGTH}, or one of {', '.join(POSITIONS)}")


@click.command("eval")
@click.argument("corpora", nargs=-1)
@language_option
@lexicon_option
@tagger_option
@parser_option
@rules_option("all three groups, in combinations only")
@click.option(
    "--predicted", metavar="FILE", help="Score this tagging of the same tokens, instead of a tagger."
)
@click.option(
    "--confusion",
    metavar="POSITION",
    callback=_position,
    help="Add the matrix of a position, such as case or 5.",
)
@corpus_option
@click.option("--output", type=click.Choice(["text", "jsonl"]), default="text", show_default=True)
@encoding_option
def evaluate(
    corpora: tuple[str, ...],
    language: str,
    lexicons: tuple[str, ...],
    tagger: str | None,
    parser: str | None,
    rule_names: tuple[str, ...] | None,
    predicted: str | None,
    confusion: int | None,
    input_format: str | None,
    output: str,
    encoding: str | None,
) -> None:
    """Measure a tagger against tagged corpora: accuracy, each stage, and errors by position.

    With --rules, each group is also measured as a stage of its own, on top of those before it.
    Where the corpus has trees, the parser is measured too, and rules by their priority.

    \b
    Examples:
      morph eval --confusion case gold.conllu
      morph eval --tagger serial --rules safe,phrasemes gold.csts
      morph eval --parser rules gold.conllu
      morph eval --predicted other.vert gold.vert
    """
    evaluation, trees = Evaluation(), TreeMeasure(is_required=parser is not None)
    gold = read_corpora(corpora, input_format, encoding)
    if predicted:
        if tagger or rule_names or parser:
            raise click.UsageError("--predicted goes with neither --tagger nor --rules nor --parser")
        _compare(evaluation, trees, gold, read_corpus(predicted, None, encoding), predicted)
    else:
        model = load(language, lexicon=lexicons, encoding=encoding)
        names = rule_names or ()
        stages = {
            f"+ {name}": load_rules(model.language, names[:end], encoding)
            for end, name in enumerate(names, 1)
        }
        chooser = load_tagger(model, tagger, rules=stages[f"+ {names[-1]}"] if names else None)
        if parser or shipped_path(model.language).is_file():
            trees.parser = load_parser(model.language, parser, encoding)
        for sentence in gold:
            evaluation.run(chooser, sentence, stages)
            trees.run(chooser, sentence)
    figures = evaluation.figures() | trees.figures()
    if confusion is not None:
        figures["confusion"] = evaluation.confusion(confusion)
    click.echo(
        json.dumps(figures, ensure_ascii=False) if output == "jsonl" else "\n\n".join(_report(figures))
    )


def _compare(
    evaluation: Evaluation,
    trees: TreeMeasure,
    gold: Iterable[Sentence],
    predicted: Iterable[Sentence],
    name: str,
) -> None:
    """The two may split sentences differently, but not tokens."""
    words = (pair for sentence in predicted for pair in trees.with_edges(sentence))
    for sentence in gold:
        lattice, edges = [], []
        for wanted in sentence.words:
            word, edge = next(words, (None, None))
            if word is None:
                raise FormatError(f"{name} ends before this token", wanted.place)
            if word.form != wanted.form:
                raise FormatError(f"{word.form!r} here, and {wanted.form!r} at {wanted.place}", word.place)
            lattice.append(word.readings or [Reading(word.form, word.form, UNKNOWN_TAG)])
            edges.append(edge)
        evaluation.add(sentence, [("predicted", lattice)])
        trees.compare(edges, sentence)
    if surplus := next(words, None):
        raise FormatError("the tagged corpus ends before this token", surplus[0].place)


def _report(figures: dict[str, Any]) -> Iterator[str]:
    measures = ("tokens", "tag", "lemma")
    kinds = {"all": figures, "unknown": figures["unknown"]}
    yield _table(("words", *measures), [(name, *map(kind.get, measures)) for name, kind in kinds.items()])
    relations = figures["relations"]
    yield _table(
        ("across variants", "compatible", *relations), [("tag", figures["compatible"], *relations.values())]
    )
    yield _table(
        ("stage", "precision", "recall", "F", "readings/token", "unambiguous"),
        [(name, *stage.values()) for name, stage in figures["stages"].items()],
    )
    if errors := figures["errors"]:
        yield _table(("position", "errors"), [(f"{at} {POSITIONS[at - 1]}", errors[at]) for at in errors])
    if matrix := figures.get("confusion"):
        chosen = sorted({value for row in matrix.values() for value in row})
        rows = [(value, *(row.get(each, 0) for each in chosen)) for value, row in matrix.items()]
        yield _table(("corpus \\ chosen", *chosen), rows)
    if trees := figures.get("trees"):
        yield from _report_trees(trees)


def _report_trees(trees: dict[str, Any]) -> Iterator[str]:
    measures = ("tokens", "coverage", "uas", "las")
    parts = {"trees": {"all": trees}, "priority": trees.get("priorities"), "relation": trees["relations"]}
    for title, rows in parts.items():
        if rows:
            header = (title, "tokens", "attached", "UAS", "LAS")
            yield _table(header, [(name or "-", *map(row.get, measures)) for name, row in rows.items()])


def _table(header: Sequence[str], rows: Iterable[Sequence[Any]]) -> str:
    cells = [header, *([_cell(value) for value in row] for row in rows)]
    first, *widths = (max(map(len, column)) for column in zip(*cells, strict=True))
    return "\n".join("  ".join([row[0].ljust(first), *map(str.rjust, row[1:], widths)]) for row in cells)


def _cell(value: object) -> str:
    return "-" if value is None else f"{value:.2f}" if isinstance(value, float) else str(value)


@click.command()
@click.argument("corpora", nargs=-1)
@language_option
@rules_option("safe")
@corpus_option
@encoding_option
def check(
    corpora: tuple[str, ...],
    language: str,
    rule_names: tuple[str, ...] | None,
    input_format: str | None,
    encoding: str | None,
) -> None:
    """List the words of a tagged corpus whose tag the rules reject: place, rule, context and reading.

    Nothing is repaired, since the error may be in a neighbour, or in the rule.

    \b
    Examples:
      morph check corpus.conllu
      morph tag novel.txt | morph check --rules safe,phrasemes,heuristic
    """
    model = load(language)
    rules = load_rules(model.language, rule_names or ("safe",), encoding)
    tagged = rejected = 0
    for sentence in read_corpora(corpora, input_format, encoding):
        known = [[r for r in word.readings[:1] if len(r.tag) == LENGTH] for word in sentence.words]
        tagged += sum(map(len, known))
        # A word without a tag, such as a multiword token of CoNLL-U, takes the analyzer's best.
        readings = [(own or model.analyze(form))[0] for own, form in zip(known, sentence.forms, strict=True)]
        for removal in rules.check(readings):
            if known[removal.token]:
                rejected += 1
                click.echo(f"{sentence.words[removal.token].place}\t{describe_removal(removal, sentence)}")
    if not tagged:
        raise FormatError("no word of the corpus has a Prague tag")
    click.echo(f"{rejected:,} objections in {tagged:,} tagged words.", err=True)
