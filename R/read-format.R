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

format_by_shape <- function(cells, numeric, header) {
  if (sum(!numeric) >= 2) {
    # Two columns of labels may also stand before a matrix.
    return(if (sum(numeric) > 3) NA else "edges")
  }
  first_two <- cells[, seq_len(min(2, ncol(cells))), drop = FALSE]
  cannot_be_ends <- ncol(cells) < 2 ||
    any(first_two %in% c("", "-")) || any(grepl("^[0-9]*[.,][0-9]+$", first_two))
  has_corner <- identical(header[1], "") && !numeric[[1]] && !anyDuplicated(cells[, 1])
  if (cannot_be_ends || has_corner) {
    return("matrix")
  }
  # Most vertices may be numbered, yet one name in both columns, or a "007", is no demand.
  second <- cells[, 2]
  if (any(!looks_numeric(second) & second %in% cells[, 1]) || any(grepl("^0[0-9]+$", second))) {
    return(if (ncol(cells) <= 3) "edges" else NA)
  }
  # The rows of a matrix differ in name, and those of an edge list seldom do.
  if (any(!numeric[1:2]) && anyDuplicated(cells[, !numeric]) > 0) {
    return(if (ncol(cells) <= 3) "edges" else NA)
  }
  if (ncol(cells) > 3) "matrix" else NA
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
