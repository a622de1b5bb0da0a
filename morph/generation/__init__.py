"""From lemmas and patterns to forms."""
