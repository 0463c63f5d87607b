# A reading says which column of a table is what. It is settled by an argument, by the names of the
# columns, or by the table's shape where only one reading fits it. Otherwise an error asks for the
# argument. Each question has a list of signs or of claims, strongest first, and one of the next two
# functions decides.

# For each item, the name of the first test that it passes. The last test is a default.
first_fitting <- function(tests) {
  found <- character(max(lengths(tests[-length(tests)])))
  for (i in rev(seq_along(tests))) {
    found[which(rep_len(tests[[i]], length(found)))] <- names(tests)[[i]]
  }
  found
}

# The candidates that no other beats. One is the reading; between several, the user must choose.
# In the `order`, each claim lists the weaker ones that it does not beat.
strongest <- function(claims, order) {
  best <- Find(function(claim) claim %in% claims, names(order))
  which(claims %in% c(best, unlist(order[best])))
}

# The fields of `describe_names()`, the top `cells`, and for each column:
#   name, kind  see `table_kinds()`
#   is_name     whether it holds names
#   is_counter  whether it only numbers the rows
#   is_extra    whether the request sets it aside
#   is_mark     whether it only stands between the ends, as "vs" or "->" does
#   end         1 if it could be an end, 2 or 3 for want of others, or NA
# `pairs` are those of `named_pairs()` whose values fit.
describe_columns <- function(table) {
  cells <- top_cells(table, max(20, min(500, 5e4 %/% length(table$columns))))
  name <- table[["header"]] %||% character(ncol(cells))
  about <- c(describe_names(name), list(name = name, cells = cells))
  about$unit <- ifelse(is.na(about$unit), table[["units"]] %||% NA, about$unit)
  about$kind <- table_kinds(table, cells)
  about$is_name <- about$kind %in% name_kinds
  is_open <- about$kind %in% c("whole", "fraction") & is.na(about$unit) &
    about$topic %in% c("time", "unknown") & ncol(cells) <= 100
  about$topic[columns_where(about, is_open, is_epoch)] <- "stamp"
  about$is_counter <- seq_along(name) == 1 & has_row_numbers(about, !is.null(table$header))
  about$is_extra <- is_among(name, table$request[["extra"]]) & !about$is_weight & about$side == 0
  is_between <- c(NA, utils::head(about$is_name, -1)) == c(about$is_name[-1], NA) & about$side == 0
  is_mark <- function(x) length(x) > 0 && all(grepl_bytes(lone_mark, x))
  about$is_mark <- columns_where(about, about$kind == "text" & is_between %in% TRUE, is_mark)
  c(about, list(end = end_ranks(about, table), pairs = fitting_pairs(about)))
}

# For each column, whether it is `among` those asked about and its cells pass the `test`.
columns_where <- function(about, among, test) {
  replace(among, among, vapply(which(among), function(column) test(about$cells[, column]), NA))
}

# Before other numbers, a first column that counts up under no telling name may well be an end.
has_row_numbers <- function(about, has_header) {
  first <- about$cells[nzchar(about$cells[, 1]) & !is_total_label(about$cells[, 1]), 1]
  is_named_so <- has_header && (is_unnamed(about$name[[1]]) || about$topic[[1]] == "counter")
  is_spare <- length(about$name) > 3 && length(first) > 1 && about$is_name[[2]]
  length(about$name) > 2 && all(grepl_bytes("^[0-9]+$", first)) &&
    (is_named_so || (counts_up(first) && (is_spare || about$words[[1]] == "number")))
}
