# From a table, in a file or in memory, to a graph in the form of `as_input_graph()`.

input_from_table <- function(table) {
  about <- describe_columns(table)
  form <- table$request$format
  if (form != "matrix" && length(c(table$ends, table$request$from, table$request$to)) == 0) {
    # A table whose cells hold whole edges gets a row for each.
    unpacked <- unpack_grid(table, about) %||%
      if (nrow(about$pairs) == 0) unpack_gates(table, about) %||% unpack_games(table, about)
    if (!is.null(unpacked)) {
      return(input_from_table(unpacked))
    }
    hint <- c("An edge list needs two columns.", if (table$request$is_file) " Check `sep`.")
    refuse_table(table, "has only one column.", hint, when = length(about$name) < 2)
  }
  if (form == "auto" && !any(about$is_extra, table$ends)) form <- table_form(table, about)
  (if (form == "matrix") input_from_wide else input_from_edges)(table, about)
}

# What messages call the `argument`, which must be a table.
name_of_table <- function(x, argument, wanted, call) {
  hint <- if (rlang::is_string(x)) "To read a file, use `read_demands()`."
  is_table <- is.data.frame(x) || is_demand_matrix(x) || inherits(x, "dist")
  if (!is_table) abort_argument(argument, wanted, x, call, hint)
  if (is.data.frame(x)) "the data frame" else "the matrix"
}

input_from_object <- function(x, request) {
  if (inherits(x, "dist")) {
    cause <- "A dist object has no columns to choose from."
    refuse(request, cause, kind = "invalid_argument", when = request$format == "edges")
    check_size(length(x), 0, request$call)
    x <- as.matrix(x)
    request$directed <- FALSE
  } else if (!is.data.frame(x) && request$format == "edges") {
    x <- `names<-`(as.data.frame(unname(unclass(as.matrix(x)))), colnames(x))
  }
  refuse(request, "An edge list needs two columns.", when = is.data.frame(x) && length(x) == 0)
  read <- if (is.data.frame(x)) \(...) input_from_table(frame_table(...)) else input_from_array
  with_one_note(request, read(x, request))
}

has_edge_names <- function(x) {
  is.matrix(x) && names_both_ends(colnames(x)) && !names_match_labels(colnames(x), rownames(x))
}

# A matrix in memory is demands. But R also holds edge lists and totals in matrices.
input_from_array <- function(x, request) {
  is_numbers <- all(is.matrix(x), is.numeric(x), !inherits(x, "integer64"))
  is_bare <- all(is_numbers, !is.table(x), is.null(rownames(x)), !isFALSE(request$directed))
  is_unclear <- request$format == "auto" && (has_edge_names(x) || (is_bare && resembles_edges(x)))
  ask_for_format(list(request = request), when = is_unclear)
  may_have_totals <- is_numbers && length(x) > 0 && !is.null(dimnames(x) %||% request$totals)
  input_from_matrix(if (may_have_totals) without_totals(x, request) else x, request)
}

# A tall matrix of a few columns, or three rows whose first two columns could number the vertices.
resembles_edges <- function(x) {
  top <- utils::head(unclass(x), 1e5)
  ids <- top[, seq_len(min(2, ncol(x)))]
  is_tall <- nrow(x) > 20 && ncol(x) %in% 2:3 && all(is_whole_between(ids, 1, Inf))
  is_narrow <- ncol(x) > 1 && (nrow(x) > ncol(x) || all(dim(x) == 3, ids %in% 1:4))
  is_tall || (is_narrow && looks_like_edges(top))
}

# The graph that `as_demands()` and `read_demands()` return. igraph has no place for a unit, so it
# goes in a graph attribute, with a sum that shows whether the weights are still the same.
demands_graph <- function(input, request) {
  input <- if (request$counts) repeat_edges(input, request) else input
  weights <- if (is.null(request$rate)) input$weights else at_rate(input$weights, request)
  others <- as.list(input$edge_attributes)
  names(others) <- make.unique(gsub_bytes("(?i)^(weight)$", "\\1.1", as.character(names(others))))
  input$edge_attributes <- c(if (!is.null(weights$weight)) weights["weight"], others)
  graph <- input_as_igraph(input)
  is_plain <- is.null(weights$unit) &&
    (identical(weights$name, "weight") || length(input$edge_attributes) == 0)
  source <- list(weight_source = weights$name %||% "", weight_total = sum(weights$weight))
  has_teams <- !is.null(input$labels) && any(grepl_bytes(team_pattern, input$vertex_names))
  labels <- c(if (!is_plain) c(source, weight_unit = weights$unit), if (has_teams) input$labels)
  if (length(labels) > 0) igraph::graph_attr(graph) <- labels
  graph
}

# Under `counts`, a number becomes that many edges. A few cells must not fill the memory.
repeat_edges <- function(input, request, limit = 2e7) {
  counts <- input$weights$weight
  hint <- "Name their column as `weight`, or leave out `counts`."
  refuse(request, "It has no counts.", hint, "invalid_argument", when = is.null(counts))
  for (bad in which(counts != round(counts))) {
    abort_weight("With `counts`, numbers must be whole.", input, bad, counts[[bad]], request$call)
  }
  cause <- c("Its counts add up to more than the limit of ", show_count(limit), " edges.")
  hint <- "Leave out `counts`, and give them as weights to `preemptive_schedule()`."
  refuse(request, cause, hint, "too_large", when = sum(counts) > limit)
  input[c("from", "to")] <- lapply(input[c("from", "to")], rep, counts)
  input$edge_attributes <- lapply(input$edge_attributes, `[`, rep(seq_along(counts), counts))
  replace(input, "weights", list(list()))
}
