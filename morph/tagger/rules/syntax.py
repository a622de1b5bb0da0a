"""Read rule files."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from morph.errors import FormatError, Place
from morph.files import read_records
from morph.regexes import regex
from morph.tagger.rules.expressions import KEYWORDS, NAME, Node, parse_condition, parse_readings
from morph.tags.agreement import CATEGORIES, MAX_CELLS, count_cells

MAX_ITEMS = 16  # engine.pxd sizes its arrays by this
MAX_GROUPS = 255
PRIORITIES = ("very-safe", "safe", "fallback")

_ITEM = rf"(_|{NAME})([*+?]?)\s*:(.*)"
_LET = rf"({NAME})\s*=(.*)"
_NAMES = rf"({NAME}(?:\s+{NAME})*?)"
_FORMS = {
    "delete": (rf"(.+)\sfrom\s+{_NAMES}", "delete READINGS from ITEMS"),
    "keep": (rf"(.+)\sin\s+{_NAMES}", "keep READINGS in ITEMS"),
    "unify": (rf"{_NAMES}\s+in\s+{_NAMES}(\s+if\s+possible)?", "unify ITEMS in CATEGORIES"),
    "connect": (
        rf"(?:(.+)\sin\s+)?{_NAMES}\s+to\s+({NAME})\s+as\s+([a-zA-Z][\w:]*)\s+(\S+)",
        f"connect [READINGS in] ITEMS to ITEM as RELATION {'|'.join(PRIORITIES)}",
    ),
    "if": (rf"{_NAMES}\s+agree\s+in\s+{_NAMES}", "if ITEMS agree in CATEGORIES"),
    "unless": (rf"{_NAMES}\s+agree\s+in\s+{_NAMES}", "unless ITEMS agree in CATEGORIES"),
}


class Item(NamedTuple):
    """A condition on one token, or on as many as `repeat` allows: "?", "*" or "+"."""

    name: str
    repeat: str
    condition: Node


class Keep(NamedTuple):
    items: tuple[int, ...]
    readings: Node


class Agreement(NamedTuple):
    """A `unify`, an `if` or an `unless`, over some positions of the tag."""

    keyword: str
    items: tuple[int, ...]
    positions: tuple[int, ...]


class Connection(NamedTuple):
    """The tokens of `items` that have one of the `readings` depend on the token of the item `head`."""

    items: tuple[int, ...]
    readings: Node | None
    head: int
    relation: str
    priority: int  # its place in PRIORITIES


class Rule(NamedTuple):
    name: str
    place: Place
    group: int
    items: list[Item]
    guards: list[Agreement]
    actions: list[Keep | Agreement]
    examples: list[tuple[Place, str]]
    connections: list[Connection]


def read_rules(paths: Iterable[str | Path], encoding: str | None = None) -> list[Rule]:
    """The rules of the files. Each file, with those that it includes, is a group; they count from 1."""
    reader = _Reader(encoding)
    for reader.group, path in enumerate(paths, 1):
        if reader.group > MAX_GROUPS:
            raise FormatError(f"{path}: at most {MAX_GROUPS} rule files can be read together")
        reader.read(Path(path))
    for rule in reader.rules.values():
        if not rule.actions and not rule.connections:
            raise FormatError(f"the rule {rule.name} has no delete, keep, unify or connect", rule.place)
        if all(item.repeat for item in rule.items):
            raise FormatError(f"the rule {rule.name} needs an item without ?, * or +", rule.place)
    return list(reader.rules.values())


class _Reader:
    def __init__(self, encoding: str | None) -> None:
        self.encoding = encoding
        self.group = 0
        self.rules: dict[str, Rule] = {}
        self.names: dict[str, Node] = {}
        self.files: set[Path] = set()

    def read(self, path: Path) -> None:
        if path.resolve() in self.files:
            return
        self.files.add(path.resolve())
        rule = None
        for place, line in statements(path, self.encoding):
            keyword, _, rest = line.partition(" ")
            if rule and (item := regex(_ITEM).fullmatch(line)):
                self.add_item(rule, item, place)
            elif rule and keyword in _FORMS:
                self.add_action(rule, keyword, rest, place)
            elif rule and keyword == "example":
                rule.examples.append((place, rest))
            elif keyword == "rule":
                rule = self.add_rule(rest, place)
            elif keyword == "let":
                rule = None
                self.define(rest, place)
            elif keyword == "include":
                rule = None
                if not (path.parent / rest).is_file():
                    raise FormatError(f"there is no file {rest!r} to include", place)
                self.read(path.parent / rest)
            else:
                expected = "NAME: CONDITION, an action or an example" if rule else "rule, let or include"
                raise FormatError(f"expected {expected}, found {keyword[:40]!r}", place)

    def define(self, text: str, place: Place) -> None:
        found = regex(_LET).fullmatch(text)
        if not found or found[1] in KEYWORDS:
            raise FormatError(
                "expected: let NAME = READINGS, where the name is in lower case and no keyword", place
            )
        if found[1] in self.names:
            raise FormatError(f"{found[1]!r} is defined already", place)
        self.names[found[1]] = parse_readings(found[2], self.names, place)

    def add_rule(self, name: str, place: Place) -> Rule:
        if not re.fullmatch(r"[\w-]+", name):
            raise FormatError("expected: rule NAME, with letters, digits and hyphens", place)
        if name in self.rules:
            raise FormatError(f"there is a rule {name} already, at {self.rules[name].place}", place)
        self.rules[name] = Rule(name, place, self.group, [], [], [], [], [])
        return self.rules[name]

    def add_item(self, rule: Rule, found: re.Match[str], place: Place) -> None:
        name, repeat, condition = found.groups()
        if name in KEYWORDS:
            raise FormatError(f"{name!r} is a keyword, and cannot name an item", place)
        if name != "_" and any(item.name == name for item in rule.items):
            raise FormatError(f"the rule has an item {name!r} already", place)
        if len(rule.items) == MAX_ITEMS:
            raise FormatError(f"a rule has at most {MAX_ITEMS} items", place)
        rule.items.append(Item(name, repeat, parse_condition(condition, self.names, place)))

    def add_action(self, rule: Rule, keyword: str, text: str, place: Place) -> None:
        pattern, usage = _FORMS[keyword]
        found = regex(pattern).fullmatch(text)
        if not found:
            raise FormatError(f"expected: {usage}", place)
        if keyword == "connect":
            rule.connections.append(self.connection(rule, found, place))
            return
        if keyword in ("delete", "keep"):
            readings = parse_readings(found[1], self.names, place)
            kept = readings if keyword == "keep" else Node("not", readings)
            rule.actions.append(Keep(_items(rule, found[2], place), kept))
            return
        agreement = Agreement(keyword, _items(rule, found[1], place), _positions(found[2], place))
        (rule.actions if keyword == "unify" else rule.guards).append(agreement)
        if keyword == "unify" and found[3]:
            rule.guards.append(agreement._replace(keyword="if"))

    def connection(self, rule: Rule, found: re.Match[str], place: Place) -> Connection:
        chosen, dependents, head_name, relation, priority = found.groups()
        items, (head,) = _items(rule, dependents, place), _items(rule, head_name, place)
        if priority not in PRIORITIES:
            raise FormatError(f"{priority!r} is no priority; choose from {', '.join(PRIORITIES)}", place)
        if rule.items[head].repeat in ("*", "+"):
            raise FormatError(f"a head is one token, and {head_name!r} may match several", place)
        if head in items:
            raise FormatError(f"{head_name!r} cannot depend on itself", place)
        readings = parse_readings(chosen, self.names, place) if chosen else None
        return Connection(items, readings, head, relation, PRIORITIES.index(priority))


def statements(path: Path, encoding: str | None) -> Iterator[tuple[Place, str]]:
    """The lines, with those joined that end in a backslash."""
    start, words = None, []
    for place, line in read_records(path, encoding):
        start = start or place
        words += line.removesuffix("\\").split()
        if not line.endswith("\\"):
            yield start, " ".join(words)
            start, words = None, []
    if start:
        raise FormatError("the file ends after a backslash", start)


def _items(rule: Rule, text: str, place: Place) -> tuple[int, ...]:
    numbers = {item.name: number for number, item in enumerate(rule.items)}
    for name in text.split():
        if name not in numbers:
            raise FormatError(f"the rule has no item {name!r} above this line", place)
    return tuple(numbers[name] for name in text.split())


def _positions(text: str, place: Place) -> tuple[int, ...]:
    for name in text.split():
        if name not in CATEGORIES:
            raise FormatError(f"{name!r} is no category; choose from {', '.join(CATEGORIES)}", place)
    positions = tuple(sorted({CATEGORIES[name] for name in text.split()}))
    if count_cells(positions) > MAX_CELLS:
        raise FormatError("gender, case and person cannot agree at once; give person its own line", place)
    return positions
