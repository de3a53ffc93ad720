"""The tuned checker: the rules of `checker.py` on flat arrays, for mypyc to compile.

It reads a certificate's text in place, and never builds its lists. It takes from `checker.py` only
what costs no time: the header, the errors and the words of the verdict.
"""
