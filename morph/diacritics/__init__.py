"""Put back the diacritics of text typed without them: spellings, their features, and the choice."""
