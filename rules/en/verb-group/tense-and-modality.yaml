# Tense, and the modals from the outermost in. Only the first verb can be a true modal; a later one is spelled out.
modules:
  tense:
    - first:
        - { if: future and reported, define: time=future-in-past }
        - { if: past, define: time=past }
        - { if: future, define: time=future }
        - { if: present or not time, define: time=present }
        - { if: time=future-in-past, define: time=past }
        - { if: time=future and not via purpose and form=finite and not root and not via member, define: time=present }
    # What is only supposed goes one step back: "if I knew", "if I had known".
    - if: unreal
      then:
        - { if: past and not default-tense and not modal and outer-step!=result|experience or (from(would and past and not default-tense) and not tensed and not modal and not aspects), define: unreal-past }
        - { define: time=past }
    # Where the past is only the narration's, what depends on a condition did not happen.
    - { name: supposed, if: default-tense and time=past and root and (has condition(clausal) or (via member and from(has condition(clausal)))) and not modal and not need and not aspects and not has frequency|time(word.position=mid), define: would }
    - { if: no-will and time=future, define: time=present }
    - { if: hoped-for and not modal and category=verb and has agent and not negative and verb-class!=state, define: can }
    - { if: hoped-for and not modal and time=past, define: would default-tense }

  modality:
    - first:
        - { if: mandative, define: form=bare, call: after-operator }
        - { if: form!=finite }
        - { if: might, define: modal-word=might -might backdated=$past }
        - { if: would or time=future-in-past, define: modal-word=would backdated=$past }
        - { if: should, define: modal-word=should -should backdated=$past }
        - { if: time=future, define: modal-word=will }
        - { if: must and (time=present or (negative and default-tense)), define: modal-word=must -must }
        - { if: must or need }
        - { if: may and time=present, define: modal-word=may -may }
        - { if: can and not may and (time=past or (polite and question)), define: modal-word=could -can }
        - { if: can and not may, define: modal-word=can -can }
    - if: modal-word
      first:
        - name: shared-modal
          if: shared-subject and modal-word=$previous-modal and not negative and not from(has member(negative))
          define: form=bare
          call: after-operator
        - { emit: $modal-word, define: form=bare, call: auxiliary }
    - { if: backdated and not default-tense and outer-step!=result|experience, emit: have, define: form=participle }
    - { if: unreal-past, emit: have, call: auxiliary, define: form=participle }
    - { if: might, emit: perhaps }
    - { if: should, emit: be, call: auxiliary, then: [{ emit: supposed to, define: form=bare }] }
    # "Must not" forbids, which "does not have to" does not.
    - { if: must and negative, define: may -must }
    - if: must
      define: had-to=$time
      first:
        - { name: shared-have-to, if: shared-subject and previous-must=$time and not modal-word and not inverted, define: form=bare, call: after-operator }
        - { call: before-verb, emit: have, then: [{ call: to-infinitive }] }
    - { if: need, call: before-verb, emit: need, then: [{ call: to-infinitive }] }
    - { if: want and modal-word=would, emit: like, then: [{ call: to-infinitive }], define: -want }
    - { if: want, call: before-verb, emit: want, then: [{ call: to-infinitive }] }
    - { if: may, emit: be, call: auxiliary, then: [{ emit: allowed to, define: form=bare }] }
    - { if: can, emit: be, call: auxiliary, then: [{ emit: able to, define: form=bare }] }

  to-infinitive:
    - { call: ending, emit: to, define: form=bare }
examples:
  - { input: { concept: swim, attributes: [can, future], agent: she }, text: She will be able to swim. }
  - { input: { concept: call, attributes: [should, past], agent: you }, text: You should have called. }
  - { input: { concept: smoke, attributes: [must, negative], agent: you }, text: You must not smoke. }
  - { input: { concept: leave, attributes: [must, negative, past], agent: we }, text: We were not allowed to leave. }
  - { input: { concept: pay, attributes: [might, must], agent: he }, text: He might have to pay. }
  - { input: { concept: hurry, attributes: [need, negative], agent: you }, text: You do not need to hurry. }
  - { input: { concept: enter, attributes: [may, question], agent: I }, text: "May I enter?" }
  - { input: { concept: agree, attributes: [would], agent: she }, text: She would agree. }
  - input:
      concept: go
      attributes: [future]
      agent: we
      time: { concept: stop.v, attributes: [future], agent: { concept: rain.n, attributes: [definite] } }
    text: We will go when the rain stops.
  - input: { concept: whisper, attributes: [past], agent: I, purpose: { concept: hear, attributes: [negative], agent: she } }
    text: I whispered so that she would not hear.
  - input: { concept: think, agent: I, object: { concept: leave, attributes: [should, might], agent: he } }
    text: I think that he might be supposed to leave.
  - { input: { concept: rest.v, attributes: [want], agent: I }, text: I want to rest. }
