"""Read a rulebook from the files of a pair, and from a user's."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import Protocol

from cz_sk_transfer.rules.compiler import ENGINE_MARKS, SourceSets
from cz_sk_transfer.rules.conditions import parse_conditions, parse_set
from cz_sk_transfer.rules.patterns import Pattern
from cz_sk_transfer.rules.rulebook import Rule, Rulebook
from cz_sk_transfer.rules.sets import Names
from cz_sk_transfer.rules.syntax import Reader, parse_target, read_names
from morph import Model


class Files(Protocol):
    """A pair, as far as its rules need it."""

    source: Model
    paradigms: Path

    def file(self, name: str) -> Path: ...
    def table(self, name: str, separator: str | None = None) -> list[list[str]]: ...


def shared_names(pair: Files) -> Names:
    """The sets that a pair's rules and its dictionary share."""
    return read_names([pair.paradigms / "sets.rules"], pair.source, {})


def read_rulebook(pair: Files, own: Iterable[Path] = (), encoding: str | None = None) -> Rulebook:
    """A user's rules come first, so that the pair's own fit the rest of the sentence to their changes."""
    names, sets = shared_names(pair), SourceSets()
    reader = Reader(names, pair.source)
    for path in sorted(pair.paradigms.glob("rules/*.rules")):
        reader.read(path)
    shipped = len(reader.rules)
    reader.start_anew(encoding)
    for path in own:
        reader.read(path)
    rules = [
        Rule(r.name, r.anchor, r.pattern, r.actions, r.inserts, r.crosses) for r in reader.rules.values()
    ]
    given = {*ENGINE_MARKS, *reader.marks_given}

    searches: dict[str, list[Pattern]] = {}
    targets = {}
    for language, clitic, *fields in pair.table("clitics", "\t"):
        if language == pair.source.language:
            searches.setdefault(clitic, []).append(parse_conditions(fields, names, sets))
        else:
            targets[clitic] = parse_target(fields[0])
    engine_names = read_names([pair.file("engine.sets")], pair.source, {})
    return Rulebook(
        rules[shipped:] + rules[:shipped],
        {mark: place for mark, place in reader.marks_used.items() if mark.partition(":")[0] not in given},
        {name: sets.of(node) for name, node in engine_names.items()},
        [(sets.of(parse_set(tags, names)), changes) for tags, changes in pair.table("defaults", "\t")],
        searches,
        targets,
    )
