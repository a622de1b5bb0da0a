"""Structural transfer: the rules that look beyond one word."""
