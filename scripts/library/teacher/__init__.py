"""A pretrained encoder that learns from the treebanks, and labels plain text for the small models."""
