import pytest
from libretranslatepy import LibreTranslateAPI


def test_a_real_client(server):
    client = LibreTranslateAPI(server.url)
    assert client.languages() == [
        {"code": "cs", "name": "Czech", "targets": ["sk", "pl"]},
        {"code": "sk", "name": "Slovak", "targets": ["cs"]},
        {"code": "pl", "name": "Polish", "targets": []},
    ]
    assert client.translate("Pekaři blorfovali.", "cs", "sk") == "Pekári blorfovali."
    assert client.translate("Pekár spí.", "sk", "cs") == "Pekař spí."
    assert client.translate("Pes spí.", "cs", "pl") == "Pies śpi."
    assert client.detect("Pekár pečie žemle.") == [{"confidence": 100, "language": "sk"}]


def test_json_with_one_text_or_many(server):
    asked = {"source": "cs", "target": "sk", "api_key": None}
    assert server.post_json("/translate", q="pekař", **asked).json() == {"translatedText": "pekár"}
    assert server.post_json("/translate", q=["pekař", ""], alternatives=3, **asked).json() == {
        "translatedText": ["pekár", ""],
        "alternatives": [[], []],
    }


def test_html_keeps_its_markup(server):
    reply = server.post_json(
        "/translate", q='<p id="jsem">pekař &amp; pes</p>', source="cs", target="sk", format="html"
    )
    assert reply.json() == {"translatedText": '<p id="jsem">pekár &amp; pes</p>'}


@pytest.mark.parametrize(("text", "language"), [("Pekař peče housky.", "cs"), ("Pekár pečie žemle.", "sk")])
def test_the_source_is_detected(server, text, language):
    assert server.post("/translate", q=text, source="auto", target="sk").json() == {
        "translatedText": "Pekár pečie žemle.",
        "detectedLanguage": {"confidence": 100, "language": language},
    }


@pytest.mark.parametrize(
    ("members", "reason"),
    [
        ({"q": "a", "source": "cs"}, "'target' is missing"),
        ({"source": "cs", "target": "sk"}, "'q' is missing"),
        ({"q": "a", "source": "en", "target": "sk"}, "'en-sk' is not installed"),
        ({"q": "Piekarz piecze bułki.", "source": "auto", "target": "sk"}, "'pl-sk' is not installed"),
        ({"q": "a", "source": "cs", "target": "sk", "format": "rtf"}, "'format' takes"),
        ({"q": [{}], "source": "cs", "target": "sk"}, "must be a text"),
        ({"q": "\ud800", "source": "cs", "target": "sk"}, "not in UTF-8"),
    ],
)
def test_refusals(server, members, reason):
    reply = server.post_json("/translate", **members)
    assert reply.status == 400
    assert reason in reply.json()["error"]


@pytest.mark.parametrize("body", ["{", "[]", "[" * 100_000], ids=["cut", "array", "deep"])
def test_a_body_that_is_no_json_object(server, body):
    reply = server.send("POST", "/translate", body, {"Content-Type": "application/json"})
    assert reply.status == 400
    assert "JSON" in reply.json()["error"]
