"""One module for each group of commands: parse, call the library, show."""
