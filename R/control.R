# When a run stops, where its randomness comes from, and what it shows meanwhile.

# The list that `mec::r::as_control()` reads. Only a `random` run draws from R's generator, and it
# draws once. A progress bar closes when `call`, the frame of the user's function, exits.
new_control <- function(time_limit, progress, call, random = FALSE, threads = 1, goal = "cost") {
  list(
    time_limit = check_time_limit(time_limit, call),
    report = if (check_flag(progress, "progress", call)) progress_reporter(call, goal),
    seed = if (random) floor(stats::runif(1) * 2^32) else 1,
    threads = check_count(threads, "threads", call, min = 1)
  )
}

# The bar is made only once a run has lasted as long as cli waits before showing one, so that a
# short run pays nothing. It returns FALSE, for the core to go on.
progress_reporter <- function(frame, goal = "cost") {
  bar <- NULL
  function(seconds, fraction, cost, lower_bound) {
    if (seconds < getOption("cli.progress_show_after", 2)) {
      return(FALSE)
    }
    bar <<- bar %||% cli::cli_progress_bar(
      format = "{if (cli::pb_extra$measured) cli::pb_bar else cli::pb_spin} {cli::pb_status}",
      total = 100, extra = list(measured = FALSE), current = FALSE, auto_terminate = FALSE,
      .envir = frame
    )
    percent <- floor(100 * fraction)
    cli::cli_progress_update(
      id = bar, set = max(0, percent, na.rm = TRUE), extra = list(measured = !is.na(percent)),
      status = progress_status(percent, seconds, cost, lower_bound, goal),
      force = TRUE, .envir = frame
    )
    FALSE
  }
}

progress_status <- function(percent, seconds, cost, lower_bound, goal = "cost") {
  paste(collapse = " | ", c(
    if (!is.na(percent)) paste0(percent, "%"),
    paste0(floor(seconds), " s"),
    if (is.finite(cost)) paste(goal, show_number(cost)),
    if (is.finite(lower_bound)) paste("bound", show_number(lower_bound))
  ))
}
