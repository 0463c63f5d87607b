#' Color a weighted graph's edges at least cost
#'
#' Splits the edges of a graph into classes (colors) in which no two edges meet, so that the sum of
#' each class's heaviest weight is least. If edges are transfers and weights their durations, the
#' classes are rounds that run one after another, and the cost is the length of the schedule.
#' Every result is checked, and comes with a bound on how far from optimal it can be.
#'
#' @section Methods:
#' \eqn{\Delta} is the maximum degree. A guarantee is the proved worst ratio of cost to optimum.
#'
#' | `method` | graphs | what it does | guarantee |
#' |---|---|---|---|
#' | `"auto"` | any | Searches and proves, for a bounded amount of work | greedy's or better |
#' | `"exact"` | any | Searches until the optimum is proved, which may take very long | 1 |
#' | `"greedy"` | any | Gives each edge, heaviest first, the first free color | \eqn{2 - 1/\Delta} |
#' | `"trees"` | forests | The better of the algorithm TREES and greedy | 3/2 |
#' | `"ptas"` | forests | The approximation scheme of order `p` | \eqn{1 + 1/H_p} |
#' | `"bipartite"` | bipartite | The algorithm BIPARTITE | `implied` in [mec_ratio()] |
#' | `"general"` | any | Its form for any graph | `implied` in [mec_ratio()] |
#' | `"rounding"` | any | The better of greedy and rounding a linear program | see below |
#'
#' Use `"auto"` unless you have a reason not to. The result's `guarantee` is the ratio that holds
#' for this run on this graph, or `NA` if none does. Its `gap` is usually far smaller.
#' [paper-methods] describes `"trees"`, `"ptas"`, `"bipartite"` and `"general"`, with their limits.
#'
#' `"rounding"` takes up to 20,000 edges. Its guarantee is 1.666 on bipartite graphs, parallel
#' edges allowed, and 1.843 on other simple graphs. It is greedy's where that is smaller, and on any
#' other multigraph. The proof of the two ratios has had no outside review.
#'
#' @section Graphs:
#' Direction plays no role unless `duplex = TRUE`, and `a -> b` and `b -> a` are two edges.
#' Parallel edges each get a color of their own; nothing is merged or dropped. A loop occupies its
#' vertex once, and under `duplex` both of its ports. The graph is never changed.
#'
#' @section Weights:
#' Weights are finite and not negative; fractions, zeros and ties are fine. Text and factors are
#' taken if all values read as decimal numbers, or all as [durations][as_demands] such as
#' `"1m30s"`; a factor's codes are never used. A `difftime`, `hms` or `units` vector keeps its unit,
#' and logical values count as 0 and 1. A list is taken if each element is one number, and an
#' `integer64` vector if no value is past \eqn{2^{53}}.
#'
#' With `weights = NULL`, a table's weights are chosen as in [as_demands()]. In a graph, an
#' attribute such as `Weight` or `WEIGHT` stands in for a missing `weight`; several that differ are
#' an error. If there is none but there are other numeric edge attributes, a message names them.
#'
#' @section Time and randomness:
#' `"auto"` stops once it proves the optimum or reaches `gap`. Short of that, it uses all of a
#' `time_limit`. Without one it does about a second of work, and up to about 4 seconds if a
#' weighted graph's gap stays wide; very large graphs get more, in proportion to their edges.
#' After Ctrl-C, [last_coloring()] has the best coloring so far.
#'
#' That work is counted in steps, not by the clock, so without a `time_limit` the same [set.seed()]
#' gives the same coloring. `"auto"` and `"exact"` draw one number from R's generator, and the other
#' methods none.
#'
#' @param graph An igraph graph, a `tbl_graph`, a data frame of edges or a demand matrix. See
#'   [graph_inputs].
#' @param weights The edges' weights: a vector in edge order, the name of an edge attribute, `NA`
#'   for all 1, or `NULL` for the `weight` attribute if there is one and else all 1.
#' @param ... Must be empty: the arguments after it need their full names.
#' @param method The algorithm. See Methods.
#' @param duplex If `TRUE`, a vertex may send one edge and receive one edge in the same class. It
#'   needs a directed graph. The rows and columns of a matrix are ports of their own anyway.
#' @param setup A delay before each class, or round: a number in the unit of the weights or, if they
#'   have a unit of time, a duration such as `"30s"` or a `difftime`.
#' @param rules Ports, class sizes, conflicts and more, from [mec_rules()].
#' @param max_colors The most classes allowed, or `NULL` for any number. `lower_bound` and
#'   `optimal` then speak of the colorings that respect it. Too few is an
#'   [error][maxedgecolor-errors]. On a bipartite graph without `rules`, the maximum degree or more
#'   is always met, even if that takes longer than `time_limit`. For `"auto"` and `"exact"`.
#' @param start A coloring to improve: an earlier result, its [timetable()], or a vector with any
#'   label for each edge. If it respects `max_colors`, the result costs no more. It must keep the
#'   `rules`. An earlier result brings its `duplex`, `setup`, `rules` and `max_colors`, unless the
#'   call gives its own. Its edges are matched by position: for a graph that has changed, see
#'   [replan()]. For `"auto"` and `"exact"`.
#' @param gap Stop once `cost <= (1 + gap) * lower_bound`. For `"auto"` and `"exact"`.
#' @param time_limit Seconds, or a duration such as `"5min"` or a `difftime`. When they run out, the
#'   best coloring so far is returned; a first one is always completed. `NULL` means no limit, but
#'   `"auto"` then bounds its own work. See Time and randomness.
#' @param p The order of `"ptas"`, a whole number. A larger one is closer to optimal and much
#'   slower. The default is the least whose guarantee, 1.48, beats that of `"trees"`.
#' @param progress Whether a long run shows a progress bar. It appears after the option
#'   `cli.progress_show_after`, two seconds by default.
#' @param threads The most threads that a search uses; by default the option `maxedgecolor.threads`,
#'   or 2. It changes how long a call takes, and never what it returns, unless there is a
#'   `time_limit`. Threads end with the call, so they also work inside [parallel::mclapply()].
#' @return An [edge_coloring object][edge_coloring-object]: a list with `color`, `cost`,
#'   `lower_bound`, `optimal` and more.
#' @seealso [edge_coloring()] for the fewest colors, [edge_coloring_cost()] to price a coloring of
#'   your own, and [maxedgecolor-errors] for errors and size limits.
#' @references G. Lucarelli and I. Milis (2010). On the approximability of the Max Edge-Coloring
#'   problem. *Cahier du LAMSADE* 301.
#' @examples
#' transfers <- igraph::graph_from_data_frame(data.frame(
#'   from = c("Oslo", "Oslo", "Riga", "Riga", "Bern", "Rome"),
#'   to = c("Riga", "Bern", "Bern", "Rome", "Rome", "Oslo"),
#'   weight = c(8, 3, 5, 2, 7, 4)
#' ))
#' result <- max_edge_coloring(transfers)
#' result
#' as.data.frame(result)
#'
#' # Each city sends and receives at once, and each round takes 1 to set up.
#' max_edge_coloring(transfers, duplex = TRUE, setup = 1)
#'
#' # Improve on a quick answer, with at most three rounds.
#' quick <- max_edge_coloring(transfers, method = "greedy")
#' max_edge_coloring(transfers, start = quick, max_colors = 3, time_limit = 1)$cost
#' @export
max_edge_coloring <- function(graph, weights = NULL, ...,
                              method = c(
                                "auto", "greedy", "trees", "ptas", "bipartite", "general",
                                "rounding", "exact"
                              ),
                              duplex = FALSE, setup = 0, rules = mec_rules(), max_colors = NULL,
                              start = NULL, gap = 0, time_limit = NULL, p = 4,
                              progress = interactive(),
                              threads = getOption("maxedgecolor.threads", 2)) {
  call <- checked_call()
  method <- check_choice(method, method_names, "method", call)
  searches <- method == "auto" || method == "exact"
  # The core decides which method honors which option, so it gets no `p` that nobody asked for.
  p <- if (!missing(p) || method == "ptas") check_count(p, "p", call, min = 1)
  solve_problem(graph, weights, "edge_coloring", call, function(problem, options, control) {
    if (!is.null(problem[["rules"]]) && is_missing_in(call, "rules")) {
      rlang::inform(class = "maxedgecolor_message_rules", c(
        paste0("Keeping the rules of `start`: ", describe_rules(settings_of(start)$rules), "."),
        i = "Give `rules` to replace them, or `rules = mec_rules()` for none."
      ))
    }
    options <- c(options, list(
      method = method, p = p, start = if (!is.null(start)) start_codes(start, problem, call),
      # For bench/ablation.R, which measures what each technique earns.
      without_techniques = as.character(getOption("maxedgecolor.without_techniques"))
    ))
    fields <- run_core(.Call(core_solve, problem, options, control(searches)), problem, call)
    # As `list2DF()`, which would take a twentieth of a small call.
    trace <- `attr<-`(fields$trace, "row.names", .set_row_names(length(fields$trace$cost)))
    fields["trace"] <- list(if (searches) `class<-`(trace, "data.frame"))
    fields
  })
}

method_names <- eval(formals(max_edge_coloring)$method)
