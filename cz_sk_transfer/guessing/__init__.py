"""Translations for words outside the dictionary."""
