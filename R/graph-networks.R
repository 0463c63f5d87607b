# What DIMACS, GraphML, GML and Pajek have in common. Each gives a list with:
#   from, to         the ends of each edge, as numbers of vertices
#   vertex_count
#   arcs             how many of the edges are directed
#   directed         whether a graph without edges is
#   vertices, edges  their attributes, as named lists; a number that is missing is NA

# The graph keeps its attributes, and its weights are chosen from those of its edges as from the
# columns of a table.
network_graph <- function(network, request) {
  vertices <- network$vertices
  is_naming <- function(x) !is.null(x) && !anyNA(x) && !anyDuplicated(x) && all(nzchar(x))
  input <- c(network[c("from", "to", "vertex_count")], list(
    vertex_names = Find(is_naming, vertices[c("name", "label", "id")]),
    directed = request$directed %||% is_directed_network(network)
  ))
  table <- frame_table(list2DF(network$edges, length(input$from)), request)
  table$request$is_file <- FALSE
  about <- if (length(table$columns) > 0) describe_columns(table)
  reading <- if (!is.null(about)) choose_weight(table, about, seq_along(table$columns))
  graph <- demands_graph(c(input, edge_data(table, reading, input)), request)
  for (name in setdiff(names(vertices), "name")) {
    graph <- igraph::set_vertex_attr(graph, name, value = vertices[[name]])
  }
  graph
}

is_directed_network <- function(network) {
  arcs <- network$arcs
  edges <- length(network$from) - arcs
  mix <- c("The file mixes ", count_of(arcs, "directed edge"), " with ", show_count(edges))
  hint <- "For each to run from its first end to its second, give `directed = TRUE`."
  note(c(mix, " undirected, and all are read as undirected."), hint, when = arcs > 0 && edges > 0)
  if (arcs + edges == 0) isTRUE(network$directed) else edges == 0
}

# Which of a file's networks to read. To take the first would lose the edges of the others.
chosen_network <- function(names, request) {
  chosen <- if (is.null(request$sheet) && length(names) == 1) 1 else find_sheet(request, names)
  keys <- if (all(nzchar(names), !anyDuplicated(names))) names else seq_along(names)
  cause <- c("It holds ", count_of(length(names), "network"), ".")
  refuse(request, cause, show_choices(request, sheet = keys), when = is.na(chosen))
  chosen
}

# An attribute for each of the `names`, from `values` that belong to the `owners` among `count`
# items. `typed(values, name)` converts one; its gaps are NA.
attributes_from <- function(names, values, owners, count, typed) {
  groups <- split(seq_along(names), if (is.factor(names)) names else factor(names, unique(names)))
  Map(function(at, name) {
    column <- typed(replace(rep(NA_character_, count), owners[at], values[at]), name)
    if (is.character(column)) replace(column, is.na(column), "") else column
  }, groups, names(groups))
}

# Numbers, if every text is one. Otherwise the text stays, so that an error can show it.
numbers_if_all <- function(text) {
  numbers <- read_numbers(text)
  is_special <- grepl_bytes("^(?i)[-+]?(inf|infinity|nan)$", text)
  numbers[is_special] <- as.double(text[is_special])
  if (any(is.na(numbers) & !is_special & !text %in% c(NA, ""))) text else numbers
}
