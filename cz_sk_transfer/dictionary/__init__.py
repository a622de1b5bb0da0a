"""A pair's dictionary: words, terms and a user's glossary (docs/translation.md has the formats)."""
