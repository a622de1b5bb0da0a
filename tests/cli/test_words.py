import json
import re
from itertools import groupby

import click
import pytest

import cz_sk_transfer.cli
import morph.cli
from morph.sources import Sources


def test_analyze(run_morph):
    assert run_morph("analyze", "housek").stdout == "housek\thouska\tNNFP2-----A----\n"
    assert run_morph("analyze", "-l", "sk", "--output", "compact", "žien").stdout == "žien\tžena\tNFP2A\n"
    assert run_morph("analyze", "blorbičkami").stdout.splitlines()[0].endswith("\tguess")


def test_analyze_reads_text_from_standard_input(run_morph):
    lines = run_morph("analyze", "--output", "jsonl", input="housek!\n").stdout.splitlines()
    assert [(r["lemma"], r["source"]) for r in map(json.loads, lines)] == [
        ("houska", "lexicon"),
        ("!", "shape"),
    ]


def test_generate(run_morph):
    assert run_morph("generate", "houska", "NNFP4").stdout == "housky\thouska\tNNFP4-----A----\n"
    result = run_morph("generate", input="houska NNFP2\nblorba NNFP2\npes NNMS2\n")
    assert [line.split()[0] for line in result.stdout.splitlines()] == ["housek", "psa"]
    assert result.exit_code == 1
    assert ":2: 'blorba' is not a lemma" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["generate", "houska", "Vf"], "has no form for Vf"),
        (["generate", "houska", "NN[F"], "bad pattern"),
        (["analyze", "-l", "xx", "a"], "neither a language"),
        (["analyze", "--lexicon", "missing.lex", "a"], "missing.lex"),
        (["explain", "Nx1234567"], "bad tag"),
        (["compile", "missing.lex", "-o", "m"], "missing.lex"),
        (["lint", "missing.lex"], "missing.lex"),
    ],
)
def test_bad_input_gets_one_line(run_morph, arguments, cause):
    result = run_morph(*arguments)
    assert (result.exit_code, result.stdout) == (1, "")
    (line,) = result.stderr.splitlines()
    assert cause in line


def test_paradigm_is_a_table(run_morph):
    for word in ("houska", "housce"):
        table = run_morph("paradigm", word).stdout
        assert re.search(
            r"singular +plural\n +nominative +houska +housky\n +genitive +housky +housek\n", table
        )
    assert re.search(r"first +beriem +berieme", run_morph("paradigm", "-l", "sk", "brať").stdout)


def test_explain(run_morph):
    assert re.search(r"pád +akuzativ", run_morph("explain", "--labels", "cs", "NNFP4-----A----").stdout)


def test_a_suggestion_is_a_lexicon_line(run_morph, write_file):
    line = run_morph("suggest", "blorber", "blorbera", "blorbeři", "-n", "1").stdout
    result = run_morph("generate", "--lexicon", write_file("my.lex", line), "blorber", "NNMP3")
    assert result.stdout.startswith("blorberům\t")


def test_suggest_says_when_no_paradigm_makes_the_forms(run_morph):
    result = run_morph("suggest", "blorber", "blorbera", "blorbixu")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "lacks blorbixu" in result.stderr


@pytest.mark.parametrize("asked", ["žena+fill-e", "houska"])
def test_a_paradigms_source_compiles_alone(run_morph, write_file, tmp_path, asked):
    source = write_file("my.par", run_morph("paradigm", "--source", asked).stdout)
    assert "paradigm žena\n" in source.read_text(encoding="utf-8")
    run_morph("compile", source, write_file("my.lex", "žbluska žena+fill-e"), "-o", tmp_path / "my.morph")
    assert run_morph("generate", "-l", tmp_path / "my.morph", "žbluska", "NNFP2").stdout.startswith(
        "žblusek\t"
    )


@pytest.mark.parametrize(
    ("paradigms", "lexicon", "is_sound"),
    [
        ("", "žbluska like houska", True),
        ("option odd : žena\n  ...P2 í", "blorba žena+odd", True),
        ("paradigm own\n  NNFS1 -", "blorb own\nblorba žena\nklorb like blorb", True),
        ("paradigm own\n  NNFS9 -", "blorb own", True),
        ("paradigm own : lost\n  NNFS1 -", "", False),
        ("", "blorba like lost", False),
        ("", "b" * 120 + "a žena", False),
    ],
)
def test_lint_agrees_with_compile(run_morph, write_file, tmp_path, paradigms, lexicon, is_sound):
    files = write_file("my.par", paradigms), write_file("my.lex", lexicon)
    assert (run_morph("lint", *files).exit_code == 0) == is_sound
    assert (run_morph("compile", *files, "-o", tmp_path / "my.morph").exit_code == 0) == is_sound


def test_learning_from_a_text(run_morph):
    result = run_morph("learn", input="Ta blorbička, bez blorbiček, k blorbičce, s blorbičkou a housky.")
    assert [line.split()[0] for line in result.stdout.splitlines()] == ["blorbička"]


def test_lint_reports_every_fault(run_morph, write_file):
    lines = ["blorba žena", "blorba žena", "xa ženka", "ya žena ...S1=yb", "za žena ...S9=zu", "sama"]
    result = run_morph("lint", write_file("my.lex", "\n".join(lines)))
    causes = [
        "repeats the entry",
        "unknown paradigm",
        "not among its own forms",
        "bad tag",
        "expected a lemma",
    ]
    assert result.exit_code == 1
    for number, (line, cause) in enumerate(zip(result.stdout.splitlines(), causes, strict=True), 2):
        assert f"my.lex:{number}: " in line
        assert cause in line


@pytest.mark.parametrize("language", ["cs", "sk"])
def test_the_shipped_lexicons_are_clean(run_morph, language):
    assert run_morph("lint", *Sources.shipped(language).paths).stdout == ""


def commands(command):
    yield command
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from commands(command.get_command(context, name))


def test_every_help_has_an_example():
    everything = [*commands(morph.cli.main), *commands(cz_sk_transfer.cli.main)]
    assert [command.name for command in everything if "Example" not in command.help] == []


def test_a_json_line_is_the_reading_as_a_dictionary(run_morph, cs):
    words = ["housky", "blorbičkami", '"', "a\\b\x01"]
    lines = run_morph("analyze", "--output", "jsonl", *words).stdout.splitlines()
    assert lines == [json.dumps(r.as_dict(), ensure_ascii=False) for word in words for r in cs.analyze(word)]


def test_a_long_list_keeps_every_word_in_order(run_morph):
    words = ["housek", "a", "nejlepšími"] * 8000
    lines = run_morph("analyze", input="\n".join(words)).stdout.splitlines()
    assert [form for form, _ in groupby(line.split("\t")[0] for line in lines)] == words
