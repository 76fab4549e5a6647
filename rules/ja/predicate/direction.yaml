# A direction becomes the second half of a compound verb: 走り去る, 引き上げる. A verb lists its irregular ones.
terms:
  # Only a plain native verb of moving or handling makes new compounds.
  compounds-freely: is verb.motion|verb.contact and word.pos=verb and word.class!=suru|kuru|iku and not word.holds-object and not word.holds-subject
  moves-another: has object and not word.vi
modules:
  direction:
    - { if: directed, omit: goal|path, where: headword=$directed }
    - if: not directed and not word.pinned
      first:
        - { if: word.away and has goal(headword=away|off and dependents=0), reword: $word.away category=verb, send: reworded directed=away }
        - { if: word.back and has goal(headword=back and dependents=0), reword: $word.back category=verb, send: reworded directed=back }
        - { if: word.up and has goal(headword=up and dependents=0), reword: $word.up category=verb, send: reworded directed=up }
        - { if: word.down and has goal(headword=down and dependents=0), reword: $word.down category=verb, send: reworded directed=down }
        - { if: word.out and has goal(headword=out and dependents=0), reword: $word.out category=verb, send: reworded directed=out }
        - { if: word.round and has goal|path(headword=around|about|round and dependents=0), reword: $word.round category=verb, send: reworded directed=round }
        - { call: free-compound }
    - { if: directed=away, omit: goal, where: headword=off }
    - { if: directed=round, omit: goal|path, where: headword=around|about }

  free-compound:
    - { pick: goal|path, where: category=adverb and dependents=0 and headword=away|off|back|up|down|out|in|around|about|round|by|past|along, as: way }
    - if: way and compounds-freely
      first:
        - { if: moves-another, call: compound-of-handling }
        - { call: compound-of-moving }
    - { if: way(headword=back) and not second-verb and word.class!=suru and is verb.communication|verb.possession|verb.perception and word.pos=verb and not word.holds-object, define: second-verb=返す }
    - { if: second-verb or way(headword=along or headword=back and ($word.vi or $word.class=suru) and fills goal(has goal(category!=adverb) or has object(quoted))), omit: $way }

  compound-of-handling:
    - first:
        - { if: way(headword=away|off), define: second-verb=去る }
        - { if: way(headword=back), define: second-verb=戻す }
        - { if: way(headword=up), define: second-verb=上げる }
        - { if: way(headword=down), define: second-verb=下ろす }
        - { if: way(headword=out), define: second-verb=出す }
        - { if: way(headword=in), define: second-verb=込む }
        - { if: way(headword=around|about|round), define: second-verb=回す }

  compound-of-moving:
    - first:
        - { if: way(headword=away|off), define: second-verb=去る }
        - { if: way(headword=back), define: joint=て second-verb=戻る }
        - { if: way(headword=up), define: second-verb=上がる }
        - { if: way(headword=down), define: second-verb=下りる }
        - { if: way(headword=out), define: second-verb=出る }
        - { if: way(headword=in), define: second-verb=込む }
        - { if: way(headword=by|past), define: joint=て second-verb=通り過ぎる }
        - { if: way(headword=around|about|round), define: second-verb=回る }
