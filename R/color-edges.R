#' Put a coloring back on its graph
#'
#' `color_edges()` returns the graph with each edge's class as an attribute, and `color_classes()`
#' returns the classes as edge sequences. Both take a result, or find one.
#'
#' From a result alone, they and `igraph::as.igraph()` and `tidygraph::as_tbl_graph()` build the
#' graph anew. Its edges have `weight`, `color` and the input's other columns. Where a result cuts
#' edges, each piece is an edge, with the `edge` that it is of, and its round as its `color`.
#'
#' igraph's `plot()` has eight colors. Where more are needed, the graph gets the attribute `palette`
#' with a color of its own for each class, up to R's limit of 1,024.
#'
#' @param graph A graph, in any of the forms in [graph_inputs]; or a result alone.
#' @param result A result for this graph, or `NULL` to call [max_edge_coloring()].
#' @param x A result.
#' @param ... Passed to [max_edge_coloring()] when `result` is `NULL`, and else empty.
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
#' color_classes(result)[[1]]
#'
#' # A result's `color` is a plain vector in edge order, so it drops into `mutate()`.
#' if (requireNamespace("tidygraph", quietly = TRUE)) {
#'   tidygraph::as_tbl_graph(grid) |>
#'     tidygraph::activate(edges) |>
#'     tidygraph::mutate(layer = max_edge_coloring(tidygraph::.G())$color)
#' }
color_edges <- function(graph, result = NULL, ..., name = "color") {
  call <- checked_call(forwards = TRUE)
  if (!rlang::is_string(name) || !nzchar(name)) {
    abort_argument("name", "the name of an edge attribute", name, call)
  }
  if (is_result_alone(graph, result, call, ...)) {
    return(colored_graph(graph, call, name))
  }
  result <- result_for(graph, result, call, ...)
  graph <- as_igraph(graph, result$problem, call)
  # An old attribute would keep its type. Without an `index`, igraph would name every edge.
  if (name %in% igraph::edge_attr_names(graph)) graph <- igraph::delete_edge_attr(graph, name)
  graph <- igraph::set_edge_attr(graph, name, seq_along(result$color), result$color)
  if (name == "color") with_palette(graph, pieces_of(result)) else graph
}

#' @rdname color_edges
#' @export
color_classes <- function(graph, result = NULL, ...) {
  call <- checked_call(forwards = TRUE)
  if (is_result_alone(graph, result, call, ...)) {
    check_has_rounds(graph, "`color_classes()`", call)
    owner <- colored_graph(graph, call)
    ids <- edges_by_class(pieces_of(upgrade_result(graph, call)))
    # An edge sequence refers to its graph only weakly.
    return(lapply(edge_sequences(owner, NULL, ids, call), structure, owner = owner))
  }
  result <- result_for(graph, result, call, ...)
  edge_sequences(graph, result$problem, edges_by_class(pieces_of(result)), call)
}

#' @rdname color_edges
#' @exportS3Method igraph::as.igraph
as.igraph.mec_result <- function(x, ...) { # nolint
  call <- checked_call()
  colored_graph(x, call)
}

#' @rdname color_edges
#' @exportS3Method tidygraph::as_tbl_graph
as_tbl_graph.mec_result <- function(x, ...) { # nolint
  call <- checked_call()
  tidygraph::as_tbl_graph(colored_graph(x, call))
}

colored_graph <- function(x, call, name = "color") {
  pieces <- pieces_of(check_result(x, call))
  input <- pieces$problem
  columns <- list(weight = input$weight)
  timed <- is_asynchronous(x)
  columns <- c(columns, if (timed) pieces$rounds[c("start", "end")])
  columns[[name]] <- if (!timed) pieces$color
  columns <- c(columns, if (!is.null(pieces$amount)) pieces["edge"], input[["extra"]])
  input$edge_attributes <- rlang::set_names(columns, make.unique(names(columns)))
  graph <- input_as_igraph(input)
  if (name == "color" && !timed) with_palette(graph, pieces) else graph
}

# igraph looks a number up in the graph's `palette`, and starts over at its end.
with_palette <- function(graph, result) {
  used <- which(class_sizes(result) > 0)
  own <- igraph::graph_attr(graph, "palette") %||% igraph::categorical_pal(8)
  if (!is.character(own) || max(used, 0) <= length(own)) {
    return(graph)
  }
  places <- unique((used - 1) %% most_colors + 1)
  palette <- replace(rep_len(own, max(places)), places, distinct_colors(length(places), own))
  igraph::set_graph_attr(graph, "palette", palette)
}

is_result_alone <- function(graph, result, call, ...) {
  if ((is_result(graph) + !is.null(result)) + (...length() > 0) > 1) {
    abort_mec("invalid_argument", "Give one `result` or arguments for the solver, not both.", call)
  }
  is_result(graph)
}

result_for <- function(graph, result, call, ...) {
  if (is.null(result)) {
    return(max_edge_coloring(graph, ...))
  }
  result <- check_result(result, call, "result", coloring_classes)
  ends <- c("from", "to")
  if (!identical(input_for(graph, result$problem, call)[ends], result$problem[ends])) {
    abort_mec("invalid_coloring", c(
      "`result` belongs to another graph.",
      i = "The graph must have the same edges, in the same order, as when it was colored."
    ), call)
  }
  result
}
