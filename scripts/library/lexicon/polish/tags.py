"""From the tags of SGJP to positional ones."""

from __future__ import annotations

from functools import cache
from itertools import product

from morph.tags.positions import LENGTH

CASES = {"nom": "1", "gen": "2", "dat": "3", "acc": "4", "voc": "5", "loc": "6", "inst": "7"}
NUMBERS = {"sg": "S", "pl": "P"}
PERSONS = {"pri": "1", "sec": "2", "ter": "3"}
GRADES = {"pos": "1", "com": "2", "sup": "3"}
# Animals (m2) go with men in the singular and with things in the plural.
GENDERS = {
    "S": {"m1": "M", "m2": "M", "m3": "I", "f": "F", "n": "N"},
    "P": {"m1": "M", "m2": "I", "m3": "I", "f": "F", "n": "N"},
}
VERB_GENDERS = {"S": str.maketrans("MI", "YY"), "P": str.maketrans("IF", "TT")}

# For each class of SGJP, the tag, with {g}ender, {n}umber, {c}ase, {p}erson and {d}egree to fill in.
TEMPLATES = {
    "subst": "NN{g}{n}{c}-----A",
    "ger": "NN{g}{n}{c}-----A",
    "depr": "NNMP1-----A---6",
    "adj": "AA{g}{n}{c}----{d}A",
    "ppas": "AA{g}{n}{c}----1A",
    "pact": "AG{g}{n}{c}-----A",
    "adja": "A2--------A",
    "adjc": "ACYS------A",
    "num": "Cn{g}P{c}",
    "inf": "Vf--------A",
    "fin": "VB-{n}---{p}P-AA",
    "bedzie": "VB-{n}---{p}F-AA",
    "impt": "Vi-{n}---{p}--A",
    "praet": "Vp{g}{n}---{p}R-AA",
    "cond": "Vc{g}{n}---{p}--AA",
    "imps": "Vs-----XR-AA",
    "pcon": "VeXX------A",
    "pant": "VmXX------A",
    "adv": "Db",
    "pred": "Db",
    "adjp": "Db",
    "pacta": "Db",
    "prep": "RR--{c}",
    "conj": "J^",
    "comp": "J,",
    "part": "TT",
    "interj": "II",
    "brev": "Xx",
    "frag": "XX",
}
PASSIVE = "Vs{g}{n}---XX-AP"


@cache
def positional_tags(sgjp_tag: str, template: str = "") -> tuple[str, ...]:
    """No tag for what the paradigms derive by a prefix, or for a past form without its person."""
    kind, *fields = sgjp_tag.split(":")
    values = [value for field in fields for value in field.split(".")]
    if kind == "ger" and "nom" in values:
        values.append("voc")
    template = template or _template(kind, values)
    if "neg" in values or "sup" in values or ("{p}" in template and not PERSONS.keys() & values):
        return ()

    def among(names: dict[str, str]) -> list[str]:
        return [names[value] for value in values if value in names] or ["-"]

    tags = []
    for number in among(NUMBERS):
        genders = among(GENDERS.get(number, {}))
        if template.startswith("V") and number in VERB_GENDERS:
            genders = [gender.translate(VERB_GENDERS[number]) for gender in genders]
        for gender, case, person, grade in product(genders, among(CASES), among(PERSONS), among(GRADES)):
            tags.append(template.format(g=gender, n=number, c=case, p=person, d=grade).ljust(LENGTH, "-"))
    return tuple(dict.fromkeys(tags)) if template else ()


def _template(kind: str, values: list[str]) -> str:
    if kind == "adv" and values:
        return "Dg-------{d}A"
    if kind == "prep" and "wok" in values:
        return "RV--{c}"
    if kind == "num" and "col" in values:
        return "Cj-P{c}"
    return TEMPLATES.get(kind, "")
