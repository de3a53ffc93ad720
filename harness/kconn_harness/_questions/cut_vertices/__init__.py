"""The vertices whose removal increases the number of strongly connected components."""
