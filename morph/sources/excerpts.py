"""The part of a language's paradigm files that one paradigm needs."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from morph.errors import Place
from morph.sources.paradigm import lineage, options_of
from morph.sources.syntax import Block, Declarations, Include, parse_declarations


def excerpt(records: Sequence[tuple[Place, str]], specs: Iterable[str]) -> str:
    """Each `paradigm+option`, after its ancestors and what they use. Empty if none is declared."""
    declared = parse_declarations(records)
    blocks = [block for spec in specs for block in _blocks(declared, spec)]
    if not blocks:
        return ""
    texts: dict[Place, list[str]] = {}
    for place, line in records:
        if not line[0].isspace():
            body = texts[place] = []
        body.append(line)
    wanted = {block.place for block in blocks}
    used = {
        f"alternation {name}"
        for block in blocks
        for stem in block.stems.values()
        for name in stem.alternations
    }
    used |= {f"prefix {name}" for block in blocks for name in block.settings.get("prefixes", "").split()}
    used.add("spelling")
    wanted |= {place for place, lines in texts.items() if _head(lines) in used}
    letters = {f"class {name}" for place in wanted for name in re.findall(r"<(\w+)>", " ".join(texts[place]))}
    return "\n\n".join(
        "\n".join(lines) for place, lines in texts.items() if place in wanted or _head(lines) in letters
    )


def _blocks(declared: Declarations, spec: str) -> list[Block]:
    name, *chosen = spec.split("+")
    if name not in declared.paradigms or not set(chosen) <= (options := options_of(declared, name)).keys():
        return []
    blocks = [*lineage(declared, name), *(options[option] for option in chosen)]
    included = (step.paradigm for block in blocks for step in block.steps if isinstance(step, Include))
    return blocks + [block for other in included for block in _blocks(declared, other)]


def _head(lines: list[str]) -> str:
    return " ".join(lines[0].split()[:2])
