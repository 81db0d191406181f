"""Quantities, findings, results and errors. Imports nothing else of ours."""
