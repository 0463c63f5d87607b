# A temporary file of these lines, or of these bytes.
text_file <- function(lines, encoding = "UTF-8", eol = "\n", bom = FALSE, env = parent.frame()) {
  path <- withr::local_tempfile(fileext = ".csv", .local_envir = env)
  if (!is.raw(lines)) {
    text <- paste0(if (bom) "\ufeff", paste0(lines, eol, collapse = ""))
    lines <- iconv(enc2utf8(text), "UTF-8", encoding, toRaw = TRUE)[[1]]
  }
  writeBin(lines, path)
  path
}

# The edges that `read_demands()` finds in these lines, as "from>to:weight".
read_lines <- function(lines, ...) {
  edge_texts(suppressMessages(read_demands(text_file(lines), ...)))
}

edge_texts <- function(graph) {
  ends <- igraph::as_edgelist(graph)
  weight <- igraph::edge_attr(graph, "weight")
  paste0(ends[, 1], ">", ends[, 2], if (!is.null(weight)) paste0(":", weight))
}

# The `value` of `code`, and the text of its `notes`.
outcome_of <- function(code) {
  notes <- character()
  value <- withCallingHandlers(code, maxedgecolor_message_reading = function(condition) {
    notes <<- c(notes, conditionMessage(condition))
    invokeRestart("muffleMessage")
  })
  list(value = value, notes = notes)
}

# Functions that read the same CSV lines, from a file and from a data frame.
both_ways <- function(lines, env = parent.frame()) {
  file <- text_file(lines, env = env)
  frame <- utils::read.csv(file, check.names = FALSE, encoding = "UTF-8")
  list(file = function(...) read_demands(file, ...), frame = function(...) as_demands(frame, ...))
}

# Expects these `edges` from a file and from a data frame, in "silence" or with one "note", which
# holds each text in `says`.
expect_reading <- function(lines, edges, by = "note", says = NULL, ...) {
  for (read in both_ways(lines)) {
    outcome <- outcome_of(read(...))
    testthat::expect_identical(edge_texts(outcome$value), edges, label = lines[[1]])
    testthat::expect_identical(length(outcome$notes), sum(by == "note"), label = lines[[1]])
    for (text in says) {
      testthat::expect_match(outcome$notes, text, fixed = TRUE)
    }
  }
}

# Expects a refusal from a file and from a data frame, which holds each text in `...`.
expect_unread <- function(lines, ..., arguments = list()) {
  for (read in both_ways(lines)) {
    error <- testthat::expect_error(
      do.call(read, arguments),
      class = "maxedgecolor_error", label = lines[[1]]
    )
    for (text in c(...)) {
      testthat::expect_match(conditionMessage(error), text, fixed = TRUE)
    }
  }
}
