"""Reads the text of a failure report: its words, their concepts, whose signs they are, and what counts."""
