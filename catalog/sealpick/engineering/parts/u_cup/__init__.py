"""The metric U-cup."""
