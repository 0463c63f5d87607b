# From times in the unit of the weights to dates and clock times. A clock time is an instant, and a
# weight the time that passes, so both hold across a change to summer time.

# The unit of time in which the weights count beside `instants`.
clock_unit <- function(problem, instants, name, call) {
  unit <- problem[["unit"]]
  hint <- "Give the weights as a `difftime` or as text such as \"90min\", or in a column `minutes`."
  if (is.null(unit)) {
    is_date <- inherits(instants, "Date")
    noun <- if (is_date) "days" else "seconds"
    headline <- paste0("The weights have no unit, so they count as ", noun, ".")
    rlang::inform(c(headline, i = hint), class = "maxedgecolor_message_clock")
    return(if (is_date) "d" else "s")
  }
  if (!is_time_unit(unit)) {
    abort_mec("invalid_argument", c(
      paste0("`", name, "` needs weights that are times."),
      x = paste0("They are in ", show_text(unit), "."), i = hint
    ), call)
  }
  unit
}

# A clock has two functions. `elapsed(time)` turns a length of time into its own unit, and
# `at(time, class)` a time since the schedule's start into an instant, or into a Date with the
# fraction of its day. NULL if there is neither `origin` nor `times`. Labels have only `at`.
new_clock <- function(result, origin, times, call) {
  if (!is.null(origin)) {
    origin_clock(result$problem, origin, call)
  } else if (is_labels(times)) {
    labels <- first_times(as.character(times), length(result$class_weights), call)
    list(at = function(time, class) labels[class])
  } else if (!is.null(times)) {
    class_clock(result, times, call)
  }
}

# Text of which none starts like a date.
is_labels <- function(times) {
  (is.character(times) || is.factor(times)) && !any(grepl_bytes("^ *[0-9]{4}-[0-9]", times))
}

# `rows` has a row for each edge. The checker sees the times as the clock has turned them.
check_on_clock <- function(rows, clock, problem, call) {
  problem$setup <- clock$elapsed(problem$setup)
  rows[c("start", "end")] <- lapply(rows[c("start", "end")], clock$at, rows$color)
  check_times(problem, rows, call)
}

# The day that a Date lies in, allowing for rounding. Other times stay as they are.
whole_days <- function(times) {
  if (inherits(times, "Date")) .Date(floor(unclass(times) + 1e-9)) else times
}

origin_clock <- function(problem, origin, call) {
  instant <- whole_days(as_instants(origin, "origin", call))
  if (length(instant) != 1 || !is.finite(instant)) {
    abort_argument("origin", "one date, or one date and time", origin, call)
  }
  unit <- clock_unit(problem, instant, "origin", call)
  days <- convert_time(c(problem$weight, problem$setup), unit, "d")
  if (inherits(instant, "Date") && any(days != floor(days))) {
    midnight <- .POSIXct(86400 * unclass(instant), "UTC")
    instant <- .POSIXct(in_zone(midnight, "", c("boundary", "pre"), call), "")
  }
  elapsed <- function(time) convert_time(time, unit, if (inherits(instant, "Date")) "d" else "s")
  list(elapsed = elapsed, at = function(time, class) instant + elapsed(time))
}

class_clock <- function(result, times, call) {
  planned <- class_times(result)$start
  given <- starts <- whole_days(class_starts(times, result$problem, length(planned), call))
  unit <- result$problem[["unit"]]
  elapsed <- identity
  if (inherits(given, "POSIXct")) {
    unit <- clock_unit(result$problem, given, "times", call)
    elapsed <- function(time) convert_time(time, unit, "s")
  } else if (inherits(given, "Date")) {
    # Classes that share a date run one after another. Weights that are no times take none of it.
    elapsed <- function(time) if (is_time_unit(unit)) convert_time(time, unit, "d") else 0 * time
    starts <- given + elapsed(planned - planned[match(given, given)])
  }
  check_class_order(given, starts, utils::head(starts, -1) + elapsed(diff(planned)), call)
  list(elapsed = elapsed, at = function(time, class) starts[class] + elapsed(time - planned[class]))
}

# The first `classes` of `times`: dates, clock times, or numbers in the unit of the weights.
class_starts <- function(times, problem, classes, call) {
  starts <- as_instants(times, "times", call) %||% in_unit(times, problem[["unit"]])
  if (!is.numeric(unclass(starts)) || (!is.null(unit_of(times)) && anyNA(starts))) {
    wanted <- "dates, clock times, or numbers in the unit of the weights"
    abort_argument("times", wanted, times, call)
  }
  first_times(starts, classes, call)
}

first_times <- function(starts, classes, call) {
  if (length(starts) < classes) {
    abort_mec("invalid_argument", c(
      "`times` must say when each class starts.",
      x = paste0(
        "Found ", count_of(length(starts), "time"), " for ",
        count_of(classes, "class", "classes"), "."
      ),
      i = paste0("Give more, or make the schedule with `max_colors = ", length(starts), "`.")
    ), call)
  }
  starts <- unname(starts[seq_len(classes)])
  class <- match(TRUE, is.na(starts) | is.infinite(starts))
  if (!is.na(class)) {
    abort_mec("invalid_argument", paste0("`times` has no time for class ", class, "."), call)
  }
  starts
}

# Each class `starts` at the time, or on the date, that it is `given`. `ready` is when each but the
# last lets the next one start.
check_class_order <- function(given, starts, ready, call) {
  rounding <- 1e-15 * max(abs(as.double(starts)), 0)
  is_early <- as.double(ready) - as.double(starts[-1]) > rounding
  class <- match(TRUE, is_early | whole_days(starts[-1]) != given[-1])
  if (!is.na(class)) {
    show <- function(time) {
      if (inherits(time, "Date")) time <- .POSIXct(round(86400 * unclass(time)), "UTC")
      if (is.object(time)) format(time) else show_number(time)
    }
    abort_mec("invalid_argument", c(
      "`times` must let each class end before the next one starts.",
      x = paste0(
        "Class ", class + 1, " starts at ", show(given[[class + 1]]), ", but class ", class,
        " takes until ", show(ready[[class]]), "."
      )
    ), call)
  }
}
