"""Loads and validates what the catalogues state."""
