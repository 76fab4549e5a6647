# How a verb takes a length of time.
classes:
  # The time is what it takes: "in two hours".
  duration=in: >
    accomplish.v achieve.v assemble.v build.v complete.v double.v finish.v fix.v install.v master.v reach.v recover.v
    repair.v resolve.v solve.v triple.v
