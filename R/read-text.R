# The first step of `read_demands()`: from a file's bytes to UTF-8 text whose lines end in "\n".
# The text is handled as bytes until it is split into cells, so the locale plays no role.

# Even if every byte grows to three in UTF-8, the text fits in one R string.
file_size_limit <- 5e8

binary_signatures <- c(
  "504b0304" = "an Excel or OpenDocument workbook, or a zip archive",
  "d0cf11e0" = "an Excel workbook",
  "1f8b" = "compressed with gzip",
  "425a68" = "compressed with bzip2",
  "fd377a58" = "compressed with xz",
  "28b52ffd" = "compressed with zstd",
  "255044462d" = "a PDF document",
  "89504e47" = "a picture",
  "ffd8ff" = "a picture",
  "5041523115" = "a Parquet file"
)

byte_order_marks <- c(
  "fffe0000" = "UTF-32LE", "0000feff" = "UTF-32BE",
  "fffe" = "UTF-16LE", "feff" = "UTF-16BE", "efbbbf" = "UTF-8"
)

read_text <- function(reader) {
  bytes <- read_bytes(reader)
  kind <- match_signature(bytes, binary_signatures)
  if (length(kind) > 0) {
    abort_file(reader, paste0("It is ", kind, ", not text."), "Save or unpack it as CSV first.")
  }
  encoding <- known_encoding(bytes, reader$encoding)
  if (!is.null(encoding)) {
    bytes <- convert_bytes(bytes, encoding, reader)
  }
  text <- unify_line_ends(bytes_as_string(bytes, reader))
  if (is.null(encoding) && !validUTF8(text)) {
    text <- decode_windows_1252(text, reader)
  }
  # Files that were joined end to end have a byte order mark at each joint.
  if (has_bytes(text, "\ufeff")) gsub_bytes("(?m)^(\\xef\\xbb\\xbf)+", "", text) else text
}

read_bytes <- function(reader) {
  path <- path.expand(reader$file)
  if (!file.exists(path)) {
    is_url <- grepl("^[[:alpha:]]+://", path, useBytes = TRUE)
    abort_file(reader, "There is no such file.", if (is_url) "Download it first.")
  }
  if (dir.exists(path)) {
    abort_file(reader, "It is a folder.")
  }
  check_file_size(file.size(path), reader)
  # `file()` gives names such as "stdin" a meaning of their own, but never an absolute path.
  path <- paste0(normalizePath(dirname(path)), "/", basename(path))
  connection <- tryCatch(file(path, "rb", raw = TRUE), warning = identity, error = identity)
  if (inherits(connection, "condition")) {
    abort_file(reader, "It cannot be opened.", "Check its permissions.")
  }
  on.exit(close(connection))
  # A pipe has no size until it ends.
  chunks <- list(readBin(connection, "raw", file.size(path)))
  while (length(chunk <- readBin(connection, "raw", 2^22)) > 0) {
    chunks <- c(chunks, list(chunk))
    check_file_size(sum(lengths(chunks)), reader)
  }
  if (length(chunks) == 1) chunks[[1]] else unlist(chunks)
}

check_file_size <- function(size, reader) {
  if (size > file_size_limit) {
    abort_file(
      reader, paste0("It is larger than the limit of ", file_size_limit / 1e6, " MB."),
      "Build the graph in R, as with `igraph::graph_from_data_frame()`.",
      kind = "too_large"
    )
  }
}

match_signature <- function(bytes, signatures) {
  start <- paste(utils::head(bytes, 8), collapse = "")
  unname(utils::head(signatures[startsWith(start, names(signatures))], 1))
}

# The encoding that the file marks or the user gives. Without either, UTF-16 still shows: every
# other byte of its digits and separators is zero.
known_encoding <- function(bytes, given) {
  marked <- match_signature(bytes, byte_order_marks)
  if (length(marked) > 0 || !is.null(given)) {
    return(c(marked, given)[[1]])
  }
  zero <- utils::head(bytes, 2000) == 0
  odd <- seq_along(zero) %% 2 == 1
  share <- c("UTF-16BE" = sum(zero[odd]), "UTF-16LE" = sum(zero[!odd])) / max(length(zero), 1)
  if (max(share) > 0.2 && min(share) < 0.02) names(which.max(share))
}

convert_bytes <- function(bytes, encoding, reader) {
  if (length(bytes) == 0) {
    return(bytes)
  }
  # Byte ff is no part of UTF-8, so it can stand for whatever does not convert.
  converted <- iconv(list(bytes), encoding, "UTF-8", sub = rawToChar(as.raw(0xff)), toRaw = TRUE)
  bad <- grepRaw(as.raw(0xff), converted[[1]], fixed = TRUE)
  if (length(bad) > 0) {
    abort_line(
      reader, line_at(converted[[1]], bad), paste0("is not valid ", encoding, "."),
      "Give the file's `encoding`, or save it again as UTF-8."
    )
  }
  converted[[1]]
}

bytes_as_string <- function(bytes, reader) {
  nul <- grepRaw(as.raw(0), bytes, fixed = TRUE)
  if (length(nul) > 0) {
    abort_line(
      reader, line_at(bytes, nul), "has a NUL byte, so this is not plain text.",
      "Save it as CSV, or give its `encoding`."
    )
  }
  rawToChar(bytes)
}

unify_line_ends <- function(text) {
  if (has_bytes(text, "\r")) gsub_bytes("\r\r?\n|\r", "\n", text) else text
}

# No file says that it is Windows-1252, and other code pages look the same, so the guess is shown.
decode_windows_1252 <- function(text, reader) {
  lines <- strsplit(text, "\n", fixed = TRUE, useBytes = TRUE)[[1]]
  first <- match(FALSE, validUTF8(lines))
  utf8_letter <- "[\\xc2-\\xd5][\\x80-\\xbf]|[\\xe0-\\xef][\\x80-\\xbf]{2}"
  if (grepl(utf8_letter, text, perl = TRUE, useBytes = TRUE)) {
    abort_line(
      reader, first, "is not valid UTF-8, though other parts of the file look like it.",
      "Retype that line, or give the file's encoding, as in `encoding = \"windows-1252\"`."
    )
  }
  text <- rawToChar(convert_bytes(charToRaw(text), "windows-1252", reader))
  inform_file(
    paste0(
      "The file is not UTF-8, so it is read as Windows-1252. Line ", first, " then reads ",
      show_text(iconv(lines[[first]], "windows-1252", "UTF-8"), "\""), "."
    ),
    "If that is wrong, give its encoding, as in `encoding = \"windows-1250\"`."
  )
  text
}

line_at <- function(bytes, position) {
  before <- bytes[seq_len(position - 1)]
  before <- unify_line_ends(rawToChar(before[before != 0]))
  length(byte_positions(charToRaw(before), "\n")) + 1
}

byte_positions <- function(bytes, character) {
  grepRaw(character, bytes, fixed = TRUE, all = TRUE)
}

# On a long text, PCRE is several times faster than `fixed = TRUE`.
has_bytes <- function(text, part) {
  grepl(paste0("\\Q", part, "\\E"), text, perl = TRUE, useBytes = TRUE)
}

is_ascii <- function(text) {
  !grepl("[\\x80-\\xff]", text, perl = TRUE, useBytes = TRUE)
}

# An accent may be stored with its letter or after it. Both spell the same name.
compose_accents <- function(names) {
  accented <- !is_ascii(names)
  replace(names, accented, utf8::utf8_normalize(names[accented]))
}

gsub_bytes <- function(pattern, replacement, text) {
  gsub(pattern, replacement, text, perl = TRUE, useBytes = TRUE)
}
