import json

import pytest


def translated(server, text, **parameters):
    return server.post("/translate", langpair="ces|slk", q=text, **parameters).json()["responseData"][
        "translatedText"
    ]


@pytest.mark.parametrize("pair", ["ces|slk", "cs|sk", "cs|slk", "cs_CZ|sk-SK", "CZE|slo"])
def test_translate(server, pair):
    assert server.get("/translate", langpair=pair, q="Pekař peče housky.\n").json() == {
        "responseData": {"translatedText": "Pekár pečie žemle.\n"},
        "responseDetails": None,
        "responseStatus": 200,
    }


def test_other_pairs(server):
    for pair, text, expected in [("slk|ces", "Pekár spí.", "Pekař spí."), ("cs|pl", "Pes spí.", "Pies śpi.")]:
        reply = server.get("/translate", langpair=pair, q=text)
        assert reply.json()["responseData"] == {"translatedText": expected}


@pytest.mark.parametrize(("value", "mark"), [("True", "*"), ("1", "*"), ("off", ""), ("", "")])
def test_anything_but_yes_declines_the_marks(server, value, mark):
    assert translated(server, "Pekaři blorfovali.", markUnknown=value) == f"Pekári {mark}blorfovali."


def test_the_glossary_wins(server):
    assert translated(server, "Vidím tramvaj.") == "Vidím šalinu."


def test_unknown_words_are_marked_unless_declined(server):
    assert translated(server, "Pekaři blorfovali.") == "Pekári *blorfovali."
    assert translated(server, "<p>Pekaři blorfovali.</p>") == "<p>Pekári *blorfovali.</p>"
    assert translated(server, "Pekaři blorfovali 2*3.", markUnknown="no") == "Pekári blorfovali 2*3."


def test_the_text_is_html_unless_it_is_said_to_be_plain(server):
    text = '<p class="jsem">Vidím <b>housky</b> &amp; psa.</p>'
    assert translated(server, text) == '<p class="jsem">Vidím <b>žemle</b> &amp; psa.</p>'
    assert (
        translated(server, "<b>Dva roky jsem nemohl pracovat.</b>") == "<b>Dva roky som nemohol pracovať.</b>"
    )
    assert "som" in translated(server, text, format="txt")
    assert "som" in translated(server, text, deformat="apertium-destxt", reformat="txt")


def listed(server, path="/listPairs", **parameters):
    pairs = server.get(path, **parameters).json()["responseData"]
    return [f"{pair['sourceLanguage']}|{pair['targetLanguage']}" for pair in pairs]


def test_pairs(server, guarded_server):
    assert listed(server) == listed(server, "/list", q="pairs") == ["ces|slk", "ces|pol", "slk|ces"]
    assert listed(server, src="sk", include_deprecated_codes="") == ["slk|ces", "sk|cs"]
    assert listed(server, src="eng") == []
    assert listed(guarded_server) == ["slk|ces"]


def test_what_html_tools_asks_for(server):
    assert server.get("/list", q="analyzers").json() == {"ces": "ces-morph", "slk": "slk-morph"}
    assert server.get("/list", q="generators").json() == {"ces": "ces-gener", "slk": "slk-gener"}
    assert server.get("/list", q="spellers").json() == {}
    assert server.get("/listLanguageNames", locale="eng").json() == {
        "cs": "Czech",
        "sk": "Slovak",
        "pl": "Polish",
    }
    assert server.get("/listLanguageNames", locale="sk", languages="pol deu").json() == {"pol": "poľština"}
    assert server.get("/listLanguageNames", locale="fra").json() == {}


def test_the_listed_modes_work(server):
    assert server.post("/analyze", lang="ces", q="housek blorf /").json() == [
        ["housek/houska<NNFP2-----A---->", "housek "],
        ["blorf/*blorf", "blorf "],
        ["\\//\\/<Z:------------->", "/"],
    ]
    assert server.post("/generate", lang="slk", q="^žena<NNFP2>$ ^blorf<NNFP2>$").json() == [
        ["žien", "^žena<NNFP2>$"],
        ["#blorf", "^blorf<NNFP2>$"],
    ]
    assert "there is no model" in server.post("/analyze", lang="deu", q="Hund").json()["explanation"]


def test_jsonp(server):
    reply = server.get("/translate", langpair="ces|slk", q="pekař", callback="_jq.done1")
    assert reply.headers["Content-Type"] == "application/javascript"
    assert json.loads(reply.text.removeprefix("_jq.done1(")[:-1])["responseData"] == {
        "translatedText": "pekár"
    }


@pytest.mark.parametrize(
    ("parameters", "reason"),
    [
        ({"q": "a"}, "'langpair' is missing"),
        ({"langpair": "ces|slk"}, "'q' is missing"),
        ({"langpair": "slk|pol", "q": "a"}, "'sk-pl' is not installed; the pairs are cs-sk"),
        ({"langpair": "ces", "q": "a"}, "takes two languages"),
        ({"langpair": "ces|slk", "q": "a", "format": "rtf"}, "'format' takes"),
        ({"langpair": "ces|slk", "q": "a", "callback": "f();g"}, "name of a function"),
    ],
)
def test_refusals(server, parameters, reason):
    reply = server.get("/translate", **parameters)
    error = reply.json()
    assert reply.status == 400
    assert reason in error.pop("explanation")
    assert error == {"status": "error", "code": 400, "message": "Bad Request"}


def test_morph_serve_does_not_translate(small_server):
    assert small_server.get("/translate", langpair="ces|slk", q="a").status == 404
