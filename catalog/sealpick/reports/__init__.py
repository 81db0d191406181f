"""A result as text, JSON, a drawing or a file."""
