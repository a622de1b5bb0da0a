import random
import shutil
import subprocess
from itertools import islice

import pytest

import morph
from morph.compiler.weights import LEMMA_FREQUENCIES, TAG_FREQUENCIES, LemmaCosts, TagCosts, read_counts
from morph.image.container import write_container
from morph.image.layout import FORMAT_VERSION, KIND
from morph.image.lookup import Lookup
from morph.image.morphology import Image
from morph.sources import Sources

pynini = pytest.importorskip("pynini")


def acceptor(text, symbols):
    return pynini.accep(" ".join(text), token_type=symbols)


def typed(text, symbols):
    """What a text may stand for: a capital is itself or its small letter."""
    fst = pynini.Fst()
    fst.add_states(len(text) + 1)
    for at, letter in enumerate(text):
        for label in {symbols.find(letter), symbols.find(letter.lower())} - {-1}:
            fst.add_arc(at, pynini.Arc(label, label, 0, at + 1))
    return fst.set_start(0).set_final(len(text)).set_output_symbols(symbols)


def relation(lattice, symbols, side):
    """The strings on one side of a lattice, each with its least weight."""
    found = {}
    for *strings, weight in lattice.paths(input_token_type=symbols, output_token_type=symbols).items():
        key = strings[side].replace(" ", "")
        found[key] = min(float(weight), found.get(key, 1e9))
    return found


def test_the_packed_walks_equal_composition(tmp_path):
    from morph.compiler.pack import pack
    from morph.compiler.transducer import build_transducer

    sources = Sources.shipped("cs")
    words = list(map(sources.grammar.inflect, islice(sources.entries(generated=True), 0, None, 700)))
    costs = LemmaCosts(read_counts(sources.files(LEMMA_FREQUENCIES)))
    fst = build_transducer(words, costs, TagCosts(read_counts(sources.files(TAG_FREQUENCIES))))
    symbols, sections = fst.input_symbols(), pack(fst)
    write_container(tmp_path / "m", KIND, FORMAT_VERSION, sections)
    image = Image(tmp_path / "m")
    analyzer, generator, tags = image.analyzer, image.generator, image.tags
    assert isinstance(analyzer, Lookup)
    by_input, by_output = fst.copy().arcsort("ilabel"), fst.copy().arcsort("olabel")
    chooser = random.Random(1)
    for word in words:
        form, tag = chooser.choice(list(word.forms()))
        for text in (form, form[:-1], form + form[-1], form.capitalize(), form.upper()):
            composed = relation(pynini.compose(typed(text, symbols), by_input), symbols, side=1)
            assert {r.lemma + r.tag: r.weight for r in analyzer.analyze(text, text)} == composed
        lemma = word.entry.lemma
        composed = relation(pynini.compose(by_output, acceptor([*lemma, tag], symbols)), symbols, side=0)
        assert form in composed
        assert {
            r.form: r.weight
            for r in generator.generate(lemma, (1 << tags.index(tag)).to_bytes(len(tags), "little"))
        } == composed


def test_a_third_language_needs_no_code(polish_model):
    polish = morph.load(polish_model)
    assert {(r.lemma, r.tag[:5]) for r in polish.analyze("matce")} == {("matka", "NNFS3"), ("matka", "NNFS6")}
    assert [r.form for r in polish.generate("bułka", "NNFP2")] == ["bułek"]
    assert [r.form for r in polish.generate("noga", "NNFS2")] == ["nogi"]
    assert [r.form for r in polish.generate("dobry", "AAFS1.....N")] == ["niedobra"]
    assert [r.form for r in polish.generate("córka", "NNFP2", guess=True)] == ["córek"]


def test_a_table_of_forms_compiles(run_morph, write_file, tmp_path):
    rows = [
        ("stát-1_^(státní_útvar)", "NNIS6-----A----", "státě"),
        ("stát-1_^(státní_útvar)", "NNIS6-----A----", "státu"),
        ("mladý", "AAFS1----1A----", "mladá"),
        ("mladý", "AAFS1----3N----", "nejnemladší"),
        ("člověk", "NNMP1-----A----", "lidé"),
    ]
    table = write_file("forms.tsv", "".join("\t".join(row) + "\n" for row in rows))
    assert run_morph("compile", table, "-o", tmp_path / "m").exit_code == 0
    model = morph.load(tmp_path / "m")
    for lemma, tag, form in rows:
        assert [(r.lemma, r.tag) for r in model.analyze(form)] == [(lemma.partition("_")[0], tag)]
    assert [r.form for r in model.generate("stát", "NNIS6")] == ["státě", "státu"]


@pytest.mark.parametrize("length", [1, 30, 31, 32, 33, 90])
def test_an_ending_of_any_length_is_found(run_morph, write_file, tmp_path, length):
    """A lookahead has one bit for all lengths over 30."""
    form = "x" + "a" * length
    table = write_file("forms.tsv", f"x\tNNIS1-----A----\tx\nx\tNNIS2-----A----\t{form}\n")
    assert run_morph("compile", table, "-o", tmp_path / "m").exit_code == 0
    model = morph.load(tmp_path / "m")
    assert [r.lemma for r in model.analyze(form, guess=False) if r.tag[:5] == "NNIS2"] == ["x"]
    assert model.analyze(form + "a", guess=False)[0].source == "unknown"


@pytest.fixture
def model_of(run_morph, write_file, tmp_path):
    def compile_lemmas(lemmas):
        table = write_file("forms.tsv", "".join(f"{lemma}\tNNIS1-----A----\t{lemma}\n" for lemma in lemmas))
        assert run_morph("compile", table, "-o", tmp_path / "m").exit_code == 0
        return morph.load(tmp_path / "m")

    return compile_lemmas


@pytest.mark.parametrize(
    ("form", "lemmas"),
    [
        ("pH", ["pH", "ph"]),
        ("PH", ["PH", "pH", "ph"]),
        ("Ph", ["ph"]),
        ("eShop", ["eShop"]),
        ("eshop", []),
        ("MYSHOP", ["myShop"]),  # the same end as eShop, with its capital at another place
        ("mYshop", []),
        ("Øre", ["Øre"]),
        ("øre", []),
        ("ΛΟΓΟΣ", ["λογος"]),  # two small letters share the capital
        ("λογοσ", []),
        ("σοκ", ["σοκ"]),
        ("STRAßE", ["straße"]),
    ],
)
def test_a_capital_stands_for_a_small_letter_but_not_the_reverse(model_of, form, lemmas):
    model = model_of(["ph", "PH", "pH", "eShop", "myShop", "Øre", "λογος", "σοκ", "straße"])
    assert [r.lemma for r in model.analyze(form, guess=False) if r.source == "lexicon"] == lemmas
    assert model.lemmatize([form], guess=False) == (lemmas[:1] or [form])


def test_more_letters_than_labels(model_of):
    lemmas = ["x" + chr(0x4E00 + number) for number in range(400)]
    model = model_of(lemmas)
    assert model.lemmatize([lemma.upper() for lemma in lemmas], guess=False) == lemmas
    assert [model.analyze(lemma.upper(), guess=False)[0].lemma for lemma in lemmas] == lemmas


def test_an_automaton_that_outgrows_its_bits_is_left_out(model_of, monkeypatch):
    def overflow(*_):
        raise OverflowError

    monkeypatch.setattr("morph.compiler.deterministic.pack_automaton", overflow)
    model = model_of(["hrad", "Brno"])
    assert "forms" not in Image(model.path).container
    assert model.lemmatize(["HRAD", "BRNO"], guess=False) == ["hrad", "Brno"]


def test_a_bad_source_leaves_the_old_model(run_morph, write_file):
    model = write_file("m", "old")
    result = run_morph("compile", write_file("forms.tsv", "pes\tNNMS1\tpes\n"), "-o", model)
    assert result.exit_code == 1
    assert "forms.tsv:1: expected a lemma, a tag" in result.stderr
    assert model.read_text() == "old"


def polish_forms(sources):
    return sorted({form for word in Sources((sources,)).words() for form, _ in word.forms()})


def test_the_openfst_export_gives_the_same_answers(run_morph, polish_model, polish_sources, tmp_path):
    run_morph("export", "-l", polish_model, "--format", "openfst", "-o", tmp_path / "pl.fst")
    fst, model = pynini.Fst.read(str(tmp_path / "pl.fst")).arcsort("ilabel"), morph.load(polish_model)
    for form in polish_forms(polish_sources):
        lattice = pynini.compose(acceptor(form, fst.input_symbols()), fst)
        assert relation(lattice, fst.input_symbols(), side=1) == {
            r.lemma + r.tag: r.weight for r in model.analyze(form)
        }


@pytest.mark.skipif(not shutil.which("foma"), reason="needs foma")
def test_foma_gives_the_same_answers(run_morph, polish_model, polish_sources, tmp_path):
    run_morph("export", "-l", polish_model, "-o", tmp_path / "pl.att")
    subprocess.run(
        ["foma", "-e", "read att pl.att", "-e", "save stack pl.bin", "-s"], cwd=tmp_path, check=True
    )
    forms, model = polish_forms(polish_sources), morph.load(polish_model)
    answers = subprocess.check_output(
        ["flookup", "-i", "pl.bin"], cwd=tmp_path, input="\n".join(forms).encode()
    )
    expected = {f"{form}\t{r.lemma}{r.tag}" for form in forms for r in model.analyze(form)}
    assert set(filter(None, answers.decode().split("\n"))) == expected
