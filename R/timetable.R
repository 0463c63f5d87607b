#' A schedule to hand out
#'
#' Turns a result into a table that says when and where each edge runs: with clock times, courts or
#' ports, and for each vertex if need be. [write_schedule()] writes it to a file. A checker has
#' seen its times: at no moment does it break a rule, or use a lane or a port twice.
#'
#' @section Times:
#' Without `origin` or `times`, `start` and `end` count from 0 in the unit of the weights, as in
#' `as.data.frame(result)`. With either, the weights are the time that passes, so the clock times
#' are right across a change to summer time. Weights that have no unit then count as seconds, or as
#' days from an `origin` that is a date, and a message says so.
#'
#' Text is read as `"2027-03-28"`, `"2027-03-28 09:30"` or `"2027-03-28T09:30:00.250"`, in the
#' session's time zone unless a zone such as `Europe/Oslo` or an offset such as `+02:00` follows.
#'
#' @section Lanes and ports:
#' A lane is a place in a class, such as a court. There are `max_size` of them, or as many as
#' `lanes` names if those are fewer, or with neither as many as the largest class has edges. Each
#' vertex sees each lane about equally often. The same result always gets the same lanes. After
#' [replan()], an edge that has not moved keeps its lane, if there are still as many lanes as
#' `max_size` or the largest class gave, or the old schedule was a timetable that names them.
#'
#' Under the [rule][mec_rules] `ports`, `from_port` and `to_port` number the port that an edge takes
#' at each end. On a bipartite graph with the same `ports` everywhere, as with a matrix or `duplex`,
#' the two are equal and name one of the parallel switches.
#'
#' @section As soon as possible:
#' With `asap = TRUE` an edge does not wait for the whole of the class before it. It waits for the
#' earlier edges that any rule keeps it from, crosstalk included, for a port, for a lane if
#' `max_size` or `lanes` limits those, and then for its own `setup`. It takes another lane rather
#' than wait for its own, so lanes are shared out less evenly. Where nothing limits the lanes, more
#' of them open, so that edges in one lane never overlap.
#'
#' Where a rule such as `rest` wants classes between two edges, the second waits as long as those
#' classes last. Under `allowed` and `available`, an edge starts no earlier than the unbroken run of
#' classes that it may take. No edge starts later than it does with its class.
#'
#' The coloring was made for rounds, and its `lower_bound` and `optimal` say nothing of these times.
#' Where nothing needs rounds, [asynchronous_schedule()] is often much shorter, and has a bound.
#'
#' @param result A result of [max_edge_coloring()], [edge_coloring()], [replan()] or [refine()].
#'   Or one of [asynchronous_schedule()], which has no `color`, no byes and no grid, and takes
#'   neither `times` nor `asap`. Its lanes are as few as the edges that run at once.
#' @param ... Must be empty: the arguments after it need their full names.
#' @param by `"edge"` for a row for each edge, `"vertex"` for a row for each vertex and class, or
#'   `"grid"` for a cell for each. There may be 50 million of those.
#' @param origin When the schedule starts: a `POSIXct`, a `Date`, or text. See Times.
#' @param times In place of `origin`, when each class starts: match days, or slots around a lunch
#'   break. Dates, clock times, their text, or numbers in the unit of the weights. Spare ones are
#'   ignored. Each class must end before the next starts. Classes that share a date run one after
#'   another from its beginning, and each must start on it. Text that is no date, such as
#'   `"Mon 1st period"`, is a label, which `start` and `end` both show.
#' @param lanes Names for the lanes, such as courts. Or the name of an edge attribute that has each
#'   edge's own lane, such as its ground. No two edges may then be in one lane at once.
#' @param asap Whether an edge starts once all that it needs is free, in the order of the classes.
#' @return A data frame, which [plot()][plot.mec_result] draws as a Gantt chart unless it is a grid.
#'   With `by = "edge"` it has a row for each edge, in edge order: the columns
#'   of [`as.data.frame(result, extra = TRUE)`][edge_coloring-object], then `lane`, under `ports`
#'   also `from_port` and `to_port`, after [replan()] `moved`, and where [refine()] chose the hosts
#'   `turned`: whether the edge is now the other way round. A column of your own whose name is
#'   taken gets a suffix, as in `lane.1`.
#'
#'   With `by = "vertex"`, `vertex` and `partner` come first, and the rows are in order of vertex
#'   and class. A vertex has a row for each of its edges in a class. If it has none, that is a bye:
#'   the row has the class's `color`, `start` and `end`, and is otherwise `NA`. Under `asap` a bye
#'   has no times. For a matrix, `side` tells whether the vertex is a `"row"` or a `"column"`. Where
#'   edges have a direction, or [refine()] has counted breaks, `home` tells whether it is `from`.
#'
#'   With `by = "grid"` it has a row for each class: `color`, `start`, `end`, and a column for each
#'   vertex, with its partners or `NA`.
#' @export
#' @examples
#' teams <- c("Ants", "Bees", "Cats", "Dogs", "Eels")
#' games <- data.frame(home = combn(teams, 2)[1, ], away = combn(teams, 2)[2, ], minutes = 50)
#' rounds <- max_edge_coloring(games, setup = "10min")
#'
#' timetable(rounds, origin = "2027-03-27 09:00 Europe/Oslo", lanes = c("North", "South"))
#'
#' # One team's sheet, with a round every Saturday.
#' sheets <- timetable(rounds, by = "vertex", times = as.Date("2027-03-06") + 7 * 0:4)
#' sheets[sheets$vertex == "Cats", c("start", "partner", "lane")]
#'
#' # Without waiting for the slowest of each class.
#' result <- max_edge_coloring(igraph::make_ring(7), weights = c(9, 2, 7, 3, 1, 8, 4))
#' max(timetable(result, asap = TRUE)$end)
timetable <- function(result, ..., by = c("edge", "vertex", "grid"), origin = NULL,
                      times = NULL, lanes = NULL, asap = FALSE) {
  call <- checked_call()
  whole <- check_result(result, call, "result", c(coloring_classes, "asynchronous_schedule"))
  by <- check_choice(by, c("edge", "vertex", "grid"), "by", call)
  asap <- check_flag(asap, "asap", call)
  check_suited(whole, by, origin, times, asap, call)
  result <- colored_part(whole, times, call)
  own_lanes <- lane_attribute(lanes, result$problem[["extra"]])
  lanes <- if (is.null(own_lanes)) check_lanes(lanes, call)
  clock <- new_clock(result, origin, times, call)

  is_first <- c(TRUE, TRUE, has_sides(result$problem), has_hosts(result))
  reserved <- vertex_columns_first[is_first & by != "edge"]
  columns <- edge_columns(result, lanes, asap, reserved, call)
  if (!is.null(own_lanes)) {
    columns$lane <- check_own_lanes(own_lanes, columns, result$problem, call)
  }
  if (!is.null(clock$elapsed)) {
    check_on_clock(columns, clock, result$problem, call)
  }
  if (inherits(whole, "partial_edge_coloring")) {
    columns <- with_left_out(columns, whole)
    result[c("problem", "color")] <- whole[c("problem", "color")]
  }
  if (is_asynchronous(result)) columns$color <- NULL
  if (by != "edge") columns <- vertex_columns(columns, result, has_class_times = !asap, call)
  if (by == "grid") columns <- grid_columns(columns, result)
  for (time in if (!is.null(clock)) c("start", "end")) {
    columns[[time]] <- whole_days(clock$at(columns[[time]], columns[["color"]]))
  }
  # By its `opening`, a calendar tells one season from the next.
  settings <- c(settings_of(whole), if (!is.null(clock)) list(opening = clock$at(0, 1L)))
  table <- structure(list2DF(c(columns)), settings = settings)
  structure(table, class = c(if (by != "grid") "mec_timetable", class(table)))
}

# The arguments must go with each other, and with the kind of result.
check_suited <- function(result, by, origin, times, asap, call) {
  if (inherits(result, "partial_edge_coloring") && !is.null(origin)) {
    abort_mec("invalid_argument", c(
      "`origin` needs durations, and the weights of a partial coloring are values.",
      i = "Give `times`, with the start of each class."
    ), call)
  }
  for (name in c("`times`", "`asap`", "`by = \"grid\"`")[c(!is.null(times), asap, by == "grid")]) {
    check_has_rounds(result, name, call)
  }
  if (!is.null(times) && (asap || !is.null(origin))) {
    abort_mec("invalid_argument", c(
      paste0("`times` and ", if (asap) "`asap`" else "`origin`", " cannot both be given."),
      i = "`times` fixes when each class starts, and `origin` only when the first does."
    ), call)
  }
}

# Some of its columns alone are a plain data frame.
#' @export
`[.mec_timetable` <- function(x, ...) {
  part <- NextMethod()
  if (is.data.frame(part) && is.null(attr(part, "settings"))) as.data.frame(part) else part
}

run_timetable <- function(result, lanes, asap, call) {
  if (is_asynchronous(result)) {
    found <- .Call(core_asynchronous_timetable, result$problem, as.double(result$start))
    found <- run_core(found, result$problem, call)
    check_enough_lanes(lanes, max(found$lane, 0), "that runs at one moment", "one moment", call)
    return(found)
  }
  sizes <- class_sizes(result)
  check_enough_lanes(lanes, max(sizes, 0), "of a class", paste("class", which.max(sizes)), call)
  options <- list(
    lanes = if (length(lanes) > 0) length(lanes), kept_lanes = kept_lanes(result, lanes, call),
    asap = asap, done = result[["done"]] %||% 0L
  )
  problem <- if (asap) with_finished_edges(result) else result$problem
  run_core(.Call(core_timetable, problem, result$color - 1L, options), result$problem, call)
}

# A list of columns with a row for each edge. The user's own keep clear of the `reserved` names.
edge_columns <- function(result, lanes, asap, reserved, call) {
  problem <- result$problem
  found <- run_timetable(result, lanes, asap, call)
  columns <- as.list(schedule_rows(result, FALSE, call))
  columns[c("start", "end")] <- found[c("start", "end")]
  # Without rounds, the checks take each edge for a class of its own.
  columns$color <- columns[["color"]] %||% columns$edge
  places <- list(lane = if (is.null(lanes)) found$lane else lanes[found$lane])
  if (!is.null(problem[["rules"]][["ports"]])) {
    places <- c(places, found[c("from_port", "to_port")])
  }
  places$moved <- result[["moved"]]
  places$turned <- problem[["turned"]]
  own <- as.list(problem[["extra"]])
  taken <- c(reserved, names(columns), names(places))
  names(own) <- make.unique(c(taken, names(own)))[-seq_along(taken)]
  c(columns, own, places)
}
