"""The corpora that the shipped taggers learn from, and the weights of the lexicons."""
