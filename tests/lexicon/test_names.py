import pytest

import morph


@pytest.mark.parametrize(
    ("language", "lemma", "kind"),
    [
        ("cs", "Jana", "first"),
        ("cs", "Svoboda", "surname"),
        ("cs", "Písek", "place"),
        ("cs", "Černá", "surname"),
        ("cs", "Černá", "place"),
        ("sk", "Katarína", "first"),
        ("sk", "Takáč", "surname"),
        ("sk", "Svit", "place"),
    ],
)
def test_an_entry_tells_the_kind_of_a_name(language, lemma, kind):
    kinds = {
        each for entry in morph.load(language).entries(lemma) for each in (entry.get("name") or "").split(",")
    }
    assert kind in kinds
