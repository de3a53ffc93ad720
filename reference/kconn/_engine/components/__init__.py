"""The compiled solver for pairwise components. See docs/components-method.md."""
