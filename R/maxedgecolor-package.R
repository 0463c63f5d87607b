#' maxedgecolor: weighted edge coloring with proved bounds
#'
#' Max Edge-Coloring splits the edges of a weighted graph into matchings so that the sum of each
#' matching's heaviest weight is least. Each matching is a *class*, or color, and a class is a round
#' of a schedule: transfers through a switch, games on a match day, or two-qubit gates in a layer. A
#' round lasts as long as its slowest member.
#'
#' @section Where to start:
#' The examples of [max_edge_coloring()] and [timetable()] go from a table to a schedule.
#'
#' * **Solve.** [max_edge_coloring()] finds a schedule, and proves how good it is. [edge_coloring()]
#'   ignores weights and finds the fewest colors. [mec_rules()] adds ports, class sizes, crosstalk,
#'   conflicts, allowed classes, order and rest. [last_coloring()] has the best so far after Ctrl-C.
#' * **Split.** [preemptive_schedule()] may cut a transfer into pieces, on one switch or several.
#'   [birkhoff()] writes a matrix as a sum of few permutations.
#' * **Change.** [replan()] schedules a graph that has changed, and moves few of its edges.
#' * **Read.** [graph_inputs] lists what may stand for a graph. [read_demands()] reads a file, and
#'   [as_demands()] a table in memory.
#' * **Understand.** [edge_coloring-object] describes the result, and [plot()][plot.mec_result]
#'   draws it. [bottlenecks()] and `summary()` tell why it cannot be shorter.
#' * **Pass on.** [timetable()] adds clock times, courts and a sheet for each vertex.
#'   [color_edges()], [color_classes()], [switch_configurations()] and [write_schedule()] give a
#'   result other forms.
#' * **Check.** [is_edge_coloring()], [edge_coloring_cost()] and [mec_lower_bound()] judge a
#'   coloring from anywhere. [certify()] writes a proof that anyone can check, and [write_model()]
#'   the problem for another solver.
#' * **Study the paper.** [paper-methods] describes its algorithms, [list_edge_coloring()] and
#'   [critical_set()] are their parts, and [mec_ratio()] and [mec_ratio_system()] give their ratios.
#'
#' [mec_command()] is the command line, and [maxedgecolor-errors] lists the errors and the limits.
#' If the package was installed with its vignette, `vignette("maxedgecolor")` takes a switch, a
#' league, a quantum circuit and a storage migration from a table to the file that is handed out.
#'
#' @keywords internal
#' @useDynLib maxedgecolor, .registration = TRUE
#' @importFrom Rcpp evalCpp
#' @importFrom rlang %||%
"_PACKAGE"

#' Errors and limits
#'
#' Every error that the package raises has the class `maxedgecolor_error`, and before it the class
#' `maxedgecolor_error_<kind>`. Catch errors by class: the wording of a message may change. Where
#' some edges are at fault, the condition's field `edges` holds their ids, and `rules` the names of
#' the [rules][mec_rules] that they break or that block them.
#'
#' @section Kinds:
#' \describe{
#'   \item{`invalid_argument`}{An argument is misspelt or out of range, or the method cannot honor
#'     it.}
#'   \item{`invalid_graph`}{A data frame or matrix cannot be read as a graph, or could be misread.}
#'   \item{`invalid_file`}{A file cannot be read or written, or is ambiguous. The field `line`
#'     holds the line at fault, if there is one.}
#'   \item{`invalid_certificate`}{[check_certificate()] refuses a file. It is `invalid_file` too.}
#'   \item{`invalid_weights`}{A weight is missing, infinite, negative or not a number; the weights
#'     have the wrong length; or their sum overflows.}
#'   \item{`invalid_coloring`}{In `color` or `start`, a rule is broken, an edge has no color, or
#'     the length is wrong; or a result was changed by hand and no longer holds.}
#'   \item{`wrong_graph`}{The method, or `duplex`, needs another kind of graph.}
#'   \item{`too_large`}{The input is past a limit.}
#'   \item{`infeasible`}{It is proved that no coloring keeps the rules and `max_colors`.}
#'   \item{`undecided`}{They were neither met nor refuted. More time may settle it.}
#'   \item{`missing_package`}{A format needs a suggested package, which the message names.}
#'   \item{`out_of_memory`}{The solver ran out of memory.}
#'   \item{`library_failure`}{The igraph or GLPK library reported a failure.}
#'   \item{`internal`}{A result failed the checker. This is a bug in the package.}
#' }
#'
#' @section Messages and warnings:
#' Each has a class, so that [suppressMessages()] or [suppressWarnings()] can single it out.
#'
#' | class | tells |
#' |---|---|
#' | `maxedgecolor_message_reading` | How a table was read |
#' | `maxedgecolor_message_file` | The same, if it was a file |
#' | `maxedgecolor_message_unweighted` | Which numeric edge attributes were not used as weights |
#' | `maxedgecolor_message_rules` | That a `start` brought rules, or that "NA" is no conflict |
#' | `maxedgecolor_warning_start` | That a `start` had other edges |
#' | `maxedgecolor_message_clock` | In which unit [timetable()] counts weights that have none |
#' | `maxedgecolor_message_replan` | That rules by edge id do not bind the new edges of [replan()] |
#' | `maxedgecolor_warning_replan` | That [replan()] knew none of the edges again |
#' | `maxedgecolor_message_weaker_bound` | That [certify()] proved less than `lower_bound` |
#' | `maxedgecolor_message_ratio_limit` | That [mec_ratio()] left ratios out |
#'
#' @section Limits:
#' A graph may have 200 million edges and as many vertices; memory grows in proportion to both.
#' The slow methods accept less (see [max_edge_coloring()] and [paper-methods]), and their error
#' names the limit and a method that fits. [read_demands()], [mec_rules()],
#' [preemptive_schedule()], [birkhoff()] and [write_model()] have limits of their own.
#'
#' @examples
#' triangle <- igraph::make_ring(3)
#' tryCatch(
#'   max_edge_coloring(triangle, weights = c(2, NA, 1)),
#'   maxedgecolor_error_invalid_weights = function(error) error$edges
#' )
#' tryCatch(
#'   max_edge_coloring(triangle, method = "greedy", gap = 0.1),
#'   maxedgecolor_error = function(error) class(error)[1]
#' )
#' @name maxedgecolor-errors
NULL
