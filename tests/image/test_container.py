import random

import pytest

import morph
from morph.image.container import Container, write_container
from morph.image.layout import FORMAT_VERSION, KIND


def use(path):
    model = morph.load(path)
    return model.analyze("matce"), model.analyze("xyzce"), model.generate("matka"), model.entries("matka")


@pytest.mark.parametrize(
    ("kind", "version", "cause"),
    [
        (KIND, FORMAT_VERSION + 1, "format version 2, and this release reads 1"),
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


def test_a_walk_stays_within_a_transducer_that_passes_its_checksum(polish_model, tmp_path):
    source = Container(polish_model, KIND, FORMAT_VERSION)
    sections = {name: bytes(source.section(name)) for name in source.names}
    everywhere = (0xFFFFFFFF).to_bytes(4, "little")
    write_container(tmp_path / "m", KIND, FORMAT_VERSION, sections | {"analyzer": everywhere * 8})
    with pytest.raises(morph.ModelError, match="damaged"):
        morph.load(tmp_path / "m").analyze("matce")
