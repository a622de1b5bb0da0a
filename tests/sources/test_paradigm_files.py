import pytest

from morph import FormatError
from morph.sources import Sources

PARADIGMS = r"""
prefix ne ..........A > ..........N
prefix nej .........2 > .........3
attribute aspect N D
spelling
  c+ě > ce
alternation soften
  k > c
alternation fill
  (.)k > \1ek

paradigm žena
  lemma a
  tag NNF-------A
  stem soft = main soften
  ...S1 a
  ...S3 soft+ě
  ...P2 -
paradigm předseda : žena
  tag NNM-------A
  ...S3 ovi
  ...P none
option fill : žena
  stem filled = main fill
  ...P2 filled+

paradigm jarní
  lemma í
  tag AA.......1A
  ..MS1 í
paradigm mladý
  lemma ý
  tag AA.......1A
  prefixes ne nej
  stem comparative = base+š
  ..MS1 ý ej/6
  include jarní comparative .........2
"""


@pytest.fixture
def words(write_file, tmp_path):
    def read(lexicon, paradigms=PARADIGMS):
        write_file("a.par", paradigms)
        write_file("a.lex", lexicon)
        return list(Sources((tmp_path,)).words())

    return read


def forms(word):
    return {form for form, _ in word.forms()}


def test_the_stem_is_what_never_changes(words):
    houska, matka = words("houska žena+fill\nmatka žena+fill")
    assert houska.stem == "hous"
    assert [cell.ending for cell in houska.table.cells] == ["ka", "ce", "ek"]
    assert forms(matka) == {"matka", "matce", "matek"}


def test_a_child_lists_only_what_differs(words):
    (word,) = words("starosta předseda")
    assert dict(word.forms()) == {"starosta": "NNMS1-----A----", "starostovi": "NNMS3-----A----"}


def test_ne_goes_by_paradigm_and_nej_by_ending(words):
    (word,) = words("dobrý mladý comparative=lepš")
    assert forms(word) == {
        "dobrý",
        "dobrej",
        "lepší",
        "nedobrý",
        "nedobrej",
        "nelepší",
        "nejlepší",
        "nejnelepší",
    }
    assert dict(word.forms())["nejnelepší"] == "AAMS1----3N----"


def test_a_word_may_have_cells_of_its_own(words):
    (word,) = words("ruka žena ...P2=rukou ...S1+=ručka/6 ...S3=none")
    assert forms(word) == {"ruka", "rukou", "ručka"}


def test_corrections_hide_generated_entries(words, write_file):
    write_file("generated/b.lex", "houska žena\nhouska předseda\nryba žena\nchyba žena")
    found = words("houska žena+fill\nchyba none")
    assert [str(word.entry) for word in found] == ["houska\tžena+fill", "ryba\tžena"]


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("houska", "expected a lemma and its paradigm"),
        ("houska růže", "unknown paradigm 'růže'"),
        ("houska žena+long", "no option 'long'"),
        ("hrad žena", "does not end in -a"),
        ("houska žena aspect", "expected NAME=VALUE"),
        ("houska žena aspect=X", "aspect is one of N, D"),
        ("houska žena colour=red", "no attribute"),
        ("houska žena ..[S=x", "bad pattern"),
    ],
)
def test_a_bad_entry_is_named_by_its_line(words, line, cause):
    with pytest.raises(FormatError, match=rf"a\.lex:2: .*{cause}"):
        words(f"ryba žena\n{line}")


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("paradigma x", "not a declaration"),
        ("  NN a", "an indented line"),
        ("paradigm x\nparadigm x", "declared twice"),
        ("paradigm x : y", "unknown paradigm 'y'"),
        ("paradigm x : x", "its own ancestor"),
        ("paradigm x\n  include x base", "includes itself"),
        ("paradigm x\n  NN soft+a", "unknown stem 'soft'"),
        ("paradigm x\n  stem main = main\n  NN a", "made from itself"),
        ("paradigm x\n  stem main = base soften\n  NN a", "unknown alternation"),
        ("paradigm x\n  prefixes ne", "unknown prefix"),
        ("alternation x\n  (k > c", "bad expression"),
        ("alternation x\n  k > \\2", "bad replacement"),
        ("alternation x\n  <V> > c", "unknown class"),
    ],
)
def test_a_bad_paradigm_is_named_by_its_line(words, text, cause):
    with pytest.raises(FormatError, match=rf"a\.par:\d: .*{cause}"):
        words("", text)
