#' Color a graph's edges from lists
#'
#' Gives each edge a color from its own list, so that edges that meet differ, or proves that this
#' cannot be done. On a forest it solves one bipartite matching at each vertex. On other graphs the
#' problem is NP-complete, even on bipartite ones with three colors, and it searches until it knows
#' the answer. For a time limit, weights, or the reason why there is no coloring, give the lists to
#' [mec_rules()] as `allowed`.
#'
#' Direction and weights play no role. A loop counts as an edge to a leaf of its own.
#'
#' @inheritParams max_edge_coloring
#' @param lists A list with an element for each edge, in edge order: the colors that the edge may
#'   take, as whole numbers from 1. An empty element leaves no solution.
#' @return An integer color for each edge, or `NULL` if there is no such coloring.
#' @seealso [paper-methods] for the algorithms that are built on it.
#' @examples
#' path <- igraph::make_graph(~ a - b - c - d)
#' list_edge_coloring(path, list(1:2, 1:2, 1))
#' list_edge_coloring(path, list(2, 1:2, 1))
#' list_edge_coloring(igraph::make_ring(3), list(1:2, 2, c(1, 7)))
#' @export
list_edge_coloring <- function(graph, lists, ..., threads = getOption("maxedgecolor.threads", 2)) {
  call <- checked_call()
  problem <- as_problem(graph, weights = NA, duplex = FALSE, setup = 0, call)
  holder <- function(edge) paste("Edge", edge_labels(problem, edge))
  entries <- flat_lists(lists, "lists", holder, call, .Machine$integer.max)$classes
  check_one_each(lists, "lists", problem, call)
  control <- new_control(time_limit = NULL, progress = FALSE, call, threads = threads)
  run_core(.Call(core_list_coloring, problem, entries - 1L, lengths(lists), control), problem, call)
}
