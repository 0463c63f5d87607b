# The rules `allowed` and `available`: from lists of class numbers, or their text, to flat vectors.

# The same as `mec::rule_size_limit` and `mec::class_number_limit`.
rule_size_limit <- 2e7
class_number_limit <- 1e6

# An attribute's name, a list, or NULL.
check_allowed <- function(allowed, call) {
  if (rlang::is_string(allowed)) {
    return(allowed[[1]])
  }
  if (!is.null(allowed)) {
    flat_lists(allowed, "allowed", \(edge) paste("Edge", edge), call)
  }
  allowed
}

# Each list's size, NA for a NULL, and all their `classes` one after another. `holder()` names the
# edge or the vertex that has the list at a place.
flat_lists <- function(lists, rule, holder, call, highest = class_number_limit) {
  if (!is.list(lists) || is.data.frame(lists)) {
    abort_argument(rule, "a list with a vector of class numbers for each edge", lists, call)
  }
  sizes <- lengths(lists, use.names = FALSE)
  if (rule %in% rule_names) {
    check_entry_count(sum(as.double(sizes)), rule, call)
  }
  refuse <- function(place, value) abort_list(place, value, rule, holder, call, highest)
  bad <- match(TRUE, sizes > 0 & (!vapply(lists, is.numeric, NA) | vapply(lists, is.object, NA)))
  if (!is.na(bad)) {
    refuse(bad, lists[[bad]])
  }
  entries <- c(integer(), unlist(lists[sizes > 0], use.names = FALSE))
  classes <- whole_numbers(entries, c(1, highest), function(bad) {
    refuse(match(TRUE, cumsum(as.double(sizes)) >= bad), entries[[bad]])
  })
  list(sizes = replace(sizes, vapply(lists, is.null, NA), NA), classes = classes)
}

abort_list <- function(place, value, rule, holder, call, highest = class_number_limit) {
  hint <- switch(rule,
    allowed = "As text, write a list as in \"1 3 5-8\", or leave it blank for any class.",
    available = "Write `c(1:3, 7)` or \"1-3, 7\"; for an absence, `setdiff(1:100, c(4, 5))`."
  )
  abort_number(
    paste0("The classes in `", rule, "`"), c(1, highest), holder(place), value, call, hint,
    edges = if (rule != "available") place
  )
}

# Called before the work that grows with the count.
check_entry_count <- function(count, rule, call) {
  if (count > rule_size_limit) {
    abort_mec("too_large", c(
      paste0("`", rule, "` may have at most ", show_count(rule_size_limit), " numbers in all."),
      x = paste0("Found ", show_count(count), ".")
    ), call)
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
  lists <- if (is.list(allowed)) {
    flat_lists(allowed, "allowed", holder, call)
  } else {
    text <- as_names(allowed)
    parse_lists(text, "allowed", call, \(bad) abort_list(bad, text[[bad]], "allowed", holder, call))
  }
  if (!all(is.na(lists$sizes))) lists
}

# A named list of integers, or NULL.
check_available <- function(available, call) {
  is_named <- length(available) == 0 || all(nzchar(rlang::names2(available)))
  if (!is.null(available) && (!is.list(available) || is.data.frame(available) || !is_named)) {
    wanted <- "a list of class numbers, named by vertex"
    abort_argument("available", wanted, available, call, "Write `list(Oslo = c(1:3, 7))`.")
  }
  vertices <- check_distinct_vertices(names(available), "available", call)
  holder <- function(place) paste("Vertex", show_text(vertices[[place]]))
  for (place in which(vapply(available, is.character, NA) & lengths(available) > 0)) {
    text <- available[[place]]
    refuse <- function(bad) abort_list(place, text[[bad]], "available", holder, call)
    lists <- parse_lists(text, "available", call, refuse)
    available[place] <- list(if (!all(is.na(lists$sizes))) lists$classes)
  }
  lists <- flat_lists(as.list(available), "available", holder, call)
  if (!all(is.na(lists$sizes))) lapply(available[!is.na(lists$sizes)], as.integer)
}

available_lists <- function(available, input, call) {
  places <- places_by_vertex(names(available), "available", input, call)
  list(
    sizes = lengths(available, use.names = FALSE)[places],
    classes = c(integer(), unlist(available[places], use.names = FALSE))
  )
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
  bad <- edge[match(FALSE, is_whole_between(low, 1, high) & high <= class_number_limit)]
  if (!is.na(bad)) {
    refuse(bad)
  }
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
