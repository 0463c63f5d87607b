# DIMACS. igraph reads neither weighted edges nor "p col" and "p sp", but the lines are a table.

dimacs_input <- function(text, request) {
  size <- as.double(matches_of("[0-9]+", matches_of("(?mi)^[ \\t]*p[ \\t].*", top_of(text))[[1]]))
  check_size(0, size[[1]], request$call)
  rows <- spaced_rows(gsub_bytes("(?mi)^[ \\t]*[cpnvdx]([ \\t].*)?$", "", text), 4, request)
  from <- vertex_numbers(rows$columns[[2]], size[[1]])
  to <- vertex_numbers(rows$columns[[3]], size[[1]])
  is_bad <- !rows$columns[[1]] %in% c("e", "a") | is.na(from + to) | !rows$fields %in% c(3, 4, 6)
  check_rows(rows, is_bad, "an edge must join two of the ", show_count(size[[1]]), " vertices")
  directed <- request$directed %||% any(rows$columns[[1]] == "a")
  # An arc of a flow problem has three numbers.
  names <- if (any(rows$fields == 6)) c("least_flow", "capacity", "cost") else "weight"
  edges <- rlang::set_names(rows$columns[3 + seq_along(names)], names)[any(rows$fields > 3)]
  # Many instances list each edge from both of its ends. Some count it twice, and some once.
  listing <- function(...) lapply(list(...), `[`, order(..., method = "radix"))
  is_doubled <- !directed && any(from > to) &&
    identical(listing(from, to, rows$columns[[4]]), listing(to, from, rows$columns[[4]]))
  kept <- !is_doubled | from <= to
  counts <- c(length(from), 2 * length(from), sum(kept))
  check_announced(size[[2]], length(from), request, "edges", !size[[2]] %in% counts)
  hint <- "For both, give `directed = TRUE`."
  note("Each edge is listed both ways, and is read once.", hint, when = is_doubled)
  edges <- lapply(edges, function(text) numbers_if_all(text[kept]))
  network_input(from[kept], to[kept], size[[1]], request, list(), edges, directed)
}
