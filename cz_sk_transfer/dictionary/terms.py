"""Read the line of a term, which is typed as ordinary text on both sides."""

from __future__ import annotations

import re
from collections.abc import Sequence

from cz_sk_transfer.dictionary.entries import TagIs, Term
from cz_sk_transfer.dictionary.phrases import Readers
from cz_sk_transfer.words import Government, Target
from morph import FormatError
from morph.tags.positions import CASE, GENDER, NEGATION, NUMBER, is_open

GOVERNED_CASE = re.compile(r"(.*?)(?: \+([1-7]))?", re.DOTALL)


def parse_term(fields: Sequence[str], origin: str, readers: Readers) -> Term:
    """Both sides inflect if they have heads of one part of speech; otherwise both are fixed."""
    if len(fields) != 2 or not all(field.strip("= ") for field in fields):
        raise FormatError("expected a phrase and its translation")
    (source_text, source_case), (target_text, case) = (_split_case(field) for field in fields)
    if bool(source_case) != bool(case):
        raise FormatError("a governed case (+3) is given on both sides or on neither")
    government = (Government("", source_case, "", case),) if case != source_case else ()

    for pos in readers[0].kinds:
        source_side, clitic = readers[0].split_clitic(source_text, pos)
        source = readers[0].read(source_side, pos)
        if source.head is None:
            continue
        target_side, target_clitic = readers[1].split_clitic(target_text, pos)
        parts, head = readers[1].read(target_side, pos)
        if head is not None:
            changes = _changes(source.parts[source.head].tag, parts[head].tag, readers[1].tag_is)
            return Term(*source, Target(parts, head, origin, changes, target_clitic, government), clitic)
    source, target = readers[0].read(source_text), readers[1].read(target_text)
    if not source.parts or not target.parts:
        raise FormatError("expected a phrase and its translation")
    return Term(*source, Target(target.parts, None, origin, government=government))


def _split_case(field: str) -> tuple[str, str]:
    found = GOVERNED_CASE.fullmatch(field.strip())
    assert found
    return found[1], found[2] or ""


def _changes(source: str, target: str, tag_is: TagIs) -> str:
    """The target's head keeps its gender, and what was typed differently on the two sides."""
    kept = [at for at in (NUMBER, NEGATION) if source[at] != target[at] and not is_open(source[at])]
    kept += [GENDER] if tag_is("noun", target) and not is_open(target[CASE]) else []
    return "".join(value if at in kept and not is_open(value) else "." for at, value in enumerate(target))
