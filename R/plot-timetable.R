# The Gantt chart of a timetable's own rows and times.

timetable_scene <- function(x, vertices, edges, room, call) {
  rows <- rows_by_edge(x)
  if (is.null(rows) || !all(c("start", "end") %in% names(rows))) {
    message <- "A timetable's chart needs its columns `from`, `to`, `start` and `end`."
    abort_mec("invalid_argument", message, call)
  }
  rows <- rows[!is.na(rows$start), , drop = FALSE]
  color <- rows[["color"]] %||% seq_len(nrow(rows))
  axis <- time_axis(rows$start, rows$end, color)
  old <- settings_of(x)$problem
  ends <- lapply(rows[c("from", "to")], as_names)
  problem <- input_from_schedule(list2DF(ends), call)
  problem[c("weight", "setup", "duplex", "directed", "unit")] <- list(
    axis$end - axis$start, 0, !is.null(switch_ports(old %||% list(duplex = FALSE))),
    !isFALSE(old$directed) || !is.null(old[["turned"]]), old[["unit"]]
  )
  pieces <- list(
    problem = problem, edge = rows[["edge"]] %||% seq_len(nrow(rows)), color = color,
    start = axis$start, class_weights = highest_at(seq_len(max(color, 0)), color, problem$weight),
    nouns = c("class", "classes"),
    ports = if (all(port_columns %in% names(rows))) rows[port_columns]
  )
  if (!is.null(edges) && !(is.numeric(edges) && all(edges %in% pieces$edge))) {
    abort_argument("edges", "the ids of edges", edges, call)
  }
  scene <- gantt_scene(pieces, edges, vertices, edges, room, call)
  scene$x$ticks <- axis$ticks %||% scene$x$ticks
  if (!is.null(axis$ticks)) scene$x["title"] <- list(axis$title)
  c(scene, list(title = paste("Timetable of", count_of(nrow(rows), "edge"))))
}

# Where the bars `start` and `end`, and unless times are plain numbers the axis's `ticks` and
# `title`. Dates and labels get a column for each class. Clock times leave out the hours in which
# nothing runs, if those are most.
time_axis <- function(start, end, color) {
  if (is.numeric(start) || length(start) == 0) {
    return(list(start = as.double(start), end = as.double(end)))
  }
  is_date <- inherits(start, "Date")
  if (is.character(start) || (is_date && all(end - start <= 1))) {
    column <- match(color, sort(unique(color)))
    label <- format(start[match(seq_len(max(column)), column)], justify = "none")
    ticks <- data.frame(at = seq_along(label) - 0.5, label = show_text(label, width = 20))
    return(list(start = column - 1, end = column, ticks = ticks))
  }
  clock_axis(start, end)
}

clock_axis <- function(start, end) {
  order <- order(start)
  from <- as.double(start)[order]
  reached <- cummax(as.double(end)[order])
  pauses <- pmax(0, from - c(from[[1]], utils::head(reached, -1)))
  is_sparse <- sum(pauses) > (max(reached) - from[[1]]) / 2
  shift <- (from[[1]] + cumsum(pauses * is_sparse))[order(order)]
  marks <- if (is_sparse) start[order][pauses > 0 | seq_along(from) == 1] else pretty(c(start, end))
  at <- as.double(marks) - if (is_sparse) shift[match(marks, start)] else from[[1]]
  days <- unique(format(c(start, end), "%Y-%m-%d"))
  label <- format(marks, if (is_sparse && !anyDuplicated(format(marks, "%F"))) "%F" else "")
  if (length(days) == 1) label <- attr(marks, "labels") %||% format(marks, "%T")
  is_inside <- at >= 0 & at <= max(as.double(end) - shift)
  list(
    start = as.double(start) - shift, end = as.double(end) - shift,
    ticks = data.frame(at, label = sub("(:..):00$", "\\1", label))[is_inside, ],
    title = paste(c(days[length(days) == 1], if (is_sparse) "Pauses are left out"), collapse = ". ")
  )
}
