#' A critical set of edges
#'
#' Finds the edges that the methods `"bipartite"` and `"general"` move out of the heavy part of a
#' partition, so that this part needs no more colors than its heaviest edges alone.
#'
#' Rank the edges heaviest first, ties in edge order, and let \eqn{\Delta_j} be the maximum degree
#' of the first \eqn{j}. A critical set of the partition \eqn{(p, q)} is a set of edges of rank
#' \eqn{p + 1} to \eqn{q} such that
#'
#' * the first \eqn{q} edges without it have degree at most \eqn{\Delta_p}, and
#' * the set itself has degree at most \eqn{\Delta_q - \Delta_p}.
#'
#' Where \eqn{\Delta_p = \Delta_q}, the empty set is one. Direction plays no role, and a loop adds
#' one to its vertex's degree.
#'
#' This is a \eqn{(g, f)}-factor. The lightest edges that help are taken first, and the rest is
#' found by igraph's maximum flow if the edges that can help form a bipartite graph, and by Boost's
#' matching if not. A flow on more than 100,000 edges is a `too_large` error. So is a matching on
#' more than 100,000 nodes or 4 million links: an edge makes up to 8 nodes, and a vertex up to
#' about its degree squared in links.
#'
#' @inheritParams max_edge_coloring
#' @param graph A graph, in any of the forms in [graph_inputs].
#' @param p,q Whole numbers with `0 <= p < q <= ecount(graph)`.
#' @return An edge sequence of `graph` (class `igraph.es`) in edge order, or `NULL` if there is no
#'   critical set.
#' @seealso [paper-methods]
#' @examples
#' square <- igraph::make_ring(4)
#' critical_set(square, p = 1, q = 4, weights = 4:1)
#'
#' # A triangle cannot be split into two matchings.
#' critical_set(igraph::make_ring(3), p = 1, q = 3)
#' @export
critical_set <- function(graph, p, q, weights = NULL) {
  call <- checked_call()
  p <- check_count(p, "p", call)
  q <- check_count(q, "q", call, min = 1)
  problem <- as_problem(graph, weights, duplex = FALSE, setup = 0, call)
  control <- new_control(time_limit = NULL, progress = FALSE, call)
  edges <- run_core(.Call(core_critical_set, problem, p, q, control), problem, call)
  if (!is.null(edges)) edge_sequences(graph, problem, list(edges), call)[[1]]
}
