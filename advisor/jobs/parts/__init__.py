"""Order numbers and equivalents."""
