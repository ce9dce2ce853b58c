"""Results as text, pages and drawings."""
