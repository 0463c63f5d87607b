# A reading says which part of a table is what. It is a list with
#   for edges:     the columns `from`, `to`, `weight` (or NULL) and `extra`, the weights' `unit`,
#                  and whether the table `is_games`
#   for a matrix:  the column of `labels` (or NULL), the columns of `demands`, and their `unit`
#
# A reading is settled by an argument, by the names of the columns, or by the table's shape where
# only one reading fits it. Otherwise an error asks for the argument. Each column has its claims to
# a role, and `strongest()` decides among them.

# Claims to a role, strongest first. Each lists the weaker ones that it does not beat.
pair_claims <- list(
  from = NULL, # from and to
  from_id = NULL, # from_id and to_id
  source = NULL, # source and target, and the other usual names
  host = NULL, # src_ip and dst_ip
  odd = c("paired", "prefixed", "place"), # from 9:00 to 10:00, or from port 50001 to port 80
  paired = NULL, # control and target, home and away, qubit1 and qubit2
  ports = NULL, # tx_port and rx_port
  prefixed = NULL, # home_coach and away_coach
  late = "place", # room1 and room2, after two other columns of names
  place = NULL # any two columns that could be ends
)

weight_claims <- list(
  asked = NULL, # sizes if there is a `rate`, and counts if `counts` is set
  exact = NULL, # weight
  weight = NULL, # Weight, weight_ms
  load = c("demand", "alias", "time"), # kilograms are a weight, but not the one that adds up
  demand = NULL, # duration, demand
  alias = NULL, # flow_duration, elapsed
  time = "amount", # a time may be when a row happened, and the size what it takes
  amount = "unknown", # cost, bytes
  unknown = NULL, # numbers under any other name
  minor = NULL # error, priority
)

# The candidates that no other beats. One is the reading; between several, the user must choose.
strongest <- function(claims, order) {
  best <- Find(function(claim) claim %in% claims, names(order))
  which(claims %in% c(best, unlist(order[best])))
}

# For each item, the name of the first test that it passes. The last test is a default.
first_fitting <- function(tests) {
  size <- max(lengths(tests[-length(tests)]))
  found <- character(size)
  for (i in rev(seq_along(tests))) {
    found[which(rep_len(tests[[i]], size))] <- names(tests)[[i]]
  }
  found
}
