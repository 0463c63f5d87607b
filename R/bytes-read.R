# The bytes of a file, a connection or standard input, unpacked.

# Even if every byte grows to three in UTF-8, the text fits in one R string.
file_size_limit <- 5e8

read_bytes <- function(file, request) {
  if (!is_path(file)) {
    return(unpack(drain(if (is.character(file)) file("stdin") else file, request), request))
  }
  hint <- if (grepl_bytes("^[A-Za-z]+://", file)) "Download it first."
  refuse(request, "There is no such file.", hint, when = !file.exists(file))
  refuse(request, "It is a folder.", when = dir.exists(file))
  check_file_size(file.size(file), request)
  # `file()` gives names such as "stdin" a meaning of their own, but never an absolute path.
  connection <- file(paste0(normalizePath(dirname(file)), "/", basename(file)), raw = TRUE)
  unpack(drain(connection, request, file.size(file)), request)
}

# Reads to the end, a piece at a time: a pipe or a packed file has no size until then. As in
# `read.table()`, a connection that was not open is closed afterwards.
drain <- function(connection, request, size = 0) {
  attempt <- function(code, ...) {
    fail <- function(condition) refuse(request, ...)
    withCallingHandlers(code, warning = fail, error = fail)
  }
  if (!isOpen(connection)) {
    on.exit(close(connection))
    attempt(open(connection, "rb"), "It cannot be opened.", "Check its permissions.")
  }
  next_piece <- function() {
    if (summary(connection)$text == "binary") {
      return(readBin(connection, "raw", if (size > 0 && length(pieces) == 0) size else 2^22))
    }
    lines <- as_utf8(readLines(connection, 2^14, warn = FALSE), strict = FALSE)
    charToRaw(paste0(lines, "\n", collapse = "", recycle0 = TRUE))
  }
  pieces <- list()
  while (length(piece <- attempt(next_piece(), "It is damaged or cut short.")) > 0) {
    pieces <- c(pieces, list(piece))
    check_file_size(sum(lengths(pieces)), request)
  }
  if (length(pieces) == 1) pieces[[1]] else as.raw(unlist(pieces))
}

# R knows a packed file by itself, but unpacks one that is cut short without a word. So a mark is
# packed onto the end of a copy, and comes out again only if all before it was whole.
unpack <- function(bytes, request) {
  probe <- with_file(utils::head(bytes, 16), request, file)
  on.exit(close(probe))
  if (summary(probe)$class == "file") {
    return(bytes)
  }
  mark <- charToRaw("the end of the file")
  bytes <- with_file(bytes, request, function(path) {
    packer <- match.fun(summary(probe)$class)(path, "ab")
    tryCatch(writeBin(mark, packer), finally = close(packer))
    drain(gzfile(path), request)
  })
  is_whole <- identical(utils::tail(bytes, length(mark)), mark)
  refuse(request, "It is damaged or cut short.", when = !is_whole)
  `length<-`(bytes, length(bytes) - length(mark))
}

# Calls `read(path)` on a temporary file of these bytes, or of these texts.
with_file <- function(content, request, read) {
  path <- tempfile("demands", tempdir(check = TRUE))
  on.exit(unlink(path))
  write <- if (is.raw(content)) writeBin else \(...) writeLines(..., sep = "")
  connection <- file(path, "wb")
  suppressWarnings(try(write(content, connection, useBytes = TRUE), silent = TRUE))
  suppressWarnings(close(connection))
  size <- if (is.raw(content)) length(content) else sum(nchar(content, "bytes"))
  refuse(request, c("There is no room for a copy in ", tempdir()), when = file.size(path) < size)
  read(path)
}

check_file_size <- function(size, request) {
  cause <- c("It holds more than the limit of ", file_size_limit / 1e6, " MB.")
  hint <- "Build the graph in R, as with `igraph::graph_from_data_frame()`."
  refuse(request, cause, hint, kind = "too_large", when = size > file_size_limit)
}
