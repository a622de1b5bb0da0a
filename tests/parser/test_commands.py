import json
import re
import unicodedata

import conllu
import pytest
from click.testing import CliRunner

from morph.cli import main
from morph.corpus.formats import parse_corpus
from morph.corpus.treebank import tree_of
from morph.errors import FormatError

TEXT = "Pekař peče housky."
TREE = [(2, "nsubj"), (0, "root"), (2, "obj"), (2, "punct")]
PDT = "<s>\n<f>Pes<l>pes<t>NNMS1-----A----<A>Sb<r>1<g>2\n<f>spí<A>Pred<r>2<g>0\n<D>\n<d>.<A>AuxK<r>3<g>0\n"


def run(*arguments, text=TEXT, status=0):
    result = CliRunner().invoke(main, list(map(str, arguments)), input=text)
    assert result.exit_code == status, result.output
    return result.output if status else result.stdout


def tree(text, format):
    return tree_of(next(parse_corpus(text.splitlines(), "test", format)))


@pytest.mark.parametrize("format", ["conllu", "csts"])
def test_a_written_tree_reads_back_and_parses_again(format):
    written = run("parse", "--output", format)
    assert tree(written, format) == TREE
    assert run("parse", "--input", format, "--output", format, text=written) == written


def test_json_lines_and_columns_have_the_tree():
    assert [
        (t["head"], t["relation"]) for t in json.loads(run("parse", "--output", "jsonl"))["tokens"]
    ] == TREE
    assert run("parse", "--output", "text").startswith("Pekař\tpekař\tNNMS1-----A----\t2\tnsubj\n")


def test_a_tree_is_drawn():
    lines = run("parse", "--output", "tree", text="Nový pekař spí.").splitlines()
    assert [re.split(r"(?<=[\w.])  +", line)[:2] for line in lines[1:5]] == [
        ["3 spí", "root"],
        ["├─ 2 pekař", "nsubj"],
        ["│  └─ 1 Nový", "amod"],
        ["└─ 4 .", "punct"],
    ]


def test_the_words_of_a_multiword_token_get_their_own_edges():
    (words,) = conllu.parse(run("parse", text="Přišel, abych viděl, oč jde."))
    edges = {word["form"]: (word["head"], word["deprel"]) for word in words}
    assert [edges[form] for form in ("aby", "bych", "o")] == [(5, "mark"), (5, "aux"), (8, "case")]
    assert tree(words.serialize(), "conllu")[2] == (4, "mark")


def test_sentences_are_numbered_across_files_and_jobs(tmp_path):
    (path := tmp_path / "text.txt").write_text("Pes spí. Kočka přede.", encoding="utf-8")
    written = run("parse", path, path)
    assert [sentence.metadata["sent_id"] for sentence in conllu.parse(written)] == ["1", "2", "3", "4"]
    assert run("parse", "--jobs", 2, path, path) == written


def test_conllu_has_composed_accents_and_marks_guesses():
    written = run("parse", text=unicodedata.normalize("NFD", "Vidím krásnou flumpicérku"))
    assert unicodedata.is_normalized("NFC", written)
    assert ["Guessed" in (word["misc"] or {}) for word in conllu.parse(written)[0]] == [False, False, True]


def test_rules_leave_words_without_a_head():
    (words,) = conllu.parse(run("parse", "--parser", "rules", text="nový dům"))
    assert [(word["head"], word["misc"]) for word in words] == [(2, {"Priority": "very-safe"}), (None, None)]
    drawn = run("parse", "--parser", "rules", "--output", "tree", text="nový dům")
    assert re.fullmatch(r"nový dům\n2 dům +\? .*\n└─ 1 nový +amod .* very-safe\n\n", drawn)


def test_the_several_roots_of_pdt_become_one_and_its_tree_is_kept():
    assert tree(PDT, "csts") == [(2, "Sb"), (0, "Pred"), (2, "AuxK")]
    assert tree(run("parse", "--input", "csts", "--output", "csts", text=PDT), "csts") == tree(PDT, "csts")


@pytest.mark.parametrize(("head", "message"), [("1", "cycle"), ("9", "no word of the"), ("", "has no head")])
def test_a_broken_tree_is_refused_with_its_place(head, message):
    with pytest.raises(FormatError, match=f"test:2.*{message}"):
        tree(PDT.replace("<r>1<g>2", f"<r>1<g>{head}"), "csts")


@pytest.mark.parametrize("options", [[], ["--no-analyzer"]])
def test_train_and_eval(treebank, tmp_path, options):
    run("train", "--method", "parser", *options, treebank, "-o", tmp_path / "own")
    trees = json.loads(run("eval", "--parser", tmp_path / "own", "--output", "jsonl", treebank))["trees"]
    assert (trees["tokens"], trees["uas"], trees["las"]) == (14, 100, 100)


def test_eval_scores_a_prediction(treebank, tmp_path):
    text = treebank.read_text("utf-8").replace("2\tobj", "1\tobj").replace("3\tobl", "3\tobj")
    (tmp_path / "other.conllu").write_text(text.replace("2\tamod", "2\tamod:x"), encoding="utf-8")
    figures = json.loads(run("eval", "--predicted", tmp_path / "other.conllu", "--output", "jsonl", treebank))
    assert (figures["trees"]["uas"], figures["trees"]["las"]) == (round(1300 / 14, 2), round(1200 / 14, 2))


def test_eval_gives_rules_by_priority(treebank):
    trees = json.loads(run("eval", "--parser", "rules", "--output", "jsonl", treebank))["trees"]
    assert sum(row["coverage"] for row in trees["priorities"].values()) == pytest.approx(
        trees["coverage"], 0.01
    )
    assert re.search(r"^very-safe +\d+ ", run("eval", "--parser", "rules", treebank), re.MULTILINE)


def test_eval_measures_tags_despite_broken_trees_unless_a_parser_is_named(treebank):
    treebank.write_text(treebank.read_text("utf-8").replace("0\troot", "1\troot"), encoding="utf-8")
    assert "trees" not in json.loads(run("eval", "--output", "jsonl", treebank))
    assert "not a tree" in run("eval", "--parser", "statistical", treebank, status=1)
