# What goes before a noun, in order: clauses and phrases, the demonstrative, then adjectives.
terms:
  compounding: >-
    category=noun and word.compounds and dependents=0 and not identified and not plural and ($word.compounds or $word.in-compound and not $word.pinned) and
    (word.pinned or not is noun.feeling|noun.person|noun.time and not fills modifier(headword=place|moment|afternoon|morning|evening|man|woman or is clothing.n.01))
  said-later: multiple or $date and fills time-to or fills material and dependents=0 and $category=noun or date and fills time(is period and not clausal)
  singles-out: headword=other|same|such|certain|next|last and dependents=0
modules:
  noun-modifiers:
    - { if: open any|any-of, call: phrases-before-noun }
    - first:
        - { if: category=pronoun }
        - { if: this and plural and not is human, emit: これらの }
        - { if: this, emit: この }
        - { if: that and plural and not is human, emit: それらの }
        - { if: that, emit: その }
        - { if: asked and (has modifier|possessor or headword!=person|thing|place|time|reason|way|amount), emit: どの }
    - { if: category!=coordinator, walk: member, send: marked, then: [{ emit: の }] }
    - { if: open ordinal and not nth-period and word.lemma!=4分の1|四半期, walk: ordinal, send: marked }
    - { if: open any|any-of and (category!=noun or date or nth-period or is-measure or inferred or asked), call: adjectives }

  phrases-before-noun:
    - { walk: comment|degree|manner, where: category=adverb }
    - { if: word.nominal, walk: modifier, where: category=adverb }
    - { if: not clausal, omit: place, where: headword=anywhere and dependents=0, emit: どこ の, define: wherever }
    - { if: not deferring and not within, walk: any-of, where: not compound-part and not ($going-on and side-deed) and not (dependents=0 and (category=adjective or not word.pinned and $category=noun)) }
    - { walk: any, where: clausal and not fills undefined-near|undefined-far and not ($category=coordinator and fills member), send: adnominal }
    - { walk: modifier, where: adjectival and has basis|about|object|place|beneficiary and not value, send: adnominal form=attributive }
    - { walk: apposition, where: literal and not aside and not a-label, send: adnominal particle=という }
    - { if: is noun.location|noun.artifact|noun.object, walk: apposition, where: naming and not aside and not a-label, send: adnominal particle=という }
    - { walk: apposition, where: not value and not naming and not aside and not a-title and not a-label, send: adnominal particle=の }
    - { if: has possessor, walk: circumstance, where: category=relator, send: adnominal form=attributive }
    # A pronoun's の would bind to the next noun, so other phrases go before it: 駅での私の事故.
    - { if: has possessor(category=pronoun), walk: place|source|about|purpose|beneficiary|partner|goal, where: not word.pinned, send: adnominal form=attributive }
    # A request is about the hearer's things anyway.
    - { if: via object and from(addressed), omit: possessor, where: is you and dependents=0 }
    - { if: has possessor(category=pronoun or name) and open modifier(headword=own), omit: modifier, where: headword=own, define: very-own }
    - { if: very-own, walk: possessor, send: marked, emit: 自身/じしん の }
    - { if: sort-of, pick: possessor, as: sorted, else: [{ walk: possessor, send: adnominal }] }
    # The doer goes first and the thing acted on last, next to the noun: 警察による駅での荷物の検査.
    - { walk: agent|causer, send: adnominal form=attributive }
    - walk: any
      where: not fills object|modifier|possessor|quantity|ordinal|apposition|member|scope|undefined-near|undefined-far and not said-later
      send: adnominal form=attributive
    - walk: any
      where: not fills modifier|quantity|ordinal|apposition|member|scope|undefined-near|undefined-far and self!=$sorted and not said-later
      send: adnominal form=attributive

  adjectives:
    # A participle goes before the adjectives, which would otherwise seem to qualify it: 捨てられた古い殻.
    - { if: not deferring and not within, walk: any-of, where: category=verb and not word.pinned and not compound-part and not ($going-on and side-deed) }
    - { walk: modifier, where: word.pos=verb and not word.pinned and not word.after-noun, send: adnominal form=attributive }
    - { walk: modifier, where: singles-out and word.pos!=prefix and not word.pinned, send: adnominal form=attributive }
    - { if: has modifier(category=noun and dependents=0 and not word.pinned and not name), walk: modifier, where: adjectival and word.pos=i-adjective|na-adjective and not word.after-noun, send: adnominal form=attributive }
    - walk: modifier
      where: not value and not compounding and word.pos!=prefix and not adjectival and not a-title
      send: adnominal form=attributive
    - { walk: modifier, where: not value and not compounding and word.pos!=prefix and not (word.after-noun and not $predicate) and not a-title, send: adnominal form=attributive }
    - { if: not deferring and not within, walk: any-of, where: not compound-part and not ($going-on and side-deed) }
    - { walk: material, send: adnominal }
    - { walk: modifier, where: word.pos=prefix, send: adnominal form=attributive }
    - { walk: modifier, where: compounding and not a-title, send: marked, define: compounded }
    - { walk: instrument-of|object-of, where: compound-part, send: in-compound }
