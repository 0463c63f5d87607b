#' What may stand for a graph
#'
#' Wherever this package takes a `graph`, it takes an igraph graph, a tidygraph `tbl_graph`, a data
#' frame (by the rules in [as_demands()]), a demand matrix or a `dist` object. [read_demands()]
#' reads a graph from a file.
#'
#' @section A demand matrix:
#' Rows send, columns receive, and each cell that is not 0 is an edge of that weight. The matrix
#' may be numeric or logical, a two-way [table()] or [xtabs()], or of any class of the Matrix
#' package, and it need not be square. Its edges are in the order of `demand[demand != 0]`.
#'
#' Each row and each column is a port of its own, whatever `duplex` says, even where a row and a
#' column have the same name. So a matrix has the same optimum as the list of its nonzero cells
#' has with `duplex = TRUE`. The diagonal is demand like any other, and a symmetric matrix gives an
#' edge each way. For the adjacency matrix of an undirected graph, use
#' `as_demands(x, directed = FALSE)` first.
#'
#' @examples
#' demand <- rbind(a = c(a = 0, b = 4, c = 2), b = c(3, 0, 1), c = c(5, 0, 0))
#' max_edge_coloring(demand)$cost
#'
#' # Without duplex, a vertex cannot send while it receives.
#' edges <- data.frame(sender = c("a", "b"), receiver = c("b", "a"), demand = c(4, 3))
#' c(max_edge_coloring(edges)$cost, max_edge_coloring(edges, duplex = TRUE)$cost)
#' @name graph_inputs
NULL

# Reads a graph as a plain list:
#   from, to         the ends of each edge, as integer vertex ids from 1
#   vertex_count     an integer
#   vertex_names     a vector with a name for each vertex, or NULL
#   vertex_type      for each vertex, TRUE if it is on the receiving side; or NULL
#   matrix           for a matrix, its `dimnames` and whether it is `sparse`; else NULL
#   directed, duplex TRUE or FALSE
#   edge_attributes  a named list of vectors
#   weights          for a table, what it gave as weights: `weight`, `unit`, the `name` of their
#                    column, and that `column` in a named list; an empty list if nothing
#   labels           an igraph graph's graph attributes; for a list of games, `is_games`
# `duplex` arrives checked. `weights` is the user's argument, which may settle a table's reading.
# The columns named in `extra` are neither ends nor weights.
as_input_graph <- function(graph, duplex, call, weights = NA, extra = NULL, argument = "graph") {
  if (igraph::is_igraph(graph)) {
    return(c(input_from_igraph(graph, call), duplex = duplex))
  }
  name <- name_of_table(graph, argument, "an igraph graph, a data frame of edges or a matrix", call)
  is_column <- rlang::is_string(weights) && is.data.frame(graph) && weights %in% names(graph)
  needs_weights <- is.null(weights) || identical(weights, "weight")
  request <- new_request(call, weight = if (is_column) weights, name = name, extra = extra)
  input <- input_from_object(graph, replace(request, "needs_weights", needs_weights))
  # The weights' column keeps its own name, and serves as `weight` too.
  input$edge_attributes <- c(input$edge_attributes, input$weights$column)
  is_taken <- any(is_among(names(input$edge_attributes), "weight"))
  if (identical(input$weights$name, "weight") || !is_taken) {
    input$edge_attributes[["weight"]] <- input$weights$weight
  }
  c(input, duplex = duplex)
}

input_from_igraph <- function(graph, call) {
  edge_count <- igraph::ecount(graph)
  vertex_count <- igraph::vcount(graph)
  check_size(edge_count, vertex_count, call)
  vertices <- igraph::vertex_attr(graph)
  type <- vertices[["type"]]
  c(igraph_ends(graph, edge_count = edge_count), list(
    vertex_count = as.integer(vertex_count), vertex_names = vertices[["name"]],
    vertex_type = if (is.logical(type) && !anyNA(type)) type, directed = igraph::is_directed(graph),
    edge_attributes = igraph::edge_attr(graph), labels = igraph::graph_attr(graph)
  ))
}

# A graph that has been read for `problem`, read again in the same way and without a word.
input_for <- function(graph, problem, call) {
  extra <- problem[["rule_attributes"]]
  read <- function(weights) quietly(as_input_graph(graph, FALSE, call, weights, extra))
  source <- intersect(problem[["weight_source"]], if (is.data.frame(graph)) names(graph))
  tryCatch(read(Find(nzchar, source)), maxedgecolor_error_invalid_weights = \(error) read(NA))
}

# The way back, for results that are graphs.
as_igraph <- function(graph, problem, call) {
  if (igraph::is_igraph(graph)) graph else input_as_igraph(input_for(graph, problem, call))
}

input_as_igraph <- function(input) {
  ends <- `dim<-`(rbind(as.integer(input$from), as.integer(input$to)), NULL)
  graph <- igraph::make_graph(ends, n = input$vertex_count, directed = input$directed)
  # Before the names, or igraph would paste together a name for every edge.
  if (length(input$edge_attributes) > 0) {
    igraph::edge.attributes(graph) <- input$edge_attributes
  }
  attributes <- list(name = as_names(input$vertex_names), type = input$vertex_type)
  attributes <- c(attributes, input$vertex_attributes[names(input$vertex_attributes) != "name"])
  igraph::vertex.attributes(graph) <- attributes[lengths(attributes) > 0]
  graph
}

# An edge sequence refers to its graph only weakly. One made for a matrix or a data frame has no
# other owner, so it holds on to the graph itself.
edge_sequences <- function(graph, problem, ids, call) {
  owner <- as_igraph(graph, problem, call)
  edges <- igraph::E(owner)
  held <- if (!igraph::is_igraph(graph)) owner
  # By value, since igraph would take `id` for an edge attribute.
  sequence_of <- function(id) `attr<-`(do.call(`[`, list(edges, id)), "owner", held)
  # `allowed` may leave very many classes empty.
  is_filled <- lengths(ids) > 0
  sequences <- rep(list(sequence_of(integer())), length(ids))
  replace(sequences, is_filled, lapply(ids[is_filled], sequence_of))
}
