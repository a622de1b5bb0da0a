"""Build a forest from the edges that rules propose (Spoustová's thesis, chapter 4).

Each word takes its safest edge that closes no cycle. The edges are then combined into the shape of
Universal Dependencies, which no rule could see by itself.
"""

from __future__ import annotations

from collections.abc import Iterable

from morph.tagger.rules import Link
from morph.trees import ROOT

# A relative pronoun and its antecedent. The pronoun does not depend on it, but its clause does.
ANTECEDENT, RELATIVE_CLAUSE = "ref", "acl:relcl"
CONJUNCT = "conj"
# Such a word has no dependents: those that rules give it belong to its predicate.
AUXILIARIES = frozenset({"cop", "aux", "aux:pass"})
FIXED = "fixed"
CLAUSE_PARTS = frozenset({"nsubj", "nsubj:pass", "obj", "obl", "obl:arg", "advmod"})


def build_forest(links: Iterable[Link], length: int) -> list[Link | None]:
    """For each word of a sentence its edge, or None. At most one word is the root."""
    links = sorted(links, key=lambda link: link.priority)
    direct = [link for link in links if link.relation != ANTECEDENT]
    predicates = _choose([link for link in direct if link.relation in AUXILIARIES], length)
    combined = [moved for link in direct if (moved := _past_auxiliaries(link, predicates))]
    edges = _choose(combined, length)
    clauses = [clause for link in links if link.relation == ANTECEDENT and (clause := _clause(link, edges))]
    edges = _choose(sorted([*clauses, *combined], key=lambda link: link.priority), length)
    for number in sorted(edges):
        edge = edges[number]
        if edge.relation == CONJUNCT and (first := edges.get(edge.head)) and first.relation == CONJUNCT:
            edges[number] = _combined(edge, first, head=first.head)
    return [edges.get(number) for number in range(1, length + 1)]


def _choose(links: list[Link], length: int) -> dict[int, Link]:
    edges: dict[int, Link] = {}
    tops = list(range(length + 1))  # for each word, some word above it
    has_root = False
    for link in links:
        if link.dependent in edges or (has_root and not link.head):
            continue
        top = link.head
        while tops[top] != top:
            tops[top] = tops[tops[top]]
            top = tops[top]
        if top != link.dependent:
            edges[link.dependent] = link if link.head else link._replace(relation=ROOT)
            tops[link.dependent] = top
            has_root = has_root or not link.head
    return edges


def _past_auxiliaries(link: Link, predicates: dict[int, Link]) -> Link | None:
    """An auxiliary's other edges, up or down, become its predicate's."""
    if (edge := predicates.get(link.dependent)) and link.relation not in AUXILIARIES:
        link = _combined(link, edge, dependent=edge.head)
    if (edge := predicates.get(link.head)) and link.relation != FIXED:
        link = _combined(link, edge, head=edge.head)
    return link if link.dependent and link.dependent != link.head else None


def _clause(reference: Link, edges: dict[int, Link]) -> Link | None:
    edge = edges.get(reference.dependent)
    if edge is None or edge.relation not in CLAUSE_PARTS:
        return None
    return _combined(reference, edge, dependent=edge.head)._replace(relation=RELATIVE_CLAUSE)


def _combined(link: Link, other: Link, *, dependent: int | None = None, head: int | None = None) -> Link:
    """An edge that rests on two is as safe as the weaker."""
    return link._replace(
        dependent=link.dependent if dependent is None else dependent,
        head=link.head if head is None else head,
        priority=max(link.priority, other.priority),
    )
