# What a column's name says of it.

# Names as words in lower case, so that "SourceID", "source_id" and "Source ID" are alike.
name_words <- function(header) {
  text <- gsub_bytes("\\xc3\\xb3", "o", gsub_bytes("\\xc3[\\x89\\xa9]", "e", as.vector(header)))
  text <- gsub_bytes("\\xc2\\xb5|\\xce\\xbc", "u", gsub_bytes("\\xc3\\xa4", "a", text))
  text <- gsub_bytes("[(\\[].*", "", gsub_bytes("(?<=[KMGT]i)B", "b", text))
  text <- gsub_bytes("([a-z])([A-Z])|([A-Za-z])([0-9])", "\\1\\3 \\2\\4", text)
  text <- trimws(tolower(gsub_bytes("[^A-Za-z0-9]+", " ", text)))
  for (pattern in names(respellings)) {
    text <- gsub_bytes(pattern, respellings[[pattern]], text)
  }
  text
}

# Whether names are made of known words, leaving aside digits. One letter could be anything.
is_known_name <- function(names) {
  known <- c(unlist(known_words), unlist(strsplit(couples, "\\W")), 0:9)
  is_known <- function(words) any(nchar(words) > 1) && all(words %in% known)
  vapply(strsplit(name_words(names), " ", fixed = TRUE), is_known, NA)
}

# For each name: its `words`, its `topic`, its `unit` or NA, its `side` as in `side_named()`,
# whether it `is_usual` for an end, and whether it `is_weight` beyond doubt.
describe_names <- function(header) {
  words <- name_words(header)
  last <- sub(".* ", "", words)
  is_suffix <- last != words | grepl("..s$|^(ms|ns|sec|[kmgt]i?b)$", last)
  suffix <- ifelse(is_suffix, unit_named(last), NA)
  bracket <- unit_named(sub("^[^([]*[([](in )?([^])]*).*|.*", "\\2", header, useBytes = TRUE))
  unit <- as.character(ifelse(is.na(bracket), suffix, bracket))
  # Only its case tells "size_Mb" from "size_MB".
  spelled <- gsub_bytes("(?s).*([KMGT]i?[Bb])$|.+", "\\1", header)
  unit <- ifelse(is.na(bracket) & tolower(spelled) == last & nzchar(last), spelled, unit)
  # "price_min" and "id.orig_h" are no times, "game_week" is no span, and "time per job" is a time.
  is_cut <- !is.na(suffix) & !last %in% c("week", "day")
  is_time <- bracket %in% time_units$unit |
    (is_cut & suffix %in% time_units$unit & !last %in% c("min", "h", "d"))
  mark <- ifelse(is_time, " <time>", ifelse(is_cut, ifelse(nchar(last) > 1, " <unit>", " <>"), ""))
  core <- gsub_bytes(" per\\b.*", "", ifelse(is_cut, sub(" ?[^ ]+$", "", words), words))
  about <- list(words = words, topic = topic_of(paste0(core, mark)), side = side_named(words))
  is_usual <- about$side > 0 & has_words("\\b{from|to}\\b", words)
  is_weight <- about$topic %in% c("weight", "demand")
  c(about, list(unit = unit, is_usual = is_usual, is_weight = is_weight))
}

topic_of <- function(words) {
  first_fitting(lapply(topic_patterns, grepl_bytes, words))
}

# 1 where a name is surely a sender's or a home team's, 2 for the other end, and else 0.
side_named <- function(words) {
  beside <- "{plain|host|port|competitor}"
  has <- function(side) has_words(sprintf("^(%1$s )*%2$s( %1$s)*$", beside, side), words)
  has("{from|home}") + 2 * has("{to|away}")
}

# Whether a row of text surely names both ends. "node1" and "client" could be vertices.
names_both_ends <- function(row) {
  row <- row[has_words("(?i){from|to|home|away}|^[sd](ip|addr|port)", row)]
  length(row) > 1 && all(1:2 %in% side_named(name_words(row)))
}

# The pairs of columns that are named like ends: `from`, `to`, and their `claim` in `pair_claims`.
named_pairs <- function(header) {
  words <- name_words(header)
  # "qubit1" and "qubit2" are no pair if there is a third.
  series <- sub("(?<= )([0-9]+|[a-z])\\b", "#", words, perl = TRUE)
  words[tabulate(match(series, series))[match(series, series)] > 2 | grepl("^[vx] ", words)] <- ""
  loose <- with_words("\\b{plain|host}\\b")
  stems <- lapply(paste0("\\b(?:", couples, ")\\b"), function(word) {
    at <- grep(word, words, perl = TRUE)
    stem <- gsub_bytes(loose, "", sub(word, "", words[at], perl = TRUE))
    rlang::set_names(at, gsub_bytes("^ +| +$| (?= )", "", stem))
  })
  pair_up <- function(from, to) {
    at <- which(outer(names(from), names(to), "=="), arr.ind = TRUE)
    cbind(from[at[, 1]], to[at[, 2]])
  }
  is_first <- seq_along(stems) <= nrow(couples)
  ends <- do.call(rbind, Map(pair_up, stems[is_first], stems[!is_first]))
  ends <- ends[ends[, 1] != ends[, 2] & !duplicated(paste(ends[, 1], ends[, 2])), , drop = FALSE]
  stem <- as.character(rownames(ends))
  both <- function(pattern) rowSums(array(has_words(pattern, words[ends]), dim(ends))) == 2
  claim <- first_fitting(list(
    none = !topic_of(stem) %in% c("unknown", "identifier") | !is.na(unit_named(stem)),
    from = both("^(from|to)$"), from_id = both("^(from|to)( {plain})+$"),
    source = both("^({plain} )*{from|to}( {plain})*$"),
    host = stem == "" & both("\\b{host|from|to}\\b"),
    paired = both("\\b{from|to}\\b") | has_words("^({noun|competitor}\\b ?)*$", stem),
    ports = has_words("^{port}$", stem), prefixed = TRUE
  ))
  data.frame(from = unname(ends[, 1]), to = unname(ends[, 2]), claim)[claim != "none", ]
}

# Whether the columns are named like the rows, as those of a square matrix are. `read.csv()`
# turns a column name such as "1" into "X1".
names_match_labels <- function(header, labels) {
  header <- unique(header[nzchar(header)])
  shared <- sum(header %in% labels | header %in% make.names(utf8::utf8_encode(labels)))
  shared >= 2 && shared >= length(header) / 2
}

# No name, or the one that R or pandas gives to a first column that has none.
is_unnamed <- function(name) {
  grepl("^(|#|X|\\.\\.\\.1|Unnamed: 0|Unnamed\\.\\.0)$", name, useBytes = TRUE)
}

# What stands only in the corner of a matrix.
is_corner_name <- function(name) {
  is_unnamed(name) |
    grepl_bytes("(?i)^(row.labels|zeilenbeschriftungen|from.+to|o.?d)$|[/\\\\]", name)
}

# What may stand above the names of a matrix's rows.
heads_rows <- function(name) {
  (is_corner_name(name) && name != "X") || side_named(name_words(name)) == 1
}
