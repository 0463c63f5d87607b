# A table is what files and data frames have in common. It is a list:
#   columns   a vector for each column: text from a file, anything from a data frame
#   header    their names, or NULL
#   position  where each column stands in the input
#   line      the line on which each row starts, or its number in a data frame
#   top_line  the line on which a file's table starts
#   sep       the separator, which hints at the decimal mark
#   request   what the user asked for; see `new_request()`
# A file's table also has:
#   fields    how many fields each row has in the file, empty ones included
#   quoted    whether the rows of a text start with quotes
#   units     those in the row below the header, if there is one
#   has_gaps  whether an empty row or column was dropped from within it
# Cells have the same form, before the header and whatever surrounds the table are taken out.

# Rows times columns. One very long line would otherwise widen every row.
cell_limit <- 2.5e8

check_cell_count <- function(height, width, line, request) {
  cause <- c("has ", show_count(width), " fields, which takes the table past the limit of ")
  cause <- c(cause, show_count(cell_limit), " cells.")
  refuse_line(request, line[as.double(width) * height > cell_limit], cause, kind = "too_large")
}

# R grows its heap in small steps, and visits every string at each. One large vector, which is never
# touched, makes it a single step.
make_room <- function(cells) {
  readBin(raw(), "raw", min(50 * cells, 1.08e8))
}

# Row names beside numbers become a first column without a name, as `write.csv()` would make them.
frame_table <- function(frame, request) {
  make_room(prod(dim(frame)))
  columns <- lapply(unname(as.list(frame)), one_value_per_row)
  labels <- attr(frame, "row.names")
  is_numbers <- function(x) is.numeric(x) || is.logical(x)
  is_numeric <- all(vapply(columns, is_numbers, NA))
  side <- if (is.character(labels) && is_numeric && !all(looks_numeric(labels))) list(labels)
  list(
    columns = c(side, columns), position = c(integer(length(side)), seq_along(columns)),
    header = if (any(nzchar(names(frame)))) c(character(length(side)), rlang::names2(frame)),
    line = seq_len(nrow(frame)), sep = ",", request = request
  )
}

# A matrix or a data frame in a column becomes a list of its rows, which igraph can hold.
one_value_per_row <- function(column) {
  if (inherits(column, "POSIXlt")) {
    as.POSIXct(column)
  } else if (is.data.frame(column)) {
    lapply(seq_len(nrow(column)), function(row) as.list(column[row, , drop = FALSE]))
  } else if (is.null(dim(column))) {
    column
  } else if (length(column) == nrow(column)) {
    `dim<-`(column, NULL)
  } else {
    unname(split(as.vector(column), slice.index(column, 1)))
  }
}

# The top of a table as a matrix of text. The reading looks no further.
top_cells <- function(table, rows = 500) {
  rows <- seq_len(min(rows, length(table$line)))
  text <- lapply(table$columns, function(column) cell_text(column[rows]))
  `dim<-`(as.character(unlist(text)), c(length(rows), length(text)))
}

# A column as a file would hold it.
cell_text <- function(column) {
  if (is.list(column)) {
    return(character(length(column)))
  }
  unit <- unit_of(column)
  text <- as_names(if (is.null(unit)) column else as.double(column))
  shown <- if (is_time_unit(unit)) paste(text, unit, recycle0 = TRUE) else text
  if (anyNA(text)) replace(shown, is.na(text), "") else shown
}

# Numbers as names: 100000 must not become "1e+05".
as_names <- function(x) {
  text <- as.character(x)
  if (is.double(x) && !is.object(x)) {
    whole <- which(x == round(x))
    text[whole] <- sprintf("%.0f", x[whole])
    text[is.na(x)] <- NA
  }
  text
}

keep_rows <- function(table, rows) {
  rows <- seq_along(table$line)[rows]
  table$columns <- lapply(table$columns, `[`, rows)
  by_row <- names(table) %in% c("line", "fields", "section")
  replace(table, by_row, lapply(table[by_row], `[`, rows))
}

drop_rows <- function(table, rows) {
  if (length(rows) > 0) keep_rows(table, -rows) else table
}

keep_columns <- function(table, columns) {
  by_column <- names(table) %in% c("columns", "position", "header", "units")
  replace(table, by_column, lapply(table[by_column], `[`, columns))
}

row_places <- function(table, rows = TRUE) {
  tolower(show_line(table$request, table$line[rows]))[seq_along(table$line[rows])]
}

# 'column 3 ("weight")' in a file, and "`weight`" in a data frame.
show_column <- function(table, columns) {
  names <- table[["header"]][columns] %||% character(length(columns))
  shown <- paste0("column ", table$position[columns])
  in_file <- paste0(shown, " (", show_text(names, "\""), ")")
  ifelse(nzchar(names), if (table$request$is_file) in_file else show_text(names, "`"), shown)
}
