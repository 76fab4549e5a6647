# English says a direction with an adverb, and Japanese with the verb.
rewrites:
  - name: go-back
    match: { concept: go.v|come.v|get.v, unless: has object, goal: back.r }
    replace: { concept: return.v.01 }
  - name: put-back
    match: { concept: put.v|bring.v|take.v|move.v, if: has object, goal: back.r }
    replace: { concept: return.v.05 }
  - name: go-away
    match: { concept: go.v|walk.v, unless: has object, goal: away.r }
    replace: { concept: go_away.v }
  - name: go-down
    match: { concept: go.v|come.v|climb.v|get.v, unless: has object, goal: down.r }
    replace: { concept: descend.v.01 }
  - name: go-up
    match: { concept: go.v|come.v, unless: has object, goal: up.r }
    replace: { concept: rise.v.01 }
  - name: go-by-vehicle
    match: { concept: take.v|ride.v, if: has goal and has agent, object: { id: $x, if: is conveyance.n.03 } }
    replace: { concept: go.v.01, means: $x }
