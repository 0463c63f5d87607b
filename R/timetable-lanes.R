# The lanes of a timetable: their names, and those that a replanned result keeps.

# Each edge's lane, if `lanes` names one of the edge `attributes`.
lane_attribute <- function(lanes, attributes) {
  if (rlang::is_string(lanes) && any(is_among(names(attributes), lanes))) {
    rule_attribute(attributes, lanes, "lanes", "edge", call = NULL)
  }
}

# `rows` has each edge's class and times. An edge may lack a lane.
check_own_lanes <- function(lanes, rows, problem, call) {
  if (!is_label_vector(lanes)) {
    abort_argument("lanes", "an attribute with plain values", lanes, call)
  }
  code <- match(lanes, setdiff(lanes, c(NA, "")))
  order <- order(code, rows$start, rows$color, na.last = NA)
  before <- utils::head(order, -1)
  after <- order[-1]
  is_at_once <- rows$start[after] < rows$end[before] | rows$color[after] == rows$color[before]
  clash <- match(TRUE, code[after] == code[before] & is_at_once)
  if (!is.na(clash)) {
    edges <- c(before[[clash]], after[[clash]])
    abort_mec("invalid_argument", c(
      paste0("Two edges are in the lane ", show_text(lanes[edges[[1]]], "\""), " at once."),
      x = paste0("They are ", name_edges(problem, edges), "."),
      i = "Make the schedule with that attribute as the rule `conflicts`."
    ), call, edges = edges)
  }
  lanes
}

check_lanes <- function(lanes, call) {
  if (is.null(lanes)) {
    return(NULL)
  }
  if (!is_label_vector(lanes) || anyNA(lanes)) {
    abort_argument("lanes", "a vector of names, without NA", lanes, call)
  }
  twice <- anyDuplicated(lanes)
  if (twice > 0) {
    found <- paste(show_text(lanes[[twice]], "\""), "is there twice.")
    abort_mec("invalid_argument", c("The names in `lanes` must differ.", x = found), call)
  }
  unname(lanes)
}

# The `most` edges that run together are those of the `fullest` class or moment.
check_enough_lanes <- function(lanes, most, together, fullest, call) {
  if (!is.null(lanes) && most > length(lanes)) {
    found <- paste0(count_of(length(lanes), "name"), ", but ", fullest, " has ")
    abort_mec("invalid_argument", c(
      paste0("`lanes` must have a name for each edge ", together, "."),
      x = paste0("Found ", found, count_of(most, "edge"), "."),
      i = if (is_number(lanes)) {
        paste0("For numbered lanes, write `lanes = 1:", most, "`.")
      } else {
        "Name more lanes, or make the schedule with the rule `max_size`."
      }
    ), call)
  }
}

lane_count <- function(result, lanes = NULL) {
  limits <- c(result$problem[["rules"]][["max_size"]], if (!is.null(lanes)) length(lanes))
  if (length(limits) > 0) min(limits) else max(0L, class_sizes(result))
}

# What `replan()` stores as the attribute `lanes`. `stayed` has each edge's old id, or NA if it has
# moved or is new.
#   lane     the lanes to keep: numbers up to `count`, or else text from a timetable
#   pending  old results, each with its `stayed`, through which `lane` has yet to pass. Dealing a
#            result's lanes again may take longer than the `seconds` that `replan()` has
lanes_to_keep <- function(old, stayed, call, seconds = NULL) {
  result <- old[["result"]]
  if (is.null(result)) {
    lane <- old$edge_attributes[["lane"]]
    return(if (!is.null(lane)) list(lane = as_names(lane)[stayed]))
  }
  kept <- as.list(attr(result, "lanes"))
  attr(result, "lanes") <- NULL
  result$problem[c("extra", "vertex_names")] <- NULL
  kept$pending <- c(kept$pending, list(list(result = result, stayed = stayed)))
  deal_pending(kept, deals = (seconds %||% Inf) / seconds_per_deal, call)
}

# About the longest that the annealing of lanes takes.
seconds_per_deal <- 0.5

deal_pending <- function(kept, deals, call) {
  for (step in kept$pending[seq_along(kept$pending) <= deals]) {
    # Only the call that has the lanes' names can deal them, so those that are kept pass through.
    if (!is.character(kept$lane) || !any(grepl("[^0-9]", kept$lane))) {
      result <- structure(step$result, lanes = list(lane = kept$lane, count = kept$count))
      kept$lane <- run_timetable(result, NULL, FALSE, call)$lane
      kept$count <- lane_count(result)
    }
    kept$lane <- kept$lane[step$stayed]
    kept$pending <- kept$pending[-1]
  }
  kept
}

# For the core: from 0, and -1 for none. Another number of lanes would have been dealt otherwise.
kept_lanes <- function(result, lanes, call) {
  kept <- deal_pending(attr(result, "lanes"), Inf, call)
  lane <- if (is.character(kept$lane)) {
    match(kept$lane, as_names(lanes %||% seq_len(min(lane_count(result), length(kept$lane)))))
  } else if (is.null(lanes) || isTRUE(kept$count == lane_count(result, lanes))) {
    kept$lane
  }
  as.integer(replace(lane, is.na(lane), 0L)) - 1L
}
