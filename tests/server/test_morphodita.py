from xml.etree import ElementTree

import pytest

BAKER = [
    ("Pekař", "pekař", "NNMS1-----A----"),
    ("peče", "péci", "VB-S---3P-AA---"),
    ("housky", "houska", "NNFP4-----A----"),
    (".", ".", "Z:-------------"),
]
UNKNOWN = "X@-------------"


def generated(server, line, **parameters):
    (forms,) = server.result("/generate", line, output="json", **parameters)
    return {form["form"] for form in forms}


def test_models(server):
    methods = ["tag", "analyze", "generate", "tokenize"]
    assert server.get("/models").json() == {
        "models": {"czech": methods, "slovak": methods},
        "default_model": "czech",
    }


@pytest.mark.parametrize(
    ("asked", "name"),
    [
        ("", "czech"),
        ("cs", "czech"),
        ("slk", "slovak"),
        ("czech-morfflex", "czech"),
        ("czech-160310-morpho_only", "czech"),
        ("czech-morfflex-pdt-161115", "czech"),
        ("czech-morfflex2.0-pdtc1.0-220710", "czech"),
        ("slovak-morfflex-pdt-170914", "slovak"),
    ],
)
def test_the_reply_names_the_model_that_answered(server, asked, name):
    reply = server.get("/analyze", data="žemľa", model=asked, guesser="no").json()
    assert list(reply) == ["model", "acknowledgements", "result"]
    assert reply["model"] == name
    assert (UNKNOWN in reply["result"]) == (name == "czech")


def test_tag_in_each_format(server):
    text = " Pekař peče  housky."
    tokens = [f'<token lemma="{lemma}" tag="{tag}">{form}</token>' for form, lemma, tag in BAKER]
    assert server.result("/tag", text) == " <sentence>{} {}  {}{}</sentence>".format(*tokens)
    assert (
        server.result("/tag", text, output="vertical") == "".join("\t".join(w) + "\n" for w in BAKER) + "\n"
    )
    objects = [dict(zip(("token", "lemma", "tag"), word, strict=True)) for word in BAKER]
    objects[0]["space"], objects[1]["space"] = " ", "  "
    assert server.result("/tag", text, output="json") == [objects]


def test_analyze_in_each_format(server):
    tags = {"NNFS3-----A----", "NNFS6-----A----"}
    ((token,),) = server.result("/analyze", "housce", output="json")
    first, second = (analysis["tag"] for analysis in token["analyses"])
    assert {first, second} == tags
    assert token == {"token": "housce", "analyses": [{"lemma": "houska", "tag": t} for t in (first, second)]}
    assert (
        server.result("/analyze", "housce", output="vertical")
        == f"housce\thouska\t{first}\thouska\t{second}\n\n"
    )
    assert server.result("/analyze", "housce") == (
        f'<sentence><token><analysis lemma="houska" tag="{first}"/><analysis lemma="houska" tag="{second}"/>'
        "housce</token></sentence>"
    )


def test_tokenize_in_each_format(server):
    text = "Prší. Spi!\n"
    assert server.result("/tokenize", text, output="vertical") == "Prší\n.\n\nSpi\n!\n\n"
    assert server.result("/tokenize", text) == (
        "<sentence><token>Prší</token><token>.</token></sentence> "
        "<sentence><token>Spi</token><token>!</token></sentence>\n"
    )
    assert server.result("/tokenize", text, output="json") == [
        [{"token": "Prší"}, {"token": ".", "space": " "}],
        [{"token": "Spi"}, {"token": "!", "space": "\n", "spaces": "\n"}],
    ]


def test_accents_are_composed(server):
    assert server.result("/tokenize", "De\u030cti", output="vertical") == "Děti\n\n"
    assert server.result("/generate", "z\u030cena\tNNFP2").startswith("žen\tžena")


@pytest.mark.parametrize("path", ["/tag", "/analyze", "/tokenize", "/generate"])
def test_empty_data(server, path):
    assert server.result(path, "", output="json") == []
    assert server.result(path, "", output="vertical") == ""


@pytest.mark.parametrize("path", ["/tag", "/analyze", "/tokenize"])
def test_xml_holds_any_text(server, path):
    text = 'A <b a="1">&amp; \\ ]]> 😀\n'
    document = ElementTree.fromstring("<r>" + server.result(path, text + "\f\a") + "</r>")
    assert "".join(document.itertext()) == text + " \ufffd"
    assert {node.tag for node in document.iter()} <= {"r", "sentence", "token", "analysis"}


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_vertical_input_is_taken_as_given(server, line_end):
    text = line_end.join(["New York", "tzv. ", "", " ", "", "a"])
    sentences = server.result("/tag", text, input="vertical", output="json")
    assert [[token["token"] for token in sentence] for sentence in sentences] == [["New York", "tzv."], ["a"]]


def test_a_long_vertical_list_stays_one_sentence(server):
    words = [str(number) for number in range(2500)]
    (sentence,) = server.result("/tag", "\n".join(words), input="vertical", output="json")
    assert [token["token"] for token in sentence] == words


@pytest.mark.parametrize("path", ["/tag", "/analyze"])
def test_guesser(server, path):
    assert "\tblorfovat\tVp" in server.result(path, "blorfovali", output="vertical")
    assert (
        server.result(path, "blorfovali", output="vertical", guesser="no")
        == f"blorfovali\tblorfovali\t{UNKNOWN}\n\n"
    )


def test_convert_tagset(server):
    def analyses(word, converter):
        line = server.result("/analyze", word, input="vertical", output="vertical", convert_tagset=converter)
        return line.split()[1:]

    assert analyses("státem", "strip_lemma_comment") == ["stát-1", "NNIS7-----A----"]
    assert analyses("státem", "strip_lemma_id") == ["stát", "NNIS7-----A----"]
    assert analyses("státem", "pdt_to_conll2009") == ["stát", "POS=N|SubPOS=N|Gen=I|Num=S|Cas=7|Neg=A"]
    assert analyses("stát", "strip_lemma_id").count("Vf--------A----") == 1  # of two verbs
    assert analyses("2-1", "strip_lemma_id")[0] == "2-1"


def test_generate_answers_line_for_line(server):
    lines = "houska\tNNFS[36]\n\nhouska\tV\r\nhouska\tNNFP2"
    first, *others = server.result("/generate", lines).split("\n")
    assert sorted(first.split("\t")) == [
        "NNFS3-----A----",
        "NNFS6-----A----",
        *["housce"] * 2,
        *["houska"] * 2,
    ]
    assert others == ["", "", "housek\thouska\tNNFP2-----A----", ""]
    assert server.result("/generate", lines, output="json")[1:] == [
        [],
        [],
        [{"form": "housek", "lemma": "houska", "tag": "NNFP2-----A----"}],
    ]


@pytest.mark.parametrize(
    ("line", "forms"),
    [
        ("houska\t???P2", {"housek"}),
        ("houska\tNNFS[^123456]", {"houskou"}),
        ("houska\tNNFP2-----A----", {"housek"}),
        ("mladý\tAAIS1----1A", {"mladý", "mladej"}),
        ("mladý\tAAIS1----1A----", {"mladý"}),
        ("mladý\tAAIS1????1A???[^-]", {"mladej"}),
        ("dělat\tVpYS---XR-A", {"dělal"}),
        ("dělat\tVpMS", set()),  # a wildcard knows no cover values
        ("houska\tNFP2A", set()),  # nor compact tags
        ("kolik\tC[?]??2", {"kolika"}),
        ("stát-1_^(státní_útvar)\tNNIS7", {"státem"}),
        ("Praha_;G\tNNFS7", {"Prahou"}),
        ("houska-1\tNNFP2", {"housek"}),
        ("blorfovat\tVB-S---3P-A", {"blorfuje"}),
    ],
)
def test_wildcards_and_lemmas(server, line, forms):
    assert generated(server, line) == forms


def test_generate_without_a_wildcard_or_a_guesser(server):
    assert generated(server, "houska") >= {"houska", "housce", "housek", "houskami", "houskama"}
    assert generated(server, "blorfovat", guesser="no") == set()


@pytest.mark.parametrize(
    ("path", "parameters", "reason"),
    [
        ("/tag", {}, "'data' is missing"),
        ("/tag", {"data": "a", "model": "english"}, "the models are czech, slovak"),
        ("/tag", {"data": "a", "model": "czech-morfflex-pdt-161115-pos_only"}, "no model"),
        ("/tag", {"data": "a", "guesser": "maybe"}, "'guesser' takes yes, no"),
        ("/tag", {"data": "a", "input": "csv"}, "'input' takes untokenized, vertical"),
        ("/tag", {"data": "a\nb\tc", "input": "vertical"}, "line 2 of the data has a tab"),
        ("/analyze", {"data": "a", "derivation": "root"}, "no derivation network"),
        ("/analyze", {"data": "a", "convert_tagset": "penn"}, "'convert_tagset' takes"),
        ("/tokenize", {"data": "a", "output": "csv"}, "'output' takes json, xml, vertical"),
        ("/generate", {"data": "a", "output": "xml"}, "'output' takes json, vertical"),
        ("/generate", {"data": "a\npes\tNN[MI"}, "line 2 of the data: bad pattern"),
        ("/generate", {"data": "pes\t" + "?" * 16}, "16 positions"),
    ],
)
def test_refusals(server, path, parameters, reason):
    reply = server.get(path, **parameters)
    assert reply.status == 400
    assert reason in reply.text


def test_own_models_and_words(small_server):
    assert small_server.get("/models").json() == {
        "models": {
            "slovak": ["tag", "analyze", "generate", "tokenize"],
            "pl": ["analyze", "generate", "tokenize"],
        },
        "default_model": "slovak",
    }
    assert generated(small_server, "blorfa\tNNFS7", guesser="no") == {"blorfou"}
    assert generated(small_server, "noga\tNNFP2", model="pl", guesser="no") == {"nóg"}
    refusal = small_server.get("/tag", data="noga", model="pl")
    assert (refusal.status, refusal.text) == (400, "this model has no tagger\n")
    assert small_server.get("/tag", data="pes", model="czech").status == 400
