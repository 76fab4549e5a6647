# Business and finance: added senses and everyday readings.
concepts:
  startup.n.90: {parent: company.n.01, gloss: a young company that aims to grow fast}
  supply_chain.n.90: {parent: system.n.02, gloss: the firms through which a product passes to its buyer}
  remote_work.n.90: {parent: work.n.01, gloss: work done away from the office}
everyday:
  - bonus.n.02
  - deficit.n.04
  - deflation.n.02
  - bankruptcy.n.02
  - takeover.n.02
  - auction.n.02
  - subsidiary.n.02
  - atm.n.03
  - yen.n.02
  - rupee.n.06
  - ruble.n.02
  - peso.n.03
  - startup.n.90
