"""What a Slovak verb takes from its family and its meaning: its class, and whether it has a passive."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from morph.sources import Word, bare_lemma
from scripts.library.lexicon.slovak.derivation import IMPERSONAL, INTRANSITIVE, Deriver
from scripts.library.lexicon.slovak.evidence import ending, first_form, read_lists

NEUTRAL_PREFIXES = ("", "za", "po")
SHORTEST_BASE = 5


def _class(verb: Word) -> str:
    return verb.entry.paradigm.partition("+")[0]


class Verbs:
    """Applies lexicon/sk/induction/families.txt and intransitive.txt."""

    def __init__(self, deriver: Deriver) -> None:
        self.deriver = deriver
        self.evidence = deriver.evidence
        self._prefixes = sorted(read_lists("aspect-rules")["prefixes"], key=len)
        self._families = read_lists("families")
        rows = read_lists("intransitive")
        self._voices = {
            prefix + verb: option
            for kind, option in (("verb", INTRANSITIVE), ("impersonal", IMPERSONAL))
            for verb in rows.pop(kind)
            for prefix in NEUTRAL_PREFIXES
        }
        self._transitive = set(rows.pop("transitive"))
        self._intransitive = {name: ending("|".join(ends)) for name, ends in rows.items()}

    def in_families(self, verbs: Iterable[Word], known: Iterable[Word]) -> Iterator[Word]:
        """The verbs, each in the class of its base. Short ones go first, as bases of the longer."""
        classes = {bare_lemma(verb.entry.lemma): _class(verb) for verb in known}
        for verb in sorted(verbs, key=lambda verb: len(verb.entry.lemma)):
            lemma = verb.entry.lemma
            bases = (lemma.removeprefix(prefix) for prefix in self._prefixes if lemma.startswith(prefix))
            base = next((base for base in bases if base in classes and len(base) >= SHORTEST_BASE), None)
            if base and base not in self._families["unrelated"]:
                verb = self._in_class(verb, classes[base])
            classes.setdefault(lemma, _class(verb))
            yield verb

    def _in_class(self, verb: Word, name: str) -> Word:
        if name == _class(verb) or _class(verb) not in self._families["defaults"]:
            return verb
        relative = self.deriver.grammar.inflect(verb.entry._replace(paradigm=name))
        return verb if self.evidence.frequency(verb) > self.evidence.frequency(relative) else relative

    def with_voice(self, verb: Word) -> Word:
        """The verb with less or no passive, if it is intransitive and no personal passive is attested."""
        lemma = verb.entry.lemma
        kind = self._intransitive.get(_class(verb))
        option = self._voices.get(lemma) or (INTRANSITIVE if kind and kind.search(lemma) else None)
        if not option or lemma in self._transitive:
            return verb
        participles = (form for word in self.deriver.participles(verb) for form in word.standard_forms())
        attested = set(filter(self.evidence.attests, participles))
        if lemma in self._voices:  # a stray form in the dictionary does not outweigh the list
            attested = {
                form for form in attested if self.evidence.is_owned(form) or form in self.evidence.text
            }
        # The masculine plural looks like a case of the verbal noun (bývaní).
        neuter, plural = first_form(verb, "VsNS"), first_form(verb, "VsMP")
        if attested - {neuter, plural}:
            return verb
        return self.deriver.with_option(verb, IMPERSONAL if neuter in attested else option)
