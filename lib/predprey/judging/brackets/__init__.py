"""Seeks the cause of a wrong formula or number in one lost pair of brackets."""
