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

# What one call knows of Ctrl-C: whether there is work to keep, and when the key was pressed.
new_watch <- function() {
  as.environment(list(has_coloring = FALSE, pressed = NULL))
}

# `control`, with a `report` that also tells the core when to stop.
watched <- function(control, watch) {
  show <- control$report
  control$report <- function(seconds, fraction, cost, lower_bound) {
    watch$has_coloring <- is.finite(cost)
    if (!is.null(show)) {
      show(seconds, fraction, cost, lower_bound)
    }
    !is.null(watch$pressed)
  }
  control
}

# The value of `solve`, whose control is `watched()`.
keep_if_interrupted <- function(solve, watch) {
  earlier <- interrupted$result
  hold_back <- function(condition) {
    # An argument of this call may be a call that has just kept its own result.
    if (identical(interrupted$result, earlier)) {
      interrupted$result <- NULL
    }
    now <- proc.time()[["elapsed"]]
    if (watch$has_coloring && now - (watch$pressed %||% now) < seconds_per_press) {
      watch$pressed <- watch$pressed %||% now
      tryInvokeRestart("resume")
    }
  }
  # A search for a coloring within the limits fails if it is stopped, but the user asked for that.
  stopped_short <- function(condition) {
    if (!is.null(watch$pressed)) rlang::interrupt()
  }
  result <- withCallingHandlers(
    solve,
    interrupt = hold_back, maxedgecolor_error = stopped_short
  )
  if (!is.null(watch$pressed)) {
    interrupted$result <- result
    rlang::interrupt()
  }
  result
}
