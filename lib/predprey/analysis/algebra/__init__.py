"""Conditions on expressions, and proofs of them."""
