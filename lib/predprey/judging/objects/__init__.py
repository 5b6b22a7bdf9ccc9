"""Finds the equilibrium or makes the run that a claim is about."""
