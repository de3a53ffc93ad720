"""Python functions as programs.

`catalogue.py` lists the built-in ones. The other files here import nothing of kconn, and keep to
Python 3.8, so that `--python` can run them in another interpreter.
"""
