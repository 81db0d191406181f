"""Questions as users type them: read the store, call the engineering, return frozen results."""
