# Rows and columns that sum up the others, and would otherwise be scheduled as vertices. One is left
# out if its name and its numbers both say so. If only one of them does, the user must say.

# Words may follow, as in "Max load", but few may follow a sum: its name alone raises a question,
# and "All Saints" must not.
summary_patterns <- c(
  sum = paste0(
    "(.+[ _](sub)?(total|ergebnis)|(sub)?total[ _:.].+|(sub.?)?totals?|sums?|all|overall|razem|",
    "\\xce\\xa3|summe|gesamt(ergebnis|summe)?|ergebnis|totaa?le?|somme|suma|(produ|attra)ctions",
    ")([ _.](sent|received|in|out|g.{1,2}n.{1,2}ral))?[:)_]*$"
  ),
  max = "max(imum)?|peak|highest|largest|longest", min = "min(imum)?|lowest|smallest|shortest",
  mean = "means?|avg|average|mittelwert|moyenne", median = "median", length = "count",
  sd = "sd|std?.?dev|std", share = "%|share|percent(age)?|pct|X[.]+of"
)

# The statistic that each label names, or NA.
summary_named <- function(labels) {
  form <- "(?i)^[(_]*((grand|row|col|column)[ _.]?)?(%s)($|[ _.(:)])"
  at <- grep("[A-Za-z]{2}|[%\\xce]", labels, perl = TRUE, useBytes = TRUE)
  at <- at[grepl_bytes(sprintf(form, paste(summary_patterns, collapse = "|")), labels[at])]
  fits <- lapply(rev(summary_patterns), \(words) grepl_bytes(sprintf(form, words), labels[at]))
  replace(rep(NA_character_, length(labels)), at, first_fitting(fits))
}

is_total_label <- function(labels) {
  summary_named(labels) %in% "sum"
}

# Whether `values` are that statistic of each of the `groups`, but for rounding. A spreadsheet
# passes over empty cells, so zeros may or may not count. Among equal weights each is the largest,
# so there "Max" is a person.
is_summary <- function(values, groups, statistic, tolerance = 0.01) {
  is_sum <- statistic == "sum"
  share <- function(x) sum(x) / sum(unlist(groups)) * sum(values)
  compute <- switch(statistic, share = share, get(statistic, asNamespace("stats")))
  # Each term of a sum may have been rounded too, though small numbers must not pass by that.
  terms <- if (is_sum) lengths(groups) + 1 else statistic %in% c("mean", "sd", "share")
  digits <- Find(function(n) isTRUE(all(values == round(values, n))), (-3 * is_sum):3)
  fits <- function(groups) {
    off <- abs(vapply(groups, \(x) if (any(x != 0)) as.double(compute(x)) else 0, 1) - values)
    isTRUE(all(off <= tolerance * values + terms * sum(0.5 / 10^digits), any(values > 0))) &&
      (!is_sum || sum(off) <= 0.04 * sum(values))
  }
  filled <- lapply(groups, function(x) x[x != 0])
  (is_sum || sum(lengths(lapply(filled, unique)) > 1) > 1) && (fits(groups) || fits(filled))
}

# For each row of a matrix: TRUE if it sums up the ports, or those since the last such row; NA if
# only its name or only its numbers say so; and else FALSE.
summary_rows <- function(demand) {
  named <- summary_named(port_names(demand))
  statistic <- named[seq_len(nrow(demand))]
  ports <- which(is.na(statistic))
  if (any(!is.na(named))) demand <- demand[, is.na(named[-seq_along(statistic)]), drop = FALSE]
  sums_up <- function(row, rows, columns = seq_len(ncol(demand)), ...) {
    groups <- asplit(demand[rows, columns, drop = FALSE], 2)
    length(rows) > 0 && is_summary(demand[row, columns], groups, ...)
  }
  verdict <- logical(nrow(demand))
  for (row in which(!is.na(statistic))) {
    block <- ports[ports < row & ports > max(0, setdiff(seq_len(row - 1), ports))]
    fits <- any(vapply(list(ports, block), sums_up, NA, row = row, statistic = statistic[[row]]))
    verdict[[row]] <- fits || ifelse(statistic[[row]] %in% c("sum", "mean"), NA, FALSE)
  }
  # Small numbers add up by chance, but hardly in several columns with several terms each. The
  # corner where two margins meet may be empty.
  last <- nrow(demand)
  used <- seq_len(max(0, ncol(demand) - identical(demand[length(demand)], 0)))
  is_half <- abs(2 * sum(demand[last, ]) - sum(colSums(demand)[used])) <= 0.04 * sum(demand[last, ])
  is_suspect <- last %in% ports && is_half && sum(colSums(demand > 0) > 2) > 1
  if (is_suspect && sums_up(last, ports[ports < last], used, "sum", 1e-5)) {
    verdict[[last]] <- if (identical(rownames(demand)[last], "")) TRUE else NA
  }
  verdict
}

# A matrix without its totals. One in memory is cut down only on request. One from a table has
# the `places` of its rows and columns, and in a file their `lines`, where its names must differ.
without_totals <- function(demand, request, places = NULL, lines = NULL) {
  values <- if (is.double(demand)) unclass(demand) else unclass(demand) + 0
  if (!is.finite(sum(values))) values[!is.finite(values)] <- 0
  verdict <- c(summary_rows(values), summary_rows(t(values)))
  # A name that is a port on the other side is one on this side too.
  names <- port_names(demand)
  verdict[names %in% setdiff(names[verdict %in% FALSE], NA) & !is_total_label(names)] <- FALSE
  last <- cumsum(dim(demand))
  settings <- c("none", "row", "column", "both")
  if (!is.null(request$totals)) {
    verdict <- verdict %in% TRUE & request$totals != "none"
    verdict[last] <- request$totals == "both" | request$totals == settings[2:3]
  }
  side <- rep(c("row", "column"), dim(demand))
  labels <- ifelse(is.na(names), sequence(dim(demand)), show_text(names, "\""))
  shown <- places %||% paste(side, labels)
  for (at in which(is.na(verdict) | (verdict & is.null(c(places, request$totals))))) {
    setting <- settings[[1 + sum(which(!verdict[last] %in% FALSE))]]
    ask_for_totals(request, lines[at], shown[[at]], setting[at %in% last || isTRUE(verdict[[at]])])
  }
  note_left_out(shown[verdict], "totals")
  bad <- which(!verdict & !is.na(names) & (names == "" | duplicated(paste(side, names, verdict))))
  hint <- "Give each port its own name. If this is an edge list, give `format = \"edges\"`."
  cause <- c("has the name ", show_text(names[bad[1]], "\""), ", which is taken or empty.")
  refuse_line(request, lines[bad], cause, hint)
  kept <- split(!verdict, side)
  if (any(verdict)) demand[kept$row, kept$column, drop = FALSE] else demand
}

# Those of the rows and then those of the columns, or NA.
port_names <- function(demand) {
  c(rownames(demand) %||% rep(NA, nrow(demand)), colnames(demand) %||% rep(NA, ncol(demand)))
}

# Totals that no `setting` removes must be taken out by hand.
ask_for_totals <- function(request, line, place, setting) {
  where <- if (place != paste("line", line %||% 0)) c(" (", place, ")")
  cause <- c("may hold totals", where, if (all(setting == "none")) ". If so, remove them", ".")
  ask(list(request = request), cause, totals = union(setting, "none"), line = line)
}

# The rows of an edge list that hold totals between two ends, as "a,Total,7" does after the edges
# of a, or "Total,Total,120" after all. `idle` rows are no edges.
total_edges <- function(table, vertices, idle) {
  statistic <- summary_named(vertices$names)
  if (all(is.na(statistic)) || is.null(table$weight)) {
    return(NULL)
  }
  rows <- setdiff(seq_along(table$line), idle)
  ends <- matrix(vertices$id, ncol = 2)[rows, , drop = FALSE]
  input <- list(from = ends[, 1], to = ends[, 2], vertex_names = vertices$names, directed = TRUE)
  weight <- column_weights(keep_rows(table, rows), input)$weight
  named <- array(statistic[ends], dim(ends))
  is_edge <- is.na(named[, 1]) & is.na(named[, 2])
  unlist(lapply(setdiff(named, NA), function(statistic) {
    at <- which(rowSums(named == statistic, TRUE) > 0)
    # Each sums up the edges at its other end or, if there are none, all edges.
    groups_at <- \(end) split(weight[is_edge], ends[is_edge, end])[as.character(ends[at, end])]
    groups <- ifelse(is.na(named[at, 1]), groups_at(1), groups_at(2))
    groups[lengths(groups) == 0] <- list(weight[is_edge])
    is_total <- is_summary(weight[at], groups, statistic) && sum(lengths(groups)) > 1
    for (name in grep("total", vertices$names[ends[at, ]][!is_total], TRUE, value = TRUE)) {
      setting <- if (identical(rows[at], length(table$line))) "row"
      ask_for_totals(table$request, table$line[rows[at[1]]], show_text(name, "\""), setting)
    }
    rows[at[is_total]]
  }))
}
