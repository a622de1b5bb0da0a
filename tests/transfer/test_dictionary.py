import random

import pytest

from cz_sk_transfer.contexts import Context
from cz_sk_transfer.dictionary import store
from morph import FormatError
from scripts.library.measuring.transfer import dictionary_lemmas, find_holes, standard_forms


def test_a_sample_of_the_dictionary_generates_its_forms():
    count, holes = find_holes(standard_forms(random.Random(0).sample(dictionary_lemmas(), 300)))
    assert count > 5000
    assert len(holes) <= 0.005 * count


@pytest.mark.parametrize(
    ("context", "holds"),
    [
        ("muset @[PD]* _", True),
        ("muset _", False),
        ("^ musí tu _ . $", True),
        ("_ $", False),
        ("-set @D _", True),
        ("mus- @D _", True),
        ("unless @D _", False),
        ("unless @N|@A _", True),
    ],
)
def test_a_context(tagged, context, holds):
    assert Context.parse(context).holds(tagged("musí/V tu/D stát/V ."), 2) == holds


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("words/a.tsv", "houska\tN\tžemľa\nhouska\tN\trožok\n", r"same Czech side .*a\.tsv:1"),
        ("terms/a.tsv", "nový rok\tnový rok\nnový rok\tďalší rok\n", r"same Czech side .*a\.tsv:1"),
        ("words/a.tsv", "# words\nhouska\tN\n", "expected a Czech lemma"),
        ("words/a.tsv", "\nhouska\tN\tžemľa\tbeside=chléb\n", "unknown condition"),
        ("words/a.tsv", "\nhouska\tN\tžemľa\t_ a _\n", "bad context"),
        ("words/a.tsv", "\nptát\tV\tpýtať\tgoverns=9>4\n", "bad government"),
    ],
)
def test_the_build_refuses_a_bad_line(write_file, tmp_path, monkeypatch, name, text, cause):
    write_file(name, text)
    monkeypatch.setattr(store, "SOURCES", tmp_path)
    monkeypatch.setattr(store, "IMAGE", tmp_path / "image")
    with pytest.raises(FormatError, match=rf"a\.tsv:2: .*{cause}"):
        store.build_dictionary()
    assert not (tmp_path / "image").exists()
