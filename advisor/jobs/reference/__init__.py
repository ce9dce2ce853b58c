"""What the advisor knows, with no duty: compatibility, materials and rules."""
