"""Rules as the engine runs them: conditions are numbers, and items are chains that lead from an anchor."""

from __future__ import annotations

from array import array

from morph.circuit import Circuit
from morph.tagger.rules.expressions import Node
from morph.tagger.rules.syntax import Agreement, Connection, Keep, Rule

REACH = 30  # how far a rule sees on each side of its anchor; this keeps the time linear
_REPEATS = {"": (1, 1), "?": (0, 1), "*": (0, REACH), "+": (1, REACH)}


class Step:
    """An item of a rule, and the one that comes after it on the way from the anchor."""

    def __init__(self, item: int, condition: int, repeat: str, following: Step | None) -> None:
        self.item = item
        self.condition = condition
        self.least, self.most = _REPEATS[repeat]
        self.following = following


class Action:
    """What to do with, or ask of, the tokens of some items.

    With `agreement` -1, keep the readings that have the bit `readings`; `condition` holds where that
    changes nothing. Otherwise it numbers the categories to unify, or for a guard to find `agreeing` or not.
    """

    def __init__(self, items: tuple[int, ...]) -> None:
        self.items = bytes(items)
        self.agreement = -1
        self.agreeing = True
        self.readings = 0
        self.condition = 0


class Connector:
    """A `connect`. Of the items' tokens it takes those for which `condition` holds."""

    def __init__(self, source: Connection, program: Program) -> None:
        self.items = bytes(source.items)
        self.head = source.head
        self.condition = program.conditions.add(
            Node("some", source.readings) if source.readings else Node("any")
        )
        self.relation = source.relation
        self.priority = source.priority


class CompiledRule:
    def __init__(self, rule: Rule, program: Program) -> None:
        self.name = rule.name
        self.group = rule.group
        self.size = len(rule.items)
        self.anchor = _anchor(rule)
        self.trigger = program.conditions.add(_trigger(rule, self.anchor))
        self.left = program.chain(rule, range(self.anchor))
        self.right = program.chain(rule, range(self.size - 1, self.anchor, -1))
        self.guards = [program.action(guard) for guard in rule.guards]
        self.actions = [program.action(action) for action in rule.actions]
        self.connectors = [Connector(connection, program) for connection in rule.connections]


class Program:
    """Rules with two circuits: one tells the sets that a reading is in, one the conditions on a token."""

    def __init__(self, rules: list[Rule]) -> None:
        self.readings = Circuit()
        self.conditions = Circuit()
        self.agreements: list[tuple[int, ...]] = []
        self.groups = max([rule.group for rule in rules], default=0)
        self.rules = [CompiledRule(rule, self) for rule in rules]
        self.is_token = 1 << self.conditions.add(Node("any"))
        self.if_some = self._quantified("some")
        self.if_all = self._quantified("all")

    def _quantified(self, kind: str) -> array[int]:
        """The wires from each set of readings to the test `some` or `all` of it."""
        wires = array("i")
        for node, number in self.conditions.leaves.items():
            if node.kind == kind:
                wires.extend([self.readings.add(node.operands[0]), number])
        return wires

    def chain(self, rule: Rule, farthest_first: range) -> Step | None:
        step = None
        for number in farthest_first:
            item = rule.items[number]
            step = Step(number, self.conditions.add(item.condition), item.repeat, step)
        return step

    def action(self, source: Keep | Agreement) -> Action:
        action = Action(source.items)
        if isinstance(source, Keep):
            action.readings = 1 << self.readings.add(source.readings)
            action.condition = self.conditions.add(Node("all", source.readings))
        else:
            if source.positions not in self.agreements:
                self.agreements.append(source.positions)
            action.agreement = self.agreements.index(source.positions)
            action.agreeing = source.keyword != "unless"
        return action


def _anchor(rule: Rule) -> int:
    """The first single item that an action names, or else the first single item."""
    targets = [item for action in rule.actions for item in action.items]
    targets += [item for connection in rule.connections for item in (*connection.items, connection.head)]
    return next(item for item in [*targets, *range(len(rule.items))] if not rule.items[item].repeat)


def _trigger(rule: Rule, anchor: int) -> Node:
    """The anchor's condition. A rule that only trims its anchor also needs something there to trim."""
    condition = rule.items[anchor].condition
    kept = [a.readings for a in rule.actions if isinstance(a, Keep) and a.items == (anchor,)]
    if not kept or len(kept) < len(rule.actions):
        return condition
    return Node("and", condition, Node("not", Node("and", *[Node("all", k) for k in kept])))
