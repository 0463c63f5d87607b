# A demand matrix as a bipartite graph: a vertex for each row, then one for each column, and an
# edge for each cell that is not 0, column by column. A sparse matrix is never made dense.

is_demand_matrix <- function(x) {
  is.matrix(x) || (isS4(x) && inherits(x, "Matrix"))
}

input_from_matrix <- function(demand, request, unit = unit_of(demand)) {
  check_size(0, sum(as.double(dim(demand))), request$call)
  cells <- if (isS4(demand)) sparse_cells(demand, request$call) else dense_cells(demand, request)
  sparse <- inherits(demand, "sparseMatrix")
  input_from_cells(cells, dim(demand), dimnames(demand), request, unit, sparse)
}

# `cells` are the `row`, the `column` and the `demand` of each edge.
input_from_cells <- function(cells, size, dimnames, request, unit = NULL, sparse = FALSE) {
  names <- lapply(1:2, function(side) dimnames[[side]] %||% seq_len(size[[side]]))
  shared <- shared_vertices(dimnames, size)
  if (anyNA(cells$demand) && !is.null(shared)) cells <- without_empty_half(cells, shared, request)
  check_demands(cells, names, request$call)
  if (is.null(request$directed) && !is.null(shared)) note_symmetry(cells, shared, request)
  input <- if (isFALSE(request$directed)) {
    undirected_input(cells, shared, request)
  } else {
    list(
      from = cells$row, to = cells$column + size[[1]], weights = cells$demand, directed = TRUE,
      vertex_count = sum(size), vertex_names = unlist(names, use.names = FALSE),
      vertex_type = rep(c(FALSE, TRUE), size), matrix = list(dimnames = dimnames, sparse = sparse)
    )
  }
  input$weights <- list(weight = input$weights, unit = unit, name = matrix_cells)
  c(input, list(edge_attributes = list()))
}

# Stands where other weights have the name of their column.
matrix_cells <- "(matrix)"

dense_cells <- function(demand, request) {
  is_numbers <- is.numeric(demand) || is.logical(demand) || inherits(demand, "difftime")
  kind <- if (is.object(demand) && !is.table(demand)) class(demand)[[1]] else typeof(demand)
  cause <- c("A demand matrix must be numeric or logical, not ", show_text(kind), ".")
  hint <- "If each row is an edge, use `as_demands(x, format = \"edges\")`."
  refuse(request, cause, hint, when = !is_numbers || inherits(demand, "integer64"))
  values <- unclass(demand)
  at <- unname(which(if (anyNA(values)) values != 0 | is.na(values) else values != 0))
  check_size(length(at), 0, request$call)
  column <- (at - 1L) %/% nrow(values)
  list(row = at - column * nrow(values), column = column + 1L, demand = as.double(values[at]))
}

# The general compressed form spells out what the other classes imply: the mirror half of a
# symmetric matrix, a unit diagonal, the ones of a pattern, the sum of repeated triplets.
sparse_cells <- function(demand, call) {
  check_suggested("Matrix", "A sparse matrix", call)
  for (form in c("CsparseMatrix", "generalMatrix", "dMatrix")) {
    demand <- methods::as(demand, form)
  }
  check_size(length(demand@x), 0, call)
  demand <- Matrix::drop0(demand)
  list(row = demand@i + 1L, column = rep(seq_len(ncol(demand)), diff(demand@p)), demand = demand@x)
}

check_demands <- function(cells, names, call) {
  for (bad in which(!is.finite(cells$demand) | cells$demand < 0)) {
    place <- function(names, i) if (is.character(names)) show_text(names[[i]], "\"") else i
    at <- Map(place, names, c(cells$row[[bad]], cells$column[[bad]]))
    abort_mec("invalid_weights", c(
      "Demands must be finite and not negative.",
      x = paste0("Row ", at[[1]], ", column ", at[[2]], " is ", show_value(cells$demand[bad]), "."),
      i = "Put 0 where there is no demand."
    ), call, edges = bad)
  }
}
