"""Views of a translation for its user: the trace of its stages, its doubtful words, and a page to review."""
