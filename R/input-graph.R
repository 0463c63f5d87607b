#' What may stand for a graph
#'
#' Wherever this package takes a `graph`, it takes an igraph graph, a tidygraph `tbl_graph`, a data
#' frame of edges, or a demand matrix. [read_demands()] reads the last two from a file.
#'
#' @section A data frame of edges:
#' Each row is a directed edge, in order. Its ends are the columns `from` and `to`, or those with
#' the other names that [read_demands()] knows, or else the first two columns if they hold names.
#' The other columns are edge attributes, and one called `duration` or `demand` serves as `weight`.
#'
#' A wide data frame whose columns are named like its rows is read as a matrix. Any other data
#' frame that could be a matrix is refused: name its columns `from` and `to`, or use [as.matrix()].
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
#' [igraph::graph_from_adjacency_matrix()] first.
#'
#' In a schedule, `from` is a row and `to` is a column, by name or else by number.
#'
#' @examples
#' demand <- rbind(a = c(a = 0, b = 4, c = 2), b = c(3, 0, 1), c = c(5, 0, 0))
#' max_edge_coloring(demand)$cost
#'
#' edges <- data.frame(
#'   sender = c("a", "a", "b", "b", "c"),
#'   receiver = c("b", "c", "a", "c", "a"),
#'   demand = c(4, 2, 3, 1, 5)
#' )
#' max_edge_coloring(edges, duplex = TRUE)$cost
#'
#' # Without duplex, a vertex cannot send while it receives.
#' max_edge_coloring(edges)$cost
#' @name graph_inputs
NULL

# Reads a graph as a plain list:
#   from, to         the ends of each edge, as integer vertex ids from 1
#   vertex_count     an integer
#   vertex_names     a vector with a name for each vertex, or NULL
#   vertex_type      for each vertex, TRUE if it is on the receiving side; or NULL
#   matrix           for a matrix, its `dimnames` and whether it is `sparse`; else NULL
#   directed, duplex TRUE or FALSE
#   edge_attributes  a named list of vectors, where weights are looked for
# `duplex` arrives checked. Every field but `edge_attributes` is kept in a result's `problem`.
as_input_graph <- function(graph, duplex, call) {
  if (igraph::is_igraph(graph)) {
    input_from_igraph(graph, duplex, call)
  } else if (is.data.frame(graph)) {
    input_from_data_frame(graph, duplex, call)
  } else if (is_demand_matrix(graph)) {
    check_is_demands(graph, call)
    input_from_matrix(graph, duplex, call)
  } else {
    hint <- if (rlang::is_string(graph)) "To read a file, use `read_demands()`."
    abort_argument("graph", "an igraph graph, a data frame of edges or a matrix", graph, call, hint)
  }
}

input_from_igraph <- function(graph, duplex, call) {
  check_size(igraph::ecount(graph), igraph::vcount(graph), call)
  ends <- igraph_ends(graph)
  type <- igraph::vertex_attr(graph)[["type"]]
  list(
    from = ends$from,
    to = ends$to,
    vertex_count = as.integer(igraph::vcount(graph)),
    vertex_names = igraph::vertex_attr(graph)[["name"]],
    vertex_type = if (is.logical(type) && !anyNA(type)) type,
    directed = igraph::is_directed(graph),
    duplex = duplex,
    edge_attributes = igraph::edge_attr(graph)
  )
}

# The way back, for results that are graphs.
as_igraph <- function(graph, call) {
  if (igraph::is_igraph(graph)) graph else input_as_igraph(as_input_graph(graph, FALSE, call))
}

input_as_igraph <- function(input) {
  ends <- as.double(rbind(input$from, input$to))
  graph <- igraph::make_graph(ends, n = input$vertex_count, directed = input$directed)
  # Before the names, or igraph would paste together a name for every edge.
  if (length(input$edge_attributes) > 0) {
    igraph::edge_attr(graph) <- input$edge_attributes
  }
  if (!is.null(input$vertex_names)) {
    graph <- igraph::set_vertex_attr(graph, "name", value = as_names(input$vertex_names))
  }
  if (!is.null(input$vertex_type)) {
    graph <- igraph::set_vertex_attr(graph, "type", value = input$vertex_type)
  }
  graph
}

# An edge sequence refers to its graph only weakly. One made for a matrix or a data frame has no
# other owner, so it holds on to the graph itself.
edge_sequences <- function(graph, ids, call) {
  owner <- as_igraph(graph, call)
  edges <- igraph::E(owner)
  lapply(ids, function(id) {
    # By value, since igraph would take `id` for an edge attribute.
    sequence <- do.call(`[`, list(edges, id))
    if (!igraph::is_igraph(graph)) {
      attr(sequence, "owner") <- owner
    }
    sequence
  })
}
