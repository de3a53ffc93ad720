"""The connectivity of a graph or of two vertices."""
