"""One file for each question. Its `prove` checks the question's fields, and returns the answer."""
