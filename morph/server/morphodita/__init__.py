"""The routes of MorphoDiTa's REST service."""

from morph.server.morphodita.service import endpoints

__all__ = ["endpoints"]
