from pathlib import Path

import pytest

from morph import valency

HERE = Path(__file__).parent


@pytest.fixture
def derive(write):
    def derive_lines(*lines, overrides=()):
        derivation = valency.derive(write(*lines), overrides=write(*overrides, name="overrides.tsv"))
        return [str(adjective) for adjective in derivation.adjectives]

    return derive_lines


def test_the_example_lexicon():
    adjectives = valency.derive(HERE / "example-verbs.brief").adjectives
    assert valency.format_entries(adjectives) == (HERE / "example-adjectives.brief").read_text("utf-8")


def test_a_passive_draws_on_si_and_never_on_se(derive):
    assert derive("koupit si <v>hTc4-hPc2r{od}", "koupit se <v>hTc4-hTc7")[2:] == ["koupený <v>hPc2r{od}"]


def test_other_slots_are_carried_through(derive):
    assert derive("nutit <v>hPc4-inf,hMc4,cl{aby}")[1] == "nucený <v>inf"


def test_only_the_first_of_two_accusatives_is_dropped(derive):
    assert derive("vyučovat <v>hPc4-hTc4")[1] == "vyučovaný <v>hTc4"


def test_synonyms_share_their_frames(derive):
    assert derive("odemknout <v>hTc4-hTc7")[1:] == ["odemknutý <v>hTc7", "odemčený <v>hTc7"]


def test_scattered_lines_and_variant_infinitives_merge(derive):
    assert derive("péci <v>hTc4", "čekat <v>", "péct <v>hTc4-hPc3", "čekat <v>hTc4r{na}") == [
        "pekoucí <v>hTc4,hTc4-hPc3",
        "pečený <v>,hPc3",
        "čekající <v>,hTc4r{na}",
    ]


@pytest.mark.parametrize(
    ("line", "passives"),
    [
        ("dotázat se <v>hPc2-hTc4r{na}", ["dotázaný <v>hTc4r{na}"]),
        ("zeptat se <v>hPc2-hTc4r{na}", []),
        ("opovrhovat <v>hPTc7", ["opovrhovaný <v>"]),
        ("vydařit se <v>,hPc3", ["vydařený <v>,hPc3"]),
        ("vyrůst <v>hTc2r{z}", ["vyrostlý <v>hTc2r{z}"]),
        ("zmrznout <v>", ["zmrzlý <v>"]),
        ("zkusit si <v>hTc4", []),
        ("najít <v>hPTc4", []),
        ("vléci se <v>", []),
    ],
)
def test_exceptions(derive, line, passives):
    assert derive(line)[1:] == passives


@pytest.mark.parametrize(
    ("line", "override", "adjectives"),
    [
        ("sladit <v>hTc4", "sladit aspect=N pattern=z", ["sladící <v>hTc4", "slazený <v>"]),
        ("radit <v>hPc3", "radit exception=dative passive=raděný", ["radící <v>hPc3", "raděný <v>"]),
        ("narodit se <v>", "narodit se exception=-", ["narodivší se <v>"]),
        ("dělat <v>hTc4", "dělat exception=omit", ["dělající <v>hTc4"]),
        ("mýt se <v>", "mýt aspect=D exception=subject", ["myvší se <v>"]),
        ("psát <v>", "psát pattern=aajt", ["psající <v>"]),
        ("býti <v>", "býti aspect=N processual=jsoucí", ["jsoucí <v>"]),
    ],
)
def test_overrides(derive, line, override, adjectives):
    assert derive(line, overrides=[override]) == adjectives


def test_what_was_guessed_and_skipped_is_reported(write):
    derivation = valency.derive(write("dělat <v>hTc4", "dělat se <v>", "kvrkovat <v>", "houska <v>hTc4"))
    assert list(derivation.guessed) == ["kvrkovat"]
    assert list(derivation.skipped) == ["houska"]
    assert derivation.count_kinds() == {"processual": 3, "resultative": 0, "passive": 1}
    assert derivation.count_patterns() == {"t": 1, "o": 1}


def test_the_shipped_verbs_all_derive():
    derivation = valency.derive()
    assert len({verb.lemma for verb in derivation.verbs}) >= 2000
    assert (derivation.guessed, list(derivation.skipped)) == ({}, ["lze"])
