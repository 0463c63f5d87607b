# The third step of `read_demands()`: where the table lies in the sheet. The guesses look at its
# top only, and go by what most of a column holds, so that one bad cell ends in an error about
# that cell and not in another reading of the file.

rows_sampled <- 500

# Adds to the sheet `header` (NULL if it has none), `top_line`, and `has_gaps`: whether an empty
# row or column was dropped from within the table.
find_table <- function(sheet, reader) {
  filled <- rowSums(is_filled(sheet$cells))
  bare_lines <- sheet$line[filled == 0 & sheet$fields > 1]
  lone <- which(filled == 1)
  filled[lone[grepl("^(#+|%+|//)( |$)", sheet$cells[lone, 1], useBytes = TRUE)]] <- 0
  sheet <- keep_rows(sheet, filled > 0)
  if (length(sheet$line) == 0) {
    abort_file(reader, paste0("It is empty", if (!is.null(reader$skip)) " after `skip`", "."))
  }
  if (is.null(reader$skip)) {
    sheet <- drop_title(sheet, reader)
  }
  sheet <- align_row_names(sheet)
  sheet$top_line <- sheet$line[[1]]
  if (reader$n_max < length(sheet$line) - 1) {
    sheet <- keep_rows(sheet, seq_len(reader$n_max + 1))
  }
  check_row_lengths(sheet, reader)
  used <- colSums(is_filled(top_cells(sheet))) > 0
  used[!used] <- colSums(is_filled(sheet$cells[, !used, drop = FALSE])) > 0
  sheet$has_gaps <- any(bare_lines < max(sheet$line)) || is.unsorted(!used)
  sheet <- keep_columns(sheet, used)
  if (sum(used) == 1 && reader$format != "matrix") {
    abort_line(
      reader, sheet$top_line, "has only one column.",
      "An edge list needs two. If the separator is an unusual one, give `sep`."
    )
  }
  if (reader$header %||% guess_header(sheet, reader)) {
    sheet$header <- sheet$cells[1, ]
    sheet <- drop_header_rows(sheet)
  } else if (reader$n_max < length(sheet$line)) {
    sheet <- keep_rows(sheet, seq_len(reader$n_max))
  }
  if (length(sheet$line) == 0) {
    abort_line(reader, sheet$top_line, "is a header with no rows below it.")
  }
  sheet
}

top_cells <- function(sheet) {
  utils::head(sheet$cells, rows_sampled)
}

# Whether at least half of each column's cells are numbers, blanks aside.
numeric_columns <- function(cells, blank) {
  cells <- utils::head(cells, max(20, 2e4 %/% ncol(cells)))
  colSums(looks_numeric(cells)) >= colSums(array(!cells %in% c("", blank), dim(cells))) / 2
}

is_edge_header <- function(row, reader) {
  wanted <- unlist(Filter(is.character, reader[c("from", "to", "weight")]))
  by_user <- length(wanted) > 0 && all(tolower(wanted) %in% tolower(row))
  by_user || (!any(looks_numeric(row)) && names_both_ends(row))
}

drop_title <- function(sheet, reader) {
  cells <- utils::head(sheet$cells, 50)
  filled <- is_filled(cells)
  is_header <- function(row) !isFALSE(reader$header) && is_edge_header(cells[row, ], reader)
  top <- Position(is_header, seq_len(nrow(cells)))
  if (is.na(top)) {
    top <- first_table_row(cells, sheet$fields[seq_len(nrow(cells))])
  }
  above <- seq_len(top - 1)
  wordy <- above[rowSums(filled)[above] > 1 & !startsWith(cells[above, 1], "#")]
  alike <- Find(function(row) identical(filled[row, ], filled[top, ]), wordy)
  if (!is.null(alike)) {
    abort_line(
      reader, sheet$line[[top]],
      paste0("looks like a header, but line ", sheet$line[[alike]], " above it looks like data."),
      paste0(
        "Start at the header with `skip = ", sheet$line[[top]] - 1, "`, or at the top with ",
        "`skip = 0`."
      )
    )
  }
  if (length(wordy) > 0) {
    inform_file(
      paste0("The table is taken to start on line ", sheet$line[[top]], "."),
      "If it does not, give the number of lines above it as `skip`."
    )
  }
  if (top > 1) keep_rows(sheet, -above) else sheet
}

# Where no column has a usual name, a title is a comment, a lone text or a row far too short.
first_table_row <- function(cells, fields) {
  filled <- is_filled(cells)
  count <- rowSums(filled)
  numbers <- rowSums(looks_numeric(cells))
  width <- stats::median(fields[seq_along(fields) > length(fields) / 2])
  over_numbers <- any(numbers > 0)
  lone <- count == 1 & (fields == 1 | (numbers == 0 & (filled[, 1] | width > 2)))
  is_title <- lone | grepl("^#+ ", cells[, 1]) | (fields < width - 1 & filled[, 1] & count <= 2)
  top <- match(FALSE, is_title, nomatch = 1)
  # Group names may stand above the column names of a matrix, whose corner is empty.
  below <- min(top + 1, nrow(cells))
  is_grouped <- over_numbers && numbers[[top]] == 0 && count[[top]] < count[[below]] &&
    numbers[[below]] == 0 && !filled[below, 1]
  if (is_grouped) below else top
}

# `write.table()` gives its column of quoted row names no cell in the header.
align_row_names <- function(sheet) {
  is_short <- length(sheet$line) > 1 && all(sheet$fields[-1] == sheet$fields[[1]] + 1)
  if (is_short && starts_with_row_names(sheet)) {
    sheet$cells[1, ] <- c("", utils::head(sheet$cells[1, ], -1))
    sheet$fields[[1]] <- sheet$fields[[2]]
  }
  sheet
}

# The extra field could also be a trailing separator, or the decimals of an unquoted 12,5.
starts_with_row_names <- function(sheet) {
  header <- sheet$cells[1, ]
  body <- top_cells(sheet)[-1, seq_len(sheet$fields[[2]]), drop = FALSE]
  numbers <- looks_numeric(body)
  by_quotes <- all(sheet$quoted) & (all(numbers[, 1]) | all(numbers[, -1]))
  by_shape <- all(!numbers[, 1], numbers[, -1], !looks_numeric(header), !names_both_ends(header))
  all(by_quotes | by_shape, !anyDuplicated(body[, 1]), any(nzchar(body[, ncol(body)])))
}

check_row_lengths <- function(sheet, reader) {
  width <- sheet$fields[[1]]
  long <- match(TRUE, rowSums(is_filled(sheet$cells[, -seq_len(width), drop = FALSE])) > 0)
  if (!is.na(long)) {
    abort_ragged(sheet, long, width, reader)
  }
}

abort_ragged <- function(sheet, row, width, reader) {
  abort_line(
    reader, sheet$line[[row]],
    paste0(
      "has ", count_of(sheet$fields[[row]], "field"), ", but line ", sheet$top_line, " has ",
      width, "."
    ),
    paste0(
      "Put quotes around a name or number that holds ", show_text(sheet$sep, "\""),
      ". If that is not the separator, give `sep`; to leave out lines at the top or the bottom, ",
      "give `skip` or `n_max`."
    )
  )
}
