import json

import pytest

from morph import valency
from morph.errors import FormatError
from morph.valency.tables import valency_path


@pytest.mark.parametrize("name", ["verbs.brief", "adjectives.brief"])
def test_a_shipped_file_survives_a_round_trip(name):
    path = valency_path(name)
    assert str(valency.read_brief(path)) == path.read_text(encoding="utf-8")


def test_a_round_trip_keeps_comments_repeats_and_other_slots(write):
    lines = [
        "# my verbs",
        "",
        "pršet <v>",
        "bát se <v>hPTc2,,hPTc2,sI,  # twice",
        "mít <v>hTc4-v{za lubem, a-tak #1},hPc4eN-cl{že}",
    ]
    assert str(valency.read_brief(write(*lines))).splitlines() == lines


def test_slots_are_taken_apart(write):
    (entry,) = valency.read_brief(write("doplňovat si <v>hPTc4-hTc2r{do}-inf,"))
    assert (entry.lemma, entry.reflexive) == ("doplňovat", "si")
    assert entry.frames == (
        (("hPTc4", "PT", 4, None), ("hTc2r{do}", "T", 2, "do"), ("inf", None, None, None)),
        (),
    )


def test_spacing_and_decomposed_accents_are_normalised(write):
    brief = valency.read_brief(write("  ba\u0301t\tse<v> hPTc2 , hPTc4r{o} - inf\r"))
    assert str(brief) == "bát se <v>hPTc2,hPTc4r{o}-inf\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("dělat hTc4", "no <v>"),
        ("<v>hTc4", "expected a word"),
        ("12 <v>hTc4", "expected a word"),
        ("dělat so <v>hTc4", "only se or si"),
        ("dělat <v>hTc8", "case from 1 to 7"),
        ("dělat <v>hTc44", "case from 1 to 7"),
        ("dělat <v>hTc", "case from 1 to 7"),
        ("dělat <v>hT4", "case from 1 to 7"),
        ("dělat <v>hTc4r{}", "malformed slot"),
        ("dělat <v>hTc4hPc3", "malformed slot"),
        ("dělat <v>hTc4r{na", "unmatched brace"),
        ("dělat <v>hTc4--hTc7", "empty slot"),
        ("dělat <v>hTc4 hTc7", "joined by"),
        ("dělat <v>hTc4<v>hTc7", "joined by"),
    ],
)
def test_a_malformed_line_is_named(write, line, cause):
    path = write("psát <v>hTc4", line)
    with pytest.raises(FormatError, match=cause) as raised:
        valency.read_brief(path)
    assert raised.value.place == (path, 2)


def test_the_verbose_form(write):
    brief = valency.read_brief(write("dát se <v>hPTc4-hTc2r{do},hPTc7r{s},,hPc3r{k}-inf,hTc3r{k}"))
    assert valency.format_entries(brief, "verbose").splitlines() == [
        "dát se",
        "= koho|co & do čeho",
        "= s kým|čím",
        "= ; prázdná valence",
        "= ke komu & inf",
        "= k čemu",
    ]


def test_json_and_json_lines_hold_the_same(write):
    adjectives = valency.derive(write("psát <v>hTc4-hPc3")).adjectives
    records = json.loads(valency.format_entries(adjectives, "json"))
    assert records == [json.loads(line) for line in valency.format_entries(adjectives, "jsonl").splitlines()]
    passive = records[1]
    assert (passive["lemma"], passive["kind"], passive["verbs"][0]["lemma"]) == ("psaný", "passive", "psát")
    assert passive["frames"] == [
        {
            "brief": "hPc3",
            "verbose": "komu",
            "slots": [{"text": "hPc3", "animacy": "P", "case": 3, "preposition": None}],
        }
    ]
