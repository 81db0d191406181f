"""From a typed name to a class of fluid."""
