# Comment lines, one of which may name the columns.

# Empties the lines that start with a comment sign and a space. A sign without a space may start a
# name, as in "#1", but not in a log, which announces its columns with "#fields".
blank_out_comments <- function(text, request) {
  opening <- "\\A(?:(?:[#%]|//).*\n|\n)++"
  top <- lines_of(c(matches_of(paste0(opening, ".+"), top_of(text)), "")[[1]])
  comments <- utils::head(top, -1)
  header_in <- function(i) commented_header(comments[[i]], top[[length(top)]], request)
  at <- Find(\(i) !is.null(header_in(i)), utils::tail(seq_along(comments), 20), right = TRUE)
  if (!is.null(at)) {
    above <- paste0(replace(character(length(comments)), at, header_in(at)), "\n", collapse = "")
    text <- paste0(above, gsub_bytes(opening, "", text))
  }
  sign <- if (any(grepl_bytes("^#[Ff]ields\\b", comments[at]))) "#" else "(?:#+|%+|//)(?: |$)"
  gsub_bytes(paste0("(?m)", skip_quoted, "^", sign, ".*"), "", text)
}

# The comment as a header for the row `below`, with that row's separator, or NULL.
commented_header <- function(comment, below, request) {
  fields_of <- function(line) {
    sep <- Find(\(sep) has_bytes(line, sep), c(request$sep, "\t", ";", "|", ","), nomatch = " ")
    gap <- paste0(skip_quoted, " *\\Q", sep, "\\E *")
    structure(strsplit(paste0(trimws(line, "both", " "), sep), gap, perl = TRUE)[[1]], sep = sep)
  }
  row <- fields_of(as_utf8(below))
  label <- "^(?:#+|%+|//)\\s*((?i:fields|columns|format)(?::\\s*|\t))?"
  names <- fields_of(as_utf8(gsub_bytes(label, "", comment)))
  # "from to weight" names the columns, and "links from routers to hosts" is prose.
  is_prose <- attr(names, "sep") == " " &&
    grepl_bytes("(?i) (and|of|the|is|are) |(?<!from) to (?!from)", sub("^\\W+", "", comment))
  is_named <- grepl_bytes("^#[Ff]ields\\b", comment) ||
    (!is_prose && (nrow(named_pairs(names)) > 0 || all(is_known_name(names))))
  if (is_named && length(row) > 1 && length(names) == length(row) && !all(is_known_name(row))) {
    paste(gsub_bytes("^([^\"]* [^\"]*)$", "\"\\1\"", names), collapse = attr(row, "sep"))
  }
}
