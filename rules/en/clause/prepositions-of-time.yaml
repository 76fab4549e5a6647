# The preposition of a time, a duration or a frequency.
terms:
  deadline: >-
    not negative and not lasting-deed and (verb-class=terminal or one-off-deed or headword=ready|due|complete or (category=verb and has
    object and verb-class!=state and outer-step!=progress|continue and ((modal-word and not future) or must or need or addressed or (future and has object(bounded)))))
  own-time: >-
    word.adverbial or has modifier(headword=yesterday|tomorrow) or has quantity((is every|each|all and $headword!=occasion|visit|trip) or ((value=1 or is some) and $word.lemma=day|night|morning|evening)) or has
    modifier(headword=next|last) and not definite or ((this or (that and headword=day|night|morning|evening|afternoon)) and is period and headword!=moment) or (headword=time and (this or has ordinal and via time))
modules:
  preposition-of-time:
    - first:
        - { if: via time-from and from(outer-step=result|experience or superlative) and not from(has time-to), define: prep=since }
        - { name: span, if: via time and date and has time-to, define: prep=from }
        - { if: via time-from, define: prep=from }
        - { if: via time-to and from(has time-from), define: prep=to }
        - { if: via time-to and from(deadline), define: prep=by }
        - { if: via time-to, define: prep=until }
        - { if: via after|before and has degree, walk: degree, send: marked, define: prep=$relation }
        - { if: via after|before, define: prep=$relation }
        - { if: via while, define: prep=during }
        - { if: head(own-time) or (via frequency and (value or headword=time or has quantity and headword!=occasion)) }
        - { if: via duration and from(headword=take) }
        - { if: via frequency and not has quantity, define: prep=every determined }
        - { if: via duration and from((word.duration=in or has path(is unit)) and not negative and not aspects), define: prep=in }
        - { if: via duration, define: prep=for }
        - { if: head(word.time and headword=night|noon|midnight|dawn|halftime|lunchtime|bedtime|midday|daybreak|nightfall|dusk|sunrise|sunset and not has any(category!=adverb) and not specific), define: prep=$head.word.time determined }
        - { if: head(has modifier(is day_of_the_week.n.01) and is period), define: prep=on determined }
        - { if: head(has quantity(value or is few|several) and not specific and (headword=second|minute|hour|day|week|month|year)), define: prep=in }
        - { if: head(headword=half|quarter|round|inning|phase), define: prep=in }
        - { if: from(headword=schedule|reschedule), define: prep=for }
        - { if: head(headword=night|morning|evening|afternoon and (has ordinal|possessor or has modifier(word.determiner))), define: prep=on }
        - { if: head(hour), define: prep=at }
        - { if: head(headword=day and plural and has modifier(headword=old|early)), define: prep=in }
        - { if: head(day), define: prep=on }
        - { if: head(word.time), define: prep=$head.word.time }
        - { if: head(headword=time|moment|hour), define: prep=at }
        - { if: head(date or value or is period), define: prep=in }
        - { define: prep=at }
examples:
  - input: { concept: run, agent: she, path: { concept: mile, quantity: 3 }, frequency: { concept: day, quantity: every } }
    text: She runs three miles every day.
  - input: { concept: work, attributes: [progress, result], agent: I, time-from: { date: "2019" } }
    text: "I have been working since 2019."
  - input: { concept: work, agent: I, time-from: { date: "09:00" }, time-to: { date: "17:00" } }
    text: "I work from 9:00 to 17:00."
  - input: { concept: arrive, attributes: [future], agent: she, time-to: { date: "2031-05" } }
    text: She will arrive by May 2031.
  - input: { concept: wait, attributes: [past], agent: we, time-to: { concept: morning, attributes: [definite] } }
    text: We waited until the morning.
  - input:
      concept: sleep
      attributes: [past]
      agent: he
      while: { concept: lecture.n, attributes: [definite] }
      duration: { concept: hour, quantity: 2 }
    text: He slept for two hours during the lecture.
  - { input: { concept: swim, agent: she, frequency: morning }, text: She swims every morning. }
  - input: { concept: marry, attributes: [past], agent: they, time: { date: "2020-02-02" } }
    text: "They married on February 2, 2020."
  - { input: { concept: read, agent: I, time: { concept: evening, attributes: [definite] } }, text: I read in the evening. }
  - input: { concept: laugh, attributes: [past], agent: we, time: { concept: beginning, attributes: [definite] } }
    text: We laughed at the beginning.
  - input: { concept: come, attributes: [imperative], time: { concept: time.n, modifier: convenient, attributes: [indefinite] } }
    text: Come at a convenient time.
  - input:
      concept: pay
      attributes: [must]
      agent: you
      object: { concept: fee, attributes: [definite] }
      time-to: { date: "2031-05" }
    text: You must pay the fee by May 2031.
