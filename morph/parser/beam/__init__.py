"""The statistical parser: a beam search finds the heads, and a classifier names the relations.

words, phrases      what is known of a word, and of a word with the dependents that it has so far
sheet, templates    those facts as numbered atoms, and the combinations of atoms that are features
table               the features' weights
search, labelling   the two steps
oracle              the transitions that build a given tree

Stored weights depend on the numbers in words, phrases and sheet: a change there needs a new format version.
"""
