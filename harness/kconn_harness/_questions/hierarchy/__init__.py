"""The maximal k-connected subgraphs for every k, as a tree of blocks."""
