"""The one table reader, which graph files, data frames and claims share.

`rows` splits a text into cells, and `header` finds the names of the columns. `ends` tells which
two columns hold the ends of the edges, by their `names` or by their `cells`, and `squares`
whether the table is an adjacency matrix instead. Columns count from 0.
"""
