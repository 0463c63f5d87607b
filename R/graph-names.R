# Which names in an edge list mean the same vertex.

unify_spellings <- function(vertices, table, request = table$request) {
  wide <- if (request$is_file) which(!is_ascii(vertices$names))
  names <- replace(vertices$names, wide, compose_accents(vertices$names[wide]))
  keys <- if (any(grepl_bytes("^[0-9]+[.,eE]", names))) plain_numbers(names, table) else names
  # No one can see a no-break space.
  if (!identical(request$spelling, "exact")) keys[wide] <- plain_spaces(keys[wide])
  keys <- if (identical(request$spelling, "loose")) keys[first_alike(keys)] else keys
  if (!identical(keys, vertices$names)) {
    merged <- index_values(keys)
    is_shared <- merged$id %in% merged$id[duplicated(merged$id)]
    odd <- match(TRUE, is_shared & keys != names)
    shown <- show_text(c(names[odd], keys[odd]), "\"")
    note(c(shown[[1]], " is read as the vertex ", shown[[2]], "."), when = !is.na(odd))
    names <- replace(names, is_shared, keys[is_shared])[!duplicated(merged$id)]
    vertices <- list(names = names, id = merged$id[vertices$id])
  }
  rows_of <- function(ids) (match(ids, vertices$id) - 1) %% length(table$line) + 1
  is_open <- if (table$is_games) grepl_bytes("(?i)^(tb[acd]|to be \\w+ed)$", names)
  open <- vertices$id[is_open[vertices$id]]
  hint <- "Give each team that is not known yet a name of its own, or remove its games."
  refuse_row(table, if (anyDuplicated(open)) rows_of(open), "has one name for several teams.", hint)
  # People type files and lists of games. Any other data frame holds what R takes for two values.
  pair <- if (is.null(request$spelling)) find_lookalikes(names)
  shown <- show_text(names[pair], "\"")
  hint <- show_choices(request, spelling = c("loose", "exact"))
  cause <- c("has ", shown[2], ", which is loosely the same as ", shown[1], ".")
  refuse_row(table, rows_of(pair[2])[request$is_file || table$is_games], cause, hint)
  note(c(enumerate(shown), " are read as two vertices."), hint, when = !is.null(pair))
  vertices
}

# Programs write one number in several ways: 200000 and 2e+05, or 2 and 2.0. "007" stays as it is,
# since no program makes it out of 7.
plain_numbers <- function(names, table) {
  has <- function(pattern) grepl_bytes(pattern, names)
  cut <- names[has("^[1-9]\\.[0-9]{1,5}E\\+[1-9][0-9]$")]
  cause <- c("The vertex ", cut[1], " has lost digits, so several may have become one.")
  refuse(table$request, cause, "In the spreadsheet, save the column as text.", when = nzchar(cut))
  is_spelled <- has("^[1-9](\\.[0-9]+)?[eE]\\+(0[0-9]|1[0-4])$")
  # "2e5" could be a room, unless all vertices are numbered.
  is_loose <- has("^(?:(?:0|[1-9][0-9]{0,14})\\.0+|[1-9]e[1-9]|[1-9][0-9]{0,2}(?:,[0-9]{3})+)$")
  is_spelled <- is_spelled | (is_loose & all(is_spelled | is_loose | has("^[0-9]+$")))
  replace(names, is_spelled, as_names(as.double(gsub(",", "", names[is_spelled]))))
}

# For each name, the first that differs from it only as slips do: in case, spaces or a period.
first_alike <- function(names) {
  folds <- grepl_bytes("[A-Z\\x80-\\xff]|[. ]$|^ |[.]0+$", names)
  folded <- utf8::utf8_normalize(as_utf8(names[folds]), map_case = TRUE, map_compat = TRUE)
  folded <- replace(names, folds, gsub("(?<=[0-9])[.]0+$|[. ]+$|^ +", "", folded, perl = TRUE))
  if (any(folds)) match(folded, folded) else seq_along(names)
}

# The places of two such among distinct `names`, or NULL.
find_lookalikes <- function(names) {
  first <- first_alike(names)
  second <- match(FALSE, first == seq_along(names))
  if (!is.na(second)) c(first[[second]], second)
}
