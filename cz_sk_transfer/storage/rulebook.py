"""The image of a pair's rulebook, which spares each run the parsing of the rules."""

from __future__ import annotations

import json
import re
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

from cz_sk_transfer.rules import actions
from cz_sk_transfer.rules.compiler import RuleSets, SourceSets
from cz_sk_transfer.rules.rulebook import Rule, Rulebook
from cz_sk_transfer.storage.packing import Packed, Packer, Unpacker, pack_target, unpack_target
from cz_sk_transfer.storage.records import Records
from cz_sk_transfer.words import Target
from morph import Model
from morph.errors import Place
from morph.image.container import Container, write_container

KIND = "rulebook"
FORMAT_VERSION = 1


def write_rulebook(book: Rulebook, path: Path) -> None:
    packer = Packer()
    fields = [
        [_pack_rule(rule, packer) for rule in book.rules],
        {mark: [Path(file).name, line] for mark, (file, line) in book.dictionary_marks.items()},
        {name: packer.set(words) for name, words in book.engine_sets.items()},
        [[packer.set(words), changes] for words, changes in book.defaults],
        {clitic: list(map(packer.pattern, patterns)) for clitic, patterns in book.clitic_searches.items()},
        {clitic: pack_target(target) for clitic, target in book.clitic_targets.items()},
    ]
    sections = {"fields": json.dumps(fields).encode(), **Records.pack("sets", packer.set_records)}
    write_container(path, KIND, FORMAT_VERSION, sections)


def open_rulebook(path: Path, source: Model) -> Rulebook:
    container = Container(path, KIND, FORMAT_VERSION)
    rules, marks, engine_sets, defaults, searches, targets = json.loads(container.text("fields"))
    records = Records(container, "sets")
    of_rules, plain = Unpacker(records, RuleSets(source)), Unpacker(records, SourceSets())
    return Rulebook(
        [_unpack_rule(rule, of_rules, source) for rule in rules],
        {mark: Place(*place) for mark, place in marks.items()},
        {name: plain.set(words) for name, words in engine_sets.items()},
        [(plain.set(words), changes) for words, changes in defaults],
        {clitic: list(map(plain.pattern, patterns)) for clitic, patterns in searches.items()},
        {clitic: unpack_target(target) for clitic, target in targets.items()},
    )


def _pack_rule(rule: Rule, packer: Packer) -> Packed:
    guards = [list(map(_pack_call, condition.guards)) for condition in rule.pattern]
    search = [packer.set(rule.anchor), packer.pattern(rule.pattern), guards]
    return [rule.name, *search, list(map(_pack_call, rule.actions)), rule.inserts, rule.crosses]


def _unpack_rule(packed: Packed, unpacker: Unpacker, source: Model) -> Rule:
    name, anchor, items, guards, calls, inserts, crosses = packed
    pattern = unpacker.pattern(items)
    for condition, own in zip(pattern, guards, strict=True):
        condition.guards = tuple(_unpack_call(guard, source) for guard in own)
    own_actions = [_unpack_call(call, source) for call in calls]
    return Rule(name, unpacker.set(anchor), pattern, own_actions, inserts, crosses)


def _pack_call(call: Callable[..., object]) -> Packed:
    """An action or a guard is a function of `actions` with its first arguments."""
    assert isinstance(call, partial)
    return [call.func.__name__, *map(_pack_argument, call.args)]


def _unpack_call(packed: Packed, source: Model) -> Callable[..., Any]:
    return partial(getattr(actions, packed[0]), *[_unpack_argument(each, source) for each in packed[1:]])


def _pack_argument(value: object) -> object:
    match value:
        case Target():
            return {"target": pack_target(value)}
        case re.Pattern():
            return {"expression": value.pattern}
        case Model():
            return {"model": "source"}
    return value


def _unpack_argument(packed: object, source: Model) -> object:
    match packed:
        case list():
            return tuple(packed)
        case {"target": target}:
            return unpack_target(target)
        case {"expression": expression}:
            return re.compile(expression)
        case {"model": _}:
            return source
    return packed
