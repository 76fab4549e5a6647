# A clause: the setting, the topic, circumstances, participants, then the predicate.
terms:
  # A clause with a subject of its own goes before the topic, which would otherwise seem to be its subject.
  own-subject: >-
    clausal and has agent|theme|object(self!=$subject and not empty) and not has agent|theme(self=$subject) and not undergone and not has partner(self=$subject and category=noun and not word.pinned) or is impersonal or category=coordinator and has member(own-subject) and not has member(shares-the-subject)
  heavy-phrase: size>6 or has any-of(clausal and dependents>=2)
  asks-what-it-is: category=noun|pronoun and has theme(asked and headword=thing and dependents=0) and not has any(clausal or category=adverb) and not negative
  # "That is because it rained" is 雨が降ったからだ.
  only-a-reason: headword=so and has theme(is that|it|this and dependents=0) and has cause(clausal and not again)
  asked-reason: asked and headword=reason
  long-relative: clausal and (dependents>=4 or has cause|concession(clausal) and has agent and not word.pinned) and not question
  continued-noun: >-
    category=noun and not identified and self!=$subject and has any-of(long-relative) and not has any-of(not long-relative)
  # Without 自分が these would be read as said of someone else, or of no one.
  needs-its-subject: >-
    dependents=1 and (via source-of|goal-of or via object-of and (siblings>1 or from(headword=thing) and not still-to-do and not modal and not negative)) or via place and is exist or
    via object and (category=relator or recast and not advised or from(suffix=wish) and not passive or copular and from(has recipient and word.clause!=と and not forbids-or-allows))
  near-the-verb: fills time and category=adverb and headword=again|once_again|once_more|still and not word.pinned
  so-few: only and (has quantity or value) or sole or has quantity(headword=little and has degree)
  shares-the-subject: clausal and has agent|theme(self=$subject)
  # 本を借りに行く: the errand stands next to its verb.
  an-errand: fills purpose(word.lemma=行く|来る|戻る|出かける and not has manner(not clausal) and not has means) and category=verb and clausal and size<=8 and willed and not modal and not passive
  a-citation: aside and is according_to.p.01 and $root and $form=final and $category!=coordinator
modules:
  clause:
    - { define: predicate outer=$subject -subject }
    - { call: choose-verb }
    - { if: category=verb and has goal|path(category=adverb), call: direction }
    - { if: can and not suffix and not negative and has time(headword=at_last|finally|eventually|gradually), define: suffix=come-to }
    - { call: voice tense }
    - { if: not negative and has object|partner|duration|frequency(so-few and self!=$gap) and not addressed and not modal and not word.pinned or is exist and not negative and has object(so-few), define: scarce negative }
    - { if: has object|instrument|means(sole and self!=$gap) or can and not negative and not word.pinned and has instrument(only and self!=$gap), define: scarce negative }
    - { if: negating-part, call: negation-by-part }
    - { if: category=adjective and has purpose(category=verb and clausal), omit: degree, where: is enough, define: sufficing }
    - { if: root and form=final and not question and not addressed and not via member, call: choose-continuation }
    - { if: consequence and not from(has member(has degree)) and not (subject=$previous and has agent(living) and has object|recipient and not modal), emit: その 結果/けっか }
    - { if: also and root, emit: また comma }
    - { if: open comment|addressee|time|manner, call: lead-in }
    - { if: root and not question and not only-a-reason and not agent-gone and has cause(is that and dependents=0 and not word.pinned), omit: cause, where: is that, emit: だから comma }
    - { if: via while|purpose|manner|circumstance, omit: instrument, where: not mentioned and fills object(self=$from) }
    - { if: first-again, omit: ordinal }
    - { if: has theme(spent), omit: source, where: mentioned or category=pronoun }
    - { if: has agent(is free-choice), walk: cause|purpose, where: asked-reason }
    - { if: only-a-reason, omit: theme, walk: cause, send: sole-reason, define: said-in-full -past, then: [{ omit: self }] }
    - { walk: condition|concession|cause|after|before|while|time|time-from|time-to, where: clausal and own-subject and self!=$continuation, send: set-off }
    - { walk: circumstance, where: is even_if.p.01|unless.p.01|whenever.p.01|as_soon_as.p.01|as_long_as.p.01|whereas.p.01 and has object(clausal and own-subject), send: set-off }
    - { if: root and subject(living), walk: means|cause|source|instrument, where: former-agent, send: set-off }
    - { call: topic }
    - { if: subject and has condition|concession|cause|after|before|while|time|purpose(shares-the-subject), call: subject }
    - { call: settings }
    - { if: category!=noun|pronoun and not subject(heavy-phrase and not mentioned), call: heavy-first }
    - { if: subject(living and self!=$presented or heavy-phrase) and not asks-what-it-is, call: subject }
    - first:
        - { if: asks-what-it-is, call: definition-question }
        - { if: category=noun|pronoun, call: predicate-noun-frame }
        - { call: circumstances participants }
    - { call: predicate }
    - { walk: circumstance, where: a-citation }
    - { if: reason-follows, call: reason-afterwards }
    - { if: continuation and not reason-follows, emit: が comma, walk: $continuation, send: continuing root polite=$polite }
    - { pick: object, type: any, where: self!=$subject, as: own-object }
    - { reply: spoken-subject=$subject spoken-topic=$spoken-topic spoken-object=$own-object }

  lead-in:
    - { if: guess=seem, omit: comment, where: self=$subject }
    - { walk: comment, where: category=interjection, send: set-off }
    - { walk: addressee, send: marked set-off }
    - { walk: comment, where: word.sentence and not (headword=surely and fills comment(addressed or fills purpose)) and ($root or word.pinned or $word.pinned or $category=coordinator) or not category=adverb, send: set-off }
    - { if: root, walk: time|manner, where: word.sentence or headword=then or headword=now and $imperative, send: set-off }

  # A long clause would bury the point if it came first, so it continues the sentence (Nishida and Takamatsu, 12 to 15).
  choose-continuation:
    - first:
        - name: long-reason
          if: category=verb|adjective and not word.pinned and not exclamation and not only-a-reason
          pick: cause
          where: clausal and (size>=14 or size>=8 and has cause(clausal) and has purpose|condition|concession|time(clausal))
          as: continuation
          define: reason-follows
        - name: long-relative
          pick: object|recipient|goal|place|instrument|source|partner|about|beneficiary
          where: continued-noun
          as: continuation
          alternative: true
        - { name: long-purpose, pick: purpose, where: clausal and size>=7 and dependents>=4, as: continuation, alternative: true }

  reason-afterwards:
    - { emit: stop なぜなら comma, walk: $continuation, send: sole-reason }
    - { if: polite, emit: です, else: [{ emit: だ }] }
  settings:
    - walk: condition|concession|cause|after|before|while|time|time-from|time-to|purpose
      where: clausal and self!=$continuation and (not fills purpose or size>2 and not an-errand)
      send: pause=$root
    - { walk: comment, where: word.lemma!=突然|はっきり|きっと|必ず or word.pinned }
    - { walk: manner, where: headword=at_least or word.lemma=ただ and fills manner(has purpose|cause), send: form=adverbial }
    - { if: not subject(living) or not open $subject, walk: cause|purpose, where: asked-reason }
    - { if: not subject(living) or not open $subject, call: times }

  # A long phrase goes before the short ones, which would otherwise be read as part of it.
  heavy-first:
    - walk: place|source|means|instrument|circumstance|about|partner|recipient|goal|object
      where: heavy-phrase and not clausal and self!=$subject and self!=$continuation

  times:
    - { if: root and has object(clausal and not quoted and own-subject), walk: time, where: not clausal, send: set-off }
    - { walk: time|time-from|time-to|after|before|while|condition|concession, where: not near-the-verb }
    - { walk: time }

  subject:
    - first:
        - { if: not root and subject(living and (mentioned or is you) and self=$outer and self!=$gap) and needs-its-subject and not word.pinned, omit: $subject, emit: 自分/じぶん が }
        - { if: not root and understood-subject, omit: $subject }
        - { walk: $subject, send: particle=$subject-particle|が }

  circumstances:
    - { walk: cause|purpose, where: asked-reason }
    - { if: category=adjective and word.pos!=verb and not superlative and headword!=unique and root, walk: place, where: category=noun and not holds-question and not word.pinned, send: as-topic }
    - { if: open time|time-from|time-to|after|before|while|condition|concession, call: times }
    - { if: suffix=wish and not open $subject, walk: recipient }
    - { if: useful, walk: beneficiary }
    - walk: cause|purpose|place|means|circumstance|beneficiary|partner|instrument|material|about|basis
      where: not clausal and not a-citation or clausal and self!=$continuation and not an-errand
    - { walk: frequency|duration|result|apposition|content }
    - { if: category!=quantifier, walk: possessor }
    - { if: not within and (predicate or not noun-said), walk: any-of }

  participants:
    - { call: note-degree }
    - { if: predicate and not open $subject and not has object, walk: manner, where: word.lemma=そのように|このように or is like.p.01 and has object(is this|that), send: form=adverbial }
    - { if: not has goal or not has object, walk: source }
    - { if: predicate, call: subject }
    - { if: has causer, call: causee }
    - { walk: agent|causer, send: particle=$agent-particle }
    - { walk: path|recipient }
    - { walk: theme, send: particle=が }
    # What is known goes before what is new: ドアに鍵をかける.
    - { if: has object(not identified and dependents=0) and not has source, walk: goal, where: (identified or word.pinned) and not clausal }
    # An adverb must not part a phrase from the の that it ends in, and one of time goes early.
    - { if: word.object=の or word.holds-object or category=relator, walk: manner|degree, where: not folded-degree and not clausal, send: form=adverbial }
    - { if: category=relator, walk: modifier, send: form=adverbial }
    - { walk: manner, where: word.time or word.pinned and category=adverb and $word.pinned or clausal, send: form=adverbial pause=$root }
    - { walk: object, where: not clausal, send: floating }
    - { walk: source|goal }
    - { if: has complement(not clausal), walk: manner, send: form=adverbial }
    - { walk: object|complement, where: self!=$continuation, send: controller=$controller-below }
    - { walk: manner|modifier|degree|quantity|ordinal, where: not folded-degree, send: form=adverbial }
    - { walk: any, where: self!=$continuation and not folded-degree and not fills undefined-near|undefined-far and not ($category=quantifier and fills possessor) and not a-citation }
    - { walk: undefined-near|undefined-far, send: displaced }

  # The rest of a predicate noun's dependents belong to the noun.
  predicate-noun-frame:
    - { call: times }
    - { walk: cause|circumstance|frequency|duration|beneficiary|partner, where: not is like.p.01|unlike.p.01|such_as.p.01 }
    - { call: subject }
    - { if: has causer, call: causee }
    - { walk: theme|agent, send: particle=が }
    - { walk: degree|manner, send: form=adverbial }

  # "What is a comet?" asks about the noun, which becomes the topic.
  definition-question:
    - { omit: theme, call: noun-head }
    - { if: category=noun and not identified and not has any-of|modifier, emit: と }
    - { emit: は 何/なに, define: said-in-full }

  causee:
    - first:
        - { if: passive }
        - { if: copular, walk: theme|agent, send: particle=を }
        - { if: has object or has complement and is verb.cognition|verb.emotion|verb.perception or word.object or word.holds-object or addressed and has agent(is I|we), walk: agent, send: particle=に }
        - { walk: agent, send: particle=を }
examples:
  - input: { concept: meet, attributes: [past], agent: I, object: teacher, place: station, time: yesterday }
    text: 私は昨日駅で先生に会った。
  - { input: { concept: rest, agent: he, time: { concept: Sunday, attributes: [topic] } }, text: 日曜日には彼が休む。 }
  - { input: { concept: wait, attributes: [request], agent: you, addressee: { name: ケン } }, text: ケン、待ってください。 }
  - { input: { concept: run, attributes: [past], causer: she, agent: { concept: dog, attributes: [definite] } }, text: 彼女は犬を走らせた。 }
  - input:
      concept: buy
      attributes: [past]
      agent: { id: we, concept: we }
      object: machine
      purpose:
        concept: send
        agent: { ref: we }
        object: { concept: bread, modifier: fresh }
        goal: { concept: school, modifier: small }
        time: morning
    text: 私たちは機械を買ったが、それは朝{に|}新鮮なパンを小さな学校に送るためだ。
  - { input: { concept: sunny, attributes: [past], time: today }, text: 今日は晴れていた。 }
  - { input: { concept: go, attributes: [question, polite], agent: you, goal: school, time: tomorrow }, text: 明日学校に行きますか。 }
  - input: { concept: put, attributes: [past], agent: she, object: vase, goal: { concept: table, attributes: [definite, on] } }
    text: 彼女はテーブルの上に花瓶を置いた。
  - { input: { concept: love, agent: I, object: you, comment: of course }, text: もちろん、私はあなたを愛している。 }
  - input:
      concept: show
      attributes: [past]
      agent: he
      recipient: I
      object: { concept: photograph, object-of: { concept: take, attributes: [past], agent: she, place: { name: 奈良 } } }
    text: 彼は彼女が奈良で撮った写真を私に見せた。
  - input:
      concept: have
      attributes: [negative]
      agent: { id: i, concept: I }
      object: { concept: time, purpose: { concept: read, agent: { ref: i }, object: it } }
    text: 私にはそれを読む時間がない。
  - input: { concept: comet, attributes: [question, polite], theme: { concept: thing, attributes: [asked] } }
    text: "{彗星|すい星}とは何ですか。"
