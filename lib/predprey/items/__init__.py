"""Computes the data of each figure and table that a paper file describes."""
