# Files that hold a graph and no table. Each is known by how it starts, and has a reader in
# R/format-*.R that accounts for every edge and weight in it, or says what it cannot read.

graph_signatures <- c(
  "Matrix Market" = "\\s*%%?\\h*MatrixMarket\\s",
  DIMACS = "(?:c(?:\\h.*)?\\n|\\s)*+p\\h+[a-z]{2,5}\\h+[0-9]+\\h+[0-9]+\\h*(?:\\n|$)",
  GML = "(?:(?:#|Creator\\b|Version\\b).*\\n|\\s)*+graph\\s*\\[",
  Pajek = "(?:%.*\\n|\\s)*+\\*(?:vertices\\s+[0-9]|network\\b)",
  TNTP = "(?:~.*\\n|\\s)*+(?:<(?:NUMBER OF|TOTAL OD|END OF META)|Origin\\h+\\d+\\s+\\d+\\h*:)"
)

graph_format <- function(text) {
  starts <- vapply(paste0("(?i)\\A", graph_signatures), grepl_bytes, NA, top_of(text))
  names(graph_signatures)[starts]
}

# XML declares its own encoding, so it is known before any text is decoded.
is_graphml <- function(bytes) {
  top <- utils::head(bytes, 2^15)
  grepl_bytes("(?is)\\A\\W*?<.*?(?<=[<:])graphml[\\s>]", rawToChar(top[top != 0]))
}

read_graph_format <- function(content, format, request) {
  for_tables <- c("from", "to", "header", "row_names", "totals", "skip", "n_max", "sep")
  has_parts <- format %in% c("GraphML", "GML", "Pajek")
  check_unused(request, c(for_tables, if (!has_parts) "sheet"), paste("a", format, "file"))
  request$graph_format <- format
  switch(format,
    "Matrix Market" = demands_graph(market_input(content, request), request),
    TNTP = demands_graph(tntp_input(content, request), request),
    DIMACS = network_graph(dimacs_network(content, request), request),
    GraphML = network_graph(graphml_network(content, request), request),
    GML = network_graph(gml_network(content, request), request),
    Pajek = network_graph(pajek_network(content, request), request)
  )
}

# The lines that are not empty, as a table of at least `width` columns that stand between spaces.
spaced_rows <- function(text, width, request, quote = FALSE) {
  table <- split_cells(text, " ", replace(request, "quote", quote))
  table <- keep_rows(c(table, list(sep = ",", request = request)), nzchar(table$columns[[1]]))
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
  ifelse(is_whole_between(numbers, 1, count), numbers, NA)[spelled$id]
}

# Each match of `pattern` as `text`, and its `line`.
find_tokens <- function(pattern, text, request) {
  found <- gregexpr(pattern, text, perl = TRUE, useBytes = TRUE)
  breaks <- grepRaw("\n", charToRaw(text), fixed = TRUE, all = TRUE)
  text <- as_utf8(regmatches(text, found)[[1]])
  list(text = text, line = findInterval(found[[1]], breaks)[seq_along(text)] + 1, request = request)
}

# Refuses the first of the rows or tokens that `is_bad`.
check_rows <- function(rows, is_bad, ...) {
  refuse_row(rows, which(is_bad), c("is not valid ", rows$request$graph_format, ": ", ..., "."))
}

check_announced <- function(announced, listed, request, items, when = !announced %in% listed) {
  cause <- c("It announces ", show_count(announced), " ", items, ", but lists ", show_count(listed))
  refuse(request, c(cause, "."), "It may be cut short.", when = when)
}
