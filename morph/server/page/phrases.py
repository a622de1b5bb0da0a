"""What the page shows of a name or a phrase: its cases."""

from __future__ import annotations

from morph.model import Model
from morph.reading import UNKNOWN, Reading
from morph.server.page.words import check_length
from morph.tags.inventory import inventory
from morph.tags.positions import CASE, NUMBER

LONGEST_PHRASE = 200
CASES = "1234567"


def describe_phrase(model: Model, phrase: str, interface: str, gender: str) -> dict[str, object]:
    """A row for each case: the phrase in its own number, and unless it is a name, in the plural."""
    check_length(phrase, LONGEST_PHRASE)

    def forms(**categories: str) -> list[Reading]:
        categories |= {"gender": gender} if gender else {}
        found = model.inflect(phrase.strip(), preposition="", feminine=False, **categories)
        return [reading for reading in found if reading.source != UNKNOWN]

    heads = forms(case=CASES[0])
    if not heads:
        return {"language": model.language, "rows": []}
    is_name = any(word[:1].isupper() for word in [heads[0].lemma, *phrase.split()[1:]])
    numbers = [{}] if is_name or heads[0].tag[NUMBER] == "P" else [{}, {"number": "P"}]
    rows = [
        (
            inventory()[CASE][case].names[interface],
            [list(dict.fromkeys(r.form for r in forms(case=case, **number))) for number in numbers],
        )
        for case in CASES
    ]
    return {"language": model.language, "rows": rows}
