# From text to trimmed cells.
#
# data.table splits the cells. Left to itself it would also skip odd lines and mend bad quotes,
# silently and without line numbers. So the rows are measured first, and it gets a text that
# leaves it nothing to guess.

text_cells <- function(text, request) {
  text <- blank_out_preamble(text, request$skip %||% 0)
  comments <- matches_of(comment_pattern, top_of(text))
  declared <- matches_of("\\A\n*\"?sep=\\K[,;|\t](?=\"?[,;\t]*\n)", top_of(text))
  if (length(declared) > 0) {
    text <- sub("[^\n]+", "", text, useBytes = TRUE)
  }
  text <- unwrap_dictionaries(blank_out_comments(text, request), request)
  sep <- request$sep %||% if (length(declared) > 0) declared else guess_separator(top_of(text))
  cells <- split_cells(remove_padding(text, sep, request$quote), sep, request)
  c(cells, list(sep = sep, comments = comments, request = request))
}

# `substr()` saves a copy of the whole text, but knows UTF-8 in no other multibyte locale.
top_of <- function(text) {
  if (l10n_info()[["UTF-8"]] || !l10n_info()[["MBCS"]]) {
    text <- substr(text, 1, 2^17)
  }
  rawToChar(utils::head(charToRaw(text), 2^17))
}

# Empties the skipped lines, and Markdown's fences and rules. They stay as lines, to keep the count.
blank_out_preamble <- function(text, skip) {
  if (skip > 0) {
    bytes <- charToRaw(text)
    ends <- byte_positions(bytes, "\n")
    rest <- if (skip <= length(ends)) rawToChar(bytes[-seq_len(ends[[skip]])])
    text <- paste0(strrep("\n", min(skip, length(ends))), rest)
  }
  markdown <- "(?m)^(?:```[a-z]*|\\|?[ :]*---+[ :]*[|+][-|+: ]*)$"
  if (grepl_bytes(markdown, top_of(text))) gsub_bytes(markdown, "", text) else text
}

# NetworkX writes an edge as "a b {'weight': 3}".
unwrap_dictionaries <- function(text, request) {
  if (!grepl_bytes("\\A\n*\\S+ \\S+ \\{(?:'.*)?\\}\n", top_of(text))) {
    return(text)
  }
  text <- gsub_bytes("(?m) \\{(?:.*'weight':( )(?:np\\.\\w+\\()?([^,)}]*).*)?\\}$", "\\1\\2", text)
  other <- regexpr(" {'", text, fixed = TRUE, useBytes = TRUE)
  if (other > 0) {
    refuse_line(
      request, line_at(charToRaw(text), other), "has NetworkX attributes, but no \"weight\".",
      "Write the file with `data=[\"name\"]` for the one to use, or with `data=False`."
    )
  }
  text
}

# The separator that sets apart the usual column names or, failing that, the one on most lines
# below any title. A comma loses a tie, since it also turns up in numbers and names.
guess_separator <- function(text) {
  lines <- strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]]
  lines <- utils::head(lines[grepl("[^ \t]", lines, useBytes = TRUE)], 200)
  is_plain <- !grepl_bytes(comment_pattern, lines)
  lines <- gsub_bytes("([,;|])[ \t]+", "\\1", lines)
  candidates <- c("\t", ";", "|", ",")
  # Neither quoted text nor packed gates, as in "1_0:68;1_2:84", show the separator.
  plain <- lines[is_plain | !any(is_plain)]
  lower <- gsub_bytes(paste0("\"[^\"]*\"|", further_gates), "", plain)
  lower <- lower[seq_along(lower) > length(lower) / 3]
  counts <- vapply(candidates, function(sep) sum(has_bytes(lower, sep)), numeric(1))
  is_spaced <- which.max(counts) == 1 && counts[[1]] < length(lower) &&
    length(unique(lengths(strsplit(lower, "[ \t]+", useBytes = TRUE)))) == 1
  is_games <- max(counts) <= length(lower) / 3 && is_game_list(plain)
  by_count <- if (max(counts) > 0 && !is_spaced) candidates[[which.max(counts)]] else " "
  by_header <- Find(function(sep) splits_header(lines, sep), c(candidates, " "))
  by_header %||% if (is_games) "\t" else by_count
}

splits_header <- function(lines, sep) {
  cells <- strsplit(utils::head(lines, 30), sep, fixed = TRUE, useBytes = TRUE)
  is_header <- function(row) names_both_ends(row) && (sep != " " || length(row) <= 3)
  any(vapply(cells, is_header, NA)) && has_bytes(lines[[length(lines)]], sep)
}

# Columns may be aligned with runs of spaces, which a comment may follow, or with tabs after another
# separator.
remove_padding <- function(text, sep, quote) {
  outside_quotes <- if (quote) "\"[^\"\n]*\"(*SKIP)(*FAIL)|"
  if (sep == " ") {
    text <- gsub_bytes(paste0("(?m)", outside_quotes, "^[ \t]+|[ \t]+(?:[#%] .*)?$"), "", text)
    gsub_bytes(paste0(outside_quotes, "[ \t]+"), " ", text)
  } else if (sep != "\t" && has_bytes(text, "\t")) {
    gsub_bytes(paste0(outside_quotes, "[ \t]*\t *(?=\")"), "", text)
  } else {
    text
  }
}

split_cells <- function(text, sep, request) {
  # data.table would drop blank lines at the end, so they get a last row to hold them in place.
  is_padded <- !grepl_bytes("(?s)\\A.*+(?<=[!-~]\n)", text)
  text <- if (is_padded) paste0(text, "\nx\n") else text
  rows <- run_core(.Call(core_measure_rows, text, sep, request$quote), NULL, request$call)
  if (rows$open_quote > 0) {
    refuse_line(
      request, rows$open_quote, "opens a quote that does not close at the end of its field.",
      "Close it, or take quotes as plain letters with `quote = FALSE`."
    )
  }
  width <- max(rows$fields, 2)
  height <- length(rows$line)
  check_cell_count(height, width, rows$line[[which.max(rows$fields)]], request)
  make_room(width * height)
  position <- setdiff(seq_len(width), if (height > 1e4 && has_idle_column(text, sep, request)) 1)
  columns <- read_columns(text, sep, position, request)
  if (!identical(lengths(columns), rep(height, length(position)))) {
    refuse(request, "Its rows do not split into cells.", "Check its quotes, or give `sep`.")
  }
  if (is_padded) {
    columns[[1]][[height]] <- ""
  }
  if (rows$has_doubled_quotes) {
    columns <- lapply(columns, gsub, pattern = "\"\"", replacement = "\"", fixed = TRUE)
  }
  columns <- if (has_odd_spaces(text, sep)) trim_columns(columns, request) else columns
  c(list(columns = columns, position = position), rows[row_fields])
}

# Whether the text starts with the row numbers of a long edge list. R would take longer over those
# strings, which all differ, than over the rest of the file.
has_idle_column <- function(text, sep, request) {
  lines <- strsplit(gsub_bytes("\"", "", top_of(text)), "\n", useBytes = TRUE)[[1]]
  rows <- strsplit(utils::head(lines, 3), sep, fixed = TRUE, useBytes = TRUE)
  first <- vapply(rows, `[`, "", 1)
  identical(first[[1]], "") && all(grepl("^[0-9]+$", first[-1], useBytes = TRUE)) &&
    names_both_ends(rows[[1]]) && request$format != "matrix" &&
    !1 %in% unlist(request[c("from", "to", "weight")])
}

# The columns at these positions. A full row above the text sets the width.
read_columns <- function(text, sep, position, request) {
  # data.table may take a backslash before a quote for an escape, so a spare byte stands in for it.
  spare <- if (has_bytes(text, "\\\"")) Find(\(x) !has_bytes(text, x), intToUtf8(1:8, TRUE))
  text <- if (is.null(spare)) text else gsub_bytes("\\\\", spare, text)
  frame <- paste0(paste(rep("x", max(position)), collapse = sep), "\n")
  read <- function(path) {
    data.table::fread(
      file = path, sep = sep, quote = if (request$quote) "\"" else "", header = TRUE, skip = 0,
      dec = if (sep == ".") "," else ".", colClasses = "character", na.strings = NULL, fill = TRUE,
      drop = if (position[[1]] > 1) 1L, blank.lines.skip = FALSE, encoding = "UTF-8",
      data.table = FALSE, nThread = 1, showProgress = FALSE, verbose = FALSE
    )
  }
  columns <- with_file(c(frame, text), request, \(path) tryCatch(read(path), error = \(e) NULL))
  lapply(unname(columns), \(column) if (is.null(spare)) column else chartr(spare, "\\", column))
}

# data.table trims only plain spaces outside quotes. One look at the text rules out all others.
has_odd_spaces <- function(text, sep) {
  # No branch starts at a quote, of which there may be millions.
  spaces <- c(
    " (?<=\" )", " \"", if (sep != "\t") "\t", "[\\x0b\\x0c\\x1a]", "\\xc2[\\x85\\xa0]",
    "[\\xe2\\xe3][\\x80\\x81]", "\\xef\\xbb\\xbf"
  )
  grepl_bytes(paste(spaces, collapse = "|"), text)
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
