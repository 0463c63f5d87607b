#' Schedule transfers that may be split across rounds
#'
#' Like [max_edge_coloring()], but an edge may be cut into pieces that run in different rounds, as
#' a circuit switch does with a transfer. Each round is a matching, takes `setup`, and lasts as long
#' as its largest piece. Every result is checked, and comes with a lower bound.
#'
#' @section What is promised:
#' * With `setup = 0` and no `step`, the schedule is optimal, within the limits below, and has few
#'   rounds. Any `setup` makes the problem NP-hard, and `gap` tells how far from optimal the
#'   result can be.
#' * It costs no more than [max_edge_coloring()] does after the same [set.seed()], unless a `step`
#'   rounds it up, or `time_limit` or `gap` stops it early.
#' * An edge's amounts add up to its weight exactly, and rounding leaves no sliver of a round. Whole
#'   weights get whole amounts on a bipartite graph, such as a matrix, with one switch and no
#'   `step`. Elsewhere a fraction can be shorter; `step = 1` forbids it.
#'
#' @section A window:
#' With `window`, the schedule ends within that time, up to a relative 1e-12, and serves as much as
#' it can. It has `served`, `upper_bound` and `left` in place of `lower_bound`, and `gap` and
#' `optimal` speak of those. The promises above are for schedules without a window; but a window
#' that is as long as such a schedule, after the same [set.seed()], serves everything. To fill the
#' next window, call again with `weights = schedule$left`.
#'
#' @section Time and limits:
#' Without a `time_limit` it does a second or two of work, counted in steps, so the same
#' [set.seed()] gives the same schedule. Where splitting gains little, it also takes the time of
#' [max_edge_coloring()]. After Ctrl-C, [last_coloring()] has the best schedule so far.
#'
#' A graph may have 500,000 edges. [Rules][mec_rules] do not apply. Where the optimum without a
#' `setup` needs more than 2 million pieces and 50 for each edge, as on an odd ring of over 2,000
#' vertices, the result is a smaller schedule that is close to it, with its `gap`.
#'
#' @inheritParams max_edge_coloring
#' @param switches How many switches work in parallel, up to 1,024. Each has a port for every
#'   vertex and rounds of its own, so two pieces of an edge may run at once. The cost is the time at
#'   which the last switch ends.
#' @param step If given, every round's length is a whole multiple of this, as with time slots. It
#'   is given as `setup` is.
#' @param window If given, the time within which the schedule must end. It is given as `setup` is.
#' @param start A schedule to improve: an earlier result of this function or of
#'   [max_edge_coloring()], a vector with a class for each edge, or a data frame with a row for each
#'   piece and the columns `edge`, `amount`, `round` and, if need be, `switch`. A result
#'   [brings its settings][mec_result], and one with rules or `max_colors` is an error. If it has no
#'   more than `switches`, the result costs no more. With a `window` it may leave a part of any
#'   edge, and if it ends in time, the result serves no less.
#'
#'   A split schedule may also be one for other demands, such as the last one before they changed.
#'   Its rounds are then stretched or cut to fit, and rounds are added for the rest. Its edges are
#'   matched by their ends, where it has them in `from` and `to`; all other starts go by position.
#' @param gap Stop once `cost <= (1 + gap) * lower_bound`, or with a `window`,
#'   `upper_bound <= (1 + gap) * served`.
#' @param time_limit Seconds, or a duration such as `"5min"`. The search uses all of it, unless it
#'   proves the optimum or reaches `gap`. A first schedule is always completed.
#' @return A [preemptive_schedule object][preemptive_schedule-object].
#' @seealso [birkhoff()] for the fewest rounds without idle time. [switch_configurations()] and
#'   [write_schedule()] hand a schedule out.
#' @examples
#' # From a table of bytes to the switch's configurations.
#' traffic <- data.frame(
#'   from = c("a", "a", "b", "b", "c", "c", "c"),
#'   to = c("b", "c", "a", "c", "a", "b", "c"),
#'   size = c("9 GB", "1 GB", "5 GB", "5 GB", "4 GB", "1 GB", "4 GB")
#' )
#' demand <- as_demands(traffic, rate = "100 Gbit/s")
#' schedule <- preemptive_schedule(demand, duplex = TRUE, setup = "10ms")
#' schedule
#' as.data.frame(schedule)
#' switch_configurations(schedule)
#' plot(schedule)
#'
#' # Two switches, in slots of 20 ms.
#' preemptive_schedule(demand, duplex = TRUE, setup = "10ms", switches = 2, step = "20ms")
#'
#' # As much as half a second allows.
#' preemptive_schedule(demand, duplex = TRUE, setup = "10ms", window = "500ms")
#' @export
preemptive_schedule <- function(graph, weights = NULL, ..., setup = 0, duplex = FALSE,
                                switches = 1, step = NULL, window = NULL, start = NULL, gap = 0,
                                time_limit = NULL, threads = getOption("maxedgecolor.threads", 2),
                                progress = interactive()) {
  call <- checked_call()
  lacks_setup <- missing(setup)
  solve_problem(graph, weights, "preemptive_schedule", call, function(problem, options, control) {
    if (is.data.frame(start) && is.null(settings_of(start)) && lacks_setup) {
      rows <- list(color = start[["round"]], start = start[["start"]])
      check_rows_agree(rows, stated = "duplex", call)
    }
    options["start"] <- list(if (!is.null(start)) start_pieces(start, problem, call))
    goal <- if (is.null(options$window)) "cost" else "served"
    fields <- .Call(core_preemptive_schedule, problem, options, control(goal = goal))
    fields <- run_core(fields, problem, call)
    fields[if (goal == "cost") c("served", "upper_bound", "left")] <- NULL
    fields[if (goal == "served") c("lower_bound", "unsplit_cost")] <- NULL
    fields$pieces <- list2DF(fields$pieces)
    fields$rounds <- new_rounds(fields$rounds$length, switch = fields$rounds$switch)
    fields
  })
}

start_pieces <- function(start, problem, call) {
  if (inherits(start, "preemptive_schedule")) {
    start <- check_result(start, call, "start")
    old <- start$problem
    if (is.na(first_changed_edge(old, problem))) {
      return(start$pieces)
    }
    return(matched_by_ends(start$pieces, old, seq_along(old$from), problem))
  }
  if (!is.data.frame(start) || is_coloring_timetable(start)) {
    codes <- start_codes(start, problem, call)
    start <- list(edge = seq_along(codes), amount = problem$weight, round = codes)
  }
  # What a window has left has rows in no round.
  if (is.data.frame(start) && all(c("round", "start") %in% names(start))) {
    start <- start[!is.na(start$round) | !is.na(start$start), ]
  }
  pieces <- as_pieces(start) %||% abort_mec("invalid_coloring", c(
    "`start` must have a row for each piece, as `as.data.frame()` of a schedule has.",
    i = "It needs numbers in `edge` and `amount`, and no NA there or in `round` and `switch`."
  ), call)
  if (!all(c("from", "to") %in% names(start))) {
    return(pieces)
  }
  rows <- which(!duplicated(pieces$edge))
  old <- list(
    from = seq_along(rows), to = length(rows) + seq_along(rows), vertex_count = 2L * length(rows),
    vertex_names = c(as_names(start$from[rows]), as_names(start$to[rows])), directed = TRUE
  )
  matched_by_ends(pieces, old, pieces$edge[rows], problem)
}

# The pieces call the edges of `old` by these `ids`. Each gets the id that its ends have in `new`,
# which is its own if it can, or else is dropped. With no ends in common, the ids stay.
matched_by_ends <- function(pieces, old, ids, new) {
  keys <- end_keys(new, old)
  now <- match_the_rest(keys, ifelse(keys$old[ids] == keys$new, ids, NA))
  edge <- if (all(is.na(now))) pieces$edge else now[match(pieces$edge, ids)]
  lapply(replace(pieces, "edge", list(edge)), `[`, !is.na(edge))
}

# The columns as the bindings take them, or NULL if they are no pieces. Rounds and switches keep
# their order, whatever they are called.
as_pieces <- function(table) {
  edge <- table[["edge"]]
  columns <- list(
    edge = edge, amount = table[["amount"]],
    switch = table[["switch"]] %||% rep(1L, length(edge)), round = table[["round"]]
  )
  is_usable <- all(vapply(columns, is_full_column, TRUE, length(edge))) &&
    is.numeric(columns$amount) && is.numeric(edge) &&
    all(is_whole_between(edge, 1, .Machine$integer.max))
  if (is_usable) {
    rank <- function(labels) match(labels, sort(unique(labels), method = "radix"))
    list(
      edge = as.integer(edge), amount = as.double(columns$amount),
      switch = rank(columns$switch), round = rank(columns$round)
    )
  }
}

is_full_column <- function(x, rows) {
  (is.numeric(x) || is.character(x) || is.factor(x)) && length(x) == rows && !anyNA(x)
}
