"""The steps of scripts.infer_valency."""
