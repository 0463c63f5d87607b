# Every file that the package writes goes through here, and is whole or an error that leaves the old
# file. It is drafted in R's temporary folder, and then copied into its place. Renaming would put
# another file there, without the old one's owner, access control list and links.

# `write(path)` fills the draft, whose name has no extension. It raises a plain error if the draft
# is not whole: most writers overlook a short write, so see `check_ending()`. Errors of the package
# pass through. `file` is a path or, for text, a connection or "-". Returns what `write` does.
write_whole <- function(file, call, write) {
  if (is_path(file)) {
    check_writable(file, call)
  }
  draft <- tempfile("draft", tempdir(check = TRUE))
  on.exit(unlink(draft))
  where <- paste0("It is drafted in ", show_text(tempdir(), "\"", 200), " first.")
  value <- writing_to(file, call, write(draft), hint = where)
  writing_to(file, call, if (is_path(file)) place_file(draft, file) else send_text(draft, file))
  invisible(value)
}

is_path <- function(file) {
  is.character(file) && file != "-"
}

# Raises an error unless the file ends in `ending`, a text or bytes, and then `after` more bytes.
check_ending <- function(path, ending, after = 0) {
  ending <- if (is.raw(ending)) ending else charToRaw(ending)
  connection <- file(path, "rb")
  on.exit(close(connection))
  seek(connection, max(file.size(path) - after - length(ending), 0))
  check_complete(identical(readBin(connection, "raw", length(ending)), ending))
}

check_complete <- function(is_complete) {
  if (!is_complete) {
    stop("It was cut short, as by a full disk or a limit on the size of files.", call. = FALSE)
  }
}

place_file <- function(draft, file) {
  if (file %in% c("/dev/stdout", "/dev/fd/1")) {
    # Opened anew, it would have a position of its own, and be overwritten by what is printed next.
    send_text(draft, "-")
  } else if (grepl("^/dev/(stderr$|fd/)|^/proc/", file, useBytes = TRUE)) {
    copy_file(draft, file, append = TRUE)
  } else {
    keeping_old(file, copy_file(draft, file))
  }
}

# As `file.copy()`, but that closes the file once before it writes, which ends a pipe.
copy_file <- function(from, to, append = file.exists(to) && !has_content(to)) {
  check_complete(noticing_failure((append || file.create(to)) && file.append(to, from)))
}

# A pipe or a device has no size.
has_content <- function(path) {
  isTRUE(file.size(path) > 0)
}

# Evaluates `code`, which writes into `path`, and undoes that if it fails. Meanwhile a copy of the
# old file lies in a private folder beside it. That shows that its disk has room to put it back, and
# the copy outlasts a crash.
keeping_old <- function(path, code) {
  is_new <- !file.exists(path)
  beside <- dirname(normalizePath(path, mustWork = FALSE))
  folder <- tempfile(".old", if (file.access(beside, 2) == 0) beside else tempdir())
  copy <- file.path(folder, "copy")
  must_undo <- FALSE
  on.exit({
    if (must_undo && file.exists(copy)) {
      writing_to(path, NULL, copy_file(copy, path), paste("The old file is in", copy))
    } else if (must_undo && is_new && file.exists(path)) {
      file.remove(normalizePath(path))
    } else if (must_undo && has_content(path)) {
      file.create(path)
    }
    unlink(path.expand(folder), recursive = TRUE, expand = FALSE)
  })
  if (has_content(path)) {
    dir.create(folder, showWarnings = FALSE, mode = "0700")
    copy_file(path, copy)
  }
  must_undo <- TRUE
  force(code)
  must_undo <- FALSE
}

# As in `write.table()`, a connection that was not open is closed afterwards.
send_text <- function(draft, file) {
  connection <- if (is.character(file)) stdout() else file
  text <- readChar(draft, file.size(draft), useBytes = TRUE)
  send <- function() {
    noticing_failure(writeLines(text, connection, sep = "", useBytes = TRUE))
    noticing_failure(flush(connection))
  }
  if (!isOpen(connection)) {
    about <- summary(connection)
    keeping_old(if (endsWith(about$class, "file")) about$description else "", {
      tryCatch(
        c(noticing_failure(open(connection, "wt")), send()),
        finally = status <- noticing_failure(close(connection))
      )
      check_complete(!isTRUE(status != 0))
    })
  } else if (isOpen(connection, "write")) {
    send()
  } else {
    stop("It is not open for writing.", call. = FALSE)
  }
}

# Evaluates `code`, which writes. R tells of a failure by a warning or not at all, but the system
# still knows of it just afterwards.
noticing_failure <- function(code) {
  warned <- NULL
  keep <- function(warning) {
    warned <<- conditionMessage(warning)
    invokeRestart("muffleWarning")
  }
  .Call(core_write_failure)
  withCallingHandlers(code, warning = keep, error = \(error) if (!is.null(warned)) stop(warned))
  failure <- setdiff(c(.Call(core_write_failure), warned), "")
  if (length(failure) > 0) stop(failure[[1]], ".", call. = FALSE)
  invisible(code)
}

# Evaluates `code`, which writes `file`.
writing_to <- function(file, call, code, hint = NULL) {
  withCallingHandlers(code, error = function(error) {
    if (!inherits(error, "maxedgecolor_error")) {
      abort_write(file, c(conditionMessage(error), i = hint), call)
    }
  })
}

check_writable <- function(file, call) {
  path <- path.expand(file)
  if (dir.exists(path)) {
    abort_write(file, "It is a folder.", call)
  } else if (!dir.exists(dirname(path)) || endsWith(path, "/")) {
    abort_write(file, "Its folder does not exist.", call)
  } else if (file.access(if (file.exists(path)) path else dirname(path), 2) != 0) {
    abort_write(file, "You have no permission to write there.", call)
  }
}

abort_write <- function(file, cause, call) {
  headline <- paste0("Cannot write ", show_file(file, "standard output"), ".")
  abort_mec("invalid_file", c(headline, x = cause[[1]], cause[-1]), call, cause = cause[[1]])
}
