# An edge list as a graph, in the form of `as_input_graph()`.

input_from_edges <- function(table, reading) {
  check_size(length(table$line), 0, table$request$call)
  check_split_weight(table, reading$weight)
  vertices <- index_values(end_values(table, reading))
  is_typed <- is.character(vertices$names) && !is_own_file(table)
  idle <- idle_rows(table, reading, vertices, is_typed)
  if (length(idle$rows) > 0) {
    table <- drop_rows(table, idle$rows)
    vertices <- index_values(end_values(table, reading))
    vertices$names <- union(vertices$names, idle$resting)
  }
  check_ends(table, reading, vertices)
  if (is_typed) {
    vertices <- unify_spellings(vertices, table, reading$is_games)
  } else if (is_escaped(table)) {
    vertices$names <- unescape_formulas(vertices$names)
  }
  # Gephi has a column that says whether the edges are directed.
  types <- table$columns[grepl_bytes("(?i)^type$", table[["header"]])]
  says_undirected <- \(x) is.atomic(x) && identical(unique(tolower(unique(x))), "undirected")
  edges <- seq_along(table$line)
  input <- list(
    from = vertices$id[edges], to = vertices$id[length(edges) + edges],
    vertex_count = length(vertices$names), vertex_names = vertices$names,
    directed = table$request$directed %||% !any(vapply(types, says_undirected, NA)),
    labels = if (reading$is_games) list(is_games = TRUE)
  )
  c(input, edge_data(table, reading, input))
}

# Numbers stay numbers, unless the other end is text.
end_values <- function(table, reading) {
  ends <- table$columns[c(reading$from, reading$to)]
  refuse(table$request, "The ends must be plain vectors.", when = !vapply(ends, is.atomic, NA))
  are_numbers <- all(vapply(ends, function(x) is.numeric(x) && !is.object(x), NA))
  unlist(if (are_numbers) ends else lapply(ends, as_names), use.names = FALSE)
}

# The distinct `names` in order of first mention, and the `id` of each value among them.
index_values <- function(values) {
  # data.table finds a text's first mention without hashing it.
  first <- if (is.character(values)) data.table::chmatch(values, values) else match(values, values)
  is_new <- first == seq_along(first)
  list(names = values[is_new], id = cumsum(is_new)[first])
}

# The `rows` that are byes, headings or totals, and the teams that are `resting` in them.
idle_rows <- function(table, reading, vertices, is_typed) {
  names <- if (is_typed) vertices$names else character()
  is_blank <- data.table::`%chin%`(names, c(NA, "", "-"))
  is_bye <- data.table::`%chin%`(names, "BYE") | if (!reading$is_games) FALSE else
    grepl_bytes(paste0("^\\W*", bye_pattern, "(?: ?[0-9]+| week)?\\W*$"), names)
  has <- function(is_so) if (any(is_so)) which(rowSums(matrix(is_so[vertices$id], ncol = 2)) > 0)
  cells <- top_cells(keep_rows(table, as.integer(has(is_blank))), Inf)
  says <- function(is_so) rowSums(array(is_so, dim(cells))) > 0
  is_idle <- reading$is_games & (says(grepl_bytes(bye_pattern, cells)) | !says(!is_heading(cells)))
  is_total <- says(!is.na(summary_named(cells))) & !identical(table$request$totals, "none")
  byes <- union(has(is_bye), has(is_blank)[is_idle])
  note_left_out(row_places(table, sort(byes)), "byes or headings")
  totals <- c(has(is_blank)[is_total], length(table$line)[identical(table$request$totals, "row")])
  totals <- c(totals, if (is_typed) total_edges(table, reading, vertices, c(byes, totals)))
  note_left_out(row_places(table, sort(unique(totals))), "totals")
  resting <- names[vertices$id[c(has(is_bye), has(is_bye) + length(table$line))]]
  list(rows = c(byes, totals), resting = setdiff(resting, names[is_bye | is_blank]))
}

check_ends <- function(table, reading, vertices) {
  names <- vertices$names
  is_missing <- is.na(names) | if (is.character(names)) !nzchar(names) else FALSE
  lacks <- matrix(if (any(is_missing)) is_missing[vertices$id] else logical(), ncol = 2)
  row <- match(TRUE, rowSums(lacks) > 0)
  column <- if (isTRUE(lacks[row, 1])) reading$from else reading$to
  is_last <- table$request$is_file && isTRUE(row > 1 && row == nrow(lacks))
  refuse_row(
    table, row, c("names no vertex in ", show_column(table, column), "."),
    c(
      "Fill it in. A job of one vertex, such as a one-qubit gate, is a loop: name it at both ends.",
      if (is_last) c(" If this line is no job, give `n_max = ", row - 1, "`.")
    )
  )
}

# An unquoted 12,5 between commas spills into the next column, which may exist but have no name.
check_split_weight <- function(table, weight) {
  is_open <- !is.null(table$quoted) && table$sep == "," && is.null(table$request$weight)
  spilt <- if (is_open && identical(table[["header"]][weight + 1], "")) table$columns[[weight + 1]]
  refuse_row(
    table, which(grepl_bytes("^[0-9][0-9.]*$", spilt)), "has digits after the weight.",
    "Put quotes around a number that holds a comma. To ignore that column, give `weight`."
  )
}

# The fields `edge_attributes` and `weights` of a graph.
edge_data <- function(table, reading, input) {
  names <- table[["header"]] %||% character(length(table$columns))
  blank <- !nzchar(names)
  names <- make.unique(replace(names, blank, sprintf("column_%d", table$position[blank])))
  extra <- rlang::set_names(table$columns[reading$extra], names[reading$extra])
  if (!is.null(table$fields)) {
    extra <- Map(typed_column, extra, names(extra), is_escaped(table))
  }
  weights <- if (!is.null(reading$weight)) {
    source <- list(name = names[[reading$weight]], column = table$columns[[reading$weight]])
    c(column_weights(table, reading, input), source)
  }
  list(edge_attributes = extra, weights = as.list(weights))
}

column_weights <- function(table, reading, input) {
  column <- reading$weight
  values <- table$columns[[column]]
  if (is.character(values) || is.factor(values)) {
    hint <- \(text) "Correct it, name another column as `weight`, or take none with `weight = NA`."
    name <- paste0("", table[["header"]][column])
    return(parse_cells(as.character(values), table, \(i) c(i, column), hint, name, reading$unit))
  }
  weights <- as_weights(values, input, table$request$call)
  for (bad in which(!is.finite(weights$weight) | weights$weight < 0)) {
    headline <- paste("Weights in", show_column(table, column), "must be finite and not negative.")
    abort_weight(headline, input, bad, weights$weight[[bad]], table$request$call)
  }
  list(weight = weights$weight, unit = weights$unit %||% reading$unit)
}

# A file's further column, as numbers if that loses nothing: "007" and job "1.10" stay text.
typed_column <- function(text, name, is_escaped) {
  is_id <- describe_names(name)$topic %in% c("counter", "identifier")
  pattern <- paste0("^(-?(0|[1-9][0-9]{0,14})", if (!is_id) "([.][0-9]+)?([eE][-+][0-9]+)?", ")?$")
  is_numbers <- function(x) all(grepl_bytes(pattern, x))
  if (is_numbers(utils::head(text)) && any(nzchar(text)) && is_numbers(text)) {
    return(utils::type.convert(text, as.is = TRUE))
  }
  if (is_escaped) unescape_formulas(text) else text
}
