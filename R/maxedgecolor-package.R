#' maxedgecolor: weighted edge coloring with proved bounds
#'
#' Max Edge-Coloring splits the edges of a weighted graph into matchings so that the sum of each
#' matching's heaviest weight is least. It is the problem of scheduling transfers through a switch,
#' or two-qubit gates in layers, when a round lasts as long as its slowest member.
#'
#' @section Where to start:
#' * [max_edge_coloring()] finds a schedule, and proves how good it is.
#' * [edge_coloring()] ignores weights and finds the fewest colors.
#' * [edge_coloring-object] describes the result and its schedule.
#' * [is_edge_coloring()], [edge_coloring_cost()] and [mec_lower_bound()] judge a coloring from
#'   anywhere.
#' * [maxedgecolor-errors] lists the error classes and the limits.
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
#' some edges are at fault, the condition's field `edges` holds their ids.
#'
#' @section Kinds:
#' \describe{
#'   \item{`invalid_argument`}{An argument is misspelt or out of range, or the method cannot honor
#'     it.}
#'   \item{`invalid_weights`}{A weight is missing, infinite, negative or not a number; the weights
#'     have the wrong length; or their sum overflows.}
#'   \item{`invalid_coloring`}{In `color` or `start`, two edges clash, an edge has no color, or
#'     the length is wrong.}
#'   \item{`wrong_graph`}{The method, or `duplex`, needs another kind of graph.}
#'   \item{`too_large`}{The input is past a limit.}
#'   \item{`infeasible`}{It is proved that no coloring respects `max_colors`.}
#'   \item{`undecided`}{`max_colors` was neither met nor refuted. More time may settle it.}
#'   \item{`out_of_memory`}{The solver ran out of memory.}
#'   \item{`library_failure`}{The igraph or GLPK library reported a failure.}
#'   \item{`internal`}{A result failed the checker. This is a bug in the package.}
#' }
#'
#' The message about numeric edge attributes that were not used as weights has the class
#' `maxedgecolor_message_unweighted`.
#'
#' @section Limits:
#' A graph may have 200 million edges and as many vertices; memory grows in proportion to both.
#' The slow methods accept less, and their error names the limit and a method that fits. An input
#' past a limit is refused before any large allocation.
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
