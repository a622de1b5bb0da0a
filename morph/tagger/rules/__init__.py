"""Rules that remove the readings which the grammar forbids in a context. See docs/rules.md."""

from morph.tagger.rules.link import Link
from morph.tagger.rules.removal import Removal
from morph.tagger.rules.ruleset import GROUPS, RuleSet

__all__ = ["GROUPS", "Link", "Removal", "RuleSet"]
