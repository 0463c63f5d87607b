# An edge list as a graph, in the form of `as_input_graph()`.

input_from_edges <- function(table, about) {
  table <- with_reading(table, about)
  check_size(length(table$line), 0, table$request$call)
  # An unquoted 12,5 between commas spills into the next column, which may exist but have no name.
  is_open <- !is.null(table$quoted) && table$sep == "," && is.null(table$request$weight)
  spilt <- unlist(table$columns[intersect(table$weight + 1, which(is_open & table$header == ""))])
  rows <- which(grepl_bytes("^[0-9][0-9.]*$", spilt))
  hint <- "Put quotes around a number that holds a comma. To ignore that column, give `weight`."
  refuse_row(table, rows, "has digits after the weight.", hint)
  vertices <- index_ends(table)
  is_typed <- is.character(vertices$names) && !is_own_file(table)
  idle <- idle_rows(table, if (is_typed) vertices else list(names = character()))
  if (length(idle$rows) > 0) {
    table <- keep_rows(table, -idle$rows)
    vertices <- index_ends(table)
    vertices$names <- union(vertices$names, idle$resting)
  }
  check_ends(table, vertices)
  if (is_typed) vertices <- unify_spellings(vertices, table)
  # Gephi has a column that says whether the edges are directed.
  types <- table$columns[grepl_bytes("(?i)^type$", table[["header"]])]
  says_undirected <- \(x) is.atomic(x) && identical(unique(tolower(unique(x))), "undirected")
  size <- length(table$line)
  with_edge_data(table = table, list(
    from = vertices$id[seq_len(size)], to = vertices$id[seq.int(size + 1L, length.out = size)],
    vertex_count = length(vertices$names), labels = if (table$is_games) list(is_games = TRUE),
    vertex_names = if (is_escaped(table)) unescape_formulas(vertices$names) else vertices$names,
    directed = table$request$directed %||% !any(vapply(types, says_undirected, NA))
  ))
}

# Indexes the first ends and then the second. Numbers stay numbers, unless the other end is text.
index_ends <- function(table, ends = table$ends) {
  ends <- table$columns[ends]
  refuse(table$request, "The ends must be plain vectors.", when = !vapply(ends, is.atomic, NA))
  are_numbers <- all(vapply(ends, function(x) is.numeric(x) && !is.object(x), NA))
  index_values(unlist(if (are_numbers) ends else lapply(ends, as_names), use.names = FALSE))
}

# The distinct `names` in order of first mention, and the `id` of each value among them.
index_values <- function(values) {
  # data.table finds a text's first mention without hashing it.
  first <- if (is.character(values)) data.table::chmatch(values, values) else match(values, values)
  is_new <- tabulate(first, length(first)) > 0L
  list(names = values[is_new], id = cumsum(is_new)[first])
}

# The rows that have an end which `is_so`.
rows_with <- function(vertices, is_so) {
  if (any(is_so)) which(rowSums(matrix(is_so[vertices$id], ncol = 2)) > 0) else integer()
}

# The `rows` that are byes, headings or totals, and the teams that are `resting` in them. Only the
# `vertices` that someone has typed can tell.
idle_rows <- function(table, vertices, names = vertices$names) {
  special <- data.table::chmatch(names, c("BYE", NA, "", "-"), 0L)
  is_blank <- special > 1L
  bye <- paste0("^\\W*", bye_pattern, "(?: ?[0-9]+| week)?\\W*$")
  is_bye <- if (table$is_games) grepl_bytes(bye, names) else special == 1L
  blank <- rows_with(vertices, is_blank)
  cells <- top_cells(keep_rows(table, blank), Inf)
  says <- function(is_so) rowSums(array(is_so, dim(cells))) > 0
  is_idle <- table$is_games & (says(grepl_bytes(bye_pattern, cells)) | !says(!is_heading(cells)))
  size <- length(table$line)
  byes <- rows_with(vertices, is_bye)
  resting <- names[vertices$id[c(byes, byes + size)]]
  byes <- sort(union(byes, blank[is_idle]))
  note_left_out(row_places(table, byes), "byes or headings")
  wish <- table$request$totals %||% ""
  totals <- c(blank[says(!is.na(summary_named(cells))) & wish != "none"], size[wish == "row"])
  totals <- sort(union(totals, if (wish != "none") total_edges(table, vertices, c(byes, totals))))
  note_left_out(row_places(table, totals), "totals")
  list(rows = c(byes, totals), resting = setdiff(resting, names[is_bye | is_blank]))
}

check_ends <- function(table, vertices) {
  names <- vertices$names
  is_missing <- is.na(names) | if (is.character(names)) !nzchar(names) else FALSE
  row <- rows_with(vertices, is_missing)[1]
  column <- table$ends[2 - is_missing[vertices$id[row]]]
  is_last <- table$request$is_file && isTRUE(row > 1 && row == length(table$line))
  refuse_row(table, row, c("names no vertex in ", show_column(table, column), "."), c(
    "Fill it in. A job of one vertex, such as a one-qubit gate, is a loop: name it at both ends.",
    if (is_last) c(" If this line is no job, give `n_max = ", row - 1, "`.")
  ))
}

# Gives a graph its `edge_attributes` and `weights`.
with_edge_data <- function(input, table) {
  names <- table[["header"]] %||% character(length(table$columns))
  names[!nzchar(names)] <- paste0("column_", table$position[!nzchar(names)])
  columns <- rlang::set_names(table$columns, make.unique(names))
  extra <- columns[table$extra]
  if (!is.null(table$fields)) extra <- Map(typed_column, extra, names(extra), is_escaped(table))
  source <- list(column = if (is.null(table$fields)) columns[table$weight])
  source$name <- names(columns)[table$weight]
  weights <- if (!is.null(table$weight)) c(column_weights(table, input), source)
  c(input, list(edge_attributes = extra, weights = as.list(weights)))
}

column_weights <- function(table, input, column = table$weight) {
  values <- table$columns[[column]]
  if (is.character(values) || is.factor(values)) {
    hint <- \(text) "Correct it, name another column as `weight`, or take none with `weight = NA`."
    name <- paste0("", table[["header"]][column])
    return(parse_cells(as.character(values), table, \(i) c(i, column), hint, name))
  }
  weights <- as_weights(values, input, table$request$call)
  is_fine <- is.finite(sum(weights$weight)) && min(weights$weight, 0) == 0
  for (bad in if (!is_fine) which(!is.finite(weights$weight) | weights$weight < 0)) {
    headline <- paste("Weights in", show_column(table, column), "must be finite and not negative.")
    abort_weight(headline, input, bad, weights$weight[[bad]], table$request$call)
  }
  list(weight = weights$weight, unit = weights$unit %||% table[["unit"]])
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
