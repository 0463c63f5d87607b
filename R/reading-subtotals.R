# The rows of an edge list that are no edges: "Total,,120" at its foot, or "a,Total,7" after the
# edges of a.

# `weigh(rows)` gives the weights of some rows, or NULL.
total_edges <- function(table, from, to, vertices, weigh) {
  request <- table$request
  last <- length(table$line)
  if (identical(request$totals, "none")) {
    return(NULL)
  }
  if (!is.null(request$totals)) {
    table$request["totals"] <- list(NULL)
    return(c(total_edges(keep_rows(table, -last), from[-last], to[-last], vertices, weigh), last))
  }
  any_word <- paste0("(?i)", paste(summary_words, collapse = "|"))
  labels <- vertices[grepl_bytes(any_word, vertices)]
  statistics <- sub("part", "sum", summary_named(labels))
  is_blank <- function(x) is.na(x) | x %in% c("", "-")
  if (all(is.na(statistics)) && !any(is_blank(vertices))) {
    return(NULL)
  }
  # The label may stand in any column of the last row.
  totals <- last[last > 1 && all(is_blank(c(from[[last]], to[[last]]))) &&
    any(is_total_label(top_cells(keep_rows(table, last))))]
  rows_with <- function(labels) if (length(labels) > 0) which(from %in% labels | to %in% labels)
  marked <- union(rows_with(labels[!is.na(statistics)]), totals)
  for (statistic in if (length(marked) < last) setdiff(statistics, NA)) {
    own <- labels[statistics %in% statistic]
    rows <- rows_with(own)
    names_none <- function(x) is_blank(x[rows]) | x[rows] %in% own
    is_whole <- names_none(from) & names_none(to)
    parts <- rows[!is_whole]
    is_vertex <- if (length(parts) == 0) {
      statistic != "sum"
    } else {
      !are_subtotals(table, list(from, to), parts, seq_len(last)[-marked], statistic, weigh)
    }
    # If the label is a vertex, only a row that lacks an end is no edge.
    lacks_end <- is_blank(from[rows]) | is_blank(to[rows])
    totals <- c(totals, rows[if (is_vertex) is_whole & lacks_end else TRUE])
  }
  if (length(totals) > 0) {
    note_totals(request, tolower(show_line(request, table$line[sort(unique(totals))])))
  }
  totals
}

# Whether each of the rows `parts` holds that statistic of its vertex's `edges`, or of all.
are_subtotals <- function(table, ends, parts, edges, statistic, weigh) {
  weight <- weigh(c(parts, edges))
  if (is.null(weight) || anyNA(weight)) {
    return(FALSE)
  }
  of_edges <- weight[-seq_along(parts)]
  by_sender <- !is.na(summary_named(ends[[2]][parts]))
  by_end <- lapply(ends, function(end) split(of_edges, end[edges])[end[parts]])
  groups <- ifelse(by_sender, by_end[[1]], by_end[[2]])
  is_foot <- statistic == "sum" & parts > max(edges) & lengths(groups) == 0
  groups[is_foot] <- list(of_edges)
  fits <- function(value, group) value == 0 || is_summary(value, list(group), statistic)
  fits <- unlist(Map(fits, weight[seq_along(parts)], groups))
  if (statistic != "sum") {
    # "Max" may be a person, and among equal weights each is the largest.
    return(all(fits) && sum(lengths(lapply(groups, unique)) > 1) > 1)
  }
  is_evident <- any(fits & lengths(groups) > 1) || (all(fits) && length(parts) > 1)
  label <- show_text(ifelse(by_sender, ends[[2]][parts], ends[[1]][parts])[[1]], "\"")
  if (is_evident && !all(fits)) {
    refuse_row(
      table, parts[!fits][[1]], paste0("has ", label, " but is no sum, as other such rows are."),
      paste0(
        "Remove the totals. If it is a vertex, ",
        if (table$request$is_file) "give `totals = \"none\"`." else "rename it."
      )
    )
  }
  if (!is_evident && grepl("total", label, ignore.case = TRUE)) {
    note(paste(label, "is read as a vertex."), "If its rows hold totals, remove them.")
  }
  is_evident
}
