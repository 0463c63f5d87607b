# TNTP, the format of transport research: metadata in angle brackets, comments after "~", and then
# the trips between zones or the links of a road network.

tntp_input <- function(text, request) {
  stated <- \(name) read_numbers(matches_of(paste0("(?i)<", name, ">\\h*\\K\\S+"), top_of(text))[1])
  body <- gsub_bytes("(?m)^\\h*<[A-Za-z ]+>.*|~.*", "", text)
  if (grepl_bytes("(?im)^\\h*Origin\\b", body)) {
    return(tntp_trips(body, stated("NUMBER OF ZONES"), stated("TOTAL OD FLOW"), request))
  }
  body <- gsub_bytes("[;:]", " ", body)
  table <- spaced_rows(body, 2, request)
  if (any(table$fields != table$fields[1])) {
    # A field between two tabs may be empty.
    table <- spaced_rows(gsub_bytes("(?:[0-9]|\\G(?!^))\\K\t(?=\t+[0-9])", "\t-", body), 2, request)
  }
  links <- stated("NUMBER OF LINKS")
  check_announced(links, length(table$line), request, "links", isTRUE(links != length(table$line)))
  is_link <- looks_numeric(table$columns[[1]]) & table$fields == table$fields[1]
  check_rows(table, !is_link, "each link has the same numbers as the first")
  # The names are those in the last comment that has enough of them, or else the usual ones.
  comments <- gsub_bytes("^[~\\s]+|[;\\s]+$|:\\h*\t", "", matches_of("~.*", top_of(text)))
  rows <- strsplit(rep(comments, each = 2), c(" +", " *\t *"), useBytes = TRUE)
  rows <- rows[lengths(rows) == length(table$columns)]
  usual <- "init_node term_node capacity length free_flow_time b power speed toll link_type"
  usual <- c(strsplit(usual, " ")[[1]], character(length(table$columns)))[table$position]
  header <- Find(\(row) grepl_bytes("(?i)^(init|tail|from)", row[[1]]), rows, right = TRUE)
  input_from_table(c(table, list(header = as_utf8(header %||% usual), ends = 1:2)))
}

# "Origin 1", and then "2 : 50.0;" for each destination. That is a demand matrix.
tntp_trips <- function(body, zones, total, request) {
  tokens <- find_tokens("(?i)Origin\\h+[0-9]+\\b|[0-9]+\\h*:\\h*[^;\\s]*|[^;\\s]+", body, request)
  is_origin <- grepl_bytes("(?i)^Origin\\h", tokens$text)
  zone <- read_numbers(gsub_bytes("(?i)^Origin|:.*", "", tokens$text))
  trips <- ifelse(is_origin, 0, read_numbers(gsub_bytes("^[^:]*:?", "", tokens$text)))
  is_bad <- is.na(zone + trips) | cumsum(is_origin) == 0
  check_rows(tokens, is_bad, "trips are written \"2 : 50.0;\", below their origin")
  check_announced(total, sum(trips), request, "trips", isTRUE(sum(trips) < 0.999 * total - 0.5))
  check_size(0, 2 * max(zones, 0, na.rm = TRUE), request$call)
  # Some files number their zones as the nodes of the road network.
  ids <- if (isTRUE(all(zone >= 1 & zone <= zones))) seq_len(zones) else sort(unique(zone))
  column <- match(zone, ids)
  row <- column[is_origin][cumsum(is_origin)]
  kept <- setdiff(order(column, row), which(trips == 0))
  cells <- list(row = row[kept], column = column[kept], demand = trips[kept])
  input <- input_from_cells(cells, rep(length(ids), 2), rep(list(as_names(ids)), 2), request)
  replace(input, "weights", list(if (anyNA(request$weight)) list() else input$weights))
}
