#' Read a data frame or a matrix as a graph
#'
#' `as_demands()` does for a table in memory what [read_demands()] does for a file. Every function
#' that takes a `graph` reads a table by the same rules; call `as_demands()` first to say which
#' part is what.
#'
#' A reading is settled by an argument, by the names of the columns, or by the table's shape where
#' only one reading fits it. Otherwise an error names the argument to give.
#'
#' @section Edge lists:
#' The ends are `from`, `source`, `sender`, `src` or `origin`, and `to`, `target`, `receiver`,
#' `dst`, `dest` or `destination`; or a pair such as `home` and `away`, or `qubit1` and `qubit2`; or
#' the only two columns of names. One cell may hold both, as `A vs B` does, or a qubit's gates, as
#' `1_0:68;1_2:84`. `200000` and `2e+05` are one vertex, and `007` and `7` are two.
#'
#' The weight is `weight`, then `duration` or `demand`, then a time such as `time_ns`, and then the
#' one other column of amounts, but never an identifier, a date, or a game's time of day or score.
#' The other columns become edge attributes. Byes and rows of totals are left out.
#'
#' @section Matrices:
#' Rows send and columns receive, as in [graph_inputs]; the vertex attribute `type` tells them
#' apart. One mark throughout, such as `X`, is an edge, and a grid of scores is a list of games.
#' With `directed = FALSE`, a symmetric or triangular matrix gives one edge for each pair.
#'
#' @section Durations and sizes:
#' Text such as `00:01:30`, `1m30s` or `PT1M30S` becomes seconds. A `difftime`, `hms` or `units`
#' column keeps its unit, and plain numbers take the one in their column's name, as in `time (ms)`
#' or `size_mb`. Sizes such as `2 GB` need a `rate`. `kB` is 1000 bytes and `KiB` 1024; `Mb` and
#' `Mbit` are bits, and `MB` and `mb` bytes.
#'
#' @param x A data frame, a matrix, a matrix of the Matrix package, or a `dist` object.
#' @param ... Must be empty.
#' @param format `"edges"` for a row for each edge, `"matrix"` for a demand matrix, or `"auto"`.
#' @param from,to,weight The columns of an edge list, by name or by number. `weight = NA` reads no
#'   weights.
#' @param directed Whether the graph is directed, as `duplex = TRUE` needs. If it is not given, an
#'   input that calls itself undirected or symmetric is taken at its word.
#' @param counts Whether the numbers say how often each pair meets, such as a teacher's lessons
#'   with a class. Each then gives that many edges without weights, up to 20 million in all.
#' @param rate A rate that turns sizes into seconds, such as `"100 Gbit/s"`, `"10 Gbps"` or
#'   `"250 MB/s"`. A plain number is so many of the weights' own unit each second.
#' @param totals Whether the last `"row"`, the last `"column"` of a matrix or `"both"` hold totals,
#'   or there are `"none"`.
#' @param clock Whether a duration such as `1:30` is `"h:mm"` or `"m:ss"`, if no name says so.
#' @param spelling Whether names such as `Oslo` and `oslo.` are two (`"exact"`) or one (`"loose"`).
#' @return An igraph graph with the vertex attribute `name` and, if there are weights, the edge
#'   attribute `weight`; another column of that name becomes `weight.1`. The graph attributes
#'   `weight_source` and `weight_unit` count while the weights still add up to `weight_total`.
#' @seealso [graph_inputs], and [maxedgecolor-errors] for the classes of errors and messages.
#' @export
#' @examples
#' jobs <- data.frame(
#'   job = c("j1", "j2", "j3"), machine = c("lathe", "lathe", "mill"),
#'   operator = c("Ada", "Bo", "Ada"), duration = c("5 min", "4m30s", "00:03:00")
#' )
#' max_edge_coloring(as_demands(jobs, from = "machine", to = "operator"))
#'
#' lessons <- rbind(Maths = c(a = 2, b = 1), Music = c(0, 3))
#' edge_coloring(as_demands(lessons, counts = TRUE))$cost
as_demands <- function(x, ..., format = c("auto", "edges", "matrix"),
                       from = NULL, to = NULL, weight = NULL, directed = TRUE, counts = FALSE,
                       rate = NULL, totals = NULL, clock = NULL, spelling = NULL) {
  call <- checked_call()
  name <- name_of_table(x, "x", "a data frame, a matrix or a dist object", call)
  request <- new_request(call, !!!given_arguments(call), name = name)
  is_text <- is.matrix(x) && is.character(x) && is.null(rownames(x))
  if (request$format == "auto" && (is_text || has_edge_names(x))) {
    request$format <- "edges"
  }
  demands_graph(input_from_object(x, request), request)
}

# The arguments that a call was given, but for its input.
given_arguments <- function(call) {
  names <- names(formals(rlang::frame_fn(call)))[-(1:2)]
  mget(Filter(function(name) !eval(rlang::call2("missing", as.name(name)), call), names), call)
}

# What the user asked for, checked, and with the defaults of what was not given.
new_request <- function(call, ...) {
  request <- list(
    format = "auto", counts = FALSE, blank = c("", "-"), n_max = .Machine$integer.max, quote = TRUE,
    is_file = FALSE, needs_weights = TRUE, to = NULL, call = call
  )
  given <- rlang::list2(...)
  takes_null <- !names(given) %in% c("format", "directed", "counts", "blank", "n_max", "quote")
  for (name in names(given)[!(takes_null & vapply(given, is.null, NA))]) {
    request[[name]] <- check_reading_argument(given[[name]], name, call)
  }
  if (request$counts && !is.null(request$rate)) {
    abort_mec("invalid_argument", "Give `counts` or `rate`, not both.", call)
  }
  # Some arguments make sense for one format only, and so choose it.
  wishes <- c(
    format = request$format, from = "edges", to = "edges", weight = "edges", row_names = "matrix",
    totals = if (any(request$totals %in% c("column", "both"))) "matrix"
  )
  wishes <- wishes[wishes != "auto" & lengths(request[names(wishes)]) > 0]
  if (length(unique(wishes)) > 1) {
    by <- paste0("`", names(wishes)[match(c("edges", "matrix"), wishes)], "`")
    headline <- paste(by[[1]], "asks for an edge list, but", by[[2]], "for a matrix.")
    abort_mec("invalid_argument", headline, call)
  }
  replace(request, "format", c(wishes, "auto")[[1]])
}

# A field that is no argument passes as it is.
check_reading_argument <- function(x, name, call) {
  check <- function(is_fit, wanted) if (is_fit) x else abort_argument(name, wanted, x, call)
  text <- if (rlang::is_string(x) && nzchar(x)) x else "no text"
  is_flag <- name %in% c("directed", "counts", "header", "row_names", "quote")
  is_place <- name %in% c("from", "to", "sheet", if (!identical(x, NA)) "weight")
  is_count <- name %in% c("skip", "n_max") | (is_place & is_number(x))
  switch(c("flag"[is_flag], "count"[is_count], "place"[is_place], name)[[1]],
    flag = check_flag(x, name, call),
    count = check_count(x, name, call, min = as.integer(name != "skip")),
    place = check(rlang::is_string(x), "a name or a number"),
    format = check_choice(x, c("auto", "edges", "matrix"), name, call),
    totals = check_choice(x, c("none", "row", "column", "both"), name, call),
    clock = check_choice(x, c("h:mm", "m:ss"), name, call),
    spelling = check_choice(x, c("exact", "loose"), name, call),
    decimal = check_choice(x, c(".", ","), name, call),
    blank = ,
    extra = check(is.character(x) & !anyNA(x), "a character vector without NA"),
    rate = check_rate(x, call),
    sep = check(grepl_bytes("^[\t !#-/:-@[-`{-~]$", text), "a tab, a space or a punctuation mark"),
    encoding = check(!nzchar(try(iconv("", text, "UTF-8"), TRUE)), "a name such as \"cp1250\""),
    x
  )
}
