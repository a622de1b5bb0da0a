"""A rule moves the adjective behind its noun, and markup must follow it."""

import io
import re

import docx
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from cz_sk_transfer import Translator

RULE = """rule two-adjectives-last
    first: <malý>
    second: <zelený>
    noun: <auto>
    move first second after noun
    example malé zelené auto => auto malé zelené

rule placeholder-first
    noun: <dárek>
    next: N
    move next before noun
    example dárek Jana => Jana darček

rule adjective-last
    adjective: <zelený>
    noun: <auto>
    move adjective after noun
    example Je to zelené auto. => Je to auto zelené.
"""


@pytest.fixture(scope="module")
def moved(translated, tmp_path_factory):
    (path := tmp_path_factory.mktemp("rules") / "own.rules").write_text(RULE, encoding="utf-8")
    align = Translator(rules=path).align
    return lambda format, content: translated(format, content, align=align)


@pytest.mark.parametrize(
    ("format", "czech", "slovak"),
    [
        ("html", "Je to <a href=x><b>zelené</b></a> auto.", "Je to auto <a href=x><b>zelené</b></a>."),
        ("html", "Je to zelené <b>auto</b>", "Je to <b>auto</b> zelené"),
        ("html", "Je <i>to zelené</i> <b>auto</b>.", "Je <i>to</i> <b>auto</b> <i>zelené</i>."),
        ("html", "Je to <b>zelené auto</b>.", "Je to <b>auto zelené</b>."),
        ("markdown", "Je to **zelené** auto.", "Je to auto **zelené**."),
    ],
)
def test_in_text_formats(moved, format, czech, slovak):
    assert moved(format, f"{czech}\n").replace("&#233;", "é") == f"{slovak}\n"


@pytest.mark.parametrize(
    ("czech", "slovak"),
    [
        ('Je to <g id="1">zelené</g> auto.', 'Je to auto <g id="1">zelené</g>.'),
        ('Je to zelené <g id="1">auto</g>', 'Je to <g id="1">auto</g> zelené'),
        ('Je <g id="1">to zelené</g> auto.', 'Je <g id="1">to</g> auto zelené.'),  # an id is never doubled
    ],
)
def test_in_xliff(moved, czech, slovak):
    result = moved("xliff", f"<xliff><file><trans-unit><source>{czech}</source></trans-unit></file></xliff>")
    assert re.findall("<target.*?>(.*)</target>", result) == [slovak]


def test_in_docx(moved):
    document = docx.Document()
    paragraph = document.add_paragraph("Je to ")
    paragraph.add_run("zelené").bold = True
    paragraph.add_run(" auto.").italic = True
    document.save(stream := io.BytesIO())
    (result,) = docx.Document(io.BytesIO(moved("docx", stream.getvalue()))).paragraphs
    assert result.text == "Je to auto zelené."
    assert [run.text.strip() for run in result.runs if run.bold] == ["zelené"]
    assert [run.text.strip() for run in result.runs if run.italic] == ["auto", "."]


@settings(max_examples=30)
@given(st.lists(st.tuples(st.integers(1, 12), st.booleans()), max_size=8))
def test_runs_cut_anywhere_add_up_to_the_translation(moved, cuts):
    text = "Je to malé zelené auto a velké zelené auto."
    document = docx.Document()
    paragraph = document.add_paragraph()
    for length, is_bold in (*cuts, (len(text), False)):
        paragraph.add_run(text[:length]).bold = is_bold
        text = text[length:]
    document.save(stream := io.BytesIO())
    (result,) = docx.Document(io.BytesIO(moved("docx", stream.getvalue()))).paragraphs
    assert result.text == "Je to auto malé zelené a veľké auto zelené."


def test_a_placeholder_is_not_moved(moved):
    assert moved("json", '["Mám dárek {a}."]') == '["Mám darček {a}."]'
