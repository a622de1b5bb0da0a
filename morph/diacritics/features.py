"""What speaks for or against a spelling: the tagger's choice, its frequency, and the words around it."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import lru_cache

from morph.diacritics.spellings import Choices, Spelling
from morph.image.morphology import without_diacritics
from morph.reading import LEXICON, Reading
from morph.tags.positions import CASE, GENDER, NUMBER, PERSON, POS, SUBPOS, members

REACH = 5  # words on each side
PLAUSIBLE = 5.0  # the cost above a spelling's best reading up to which others count
EDGE = Reading("<>", "<>", "Z#-------------")


class Context:
    """A sentence as the tagger read it. Left of the word at hand, the chosen spellings replace its own."""

    def __init__(self, typed: Sequence[str], choices: Sequence[Choices], tagged: Sequence[Reading]) -> None:
        edge = [EDGE] * REACH
        self._typed = typed
        self._choices = choices
        self._tagged = [*edge, *tagged, *edge]
        self._plain = [without_diacritics(reading.form).lower() for reading in self._tagged]

    def settle(self, at: int, spelling: Spelling) -> None:
        if self._tagged[at + REACH].form != spelling.form:
            self._tagged[at + REACH] = spelling.readings[0]

    def features(self, at: int) -> Iterator[list[str]]:
        """Those of each spelling of a word."""
        spellings, typed = self._choices[at].spellings, self._typed[at]
        following = self._choices[at + 1].readings if at + 1 < len(self._choices) else [EDGE]
        shape = "u" if typed.isupper() else "s" if typed.islower() else "C" if at else "I"
        at += REACH
        plain, tagged = self._plain, self._tagged
        before, chosen, after = tagged[at - 1 : at + 2]
        near = [
            f"a{before.form.lower()}",
            f"b{plain[at + 1]}",
            f"c{_brief(before)}",
            f"d{_brief(after)}",
            f"e{self._verb(range(at - 1, at - REACH - 1, -1))}",
            f"f{self._verb(range(at + 1, at + REACH + 1))}",
            f"g{shape}",
        ]
        far = [
            f"h{before.form.lower()[-2:]}",
            f"i{plain[at + 1][-2:]}",
            f"j{_brief(tagged[at - 2])}{_brief(before)}",
            f"k{after.tag[:2]}{tagged[at + 2].tag[:2]}",
            f"l{before.tag[:2]}{after.tag[:2]}",
            f"m{plain[at - 2]}",
            f"n{before.lemma}",
            f"o{near[4][:3]}{near[5][:3]}{after.tag[POS]}",
        ]
        topic = [f"p{word[:5]}" for word in plain[at - 3 : at] + plain[at + 1 : at + 4] if len(word) > 3]
        cheapest = min(spelling.readings[0].weight for spelling in spellings)
        commonest = max(spelling.frequency for spelling in spellings)
        rivals = "".join(sorted({_kind(spelling) for spelling in spellings}))
        for spelling in spellings:
            form, best, kind = spelling.form.lower(), spelling.readings[0], _kind(spelling)
            is_chosen = spelling.form == chosen.form
            cost, rarity = min(int(best.weight - cheapest), 12), commonest - spelling.frequency
            cells = _cells_of(spelling.readings)
            left, right = bool(cells & _cells(before.tag)), bool(cells & _cells_of(following))
            origin = f"{spelling.origin}{shape}{form.isascii()}"
            yield [
                f"0{form}",
                f"1{is_chosen}{rivals}{kind}",
                f"2{is_chosen}{_brief(chosen)}",
                f"3{is_chosen}{rarity}",
                f"4{cost}",
                f"5{rarity} {commonest // 3}",
                f"6{origin}{best.lemma.islower()}{int(best.weight) // 3}",
                f"7{origin}{before.form.istitle()}{after.form.istitle()}",
                f"8{origin}{form[-3:]}",
                f"9{kind}{left}{before.tag[:2]}",
                f"A{kind}{right}{after.tag[:2]}",
                f"B{kind}{left}{right}{before.tag[POS]}{after.tag[POS]}",
                f"C{best.lemma}",
                f"D{is_chosen}",
                *(f"E{kind}{clue}" for clue in near + far),
                *(f"F{form} {clue}" for clue in near),
                *(f"G{best.lemma} {clue}" for clue in topic),
            ]

    def _verb(self, places: range) -> str:
        """The nearest verb of the clause in one direction."""
        for at in places:
            reading = self._tagged[at]
            if reading.tag[POS] == "V":
                tag = reading.tag
                return tag[SUBPOS] + str(int(reading.lemma[:1] == "b")) + tag[NUMBER] + tag[PERSON]
            if reading.tag[POS] == "Z":
                return reading.form
        return ""


def _brief(reading: Reading) -> str:
    return reading.tag[:2] + reading.tag[NUMBER : CASE + 1]


def _kind(spelling: Spelling) -> str:
    """What spellings share that differ from their rivals in the same way, as dolarů and bodů do."""
    best = spelling.readings[0]
    return (best.tag[:2] if best.source == LEXICON else "?") + spelling.form[-1].lower()


def _cells_of(readings: list[Reading]) -> int:
    cells = 0
    for reading in readings:
        if reading.weight <= readings[0].weight + PLAUSIBLE:
            cells |= _cells(reading.tag)
    return cells


@lru_cache(maxsize=1 << 13)
def _cells(tag: str) -> int:
    """A bit for each gender, number and case in which a word with this tag can agree."""
    genders, numbers, cases = (members(at, tag[at].replace("-", "X")) for at in (GENDER, NUMBER, CASE))
    if tag[POS] == "V":
        cases = "1"
    elif tag[CASE] == "-":
        return 0
    every = [(g, n, c) for g in "MIFN" for n in "SP" for c in "1234567"]
    return sum(
        1 << bit for bit, (g, n, c) in enumerate(every) if g in genders and n in numbers and c in cases
    )
