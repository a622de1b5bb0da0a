"""What the shipped parsers learn from, and their comparison with a peer."""
