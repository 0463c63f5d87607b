# Files that hold a graph and no table. Each is known by how it starts, and has a reader in
# R/format-*.R that accounts for every edge and weight in it, or says what it cannot read.

graph_signatures <- c(
  "Matrix Market" = "\\s*%%?\\h*MatrixMarket\\s",
  DIMACS = "(?:c(?:\\h.*)?\\n|\\s)*+p\\h+[a-z]{2,5}\\h+[0-9]+\\h+[0-9]+\\h*(?:\\n|$)",
  GML = "(?:(?:#|Creator\\b|Version\\b).*\\n|\\s)*+graph\\s*\\[",
  Pajek = "(?:%.*\\n|\\s)*+\\*(?:vertices\\s+[0-9]|network\\b)",
  TNTP = "(?:~.*\\n|\\s)*+(?:<(?:NUMBER OF|TOTAL OD|END OF META)|Origin\\h+\\d+\\s+\\d+\\h*:)"
)

read_graph_format <- function(content, format, request) {
  for_tables <- c("from", "to", "header", "row_names", "totals", "skip", "n_max", "sep")
  has_parts <- format %in% c("GraphML", "GML", "Pajek")
  check_unused(request, c(for_tables, if (!has_parts) "sheet"), paste("a", format, "file"))
  read <- list(
    "Matrix Market" = market_input, DIMACS = dimacs_input, GML = gml_input, Pajek = pajek_input,
    TNTP = tntp_input, GraphML = graphml_input
  )[[format]]
  read(content, c(request, graph_format = format))
}

# A graph from the numbers of its edges' ends, and the attributes of its `vertices` and `edges`, of
# which the first of a name counts. The weights are chosen from those as from columns.
# A graph without edges is `directed` or not, and any other if each edge `is_arc`.
network_input <- function(from, to, count, request, vertices, edges, is_arc, directed = is_arc) {
  is_naming <- function(x) !is.null(x) && !anyNA(x) && !anyDuplicated(x) && all(nzchar(x))
  tidy <- function(x) if (is.character(x)) replace(x, is.na(x), "") else x
  vertices <- lapply(vertices[unique(names(vertices))], tidy)
  input <- list(
    from = from, to = to, vertex_count = count, vertex_attributes = vertices,
    vertex_names = Find(is_naming, vertices[c("name", "label", "id")]),
    directed = request$directed %||% if (length(from) == 0) directed else all(is_arc)
  )
  mix <- c("The file mixes ", count_of(sum(is_arc), "directed edge"), " with ", sum(!is_arc))
  hint <- "For each to run from its first end to its second, give `directed = TRUE`."
  is_mixed <- is.null(request$directed) && length(unique(is_arc)) > 1
  note(c(mix, " undirected, and all are read as undirected."), hint, when = is_mixed)
  table <- frame_table(list2DF(lapply(edges[unique(names(edges))], tidy), length(from)), request)
  table$request$is_file <- FALSE
  if (length(edges) > 0) table <- with_weight(table, describe_columns(table), table$position)
  with_edge_data(input, table)
}

# Which of a file's networks to read. To take the first would lose the edges of the others.
chosen_network <- function(names, request) {
  chosen <- if (is.null(request$sheet) && length(names) == 1) 1 else find_sheet(request, names)
  keys <- if (anyDuplicated(c("", NA, names)) > 0) seq_along(names) else names
  cause <- c("holds ", count_of(length(names), "network"), ".")
  ask(list(request = request), cause, sheet = keys, when = is.na(chosen))
  chosen
}

# An attribute for each of the `names`, from `values` that belong to the `owners` among `count`
# items. `typed(values, name)` converts one; its gaps are NA.
attributes_from <- function(names, values, owners, count, typed) {
  groups <- split(seq_along(names), if (is.factor(names)) names else factor(names, unique(names)))
  spread <- function(at) replace(rep(NA_character_, count), owners[at], values[at])
  Map(typed, lapply(groups, spread), names(groups))
}

# Numbers, if every text is one. Otherwise the text stays, so that an error can show it.
numbers_if_all <- function(text) {
  is_number <- grepl_bytes(paste0(plain_number, "|^(?i)[-+]?(inf|infinity|nan)$|^$"), text)
  if (all(is_number | is.na(text))) as.double(text) else text
}

# For the items of a tree in the order of a file, the last one before each that is one less deep.
parents_of <- function(depth) {
  place <- as.double(depth) * length(depth) + seq_along(depth)
  c(NA, order(place))[findInterval(place - length(depth), sort(place)) + 1]
}

# The lines that are not empty, as a table of at least `width` columns that stand between spaces.
spaced_rows <- function(text, width, request, quote = FALSE) {
  table <- split_cells(text, " ", replace(request, "quote", quote))
  table <- keep_rows(replace(table, "sep", ","), nzchar(table$columns[[1]]))
  table$position <- seq_len(max(width, length(table$columns)))
  table$columns[table$position > length(table$columns)] <- list(character(length(table$line)))
  table
}

# The cells of such a table, row by row.
filled_cells <- function(rows) {
  cells <- t(top_cells(rows, Inf))
  cells[nzchar(cells)]
}

# The vertices that texts number from 1 to `count`, or NA.
vertex_numbers <- function(text, count) {
  spelled <- index_values(text)
  numbers <- read_numbers(spelled$names)
  replace(numbers, !is_whole_between(numbers, 1, count), NA)[spelled$id]
}

# Each match of `pattern` as `text`, and the byte that it is `at`. For a `request`, also its `line`.
find_tokens <- function(pattern, text, request = NULL) {
  found <- gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)[[1]]
  at <- found[found > 0]
  if (length(at) > 0 && !is_ascii(text)) Encoding(text) <- "bytes"
  tokens <- substr(rep(text, length(at)), at, at + attr(found, "match.length") - 1L)
  line <- if (!is.null(request)) findInterval(at, grepRaw("\n", text, fixed = TRUE, all = TRUE)) + 1
  list(text = as_utf8(tokens), at = at, line = line, request = request)
}

# Refuses the first of the rows or tokens that `is_bad`.
check_rows <- function(rows, is_bad, ...) {
  refuse_row(rows, which(is_bad), c("is not valid ", rows$request$graph_format, ": ", ..., "."))
}

check_announced <- function(announced, listed, request, items, when = !announced %in% listed) {
  cause <- c("It announces ", show_count(announced), " ", items, ", but lists ", show_count(listed))
  refuse(request, c(cause, "."), "It may be cut short.", when = when)
}
