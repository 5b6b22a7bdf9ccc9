"""Theorems on all the orbits of a flow: proved by a classical lemma, or refuted by a witness."""
