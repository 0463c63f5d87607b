# Checks of a schedule's rows: of those that we hand out, and of those that come back in a file.

# Raises an internal error unless the times of `rows` keep the rules at every moment. There is a row
# for each edge, in order; or with `switches`, for each piece of a split schedule.
check_times <- function(problem, rows, call, switches = NULL) {
  check <- function(problem, class, start, end) {
    verdict <- core_check_times(problem, class - 1L, as.double(start), as.double(end))
    run_core(verdict, problem, call)
  }
  if (is.null(switches)) {
    return(check(problem, rows$color, rows$start, rows$end))
  }
  # Each switch has a port for every vertex, so its pieces are a graph of their own.
  for (pieces in split(rows[c("edge", "round", "start", "end")], rows$switch)) {
    part <- problem
    part[c("from", "to")] <- lapply(problem[c("from", "to")], `[`, pieces$edge)
    check(part, pieces$round, pieces$start, pieces$end)
  }
}

# A file holds no settings, but its rows may show some. That is an error unless they are among those
# that the call has `stated`.
check_rows_agree <- function(rows, stated, call) {
  refuse <- function(found, hint) {
    headline <- "The old schedule was made with a setting that this call lacks."
    abort_mec("invalid_argument", c(headline, x = found, i = hint), call)
  }
  if (!"setup" %in% stated && shows_setup(rows)) {
    refuse("Time passes before its classes start.", "Give its `setup`, or `setup = 0` for none.")
  }
  ends <- lapply(rows[c("from", "to")], as_names)
  is_link <- ends$from != ends$to
  uses <- data.table::data.table(c(rows$color, rows$color[is_link]), c(ends$from, ends$to[is_link]))
  if (!"duplex" %in% stated && anyDuplicated(uses) > 0) {
    hint <- "Give `duplex = TRUE` or the rule `ports`, or `duplex = FALSE` for neither."
    refuse("It has a vertex in two edges of one class.", hint)
  }
}

# Without a setup, class 1 starts at 0, and a class starts just as an edge before it ends. Times may
# be text, and dates show nothing.
shows_setup <- function(rows) {
  start <- rows[["start"]]
  if (is.null(start) || inherits(start, "Date") || all(grepl("^[-0-9]{10}$", start))) {
    return(FALSE)
  }
  color <- rows$color
  is_late <- !is.object(start) && isTRUE(any(read_numbers(as_names(start[color == 1])) > 0))
  has_successor <- !is.null(rows[["end"]]) && any((color + 1) %in% color)
  is_late || (has_successor && !any(start %in% rows[["end"]]))
}
