"""Choose the lexemes in present use, and write them as lexicons, paradigms and frequencies."""

from __future__ import annotations

import gc
import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

import wordfreq

from morph.files import read_records
from morph.resources import data_path
from morph.sources import Grammar, Sources, bare_lemma
from scripts.library.lexicon.polish.counts import CellLikelihood, lexeme_frequencies
from scripts.library.lexicon.polish.paradigms import Endings, endings_of, paradigm_lines
from scripts.library.lexicon.polish.sgjp import Dictionary, Lexeme

HEADER = "# Made by scripts/convert_polish.py from SGJP (BSD-2); corrections belong in the folder above."
FILES = {"N": "nouns", "A": "adjectives", "V": "verbs", "D": "adverbs"}
WORDS_READ = 330_000
MOST_NAMES = 9_000
PER_TOKENS = 1e8
# The cells in which homonyms of one gender or aspect must differ.
TELLING = re.compile("NN.S2|NN.P1.*-$|VB-S---3")
# A marked homonym with less of the likeliest one's frequency is left out.
LEAST_HOMONYM_SHARE = 0.2


def convert(lemmas: int) -> None:
    gc.disable()
    frequencies = wordfreq.get_frequency_dict("pl")
    dictionary = Dictionary(frequencies)
    wanted = translations()
    headwords = dictionary.headwords([*filter(str.isalpha, islice(frequencies, WORDS_READ)), *wanted])
    found: dict[tuple[object, ...], Lexeme] = {}
    for lexeme in [
        *written_lexemes(),
        *(lexeme for word in headwords for lexeme in dictionary.lexemes(word)),
    ]:
        key = identity(lexeme)
        found[key] = max(found.get(key, lexeme), lexeme, key=lambda one: (not one.is_marked, len(one.cells)))
    weights = lexeme_frequencies(list(found.values()), frequencies)
    ranked = sorted(zip(found.values(), weights, strict=True), key=lambda pair: (-pair[1], pair[0]))
    write_sources(list(numbered(in_use(ranked, lemmas, wanted))))


def translations() -> set[str]:
    """The words that the dictionary from Czech gives, which are kept however rare they are."""
    paths = data_path("lexicon/cs-pl/words").glob("*.tsv")
    sides = (record.split("\t")[2] for path in paths for _, record in read_records(path))
    return {bare_lemma(word) for side in sides for word in side.partition(":")[0].split()}


def written_lexemes() -> Iterator[Lexeme]:
    """The closed classes, which claim their share of the frequencies."""
    sources = Sources((data_path("paradigms/pl/closed.par"), data_path("lexicon/pl/closed-classes.lex")))
    for word in sources.words():
        yield Lexeme(word.entry.lemma, tuple((tag, (form,)) for form, tag in word.forms()), "", False)


def identity(lexeme: Lexeme) -> tuple[object, ...]:
    """Only nouns and verbs have homonyms. Of two other words with one lemma, the fuller table stays."""
    if lexeme.part_of_speech in "NV":
        telling = [forms[0] for tag, forms in lexeme.cells if TELLING.match(tag)]
        return lexeme.lemma, lexeme.aspect, lexeme.cells[0][0][:3], lexeme.cells[-1][0][:3], *telling
    if lexeme.part_of_speech == "R":
        return lexeme.lemma, lexeme.cells
    return lexeme.lemma, lexeme.cells[0][0][: 2 if lexeme.part_of_speech == "J" else 1]


def in_use(
    ranked: Iterable[tuple[Lexeme, float]], most: int, wanted: set[str]
) -> Iterator[tuple[Lexeme, float]]:
    likeliest: dict[tuple[str, str], float] = {}
    names = kept = 0
    for lexeme, weight in ranked:
        best = likeliest.setdefault((lexeme.lemma, lexeme.part_of_speech), weight)
        is_name = lexeme.lemma[0].isupper()
        names += is_name
        is_minor = lexeme.is_marked and weight < LEAST_HOMONYM_SHARE * best
        has_room = kept < most and not (is_name and names > MOST_NAMES)
        if not is_minor and (has_room or (lexeme.lemma in wanted and weight == best)):
            kept += 1
            yield lexeme, weight


def numbered(ranked: Iterable[tuple[Lexeme, float]]) -> Iterator[tuple[str, Lexeme, float]]:
    """Homonyms of one part of speech get numbers, the likeliest first."""
    chosen = list(ranked)
    sizes = Counter((lexeme.lemma, lexeme.part_of_speech) for lexeme, _ in chosen)
    seen: Counter[tuple[str, str]] = Counter()
    for lexeme, weight in chosen:
        key = lexeme.lemma, lexeme.part_of_speech
        seen[key] += 1
        is_numbered = sizes[key] > 1 and lexeme.part_of_speech in "NV"
        yield f"{lexeme.lemma}-{seen[key]}" if is_numbered else lexeme.lemma, lexeme, weight


def write_sources(words: list[tuple[str, Lexeme, float]]) -> None:
    parts = Grammar.read([data_path("paradigms/pl/parts.par")])
    written = {(lexeme.lemma, lexeme.part_of_speech) for lexeme in written_lexemes()}
    members: dict[Endings, list[tuple[str, Lexeme]]] = defaultdict(list)
    for lemma, lexeme, _ in words:
        if (lexeme.lemma, lexeme.part_of_speech) not in written:
            members[endings_of(lexeme)].append((lemma, lexeme))

    taken = set(parts.declared.paradigms)
    tables: dict[str, dict[Endings, str]] = defaultdict(dict)
    entries: dict[str, list[str]] = defaultdict(list)
    for endings, lexemes in sorted(members.items(), key=lambda item: -len(item[1])):
        file = FILES.get(lexemes[0][1].part_of_speech, "other")
        name = paradigm_name([lexeme.lemma for _, lexeme in lexemes], taken)
        tables[file][endings] = name
        for lemma, lexeme in lexemes:
            line = f"{lemma}\t{name}" + f"\taspect={lexeme.aspect}" * bool(lexeme.aspect)
            entries["names" if lemma[0].isupper() else file].append(line)
    for file, named in tables.items():
        write(f"paradigms/pl/generated/{file}.par", paradigm_lines(named, parts))
    for file, lines in entries.items():
        write(f"lexicon/pl/generated/{file}.lex", sorted(lines))

    counts = ((lemma, lexeme, int(float(f"{weight * PER_TOKENS:.2g}"))) for lemma, lexeme, weight in words)
    lines = [f"{lemma}\t{lexeme.part_of_speech}\t{count}" for lemma, lexeme, count in counts if count > 1]
    write("lexicon/pl/generated/lemma-frequencies.tsv", lines)
    likelihood = CellLikelihood()
    tags = sorted({tag for endings in members for tag, _ in endings.cells})
    write("lexicon/pl/generated/tag-frequencies.tsv", (f"{tag}\t{likelihood[tag]:.0f}" for tag in tags))


def paradigm_name(lemmas: list[str], taken: set[str]) -> str:
    """One of the commonest words. An adjective in nie- names only a table that takes no second nie-."""
    candidates = sorted(lemmas[:8], key=lambda lemma: (lemma.startswith("nie"), len(lemma)))
    candidates += (f"{candidates[0]}-{number}" for number in range(2, 20))
    name = next(name for name in candidates if name not in taken)
    taken.add(name)
    return name


def write(path: str, lines: Iterable[str]) -> None:
    data_path(path).write_text("\n".join([HEADER, *lines]) + "\n", encoding="utf-8")
