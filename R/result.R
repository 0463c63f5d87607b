#' The result of a coloring
#'
#' [max_edge_coloring()], [edge_coloring()] and [replan()] return a list of class `edge_coloring`.
#' Its classes are the rounds of the schedule. Like a [schedule with
#' splitting][preemptive_schedule-object] and the terms of [birkhoff()], it is a `mec_result`: plain
#' data that can be saved with [saveRDS()], opened in later releases, and sent between processes.
#'
#' Every kind takes `print()`, which shows its cost, its bound and what was read; `summary()`, which
#' adds a table of its rounds; `as.data.frame()`, which gives its schedule; and
#' [plot()][plot.mec_result], [as.igraph()][color_edges] and [write_schedule()]. Each checks it
#' again first, so a result that was changed by hand and no longer holds is not handed out.
#'
#' @section A result keeps its problem:
#' Whatever takes a result, or its [timetable()], as `start`, `color` or `result` takes its `setup`,
#' `duplex`, `max_colors`, `switches`, `step`, `window` and [rules][mec_rules] too, unless the call
#' gives its own.
#' If the function cannot honor one, that is an error. To go on from the classes alone, give
#' `result$color`.
#'
#' @section Fields:
#' \describe{
#'   \item{`color`}{An integer for each edge, in edge order. Classes are numbered from 1, heaviest
#'     first, and none is empty; but some [rules][mec_rules] and [replan()] keep their numbers.}
#'   \item{`class_weights`}{Each class's heaviest weight. See [mec_rules()] for empty classes.}
#'   \item{`cost`}{The sum of `class_weights`, plus the `setup` of each class.}
#'   \item{`lower_bound`}{No coloring that keeps the rules and `max_colors` costs less.}
#'   \item{`gap`}{`cost / lower_bound - 1`, and 0 when both are 0.}
#'   \item{`optimal`}{`TRUE` only if proved. The proof is exact for whole weights up to
#'     \eqn{2^{53}}. For others it holds up to the rounding that they carry anyway, a relative
#'     3e-15, so that `0.1 + 0.2` ties with `0.3`.}
#'   \item{`guarantee`}{The proved worst ratio of cost to optimum for this method on this kind of
#'     graph, or `NA` where none holds.}
#'   \item{`method`}{The method's name.}
#'   \item{`stop_reason`}{`"optimal"`, `"gap"` (the wanted gap was reached), `"finished"` (the
#'     method did all its work), `"time_limit"` or `"interrupted"` (see [last_coloring()]).}
#'   \item{`seconds`}{The time that the method took.}
#'   \item{`trace`}{For `"auto"` and `"exact"`, a data frame of `seconds`, `cost` and
#'     `lower_bound`, with a row for each improvement. `NULL` for the other methods.}
#'   \item{`rules`}{The [mec_rules()] that it keeps, if any were given.}
#'   \item{`max_colors`}{The argument, if it was given.}
#'   \item{`moved`, `done`}{Only from [replan()], whose classes keep their numbers: for each edge
#'     whether its class changed, and `NA` for a new one; and how many classes had run.}
#'   \item{`measures`}{Only from [refine()]: gaps, breaks and the like, with their bounds.}
#'   \item{`problem`, `format_version`}{The input, for the package's own use. Read it through
#'     `as.data.frame()`.}
#' }
#'
#' @param x,object A result of any kind.
#' @param row.names Row names for the data frame, or `NULL`.
#' @param optional,... Ignored.
#' @param extra Whether the input's other columns, or a graph's other edge attributes, follow the
#'   schedule's. One whose name is taken gets a suffix, as in `start.1`.
#' @return For a coloring, `as.data.frame()` returns a row for each edge, in edge order: `edge` (its
#'   id), `from` and `to` (the vertices' names, or their ids if they have none), `weight`, `color`,
#'   `start` and `end`. Classes run in turn from time 0, each after its `setup`, and an edge starts
#'   with its class.
#'
#'   `summary()` returns a list that prints as a report. Its `classes` is a data frame with a row
#'   for each class: `color`, `edges` (how many), `weight` (the heaviest), `start`, `end`, and
#'   `utilization`, the mean share of the class's time for which its edges are busy. Its
#'   `bottlenecks` is as from [bottlenecks()]. Its `bound_sources` splits `lower_bound` into the
#'   `degree` bound and what `odd_sets`, the linear program (`lp`) and the `search` each added; a
#'   part that an older saved result does not tell is `NA`. Under `distance` or `conflicts`,
#'   `odd_sets` also counts sets of edges that all exclude each other. Where classes keep their
#'   numbers, `degree` is as in [mec_lower_bound()], with what their order forces. Its `techniques`
#'   has a row for each `technique` of the search: its `work` in steps, its `seconds`, and how many
#'   better `colorings` and `bounds` it found.
#'
#'   `print()` returns `x`, invisibly.
#' @examples
#' result <- max_edge_coloring(igraph::make_ring(5), weights = c(9, 4, 7, 3, 1), setup = 1)
#' result
#' result$color
#' summary(result)
#' as.data.frame(result)
#' @name edge_coloring-object
#' @aliases mec_result
NULL

#' @rdname edge_coloring-object
#' @export
as.data.frame.mec_result <- function(x, row.names = NULL, optional = FALSE, ..., # nolint
                                     extra = FALSE) {
  call <- environment()
  rows <- schedule_rows(check_result(x, call), check_flag(extra, "extra", call), call)
  `row.names<-`(rows, row.names)
}

# `as.data.frame()` of a result that has been checked.
schedule_rows <- function(x, extra, call) {
  pieces <- pieces_of(x, with_left = TRUE)
  problem <- pieces$problem
  name <- function(vertices) unname(vertex_labels(problem, vertices))
  rounds <- lapply(pieces$rounds[c("switch", "round", "start")], `[`, pieces$color)
  columns <- c(rounds, list(
    edge = pieces$edge, from = name(problem$from), to = name(problem$to), amount = problem$weight,
    end = rounds$start + (pieces[["duration"]] %||% problem$weight)
  ))
  if (!is.null(pieces$amount)) {
    check_piece_times(problem, columns, call)
  }
  columns <- c(renamed(columns, kind_of(x)$columns), if (extra) problem[["extra"]])
  list2DF(rlang::set_names(columns, make.unique(names(columns))))
}

# The `columns` that are `chosen`, each under its name there if it has one.
renamed <- function(columns, chosen) {
  rlang::set_names(columns[chosen], ifelse(rlang::have_name(chosen), names(chosen), chosen))
}

# What the shared methods must know of each kind of result:
#   nouns          what one of its rounds is called, and several
#   pieces         `edge`, `color` and `rounds` for `pieces_of()`, `amount` if it cuts edges,
#                  and the `duration` of each piece if that is not its weight
#   columns        those of `as.data.frame()`, for `renamed()`
#   round_columns  those of the table of rounds in `summary()`, likewise
#   find_edit      NULL, or the `text` of what no longer holds, and any `edges` and `rules` at fault
#   describe       the lines of `print()`
#   explain        for `summary()`, its `reasons` as lines, and further `fields`
#   refine         see `refine_coloring()`; NULL if it cannot be refined
# A new kind needs an entry here, under the class that it gives to `new_result()`, and no method.
delayedAssign("result_kinds", list(
  edge_coloring = coloring_kind(), preemptive_schedule = preemptive_kind(),
  birkhoff = birkhoff_kind(), asynchronous_schedule = asynchronous_kind(),
  partial_edge_coloring = partial_kind()
))

kind_of <- function(x) {
  result_kinds[[intersect(class(x), names(result_kinds))[[1]]]]
}

coloring_kind <- function() {
  list(
    nouns = c("class", "classes"),
    pieces = function(x) {
      rounds <- new_rounds(x$class_weights, class_times(x))
      list(edge = seq_along(x$color), color = x$color, rounds = rounds)
    },
    columns = c("edge", "from", "to", weight = "amount", color = "round", "start", "end"),
    round_columns = c(
      color = "round", edges = "pieces", weight = "length", "start", "end", "utilization"
    ),
    find_edit = find_coloring_edit, describe = describe_coloring, explain = explain_coloring,
    refine = refine_coloring
  )
}

is_result <- function(x) {
  is.list(x) && inherits(x, names(result_kinds))
}

# From the `fields` that the core returns, and what `pose_problem()` has `posed`.
new_result <- function(fields, posed, kind) {
  result <- c(fields, posed, list(format_version = result_format))
  result[c("bound_sources", "techniques")] <- NULL
  attr(result, "bound_sources") <- fields$bound_sources
  attr(result, "techniques") <- fields$techniques %||% no_techniques
  class(result) <- c(kind, "mec_result")
  result
}

no_techniques <- list(
  technique = character(), work = numeric(), seconds = numeric(), colorings = integer(),
  bounds = integer()
)

# Any result as a coloring of its pieces, which are its edges unless it cuts them: a `problem` with
# an edge for each piece, the `edge` that each is of, and as its `color` its row in `rounds`.
# `with_left`, what a window leaves of an edge is one more piece, in no round.
pieces_of <- function(x, with_left = FALSE) {
  kind <- kind_of(x)
  pieces <- kind$pieces(x)
  problem <- x$problem
  left <- if (with_left) which(x[["left"]] > 0)
  if (length(left) > 0) {
    more <- list(edge = left, amount = x$left[left], color = rep(NA, length(left)))
    by_edge <- order(c(pieces$edge, left))
    pieces[names(more)] <- lapply(Map(c, pieces[names(more)], more), `[`, by_edge)
  }
  if (!is.null(pieces$amount)) {
    problem[c("from", "to")] <- lapply(problem[c("from", "to")], `[`, pieces$edge)
    problem$extra <- lapply(problem[["extra"]], `[`, pieces$edge)
    problem$weight <- pieces$amount
  }
  c(pieces, list(problem = problem, class_weights = pieces$rounds$length, nouns = kind$nouns))
}

# Each switch counts its rounds from 1.
new_rounds <- function(length, times = NULL, switch = rep(1L, length(length))) {
  list2DF(c(list(switch = switch, round = sequence(tabulate(switch)), length = length), times))
}

class_sizes <- function(x) {
  tabulate(x$color, length(x$class_weights))
}

edges_by_class <- function(x) {
  unname(split(seq_along(x$color), factor(x$color, seq_along(x$class_weights))))
}

class_times <- function(x) {
  round_times(x$class_weights, x$problem$setup * (class_sizes(x) > 0 | keeps_empty(x$problem)))
}

# When each round starts and ends; one that `is_first` on its switch follows no other. The sums are
# made as `start + weight` is, one double at a time: cumsum() rounds differently, and could start a
# round just before the last one has ended.
round_times <- function(lengths, setup, is_first = seq_along(lengths) == 1) {
  start <- rep_len(as.double(setup), length(lengths))
  for (i in which(!is_first)) {
    start[[i]] <- start[[i - 1]] + lengths[[i - 1]] + start[[i]]
  }
  list(start = start, end = start + lengths)
}
