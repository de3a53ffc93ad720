"""Dominator trees, and the bridges and cut vertices that they show."""
