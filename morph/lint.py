"""Find the faults of a lexicon, all of them and not just the first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from pathlib import Path

from morph.analysis.compounds import parse_heads
from morph.borrowing import BorrowingSources
from morph.compiler.weights import read_counts
from morph.errors import FormatError, Place
from morph.files import read_records
from morph.generation.counting import parse_counting
from morph.image.layout import MAX_LETTERS
from morph.sources import Table, bare_lemma
from morph.sources.language import GENERATED, NO_WORD
from morph.sources.lexicon import parse_entry
from morph.tags.inventory import fault


def lint(sources: BorrowingSources, more_lexicons: Iterable[Path] = ()) -> Iterator[FormatError]:
    """Whatever would stop `compile`, and what is likely a slip."""
    try:
        sources.grammar.check()
        parse_heads(sources.records("*.heads"))
        parse_counting(sources.records("*.counting"))
        read_counts(sources.files("*-frequencies.tsv"))
    except FormatError as error:
        yield error
        return
    files = [*sources.files("*.lex"), *more_lexicons]
    for generated in (False, True):  # a correction may repeat a generated entry
        paths = (path for path in files if (path.parent.name == GENERATED) == generated)
        yield from _faults(
            (record for path in paths for record in read_records(path, sources.encoding)), sources
        )


def _faults(records: Iterable[tuple[Place, str]], sources: BorrowingSources) -> Iterator[FormatError]:
    """Malformed lines, unknown paradigms, duplicates, bad tags, and lemmas missing from their forms."""
    seen: dict[tuple[str, str], Place] = {}
    longest: dict[Table, int] = {}
    has_lemma: dict[Table, bool] = {}
    is_prague = sources.is_lenders_language  # another language may have values of its own in tags
    for place, record in records:
        try:
            entry = parse_entry(record, place)
            words = (
                []
                if entry.paradigm == NO_WORD
                else list(map(sources.grammar.inflect, sources.resolve(entry)))
            )
        except FormatError as error:
            yield error
            continue
        for word in words:
            table = word.table
            if table not in has_lemma:  # a table's tags are reported once
                longest[table] = max(len(cell.prefix + cell.ending) for cell in table.cells)
                has_lemma[table] = any(not c.prefix and c.ending == table.lemma_ending for c in table.cells)
                for tag in sorted({cell.tag for cell in table.cells if is_prague and fault(cell.tag)})[:1]:
                    yield FormatError(f"bad tag {tag!r}: {fault(tag)}", place)
            if len(word.stem) + longest[table] > MAX_LETTERS:
                yield FormatError(f"a word may have at most {MAX_LETTERS} letters", place)
            if not has_lemma[table]:
                yield FormatError(f"{bare_lemma(entry.lemma)!r} is not among its own forms", place)
            first = seen.setdefault((entry.lemma, str(word.entry)), place)
            if first != place:
                yield FormatError(f"{entry.lemma!r} repeats the entry of {first}", place)
