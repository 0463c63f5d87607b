# The rules `allowed` and `available`: from lists of class numbers, or their text, to flat vectors.

# The same as `mec::rule_size_limit` and `mec::class_number_limit`.
rule_size_limit <- 2e7
class_number_limit <- 1e6

# An attribute's name, a list, or NULL.
check_allowed <- function(allowed, call) {
  is_list <- !is.null(allowed) && !rlang::is_string(allowed)
  if (is_list) flat_lists(allowed, "allowed", \(edge) paste("Edge", edge), call)
  if (is_list) allowed else allowed[[1]]
}

# Each list's size, NA for a NULL, and all their `classes` one after another. `holder()` names the
# edge or the vertex that has the list at a place.
flat_lists <- function(lists, rule, holder, call, highest = class_number_limit) {
  if (!is.list(lists) || is.data.frame(lists)) {
    abort_argument(rule, "a list with a vector of class numbers for each edge", lists, call)
  }
  sizes <- lengths(lists, use.names = FALSE)
  if (rule %in% rule_names) check_entry_count(sum(as.double(sizes)), rule, call)
  is_odd <- sizes > 0 & (!vapply(lists, is.numeric, NA) | vapply(lists, is.object, NA))
  check_classes(NA[any(is_odd)], which(is_odd), rule, holder, call, highest, lists[is_odd])
  entries <- c(integer(), unlist(lists[sizes > 0], use.names = FALSE))
  classes <- check_classes(entries, rep(seq_along(sizes), sizes), rule, holder, call, highest)
  list(sizes = replace(sizes, vapply(lists, is.null, NA), NA), classes = classes)
}

# `x` as class numbers. Each stands in the list at its place `at`, where it is written as `shown`.
check_classes <- function(x, at, rule, holder, call, highest = class_number_limit, shown = x) {
  hint <- switch(rule,
    allowed = "As text, write a list as in \"1 3 5-8\", or leave it blank for any class.",
    available = "Write `c(1:3, 7)` or \"1-3, 7\"; for an absence, `setdiff(1:100, c(4, 5))`."
  )
  what <- paste0("The classes in `", rule, "`")
  edge <- function(i) if (rule != "available") at[[i]]
  whole_numbers(x, c(1, highest), what, \(i) holder(at[[i]]), call, hint, edge, shown)
}

# Called before the work that grows with the count.
check_entry_count <- function(count, rule, call) {
  if (count > rule_size_limit) {
    limit <- paste0("`", rule, "` may have at most ", show_count(rule_size_limit), " numbers.")
    abort_mec("too_large", c(limit, x = paste0("Found ", show_count(count), " in all.")), call)
  }
}

# See `resolve_rules()`.
allowed_lists <- function(allowed, input, call) {
  if (is.character(allowed)) {
    allowed <- rule_attribute(input$edge_attributes, allowed, "allowed", "edge", call)
    # igraph gives NA to the edges that an assignment leaves out.
    allowed <- if (is.list(allowed)) replace(allowed, is.na(allowed), list(NULL)) else allowed
  }
  check_one_each(allowed, "allowed", input, call)
  holder <- function(edge) paste("Edge", edge_labels(input, edge))
  lists <- (if (is.list(allowed)) flat_lists else text_lists)(allowed, "allowed", holder, call)
  if (!all(is.na(lists$sizes))) lists
}

# A named list of integers, or NULL.
check_available <- function(available, call) {
  wanted <- "a list of class numbers, named by vertex"
  available <- check_vertex_list(available %||% list(), "available", wanted, "Oslo = 1:3", call)
  holder <- function(place) paste("Vertex", show_text(names(available)[[place]]))
  for (place in which(vapply(available, is.character, NA) & lengths(available) > 0)) {
    lists <- text_lists(available[[place]], "available", \(i) holder(place), call)
    available[place] <- list(if (!all(is.na(lists$sizes))) lists$classes)
  }
  lists <- flat_lists(available, "available", holder, call)
  if (!all(is.na(lists$sizes))) lapply(available[!is.na(lists$sizes)], as.integer)
}

# A team is available when it and all its members are.
available_lists <- function(available, input, call) {
  teams <- teams_of(input$members, vertex_words(input))
  places_by_vertex(setdiff(names(available), unlist(teams)), "available", input, call)
  lists <- unname(available)[match(vertex_words(input), names(available))]
  for (team in which(lengths(teams) > 0)) {
    all <- Filter(Negate(is.null), c(lists[team], available[teams[[team]]]))
    lists[team] <- list(Reduce(intersect, all))
  }
  flat_lists(lists, "available", identity, call)
}

# As `flat_lists()`, for a text in place of each list.
text_lists <- function(values, rule, holder, call) {
  text <- as_names(values)
  parse_lists(text, rule, call, \(at) check_classes(NA, at, rule, holder, call, shown = text[at]))
}

# Texts such as "1 3 5-8" or "2, 4". A blank one allows any class. `refuse()` gets the place of the
# first that is no list.
parse_lists <- function(text, rule, call, refuse) {
  given <- replace(text, text %in% c(NA, "NA"), "")
  spaced <- gsub("[,;[:space:]]+", " ", given, useBytes = TRUE)
  ranges <- gsub(" ?(-|\u2013) ?", "-", spaced, useBytes = TRUE)
  words <- strsplit(sub("^ ", "", ranges, useBytes = TRUE), " ", fixed = TRUE, useBytes = TRUE)
  edge <- rep(seq_along(words), lengths(words))
  words <- as.character(unlist(words))
  words[!grepl("^[0-9]+([.]0+|-[0-9]+)?$", words, useBytes = TRUE)] <- NA
  low <- as.double(sub("-.*", "", words))
  high <- as.double(sub(".*-", "", words))
  for (bad in edge[!is_whole_between(low, 1, high) | high > class_number_limit]) refuse(bad)
  counts <- high - low + 1
  check_entry_count(sum(counts), rule, call)
  sizes <- replace(rep(NA_integer_, length(text)), unique(edge), as.integer(rowsum(counts, edge)))
  list(sizes = sizes, classes = sequence(counts, from = low))
}

describe_allowed <- function(allowed) {
  if (is.character(allowed)) {
    return(paste("allowed classes from", show_text(allowed, "`")))
  }
  count <- sum(!vapply(allowed, is.null, NA))
  if (count > 0) paste("allowed classes for", count_of(count, "edge"))
}
