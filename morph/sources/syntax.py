"""Parse paradigm files (*.par) into their declarations."""

from __future__ import annotations

import itertools
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from typing import NamedTuple, TypeVar

from morph.errors import FormatError, Place, TagError
from morph.tags.pattern import HOLE, Pattern, parse_slots
from morph.tags.positions import LENGTH

BASE, MAIN = "base", "main"
FORM = re.compile(r"(?:([\w-]+)\+)?([^+/]*)(?:/(\w))?")
MAX_TAGS_PER_LINE = 1000
Named = TypeVar("Named")


class Form(NamedTuple):
    """An ending on a named stem. With no stem, the ending is the whole word."""

    stem: str | None
    ending: str
    variant: str


class Fill(NamedTuple):
    """Give cells their forms, or add to those that they have."""

    tags: tuple[str, ...]
    forms: tuple[Form, ...]
    adds: bool


class Remove(NamedTuple):
    pattern: Pattern


class Include(NamedTuple):
    """Take another paradigm's cells, built on a stem of this one."""

    paradigm: str
    stem: str
    changes: str


class Stem(NamedTuple):
    """Another stem, with letters added and then alternations applied."""

    source: str
    letters: str
    alternations: tuple[str, ...]


class Prefix(NamedTuple):
    letters: str
    applies_to: Pattern
    changes: str


@dataclass
class Block:
    """A paradigm with its parent, or an option with the paradigms that take it."""

    name: str
    parents: list[str]
    place: Place
    settings: dict[str, str] = field(default_factory=dict)
    stems: dict[str, Stem] = field(default_factory=dict)
    steps: list[Fill | Remove | Include] = field(default_factory=list)


@dataclass
class Declarations:
    paradigms: dict[str, Block] = field(default_factory=dict)
    options: list[Block] = field(default_factory=list)
    alternations: dict[str, list[tuple[re.Pattern[str], str]]] = field(default_factory=dict)
    spelling: dict[tuple[str, str], str] = field(default_factory=dict)
    prefixes: dict[str, Prefix] = field(default_factory=dict)
    attributes: dict[str, list[str]] = field(default_factory=dict)


def parse_tags(text: str) -> tuple[str, ...]:
    """The tags that `...S[36]` stands for, with dots for the positions that it leaves open."""
    slots = parse_slots(text)
    if any(slot.negated and slot != HOLE for slot in slots):
        raise FormatError(f"a cell's tag lists its values; {text!r} has a negated set")
    choices = itertools.product(*(slot.values or "." for slot in slots))
    tags = tuple("".join(tag).ljust(LENGTH, ".") for tag in itertools.islice(choices, MAX_TAGS_PER_LINE + 1))
    if len(tags) > MAX_TAGS_PER_LINE:
        raise FormatError(f"{text!r} stands for more than {MAX_TAGS_PER_LINE} tags")
    return tags


def parse_form(text: str, default_stem: str | None = MAIN) -> Form:
    found = FORM.fullmatch(text)
    if not found:
        raise FormatError(f"bad form {text!r}: expected [STEM+]ENDING[/VARIANT]")
    return Form(found[1] or default_stem, _letters(found[2]), found[3] or "")


def parse_declarations(records: Iterable[tuple[Place, str]]) -> Declarations:
    parser = _Parser()
    for place, record in records:
        try:
            parser.read(record, place)
        except (FormatError, TagError) as error:
            raise FormatError(error.cause, place) from error
    return parser.declared


def _letters(text: str) -> str:
    return "" if text == "-" else text


def _one_tag(text: str) -> str:
    tags = parse_tags(text)
    if len(tags) > 1:
        raise FormatError(f"expected one tag, and {text!r} stands for several")
    return tags[0]


def _declare(known: dict[str, Named], name: str, value: Named) -> Named:
    if name in known:
        raise FormatError(f"{name!r} is declared twice")
    known[name] = value
    return value


class _Parser:
    """A line at the margin declares something; the indented lines below it are its body."""

    def __init__(self) -> None:
        self.declared = Declarations()
        self._classes: dict[str, str] = {}
        self._read_body: Callable[[list[str]], None] | None = None

    def read(self, record: str, place: Place) -> None:
        if not record[:1].isspace():
            self._read_body = self._read_head(record.split(), place)
        elif self._read_body:
            self._read_body(record.split())
        else:
            raise FormatError("an indented line belongs to a paradigm, option, alternation or spelling")

    def _read_head(self, words: list[str], place: Place) -> Callable[[list[str]], None] | None:
        declared = self.declared
        match words:
            case ["paradigm", name] | ["paradigm", name, ":", _]:
                block = _declare(declared.paradigms, name, Block(name, words[3:], place))
                return lambda body: self._read_statement(block, body)
            case ["option", name, ":", _, *_]:
                declared.options.append(block := Block(name, words[3:], place))
                return lambda body: self._read_statement(block, body)
            case ["alternation", name]:
                rules = _declare(declared.alternations, name, [])
                return lambda body: rules.append(self._rewrite(body))
            case ["spelling"]:
                return self._read_joint
            case ["class", name, "=", _, *_]:
                _declare(self._classes, name, f"(?:{'|'.join(map(re.escape, words[3:]))})")
            case ["prefix", name, pattern, ">", changes]:
                _declare(declared.prefixes, name, Prefix(name, Pattern(pattern), _one_tag(changes)))
            case ["attribute", name, *values]:
                _declare(declared.attributes, name, values)
            case _:
                raise FormatError(f"not a declaration: {' '.join(words)!r}")
        return None

    def _read_statement(self, block: Block, words: list[str]) -> None:
        match words:
            case ["lemma" | "suffix" as key, value]:
                block.settings[key] = _letters(value)
            case ["prefixes", _, *_]:
                block.settings["prefixes"] = _letters(" ".join(words[1:]))
            case ["tag", tag]:
                block.settings["tag"] = _one_tag(tag).replace(".", "-")
            case ["match", expression]:
                block.settings["match"] = self._regex(expression).pattern
            case ["stem", name, "=", start, *alternations] if name != BASE:
                source, _, letters = start.partition("+")
                block.stems[name] = Stem(source, letters, tuple(alternations))
            case ["include", paradigm, stem] | ["include", paradigm, stem, _]:
                block.steps.append(Include(paradigm, stem, _one_tag("".join(words[3:]))))
            case [word, *_] if word[0].islower() or len(words) == 1:
                raise FormatError(f"not a statement of a paradigm: {' '.join(words)!r}")
            case [pattern, "none"]:
                block.steps.append(Remove(Pattern(pattern)))
            case [tags, "+=", *forms]:
                block.steps.append(Fill(parse_tags(tags), tuple(map(parse_form, forms)), adds=True))
            case [tags, *forms]:
                block.steps.append(Fill(parse_tags(tags), tuple(map(parse_form, forms)), adds=False))

    def _read_joint(self, words: list[str]) -> None:
        match words:
            case [joint, ">", letters] if len(joint) == 3 and joint[1] == "+":
                self.declared.spelling[joint[0], joint[2]] = letters
            case _:
                raise FormatError("expected a spelling rule such as 'ň+ě > ně'")

    def _rewrite(self, words: list[str]) -> tuple[re.Pattern[str], str]:
        if len(words) != 3 or words[1] != ">":
            raise FormatError("expected an alternation rule such as 'k > c'")
        expression, replacement = self._regex(words[0]), _letters(words[2])
        try:
            expression.sub(replacement, "")
        except (re.error, IndexError) as error:
            raise FormatError(f"bad replacement {replacement!r}: {error}") from error
        return expression, replacement

    def _regex(self, text: str) -> re.Pattern[str]:
        """An expression for the end of a word, where <NAME> is a class of letters."""

        def expand(found: re.Match[str]) -> str:
            if found[1] not in self._classes:
                raise FormatError(f"unknown class {found[0]}; a class is declared before its use")
            return self._classes[found[1]]

        try:
            return re.compile("(?:" + re.sub(r"<(\w+)>", expand, text) + ")$")
        except (re.error, OverflowError) as error:
            raise FormatError(f"bad expression {text!r}: {error}") from error
