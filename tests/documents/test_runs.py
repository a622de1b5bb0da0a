import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cz_sk_transfer.documents.common.runs import Run, run_edits
from cz_sk_transfer.documents.edits import Edit, word_edits
from cz_sk_transfer.results import apply


def share_out(texts, align):
    edits = run_edits([Run(text) for text in texts], align)
    return [apply(text, edits.get(index, [])) for index, text in enumerate(texts)]


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        ("Pekař |peče| housky.", "Pekár |pečie| žemle."),
        ("P|ekař pe|če", "P|ekár pe|čie"),
        ("hou||sky|.", "žem||le|."),
        ("tlustý |střevo", "hrubé |črevo"),
        ("|zda| ano", "|či už| ano"),
        ("na |vlakové\nnádraží|.", "na |\nstanica|."),
    ],
)
def test_each_run_keeps_its_words(word_list, czech, slovak):
    assert "|".join(share_out(czech.split("|"), word_list().align)) == slovak


def test_a_whole_sentence_is_paired_by_likeness():
    def align(text):
        return [[Edit(0, len(text), "Náš pekár dnes pečie žemle!")]]

    assert share_out(["Pekař ", "peče", " ", "housky", "."], align) == [
        "Náš pekár dnes ",
        "pečie",
        " ",
        "žemle",
        "!",
    ]


WORDS = st.lists(st.text("abč.,", min_size=1, max_size=4), min_size=1, max_size=12)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(WORDS, WORDS, st.data())
def test_runs_add_up_to_the_translation(old, new, data):
    source, target = "a" + " ".join(old), " ".join(new)
    cuts = sorted(data.draw(st.lists(st.integers(0, len(source)), max_size=5)))
    texts = [source[start:end] for start, end in zip([0, *cuts], [*cuts, None], strict=True)]
    assert "".join(share_out(texts, lambda text: [[Edit(0, len(text), target)]])) == target


@settings(derandomize=True, max_examples=300, deadline=None)
@given(WORDS, WORDS, WORDS)
def test_line_ends_survive(first, second, new):
    source = " ".join(first) + "\r\n" + " ".join(second)
    result = apply(source, word_edits(source, " ".join(new)))
    assert (result.split(), result.count("\r\n")) == (new, 1)


@pytest.mark.parametrize(("target", "expected"), [("", "\n"), ("stanica\n", "\nstanica")])
def test_a_line_end_in_a_term_is_neither_lost_nor_doubled(target, expected):
    edits = word_edits("vlakové\nnádraží", target)
    assert apply("vlakové\nnádraží", edits) == expected
    assert all("\n" not in edit.text for edit in edits)
