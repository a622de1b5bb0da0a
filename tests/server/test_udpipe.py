import conllu
import pytest
from udapi.core.document import Document
from udapi.tool.udpipeonline import UDPipeOnline

ALL = {"tokenizer": "", "tagger": "", "parser": ""}


def columns(result, *names):
    return [tuple(word[name] for name in names) for sentence in conllu.parse(result) for word in sentence]


def test_a_tree(server):
    assert columns(
        server.result("/process", "Pekař peče chléb.", **ALL), "lemma", "upos", "head", "deprel"
    ) == [
        ("pekař", "NOUN", 2, "nsubj"),
        ("péci", "VERB", 0, "root"),
        ("chléb", "NOUN", 2, "obj"),
        (".", "PUNCT", 2, "punct"),
    ]


def test_the_tokenizer_alone(server):
    result = server.result("/process", "Prs\u030ci\u0301. Spi!\n\nAno", tokenizer="")
    assert result.startswith(
        "# newdoc\n# newpar\n# sent_id = 1\n# text = Prší.\n1\tPrší" + "\t_" * 7 + "\tSpaceAfter=No\n"
    )
    assert "\n\n# sent_id = 2\n" in result and "\n\n# newpar\n# sent_id = 3\n" in result


def test_a_step_at_a_time_gives_the_same(server):
    text = "Děti pojedou k babičce. Už se těší."
    tokens = server.result("/process", text, tokenizer="")
    tagged = server.result("/process", tokens, tagger="")
    assert set(columns(tagged, "head")) == {(None,)}
    assert server.result("/process", tagged, parser="") == server.result("/process", text, **ALL)


def test_the_parser_alone_leaves_other_columns(server):
    given = "1\tPekař\tX\tNOUN\t_\t_\t_\t_\t_\tA=b\n2\tspí\tY\tVERB\t_\t_\t_\t_\t_\t_\n\n"
    assert server.result("/process", given, parser="") == (
        "1\tPekař\tX\tNOUN\t_\t_\t2\tnsubj\t_\tA=b\n2\tspí\tY\tVERB\t_\t_\t0\troot\t_\t_\n\n"
    )


@pytest.mark.parametrize(
    ("data", "parameters", "expected"),
    [
        ("Prší. Spi!\nAno", {"tokenizer": "presegmented", "output": "horizontal"}, "Prší . Spi !\nAno\n"),
        ("Prší. Spi!", {"input": "generic_tokenizer", "output": "plaintext"}, "Prší.\nSpi!\n"),
        ("10\u00a0000 Kč\r\n\r\nano", {"input": "horizontal", "output": "vertical"}, "10 000\nKč\n\nano\n\n"),
        ("10 000\tC\nKč\n\n\nano\n", {"input": "vertical", "output": "horizontal"}, "10\u00a0000 Kč\nano\n"),
        ("", ALL, ""),
    ],
)
def test_formats(server, data, parameters, expected):
    assert server.result("/process", data, **parameters) == expected


@pytest.mark.parametrize(
    ("asked", "name"), [("cze", "czech"), ("czech-pdt-ud-2.12-230717", "czech"), ("slovak-snk", "slovak")]
)
def test_udpipes_names_of_models(server, asked, name):
    assert server.post("/process", data="", model=asked).json()["model"] == name


@pytest.mark.parametrize(
    ("parameters", "reason"),
    [
        ({"data": "Prší."}, "plain text needs 'tokenizer'"),
        ({"data": "a", "tokenizer": "ranges"}, "not 'ranges'"),
        ({"data": "a", "tokenizer": "", "output": "matxin"}, "'output' takes"),
        ({"data": "a\n" * 1001, "input": "vertical", "tagger": ""}, "over 1000 tokens"),
    ],
)
def test_refusals(server, parameters, reason):
    reply = server.post("/process", **parameters)
    assert reply.status == 400
    assert reason in reply.text


def test_a_model_without_a_tagger(small_server):
    assert small_server.get("/udpipe/models").json()["models"] == {"slovak": list(ALL), "pl": ["tokenizer"]}
    assert small_server.post("/process", data="noga", model="pl", **ALL).status == 400


def test_a_real_client(server):
    client = UDPipeOnline("slovak", server=f"{server.url}udpipe")
    assert client.list_models() == ["czech", "slovak"]
    tree = Document().create_bundle().create_tree()
    tree.text = "Pekár pečie chlieb."
    client.tokenize_tag_parse_tree(tree)
    assert [node.lemma for node in tree.children] == ["piecť"]
