"""What the build stores for a pair does what its sources say."""

import os
from pathlib import Path

import pytest

from cz_sk_transfer import Translator, pairs
from cz_sk_transfer import pair as pair_module
from cz_sk_transfer.dictionary import store
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.patterns import find
from cz_sk_transfer.storage.records import KeyedRecords
from cz_sk_transfer.words import Sentence
from morph.image.container import Container, write_container

ROUNDS = Path(__file__).with_name("rounds")


@pytest.mark.parametrize("pair", pairs())
def test_the_stored_rules_act_as_their_files_do(pair, write_file):
    lines = sorted(ROUNDS.glob(f"*.{pair}.tsv"))[0].read_text(encoding="utf-8").splitlines()
    text = "\n".join(line.split("\t")[1] for line in lines[1:])
    from_files = Translator(pair=pair, rules=write_file("none.rules", ""))
    stored, read = Translator(pair=pair).trace(text), from_files.trace(text)
    assert stored == read
    assert [steps.fired for steps in stored] == [steps.fired for steps in read]
    assert len({firing.rule for steps in stored for firing in steps.fired}) > 10


def test_a_checkout_compiles_rules_that_have_changed(tmp_path, monkeypatch, write_file):
    def rule_names():
        pair = Pair("cs-sk")
        pair.paradigms = tmp_path / "pair"
        return [rule.name for rule in pair.rulebook.rules]

    monkeypatch.setattr(pair_module, "BUILT", tmp_path)
    monkeypatch.delenv("MORPH_REBUILD", raising=False)
    write_file("pair/sets.rules", "")
    write_file("pair/rules/a.rules", "rule first\nw: N\nkeep w\n")
    assert rule_names() == ["first"]
    os.utime(tmp_path / "cs-sk.rulebook", (0, 0))
    write_file("pair/rules/b.rules", "rule second\nw: A\nkeep w\n")
    assert rule_names() == ["first", "second"]


def test_an_entry_keeps_all_that_its_line_says(write_file, tmp_path, monkeypatch, tagged):
    write_file("words/a.tsv", "ptát\tV\tskúšať\nptát se\tV\tpýtať sa\tgoverns=na+4>2 +asks\n")
    write_file("senses/a.tsv", "ptát\tV\t=hľa\tbefore: no N until Z\tnext: D*, <pes>\n")
    write_file("terms/a.tsv", "malá houska\tmalý rožok\n")
    pair = Pair("cs-sk")
    pair.lexicon = tmp_path
    monkeypatch.setattr(store, "BUILT", tmp_path)
    dictionary = store.Dictionary(pair, rebuild=True)

    reflexive, conditional, plain = dictionary.senses("ptát")
    assert (reflexive.clitic, reflexive.target.clitic, reflexive.target.marks) == ("se", "sa", {"asks"})
    assert reflexive.target.government == (("na", "4", "", "2"),)
    assert (plain.target.parts[0].text, plain.target.head, plain.needs_context) == ("skúšať", 0, False)
    assert (conditional.target.parts[0].text, conditional.target.head) == ("hľa", None)
    for text, holds in [("kočka , ptát tu/D psa", True), (", kočka ptát tu/D psa", False)]:
        verb = Sentence(tagged(text), [(0, "dep")] * 5).words[2]
        assert bool(find(conditional.conditions, verb)) == holds

    (number,) = dictionary.terms["malý"]["houska"]
    term = dictionary.term(number)
    assert ([part.text for part in term.target.parts], term.target.head) == (["malý", "rožok"], 1)


def test_records_by_key(tmp_path):
    values = {"žena": [1, "ž"], "žen": {"a": None}, "": "\n"}
    write_container(tmp_path / "file", "test", 1, KeyedRecords.pack_keyed("some", values))
    records = KeyedRecords(Container(tmp_path / "file", "test", 1), "some")
    assert {key: records.get(key) for key in values} == values
    assert [records.get(key) for key in ("že", "ženami", "\ud800")] == [None] * 3
