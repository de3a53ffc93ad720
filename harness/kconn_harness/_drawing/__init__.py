"""What the page of every question is made from: its lists, drawings of the graph, and charts."""
