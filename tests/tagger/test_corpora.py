"""Reading the corpora from which the shipped weights are made."""

import pytest

from morph.errors import FileError
from scripts.library.tagging.taught import taught_text
from scripts.library.tagging.treebanks import unimorph_tag


@pytest.mark.parametrize(
    ("features", "tag"),
    [
        ("N;POS;PL;NOM;FEM", "N.FP1.....A...."),
        ("SG;POS;INAN;CMPR;ADJ;INS;MASC", "A.IS7....2A...."),
        ("ACT;PRS;PL;NEG;FIN;V;IND;3", "VB.P...3..N...."),
        ("V.PTCP;POS;INAN;PL;PASS;ADJ;{FEM/MASC}", "VsTP......A...."),
        ("ADP;ESS", "R...6.........."),
    ],
)
def test_features_become_an_open_tag(features, tag):
    assert unimorph_tag(features) == tag


def test_taught_text_loses_unsure_labels_and_follows_the_treebanks(tmp_path):
    rows = [("druhý", "AAIS4----1A----", "0.99"), ("den", "NNIS4-----A----", "0.55")]
    lines = [
        f"{n}\t{w}\t{w}\t_\t{tag}\t_\t0\troot\t_\tConfidence={p}\n" for n, (w, tag, p) in enumerate(rows, 1)
    ]
    (tmp_path / "cs-01.conllu").write_text("".join(lines), encoding="utf-8")
    (sentence,) = taught_text(tmp_path, "cs", least=0.9)
    assert [[r.tag[:5] for r in word.readings] for word in sentence.words] == [["CrIS4"], []]


def test_a_folder_without_taught_text_is_refused(tmp_path):
    with pytest.raises(FileError, match="no taught text for 'sk'"):
        list(taught_text(tmp_path, "sk"))


@pytest.mark.parametrize(
    ("form", "lemma"),
    [("mám", "mít"), ("lepší", "dobrý"), ("čtvrtek", "čtvrtek"), ("to", "ten"), ("pošli", "poslat")],
)
def test_a_word_alone_ranks_as_a_speaker_expects(cs, form, lemma):
    assert cs.analyze(form)[0].lemma == lemma
