# The end of a predicate: polarity, politeness, tense and speech act, in the form that its place asks for.
terms:
  ends-in-aru: word.class=aru and not derived and not must or need or experience or in-aru
modules:
  ending:
    - first:
        - { if: tail=guess, call: guess-ending }
        - { if: form=te|joining|conditional|stem|adverbial, call: linking-ending }
        - { if: addressed and form=final, call: as-deed command-ending }
        - { if: marvelling, define: form=before-no, call: plain-ending, emit: の, then: [{ call: guess-ending }] }
        - { if: polite and form=final, call: polite-ending }
        - { if: question and form=final and holds(asked) and not asked and (tail!=nominal or has cause|purpose(asked)), define: form=before-no, call: plain-ending, emit: の, then: [{ define: form=final }] }
        - { if: question and form=final, define: form=bare, call: plain-ending, then: [{ define: form=final }] }
        - { call: plain-ending }
    - { if: question and form=final, emit: か }

  plain-ending:
    - first:
        - { if: emphatic, emit: でも ある }
        - { if: tail=nominal and (negative or past or form=final), emit: だ }
        - { if: tail!=nominal or form=bare or (word.pos=prefix|fixed and form!=before-no) }
        - { if: form=before-no or (word.pos=na-adjective and not by-no) or na-tail, emit: な }
        - { if: form=before-koto, emit: である }
        - { emit: の }
    - { if: negative, emit: ない }
    - { if: past, emit: た }

  polite-ending:
    - first:
        - { if: tail=verb and negative, emit: ません }
        - { if: tail=verb, emit: ます }
        - { if: negative and tail=nominal, emit: だ ありません }
        - { if: negative, emit: ありません }
        - { if: tail=nominal, emit: です }
        - { if: past, emit: た です, define: -past }
        - { emit: です }
    - { if: past and negative, emit: です }
    - { if: past, emit: た }

  guess-ending:
    - { if: polite, emit: でしょう, else: [{ emit: だろう }] }

  linking-ending:
    - { if: form=adverbial and tail=nominal and not negative, emit: に, define: -form }
    - { if: form and tail=nominal, emit: だ }
    - first:
        - { if: not form }
        - { if: without-doing and ends-in-aru, emit: ない -continuative }
        - { if: without-doing and word.lemma=いる, emit: ない まま }
        - { if: without-doing, emit: ず に }
        - { if: negative and tail=verb and form=joining and not in-teiru and not ends-in-aru, emit: ず }
        - { if: negative and tail=verb and form=te|adverbial, emit: ない で }
        - { if: negative and form=conditional, emit: ない ば }
        - { if: negative and (form=adverbial or form=joining and not in-teiru), emit: ない -continuative }
        - { if: negative, emit: ない て }
        - { if: form=conditional, emit: たら }
        - { if: form=stem }
        - { if: form=adverbial and tail=adjective, emit: -continuative }
        - name: continuative
          if: form=joining and tail!=nominal and not in-teiru and not (word.short-stem and not derived) and not addressed and not want and not can and not exceeding
          emit: -continuative
          alternative: true
        - { emit: て }

  # "Be quiet" is 静かにしなさい.
  as-deed:
    - first:
        - { if: tail=adjective, emit: -continuative する }
        - { if: tail=nominal and word.pos=na-adjective, emit: に する }
        - { if: tail=nominal, emit: に なる }

  command-ending:
    - { if: invitation and negative, emit: ない で おく }
    - first:
        - { if: invitation and polite, emit: ます う }
        - { if: invitation, emit: う }
        - { if: (request or polite) and negative, emit: ない で ください }
        - { if: said-as-request }
        - { if: request or polite, emit: て ください }
        - { if: negative, emit: な }
        - { name: nasai, if: word.class!=honorific|kureru, emit: なさい, alternative: true }
        - { emit: -imperative }
examples:
  - { input: { concept: cheap, attributes: [past, polite], theme: it }, text: それは安かったです。 }
  - { input: { concept: student, attributes: [past, negative, polite], theme: I }, text: 私は学生ではありませんでした。 }
  - { input: { concept: student, attributes: [question], theme: he }, text: 彼は学生か。 }
  - { input: { concept: quiet, attributes: [imperative] }, text: 静かにしなさい。 }
  - { input: { concept: run, attributes: [imperative, negative] }, text: 走るな。 }
  - { input: { concept: go, attributes: [invitation] }, style: polite, text: 行きましょう。 }
  - { input: { concept: go, agent: I, condition: { concept: rain, attributes: [negative] } }, text: 雨が降らなければ、私は行く。 }
