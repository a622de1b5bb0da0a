"""The language of transfer rules and of the dictionary's conditions (docs/transfer-rules.md)."""
