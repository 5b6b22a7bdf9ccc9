"""Claims whose truth is known by construction. Nothing here uses predprey to find a value."""
