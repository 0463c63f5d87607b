# Every error of the package is raised here. Messages are pasted together, never interpolated, so
# that braces and percent signs in a user's names stay text.

# Raises an error of class `maxedgecolor_error_<kind>`. `message` is a headline and then rlang
# bullets ("x" for what was found, "i" for what to do). `...` become fields of the condition.
abort_mec <- function(kind, message, call, ...) {
  classes <- c(paste0("maxedgecolor_error_", kind), "maxedgecolor_error")
  # `edge_coloring()` hands its work on, but it is what the user called.
  caller <- if (is.environment(call)) do.call(parent.frame, list(), envir = call)
  if (!is.null(caller) && identical(rlang::frame_fn(caller), edge_coloring)) {
    call <- caller
  }
  rlang::abort(message, class = classes, ..., call = call)
}

# Evaluates a call to a binding, and raises the failure that it may return. `problem` lets the
# message name the edges at fault.
run_core <- function(value, problem = NULL, call) {
  if (!inherits(value, "core_failure")) {
    return(value)
  }
  details <- if (!is.null(problem)) describe_fault(value, problem)
  if (value$kind == "internal") {
    details <- c(details, i = "This is a bug in maxedgecolor. Please report it, with the input.")
  }
  # A cycle in the order is a contradiction, which no choice of edges resolves.
  is_cycle <- grepl("form a cycle|before itself", value$message)
  if (value$kind %in% c("infeasible", "undecided") && !is_cycle) {
    details <- c(details, i = "`partial_edge_coloring()` schedules the most that fits.")
  }
  abort_mec(value$kind, c(value$message, details), call, edges = value$edges, rules = value$rules)
}

# The edges at fault in a `failure` of the core.
describe_fault <- function(failure, problem) {
  edges <- failure$edges
  if (length(edges) == 0) {
    return(NULL)
  }
  if (failure$kind == "invalid_weights") {
    return(describe_bad_weight(problem, edges[[1]], problem$weight[[edges[[1]]]]))
  }
  # An order rule is broken across classes, and pieces break no rule.
  share_class <- !all(vapply(rule_table[failure$rules], `[[`, NA, "numbers"))
  if (failure$kind == "invalid_coloring" && length(edges) == 2 && share_class) {
    labels <- edge_labels(problem, edges)
    return(c(x = paste0("Edges ", labels[[1]], " and ", labels[[2]], " have the same color.")))
  }
  crowded <- if (failure$kind == "infeasible") describe_crowded_vertex(problem, edges)
  c(x = paste0(crowded %||% paste("See", name_edges(problem, edges)), "."))
}

# "Vertex Ada has 23 edges", if those are the `edges`. Else NULL.
describe_crowded_vertex <- function(problem, edges) {
  from <- problem$from
  to <- problem$to
  for (vertex in if (length(edges) > 1) c(from[[edges[[1]]]], to[[edges[[1]]]])) {
    sides <- list(sends = from == vertex, receives = to == vertex)
    if (!problem$duplex && !has_sides(problem)) {
      sides <- list(has = sides$sends | sides$receives)
    }
    verb <- Find(function(verb) setequal(which(sides[[verb]]), edges), names(sides))
    if (!is.null(verb)) {
      return(paste("Vertex", show_vertex(problem, vertex), verb, count_of(length(edges), "edge")))
    }
  }
}

describe_bad_weight <- function(input, edge, weight) {
  huge <- is_number(weight) && is.finite(weight) && weight >= 0
  c(
    x = paste0("Edge ", edge_labels(input, edge), " has weight ", show_value(weight), "."),
    i = if (huge) "Use a larger unit." else "Remove the edge or give it a valid weight."
  )
}

# "17 (Oslo -- Riga)"
edge_labels <- function(input, edges) {
  ends <- lapply(input[c("from", "to")], function(end) show_vertex(input, end[edges]))
  paste0(as.integer(edges), " (", ends$from, if (input$directed) " -> " else " -- ", ends$to, ")")
}

show_vertex <- function(input, vertices) {
  show_text(as_names(vertex_labels(input, vertices)))
}

# The vertices' names if they have any, and else their ids.
vertex_labels <- function(input, vertices) {
  if (is.null(input$vertex_names)) vertices else input$vertex_names[vertices]
}

# A user's text, made safe for one line of a message: short, validly encoded, no control codes.
show_text <- function(text, quote = "", width = 60) {
  text <- encodeString(as.character(text), na.encode = FALSE)
  long <- which(nchar(text) > width)
  text[long] <- paste0(substr(text[long], 1, width - 3), "...")
  ifelse(is.na(text), "NA", paste0(quote, text, quote))
}

# What a user passed, to follow "not".
show_value <- function(x) {
  if (is.null(x)) {
    "NULL"
  } else if (is.object(x) || !is.atomic(x)) {
    paste0("an object of class <", show_text(class(x)[[1]]), ">")
  } else if (length(x) != 1) {
    paste0("a vector of ", show_count(length(x)), " ", mode(x), " values")
  } else if (is.character(x)) {
    show_text(x, quote = "\"")
  } else {
    format(x[[1]], digits = 15)
  }
}

show_count <- function(n) {
  formatC(as.numeric(n), format = "f", digits = 0, big.mark = ",", decimal.mark = ".")
}

# "1 edge", "1,200 edges"
count_of <- function(n, one, many = paste0(one, "s")) {
  paste(show_count(n), if (n == 1) one else many)
}

# "a, b and c", cut short after `most` items.
enumerate <- function(items, last = "and", most = 8) {
  if (length(items) > most) {
    items <- c(items[seq_len(most - 1)], paste(show_count(length(items) - most + 1), "more"))
  }
  n <- length(items)
  if (n <= 1) items else paste(paste(items[-n], collapse = ", "), last, items[[n]])
}

# As in "edges 1 (a -> b) and 4 (a -> b)".
name_edges <- function(input, edges) {
  labels <- edge_labels(input, utils::head(edges, 8))
  paste(if (length(edges) == 1) "edge" else "edges", enumerate(labels[seq_along(edges)]))
}
