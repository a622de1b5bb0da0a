"""The features that training gives a new parser: combinations of a sheet's atoms (see sheet.py).

A parser's file holds its own templates, so these can change without a new format.
"""

from __future__ import annotations


def _listed(text: str) -> list[str]:
    return [" ".join(template.split()) for template in text.replace("\n", ",").split(",") if template.strip()]


# a is the top of the stack, and b lies under it. more.0 says how full the stack and the input are,
# more.1 is the last action, more.2 the fourth phrase, and more.3 how a's relative pronoun agrees with b.
TRANSITIONS = _listed("""
    a.form a.pos, a.lemma, a.tag, a.sign a.joint, b.form b.pos, b.lemma, b.tag, b.sign b.joint, x.form x.pos
    x.tag, y.form, a.lemma a.sign, b.lemma b.sign

    a.pos b.pos, a.tag b.tag, a.sign b.sign, a.sign b.sign a.joint b.joint, a.lemma b.lemma, a.lemma b.sign
    a.sign b.lemma, a.form b.pos, a.pos b.form, a.lemma a.marker b.part, a.part b.lemma b.marker
    a.marker a.case b.lemma, a.lemma b.marker b.case, a.marker a.lemma b.lemma
    a.marker a.case b.ending b.part, a.ending a.part b.ending b.part, a.shape b.shape a.pos b.pos
    a.lemma b.shape b.part, a.shape a.part b.lemma, a.pos b.pos ab.agreement
    a.part b.part ab.agreement ab.distance, a.sign b.part ab.agreement a.joint, a.sign b.pos ab.distance
    a.pos b.sign ab.distance, a.lemma ab.distance, b.lemma ab.distance, a.sign b.sign ab.between
    a.part b.part ab.between a.joint, a.joint ab.same ab.agreement a.part b.part
    a.joint a.marker b.marker ab.same, a.relative more.3 a.part b.part ab.distance
    a.relative a.marker b.lemma, a.joint a.shape b.shape a.part b.part, a.joint a.tag b.tag

    a.pos x.pos, a.sign x.pos, a.lemma x.pos, a.pos x.lemma, a.lemma x.lemma, a.pos x.pos ax.agreement
    a.shape x.shape a.part x.part, a.pos b.pos x.pos, a.sign b.sign x.pos, a.lemma b.pos x.pos
    a.pos b.lemma x.pos, a.pos b.pos x.lemma, a.part b.part x.part ab.agreement ax.agreement
    a.pos x.pos y.pos, a.lemma x.pos y.pos, a.pos x.lemma y.pos, a.part x.pos y.lemma, x.pos y.pos z.pos
    a.part b.part x.pos y.pos, a.part x.part y.part z.part, a.pos b.pos x.pos y.noun, a.sign x.pos y.noun
    a.pos x.noun b.part, a.sign x.outline, a.part b.part x.outline, a.sign b.part x.verb, a.tag x.verb
    a.sign b.sign x.verbs, a.sign x.pos y.verb, a.part b.sign x.pos y.verb

    a.pos b.pos c.pos, a.sign b.sign c.sign, a.sign b.part c.lemma, a.lemma b.part c.part
    a.part b.lemma c.pos, a.sign c.sign ac.agreement a.joint, a.part b.part c.part x.pos
    a.part b.part c.part ab.agreement ac.agreement, a.sign b.part c.part more.2, a.lemma c.lemma
    a.joint ab.same ac.same a.part, a.sign b.sign more.0, a.part b.part x.pos more.0, more.0 more.1 a.part

    a.pos b.pos a.first, a.pos b.pos a.last, a.pos b.pos b.first, a.sign b.pos b.last, a.sign b.lemma b.last
    a.part b.pos a.firstlemma, a.sign b.part b.lastlemma, a.pos b.part b.firstlemma, a.lemma b.lastlemma
    a.pos a.first a.second, a.pos a.last a.beforelast, b.pos b.first b.second
    a.part b.part b.last b.beforelast, a.part b.part a.first b.first, a.lemma a.first b.part
    a.pos a.last x.pos, a.lemma a.last, a.sign b.part b.clause, b.sign a.part a.clause
    a.sign b.lemma b.clause, b.sign a.lemma a.clause, a.part b.part a.clause b.clause a.joint
    a.part a.leftkinds b.part, a.part b.part b.leftkinds, a.sign b.part b.rightkinds
    a.part a.rightkinds x.part, a.pos a.lefts a.rights b.part, b.pos b.lefts b.rights a.part
    a.pos b.pos b.end, a.pos b.pos a.start, a.part b.part b.end a.start, a.sign b.endlemma
    a.pos a.end x.pos, a.pos b.pos b.before, a.part b.part b.start a.end
    a.part b.part a.previous b.following, a.pos b.start b.end
""")

# more.0 is the head's relation, more.1 the last sibling's, more.2 the core relations so far under the
# head, and more.3 a later sibling of the dependent's kind.
RELATIONS = _listed("""
    a.form, a.lemma, a.tag, a.sign a.joint, a.pos b.pos, a.sign b.sign, a.tag b.tag, a.lemma b.lemma
    a.sign b.lemma, a.lemma b.pos, a.lemma a.marker b.part, a.marker a.case b.lemma, a.ending a.pos b.part
    a.pos b.pos ab.distance, a.lemma b.part ab.distance, a.sign b.part ab.agreement
    a.shape b.shape a.part b.part, a.shape a.pos b.lemma, a.joint a.part b.part ab.agreement
    a.joint ab.same a.marker b.marker, a.part a.leftkinds, a.part a.rightkinds b.part
    a.part a.clause b.part a.marker, a.pos b.pos b.clause, a.sign b.lemma b.clause, a.lemma b.tag b.clause
    a.part b.part b.leftkinds, a.part b.part b.rightkinds, a.part b.part a.firstlemma, a.pos a.first a.last
    a.part b.part a.start a.end, a.relative more.0 a.part b.part, a.sign b.part more.0, a.sign b.part more.1
    a.sign b.pos more.2, a.sign b.part more.3 ab.agreement, a.pos x.pos y.pos, a.part b.part x.lemma
    a.part b.part y.lemma, a.pos b.pos c.pos, a.pos b.part z.lemma, a.lemma a.previous a.following
    a.part b.part a.before a.joint ab.between
""")
