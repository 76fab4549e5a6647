# Where the interlingua has another shape than the Japanese sentence. Most of these undo a rewrite of rules/ja/rewrites.
carried: final link joint adnominal nominalised reported case relator gapped subject lends-subject past future question polite exclamation
terms:
  plain-clause: not negative and not modal and not addressed and not causative and not adnominal and not governed
  force: case=で and via cause and common-noun
  resuming: headword=it and focus-particle=は and not case
  bare-noun: common-noun and not has any and not plural and not only and not focus-particle=も
reshapes:
  # Having: 象は鼻が長い is "has a long nose".
  - if: via possessor(body-part and case=が and via theme(adjectival and plain-clause and not feeling and not has basis)) and focus-particle=は
    set: head.relation=modifier head.move=over head.governor=have move=up relation=agent subject
  # 家には庭がある: a building or a made thing has its parts.
  - if: case=に and focus-particle=は and is artifact.n.01|home.n.01 and not positioned and not within and via place(headword=exist and has object(case=が and not living))
    set: relation=agent subject head.concept=have head.role=agent
  - { if: via object(headword=have and has agent), set: -subject }
  - { if: via object(headword=eat) and is meal.n.01 and bare-noun and head(not negative and not teiru), set: head.concept=have }
  - { if: via object(headword=have and negative and not question and not modal) and case=を and bare-noun, set: head.-negative +quantity=no }
  - { if: via object(headword=have and question and not negative) and bare-noun and is noun.communication|noun.cognition, set: +quantity=any }
  - { if: final and relator=without.p.01 and not predicate, set: -relator +quantity=no }

  # A thing that Japanese keeps out of the subject's place (Nishida and Takamatsu).
  - if: (via instrument and is artifact.n.01 or via means and link) and head(passive and not has agent and has object(not living and not focus-particle))
    set: relation=agent head.-passive head.role=agent
  - if: case=から and via source(lemma=分かる|わかる and has object and not subject and plain-clause) and not actor
    set: relation=agent subject head.concept=reveal.v.02
  - if: force and head(can and negative and past and subject(person))
    set: head.-can head.-negative head.governor=prevent.v.02 move=up relation=agent subject
  - if: force and head(must and not negative and past and subject(person))
    set: head.-must head.governor=force.v.01 move=up relation=agent subject
  - if: via instrument and comma and head(can and not negative and not question and subject(person))
    set: head.-can head.governor=allow.v.01 move=up relation=agent subject
  - if: force and is sun.n.01|sun.n.02|phenomenon.n.01 and head(verbal and not passive and plain-clause and is verb.change and (word.ergative or word.said-as=intransitive or is transitive) and subject(not living and not vehicle))
    set: relation=agent head.role=agent head.caused
  - { if: via agent(caused) and case=が, set: relation=object }

  # One tries, or decides, to be so.
  - if: adjectival and via complement(headword=become and governed and not has any(not adjectival))
    set: move=over predicate role=theme -adverb-form governed sheds
  - { if: headword=become and head(sheds), set: spent }
  # Whoever is helped to do a thing is the one who does it.
  - { if: case=が and person and head(nominalised and via object(headword=help)), set: head.relation=complement move=up relation=object -subject }
  - { if: via complement(headword=help) and verbal and not subject, set: +subject=affected }
  # 開いたままにする: the subject of the state is the object of leaving it so.
  - { if: case=を and head(completing and via complement(headword=leave|keep)), set: move=up relation=object }

  # An offer asks what the hearer would like, and a thought that something is not so is a denied thought.
  - { if: offering and not subject, set: -negative -offering governor=like.v.01 head.+would head.offering }
  - { if: reported and negative and not modal and via object(headword=think and not negative and not question) and not has any(word.negative or is negating), set: -negative head.+negative }

  # A clause and its result.
  - { if: link=and and via member(has comment(headword=consequently and not has any) and not adnominal), set: relation=result move=over }
  - { if: headword=consequently and head(has result), set: spent }
  - { if: te and via member|cause(can and negative and not adnominal) and adjectival and has degree(headword=very), set: relation=result move=over }
  # …が、それは…ためだ gives the purpose or cause of the first clause.
  - { if: link=but and head(explains=purpose and has any(resuming)), set: relation=purpose move=over }
  - { if: link=but and head(explains=cause and has any(resuming)), set: relation=cause move=over }
  - { if: resuming and head(explains and via purpose|cause), set: spent -subject relation=comment }
  # 予測したように: the main clause is what was predicted.
  - { if: so-that and via manner and reporting and takes-object and not has object, set: relation=object-of }

  # A definition says what its term is.
  - { if: defined and via theme(asked and headword=thing), set: head.-predicate move=over predicate role=theme }
  # What stands before the topic of joined clauses goes with them all.
  - { if: via manner and not previous and next(focus-particle=は) and head(has member(link=and)), set: shared }
  - { if: headword=very and via degree(verbal and not negative), set: concept=much.r.01 +degree=very.r.01 }
  # すべてが…わけではない denies the whole, not the verb.
  - { if: disclaiming and negative and (holds(headword=all|every|everyone|everything|always|both)), set: -negative denied }
