"""Words of foreign names that only look Czech: Bank of Scotland, The Sun."""

from __future__ import annotations

from collections.abc import Sequence

from cz_sk_transfer.units import GLOSSARY, LEFT, Output, Target, Unit
from morph.tags.positions import CASE


def keep_foreign_names(units: Sequence[Unit]) -> None:
    """A common word stays if it has a capital within a sentence, no accents, and a foreign word beside it.

    So does a finite verb with such a capital, which is a name misread (klávesnice Sunu).
    """
    for index in range(1, len(units)):
        unit = units[index]
        form = unit.source.form
        if form[0].isupper() and unit.source.lemma[0].islower() and form.isascii() and form.istitle():
            follows_word = units[index - 1].source.tag[0] != "Z"
            is_own = unit.first != unit.last or unit.target.origin == GLOSSARY
            is_misread = unit.source.tag[:2] in ("VB", "Ve") and units[index - 1].source.form.islower()
            beside = units[index - 1 : index + 2 : 2]
            if follows_word and not is_own and (is_misread or any(map(_is_foreign, beside))):
                unit.target, unit.output = Target.fixed(form, LEFT), Output(form, unit.source.tag, LEFT)


def _is_foreign(unit: Unit) -> bool:
    reading = unit.source
    is_untranslated = unit.output.origin == LEFT or reading.tag[0] == "R"  # of, de: they govern no case
    return is_untranslated and reading.tag[CASE] in "X-" and not reading.form.isupper()
