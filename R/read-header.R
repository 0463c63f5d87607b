# Whether a table's first row holds names or data. A wrong guess would lose an edge or invent one,
# so each rule answers NA where the row could be either.

guess_header <- function(sheet, reader) {
  cells <- top_cells(sheet)
  top <- cells[1, ]
  if (is_edge_header(top, reader) || any(vapply(reader[c("from", "to")], is.character, NA))) {
    return(TRUE)
  }
  verdict <- header_by_contrast(top, cells[-1, , drop = FALSE], reader)
  if (is.na(verdict)) {
    abort_line(
      reader, sheet$line[[1]], "may be a header or a row of data.",
      "Say which with `header = TRUE` or `header = FALSE`."
    )
  }
  verdict
}

header_by_contrast <- function(top, body, reader) {
  numeric <- numeric_columns(body, reader$blank) & nrow(body) > 0
  is_word <- !looks_numeric(top) & !top %in% c("", reader$blank)
  recurs <- is_word & top %in% body
  if (!any(numeric)) {
    if (any(looks_numeric(top), recurs)) FALSE else NA
  } else if (any(looks_numeric(top), !any(is_word & numeric))) {
    header_of_numbers(top, body, numeric, reader)
  } else if (sum(!numeric) >= 2) {
    # An edge whose weight is "n/a" is no header, and its ends are likely to turn up again.
    !any(recurs[!numeric])
  } else {
    if (all(recurs[[1]], is_word)) NA else TRUE
  }
}

# Ports may be numbered, so a row of numbers may be a matrix's header.
header_of_numbers <- function(top, body, numeric, reader) {
  names <- top[-1][!is_total_label(top[-1])]
  labels <- body[!is_total_label(body[, 1]), 1]
  is_square <- all(length(names) > 1, !anyDuplicated(names), setequal(names, labels))
  if (is_square && !looks_numeric(top[[1]])) {
    TRUE
  } else if (top[[1]] %in% c("", reader$blank)) {
    # The empty cell is a corner, or the start of an empty diagonal.
    is_labeled <- !numeric[[1]] | all(counts_up(names), counts_up(labels))
    blank_diagonal <- all(diag(body[, -1, drop = FALSE]) %in% c("", reader$blank))
    if (is_labeled) TRUE else if (blank_diagonal) FALSE else NA
  } else if (any(sum(!numeric) >= 2, reader$format == "edges")) {
    FALSE
  } else {
    header_that_counts(top, names, numeric[[1]], reader)
  }
}

# A row such as "1,2,3,4" or "port,1,2,3".
header_that_counts <- function(top, names, above_numbers, reader) {
  if (looks_numeric(top[[1]])) {
    is_wide <- length(top) > if (reader$format == "matrix") 2 else 3
    return(if (is_wide && counts_up(top)) NA else FALSE)
  }
  is_counted <- length(top) > 2 & counts_up(names)
  is_corner <- is_corner_name(top[[1]])
  signs <- c(is_counted, is_corner)
  if (all(signs)) TRUE else if (any(signs, above_numbers)) NA else FALSE
}

# What people write above the names of a matrix's rows.
is_corner_name <- function(name) {
  grepl("[/\\]", name) | plain_names(name) %in% c("", "from to", column_roles$from)
}

# Drops the header, its repeats in joined files, and a row of units below it.
drop_header_rows <- function(sheet) {
  header <- sheet$header
  repeats <- which(sheet$cells[, 1] == header[[1]])
  for (column in seq_along(header)) {
    repeats <- repeats[sheet$cells[repeats, column] == header[[column]]]
  }
  # Where the names are numbers, a row that equals them is data.
  dropped <- if (any(looks_numeric(header))) 1 else repeats
  if (length(sheet$line) > 2) {
    second <- sheet$cells[2, ]
    is_unit <- grepl("^([-%]|[([].*[])]|.?s|sec|min|h|[kKMGT]?(B|b|bit|bytes?)(/s|ps)?)?$", second)
    has_names <- !numeric_columns(top_cells(sheet)[-(1:2), , drop = FALSE], "-")
    if (all(is_unit) && !any(nzchar(second) & has_names) && !nzchar(second[[1]])) {
      dropped <- c(dropped, 2)
    }
  }
  keep_rows(sheet, -dropped)
}
