# A result as a report: its rounds, and the reasons for its cost.

#' @rdname edge_coloring-object
#' @export
summary.mec_result <- function(object, ...) {
  x <- check_result(object, environment(), "object")
  kind <- kind_of(x)
  fields <- c(
    "cost", "lower_bound", "gap", "optimal", "guarantee", "method", "unsplit_cost", "error",
    "value", "served", "upper_bound", "stop_reason", "seconds"
  )
  rounds <- list2DF(renamed(round_table(pieces_of(x)), kind$round_columns))
  techniques <- list2DF(as.list(attr(x, "techniques")))
  explained <- kind$explain(x)
  lines <- kind$describe(x)
  structure(
    c(
      unclass(x)[intersect(fields, names(x))], rlang::set_names(list(rounds), kind$nouns[[2]]),
      explained$fields, list(techniques = techniques)
    ),
    heading = c(
      lines, setdiff(describe_guarantee(x), lines),
      paste("Time:", show_number(x$seconds, 2), "s"), describe_techniques(techniques)
    ),
    reasons = explained$reasons, nouns = kind$nouns,
    class = paste0("summary.", class(x))
  )
}

#' @export
print.summary.mec_result <- function(x, ...) {
  reasons <- attr(x, "reasons")
  nouns <- attr(x, "nouns")
  writeLines(c(attr(x, "heading"), if (length(reasons) > 0) c("", reasons)))
  rows <- x[[nouns[[2]]]]
  rows <- rows[rep_len(rows[["edges"]] %||% 1, nrow(rows)) > 0, ]
  shown <- utils::head(rows, 20)
  if (nrow(shown) > 0) {
    is_share <- names(shown) == "utilization"
    shown[is_share] <- lapply(shown[is_share], \(x) ifelse(is.na(x), "", show_percent(x)))
    rlang::local_options(scipen = 12)
    writeLines("")
    print(shown, row.names = FALSE)
  }
  if (nrow(rows) > nrow(shown)) {
    more <- count_of(nrow(rows) - nrow(shown), paste("more", nouns[[1]]), paste("more", nouns[[2]]))
    writeLines(paste0("... and ", more, " in `$", nouns[[2]], "`"))
  }
  invisible(x)
}

round_table <- function(pieces) {
  lengths <- pieces$class_weights
  sizes <- class_sizes(pieces)
  runs <- !is.na(pieces$color)
  busy <- numeric(length(sizes))
  busy[sizes > 0] <- rowsum(pieces$problem$weight[runs], pieces$color[runs])
  room <- replace(sizes * lengths, lengths == 0, NA)
  c(pieces$rounds, list(pieces = sizes, load = busy, utilization = busy / room))
}

explain_coloring <- function(x) {
  found <- find_bottlenecks(x, call = NULL)
  sources <- attr(x, "bound_sources")
  list(
    fields = list(bottlenecks = bottleneck_table(found, x), bound_sources = sources),
    reasons = c(describe_reasons(x, found, sources), describe_splitting(x))
  )
}

# However the edges are cut, a vertex runs all of its own one after another, each after a setup.
# Splitting knows no rules, and edges without weights are no amounts to cut.
describe_splitting <- function(x) {
  problem <- x$problem
  if (!is.null(problem[["rules"]]) || all(problem$weight == 1)) {
    return(NULL)
  }
  problem$weight <- problem$weight + problem$setup * (problem$weight > 0)
  busiest <- max(vertex_rows(problem)$rows$load)
  if (x$cost > 1.05 * busiest) {
    paste0(
      "Splitting edges with `preemptive_schedule()` could save at most ",
      show_share(x$cost - busiest, x), ": the busiest vertex needs ",
      show_amount(busiest, problem), "."
    )
  }
}

# The three that did the most work, which unlike their time is the same in every run.
describe_techniques <- function(table) {
  table <- table[table$work > 0, ]
  most <- utils::head(order(-table$work), 3)
  if (length(most) > 0) {
    shares <- paste(table$technique, show_percent(round(table$work / sum(table$work), 3)))[most]
    paste0("Most work: ", paste(shares, collapse = ", "), " (see `$techniques`)")
  }
}

is_rounding_error <- function(amount, x) {
  amount <= 1e-13 * x$lower_bound
}

# Two sentences: the first bottleneck, and the rest of the bound. Shares are of the cost.
describe_reasons <- function(x, found, sources) {
  if (nrow(found) == 0) {
    return(NULL)
  }
  first <- found[1, ]
  # Both ends of an edge force its class, which is no news.
  ties <- if (first$ties > 0 && first$classes > 1) {
    paste0("; ", count_of(first$ties, "other forces", "others force"), " as much")
  }
  parts <- rest_of_bound(x, found, sources)
  shares <- paste0(names(parts), " (", show_share(parts, x), ")")
  c(
    paste0(
      describe_bottleneck(first, x$problem), " forces ", show_share(first$price, x),
      " of the cost, in ", show_count(first$classes), " of ",
      count_of(sum(class_sizes(x) > 0), "class", "classes"), ties, "."
    ),
    if (length(parts) == 0) {
      "That is the whole lower bound."
    } else {
      paste0("The rest of the lower bound comes from ", enumerate(shares), ".")
    }
  )
}

describe_bottleneck <- function(row, problem) {
  nouns <- c(sender = "Sender", receiver = "Receiver", both = "Vertex")
  side <- if (is.null(switch_ports(problem))) "both" else row$side
  switch(row$rule,
    ports = paste(nouns[[side]], show_vertex(problem, row$vertex)),
    max_size = paste0("The rule `max_size = ", problem$rules$max_size, "`"),
    distance = paste("The rule `distance = 2` around", row$where),
    network = paste("The rule `network` around", row$where),
    rest = paste("The `rest` of", show_vertex(problem, row$vertex)),
    paste0("The rule `", row$rule, "` for ", row$where)
  )
}

# The amounts of the bound that the first bottleneck does not force, named by their cause.
rest_of_bound <- function(x, found, sources) {
  others <- found[-1, ]
  causes <- sprintf("`%s`", others$rule)
  causes <- paste0(causes, ifelse(others$rule == found$rule[[1]], " elsewhere", ""))
  is_vertex <- others$rule == "ports"
  nouns <- paste0(if (found$rule[[1]] == "ports") "other ", c("vertex", "vertices"))
  causes[is_vertex] <- count_of(sum(is_vertex), nouns[[1]], nouns[[2]])
  unrecorded <- if (anyNA(sources)) x$lower_bound - sources[["degree"]]
  rules <- x$problem[["rules"]]
  # The core's first bound also counts what keeps classes apart that no vertex or resource does.
  ordering <- sprintf("`%s`", setdiff(numbering_rules(x$problem), "keep_empty"))
  by_order <- c(
    if (isTRUE(x[["done"]] > 0)) "the classes that have run",
    if (length(ordering) > 0) paste("the order of the classes under", enumerate(ordering))
  )
  proofs <- c(
    paste(by_order, collapse = " with "),
    # Cliques of edges that exclude each other count as odd sets.
    if (is.null(rules$distance %||% rules$conflicts)) "odd sets" else "crowded sets of edges",
    "the linear program", if (is.null(rules$allowed)) "the search" else "the search under `allowed`"
  )
  parts <- c(
    vapply(split(others$price, factor(causes, unique(causes))), sum, numeric(1)),
    rlang::set_names(sources - c(sum(found$price), 0, 0, 0), proofs),
    "proofs that this result does not record" = unrecorded
  )
  parts[which(!is_rounding_error(parts, x))]
}

# A part that is not the whole must not look like it.
show_share <- function(amount, x) {
  share <- amount / x$cost
  is_nearly_all <- share > 0.9995 & !is_rounding_error(x$cost - amount, x)
  ifelse(is_nearly_all, "over 99.9%", show_percent(share))
}
