"""Compares a measurement with printed digits, and seeks the cause of a miss."""
