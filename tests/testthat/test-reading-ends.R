test_that("usual names are read in silence, whatever else identifies the rows", {
  headers <- c(
    "from,to,weight,job", "Source,Target,Weight,Id", "SourceID,TargetID,duration_ms,flow_id",
    "src_ip,dst_ip,duration,vlan", "srcaddr,dstaddr,Duration,date", "saddr,daddr,demand,comment",
    "FromNodeId,ToNodeId,weight,timestamp", "src_port,dst_port,duration,year"
  )
  for (header in headers) {
    expect_reading(c(header, "1,2,5,70", "2,3,4,90"), c("1>2:5", "2>3:4"), "silence")
  }
})

test_that("pairs of names are ends, also above numbers", {
  headers <- c(
    "qubit1,qubit2,time_ns,error", "q0,q1,gate_length,fidelity", "control,target,duration,error",
    "node_a,node_b,latency_ms,loss", "u,v,seconds,x", "i,j,cost,error", "tx,rx,bytes,priority",
    "start_station,end_station,tripduration_s,lat", "home_team,away_team,minutes,prob"
  )
  for (header in headers) {
    expect_reading(
      c(header, "0,1,300,0.1", "1,2,410,0.2", "2,0,280,0.1"), c("0>1:300", "1>2:410", "2>0:280")
    )
  }
  expect_reading(c("gate,error,qubit_2,qubit_1,duration", "cx,0.1,1,0,7"), "0>1:7")
  expect_reading(c("week,tx_port,rx_port", "7,1,2"), "1>2")
  expect_reading(c("input,output", "a,b"), "a>b")
  matches <- c("match,player1,player2,length", "m1,Ann,Bo,7", "m2,Bo,Cy,3")
  expect_reading(matches, c("Ann>Bo:7", "Bo>Cy:3"))
  expect_reading(c("qubit_a,qubit_b,t_gate,err", "0,1,300,0.01"), "0>1:300")
})

test_that("a flow log is scheduled by its hosts, not its ports", {
  rows <- c("10.0.0.1,50001,192.168.100.200,80,8", "10.0.0.1,50002,10.0.0.3,443,5")
  edges <- c("10.0.0.1>192.168.100.200:8", "10.0.0.1>10.0.0.3:5")
  headers <- c(
    "src_ip,src_port,dst_ip,dst_port,duration", "src,sport,dst,dport,dur",
    "id.orig_h,id.orig_p,id.resp_h,id.resp_p,duration", "SrcAddr,Sport,DstAddr,Dport,Dur",
    "Source IP,Source Port,Destination IP,Destination Port,Flow Duration",
    "IPV4_SRC_ADDR,L4_SRC_PORT,IPV4_DST_ADDR,L4_DST_PORT,FLOW_DURATION_MILLISECONDS",
    "client_ip,client_port,server_ip,server_port,elapsed", "srcip,srcport,dstip,dstport,duration",
    "source_host,source_port,target_host,target_port,duration",
    "client,client_port,server,server_port,duration", "src_mac,src_port,dst_mac,dst_port,duration"
  )
  for (header in headers) {
    expect_reading(c(header, rows), edges)
  }
  expect_unread(c("machine,src_port,peer,dst_port,duration", rows), "machine", "peer", "src_port")
  expect_unread(c("client,src_port,server,dst_port,duration", rows), "client", "dst_port")
  expect_unread(c("src_rack,src_port,dst_rack,dst_port,duration", rows), "src_rack", "dst_port")
  expect_reading(c("local,local_port,remote,remote_port,duration", rows), edges)
  expect_reading(
    c("src_bytes,dst_bytes,src_ip,dst_ip,duration", "10,20,a,b,3"), "a>b:3",
    says = "src_bytes"
  )
})

test_that("two pairs that are as likely are refused, with the arguments for each", {
  lines <- c("src_ip,dst_ip,src_host,dst_host,weight", "a,b,c,d,1")
  expect_unread(lines, "from = \"src_ip\"", "to = \"dst_host\"")
  expect_reading(lines, "c>d:1", "silence", from = "src_host", to = "dst_host")
  expect_unread(c("room,teacher,from,to,duration", "r1,Ann,09:00,10:00,60"), "room", "teacher")
})

test_that("three columns that could be ends are asked about", {
  lines <- c("task,crane,crew,duration", "t1,big,red,5", "t2,big,blue,4", "t3,small,red,3")
  expect_unread(lines, "from = \"task\"", "from = \"crane\"", "to = \"crew\"")
  expect_reading(lines, c("big>red:5", "big>blue:4", "small>red:3"), "silence", from = 2, to = 3)
  expect_reading(sub("crew", "comment", lines), c("t1>big:5", "t2>big:4", "t3>small:3"))
  expect_unread(c("group,teacher,room,duration", "g,t,r,5"), "room")
  expect_unread(c("teacher,class,room1,room2,weight", "a,b,c,d,1"), "teacher", "room2")
  expect_unread(c("p,r,s,weight", "4,5,6,1", "5,6,7,2"), "to = \"s\"")
})

test_that("measurements, dates and row numbers are no ends by their place", {
  expect_reading(c("loss,one,other,duration", "0.5,1,2,7", "0.25,2,3,8"), c("1>2:7", "2>3:8"))
  expect_reading(c("when,one,other,duration", "2024-01-31,a,b,7"), "a>b:7")
  stamped <- c("t,one,other,duration", "1700000000,4,5,7", "1700000060,5,6,2")
  expect_reading(stamped, c("4>5:7", "5>6:2"))
  expect_reading(c("nurse,day,duration", "Ann,2024-01-31,7"), "Ann>2024-01-31:7")
  expect_reading(c("id,one,other,duration", "17,4,5,7", "12,5,6,2"), c("4>5:7", "5>6:2"))
  expect_reading(c("one,size,other", "a,5,b", "c,7,d"), c("a>b:5", "c>d:7"))
  expect_reading(c("job,crane,start,end,duration", "a,b,0,5,5", "b,c,5,7,2"), c("a>b:5", "b>c:2"))
  expect_reading(c("x,y,weight", "1.1,1.2,7"), "1.1>1.2:7", "silence", from = "x", to = "y")
  expect_unread(c("loss,target,duration", "0.5,1,7", "0.25,2,8"), "too few columns")
  expect_unread(c("x,y,weight", "0.5,1.5,7", "0.25,2.5,8"), "too few columns")
})

test_that("a table of numbers is not taken for a matrix if it may be an edge list", {
  rows <- c("0,1,300,0.01", "1,2,410,0.02", "2,3,500,0.01", "1,4,280,0.03", "3,5,350,0.01")
  expect_unread(c("alpha,beta,gamma,delta", rows), "format = \"edges\"", "format = \"matrix\"")
  expect_mec_error(read_lines(rows), "invalid_file", "format = \"edges\"")
  expect_reading(
    c("left,right,time_us,error", rows), c("0>1:300", "1>2:410", "2>3:500", "1>4:280", "3>5:350")
  )
})

test_that("ports whose names are known words stay a matrix", {
  for (header in c("port,u,v,w,x", "site,q0,q1,q2,q3", "site,home,away,x,y", ",in,out,cost,load")) {
    names <- strsplit(header, ",")[[1]]
    graph <- suppressMessages(read_demands(text_file(c(header, "s,1,0,0,2", "t,0,3,0,0"))))
    edges <- paste0(c("s>", "t>", "s>"), names[c(2, 3, 5)], c(":1", ":3", ":2"))
    expect_identical(edge_texts(graph), edges)
  }
})

test_that("a number is one vertex however a program spells it", {
  triangle <- c("100000>200000", "200000>3", "3>100000")
  spellings <- list(
    c("100000,2e+05", "200000,3", "3,1e+05"), c("1.00E+05,200000.0", "200000,3.0", "3,100000"),
    c("1e5,\"200,000\"", "200000,3", "3,100000")
  )
  expect_mec_error(read_lines(c("from,to", "1.23457E+11,2")), "invalid_file", "lost digits")
  for (rows in spellings) {
    expect_message(graph <- read_demands(text_file(c("from,to", rows))), "is read as the vertex")
    expect_identical(edge_texts(graph), triangle)
  }
  mixed <- data.frame(from = factor(c(1e5, 2e5, 3)), to = c(2e5, 3, 1e5))
  expect_identical(suppressMessages(edge_coloring(mixed))$cost, 3)
  for (pair in c("007,7", "1E5,100000", "1.1,1.10")) {
    expect_equal(igraph::vcount(suppressMessages(read_demands(text_file(c("from,to", pair))))), 2)
  }
})

test_that("a column that calls every edge undirected is believed, unless `directed` is given", {
  for (read in both_ways(c("Source,Target,Type", "a,b,Undirected", "b,c,undirected"))) {
    expect_false(igraph::is_directed(read()))
    expect_true(igraph::is_directed(read(directed = TRUE)))
  }
})

test_that("a matrix that looks like an edge list is asked about", {
  ring <- igraph::as_edgelist(igraph::make_ring(6))
  weighted <- cbind(1:4, c(2:4, 1), c(9, 4, 7, 3))
  small <- list(cbind(1:3, c(2, 3, 1), 7:9), cbind(1, 2:5))
  for (x in c(list(ring, ring - 1, ring * 100, weighted), small)) {
    expect_mec_error(edge_coloring(x), "invalid_graph", "format = \"edges\"")
    expect_silent(as_demands(x, format = "matrix"))
  }
  expect_identical(edge_coloring(as_demands(ring, format = "matrix"))$cost, 6)
  as_edges <- function(...) suppressMessages(as_demands(..., format = "edges"))
  expect_identical(edge_coloring(as_edges(ring))$cost, 2)
  expect_identical(max_edge_coloring(as_edges(weighted))$cost, 13)
  expect_identical(edge_texts(as_edges(weighted, from = 2, to = 1))[[1]], "2>1:9")
  expect_identical(edge_texts(as_demands(cbind(to = 1:2, from = 2:3))), c("2>1", "3>2"))
  expect_identical(edge_texts(quietly(as_demands(cbind(c("a", "b"), "c")))), c("a>c", "b>c"))
  for (x in list(matrix(1:12, 6), matrix(1:9, 3), ring + 0.5, `rownames<-`(ring, letters[1:6]))) {
    expect_silent(edge_coloring(x))
  }
})

test_that("as_demands() refuses bad arguments", {
  edges <- data.frame(from = "a", to = "b")
  expect_mec_error(as_demands(), "invalid_argument", "`x`")
  expect_mec_error(as_demands("a.csv"), "invalid_argument", "read_demands()")
  expect_mec_error(as_demands(edges, weights = 1), "invalid_argument", "`weight`")
  expect_mec_error(as_demands(edges, directed = NULL), "invalid_argument", "`directed`")
  expect_mec_error(as_demands(edges, from = "x"), "invalid_graph", "no column \"x\"")
  expect_mec_error(as_demands(edges, from = 1, to = 1), "invalid_graph", "different")
  expect_mec_error(as_demands(dist(1:3), format = "edges"), "invalid_argument", "dist")
})

test_that("two columns of names are ends, also if they look unnamed", {
  expect_reading(c("X,Y,Z", "a,b,5", "b,c,4"), c("a>b:5", "b>c:4"))
  nameless <- unname(data.frame(c("a", "b"), c("b", "c"), 5:4))
  expect_identical(edge_texts(quietly(as_demands(nameless))), c("a>b:5", "b>c:4"))
})

test_that("ids and names that give the same graph need no choice", {
  lines <- c("from_id,from_name,to_id,to_name,duration", "1,a,2,b,8", "1,a,3,c,5")
  expect_reading(lines, c("a>b:8", "a>c:5"), says = "from_name")
  expect_unread(c(lines, "4,a,3,c,1"), "from_id", "from_name")
})

test_that("columns that are named like vertices do not turn an edge list into a matrix", {
  expect_reading(c("from,to,a,b", "a,b,1,3", "b,c,2,4"), c("a>b", "b>c"), "silence", weight = NA)
  expect_unread(c("from,to,a,b", "a,b,1,3", "b,c,2,4"), "weight = \"a\"")
})

test_that("O and D are ends", {
  headers <- c("O,D,Ton", "o_zone,d_zone,trips", "OTAZ,DTAZ,flow", "PULocationID,DOLocationID,n")
  for (header in headers) {
    lines <- c(header, "1,2,100", "2,3,250", "3,1,400")
    expect_reading(lines, c("1>2:100", "2>3:250", "3>1:400"))
  }
})
