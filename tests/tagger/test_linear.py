"""The short cuts of the perceptron's core give what the long way does."""

from random import Random

import pytest

from morph.errors import ModelError
from morph.image.container import Container, write_container
from morph.resources import data_path
from morph.tagger import load_tagger
from morph.tagger.linear.atoms import Atoms
from morph.tagger.linear.frame_index import FrameIndex, pack_frames
from morph.tagger.linear.history import empty_history
from morph.tagger.linear.outline import outline
from morph.tagger.linear.scoring import MOST_TEMPLATES, Scorer
from morph.tagger.linear.search import Search
from morph.tagger.linear.stored import read_templates, word_maker


def test_the_index_of_frames_finds_what_was_packed():
    random = Random(0)
    frames = {
        "".join(random.choices("abř+", k=random.randint(1, 6))): random.getrandbits(63) for _ in range(900)
    }
    index = FrameIndex(pack_frames(frames))
    assert {lemma: index.get(lemma, -1) for lemma in frames} == frames
    assert {index.get(other, -1) for lemma in frames for other in (f"x{lemma}", f"{lemma}x", "")} == {-1}


@pytest.mark.parametrize("text", ["", "\t", "a", "a\t", "a\tx", "\t\t\t\n\n", "a\t" + "9" * 40])
def test_damaged_frames_give_some_number(text):
    assert 0 <= FrameIndex(text).get("a", 0) < 1 << 63


def greedy(scorer, words):
    """Each word's best reading after those chosen before it, by all its features."""
    atoms, spots, history, chosen = Atoms(), outline(words), empty_history(), []
    for spot in spots:
        atoms.describe_spot(spots, spot)
        atoms.describe_path(spot, history)
        scores = []
        for candidate in spot.word.candidates:
            atoms.describe_candidate(spots, spot, candidate)
            atoms.describe_step(spot, history, candidate)
            scores.append(scorer.score(atoms))
        history = history.extend(spot, spot.word.candidates[scores.index(max(scores))])
        chosen.append(history.last.reading)
    return chosen


def test_leaving_out_shared_features_changes_no_choice(cs):
    container = Container(data_path("weights/cs.tagger"), "tagger", 1)
    weights = memoryview(Random(0).randbytes(1 << 17)).cast("h")  # so that every feature matters
    scorer = Scorer(read_templates(container, "perceptron-templates"), weights)
    text = "jarní práce , které se kvůli počasí a stavení nové radnice zpozdí , mu ženu vzaly"
    words = word_maker(cs.analyze, container).of_forms(text.split())
    assert Search(scorer, 1, 1000, 0.0, 0).best_readings(words) == greedy(scorer, words)


@pytest.mark.parametrize(
    ("name", "data"),
    [
        ("perceptron-templates", b"\n".join([b"tag"] * (MOST_TEMPLATES + 1))),
        ("perceptron-weights", bytes(6)),
        ("perceptron-margin", b"wide"),
        ("perceptron-margin", b"0"),
    ],
)
def test_a_section_that_makes_no_sense_is_refused(cs, tmp_path, name, data):
    sound = {"method": b"perceptron", "language": b"cs", "frames": b""}
    sound |= {"perceptron-templates": b"tag", "perceptron-weights": bytes(8)}
    write_container(tmp_path / "sound", "tagger", 1, sound)
    assert load_tagger(cs, tmp_path / "sound").choose(["pes"])[0].lemma == "pes"
    write_container(tmp_path / "odd", "tagger", 1, sound | {name: data})
    with pytest.raises(ModelError, match="damaged"):
        load_tagger(cs, tmp_path / "odd")
