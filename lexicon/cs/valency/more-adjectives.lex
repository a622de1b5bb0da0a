# Deverbal adjectives that regenerating does not add (model-labelled).

# From stávat se. The adjective that means "existing" is written too, and hides a generated entry.
stávající	dělající

# Not attested, and its plural is the frequent noun ježdění.
ježděný	mladý
