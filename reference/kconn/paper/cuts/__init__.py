"""The searches for one small cut in a whole graph, which the paper cites from other papers."""
