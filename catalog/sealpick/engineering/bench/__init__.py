"""Judging what was measured: grooves, wear, finish and symptoms."""
