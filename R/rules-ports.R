# The rule `ports`: from the user's forms to a number for each vertex.

# An attribute's name, or integers with their names.
check_ports <- function(ports, call) {
  if (rlang::is_string(ports)) {
    return(ports[[1]])
  }
  if (!is_plain_numbers(ports) || length(ports) == 0 || length(dim(ports)) > 1) {
    abort_argument("ports", "numbers, or the name of a vertex attribute", ports, call)
  }
  names <- check_distinct_vertices(names(ports), call)
  if (length(ports) == 1 && is.null(names)) {
    return(check_count(ports, "ports", call, min = 1))
  }
  holder <- function(i) {
    if (any(nzchar(names[i]))) paste("Vertex", show_text(names[[i]])) else paste("Element", i)
  }
  rlang::set_names(port_counts(ports, holder, call), names)
}

check_distinct_vertices <- function(names, call) {
  bad <- match(TRUE, is.na(names) | duplicated(names))
  if (!is.na(bad)) {
    found <- if (nzchar(names[[bad]])) {
      paste0("Element ", bad, " is named ", show_text(names[[bad]], "\""), ".")
    } else {
      "Several elements have no name."
    }
    abort_rule("The names of `ports` must be different vertices.", found, call)
  }
  names
}

# `holder()` names the owner of a value.
port_counts <- function(ports, holder, call) {
  bad <- match(FALSE, is_whole_between(ports, 1, Inf))
  if (!is.na(bad)) {
    found <- paste0(holder(bad), " has ", show_value(ports[[bad]]), ".")
    abort_rule("`ports` must be whole numbers >= 1.", found, call)
  }
  as.integer(pmin(as.double(ports), .Machine$integer.max))
}

# NULL if every vertex has one port.
vertex_ports <- function(ports, graph, input, call) {
  if (is.character(ports)) {
    ports <- ports_from_attribute(ports, graph, input, call)
  } else if (!is.null(names(ports))) {
    ports <- ports_by_name(ports, input, call)
  } else if (!length(ports) %in% c(1, input$vertex_count)) {
    abort_rule(
      "`ports` must be one number, or one for each vertex, or have names.",
      paste0(
        "Found ", count_of(length(ports), "number"), " for ",
        count_of(input$vertex_count, "vertex", "vertices"), "."
      ),
      call, if (!is.null(input[["matrix"]])) "A matrix has a vertex for each row, then each column."
    )
  }
  if (any(ports > 1)) ports
}

ports_from_attribute <- function(name, graph, input, call) {
  attributes <- if (igraph::is_igraph(graph)) igraph::vertex_attr(graph)
  ports <- rule_attribute(attributes, name, "ports", "vertex", call)
  if (!is_plain_numbers(ports)) {
    found <- paste0("The attribute ", show_text(name, "\""), " is ", show_value(ports), ".")
    abort_rule("`ports` must be whole numbers >= 1.", found, call)
  }
  port_counts(ports, function(v) paste("Vertex", show_text(vertex_labels(input, v))), call)
}

ports_by_name <- function(ports, input, call) {
  labels <- as_names(vertex_labels(input, seq_len(input$vertex_count)))
  unknown <- setdiff(names(ports), c(labels, ""))
  if (length(unknown) > 0) {
    abort_rule(
      "The names of `ports` must be vertices of the graph.",
      paste0("There is no vertex ", enumerate(show_text(unknown, "\""), "or"), "."),
      call, suggest(unknown[[1]], utils::head(labels[!is.na(labels)], 1e4), "\"")
    )
  }
  others <- c(ports[!nzchar(names(ports))], 1L)[[1]]
  unname(c(ports, others)[match(labels, names(ports), nomatch = length(ports) + 1)])
}

describe_ports <- function(ports) {
  if (is.character(ports)) {
    return(paste("ports from", show_text(ports, "`")))
  }
  if (all(ports == 1)) {
    return(NULL)
  }
  show <- function(n) ifelse(n == .Machine$integer.max, "unlimited", show_count(n))
  if (is.null(names(ports)) || length(ports) > 3) {
    return(paste(paste(show(unique(range(ports))), collapse = " to "), "ports"))
  }
  ports <- ports[order(!nzchar(names(ports)))]
  where <- ifelse(nzchar(names(ports)), paste("at", show_text(names(ports))), "elsewhere")
  paste(show(ports), ifelse(ports == 1, "port", "ports"), where, collapse = ", ")
}
