#' Read a graph from a file
#'
#' Reads an edge list, a demand matrix or a graph as people and programs save it. A table is read as
#' in [as_demands()]. Where a file can be read in two ways, the error names the line and the
#' argument that settles it.
#'
#' The format is known by the content: CSV and other delimited text, Excel's .xlsx (with the package
#' readxl), Matrix Market (with Matrix), DIMACS, GraphML, GML, Pajek or TNTP. Any may be packed with
#' gzip, bzip2 or xz, and may have 500 MB after unpacking, and 250 million cells.
#'
#' Titles, comments after `#` or `%`, empty rows and columns, row numbers and repeated headers are
#' passed over. Names stay text, so `007` and `NA` come back as written; only the spaces around them
#' are dropped, and accented letters are composed (Unicode NFC).
#'
#' @inheritParams as_demands
#' @param file A path, a connection, or `"-"` for standard input.
#' @param header Whether the first row of the table holds column names.
#' @param row_names Whether the first column of a matrix holds row names.
#' @param blank The texts that mean no demand in a cell of a matrix.
#' @param skip The number of lines above the table.
#' @param n_max The most rows to read below the header.
#' @param sep The separator, if it is no comma, semicolon, tab, `|` or space.
#' @param decimal The decimal mark, `"."` or `","`. The other one, a space or an apostrophe may
#'   set thousands apart.
#' @param quote Whether double quotes enclose a field. With `FALSE` they are plain letters.
#' @param encoding The file's encoding if it is not UTF-8, such as `"windows-1252"` or `"UTF-16"`.
#' @param extra Names of columns of an edge list that are neither its ends nor its weights, such as
#'   room numbers for [mec_rules()].
#' @param sheet The sheet of a workbook, or one of a file's several networks, by name or by number.
#' @return An igraph graph, as from [as_demands()].
#' @seealso [write_schedule()] for the way back, and [maxedgecolor-errors].
#' @export
#' @examples
#' # A synthetic demand matrix that comes with the package.
#' file <- system.file("extdata", "synthetic-switch.csv", package = "maxedgecolor")
#' max_edge_coloring(read_demands(file))
#'
#' # Is 1.250 a little over one, or over a thousand?
#' file <- tempfile(fileext = ".csv")
#' writeLines(c("Transfers", "Sender;Receiver;Duration (s)", "007;NA;1.250"), file)
#' try(read_demands(file))
#' igraph::E(read_demands(file, decimal = ","))$weight
#' unlink(file)
read_demands <- function(file, ..., format = c("auto", "edges", "matrix"),
                         from = NULL, to = NULL, weight = NULL, directed = TRUE,
                         header = NULL, row_names = NULL, totals = NULL, blank = c("", "-"),
                         skip = NULL, n_max = Inf,
                         sep = NULL, decimal = NULL, quote = TRUE, encoding = NULL, sheet = NULL,
                         extra = NULL, counts = FALSE, rate = NULL, clock = NULL,
                         spelling = NULL) {
  call <- checked_call()
  file <- check_path(file, call)
  name <- show_file(file, "standard input")
  request <- new_request(call, !!!given_arguments(call), file = file, name = name, is_file = TRUE)
  graph <- with_one_note(request, demands_graph(read_file(request), request))
  # A name of `extra`, if it has one, is the argument that asks for the column.
  has_column <- \(name, by) rule_attribute(igraph::edge_attr(graph), name, by, "edge", call)
  Map(has_column, as.list(extra), sub("^$", "extra", rlang::names2(extra)))
  graph
}

# The graph in a file of a graph format, as `as_input_graph()` gives one, or else what `use` makes
# of the file's table.
read_file <- function(request, use = input_from_table) {
  content <- read_bytes(request$file, request)
  # XML declares its own encoding, so it is known before any text is decoded.
  top <- utils::head(content, 2^15)
  if (grepl_bytes("(?is)\\A\\W*?<.*?(?<=[<:])graphml[\\s>]", rawToChar(top[top != 0]))) {
    return(read_graph_format(content, "GraphML", request))
  }
  cells <- if (has_nul(content)) with_file(content, request, \(path) workbook_cells(path, request))
  if (is.null(cells)) {
    content <- decode_text(content, request)
    starts <- vapply(paste0("(?i)\\A", graph_signatures), grepl_bytes, NA, top_of(content))
    if (any(starts)) {
      return(read_graph_format(content, names(graph_signatures)[starts], request))
    }
    check_unused(request, "sheet", "a text file")
    cells <- text_cells(content, request)
  }
  # Each stage is as large as the graph, and none is kept beside the next.
  rm(content)
  cells <- find_table(cells)
  use(cells)
}

check_unused <- function(request, names, what) {
  is_given <- function(name) !is.null(request[[name]]) && request[[name]] != .Machine$integer.max
  name <- Find(is_given, names)
  cause <- c("It is ", what, ", which takes no `", name, "`.")
  refuse(request, cause, kind = "invalid_argument", when = !is.null(name))
}

check_path <- function(file, call) {
  if (inherits(file, "connection") && !inherits(try(isOpen(file), silent = TRUE), "try-error")) {
    return(file)
  }
  if (!rlang::is_string(file) || !nzchar(file)) {
    abort_argument("file", "the path of a file, or a connection", file, call)
  }
  as.character(file)
}

show_file <- function(file, dash) {
  if (!is.character(file)) {
    return("the connection")
  }
  if (file == "-") dash else show_text(file, "\"", 200)
}
