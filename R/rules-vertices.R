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

check_vertex_list <- function(x, rule, wanted, example, call) {
  if (!is.list(x) || is.data.frame(x) || !all(nzchar(rlang::names2(x)))) {
    abort_argument(rule, wanted, x, call, paste0("Write `list(", example, ")`."))
  }
  rlang::set_names(as.list(x), check_distinct_vertices(names(x), rule, call))
}

check_distinct_vertices <- function(names, rule, call) {
  for (bad in which(is.na(names) | duplicated(names))) {
    found <- paste0("Element ", bad, " is named ", show_text(names[[bad]], "\""), ".")
    found <- if (nzchar(names[[bad]])) found else "Several elements have no name."
    abort_rule(paste0("The names of `", rule, "` must be different vertices."), found, call)
  }
  names
}

# Of the vertices that have these `names`, if any.
whole_counts <- function(counts, rule, names, call) {
  holder <- \(i) if (any(nzchar(names[i]))) c("Vertex", show_text(names[[i]])) else c("Element", i)
  whole_numbers(counts, count_range(rule), paste0("`", rule, "`"), holder, call)
}

# One integer, or one for each vertex. NULL if every vertex has the default.
vertex_counts <- function(counts, rule, input, call) {
  default <- as.integer(count_range(rule)[[1]])
  if (is.character(counts)) {
    values <- rule_attribute(input[["vertex_attributes"]], counts, rule, "vertex", call)
    if (!is_plain_numbers(values)) abort_attribute(rule, "numbers", counts, values, call)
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
  check_known(setdiff(names, labels), labels, c("`", rule, "` must name vertices"), call)
  match(labels, names)
}

# Refuses the `unknown` vertices, if any, and offers one that is `known`.
check_known <- function(unknown, known, headline, call) {
  if (length(unknown) > 0) {
    found <- paste0("There is no vertex ", enumerate(show_text(unknown, "\""), "or"), ".")
    hint <- suggest(unknown[[1]], utils::head(known[!is.na(known)], 1e4), "\"")
    abort_rule(joined(c(headline, ".")), found, call, hint)
  }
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
