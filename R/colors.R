# From a user's coloring, in any labels, to an integer for each edge.

# `color` is a vector of labels in edge order, a result or its timetable. A missing label stays NA
# if the coloring `may_lack` one.
as_color_codes <- function(color, problem, name, call, may_lack = FALSE) {
  if (inherits(color, coloring_classes)) {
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
  check_one_each(color, name, problem, call, "color", "invalid_coloring")
  rule <- numbering_rule(problem)
  # Lists and an order give the numbers a meaning. The core counts them from 0.
  codes <- if (is.null(rule)) {
    label_codes(color)
  } else {
    class_numbers(color, problem, paste0("With `", rule, "`, `", name, "`"), call) - 1L
  }
  if (!may_lack && anyNA(codes)) {
    headline <- paste0("`", name, "` must give every edge a color.")
    abort_color(headline, problem, match(NA, codes), NA, call)
  }
  codes
}

abort_color <- function(headline, input, edge, value, call) {
  found <- paste0("Edge ", edge_labels(input, edge), " has color ", show_value(value), ".")
  abort_mec("invalid_coloring", c(headline, x = found), call, edges = edge)
}

is_coloring_timetable <- function(x) {
  is.data.frame(x) && !is.null(settings_of(x)) && all(c("edge", "color") %in% names(x))
}

# Integers from 1 to `highest`, of which `what` is said in an error. An NA stays if it `may_lack`.
class_numbers <- function(color, input, what, call, highest = .Machine$integer.max,
                          may_lack = TRUE) {
  is_text <- is.object(color) || !is.numeric(color)
  numbers <- if (is_text) read_numbers(as.character(color)) else color
  edge <- match(FALSE, is_whole_between(numbers, 1, highest) | (may_lack & is.na(color)))
  if (!is.na(edge)) {
    value <- if (is_text) as.character(color[edge]) else color[[edge]]
    abort_color(paste(what, "must hold class numbers from 1."), input, edge, value, call)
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

# The codes of the argument `start`. A result knows its own edges, so the user is told of others.
start_codes <- function(start, problem, call, may_lack = FALSE) {
  old <- settings_of(start)$problem
  edge <- if (!is.null(old)) first_changed_edge(old, problem) else NA
  if (!is.na(edge) && length(old$from) == length(problem$from)) {
    rlang::warn(class = c("maxedgecolor_warning_start", "maxedgecolor_warning"), c(
      "`start` is matched to the edges by position, and they have changed.",
      x = paste0("Edge ", edge_labels(old, edge), " is now ", edge_labels(problem, edge), "."),
      i = replan_hint
    ))
  }
  as_color_codes(start, problem, "start", call, may_lack)
}

# The codes in their order, from 0 and without a gap. An NA stays.
dense_codes <- function(codes) {
  match(codes, sort(unique(codes))) - 1L
}

replan_hint <- "`replan(start, graph)` matches edges by their ends, and moves few of them."

# Evaluates `code`. If that refuses a `start` made for other edges, the error says what to do.
offering_replan <- function(code, start, problem) {
  if (!inherits(start, c("edge_coloring", "data.frame"))) {
    return(code)
  }
  withCallingHandlers(code, maxedgecolor_error_invalid_coloring = function(error) {
    old <- settings_of(start)$problem
    if (!is.null(old) && !is.na(first_changed_edge(old, problem))) {
      error$body <- c(error$body, i = paste("The edges have changed.", replan_hint))
      rlang::cnd_signal(error)
    }
  })
}
