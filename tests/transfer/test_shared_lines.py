"""A pair that reads its opposite's dictionary backwards, on small lexicons of its own."""

import pytest

from cz_sk_transfer.dictionary import shared
from cz_sk_transfer.dictionary.phrases import PhraseReader
from cz_sk_transfer.pair import Pair
from morph import FormatError

FREQUENCIES = "nemoc\tN\t90000\nneduh\tN\t100\nslovo\tN\t1000\nvýraz\tN\t5000\n"


@pytest.fixture
def turned(tmp_path, monkeypatch):
    def read(words="", terms="", one_way="", own=(), files="reviewed\twords.tsv\nterms\tterms.tsv\n"):
        texts = {
            "cs-sk/words.tsv": words,
            "cs-sk/terms.tsv": terms,
            "sk-cs/shared/files.tsv": files,
            "sk-cs/shared/one-way.tsv": one_way,
            f"cs/{shared.FREQUENCIES}": FREQUENCIES,
        }
        for name, text in texts.items():
            path = tmp_path / "lexicon" / name
            path.parent.mkdir(parents=True, exist_ok=True)
            path.write_text(text, encoding="utf-8")
        pair = Pair("sk-cs")
        pair.lexicon = tmp_path / "lexicon/sk-cs"
        monkeypatch.setattr(shared, "data_path", tmp_path.joinpath)
        lines = shared.SharedLines(pair, (PhraseReader(pair, pair.source), PhraseReader(pair, pair.target)))
        rows = [*lines.words("reviewed", [(None, line.split("\t")) for line in own]), *lines.terms([])]
        return ["\t".join(fields) for _, fields in rows]

    return read


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ({"words": "houska\tN\tžemľa"}, ["žemľa\tN\thouska"]),
        ({"words": "neduh\tN\tchoroba\nnemoc\tN\tchoroba"}, ["choroba\tN\tnemoc"]),
        ({"words": "výraz\tN\tslovo\nslovo\tN\tslovo"}, ["slovo\tN\tslovo"]),
        ({"words": "nemoc\tN\tchoroba\tnear: <x>\nneduh\tN\tchoroba"}, ["choroba\tN\tneduh"]),
        ({"words": "kolo\tN\tbicykel\tlinked: <jízdní>"}, ["bicykel\tN\tkolo"]),
        ({"words": "hrát\tV\thrať\nhrát si\tV\thrať sa"}, ["hrať\tV\thrát", "hrať sa\tV\thrát si"]),
        ({"words": "záviset\tV\tzávisieť\tgoverns=na+6>od+2"}, ["závisieť\tV\tzáviset\tgoverns=od+2>na+6"]),
        ({"words": "jiný\tA\tiný"}, ["iný\tA\tjiný", "iný\tP\tjiný"]),
        ({"words": "aerolinka\tN\tletecká spoločnosť\nletos\tD\t=tento rok"}, []),
        ({"terms": "jízdní řád\tcestovný poriadok"}, ["cestovný poriadok\tjízdní řád"]),
        ({"words": "média\tN\tmédiá", "terms": "sdělovací prostředky\tmédiá"}, ["médiá\tN\tmédia"]),
    ],
)
def test_lines_are_turned_round(turned, given, expected):
    assert turned(**given) == expected


def test_an_own_line_wins(turned):
    assert turned("nemoc\tN\tchoroba", own=["choroba\tN\tchoroba"]) == []
    assert turned("nemoc\tN\tchoroba", own=["choroba\tN\tneduh\tnear: <starý>"]) == ["choroba\tN\tnemoc"]


def test_an_own_line_serves_the_other_parts_of_speech(turned):
    assert turned(own=["iný\tA\tjiný"]) == ["iný\tP\tjiný"]


def test_what_holds_one_way_is_left_out(turned):
    words = "neduh\tN\tchoroba\nnemoc\tN\tchoroba\nvyužít\tV\tvyužiť\tgoverns=2>4"
    one_way = "nemoc\tchoroba\ngoverns=2>4\nmít kliku\tmať šťastie"
    assert turned(words, "mít kliku\tmať šťastie", one_way) == ["choroba\tN\tneduh", "využiť\tV\tvyužít"]


def test_files_that_are_not_there_are_refused(turned):
    with pytest.raises(FormatError, match="expected an origin"):
        turned(files="reviewed\tmissing.tsv")
