# Made by scripts/regenerate_lexicons.py; corrections belong in the folder above.
