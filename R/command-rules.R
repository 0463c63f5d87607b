# The command line's options for `mec_rules()`.

command_rules <- function(given) {
  if (!is.null(given[["ports"]])) {
    given$ports <- ports_from_words(given$ports)
  }
  if (!is.null(given[["conflicts"]])) {
    given$conflicts <- conflicts_from_words(given$conflicts)
  }
  rlang::exec(mec_rules, !!!given)
}

# "2" and "Oslo=3", or one word that names a vertex attribute. A vertex's name may hold a "=".
ports_from_words <- function(words) {
  is_named <- has_bytes(words, "=")
  counts <- sub(".*=", "", words, useBytes = TRUE)
  numbers <- replace(read_numbers(counts), counts == "Inf", Inf)
  if (length(words) == 1 && !is_named && is.na(numbers)) {
    return(words)
  }
  bad <- match(TRUE, is.na(numbers) | startsWith(words, "="))
  if (!is.na(bad)) {
    abort_usage(paste0("`--ports` needs N or VERTEX=N, not ", show_value(words[[bad]]), "."))
  }
  if (sum(!is_named) > 1) {
    abort_usage("`--ports` is given twice for all vertices.")
  }
  names <- as_utf8(sub("=?[^=]*$", "", words, useBytes = TRUE))
  if (any(is_named)) rlang::set_names(numbers, names) else numbers
}

# "3,7" is a pair of edges, and any other word a column.
conflicts_from_words <- function(words) {
  is_pair <- grepl("^ *[0-9]+ *, *[0-9]+ *$", words, useBytes = TRUE)
  ids <- as.double(unlist(strsplit(words[is_pair], ",", fixed = TRUE)))
  list(words[!is_pair], matrix(ids, ncol = 2, byrow = TRUE))
}
