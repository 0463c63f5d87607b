# Edges that have run and that the new graph leaves out. They still bind the others: each open edge
# has an earliest class. A replanned problem keeps what that takes:
#   finished  their ends' names `from` and `to`, their `weight`, `color`, and `id` under `by`
#   earliest  for each edge, the first class that the lags of `before` leave it after them

# The problem's `finished`, and the `previous` class of each new edge, which may be one of them that
# is listed again. `was` has each new edge's id in `old`.
finished_edges <- function(old, new, weight, was, by, done, call) {
  previous <- old$color[was]
  finished <- old[["settings"]]$problem[["finished"]]
  if (!is.null(finished)) {
    keys <- if (!is.null(by) && !anyNA(finished$id)) {
      list(old = finished$id, new = identifiers(new, "graph", by, call))
    } else {
      Map(paste, end_keys(input_from_schedule(finished, call), new), list(finished$weight, weight))
    }
    back <- match_the_rest(keys, ifelse(is.na(was), NA, 0))[is.na(was)]
    previous[is.na(was)] <- finished$color[back]
    finished <- finished[finished$color <= done & !seq_len(nrow(finished)) %in% back, ]
  }
  gone <- which(old$color <= done & is.na(places_of(was, length(old$color))))
  name <- function(ends) as_names(vertex_labels(old, ends[gone]))
  ids <- if (is.null(by)) character() else identifiers(old, "result", by, call)
  finished <- rbind(finished, list2DF(list(
    from = name(old$from), to = name(old$to), weight = old$weight[gone],
    color = old$color[gone], id = ids[gone]
  )))
  list(previous = previous, finished = if (nrow(finished) > 0) finished)
}

# The problem's `earliest`, or NULL. `ids` has each new edge's id in the old problem.
earliest_by_lags <- function(old, ids, done) {
  problem <- old[["settings"]]$problem
  edges <- seq_along(problem$from)
  earliest <- if (isTRUE(old[["settings"]][["done"]] <= done)) problem[["earliest"]]
  if (!is.null(problem[["rules"]]$before)) {
    color <- old$color[match(edges, old$edge)]
    has_run <- (color <= done) %in% TRUE
    pairs <- bridge_gone_edges(problem$rules$before, !edges %in% ids & !has_run)
    pairs <- pairs[has_run[pairs[, 1]] & !pairs[, 1] %in% ids, , drop = FALSE]
    by_pairs <- highest_at(edges, pairs[, 2], color[pairs[, 1]] + pairs[, 3])
    earliest <- pmax(earliest %||% 0L, by_pairs)
  }
  if (any(earliest > done + 1)) replace(earliest[ids], is.na(ids), 0L)
}

# For each of `places`, the highest of the `values` that are `at` it, or 0.
highest_at <- function(places, at, values) {
  order <- order(-values)
  found <- values[order][match(places, at[order])]
  replace(found, is.na(found), 0L)
}

# Each edge's earliest class after the finished edges.
earliest_classes <- function(problem) {
  finished <- problem[["finished"]]
  rules <- problem[["rules"]]
  if (is.null(finished) || is.null(rules)) {
    return(0L)
  }
  # In a matrix, a name is first a row that sends and then a column that receives.
  names <- vertex_words(problem)
  from <- match(finished$from, names)
  to <- length(names) + 1L - match(finished$to, rev(names))
  after <- function(last, pause) ifelse(last > 0, last + (pause %||% 0L) + 1L, 0L)
  free <- after(highest_at(seq_along(names), c(from, to), rep(finished$color, 2)), rules$rest)
  free <- pmax(free, free_of_members(problem, finished))
  pair <- function(u, v) pmin(u, v) + as.double(length(names)) * pmax(u, v)
  met <- highest_at(pair(problem$from, problem$to), pair(from, to), finished$color)
  by_lags <- problem[["earliest"]] %||% 0L
  pmax(free[problem$from], free[problem$to], after(met, rules$spacing), by_lags)
}

# `core_replan()`, where an earliest class is a lag after an anchor: an edge that has run. If the
# graph has none, a loop on a vertex of its own stands in, and is taken out again. It weighs what
# an empty class does.
replan_after_finished <- function(problem, options, control, call) {
  has_run <- options$previous >= 0 & options$previous < options$done
  earliest <- earliest_classes(problem)
  waiting <- which(earliest > options$done + 1 & !has_run)
  anchored <- problem
  if (length(waiting) > 0) {
    anchor <- match(TRUE, c(has_run, TRUE))
    if (!any(has_run)) {
      anchored <- with_loop(problem)
      options$previous[[anchor]] <- options$done - 1L
    }
    lags <- cbind(anchor, waiting, earliest[waiting] - options$previous[[anchor]] - 1L)
    anchored$rules$before <- rbind(problem$rules$before, lags)
  }
  fields <- .Call(core_replan, anchored, options, control)
  if (inherits(fields, "core_failure")) {
    fields$edges <- fields$edges[fields$edges <= length(problem$from)]
  }
  fields <- run_core(fields, problem, call)
  if (length(fields$color) > length(problem$from)) without_loop(fields, problem, call) else fields
}

with_loop <- function(problem) {
  vertex <- problem$vertex_count + 1L
  problem[c("from", "to")] <- lapply(problem[c("from", "to")], c, vertex)
  problem$weight <- c(problem$weight, least_class_weight(problem))
  problem$vertex_count <- vertex
  rules <- Filter(Negate(is.null), problem$rules)
  for (rule in names(rules)) {
    problem$rules[[rule]] <- switch(rule,
      ports = ,
      rest = c(rep_len(rules[[rule]], vertex - 1L), 1L),
      sequence = c(rules$sequence, NA),
      members = within(rules$members, sizes <- c(sizes, 0L)),
      allowed = ,
      available = within(rules[[rule]], sizes <- c(sizes, NA)),
      rules[[rule]]
    )
  }
  problem
}

# The loop's class may have taken a setup that an empty one does not.
without_loop <- function(fields, problem, call) {
  fields$color <- fields$color[seq_along(problem$from)]
  cost <- run_core(.Call(core_coloring_cost, problem, fields$color - 1L), problem, call)
  less <- function(x) pmax(x - (fields$cost - cost), 0)
  fields$trace[c("cost", "lower_bound")] <- lapply(fields$trace[c("cost", "lower_bound")], less)
  fields$bound_sources[["degree"]] <- less(fields$bound_sources[["degree"]])
  bound <- if (fields$optimal) cost else min(less(fields$lower_bound), cost)
  gap <- if (cost > bound) cost / bound - 1 else 0
  replace(fields, c("cost", "lower_bound", "gap"), list(cost, bound, gap))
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
