"""Language, units, errors and YAML: what every layer needs."""
