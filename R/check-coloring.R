#' Check a coloring, and find its cost
#'
#' `is_edge_coloring()` tells whether every edge has a color and no two edges of one color meet at
#' a vertex, or whatever else the `rules` ask. `edge_coloring_cost()` adds up the heaviest weight of
#' each color, and the `setup` of each. Both use the checker that every result passes, which shares
#' no logic with the methods.
#'
#' @inheritParams max_edge_coloring
#' @param color A color for each edge, in edge order: a vector of any labels (numbers, strings, a
#'   factor), a result of [max_edge_coloring()], or its [timetable()]. A wrong length is an error.
#'   Under `allowed` and the order rules, the colors must be class numbers. A result brings its
#'   `duplex`, `setup`, `rules` and `max_colors`, unless the call gives its own.
#' @param max_colors The most classes allowed, or `NULL` for any number. Where the colors are class
#'   numbers, it is the highest.
#' @return `is_edge_coloring()` returns `TRUE` or `FALSE`; an `NA` color gives `FALSE`.
#'
#'   `edge_coloring_cost()` returns a number. If `color` is not a coloring, it raises an
#'   [error][maxedgecolor-errors] that names the rule and the edges that break it, or an edge with
#'   no color.
#' @examples
#' path <- igraph::make_graph(~ a - b - c - d)
#' is_edge_coloring(path, c("red", "blue", "red"))
#' is_edge_coloring(path, c("red", "red", "blue"))
#'
#' edge_coloring_cost(path, c(1, 2, 1), weights = c(5, 2, 3))
#' edge_coloring_cost(path, c(1, 2, 3), weights = c(5, 2, 3), setup = 0.5)
#' try(edge_coloring_cost(path, c(1, 1, 2)))
#' @export
is_edge_coloring <- function(graph, color, ..., duplex = FALSE, rules = mec_rules(),
                             max_colors = NULL) {
  call <- checked_call()
  posed <- pose_problem(graph, NA, given_settings(call), call, settings_of(color, call), "color")
  problem <- posed$problem
  codes <- as_color_codes(color, problem, "color", call, may_lack = TRUE)
  run_core(.Call(core_is_coloring, problem, codes), problem, call) && !anyNA(codes) &&
    colors_used(codes, problem) <= (posed[["max_colors"]] %||% Inf)
}

#' @rdname is_edge_coloring
#' @export
edge_coloring_cost <- function(graph, color, weights = NULL, ..., duplex = FALSE, setup = 0,
                               rules = mec_rules(), max_colors = NULL) {
  call <- checked_call()
  old <- settings_of(color, call)
  posed <- pose_problem(graph, weights, given_settings(call), call, old, "color")
  problem <- posed$problem
  codes <- as_color_codes(color, problem, "color", call)
  if (!is.null(posed[["max_colors"]]) && colors_used(codes, problem) > posed$max_colors) {
    abort_mec("invalid_coloring", paste0(
      "`max_colors` is ", show_count(posed$max_colors), ", but `color` takes ",
      count_of(colors_used(codes, problem), "color"), "."
    ), call)
  }
  run_core(.Call(core_coloring_cost, problem, codes), problem, call)
}

# As `max_colors` counts them.
colors_used <- function(codes, problem) {
  if (is.null(numbering_rule(problem))) length(unique(codes)) else max(0, codes + 1)
}
