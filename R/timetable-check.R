# Checks of a schedule's rows: of those that we hand out, and of those that come back in a file.

# Raises an internal error unless the times of `rows`, one for each edge in order, keep the rules at
# every moment.
check_times <- function(problem, rows, call) {
  times <- lapply(rows[c("start", "end")], as.double)
  run_core(.Call(core_check_times, problem, rows$color - 1L, times$start, times$end), problem, call)
}

# The same where the edges of `problem` are pieces. Each switch has a port for every vertex, so its
# pieces are a graph of their own.
check_piece_times <- function(problem, rows, call) {
  pieces <- list2DF(c(problem[c("from", "to")], list(color = rows$round), rows[c("start", "end")]))
  for (part in split(pieces, rows$switch)) {
    check_times(replace(problem, c("from", "to"), part[c("from", "to")]), part, call)
  }
}

# A file holds no settings, but its rows may show some. That is an error unless they are among those
# that the call has `stated`.
check_rows_agree <- function(rows, stated, call) {
  refuse <- function(found, hint) {
    headline <- "The old schedule was made with a setting that this call lacks."
    abort_mec("invalid_argument", c(headline, x = found, i = hint), call)
  }
  rows <- lapply(rows, `[`, !is.na(rows$color))
  if (!"setup" %in% stated && shows_setup(rows)) {
    refuse("Time passes before its classes start.", "Give its `setup`, or `setup = 0` for none.")
  }
  ends <- lapply(rows[c("from", "to")], as_names)
  is_link <- ends$from != ends$to
  uses <- list(c(rows$color, rows$color[is_link]), c(ends$from, ends$to[is_link]))
  if (!"duplex" %in% stated && any(data.table::rowidv(uses) > 1)) {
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
