"""The project's labelled text, and what the default tagger has learnt from it."""

from pathlib import Path

import pytest

import morph
from scripts.library.tagging.labelled import Label, own_files, read_labels

KINDS = [labels for _, labels in read_labels(Path(__file__).with_name("kinds.txt"))]


def forms(labels):
    return [label.form for label in labels]


@pytest.mark.parametrize("labels", KINDS, ids=lambda labels: " ".join(forms(labels)))
def test_the_default_knows_the_kind(cs, labels):
    pairs = zip(labels, cs.tag_words(forms(labels)), strict=True)
    assert [
        f"{token.form}/{token.lemma}:{token.tag}" for label, token in pairs if not label.select([token])
    ] == []


def test_no_sentence_of_the_kinds_is_learnt_from():
    learnt = {tuple(forms(labels)) for path in own_files("cs") for _, labels in read_labels(path)}
    assert not learnt & {tuple(forms(labels)) for labels in KINDS}


@pytest.mark.parametrize("language", ["cs", "sk"])
def test_nearly_every_label_fits_a_reading(language):
    """A change of the lexicon may cost a few, which training then passes over."""
    analyze = morph.load(language).analyze
    labels = [x for path in own_files(language) for _, line in read_labels(path) for x in line if x.pattern]
    lost = [str(label) for label in labels if not label.select(analyze(label.form))]
    assert len(lost) < len(labels) / 100, lost


@pytest.mark.parametrize(
    ("text", "parts"),
    [
        ("ženu/hnát:VB", ("ženu", "hnát", "VB")),
        ("školy/....2", ("školy", "", "....2")),
        ("jak/J,", ("jak", "", "J,")),
        ("/", ("/", "", "")),
        ("km/h", ("km/h", "", "")),
    ],
)
def test_a_label_reads_as_it_is_written(text, parts):
    assert Label.parse(text) == parts
    assert str(Label(*parts)) == text
