# Edges that have run and that the new graph leaves out. They still bind the others: each open edge
# has an earliest class. A replanned problem keeps what that takes:
#   finished  their ends' names `from` and `to`, their `weight`, `color`, number in the
#             `sequence`, and `id` under `by`
#   earliest  for each edge, the first class that the lags of `before` leave it after them

# The problem's `finished`, and the `previous` class of each new edge, which may be one of them that
# is listed again. `was` has each new edge's id in `old`.
finished_edges <- function(old, new, weight, was, by, done, call) {
  previous <- old$color[was]
  finished <- old[["settings"]]$problem[["finished"]]
  if (is.null(finished) && done == 0) {
    return(list(previous = previous))
  }
  if (!is.null(finished)) {
    keys <- if (!is.null(by) && !anyNA(finished$id)) {
      c(finished$id, identifiers(new, "graph", by, call))
    } else {
      paste(unlist(end_keys(input_from_schedule(finished, call), new)), c(finished$weight, weight))
    }
    keys <- split_keys(match(keys, keys), nrow(finished))
    back <- match_the_rest(keys, ifelse(is.na(was), NA, 0))[is.na(was)]
    previous[is.na(was)] <- finished$color[back]
    finished <- finished[finished$color <= done & !seq_len(nrow(finished)) %in% back, ]
  }
  gone <- which(old$color <= done & is.na(places_of(was, length(old$color))))
  name <- function(ends) as_names(vertex_labels(old, ends[gone]))
  ids <- if (is.null(by)) character() else identifiers(old, "result", by, call)
  finished <- rbind(finished, list2DF(list(
    from = name(old$from), to = name(old$to), weight = old$weight[gone],
    color = old$color[gone], id = ids[gone],
    sequence = as.double(old$settings$problem[["rules"]]$sequence[old$edge])[gone]
  )))
  list(previous = previous, finished = if (nrow(finished) > 0) finished)
}

# The `problem` with its `earliest`, if it `keeps_rules`. It is an error if an edge that has yet to
# run must come before a finished one. `ids` has each new edge's id in the old problem.
after_finished <- function(problem, old, ids, previous, done, keeps_rules, call) {
  settings <- old[["settings"]]
  rules <- settings$problem[["rules"]]
  if (is.null(problem[["finished"]]) || is.null(rules)) {
    return(problem)
  }
  # Numbers that were dealt anew say nothing of the finished edges.
  numbers <- problem[["rules"]]$sequence
  stayed <- which(!is.na(ids))
  if (any(length(stayed) == 0, !identical(numbers[stayed], rules$sequence[ids[stayed]]))) {
    problem$finished$sequence <- NA_real_
  }
  ends <- unlist(finished_ends(problem))
  reached <- highest_at(seq_len(problem$vertex_count), ends, rep(problem$finished$sequence, 2), NA)
  overdue <- list(sequence = which(numbers < reached[problem$from] | numbers < reached[problem$to]))

  earliest <- if (isTRUE(settings[["done"]] <= done)) settings$problem[["earliest"]]
  if (keeps_rules && !is.null(rules$before)) {
    edges <- seq_along(settings$problem$from)
    color <- old$color[match(edges, old$edge)]
    has_run <- (color <= done) %in% TRUE
    pairs <- bridge_gone_edges(rules$before, !edges %in% ids & !has_run)
    is_finished <- has_run & !edges %in% ids
    overdue$before <- which(ids %in% pairs[is_finished[pairs[, 2]], 1])
    pairs <- pairs[is_finished[pairs[, 1]], , drop = FALSE]
    by_pairs <- highest_at(edges, pairs[, 2], color[pairs[, 1]] + pairs[, 3])
    earliest <- pmax(earliest %||% 0L, by_pairs)
  }
  overdue <- Filter(length, lapply(overdue, setdiff, which(previous <= done)))
  if (length(overdue) > 0) {
    abort_mec("infeasible", c(
      paste0("Under `", names(overdue)[[1]], "`, an edge must come before one that has run."),
      x = paste0("See ", name_edges(problem, overdue[[1]]), ".")
    ), call, edges = overdue[[1]])
  }
  if (keeps_rules && any(earliest > done + 1)) {
    problem$earliest <- replace(earliest[ids], is.na(ids), 0L)
  }
  problem
}

# For each of `places`, the highest of the `values` that are `at` it.
highest_at <- function(places, at, values, otherwise = 0L) {
  order <- order(-values)
  found <- values[order][match(places, at[order])]
  replace(found, is.na(found), otherwise)
}

# In a matrix, a name is first a row that sends and then a column that receives.
finished_ends <- function(problem) {
  names <- vertex_words(problem)
  to <- length(names) + 1L - match(problem$finished$to, rev(names))
  list(from = match(problem$finished$from, names), to = to)
}

# Each edge's earliest class after the finished edges.
earliest_classes <- function(problem) {
  finished <- problem[["finished"]]
  rules <- problem[["rules"]]
  if (is.null(finished) || is.null(rules)) {
    return(0L)
  }
  ends <- finished_ends(problem)
  vertices <- seq_len(problem$vertex_count)
  after <- function(last, pause) ifelse(last > 0, last + (pause %||% 0L) + 1L, 0L)
  free <- after(highest_at(vertices, unlist(ends), rep(finished$color, 2)), rules$rest)
  free <- pmax(free, free_of_members(problem, finished))
  met <- highest_at(pair_codes(problem, problem), pair_codes(ends, problem), finished$color)
  by_lags <- problem[["earliest"]] %||% 0L
  pmax(free[problem$from], free[problem$to], after(met, rules$spacing), by_lags)
}

# For the core: from 0, and none without `done`.
earliest_option <- function(problem, done) {
  as.integer(if (done > 0) rep_len(earliest_classes(problem) - 1L, length(problem$from)))
}

# The problem of a result, where an edge that waits for a finished one may take its own class only.
# So no timetable starts it sooner.
with_finished_edges <- function(result) {
  problem <- result$problem
  waits <- earliest_classes(problem) > (result[["done"]] %||% 0L) + 1
  if (any(waits)) {
    lists <- problem$rules$allowed %||% list(sizes = rep(NA_integer_, length(waits)))
    edge <- rep(seq_along(waits), pmax(lists$sizes, 0L, na.rm = TRUE))
    classes <- c(lists$classes[!waits[edge]], result$color[waits])
    problem$rules$allowed <- list(
      sizes = replace(lists$sizes, waits, 1L),
      classes = classes[order(c(edge[!waits[edge]], which(waits)))]
    )
  }
  problem
}
