# What each column is, by its name and its values.

# The fields of `describe_names()`, the top `cells`, and for each column:
#   name, kind  see `table_kinds()`
#   is_name     whether it holds names
#   is_counter  whether it only numbers the rows
#   is_extra    whether the request sets it aside
#   is_mark     whether it only stands between the ends, as "vs" or "->" does
#   end         "likely" if it could be an end, "aside" or "last" for want of others, or "never"
# `pairs` are those of `named_pairs()` whose values fit, and the columns beside a mark.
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
  about$is_extra <- is_among(name, table$request[["extra"]]) &
    !about$topic %in% c("weight", "demand") & side_named(about$words) == 0
  is_between <- c(NA, utils::head(about$is_name, -1)) == c(about$is_name[-1], NA)
  about$is_mark <- columns_where(
    about, about$kind == "text" & side_named(about$words) == 0 & is_between %in% TRUE,
    function(x) length(x) > 0 && all(grepl_bytes("^(?:(?i:vs[.]?|versus)|v[.]?|@|<?-+>|)$", x))
  )
  about$end <- end_roles(about, table)
  about$pairs <- fitting_pairs(about)
  about
}

# For each column, whether it is `among` those asked about and its cells pass the `test`.
columns_where <- function(about, among, test) {
  replace(among, among, vapply(which(among), function(column) test(about$cells[, column]), NA))
}

# Before other numbers, a first column that counts up under no telling name may well be an end.
has_row_numbers <- function(about, has_header) {
  first <- about$cells[, 1]
  first <- first[nzchar(first) & !is_total_label(first)]
  is_named_so <- has_header && (is_unnamed(about$name[[1]]) || about$topic[[1]] == "counter")
  is_spare <- length(about$name) > 3 && length(first) > 1 && about$is_name[[2]]
  length(about$name) > 2 && all(grepl_bytes("^[0-9]+$", first)) &&
    (is_named_so || (counts_up(first) && (is_spare || about$words[[1]] == "number")))
}

# Measurements are no ends. Row numbers and remarks are set aside, and a roster's days come last.
end_roles <- function(about, table) {
  is_measured <- about$topic %in% c("alias", "time", "amount", "minor")
  fits <- !about$topic %in% c("weight", "demand") &
    (about$kind %in% c("text", "code") | (about$kind %in% c("whole", "quantity") & !is_measured))
  is_aside <- about$is_counter | about$topic == "label" |
    (is_unnamed(about$name) & !is.null(table$header) & c(about$name[-1], "") != "Y") |
    (about$topic %in% c("stamp", "counter") | endsWith(about$words, "port")) & about$kind != "text"
  first_fitting(list(
    never = table$position == 0 | about$is_mark, likely = fits & !is_aside, aside = fits,
    last = about$kind == "stamp", never = TRUE
  ))
}

# The usual names are ends above any values. Others need names, or numbers that are no times.
fitting_pairs <- function(about) {
  pairs <- named_pairs(about$name)
  both <- function(x) x[pairs$from] & x[pairs$to]
  is_vague <- about$topic == "stamp" | about$words %in% c("in", "out", "input", "output")
  is_plain <- about$kind == "empty" | (about$kind == "whole" & !is_vague)
  fits <- both(side_named(about$words) > 0 & has_words("\\b{from|to}\\b", about$words)) |
    (both(about$is_name | is_plain) & !both(about$kind == "empty") &
      (pairs$claim != "prefixed" | both(about$is_name)))
  mark <- which(about$is_mark)
  marked <- data.frame(from = mark - 1, to = mark + 1, claim = rep("paired", length(mark)))
  rbind(pairs[fits, ], marked)
}
