# cython: auto_pickle=False
"""Generate a word's target side for a source tag, by the priority lists of tags.tsv."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, lru_cache

from cz_sk_transfer.guessing.names import Names
from cz_sk_transfer.guessing.sounds import Sounds
from cz_sk_transfer.pair import Pair
from cz_sk_transfer.rules.membership import Tags, holds
from cz_sk_transfer.words import GUESSED, LEFT, NAME, Output, Part, Target, Word
from morph.lemmas import bare_lemma
from morph.reading import Reading
from morph.tags.pattern import SLOT
from morph.tags.positions import AFFIRMATIVE, CASE, GENDER, NUMBER, SUBPOS, is_open, members, overlay

CACHE_SIZE = 1 << 15
COPY, ANY = "=", "X"
NEGATED_START = 4  # letters that a negated form does not share with its plain lemma

Inflected = tuple[str, str, str]  # a form, its tag, and the tag that others agree with


class Request:
    """A pattern, and what is written around its form. With no pattern, `before` is the whole form."""

    __slots__ = ("after", "before", "pattern")

    def __init__(self, before: str, pattern: str, after: str) -> None:
        self.before, self.pattern, self.after = before, pattern, after


class Generation:
    def __init__(self, pair: Pair) -> None:
        self._tag_is = pair.tag_is
        self._model, self._generate = pair.target, pair.target.generate
        self.sounds, self.names = Sounds(pair), Names(pair)
        self._rows = [(Tags(source), targets) for source, *targets in pair.table("tags")]
        self._defaults = pair.rulebook.defaults
        self._controllers = [(Tags(tags), name, new) for tags, name, new in pair.table("controllers")]
        self.requests = lru_cache(maxsize=4096)(self._requests)
        self._forms: dict[tuple[str, str], Inflected | tuple[()]] = {}

    def first_tag(self, target: Target, source: Reading) -> str:
        """The tag that a word has before any rule."""
        tag = source.tag
        # A lemma that keeps its negative prefix has the negation in its translation already.
        if (
            self._tag_is("negated", tag)
            and source.form[:NEGATED_START].lower() == source.lemma[:NEGATED_START].lower()
        ):
            tag = overlay(tag, AFFIRMATIVE)
        return overlay(tag, target.changes) if target.changes else tag

    def retag(self, word: Word, changes: str) -> None:
        tag = overlay(word.tag, changes)
        if tag != word.tag:
            word.tag = tag
            case, lemma = word.source.tag[CASE], bare_lemma(word.source.lemma)
            # A name's ending serves only the case that it had.
            if NAME in word.target.marks and tag[CASE] != case and not is_open(case) and lemma[0].isupper():
                word.target = Target.lemma(lemma, GUESSED)
            word.output = self.output(word.target, tag, word.source)

    def retarget(self, word: Word, target: Target) -> None:
        word.target, word.tag, word.alternatives = target, overlay(word.tag, target.changes), ()
        word.output = self.output(target, word.tag, word.source)

    def rewrite(self, word: Word, text: str, origin: str) -> None:
        word.target = word.target.with_parts((Part(text),), None, origin)
        word.output = Output(text, text, word.output.tag, origin, word.output.own_tag)

    def keep(self, word: Word, only_stem: bool) -> None:
        source, target = word.source, word.target
        if not only_stem:
            self.retarget(word, Target.fixed(source.form, LEFT))
        elif target.head is None or bare_lemma(target.parts[0].text) != bare_lemma(source.lemma):
            self.retarget(word, self.names.target(Reading(source.form, source.lemma, word.tag)))

    def create(self, word: Word, target: Target) -> None:
        """Fill in a word with no source. Its tag starts as that of the likeliest reading of its text."""
        word.tag = self._model.analyze(bare_lemma(target.parts[0].text.split()[-1]))[0].tag
        self.retarget(word, target)

    def output(self, target: Target, tag: str, source: Reading) -> Output:
        """A target in the form that a tag asks for; failing that, the source's form respelled."""
        main = target.parts[target.head or 0]
        if target.head is None:
            text = _joined(target.parts, [part.text for part in target.parts])
            return Output(text, main.text, tag, target.origin, tag)
        head = self._inflect(main.text, tag)
        if head is None:
            text = self.sounds.cognate(source.form.lower()) if source.form else target.parts[0].text
            return Output(text, main.text, tag, GUESSED, tag)
        text, own, agreement = head
        if len(target.parts) > 1:
            words = [self._beside(part, agreement) for part in target.parts]
            text = _joined(target.parts, [*words[: target.head], text, *words[target.head + 1 :]])
        return Output(text, main.text, agreement, target.origin, own)

    def readings(self, word: Word) -> Iterator[Reading]:
        """A reading for each target word, for a corpus. Words beside the head are looked up."""
        target, output = word.target, word.output
        lemma = "" if target.head is None else target.parts[target.head].text
        for index, form in enumerate(output.text.split()):
            form = form[0].upper() + form[1:] if word.source.form[:1].isupper() and not index else form
            readings = self._model.analyze(form)
            own = [
                r for r in readings if r.tag == output.own_tag and lemma in ("", r.lemma, bare_lemma(r.lemma))
            ]
            yield (
                own
                or [r for r in readings if r.tag[: SUBPOS + 1] == output.own_tag[: SUBPOS + 1]]
                or readings
            )[0]

    def _beside(self, part: Part, head: str) -> str:
        tag = overlay(part.tag, "." * GENDER + head[GENDER : CASE + 1]) if part.tag else ""
        inflected = self._inflect(part.text, tag) if tag else None
        return inflected[0] if inflected else part.text

    def _inflect(self, lemma: str, tag: str) -> Inflected | None:
        key = lemma, tag
        inflected = self._forms.get(key)
        if inflected is None:
            if len(self._forms) >= CACHE_SIZE:
                self._forms.clear()
            inflected = self._forms[key] = self._inflected(lemma, tag) or ()
        return inflected or None

    def _inflected(self, lemma: str, tag: str) -> Inflected | None:
        requests = self.requests(tag)
        if requests and not requests[0].pattern:
            return requests[0].before, tag, tag
        # A name's capital is typed in a term, but is not in the lexicon.
        inflected = (
            self._first_form(lemma, lemma, requests, tag, False)
            or (None if lemma.islower() else self._first_form(lemma, lemma.lower(), requests, tag, False))
            or self._first_form(lemma, lemma, requests, tag, True)
        )
        if inflected is None and (not requests or self._stays(lemma, tag)):
            return bare_lemma(lemma), tag, tag
        return inflected

    def _first_form(
        self, lemma: str, spelling: str, requests: tuple[Request, ...], tag: str, guess: bool
    ) -> Inflected | None:
        for request in requests:
            if readings := self._generate(spelling, request.pattern, guess=guess):
                best = readings[0]
                form = best.form if spelling == lemma else best.form[0].upper() + best.form[1:]
                return request.before + form + request.after, best.tag, self._agreement(lemma, best.tag, tag)
        return None

    def _stays(self, lemma: str, tag: str) -> bool:
        is_uninflected = any(self._tag_is("uninflected", reading.tag) for reading in self._generate(lemma))
        return is_uninflected and not self._tag_is("negated", tag)

    def _agreement(self, lemma: str, own: str, asked: str) -> str:
        """An indeclinable word passes on the number and case that it was asked for."""
        for at in (NUMBER, CASE):
            if own[at] == ANY:
                own = overlay(own, "." * at + asked[at])
        for tags, attribute, changes in self._controllers:
            if tags.matches(own) and self._has_attribute(lemma, attribute):
                return overlay(own, changes)
        return own

    def _has_attribute(self, lemma: str, attribute: str) -> bool:
        return any(entry.get(attribute) for entry in self._model.entries(lemma))

    def _requests(self, tag: str) -> tuple[Request, ...]:
        """The priority list for a source tag; empty for a word that does not inflect."""
        word = Word(Reading("", "", tag))
        for applies, changes in self._defaults:
            if holds(applies, word):
                word = Word(Reading("", "", overlay(word.tag, changes)))
        for source, templates in self._rows:
            if source.matches(tag):
                return tuple([_request(template, word.tag) for template in templates])
        return ()


def _request(template: str, tag: str) -> Request:
    if template.islower():
        return Request(template, "", "")
    before, slots, after = _parsed(template)
    pattern = [_copied(at, tag[at]) if slot == COPY else slot for at, slot in enumerate(slots)]
    return Request(before, "".join(pattern), after)


@cache
def _parsed(template: str) -> tuple[str, list[str], str]:
    pieces = template.replace("_", " ").split("+")
    at = 1 if len(pieces) > 1 and pieces[0][0].islower() else 0
    return "".join(pieces[:at]), SLOT.findall(pieces[at]), "".join(pieces[at + 1 :])


@lru_cache(maxsize=1024)
def _copied(position: int, value: str) -> str:
    if is_open(value) and position >= GENDER:
        return "."
    values = members(position, value)
    return values if values.isalnum() and len(values) == 1 else f"[{values}]"


def _joined(parts: tuple[Part, ...], words: list[str]) -> str:
    text = words[0]
    for index in range(1, len(parts)):
        text += parts[index].space + words[index]
    return text
