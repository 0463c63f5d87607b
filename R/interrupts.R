# Ctrl-C keeps the work. The interrupt is held back while the core ends its run as it would at a
# time limit, and is raised again once the result is stored. So whoever handles it can read the
# result, and a script that does not handle it still stops.

#' The best coloring of a run that Ctrl-C stopped
#'
#' Ctrl-C (or Esc, or a stop button) interrupts [max_edge_coloring()], [edge_coloring()],
#' [replan()], [refine()], [partial_edge_coloring()], [preemptive_schedule()] and [birkhoff()] as
#' any R code: the call returns
#' nothing, and a script stops. The best result so far is checked and kept first. On a very large
#' graph that takes a moment; pressing again, a second or more later, abandons it.
#'
#' @return The result of the last call that Ctrl-C stopped in this R session, of that function's own
#'   class. Calls that end by themselves do not change it. It is `NULL` if no call was stopped, or
#'   if the last one had no coloring yet.
#' @export
#' @examples
#' graph <- igraph::make_full_graph(9)
#'
#' # Search until the proof is complete, or until the user has waited long enough.
#' result <- tryCatch(
#'   max_edge_coloring(graph, weights = 1:36, method = "exact"),
#'   interrupt = function(condition) last_coloring()
#' )
#'
#' # After Ctrl-C at the prompt, go on from where it stopped.
#' max_edge_coloring(graph, weights = 1:36, start = last_coloring(), time_limit = 1)
last_coloring <- function() {
  interrupted$result
}

interrupted <- new.env(parent = emptyenv())

# A key that repeats, or a signal sent to a process and then to its group, is still one request.
seconds_per_press <- 1

# The value of `solve(control)`, which is the work of the user's function whose frame is `call`.
# `control(random, goal)` is `new_control()` for that function's `time_limit`, `progress` and
# `threads`, with a `report` that also tells the core when to stop.
searching <- function(call, solve) {
  has_coloring <- FALSE
  pressed <- NULL
  control <- function(random = TRUE, goal = "cost") {
    control <- new_control(call$time_limit, call$progress, call, random, call$threads, goal)
    show <- control$report
    control$report <- function(seconds, fraction, cost, lower_bound) {
      has_coloring <<- is.finite(cost)
      if (!is.null(show)) show(seconds, fraction, cost, lower_bound)
      !is.null(pressed)
    }
    control
  }
  earlier <- interrupted$result
  hold_back <- function(condition) {
    # An argument of this call may be a call that has just kept its own result.
    if (identical(interrupted$result, earlier)) {
      interrupted$result <- NULL
    }
    now <- proc.time()[["elapsed"]]
    if (has_coloring && now - (pressed %||% now) < seconds_per_press) {
      pressed <<- pressed %||% now
      tryInvokeRestart("resume")
    }
  }
  # A search for a coloring within the limits fails if it is stopped, but the user asked for that.
  stopped_short <- function(condition) {
    if (!is.null(pressed)) rlang::interrupt()
  }
  result <- withCallingHandlers(
    solve(control),
    interrupt = hold_back, maxedgecolor_error = stopped_short
  )
  if (!is.null(pressed)) {
    interrupted$result <- result
    rlang::interrupt()
  }
  result
}
