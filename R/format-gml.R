# GML: pairs of a key and a value, where a value may be a list of more pairs in brackets.

gml_network <- function(text, request) {
  pairs <- gml_pairs(text, request)
  check <- \(is_bad, items, ...) check_rows(list(line = items$line, request = request), is_bad, ...)
  top <- cummax(seq_len(nrow(pairs)) * (pairs$depth == 0))
  is_stray <- pairs$key == "edge" & pairs$is_list & (pairs$depth != 1 | pairs$key[top] != "graph")
  check(is_stray, pairs, "an edge must stand directly in its graph")
  graphs <- which(pairs$key == "graph" & pairs$depth == 0)
  pairs <- pairs[top == graphs[[chosen_network(character(length(graphs)), request)]], ]
  nodes <- gml_items(pairs, "node", check)
  edges <- gml_items(pairs, "edge", check)
  ids <- function(items, key) as_names(items$values[[key]] %||% rep(NA, length(items$line)))
  id <- ids(nodes, "id")
  check(id %in% c(NA, "") | duplicated(id), nodes, "a node needs an id of its own")
  ends <- lapply(c(from = "source", to = "target"), function(key) match(ids(edges, key), id))
  check(is.na(ends$from + ends$to), edges, "an edge's source and target must be ids of nodes")
  directed <- any(pairs$depth == 1 & pairs$key == "directed" & pairs$value %in% c("1", "true"))
  c(ends, list(
    vertex_count = length(id), arcs = directed * length(edges$line), directed = directed,
    vertices = nodes$values, edges = edges$values[!names(edges$values) %in% c("source", "target")]
  ))
}

# The `line` of each of a graph's nodes or edges, and their attributes as `values`. Inner lists,
# such as "graphics", are passed over, but a weight that is one stays to be refused.
gml_items <- function(pairs, kind, check) {
  own <- which(pairs$depth == 1 & pairs$key == kind & pairs$is_list)
  pairs$item <- match(cummax(seq_len(nrow(pairs)) * (pairs$depth == 1)), own)
  inner <- pairs[pairs$depth == 2 & !is.na(pairs$item) & (!pairs$is_list | pairs$key == "weight"), ]
  key <- match(inner$key, c("id", "source", "target", "weight"))
  check(duplicated(4 * inner$item + key, incomparables = NA), inner, "it repeats a key")
  values <- attributes_from(inner$key, inner$value, inner$item, length(own), gml_values)
  list(values = values, line = pairs$line[own])
}

# Each pair's `key`, `value`, `line` and `depth` in brackets, and whether its value `is_list`.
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
  value <- c(key[-1], "")
  data.frame(key, value, is_list = value == "[", line = tokens$line, depth)[is_key & !closes, ]
}

# Text in quotes has the entities of HTML, such as "&auml;", for what is not plain ASCII.
gml_values <- function(values, name) {
  numbers <- numbers_if_all(values)
  if (is.numeric(numbers)) {
    return(numbers)
  }
  text <- as_utf8(gsub_bytes("^\"|\"$", "", values))
  at <- which(grepl_bytes("&#?\\w+;", text))
  escaped <- gsub_bytes("<", "&lt;", gsub_bytes("&(?!#?\\w+;)", "&amp;", text[at]))
  page <- charToRaw(paste0("<p>", escaped, "</p>", collapse = ""))
  replace(text, at, xml2::xml_text(xml_all(xml2::read_html(page, "UTF-8"), "//{p}")))
}
