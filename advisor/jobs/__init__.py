"""What users ask for. No job holds engineering judgement of its own."""
