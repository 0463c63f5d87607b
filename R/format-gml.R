# GML: pairs of a key and a value, where a value may be a list of more pairs in brackets.

gml_input <- function(text, request) {
  pairs <- gml_pairs(text, request)
  check <- \(at, ...) check_rows(pairs, seq_along(pairs$line) %in% at, ...)
  lists <- \(key, parents) which(pairs$key == key & pairs$value == "[" & pairs$parent %in% parents)
  graphs <- lists("graph", NA)
  stray <- lists("edge", setdiff(pairs$parent, graphs))
  check(stray, "an edge must stand directly in its graph")
  graph <- graphs[[chosen_network(character(length(graphs)), request)]]
  # Inner lists, such as "graphics", are passed over, but a weight that is one stays to be refused.
  values_of <- function(items) {
    at <- which(pairs$parent %in% items & (pairs$value != "[" | pairs$key == "weight"))
    key <- match(pairs$key[at], c("id", "source", "target", "weight"))
    check(at[duplicated(4 * pairs$parent[at] + key, incomparables = NA)], "it repeats a key")
    owners <- match(pairs$parent[at], items)
    attributes_from(pairs$key[at], pairs$value[at], owners, length(items), gml_values)
  }
  items <- list(nodes = lists("node", graph), edges = lists("edge", graph))
  values <- lapply(items, values_of)
  ids <- function(kind, key) as_names(values[[kind]][[key]])[seq_along(items[[kind]])]
  id <- ids("nodes", "id")
  check(items$nodes[id %in% c(NA, "") | duplicated(id)], "a node needs an id of its own")
  from <- match(ids("edges", "source"), id)
  to <- match(ids("edges", "target"), id)
  check(items$edges[is.na(from + to)], "an edge's source and target must be ids of nodes")
  edges <- values$edges[!names(values$edges) %in% c("source", "target")]
  directed <- pairs$value[pairs$parent %in% graph & pairs$key == "directed"] %in% c("1", "true")
  network_input(from, to, length(id), request, values$nodes, edges, any(directed))
}

# Each pair's `key`, `value` and `line`, and the `parent` whose list holds it.
gml_pairs <- function(text, request) {
  tokens <- find_tokens("\"[^\"]*\"|[][]|#.*(*SKIP)(*FAIL)|[^][\\s\"]+|\"", text, request)
  key <- tokens$text
  closes <- key == "]"
  depth <- cumsum((key == "[") - closes)
  is_key <- cumsum(!closes) %% 2 == 1
  is_word <- grepl_bytes("^[A-Za-z_][\\w.-]*$", key)
  is_value <- !(is_word | key == "\"") | grepl_bytes("^(?i)(inf|infinity|nan|true|false)$", key)
  is_bad <- ifelse(closes, is_key | depth < 0, !ifelse(is_key, is_word, is_value))
  check_rows(tokens, is_bad, "a key needs a number, a text in quotes or a list in brackets")
  check_rows(tokens, seq_along(key) == length(key) & (depth > 0 | is_key), "it ends too early")
  at <- which(is_key & !closes)
  c(keep_rows(tokens, at), list(key = key[at], value = key[at + 1], parent = parents_of(depth[at])))
}

gml_values <- function(values, name) {
  numbers <- numbers_if_all(values)
  if (is.numeric(numbers)) numbers else decode_entities(as_utf8(gsub_bytes("^\"|\"$", "", values)))
}
