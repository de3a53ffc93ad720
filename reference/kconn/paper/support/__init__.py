"""The data structures of the procedures, which also count their work and write their proof."""
