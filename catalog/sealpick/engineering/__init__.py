"""The selection rules, as plain functions of a catalog. No I/O."""
