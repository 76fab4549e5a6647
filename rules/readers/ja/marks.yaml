# What Japanese leaves unsaid: subjects, owners, tense below the main clause, and definiteness.
# `+subject=above` is the subject of the clause above, `below` that of a clause below, and `empty` an empty concept.
terms:
  subjectless: >-
    predicate and role and not subject and not gapped and not completing and not adverb-form and not via modifier and not via member(via modifier) and not word.impersonal and
    not is impersonal and not (word.judging and has theme) and not (word.raising and role=agent and not has any(governed)) and not (role=object and has object) and
    not (role=theme and has theme) and not (role=agent and has agent) and not word.phrase
  main: final or via member(final or via member(final))
  to-come: word.future or headword=tomorrow|soon|later|someday|tonight or has modifier(headword=next)
  eventive: verbal and verb-class!=state and not existing and not word.stative
  undetermined: common-noun and not possessed and not compound and not via modifier|quantity
marks:
  # Words that are attributes in the interlingua.
  - { if: has any(word.pointing=this|these), set: +this }
  - { if: has any(word.pointing=that|those), set: +that }
  - { if: has any(word.pointing=these|those), set: +plural }
  - { if: has any(word.pointing=the), set: +definite }
  - { if: has any(word.pointing=a), set: +indefinite }
  - { if: has any(word.pointing=which), set: +asked }
  - { if: has any(word.grading=superlative) and (adjectival or adverbial), set: +superlative }
  - { if: has any(word.grading=comparative) and (adjectival or adverbial), set: +comparative }
  - { if: link=concession and supposed and not relator and has any(word.as=condition), set: relator=even_if.p.01 }
  - { if: has any(word.first), set: +ordinal=1 }
  - { if: (word.pointing or word.first or word.silent or word.grading and head(adjectival or adverbial)) and head and not has any, set: spent }

  # Mood.
  - { if: final and not question and not addressed and holds(asked or word.pointing=which) and not holds(question or quotation or reported or link=concession), set: +question }
  - { if: invitation and subject(headword=i), set: -invitation +future }
  - { if: invitation and question, set: -invitation +should }
  - { if: invitation and not main and not reported, set: -invitation }
  - { if: suggesting, set: +question }
  - { if: offering and headword!=like, set: -negative +want +would }
  - { if: question and can and negative and polite and favour, set: -negative }
  - { if: guessing and not question and not past and not modal and eventive and not teiru, set: +future }
  - { if: (joint=and or link=and) and clausal and head(imperative), set: +imperative }
  - { if: (joint=and or link=and) and clausal and head(request), set: +imperative }
  - { if: quotation=clause and via object, set: +quoted }
  - { if: (reported or ordered) and addressed, set: -imperative -request -invitation ordered }

  # Subjects.
  - { if: subjectless and (requesting or suggesting or offering or imperative or request) and not causative, set: +subject=you }
  - { if: subjectless and (imperative or request or requesting), set: +subject=you }
  - { if: causative and not has agent and (imperative or request or requesting), set: +agent=I }
  - { if: subjectless and invitation, set: +subject=we }
  - { if: subjectless and question and may, set: +subject=I }
  - { if: subjectless and question and should and main, set: +subject=I }
  - { if: subjectless and main and may, set: +subject=you }
  - { if: subjectless and headword=become and has complement(moment or is weather.n.01|noun.phenomenon), set: +subject=it }
  - { if: subjectless and lemma=かかる, set: +subject=it }
  - { if: lemma=くれる|くださる|下さる and addressed and not has recipient, set: +recipient=I }
  - { if: subjectless and question and lemma=もらう|いただく|頂く|借りる|もらえる|いただける|頂ける and can, set: +subject=I }
  - { if: subjectless and want and not question and via member, set: +subject=I }
  - { if: subjectless and has result, set: +subject=below }
  - { if: subjectless and word.hearsay, set: +subject=I }
  - { if: subjectless and (ordered or governed and head(word.other-doer)), set: +subject=addressed }
  - { if: subjectless and governed and head(word.other-doer), set: +subject=you }
  - { if: subjectless and not (governed and head(word.judging)) and not via theme and (verbal or feeling or not reported) and not (reported and not teiru and head(headword=think) and not verbal) and role!=object, set: +subject=above }
  - { if: subjectless and (passive or via member) and role=object, set: +subject=above }
  - { if: subjectless and verbal and role=agent and not has member(joint=but|juxtapose), set: +subject=below }
  - { if: subjectless and (feeling or lemma=いる and main or passive and not has object and is somebody-object) and (question or asks), set: +subject=you }
  - { if: subjectless and (feeling or lemma=いる and main or passive and is somebody-object) and not nominalised, set: +subject=I }
  - { if: subjectless and final and verbal and role=agent and not question and not modal and earlier(subject(living and not empty)), set: +subject=earlier }
  - { if: subjectless and main and (should or (must or need) and negative) and role=agent, set: +subject=you }
  - { if: subjectless and not (nominalised and verbal and not question and not past) and not (governed and head(word.judging)), set: +subject=empty }

  - { if: governed and via object(word.judging) and takes-object and not has object, set: +object=above }

  # Whoever is asked to help, tell or call does it for the speaker.
  - { if: (request or requesting) and headword=tell|show|lend|teach|send|bring and not has recipient|goal, set: +recipient=I }
  - { if: (request or requesting) and headword=help|call|contact|trust|forgive|believe|follow and takes-object and not has object, set: +object=I }
  - { if: final and subject(headword=i or empty) and not past and not question and headword=call|help|contact|miss|love and not has object, set: +object=you }

  # Aspect: ている is a step of the calculus, unless the word needs it to say its concept.
  - { if: word.outward and word.vi and not aspects, set: aspect=begin }
  - { if: teiru and (word.stative or headword=think|believe and has object(reported) or category=adjective or stays or word.predicate), set: -teiru }
  - { if: teiru and verb-class=state and not has time-from|duration, set: -teiru }
  - { if: teiru and not aspects and has time|frequency|manner(word.habitual or headword=always|often|usually|daily|every_day|sometimes or has quantity(headword=every)), set: -teiru habitual }
  - { if: teiru and not aspects and verb-class=activity and word.aspect=transition|terminal and not (motion and headword=come|go|go_out|go_home|come_back|arrive and not has means), set: -teiru aspect=progress shifted }
  - { if: teiru and not aspects and (has time-from or has duration and not past) and verb-class=activity and not negative, set: -teiru aspect=progress aspect=result }
  - { if: teiru and passive and not aspects, set: -teiru }
  - { if: teiru and not aspects and (verb-class=transition or negative and has time(headword=yet|still)), set: -teiru aspect=result|progress }
  - { if: teiru, set: aspect=progress|result }
  # Only an act with an end of its own leaves a result as likely as its progress, and a time, place or manner tips the scale.
  - if: >-
      aspects and takes-object and (is verb.creation or headword=write|read) and not negative and not past and
      not has time|place|manner|duration|frequency|instrument|while
    set: open-aspect
  - { if: past and not aspects and eventive and main and has time(headword=already|yet) and not modal, set: -past aspect=result }
  - { if: category=adjective and word.pos=verb and past and adnominal, set: -past }

  - { if: just-done and not has time, set: +time=just.r.03 }

  # Tense.
  - { if: predicate and (link=and or link=while|time|before|time-to and not adnominal) and head(past) and not (link=while|before and subject(implied)), set: +past }
  - { if: predicate and link=condition and head(past and not modal), set: +past }
  - { if: predicate and via result and head(past), set: +past }
  - { if: predicate and whenever and head(past), set: +past }
  - { if: predicate and (reported or nominalised and question or link=cause) and not ordered and head(past) and not (eventive and not aspects and not modal and reported), set: +past }
  - { if: predicate and reported and not ordered and eventive and not aspects and not modal, set: +future }
  - { if: predicate and main and not past and not modal and not addressed and not aspects and has time(to-come), set: +future }
  - if: >-
      main and eventive and not past and not modal and not addressed and not aspects and not habitual and not negative and not question and not passive
      and (has condition or subject(headword=i and not focus-particle or empty)) and not has frequency and not has time|manner(word.habitual or headword=always|often|usually|daily|every_day|sometimes)
    set: +future
  - { if: predicate and link=and and head(future), set: +future }
  - { if: predicate and (reported or nominalised and question and not has manner(asked) or link=cause|concession|condition|time or adnominal and not via modifier|content|purpose) and not ordered and not supposed, set: +present }
  - { if: predicate and nominalised and via object and has agent|theme(not implied), set: +present }

  # Polarity and comparison.
  - { if: negative and has any(has member(focus-particle=も)), set: -negative neither }
  - { if: joint and focus-particle=も and head(head(neither)), set: joint=nor }
  - { if: negative and has any(word.negative or excluding or is negating), set: -negative }
  - { if: has degree(word.by-far) and (adjectival or adverbial), set: +comparative }
  - { if: has basis(exceeding) and (adjectival or adverbial), set: +comparative }
  - { if: has basis(equal) and (adjectival or adverbial), set: +equative }
  - { if: via manner and head(has basis(exceeding)), set: +comparative }
  - { if: focus-particle=も and not joint and not has member and not word.phrase and not numeric and not adverbial and not asked and not head(negative) and not clausal, set: +also }
  - { if: within and not via place, set: +inside }
  - { if: bound=more, set: +degree=more_than.r.90 }
  - { if: bound=less, set: +degree=less_than.r.90 }

  - { if: experienced and question and main and not has frequency|time and not holds(asked), set: +frequency=ever.r.01 }

  # Owners.
  - { if: case=が and head(detached), set: +possessor=modified }
  - { if: word.oneself, set: refers=above }
  - { if: undetermined and (body-part or relative or word.owned) and not predicate and not head(headword=have) and not has any(adnominal), set: +possessor=above }
  - { if: undetermined and (body-part or relative or word.owned) and not predicate and not head(headword=have) and not has any(adnominal) and (word.honorific or head(question)), set: +possessor=you }
  - { if: undetermined and is positive_identification.n.01|signature.n.01|address.n.02|address.n.06|phone_number.n.01 and via object(request or imperative or requesting) and not has any, set: +possessor=you }
  - { if: undetermined and (body-part or relative) and not predicate and not head(headword=have) and not has any(adnominal), set: +possessor=I }

  # Definiteness. What no rule marks is left to the generator, which takes it as new.
  - { if: undetermined and via object(is verb.emotion and not headword=want|need) and not has any(predicate and verbal), set: +generic }
  - { if: generic and is noun.animal|noun.plant|noun.artifact|noun.food|noun.person|noun.communication and not is music.n.01|language.n.01|beverage.n.01, set: +plural }
  - { if: undetermined and not predicate and not has quantity and not generic and via object(existing or headword=want|need|buy|make|write|get|give|eat|drink|take|build|send|wear|keep|receive|bring|draw|catch|smoke|look_for|become), set: new }
  - { if: undetermined and is noun.substance|noun.feeling|language.n.01|sport.n.01|game.n.01|discipline.n.01|meal.n.01|music.n.01|beverage.n.01|money.n.01|ill_health.n.01|day_of_the_week.n.01|calendar_month.n.01|noun.phenomenon and not has any(adnominal) and not via agent|theme, set: new }
  - { if: undetermined and (word.bare or word.adverbial or has modifier(headword=next|last) or is day_of_the_week.n.01|calendar_month.n.01|language.n.01 or headword=school|people|home|work|bed|time), set: new }
  - { if: undetermined and (via complement|means|purpose|duration|frequency or numeric or has quantity or relator=like.p.01|as.p.01|without.p.01), set: new }
  - { if: undetermined and (predicate or final) and not has any(predicate and verbal) and not has ordinal, set: new }
  - { if: undetermined and via object and has modifier(adjectival), set: new }
  - { if: undetermined and via member(new or generic or has quantity or predicate), set: new }
  - { if: undetermined and lemma=人 and not has any and case!=が and via agent|theme|object, set: +plural new }
  - { if: undetermined and focus-particle=は and not has any and is noun.animal|noun.plant|inhabitant.n.01 and via theme|agent(final and not past and not aspects and not question), set: +generic +plural }
  - { if: undetermined and not new and not generic, set: +definite }
