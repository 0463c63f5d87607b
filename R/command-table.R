# The options of the command line, and its help. Most are arguments of an R function, spelled with
# dashes.

# By the help's sections. An option has a kind, the name of its value, and its help. The kind says
# how the value is read: a "switch" takes none, a "toggle" also has a form with "no-", a "limit" may
# be Inf, and "texts" may be given again and again.
delayedAssign("command_options", list(
  output = list(
    output = c("text", "FILE", "write the schedule: .csv, .tsv, either with .gz, .xlsx, a calendar
      in .ics, or - for CSV on standard output"),
    keep_columns = c("switch", "", "add the input's other columns to the schedule"),
    plot = c("text", "FILE", "draw a picture: .png, .pdf or .svg"),
    plot_type = c("text", "TYPE", "schedule (the default), graph or trace"),
    all = c("switch", "", "print every row, not just the first 40"),
    quiet = c("switch", "", "print only notes and errors"),
    help = c("switch", "", "show this text")
  ),
  problem = list(
    duplex = c("toggle", "", "a vertex may send and receive at once, as in a matrix"),
    setup = c("duration", "TIME", "a delay paid once for each class: a number in the unit of the
      weights, or a duration such as 30s"),
    max_colors = c("number", "N", "use at most N classes")
  ),
  search = list(
    time_limit = c("duration", "TIME", "search for this long, unless an optimum is proved first:
      seconds, or a duration such as 5min"),
    threads = c("number", "N", "search on at most N threads; 2 by default. Without --time-limit, it
      never changes the schedule"),
    seed = c("number", "N", "the random seed; 1 by default")
  ),
  method = list(
    method = c("text", "NAME", "auto (the default), exact, greedy, trees, ptas, bipartite, general
      or rounding"),
    p = c("number", "N", "the order of the method ptas"),
    gap = c("number", "SHARE", "stop within this share of the lower bound, such as 0.01")
  ),
  rules = rule_options(),
  timetables = list(
    timetable = c("text", "BY", "edge, vertex for each vertex's own rows, with byes, or grid. Each
      of these options adds lanes and all columns"),
    origin = c("text", "TIME", "when it starts, as in \"2027-03-28 09:30 Europe/Oslo\""),
    times = c("texts", "TIME,...", "or when each class starts: dates, clock times, numbers or
      labels; or a file with a date, time or number on each line. Their count is the default for
      --max-colors"),
    lanes = c("texts", "NAME,...", "names for the places in a class, such as courts. Their count is
      the default for --max-size. Or the column that has each edge's lane"),
    asap = c("switch", "", "start each edge once all that it needs is free, in the order of the
      classes. Where nothing needs rounds, --asynchronous does better")
  ),
  `no rounds` = list(
    asynchronous = c("switch", "", "each edge starts at a time of its own, after a setup of its own.
      Rules limit what runs at one moment, and may not count classes")
  ),
  refining = list(
    minimize = c("texts", "MEASURE,...", "then lower gaps, idle, breaks or completion, most
      important first. It takes half of --time-limit, and --slack, which is 0 by default"),
    vertices = c("texts", "NAME,...", "whose gaps, idle classes and breaks count"),
    days = c("texts", "N,...", "the classes in a day, or a day for each class"),
    hosts = c("text", "HOW", "keep, or choose: an edge may be turned round to save breaks"),
    priority = c("text", "COLUMN", "how much each edge's end counts in completion")
  ),
  splitting = list(
    split = c("switch", "", "an edge may be cut into pieces that run in several rounds; no rules"),
    switches = c("number", "N", "N switches work in parallel"),
    step = c("duration", "TIME", "each round lasts a whole multiple of this"),
    window = c("duration", "TIME", "end within this time, and serve as much as possible; implies
      --split"),
    start = c("text", "SCHEDULE", "go on from a split schedule that --output wrote, also after the
      demands have changed")
  ),
  choosing = list(
    partial = c("switch", "", "weights are values: schedule the most that fits into --max-colors
      classes, and list the rest without a class")
  ),
  permutations = list(
    birkhoff = c("switch", "", "write a square matrix with equal line sums as a sum of few
      permutations"),
    tolerance = c("number", "SHARE", "how far its line sums may differ; 1e-9 by default")
  ),
  replanning = list(
    replan = c("text", "SCHEDULE", "move few edges of a schedule that --output wrote. Give the
      problem's options and the rules again"),
    id = c("text", "COLUMN", "tell edges by this column, not by their ends; give it for the first
      schedule too, which then has all columns"),
    done = c("number", "N", "classes 1 to N have run, and stay as they are"),
    postpone = c("texts", "EDGE,...", "these edges of that schedule, by their numbers there, need a
      new class though theirs has run"),
    slack = c("limit", "SHARE", "how much more it may cost than a fresh schedule; 0.02 by default,
      or Inf")
  ),
  proofs = list(
    certificate = c("text", "FILE", "write the coloring with a proof of its lower bound"),
    check = c("text", "FILE", "check a certificate, and solve nothing. With an input, it must be
      about that input, under these options"),
    model = c("text", "FILE", "write an integer program: .lp or .mps, either with .gz. Solves
      nothing, unless a search or an output is asked for")
  ),
  reading = list(
    rate = c("text", "RATE", "such as \"100 Gbit/s\": turns sizes like 2 GB into seconds"),
    counts = c("switch", "", "a number is how often its pair meets: that many edges"),
    sheet = c("column", "SHEET", "the sheet of a workbook, by name or number"),
    directed = c("toggle", "", "keep directions that the file calls undirected, or read a symmetric
      or triangular matrix as an undirected graph"),
    undirected = c("switch", "", "the same as --no-directed"),
    format = c("text", "FORMAT", "edges or matrix"),
    from = c("column", "COLUMN", "the senders of an edge list, by name or number"),
    to = c("column", "COLUMN", "its receivers"),
    weight = c("column", "COLUMN", "its weights"),
    no_weight = c("switch", "", "give every edge weight 1"),
    header = c("toggle", "", "whether the table's first row holds column names"),
    row_names = c("toggle", "", "whether a matrix's first column holds row names"),
    totals = c("text", "WHICH", "leave out the last row, column, both or none"),
    blank = c("texts", "TEXT", "one more text that means no demand in a matrix, such as NA"),
    skip = c("number", "N", "the number of lines above the table"),
    n_max = c("number", "N", "read at most N rows below the header"),
    sep = c("separator", "CHARACTER", "the separator, or the word tab or space"),
    decimal = c("text", "MARK", "the decimal mark, . or , (also that of --output)"),
    clock = c("text", "FORM", "what a duration such as 1:30 means: h:mm or m:ss"),
    spelling = c("text", "HOW", "exact or loose: whether Oslo and oslo are two vertices or one"),
    quote = c("toggle", "", "whether double quotes enclose a cell, or are plain letters"),
    encoding = c("text", "NAME", "the file's encoding, if it is not UTF-8")
  )
))

command_description <- "
Splits the edges in FILE into classes, or rounds, that can run at the same time,
so that the whole schedule is as short as possible, and prints it. FILE is an
edge list (from, to, weight) or a demand matrix (rows send, columns receive) in
CSV or .xlsx, or a graph in Matrix Market, DIMACS, GraphML, GML, Pajek or TNTP.
It may be packed with gzip, and - is standard input. An ordinary file needs no
option for reading. Without FILE, solves a synthetic example."

command_epilogue <- "
Exit status: 0 on success, 1 if the input cannot be read or solved, the output
cannot be written or a certificate is refused, 2 for a wrong option, 130 after
Ctrl-C. Ctrl-C ends the search; the best schedule so far is still handed out.

Examples:
  %prog demands.csv --duplex --output schedule.csv --plot schedule.png
  %prog bytes.csv --rate \"100 Gbit/s\" --duplex --split --setup 20us
  %prog games.csv --rest 1 --lanes North,South --origin \"2027-03-27 09:00\"
  %prog pairs.csv --minimize breaks --hosts choose --times days.txt -o season.ics
  %prog today.csv --duplex --replan schedule.csv --done 2 --output new.csv"
