# What the columns of a table mean. Files and data frames share these rules, so that a table
# reads the same from either.

# The first name of each role wins over the others.
column_roles <- list(
  from = c("from", "source", "sender", "src", "origin"),
  to = c("to", "target", "receiver", "dst", "dest", "destination"),
  weight = c("weight", "duration", "demand", "weights", "durations", "demands")
)

# "Source ID" is `source`, and "Duration (ms)" is `duration`.
plain_names <- function(header) {
  header <- gsub_bytes("[(\\[].*", "", header)
  header <- tolower(gsub_bytes("[^A-Za-z0-9]+", " ", header))
  header <- sub(" ?(id|name|node|vertex|port)$", "", trimws(header))
  sub("^(weight|duration|demand) [a-z]+$", "\\1", header)
}

# The columns whose names fit `role`. More than one means that the table is ambiguous.
columns_for <- function(role, header) {
  plain <- plain_names(header)
  best <- which(plain == column_roles[[role]][[1]])
  exact <- best[tolower(header[best]) == role]
  if (length(exact) > 0) {
    exact
  } else if (length(best) > 0) {
    best
  } else {
    which(plain %in% column_roles[[role]])
  }
}

names_both_ends <- function(header) {
  plain <- plain_names(header)
  any(plain %in% column_roles$from) && any(plain %in% column_roles$to)
}

# Whether the columns are named like the rows, as those of a square matrix are. `read.csv()`
# turns a column name such as "1" into "X1".
names_match_labels <- function(header, labels) {
  header <- unique(header[nzchar(header)])
  shared <- sum(header %in% labels | header %in% make.names(utf8::utf8_encode(labels)))
  shared >= 2 && shared >= length(header) / 2
}

# Whether `x` counts up from 0 or 1, as row numbers do.
counts_up <- function(x) {
  length(x) > 0 && x[[1]] %in% 0:1 &&
    isTRUE(all(suppressWarnings(as.double(x)) == as.double(x[[1]]) + seq_along(x) - 1))
}

is_total_label <- function(label) {
  words <- "totals?|sums?|all|summe|gesamt|gesamtergebnis|totaa?le?|somme|suma|razem"
  pattern <- paste0("^((grand|row|col|column)[ _.]?)?(", words, ")( (sent|received|in|out))?:?$")
  grepl(pattern, label, ignore.case = TRUE, useBytes = TRUE)
}

# Whether the last row of a matrix is the sum of the others, but for rounding.
last_row_is_sum <- function(demand, tolerance = 1e-9) {
  last <- demand[nrow(demand), ]
  rest <- as.vector(rep(1, nrow(demand)) %*% demand) - last
  nrow(demand) > 1 && any(last > 0) && all(abs(rest - last) <= tolerance * last)
}
