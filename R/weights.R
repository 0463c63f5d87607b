# From the `weights` argument to a double for each edge. Whatever could be misread is refused:
# factor codes, dates, integers that a double cannot hold, a matrix in place of a vector.

# The fields that a problem has for its weights:
#   weight         a double for each edge
#   unit           their unit, or NULL
#   weight_source  the attribute or column that held them, "" for a vector, or NULL if all are 1
#   extra          the other edge attributes
edge_weights <- function(input, weights, call) {
  attributes <- input$edge_attributes
  if (asks_for_none(weights, input)) {
    found <- NULL
  } else if (!is.null(weights) && !names_attribute(weights, input)) {
    found <- c(as_weights(weights, input, call), name = "")
  } else if (!is.null(input$weights) && all(weights %in% c("weight", input$weights$name))) {
    found <- input$weights
    check_attribute(attributes, weights, call)
  } else {
    found <- attribute_weights(input, weights, call)
    attributes[found$attribute] <- NULL
  }
  if (!is.null(input$weights)) {
    is_copy <- identical(attributes[["weight"]], input$weights$weight)
    attributes[c(found$name, if (is_copy) "weight")] <- NULL
  }
  list(
    weight = found$weight %||% rep(1, length(input$from)), unit = found$unit,
    weight_source = found$name, extra = attributes
  )
}

# The weights in the edge `attribute` that `weights` names, or in the usual one. NULL if none.
attribute_weights <- function(input, weights, call) {
  attributes <- input$edge_attributes
  label <- weight_label(input)
  is_own <- identical(weights, label$name) && !any(weights %in% names(attributes))
  is_free <- \(names) !is_among(names, input[["rule_attributes"]]) | is_among(names, "weight")
  name <- (if (!is_own) weights) %||% (if ("weight" %in% names(attributes)) "weight") %||%
    default_weights(attributes[is_free(names(attributes))], is.null(label), call)
  if (is.null(name)) {
    return(NULL)
  }
  check_attribute(attributes, name, call)
  found <- as_weights(attributes[[name]], input, call)
  if (name != "weight") {
    label <- list(unit = Find(Negate(is.na), describe_names(name)$unit))
  }
  list(
    weight = found$weight, unit = found$unit %||% label$unit, name = label$name %||% name,
    attribute = name
  )
}

# The `name` and `unit` that `demands_graph()` gave a graph's weights, unless they have changed.
weight_label <- function(input) {
  labels <- input[["labels"]]
  weight <- input$edge_attributes[["weight"]]
  total <- labels[["weight_total"]]
  is_current <- is_number(total) && (is.null(weight) || is.double(weight)) &&
    isTRUE(abs(sum(as.double(weight)) - total) <= 1e-12 * total)
  if (is_current && rlang::is_string(labels[["weight_source"]])) {
    unit <- labels[["weight_unit"]]
    list(name = labels[["weight_source"]], unit = if (rlang::is_string(unit)) unit)
  }
}

# One NA of any type, as in igraph; but a missing number could be the weight of a graph's one edge.
asks_for_none <- function(weights, input) {
  is.atomic(weights) && length(weights) == 1 && is.na(weights) &&
    (is.logical(weights) || length(input$from) != 1)
}

# A string is an attribute's name, unless it can only be the weight of a graph's one edge.
names_attribute <- function(weights, input) {
  rlang::is_string(weights) && (
    weights %in% names(input$edge_attributes) ||
      length(input$from) != 1 ||
      (is.na(read_numbers(weights)) && is.na(parse_durations(weights)))
  )
}

# The name of the attribute that holds the weights, if none is called just "weight"; or NULL.
default_weights <- function(attributes, mentions_unused, call) {
  variants <- grep("^weight$", names(attributes), ignore.case = TRUE, useBytes = TRUE)
  if (length(variants) == 0) {
    return(if (mentions_unused) mention_unused(attributes))
  }
  if (length(unique(attributes[variants])) > 1) {
    abort_mec("invalid_weights", c(
      "It is not clear which edge attribute holds the weights.",
      x = paste0(enumerate(show_text(names(attributes)[variants], "`")), " differ."),
      i = paste0("Choose one, as in `weights = \"", names(attributes)[[variants[[1]]]], "\"`.")
    ), call)
  }
  names(attributes)[[variants[[1]]]]
}

mention_unused <- function(attributes) {
  is_amounts <- function(x) {
    text <- if (is.character(x)) utils::head(x, 20) else character()
    is.numeric(x) || !is.null(unit_of(x)) ||
      any(cell_kinds(text) %in% c("whole", "fraction", "duration"))
  }
  usable <- vapply(attributes, is_amounts, logical(1))
  if (any(usable)) {
    found <- names(attributes)[usable]
    rlang::inform(c(
      "There is no `weight` edge attribute, so every edge has weight 1.",
      i = paste0("Numeric edge attributes: ", enumerate(show_text(found, "`")), "."),
      i = paste0(
        "Use one with `weights = ", show_text(found[[1]], "\""), "`, or none with `weights = NA`."
      )
    ), class = "maxedgecolor_message_unweighted")
  }
  NULL
}

check_attribute <- function(attributes, name, call) {
  if (!all(name %in% names(attributes))) {
    hint <- if (length(attributes) == 0) {
      "The graph has no edge attributes."
    } else {
      paste0("Edge attributes: ", enumerate(show_text(names(attributes), "`")), ".")
    }
    headline <- paste0("There is no edge attribute ", show_text(name, "`"), ".")
    abort_mec("invalid_weights", c(headline, i = hint), call)
  }
}

# Any vector as a `weight` for each edge, and their `unit`.
as_weights <- function(values, input, call) {
  check_weight_shape(values, length(input$from), call)
  if (is.list(values)) {
    list(weight = unlist_weights(values, input, call))
  } else if (is.character(values) || is.factor(values)) {
    parse_weights(as.character(values), input, call)
  } else if (inherits(values, "integer64")) {
    list(weight = narrow_weights(values, input, call))
  } else {
    list(weight = as.double(values), unit = unit_of(values))
  }
}

is_weight_vector <- function(x) {
  if (inherits(x, c("igraph.es", "igraph.vs"))) {
    return(FALSE)
  }
  is.numeric(x) || is.logical(x) || is.character(x) || is.factor(x) || !is.null(unit_of(x))
}

check_weight_shape <- function(values, edge_count, call) {
  plain_list <- is.list(values) && (!is.object(values) || inherits(values, c("list", "AsIs")))
  fault <- if (!is_weight_vector(values) && !plain_list) {
    hint <- if (inherits(values, "mec_rules")) "Give them by name, as `rules`."
    c(paste0("Weights must be numbers, not ", show_value(values), "."), i = hint)
  } else if (sum(dim(values) != 1) > 1) {
    c(
      paste0("Weights must be a vector, not a ", paste(dim(values), collapse = " x "), " array."),
      i = "To schedule a demand matrix, pass it as `graph`."
    )
  } else if (length(values) != edge_count) {
    c("There must be one weight for each edge.", x = paste0(
      "Found ", count_of(length(values), "weight"), " for ", count_of(edge_count, "edge"), "."
    ))
  }
  if (!is.null(fault)) {
    abort_mec("invalid_weights", fault, call)
  }
}

abort_weight <- function(headline, input, edge, value, call) {
  if (rlang::is_string(value) && grepl_bytes(size_pattern, value)) {
    headline <- "Sizes need a `rate`, which `as_demands()` and `read_demands()` take."
  }
  abort_mec(
    "invalid_weights", c(headline, describe_bad_weight(input, edge, value)), call,
    edges = edge
  )
}

# igraph turns an attribute into a list as soon as one value is set from a list.
unlist_weights <- function(values, input, call) {
  single <- function(x) length(x) == 1 && !is.object(x) && is_weight_vector(x)
  edge <- match(FALSE, vapply(values, single, logical(1)))
  if (!is.na(edge)) {
    abort_weight("Each weight must be one plain number.", input, edge, values[[edge]], call)
  }
  text <- vapply(values, is.character, logical(1))
  numbers <- replace(values, text, read_numbers(as.character(values[text])))
  edge <- match(TRUE, text & is.na(numbers))
  if (!is.na(edge)) {
    abort_weight("Weights given as text must read as numbers.", input, edge, values[[edge]], call)
  }
  as.double(unlist(numbers, use.names = FALSE))
}

parse_weights <- function(text, input, call) {
  read <- with_durations(read_numbers(text), text)
  first <- match(TRUE, is.na(read$weight))
  if (!is.na(first)) {
    headline <- "Weights given as text must all read as numbers, or all as durations."
    abort_weight(headline, input, first, text[[first]], call)
  }
  read
}

# The bits of an integer64 read as a tiny double unless the methods of bit64 are loaded.
narrow_weights <- function(values, input, call) {
  if (!requireNamespace("bit64", quietly = TRUE)) {
    abort_mec("invalid_weights", "Weights of class <integer64> need the package bit64.", call)
  }
  edge <- match(TRUE, values > bit64::as.integer64(2^53))
  if (!is.na(edge)) {
    abort_mec("invalid_weights", c(
      "Whole weights past 2^53 cannot be held exactly.",
      x = paste0("Edge ", edge_labels(input, edge), " has weight ", format(values[edge]), "."),
      i = "Use a larger unit, or round them with `as.double()`."
    ), call, edges = edge)
  }
  suppressWarnings(as.double(values))
}
