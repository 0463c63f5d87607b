# From a text to its cells: what is no row is emptied, and the separator is found. Emptied lines
# stay as lines, so that a message can name the right one.

text_cells <- function(text, request) {
  if (isTRUE(request$skip > 0)) {
    lines <- lines_of(text)
    text <- paste0(replace(lines, seq_along(lines) <= request$skip, ""), "\n", collapse = "")
  }
  sep_line <- "(?m)\\A(\n*)\"?sep=([,;|\t])\"?[,;\t]*$"
  declared <- gsub_bytes(sep_line, "\\2", matches_of(sep_line, top_of(text)))
  markdown <- "(?m)^(?:```[a-z]*|\\|?[ :]*---+[ :]*[|+][-|+: ]*)$"
  if (length(declared) > 0 || grepl_bytes(markdown, top_of(text))) {
    text <- gsub_bytes(paste0(sep_line, "|", markdown), "\\1", text)
  }
  # PCRE finds one byte much faster than any of several.
  has_signs <- any(vapply(paste0(c("#", "%", "/"), "(?<![^\n\t \"].)"), grepl_bytes, NA, text))
  text <- if (has_signs) blank_out_comments(text, request) else text
  if (grepl_bytes(python_edge, top_of(text))) {
    text <- unwrap_python(text, request)
    request[c("format", "header")] <- list("edges", request$header %||% FALSE)
  }
  sep <- c(request$sep, declared, guess_separator(top_of(text)))[[1]]
  c(split_cells(text, sep, request), has_signs = has_signs)
}

# `substr()` saves a copy of the whole text, but knows UTF-8 in no other multibyte locale.
top_of <- function(text) {
  can_cut <- l10n_info()[["UTF-8"]] || !l10n_info()[["MBCS"]]
  rawToChar(utils::head(charToRaw(if (can_cut) substr(text, 1, 2^17) else text), 2^17))
}

# Python prints an edge as "(0, 1)", and NetworkX writes "a b {'weight': 3}".
python_edge <- "\\A\n*(?:\\S+ \\S+ \\{(?:'.*)?\\}|\\[?(?:[[(][^][()\n]+,[^][()\n]+[])],? ?)+\\]?)\n"

unwrap_python <- function(text, request) {
  if (!has_bytes(top_of(text), "}\n")) {
    text <- gsub_bytes("(?m)^ *[[(]+|[])]+,? *$", "", gsub_bytes("[])], *[[(]", "\n", text))
    return(gsub_bytes("(?m)(^|, )'(.*?)'(?=,|$)", "\\1\"\\2\"", text))
  }
  text <- gsub_bytes("(?m) \\{(?:.*'weight':( )(?:np\\.\\w+\\()?([^,)}]*).*)?\\}$", "\\1\\2", text)
  refuse_row(
    find_tokens(" \\{'", text, request), 1, "has NetworkX attributes, but no \"weight\".",
    "Write the file with `data=[\"name\"]` for the one to use, or with `data=False`."
  )
  text
}

# The separator that sets apart the usual column names or, failing that, the one on most lines
# below any title. A comma loses a tie, since it also turns up in numbers and names.
guess_separator <- function(text) {
  lines <- utils::head(grep("[^ \t]", lines_of(text), value = TRUE, useBytes = TRUE), 200)
  lines <- gsub_bytes("([,;|])[ \t]+", "\\1", lines)
  candidates <- c("\t", ";", "|", ",")
  # Neither quoted text nor packed gates, as in "1_0:68;1_2:84", show the separator.
  lower <- gsub_bytes(paste0("\"[^\"]*\"|", further_gates), "", lines)
  lower <- lower[seq_along(lower) > length(lower) / 3]
  counts <- vapply(candidates, function(sep) sum(has_bytes(lower, sep)), numeric(1))
  is_spaced <- which.max(counts) == 1 && counts[[1]] < length(lower) &&
    length(unique(lengths(strsplit(lower, "[ \t]+", useBytes = TRUE)))) == 1
  splits_header <- function(sep) {
    rows <- strsplit(utils::head(lines, 30), sep, fixed = TRUE, useBytes = TRUE)
    any(vapply(rows, names_both_ends, NA)) && has_bytes(lines[[length(lines)]], sep)
  }
  is_games <- max(counts) <= length(lower) / 3 && is_game_list(lines)
  by_count <- if (max(counts) > 0 && !is_spaced) candidates[[which.max(counts)]] else " "
  Find(splits_header, candidates[counts > 0]) %||% if (is_games) "\t" else by_count
}
