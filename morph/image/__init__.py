"""Compiled models at run time: the file format, and the walk over a packed transducer."""
