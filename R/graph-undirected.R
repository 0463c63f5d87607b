# A symmetric or triangular matrix as an undirected graph, with one edge for each pair.

# If the rows and the columns are the same vertices: their `names`, and the vertex of each `row`
# and `column`. Else NULL. A triangle may leave out its empty row and column.
shared_vertices <- function(names, size) {
  rows <- names[[1]] %||% names[[2]] %||% seq_len(size[[1]])
  columns <- names[[2]] %||% rows
  # `read.csv()` turns "1" into "X1", and `write.csv()` calls columns without a name "V1".
  aliases <- if (is.character(rows)) list(make.names(as_utf8(rows)), paste0("V", rows))
  if (list(columns) %in% aliases) columns <- rows
  all <- if (all(columns[1] %in% rows)) union(rows, columns) else union(columns, rows)
  is_staggered <- function(x, y) length(x) > 1 && identical(x[-1], y[-length(y)])
  is_shared <- setequal(rows, columns) || is_staggered(rows, columns) || is_staggered(columns, rows)
  if (is_shared && !any(size[[1]] != size[[2]], duplicated(rows), duplicated(columns))) {
    list(names = all, row = match(rows, all), column = match(columns, all))
  }
}

# NA may fill the half that a triangle leaves out, and the diagonal of an undirected matrix.
without_empty_half <- function(cells, shared, request) {
  side <- sign(shared$column[cells$column] - shared$row[cells$row])
  missing <- is.na(cells$demand)
  size <- length(shared$names)
  is_undirected <- isFALSE(request$directed)
  is_whole <- function(half) is_undirected || (size > 2 && sum(side == half) == choose(size, 2))
  halves <- Filter(function(half) all(missing[side == half]) && is_whole(half), c(-1, 1))
  lapply(cells, `[`, !(missing & side %in% c(halves, if (is_undirected || length(halves) > 0) 0)))
}

# Each cell's vertices as `from` and `to`, the demand of its mirror image as `back`, and the first
# `odd` cell that differs from that, or NA.
cell_pairs <- function(cells, shared) {
  from <- shared$row[cells$row]
  to <- shared$column[cells$column]
  place <- function(row, column) row * (length(shared$names) + 1) + column
  back <- c(cells$demand, 0)[match(place(to, from), place(from, to), nomatch = length(to) + 1)]
  differs <- which(abs(cells$demand - back) > 100 * .Machine$double.eps * cells$demand)
  list(from = from, to = to, back = back, odd = differs[which.min(place(from, to)[differs])][1])
}

undirected_input <- function(cells, shared, request) {
  hint <- "Leave out `directed = FALSE` if rows send and columns receive."
  cause <- "An undirected matrix needs the same vertices in its rows and columns."
  refuse(request, cause, hint, when = is.null(shared))
  pairs <- cell_pairs(cells, shared)
  is_triangle <- all(pairs$from <= pairs$to) || all(pairs$from >= pairs$to)
  if (!is_triangle && !is.na(pairs$odd)) {
    names <- show_text(shared$names[c(pairs$from[[pairs$odd]], pairs$to[[pairs$odd]])], "\"")
    weights <- show_number(c(cells$demand[[pairs$odd]], pairs$back[[pairs$odd]]), 15)
    ways <- paste(names, "to", rev(names), "is", weights, collapse = ", but ")
    refuse(request, c("It is neither symmetric nor triangular: ", ways, "."), hint)
  }
  kept <- is_triangle | pairs$from >= pairs$to
  list(
    from = pmin(pairs$from, pairs$to)[kept], to = pmax(pairs$from, pairs$to)[kept],
    vertex_count = length(shared$names), vertex_names = shared$names, directed = FALSE,
    weights = cells$demand[kept]
  )
}

note_symmetry <- function(cells, shared, request) {
  side <- shared$column[cells$column] - shared$row[cells$row]
  is_balanced <- isTRUE(abs(crossprod(sign(side), cells$demand)) <= 1e-9 * sum(cells$demand))
  is_triangle <- min(side, 0) == 0 || max(side, 0) == 0
  is_even <- is_triangle || (is_balanced && is.na(cell_pairs(cells, shared)$odd))
  message <- "The matrix is symmetric or triangular. It is read with rows that send to columns."
  hint <- show_choices(request, directed = FALSE, verb = "For one edge for each pair, give ")
  note(message, hint, when = is_even && sum(side != 0) > 1)
}
