"""Files that a release wrote. They are never made again: a new format version adds a file."""

from pathlib import Path

import morph

FOLDER = Path(__file__).parent


def test_model_version_1():
    polish = morph.load(FOLDER / "model-1.morph")
    assert [(r.lemma, r.tag) for r in polish.analyze("Nóg")] == [("noga", "NNFP2-----A----")]
    assert [r.form for r in polish.generate("matka", "NNFS3")] == ["matce"]
    assert [r.form for r in polish.generate("córka", "NNFP2", guess=True)] == ["córek"]
    assert polish.analyze("szybami")[0].lemma == "szyba"
    assert [entry.paradigm for entry in polish.entries("bułka")] == ["matka"]
