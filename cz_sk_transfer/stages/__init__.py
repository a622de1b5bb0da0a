"""The stages of translation, in the order that a sentence passes them."""
