#' Put a coloring back on its graph
#'
#' `color_edges()` returns the graph with each edge's class as an attribute, and `color_classes()`
#' returns the classes as edge sequences. Both take a result, or find one.
#'
#' A result's `color` is a plain integer vector in edge order, so with tidygraph it also drops
#' into `mutate()`, as in the examples.
#'
#' @param graph A graph, in any of the forms in [graph_inputs].
#' @param result A result for this graph, or `NULL` to call [max_edge_coloring()].
#' @param ... Passed to [max_edge_coloring()] when `result` is `NULL`.
#' @param name The name of the edge attribute. igraph's `plot()` draws `color` by itself.
#' @return `color_edges()` returns a `tbl_graph` for a `tbl_graph`, and otherwise an igraph graph.
#'   `color_classes()` returns a list with an `igraph.es` for each class, in order.
#' @seealso [switch_configurations()] for the classes of a matrix.
#' @export
#' @examples
#' grid <- igraph::make_lattice(c(3, 3))
#' igraph::E(grid)$weight <- c(5, 1, 4, 2, 6, 3, 3, 5, 1, 2, 4, 6)
#' igraph::E(color_edges(grid))$color
#'
#' result <- max_edge_coloring(grid, setup = 1)
#' color_classes(grid, result)[[1]]
#'
#' if (requireNamespace("tidygraph", quietly = TRUE)) {
#'   tidygraph::as_tbl_graph(grid) |>
#'     tidygraph::activate(edges) |>
#'     tidygraph::mutate(layer = max_edge_coloring(tidygraph::.G())$color)
#' }
color_edges <- function(graph, result = NULL, ..., name = "color") {
  call <- environment()
  if (!rlang::is_string(name) || !nzchar(name)) {
    abort_argument("name", "the name of an edge attribute", name, call)
  }
  result <- result_for(graph, result, call, ...)
  graph <- as_igraph(graph, result$problem, call)
  # Setting the whole list replaces an old attribute, where `set_edge_attr()` keeps its type.
  attributes <- igraph::edge_attr(graph)
  attributes[[name]] <- result$color
  igraph::edge_attr(graph) <- attributes
  graph
}

#' @rdname color_edges
#' @export
color_classes <- function(graph, result = NULL, ...) {
  call <- environment()
  result <- result_for(graph, result, call, ...)
  edge_sequences(graph, result$problem, edges_by_class(result), call)
}

edges_by_class <- function(result) {
  unname(split(seq_along(result$color), factor(result$color, seq_along(result$class_weights))))
}

result_for <- function(graph, result, call, ...) {
  check_given(missing(graph), "graph", call)
  if (is.null(result)) {
    return(max_edge_coloring(graph, ...))
  }
  if (!inherits(result, "edge_coloring")) {
    abort_argument("result", "a result of `max_edge_coloring()`, or NULL", result, call)
  }
  check_result(result, call)
  if (...length() > 0) {
    abort_mec("invalid_argument", "Give `result` or arguments for the solver, not both.", call)
  }
  ends <- c("from", "to")
  if (!identical(input_for(graph, result$problem, call)[ends], result$problem[ends])) {
    abort_mec("invalid_coloring", c(
      "`result` belongs to another graph.",
      i = "The graph must have the same edges, in the same order, as when it was colored."
    ), call)
  }
  result
}
