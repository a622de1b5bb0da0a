"""Input that could give a wrong result, or an unreadable error, without a word of warning."""

import pytest

import morph
from morph.files import decode, read_lines, reading


def test_the_dos_code_page_is_not_taken_for_another():
    content = "Dobrý den, máme nový dům.".encode("cp852")
    with pytest.raises(morph.FileError, match="cp852"):
        decode(content, "a")
    assert decode(content, "a", "cp852") == "Dobrý den, máme nový dům."


def test_a_long_line_is_refused_although_it_ends(write_file, monkeypatch):
    monkeypatch.setattr(reading, "MAX_LINE_LENGTH", 10)
    with pytest.raises(morph.FileError, match="a:1: the line is longer"):
        list(read_lines(write_file("a", "a" * 11 + "\n")))


def test_an_error_quotes_little_of_its_input():
    assert len(str(morph.FormatError(f"'{'a' * 100_000}' is no lemma"))) < 500


def test_a_file_given_as_a_word_gets_a_hint(run_morph, write_file):
    path = write_file("in.txt", "housky")
    assert f"morph analyze < {path}" in run_morph("analyze", path).stderr


@pytest.mark.parametrize(
    "table", ["lemma;tag;form\nžena;NNFS2-----A----;ženy\n", '"žena",NNFS2-----A----,ženy']
)
def test_any_table_of_forms_compiles(run_morph, write_file, tmp_path, table):
    pytest.importorskip("pynini")
    assert run_morph("compile", write_file("t.csv", table), "-o", tmp_path / "m").exit_code == 0
    assert morph.load(tmp_path / "m").analyze("ženy")[0].lemma == "žena"
