# What the reader must know of the files that `write_schedule()` writes, to give back what was
# written.

schedule_columns <- c("edge", "from", "to", "weight", "color", "start", "end")
piece_columns <- c("edge", "from", "to", "amount", "switch", "round", "start", "end")
vertex_columns_first <- c("vertex", "partner", "side", "home")

is_schedule <- function(table) {
  has_first_columns(table, schedule_columns)
}

# Its names are exact, and none of its rows is a total.
is_own_file <- function(table) {
  is_schedule(table) || has_first_columns(table, piece_columns)
}

has_first_columns <- function(table, columns) {
  header <- table[["header"]]
  leading <- cumsum(!header %in% vertex_columns_first) == 0
  table$request$is_file && identical(header[!leading][seq_along(columns)], columns)
}

# A timetable by vertex has each edge twice, and byes. Any other table comes back as it is.
by_edge <- function(table) {
  if (!is_schedule(table) || table$header[[1]] != "vertex") {
    return(table)
  }
  table <- keep_columns(table, -seq_len(match("edge", table$header) - 1))
  edge <- read_numbers(table$columns[[1]])
  rows <- which(nzchar(table$columns[[2]]) & (is.na(edge) | !duplicated(edge)))
  keep_rows(table, rows[order(edge[rows])])
}

# A workbook has no quotes, and its text needs no escape.
is_escaped <- function(table) {
  is_own_file(table) && !is.null(table$quoted)
}

# A name that already looks escaped is escaped once more, so that the way back is exact.
escape_formulas <- function(names) {
  sub("^('*( *[-=+@]|[\t\r]))", "'\\1", names, perl = TRUE)
}

unescape_formulas <- function(names) {
  sub("^'('*( *[-=+@]|[\t\r]))", "\\1", names, perl = TRUE)
}
