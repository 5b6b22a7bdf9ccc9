"""What quantities share on the way to a verdict."""
