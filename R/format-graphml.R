# GraphML. igraph's reader passes over nested graphs, ports and keys without a type, and loses edges
# or weights with them.

graphml_input <- function(bytes, request) {
  check <- function(is_bad, ..., hint = NULL) {
    refuse(request, c("It is not valid GraphML: ", ..., "."), hint, when = is_bad)
  }
  fail <- function(error) {
    cause <- show_text(gsub_bytes("\n.*|\\s*\\[[0-9]+\\]$", "", error$message), width = 200)
    check(TRUE, cause, hint = "It may be cut short, or have another `encoding` than it declares.")
  }
  options <- c("NONET", "NOCDATA", "NOBLANKS", "COMPACT")
  read <- function() xml2::read_xml(bytes, request$encoding %||% "", options = options)
  xml <- xml_elements(tryCatch(suppressWarnings(read()), error = fail), c(
    "id", "source", "target", "weight", "directed", "edgedefault", "key", "for", "attr.name",
    "attr.type"
  ))
  check(grepRaw("<!ENTITY", bytes, fixed = TRUE) > 0, "it may not define entities")
  in_graph <- xml$name[xml$parent] %in% "graph"
  is_lost <- xml$name %in% c("hyperedge", "locator") | (xml$name == "edge" & !in_graph)
  check(is_lost, "an edge must have two ends, and stand in a graph in this file")
  graphs <- which(xml$name == "graph" & xml$parent == 1)
  graph <- graphs[[chosen_network(xml$id[graphs], request)]]
  is_own <- in_graph & cummax(seq_along(in_graph) * xml$parent %in% 1) == graph
  nodes <- which(is_own & xml$name == "node")
  edges <- which(is_own & xml$name == "edge")
  ends <- rbind(xml$source[edges], xml$target[edges])
  check(anyNA(ends), "edge ", col(ends)[is.na(ends)][[1]], " needs a source and a target")
  is_unfit <- is.na(xml$id[nodes]) | duplicated(xml$id[nodes])
  check(is_unfit, "node ", which.max(is_unfit), " needs an id of its own")
  id <- union(xml$id[nodes], ends)
  vertices <- c(graphml_values(xml, nodes, "node", length(id)), list(id = id))
  # By hand, a weight is often written as <edge weight="6">.
  tagged <- Filter(\(x) !all(is.na(x)), list(id = xml$id[edges], weight = xml$weight[edges]))
  # An edge is directed as it says, or else as the graph around it does.
  by_default <- !xml$edgedefault %in% "undirected"
  is_arc <- xml$directed %in% c("true", "1") | (is.na(xml$directed) & by_default[xml$parent])
  network_input(
    match(ends[1, ], id), match(ends[2, ], id), length(id), request, vertices,
    c(graphml_values(xml, edges, "edge"), tagged), is_arc[edges], by_default[[graph]]
  )
}

# The data of the nodes or the edges. Keys of one name make one attribute, whatever their types.
graphml_values <- function(xml, items, kind, count = length(items)) {
  keys <- which(xml$name == "key" & xml$`for` %in% c(NA, "all", kind))
  names <- ifelse(is.na(xml$attr.name[keys]), xml$id[keys], xml$attr.name[keys])
  data <- which(!is.na(xml$key) & xml$parent %in% items)
  key <- match(xml$key[data], xml$id[keys])
  used <- replace(xml$key[data], !is.na(key), names[key[!is.na(key)]])
  text <- replace(xml$text[data], is.na(xml$text[data]), "")
  # Data that has elements and no name is a drawing, of which yEd's label counts.
  drawn <- which(is.na(xml$attr.name[keys][key]) & data %in% xml$parent)
  labels <- which(xml$name == "NodeLabel" & !is.na(xml$text))
  text[drawn] <- xml$text[labels[match(drawn, findInterval(labels, data))]]
  used[drawn] <- ifelse(is.na(text[drawn]), NA, "label")
  defaults <- trimws(xml$text[match(keys, replace(xml$parent, xml$name != "default", NA))])
  typed <- function(values, name) {
    values[is.na(values)] <- c(stats::na.omit(defaults[names == name]), NA)[[1]]
    type <- paste(unique(xml$attr.type[keys[names == name]]), collapse = " ")
    if (type != "string" && name != "label") values <- numbers_if_all(values)
    if (type == "boolean") tolower(trimws(values)) %in% c("true", "1", "yes") else values
  }
  # A key with a default counts even if no item uses it.
  used <- factor(used, union(used, names[!is.na(defaults)]))
  attributes_from(used, text, match(xml$parent[data], items), count, typed)
}
