"""What the command says beside the translation, with the real translator."""

import csv
import json

import openpyxl
import pytest
from click.testing import CliRunner
from lxml import html

from cz_sk_transfer import pairs
from cz_sk_transfer.cli import main


@pytest.fixture
def run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return lambda arguments, text="": CliRunner().invoke(main, ["cs-sk", *arguments.split()], input=text)


@pytest.mark.parametrize("pair", pairs())
def test_each_pair_has_a_command(pair):
    assert f"translate {pair} feed.xml" in CliRunner().invoke(main, [pair, "--help"]).stdout


@pytest.mark.parametrize(
    "table",
    ["ID;Český termín;Slovenský termín\n1;houska;rožok", "Slovník\nTerm (sk),Term (cs-CZ)\nrožok,houska"],
)
def test_a_glossary_is_read_by_its_header(run, write_file, table):
    write_file("g.csv", table)
    assert run("--glossary g.csv", "Koupil housky.").stdout == "Kúpil rožky."


def test_a_glossary_may_be_a_workbook(run):
    book = openpyxl.Workbook()
    book.active["B3"], book.active["C3"], book.active["B4"], book.active["C4"] = "cs", "sk", "houska", "rožok"
    book.save("g.xlsx")
    assert run("--glossary g.xlsx", "Koupil housky.").stdout == "Kúpil rožky."


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("rožok;houska", "look reversed"),
        ("1;houska;rožok", "cannot tell which columns"),
        ("sk;poznámka\nrožok;a", "no Czech column"),
        ("cs;pl\nhouska;bułka", "no Slovak column"),
        ("Český termín;Český popis;sk\na;b;c", "may each be the Czech column"),
    ],
)
def test_a_glossary_with_doubtful_columns_is_refused(run, write_file, table, message):
    write_file("g.csv", table)
    result = run("--glossary g.csv")
    assert (result.exit_code, message in result.stderr) == (1, True)


def test_a_term_given_twice_is_noted(run, write_file):
    write_file("g.csv", "houska;rožok\nhouska;pečivo")
    result = run("--glossary g.csv", "Koupil housky.")
    assert result.stdout == "Kúpil rožky."
    assert result.stderr == "g.csv:2: 'houska' is 'pečivo' here, but 'rožok' in g.csv:1, which is used\n"


def test_a_report_in_csv_is_for_excel(run, tmp_path):
    run("--report r.csv", "Pan Brrmann spí.")
    text = (tmp_path / "r.csv").read_text(encoding="utf-8")
    assert [row[:3] for row in csv.reader(text.splitlines(), delimiter=";")] == [
        ["\ufeffcs", "sk", "count"],
        ["Brrmann", "", "1"],
    ]


def test_foreign_sentences_get_one_note(run):
    result = run("", "This is what we have said. Pekař peče housky. Thank you for your order.")
    assert (
        result.stderr
        == "<stdin>: 2 sentences are not Czech and left alone, such as 'This is what we have said.'\n"
    )


def test_a_review_shows_both_texts_and_the_doubts(run, tmp_path):
    run("--format text --review r.html", "Mám <i> a frmolátořinu.\n\nDěkujeme.")
    page = html.parse(tmp_path / "r.html").getroot()
    doubtful, sure = page.xpath("//tr[td]")
    assert [cell.text_content().strip() for cell in sure] == ["Děkujeme.", "Ďakujeme.", ""]
    assert doubtful[0].text_content() == "Mám <i> a frmolátořinu."
    assert "frmolátořinu" in [mark.text for mark in doubtful[0].iter("mark")]
    assert "'frmolátořinu': not in the dictionary" in doubtful[2].text_content()


def test_a_trace_has_the_tree_and_the_rules(run, write_file):
    write_file(
        "own.rules", 'rule mine\n  w: <houska>\n  replace w with "pečivo"\n  example housky => pečivo\n'
    )
    text = "Pekař peče housky."
    step = json.loads(run("--rules own.rules --trace-format json", text).stdout)[2]
    assert (step["czech"][0]["head"], step["czech"][0]["relation"], "mine" in step["rules"]) == (
        2,
        "obj",
        True,
    )
    assert "<A>obj<r>3<g>2" in (csts := run("--rules own.rules --trace", text).stdout)
    assert "<!-- rule mine: housky -->" in csts
    lines = run("--rules own.rules --trace-format tree", text).stdout.splitlines()
    assert [line.split()[:3] for line in lines[1:3]] == [["├─", "Pekař", "nsubj"], ["├─", "housky", "obj"]]
    assert "rule mine: housky" in lines
