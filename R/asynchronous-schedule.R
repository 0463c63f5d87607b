#' Schedule without rounds
#'
#' Like [max_edge_coloring()], but nothing forces the edges into lockstep: each runs whole, from a
#' time of its own, after a `setup` of its own. The cost is the time at which the last one ends.
#' That suits file transfers, or gates on hardware that times each pulse; on a matrix it is the open
#' shop. Every result is checked, and comes with a lower bound.
#'
#' @section Rules:
#' The [rules][mec_rules] `ports`, `max_size`, `distance`, `network`, `conflicts` and `members`
#' limit what runs at one moment, setups included. Under `before` and `sequence`, an edge's setup
#' begins after the other edge has ended. An edge that takes no time keeps only that order.
#'
#' The rules that count classes, such as `allowed`, `rest` or a lag above 1, are an error.
#'
#' @section Time and limits:
#' Without a `time_limit` it makes a first schedule and then does about a second of work, counted in
#' steps, so the same [set.seed()] gives the same schedule. Where the weights are nearly equal, it
#' also takes the time of [max_edge_coloring()]. If the time is out before a large graph has a first
#' schedule, it gets the rounds of a greedy coloring. After Ctrl-C, [last_coloring()] has the best
#' schedule so far. A graph may have 10 million edges.
#'
#' @inheritParams preemptive_schedule
#' @inheritParams max_edge_coloring
#' @param setup A delay before each edge, during which both its ends are busy: a number in the unit
#'   of the weights, or a duration such as `"2ms"`.
#' @param start A schedule to improve: an earlier result of this function, or a coloring, which may
#'   be a vector with a class for each edge. Edges are matched by position, and a result [brings its
#'   settings][mec_result]. The new schedule is no longer than it, nor than a coloring's
#'   `timetable(asap = TRUE)`. Times that no longer fit the weights or settings count as an order.
#' @return A list of class `asynchronous_schedule`, with the methods of [every result][mec_result].
#'   `start` has the time at which each edge starts, after its setup. `cost`, `lower_bound`, `gap`,
#'   `stop_reason` and `seconds` are as for a coloring. `optimal` is `TRUE` only if proved: exactly
#'   for whole weights whose sum is below \eqn{2^{53}}, and else up to a relative 1e-12.
#'
#'   `as.data.frame()` has a row for each edge, in edge order: `edge`, `from`, `to`, `weight`,
#'   `start` and `end`. [timetable()] adds clock times, lanes and ports.
#' @examples
#' # An open shop: each job visits each machine, in any order.
#' shop <- rbind(frame = c(saw = 5, drill = 9, paint = 2), door = c(8, 1, 6), shelf = c(3, 4, 7))
#' schedule <- asynchronous_schedule(shop)
#' schedule
#' as.data.frame(schedule)
#' plot(schedule)
#'
#' # What rounds would cost.
#' max_edge_coloring(shop)$cost
#' @export
asynchronous_schedule <- function(graph, weights = NULL, ..., setup = 0, duplex = FALSE,
                                  rules = NULL, start = NULL, gap = 0, time_limit = NULL,
                                  threads = getOption("maxedgecolor.threads", 2),
                                  progress = interactive()) {
  call <- checked_call()
  solve_problem(graph, weights, "asynchronous_schedule", call, function(problem, options, control) {
    times <- if (is.null(start)) numeric() else start_times(start, problem, call)
    fields <- .Call(core_asynchronous_schedule, problem, times, options$gap, control())
    run_core(fields, problem, call)
  })
}

is_asynchronous <- function(x) {
  inherits(x, "asynchronous_schedule")
}

check_has_rounds <- function(x, what, call) {
  if (is_asynchronous(x)) {
    message <- paste(what, "needs classes, and a schedule without rounds has none.")
    abort_mec("invalid_argument", message, call)
  }
}

start_times <- function(start, problem, call) {
  if (is_asynchronous(start)) {
    return(check_result(start, call, "start")$start)
  }
  color <- dense_codes(start_codes(start, problem, call))
  # Lanes that are given need not be dealt. Only under `max_size` do they change the times.
  options <- list(lanes = NULL, kept_lanes = data.table::rowid(color) - 1L, asap = TRUE, done = 0L)
  if (!is.null(problem[["rules"]][["max_size"]])) {
    options$kept_lanes <- kept_lanes(start, NULL, call)
  }
  run_core(.Call(core_timetable, problem, color, options), problem, call)$start
}

# For the shared methods, each edge is a round of its own.
asynchronous_kind <- function() {
  list(
    nouns = c("edge", "edges"),
    pieces = function(x) {
      times <- list(start = x$start, end = x$start + x$problem$weight)
      edge <- seq_along(x$start)
      list(edge = edge, color = edge, rounds = new_rounds(x$problem$weight, times))
    },
    columns = c("edge", "from", "to", weight = "amount", "start", "end"),
    round_columns = c(edge = "round", weight = "length", "start", "end"),
    find_edit = find_times_edit, describe = describe_times, refine = refine_times,
    explain = function(x) list(reasons = if (x$cost > 0) describe_load(x))
  )
}

find_times_edit <- function(x) {
  if (!is.numeric(x[["start"]])) {
    return(list(text = "Its `start` does not give each edge a time."))
  }
  cost <- .Call(core_asynchronous_cost, x$problem, as.double(x$start))
  edit_behind(cost, x$problem) %||% find_false_claim(x, cost, TRUE, "start")
}

describe_times <- function(x) {
  c(
    paste0(
      "Schedule of ", count_of(length(x$start), "edge"), " without rounds", describe_settings(x)
    ),
    if (!is.null(x$problem[["rules"]])) paste("Rules:", describe_rules(x$rules)),
    paste0("Cost: ", describe_cost(x), describe_early_stop(x)),
    paste0("Input: ", describe_problem(x$problem))
  )
}

describe_load <- function(x) {
  problem <- x$problem
  problem$weight <- problem$weight + problem$setup
  all <- vertex_rows(problem)
  ports <- rep_len(problem[["rules"]][["ports"]] %||% 1, problem$vertex_count)
  shares <- all$rows$load / ports[all$rows$vertex] / x$cost
  busiest <- all$rows[which.max(shares), ]
  noun <- if (length(all$nouns) == 2) c("sender", "receiver")[[busiest$side]] else "vertex"
  paste0(
    "The busiest, ", noun, " ", show_vertex(problem, busiest$vertex), ", is in use for ",
    show_percent(max(shares)), " of the time."
  )
}

refine_times <- function(x, options, control, call) {
  found <- .Call(core_refine_times, x$problem, as.double(x$start), options, control)
  found <- run_core(found, x$problem, call)
  list(result = replace(x, "start", found["start"]), report = found$report)
}
