(* The command line: the options, the certificate's header and the exit status. Not proved. *)

open Proved
open Input

let usage =
  "usage: kconn-check-proved GRAPH CERTIFICATE [--question NAME] [-k K] [--edge | --vertex] \
   [--between U V | --whole-graph] [--list]"

exception Usage

type options = {
  files : string list;
  question : string option;
  k : string option;
  kind : kind option;
  ends : string list option; (* two names, or none for the whole graph *)
  listing : bool;
}

let keep_last option earlier value =
  if earlier <> None && earlier <> Some value then
    Printf.eprintf "warning: %s is given twice, and the last one counts\n" option;
  Some value

let rec parse options = function
  | [] -> options
  | "-k" :: k :: rest -> (
      match Json.parse k with
      | (Int _ | Big _) as k ->
          parse { options with k = keep_last "-k" options.k (decimal "k" k) } rest
      | _ | (exception (Json.Invalid _ | Json.Too_deep)) -> raise Usage)
  | word :: rest when String.starts_with ~prefix:"-k" word && word <> "-k" ->
      parse options ("-k" :: String.sub word 2 (String.length word - 2) :: rest)
  | "--edge" :: rest when options.kind <> Some Vertex ->
      parse { options with kind = Some Edge } rest
  | "--vertex" :: rest when options.kind <> Some Edge ->
      parse { options with kind = Some Vertex } rest
  | "--question" :: name :: rest -> (
      match Questions.named [] name with
      | _ -> parse { options with question = keep_last "--question" options.question name } rest
      | exception Malformed _ -> raise Usage)
  | "--between" :: u :: v :: rest when options.ends <> Some [] ->
      parse { options with ends = keep_last "--between" options.ends [ u; v ] } rest
  | "--whole-graph" :: rest when options.ends = None || options.ends = Some [] ->
      parse { options with ends = Some [] } rest
  | "--list" :: rest -> parse { options with listing = true } rest
  | word :: _ when String.starts_with ~prefix:"-" word -> raise Usage
  | file :: rest -> parse { options with files = options.files @ [ file ] } rest

let describe (g : named_graph) =
  (if g.weighted then "weighted " else "")
  ^ (if g.graph.directed then "directed " else "undirected ")
  ^ if g.graph.multigraph then "multigraph" else "graph"

let kind ~weighted = function
  | Json.String "edge" -> Edge
  | Json.String "vertex" when not weighted -> Vertex
  | _ -> malformed "range" "connectivity" "must be \"edge\", or \"vertex\" if there are no weights"

let check options g path =
  let fields, version = document "certificate" path in
  let question =
    if version = 1 then "subgraphs" else string "question" (optional "question" fields) in
  let answer, own = Questions.named fields question in
  let common = "format version directed multigraph vertices " in
  let keys = common ^ (if version = 1 then "" else "question weighted ") ^ own in
  let field = record keys "certificate" (Object fields) in
  let flag key = boolean key (field key) in
  let weighted = version = 2 && flag "weighted" in
  let kind =
    kind ~weighted
      (match question with
      | "bridges" -> String "edge"
      | "cut-vertices" -> String "vertex"
      | _ -> field "connectivity") in
  let same asked actual place =
    if asked <> None && asked <> actual then
      rejected "same-question" place "the certificate answers another question" in
  same options.question (Some question) "question";
  same options.k (Option.map (decimal "k") (List.assoc_opt "k" fields)) "k";
  same options.kind (Some kind) "connectivity";
  let stated = (flag "directed", flag "multigraph", weighted) in
  if stated <> (g.graph.directed, g.graph.multigraph, g.weighted) then
    rejected "same-kind" "graph" ("is read as: " ^ describe g ^ "; certified as another kind");
  let reader = Certificate.reader g (field "vertices") in
  let summary, listing = answer g kind reader field in
  let ends =
    if optional "between" fields = Json.Null then []
    else List.map (Questions.name g) (Certificate.set reader "between" (field "between")) in
  let arrange names = if g.graph.directed then names else List.sort compare names in
  same (Option.map arrange options.ends) (Some (arrange ends)) "between";
  if options.k <> None && options.question = None && question <> "subgraphs" then
    Printf.eprintf "warning: this is a proof of %s, not of subgraphs; give --question\n" question;
  Printf.sprintf "accepted: this %s has %s" (describe g) summary
    :: (if options.listing then listing () else [])

(* The exit status, and the lines to print. *)
let run arguments =
  let none = { files = []; question = None; k = None; kind = None; ends = None; listing = false } in
  try
    match parse none arguments with
    | { files = [ graph; certificate ] } as options ->
        (0, check options (read_graph graph) certificate)
    | _ -> raise Usage
  with
  | Usage -> ((if List.mem "-h" arguments || List.mem "--help" arguments then 0 else 2), [ usage ])
  | Rejected (rule, place, reason) ->
      (1, [ Printf.sprintf "rejected: %s: %s [%s]" place reason rule ])
  | Malformed (rule, place, reason) ->
      (2, [ Printf.sprintf "error: %s: %s [%s]" place reason rule ])
  | Out_of_memory | Stack_overflow -> (3, [ "error: out of memory" ])
