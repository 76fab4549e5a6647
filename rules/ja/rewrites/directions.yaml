# English says a direction with an adverb, and Japanese with the verb.
rewrites:
  - name: go-back
    match: { concept: go.v|come.v|get.v, unless: has object, goal: back }
    replace: { concept: return.v.01 }
  - name: put-back
    match: { concept: put.v|bring.v|take.v|move.v, if: has object, goal: back }
    replace: { concept: return.v.05 }
  - name: go-away
    match: { concept: go.v|walk.v, unless: has object, goal: away }
    replace: { concept: go_away.v }
  - name: go-down
    match: { concept: go.v|come.v|climb.v|get.v, unless: has object, goal: down }
    replace: { concept: descend.v.01 }
  - name: go-up
    match: { concept: go.v|come.v, unless: has object, goal: up }
    replace: { concept: rise.v.01 }
  - name: go-home
    match: { concept: go.v|get.v|return.v, unless: has object, goal: { id: $home, concept: home } }
    replace: { concept: return.v.01, word: 帰る/かえる, goal: $home }
  - name: turn-round
    match: { concept: turn.v, if: has agent(living) and not has object, goal: around.r|round.r|back.r }
    replace: { concept: turn.v.01, word: 振り返る/ふりかえる }
  - name: take-out-of
    match: { concept: take.v, if: has object(not living) and has source(is container.n.01|pouch.n.02|furniture.n.01|home_appliance.n.01) }
    replace: { concept: take_out.v.03 }
  - name: go-by-vehicle
    match: { concept: take.v|ride.v, if: has goal and has agent, object: { id: $x, if: is conveyance.n.03 } }
    replace: { concept: go.v.01, means: $x }
