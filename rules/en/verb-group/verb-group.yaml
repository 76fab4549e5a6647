# The verbs of a clause, outermost first. `form` is the ending that the next verb owes to the one before it.
terms:
  self-negating: word.negative or headword=ever|anywhere and $negative
  above-negation: headword=still|probably|certainly|really|simply|just|apparently|obviously|sometimes|occasionally|definitely|clearly
modules:
  verb-group:
    - { if: request and root and not (via member and not first), emit: please }
    - first:
        - if: form=imperative and negative and not invitation and not has any(self-negating)
          emit: do
          call: after-operator
          define: form=bare
        - if: form=infinitive and via member and not first and understood-subject and not negative
          call: after-operator
          define: form=bare
        - { if: form=infinitive, call: negation, emit: to, define: form=bare -negative }
        - { if: form=imperative, define: form=bare }
    - { if: form!=finite and not opened, call: after-operator }
    - { if: via member and not negative and not inverted, call: shared-auxiliary }
    - { call: modality }
    - { if: chain-shared and (modal-word=$previous-modal or not (modal-word or previous-modal)), call: drop-auxiliary }
    - { call: aspect-step, each: $aspects, reverse: true }
    - { if: has causer, call: causative }
    - { if: passive and form!=participle-alone, emit: be, call: auxiliary, define: form=participle }
    # A participle takes a degree as an adjective does: "too complicated".
    - { if: passive and not has agent, walk: degree, where: headword=very|so|too|pretty|rather|quite|somewhat|a_little and dependents=0, send: marked as-adverb of-participle }
    - first:
        - { if: copular and (made or form=participle-alone or (form=bare and via member and from(via object(headword=make)))) }
        # "I can", with no "do".
        - { name: bare-modal, if: modal-word and form=bare and headword=do and not passive and not has object|recipient|manner|partner, omit: self }
        - { name: shared-copula, if: shared-subject and previous-copula and plain-copula and time=$previous-copula and (siblings=2 or not from(has member(category=verb|coordinator))), call: after-operator }
        - { if: be-verb, omit: self, emit: be, call: auxiliary }
        - { if: copular, emit: be, call: auxiliary }
        - { if: passive and headword=bear and not has agent and subject(name or is animate), omit: self, emit: born }
        - { if: word.auxiliary, say: word, call: auxiliary }
        - { name: verb, call: before-verb, say: word, then: [{ call: ending }] }

  causative:
    - { if: passive and has agent, emit: be, call: auxiliary, define: form=participle }
    - { call: before-verb }
    - { if: has agent|theme or can-stand-alone or not has object|recipient, emit: make, else: [{ emit: have }] }
    - { call: ending }
    - first:
        - { if: passive and has agent, emit: to, define: -passive }
        - { if: has agent|theme, walk: agent|theme, once: true, send: marked case=object, define: made }
        - { if: can-stand-alone, walk: object, once: true, send: marked case=object }
        - if: has object|recipient
          walk: object|recipient
          once: true
          send: marked case=object
          define: form=participle made-passive -passive
        - { emit: someone }
    - { if: not made-passive, define: form=bare }

  # After an auxiliary. The first one is the operator, which the subject of a question and "not" follow.
  auxiliary:
    - { call: ending }
    - { if: not opened, call: after-operator }

  before-verb:
    - if: not opened
      first:
        - name: do-support
          if: form=finite and (inverted or (negative and not has time|frequency|manner|degree|modifier(self-negating)))
          then:
            - { if: not inverted, walk: comment|time|frequency|manner, where: mid-adverb and above-negation }
            - { emit: do, call: auxiliary, define: form=bare }
        - { call: after-operator }

  after-operator:
    - { define: opened }
    - { if: inverted, call: subject }
    - { walk: comment|time|frequency|manner, where: mid-adverb and above-negation }
    - { if: (also or subject(also and self!=$gap)) and not negative, emit: also }
    - { if: (also or subject(also and self!=$gap)) and negative, define: either }
    - { call: negation }
    - { if: negative and outer-step=result and open time, walk: time, where: headword=yet }
    - { if: only, emit: only }
    - { if: even, emit: even }
    - { walk: comment|time|frequency|manner|modifier, where: mid-adverb, send: as-adverb }
    - { if: not root and open comment, walk: comment, where: sentence-link, send: marked }
    - { name: when-first, if: via time, walk: time, where: headword=first and category=adverb }
    - { name: once-before-clause, if: open frequency and open object(clausal and not quoted), walk: frequency, where: headword=once and dependents=0 }
    - { name: manner-before-verb, if: category=verb and open manner and open object(not clausal and not quoted and heavy), walk: manner, where: light and category=adjective|adverb and not word.no-adverb and not word.place and word.adverb!=well and headword!=well|hard|fast }
    - { if: category=verb, walk: degree, where: mid-adverb }
    - { name: degree-before-verb, if: category=verb and open degree|manner and (open object|about or passive), walk: degree|manner, where: category=adjective and dependents=0 and headword=significant|total|complete|great|strong|substantial|marked|partial|full|slight }

  negation:
    - if: negative
      first:
        - { if: not inverted, omit: time|frequency|modifier, where: headword=ever and size=1, emit: never }
        - { walk: time|frequency|manner|degree|modifier, where: word.negative }
        - { if: outer-step=experience and not inverted and not has time|frequency|duration|time-from and not modal, emit: never }
        - { emit: not }

  ending:
    - first:
        - { if: form=gerund, emit: -ing }
        - { if: form=participle|participle-alone, emit: -en }
        - { if: form!=finite }
        - { if: time=past and person=plural, emit: -were }
        - { if: time=past, emit: -ed }
        - { if: person=first, emit: -am }
        - { if: person=plural, emit: -are }
        - { emit: -s }

  agreement:
    - first:
        - { if: unreal, define: person=plural }
        - { if: dummy=it|one|someone, define: person=third }
        - { if: dummy=there and subject(is and and not has member(plural-phrase)), define: person=third }
        - if: subject(mentioned and is indefinite-pronoun and is human and self!=$gap) and not shared-subject and not (via member and subject(is negating))
          define: person=plural
        # The subject of the clause above is "they", if its sex is unknown and nobody else can be meant.
        - name: singular-they
          if: subject=$outer and subject(mentioned and genderless and category=noun and not name and self!=$gap and not recent(salient and pronoun=they))
          define: person=plural singular-they
        - { if: subject(is i and not name), define: person=first }
        - if: subject(plural-phrase and not (is unit and has quantity and ($category!=verb or $verb-class=state))) or (copular and subject(is this|that) and plural)
          define: person=plural
        - { define: person=third }
examples:
  - { input: { concept: drink, attributes: [negative], agent: she, object: wine, frequency: ever }, text: She never drinks wine. }
  - { input: { concept: late, theme: I, frequency: always }, text: I am always late. }
  - { input: { concept: touch, attributes: [imperative, negative], object: it }, text: Do not touch it. }
  - input: { concept: wait, attributes: [past, passive], causer: { concept: clerk, attributes: [definite] }, agent: we }
    text: We were made to wait by the clerk.
  - { input: { concept: happy, causer: music, theme: I }, text: Music makes me happy. }
  - { input: { concept: laugh, attributes: [past, only], agent: they }, text: They only laughed. }
  - { input: { concept: sit, attributes: [request] }, text: Please sit. }
  - input: { concept: boil, attributes: [past], causer: she, object: { concept: water.n, attributes: [definite] } }
    text: She made the water boil.
  - input: { concept: repair.v, attributes: [past], causer: she, object: { concept: roof, attributes: [definite] } }
    text: She had the roof repaired.
  - { input: { concept: know, attributes: [negative], agent: I, time: still.r }, text: I still do not know. }
  - { input: { concept: ready, attributes: [negative], theme: it, time: still.r }, text: It is still not ready. }
  - { input: { concept: sing, agent: { concept: she, attributes: [also] } }, text: She also sings. }
  - { input: { concept: apologize, attributes: [past, even], agent: he }, text: He even apologized. }
  - { input: { concept: fall, attributes: [past], agent: I, degree: almost }, text: I almost fell. }
  - { input: { concept: travel.v, attributes: [negative], agent: we, frequency: rarely }, text: We rarely travel. }
  - input: { concept: bear.v, attributes: [past, passive], object: she, place: { concept: city, name: Oslo } }
    text: She was born in Oslo.
