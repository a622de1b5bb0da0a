"""Flatten a paradigm, its ancestors and its options into one set of stems and cells."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from graphlib import CycleError, TopologicalSorter

from morph.errors import FormatError
from morph.sources.syntax import BASE, MAIN, Block, Declarations, Fill, Form, Include, Prefix, Remove, Stem
from morph.tags.pattern import Pattern
from morph.tags.positions import LENGTH, overlay


@dataclass(frozen=True, eq=False)
class Paradigm:
    lemma_ending: str
    suffix: str
    shape: re.Pattern[str] | None
    tag: str
    stems: dict[str, Stem]  # each after the stem that it is made from
    cells: dict[str, tuple[Form, ...]]
    prefixes: list[Prefix]
    removed: list[Pattern]

    def fits(self, lemma: str) -> bool:
        """Whether a word of this shape may be given the paradigm without a person's say."""
        has_shape = not self.shape or self.shape.search(lemma)
        return bool(self.cells and lemma.endswith(self.lemma_ending) and has_shape)

    @cached_property
    def layout(self) -> list[tuple[str, str, str]]:
        """Each cell, prefixed ones too: its prefix, its tag, and the cell whose forms it takes."""
        rows = [("", tag, tag) for tag in self.cells]
        for prefix in self.prefixes:
            for letters, tag, plain_tag in rows[:]:
                prefixed = overlay(tag, prefix.changes)
                if prefix.applies_to.matches(tag) and not self._blocks(prefixed, plain_tag):
                    rows.append((prefix.letters + letters, prefixed, plain_tag))
        return rows

    def _blocks(self, prefixed: str, plain_tag: str) -> bool:
        """A cell that is written out (není) or removed takes the place of the regular one."""
        return prefixed in self.cells or any(
            p.matches(prefixed) and not p.matches(plain_tag) for p in self.removed
        )


def lineage(declared: Declarations, name: str) -> list[Block]:
    """A paradigm's ancestors, the eldest first, and the paradigm itself."""
    blocks: list[Block] = []
    names = [name]
    while names:
        block = declared.paradigms.get(names[0])
        if block is None:
            raise FormatError(f"unknown paradigm {names[0]!r}", blocks[0].place if blocks else None)
        if any(block is seen for seen in blocks):
            raise FormatError(f"paradigm {block.name!r} is its own ancestor", block.place)
        blocks.insert(0, block)
        names = block.parents
    return blocks


def options_of(declared: Declarations, name: str) -> dict[str, Block]:
    """The options that a paradigm takes. Of two with one name, that of the nearer ancestor holds."""
    return {
        option.name: option
        for block in lineage(declared, name)
        for option in declared.options
        if block.name in option.parents
    }


def flatten(
    declared: Declarations, spec: str, own_cells: Sequence[Fill | Remove] = (), within: tuple[str, ...] = ()
) -> Paradigm:
    """The paradigm that `hrad+loc-ě` names, with a word's own cells on top."""
    name, *option_names = spec.split("+")
    blocks, options = lineage(declared, name), options_of(declared, name)
    for option in option_names:
        if option not in options:
            raise FormatError(f"paradigm {name!r} has no option {option!r}")
        blocks.append(options[option])
    if spec in within:
        raise FormatError(f"paradigm {spec!r} includes itself", blocks[-1].place)

    settings = {key: value for block in blocks for key, value in block.settings.items()}
    template = settings.get("tag", "-" * LENGTH)
    stems = {MAIN: Stem(BASE, "", ())} | {key: stem for block in blocks for key, stem in block.stems.items()}
    cells: dict[str, tuple[Form, ...]] = {}
    removed = []
    for step in [*(step for block in blocks for step in block.steps), *own_cells]:
        if isinstance(step, Remove):
            removed.append(step.pattern)
            cells = {tag: forms for tag, forms in cells.items() if not step.pattern.matches(tag)}
        elif isinstance(step, Include):
            _include(step, flatten(declared, step.paradigm, within=(*within, spec)), stems, cells)
        else:
            for tag in (overlay(template, changes) for changes in step.tags):
                cells[tag] = (cells.get(tag, ()) if step.adds else ()) + step.forms

    try:
        return Paradigm(
            lemma_ending=settings.get("lemma", ""),
            suffix=settings.get("suffix", ""),
            shape=re.compile(settings["match"]) if "match" in settings else None,
            tag=template,
            stems=_stems_in_use(declared, stems, cells),
            cells=cells,
            prefixes=[_prefix(declared, prefix) for prefix in settings.get("prefixes", "").split()],
            removed=removed,
        )
    except FormatError as error:
        raise FormatError(f"{spec}: {error.cause}", blocks[-1].place) from error


def _include(
    step: Include, other: Paradigm, stems: dict[str, Stem], cells: dict[str, tuple[Form, ...]]
) -> None:
    def renamed(stem: str) -> str:
        return step.stem if stem == BASE else f"{step.stem}.{step.paradigm}.{stem}"

    for name, stem in other.stems.items():
        stems[renamed(name)] = stem._replace(source=renamed(stem.source))
    for tag, forms in other.cells.items():
        cells[overlay(tag, step.changes)] = tuple(
            form._replace(stem=renamed(form.stem or BASE)) for form in forms
        )


def _prefix(declared: Declarations, name: str) -> Prefix:
    if name not in declared.prefixes:
        raise FormatError(f"unknown prefix {name!r}")
    return declared.prefixes[name]


def _stems_in_use(
    declared: Declarations, stems: dict[str, Stem], cells: dict[str, tuple[Form, ...]]
) -> dict[str, Stem]:
    sources: dict[str, list[str]] = {}
    wanted = list(dict.fromkeys(form.stem for forms in cells.values() for form in forms if form.stem))
    for name in wanted:
        if name == BASE or name in sources:
            continue
        if name not in stems:
            raise FormatError(f"unknown stem {name!r}")
        for alternation in stems[name].alternations:
            if alternation not in declared.alternations:
                raise FormatError(f"unknown alternation {alternation!r}")
        sources[name] = [stems[name].source]
        wanted.append(stems[name].source)
    try:
        return {name: stems[name] for name in TopologicalSorter(sources).static_order() if name != BASE}
    except CycleError as error:
        raise FormatError(f"stem {error.args[1][0]!r} is made from itself") from error
