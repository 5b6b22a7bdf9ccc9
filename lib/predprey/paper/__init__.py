"""Paper files: reading, validating and resolving them. A paper file is data, never code."""
