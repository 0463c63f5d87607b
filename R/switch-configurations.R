#' The switch configuration of each class
#'
#' Splits a demand matrix into one matrix for each class. Each has at most one demand in any row
#' or column (or as many as it has [ports][mec_rules]), so it tells how to connect the switch, and
#' together they add up to the demand.
#'
#' @param x A result of [max_edge_coloring()] or [preemptive_schedule()]: for a demand matrix, for a
#'   bipartite graph with the vertex attribute `type`, or with `duplex = TRUE`. In the last case
#'   each vertex has both a row and a column.
#' @param ... Must be empty.
#' @param sparse Whether to return sparse matrices of the Matrix package. By default they are
#'   sparse if the input was. Dense ones may have 1e8 cells in all.
#' @return A list with a matrix for each class or round, in the order in which they run. With
#'   several `switches`, it has names such as `"switch 2, round 1"`.
#' @export
#' @examples
#' demand <- rbind(a = c(x = 4, y = 2, z = 0), b = c(3, 5, 1))
#' configurations <- switch_configurations(max_edge_coloring(demand))
#' configurations
#' all(Reduce(`+`, configurations) == demand)
switch_configurations <- function(x, ..., sparse = NULL) {
  call <- checked_call()
  x <- check_result(x, call)
  check_has_rounds(x, "`switch_configurations()`", call)
  pieces <- pieces_of(x)
  problem <- pieces$problem
  parts <- edges_by_class(pieces)
  if (isTRUE(x[["switches"]] > 1)) {
    names(parts) <- sprintf("switch %d, round %d", x$rounds$switch, x$rounds$round)
  }
  sparse <- check_flag(sparse %||% isTRUE(problem$matrix$sparse), "sparse", call)
  ports <- switch_ports(problem)
  if (is.null(ports)) {
    abort_mec("invalid_argument", c(
      "This result has no senders and receivers, so it has no switch configurations.",
      i = "Color a matrix, or use `duplex = TRUE`. For other graphs, see `color_classes()`."
    ), call)
  }
  size <- lengths(ports[c("senders", "receivers")], use.names = FALSE)
  names <- if (!is.null(problem$matrix)) {
    problem$matrix$dimnames
  } else if (!is.null(problem$vertex_names)) {
    list(problem$vertex_names[ports$senders], problem$vertex_names[ports$receivers])
  }
  check_configuration_size(size, length(parts), sparse, call)
  lapply(parts, function(part) {
    cells <- cbind(ports$row[part], ports$column[part])
    weight <- problem$weight[part]
    if (sparse) {
      Matrix::sparseMatrix(cells[, 1], cells[, 2], x = weight, dims = size, dimnames = names)
    } else {
      # With several ports, parallel edges may share a cell.
      at <- cells[, 1] + size[[1]] * (cells[, 2] - 1)
      replace(array(0, size, names), unique(at), rowsum(weight, at, reorder = FALSE))
    }
  })
}

check_configuration_size <- function(size, count, sparse, call) {
  if (sparse) {
    rlang::check_installed("Matrix", call = call)
  } else if (prod(size, count) > 1e8) {
    abort_mec("too_large", c(
      paste0(
        count_of(count, "matrix", "matrices"), " of ", size[[1]], " x ", size[[2]],
        " would have more than 1e8 cells."
      ),
      i = "Use `sparse = TRUE`."
    ), call)
  }
}

# Whether the vertices of a problem, or of an input, have a `type` that each edge leads across: if
# it is directed, from FALSE to TRUE.
is_two_sided <- function(problem) {
  type <- problem[["vertex_type"]]
  !is.null(type) && all(type[problem$from] != type[problem$to]) &&
    !(problem$directed && any(type[problem$from]))
}

# A demand matrix, given as one or read from a file. Its rows and columns may share their names.
has_sides <- function(problem) {
  is_two_sided(problem) && (problem$directed || !is.null(problem[["matrix"]]))
}

# A problem as a switch: the vertices that are `senders` and `receivers`, and each edge's `row`
# and `column` among them. NULL if the problem has no two sides.
switch_ports <- function(problem) {
  type <- problem[["vertex_type"]]
  from <- problem$from
  to <- problem$to
  if (is_two_sided(problem)) {
    place <- ifelse(type, cumsum(type), cumsum(!type))
    list(
      senders = which(!type), receivers = which(type),
      row = place[ifelse(type[from], to, from)], column = place[ifelse(type[from], from, to)]
    )
  } else if (problem$duplex) {
    vertices <- seq_len(problem$vertex_count)
    list(senders = vertices, receivers = vertices, row = from, column = to)
  }
}
