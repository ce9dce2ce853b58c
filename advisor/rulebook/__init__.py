"""Loads and checks the shipped rules and rule packs."""
