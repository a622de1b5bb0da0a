from pathlib import Path

import pytest


def rows(name):
    lines = Path(__file__).with_name(name).read_text(encoding="utf-8").splitlines()
    fields = [line.split("\t") for line in lines if line and not line.startswith("#")]
    return [
        pytest.param(czech, slovak, id=f"{kind}-{number}")
        for number, (kind, czech, *slovak) in enumerate(fields, 1)
    ]


@pytest.mark.parametrize(
    ("czech", "answers"), rows("sentences.tsv") + rows("senses.tsv") + rows("fields.tsv")
)
def test_a_sentence_is_translated(translator, czech, answers):
    assert translator.translate(czech) in answers


@pytest.mark.parametrize(("czech", "answers"), rows("rules.tsv"))
def test_a_rule_applies_to_given_tags(transfer, czech, answers):
    assert transfer(czech) in answers


def test_transfer_gives_slovak_lemmas_and_tags(translator, tagged):
    readings = translator.transfer(tagged("novou/AAFS4 bramboru/NNFS4"))
    assert [(r.form, r.lemma, r.tag[:5]) for r in readings] == [
        ("nový", "nový", "AAIS4"),
        ("zemiak", "zemiak", "NNIS4"),
    ]
