"""The one table reader, which graph files, data frames and claims share.

`rows` splits a text into cells, and `header` finds the names of the columns. `ends` tells which
two columns hold the ends of the edges, by their `names` or by their `cells`. Columns count from 0.
"""
