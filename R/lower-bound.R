#' A cost that no coloring goes below
#'
#' Bounds the cost of every coloring of a graph from below, without coloring it.
#'
#' The **degree bound** takes linear time, and adds up what the vertices and the [rules][mec_rules]
#' force, as [bottlenecks()] explains. Groups of edges to which `allowed` or `available` leave no
#' common class add up too. Under `keep_empty`, so do the empty classes that the rules force.
#'
#' The **LP bound** lets an edge spread over several classes, which makes the problem a linear
#' program. It is never below the degree bound and often above it. It is computed from a dual
#' solution that the package checks itself, so no tolerance of the solver can push it above the
#' optimum. Its work is bounded: a large input, or a short `time_limit`, gives a weaker bound that
#' is still true.
#'
#' @inheritParams max_edge_coloring
#' @param method `"degree"` or `"lp"`.
#' @param max_colors The most classes allowed, or `NULL` for any number. If counting shows that the
#'   graph needs more, that is an `infeasible` [error][maxedgecolor-errors].
#' @param time_limit Seconds after which the best bound so far is returned. With `NULL`, `"lp"`
#'   stops after a fixed amount of work.
#' @return A number.
#' @seealso [max_edge_coloring()], whose result holds the best bound that its method found.
#' @examples
#' path <- igraph::make_graph(~ a - b - c - d - e)
#' weights <- c(5, 4, 4, 5)
#' mec_lower_bound(path, weights)
#' mec_lower_bound(path, weights, method = "lp")
#' max_edge_coloring(path, weights)$cost
#' @export
mec_lower_bound <- function(graph, weights = NULL, ..., method = c("degree", "lp"), duplex = FALSE,
                            setup = 0, rules = mec_rules(), max_colors = NULL, time_limit = NULL) {
  call <- checked_call()
  method <- check_choice(method, c("degree", "lp"), "method", call)
  control <- new_control(time_limit, progress = FALSE, call)
  posed <- pose_problem(graph, weights, given_settings(call), call)
  bound <- .Call(core_lower_bound, posed$problem, method == "lp", posed[["max_colors"]], control)
  run_core(bound, posed$problem, call)
}
