"""What the two questions share whose answer is a list of sets: subgraphs and components."""
