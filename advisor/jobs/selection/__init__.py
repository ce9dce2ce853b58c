"""Choosing a part for a duty, and checking one."""
