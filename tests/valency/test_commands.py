import json
from pathlib import Path

import pytest
from click.testing import CliRunner

from morph.cli import main


def run(*arguments, stdin=None):
    return CliRunner().invoke(main, ["valency", *arguments], input=stdin)


def test_derive_writes_adjectives_and_a_summary():
    result = run("derive", "-", stdin="dělat <v>hTc4\nkvrkovat <v>\nhouska <v>\n")
    assert result.stdout == "dělající <v>hTc4\ndělaný <v>\nkvrkující <v>\n"
    assert result.stderr.splitlines() == [
        "adjectives: 3 (2 processual, 0 resultative, 1 passive)",
        "verbs: 2 (t 1, o 1)",
        "guessed: 1",
        "  kvrkovat: imperfective, pattern o, guessed from its ending",
        "skipped: 1",
        "  houska: it ends like no infinitive",
    ]


def test_derive_names_an_override_that_matches_no_verb(write):
    overrides = write("dělat aspect=O", "delat aspect=D", name="overrides.tsv")
    result = run("derive", write("dělat se <v>"), "--overrides", overrides)
    assert result.stdout == "dělající se <v>\ndělavší se <v>\n"
    assert result.stderr.endswith("overrides that match no verb: delat\n")


def test_derive_uses_the_shipped_verbs_by_default():
    result = run("derive", "--quiet")
    assert "\nbojící se <v>" in result.stdout
    assert result.stderr == ""


def test_derive_brings_its_output_up_to_date(write):
    out = write("old <v>", name="adjectives.brief")
    assert run("derive", write("čekat <v>"), "-o", out).stdout == ""
    assert Path(out).read_text("utf-8") == "čekající <v>\n"


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        (["dělat <v>hTc4", "psát <v>hTc9"], "verbs.brief:2: malformed slot 'hTc9'"),
        ([], "verbs.brief: the file has no entries"),
        (["houska <v>"], "verbs.brief: no verb makes an adjective"),
    ],
)
def test_a_failure_leaves_the_output_as_it_was(write, lines, message):
    out = write("old <v>", name="adjectives.brief")
    result = run("derive", write(*lines), "-o", out)
    assert (result.exit_code, message in result.stderr) == (1, True)
    assert Path(out).read_text("utf-8") == "old <v>\n"


def test_derive_does_not_overwrite_its_input(write):
    verbs = write("dělat <v>hTc4")
    assert run("derive", verbs, "-o", verbs).exit_code == 2
    assert Path(verbs).read_text("utf-8") == "dělat <v>hTc4\n"


def test_convert():
    text = "# mine\nbát se <v>hPTc2\n"
    assert run("convert", stdin=text).stdout == text
    assert run("convert", "--output", "verbose", stdin=text).stdout == "bát se\n= koho|čeho\n"


def test_show(write):
    verbs = write("polichotit <v>hPc3-hTc7")
    assert run("show", "polichoceného", "--verbs", verbs).stdout.splitlines() == [
        "polichocený: passive adjective, from polichotit (perfective, pattern c, exception dative)",
        "  = čím",
    ]
    (record,) = json.loads(run("show", "polichotili", "--verbs", verbs, "--output", "json").stdout)
    assert (record["lemma"], record["verbs"][0]["pattern"]) == ("polichotit", "c")


def test_list(write):
    verbs = write("bát se <v>hPTc2", "dělat <v>hTc4")
    assert run("list", "must", "2", "--only", "verbs", "--verbs", verbs).stdout == "bát\n"
    assert run("list", "reflexive-only", "--verbs", verbs).stdout == "bát\n"


@pytest.mark.parametrize(
    ("call", "status"),
    [
        ("derive no-such.brief", 1),
        ("show houska", 1),
        ("show dělat psát", 2),
        ("list can", 2),
        ("list can genitive", 2),
        ("list reflexive-only 4", 2),
        ("derive - --overrides -", 2),
    ],
)
def test_errors_are_one_line(call, status):
    result = run(*call.split())
    assert (result.exit_code, result.stdout) == (status, "")
    assert result.stderr.splitlines()[-1].startswith("Error: ")
