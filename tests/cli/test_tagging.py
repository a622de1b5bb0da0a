import json

import pytest

PEKAR = (
    "Pekař\tpekař\tNNMS1-----A----\npeče\tpéci\tVB-S---3P-AA---\n"
    "housky\thouska\tNNFP4-----A----\n.\t.\tZ:-------------\n\n"
)
SKOLA = "Šel\tjít\tVpYS---XR-AA---\ndo\tdo\tRR--2----------\nškoly\tškola\tNNFS2-----A----\n\n"


def forms(output):
    return [[line.split("\t")[0] for line in block.split("\n")] for block in output.strip().split("\n\n")]


def test_tag_prints_a_token_on_each_line(run_morph):
    assert run_morph("tag", input="Pekař peče housky.").stdout == PEKAR
    assert run_morph("tag", input="").stdout == ""


def test_tag_marks_a_guess(run_morph):
    assert run_morph("tag", input="s kvrdlíkem").stdout.splitlines()[1].endswith("\tguess")


@pytest.mark.parametrize(
    ("layout", "expected"),
    [
        ("text", [["Prší", "."], ["Jdi", "domů"]]),
        ("sentences", [["Prší", ".", "Jdi"], ["domů"]]),
        ("tokens", [["Prší.", "Jdi"], ["domů"]]),
    ],
)
def test_tag_takes_text_that_is_split_already(run_morph, layout, expected):
    assert forms(run_morph("tag", "--input", layout, input="Prší. Jdi\ndomů").stdout) == expected


@pytest.mark.parametrize("format", ["vertical", "conllu", "csts"])
def test_tag_reads_what_it_writes(run_morph, format):
    written = run_morph("tag", "--output", format, input="Pekař peče housky.").stdout
    assert run_morph("tag", "--input", format, input=written).stdout == PEKAR
    assert run_morph("tag", "--input", format, "--output", format, input=written).stdout == written


def test_tag_writes_json_lines(run_morph):
    record = json.loads(run_morph("tag", "--output", "jsonl", input="Šel do školy.").stdout)
    assert record["text"] == "Šel do školy."
    assert [record["tokens"][2][key] for key in ("lemma", "space_after")] == ["škola", False]


def test_jobs_keep_the_order(run_morph):
    text = "".join(f"Pekař peče {number} housek.\n" for number in range(6000))
    alone = run_morph("tag", input=text).stdout
    assert len(forms(alone)) == 6000
    assert run_morph("tag", "--jobs", 2, input=text).stdout == alone


def test_rules_keep_true_ambiguity_and_tell_what_they_removed(run_morph):
    result = run_morph("tag", "--keep-ambiguity", "--rules", "safe", "--trace", input="Šel do školy. Housky.")
    assert "školy\tškola\tNNFS2-----A----\n" in result.stdout
    assert {"NNFP1-----A----", "NNFP4-----A----"} <= set(result.stdout.split())
    assert any("[školy]" in line and "škola/NNFP1" in line for line in result.stderr.splitlines())


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        (["tag", "--trace"], 2, "--trace needs"),
        (["tag", "--keep-ambiguity", "--output", "conllu"], 2, "holds one reading"),
        (["tag", "--keep-ambiguity", "--rules", "save"], 2, "neither a group of rules"),
        (["tag", "--tagger", "hmn"], 1, "neither a tagger"),
        (["tag", "missing.txt"], 1, "missing.txt: No such file"),
        (["tag", "--input", "conllu"], 1, "<stdin>:1: CoNLL-U has 10 columns"),
        (["eval"], 1, "no word of the corpus has a tag"),
        (["eval", "--confusion", "16"], 2, "from 1 to 15"),
        (["check"], 1, "no word of the corpus has a Prague tag"),
        (["check", "-l", "sk"], 2, "no safe rules are shipped for 'sk'"),
        (["train", "-o", "missing/x"], 1, "no such folder"),
    ],
)
def test_errors(run_morph, arguments, status, message):
    result = run_morph(*arguments, input="Prší.\n")
    assert (result.exit_code, result.stdout) == (status, "")
    assert message in result.stderr


def test_train_then_tag(run_morph, write_file, tmp_path):
    corpus = write_file("en.vert", "dogs\tdog\tNNS\nbark\tbark\tVBP\n\n" * 5)
    trained = run_morph("train", "--no-analyzer", corpus, "-o", tmp_path / "en.tagger")
    assert "epoch 1 of" in trained.stderr
    assert run_morph("tag", "--tagger", tmp_path / "en.tagger", input="dogs").stdout == "dogs\tdog\tNNS\n\n"
    assert run_morph("train", "--no-analyzer", corpus, "-o", corpus).exit_code == 2


def test_eval_shows_each_stage(run_morph):
    result = run_morph("eval", "--rules", "safe", "--tagger", "serial", "--output", "jsonl", input=SKOLA)
    figures = json.loads(result.stdout)
    assert (figures["tokens"], figures["tag"], figures["lemma"]) == (3, 100, 100)
    assert list(figures["stages"]) == ["analysis", "+ safe", "rules", "tagger"]


def test_eval_scores_another_programs_output(run_morph, write_file):
    other = write_file("other.vert", SKOLA.replace("NNFS2", "NNFP4"))
    report = run_morph("eval", "--predicted", other, "--confusion", "case", input=SKOLA).stdout
    rows = [line.split() for line in report.splitlines()]
    assert ["all", "3", "66.67", "100.00"] in rows
    assert ["5", "case", "33.33"] in rows
    assert rows[-1] == ["2", "0", "1", "1"]
    assert "other.vert:1: 'Šel' here" in run_morph("eval", "--predicted", other, input=PEKAR).stderr


def test_check_reports_a_case_that_the_preposition_forbids(run_morph):
    assert run_morph("check", input=SKOLA).stdout == ""
    report = run_morph("check", input=SKOLA.replace("NNFS2", "NNFP4")).stdout
    assert any(line.startswith("<stdin>:3\t") and "do [školy]" in line for line in report.splitlines())
