"""Parts lists, row by row."""
