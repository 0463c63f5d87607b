# The rules that are given by vertex, `ports`, `rest` and `available`: from the user's forms to a
# value for each vertex.

# The least number, which is also the default, and the most.
count_range <- function(rule) {
  if (rule == "ports") c(1, Inf) else c(0, class_number_limit)
}

# An attribute's name, or integers with their names.
check_vertex_counts <- function(counts, rule, call) {
  if (rlang::is_string(counts)) {
    return(counts[[1]])
  }
  if (!is_plain_numbers(counts) || length(counts) == 0 || length(dim(counts)) > 1) {
    abort_argument(rule, "numbers, or the name of a vertex attribute", counts, call)
  }
  names <- check_distinct_vertices(names(counts), rule, call)
  if (length(counts) == 1 && is.null(names)) {
    check_count(counts, rule, call, min = count_range(rule)[[1]])
  }
  holder <- function(i) {
    if (any(nzchar(names[i]))) paste("Vertex", show_text(names[[i]])) else paste("Element", i)
  }
  rlang::set_names(whole_counts(counts, rule, holder, call), names)
}

check_distinct_vertices <- function(names, rule, call) {
  bad <- match(TRUE, is.na(names) | duplicated(names))
  if (!is.na(bad)) {
    found <- if (nzchar(names[[bad]])) {
      paste0("Element ", bad, " is named ", show_text(names[[bad]], "\""), ".")
    } else {
      "Several elements have no name."
    }
    abort_rule(paste0("The names of `", rule, "` must be different vertices."), found, call)
  }
  names
}

abort_counts <- function(rule, found, call) {
  range <- count_range(rule)
  most <- if (is.finite(range[[2]])) paste(" and at most", show_count(range[[2]]))
  abort_rule(paste0("`", rule, "` must be whole numbers >= ", range[[1]], most, "."), found, call)
}

# `holder()` names the owner of a value.
whole_counts <- function(counts, rule, holder, call) {
  range <- count_range(rule)
  bad <- match(FALSE, is_whole_between(counts, range[[1]], range[[2]]))
  if (!is.na(bad)) {
    abort_counts(rule, paste0(holder(bad), " has ", show_value(counts[[bad]]), "."), call)
  }
  as.integer(pmin(as.double(counts), .Machine$integer.max))
}

# One integer, or one for each vertex. NULL if every vertex has the default.
vertex_counts <- function(counts, rule, input, call) {
  default <- as.integer(count_range(rule)[[1]])
  if (is.character(counts)) {
    counts <- counts_from_attribute(counts, rule, input, call)
  } else if (!is.null(names(counts))) {
    others <- c(counts[!nzchar(names(counts))], default)[[1]]
    places <- places_by_vertex(names(counts), rule, input, call)
    counts <- replace(unname(counts[places]), is.na(places), others)
  } else if (!length(counts) %in% c(1, input$vertex_count)) {
    abort_rule(
      paste0("`", rule, "` must be one number, or one for each vertex, or have names."),
      paste0(
        "Found ", count_of(length(counts), "number"), " for ",
        count_of(input$vertex_count, "vertex", "vertices"), "."
      ),
      call, if (!is.null(input[["matrix"]])) "A matrix has a vertex for each row, then each column."
    )
  }
  if (any(counts > default)) counts
}

counts_from_attribute <- function(name, rule, input, call) {
  counts <- rule_attribute(input[["vertex_attributes"]], name, rule, "vertex", call)
  if (!is_plain_numbers(counts)) {
    found <- paste0("The attribute ", show_text(name, "\""), " is ", show_value(counts), ".")
    abort_counts(rule, found, call)
  }
  whole_counts(counts, rule, function(v) paste("Vertex", show_text(vertex_labels(input, v))), call)
}

# The text by which a rule names each vertex.
vertex_words <- function(input) {
  as_names(vertex_labels(input, seq_len(input$vertex_count)))
}

# For each vertex, its place among `names`, or NA.
places_by_vertex <- function(names, rule, input, call) {
  labels <- vertex_words(input)
  unknown <- setdiff(names, c(labels, ""))
  if (length(unknown) > 0) {
    headline <- paste0("The names of `", rule, "` must be vertices of the graph.")
    abort_unknown_vertices(headline, unknown, labels, call)
  }
  match(labels, names)
}

abort_unknown_vertices <- function(headline, unknown, known, call) {
  abort_rule(
    headline, paste0("There is no vertex ", enumerate(show_text(unknown, "\""), "or"), "."),
    call, suggest(unknown[[1]], utils::head(known[!is.na(known)], 1e4), "\"")
  )
}

# A named list of integers, or NULL.
check_available <- function(available, call) {
  is_named <- length(available) == 0 || all(nzchar(rlang::names2(available)))
  if (!is.null(available) && (!is.list(available) || is.data.frame(available) || !is_named)) {
    wanted <- "a list of class numbers, named by vertex"
    abort_argument("available", wanted, available, call, "Write `list(Oslo = c(1:3, 7))`.")
  }
  check_distinct_vertices(names(available), "available", call)
  check_entry_count(sum(as.double(lengths(available))), "available", call)
  named <- Filter(Negate(is.null), available)
  lists <- Filter(Negate(is.null), Map(available_classes, named, names(named), list(call)))
  if (length(lists) > 0) lists
}

available_classes <- function(classes, vertex, call) {
  refuse <- function(value) {
    abort_rule(
      paste0("`available` must hold whole numbers from 1 to ", show_count(class_number_limit), "."),
      paste0("Vertex ", show_text(vertex), " has ", show_value(value), "."),
      call, "Write `c(1:3, 7)` or \"1-3, 7\"; for an absence, `setdiff(1:100, c(4, 5))`."
    )
  }
  if (is.character(classes) && length(classes) > 0) {
    lists <- parse_lists(classes, "available", call, function(bad) refuse(classes[[bad]]))
    # As under `allowed`, a blank text is any class.
    return(if (!all(is.na(lists$sizes))) lists$classes)
  }
  if (length(classes) > 0 && !is_plain_numbers(classes)) {
    refuse(classes)
  }
  bad <- match(FALSE, is_whole_between(as.double(classes), 1, class_number_limit))
  if (is.na(bad)) as.integer(classes) else refuse(classes[[bad]])
}

# See `resolve_rules()`.
available_lists <- function(available, input, call) {
  places <- places_by_vertex(names(available), "available", input, call)
  list(
    sizes = lengths(available, use.names = FALSE)[places],
    classes = c(integer(), unlist(available[places], use.names = FALSE))
  )
}

# "2 ports at Oslo, 1 port elsewhere". `one` and `many` are formats for a count.
describe_counts <- function(counts, rule, one, many) {
  if (is.character(counts)) {
    return(paste(rule, "from", show_text(counts, "`")))
  }
  if (all(counts == count_range(rule)[[1]])) {
    return(NULL)
  }
  phrase <- function(text, is_one) sprintf(ifelse(is_one, one, many), text)
  show <- function(n) ifelse(n == .Machine$integer.max, "unlimited", show_count(n))
  if (is.null(names(counts)) || length(counts) > 3) {
    return(phrase(paste(show(unique(range(counts))), collapse = " to "), all(counts == 1)))
  }
  counts <- counts[order(!nzchar(names(counts)))]
  where <- ifelse(nzchar(names(counts)), paste("at", show_text(names(counts))), "elsewhere")
  paste(phrase(show(counts), counts == 1), where, collapse = ", ")
}
