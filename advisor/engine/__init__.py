"""Conditions, rule matching and the decision graph. Knows nothing about bearings."""
