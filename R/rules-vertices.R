# The rules that are given by vertex, such as `ports` and `rest`: from the user's forms to a value
# for each vertex.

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
  rlang::set_names(whole_counts(counts, rule, names, call), names)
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

# Of the vertices that have these `names`, if any.
whole_counts <- function(counts, rule, names, call) {
  whole_numbers(counts, count_range(rule), function(i) {
    is_named <- any(nzchar(names[i]))
    holder <- if (is_named) paste("Vertex", show_text(names[[i]])) else paste("Element", i)
    abort_number(paste0("`", rule, "`"), count_range(rule), holder, counts[[i]], call)
  })
}

# One integer, or one for each vertex. NULL if every vertex has the default.
vertex_counts <- function(counts, rule, input, call) {
  default <- as.integer(count_range(rule)[[1]])
  if (is.character(counts)) {
    values <- rule_attribute(input[["vertex_attributes"]], counts, rule, "vertex", call)
    if (!is_plain_numbers(values)) {
      abort_attribute(rule, "numbers", counts, values, call)
    }
    counts <- whole_counts(values, rule, vertex_words(input), call)
  } else if (!is.null(names(counts))) {
    is_named <- nzchar(names(counts))
    places <- places_by_vertex(names(counts)[is_named], rule, input, call)
    others <- c(counts[!is_named], default)[[1]]
    counts <- replace(unname(counts[is_named][places]), is.na(places), others)
  } else if (!length(counts) %in% c(1, input$vertex_count)) {
    vertices <- count_of(input$vertex_count, "vertex", "vertices")
    abort_rule(
      paste0("`", rule, "` must be one number, or one for each vertex, or have names."),
      paste0("Found ", count_of(length(counts), "number"), " for ", vertices, "."),
      call, if (!is.null(input[["matrix"]])) "A matrix has a vertex for each row, then each column."
    )
  }
  if (any(counts > default)) counts
}

# The text by which a rule names each vertex.
vertex_words <- function(input) {
  as_names(vertex_labels(input, seq_len(input$vertex_count)))
}

# For each vertex, its place among `names`, or NA.
places_by_vertex <- function(names, rule, input, call) {
  labels <- vertex_words(input)
  unknown <- setdiff(names, labels)
  if (length(unknown) > 0) {
    headline <- paste0("`", rule, "` must name vertices of the graph.")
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
