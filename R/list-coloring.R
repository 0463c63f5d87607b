#' Color a forest's edges from lists
#'
#' Gives each edge of a forest a color from its own list, so that edges that meet differ, or proves
#' that this cannot be done. It solves one bipartite matching at each vertex. On other graphs the
#' problem is NP-complete, even on bipartite ones with three colors.
#'
#' Direction and weights play no role. A loop counts as an edge to a leaf of its own, and two
#' parallel edges are a cycle.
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
#' @export
list_edge_coloring <- function(graph, lists) {
  call <- environment()
  problem <- as_problem(graph, weights = NA, duplex = FALSE, setup = 0, call)
  entries <- list_entries(lists, problem, call)
  control <- new_control(time_limit = NULL, progress = FALSE, call)
  run_core(core_list_coloring(problem, entries - 1L, lengths(lists), control), problem, call)
}

# The colors of all lists, one after another, as integers.
list_entries <- function(lists, problem, call) {
  check_given(missing(lists), "lists", call)
  if (!is.list(lists) || is.data.frame(lists)) {
    abort_argument("lists", "a list with a vector of colors for each edge", lists, call)
  }
  if (length(lists) != length(problem$from)) {
    abort_mec("invalid_argument", c(
      "`lists` must have one element for each edge.",
      x = paste0(
        "Found ", count_of(length(lists), "element"), " for ",
        count_of(length(problem$from), "edge"), "."
      )
    ), call)
  }
  abort_list <- function(edge, value) {
    abort_mec("invalid_argument", c(
      paste0("`lists` must hold whole numbers from 1 to ", show_count(.Machine$integer.max), "."),
      x = paste0("The list of edge ", edge_labels(problem, edge), " holds ", show_value(value), ".")
    ), call, edges = edge)
  }
  sizes <- lengths(lists)
  plain <- vapply(lists, is.numeric, NA) & !vapply(lists, is.object, NA)
  edge <- match(TRUE, !plain & sizes > 0)
  if (!is.na(edge)) {
    abort_list(edge, lists[[edge]])
  }
  entries <- c(integer(), unlist(lists[plain], use.names = FALSE))
  bad <- match(FALSE, is_whole_between(entries, 1, .Machine$integer.max))
  if (!is.na(bad)) {
    abort_list(match(TRUE, cumsum(as.double(sizes)) >= bad), entries[[bad]])
  }
  as.integer(entries)
}

is_whole_between <- function(x, low, high) {
  !is.na(x) & x >= low & x <= high & x == floor(x)
}
