#' A schedule that people accept
#'
#' The shortest schedule may leave people waiting, give a team ten home games in a row, or run the
#' longest round first. `refine()` lowers such measures under the same rules, and by default at no
#' more cost.
#'
#' @section Measures:
#' Each is a sum:
#' \describe{
#'   \item{`"gaps"`}{Of each vertex's runs of idle classes between two of its edges.}
#'   \item{`"idle"`}{Of the classes in those runs. Empty classes count too.}
#'   \item{`"breaks"`}{Of each vertex's two games in a row that are both at home (`from`) or both
#'     away. Byes are passed over, a loop is at home, and games in one class go in edge order.}
#'   \item{`"completion"`}{Of each edge's `end`, times its priority. An edge that is cut ends with
#'     its last piece. This is the only measure of a split or an asynchronous schedule.}
#' }
#'
#' A measure may get worse only where one before it in `minimize` gets better. Classes that have run
#' under the `done` of [replan()] stay as they are. Under the rule `balance`, no class outgrows the
#' largest.
#'
#' @inheritParams max_edge_coloring
#' @param result A coloring, whole or partial, or a split or an asynchronous schedule.
#' @param minimize One or more of `"gaps"`, `"idle"`, `"breaks"` and `"completion"`, most important
#'   first.
#' @param vertices Whose gaps, idle classes and breaks count: names, or ids if the vertices have
#'   none. By default everyone's.
#' @param days The number of classes in a day, or a day for each class, such as a date. A night is
#'   no gap. Classes past the last that has a day are not used.
#' @param hosts `"choose"` lets an edge be turned round, to save breaks. Two vertices that meet
#'   several times then host equally often, give or take one. If they did not in `result`, that
#'   comes first, and may add breaks.
#' @param priority For `"completion"`, a number >= 0 for each edge, or an edge attribute's name.
#' @param slack The share by which the cost may rise. `Inf` may use all of `max_colors`.
#' @param time_limit Seconds, or a duration, which the measures share. The search ends early if it
#'   stops gaining. `NULL` bounds the work instead, so that the same [set.seed()] gives the same
#'   result.
#' @param threads The most threads to use. This search runs on one.
#' @return A result of the same kind. Its classes keep their numbers, so some may be empty, and
#'   `from` is the host in `as.data.frame()`. Its `cost`, `lower_bound` and `optimal` still speak of
#'   the cost.
#'
#'   `measures` is a data frame with a row for each `measure`: its value `before`, its `value` now,
#'   a `lower_bound` for any schedule within the rules and the slack, and whether that proves it
#'   `optimal`. A checker has counted the values.
#' @seealso [timetable()] to hand it out.
#' @export
#' @examples
#' # A league of six teams, with as few breaks as there can be.
#' pairs <- t(combn(c("Ants", "Bees", "Cats", "Dogs", "Eels", "Foxes"), 2))
#' league <- edge_coloring(data.frame(from = pairs[, 1], to = pairs[, 2]))
#' refine(league, "breaks", hosts = "choose")
#'
#' # A parents' evening, where the parents should not wait.
#' talks <- data.frame(
#'   from = c("Kim", "Kim", "Kim", "Lee", "Lee", "Roy", "Roy", "Roy"),
#'   to = c("Ada", "Ben", "Cem", "Ada", "Dan", "Ben", "Cem", "Dan")
#' )
#' refine(edge_coloring(talks), "gaps", vertices = unique(talks$to))$measures
refine <- function(result, minimize, ..., vertices = NULL, days = NULL,
                   hosts = c("keep", "choose"), priority = NULL, slack = 0, time_limit = NULL,
                   threads = getOption("maxedgecolor.threads", 2), progress = interactive()) {
  call <- checked_call()
  result <- check_result(result, call, "result")
  problem <- result$problem
  options <- c(day_options(days, result, call), list(
    minimize = match(check_measures(minimize, result, call), measure_names) - 1L,
    vertices = if (!is.null(vertices)) which(!is.na(vertex_places(vertices, problem, call))) - 1L,
    choose_hosts = check_hosts(hosts, problem, call), slack = check_slack(slack, call),
    priority = check_priority(priority, problem, call), done = result[["done"]] %||% 0L,
    earliest = earliest_option(problem, result[["done"]] %||% 0L)
  ))
  searching(call, function(control) {
    refined <- kind_of(result)$refine(result, options, control(), call)
    with_report(refined$result, refined$report, as.character(minimize))
  })
}

# As `mec::Measure`.
measure_names <- c("gaps", "idle", "breaks", "completion")

check_measures <- function(minimize, result, call) {
  if (is.null(kind_of(result)$refine)) {
    abort_argument("result", "a coloring or a schedule", result, call)
  }
  if (!is.character(minimize) && !is.factor(minimize)) {
    abort_argument("minimize", "the names of measures, such as \"gaps\"", minimize, call)
  }
  vapply(minimize, check_choice, "", measure_names, "minimize", call)
}

check_slack <- function(slack, call) {
  if (!is_number(slack) || slack < 0) {
    abort_argument("slack", "a number >= 0", slack, call)
  }
  as.double(slack)
}

check_hosts <- function(hosts, problem, call) {
  is_chosen <- check_choice(hosts, c("keep", "choose"), "hosts", call) == "choose"
  if (is_chosen && has_sides(problem)) {
    abort_mec("invalid_argument", "`hosts` cannot be chosen where rows send to columns.", call)
  }
  is_chosen
}

check_priority <- function(priority, problem, call) {
  if (is.null(priority)) {
    return(numeric())
  }
  if (rlang::is_string(priority)) {
    weights <- rlang::set_names(list(problem$weight), problem[["weight_source"]] %||% "weight")
    priority <- rule_attribute(c(problem[["extra"]], weights), priority, "priority", "edge", call)
  }
  if (!is_label_vector(priority)) {
    abort_argument("priority", "numbers, or the name of an edge attribute", priority, call)
  }
  check_one_each(priority, "priority", problem, call, "number")
  numbers <- if (is.numeric(priority)) as.double(priority) else read_numbers(as.character(priority))
  edge <- match(FALSE, is.finite(numbers) & numbers >= 0)
  if (!is.na(edge)) {
    abort_mec("invalid_argument", c(
      "`priority` must be finite and not negative.",
      x = paste0("It is ", show_value(priority[[edge]]), " for ", name_edges(problem, edge), ".")
    ), call, edges = edge)
  }
  numbers
}

# The core's `days`, which are the lengths of the days, and `max_colors`.
day_options <- function(days, result, call) {
  most <- result[["max_colors"]]
  if (is.null(days) || is_number(days)) {
    days <- if (!is.null(days)) check_count(days, "days", call, min = 1)
    return(list(days = as.integer(days), max_colors = most))
  }
  classes <- max(result[["color"]], 1, na.rm = TRUE)
  if (!is_label_vector(days) || anyNA(days) || length(days) < classes) {
    wanted <- paste("a number, or a day for each of", count_of(classes, "class", "classes"))
    abort_argument("days", wanted, days, call)
  }
  runs <- rle(as.character(days))
  if (anyDuplicated(runs$values) > 0) {
    day <- show_text(runs$values[[anyDuplicated(runs$values)]], "\"")
    abort_mec("invalid_argument", paste0("`days` leaves the day ", day, ", and returns."), call)
  }
  list(days = runs$lengths, max_colors = min(most, length(days)))
}

# Each kind's `refine` returns the new `result`, and the core's `report`.
refine_coloring <- function(x, options, control, call) {
  color <- as.integer(x$color) - 1L
  found <- run_core(.Call(core_refine, x$problem, color, options, control), x$problem, call)
  stayed <- replace(seq_along(color), which(found$color != x$color), NA)
  lanes <- if (options$done > 0) lanes_to_keep(list(result = x), stayed, call, control$time_limit)
  x[c("color", "class_weights")] <- found[c("color", "class_weights")]
  x$moved <- NULL
  if (options$choose_hosts) {
    x$problem <- with_turned(x$problem, seq_along(color) %in% found$turned)
  }
  list(result = structure(x, lanes = lanes), report = found$report)
}

refine_pieces <- function(x, options, control, call) {
  options <- c(options, list(switches = x$switches, step = x[["step"]], window = x[["window"]]))
  found <- .Call(core_refine_pieces, x$problem, as_pieces(x$pieces), options, control)
  found <- run_core(found, x$problem, call)
  x$pieces <- list2DF(found$pieces)
  x$rounds <- new_rounds(found$rounds$length, switch = found$rounds$switch)
  list(result = x, report = found$report)
}

# The bound on the cost still holds. What was proved of the old cost holds if that has not risen.
with_report <- function(x, report, minimize) {
  x$measures <- list2DF(c(list(measure = minimize), report[c("before", "value", "lower_bound")]))
  x$measures$optimal <- as.logical(report$optimal)
  x$seconds <- report$seconds
  if (is.null(x[["cost"]])) {
    return(x)
  }
  if (report$cost > x$cost * (1 + 1e-14)) {
    x$optimal <- FALSE
    x$guarantee <- if (!is.null(x[["guarantee"]])) NA_real_
  }
  x$cost <- report$cost
  x$optimal <- x$optimal || x$cost <= x$lower_bound
  x$lower_bound <- if (x$optimal) x$cost else x$lower_bound
  x$gap <- if (x$optimal) 0 else x$cost / x$lower_bound - 1
  # "optimal" speaks of the cost here.
  ending <- if (x$optimal) "optimal" else "finished"
  x$stop_reason <- sub("optimal|finished", ending, report$stop_reason)
  x
}

# "Breaks: 48 (was 462), proved optimal"
describe_measures <- function(measures) {
  proofs <- paste("lower bound", show_number(measures$lower_bound))
  paste0(
    sub("^(.)", "\\U\\1", measures$measure, perl = TRUE), ": ", show_number(measures$value),
    " (was ", show_number(measures$before), "), ",
    replace(proofs, measures$optimal, "proved optimal"), recycle0 = TRUE
  )
}
