# From rows of text to trimmed cells, by data.table. Left to itself it would skip odd lines and mend
# bad quotes, and it can crash on a row that is wider than those it samples. So it gets only quotes
# that close, below a first row of full width.

# In a pattern, passes over a field in quotes. A quote within a bare field is a letter.
skip_quoted <- "(?<![^\n\t ,;|])\"(?:[^\"]++|\"\")*+\"(*SKIP)(*FAIL)|"

split_cells <- function(text, sep, request) {
  text <- if (endsWith(text, "\n")) text else paste0(text, "\n")
  # Columns may be aligned with runs of spaces, which a comment may follow, or with tabs.
  bare <- function(pattern) paste0("(?m)", if (request$quote) skip_quoted, pattern)
  if (sep == " ") {
    text <- gsub_bytes(bare("[ \t]+"), " ", gsub_bytes(bare("^[ \t]+|[ \t]+([#%] .*)?$"), "", text))
  } else if (sep != "\t" && has_bytes(text, "\t")) {
    text <- gsub_bytes(bare("[ \t]*\t *(?=\")"), "", text)
  }
  rows <- even_rows(text, sep) %||% rows_in(text, sep, request)
  width <- max(rows$fields, 2)
  check_cell_count(length(rows$line), width, rows$line[which.max(rows$fields)], request)
  make_room(nchar(text, "bytes") / 4)
  position <- setdiff(seq_len(width), if (has_idle_column(text, sep, request)) 1)
  read <- function(path) {
    data.table::fread(
      file = path, sep = sep, quote = if (request$quote) "\"" else "", header = TRUE, skip = 0,
      dec = if (sep == ".") "," else ".", colClasses = "character", na.strings = NULL, fill = TRUE,
      select = position, encoding = "UTF-8", nThread = 1, showProgress = FALSE, verbose = FALSE
    )
  }
  # A byte that is no part of UTF-8 hides backslashes, which data.table would take for escapes.
  hidden <- if (rows$has_escapes) gsub_bytes("\\\\(?=\\\\*\")", rawToChar(as.raw(254)), text)
  frame <- c(rep(c("x", sep), width - 1), "x\n")
  columns <- unname(as.list(with_file(c(frame, hidden %||% text), request, read)))
  if (rows$has_escapes) {
    unescape <- function(x) as_utf8(gsub_bytes("\\xfe", "\\\\", gsub_bytes("\"\"", "\"", x)))
    columns <- lapply(columns, unescape)
  }
  # data.table trims only plain spaces outside quotes. One look at the text rules out all others.
  spaces <- " (?<=\" )| \"|[\\x0b\\x0c\\x1a\\xef]|\\xc2[\\x85\\xa0]|[\\xe2\\xe3][\\x80\\x81]"
  is_padded <- grepl_bytes(paste0(spaces, if (sep != "\t") "|\t"), text)
  columns <- if (is_padded) trim_columns(columns, request) else columns
  # It drops empty lines at the end.
  kept <- seq_along(columns[[1]])
  list(
    columns = columns, position = position, fields = rep_len(rows$fields, length(kept)),
    line = if (length(rows$line) > 1) rows$line[kept] else kept, quoted = rows$quoted, sep = sep,
    request = request
  )
}

# Most texts are narrow, and have as many plain fields on each line. Then one row stands for all.
even_rows <- function(text, sep) {
  gaps <- length(matches_of(paste0("\\", sep), lines_of(top_of(text))[[1]]))
  quoted <- if (has_bytes(text, "\"")) sprintf("\"[^\"\n\\%s\\\\]*+\"|", sep)
  field <- paste0("(?:", quoted, "[^\"\n\\", sep, "]*+)")
  # It is faster to pass over several rows at a time.
  odd <- sprintf("(?:%1$s(?:\\%2$s%1$s){%3$d}\n){1,8}+(*SKIP)(*FAIL)|(?s).", field, sep, gaps)
  if (gaps %in% 1:30 && nchar(text, "bytes") < cell_limit && !grepl_bytes(odd, text)) {
    list(line = 1L, fields = gaps + 1L, quoted = FALSE, has_escapes = FALSE)
  }
}

# Each row's `line` and its number of `fields`, from where line breaks and separators stand outside
# quotes. A quote within a bare field is a letter.
rows_in <- function(text, sep, request) {
  # The fields in quotes that hold more than plain text, with ";" for the separator.
  plain <- "(?:\"(?<![^\n;]\")[^\"\n;\\\\]*+\"(?=[\n;])[^\" ]*+){1,30}+(*SKIP)(*FAIL)|"
  other <- "(?:\"(?<![^\n;]\")| (?<![^\n;] ) *+\")((?:[^\"]++|\"\")*+\" *?(?=[\n;]))?"
  pattern <- gsub(";", sprintf("\\\\x%s", charToRaw(sep)), paste0(plain, other))
  spans <- gregexpr(pattern, if (request$quote) text else "", perl = TRUE, useBytes = TRUE)[[1]]
  bounds <- sort(c(spans, spans + attr(spans, "match.length"))[spans > 0])
  outside <- function(at) if (length(bounds) > 0) at[findInterval(at, bounds) %% 2 == 0] else at
  bytes <- charToRaw(text)
  breaks <- grepRaw("\n", bytes, fixed = TRUE, all = TRUE)
  refuse_line(
    request, findInterval(spans[spans > 0 & attr(spans, "capture.length") < 1], breaks) + 1,
    "opens a quote that does not close at the end of its field.",
    "Close it, or take quotes as plain letters with `quote = FALSE`."
  )
  ends <- outside(breaks)
  before <- findInterval(ends, outside(grepRaw(sep, bytes, fixed = TRUE, all = TRUE)))
  line <- if (length(ends) < length(breaks)) match(c(0, ends), c(0, breaks))[seq_along(ends)]
  list(
    line = line %||% seq_along(ends), fields = diff(c(0L, before)) + 1L,
    quoted = all(bytes[utils::head(c(0, ends[-length(ends)]), 500) + 1] %in% charToRaw("\"\n")),
    has_escapes = length(bounds) > 0
  )
}

# Whether an edge list starts with row numbers. R would take longer over those strings, which all
# differ, than over the rest of a long file.
has_idle_column <- function(text, sep, request) {
  rows <- strsplit(lines_of(gsub_bytes("\"", "", top_of(text)))[1:2], sep, TRUE, useBytes = TRUE)
  all(
    nchar(text, "bytes") > 1e5, identical(rows[[1]][1], ""), rows[[2]][1] %in% 0:1,
    request$format != "matrix", !1 %in% unlist(request[c("from", "to", "weight")])
  ) && names_both_ends(rows[[1]])
}

# The names in a file of `write_schedule()` are exact, spaces and all.
trim_columns <- function(columns, request) {
  top <- list(header = vapply(columns, `[[`, "", 1), request = request)
  if (is_own_file(top)) columns else lapply(columns, trim_cells)
}

# Trims every kind of space, such as the no-break and zero-width ones of text from the web.
trim_cells <- function(cells) {
  suspect <- which(grepl_bytes("^[^!-~]|[^!-~]$", cells))
  cells[suspect] <- trimws(cells[suspect], whitespace = "[\\h\\v\u200b\ufeff\u001a]")
  cells
}
