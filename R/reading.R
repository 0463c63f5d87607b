# A reading says which part of a table is what. It is a list with the table's `form` and
#   for "edges":   the columns `from`, `to`, `weight` (or NULL) and `extra`, and the weights' `unit`
#   for "matrix":  the column of `labels` (or NULL) and the columns of `demands`
#
# What the names settle is read in silence. A likely reading gets a `note()`. Where two are
# plausible the table is refused, or read with a `doubt()` if the manual promises one of them.

make_reading <- function(table) {
  about <- describe_columns(table)
  pairs <- named_pairs(about)
  form <- table$request$format
  if (form == "auto") {
    form <- if (any(about$is_extra)) "edges" else guess_form(table, about, pairs)
  }
  c(list(form = form), switch(form,
    edges = edge_reading(table, about, pairs),
    matrix = matrix_reading(table, about)
  ))
}

# The fields of `describe_names()`, with each column's `name`, its `kind`, whether it only numbers
# the rows (`is_counter`), whether the request sets it aside (`is_extra`), and the top `cells`.
describe_columns <- function(table) {
  cells <- top_cells(table, max(20, min(500, 5e4 %/% length(table$columns))))
  name <- table[["header"]] %||% character(ncol(cells))
  about <- describe_names(name)
  below <- describe_names(paste0("(", gsub("[][()]", "", table[["units"]]), ")"))$unit
  about$unit <- ifelse(is.na(about$unit), below, about$unit)
  about$kind <- table_kinds(table, cells)
  may_be_stamps <- which(about$kind %in% c("whole", "fraction") & is.na(about$unit) &
    about$role %in% c("time", "unknown") & ncol(cells) <= 100)
  is_stamp <- vapply(may_be_stamps, function(column) is_epoch(cells[, column]), NA)
  about$role[may_be_stamps[is_stamp]] <- "stamp"
  # Below comments and no header, the first column holds vertices.
  is_counter <- seq_along(name) == 1 & (!is.null(table$header) || length(table$comments) == 0) &
    has_row_numbers(cells, table[["header"]][1], about$role[1])
  is_plainly_named <- about$role %in% c("weight", "demand") | (about$side > 0 & about$end_rank <= 4)
  is_extra <- is_among(name, table$request[["extra"]]) & !is_plainly_named
  c(about, list(name = name, is_counter = is_counter, is_extra = is_extra, cells = cells))
}

has_row_numbers <- function(cells, name, role) {
  if (ncol(cells) < 3) {
    return(FALSE)
  }
  first <- cells[nzchar(cells[, 1]) & !is_total_label(cells[, 1]), 1]
  is_named_so <- any(
    is_unnamed(name), role == "counter", grepl_bytes("^(x|[Nn]umber)$", name) & counts_up(first)
  )
  all(grepl("^[0-9]+$", first, useBytes = TRUE)) &&
    (is_named_so || (ncol(cells) > 3 && length(first) > 1 && counts_up(first)))
}
