"""The pages in headless Chromium, as a reader uses them."""

import re

import networkx
import pytest

import kconn
from kconn.internal import ask
from kconn_harness import families
from kconn_harness._auditor.audit import audit
from kconn_harness._pages.answers import answer_page
from kconn_harness._pages.audit import audit_page
from tests.pages.support import MARKUP, fan_of_triangles, random_answer, random_result
from tests.support import DATA, ROOT, needs_data

ISLANDS = kconn.read_graph(ROOT / "examples" / "islands.txt", directed=False)

# Click each choice and each vertex, and return what was drawn for each vertex.
TOUR = """() => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  all("[name=section]").reverse().forEach((tab) => {
    tab.click();
    all(`#${tab.value} input`).reverse().forEach((choice) => choice.click());
  });
  return all("#panes figure:first-child .vertex").map(({ dataset }) => {
    const mark = all(`#panes [data-vertex="${dataset.vertex}"]`)[0];
    mark.dispatchEvent(new MouseEvent("click", { bubbles: true }));
    return all("#panes .route").length;
  });
}"""


def vertex(tab, label):
    return tab.get_by_role("button", name=str(label), exact=True)


def drawn(tab, selector, pane=0):
    marks = tab.locator("#panes figure").nth(pane).locator(selector)
    return set(marks.evaluate_all("marks => marks.map((mark) => mark.ariaLabel)"))


def listed_paths(tab):
    return [item.locator("bdi").all_text_contents() for item in tab.locator(".paths li").all()]


def test_a_click_shows_k_paths(visit):
    karate = networkx.karate_club_graph()
    tab = visit(answer_page(kconn.solve(karate, 3, "vertex"), "karate"))
    assert tab.inner_text("body").startswith("✓ Proved: the checker accepted the certificate")
    assert (len(drawn(tab, ".vertex")), drawn(tab, ".vertex.strong")) == (34, {"0"})
    for v in 0, 4, 24, 33:
        vertex(tab, v).click()
        paths = [list(map(int, path)) for path in listed_paths(tab)]
        assert tab.locator("#panes .route").count() == 3
        assert [path[0] for path in paths] == [v] * 3
        assert all(networkx.is_simple_path(karate, path) for path in paths)
        assert len({path[1] for path in paths}) == 3


def test_a_shared_vertex_has_paths_in_each_subgraph_and_direction(visit):
    tab = visit(answer_page(kconn.solve([(0, 1), (1, 0)], 1), "graph"))
    vertex(tab, 0).click()
    assert listed_paths(tab) == [["0", "1"]]
    tab.get_by_text("#1 in").click()
    assert listed_paths(tab) == [["1", "0"]]
    tab = visit(answer_page(kconn.solve(ISLANDS, 2, "vertex"), "islands"))
    vertex(tab, "Harbour").click()
    tab.locator("#actions").get_by_text("#2").click()
    assert {v for path in listed_paths(tab) for v in path} == {"Harbour", "Gull", "Heron"}


def test_a_split_shows_its_cut(visit):
    tab = visit(answer_page(kconn.solve(ISLANDS, 2), "islands"))
    tab.get_by_role("radio", name="Splits").click()
    assert tab.locator("#panes .cut").count() == 1
    assert "Lighthouse \N{EN DASH} Heron" in tab.inner_text("#words")
    tab = visit(answer_page(kconn.solve(ISLANDS, 2, "vertex"), "islands"))
    tab.get_by_role("radio", name="Splits").click()
    tab.get_by_role("radio", name="at vertex Harbour").click()
    assert drawn(tab, ".vertex.strong") == {"Harbour"}
    assert drawn(tab, ".vertex.c1") == {"Gull", "Heron"}
    vertex(tab, "Lighthouse").click()
    assert "It is in no subgraph. Split" in tab.inner_text("#words")


def test_a_label_with_markup_stays_text(visit):
    graph, _ = fan_of_triangles(MARKUP)
    tab = visit(audit_page(audit(graph, [[*MARKUP, "<i>"]], 2, "vertex"), MARKUP[0], MARKUP[1]))
    assert MARKUP[0] in tab.inner_text("header")
    tab.evaluate(TOUR)
    for label in MARKUP:
        tab.get_by_role("combobox").fill(label)
        tab.keyboard.press("Enter")
        assert tab.inner_text("#title") == f"Vertex {label}"
        assert listed_paths(tab)[0][0] == label
    assert (tab.locator("img").count(), tab.locator("script").count()) == (0, 2)
    assert tab.title().startswith("Wrong")


def test_the_keyboard_reaches_every_kind_of_choice(visit):
    tab = visit(answer_page(kconn.solve(ISLANDS, 2, "vertex"), "islands"))

    def title_after(*keys):
        for key in keys:
            tab.keyboard.press(key)
        return tab.inner_text("#title")

    assert title_after("Tab", "ArrowRight") == "Split 1"
    assert title_after("ArrowLeft", "Tab", "ArrowDown") == "Subgraph 1"
    assert title_after("Tab", "Tab", "Tab", "Enter") == "Vertex Ash"
    assert len(listed_paths(tab)) == 2
    assert len({title_after(key, "Enter") for key in ["ArrowLeft"] * 3 + ["ArrowRight"] * 3}) > 2
    assert title_after("Escape") == "Subgraph 1"


def test_a_finding_shows_the_claim_beside_the_truth(visit):
    claim = [["Ash", "Birch", "Cedar", "Harbour", "Lighthouse"], ["Gull", "Heron"]]
    tab = visit(audit_page(audit(ISLANDS, claim, 2, "vertex"), "islands", "claim"))
    assert tab.inner_text("#verdict") == "✗ Wrong: 4 findings"
    assert tab.locator("#panes figcaption").all_inner_texts() == ["Claimed", "True"]
    assert drawn(tab, ".vertex.c6") == {*claim[0], *claim[1]}
    tab.get_by_role("radio", name="Not connected").click()
    assert drawn(tab, ".vertex.c1") == {"Lighthouse"}
    tab.get_by_role("radio", name="lacks {Harbour}").click()
    assert drawn(tab, ".vertex.c6") == {"Gull", "Heron"}
    assert drawn(tab, ".vertex:not(.faded)", pane=1) == {"Gull", "Harbour", "Heron"}
    assert drawn(tab, ".ringed", pane=1) == {"Harbour"}


def test_a_missing_set_is_shown_beside_what_was_claimed_instead(visit):
    windmill = kconn.Graph(families.windmill(300, 2, False).edges, directed=False)
    tab = visit(audit_page(audit(windmill, [windmill.vertices], 2, "vertex"), "graph", "claim"))
    tab.get_by_role("radio", name="Missing").last.click()
    assert len(drawn(tab, ".vertex:not(.faded)", pane=1)) >= 3
    assert drawn(tab, ".vertex.c6") == drawn(tab, ".vertex", pane=1)


def test_every_choice_of_every_kind_of_graph_can_be_shown(visit):
    for result in map(random_result, range(12)):
        claim = [
            [0, 1, 2, 2],
            [2, 3],
            [0, 4, 99],
            [98],
            *(s.vertices[1:] for s in result.subgraphs),
        ]
        verdict = audit(result.graph, claim, result.k, result.connectivity)
        tab, inside = visit(audit_page(verdict, "graph", "claim")), set().union(*result.subgraphs)
        assert tab.evaluate(TOUR) == [result.k * (v in inside) for v in result.graph.vertices]
        assert "NaN" not in tab.inner_html("main")
        assert "undefined" not in tab.inner_html("main")


@pytest.mark.parametrize("vertices", [0, 1, 3])
def test_a_graph_without_edges_has_a_page(visit, vertices):
    tab = visit(answer_page(kconn.solve(kconn.Graph(vertices=range(vertices)), 2), "graph"))
    assert tab.inner_text("h1") == "0 maximal 2-edge-connected subgraphs"
    assert tab.evaluate(TOUR) == [0] * vertices


def test_paths_that_leave_the_drawn_part_are_drawn_alone(visit):
    tab = visit(answer_page(kconn.solve(networkx.cycle_graph(450), 2), "cycle"))
    assert tab.inner_text("#panes figcaption").startswith("120 of its 450 vertices")
    fan = tab.evaluate("drawings[0].fans.find((fan) => fan.paths.flat(2).some((v) => v >= 120))")
    tab.locator(f'[data-vertex="{fan["vertex"]}"]').dispatch_event("click")
    assert tab.inner_text("#panes figcaption").startswith("The paths alone")
    assert drawn(tab, ".vertex") == {v for path in listed_paths(tab) for v in path}


@needs_data
def test_a_large_graph_has_a_size_chart_and_drawings_of_parts(visit):
    graph = kconn.read_graph(DATA / "real" / "CA-GrQc.txt", directed=False)
    tab = visit(answer_page(kconn.solve(graph, 3, "vertex"), "CA-GrQc.txt"))
    assert sum(map(int, tab.locator("#chart .count").all_text_contents())) == 271
    assert 35 <= len(drawn(tab, ".vertex")) < 100
    vertex(tab, 14157).click()
    assert tab.locator("#panes .route").count() == 3
    tab.get_by_role("radio", name="Splits").click()
    assert drawn(tab, ".vertex.c1")
    assert drawn(tab, ".vertex.c0")


def test_choosing_a_block_in_the_tree_shows_it_in_the_graph(visit):
    answer = kconn.hierarchy(networkx.karate_club_graph(), "vertex")
    tab = visit(answer_page(answer, "karate"))
    bars = tab.locator("#tree [data-choice] rect")
    boxes = [bar.bounding_box() for bar in bars.all()]
    for number, (block, box) in enumerate(zip(answer, boxes, strict=True), start=1):
        bars.nth(number - 1).click()
        assert tab.inner_text("#blocks label:has(:checked) b") == f"Block {number}"
        assert drawn(tab, ".vertex:not(.faded)") == set(map(str, block))
        assert tab.locator("#tree .frame").get_attribute("x") == bars.nth(number - 1).get_attribute(
            "x"
        )
        if block.parent is not None:
            above = boxes[block.parent]
            assert box["y"] == pytest.approx(above["y"] + above["height"], abs=1.5)
            assert above["x"] - 1 <= box["x"] <= above["x"] + above["width"] - box["width"] + 1
    vertex(tab, 33).click()
    assert tab.inner_text("#words").startswith("Its level is 4. Block 4: connectivity 4")


def test_a_weighted_cut_and_its_paths_show_their_weights(visit):
    cables = kconn.read_graph(ROOT / "examples" / "cables.csv", False, weights="capacity")
    tab = visit(answer_page(kconn.connectivity(cables, between=("Ash", "Harbour")), "cables"))
    assert drawn(tab, ".ringed") == {"Ash", "Harbour"}
    assert sorted(tab.locator("#panes .weight.bold").all_text_contents()) == ["1", "2"]
    tab.get_by_role("radio", name="Paths").first.click()
    assert listed_paths(tab) == [["Ash", "Harbour"], ["Ash", "Cedar", "Harbour"]]
    assert tab.locator(".paths li").last.inner_text().endswith("(weight 2)")


def test_a_cut_vertex_is_found_by_either_name_and_shows_what_it_cuts_off(visit, tmp_path):
    graph = networkx.path_graph(["n0", "n1", "n2"])
    networkx.set_node_attributes(graph, {"n0": "Ann", "n1": "Bo", "n2": "Cy"}, "name")
    networkx.write_graphml(graph, tmp_path / "g.graphml")
    tab = visit(answer_page(kconn.cut_vertices(kconn.read_graph(tmp_path / "g.graphml")), "g"))
    for name in "n1", "Bo":
        tab.get_by_role("radio", name="Whole graph").click()
        tab.get_by_role("combobox").fill(name)
        tab.keyboard.press("Enter")
        assert tab.inner_text("#title") == "Vertex n1 (Bo)"
        assert (drawn(tab, ".vertex.strong"), len(drawn(tab, ".vertex.c1"))) == ({"n1 (Bo)"}, 1)


@pytest.mark.parametrize(
    "name", ["hierarchy", "components", "connectivity", "bridges", "cut-vertices"]
)
def test_every_choice_of_every_question_can_be_shown(visit, name):
    tiny = [kconn.Graph(), kconn.Graph([(0, 1)], directed=False)]
    question = kconn.Question(
        name, "vertex" if name != "bridges" else "edge", {"components": 2}.get(name)
    )
    for answer in *(ask(g, question) for g in tiny), *(random_answer(name, i) for i in (1, 2, 3)):
        tab = visit(answer_page(answer, "graph"))
        assert len(tab.evaluate(TOUR)) == len(answer.graph.vertices)
        assert not re.search("NaN|undefined|null", tab.inner_html("main"))
