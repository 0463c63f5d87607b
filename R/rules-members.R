# The rule `members`: a vertex may be a team, such as a pair in doubles, and no member of a team is
# in two edges of a class.

# Separators, a list of members by vertex, FALSE, or NULL.
check_members <- function(members, call) {
  if (any(is.null(members), isFALSE(members), are_names(members) & is.null(names(members)))) {
    return(members)
  }
  if (!all(is.list(members), !is.data.frame(members), nzchar(rlang::names2(members)))) {
    wanted <- "a separator such as \"/\", a list named by vertex, or FALSE"
    abort_argument("members", wanted, members, call, "Write `list(Owls = c(\"Ada\", \"Ben\"))`.")
  }
  check_distinct_vertices(names(members), "members", call)
  check_entry_count(sum(as.double(lengths(members))), "members", call)
  members <- lapply(members, function(x) if (is.factor(x) | is.numeric(x)) as_names(x) else x)
  bad <- match(FALSE, vapply(members, are_names, NA))
  if (!is.na(bad)) {
    found <- paste("Vertex", show_text(names(members)[[bad]]), "has", show_value(members[[bad]]))
    abort_rule("`members` must hold at least one name for each vertex.", paste0(found, "."), call)
  }
  members
}

are_names <- function(x) {
  is_texts(x) && length(x) > 0 && all(nzchar(x))
}

# Each vertex's members: their `sizes`, their ids as `members` one vertex after another, and their
# `names`. A vertex that is no team is its own member if a team has its name. Otherwise it has none,
# and so keeps its `ports`. NULL if there is no team.
member_lists <- function(members, input, call) {
  if (is.null(members) || isFALSE(members)) {
    return(if (is.null(members)) ask_about_members(input, call))
  }
  vertices <- as_utf8(vertex_words(input))
  if (is.list(members)) {
    places <- places_by_vertex(names(members), "members", input, call)
    is_team <- !is.na(places)
    teams <- replace(as.list(vertices), is_team, lapply(members[places[is_team]], unique))
  } else {
    teams <- split_teams(vertices, members)
    is_team <- !is.na(vertices) & vapply(teams, `[[`, "", 1) != vertices
  }
  teams[!is_team & !vertices %in% unlist(teams[is_team])] <- list(character())
  found <- index_values(as.character(unlist(teams)))
  if (any(is_team)) {
    list(sizes = lengths(teams), members = found$id, names = found$names)
  }
}

# The distinct members in each name, without the spaces around them.
split_teams <- function(names, separators) {
  pattern <- paste0("\\Q", as_utf8(separators), "\\E", collapse = "|")
  is_team <- grepl(pattern, names, perl = TRUE)
  members_in <- function(parts) setdiff(trim_cells(parts), "")
  teams <- lapply(strsplit(names[is_team], pattern, perl = TRUE), members_in)
  replace(as.list(names), which(is_team)[lengths(teams) > 0], teams[lengths(teams) > 0])
}

team_pattern <- "\\S [/&] \\S"

# Without the rule, a schedule of doubles could book a player twice, so the user must say whether
# names such as "Ada / Ben" are teams. Outside a list of games they may be paths, as "Rack 1 / Port
# 2" is, unless one name stands first in one of them and later in another.
ask_about_members <- function(input, call) {
  names <- input$vertex_names
  if (!is.character(names) || !any(grepl_bytes(team_pattern, names))) {
    return(NULL)
  }
  names <- unique(as_utf8(names))
  teams <- split_teams(names, c(" / ", " & "))
  members <- unlist(teams)
  is_first <- sequence(lengths(teams)) == 1
  is_games <- isTRUE(input[["labels"]][["is_games"]]) ||
    any(members[is_first] %in% members[!is_first])
  shared <- members[anyDuplicated(members)]
  if (is_games && length(shared) > 0) {
    owners <- rep(names, lengths(teams))
    used <- unique(owners[members %in% members[duplicated(members)]])
    marks <- Filter(function(mark) any(has_bytes(used, paste("", mark, ""))), c("/", "&"))
    shown <- show_text(c(owners[members == shared][1:2], shared), "\"")
    abort_mec("invalid_argument", c(
      "Some vertices may be teams that share a member.",
      x = paste0(shown[[1]], " and ", shown[[2]], " both have ", shown[[3]], "."),
      i = paste0("To book no member twice, give the rule `members = ", deparse1(marks), "`."),
      i = "If the names are whole, give the rule `members = FALSE`."
    ), call)
  }
}

describe_members <- function(members) {
  if (is.character(members)) {
    paste("members between", enumerate(show_text(members, "\"")))
  } else if (is.list(members)) {
    paste("the members of", count_of(length(members), "team"))
  }
}
