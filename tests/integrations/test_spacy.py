import os
import subprocess
import sys
import tomllib
from pathlib import Path

import pytest
import spacy
from spacy.tokens import Doc
from spacy.training import Example

import morph.integrations.spacy  # noqa: F401 (it registers the component)
from morph.errors import MorphError

ROOT = Path(__file__).parents[2]


def pipeline(language, **config):
    nlp = spacy.blank(language)
    nlp.add_pipe("czsk_morph", config=config)
    return nlp


def test_lemma_tag_and_morphology_are_set():
    doc = pipeline("cs")("Pekař peče housky.")
    assert [token.lemma_ for token in doc] == ["pekař", "péci", "houska", "."]
    assert [token.pos_ for token in doc] == ["NOUN", "VERB", "NOUN", "PUNCT"]
    assert doc[2].tag_ == "NNFP4-----A----"
    assert doc[2].morph.to_dict() == {"Case": "Acc", "Gender": "Fem", "Number": "Plur"}
    assert all(doc.has_annotation(name, require_complete=True) for name in ("LEMMA", "TAG", "POS", "MORPH"))


def test_slovak_follows_the_pipeline_or_the_setting():
    for nlp in (pipeline("sk"), pipeline("xx", model="sk")):
        assert [token.lemma_ for token in nlp("bez dobrých priateľov")] == ["bez", "dobrý", "priateľ"]


def test_spaces_are_skipped_and_fused_words_stay_whole():
    doc = pipeline("cs")("abych šel  bez\nknihy")
    assert [token.pos_ for token in doc] == ["SCONJ", "VERB", "SPACE", "ADP", "SPACE", "NOUN"]
    assert doc[-1].morph.get("Case") == ["Gen"]


def test_given_tokens_and_sentences_are_kept():
    nlp = pipeline("cs")
    doc = nlp(Doc(nlp.vocab, words=["Spí", "Se", "psem", "šel"], sent_starts=[True, True, False, False]))
    assert [sentence.text for sentence in doc.sents] == ["Spí", "Se psem šel"]
    assert doc[1].pos_ == "ADP"
    assert len(nlp("")) == 0


@pytest.mark.parametrize(
    ("language", "config"),
    [("en", {}), ("cs", {"tagger": "none"}), ("cs", {"model": "xx"}), ("cs", {"parser": "rules"})],
)
def test_a_wrong_setting_fails_at_once(language, config):
    with pytest.raises(MorphError):
        pipeline(language, **config)


def test_a_saved_pipeline_loads_through_the_entry_point(tmp_path):
    pipeline("cs").to_disk(tmp_path / "saved")
    factories = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["entry-points"]
    installed = tmp_path / "probe-1.dist-info"
    installed.mkdir()
    (installed / "METADATA").write_text("Name: probe\nVersion: 1\n")
    lines = [f"{name} = {target}" for name, target in factories["spacy_factories"].items()]
    (installed / "entry_points.txt").write_text("\n".join(["[spacy_factories]", *lines]))
    code = "import spacy, sys; print(spacy.load(sys.argv[1])('bez housek')[1].lemma_)"
    environment = os.environ | {"PYTHONPATH": os.pathsep.join([str(tmp_path), str(ROOT)])}
    command = [sys.executable, "-c", code, str(tmp_path / "saved")]
    run = subprocess.run(command, env=environment, capture_output=True, text=True, check=True)
    assert run.stdout == "houska\n"


def test_trees_and_sentences_are_set():
    doc = pipeline("cs")(" Pekař peče  housky. Pes spí.")
    assert [(token.head.i, token.dep_) for token in doc[:6]] == [
        (1, "dep"), (2, "nsubj"), (2, "ROOT"), (2, "dep"), (2, "obj"), (2, "punct"),
    ]  # fmt: skip
    assert [sentence.root.text for sentence in doc.sents] == ["peče", "spí"]
    assert not pipeline("cs", parse=False)("Pes spí.").has_annotation("DEP")


def test_a_given_tree_is_kept():
    nlp = pipeline("cs")
    doc = nlp(Doc(nlp.vocab, words=["Pes", "spí"], heads=[0, 0], deps=["ROOT", "own"]))
    assert (doc[1].dep_, doc[1].lemma_) == ("own", "spát")


def test_evaluate_scores_the_component():
    nlp = pipeline("cs")
    gold = {"lemmas": ["pes", "spinkat"], "pos": ["NOUN", "VERB"], "heads": [1, 1], "deps": ["obj", "ROOT"]}
    scores = nlp.evaluate([Example.from_dict(nlp.make_doc("Pes spí"), gold)])
    assert [scores[name] for name in ("lemma_acc", "pos_acc", "dep_uas", "dep_las")] == [0.5, 1, 1, 0.5]
