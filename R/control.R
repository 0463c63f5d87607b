# When a run stops, where its randomness comes from, and what it shows meanwhile.

# The list that `mec::r::as_control()` reads. Only a `random` run draws from R's generator, and it
# draws once. A progress bar closes when `call`, the frame of the user's function, exits.
new_control <- function(time_limit, progress, call, random = FALSE) {
  list(
    time_limit = check_time_limit(time_limit, call),
    report = if (check_flag(progress, "progress", call)) progress_reporter(call),
    seed = if (random) floor(stats::runif(1) * 2^32) else 1
  )
}

# The bar is made only once a run has lasted as long as cli waits before showing one, so that a
# short run pays nothing.
progress_reporter <- function(frame) {
  bar <- NULL
  function(seconds, fraction, cost, lower_bound) {
    if (seconds < getOption("cli.progress_show_after", 2)) {
      return(invisible())
    }
    bar <<- bar %||% cli::cli_progress_bar(
      total = 100, format = paste(
        "{if (cli::pb_extra$measured) paste(cli::pb_bar, cli::pb_percent) else cli::pb_spin}",
        "{cli::pb_status}"
      ),
      extra = list(measured = FALSE), current = FALSE, auto_terminate = FALSE, .envir = frame
    )
    cli::cli_progress_update(
      id = bar, set = if (is.na(fraction)) 0 else floor(100 * fraction),
      status = progress_status(seconds, cost, lower_bound),
      extra = list(measured = !is.na(fraction)), force = TRUE, .envir = frame
    )
  }
}

progress_status <- function(seconds, cost, lower_bound) {
  paste(collapse = " | ", c(
    paste0(floor(seconds), " s"),
    if (is.finite(cost)) paste("cost", format(cost)),
    if (is.finite(lower_bound)) paste("bound", format(lower_bound))
  ))
}
