"""The Slovak lexicon from hunspell, word lists and frequencies."""
