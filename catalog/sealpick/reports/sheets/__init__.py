"""What is said: each result becomes a Sheet here, once."""
