"""Reads what users type and upload."""
