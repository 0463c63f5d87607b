# Calibration tables, which have a row for each qubit and pack its gates into one cell:
# "1_0:68;1_2:84", or "0:68;2:84" with the partners alone.

gate_pattern <- "(?:[A-Za-z]*([0-9]+)[_-])?[Qq]?([0-9]+): ?([^;,: ]*)"

# The gates after a cell's first, in a line of a file.
further_gates <- "[,_][0-9]+:[-.0-9eE]+\\K(?:;[0-9_]+:[-.0-9eE]+)+(?=,|$)"

holds_gates <- function(cells) {
  any(grepl_bytes("^[A-Za-z]*[0-9]+_[0-9]+: ?[.0-9]", cells))
}

# A row for each pair of qubits, and a column for each packed one. NULL if none is packed.
unpack_gates <- function(table, about) {
  owner <- match(TRUE, has_words("^qubit( {counter})?$", about$words))
  is_packed <- function(cells) {
    fits <- grepl_bytes(paste0("^(?:", gate_pattern, "[;,]? *)+$"), cells)
    sum(fits) > sum(nzchar(cells)) / 2 && (!is.na(owner) || holds_gates(cells))
  }
  columns <- which(columns_where(about, about$kind %in% c("text", "duration"), is_packed))
  if (length(columns) == 0) {
    return(NULL)
  }
  cells <- t(top_cells(keep_columns(table, columns), Inf))
  entries <- strsplit(replace(cells, cell_kinds(cells) == "empty", ""), "[;,] *", useBytes = TRUE)
  row <- rep(col(cells), lengths(entries))
  column <- rep(row(cells), lengths(entries))
  part <- function(i) gsub_bytes(paste0("^", gate_pattern, " *$|.+"), i, unlist(entries))
  owners <- gsub_bytes("^[Qq]", "", cell_text(table$columns[[max(owner, 1, na.rm = TRUE)]]))
  from <- read_numbers(ifelse(nzchar(part("\\1")), part("\\1"), owners[row]))
  to <- read_numbers(part("\\2"))
  shown <- show_text(unlist(entries)[is.na(from + to)][1], "\"")
  refuse_row(table, row[is.na(from + to)], c("has ", shown, ", and no gate such as \"0_1:68\"."))
  directed <- table$request$directed <- table$request$directed %||% FALSE
  pair <- ifelse(!directed & from > to, paste(to, from), paste(from, to))
  first <- which(!duplicated(pair))
  # Of two values for one pair the larger counts, so that the gate fits in either direction.
  rising <- order(read_numbers(part("\\3")), na.last = FALSE)
  values <- array("", c(length(first), length(columns)))
  values[cbind(match(pair, pair[first]), column)[rising, , drop = FALSE]] <- part("\\3")[rising]
  shown <- enumerate(show_column(table, columns))
  hint <- "Of two values from both ends the larger counts. To keep both, give `directed = TRUE`."
  note(c("Each pair in ", shown, " is read as an edge."), if (!directed) hint)
  ends <- list(as_names(from[first]), as_names(to[first]))
  table <- with_ends(keep_columns(table, columns), row[first], ends)
  table$columns[-(1:2)] <- unname(split(values, col(values)))
  c(table, is_gates = TRUE)
}
