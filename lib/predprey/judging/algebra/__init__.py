"""Decides formulas and conditions over a context."""
