"""Czech-to-Slovak translation by lemma and tag."""
