# The result of `partial_edge_coloring()`, and what it shares with a schedule within a window.

coloring_classes <- c("edge_coloring", "partial_edge_coloring")

partial_kind <- function() {
  list(
    nouns = c("class", "classes"),
    pieces = function(x) {
      sizes <- tabulate(x$color, max(x$color, 0, na.rm = TRUE))
      lengths <- as.double(sizes > 0 | keeps_empty(x$problem))
      rounds <- new_rounds(lengths, round_times(lengths, 0))
      list(edge = seq_along(x$color), color = x$color, rounds = rounds, duration = 1)
    },
    columns = coloring_kind()$columns, refine = refine_partial,
    round_columns = c(color = "round", edges = "pieces", value = "load"),
    find_edit = find_partial_edit, describe = describe_partial, explain = explain_partial
  )
}

describe_partial <- function(x) {
  left <- which(is.na(x$color))
  c(
    paste0(
      "Edge coloring of ", show_count(length(x$color) - length(left)), " of ",
      count_of(length(x$color), "edge"), " in ", count_of(x$max_colors, "class", "classes"),
      describe_settings(x)
    ),
    if (!is.null(x$problem[["rules"]])) paste("Rules:", describe_rules(x$rules)),
    paste0("Value: ", describe_gain(x$value, x), describe_early_stop(x)),
    if (length(left) > 0) paste("Left out:", name_edges(x$problem, left)),
    paste0("Input: ", describe_problem(x$problem))
  )
}

# "17 of 20, upper bound 18 (gap 5.88%)"
describe_gain <- function(gain, x) {
  digits <- if (!x$optimal && x$gap < 10^(2 - getOption("digits"))) 16 else getOption("digits")
  amounts <- show_amount(c(gain, sum(x$problem$weight), x$upper_bound), x$problem, digits)
  proof <- paste0("upper bound ", amounts[[3]], " (gap ", show_percent(x$gap), ")")
  paste0(amounts[[1]], " of ", amounts[[2]], ", ", if (x$optimal) "proved optimal" else proof)
}

# Who lost what. A loop counts once.
explain_partial <- function(x) {
  problem <- x$problem
  edge <- c(seq_along(x$color), which(problem$from != problem$to))
  vertex <- c(problem$from, problem$to[problem$from != problem$to])
  left_out <- as.integer(is.na(x$color[edge]))
  lost <- left_out * problem$weight[edge]
  sums <- rowsum(data.frame(edges = rep(1L, length(edge)), left_out, lost), vertex)
  sums <- utils::head(sums[order(-sums$lost, -sums$left_out), ], sum(sums$left_out > 0))
  ids <- as.integer(row.names(sums))
  losses <- data.frame(vertex = unname(vertex_labels(problem, ids)), sums, row.names = NULL)
  first <- utils::head(losses, 10)
  list(fields = list(losses = losses), reasons = c(
    sprintf(
      "%s lost %d of %s, worth %s.", show_vertex(problem, utils::head(ids, 10)), first$left_out,
      vapply(first$edges, count_of, "", "edge"), show_amount(first$lost, problem)
    ),
    if (length(ids) > 10) paste("... and", show_count(length(ids) - 10), "more in `$losses`")
  ))
}

find_partial_edit <- function(x) {
  color <- x[["color"]]
  is_numbered <- is.numeric(color) && length(color) == length(x$problem$from) &&
    is_number(x[["max_colors"]]) && all(is.na(color) | is_whole_between(color, 1, x$max_colors))
  if (!is_numbered) {
    return(list(text = "Its `color` does not give each edge one of its classes, or NA."))
  }
  value <- .Call(core_partial_value, x$problem, as.integer(replace(color, is.na(color), 0)) - 1L)
  edit_behind(value, x$problem) %||% find_false_gain(x, "value", value)
}

# Of a valid schedule whose `field`, which is the higher the better, should be `gain`.
find_false_gain <- function(x, field, gain) {
  # The proof of a cost, with the roles turned round.
  proof <- list(
    cost = x[["upper_bound"]], lower_bound = x[[field]], gap = x[["gap"]], optimal = x[["optimal"]]
  )
  if (!is_about(x[[field]], gain)) {
    list(text = paste0("Its `", field, "` should be ", show_number(gain, 15), "."))
  } else if (!is_number(proof$cost) || !has_its_proof(proof)) {
    list(text = paste0("Its `", field, "`, `upper_bound`, `gap` and `optimal` do not agree."))
  }
}

# The edges that have a class, as an ordinary coloring in which all take equally long: the
# shortest time between two of `times`, or else 1. Any other result stays as it is.
colored_part <- function(x, times = NULL, call = NULL) {
  if (!inherits(x, "partial_edge_coloring")) {
    return(x)
  }
  kept <- which(!is.na(x$color))
  problem <- x$problem
  problem$rules <- if (!is.null(problem[["rules"]])) rules_of_edges(problem, kept)
  by_edge <- intersect(c("from", "to", "turned"), names(problem))
  problem[by_edge] <- lapply(problem[by_edge], `[`, kept)
  problem$extra <- lapply(problem[["extra"]], `[`, kept)
  problem[c("unit", "weight_source")] <- NULL
  starts <- if (length(times) > 1 && !is_labels(times)) {
    class_starts(times, problem, length(times), call)
  }
  steps <- if (!inherits(starts, "Date")) setdiff(diff(sort(as.double(starts))), 0)
  duration <- if (length(steps) > 0) min(steps) else 1
  problem$unit <- if (inherits(starts, "POSIXct")) "s"
  problem$weight <- rep(duration, length(kept))
  weights <- duration * pieces_of(x)$rounds$length
  fields <- list(
    color = x$color[kept], class_weights = weights, cost = sum(weights), lower_bound = 0, gap = Inf,
    optimal = FALSE, method = "auto", stop_reason = x$stop_reason, seconds = x$seconds
  )
  posed <- unclass(x)[intersect(c("rules", "max_colors", "measures"), names(x))]
  new_result(fields, c(list(problem = problem), posed), "edge_coloring")
}

refine_partial <- function(x, options, control, call) {
  kept <- !is.na(x$color)
  options$slack <- Inf
  if (length(options$priority) > 0) options$priority <- options$priority[kept]
  refined <- refine_coloring(colored_part(x), options, control, call)
  x$color[kept] <- refined$result$color
  if (options$choose_hosts) {
    turns <- xor(refined$result$problem$turned, x$problem[["turned"]][kept] %||% FALSE)
    x$problem <- with_turned(x$problem, replace(kept, kept, turns))
  }
  list(result = x, report = refined$report)
}

# The `edge_columns()` of `colored_part(x)`, with a row for each edge of `x`.
with_left_out <- function(columns, x) {
  own <- as.data.frame(x, extra = TRUE)
  columns <- lapply(columns, `[`, places_of(which(!is.na(x$color)), length(x$color)))
  is_kept <- !names(own) %in% c("start", "end")
  columns[which(is_kept)] <- own[is_kept]
  columns$turned <- x$problem[["turned"]]
  columns
}

# The resolved rules on the edges that are `kept`, which have all their predecessors.
rules_of_edges <- function(problem, kept) {
  rules <- problem$rules
  now <- places_of(kept, length(problem$from))
  owners <- function(lists) rep(seq_along(lists$sizes), pmax(lists$sizes, 0, na.rm = TRUE))
  restrict <- list(
    sequence = \(x) x[kept], before = \(x) renumber_pairs(x, now),
    allowed = \(x) list(sizes = x$sizes[kept], classes = x$classes[!is.na(now[owners(x)])]),
    conflicts = function(x) {
      stays <- !is.na(now[x$edges])
      sizes <- tabulate(owners(x)[stays], length(x$sizes))
      replace(x, c("sizes", "edges"), list(sizes, now[x$edges[stays]]))
    }
  )
  for (name in intersect(names(restrict), names(which(lengths(rules) > 0)))) {
    rules[[name]] <- restrict[[name]](rules[[name]])
  }
  if (!is.null(rules[["distance"]])) {
    left <- is.na(now)
    rules$network <- rbind(rules[["network"]], cbind(problem$from[left], problem$to[left]))
  }
  rules
}
