# A demand matrix as a bipartite graph: a vertex for each row, then one for each column, and an
# edge for each cell that is not 0, column by column. A sparse matrix is never made dense.

is_demand_matrix <- function(x) {
  is.matrix(x) || (isS4(x) && inherits(x, "Matrix"))
}

input_from_matrix <- function(demand, request, unit = unit_of(demand)) {
  call <- request$call
  size <- dim(demand)
  check_size(0, sum(as.double(size)), call)
  cells <- if (isS4(demand)) sparse_cells(demand, call) else dense_cells(demand, request)
  names <- lapply(1:2, function(side) dimnames(demand)[[side]] %||% seq_len(size[[side]]))
  shared <- shared_vertices(dimnames(demand), size)
  cells <- without_empty_half(cells, shared, request)
  check_demands(cells, names, call)
  if (isFALSE(request$directed)) {
    return(input_from_pairs(cells, shared, request, unit))
  }
  if (is.null(request$directed)) {
    note_symmetry(cells, shared, request)
  }
  list(
    from = cells$row,
    to = cells$column + size[[1]],
    vertex_count = sum(size),
    vertex_names = unlist(names, use.names = FALSE),
    vertex_type = rep(c(FALSE, TRUE), size),
    directed = TRUE,
    matrix = list(dimnames = dimnames(demand), sparse = inherits(demand, "sparseMatrix")),
    edge_attributes = list(),
    weights = list(weight = cells$demand, unit = unit, name = matrix_cells)
  )
}

# Stands where other weights have the name of their column.
matrix_cells <- "(matrix)"

dense_cells <- function(demand, request) {
  is_numbers <- is.numeric(demand) || is.logical(demand) || inherits(demand, "difftime")
  if (!is_numbers || inherits(demand, "integer64")) {
    kind <- if (is.object(demand) && !is.table(demand)) class(demand)[[1]] else typeof(demand)
    refuse(
      request, paste0("A demand matrix must be numeric or logical, not ", show_text(kind), "."),
      "If each row is an edge, use `as_demands(x, format = \"edges\")`."
    )
  }
  values <- unclass(demand)
  at <- which(values != 0 | is.na(values))
  check_size(length(at), 0, request$call)
  list(
    row = as.integer((at - 1) %% nrow(values)) + 1L,
    column = as.integer((at - 1) %/% nrow(values)) + 1L,
    demand = as.double(values[as.vector(at)])
  )
}

# The general compressed form spells out what the other classes imply: the mirror half of a
# symmetric matrix, a unit diagonal, the ones of a pattern, the sum of repeated triplets.
sparse_cells <- function(demand, call) {
  check_suggested("Matrix", "A sparse matrix", call)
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

# A table that is read as a matrix.
input_from_wide <- function(table, reading) {
  request <- table$request
  tidy <- function(names) if (request$is_file && !is.null(names)) compose_accents(names) else names
  labels <- if (!is.null(reading$labels)) tidy(cell_text(table$columns[[reading$labels]]))
  table <- keep_columns(table, reading$demands)
  read <- wide_demands(table, labels)
  demand <- matrix(read$weight, length(table$line), length(table$columns), byrow = TRUE)
  dimnames(demand) <- list(labels, tidy(table[["header"]]))
  place <- function(side, i) {
    line <- if (side == 1) table$line[[i]] else table$top_line
    text <- if (side == 1) tolower(show_line(request, line)) else show_column(table, i)
    list(line = line, text = text)
  }
  kept <- ports_of(demand, request, place)
  demand <- demand[kept[[1]], kept[[2]], drop = FALSE]
  if (request$is_file) {
    check_port_names(demand, keep_columns(keep_rows(table, kept[[1]]), kept[[2]]))
  }
  input_from_matrix(demand, request, read$unit)
}

# The cells' `weight`, row by row, and their `unit`.
wide_demands <- function(table, labels) {
  is_plain <- function(x) (is.numeric(x) || is.logical(x)) && !is_time_unit(unit_of(x))
  if (all(vapply(table$columns, is_plain, NA))) {
    return(list(weight = do.call(rbind, lapply(table$columns, as.double))))
  }
  by_row <- t(top_cells(table, Inf))
  is_blank <- by_row %in% table$request$blank | is_struck_out(by_row, table$header, labels)
  filled <- which(!is_blank)
  is_numbered <- is.null(labels) || is.null(table$header)
  if (is_numbered && isTRUE(table$has_gaps) && !all(nzchar(by_row))) {
    refuse_table(
      table, "starts a matrix with an empty row or column, which may be an idle port or a spacer.",
      "Write 0 in it, remove it, or name the rows and columns."
    )
  }
  hint <- paste(
    "Correct it or, if it means no demand, list it in `blank`.",
    "If the table is laid out otherwise, give `format`, `header`, `row_names` or `skip`."
  )
  units <- unique(unit_named(gsub("[][()]", "", table[["units"]])))
  if (sum(!is.na(units)) > 1) {
    refuse_table(table, "starts a matrix whose columns differ in unit.", "Give them all in one.")
  }
  locate <- function(i) rev(arrayInd(filled[[i]], dim(by_row)))
  unit <- if (length(units) == 1 && !is.na(units)) units
  read <- parse_cells(by_row[filled], table, locate, hint, unit = unit)
  list(weight = replace(numeric(length(by_row)), filled, read$weight), unit = read$unit)
}

# Where rows and columns are the same vertices, one mark such as "x" or "NA" may fill the whole
# diagonal, or a whole triangle.
is_struck_out <- function(by_row, header, labels) {
  if (length(labels) < 3 || !identical(header, labels)) {
    return(FALSE)
  }
  is_mark <- function(part) length(unique(by_row[part])) == 1 && !grepl("[0-9]", by_row[part][[1]])
  diagonal <- row(by_row) == col(by_row)
  Reduce(`|`, Filter(is_mark, list(diagonal, upper.tri(by_row), lower.tri(by_row))), FALSE)
}

check_port_names <- function(demand, table) {
  for (side in 1:2) {
    names <- dimnames(demand)[[side]]
    bad <- match(TRUE, !nzchar(names) | duplicated(names))
    if (!is.na(bad)) {
      what <- if (side == 1) "its row" else paste("column", table$position[[bad]])
      fault <- if (nzchar(names[[bad]])) {
        paste0("gives ", what, " the name ", show_text(names[[bad]], "\""), ", which is taken.")
      } else {
        paste0("gives ", what, " no name.")
      }
      refuse_line(
        table$request, if (side == 1) table$line[[bad]] else table$top_line, fault,
        "Give each port its own name. If this is an edge list, give `format = \"edges\"`."
      )
    }
  }
}
