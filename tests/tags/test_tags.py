import pytest

from morph import TagError
from morph.generation.selection import TagIndex
from morph.tags import Pattern, compact, explain, narrow, positional, widen


@pytest.mark.parametrize(
    ("pattern", "tag", "matches"),
    [
        ("NNFP4", "NNFP4-----A----", True),
        ("NNFP4", "NNFP2-----A----", False),
        ("", "Z:-------------", True),
        ("N?.P[14]", "NNFP4-----A----", True),
        ("N..P[^14]", "NNFP4-----A----", False),
        ("N..P[^14]", "NNFP2-----A----", True),
        ("VpM", "VpYS---XR-AA---", True),
        ("VpF", "VpYS---XR-AA---", False),
        ("VpY", "VpMP---XR-AA---", False),
        ("Vp[^M]", "VpYS---XR-AA---", True),
        ("Vp[^MI]", "VpYS---XR-AA---", False),
        ("Vp[^Y]", "VpYS---XR-AA---", False),
        ("VpFS", "VpQW---XR-AA---", True),
        ("VpNP", "VpQW---XR-AA---", True),
        ("VpFP", "VpQW---XR-AA---", False),
        ("VpNS", "VpQW---XR-AA---", False),
        ("VpQW", "VpQW---XR-AA---", True),
        ("NNFS3", "NNFXX-----A----", True),
        ("C[?]", "Cn-S4----------", False),
    ],
)
def test_pattern(pattern, tag, matches):
    assert Pattern(pattern).matches(tag) is matches


@pytest.mark.parametrize("text", ["NN[F", "NN]", "NN[]", "N N", "NNFP4-----A-----"])
def test_malformed_pattern(text):
    with pytest.raises(TagError, match="bad pattern"):
        Pattern(text)


@pytest.mark.parametrize(
    ("full", "short"),
    [
        ("NNFS4-----A----", "NFS4A"),
        ("NNIS6-----A---1", "NIS6A-1"),
        ("AAFS1----3N----", "AFS13N"),
        ("VB-S---3P-AA---", "BS3PAA"),
        ("RR--6----------", "R6"),
        ("Db------------1", "b--1"),
        ("J,-------------", ","),
        ("Z:-------------", ":"),
    ],
)
def test_compact_tags(full, short):
    assert (compact(full), positional(short)) == (short, full)


def test_every_shipped_tag_converts_without_loss(cs, sk):
    for tag in {*cs._image.tags, *sk._image.tags}:
        assert positional(compact(tag)) == tag
        assert set(widen(narrow(widen(tag)))) == set(widen(tag))


def test_wide_tags():
    assert widen("PDZS2----------") == ["PDMS2----------", "PDIS2----------", "PDNS2----------"]
    assert widen("ACQW------A----") == ["ACFS------A----", "ACNP------A----"]
    assert narrow(["ACFS------A----", "ACNP------A----"]) == "ACQW------A----"
    with pytest.raises(TagError, match="no single tag"):
        narrow(["NNFS1-----A----", "NNFS2-----A----"])


def test_explain():
    assert ("case", "accusative") in explain("NNFP4-----A----")
    assert ("číslo", "množné") in explain("NFP4A", "cs")
    with pytest.raises(TagError, match=r"position 5 \(case\) has no value '9'"):
        explain("NNFP9-----A----")


@pytest.mark.parametrize(
    "text", ["NNFP4", "VpFP", "Vp[^F]S", "A.[MI]P[^1]....[23]N", "P.N", "..............6"]
)
def test_the_index_selects_what_the_pattern_matches(cs, text):
    tags = cs._image.tags
    index = TagIndex(tags)
    wanted, (pattern, variants) = int.from_bytes(index.select(text)[0], "little"), index.patterns(text)[0]
    assert wanted
    expected = [pattern.matches(tag) and variants.accepts(14, tag[14]) for tag in tags]
    assert [bool(wanted >> number & 1) for number in range(len(tags))] == expected


def test_a_whole_tag_selects_what_it_matches_as_a_pattern(cs):
    tags = cs._image.tags
    index = TagIndex(tags)
    for tag in tags[::7]:
        assert index.select(tag) == index.select(f"[{tag[0]}]{tag[1:]}")
