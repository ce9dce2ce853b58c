"""Pure formulas. Figures come in as arguments."""
