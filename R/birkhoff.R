#' Write a matrix as a sum of few permutations
#'
#' A square matrix whose rows and columns all have one sum, such as a doubly stochastic one, is a
#' weighted sum of permutation matrices (Birkhoff 1946). Finding the fewest terms is NP-hard. This
#' searches for few, checks them, and gives a lower bound on their number.
#'
#' Whole numbers are decomposed exactly, into whole coefficients, while their sums are below
#' \eqn{2^{53}}. Short decimals with equal sums are decomposed to their last digit.
#'
#' Without a `time_limit` it does about a second of work, and the same [set.seed()] gives the same
#' terms. After Ctrl-C, [last_coloring()] has the best result so far. The matrix may have 500,000
#' entries that are not 0.
#'
#' @param x A square matrix without negative entries: numeric, logical, a two-way [table()], or of
#'   the Matrix package. Or a graph, as from [read_demands()], with a row for each vertex that sends
#'   and a column for each that receives. Parallel edges add up, and an undirected one counts both
#'   ways.
#' @param tolerance How far two sums may differ, and how much of an entry may be left over, as a
#'   share of the largest sum. Whole numbers have no tolerance. Where sums do differ, more may have
#'   to be left over, and `error` tells.
#' @param time_limit Seconds, or a duration such as `"5min"`. A first sum is always completed.
#' @inheritParams max_edge_coloring
#' @return A list of class `birkhoff`, with the methods of [every result][mec_result]. A term is a
#'   round there, and `as.data.frame()` has a row for each entry of each term: `term`,
#'   `coefficient`, `from` and `to`. Its fields are:
#' \describe{
#'   \item{`coefficients`}{Above 0, largest first.}
#'   \item{`permutations`}{An integer matrix with a row for each term: the column that each row of
#'     `x` takes. Its column names are the row names of `x`.}
#'   \item{`lower_bound`}{No sum that comes as close to `x` has fewer terms.}
#'   \item{`optimal`}{`TRUE` if the terms are that few.}
#'   \item{`error`}{The most by which the sum misses an entry.}
#'   \item{`stop_reason`, `seconds`}{As for [a coloring][edge_coloring-object].}
#' }
#' @seealso [preemptive_schedule()] takes any matrix, and weighs rounds against idle time.
#' @examples
#' x <- rbind(c(0.5, 0.3, 0.2), c(0.2, 0.5, 0.3), c(0.3, 0.2, 0.5))
#' terms <- birkhoff(x)
#' terms
#'
#' # The first term as a matrix.
#' terms$coefficients[[1]] * diag(3)[terms$permutations[1, ], ]
#' @export
birkhoff <- function(x, ..., tolerance = 1e-9, time_limit = NULL,
                     threads = getOption("maxedgecolor.threads", 2), progress = interactive()) {
  call <- checked_call()
  tolerance <- check_amount(tolerance, "tolerance", call)
  searching(call, function(control) {
    cells <- square_cells(x, call)
    order <- cells$size[[1]]
    fields <- run_core(.Call(core_birkhoff, order, cells, tolerance, control()), call = call)
    if (!is.null(fields[["sum"]])) {
      abort_unequal_sums(fields, cells$dimnames, all(cells$demand %% 1 == 0), call)
    }
    fields$permutations <- matrix(fields$permutations, ncol = order, byrow = TRUE)
    colnames(fields$permutations) <- cells$dimnames[[1]]
    new_result(fields, list(problem = cells_problem(cells)), "birkhoff")
  })
}

# The `row`, `column` and `demand` of each entry that is not 0, the `size` and the `dimnames`.
square_cells <- function(x, call) {
  if (igraph::is_igraph(x)) {
    cells <- graph_cells(as_problem(x, NULL, FALSE, 0, call))
  } else if (is_demand_matrix(x) && (isS4(x) || is.numeric(x) || is.logical(x))) {
    cells <- if (isS4(x)) sparse_cells(x, call) else dense_cells(x, new_request(call))
    cells <- c(cells, list(size = dim(x), dimnames = dimnames(x), sparse = isS4(x)))
  } else {
    hint <- if (is.data.frame(x)) "Read it with `as_demands()`, or use `as.matrix()`."
    abort_argument("x", "a square matrix of numbers, or a graph", x, call, hint)
  }
  if (cells$size[[1]] != cells$size[[2]]) {
    abort_mec("invalid_argument", c(
      paste0("`x` must be square, not ", paste(cells$size, collapse = " x "), "."),
      i = "`preemptive_schedule()` takes any matrix."
    ), call)
  }
  check_demands(cells, cells$dimnames %||% list(NULL, NULL), call)
  cells
}

graph_cells <- function(problem) {
  back <- !problem$directed & problem$from != problem$to
  ends <- list(c(problem$from, problem$to[back]), c(problem$to, problem$from[back]))
  ports <- switch_ports(problem)
  sides <- if (is.null(ports)) lapply(ends, \(end) sort(unique(end))) else ports[1:2]
  at <- if (is.null(ports)) Map(match, ends, sides) else ports[c("row", "column")]
  weight <- c(problem$weight, if (is.null(ports)) problem$weight[back])
  cell <- data.table::frankv(unname(rev(at)), ties.method = "dense")
  demand <- as.vector(rowsum(weight, cell))
  first <- match(which(!demand %in% 0), cell)
  list(
    row = at[[1]][first], column = at[[2]][first], demand = demand[!demand %in% 0],
    size = lengths(sides, use.names = FALSE),
    dimnames = lapply(unname(sides), function(vertices) vertex_words(problem)[vertices])
  )
}

cells_problem <- function(cells) {
  order <- cells$size[[1]]
  list(
    from = cells$row, to = order + cells$column, vertex_count = 2L * order,
    vertex_names = unlist(lapply(1:2, function(side) cells$dimnames[[side]] %||% seq_len(order))),
    vertex_type = rep(c(FALSE, TRUE), each = order), directed = TRUE, duplex = FALSE, setup = 0,
    matrix = list(dimnames = cells$dimnames, sparse = isTRUE(cells$sparse)), weight = cells$demand
  )
}

abort_unequal_sums <- function(lines, names, is_whole, call) {
  label <- function(side, index) {
    if (is.null(names[[side]])) index else show_text(names[[side]][[index]], "\"")
  }
  sides <- 2 - lines$is_row
  labels <- paste(c("row", "column")[sides], mapply(label, sides, lines$index))
  sums <- show_number(lines$sum, if (is_whole) 17 else 15)
  abort_mec("invalid_argument", c(
    "The rows and columns of `x` must all have one sum.",
    x = paste0(
      "The sum of ", labels[[1]], " is ", sums[[1]], ", and that of ", labels[[2]], " is ",
      sums[[2]], "."
    ),
    i = if (!is_whole) "If the entries were rounded, raise `tolerance`.",
    i = "`preemptive_schedule()` takes any matrix, and lets lines be idle."
  ), call)
}

birkhoff_kind <- function() {
  list(
    nouns = c("term", "terms"), pieces = term_pieces,
    columns = c(term = "round", coefficient = "amount", "from", "to"),
    round_columns = c(term = "round", coefficient = "length", "start", "end"),
    find_edit = find_terms_edit, describe = describe_terms, explain = function(x) NULL
  )
}

# A piece for each entry of each term. Its `edge` is NA where the matrix has a 0.
term_pieces <- function(x) {
  order <- ncol(x$permutations)
  term <- rep(seq_along(x$coefficients), each = order)
  cell <- function(row, column) row + as.double(order) * column
  cells <- cell(x$problem$from, x$problem$to - order)
  list(
    edge = match(cell(seq_len(order), c(t(x$permutations))), cells), color = term,
    amount = x$coefficients[term],
    rounds = new_rounds(x$coefficients, round_times(x$coefficients, setup = 0))
  )
}

find_terms_edit <- function(x) {
  terms <- x[["coefficients"]]
  shape <- c(length(terms), x$problem$vertex_count %/% 2L)
  is_complete <- all(
    is.numeric(terms), isTRUE(all(terms > 0)), is.numeric(x[["permutations"]]),
    identical(dim(x[["permutations"]]), shape)
  )
  pieces <- if (is_complete) term_pieces(x)
  if (!is_complete || anyNA(pieces$edge) || any(apply(x$permutations, 1, anyDuplicated) > 0)) {
    return(list(text = "Its terms are not permutations of entries of the matrix."))
  }
  left <- rowsum(c(x$problem$weight, -pieces$amount), c(seq_along(x$problem$from), pieces$edge))
  if (!isTRUE(max(abs(left), 0) <= x[["error"]] + 1e-11 * sum(terms))) {
    list(text = "Its terms do not add up to the matrix.")
  } else if (!identical(x[["optimal"]], x[["lower_bound"]] >= length(terms))) {
    list(text = "Its terms, `lower_bound` and `optimal` do not agree.")
  }
}

describe_terms <- function(x) {
  terms <- length(x$coefficients)
  shown <- seq_len(min(terms, 10))
  c(
    paste0(
      "Sum of ", count_of(terms, "permutation"), " of order ", show_count(ncol(x$permutations)),
      ", ", if (x$optimal) "proved fewest" else paste("lower bound", show_count(x$lower_bound)),
      describe_early_stop(x)
    ),
    if (x$error > 1e-14 * sum(x$coefficients)) {
      paste("It misses an entry by at most", show_number(x$error, 2))
    },
    sprintf(
      "%s x (%s)", format(show_number(x$coefficients[shown]), justify = "right"),
      vapply(shown, function(term) first_numbers(x$permutations[term, ], 16), "")
    ),
    if (terms > 10) paste("... and", count_of(terms - 10, "more term"))
  )
}
