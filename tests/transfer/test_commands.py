import json

import pytest


def test_standard_input_is_translated(run_translate):
    assert run_translate("cs-sk", input="Pekař peče housky.\n").stdout == "Pekár pečie žemle.\n"


def test_trace_in_json_shows_each_stage(run_translate):
    result = run_translate("cs-sk", "--trace-format", "json", input="Pekař peče housky. Není doma.\n")
    first, second = map(json.loads, result.stdout.splitlines())
    step = first[2]
    (czech,) = step["czech"]
    assert (czech["form"], czech["lemma"]) == ("housky", "houska")
    assert {"NNFS2", "NNFP4"} <= {reading["tag"][:5] for reading in czech["readings"]}
    assert (step["lemma"], step["text"], step["origin"]) == ("žemľa", "žemle", "reviewed")
    assert step["patterns"][0].startswith("NNF")
    assert second[0]["text"] == "Nie je"


def test_trace_in_csts_shows_each_stage(run_translate):
    lines = run_translate("cs-sk", "--trace", input="Pekař peče housky.\n").stdout.splitlines()
    assert lines[0] == "<s>"
    places = [lines[3].index(piece) for piece in ("<MMl>houska", "<MDl>houska", "<Gil>žemľa", "<Gef>žemle")]
    assert places == sorted(places)


def test_mark_flags_only_doubtful_words(run_translate):
    assert run_translate("cs-sk", "--mark", input="Pekař Brrmann spí.\n").stdout == "Pekár *Brrmann spí.\n"


def test_a_report_lists_by_frequency_and_works_as_a_glossary(run_translate, tmp_path):
    report = tmp_path / "report.tsv"
    text = "Pan Brrmann spí. Pan Xaverquist spí. Pan Xaverquist spí.\n"
    plain = run_translate("cs-sk", "--report", report, input=text).stdout
    rows = [line.split("\t") for line in report.read_text(encoding="utf-8").splitlines()]
    assert [row[:3] for row in rows] == [["cs", "sk", "count"], ["Xaverquist", "", "2"], ["Brrmann", "", "1"]]
    assert run_translate("cs-sk", "--glossary", report, input=text).stdout == plain

    rows[1][1] = "Xaver"
    report.write_text("".join("\t".join(row) + "\n" for row in rows), encoding="utf-8")
    result = run_translate("cs-sk", "--glossary", report, input=text)
    assert result.stdout == "Pán Brrmann spí. Pán Xaver spí. Pán Xaver spí.\n"


def test_jobs_keep_the_order_of_a_long_text(run_translate, write_file):
    numbers = range(6000)
    source = write_file("long.txt", "".join(f"Pekař peče housky ({n}).\n\n" for n in numbers))
    result = run_translate("cs-sk", "--jobs", 2, source)
    assert result.stdout == "".join(f"Pekár pečie žemle ({n}).\n\n" for n in numbers)


def test_a_bad_glossary_is_bad_data(run_translate, write_file):
    result = run_translate("cs-sk", "--glossary", write_file("terms.tsv", "houska\n"), input="Pekař\n")
    assert (result.exit_code, result.stdout) == (1, "")
    assert "terms.tsv:1" in result.stderr


def test_trace_with_report_is_a_wrong_call(run_translate, tmp_path):
    assert run_translate("cs-sk", "--trace", "--report", tmp_path / "r.tsv", input="").exit_code == 2


class TestEval:
    @pytest.fixture(autouse=True)
    def extra(self):
        pytest.importorskip("sacrebleu")
        pytest.importorskip("rapidfuzz")

    def test_a_perfect_translation(self, run_translate, write_file):
        files = write_file("a.cs", "Pekař peče housky.\n"), write_file("a.sk", "Pekár pečie žemle.\r\n")
        lines = run_translate("eval", *files).stdout.splitlines()
        assert lines[:4] == ["BLEU\t100.0", "chrF\t100.0", "match\t100.0 %", "match 100\t100.0 % of words"]

    def test_the_match_is_edit_distance_weighted_by_words(self, run_translate, write_file):
        files = write_file("ours", "abcd efghi\njedna dva\n"), write_file("theirs", "abcd efgXY\njedna dva\n")
        scores = json.loads(run_translate("eval", "--translated", "--output", "jsonl", *files).stdout)
        assert scores["match"] == 90
        assert (scores["bands"]["100"], scores["bands"]["75-84"]) == (50, 50)

    def test_files_of_different_lengths(self, run_translate, write_file):
        result = run_translate("eval", write_file("a.cs", "a\nb\n"), write_file("a.sk", "a\n"))
        assert result.exit_code == 1
        assert "2 lines" in result.stderr
