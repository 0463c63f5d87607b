#' Color a weighted graph's edges at least cost
#'
#' @param graph A graph.
#' @export
max_edge_coloring <- function(graph, weights = NULL, ...,
                              method = c(
                                "auto", "greedy", "trees", "ptas", "bipartite", "general",
                                "rounding", "exact"
                              ),
                              duplex = FALSE, setup = 0, max_colors = NULL, start = NULL, gap = 0,
                              time_limit = NULL, p = 3, progress = interactive()) {
  call <- environment()
  check_dots_empty(call)
  solve_problem(
    as_problem(graph, weights, duplex, setup, call),
    method = method, max_colors = max_colors, start = start, gap = gap, time_limit = time_limit,
    p = if (!missing(p)) check_count(p, "p", call, min = 1), progress = progress, call = call
  )
}

method_names <- eval(formals(max_edge_coloring)$method)

solve_problem <- function(problem, method, max_colors, start, gap, time_limit, p, progress, call) {
  method <- check_choice(method, method_names, "method", call)
  force(problem)
  options <- list(
    method = method,
    max_colors = if (!is.null(max_colors)) check_count(max_colors, "max_colors", call),
    start = if (!is.null(start)) as_complete_codes(start, problem, "start", call),
    gap = check_amount(gap, "gap", call),
    p = p
  )
  searches <- method %in% c("auto", "exact")
  control <- new_control(time_limit, progress, call, random = searches)
  result <- run_core(core_solve(problem, options, control), problem, call)
  result["trace"] <- list(if (searches) list2DF(result$trace))
  structure(c(result, list(problem = problem, format_version = 1L)), class = "edge_coloring")
}
