#' Write a schedule as CSV
#'
#' Writes `as.data.frame(x)`, a row for each edge in edge order, in UTF-8.
#'
#' A spreadsheet would run a name that starts with `=`, `+`, `-`, `@`, a tab or a carriage return
#' as a formula, so such a name gets an apostrophe in front. [read_demands()] takes it off again.
#' A file with letters beyond ASCII starts with a byte order mark, which Excel needs to show them.
#'
#' @param x A result.
#' @param file The path to write to.
#' @param ... Must be empty.
#' @param decimal The decimal mark. With `","` the cells are separated by semicolons, as
#'   spreadsheets expect where that mark is in use.
#' @return `x`, invisibly.
#' @export
#' @examples
#' edges <- data.frame(from = c("a", "b", "=c"), to = c("b", "=c", "d"), weight = c(2, 1.5, 3))
#' file <- tempfile(fileext = ".csv")
#' write_schedule(max_edge_coloring(edges), file)
#' writeLines(readLines(file))
#' unlink(file)
write_schedule <- function(x, file, ..., decimal = c(".", ",")) {
  call <- environment()
  check_dots_empty(call)
  check_result(x, call)
  file <- check_path(file, call)
  decimal <- check_choice(decimal, c(".", ","), "decimal", call)
  schedule <- as.data.frame(x)[schedule_columns]
  for (end in c("from", "to")) {
    schedule[[end]] <- escape_formulas(as_utf8(as_names(schedule[[end]])))
  }
  schedule$weight <- chartr(".", decimal, exact_digits(schedule$weight))
  names <- unique(c(schedule$from, schedule$to))
  # Every name is quoted, so that a spreadsheet set to another separator cannot split one.
  for (end in c("from", "to")) {
    schedule[[end]] <- sprintf("\"%s\"", gsub("\"", "\"\"", schedule[[end]], fixed = TRUE))
  }
  writing_to(file, call, data.table::fwrite(
    schedule, file,
    quote = FALSE, sep = if (decimal == ",") ";" else ",", dec = decimal, scipen = 15,
    bom = !all(is_ascii(names)),
    compress = "none", nThread = 1, showProgress = FALSE
  ))
  invisible(x)
}

schedule_columns <- c("edge", "from", "to", "weight", "color", "start", "end")

is_schedule <- function(sheet) {
  identical(sheet[["header"]], schedule_columns)
}

# A name that already looks escaped is escaped once more, so that the way back is exact.
escape_formulas <- function(names) {
  sub("^('*( *[-=+@]|[\t\r]))", "'\\1", names)
}

unescape_formulas <- function(names) {
  sub("^'('*( *[-=+@]|[\t\r]))", "\\1", names)
}

# Bytes that are no letter in the text's encoding are spelled out, as in "<ff>".
as_utf8 <- function(text) {
  is_utf8 <- Encoding(text) != "latin1" & validUTF8(text)
  text[!is_utf8] <- iconv(enc2utf8(text[!is_utf8]), "UTF-8", "UTF-8", sub = "byte")
  Encoding(text) <- "UTF-8"
  text
}

# 15 digits where they give the number back, and else 17, which always do.
exact_digits <- function(x) {
  values <- unique(x)
  text <- sprintf("%.15g", values)
  inexact <- as.double(text) != values
  text[inexact] <- sprintf("%.17g", values[inexact])
  text[match(x, values)]
}

# Evaluates `code`, which writes `file`.
writing_to <- function(file, call, code) {
  check_writable(file, call)
  tryCatch(code, error = function(error) abort_write(file, conditionMessage(error), call))
}

check_writable <- function(file, call) {
  folder <- dirname(file)
  if (dir.exists(file)) {
    abort_write(file, "It is a folder.", call)
  } else if (!dir.exists(folder)) {
    abort_write(file, "Its folder does not exist.", call)
  } else if (file.access(if (file.exists(file)) file else folder, 2) != 0) {
    abort_write(file, "You have no permission to write there.", call)
  }
}

abort_write <- function(file, cause, call) {
  headline <- paste0("Cannot write ", show_text(file, "\"", width = 200), ".")
  abort_mec("invalid_file", c(headline, x = cause), call)
}
