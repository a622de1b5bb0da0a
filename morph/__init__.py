"""Finite-state morphology for Czech and Slovak."""
