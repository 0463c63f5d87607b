# A demand matrix as a bipartite graph: a vertex for each row, then one for each column, and an
# edge for each cell that is not 0, column by column. A sparse matrix is never made dense.

is_demand_matrix <- function(x) {
  is.matrix(x) || (isS4(x) && inherits(x, "Matrix"))
}

input_from_matrix <- function(demand, duplex, call) {
  size <- dim(demand)
  check_size(0, sum(as.double(size)), call)
  cells <- if (isS4(demand)) sparse_cells(demand, call) else dense_cells(demand, call)
  names <- lapply(1:2, function(side) dimnames(demand)[[side]] %||% seq_len(size[[side]]))
  check_demands(cells, names, call)
  list(
    from = cells$row,
    to = cells$column + size[[1]],
    vertex_count = sum(size),
    vertex_names = unlist(names, use.names = FALSE),
    vertex_type = rep(c(FALSE, TRUE), size),
    directed = TRUE,
    duplex = duplex,
    matrix = list(dimnames = dimnames(demand), sparse = inherits(demand, "sparseMatrix")),
    edge_attributes = list(weight = cells$demand)
  )
}

dense_cells <- function(demand, call) {
  if (!(is.numeric(demand) || is.logical(demand)) || inherits(demand, "integer64")) {
    kind <- if (is.object(demand) && !is.table(demand)) class(demand)[[1]] else typeof(demand)
    abort_mec("invalid_graph", c(
      paste0("A demand matrix must be numeric or logical, not ", show_text(kind), "."),
      i = "If each row is an edge, pass a data frame with the columns `from` and `to`."
    ), call)
  }
  values <- unclass(demand)
  at <- which(values != 0 | is.na(values))
  check_size(length(at), 0, call)
  list(
    row = as.integer((at - 1) %% nrow(values)) + 1L,
    column = as.integer((at - 1) %/% nrow(values)) + 1L,
    demand = as.double(values[as.vector(at)])
  )
}

# The general compressed form spells out what the other classes imply: the mirror half of a
# symmetric matrix, a unit diagonal, the ones of a pattern, the sum of repeated triplets.
sparse_cells <- function(demand, call) {
  rlang::check_installed("Matrix", version = "1.5-0", call = call)
  for (form in c("CsparseMatrix", "generalMatrix", "dMatrix")) {
    demand <- methods::as(demand, form)
  }
  check_size(length(demand@x), 0, call)
  kept <- demand@x != 0 | is.na(demand@x)
  list(
    row = demand@i[kept] + 1L,
    column = rep(seq_len(ncol(demand)), diff(demand@p))[kept],
    demand = demand@x[kept]
  )
}

check_demands <- function(cells, names, call) {
  bad <- match(TRUE, !is.finite(cells$demand) | cells$demand < 0)
  if (is.na(bad)) {
    return(invisible())
  }
  place <- function(side, index) {
    if (is.character(names[[side]])) show_text(names[[side]][[index]], "\"") else index
  }
  abort_mec("invalid_weights", c(
    "Demands must be finite and not negative.",
    x = paste0(
      "Row ", place(1, cells$row[[bad]]), ", column ", place(2, cells$column[[bad]]), " is ",
      show_value(cells$demand[[bad]]), "."
    ),
    i = "Put 0 where there is no demand."
  ), call, edges = bad)
}

# Refuses the two things that are often held in a matrix and would be scheduled as demands.
check_is_demands <- function(demand, call) {
  header <- colnames(demand)
  if (names_both_ends(header) && !names_match_labels(header, rownames(demand))) {
    abort_mec("invalid_graph", c(
      "A matrix is read as demands, but this one has the column names of an edge list.",
      i = "If each row is an edge, use `as.data.frame()`. If not, use `unname()`."
    ), call)
  }
  if (is.numeric(demand) && !is.null(dimnames(demand))) {
    check_no_totals(unclass(demand), "row", call)
    check_no_totals(t(unclass(demand)), "column", call)
  }
}

check_no_totals <- function(demand, side, call) {
  name <- utils::tail(rownames(demand), 1)
  if (isTRUE(is_total_label(name)) && isTRUE(last_row_is_sum(demand))) {
    abort_mec("invalid_graph", c(
      paste0("The last ", side, " holds totals, not demands."),
      i = paste0("Remove it, or rename it if ", show_text(name, "\""), " is a port.")
    ), call)
  }
}
