"""The tuned solvers, all compiled. They work on vertex numbers and flat arrays."""
