import json

import pytest


def translated(server, text, **parameters):
    return server.post("/translate", langpair="ces|slk", q=text, **parameters).json()["responseData"][
        "translatedText"
    ]


@pytest.mark.parametrize("pair", ["ces|slk", "cs|sk"])
def test_translate(server, pair):
    assert server.get("/translate", langpair=pair, q="Pekař peče housky.\n").json() == {
        "responseData": {"translatedText": "Pekár pečie žemle.\n"},
        "responseDetails": None,
        "responseStatus": 200,
    }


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


def test_pairs(server):
    pair = {"sourceLanguage": "ces", "targetLanguage": "slk"}
    expected = {"responseData": [pair], "responseDetails": None, "responseStatus": 200}
    assert server.get("/listPairs").json() == server.post("/list", q="pairs").json() == expected
    with_old = server.get("/listPairs", include_deprecated_codes="").json()["responseData"]
    assert with_old == [pair, {"sourceLanguage": "cs", "targetLanguage": "sk"}]
    assert server.get("/listPairs", src="eng").json()["responseData"] == []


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
        ({"langpair": "slk|ces", "q": "a"}, "the only one is ces|slk"),
        ({"langpair": "ces", "q": "a"}, "the only one is ces|slk"),
        ({"langpair": "ces|slk", "q": "a", "format": "rtf"}, "'format' takes"),
        ({"langpair": "ces|slk", "q": "a", "markUnknown": "perhaps"}, "'markUnknown' takes"),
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
