"""What a method must answer, and the pieces that several are built from."""
