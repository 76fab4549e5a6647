# The particle after a phrase of time, and the noun that says a position.
terms:
  bare-time: >-
    (word.adverbial and not has modifier|possessor|time|any-of and not (word.weekday and has quantity)) or (asked and headword=time) or first-time or has quantity(is any) or
    (has quantity(is every|each|all) and (word.every or word.whole or word.unit or is period) and not word.weekday) or
    ((this or has modifier(headword=next|last)) and is period and not has time) or (has quantity(value=1 or is some) and is period)
  has-deadline: >-
    (verb-class=terminal or one-off-deed or future and is verb.communication or (must or should or need or can or addressed or (future and has object(bounded))) and has object and verb-class=activity|transition and not
    aspects) and not negative and not lasting-deed and not has time-from
  # One is not on top of a bus, a street or a broadcast.
  loosely-on: on and not word.pinned and (name or is conveyance.n.03|road.n.01|noun.communication|noun.act|noun.time|noun.cognition|noun.group|noun.event or headword=side|planet|island|coast|farm)
  # What is all around one: 風の中で.
  surrounds: not word.pinned and (is weather.n.01|darkness.n.01|darkness.n.02 or from(is weather.n.01|noun.phenomenon) and is plant.n.02|noun.plant|noun.food or headword=sunshine|sunlight|moonlight|grass|crowd|silence|dark)
modules:
  particle-of-time:
    - first:
        - { if: via time-from, define: particle=から }
        - { if: via time-to and from(has-deadline), define: particle=までに }
        - { if: via time-to, define: particle=まで }
        - { if: via after and has quantity and (word.unit or is unit|period|noun.time), define: particle=後に/ごに }
        - { if: via before and living, define: particle=より先に/よりさきに }
        - { if: via after, define: particle=の後で/のあとで }
        - { if: via before, define: particle=の前に/のまえに }
        - { if: via while, define: particle=の間に/のあいだに }
        - { if: via frequency and not bare-time and has quantity(is every|each) and not has quantity(value), define: particle=に }
        - { if: via frequency|time and has quantity(value) and has quantity(is every|each), define: particle=ごとに }
        - { if: bare-time or (via duration|frequency and (value or has member(is unit) or word.as-duration or plural and word.unit or has quantity or asked or has modifier(headword=long|short|whole))), define: particle=none }
        - { if: via duration, define: particle=の間/のあいだ }
        - { if: via frequency, define: particle=ごとに }
        - { if: via time and is noun.communication and not word.pinned and headword=word|news|remark|answer|reply|question|sound, define: particle=を聞いて/をきいて }
        - { if: word.lemma=時点 and not word.pinned, define: particle=で }
        - { if: word.pinned and (as-topic or also), define: particle=none }
        - { if: word.pinned or date or value or is period|noun.time or word.lemma=4分の1 or has member(date or is period), define: particle=に }
        - { define: particle=のときに }

  position:
    - first:
        - { if: on, emit: の 上/うえ }
        - { if: under, emit: の 下/した }
        - { if: above, emit: の 上方/じょうほう }
        - { if: inside, then: [{ if: word.lemma!=空中, emit: の 中/なか }] }
        - { if: near, emit: の 近く/ちかく }
        - { if: beside, emit: の そば }
        - { if: behind, emit: の 後ろ/うしろ }
        - { if: in-front, emit: の 前/まえ }
        - { emit: の 間/あいだ }
