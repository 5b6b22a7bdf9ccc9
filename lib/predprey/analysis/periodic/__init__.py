"""Families of periodic orbits, by orthogonal collocation."""
