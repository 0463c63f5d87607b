# From a file's cells to its table: what surrounds it goes, and its header is taken out.

find_table <- function(cells) {
  request <- cells$request
  # Each pass over a long column of text is slow, so most rows are seen only once.
  unfilled <- function(rows, column) rows[!nzchar(column[rows])]
  bare <- Reduce(unfilled, cells$columns[-1], which(!nzchar(cells$columns[[1]])))
  table <- drop_rows(cells, c(bare, comment_rows(cells, bare)))
  cause <- c("It is empty", if (!is.null(request$skip)) " after `skip`", ".")
  refuse(request, cause, when = length(table$line) == 0)
  table <- align_row_names(if (is.null(request$skip)) drop_title(table) else table)
  table$top_line <- table$line[[1]]
  at_most <- function(n) if (n < length(table$line)) keep_rows(table, seq_len(n)) else table
  table <- at_most(request$n_max + 1)
  used <- vapply(table$columns, function(x) nzchar(x[[1]]) || any(nzchar(x)), NA)
  beyond <- lapply(table$columns[used & table$position > table$fields[[1]]], nzchar)
  refuse_ragged(table, which(Reduce(`|`, beyond, FALSE)), table$fields[[1]])
  spacers <- cells$line[bare[cells$fields[bare] > 1]]
  table$has_gaps <- any(spacers < max(table$line)) || is.unsorted(!used)
  table <- keep_columns(table, used)
  table <- if (request$header %||% has_header(table)) by_edge(take_header(table)) else table
  refuse_table(table, "is a header with no rows below it.", when = length(table$line) == 0)
  at_most(request$n_max)
}

# The rows that start with a comment sign and are not shaped like the others. Between spaces, a few
# words have the width of a row, but not its numbers.
comment_rows <- function(cells, bare) {
  first <- cells$columns[[1]]
  signs <- if (!isFALSE(cells$has_signs)) c("#", "%", "//")
  signed <- sort(c(integer(), unlist(lapply(signs, function(sign) which(startsWith(first, sign))))))
  plain <- setdiff(seq_len(min(length(first), length(c(signed, bare)) + 50)), c(signed, bare))
  is_spaced <- cells$sep == " "
  top <- function(rows) top_cells(keep_rows(cells, rows), Inf)
  shape <- function(rows) paste(cells$fields[rows], is_spaced * rowSums(looks_numeric(top(rows))))
  is_odd <- !shape(signed) %in% shape(plain) & (signed < plain[1] | is_spaced)
  signed[length(plain) > 0 & (is_odd | rowSums(top(signed) != "") == 1)]
}

is_edge_header <- function(row, request) {
  wanted <- unlist(Filter(is.character, request[c("from", "to", "weight")]))
  by_user <- length(wanted) > 0 && all(is_among(wanted, row))
  by_user || (names_both_ends(row) && !any(looks_numeric(row)))
}

# Keeps the row just above the table as `groups`, if it could be the upper half of a header.
drop_title <- function(table) {
  cells <- top_cells(table, 50)
  filled <- cells != ""
  is_header <- function(row) !isFALSE(table$request$header) && is_edge_header(row, table$request)
  top <- Position(is_header, asplit(cells, 1), nomatch = first_table_row(cells, table$fields))
  above <- seq_len(top - 1)
  line <- table$line[[top]]
  is_data <- function(row) identical(filled[row, ], filled[top, ]) && !is_grouping(cells[row, ])
  wordy <- above[rowSums(filled)[above] > 1]
  alike <- table$line[Filter(is_data, wordy)]
  cause <- c("looks like a header, but line ", alike[1], " like data.")
  ask(table, cause, skip = c(line - 1, 0), line = line, when = length(alike) > 0)
  hint <- "To start elsewhere, give the number of lines above it as `skip`."
  note(c("The table starts on line ", line, "."), hint, when = length(wordy) > 0)
  if (top > 1 && table$line[[top - 1]] == line - 1 && any(filled[top - 1, -1])) {
    table$groups <- cells[top - 1, ]
  }
  drop_rows(table, above)
}

# Words that repeat, as the names of groups of columns do.
is_grouping <- function(row) {
  words <- row[nzchar(row)]
  length(row) > 2 && anyDuplicated(words) > 0 && all(cell_kinds(words) == "text")
}

# Where no column has a usual name, a title is a lone text or a row far too short.
first_table_row <- function(cells, fields) {
  fields <- fields[seq_len(nrow(cells))]
  cells <- cells[, colSums(cells != "") > 0, drop = FALSE]
  count <- rowSums(cells != "")
  values <- rowSums(cells != "" & cell_kinds(cells) != "text")
  width <- stats::median(fields[seq_along(fields) > length(fields) / 2])
  has_first <- nzchar(cells[, 1])
  is_lone <- count == 1 & (fields == 1 | (values == 0 & (has_first | width > 2)))
  top <- match(FALSE, is_lone | (fields < width - 1 & has_first & count <= 2), nomatch = 1)
  # The filters and captions of a pivot table, or group names, stand above a fuller row of names.
  full <- match(TRUE, seq_along(count) > top & count >= max(count) - !has_first, nomatch = top)
  upper <- seq(top, length.out = full - top)
  is_names <- values[[full]] == 0 || grepl_bytes("(?i)^(row labels)?$", cells[full, 1]) ||
    any(is_total_label(cells[full, -1]))
  is_upper <- values[upper] == 0 & (count[upper] < count[[full]] | is_grouping(cells[top, ]))
  if (is_names && all(is_upper) && any(values[-seq_len(full)] > 0)) full else top
}

# `write.table()` gives its column of row names no cell in the header. An extra field could also be
# a trailing separator, or the decimals of an unquoted 12,5.
align_row_names <- function(table) {
  if (!isTRUE(diff(table$fields[1:2]) == 1) || any(table$fields[-1] != table$fields[[2]])) {
    return(table)
  }
  header <- top_cells(table, 1)
  body <- top_cells(table)[-1, table$position <= table$fields[[2]], drop = FALSE]
  numbers <- looks_numeric(body)
  by_quotes <- table$quoted && (all(numbers[, 1]) || all(numbers[, -1]))
  by_shape <- all(!numbers[, 1], numbers[, -1], !looks_numeric(header), !names_both_ends(header))
  if (all(by_quotes | by_shape, !anyDuplicated(body[, 1]), any(nzchar(body[, ncol(body)])))) {
    table$columns <- Map(replace, table$columns, 1, c("", header)[seq_along(table$columns)])
    table$fields[[1]] <- table$fields[[2]]
  }
  table
}

refuse_ragged <- function(table, rows, width) {
  fields <- if (length(rows) > 0) count_of(table$fields[[rows[[1]]]], "field")
  refuse_row(table, rows, c("has ", fields, ", but line ", table$top_line, " has ", width, "."), c(
    "Put quotes around a name or number that holds ", show_text(table$sep, "\""), ". If that is ",
    "not the separator, give `sep`; to leave out the top or the bottom, give `skip` or `n_max`."
  ))
}
