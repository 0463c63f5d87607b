# The one table of the words that column names are known by.

known_words <- lapply(
  list(
    # Ends. Those of the first two rows settle a reading; the others need fitting values.
    from = "from source sender src origin",
    to = "to target receiver dst dest destination",
    weak_from = "control ctrl client caller parent tail tx ingress orig upstream pickup row von
      quelle origen origine start departure",
    weak_to = "server callee child head rx egress resp recipient sink downstream dropoff col column
      nach ziel destino end arrival",
    # The ends of a list of games have one of these words.
    home = "home heim domicile casa thuis",
    away = "away visitor visitors visiting guest road gast auswarts exterieur trasferta ospite uit",
    competitor = "team player club mannschaft spieler equipe equipo joueur squadra white winner
      visitante",
    # What may stand beside an end's word, as in "src_ip".
    plain = "id name node vertex",
    host = "ip addr address host hostname h ipv mac",
    port = "port p",
    noun = "qubit q city site station airport user person gene protein machine server router switch
      endpoint device job task operator teacher room worker zone taz location neutral tie",
    # A column that may hold both ends in each cell.
    fixture = "match matches matchup fixture fixtures game games pairing teams players tie spiel
      begegnung paarung partido rencontre",
    pair = "pair edge link connection qubits coupler coupling od",
    # The topics of other columns; see `topic_patterns`.
    demand = "duration demand weights durations demands",
    counter = "id no nr num number index idx key row edge serial seq",
    identifier = "id ids no nr index idx key code serial seq zip postcode phone sku isbn port vlan
      asn job task ticket order invoice ref reference flight room channel version",
    alias = "weight duration demand dur elapsed runtime dauer duree duracion durata gewicht poids",
    stamp = "date datetime timestamp ts epoch year month week day hour minute start end begin finish
      started ended created updated at arrival departure deadline due stime ltime seen when round
      slot season kickoff gameweek matchweek matchday spieltag runde jornada journee
      giornata datum uhrzeit fecha gw wk rd rnd ko",
    label = "type kind status state label note notes comment comments remark remarks description
      category color colour layer directed proto protocol flag flags gate result venue
      stadium referee league division div",
    minor = "error err fidelity probability prob priority rank lat lon lng latitude longitude
      score goals",
    time = "time times latency delay rtt zeit temps tiempo",
    count = "count counts n times frequency freq lessons periods games matches meetings trips",
    amount = "cost size bytes octets packets pkts bits amount value volume load traffic count length
      len capacity distance dist bandwidth rate price quantity qty mass payload passengers flow wt"
  ),
  function(words) strsplit(words, "\\s+")[[1]]
)

# In a pattern, "{from}" is any word of that row, and "{from|to}" any of either.
with_words <- function(pattern) {
  places <- gregexpr("[{][a-z_|]+[}]", pattern)
  either <- function(rows) paste0("(?:", paste(unlist(known_words[rows]), collapse = "|"), ")")
  expand <- function(found) vapply(strsplit(gsub("[{}]", "", found), "|", TRUE), either, "")
  `regmatches<-`(pattern, places, value = lapply(regmatches(pattern, places), expand))
}

# Spelling a pattern out takes longer than matching it, so each is kept.
spelled_out <- new.env()

has_words <- function(pattern, names) {
  grepl_bytes(rlang::env_cache(spelled_out, pattern, with_words(pattern)), names)
}

# Two columns are named like ends if their names differ in the words of one couple.
couples <- matrix(ncol = 2, byrow = TRUE, with_words(c(
  "{from|weak_from}", "{to|weak_to}", "{home}", "{away}", "u", "v", "i", "j", "o", "d", "pu", "do",
  "init", "term", "white", "black", "winner", "loser", "local", "visitante", "sa", "da",
  "team|player", "opp|opponent", "one", "two", "(?<= )0", "(?<= )1", "(?<= )1", "(?<= )2",
  "(?<= )a", "(?<= )b", "input|in", "output|out"
)))

# A name has the first topic that fits it. Its unit stands as "<time>" or "<unit>".
topic_patterns <- with_words(c(
  weight = "^weight( <.*)?$",
  demand = "^{demand}( <.*)?$",
  counter = "^(?!number$){counter}( {counter})*$",
  identifier = "(\\b{identifier}|. number|(?<!pa|\\bb|gr|flu|liqu)id)$",
  alias = "\\b{alias}\\b",
  time = "^t |^time to ",
  stamp = "\\b{stamp}( (time|utc|local|[0-9]+|<time>|<>))*$|^(date|timestamp|year)\\b|^leg$",
  label = "\\b{label}$",
  minor = "\\b{minor}\\b",
  time = "\\b{time}\\b|^gate length\\b",
  amount = "\\b{amount}\\b|<unit>",
  unknown = ""
))

# Other spellings, and what they stand for.
respellings <- rlang::set_names(
  c(paste(c("src", "dst", "client", "server"), "\\1"), rep("\\1 \\2", 3), "kickoff", ""),
  with_words(c(
    "^s(ip|addr|port)$", "^d(ip|addr|port)$", "^c (ip|port)$", "^s (ip)$",
    "^({from|to})(?=...|i[dp])({plain|host|port})(id)?$", "^({home|away})({competitor})$",
    "^(o|d|pu|do)(taz|zone|location)\\b", "\\bkick off\\b", "(?<=ipv) [46]|\\bl 4 "
  ))
)
