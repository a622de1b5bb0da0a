"""The compiled core of the perceptron and maxent taggers: hashed features over the analyzer's readings.

words      a word's readings as numbers
outline    what can be seen of a sentence before tagging: phrases and clauses
history    what a path through the sentence has chosen so far
atoms      the named values that templates combine into features
scoring    features, and the sums of their weights
search     Viterbi search in a beam
"""
