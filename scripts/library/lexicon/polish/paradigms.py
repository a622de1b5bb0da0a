"""Write tables of endings as short paradigms: shared parts on stems, and what differs from a parent."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Mapping
from os.path import commonprefix
from typing import NamedTuple

from morph.sources import Grammar
from morph.tags.positions import CASE, GENDER
from scripts.library.lexicon.polish.sgjp import Cells, Lexeme

MOST_PARENTS = 40


class Endings(NamedTuple):
    lemma: str
    cells: Cells


class Layout(NamedTuple):
    stems: dict[str, str]  # the letters that each included part adds to the base
    cells: dict[str, str]


def endings_of(lexeme: Lexeme) -> Endings:
    forms = {form.partition("/")[0] for _, forms in lexeme.cells for form in forms}
    cut = len(commonprefix([lexeme.lemma, *forms]))
    cells = tuple((tag, tuple(form[cut:] for form in forms)) for tag, forms in lexeme.cells)
    return Endings(lexeme.lemma[cut:], cells)


def paradigm_lines(tables: Mapping[Endings, str], parts: Grammar) -> Iterator[str]:
    """The named tables, which come commonest first, since a parent precedes its children."""
    known = {
        name: {tag: forms[0].ending for tag, forms in parts.paradigm(name).cells.items()}
        for name in parts.declared.paradigms
    }
    families: dict[tuple[object, ...], list[tuple[str, Layout]]] = defaultdict(list)
    for endings, name in tables.items():
        layout = _layout(endings.cells, known)
        prefixes = _prefixes(name, endings.cells)
        family = families[(*layout.stems, *layout.cells, prefixes)]
        tag = _shared_tag([tag for tag, _ in endings.cells])
        if family:
            parent, layout_left = min(
                ((parent, _difference(layout, other)) for parent, other in family[:MOST_PARENTS]),
                key=lambda found: len(found[1].stems) + len(set(found[1].cells.values())),
            )
            yield f"\nparadigm {name} : {parent}"
        else:
            layout_left = layout
            yield f"\nparadigm {name}\n  tag {tag.replace('.', '-').rstrip('-').replace('?', '[?]')}"
            yield from [f"  prefixes {prefixes}"] * bool(prefixes)
            yield from (f"  include {part} {part}" for part in layout.stems)
        yield f"  lemma {endings.lemma or '-'}"
        for part, letters in layout_left.stems.items():
            yield f"  stem {part} = base{'+' * bool(letters)}{letters}"
        yield from _cell_lines(layout_left.cells, tag)
        family.append((name, layout))


def _layout(cells: Cells, parts: Mapping[str, Mapping[str, str]]) -> Layout:
    left = {
        tag: " ".join(form if form[:1].strip("/") else f"-{form}" for form in forms) for tag, forms in cells
    }
    plain = {tag: forms[0] for tag, forms in cells if len(forms) == 1 and "/" not in forms[0]}
    stems = {}
    for name, part in parts.items():
        first, ending = next(iter(part.items()))
        stem = plain.get(first, "").removesuffix(ending)
        if all(tag in left and plain.get(tag) == stem + ending for tag, ending in part.items()):
            stems[name] = stem
            left = {tag: forms for tag, forms in left.items() if tag not in part}
    return Layout(stems, left)


def _prefixes(name: str, cells: Cells) -> str:
    takes_nie = cells[0][0][0] == "A" and not name.startswith("nie")
    takes_naj = any(tag[9] == "2" for tag, _ in cells)
    return " ".join(["nie"] * takes_nie + ["naj"] * takes_naj)


def _difference(child: Layout, parent: Layout) -> Layout:
    return Layout(
        {part: stem for part, stem in child.stems.items() if parent.stems[part] != stem},
        {tag: forms for tag, forms in child.cells.items() if parent.cells[tag] != forms},
    )


def _shared_tag(tags: list[str]) -> str:
    return "".join(values[0] if len(set(values)) == 1 else "." for values in zip(*tags, strict=True))


def _cell_lines(cells: Mapping[str, str], shared: str) -> Iterator[str]:
    """Cells that differ only in case, and then only in gender, share a line."""
    rows = [
        (
            tuple(
                "." if value == "-" or common != "." else value
                for value, common in zip(tag, shared, strict=True)
            ),
            forms,
        )
        for tag, forms in cells.items()
    ]
    for position in (CASE, GENDER):
        merged: dict[tuple[tuple[str, ...], tuple[str, ...], str], str] = defaultdict(str)
        for slots, forms in rows:
            merged[slots[:position], slots[position + 1 :], forms] += slots[position]
        rows = [((*before, values, *after), forms) for (before, after, forms), values in merged.items()]
    for slots, forms in rows:
        pattern = "".join(f"[{slot}]" if len(slot) > 1 or slot == "?" else slot for slot in slots)
        yield f"  {pattern.rstrip('.') or '.'} {forms}"
