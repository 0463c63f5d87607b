#' Schedule the most that fits
#'
#' Where there are more edges than `max_colors` classes can hold, this colors those of the greatest
#' total value and leaves the others out. Here an edge's weight is what it is worth, and not how
#' long it takes. Without weights it fits as many edges as it can. Without rules, the classes are
#' the heaviest k disjoint matchings. Every result is checked, and comes with an upper bound.
#'
#' @section Rules:
#' All [rules][mec_rules] apply. An edge whose predecessor under `before` or `sequence` is left out
#' is left out too, and a cycle of such edges is an error. Under `distance = 2`, an edge that is
#' left out still joins others. Empty classes cost nothing, whatever `keep_empty` says.
#'
#' @section What is promised:
#' A bipartite graph without rules, such as a matrix, is solved exactly, up to some hundred thousand
#' edges or for as long as `time_limit` allows. Elsewhere the problem is NP-hard: small cases are
#' proved optimal, and `gap` tells how far off the others can be. Without a `time_limit` it does a
#' second or two of work, counted in steps, so the same [set.seed()] gives the same result. It uses
#' one thread. After Ctrl-C, [last_coloring()] has the best result so far.
#'
#' @inheritParams max_edge_coloring
#' @param weights What each edge is worth, given as for [max_edge_coloring()].
#' @param max_colors The number of classes, at least 1. It must be given, unless `start` brings it.
#' @param start A coloring to improve: an earlier result, which [brings its settings][mec_result],
#'   or a class for each edge with `NA` for those left out. It must keep the `rules`. If it has no
#'   more than `max_colors` classes, the result is worth no less.
#' @param gap Stop once `upper_bound <= (1 + gap) * value`.
#' @param time_limit Seconds, or a duration such as `"5min"`. The search uses all of it, unless it
#'   proves the optimum or reaches `gap`.
#' @return A list of class `partial_edge_coloring`, with the methods of [every result][mec_result].
#'   \describe{
#'     \item{`color`}{Each edge's class from 1 to `max_colors`, or `NA` if it is left out.}
#'     \item{`value`}{The sum of the weights of the edges that have a class.}
#'     \item{`upper_bound`}{No choice that keeps the rules is worth more.}
#'     \item{`gap`}{`upper_bound / value - 1`, and 0 when both are 0.}
#'     \item{`optimal`}{`TRUE` only if proved: exactly for whole weights up to \eqn{2^{53}}, and
#'       else up to a relative 1e-12.}
#'     \item{`stop_reason`, `seconds`, `rules`, `max_colors`}{As for [a coloring][mec_result].}
#'   }
#'
#'   The `losses` of `summary()` has a row for each `vertex` that lost an edge, greatest loss first:
#'   its `edges`, how many were `left_out`, and the value `lost`. In all that is handed out, the
#'   edges that were left out have rows without a class. Each class lasts 1, or in a [timetable()]
#'   the shortest time between two `times`; it takes no `origin`.
#'   [refine()] keeps the choice of edges, and may use all
#'   `max_colors` classes; its bounds speak of those edges.
#' @seealso The `window` of [preemptive_schedule()], where edges may be served in part.
#' @examples
#' # Ms Ito is asked for four talks, and the evening has three slots.
#' requests <- data.frame(
#'   from = c("Ada", "Ben", "Cy", "Dee", "Ada", "Ben"),
#'   to = rep(c("Ms Ito", "Mr Roy"), c(4, 2)),
#'   weight = c(3, 1, 2, 2, 1, 3)
#' )
#' evening <- partial_edge_coloring(requests, max_colors = 3)
#' summary(evening)
#' as.data.frame(evening)
#' @export
partial_edge_coloring <- function(graph, weights = NULL, ..., max_colors, duplex = FALSE,
                                  rules = NULL, start = NULL, gap = 0, time_limit = NULL,
                                  threads = getOption("maxedgecolor.threads", 2),
                                  progress = interactive()) {
  call <- checked_call()
  if (!missing(max_colors)) check_count(max_colors, "max_colors", call, min = 1)
  solve_problem(graph, weights, "partial_edge_coloring", call, function(problem, options, control) {
    if (is.null(options$max_colors)) abort_missing("max_colors", call)
    codes <- if (!is.null(start)) start_codes(start, problem, call, may_lack = TRUE)
    if (is.null(numbering_rule(problem)) && !is.null(codes)) {
      codes <- dense_codes(codes)
    }
    options["start"] <- list(if (!is.null(codes)) replace(codes, is.na(codes), -1L))
    fields <- .Call(core_partial, problem, options, control(goal = "value"))
    fields <- run_core(fields, problem, call)
    fields$color[fields$color == 0] <- NA
    fields
  })
}
