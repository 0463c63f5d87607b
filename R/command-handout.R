# The command line's options for `timetable()`.

# Its arguments, or NULL if no option asks for a timetable.
command_handout <- function(given) {
  handout <- given_in(given, "origin", "asap")
  by <- given[["timetable"]]
  if (!is.null(by)) {
    check_words(by, !by %in% c("edge", "vertex", "grid"), "timetable", "edge, vertex or grid")
    handout$by <- by
  }
  if (!is.null(given[["lanes"]])) {
    handout$lanes <- listed_words(given$lanes, "lanes")
  }
  if (!is.null(given[["times"]])) {
    read <- function(word) if (names_file(word)) read_times(word) else listed_words(word, "times")
    times <- unlist(lapply(given$times, read))
    handout$times <- if (anyNA(read_numbers(times))) times else read_numbers(times)
  }
  times <- handout$times
  has_dates <- !is.null(handout$origin) || (is.character(times) && !is_labels(times))
  if (has_extension(given[["output"]] %||% "", "ics") && (!has_dates || identical(by, "grid"))) {
    abort_usage("A calendar needs `--origin` or `--times` with dates, and no grid.")
  }
  if (length(handout) > 0) handout
}

# "North, South" is two items.
listed_words <- function(words, option) {
  check_words(words, grepl_bytes("(^|,) *(,|$)", words), option, "a list between commas")
  trim_cells(as_utf8(unlist(strsplit(words, ",", fixed = TRUE, useBytes = TRUE))))
}

# A class has no more edges than there are lanes, and there are no more classes than times. The
# search must know that, if its method can: or its schedule might not fit.
with_handout_limits <- function(given, handout) {
  method <- given[["method"]] %||% "auto"
  limits <- c(lanes = "max_size", times = "max_colors")
  is_honored <- c(method %in% c("auto", "exact", "greedy"), method %in% c("auto", "exact"))
  for (list in intersect(names(limits)[is_honored], names(handout))) {
    limit <- limits[[list]]
    count <- length(handout[[list]])
    if (isTRUE(given[[limit]] > count)) {
      wanted <- paste(show_flag(limit), "is", show_count(given[[limit]]))
      abort_usage(paste0(wanted, ", but ", show_flag(list), " names only ", count, "."), NULL)
    }
    given[[limit]] <- given[[limit]] %||% count
  }
  given
}

# Evaluates `search`. If there are too few classes, the user may not know whose limit that is.
explaining_limit <- function(search, given) {
  withCallingHandlers(search, maxedgecolor_error = function(error) {
    is_implied <- !is.null(given[["times"]]) && is.null(given[["max_colors"]])
    if (is_implied && grepl("max_colors", conditionMessage(error), fixed = TRUE)) {
      error$body <- c(error$body, i = "`max_colors` is the number of `times`: give more of them.")
      rlang::cnd_signal(error)
    }
  })
}

# Before the search, hands out a schedule that takes no time, in the unit of the graph's weights and
# with a class for each of the times. That meets every fault that does not depend on the result.
check_handout <- function(handout, graph) {
  if (!is.null(handout)) {
    classes <- max(length(handout$times), 1)
    trial <- igraph::make_graph(rep(1:2, classes))
    trial <- igraph::set_edge_attr(trial, "weight", value = numeric(classes))
    unit <- igraph::graph_attr(graph)[["weight_unit"]]
    igraph::graph_attr(trial) <- c(list(weight_source = "", weight_total = 0), weight_unit = unit)
    result <- max_edge_coloring(trial, method = "greedy", progress = FALSE)
    suppressMessages(rlang::exec(timetable, result, !!!handout))
  }
}
