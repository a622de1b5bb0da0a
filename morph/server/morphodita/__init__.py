"""The routes of MorphoDiTa's REST service."""

from morph.server.morphodita.service import routes

__all__ = ["routes"]
