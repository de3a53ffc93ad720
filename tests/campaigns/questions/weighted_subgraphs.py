"""Subgraphs with weights. They differ from those without only in how a question is drawn."""

from tests.campaigns.graphs import weighted

RULE_FILES = ["cuts", "paths", "fans"]
OTHER_RULES = {"shared-vertex"}  # weights count only for edge connectivity


def pose(question, random):
    return weighted(question, random)


def every(graph):
    weights = tuple(1 + (u + v) % 3 for u, v in graph.edges)
    return [graph.but(k=k, connectivity="edge", weights=weights) for k in range(1, graph.n + 2)]
