# The rules of an old result, restated for a graph that has changed. A rule that names an attribute
# needs nothing: it reads the new graph's.

# The new `rules`, and as `absent` their entries for the vertices that the new graph lacks. Those
# stay in the problem, and bind again when such a vertex is back. `was` has each new edge's id in
# the problem `old`, or NA.
carry_rules <- function(rules, old, new, was, call) {
  rules <- rules %||% mec_rules()
  now <- places_of(was, length(old$from))
  people <- unlist(teams_of(c(rules$members, old[["absent"]]$members), vertex_words(new)))
  change <- list(old = old, new = new, was = was, now = now, people = people, call = call)
  by_id <- names(which(unlist(each_rule(rules, "by_id"))))
  if (length(by_id) > 0 && anyNA(was)) {
    message <- paste0(
      "The edge ids in ", enumerate(paste0("`", by_id, "`")), " are those of `result`, so ",
      "nothing there binds the new ", name_edges(new, which(is.na(was))), "."
    )
    rlang::inform(c(message, i = "Give `rules` to bind them."), "maxedgecolor_message_replan")
  }
  carry <- function(row, x, rule) {
    if (!is.null(x %||% old[["absent"]][[rule]])) row$carry(x, rule, change)
  }
  carried <- Map(carry, rule_table, rules[names(rule_table)], names(rule_table))
  absent <- Filter(length, lapply(carried, attr, "absent"))
  carried[names(absent)] <- lapply(carried[names(absent)], `attr<-`, "absent", NULL)
  list(rules = check_rules(new_rules(carried, call), call), absent = if (length(absent) > 0) absent)
}

# The name of an attribute stays as it is.
renumber_pairs <- function(pairs, now) {
  if (is.character(pairs)) {
    return(pairs)
  }
  pairs[, 1:2] <- now[c(pairs[, 1:2])]
  pairs[!is.na(pairs[, 1] + pairs[, 2]), , drop = FALSE]
}

# Adds a pair for each path of `before` whose inner edges are all gone, with its longest lag.
bridge_gone_edges <- function(before, is_gone) {
  onward <- split(seq_len(nrow(before)), factor(before[, 1], seq_along(is_gone)))
  found <- list(before)
  paths <- before[!is_gone[before[, 1]], , drop = FALSE]
  repeat {
    paths <- paths[is_gone[paths[, 2]], , drop = FALSE]
    steps <- onward[paths[, 2]]
    if (sum(lengths(steps)) == 0) {
      return(do.call(rbind, found))
    }
    path <- rep(seq_along(steps), lengths(steps))
    step <- unlist(steps, use.names = FALSE)
    paths <- unique(cbind(paths[path, 1], before[step, 2], pmax(paths[path, 3], before[step, 3])))
    check_entry_count(2 * nrow(paths), "before", call = NULL)
    found[[length(found) + 1]] <- paths[!is_gone[paths[, 2]], , drop = FALSE]
  }
}

carry_sequence <- function(sequence, rule, change) {
  added <- which(is.na(change$was))
  if (is.numeric(sequence) && length(added) > 0) {
    hint <- "A `sequence` that names an attribute is carried over."
    abort_new(rule, "place for a new edge", name_edges(change$new, added), change, hint, added)
  }
  if (is.numeric(sequence)) sequence[change$was] else sequence
}

is_in_vertex_order <- function(x) {
  is.numeric(x) && length(x) > 1 && is.null(names(x))
}

# The value, with the entries of the vertices that are gone as its attribute `absent`.
carry_by_vertex <- function(x, rule, change) {
  absent <- change$old[["absent"]][[rule]]
  if (is_in_vertex_order(x)) {
    return(carry_vertex_order(x, absent, rule, change))
  }
  x <- c(x, absent)
  known <- c("", vertex_words(change$new), if (rule == "available") change$people)
  is_gone <- !rlang::names2(x) %in% known
  kept <- x[!is_gone]
  if (is.numeric(x) && !any(nzchar(names(kept)))) {
    kept <- c(unname(kept), count_range(rule)[[1]])[[1]]
  }
  structure(kept, absent = if (any(is_gone)) x[is_gone])
}

carry_vertex_order <- function(counts, absent, rule, change) {
  # A matrix has a row and a column of each name.
  by_side <- has_sides(change$old) && has_sides(change$new)
  keys <- lapply(change[c("old", "new")], function(input) {
    paste0(if (by_side) ifelse(input$vertex_type, "column ", "row "), vertex_words(input))
  })
  counts <- c(rlang::set_names(counts, keys$old), absent)
  is_same <- identical(keys$new, keys$old)
  places <- if (is_same) seq_along(keys$new) else match(keys$new, names(counts))
  if (anyNA(places)) {
    shown <- enumerate(show_text(keys$new[is.na(places)], "\""))
    abort_new(rule, "number for a new vertex", shown, change)
  }
  kept <- if (length(places) > 0) unname(counts[places]) else counts[[1]]
  structure(kept, absent = counts[!names(counts) %in% keys$new])
}

abort_new <- function(rule, lack, shown, change, hint = NULL, edges = NULL) {
  headline <- paste0("The `", rule, "` of `result` has no ", lack, ".")
  hint <- paste(c("Give `rules`.", hint), collapse = " ")
  abort_rule(headline, paste0("See ", shown, "."), change$call, hint, edges = edges)
}
