"""Sparse symmetric systems: ordering, factorisation and the selected inverse."""
