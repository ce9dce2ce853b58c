"""From a duty to the Estimate of a part: load cases, then faces, then the verdict."""
