"""Read files of transfer rules."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from cz_sk_transfer.rules import actions
from cz_sk_transfer.rules.actions import Action, Items
from cz_sk_transfer.rules.compiler import MARK, RuleSets
from cz_sk_transfer.rules.conditions import Slot, add_condition, parse_set
from cz_sk_transfer.rules.membership import WordSet
from cz_sk_transfer.rules.patterns import Guard, Item, Pattern
from cz_sk_transfer.rules.places import CROSSING
from cz_sk_transfer.rules.sets import Names, WordParser, leaves
from cz_sk_transfer.words import REVIEWED, Target
from morph import Model
from morph.errors import FormatError, MorphError, Place
from morph.tagger.rules.expressions import KEYWORDS, NAME, Node
from morph.tagger.rules.syntax import statements
from morph.tags import positions
from morph.tags.agreement import CATEGORIES

MAX_ITEMS = 24
POSITIONS = {
    name: getattr(positions, name.upper().replace("-", "_"))
    for name in (*CATEGORIES, "subpos", "possessor-gender", "possessor-number", "tense", "grade", "negation")
}
SIDES = {"before": -1, "after": 1}

_ITEM = re.compile(rf"(_|{NAME})([*+?]?)(?: ([a-z]+)(?: of)? ({NAME}))? ?:(.*)")
_PARTS = {
    "ITEMS": rf"({NAME}(?: {NAME})*?)",
    "CATEGORIES": rf"({NAME}(?: {NAME})*?)",
    "ITEM": f"({NAME})",
    "NAME": f"({NAME})",
    "VALUES": r"(\S{1,15})",
    "WORD": r'("[^"]+"(?::\S{1,15})?|[^\s":]+(?::\S{1,15})?)',
    "SIDE": "(before|after)",
    "OLD": r"/((?:\\.|[^/\\])+)/",
    "NEW": r'"([^"]*)"',
}
USAGES = {
    "if": "if ITEMS [can ]agree in CATEGORIES",
    "unless": "unless ITEMS [can ]agree in CATEGORIES",
    "set": "set VALUES in ITEMS",
    "copy": "copy CATEGORIES from ITEM to ITEMS",
    "replace": "replace ITEMS with WORD",
    "respell": "respell OLD as NEW in ITEMS",
    "keep": "keep [stem of ]ITEMS",
    "insert": "insert WORD SIDE ITEM[ as NAME]",
    "delete": "delete ITEMS",
    "move": "move [subtree of ]ITEMS SIDE ITEM",
    "join": "join ITEMS",
    "govern": "govern ITEMS by ITEM",
    "mark": "mark ITEMS as NAME",
    "doubt": "doubt ITEMS with WORD",
}


@dataclass
class Draft:
    """A rule while it is read, with what only errors and tests need."""

    name: str
    place: Place
    anchor: WordSet = field(default_factory=WordSet)
    pattern: Pattern = field(default_factory=list)
    actions: list[Action] = field(default_factory=list)
    inserts: bool = False
    crosses: bool = False
    items: dict[str, int] = field(default_factory=dict)
    examples: list[tuple[Place, str, list[str]]] = field(default_factory=list)  # a source and its answers


def read_names(paths: Iterable[Path], model: Model, inherited: Names) -> Names:
    """The sets that `let` names in the files, which may also hide inherited ones."""
    reader = Reader(inherited, model)
    for path in paths:
        reader.read(path)
    return reader.names


class Reader:
    def __init__(self, names: Names, model: Model) -> None:
        self.names = dict(names)
        self.rules: dict[str, Draft] = {}
        self._sets = RuleSets(model)
        self._model = model
        self.marks_given: set[str] = set()
        self.marks_used: dict[str, Place] = {}
        self._files: set[Path] = set()
        self.start_anew(None)

    def start_anew(self, encoding: str | None) -> None:
        """Files from here on may hide the names of earlier ones: a new shipped name breaks no user."""
        self._encoding = encoding
        self._defined: set[str] = set()

    def read(self, path: Path) -> None:
        if path.resolve() in self._files:
            return
        self._files.add(path.resolve())
        rules: list[Draft] = []
        rule = None
        for place, line in statements(path, self._encoding):
            try:
                rule = self._statement(line, rule, path, place)
            except MorphError as error:
                raise FormatError(error.cause, error.place or place) from error
            rules += [rule] if rule and rule.place == place else []
        for rule in rules:
            if not rule.actions:
                raise FormatError(f"the rule {rule.name} has no action", rule.place)

    def _statement(self, line: str, rule: Draft | None, path: Path, place: Place) -> Draft | None:
        """Returns the rule that the next line may go on with."""
        keyword, _, rest = line.partition(" ")
        if rule and keyword == "example":
            source, *answers = rest.split(" => ")
            if not answers:
                raise FormatError("expected: example SOURCE => TRANSLATION")
            rule.examples.append((place, source, answers))
        elif rule and keyword in USAGES:
            self._add_action(rule, keyword, line)
        elif keyword == "rule":
            return self._add_rule(rest, place)
        elif keyword == "let":
            self._define(rest)
            return None
        elif keyword == "include":
            if not (path.parent / rest).is_file():
                raise FormatError(f"there is no file {rest!r} to include")
            self.read(path.parent / rest)
            return None
        elif rule and (item := _ITEM.fullmatch(line)):
            self._add_item(rule, item, place)
        else:
            expected = "NAME: CONDITION, an action or an example" if rule else "rule, let or include"
            raise FormatError(f"expected {expected}, found {keyword[:40]!r}")
        return rule

    def _define(self, text: str) -> None:
        found = re.fullmatch(rf"({NAME}) ?=(.*)", text)
        if not found or found[1] in KEYWORDS:
            raise FormatError("expected: let NAME = SET, where the name is in lower case and no keyword")
        if found[1] in self._defined:
            raise FormatError(f"{found[1]!r} is defined already")
        self._defined.add(found[1])
        parser = WordParser(found[2], self.names, None)
        self.names[found[1]] = parser.finished(parser.readings())

    def _add_rule(self, name: str, place: Place) -> Draft:
        if not re.fullmatch(r"[\w-]+", name):
            raise FormatError("expected: rule NAME, with letters, digits and hyphens")
        if name in self.rules:
            raise FormatError(f"there is a rule {name} already, at {self.rules[name].place}")
        return self.rules.setdefault(name, Draft(name, place))

    def _add_item(self, rule: Draft, found: re.Match[str], place: Place) -> None:
        name, repeat, where, origin, text = found.groups()
        if rule.actions or len(rule.pattern) >= MAX_ITEMS:
            raise FormatError(f"a rule has at most {MAX_ITEMS} items, and they come before its actions")

        rule.crosses |= where in CROSSING

        def compile(node: Node) -> WordSet:
            for leaf in leaves(node):
                if leaf.kind == MARK:
                    self.marks_used.setdefault(leaf.text, place)
            return self._sets.of(node)

        if not rule.items:
            if repeat or where:
                raise FormatError("the first item is one word, with no place and no ?, * or +")
            rule.anchor = compile(parse_set(text, self.names))
        elif where:
            slot = Slot(where, _item(rule, origin), repeat, is_named=name != "_")
            add_condition(rule.pattern, slot, text, self.names, compile)
        else:
            words = compile(parse_set(text, self.names))
            rule.pattern.append(Item("next", rule.items[""], words, repeat, is_named=name != "_"))
        if not where:
            rule.items[""] = len(rule.pattern)  # the end of the row
        _name(rule, name, len(rule.pattern))

    def _add_action(self, rule: Draft, keyword: str, line: str) -> None:
        found = re.fullmatch(_expression(USAGES[keyword]), line)
        if not found:
            raise FormatError(f"expected: {USAGES[keyword]}")
        parts, items = found.groups(default=""), partial(_items, rule)
        action: Action
        match keyword:
            case "if" | "unless":
                categories = tuple(sorted(set(_positions(parts[2], CATEGORIES))))
                agree = partial(actions.can_agree, self._model) if parts[1] else actions.agree
                _guard(rule, items(parts[0]), partial(agree, items(parts[0]), categories, keyword == "if"))
                return
            case "set":
                action = partial(actions.set_values, parts[0], items(parts[1]))
            case "copy":
                action = partial(actions.copy, _positions(parts[0]), _item(rule, parts[1]), items(parts[2]))
            case "replace" | "doubt":
                action = partial(getattr(actions, keyword), items(parts[0]), parse_target(parts[1]))
            case "respell":
                action = partial(actions.respell, _respelling(*parts[:2]), parts[1], items(parts[2]))
            case "keep":
                action = partial(actions.keep, items(parts[1]), bool(parts[0]))
            case "insert":
                action = partial(
                    actions.insert, parse_target(parts[0]), SIDES[parts[1]], _item(rule, parts[2])
                )
                inserted = sum(getattr(each, "func", None) is actions.insert for each in rule.actions)
                _name(rule, parts[4] or "_", len(rule.pattern) + inserted + 1)
            case "move":
                if rule.crosses:
                    raise FormatError("a rule that looks into other sentences cannot move a word")
                side, other = SIDES[parts[2]], _item(rule, parts[3])
                action = partial(actions.move, items(parts[1]), bool(parts[0]), side, other)
            case "govern":
                arguments = items(parts[0]), _item(rule, parts[1])
                _guard(rule, (*arguments[0], arguments[1]), partial(actions.can_govern, *arguments))
                action = partial(actions.govern, *arguments)
            case "mark":
                self.marks_given.add(parts[1])
                action = partial(actions.mark, items(parts[0]), parts[1])
            case _:
                action = partial(getattr(actions, keyword), items(parts[0]))
        rule.inserts |= keyword in ("insert", "govern")
        rule.actions.append(action)


def _expression(usage: str) -> str:
    optional = usage.replace("[", "(").replace("]", ")?")
    return re.sub(r"[A-Z]{2,}", lambda found: _PARTS[found[0]], optional)


def _name(rule: Draft, name: str, number: int) -> None:
    if name in KEYWORDS or name in rule.items:
        raise FormatError(f"{name!r} is a keyword or names an item already")
    if name != "_":
        rule.items[name] = number


def _item(rule: Draft, name: str) -> int:
    if name not in rule.items:
        raise FormatError(f"the rule has no item {name!r} above this line")
    return rule.items[name]


def _items(rule: Draft, text: str) -> Items:
    return tuple(_item(rule, name) for name in text.split())


def _guard(rule: Draft, items: Items, guard: Guard) -> None:
    last = max(items) - 1
    if not 0 <= last < len(rule.pattern):
        raise FormatError("this needs two items that were found, not inserted")
    rule.pattern[last].guards += (guard,)


def _positions(text: str, known: dict[str, int] = POSITIONS) -> tuple[int, ...]:
    for name in text.split():
        if name not in known:
            raise FormatError(f"{name!r} is no category here; choose from {', '.join(known)}")
    return tuple(known[name] for name in text.split())


def parse_target(text: str) -> Target:
    """`"fixed text"` or `lemma`, either with changes to the tag after a colon."""
    if text[0] == '"':
        _, words, changes = text.split('"')
        return Target.fixed(words, REVIEWED, changes[1:])
    lemma, _, changes = text.partition(":")
    return Target.lemma(lemma, REVIEWED, changes)


def _respelling(old: str, new: str) -> re.Pattern[str]:
    try:
        expression = re.compile(old)
        expression.sub(new, "")
    except (re.error, IndexError, OverflowError) as error:
        raise FormatError(f"bad regular expression or replacement: {error}") from error
    return expression
