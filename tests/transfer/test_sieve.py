"""The sieve and the answers that words remember change only the speed of a set."""

import random

from cz_sk_transfer.rules.compiler import REMEMBERED_SETS, RuleSets
from cz_sk_transfer.rules.conditions import parse_set
from cz_sk_transfer.rules.membership import Tags, holds
from cz_sk_transfer.rules.sieve import Sieve
from cz_sk_transfer.words import REVIEWED, Output, Sentence
from morph.tags import Pattern

LEAVES = [
    *("N", "..F", "....[14]", "<být stát>", '"a se"', "/.*a/", "</.*t/>", "guessed", "@nsubj", "@conj"),
    *("+seen", "+reviewed", "+name:first", "+new-gender", "target(..I)", 'target("aa")', "target(/[A-Z].*/)"),
]


def random_set(chance, depth):
    if not depth:
        return chance.choice(["", "!"]) + chance.choice(LEAVES)
    operands = [random_set(chance, chance.randrange(depth)) for _ in range(2)]
    return chance.choice(["", "!"]) + f"({chance.choice([' & ', ' | ']).join(operands)})"


def test_a_sifted_set_holds_the_same_words(cs):
    chance, compiler, sieve = random.Random(0), RuleSets(cs), Sieve()
    sets = [compiler.of(parse_set(random_set(chance, 3), {})) for _ in range(300)]
    sifted = [(words, sieve.faster(words), sieve.around(words)) for words in sets]
    sieve.close()
    (tokens,) = cs.parse("Jana a blorbička stála se psem, který byl malý.")
    sentence = Sentence(tokens, [(token.head, token.relation) for token in tokens])
    for word in sentence.words:
        tag = chance.choice([word.tag, "NNIS1-----A----"])
        word.output = Output(word.source.form * 2, word.source.lemma, tag, REVIEWED, tag)
        word.marks = frozenset(chance.choice([[], ["seen"]]))
    answers = set()
    for word in [sentence.start, *sentence.words]:
        sieve.sift(word, sieve.no_bits())
        for words, faster, around in sifted:
            assert holds(faster, word) == holds(words, word) <= holds(around, word)
            answers.add((holds(words, word), holds(around, word)))
    assert answers == {(True, True), (False, True), (False, False)}


def test_more_expressions_than_a_word_remembers(cs, tagged):
    compiler, lengths = RuleSets(cs), range(2 * REMEMBERED_SETS)
    sets = [compiler.of(parse_set(f"/a{{{length}}}/", {})) for length in lengths]
    for length in (1, REMEMBERED_SETS - 1, REMEMBERED_SETS, REMEMBERED_SETS + 1):
        (word,) = Sentence(tagged("a" * length), [(0, "root")]).words
        for _ in range(2):
            assert [n for n in lengths if holds(sets[n], word)] == [length]


def test_a_set_of_tags_is_its_pattern(cs):
    tags = [reading.tag for lemma in ("být", "jeho", "nový") for reading in cs.generate(lemma)]
    for text in ("V", "..F", "..FP", "..[^N]S", "..QW", "[AP]...[25]", ".......X", "..............[^-]"):
        words = Tags(text)
        for tag in [*tags, "ŽŽŽŽŽŽŽŽŽŽŽŽŽŽŽ"]:
            assert words.matches(tag) == Pattern(text).matches(tag), (text, tag)
