"""The database: its tables, migrations and seed loading, and the shop's own records."""
