# Coordination. Each member but the last says its own joint; the last takes the form of the whole.
terms:
  tense-differs: >-
    (past and from(has member(not past and (tensed or not consequence)))) or (not past and from(has member(past)))
  # An order and a statement cannot share one ending.
  states-a-fact: not addressed and (not word.pinned or want or default-tense) and has agent|theme(not is you and not empty)
  act-differs: >-
    addressed and from(has member(states-a-fact)) or states-a-fact and from(has member(addressed)) or not question and from(has member(question))
  # A modal of the whole is said once, at its end: 開けて、閉めなければならない.
  under-one-modal: >-
    category=verb and not addressed and from((can or must or should or want) and not has member(negative or not has agent(self=$opening-agent)))
modules:
  coordination:
    - { pick: member, as: opener, type: any }
    - first:
        - { if: has member(self!=$opener) or is juxtapose or is and and opener(category=coordinator and clausal or has time|comment(headword=then)), omit: self }
        - then:
            - { pick: comment, through: self=$opener, where: category=interjection, as: cry, then: [{ walk: $cry, send: set-off }] }
            - { say: word, emit: comma }
    - first:
        - if: has member(clausal) and not mixed
          then:
            - { if: past or has member(consequence) and has member(past), define: time=past }
            - { if: aim, omit: agent }
            - { if: polite and not has member(polite), define: polite }
            - { call: lead-in }
            - { if: root and open any(not fills member), call: shared-topic }
            - { call: settings circumstances }
            - { walk: manner|degree|modifier, send: form=adverbial }
            - walk: member
              send: >-
                form=$form root=$root marked coordinator=$headword controller=$controller previous-topic=$previous-topic
                previous=$spoken-subject|$previous previous-object=$spoken-object forced-past=$forced-past whole-guess=$guess whole-aim=$aim
                whole-time=$own-time whole-timeless=$timeless
            - { reply: spoken-topic=$spoken-topic spoken-subject=$spoken-subject }
        - then:
            - { if: root, call: lead-in }
            - { call: noun-modifiers }
            - { if: not has quantity(is both|either), call: quantity-before-noun }
            - { walk: member, send: coordinator=$headword form=$form adnominal=$adnominal }
            - { if: open quantity(is both|either), emit: の, walk: quantity, send: marked }

  # What holds for every member follows the subject that they share.
  shared-topic:
    - { pick: agent|theme, through: self=$opener, where: identified and not focus and not only and not also and not mentioned, as: common }
    - if: common and not has member(passive or is exist or not has agent|theme(self=$common))
      then:
        - { define: subject=$common }
        - { walk: condition|concession|cause|after|before|while|time, where: clausal and own-subject, send: set-off }
        - { walk: $common, send: particle=が as-topic }
        - { define: sentence-topic=$common spoken-topic=$common spoken-subject=$common }

  member:
    - first:
        - { if: adjectival and not last and coordinator=but, define: form=final -adnominal -polite, call: phrase, emit: が }
        - { if: adjectival and not last and coordinator=and, define: form=te -adnominal, call: phrase }
        - then:
            - { if: adjectival and not last, define: form=bare }
            - { if: clausal and not again, define: form=before-koto -polite, call: phrase, emit: こと, else: [{ call: phrase }] }
            - { if: positioned, call: position }
            - if: not last
              first:
                - { if: adverbial or coordinator=juxtapose, emit: comma }
                - { if: is time_unit.n.01 and has quantity(value) and coordinator=and and not from(has member(not is time_unit.n.01) or between) }
                - { if: from(sum), emit: 足す/たす }
                - { if: value and from(between and via quantity), emit: から }
                - { if: coordinator=or and value<10 and from(via quantity), emit: comma }
                - { if: coordinator=or and not from(via basis), emit: か }
                - { if: coordinator=nor or from(neither), emit: も }
                - { if: coordinator=but, emit: だが }
                - { if: siblings>3, emit: comma }
                - { if: from(among-others), emit: や }
                # A comma shows where a member with a clause of its own begins or ends.
                - { if: not word.pinned and from(has member(has any-of(clausal and dependents>0))), emit: と comma }
                - { emit: と }

  clause-member:
    - { if: whole-time and (last or might or would or coordinator=or), define: own-time timeless=$whole-timeless }
    - { pick: agent, type: any, as: opening-agent }
    - first:
        - { if: from(among-others) and last, define: listed closes-list, call: phrase }
        - { if: from(among-others), define: listed, call: phrase, emit: comma }
        - { if: last and whole-guess, define: guess=$whole-guess tense-outside own-time, call: phrase }
        - { if: last and whole-aim=want, define: want own-time, call: phrase }
        - { if: last and whole-aim=try, define: suffix=try own-time, call: phrase }
        - { if: whole-aim, define: form=te, call: phrase, emit: comma }
        - { if: last, call: phrase }
        - { if: root and (coordinator=juxtapose or coordinator=and and act-differs), define: form=final, call: phrase, emit: stop }
        - { if: coordinator=but and negative and category=noun and not question, define: form=joining, call: phrase, emit: comma }
        - { if: coordinator=but, define: form=final -question, call: phrase, emit: が comma }
        - { if: coordinator=or or question, define: form=bare -question, call: phrase, emit: か comma }
        - { if: has degree and not addressed and from(has member(consequence)), define: form=before-no, call: phrase, emit: ので comma }
        - { if: under-one-modal, define: form=te -can -must -should -want, call: phrase, emit: comma }
        - { if: tense-differs or might or would, define: form=final -polite, call: phrase, emit: し comma }
        - { define: form=joining, call: phrase, emit: comma }
examples:
  - { input: { concept: or, member: [water, coffee] }, text: 水かコーヒー }
  - input:
      concept: and
      member:
        - { concept: eat, attributes: [past, negative], agent: { id: h, concept: he } }
        - { concept: work, attributes: [past], agent: { ref: h } }
    text: 彼は食べず、働いた。
  - input:
      concept: and
      member: [{ concept: quiet, theme: { id: t, concept: town, attributes: [this] } }, { concept: beautiful, theme: { ref: t } }]
    text: この町は静かで、美しい。
  - { input: { concept: but, member: { concept: laugh, attributes: [past], agent: they } }, text: しかし、彼らは笑った。 }
  - input:
      concept: juxtapose
      member: [{ concept: dark, theme: { concept: room, attributes: [definite] } }, { concept: wait, agent: we }]
    text: 部屋は暗い。私たちは待つ。
  - { input: { concept: eat, agent: he, object: { concept: nor, member: [meat, egg] } }, text: 彼は肉も卵も食べない。 }
  - input:
      concept: and
      attributes: [among-others, past]
      member: [{ concept: read, agent: { id: h, concept: he } }, { concept: swim, agent: { ref: h } }]
    text: 彼は読んだり、泳いだりした。
  - { input: { concept: and, member: [boy, girl], quantity: 5 }, text: "5人の男の子と女の子" }
  - input:
      concept: and
      attributes: [past]
      member: [{ concept: sing, agent: { id: h, concept: he } }, { concept: dance, agent: { ref: h } }]
      manner: quiet
    text: 彼は静かに歌い、踊った。
