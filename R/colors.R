# From a user's coloring, in any labels, to an integer for each edge.

# `color` is a vector of labels in edge order, a result or its timetable. A missing label stays NA.
as_color_codes <- function(color, problem, name, call) {
  if (inherits(color, "edge_coloring")) {
    color <- color$color
  } else if (is_coloring_timetable(color)) {
    color <- color$color[match(seq_along(settings_of(color)$problem$from), color$edge)]
  }
  if (is.null(color) && length(problem$from) == 0) {
    return(integer())
  }
  if (!is_label_vector(color)) {
    abort_argument(name, "a vector with a color for each edge, or a coloring", color, call)
  }
  if (length(color) != length(problem$from)) {
    abort_mec("invalid_coloring", c(
      paste0("`", name, "` must have one color for each edge."),
      x = paste0(
        "Found ", count_of(length(color), "color"), " for ",
        count_of(length(problem$from), "edge"), "."
      )
    ), call)
  }
  if (is.null(numbering_rule(problem))) {
    label_codes(color)
  } else {
    class_numbers(color, problem, name, call) - 1L
  }
}

is_coloring_timetable <- function(x) {
  is.data.frame(x) && !is.null(settings_of(x)) && all(c("edge", "color") %in% names(x))
}

# Lists and an order give the numbers a meaning. The core counts them from 0.
class_numbers <- function(color, problem, name, call) {
  is_text <- is.character(color) || is.object(color) || !is.numeric(color)
  numbers <- if (is_text) read_numbers(as.character(color)) else color
  edge <- match(TRUE, !is_whole_between(numbers, 1, .Machine$integer.max) & !is.na(color))
  if (!is.na(edge)) {
    value <- if (is_text) as.character(color[edge]) else color[[edge]]
    abort_mec("invalid_coloring", c(
      paste0("With `", numbering_rule(problem), "`, `", name, "` must hold class numbers from 1."),
      x = paste0("Edge ", edge_labels(problem, edge), " has color ", show_value(value), ".")
    ), call, edges = edge)
  }
  as.integer(numbers)
}

is_label_vector <- function(x) {
  !is.null(x) && is.atomic(x) && sum(dim(x) != 1) <= 1 && !inherits(x, c("igraph.es", "igraph.vs"))
}

label_codes <- function(labels) {
  if (typeof(labels) == "integer") {
    return(as.integer(unclass(labels)))
  }
  # As doubles, the bits of some integer64 values are NaN, and those of its NA equal 0.
  if (inherits(labels, "integer64") && requireNamespace("bit64", quietly = TRUE)) {
    labels <- as.character(labels)
  }
  labels <- as.vector(unclass(labels))
  codes <- match(labels, unique(labels))
  codes[is.na(labels)] <- NA
  codes
}

# The same, where every edge must have a color.
as_complete_codes <- function(color, problem, name, call) {
  codes <- as_color_codes(color, problem, name, call)
  if (anyNA(codes)) {
    edge <- match(NA, codes)
    abort_mec("invalid_coloring", c(
      paste0("`", name, "` must give every edge a color."),
      x = paste0("Edge ", edge_labels(problem, edge), " has color NA.")
    ), call, edges = edge)
  }
  codes
}

# The same for the argument `start`. A result knows its own edges, so the user is told of others.
start_codes <- function(start, problem, call) {
  old <- settings_of(start)$problem
  edge <- if (!is.null(old)) first_changed_edge(old, problem) else NA
  if (!is.na(edge) && length(old$from) == length(problem$from)) {
    rlang::warn(class = c("maxedgecolor_warning_start", "maxedgecolor_warning"), c(
      "`start` is matched to the edges by position, and they have changed.",
      x = paste0("Edge ", edge_labels(old, edge), " is now ", edge_labels(problem, edge), "."),
      i = replan_hint
    ))
  }
  offering_replan(as_complete_codes(start, problem, "start", call), start, problem)
}

replan_hint <- "`replan(start, graph)` matches edges by their ends, and moves few of them."

# Evaluates `code`. If that refuses a `start` made for other edges, the error says what to do.
offering_replan <- function(code, start, problem) {
  withCallingHandlers(code, maxedgecolor_error_invalid_coloring = function(error) {
    old <- settings_of(start)$problem
    if (!is.null(old) && !is.na(first_changed_edge(old, problem))) {
      error$body <- c(error$body, i = paste("The edges have changed.", replan_hint))
      rlang::cnd_signal(error)
    }
  })
}
