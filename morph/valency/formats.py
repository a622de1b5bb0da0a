"""Write entries as Brief lines, in the verbose form, or as JSON."""

from __future__ import annotations

import json
from collections.abc import Callable, Iterable

from morph.errors import FormatError
from morph.valency.brief import Entry
from morph.valency.derivation import Word
from morph.valency.frames import NOMINAL, Frame, Slot, format_frame
from morph.valency.tables import valency_table
from morph.valency.verbs import Verb

VERBOSE_WORDS = "verbose.tsv"


def format_entries(entries: Iterable[Entry], output: str = "brief") -> str:
    """The entries as `brief`, `verbose`, `json` or `jsonl` text."""
    if output not in WRITERS:
        raise FormatError(f"the format is one of {', '.join(WRITERS)}, not {output!r}")
    return WRITERS[output](entries)


def as_dict(entry: Entry) -> dict[str, object]:
    """The entry as the JSON formats have it."""
    record: dict[str, object] = {"lemma": entry.lemma, "reflexive": entry.reflexive}
    if isinstance(entry, Word):
        record |= {"kind": entry.kind, "verbs": [_verb_record(verb) for verb in entry.verbs]}
    return record | {"frames": [_frame_record(frame) for frame in entry.frames]}


def verbose_lines(entry: Entry) -> list[str]:
    return [f"= {_verbose_frame(frame)}" for frame in entry.frames]


def _verb_record(verb: Verb) -> dict[str, object]:
    names = ("lemma", "reflexive", "aspect", "pattern", "exception", "guessed_from")
    return {name: getattr(verb, name) for name in names}


def _frame_record(frame: Frame) -> dict[str, object]:
    slots = [slot._asdict() for slot in frame]
    return {"brief": format_frame(frame), "verbose": _verbose_frame(frame), "slots": slots}


def _verbose_frame(frame: Frame) -> str:
    return " & ".join(map(_verbose_slot, frame)) or " ".join(valency_table(VERBOSE_WORDS)["empty"])


def _verbose_slot(slot: Slot) -> str:
    nominal = NOMINAL.fullmatch(slot.text)
    if nominal is None or nominal["more"]:
        return slot.text
    words = valency_table(VERBOSE_WORDS)
    questions = zip("PT", words[f"c{slot.case}"], strict=True)
    asked = [question for animacy, question in questions if animacy in (slot.animacy or "PT")]
    preposition = words.get(f"{slot.preposition}+{asked[0]}", [slot.preposition]) if slot.preposition else []
    return " ".join([*preposition, "|".join(asked)])


def _lines(lines: Iterable[object]) -> str:
    return "".join(f"{line}\n" for line in lines)


def _json(entry: Entry) -> str:
    return json.dumps(as_dict(entry), ensure_ascii=False)


WRITERS: dict[str, Callable[[Iterable[Entry]], str]] = {
    "brief": lambda entries: _lines(entry for entry in entries if entry.frames),
    "verbose": lambda entries: _lines(line for e in entries for line in (e.headword, *verbose_lines(e))),
    "json": lambda entries: "[\n" + ",\n".join(map(_json, entries)) + "\n]\n",
    "jsonl": lambda entries: _lines(map(_json, entries)),
}
