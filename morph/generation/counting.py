"""Which number and case a counted word takes, by the rules of a *.counting file."""

from __future__ import annotations

import re
from collections.abc import Iterable
from typing import NamedTuple

from morph.errors import FormatError, Place


class CountingRule(NamedTuple):
    numbers: re.Pattern[str]
    cases: str
    number: str
    case: str  # a dot keeps the phrase's case


def parse_counting(records: Iterable[tuple[Place, str]]) -> list[CountingRule]:
    rules = []
    for place, record in records:
        try:
            numbers, cases, number, case = record.split()
            rules.append(CountingRule(re.compile(numbers), cases, number, case))
        except (ValueError, re.error) as error:
            raise FormatError(
                "expected an expression for numbers, cases, a number and a case", place
            ) from error
    return rules


def counted_categories(rules: Iterable[CountingRule], count: float, case: str) -> dict[str, str] | None:
    written = str(int(count) if count % 1 == 0 else count)
    for rule in rules:
        if case in rule.cases and rule.numbers.fullmatch(written):
            return {"number": rule.number, "case": case if rule.case == "." else rule.case}
    return None
