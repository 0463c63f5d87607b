# Whether a table is an edge list or a matrix. Two columns of names make an edge list, and one
# column of names beside many of numbers makes a matrix. Up to three columns of whole numbers can
# be either, and then the user must say.

guess_format <- function(sheet, reader) {
  cells <- top_cells(sheet)
  header <- sheet[["header"]]
  numeric <- numeric_columns(cells, reader$blank)
  labels <- match(FALSE, numeric, nomatch = 1)
  if (!is.null(header) && names_match_labels(header[-labels][numeric[-labels]], cells[, labels])) {
    return("matrix")
  }
  if (names_both_ends(header) || length(columns_for("weight", header)) > 0) {
    return("edges")
  }
  is_data <- seq_along(numeric) > has_row_numbers(sheet)
  format <- format_by_shape(cells[, is_data, drop = FALSE], numeric[is_data], header[is_data])
  if (is.na(format)) {
    abort_line(
      reader, sheet$top_line, "starts a table that may be an edge list or a matrix.",
      "Say which with `format = \"edges\"` or `format = \"matrix\"`."
    )
  }
  format
}

# NA if the shape does not tell.
format_by_shape <- function(cells, numeric, header) {
  has_corner <- all(identical(header[1], ""), !numeric[[1]], !anyDuplicated(cells[, 1]))
  if (has_corner) {
    "matrix"
  } else if (sum(!numeric) >= 2) {
    # Two columns of labels may also stand before a matrix.
    if (sum(numeric) > 3) NA else "edges"
  } else if (cannot_be_ends(cells)) {
    # Names beside one column of numbers are more likely an edge list that has lost an end.
    if (sum(numeric) > 1) "matrix" else NA
  } else if (cannot_be_demands(cells, numeric)) {
    if (ncol(cells) <= 3) "edges" else NA
  } else {
    # A tall table may be an edge list with further columns, such as a time stamp.
    if (ncol(cells) > 3 && nrow(cells) <= 3 * ncol(cells)) "matrix" else NA
  }
}

cannot_be_ends <- function(cells) {
  ncol(cells) < 2 || any(grepl("^(|-|[0-9]*[.,][0-9]+)$", cells[, 1:2]))
}

# Most vertices may be numbered. Yet a name in both columns or a "007" is no demand, and the rows
# of a matrix differ in name.
cannot_be_demands <- function(cells, numeric) {
  second <- cells[, 2]
  any(
    !looks_numeric(second) & second %in% cells[, 1], grepl("^0[0-9]+$", second),
    !all(numeric[1:2]) && anyDuplicated(cells[, !numeric]) > 0
  )
}

# Whether the first column only numbers the rows.
has_row_numbers <- function(sheet) {
  first <- top_cells(sheet)[, 1]
  first <- first[nzchar(first) & !is_total_label(first)]
  name <- sheet[["header"]][1]
  if (ncol(sheet$cells) < 3 || !all(grepl("^[0-9]+$", first))) {
    return(FALSE)
  }
  is_unnamed <- !is.null(name) &&
    (grepl("^(|#|x|no\\.?|nr\\.?|id|row|index|edge|unnamed: 0)$", name, ignore.case = TRUE))
  is_unnamed || (ncol(sheet$cells) > 3 && length(first) > 1 && counts_up(first))
}
