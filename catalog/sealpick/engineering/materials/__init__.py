"""From a service to a compound or a polymer."""
