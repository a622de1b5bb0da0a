"""Inflect names and noun phrases: find the words that agree, and put each into the new cell."""
