"""The names, numbers and expressions that a paper file is written in."""
