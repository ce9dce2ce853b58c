"""Joins rules, catalogue and formulas into one decision graph, and turns its record into results."""
