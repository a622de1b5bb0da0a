"""The units that give a word its readings: lookup, shape, compounds, analogy, and a user's own words."""
