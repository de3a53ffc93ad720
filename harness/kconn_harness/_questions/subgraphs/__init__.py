"""The maximal k-connected subgraphs."""
