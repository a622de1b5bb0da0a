"""Runs the tables in cs/ and sk/.

= houska              starts a lemma
NNFS3  housce         a pattern, and exactly the forms generated for it, best first
!  houske             forms that must not analyze to the lemma
"""

from pathlib import Path

import pytest

import morph
from morph.files import read_records
from morph.lemmas import bare_lemma


def tables():
    found = []
    for path in sorted(Path(__file__).parent.glob("*/*.txt")):
        for _, record in read_records(path):
            key, *forms = record.split()
            if key == "=":
                rows = []
                found.append(
                    pytest.param(path.parent.name, forms[0], rows, id=f"{path.parent.name}-{forms[0]}")
                )
            else:
                rows.append((key, forms))
    return found


@pytest.mark.parametrize(("language", "lemma", "rows"), tables())
def test_table(language, lemma, rows):
    model = morph.load(language)
    expected = [(pattern, forms) for pattern, forms in rows if pattern != "!"]
    generated = [(p, list(dict.fromkeys(r.form for r in model.generate(lemma, p)))) for p, _ in expected]
    assert generated == expected

    forbidden = [form for key, forms in rows if key == "!" for form in forms]
    readings = [reading for form in forbidden for reading in model.analyze(form, guess=False)]
    assert [r.form for r in readings if lemma in (r.lemma, bare_lemma(r.lemma))] == []
