# Rows and columns that sum up the others, and would otherwise be scheduled as vertices. One is left
# out if its name and its numbers both say so.

summary_words <- c(
  sum = "(sub.?)?totals?|sums?|all|summe|gesamt(ergebnis|summe)?|ergebnis|totaa?le?|somme|suma|razem",
  max = "max(imum)?|peak", min = "min(imum)?", mean = "mean|avg|average|mittelwert|moyenne",
  median = "median", count = "count"
)

# The statistic that each label names, or NA. "North Total" is a "part".
summary_named <- function(labels) {
  has <- function(...) grepl_bytes(paste0("(?i)^", ..., ":?$"), labels)
  found <- ifelse(has("(.+[ _](sub)?(total|ergebnis)|(sub)?total[ _:].+)"), "part", NA)
  for (statistic in names(summary_words)) {
    after <- "([ _.](sent|received|in|out|general|g\\xc3\\xa9n\\xc3\\xa9ral))?"
    found[has("((grand|row|col|column)[ _.]?)?(", summary_words[[statistic]], ")", after)] <- statistic
  }
  found
}

is_total_label <- function(labels) {
  summary_named(labels) %in% "sum"
}

# Whether `values` are that statistic of each of the `groups`, but for rounding. A spreadsheet
# passes over empty cells, so zeros may or may not count.
is_summary <- function(values, groups, statistic, tolerance = 0.01) {
  compute <- switch(statistic,
    part = sum,
    count = length,
    median = stats::median,
    match.fun(statistic)
  )
  slack <- tolerance * values + if (statistic == "mean") 0.5 * all(values == round(values)) else 0
  fits <- function(keep) {
    found <- vapply(groups, function(x) if (any(x != 0)) as.double(compute(x[keep(x)])) else 0, 1)
    isTRUE(all(abs(found - values) <= slack))
  }
  isTRUE(any(values > 0)) && (fits(function(x) TRUE) || fits(function(x) x != 0))
}

# For each row of a matrix: TRUE if it sums up others, NA if only its name or only its numbers say
# so, and else FALSE. "Max" may be a person, so its name alone says nothing.
summary_rows <- function(demand) {
  labels <- rownames(demand) %||% rep(NA, nrow(demand))
  statistic <- summary_named(labels)
  ports <- which(is.na(statistic))
  columns <- if (is.null(colnames(demand))) TRUE else is.na(summary_named(colnames(demand)))
  sums_up <- function(row, rows, ...) {
    length(rows) > 0 &&
      is_summary(demand[row, columns], asplit(demand[rows, columns, drop = FALSE], 2), ...)
  }
  verdict <- logical(nrow(demand))
  for (row in which(!is.na(statistic))) {
    block <- ports[ports < row & ports > max(0, setdiff(seq_len(row - 1), ports))]
    is_sum <- statistic[[row]] %in% c("sum", "part")
    verdict[[row]] <- (is_sum || length(ports) > 1) && sums_up(row, ports, statistic[[row]]) ||
      (is_sum && sums_up(row, block, "sum"))
  }
  last <- nrow(demand)
  if (last > 1 && !verdict[[last]]) {
    by_sum <- is.na(statistic[[last]]) && isTRUE(all.equal(2 * sum(demand[last, ]), sum(demand))) &&
      sums_up(last, seq_len(last - 1), "sum", 1e-9)
    # Small numbers add up by chance, but hardly in several columns with several terms each.
    is_open <- statistic[[last]] %in% c("sum", "mean") || (by_sum && sum(colSums(demand > 0) > 2) >= 2)
    verdict[[last]] <- if (by_sum && identical(labels[[last]], "")) TRUE else if (is_open) NA else FALSE
  }
  verdict
}

# Which rows and which columns of a matrix to keep. `place(side, i)` describes one.
ports_of <- function(demand, request, place) {
  if (!is.null(request$totals)) {
    sides <- c("row", "column") %in% if (request$totals == "both") c("row", "column") else request$totals
    return(Map(function(n, drops) seq_len(n) <= n - drops, dim(demand), sides))
  }
  demand[!is.finite(demand)] <- 0
  verdicts <- list(summary_rows(demand), summary_rows(t(demand)))
  lapply(1:2, function(side) {
    names <- dimnames(demand)[[side]]
    # A name that is a port on the other side is one on this side too.
    is_port <- names %in% dimnames(demand)[[3 - side]][verdicts[[3 - side]] %in% FALSE] &
      !is_total_label(names)
    verdict <- replace(verdicts[[side]], which(is_port), FALSE)
    if (anyNA(verdict)) {
      query_total(request, place(side, length(verdict)), c("row", "column")[[side]], names)
    }
    if (any(verdict, na.rm = TRUE)) {
      note_totals(request, vapply(which(verdict), function(i) place(side, i)$text, ""))
    }
    !verdict %in% TRUE
  })
}

query_total <- function(request, place, side, names) {
  cause <- if (any(!is.na(summary_named(utils::tail(names, 1))))) {
    "is named like a total but is not the sum of the others."
  } else {
    "is not named like a total but is the sum of the others."
  }
  if (!request$is_file) {
    return(doubt(paste("Kept as a port:", place$text, cause), "If it holds totals, remove it."))
  }
  refuse_line(
    request, place$line, paste("is unclear:", place$text, cause),
    paste0(
      "Leave it out with `totals = \"", side, "\"` or `totals = \"both\"`, or keep it with ",
      "`totals = \"none\"`."
    )
  )
}

note_totals <- function(request, places) {
  what <- paste(enumerate(places), if (length(places) == 1) "holds" else "hold", "totals")
  what <- paste0(toupper(substr(what, 1, 1)), substring(what, 2))
  if (request$is_matrix) {
    refuse(request, paste0(what, ", not demands."), "Remove it, or rename it if it is a port.")
  }
  note(
    paste0(what, ", and ", if (length(places) == 1) "is" else "are", " left out."),
    if (request$is_file) "To keep all, give `totals = \"none\"`." else "To keep one, rename it."
  )
}

# The rows of an edge list that hold totals: "Total,,120", or "a,Total,7" after the edges of a.
# `weigh(rows)` gives the weights of some rows, or NULL.
total_edges <- function(table, from, to, vertices, weigh) {
  request <- table$request
  last <- length(from)
  if (identical(request$totals, "none")) {
    return(NULL)
  }
  if (!is.null(request$totals)) {
    table$request["totals"] <- list(NULL)
    return(c(total_edges(keep_rows(table, -last), from[-last], to[-last], vertices, weigh), last))
  }
  labels <- vertices[summary_named(vertices) %in% c("sum", "part")]
  is_blank <- function(x) is.na(x) | x %in% c("", "-")
  # The label may stand in any column of the last row.
  ends_in_total <- last > 1 && all(is_blank(c(from[[last]], to[[last]]))) &&
    any(is_total_label(top_cells(keep_rows(table, last))))
  marked <- union(if (length(labels) > 0) which(from %in% labels | to %in% labels), last[ends_in_total])
  if (length(marked) %in% c(0, last)) {
    return(NULL)
  }
  names_none <- function(x) is_blank(x[marked]) | x[marked] %in% labels
  is_whole <- names_none(from) & names_none(to)
  parts <- marked[!is_whole]
  if (length(parts) > 0 && !are_subtotals(table, from, to, parts, marked, weigh)) {
    # Then the label is a vertex, and only a row that lacks an end is no edge.
    marked <- marked[is_whole & (is_blank(from[marked]) | is_blank(to[marked]))]
  }
  if (length(marked) > 0) {
    note_totals(request, tolower(show_line(request, table$line[marked])))
  }
  marked
}

are_subtotals <- function(table, from, to, parts, marked, weigh) {
  weight <- weigh(c(parts, seq_along(from)[-marked]))
  if (is.null(weight) || anyNA(weight)) {
    return(FALSE)
  }
  edges <- weight[-seq_along(parts)]
  by_sender <- !is.na(summary_named(to[parts]))
  groups <- ifelse(by_sender, split(edges, from[-marked])[from[parts]], split(edges, to[-marked])[to[parts]])
  fits <- vapply(seq_along(parts), function(i) weight[[i]] == 0 || is_summary(weight[[i]], groups[i], "sum"), NA)
  is_evident <- any(fits & lengths(groups) > 1) || (all(fits) && length(parts) > 1)
  label <- show_text(ifelse(by_sender, to[parts], from[parts])[[1]], "\"")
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
