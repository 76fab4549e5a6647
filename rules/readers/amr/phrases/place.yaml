# Phrases of place and direction.
rewrites:
  place-phrases:
    - { match: (b / back :op1 y), if: fills ARG2|ARG4|direction|destination, put: (b :destination y) }
    - { match: (v :ARG2|ARG4|direction|destination (b / back :destination y)), put: (v :direction b :destination y) }
    - { match: (v :direction (d / up|down|out|back|away :location y)), put: (v :direction d :location y) }
    - { match: (y / yonder :mod (d / down|over|up|out)), if: d(bare), put: (y), rest: y }
    - { match: (d / right-04), if: fills direction|ARG5 or fills op1|op2(fills direction|ARG5), put: (d / right.n.02 :is definite) }
    - { match: (d / left-20), if: fills direction|ARG5 or fills op1|op2(fills direction|ARG5), put: (d / left.n.01 :is definite) }
    - { match: (o / opposite-01 :ARG2 (d / direction)), put: (d :mod (o / opposite.a) :is definite) }
    - { match: (d / north|south|east|west :part-of x), put: (d :part-of x :is definite) }
    - { match: (v / go-02|set-out-07|continue-01|proceed-01 :ARG1 (w / way)), put: (v :location (w :is on)) }
    - { match: (x :source (p / i|you|he|she|we|they)), if: not frame and is location.n.01|natural_object.n.01, put: (x :poss p) }
    - { match: (s / street-address-91 :ARG1 n :ARG2 r), put: (s / number.n :apposition n :location (r :is on) :is unmarked :is address) }
    - { match: (s :location r :ARG4 c :is address), put: (s :location (r :location c)) }
