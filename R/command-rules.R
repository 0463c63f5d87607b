# The command line's options for `mec_rules()`.

# For each option, its kind, the name of its value, and its help.
rule_options <- function() {
  options <- lapply(rule_table, function(row) gsub("\\s+", " ", row$flag))
  more <- list(
    no_members = c("switch", "", "names are whole, though they look like teams"),
    in_order = c("switch", "", "at each vertex, the edges keep the order of their rows")
  )
  c(options, more)[order(c(seq_along(options), match(c("members", "sequence"), names(options))))]
}

command_rules <- function(given) {
  rules <- each_rule(given, "from_words")
  if (!is.null(given[["no_members"]])) {
    rules$members <- if (is.null(rules$members)) FALSE else abort_clash("no_members", "members")
  }
  new_rules(Filter(Negate(is.null), rules), call = NULL)
}

# `--in-order`, and a `--sequence` of dates, which are text in a file, need the graph.
with_sequence <- function(rules, graph, given) {
  column <- given[["sequence"]]
  if (!is.null(given[["in_order"]])) {
    rules$sequence <- seq_len(igraph::ecount(graph))
  } else if (!is.null(column)) {
    values <- rule_attribute(igraph::edge_attr(graph), column, "sequence", "edge", call = NULL)
    if (is.character(values)) {
      rules$sequence <- ranks_from_text(values, column)
    }
  }
  rules
}

ranks_from_text <- function(text, column) {
  is_filled <- cell_kinds(text) != "empty"
  ranks <- read_numbers(text)
  if (any(cell_kinds(text) == "stamp")) {
    ranks[is_filled] <- as.double(as_instants(text[is_filled], "sequence", call = NULL))
  }
  bad <- match(TRUE, is_filled & is.na(ranks))
  if (!is.na(bad)) {
    found <- paste0("Edge ", bad, " has ", show_value(text[[bad]]), " in ", show_value(column), ".")
    abort_rule("`sequence` needs numbers or dates.", found, call = NULL)
  }
  ranks
}

# A vertex's name may hold a "=". A word without one has the name "".
values_by_vertex <- function(words) {
  names <- compose_accents(as_utf8(sub("=?[^=]*$", "", words, useBytes = TRUE)))
  rlang::set_names(sub(".*=", "", words, useBytes = TRUE), names)
}

# "2" and "Oslo=3", or one word that names a vertex attribute.
counts_from_words <- function(words, rule) {
  is_named <- has_bytes(words, "=")
  counts <- values_by_vertex(words)
  numbers <- word_numbers(counts)
  if (length(words) == 1 && !is_named && is.na(numbers)) {
    return(words)
  }
  check_words(words, is.na(numbers) | startsWith(words, "="), rule, "N or VERTEX=N")
  if (sum(!is_named) > 1) {
    abort_usage(paste(show_flag(rule), "is given twice for all vertices."))
  }
  if (any(is_named)) rlang::set_names(numbers, names(counts)) else numbers
}

check_words <- function(words, is_bad, option, form) {
  if (any(is_bad)) {
    shown <- show_value(words[is_bad][[1]])
    abort_usage(paste0(show_flag(option), " needs ", form, ", not ", shown, "."))
  }
}

# Each word is a vertex and its classes, as in "Oslo=1-3,7".
available_from_words <- function(words) {
  lists <- values_by_vertex(words)
  form <- "VERTEX=CLASSES, as in Oslo=1-3,7"
  check_words(words, !nzchar(names(lists)) | !grepl_bytes("[0-9]", lists), "available", form)
  parse_lists(lists, "available", NULL, \(bad) check_words(words[[bad]], TRUE, "available", form))
  as.list(lists)
}

# "3,7" is a pair of edges, "3,7,2" has a lag too, and any other word is a file of such rows.
before_from_words <- function(words) {
  is_row <- !names_file(words)
  is_pair <- grepl_bytes("^ *[0-9]+( *, *[0-9]+){1,2} *$", words)
  check_words(words, is_row & !is_pair, "before", "I,J or I,J,LAG, or a file")
  rows <- lapply(strsplit(words[is_row], ",", fixed = TRUE), \(row) as.double(c(row, 1)[1:3]))
  do.call(rbind, c(rows, lapply(words[!is_row], read_pairs)))
}

# "3,7" is a pair of edges, and any other word a column.
conflicts_from_words <- function(words) {
  is_pair <- grepl("^ *[0-9]+ *, *[0-9]+ *$", words, useBytes = TRUE)
  ids <- as.double(unlist(strsplit(words[is_pair], ",", fixed = TRUE)))
  list(words[!is_pair], matrix(ids, ncol = 2, byrow = TRUE))
}
