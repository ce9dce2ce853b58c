"""Turn the text of the makers' catalogues into the parts tables and their test data."""
