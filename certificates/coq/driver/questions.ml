(* For each question: call its proved function, and put the answer into words. Not proved.
   Each returns what the graph has, and a function that lists the answer line by line. *)

open Proved
open Input
open Certificate

let sprintf = Printf.sprintf
let kind_name = function Edge -> "edge" | Vertex -> "vertex"

let exactly items noun =
  let count = List.length items in
  sprintf "exactly %d %s%s" count noun (if count = 1 then "" else "s")

(* A vertex is listed as its position in the graph's file. *)
let show_vertex v = string_of_int (of_positive v - 1)
let show_set set = "[" ^ String.concat ", " (map show_vertex set) ^ "]"

let name (g : named_graph) v = g.names.(of_positive v - 1)
let show_name g v = "'" ^ String.map (fun c -> if c < ' ' then '?' else c) (name g v) ^ "'"

let k field = at_least 1 "k" (field "k")
let k_connected kind field = sprintf "%s-%s-connected" (decimal "k" (field "k")) (kind_name kind)

let subgraphs g kind r field =
  let splits = splits r (field "splits") in
  let subgraphs = numbered "subgraph" ~from:0 (report r) (field "subgraphs") in
  let sets = Refusal.accepted (check_subgraphs g.graph kind (k field) { splits; subgraphs }) in
  (exactly sets ("maximal " ^ k_connected kind field ^ " subgraph"), fun () -> map show_set sets)

let components g kind r field =
  let parts = parts r (field "parts") in
  let splits = numbered "split" ~from:(Array.length r.named) (nested_split r) (field "splits") in
  let reports = numbered "component" ~from:0 (report r) (field "components") in
  let sets = Refusal.accepted (check_components g.graph kind (k field) parts splits reports) in
  (exactly sets (k_connected kind field ^ " component"), fun () -> map show_set sets)

let hierarchy g kind r field =
  let splits = splits r (field "splits") in
  let claims = numbered "block" ~from:0 (claim r) (field "blocks") in
  let nodes = Refusal.accepted (check_hierarchy g.graph kind splits claims) in
  let show b =
    sprintf {|{"connectivity": %d, "parent": %s, "vertices": %s}|} (of_natural b.block_connectivity)
      (match b.block_parent with Some i -> string_of_int (of_natural i) | None -> "null")
      (show_set b.block_vertices) in
  ( sprintf "%s in its %s hierarchy" (exactly nodes "block") (kind_name kind),
    fun () -> map (fun node -> show (as_block node)) nodes )

let connectivity g kind r field =
  let value = at_least 0 "value" (field "value") and cut = cut r (field "cut") in
  let ends =
    if field "between" = Json.Null then (
      Refusal.accepted (check_connectivity g.graph kind value cut (proof r "order" "order" field));
      "")
    else
      match (set r "between" (field "between"), cut) with
      | [ u; v ], _ when u = v -> malformed "repeat" "between" "lists a vertex twice"
      | [ _; _ ], None -> expected "an object" "cut"
      | [ u; v ], Some (side, separator) ->
          Refusal.accepted
            (check_between g.graph kind u v value side separator (fan r "paths" (field "paths")));
          sprintf " from %s to %s" (show_name g u) (show_name g v)
      | _ -> malformed "fields" "between" "is not a pair" in
  let show (side, separator) =
    sprintf {|{"side": %s, "separator": %s}|} (show_set side) (show_set separator) in
  ( sprintf "%s connectivity %d%s" (kind_name kind) (of_natural value) ends,
    fun () -> map show (Option.to_list cut) )

let strong g = if g.graph.directed then "strong " else ""

let bridges g _ r field =
  let edges = Refusal.accepted (check_bridges g.graph (forests g r field)) in
  (exactly edges (strong g ^ "bridge"), fun () -> map (fun (u, v) -> show_set [ u; v ]) edges)

let cut_vertices g _ r field =
  let found = Refusal.accepted (check_cut_vertices g.graph (forests g r field)) in
  let count = List.length found in
  ( sprintf "exactly %d %scut %s" count (strong g) (if count = 1 then "vertex" else "vertices"),
    fun () -> map show_vertex found )

(* The function for the question that a certificate names, and the fields that it adds. *)
let named fields = function
  | "subgraphs" -> (subgraphs, "connectivity k splits subgraphs")
  | "components" -> (components, "connectivity k parts splits components")
  | "hierarchy" -> (hierarchy, "connectivity splits blocks")
  | "connectivity" ->
      let proof = if optional "between" fields = Json.Null then "order out in" else "paths" in
      (connectivity, "connectivity value between cut " ^ proof)
  | "bridges" -> (bridges, "out in")
  | "cut-vertices" -> (cut_vertices, "out in")
  | _ -> malformed "range" "question" "is not a known question"
