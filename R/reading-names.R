# The one table of known column names. A name is split into words, so that "SourceID", "source_id"
# and "Source ID" are alike.

known_words <- lapply(
  list(
    # Ends. Those of the first two rows settle a reading; the others need fitting values.
    from = "from source sender src origin",
    to = "to target receiver dst dest destination",
    weak_from = "control ctrl client caller parent home tail tx ingress orig upstream pickup u i row
      von quelle origen origine start departure input in",
    weak_to = "server callee child away head rx egress resp recipient sink downstream dropoff v j
      col column nach ziel destino end arrival output out",
    # What may stand beside them, as in "src_ip".
    plain = "id name node vertex",
    host = "ip addr address host hostname h ipv mac",
    port = "port p",
    noun = "qubit q team player city site station airport user person gene protein machine server
      router switch endpoint device location zone job task operator teacher room worker",
    # The roles of other columns. A name has the first role that fits it.
    weight = "weight",
    demand = "duration demand weights durations demands",
    counter = "id no nr num number index idx key row edge serial seq",
    identifier = "id ids no nr index idx key code serial seq zip postcode phone sku isbn port vlan
      asn job task ticket order invoice ref reference flight room channel version",
    alias = "weight duration demand dur elapsed runtime dauer duree duracion durata gewicht poids",
    stamp = "date datetime timestamp ts epoch year month week day hour minute start end begin finish
      started ended created updated at arrival departure deadline due stime ltime seen when
      round slot season",
    label = "type kind status state label note notes comment comments remark remarks description
      category group color colour layer directed proto protocol flag flags gate result",
    minor = "error err fidelity probability prob priority rank lat lon lng latitude longitude
      score goals",
    time = "time times latency delay rtt zeit temps tiempo",
    amount = "cost size bytes octets packets pkts bits amount value volume load traffic count length
      len capacity distance dist bandwidth rate price quantity qty mass payload passengers flow"
  ),
  function(words) strsplit(words, "\\s+")[[1]]
)

# How likely a column of each role is to hold the weights, likeliest first. Others never do.
weight_ranks <- c(weight = 1, demand = 2, alias = 3, time = 4, amount = 5, unknown = 5, minor = 6)

name_words <- function(header) {
  text <- gsub_bytes("\\xc3\\xb3", "o", gsub_bytes("\\xc3\\xa9", "e", header))
  text <- gsub_bytes("\\xc2\\xb5|\\xce\\xbc", "u", gsub_bytes("[(\\[].*", "", text))
  text <- gsub_bytes("([a-z])([A-Z])|([A-Za-z])([0-9])", "\\1\\3 \\2\\4", text)
  text <- trimws(tolower(gsub_bytes("[^A-Za-z0-9]+", " ", text)))
  text <- sub("^d(ip|addr|port)$", "dst \\1", sub("^s(ip|addr|port)$", "src \\1", text))
  either <- function(...) paste0("(", paste(unlist(known_words[c(...)]), collapse = "|"), ")")
  glued <- paste0("^", either("from", "to"), "(?=...|i[dp])", either("plain", "host", "port"))
  strsplit(sub(paste0(glued, "(id)?$"), "\\1 \\2", text, perl = TRUE), " ", fixed = TRUE)
}

# Whether names are made of known words, leaving aside digits. One letter could be anything.
is_known_name <- function(names) {
  known <- unlist(known_words, use.names = FALSE)
  is_known <- function(words) {
    words <- words[!grepl("^([0-9]|[ab])$", words)]
    any(nchar(words) > 1) && all(words %in% known)
  }
  vapply(name_words(names), is_known, NA)
}

# What names say of their columns:
#   side      1 for a sender, 2 for a receiver, else 0
#   stem      the rest of an end's name: "" for "source_id", "ip" for "src_ip"
#   end_rank  how surely it is an end: up to 2 for a usual name, 3 for a host, 4 for a port, 5 or
#             6 for any other, and Inf for none
#   role      one of the roles above, or "unknown"
#   unit      the unit that it names, or NA
describe_names <- function(header) {
  words <- name_words(header)
  last <- vapply(words, function(x) c("", x)[[length(x) + 1]], "")
  bracket <- sub("^[^([]*[([](in )?([^])]*).*|.*", "\\2", header, useBytes = TRUE)
  suffix <- ifelse(lengths(words) > 1 | grepl("..s$|^(ms|ns|sec)$", last), unit_named(last), NA)
  unit <- ifelse(is.na(unit_named(bracket)), suffix, unit_named(bracket))
  ends <- lapply(words, end_named)
  list(
    side = vapply(ends, `[[`, 1, "side"), stem = vapply(ends, `[[`, "", "stem"),
    end_rank = vapply(ends, `[[`, 1, "rank"), unit = as.character(unit),
    role = as.character(Map(role_named, words, !is.na(suffix), unit %in% time_units$unit))
  )
}

end_named <- function(words) {
  is <- function(...) words %in% unlist(known_words[c(...)], use.names = FALSE)
  at <- c(which(is("from", "to")), which(is("weak_from", "weak_to")))[1]
  if (is.na(at)) {
    return(list(side = 0, stem = "", rank = Inf))
  }
  rest <- !is("plain") & seq_along(words) != at & !(words %in% c("l", 4, 6) & length(words) > 2)
  rank <- if (!is("from", "to")[[at]] && !any(rest & is("host"))) {
    5 + any(rest & is("port"))
  } else if (!any(rest)) {
    if (words[[at]] %in% c("from", "to")) length(words) > 1 else 2
  } else {
    if (all(is("host")[rest])) 3 else if (all(is("port")[rest])) 4 else 5
  }
  list(
    side = if (is("from", "weak_from")[[at]]) 1 else 2,
    stem = paste(words[rest], collapse = " "), rank = as.double(rank)
  )
}

role_named <- function(words, ends_in_unit, in_time) {
  core <- words[seq_len(length(words) - ends_in_unit)]
  # "time per job" and "time to finish" are times.
  words <- words[cumsum(words == "per" | (words == "to" & words[1] == "time")) == 0]
  core <- intersect(core, words)
  has <- function(role, x = words) any(x %in% known_words[[role]])
  last <- words[length(words)]
  fits <- c(
    weight = length(core) == 1 & has("weight", core),
    demand = length(core) == 1 & has("demand", core),
    counter = all(words %in% known_words$counter, any(words != "number")),
    identifier = any(
      has("identifier", last), length(words) > 1 & last == "number",
      endsWith(last, "id") & !last %in% c("paid", "bid", "grid", "fluid", "liquid")
    ),
    alias = has("alias"),
    time = all(length(words) > 1, words[1] == "t", !has("stamp")),
    stamp = has("stamp", c(core, if (length(words) == 1) words)) &
      !any(has("amount", last), c("delay", "latency", "trip") %in% words),
    label = has("label", last),
    minor = has("minor"),
    # "price_min" and "id.orig_h" are no times.
    time = has("time") | identical(core, c("gate", "length")) |
      (in_time & !any(ends_in_unit & last %in% c("min", "h", "d"))),
    amount = any(has("amount"), ends_in_unit & nchar(last) > 1),
    unknown = TRUE
  )
  names(fits)[[match(TRUE, fits)]]
}

# Whether a row of text surely names both ends. "node1" and "client" could be vertices.
names_both_ends <- function(row) {
  has_word <- grepl("from|to|s[or]|send|orig|t[a]r|re[cs]|d[es]|^[sd]", tolower(show_text(row)))
  ends <- lapply(name_words(row[has_word]), end_named)
  all(1:2 %in% vapply(ends, function(end) if (end$rank <= 4) end$side else 0, 1))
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
    grepl_bytes("(?i)^(row.labels|zeilenbeschriftungen|from.+to)$|[/\\\\]", name)
}

# What may stand above the names of a matrix's rows.
heads_rows <- function(name) {
  end <- end_named(name_words(name)[[1]])
  (is_corner_name(name) && name != "X") || (end$side == 1 && end$rank <= 4)
}
