import conllu
import pytest
from click.testing import CliRunner
from udapi.core.document import Document

from morph.cli.tagging import tag

TEXTS = {
    "cs": ["Přišel, abychom viděli nový stát.", "Kdyby pršelo (a prší), nevím oč."],
    "sk": ["Prišiel, aby sme videli nový štát.", "Keby pršalo (a prší), zostanem."],
}
PARSED = """\
# sent_id = 1
# text = Aby pekl housky
1-2	Aby	_	_	_	_	_	_	_	_
1	Aby	_	_	_	_	3	mark	_	_
2	by	_	_	_	_	3	aux	_	_
3	pekl	_	X	_	Foreign=Yes	0	root	_	Note=kept
4	housky	_	_	_	_	3	obj	_	_

# sent_id = 2
1	Kdyby	_	_	_	_	2	mark	_	_
2	pekl	_	_	_	_	0	root	_	_

"""


def tagged(text, *options):
    result = CliRunner().invoke(tag, ["--output", "conllu", *options], input=text, catch_exceptions=False)
    assert result.exit_code == 0, result.stderr
    return result.stdout


@pytest.mark.parametrize("language", TEXTS)
def test_udapi_rebuilds_the_text_from_tokens_and_spacing(language):
    document = Document()
    document.from_conllu_string(tagged(" ".join(TEXTS[language]), "-l", language))
    trees = list(document.trees)
    assert [tree.compute_text() for tree in trees] == [tree.text for tree in trees] == TEXTS[language]
    assert [node.upos for node in trees[0].multiword_tokens[0].words] == ["SCONJ", "AUX"]


def test_the_conllu_package_reads_numbers_features_and_homonyms():
    (sentence,) = conllu.parse(tagged(TEXTS["cs"][0]))
    assert [token["id"] for token in sentence] == [1, 2, (3, "-", 4), 3, 4, 5, 6, 7, 8]
    assert sentence[4]["feats"]["Person"] == "1"
    noun = sentence[7]
    assert (noun["lemma"], noun["upos"], noun["feats"]["Animacy"]) == ("stát", "NOUN", "Inan")
    assert noun["misc"] == {"SpaceAfter": "No", "LId": "stát-1"}


def test_retagging_keeps_words_and_syntax():
    first, second = conllu.parse(tagged(PARSED, "--input", "conllu"))
    assert first.metadata["sent_id"] == "1"
    assert [(token["upos"], token["head"], token["deprel"]) for token in first[1:]] == [
        ("SCONJ", 3, "mark"),
        ("AUX", 3, "aux"),
        ("VERB", 0, "root"),
        ("NOUN", 3, "obj"),
    ]
    assert "Foreign" not in first[3]["feats"]
    assert first[3]["misc"] == {"Note": "kept"}
    assert [(token["id"], token["upos"]) for token in second] == [(1, "SCONJ"), (2, "VERB")]
