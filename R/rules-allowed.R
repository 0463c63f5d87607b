# The rule `allowed`: from lists of class numbers, or their text, to flat vectors.

# The same as `mec::rule_size_limit` and `mec::class_number_limit`.
rule_size_limit <- 2e7
class_number_limit <- 1e6

# An attribute's name, a list, or NULL.
check_allowed <- function(allowed, call) {
  if (rlang::is_string(allowed)) {
    return(allowed[[1]])
  }
  if (!is.null(allowed)) {
    check_is_lists(allowed, "allowed", call)
    check_entry_count(sum(as.double(lengths(allowed))), "allowed", call)
    list_entries(allowed, "allowed", class_number_limit, NULL, call)
  }
  allowed
}

check_is_lists <- function(lists, name, call) {
  if (!is.list(lists) || is.data.frame(lists)) {
    abort_argument(name, "a list with a vector of class numbers for each edge", lists, call)
  }
}

check_list_count <- function(lists, name, input, call) {
  if (length(lists) != length(input$from)) {
    abort_rule(
      paste0("`", name, "` must have one element for each edge."),
      paste0(
        "Found ", count_of(length(lists), "element"), " for ", count_of(length(input$from), "edge"),
        "."
      ),
      call
    )
  }
}

# The numbers of all lists, one after another, as integers. `input` names the edges, if it is known.
list_entries <- function(lists, name, highest, input, call) {
  sizes <- lengths(lists)
  filled <- lists[sizes > 0]
  plain <- vapply(filled, is.numeric, NA) & !vapply(filled, is.object, NA)
  if (!all(plain)) {
    edge <- which(sizes > 0)[!plain][[1]]
    abort_list(edge, lists[[edge]], name, highest, input, call)
  }
  entries <- c(integer(), unlist(filled, use.names = FALSE))
  is_fine <- is.integer(entries) && isTRUE(min(entries, 1L) >= 1 && max(entries, 1L) <= highest)
  bad <- if (is_fine) NA else match(FALSE, is_whole_between(entries, 1, highest))
  if (!is.na(bad)) {
    edge <- match(TRUE, cumsum(as.double(sizes)) >= bad)
    abort_list(edge, entries[[bad]], name, highest, input, call)
  }
  as.integer(entries)
}

abort_list <- function(edge, value, name, highest, input, call, hint = NULL) {
  label <- if (is.null(input)) edge else edge_labels(input, edge)
  abort_rule(
    paste0("`", name, "` must hold whole numbers from 1 to ", show_count(highest), "."),
    paste0("The list of edge ", label, " holds ", show_value(value), "."), call, hint,
    edges = edge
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
    if (is.list(allowed)) {
      check_entry_count(sum(as.double(lengths(allowed))), "allowed", call)
      # igraph gives NA to the edges that an assignment leaves out.
      allowed[is.na(allowed)] <- list(NULL)
    }
  }
  check_list_count(allowed, "allowed", input, call)
  lists <- if (is.list(allowed)) {
    list(
      sizes = replace(lengths(allowed, use.names = FALSE), vapply(allowed, is.null, NA), NA),
      classes = list_entries(allowed, "allowed", class_number_limit, input, call)
    )
  } else {
    text <- as_names(allowed)
    parse_lists(text, "allowed", call, function(edge) {
      hint <- "Write a list as in \"1 3 5-8\", or leave it blank for any class."
      abort_list(edge, text[[edge]], "allowed", class_number_limit, input, call, hint)
    })
  }
  if (!all(is.na(lists$sizes))) lists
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
