#' Read an edge list or a demand matrix from a CSV file
#'
#' Reads a file as people and spreadsheets save it. The encoding, the separator, the decimal mark,
#' the header and the format are worked out from the file. Where it can be read in two ways, the
#' error names the line and the argument that settles it; where a guess could surprise, a message
#' says what was done.
#'
#' @section Edge lists:
#' An edge list has a row for each edge. These column names are known, in any letter case and
#' order, and with a unit as in `Duration (ms)`:
#'
#' * `from`, `source`, `sender`, `src`, `origin`;
#' * `to`, `target`, `receiver`, `dst`, `dest`, `destination`;
#' * `weight`, `duration`, `demand`.
#'
#' Without such names, the first two columns of names are the ends, and the one other column of
#' numbers, if there is one, holds the weights. Further columns are ignored. Vertex names stay
#' text, so `007` and `NA` come back as written; only the spaces around them are dropped, and
#' accented letters are composed (Unicode NFC).
#'
#' @section Matrices:
#' Rows send and columns receive. The names of the rows and of the columns are optional. The graph
#' is the one that the matrix itself stands for in [graph_inputs]: it has a vertex for each row
#' and then one for each column, told apart by the vertex attribute `type`, so a row and a column
#' may share a name. Its edges are the cells above 0, column by column.
#'
#' @section What is passed over:
#' A title above the table, Excel's `sep=;` line, comment lines that start with `# `, empty rows
#' and columns, a column of row numbers, a row of units, a repeated header, and a last row or
#' column of totals.
#'
#' @section Limits:
#' A file may have up to 500 MB and 250 million cells. Workbooks and compressed files are refused,
#' and nothing is ever downloaded.
#'
#' @param file The path of a text file.
#' @param ... Must be empty.
#' @param format `"edges"` for a row for each edge, `"matrix"` for a demand matrix, or `"auto"`.
#' @param from,to,weight The columns of an edge list, by name or by number. `weight = NA` reads no
#'   weights.
#' @param directed Whether an edge list gives a directed graph, as `duplex = TRUE` needs.
#' @param header Whether the first row of the table holds column names.
#' @param row_names Whether the first column of a matrix holds row names.
#' @param totals What to leave out as totals: the last `"row"`, the last `"column"` of a matrix,
#'   `"both"` or `"none"`.
#' @param blank The texts that mean no demand in a cell of a matrix.
#' @param skip The number of lines above the table.
#' @param n_max The most rows to read below the header.
#' @param sep The separator, one character. Commas, semicolons, tabs, `|` and spaces are found
#'   without it.
#' @param decimal The decimal mark, `"."` or `","`. The other one, a space or an apostrophe may
#'   set thousands apart.
#' @param quote Whether double quotes enclose a field. With `FALSE` they are plain letters.
#' @param encoding The encoding of a file that has no byte order mark, as in [iconvlist()]. UTF-8
#'   and UTF-16 are found without it, and other files are read as Windows-1252.
#' @return An igraph graph with the vertex attribute `name` and, if the file has weights, the edge
#'   attribute `weight`.
#'
#'   A file that cannot be read raises an error of class `maxedgecolor_error_invalid_file`, whose
#'   field `line` is the line at fault, if there is one. Messages have the class
#'   `maxedgecolor_message_file`.
#' @seealso [write_schedule()] for the way back.
#' @export
#' @examples
#' # A synthetic demand matrix that comes with the package.
#' file <- system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor")
#' max_edge_coloring(read_demands(file))
#'
#' # An edge list with a title, semicolons and decimal commas.
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Transfers", "", "Sender;Receiver;Duration (s)", "007;NA;1,5", "NA;B;2"), file)
#' igraph::as_data_frame(read_demands(file))
#'
#' # Is 1.250 a little over one, or over a thousand?
#' writeLines(c("from;to;weight", "a;b;1.250"), file)
#' try(read_demands(file))
#' igraph::E(read_demands(file, decimal = ","))$weight
#' unlink(file)
read_demands <- function(file, ..., format = c("auto", "edges", "matrix"),
                         from = NULL, to = NULL, weight = NULL, directed = TRUE,
                         header = NULL, row_names = NULL, totals = NULL, blank = c("", "-"),
                         skip = NULL, n_max = Inf,
                         sep = NULL, decimal = NULL, quote = TRUE, encoding = NULL) {
  call <- environment()
  check_dots_empty(call)
  optional <- function(x, check, ...) if (!is.null(x)) check(x, ..., call = call)
  reader <- list(
    file = check_path(file, call),
    format = check_choice(format, c("auto", "edges", "matrix"), "format", call),
    from = optional(from, check_column, "from"),
    to = optional(to, check_column, "to"),
    weight = if (identical(weight, NA)) NA else optional(weight, check_column, "weight"),
    directed = check_flag(directed, "directed", call),
    header = optional(header, check_flag, "header"),
    row_names = optional(row_names, check_flag, "row_names"),
    totals = optional(totals, check_choice, c("none", "row", "column", "both"), "totals"),
    blank = check_blank(blank, call),
    skip = optional(skip, check_count, "skip"),
    n_max = check_count(n_max, "n_max", call, min = 1),
    sep = optional(sep, check_separator),
    decimal = optional(decimal, check_choice, c(".", ","), "decimal"),
    quote = check_flag(quote, "quote", call),
    encoding = optional(encoding, check_encoding),
    call = call
  )
  reader$format <- implied_format(reader)
  sheet <- find_table(read_cells(read_text(reader), reader), reader)
  format <- if (reader$format == "auto") guess_format(sheet, reader) else reader$format
  if (format == "edges") read_edge_list(sheet, reader) else read_matrix(sheet, reader)
}

# Some arguments make sense for one format only, and so choose it.
implied_format <- function(reader) {
  given <- names(Filter(Negate(is.null), reader))
  wishes <- c(
    format = if (reader$format != "auto") reader$format,
    c(from = "edges", to = "edges", weight = "edges", row_names = "matrix")[
      intersect(c("from", "to", "weight", "row_names"), given)
    ],
    totals = if (any(reader$totals %in% c("column", "both"))) "matrix"
  )
  if (length(unique(wishes)) > 1) {
    abort_mec("invalid_argument", paste0(
      "`", names(wishes)[[match("edges", wishes)]], "` asks for an edge list, but `",
      names(wishes)[[match("matrix", wishes)]], "` for a matrix."
    ), reader$call)
  }
  c(wishes, "auto")[[1]]
}

check_path <- function(file, call) {
  check_given(missing(file), "file", call)
  if (!rlang::is_string(file) || !nzchar(file)) {
    abort_argument("file", "the path of a file", file, call)
  }
  as.character(file)
}

check_column <- function(x, name, call) {
  if (rlang::is_string(x)) {
    return(x)
  }
  if (!is_number(x)) {
    abort_argument(name, "the name or the number of a column", x, call)
  }
  check_count(x, name, call, min = 1)
}

check_blank <- function(x, call) {
  if (!is.character(x) || anyNA(x)) {
    abort_argument("blank", "a character vector, such as c(\"\", \"NA\")", x, call)
  }
  x
}

check_separator <- function(x, call) {
  is_mark <- rlang::is_string(x) && grepl("^[\t !#-/:-@[-`{-~]$", x, perl = TRUE, useBytes = TRUE)
  if (!is_mark) {
    abort_argument("sep", "a tab, a space or one punctuation mark", x, call)
  }
  x
}

check_encoding <- function(x, call) {
  is_known <- rlang::is_string(x) && nzchar(x) &&
    !is.null(tryCatch(iconv("", x, "UTF-8"), error = function(condition) NULL))
  if (!is_known) {
    abort_argument("encoding", "an encoding such as \"windows-1250\"", x, call)
  }
  x
}

abort_file <- function(reader, cause, hint = NULL, kind = "invalid_file", line = NULL) {
  headline <- paste0("Cannot read ", show_text(reader$file, "\"", width = 200), ".")
  abort_mec(kind, c(headline, x = cause, i = hint), reader$call, line = line)
}

abort_line <- function(reader, line, cause, hint = NULL, kind = "invalid_file") {
  line <- as.integer(line)
  abort_file(reader, paste("Line", line, cause), hint, kind, line)
}

inform_file <- function(message, hint = NULL) {
  rlang::inform(c(message, i = hint), class = "maxedgecolor_message_file")
}

# 'column 3 ("weight")'
show_column <- function(sheet, columns) {
  names <- sheet[["header"]][columns] %||% character(length(columns))
  names <- ifelse(nzchar(names), paste0(" (", show_text(names, "\""), ")"), "")
  paste0("column ", sheet$position[columns], names)
}
