"""The edges whose removal increases the number of strongly connected components."""
