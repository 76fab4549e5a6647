# AMR has no number and no articles. These are guesses from a noun's kind and place.
sets:
  # Things that are far more often spoken of in the plural.
  usually-plural: >
    eye ear hand arm foot leg knee lip shoulder tooth finger toe wing claw horn feather petal leaf root thorn seed tear star
    cloud shoe boot glove sock troop weapon resource sanction datum detail result cell parent citizen resident worker student
    civilian official expert analyst researcher scientist investor consumer voter militant rebel refugee drug good export
    import supply thing child grown-up adult finding patient
  # What is had, made or sought is new to the hearer.
  introducing: >
    have-03 need-01 want-01 make-01 create-01 build-01 produce-01 draw-01 write-01 buy-01 sell-01 find-01 get-01 give-01
    receive-01 offer-01 seek-01 look-01 possess-01 own-01 contain-01 include-01 require-01 provide-01 become-01 eat-01
    drink-01 wear-01 grow-03 develop-02 invent-01 discover-01 cause-01 search.v.01 look_for.v.01 hire-01 have-part-91 exist exist.v
  collectives: flock-02 flock herd crowd swarm pack group team bunch collection pair series
  of-kinds: like-01 adore-01 hate-01 dislike-01 prefer-01 hunt-01 collect-01 manufacture-01 export-01 import-01 ban-01 breed-01
terms:
  counted: has quantity(not value=1) or measure
  marked: definite or indefinite or generic or this or that or asked or unmarked or uncounted
  role-of-whole: via object(concept=$introducing) or (has any-of and fills object(concept=$introducing and fills condition)) or (via member and from(role-of-whole))
  # "Owls are shy birds", "owls do not eat seeds".
  kind-subject: >-
    common and bare and not this and not that and not word.the and not word.mass and not role and not calendar and
    (via theme(common and has modifier(adjective) and not has possessor|ordinal and not has modifier(superlative or word.determiner)) or
    via agent(concept=eat-01|drink-01|hunt-01|like-01|need-01 and (negative or has time|frequency(concept=ever|always|usually)) and has object(common and bare)))
  unique: has modifier(word.determiner or superlative) or has ordinal or word.the
choices:
  number:
    - { if: not common or word.mass or measure or has ordinal or asked or via modifier or title or singular, is: "" }
    - { if: has quantity(concept=any) and via object(negative or question) and not has modifier and concept!=kind|sort|type, is: plural }
    - { if: has quantity, is: "" }
    - { if: via object(concept=among.p) or via member(has quantity(concept=all|many|several)) or via possessor(concept=$collectives), is: plural }
    - { if: is body_part.n.01 and has possessor(plural or concept=we|they) or concept=word and has possessor or concept=person and has possessor, is: plural }
    - { if: is unit and bare and via agent(concept=pass-03|go-by-01|elapse-01), is: plural indefinite }
    - { if: kind-subject or has theme(kind-subject) and not has any-of|possessor, is: plural }
    - { if: has theme and not has theme(concept=we|they), is: "" }
    - { if: has theme or presented and from(negative) and is animate, is: plural }
    - { if: concept=person and not this and not that and not has any-of and not has modifier(name or superlative), is: plural }
    - { if: concept=thing and (this or that or dependents>0), is: "" }
    - { if: lemma=$usually-plural and not (top and doer) and not (is body_part.n.01 and has possessor(is artifact.n.01|geological_formation.n.01)) and not this and not that and not name and not has apposition, is: plural }
    - { if: has modifier(concept=various|numerous|multiple|countless|respective|differ-02) or kind and from(plural or has quantity), is: plural }
    - { if: concept=kind|sort|type and has quantity(concept=all|many), is: plural }
  articles:
    - { if: lemma=member and has theme and not plural and not marked, is: indefinite }
    - { if: concept=one and dependents>0 and not has quantity|possessor and not marked and not has modifier(concept=other.a), is: definite }
    - { if: not common or marked or via modifier or title or negative, is: "" }
    # What is liked, or what something is always or never done to, is a kind.
    - { if: bare and mentions=1 and not word.the and not is body_part.n.01 and via object(concept=$of-kinds or has time|frequency(concept=ever|always|often|usually|never)), is: generic }
    - { if: bare and lemma=life|death|heaven|midair|prison|history|nature|society|love|war|peace|humanity|science and not has theme and not via object(concept=$introducing), is: uncounted }
    - { if: plural and (kind-subject or via possessor(concept=$collectives)), is: generic }
    - { if: bare and via object(has agent(kind-subject)), is: generic }
    - { if: not plural and has quantity(is monetary_unit.n.01), is: uncounted }
    - { if: has modifier(concept=certain) or new and not has quantity or concept=time|while and has modifier(concept=long-03|short-07|long.a) or concept=shame|pity|pleasure|success|failure|relief|surprise|honor|waste and has theme and not has possessor, is: indefinite }
    - { if: via instrument and bare and (is body_part.n.01 or concept=heart|mind), is: definite }
    - { if: process and not has any(not via modifier and not hung) or is noun.process and bare and not nominal, is: uncounted }
    - { if: bare and mentions=1 and via object(hung and concept=make-01|produce-01|sell-01 and has agent(is social_group.n.01)), is: generic }
    - { if: concept=problem|point|fact|truth|reason|question|issue|idea|goal|aim|purpose and has theme(clause), is: definite }
    - { if: bare and not plural and via member(has member(word.mass or is color.n.01)) and is substance.n.01|material.n.01|rock.n.01|fur.n.01, is: uncounted }
    - { if: kind and from(plural), is: generic }
    - { if: kind, is: uncounted }
    - { if: concept=kind|sort|type and has possessor(kind) and not has quantity, is: indefinite }
    - { if: word.adverbial or (is period and concept!=day|morning|evening and has modifier(concept=last|last.a|next) and not has any(not adjective)) or is day_of_the_week.n.01 or (via time and concept=night|noon|midnight|dawn|daybreak|nightfall|dusk|sunrise|sunset and not has any(category!=adverb)), is: "" }
    - { if: has modifier(concept=such|such.a) or (has quantity and not has quantity(concept=all)), is: "" }
    - { if: is human and not plural and not has theme and not presented and not via complement and not has possessor|quantity and not via object(concept=have-03|need-01|hire-01|become-01|like.p), is: definite }
    - { if: has quantity(concept=all) and not has possessor and not is period and not has modifier and not is group.n.01, is: definite }
    - { if: has quantity or measure or has possessor or has apposition(constant), is: "" }
    - { if: unique or located and not presented or has apposition(name), is: definite }
    - { if: has theme and has any-of(verb) and has theme(concept=this|that|thing or asked), is: definite }
    - { if: has theme or presented or via complement or has modifier(concept=such|other|certain), is: "" }
    - { if: concept=thing and has any-of, is: definite }
    - { if: nominal and has object, is: definite }
    - { if: has any-of(verb and has agent) and not role-of-whole, is: definite }
    - { if: not plural and not top and not word.scale-point and not has any(not adjective) and (is noun.process|noun.feeling or via manner and bare and is abstraction.n.06 or nominal and not via agent and word.abstract), is: uncounted }
    - { if: role-of-whole or via object(concept=like.p|per.p|as.p|without.p|such_as.p) or via material|manner|means|instrument|purpose|duration|quantity|degree, is: "" }
    - { if: calendar and not has modifier, is: definite }
    - { if: word.mass and not has any(not adjective) and not via place, is: "" }
    - { if: concept=person|thing and not has any-of, is: "" }
    - { if: has modifier(adjective) and mentions<2 and not top and not via agent|theme|recipient|possessor, is: "" }
    - { if: plural and not via agent|theme|place, is: "" }
    - { if: common, is: definite }
  # Not a step: the pronoun that `keep-antecedents` puts for a noun.
  pronoun:
    - { if: plural or has quantity(not value=1), is: they }
    - { if: is female, is: she }
    - { if: is male or word.masculine, is: he }
    - { if: is human, is: they }
    - { if: common, is: it }
