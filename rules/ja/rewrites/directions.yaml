# English says a direction with an adverb, and Japanese with the verb.
rewrites:
  - name: go-back
    match: { concept: go.v|come.v|get.v, unless: has object, goal: back }
    replace: { concept: return.v.01 }
  - name: put-back
    match: { concept: put.v|bring.v|take.v|move.v, if: has object, goal: back }
    replace: { concept: return.v.05 }
  - name: call-back
    match: { concept: call.v|write.v|phone.v, goal: back }
    replace: { manner: back.r.05 }
  - name: get-back-to
    match: { concept: get back.v, unless: has object, goal: { id: $who, if: living } }
    replace: { concept: reach.v.04, object: $who }
  - name: go-away
    match: { concept: go.v|walk.v, unless: has object, goal: away }
    replace: { concept: go_away.v }
  - name: far-away
    match: { id: $far, concept: far, goal: away }
    replace: { id: $far }
  - name: set-out-on-the-way
    match: { concept: set out.v, unless: has object, agent: $x, place: { concept: way.n, attributes: [on], possessor: $x } }
    replace: { concept: depart.v.03, word: 出発する/しゅっぱつする, agent: $x }
  - name: go-down
    match: { concept: go.v|come.v|climb.v|get.v, unless: has object, goal: down }
    replace: { concept: descend.v.01 }
  - name: lie-down
    match: { id: $verb, concept: lie.v|sit.v|kneel.v, goal: down }
    replace: { id: $verb }
  - name: go-up
    match: { concept: go.v|come.v, unless: has object, goal: up }
    replace: { concept: rise.v.01, word: 上がる/あがる }
  - name: go-home
    match: { concept: go.v|get.v|return.v, unless: has object, goal: { id: $home, concept: home } }
    replace: { concept: return.v.01, word: 帰る/かえる, goal: $home }
  - name: go-to-bed
    match: { concept: go.v, goal: bed }
    replace: { concept: go_to_bed.v.01 }
  - name: turn-round
    match: { concept: turn.v, if: has agent(living) and not has object, goal: around.r|round.r|back.r }
    replace: { concept: turn.v.01, word: 振り返る/ふりかえる }
  - name: take-out-of
    match: { concept: take.v, if: has object(not living) and has source(is container.n.01|pouch.n.02|furniture.n.01|home_appliance.n.01) }
    replace: { concept: take_out.v.03 }
  - name: go-by-vehicle
    match: { concept: take.v|ride.v, if: has goal and has agent, object: { id: $x, if: is conveyance.n.03 } }
    replace: { concept: go.v.01, means: $x }
  # Where a direction starts or ends belongs to the verb.
  - name: direction-from
    match: { if: has goal(category=adverb) and category=verb, goal: { id: $way, concept: away.r|down.r|up.r|out.r|back.r|off.r, unless: has degree, source: $x } }
    replace: { goal: $way, source: $x }
  - name: direction-to
    match: { if: has goal(category=adverb) and category=verb, goal: { id: $way, concept: away.r|down.r|up.r|out.r|back.r|off.r, unless: has degree, goal: $x } }
    replace: { goal: [$way, $x] }
  - name: far-off
    match: { concept: away.r, degree: { concept: far, carry: { degree: degree } } }
    replace: { concept: far.r.02 }
