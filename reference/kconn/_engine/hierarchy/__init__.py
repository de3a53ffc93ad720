"""The blocks of all levels: first the tree with its splits, and then the fans."""
