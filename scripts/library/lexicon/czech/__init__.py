"""The Czech lexicon from hunspell, word lists and frequencies."""
