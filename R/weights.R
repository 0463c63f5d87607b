# From the `weights` argument to a double for each edge. Whatever could be misread is refused:
# factor codes, dates, integers that a double cannot hold, a matrix in place of a vector.

# The fields that a problem has for its weights:
#   weight         a double for each edge
#   unit           their unit, or NULL
#   weight_source  the attribute or column that held them, "" for a vector, or NULL if all are 1
#   extra          the other edge attributes
edge_weights <- function(input, weights, call) {
  attributes <- input$edge_attributes
  # One NA of any type asks for none, as in igraph, and a string is an attribute's name. But either
  # may be the weight of a graph's one edge.
  is_single <- length(input$from) == 1
  is_none <- rlang::is_scalar_atomic(weights) && is.na(weights) & (is.logical(weights) | !is_single)
  is_value <- \(text) is_single && !all(is.na(c(read_numbers(text), parse_durations(text))))
  is_name <- rlang::is_string(weights) && any(weights %in% names(attributes), !is_value(weights))
  found <- if (is_none) {
    NULL
  } else if (!is.null(weights) && !is_name) {
    c(as_weights(weights, input, call), name = "")
  } else if (!is.null(input$weights) && all(weights %in% c("weight", input$weights$name))) {
    check_attribute(attributes, weights, call)
    input$weights
  } else {
    attribute_weights(input, weights, call)
  }
  # A table's weights stand under the name of their column, and as `weight`.
  is_copy <- identical(attributes[["weight"]], input$weights$weight)
  used <- c(found$attribute, if (!is.null(input$weights)) c(found$name, "weight"[is_copy]))
  list(
    weight = found$weight %||% rep(1, length(input$from)), unit = found$unit,
    weight_source = found$name, extra = replace(attributes, used, NULL)
  )
}

# The weights in the edge `attribute` that `weights` names, or in the usual one. NULL if none.
attribute_weights <- function(input, weights, call) {
  attributes <- input$edge_attributes
  label <- weight_label(input)
  is_own <- identical(weights, label$name) && !any(weights %in% names(attributes))
  name <- (if (!is_own) weights) %||% default_weights(input, is.null(label), call)
  if (!is.null(name)) {
    check_attribute(attributes, name, call)
    found <- as_weights(attributes[[name]], input, call)
    if (name != "weight") label <- list(unit = Find(Negate(is.na), describe_names(name)$unit))
    unit <- found$unit %||% label$unit
    list(weight = found$weight, unit = unit, name = label$name %||% name, attribute = name)
  }
}

# The `name` and `unit` that `demands_graph()` gave a graph's weights, unless they have changed.
weight_label <- function(input) {
  labels <- input[["labels"]]
  weight <- input$edge_attributes[["weight"]]
  total <- labels[["weight_total"]]
  is_current <- is_number(total) && (is.null(weight) || is.double(weight)) &&
    isTRUE(abs(sum(as.double(weight)) - total) <= 1e-12 * total)
  if (is_current && rlang::is_string(labels[["weight_source"]])) {
    list(name = labels[["weight_source"]], unit = Find(rlang::is_string, labels["weight_unit"]))
  }
}

# The attribute `weight`, in any letter case; or NULL, with a message if another could be meant.
default_weights <- function(input, mentions_unused, call) {
  attributes <- input$edge_attributes
  if ("weight" %in% names(attributes)) {
    return("weight")
  }
  variants <- grep("^weight$", names(attributes), ignore.case = TRUE, value = TRUE, useBytes = TRUE)
  if (length(unique(attributes[variants])) > 1) {
    abort_weights(
      call, "It is not clear which edge attribute holds the weights.",
      x = paste0(enumerate(show_text(variants, "`")), " differ."),
      i = paste0("Choose one, as in `weights = \"", variants[[1]], "\"`.")
    )
  }
  if (length(variants) == 0 && mentions_unused) {
    mention_unused(attributes[!is_among(names(attributes), input[["rule_attributes"]])])
  }
  Find(nzchar, variants)
}

mention_unused <- function(attributes) {
  is_amounts <- function(x) {
    kinds <- if (is.character(x)) cell_kinds(utils::head(x, 20))
    is.numeric(x) || !is.null(unit_of(x)) || any(kinds %in% c("whole", "fraction", "duration"))
  }
  found <- names(Filter(is_amounts, attributes))
  if (length(found) > 0) {
    first <- show_text(found[[1]], "\"")
    rlang::inform(class = "maxedgecolor_message_unweighted", c(
      "There is no `weight` edge attribute, so every edge has weight 1.",
      i = paste0("Numeric edge attributes: ", enumerate(show_text(found, "`")), "."),
      i = paste0("Use one with `weights = ", first, "`, or none with `weights = NA`.")
    ))
  }
}

check_attribute <- function(attributes, name, call) {
  if (!all(name %in% names(attributes))) {
    others <- c(enumerate(show_text(names(attributes), "`")), "no edge attributes")[[1]]
    headline <- paste0("There is no edge attribute ", show_text(name, "`"), ".")
    abort_weights(call, headline, i = paste0("The graph has ", others, "."))
  }
}

# Any vector as a `weight` for each edge, and their `unit`.
as_weights <- function(values, input, call) {
  is_list <- is.list(values) && (!is.object(values) || inherits(values, c("list", "AsIs")))
  if (!is_weight_vector(values) && !is_list) {
    hint <- if (inherits(values, "mec_rules")) "Give them by name, as `rules`."
    abort_weights(call, paste0("Weights must be numbers, not ", show_value(values), "."), i = hint)
  }
  if (sum(dim(values) != 1) > 1) {
    shape <- paste(dim(values), collapse = " x ")
    hint <- "To schedule a demand matrix, pass it as `graph`."
    abort_weights(call, paste0("Weights must be a vector, not a ", shape, " array."), i = hint)
  }
  check_one_each(values, "weights", input, call, "weight", "invalid_weights")
  if (any(is_list, is.character(values), is.factor(values))) {
    return(parse_weights(values, input, call))
  }
  if (inherits(values, "integer64")) values <- narrow_weights(values, input, call)
  list(weight = as.double(values), unit = unit_of(values))
}

is_weight_vector <- function(x) {
  is_plain <- is.numeric(x) || is.logical(x) || is.character(x) || is.factor(x)
  (is_plain || !is.null(unit_of(x))) && !inherits(x, c("igraph.es", "igraph.vs"))
}

abort_weights <- function(call, ..., edges = NULL) {
  abort_mec("invalid_weights", c(...), call, edges = edges)
}

abort_weight <- function(headline, input, edge, value, call) {
  if (rlang::is_string(value) && grepl_bytes(size_pattern, value)) {
    headline <- "Sizes need a `rate`, which `as_demands()` and `read_demands()` take."
  }
  abort_weights(call, headline, describe_bad_weight(input, edge, value), edges = edge)
}

# Text, or a list: igraph turns an attribute into one as soon as one value is set from a list.
parse_weights <- function(values, input, call) {
  is_single <- function(x) length(x) == 1 && !is.object(x) && is_weight_vector(x)
  for (edge in if (is.list(values)) which(!vapply(values, is_single, NA))) {
    abort_weight("Each weight must be one plain number.", input, edge, values[[edge]], call)
  }
  text <- as.character(values)
  is_number <- if (is.list(values)) !vapply(values, is.character, NA) else FALSE
  numbers <- replace(read_numbers(text), is_number, as.double(unlist(values[is_number])))
  read <- with_durations(numbers, text)
  for (edge in which(is.na(read$weight) & !(is_number & is.na(numbers)))) {
    headline <- "Weights given as text must all read as numbers, or all as durations."
    abort_weight(headline, input, edge, text[[edge]], call)
  }
  read
}

# The bits of an integer64 read as a tiny double unless the methods of bit64 are loaded.
narrow_weights <- function(values, input, call) {
  check_suggested("bit64", "Reading weights of class <integer64>", call)
  for (edge in which(values > bit64::as.integer64(2^53))) {
    found <- paste0("Edge ", edge_labels(input, edge), " has weight ", format(values[edge]), ".")
    hint <- "Use a larger unit, or round them with `as.double()`."
    abort_weights(call, "Whole weights past 2^53 are not exact.", x = found, i = hint, edges = edge)
  }
  suppressWarnings(as.double(values))
}
