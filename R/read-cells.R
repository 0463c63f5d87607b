# The second step of `read_demands()`: from text to a grid of trimmed cells.
#
# data.table splits the cells. Left to itself it would also skip odd lines and mend bad quotes,
# silently and without line numbers. So the rows are measured first, and it gets a text that
# leaves it nothing to guess.

# Rows times columns. One very long line would otherwise widen every row.
cell_limit <- 2.5e8

# A sheet is a list:
#   cells     a character matrix
#   line      the line on which each row starts
#   fields    how many fields each row has in the file, empty ones included
#   quoted    whether each row starts with a quote
#   position  where each column stands in the file
#   sep       the separator
row_fields <- c("line", "fields", "quoted")

read_cells <- function(text, reader) {
  text <- blank_out_preamble(text, reader$skip %||% 0)
  top <- rawToChar(utils::head(charToRaw(text), 2^17))
  declared <- regexec("^\n*\"?sep=([,;|\t])\"?[,;\t]*\n", top, useBytes = TRUE)
  declared <- regmatches(top, declared)[[1]]
  if (length(declared) > 0) {
    text <- sub("[^\n]+", "", text, useBytes = TRUE)
  }
  sep <- reader$sep %||% if (length(declared) > 0) declared[[2]] else guess_separator(top)
  text <- remove_padding(text, sep, reader$quote)
  if (!endsWith(text, "\n")) {
    text <- paste0(text, "\n")
  }
  # data.table would drop blank lines at the end, so they get a last row to hold them in place.
  is_padded <- !grepl("\n\\z(?<=[!-~]\n)", text, perl = TRUE, useBytes = TRUE)
  if (is_padded) {
    text <- paste0(text, "x\n")
  }
  rows <- measure_rows(text, sep, reader)
  width <- max(rows$fields, 2)
  if (as.double(width) * length(rows$line) > cell_limit) {
    abort_line(
      reader, rows$line[[which.max(rows$fields)]],
      paste0(
        "has ", show_count(width), " fields, which takes the table past the limit of ",
        show_count(cell_limit), " cells."
      ),
      kind = "too_large"
    )
  }
  cells <- split_cells(text, sep, width, length(rows$line), reader)
  if (is_padded) {
    cells[nrow(cells), ] <- ""
  }
  if (rows$has_doubled_quotes) {
    doubled <- which(has_bytes(cells, "\"\""))
    cells[doubled] <- gsub("\"\"", "\"", cells[doubled], fixed = TRUE)
  }
  if (has_odd_spaces(text, sep)) {
    cells <- trim_cells(cells)
  }
  c(list(cells = cells, position = seq_len(width), sep = sep), rows[row_fields])
}

# Empties the skipped lines, comments and Markdown fences. They stay as lines, to keep the count.
blank_out_preamble <- function(text, skip) {
  if (skip > 0) {
    bytes <- charToRaw(text)
    ends <- byte_positions(bytes, "\n")
    rest <- if (skip <= length(ends)) rawToChar(bytes[-seq_len(ends[[skip]])])
    text <- paste0(strrep("\n", min(skip, length(ends))), rest)
  }
  if (has_bytes(text, "```")) gsub_bytes("(?m)^```[a-z]*$", "", text) else text
}

# The separator that sets apart the usual column names or, failing that, the one on most lines
# below any title. A comma loses a tie, since it also turns up in numbers and names.
guess_separator <- function(text) {
  lines <- strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]]
  lines <- utils::head(lines[grepl("[^ \t]", lines, useBytes = TRUE)], 200)
  lines <- gsub_bytes("([,;|])[ \t]+", "\\1", lines)
  candidates <- c("\t", ";", "|", ",")
  for (sep in c(candidates, " ")) {
    cells <- strsplit(utils::head(lines, 30), sep, fixed = TRUE, useBytes = TRUE)
    is_header <- function(row) names_both_ends(row) && (sep != " " || length(row) <= 3)
    if (any(vapply(cells, is_header, logical(1))) && has_bytes(lines[[length(lines)]], sep)) {
      return(sep)
    }
  }
  lower <- gsub_bytes("\"[^\"]*\"", "", lines[seq_along(lines) > length(lines) / 3])
  counts <- vapply(candidates, function(sep) sum(has_bytes(lower, sep)), numeric(1))
  if (max(counts) > 0) candidates[[which.max(counts)]] else " "
}

# Columns may be aligned with runs of spaces, or with tabs after another separator.
remove_padding <- function(text, sep, quote) {
  outside_quotes <- if (quote) "\"[^\"\n]*\"(*SKIP)(*FAIL)|"
  if (sep == " ") {
    text <- gsub_bytes("(?m)^[ \t]+|[ \t]+$", "", text)
    gsub_bytes(paste0(outside_quotes, "[ \t]+"), " ", text)
  } else if (sep != "\t" && has_bytes(text, "\t")) {
    gsub_bytes(paste0(outside_quotes, "[ \t]*\t *(?=\")"), "", text)
  } else {
    text
  }
}

measure_rows <- function(text, sep, reader) {
  rows <- run_core(core_measure_rows(text, sep, reader$quote), NULL, reader$call)
  if (rows$open_quote > 0) {
    abort_line(
      reader, rows$open_quote, "opens a quote that does not close at the end of its field.",
      "Close it, or take quotes as plain letters with `quote = FALSE`."
    )
  }
  rows
}

# A full row above the text sets the width.
split_cells <- function(text, sep, width, height, reader) {
  path <- tempfile("demands")
  on.exit(unlink(path))
  frame <- paste0(paste(rep("x", width), collapse = sep), "\n")
  connection <- file(path, "wb")
  writeLines(c(frame, text), connection, sep = "", useBytes = TRUE)
  close(connection)
  columns <- tryCatch(
    data.table::fread(
      file = path, sep = sep, quote = if (reader$quote) "\"" else "", header = TRUE, skip = 0,
      dec = if (sep == ".") "," else ".", colClasses = "character", na.strings = NULL, fill = TRUE,
      blank.lines.skip = FALSE, encoding = "UTF-8", data.table = FALSE, nThread = 1,
      showProgress = FALSE, verbose = FALSE
    ),
    error = function(condition) NULL
  )
  if (!identical(dim(columns), as.integer(c(height, width)))) {
    abort_file(reader, "Its rows do not split into cells.", "Check its quotes, or give `sep`.")
  }
  cells <- unlist(columns, use.names = FALSE)
  dim(cells) <- dim(columns)
  cells
}

# data.table trims only plain spaces outside quotes. One look at the text rules out all others.
has_odd_spaces <- function(text, sep) {
  # No branch starts at a quote, of which there may be millions.
  spaces <- c(
    " (?<=\" )", " \"", if (sep != "\t") "\t", "[\\x0b\\x0c\\x1a]", "\\xc2[\\x85\\xa0]",
    "[\\xe2\\xe3][\\x80\\x81]", "\\xef\\xbb\\xbf"
  )
  grepl(paste(spaces, collapse = "|"), text, perl = TRUE, useBytes = TRUE)
}

# Trims every kind of space, such as the no-break and zero-width ones of text from the web.
trim_cells <- function(cells) {
  suspect <- which(grepl("^[^!-~]|[^!-~]$", cells, perl = TRUE, useBytes = TRUE))
  cells[suspect] <- trimws(cells[suspect], whitespace = "[\\h\\v\u200b\ufeff\u001a]")
  cells
}

keep_rows <- function(sheet, rows) {
  if (is.logical(rows) && all(rows)) {
    return(sheet)
  }
  sheet$cells <- sheet$cells[rows, , drop = FALSE]
  for (field in row_fields) {
    sheet[[field]] <- sheet[[field]][rows]
  }
  sheet
}

keep_columns <- function(sheet, columns) {
  if (is.logical(columns) && all(columns)) {
    return(sheet)
  }
  sheet$cells <- sheet$cells[, columns, drop = FALSE]
  sheet$position <- sheet$position[columns]
  sheet["header"] <- list(sheet[["header"]][columns])
  sheet
}

is_filled <- function(cells) {
  `dim<-`(nzchar(cells), dim(cells))
}
