# The rule `conflicts`: from pairs and attributes to groups of edges that may not share a class. A
# room with a thousand edges is one group, not half a million pairs.

# A list whose parts are an attribute's name or an integer matrix of pairs, or NULL.
check_conflicts <- function(conflicts, call) {
  parts <- if (is.list(conflicts) && !is.object(conflicts)) conflicts else list(conflicts)
  check_entry_count(2 * sum(as.double(unlist(lapply(parts, nrow)))), "conflicts", call)
  parts <- lapply(Filter(Negate(is.null), parts), function(part) {
    if (is.character(part) && is.null(dim(part)) && !anyNA(part)) {
      return(as.list(part))
    }
    wanted <- "a two-column matrix of edge ids, or names of edge attributes"
    pairs <- check_pairs(part, "conflicts", 2, wanted, call)
    for (row in which(pairs[, 1] == pairs[, 2])) {
      found <- paste0("Pair ", row, " has edge ", pairs[row, 1], " twice.")
      abort_rule("`conflicts` must pair different edges.", found, call)
    }
    list(pairs)
  })
  parts <- unique(unlist(parts, recursive = FALSE, use.names = FALSE))
  if (length(parts) > 0) parts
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
  what <- paste0("The ", noun, " in `", rule, "`")
  holder <- function(i) c("Pair", row(part)[[i]])
  array(whole_numbers(part, c(1, highest), what, holder, call, hint), dim(part))
}

check_edges_exist <- function(pairs, rule, input, call) {
  hint <- paste0("The graph has ", count_of(length(input$from), "edge"), ".")
  pair_numbers(pairs, 1:2, "edge ids", length(input$from), rule, call, hint)
  pairs
}

# See `resolve_rules()`. A pair's name is NA.
conflict_groups <- function(conflicts, input, call) {
  groups <- do.call(Map, c(c, lapply(conflicts, function(part) {
    if (is.character(part)) {
      return(attribute_groups(part, input, call))
    }
    check_edges_exist(part, "conflicts", input, call)
    list(sizes = rep(2L, nrow(part)), edges = c(t(part)), names = rep(NA_character_, nrow(part)))
  })))
  check_entry_count(length(groups$edges), "conflicts", call)
  if (length(groups$sizes) > 0) groups
}

attribute_groups <- function(name, input, call) {
  values <- rule_attribute(input$edge_attributes, name, "conflicts", "edge", call)
  edges <- seq_along(input$from)
  if (inherits(values, "POSIXlt")) values <- as.POSIXct(values)
  is_nested <- is.list(values) && is.null(dim(values))
  if (is_nested && all(vapply(values, function(x) is.null(x) || is.atomic(x), NA))) {
    check_entry_count(sum(as.double(lengths(values))), "conflicts", call)
    edges <- rep(edges, lengths(values))
    values <- as.character(unlist(lapply(values, as_names), use.names = FALSE))
  }
  if (!is_label_vector(values)) {
    abort_attribute("conflicts", "attributes with plain values", name, values, call)
  }
  group <- label_codes(values)
  is_text <- is.character(values) || is.factor(values)
  is_named <- !is.na(group) & if (is_text) !is_blank_text(values, name, call) else TRUE
  kept <- which(is_named & data.table::rowid(edges, group) == 1)
  kept <- kept[group[kept] %in% group[kept][duplicated(group[kept])]]
  kept <- kept[order(group[kept])]
  sizes <- rle(group[kept])$lengths
  shown <- as_names(values[kept[cumsum(sizes)]])
  list(sizes = sizes, edges = edges[kept], names = paste(name, shown, recycle0 = TRUE))
}

# A file has no other way to say NA, but that could also be a name. And a slip in a name would
# drop a conflict unseen.
is_blank_text <- function(values, name, call) {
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
    found <- paste0(place, enumerate(show_text(pair, "\"")), " differ only slightly.")
    hint <- "If they are one, spell them alike. If not, rename one, or use numbers."
    abort_rule("It is not clear which edges `conflicts` keeps apart.", found, call, hint)
  }
  is_blank
}

# "room B", or "edges 1 (a -- b) and 4 (c -- d)"
conflict_label <- function(problem, group) {
  conflicts <- problem$rules$conflicts
  pair <- conflicts$edges[sum(conflicts$sizes[seq_len(group)]) - 1:0]
  name <- conflicts$names[[group]]
  if (is.na(name)) name_edges(problem, pair) else show_text(name)
}

describe_conflicts <- function(conflicts) {
  names <- unlist(Filter(is.character, conflicts))
  pairs <- sum(vapply(Filter(is.matrix, conflicts), nrow, integer(1)))
  c(
    if (length(names) > 0) paste("conflicts by", enumerate(show_text(names, "`"))),
    if (pairs > 0) count_of(pairs, "conflicting pair")
  )
}
