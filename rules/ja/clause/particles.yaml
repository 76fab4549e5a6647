# The particle after a noun phrase, from its relation and its governor's case frame.
terms:
  negating-word: is negating or has quantity(is negating)
  # "Anything" under a negation is the same as "nothing".
  open-negative: negating-word or ((is free-choice or has quantity(is free-choice|either)) and from(negative or word.open and from(negative)))
  finds-none: is exist|have or word.lemma=見つかる
  a-bearing: headword=right|left|north|south|east|west|direction
  doubtful: question or via condition
  free-pick: word.open and is free-choice and dependents=0 and from(not negative and not doubtful and (can or may or addressed))
  # Having only so much is 〜しかない.
  scant: (so-few and (sole or fills object|partner|duration|frequency) or only and fills instrument(can)) and $from.scarce
  asked-adverb: >-
    asked and not has modifier and ((headword=reason and via cause|purpose) or (headword=amount and via object) or (headword=way|amount and via
    manner|means|degree|instrument|complement|quantity))
modules:
  marked-noun-phrase:
    - { if: not particle, call: particle }
    - { if: adnominal, call: particle-before-noun }
    - { if: particle=none, define: -particle }
    - { if: self=$from.continuation, define: deferring }
    - { if: particle=が|を and has quantity(is all|both and dependents=0 and not negative) and not has quantity(not is all|both) and (category=pronoun or has possessor|any-of) and headword!=kind|sort|type and not also and not only and not from(negative), define: summed }
    - { if: as-topic and particle=が and open agent-of(side-deed), define: going-on }
    - if: particle=が|を and (not as-topic and not identified or is they|we) and (not also or has quantity(value) and not word.pinned and not from(negative)) and not only and not even and category!=coordinator
      define: floating
      else: [{ define: -floating }]
    - { if: is and and particle=が|を and from(negative and finds-none and not scarce) and not again and not between and not among-others and not has quantity, define: neither }
    - { if: quoted and not again, emit: open-quote }
    - { call: phrase }
    - { if: quoted and not again, emit: close-quote }
    - { if: positioned and not loosely-on, call: position }
    - { if: via place and surrounds and not positioned, emit: の 中/なか }
    - { if: voiced, first: [{ if: from(headword=listen), emit: の 話/はなし }, { emit: の 声/こえ }] }
    - { if: not silent, call: particle-and-focus }
    - { if: going-on, walk: agent-of, where: side-deed, send: alongside }
    - { if: floating or summed, call: floating-quantity }
    - { if: deferring, return: true, call: continued-relative }

  particle-and-focus:
    - { if: defined and not this and not that and not is it|this|that, emit: と }
    - { if: among-others, emit: など }
    - { if: only and not scant and not again, emit: だけ }
    - first:
        - { if: adnominal }
        - { if: scant }
        - { if: even, define: focus-particle=さえ }
        - { if: has quantity(is no) and from(finds-none) }
        - { if: too or also and (not again or word.pinned) or open-negative or is-measure and has quantity(value=1) and via object|agent and from(negative and not scarce), define: focus-particle=も }
        - { if: wherever or neither or via basis and has quantity(is any), define: focus-particle=も }
        - { if: has quantity(is any) and not unspecified and (via time and word.any and dependents=1 or not from(doubtful or category=relator)) or free-pick or whichever, define: focus-particle=でも }
        - { if: as-topic and not via cause|means, define: focus-particle=は }
    - { if: not ((focus-particle or scant) and particle=が|を), emit: $particle }
    - { if: then-no, emit: の }
    - { if: then-denied, emit: でもない }
    - { if: scant, emit: しか, else: [{ emit: $focus-particle }] }

  particle:
    - first:
        - { if: via basis and from(has degree(multiple)), define: particle=の }
        - { if: asked-adverb or via degree|quantity|comment|addressee|ordinal, define: particle=none }
        - { if: via object|complement and from(bare-be), define: particle=none }
        - { if: via object and from(category=relator), define: particle=none }
        - { if: via object and is unit and has quantity and from(word.object=が), define: particle=none }
        - { if: via object and living and from(headword=listen or headword=hear and word.lemma=聞く), define: particle=を voiced }
        - { if: via object and living and from(word.lemma=去る), define: particle=のもとを }
        - { if: via object and living and from(is verb.communication and has complement(category=verb)), define: particle=に }
        - { if: via object and (headword=thing or is indefinite-pronoun and not living) and from(word.lemma=答える), define: particle=を }
        - { if: via object and category=pronoun and from(can and word.lemma=する and not has complement), define: particle=が }
        - { if: via object and from(against), define: particle=に }
        - { if: via object and value and from(word.lemma=言う|答える), define: particle=と }
        - { if: via object and not living and from(word.object=に and headword=command|order|advise|teach), define: particle=を }
        - { if: via object and from(copular and not noun-said), define: particle=$from.word.object|に }
        - { if: via object and from(word.holds-object), define: particle=$from.word.object|の }
        - { if: via object and from(word.vi), define: particle=$from.word.object|を }
        - { if: via object, define: particle=$from.word.object|を }
        - { if: via agent|theme|causer, define: particle=が }
        - { if: via recipient|beneficiary and self=$subject and from(has object(quoted)), define: particle=に向かって/にむかって }
        - { if: via recipient and living and from(category=adjective and not word.recipient and not word.object and not addressed and headword!=kind|nice|polite|rude|cruel), define: particle=にとって }
        - { if: via recipient, define: particle=$from.word.recipient|に }
        - { if: via partner and from(headword=do) and (not living or is they), define: particle=で }
        - { if: via partner and category=noun and is artifact.n.01|body_part.n.01 and from(is verb.motion and has agent(living)), define: particle=を持って/をもって }
        - { if: via partner, define: particle=$from.word.partner|と }
        - { if: via beneficiary and from(apparent), define: particle=には }
        - { if: via beneficiary and from(useful or copular and not noun-said), define: particle=にとって }
        - { if: via purpose and from(has degree(headword=too)), define: particle=には }
        - { if: via purpose and from(useful), define: particle=に }
        - { if: via purpose and from(headword=ready), define: particle=の }
        - { if: via beneficiary|purpose, define: particle=のために }
        - { if: via complement and from(word.lemma=見える|聞こえる), define: particle=のように }
        - { if: via complement and from(headword=feel and not has object and has agent(living)) and is physical_entity.n.01, define: particle=を }
        - { if: via complement and from(headword=use|serve|work|act|hire|employ|treat), define: particle=として }
        - { if: via complement, define: particle=$from.word.complement|に }
        - { if: via place and from(ambient), define: particle=が }
        - { if: via place and from(word.pos=verb), define: particle=$from.word.place|で }
        - { if: via manner and is noun.feeling|noun.attribute|noun.cognition|noun.state and not word.pinned and not has modifier|quantity and not this and not that and not has any-of, define: particle=をもって }
        - { if: via manner and (a-bearing or has member(a-bearing)), define: particle=に }
        - { if: via place|instrument|material|manner|circumstance, define: particle=で }
        - { if: via means and is conveyance.n.03|artifact.n.01|communication.n.02, define: particle=で }
        - { if: via means, define: particle=によって }
        - { if: via cause and from(word.cause), define: particle=$from.word.cause }
        - { if: via cause and from(is verb.communication and has agent(living)) and not has any-of, define: particle=のことで }
        - { if: via cause and living and from(negative and category=verb), define: particle=のせいで }
        - { if: via cause and name and not living and from(agent-gone), define: particle=によって }
        - { if: via cause and from(word.lemma=怖がる|恐れる), define: particle=を }
        - { if: via cause and (is animate or name), define: particle=のために }
        - { if: via cause and from(is verb.emotion|verb.cognition and word.vi), define: particle=に }
        - { if: via cause and is this|that|it, define: particle=のために }
        - { if: via cause and from(negative and not agent-gone) and is physical_entity.n.01 and not is noun.phenomenon, define: particle=のせいで }
        - { if: via cause and from(agent-gone) and (category=verb or is noun.act|noun.process) and dependents>0, define: particle=によって }
        - { if: via cause and from(copular and word.pos!=verb and not begin) and (is physical_entity.n.01|color.n.01 and not is noun.phenomenon or has member(is physical_entity.n.01)), define: particle=のために }
        - { if: via cause, define: particle=で }
        - { if: via source and living and from(word.lemma=求める|要求する), define: particle=に }
        - { if: via source, define: particle=$from.word.source|から }
        - { if: via goal and from(word.lemma=見る and not has object), define: particle=を }
        - { if: via goal and (is human or is personal) and not positioned and from(is travel.v.01|come.v.01|arrive.v.01|bring.v.01), define: particle=のところに }
        - { if: via goal and from(word.pinned and has source), define: particle=まで }
        - { if: via goal, define: particle=$from.word.goal|に }
        - { if: via path and (is unit or value), define: particle=none }
        - { if: via path and (is noun.substance|noun.phenomenon or has member(is noun.substance|noun.phenomenon)) and not positioned, define: particle=の中を/のなかを }
        - { if: via path and from(has object and has agent or has goal or not is verb.motion or word.verbal-noun), define: particle=を通って/をとおって }
        - { if: via path, define: particle=を }
        - { if: via about, define: particle=$from.word.about|について }
        - { if: via basis and from(superlative), define: particle=の中で/のなかで }
        - { if: via basis and from(has theme(asked)) and category=coordinator, define: particle=では }
        - { if: via basis and from(lesser or equative and (negative or unmatched)), define: particle=ほど }
        - { if: via basis and from(equative), define: particle=と同じくらい/とおなじくらい }
        - { if: via basis and from(word.object and not comparative and not has degree(is more)), define: particle=$from.word.object }
        - { if: via basis, define: particle=より }
        - { if: via time|time-from|time-to|duration|frequency|after|before|while, call: particle-of-time }
        - { if: via condition, define: particle=の場合/のばあい }
        - { if: via concession, define: particle=にもかかわらず }
        - { if: via result, define: particle=という結果で/というけっかで }
        - { if: via content|apposition, define: particle=という }
        - { if: adnominal, define: particle=の }
        - { define: particle=で }
examples:
  - input: { concept: leave, attributes: [past], agent: he, source: room, time: { date: "09:30" } }
    text: "彼は9時30分に部屋{を|から}{出た|去った}。"
  - { input: { concept: letter, source: { name: 京都 }, about: weather }, text: 天気についての京都からの手紙 }
  - input: { concept: give, attributes: [past], agent: I, recipient: { concept: she, attributes: [also] }, object: flower }
    text: "私は彼女にも花を{あげた|与えた}。"
  - { input: { concept: drink, agent: he, object: { concept: water, attributes: [only] } }, text: 彼は水だけを飲む。 }
  - { input: { concept: meet, attributes: [past], agent: I, object: nobody }, text: 私は誰にも会わなかった。 }
  - input: { concept: sleep, agent: { concept: dog, attributes: [definite] }, place: { concept: table, attributes: [under] } }
    text: "犬はテーブルの下で{寝る|眠る}。"
  - input: { concept: cost, agent: { concept: book, attributes: [definite] }, object: { concept: yen, quantity: 500 } }
    text: 本は500円かかる。
  - input: { concept: send, attributes: [must], agent: you, object: { concept: report, attributes: [definite] }, time-to: Friday }
    text: あなたは金曜日までに報告書を送らなければならない。
  - input: { concept: apologize, attributes: [past], agent: he, cause: { concept: accident, attributes: [definite] } }
    text: 彼は事故のことで謝った。
  - { input: { concept: come, attributes: [past], agent: he, goal: I }, text: 彼は私のところに来た。 }
  - input:
      concept: walk
      attributes: [past]
      agent: he
      path: { concept: forest, attributes: [definite] }
      goal: { concept: house, attributes: [definite] }
    text: 彼は森を通って家に歩いた。
  - { input: { concept: train.n, source: { name: 東京 }, goal: { name: 大阪 } }, text: 東京から大阪への電車 }
  - { input: { concept: land, possessor: nobody }, text: "誰のものでもない{土地|陸}" }
  - { input: { concept: letter, about: nobody }, text: 誰についてでもない手紙 }
  - { input: { concept: have, agent: I, object: { concept: day, attributes: [only], quantity: 2 } }, text: 私には2日しかない。 }
  - input: { concept: buy, attributes: [past], agent: I, object: { concept: and, attributes: [among-others], member: [pen, book] } }
    text: 私はペンや本などを買った。
  - { input: { concept: look, agent: { concept: cloud, attributes: [definite] }, complement: fish }, text: 雲は魚のように見える。 }
