"""The steps of scripts.regenerate_dictionary."""
