"""The pairwise k-connected components."""
