# The parts of `timetable()` that differ for a schedule without rounds.

check_needs_no_classes <- function(result, by, times, asap, call) {
  given <- c("`times`", "`asap`", "`by = \"grid\"`")[c(!is.null(times), asap, by == "grid")]
  if (length(given) > 0) check_has_rounds(result, given[[1]], call)
}

places_without_rounds <- function(result, lanes, call) {
  problem <- result$problem
  found <- .Call(core_asynchronous_timetable, problem, as.double(result$start))
  found <- run_core(found, problem, call)
  if (!is.null(lanes) && any(found$lane > length(lanes))) {
    abort_mec("invalid_argument", c(
      "`lanes` must have a name for each edge that runs at one moment.",
      x = paste0(
        "Found ", count_of(length(lanes), "name"), " for ", count_of(max(found$lane), "edge"), "."
      ),
      i = "Name more lanes, or make the schedule with the rule `max_size`."
    ), call)
  }
  found
}

# The `columns` by edge, or with a row for each end of each edge, in order of vertex and time.
without_rounds <- function(columns, problem, by) {
  columns$color <- NULL
  if (by == "edge") {
    return(columns)
  }
  links <- which(problem$from != problem$to)
  edge <- c(seq_along(problem$from), links)
  vertex <- c(problem$from, problem$to[links])
  rows <- order(vertex, columns$start[edge], edge)
  who <- list(vertex = vertex[rows], partner = c(problem$to, problem$from[links])[rows])
  who <- lapply(who, function(ends) unname(vertex_labels(problem, ends)))
  who$side <- if (has_sides(problem)) c("row", "column")[problem$vertex_type[vertex[rows]] + 1]
  c(who, lapply(columns, `[`, edge[rows]))
}
