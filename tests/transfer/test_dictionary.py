import random

import pytest

from cz_sk_transfer.dictionary import store
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.conditions import parse_conditions
from cz_sk_transfer.rules.patterns import find
from cz_sk_transfer.words import Sentence
from morph import FormatError
from scripts.library.measuring.transfer import dictionary_lemmas, find_holes, standard_forms


def test_a_sample_of_the_dictionary_generates_its_forms():
    count, holes = find_holes(standard_forms(random.Random(0).sample(dictionary_lemmas(), 300)))
    assert count > 5000
    assert len(holes) <= 0.005 * count


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("previous: <muset>, [PD]*", True),
        ("previous: <muset>", False),
        ('previous: edge, "musí", "tu"', True),
        ("next: edge", False),
        ('next: "." | edge', True),
        ("previous: no D", False),
        ("previous: no N | A", True),
        ("head: <muset>", True),
        ("dependent: @advmod & D", True),
        ("dependent: @obj", False),
        ("self: @xcomp", True),
        ("before: V until D", False),
        ("before: V until N", True),
        ("paragraph: <muset>", True),
    ],
)
def test_a_condition(tagged, condition, holds):
    tree = [(0, "root"), (3, "advmod"), (1, "xcomp"), (1, "punct")]
    verb = Sentence(tagged("musí/V tu/D stát/V ."), tree).words[2]
    assert bool(find(parse_conditions([condition], {}), verb)) == holds


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("words/a.tsv", "houska\tN\tžemľa\nhouska\tN\trožok\n", r"same source side .*a\.tsv:1"),
        ("terms/a.tsv", "nový rok\tnový rok\nnový rok\tďalší rok\n", r"same source side .*a\.tsv:1"),
        ("words/a.tsv", "# words\nhouska\tN\n", "expected a source lemma"),
        ("words/a.tsv", "\nhouska\tN\tžemľa\tbeside=chléb\n", "unknown condition"),
        ("senses/a.tsv", "\nhouska\tN\tžemľa\tbeside: <chléb>\n", "is no place"),
        ("senses/a.tsv", "\nhouska\tN\tžemľa\tnear: chléb\n", "cannot read|not defined"),
        ("senses/a.tsv", "\nhouska\tN\tžemľa\tnear: target(N)\n", "only a rule"),
        ("words/a.tsv", "\nptát\tV\tpýtať\tgoverns=9>4\n", "bad government"),
    ],
)
def test_the_build_refuses_a_bad_line(write_file, tmp_path, monkeypatch, name, text, cause):
    write_file(name, text)
    pair = Pair("cs-sk")
    pair.lexicon = tmp_path
    monkeypatch.setattr(store, "BUILT", tmp_path)
    with pytest.raises(FormatError, match=rf"a\.tsv:2: .*({cause})"):
        store.Dictionary(pair, rebuild=True)
    assert not (tmp_path / "cs-sk.dictionary").exists()
