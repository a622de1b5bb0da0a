import itertools

import pytest
from hypothesis import given
from hypothesis import strategies as st

from morph.corpus import READERS, WRITERS, Sentence, Word, read_corpus
from morph.corpus.formats import parse_corpus
from morph.corpus.sentence import MAX_WORDS
from morph.errors import FormatError, MorphError
from morph.reading import Reading

PEKAR = [
    ("Pekař", "pekař", "NNMS1-----A----"),
    ("spí", "spát", "VB-S---3P-AA---"),
    (".", ".", "Z:-------------"),
]
SAMPLES = {
    "vertical": '<doc id="a">\n<s>\nPekař\tpekař\tNNMS1-----A----\tSb\nspí\tspát\tVB-S---3P-AA---\n<g/>\n'
    ".\t.\tZ:-------------\n</s>\n</doc>\n",
    "csts": '<csts lang=cs>\n<s id="a">\n<f cap>Pekař<A>Sb<MDl>pekař<MDt>NNMS1-----A----\n'
    "<f>spí<MDl>spát<MDt>VB-S---3P-AA---\n<D>\n<d>.<MDl>.<MDt>Z:-------------\n</csts>\n",
    "conllu": "# sent_id = a\n1\tPekař\tpekař\tNOUN\tNNMS1-----A----\t_\t2\tnsubj\t_\t_\n"
    "2\tspí\tspát\tVERB\tVB-S---3P-AA---\t_\t0\troot\t_\tSpaceAfter=No\n"
    "3\t.\t.\tPUNCT\tZ:-------------\t_\t2\tpunct\t_\t_\n\n",
}


def parse(text, format=None):
    return list(parse_corpus(text.splitlines(keepends=True), "corpus", format))


def triples(sentences):
    return [[(w.form, r.lemma, r.tag) for w in s.words for r in w.readings] for s in sentences if s.words]


@pytest.mark.parametrize("format", READERS)
def test_each_format_is_recognised_by_its_content(format):
    sentences = parse(SAMPLES[format])
    assert triples(sentences) == [PEKAR]
    assert [sentence.text for sentence in sentences if sentence.words] == ["Pekař spí."]


@pytest.mark.parametrize("format", ["vertical", "csts"])
def test_markup_and_further_columns_come_back(format):
    assert "".join(map(WRITERS[format], parse(SAMPLES[format]))) == SAMPLES[format]


@pytest.mark.parametrize(("source", "target"), list(itertools.permutations(READERS, 2)))
def test_conversion_keeps_readings_and_spacing(source, target):
    converted = parse("".join(map(WRITERS[target], parse(SAMPLES[source]))), target)
    assert triples(converted) == [PEKAR]
    assert converted[0].text == "Pekař spí."


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1250"])
@pytest.mark.parametrize("format", READERS)
def test_files_from_windows(write_file, format, encoding):
    path = write_file("corpus.txt", SAMPLES[format].rstrip().replace("\n", "\r\n"), encoding)
    assert triples(read_corpus(path)) == [PEKAR]


def test_vertical_takes_bare_forms_two_columns_and_blank_lines():
    first, second = parse("Pekař\nspí\n\n\ndog\tNOUN\n")
    assert first.forms == ["Pekař", "spí"]
    assert triples([second]) == [[("dog", "dog", "NOUN")]]


def test_a_multiword_token_is_one_word():
    rows = ["1-2\taby", "1\taby", "2\tby", "2.1\tšel", "3\tspal"]
    (sentence,) = parse("".join(row + "\t_" * 8 + "\n" for row in rows), "conllu")
    assert sentence.forms == ["aby", "spal"]


def test_csts_prefers_the_annotator_and_drops_notes_on_lemmas():
    text = "<s><f>stát\n<l>stát-1_^(útvar)<t>NNIS1-----A----<MDl>stát-2<MDt>Vf--------A----<d>&percnt;\n"
    (sentence,) = parse(text)
    assert sentence.forms == ["stát", "%"]
    assert triples([sentence]) == [[("stát", "stát-1", "NNIS1-----A----")]]


def test_csts_writes_ambiguity_as_analysis():
    readings = [Reading("housky", "houska", tag) for tag in ("NNFP1-----A----", "NNFP4-----A----")]
    written = WRITERS["csts"](Sentence([Word("housky", readings)]))
    assert written == "<s>\n<f>housky<MMl>houska<MMt>NNFP1-----A----<MMt>NNFP4-----A----\n"


@pytest.mark.parametrize("format", ["vertical", "csts"])
@given(forms=st.lists(st.sampled_from(["<", "<s>", "</s>", "&amp;", "<g/>", "#", "a>"]), min_size=1))
def test_words_that_look_like_markup_stay_words(format, forms):
    words = [Word(form, [Reading(form, form, "Z:-------------"), Reading(form, "x", "X")]) for form in forms]
    assert triples(parse(WRITERS[format](Sentence(words)), format)) == triples([Sentence(words)])


@pytest.mark.parametrize(
    ("format", "text", "message"),
    [
        ("conllu", "# a\n1 Pekař pekař\n", "corpus:2: CoNLL-U has 10 columns"),
        ("conllu", "x" + "\t_" * 9, "corpus:1: bad word number 'x'"),
        ("vertical", "a\n\tb\tc\n", "corpus:2: the first column"),
        ("vertical", "a\tb c d\tX Y\n", "corpus:1: 3 lemmas and 2 tags"),
        ("csts", "<s>\n<f>a\nb\n", "corpus:3: expected an element"),
        ("csts", "<s>\n<MDl>a\n", "corpus:2: <MDl> follows no <f>"),
        ("csts", "<s>\n<f><l>a\n", "corpus:2: a token has no form"),
    ],
)
def test_errors_name_the_line(format, text, message):
    with pytest.raises(FormatError, match=message):
        parse(text, format)


@pytest.mark.parametrize(("format", "line"), [("vertical", "a\n"), ("csts", "<f>a\n")])
def test_an_endless_sentence_is_cut(format, line):
    assert len(next(parse_corpus(itertools.repeat(line), "corpus", format)).words) == MAX_WORDS


PIECES = ["<", ">", "s", "f", "/", "\t", "\n", " ", "1", "-", "_", "#", "<f>", "<l>", "<t>", "&", "\t_" * 8]


@pytest.mark.parametrize("format", READERS)
@given(pieces=st.lists(st.sampled_from(PIECES)))
def test_any_input_is_read_or_refused(format, pieces):
    try:
        sentences = parse("".join(pieces), format)
    except MorphError as error:
        assert str(error).startswith("corpus:")
    else:
        assert all(form.strip() for sentence in sentences for form in sentence.forms)
