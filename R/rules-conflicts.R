# The rule `conflicts`: from pairs and attributes to groups of edges that may not share a class. A
# room with a thousand edges is one group, not half a million pairs.

# A list whose parts are an attribute's name or an integer matrix of pairs, or NULL.
check_conflicts <- function(conflicts, call) {
  is_several <- is.list(conflicts) && !is.object(conflicts)
  parts <- if (is_several) conflicts else list(conflicts)
  check_entry_count(2 * sum(as.double(unlist(lapply(parts, nrow)))), "conflicts", call)
  parts <- lapply(parts, function(part) {
    if (is.character(part) && is.null(dim(part)) && !anyNA(part)) {
      as.list(part)
    } else if (!is.null(part)) {
      list(check_conflict_pairs(part, call))
    }
  })
  parts <- unique(unlist(parts, recursive = FALSE, use.names = FALSE))
  if (length(parts) > 0) parts
}

check_conflict_pairs <- function(pairs, call) {
  wanted <- "a two-column matrix of edge ids, or names of edge attributes"
  pairs <- check_pairs(pairs, "conflicts", 2, wanted, call)
  row <- match(TRUE, pairs[, 1] == pairs[, 2])
  if (!is.na(row)) {
    found <- paste0("Pair ", row, " has edge ", pairs[row, 1], " twice.")
    abort_rule("`conflicts` must pair different edges.", found, call)
  }
  pairs
}

# An integer matrix with so many `columns`: two of edge ids, and perhaps one of lags.
check_pairs <- function(pairs, rule, columns, wanted, call) {
  check_entry_count(2 * sum(nrow(pairs)), rule, call)
  if (is.data.frame(pairs) && all(vapply(pairs, is_plain_numbers, NA))) {
    pairs <- data.matrix(pairs)
  }
  has_shape <- is.matrix(pairs) && ncol(pairs) %in% columns
  if (!has_shape || !(is_plain_numbers(pairs) || nrow(pairs) == 0)) {
    hint <- if (is.matrix(pairs)) {
      paste0("This is a ", nrow(pairs), " x ", ncol(pairs), " ", mode(pairs), " matrix.")
    } else if (is.numeric(pairs)) {
      "Give pairs as in `rbind(c(1, 4), c(2, 3))`."
    }
    abort_argument(rule, wanted, pairs, call, hint)
  }
  lags <- pair_numbers(pairs, -(1:2), "lags", class_number_limit, rule, call)
  cbind(pair_numbers(pairs, 1:2, "edge ids", size_limit, rule, call), lags, deparse.level = 0)
}

pair_numbers <- function(pairs, columns, noun, highest, rule, call, hint = NULL) {
  part <- pairs[, columns, drop = FALSE]
  array(dim = dim(part), whole_numbers(part, c(1, highest), function(bad) {
    what <- paste0("The ", noun, " in `", rule, "`")
    abort_number(what, c(1, highest), paste("Pair", row(part)[[bad]]), part[[bad]], call, hint)
  }))
}

check_edges_exist <- function(pairs, rule, input, call) {
  count <- length(input$from)
  hint <- paste0("The graph has ", count_of(count, "edge"), ".")
  pair_numbers(pairs, 1:2, "edge ids", count, rule, call, hint)
  pairs
}

# See `resolve_rules()`. A pair's name is NA.
conflict_groups <- function(conflicts, input, call) {
  entries <- sum(as.double(lengths(Filter(is.matrix, conflicts))))
  groups <- lapply(conflicts, function(part) {
    if (is.character(part)) {
      found <- attribute_groups(part, input, entries, call)
      entries <<- entries + length(found$edges)
      return(found)
    }
    check_edges_exist(part, "conflicts", input, call)
    list(sizes = rep(2L, nrow(part)), edges = c(t(part)), names = rep(NA_character_, nrow(part)))
  })
  fields <- rlang::set_names(c("sizes", "edges", "names"))
  groups <- lapply(fields, function(field) unlist(lapply(groups, `[[`, field)))
  if (length(groups$sizes) > 0) groups
}

# The other parts of `conflicts` have so many `entries`.
attribute_groups <- function(name, input, entries, call) {
  values <- rule_attribute(input$edge_attributes, name, "conflicts", "edge", call)
  edges <- seq_along(input$from)
  if (inherits(values, "POSIXlt")) {
    values <- as.POSIXct(values)
  }
  is_nested <- is.list(values) && is.null(dim(values))
  if (is_nested && all(vapply(values, function(x) is.null(x) || is.atomic(x), NA))) {
    check_entry_count(entries + sum(as.double(lengths(values))), "conflicts", call)
    edges <- rep(edges, lengths(values))
    values <- as.character(unlist(lapply(values, as_names), use.names = FALSE))
  }
  if (!is_label_vector(values)) {
    abort_attribute("conflicts", "attributes with plain values", name, values, call)
  }
  group <- label_codes(values)
  is_named <- !is.na(group) & !is_blank_text(values, name, call)
  kept <- which(is_named & data.table::rowid(edges, group) == 1)
  is_shared <- duplicated(group[kept]) | duplicated(group[kept], fromLast = TRUE)
  kept <- kept[is_shared]
  check_entry_count(entries + length(kept), "conflicts", call)
  kept <- kept[order(group[kept])]
  sizes <- rle(group[kept])$lengths
  shown <- as_names(values[kept[cumsum(sizes)]])
  list(sizes = sizes, edges = edges[kept], names = paste(name, shown, recycle0 = TRUE))
}

# A file has no other way to say NA, but that could also be a name. And a slip in a name would
# drop a conflict unseen.
is_blank_text <- function(values, name, call) {
  if (!is.character(values) && !is.factor(values)) {
    return(FALSE)
  }
  place <- paste0("In ", show_text(name, "\""), ", ")
  if (sum(values %in% "NA") > 1) {
    rlang::inform(class = "maxedgecolor_message_rules", c(
      paste0(place, "the text \"NA\" is read as missing: no conflict."),
      i = "If it is a name, spell it otherwise."
    ))
  }
  is_blank <- values %in% c("", "NA", NA)
  distinct <- as.character(unique(values[!is_blank]))
  pair <- distinct[find_lookalikes(distinct)]
  if (length(pair) > 0) {
    abort_rule(
      "It is not clear which edges `conflicts` keeps apart.",
      paste0(place, enumerate(show_text(pair, "\"")), " differ only slightly."), call,
      "If they are one, spell them alike. If not, rename one, or use numbers."
    )
  }
  is_blank
}

# "room B", or "edges 1 (a -- b) and 4 (c -- d)"
conflict_label <- function(problem, group) {
  conflicts <- problem$rules$conflicts
  if (!is.na(conflicts$names[[group]])) {
    return(show_text(conflicts$names[[group]]))
  }
  pair <- conflicts$edges[sum(conflicts$sizes[seq_len(group)]) - 1:0]
  paste("edges", enumerate(edge_labels(problem, pair)))
}

describe_conflicts <- function(conflicts) {
  names <- unlist(Filter(is.character, conflicts))
  pairs <- sum(vapply(Filter(is.matrix, conflicts), nrow, integer(1)))
  c(
    if (length(names) > 0) paste("conflicts by", enumerate(show_text(names, "`"))),
    if (pairs > 0) count_of(pairs, "conflicting pair")
  )
}
