# The modals, from the innermost out. A negation belongs to the outermost one that is not a guess.
modules:
  modality:
    - { if: can, call: ability }
    - { if: suffix, call: auxiliary-verb }
    - if: may
      first:
        - { if: negative and not (want or need or must or should), call: te-form, emit: は いける, define: tail=verb }
        - { call: te-form, emit: も いい, define: tail=adjective }
    - { if: want, call: as-becoming, emit: たい, define: tail=adjective }
    - { if: wish-arises, call: as-becoming, define: -want }
    # Another's present wish can only be reported.
    - if: (want or suffix=wish) and root and not past and not question and not would and not might and not word.pinned and subject(not is deictic and not empty)
      emit: と 思う て いる
      define: tail=verb
    - { if: need and only and not negative, call: as-verb, emit: だけ で いい, define: tail=adjective -need -only }
    - { if: need, call: as-verb, emit: 必要/ひつよう, then: [{ if: negative, emit: は ある, else: [{ emit: が ある }] }] }
    - if: must
      first:
        - { if: negative and not should and tail=nominal, call: as-verb, emit: て は なる }
        - { if: negative and not should, call: te-form, emit: は なる, define: tail=verb }
        - { if: tail=nominal, emit: で なければ なる, define: tail=verb negative }
        - { emit: ない ば なる, define: tail=verb negative }
    - { if: should and not must, call: as-verb, emit: べき, define: tail=nominal na-tail }
    - { if: guess=seem, call: seeming }
    - { if: might, call: plain-before-guess, emit: かも しれる, define: tail=verb negative }
    - { if: would and not might and root and not question, call: plain-before-guess, define: tail=guess }

  ability:
    - first:
        - { if: even, call: as-verb, emit: こと さえ できる }
        - { if: word.potential-in-itself and not derived }
        - { if: tail=nominal and negative, emit: で は ありえる, define: tail=verb }
        - { if: tail!=verb, call: as-verb, emit: こと が ある }
        - { name: may-happen, if: not negative and not derived and not has means|instrument and has agent(lifeless and not is artifact.n.01) and (word.vi or headword=cause|lead|be|affect|damage), emit: こと が ある }
        - name: potential-form
          if: not derived and not word.long-potential and not (word.vi and subject(not living)) and not (past and not negative and word.class=ichidan and (not subject or has object|recipient))
          emit: -potential
          alternative: true
        - { emit: こと が できる }

  # What a rewrite has folded into the clause: "try to", "intend to", "easy to".
  auxiliary-verb:
    - first:
        - { if: suffix=try and addressed, call: as-becoming, emit: ように する }
        - { if: suffix=try, call: as-becoming, emit: う と する }
        - { if: suffix=come-to, emit: ように なる }
        - { if: suffix=arranged, emit: こと に なる, call: teiru }
        - { if: suffix=nearly, emit: -continuative そう に なる }
        - { if: suffix=no-choice, emit: しか ある, define: negative in-aru }
        - { if: suffix=afford, emit: 余裕/よゆう が ある, define: in-aru }
        - { if: suffix=intend, call: as-verb, emit: つもり, define: tail=nominal }
        - { if: suffix=pretend and verb-class=activity, call: teiru, emit: ふり を する }
        - { if: suffix=pretend, call: as-verb, emit: ふり を する }
        - { if: suffix=wish, call: te-form, emit: ほしい, define: tail=adjective }
        - { if: suffix=easy, emit: やすい, define: tail=adjective }
        - { emit: にくい, define: tail=adjective }

  seeming:
    - { if: past and tense-outside, define: was-past -past }
    - { define: outer-form=$form was-polite=$polite form=attributive -polite }
    - { call: plain-ending }
    - { emit: よう, define: form=$outer-form polite=$was-polite tail=nominal na-tail -past -negative }
    - { if: was-past, define: past }

  # The tense and the negation stand inside a guess: 来なかったかもしれない.
  plain-before-guess:
    - { define: outer-form=$form was-polite=$polite was-question=$question form=bare -polite -question }
    - { call: plain-ending }
    - { define: form=$outer-form polite=$was-polite question=$was-question -past -negative }

  te-form:
    - { if: tail=nominal, emit: で, else: [{ emit: て }] }
examples:
  - { input: { concept: swim, attributes: [can, negative, past], agent: she }, text: 彼女は泳げなかった。 }
  - { input: { concept: enter, attributes: [may, polite], agent: you }, text: あなたは入ってもいいです。 }
  - { input: { concept: touch, attributes: [may, negative], agent: you, object: it }, text: "あなたはそれ{に|を}{触って|触れて}はいけない。" }
  - { input: { concept: go, attributes: [must, negative, polite], agent: we }, text: 私たちは行ってはなりません。 }
  - { input: { concept: rest, attributes: [should, negative], agent: he }, text: 彼は休むべきではない。 }
  - { input: { concept: come, attributes: [might, past, negative], agent: he }, text: 彼は来なかったかもしれない。 }
  - { input: { concept: hurry, attributes: [need, negative], agent: you }, text: あなたは急ぐ必要はない。 }
  - { input: { concept: laugh, attributes: [would], agent: she }, text: 彼女は笑うだろう。 }
  - { input: { concept: quiet, attributes: [must], theme: { concept: room, attributes: [definite] } }, text: 部屋は静かでなければならない。 }
  - { input: { concept: go, attributes: [want], agent: she, goal: sea }, text: 彼女は海に行きたいと思っている。 }
