#' A schedule with splitting
#'
#' [preemptive_schedule()] returns a list of class `preemptive_schedule`. It has the methods of
#' [every result][mec_result], and [switch_configurations()] takes it too.
#'
#' @section Fields:
#' \describe{
#'   \item{`cost`}{The time at which the last switch ends.}
#'   \item{`lower_bound`}{No schedule with these `switches` and this `step` costs less.}
#'   \item{`optimal`}{`TRUE` only if proved, up to a relative 1e-12.}
#'   \item{`gap`, `stop_reason`, `seconds`, `problem`}{As for [a coloring][edge_coloring-object].}
#'   \item{`unsplit_cost`}{The cost of the best schedule found that cuts no edge. Where splitting
#'     beats every coloring that search is brief, so [max_edge_coloring()] may find a little less.}
#'   \item{`pieces`}{A data frame of `edge`, `amount`, `switch` and `round`.}
#'   \item{`rounds`}{A data frame of `switch`, `round` and `length`. Each switch counts its rounds
#'     from 1, in the order in which they run.}
#'   \item{`switches`, `step`, `window`}{The arguments, in the unit of the weights.}
#'   \item{`served`, `upper_bound`, `left`}{With a `window`, in place of `lower_bound` and
#'     `unsplit_cost`: the sum of the amounts, what no schedule in that window exceeds, and what is
#'     left of each edge. `gap` is then `upper_bound / served - 1`.}
#' }
#'
#' @section Tables:
#' `as.data.frame()` has a row for each piece, by edge: `edge`, `from`, `to`, `amount`, `switch`,
#' `round`, `start` and `end`. A piece starts after its round's setup, and runs for its `amount`. An
#' edge of weight 0 has no piece. What a `window` leaves of an edge has a row without a round.
#'
#' The `rounds` of `summary()` has a row for each round: `switch`, `round`, `pieces` (how many),
#' `length`, `start`, `end`, and `utilization`, the mean share of the round for which they run.
#' @examples
#' schedule <- preemptive_schedule(rbind(c(9, 1, 0), c(0, 5, 5), c(1, 4, 5)), setup = 0.5)
#' summary(schedule)
#' as.data.frame(schedule)
#' @name preemptive_schedule-object
NULL

preemptive_kind <- function() {
  list(
    nouns = c("round", "rounds"),
    pieces = function(x) {
      times <- round_times(x$rounds$length, x$problem$setup, x$rounds$round == 1)
      list(
        edge = x$pieces$edge, amount = x$pieces$amount, rounds = list2DF(c(x$rounds, times)),
        color = match(x$pieces$switch, x$rounds$switch) + x$pieces$round - 1L
      )
    },
    columns = c("edge", "from", "to", "amount", "switch", "round", "start", "end"),
    round_columns = c("switch", "round", "pieces", "length", "start", "end", "utilization"),
    find_edit = find_pieces_edit, describe = describe_pieces, refine = refine_pieces,
    explain = function(x) {
      list(reasons = if (nrow(x$rounds) > 0 && is.null(x[["window"]])) describe_busiest(x))
    }
  )
}

describe_pieces <- function(x) {
  has_window <- !is.null(x[["window"]])
  cut <- sum(tabulate(x$pieces$edge) > 1)
  c(
    paste0(
      "Schedule of ", count_of(nrow(x$pieces), "piece"), " in ", count_of(nrow(x$rounds), "round"),
      if (x$switches > 1) paste(" on", x$switches, "switches"), describe_settings(x)
    ),
    if (has_window) paste0("Served: ", describe_gain(x$served, x), describe_early_stop(x)),
    if (!has_window) paste0("Cost: ", describe_cost(x), describe_early_stop(x)),
    if (has_window) {
      left <- count_of(sum(x$left > 0), "edge")
      paste0("It ends at ", show_amount(x$cost, x$problem), ", and leaves ", left, " unfinished.")
    } else if (cut == 0) {
      "No edge is cut."
    } else {
      paste0(
        "Cutting ", count_of(cut, "edge"), " saves ", show_percent(1 - x$cost / x$unsplit_cost),
        " of the ", show_amount(x$unsplit_cost, x$problem), " found without splitting."
      )
    },
    paste0("Input: ", describe_problem(x$problem))
  )
}

# Where the time goes at the vertex with the largest load, over all switches.
describe_busiest <- function(x) {
  all <- vertex_rows(x$problem)
  busiest <- all$rows[which.max(all$rows$load), ]
  noun <- if (length(all$nouns) == 2) c("sender", "receiver")[[busiest$side]] else "vertex"
  shares <- c(busiest$load, x$problem$setup * nrow(x$rounds)) / (x$cost * x$switches)
  shares <- show_percent(round(c(shares, max(0, 1 - sum(shares))), 9))
  paste0(
    "The busiest, ", noun, " ", show_vertex(x$problem, busiest$vertex), ", works for ", shares[[1]],
    " of the time. Setups take ", shares[[2]], ", and it is idle for ", shares[[3]], "."
  )
}

find_pieces_edit <- function(x) {
  pieces <- if (is.data.frame(x[["pieces"]])) as_pieces(x$pieces)
  if (is.null(pieces) || !is_number(x[["switches"]])) {
    return(list(text = "Its `pieces` or `switches` are not complete."))
  }
  options <- list(switches = x$switches, step = x[["step"]], window = x[["window"]])
  times <- .Call(core_preemptive_times, x$problem, pieces, options)
  if (inherits(times, "core_failure")) {
    return(edit_behind(times, x$problem))
  }
  rounds <- new_rounds(times$rounds$length, switch = times$rounds$switch)
  if (is.null(x[["window"]])) {
    return(find_false_claim(x, times$cost, has_its_rounds(x, rounds), "rounds"))
  }
  is_true <- is_about(x[["cost"]], times$cost) && identical(x[["left"]], times$left)
  if (!is_true || !has_its_rounds(x, rounds)) {
    return(list(text = "Its `cost`, `rounds` or `left` are not those of its pieces."))
  }
  find_false_gain(x, "served", times$served)
}

# The core has counted the rounds by their order, so the pieces must number them without a gap.
has_its_rounds <- function(x, rounds) {
  pieces <- x$pieces
  identical(x[["rounds"]], rounds) && is.numeric(pieces$round) && is.numeric(pieces$switch) &&
    all(pieces$switch %in% rounds$switch) &&
    all(is_whole_between(pieces$round, 1, tabulate(rounds$switch)[pieces$switch]))
}
