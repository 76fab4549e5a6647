# The preposition of a noun phrase, from its relation, its governor's word and its own.
terms:
  asked-adverb: >-
    asked and not positioned and not has modifier and (
      (headword=place and via place|goal) or (headword=time and via time) or (headword=reason and via cause|purpose)
      or (headword=way and via manner|means|degree|instrument|complement))
  own-time: >-
    word.adverbial or has quantity(is every|each|all or (value=1 and $word.lemma=day|night|morning|evening)) or has
    modifier(headword=next|last) and not definite or (this and is period and headword!=moment)
modules:
  preposition:
    - { define: head=$self }
    - { pick: member, as: head, type: any }
    - first:
        - { if: category=coordinator and head(positioned) }
        - if: >-
            head(adverbial or word.adverbial) and not via source|time-from|time-to|basis|possessor|about|after|before or
            head(category=relator) or asked-adverb
        - { if: head(adjectival) and not via complement|basis, define: as-adverb }
        - { if: positioned and not (via agent|theme|object|possessor and again), call: position }
        - { if: via place|goal|source|path, call: preposition-of-space }
        - { if: via time|time-from|time-to|duration|frequency|after|before|while, call: preposition-of-time }
        - { if: via agent|causer|theme|object|recipient|complement|partner|beneficiary, call: preposition-of-participant }
        - { if: via instrument, define: prep=with }
        - if: via means and is conveyance.n.03|communication.n.02 and dependents=0 and not (definite or this or that or plural)
          define: prep=by determined
        - { if: via means, define: prep=by }
        - { if: via material and from(category=verb), define: prep=from }
        - { if: via manner and headword=way|manner|fashion|style|voice|tone, define: prep=in }
        - { if: via manner|circumstance, define: prep=with }
        - { if: via degree|quantity and (is unit or value or headword=percent) and from(category=verb or is noun.act|noun.process|noun.event), define: prep=by }
        - { if: via basis and from(superlative or has degree(headword=least|most)) and not plural-phrase, define: prep=in }
        - { if: via basis and from(superlative or has degree(headword=least|most)), define: prep=of }
        - { if: via basis and from(equative or headword=same), define: prep=as }
        - { if: via basis and from(word.object and not comparative), define: prep=$from.word.object }
        - { if: via basis and from(category=verb and not comparative and not has degree|manner|quantity), define: prep=compared_with }
        - { if: via basis, define: prep=than }
        - { if: via about, define: prep=$from.word.about|about }
        - { if: via cause and asked, define: prep=for }
        - { if: via cause and from(headword=die|tire), define: prep=of }
        - { if: via cause and headword=reason, define: prep=for }
        - { if: via cause, define: prep=because_of }
        - { if: via purpose, define: prep=for }
        - { if: via result, define: prep=resulting_in }
        - { if: via condition, define: prep=in_case_of }
        - { if: via concession, define: prep=despite }
        - { if: via possessor|material|content|member|modifier, define: prep=of }

  preposition-of-participant:
    - { define: case=object }
    - first:
        - { if: via agent|causer, define: prep=by }
        - { if: via theme, define: prep=about }
        - { if: via object and from(category=relator) }
        - { if: via object and from(category=verb and not noun-said), define: prep=$from.word.object }
        - { if: via object and from(word.object=from and has source), define: prep=of }
        - { if: via object, define: prep=$from.word.object|of }
        - { if: via recipient and from(word.recipient=bare), define: prep=to }
        - { if: via recipient, define: prep=$from.word.recipient|to }
        - { if: via partner, define: prep=$from.word.partner|with }
        - { if: via beneficiary, define: prep=for }
        - { if: from(word.complement), define: prep=$from.word.complement }
        - { if: not head(adjectival) and not name and from(not is takes-complement), define: prep=as }

  preposition-of-space:
    - first:
        - { if: via place and head(name and is celestial_body.n.01|island.n.01|way.n.06|mountain.n.01), define: prep=on }
        - if: via place and from(is sit.v.01|sit_down.v.01|stand.v.01|lie.v.02|land.v.01) and head(is rock.n.01|wall.n.01|celestial_body.n.01)
          define: prep=on
        - { if: via place, define: prep=$head.word.place|in }
        - { if: via source, define: prep=$from.word.source|from }
        - { if: via path and (is unit or value) }
        - { if: via path and is way.n.06|shore.n.01|river.n.01 and not is passage.n.07|tunnel.n.01, define: prep=along }
        - { if: via path and is bridge.n.01|ocean.n.01|sea.n.01|sky.n.01|plain.n.01|desert.n.01, define: prep=across }
        - { if: via path, define: prep=through }
        - { if: from(word.goal=in|at|on) and head(word.place), define: prep=$head.word.place }
        - { if: from(word.goal=at) and is region.n.03, define: prep=in }
        - { define: prep=$from.word.goal|to }

  preposition-of-time:
    - first:
        - { if: via time-from and from(outer-step=result|experience) and not from(has time-to), define: prep=since }
        - { if: via time-from, define: prep=from }
        - { if: via time-to and from(has time-from), define: prep=to }
        - { if: via time-to and from(verb-class=terminal and not negative), define: prep=by }
        - { if: via time-to, define: prep=until }
        - { if: via after|before, define: prep=$relation }
        - { if: via while, define: prep=during }
        - { if: head(own-time) or (via frequency and (value or headword=time or has quantity)) }
        - { if: via frequency, define: prep=every determined }
        - { if: via duration, define: prep=for }
        - { if: head(word.time and headword=night|noon|midnight|dawn|dusk|sunrise|sunset and dependents=0 and not specific), define: prep=$head.word.time determined }
        - { if: head(hour), define: prep=at }
        - { if: head(day), define: prep=on }
        - { if: head(word.time), define: prep=$head.word.time }
        - { if: head(date or value or is period), define: prep=in }
        - { define: prep=at }

  position:
    - first:
        - { if: inside and via goal, define: prep=into }
        - { if: inside and via source, define: prep=out_of }
        - { if: on and via goal and not from(word.goal), define: prep=onto }
        - { if: on and via source, define: prep=off }
        - then:
            - { if: via source, emit: from }
            - first:
                - { if: on, define: prep=on }
                - { if: under, define: prep=under }
                - { if: above and via path, define: prep=over }
                - { if: above, define: prep=above }
                - { if: inside, define: prep=inside }
                - { if: near, define: prep=near }
                - { if: beside, define: prep=beside }
                - { if: behind, define: prep=behind }
                - { if: in-front, define: prep=in_front_of }
                - { define: prep=between }
examples:
  - input:
      concept: take
      attributes: [past]
      agent: he
      object: coin
      source: { concept: pocket, attributes: [definite, inside] }
    text: He took a coin out of the pocket.
  - input: { concept: crawl, attributes: [past], agent: cat, source: { concept: sofa, attributes: [definite, under] } }
    text: A cat crawled from under the sofa.
  - input: { concept: arrive, attributes: [past], agent: we, goal: { concept: city, name: Oslo }, time: { date: "14:30" } }
    text: "We arrived in Oslo at 14:30."
  - input: { concept: run, agent: she, path: { concept: mile, quantity: 3 }, frequency: { concept: day, quantity: every } }
    text: She runs three miles every day.
  - input: { concept: work, attributes: [progress, result], agent: I, time-from: { date: "2019" } }
    text: "I have been working since 2019."
  - input: { concept: cancel, attributes: [past], object: { concept: flight, attributes: [definite] }, cause: fog }
    text: The flight was canceled because of fog.
