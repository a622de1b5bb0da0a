"""The steps of scripts.regenerate_lexicons."""
