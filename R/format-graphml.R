# GraphML, by xml2. igraph's reader passes over nested graphs, ports and keys without a type, and
# loses edges or weights with them.

graphml_network <- function(bytes, request) {
  check <- function(is_bad, cause, hint = NULL) {
    if (any(is_bad)) refuse(request, paste0("It is not valid GraphML: ", cause, "."), hint)
  }
  root <- tryCatch(
    suppressWarnings(xml2::read_xml(bytes, request$encoding %||% "", options = "NONET")),
    error = function(error) {
      cause <- show_text(gsub_bytes("\n.*|\\s*\\[[0-9]+\\]$", "", error$message), width = 200)
      check(TRUE, cause, "It may be cut short. If it declares the wrong one, give its `encoding`.")
    }
  )
  graphs <- xml_all(root, "/*/{graph}")
  graph <- graphs[[chosen_network(xml2::xml_attr(graphs, "id", default = ""), request)]]
  lost <- paste0("/descendant::", c("{hyperedge}", "{locator}", "{edge}[not(parent::{graph})]"))
  lost <- xml_all(root, paste(lost, collapse = " | "))
  check(length(lost) > 0, "an edge must have two ends, and stand in a graph in this file")
  # With each inner graph last in its item, the file lists the children of one item after another.
  for (inner in xml_all(graph, "descendant::{graph}[following-sibling::*]")) {
    check(length(xml_all(inner, "../{graph}")) > 1, "a node or an edge may hold only one graph")
    parent <- xml2::xml_parent(inner)
    xml2::xml_remove(inner)
    xml2::xml_add_child(parent, inner, .copy = FALSE)
  }
  keys <- xml_all(root, "/*/{key}")
  nodes <- graphml_items(graph, "node", keys)
  edges <- graphml_items(graph, "edge", keys)
  ends <- lapply(c(from = "source", to = "target"), edges$attribute)
  is_loose <- is.na(ends$from) | is.na(ends$to)
  check(is_loose, paste("edge", which.max(is_loose), "needs a source and a target"))
  id <- nodes$attribute("id")
  is_unfit <- is.na(id) | duplicated(id)
  check(is_unfit, paste("node", which.max(is_unfit), "needs an id of its own"))
  id <- union(id, rbind(ends$from, ends$to))
  vertices <- lapply(nodes$values, `[`, seq_along(id))
  vertices[["id"]] <- vertices[["id"]] %||% id
  # By hand, a weight is often written as <edge weight="6">.
  for (name in setdiff(c("id", "weight"), names(edges$values))) {
    own <- edges$attribute(name)
    edges$values[[name]] <- if (!all(is.na(own))) replace(own, is.na(own), "")
  }
  # An edge is directed as it says, or else as the graph around it does.
  is_arc <- "@directed='true' or @directed=1 or not(@directed or ../@edgedefault='undirected')"
  c(lapply(ends, match, id), list(
    vertex_count = length(id), vertices = vertices, edges = edges$values,
    arcs = length(xml_all(graph, sprintf("descendant::{edge}[%s]", is_arc))),
    directed = !identical(xml2::xml_attr(graph, "edgedefault"), "undirected")
  ))
}

# In the path, "{edge}" is an element of that name with any prefix.
xml_all <- function(x, path) {
  xml2::xml_find_all(x, gsub("[{](\\w+)[}]", "*[local-name() = '\\1']", path), character())
}

# The nodes or the edges at any depth: `attribute(name)` gives one from their tags, and `values` has
# their data. Keys of one name make one value, whatever their types. Each call of xml2 takes all
# items at once, since a search from each would take several times as long.
graphml_items <- function(graph, kind, keys) {
  path <- sprintf("descendant::{%s}[parent::{graph}]", kind)
  items <- xml_all(graph, path)
  tags <- xml2::xml_attrs(items)
  tagged <- rep(seq_along(tags), lengths(tags))
  tags <- c(character(), unlist(tags))
  attribute <- function(name) {
    at <- names(tags) == name
    replace(rep(NA_character_, length(items)), tagged[at], tags[at])
  }
  keys <- keys[xml2::xml_attr(keys, "for", default = "all") %in% c(kind, "all")]
  ids <- xml2::xml_attr(keys, "id")
  names <- ifelse(xml2::xml_has_attr(keys, "attr.name"), xml2::xml_attr(keys, "attr.name"), ids)
  children <- xml_all(graph, paste0(path, "/*"))
  key <- xml2::xml_attr(children, "key")
  text <- xml2::xml_text(children)
  used <- ifelse(key %in% ids, names[match(key, ids)], key)
  # Data that has elements and no name is a drawing, of which yEd's label counts.
  unnamed <- which(!key %in% c(NA, ids[xml2::xml_has_attr(keys, "attr.name")]))
  drawn <- unnamed[xml2::xml_length(children[unnamed]) > 0]
  label_of <- function(data) xml2::xml_text(xml_all(data, ".//{NodeLabel}[text()]"))[1]
  text[drawn] <- vapply(children[drawn], label_of, "")
  used[drawn] <- ifelse(is.na(text[drawn]), NA, "label")
  defaults <- vapply(keys, function(key) xml2::xml_text(xml_all(key, "{default}"), TRUE)[1], "")
  typed <- function(values, name) {
    values[is.na(values)] <- c(stats::na.omit(defaults[names == name]), NA)[[1]]
    types <- unique(xml2::xml_attr(keys[names == name], "attr.type", default = ""))
    if (identical(types, "boolean")) {
      return(tolower(trimws(values)) %in% c("true", "1", "yes"))
    }
    if (identical(types, "string") || name == "label") values else numbers_if_all(values)
  }
  # A key with a default counts even if no item uses it.
  used <- factor(used, union(used, names[!is.na(defaults)]))
  owners <- rep(seq_along(items), xml2::xml_length(items))
  list(attribute = attribute, values = attributes_from(used, text, owners, length(items), typed))
}
