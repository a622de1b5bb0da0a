"""Reflexives that change, come or go, and the enclitic -li."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Sequence

from cz_sk_transfer.grammar.clauses import clause_start, is_auxiliary, opens_subordinate
from cz_sk_transfer.units import LEFT, REVIEWED, Output, Unit

ENCLITIC_CONJUNCTION = "li"


def settle_reflexive(units: Sequence[Unit], verb: Unit, clitic: int | None) -> None:
    """Give a verb the reflexive of its Slovak side, in place of the Czech word number `clitic`."""
    wanted = verb.target.reflexive
    if clitic is not None:
        unit = units[_unit_of(units, clitic)]
        if unit.first == unit.last:
            # Only the last word is the reflexive: ses has become `si sa`.
            _rewrite(unit, " ".join([*unit.output.text.split()[:-1], wanted]).strip())
    elif verb.source.tag[:2] != "Vs":
        _insert_reflexive(units, _unit_of(units, verb.first), wanted)


def _unit_of(units: Sequence[Unit], word: int) -> int:
    return bisect_left(units, word, key=lambda unit: unit.last)


def _insert_reflexive(units: Sequence[Unit], verb: int, reflexive: str) -> None:
    """In second place, behind the auxiliaries."""
    start = clause_start(units, verb)
    if any(unit.tag[:2] == "P7" for unit in units[start : verb + 3]):
        return
    if units[verb].tag[0] != "V":
        units[verb].after = reflexive
        return
    while start < verb and units[start].tag[:2] in ("J^", "Z:"):
        start += 1
    if opens_subordinate(units, start) and start < verb:
        host = start + (units[start].tag[0] == "R")
    else:
        first = next(
            index
            for index in range(start, verb + 1)
            if units[index].tag[0] == "V" or _is_clitic(units[index])
        )
        host = max(first - 1, start)
    while host + 1 < len(units) and is_auxiliary(units[host + 1]):
        host += 1
    units[host].after = reflexive


def front_conjunctions(units: Sequence[Unit]) -> None:
    """Chcete-li becomes Ak chcete, and the verb's clitics move up behind the conjunction."""
    for index, enclitic in enumerate(units):
        if enclitic.source.lemma != ENCLITIC_CONJUNCTION or enclitic.target.origin != REVIEWED:
            continue
        is_joined = index >= 2 and units[index - 1].source.form == "-"
        if enclitic.source.form.istitle() and not (is_joined and units[index - 2].source.tag[0] == "V"):
            enclitic.output = Output(enclitic.source.form, enclitic.source.tag, LEFT)  # a name: Chun-Li
        elif is_joined:
            host = units[index - 2]
            moved = [enclitic]
            for unit in units[index + 1 : index + 4]:
                if not _is_clitic(unit):
                    break
                moved.append(unit)
            words = [*(unit.output.text for unit in moved), host.after]
            host.before, host.after = " ".join(filter(None, words)), ""
            for unit in (units[index - 1], *moved):
                _rewrite(unit, "")


def _is_clitic(unit: Unit) -> bool:
    return unit.source.tag[:2] in ("P7", "PH") or is_auxiliary(unit)


def _rewrite(unit: Unit, text: str) -> None:
    unit.output = Output(text, unit.output.tag, REVIEWED)
