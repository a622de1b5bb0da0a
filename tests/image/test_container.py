import random
from array import array
from pathlib import Path

import pytest

import morph
from morph.image.container import Container, StringTable, write_container
from morph.image.layout import FORMAT_VERSION, KIND


def use(path):
    model = morph.load(path)
    return model.analyze("matce"), model.analyze("xyzce"), model.generate("matka"), model.entries("matka")


@pytest.mark.parametrize(
    ("kind", "version", "cause"),
    [
        (KIND, FORMAT_VERSION + 1, "format version 3, and this release reads 1 and 2"),
        ("tagger", 1, "tagger, not a model"),
    ],
)
def test_another_kind_or_version_is_refused(tmp_path, kind, version, cause):
    write_container(tmp_path / "m", kind, version, {})
    with pytest.raises(morph.ModelError, match=cause):
        morph.load(tmp_path / "m")


@pytest.mark.parametrize("content", ["", "houska žena\n"])
def test_another_file_is_refused(write_file, content):
    with pytest.raises(morph.ModelError, match="not a compiled model"):
        morph.load(write_file("m", content))


@pytest.mark.parametrize("length", [10, 100, 2000, -1])
def test_a_short_file_is_refused(polish_model, tmp_path, length):
    (tmp_path / "m").write_bytes(polish_model.read_bytes()[:length])
    with pytest.raises(morph.ModelError, match="cut short"):
        morph.load(tmp_path / "m")


def test_a_changed_byte_never_changes_an_answer(polish_model, tmp_path):
    expected, original, chooser = use(polish_model), polish_model.read_bytes(), random.Random(1)
    refused = 0
    for number in range(200):
        data = bytearray(original)
        data[chooser.randrange(len(data))] ^= 1 << chooser.randrange(8)
        (path := tmp_path / str(number)).write_bytes(data)
        try:
            assert use(path) == expected
        except morph.ModelError:
            refused += 1
    assert refused > 100


def sections_of(path):
    source = Container(path, KIND, FORMAT_VERSION)
    return {name: bytes(source.section(name)) for name in source.names}


@pytest.mark.parametrize(
    ("section", "call"),
    [
        ("forms", lambda model: model.analyze("matce")),
        ("forms", lambda model: model.lemmatize(["matce"])),
        ("readings", lambda model: model.analyze("matce")),
        ("readings", lambda model: model.lemmatize(["matce"])),
        ("analyzer", lambda model: model.analyze("matce", restore_diacritics=True)),
        ("generator", lambda model: model.generate("matka")),
        ("suffixes", lambda model: model.analyze("szybami")),
        ("suffix-guesses", lambda model: model.analyze("szybami")),
    ],
)
def test_a_walk_stays_within_a_section_that_passes_its_checksum(polish_model, tmp_path, section, call):
    write_container(tmp_path / "m", KIND, FORMAT_VERSION, sections_of(polish_model) | {section: b"\xff" * 8})
    with pytest.raises(morph.ModelError, match="damaged"):
        call(morph.load(tmp_path / "m"))


@pytest.mark.parametrize("section", ["forms", "readings", "suffixes", "suffix-guesses"])
def test_wrong_numbers_that_pass_their_checksum_give_answers_or_an_error(polish_model, tmp_path, section):
    sections, chooser, refused = sections_of(polish_model), random.Random(1), 0
    words = ["matce", "Nóg", "NIESTARA", "szybami", "bułek"]
    for number in range(40):
        data = array("I", sections[section])
        for at in chooser.sample(range(len(data)), len(data) // 8):
            data[at] ^= 1 << chooser.randrange(32)
        write_container(
            path := tmp_path / str(number), KIND, FORMAT_VERSION, sections | {section: data.tobytes()}
        )
        model = morph.load(path)
        try:
            assert all(map(model.analyze, words))
            assert len(model.lemmatize(words)) == len(words)
        except morph.ModelError:
            refused += 1
    assert refused


def test_damaged_guesses_of_version_1_are_refused(tmp_path):
    source = Container(Path(__file__).parents[1] / "formats/model-1.morph", KIND, 1)
    sections = {name: bytes(source.section(name)) for name in source.names}
    write_container(tmp_path / "m", KIND, 1, sections | {"guesses": StringTable.pack(["0\tx"])})
    with pytest.raises(morph.ModelError, match="damaged"):
        morph.load(tmp_path / "m").analyze("szybami")
