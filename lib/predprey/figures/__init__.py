"""Draws data, and computes nothing."""
