"""Find the faults of a lexicon, all of them and not just the first."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

from morph.errors import FormatError, Place
from morph.grammar import Entry, Table, Word, bare_lemma
from morph.grammar.lexicon import parse_entry
from morph.grammar.sources import NO_WORD
from morph.tags.inventory import fault


def lint(
    records: Iterable[tuple[Place, str]], words_of: Callable[[Entry], list[Word]]
) -> Iterator[FormatError]:
    """Malformed lines, unknown paradigms, duplicates, bad tags, and lemmas missing from their forms."""
    seen: dict[tuple[str, str], Place] = {}
    has_lemma: dict[Table, bool] = {}
    for place, record in records:
        try:
            entry = parse_entry(record, place)
            words = [] if entry.paradigm == NO_WORD else words_of(entry)
        except FormatError as error:
            yield error
            continue
        for word in words:
            table = word.table
            if table not in has_lemma:  # a table's tags are reported once
                has_lemma[table] = any(not c.prefix and c.ending == table.lemma_ending for c in table.cells)
                for tag in sorted({cell.tag for cell in table.cells if fault(cell.tag)})[:1]:
                    yield FormatError(f"bad tag {tag!r}: {fault(tag)}", place)
            if not has_lemma[table]:
                yield FormatError(f"{bare_lemma(entry.lemma)!r} is not among its own forms", place)
            first = seen.setdefault((entry.lemma, str(word.entry)), place)
            if first != place:
                yield FormatError(f"{entry.lemma!r} repeats the entry of {first}", place)
