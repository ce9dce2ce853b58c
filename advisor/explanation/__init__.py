"""Writes a Estimate as findings, working and assumptions. Nothing is decided here."""
