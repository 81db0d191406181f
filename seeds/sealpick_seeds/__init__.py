"""The master copy of every catalog figure: one CSV file per table, and no logic."""
