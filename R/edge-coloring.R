#' Color a graph's edges with the fewest colors
#'
#' Gives each edge a color so that edges that meet at a vertex differ, with as few colors as it
#' can. A color, or class, is a round of a schedule. This is [max_edge_coloring()] with every weight
#' 1; the graph's own weights are ignored.
#'
#' With maximum degree \eqn{\Delta}, no coloring has fewer than \eqn{\Delta} colors. Unless a
#' `time_limit` cuts them short, the methods `"auto"` and `"exact"` take
#'
#' * exactly \eqn{\Delta} colors on a bipartite graph, parallel edges included (Koenig);
#' * at most \eqn{\Delta + 1} on a simple graph (Vizing);
#' * at most the smaller of \eqn{\Delta + \mu} and \eqn{3\Delta/2} on any other, where \eqn{\mu} is
#'   the largest number of edges between two vertices (Vizing, Shannon),
#'
#' and then search for fewer. These bounds are for a graph without [rules][mec_rules]. On a
#' bipartite one, `max_colors` = \eqn{\Delta} gets that many whatever the `time_limit`.
#'
#' @inheritParams max_edge_coloring
#' @param ... Named arguments for [max_edge_coloring()], but for `weights`.
#' @return An [edge_coloring object][edge_coloring-object]. Without a `setup`, its `cost` is the
#'   number of colors, and its `lower_bound` a number that no coloring goes below. Under the
#'   [rule][mec_rules] `keep_empty` they count the empty classes too.
#' @seealso [is_edge_coloring()] to check a coloring from elsewhere.
#' @examples
#' # A round-robin tournament: six teams meet in five rounds.
#' rounds <- edge_coloring(igraph::make_full_graph(6))
#' rounds
#' split(as.data.frame(rounds)[c("from", "to")], rounds$color)
#'
#' # The Petersen graph has degree 3 but needs 4 colors.
#' edge_coloring(igraph::make_graph("Petersen"))$cost
#' @export
edge_coloring <- function(graph, ...) {
  call <- environment()
  named <- ...names()
  if (any(named == "weights", named == "weight", na.rm = TRUE)) {
    abort_mec("invalid_argument", c(
      "`edge_coloring()` takes no `weights`.",
      i = "Use `max_edge_coloring()` to color by weight."
    ), call)
  }
  for (name in if (length(named) > 1) named[duplicated(named, c("", NA))]) {
    abort_mec("invalid_argument", paste(show_text(name, "`"), "is given twice."), call)
  }
  max_edge_coloring(graph = graph, weights = NA, ...)
}
