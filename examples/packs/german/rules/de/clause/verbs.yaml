# The verbs of a clause are layers, from the inside out: the main verb, "lassen" or "beginnen", the passive, the perfect,
# a modal, and the future. `top` names the outermost, which is finite; each of the others has the form that the next asks for.
modules:
  layers:
    - { define: top=main }
    - { if: past or (time=past and not tensed), define: time=past, else: [{ define: time=present }] }
    - { if: has causer, define: helper=lassen top=helper }
    - { if: begin and not has causer, define: helper=beginnen top=helper }
    - { if: in-passive, define: top=passive }
    - if: result or experience or (past and (would or might)) or (via after and time=past)
      define: perfect=haben top=perfect
      then: [{ if: in-passive or (not helper and (word.with-sein or category!=verb)), define: perfect=sein }]
    - first:
        - { if: can, define: modal=können }
        - { if: may or (must and negative), define: modal=dürfen }
        - { if: must or need, define: modal=müssen }
        - { if: want, define: modal=wollen }
        - { if: should, define: modal=sollten }
        - { if: might, define: modal=könnten }
        - { if: would, define: modal=würden }
    - { if: modal, define: top=modal }
    - { if: future and not (should or might or would) and order!=infinitive, define: top=future }

  finite-verb:
    - first:
        - { if: top=main, call: main-verb }
        - { if: top=helper, emit: $helper }
        - { if: top=perfect, emit: $perfect }
        - { if: top=modal, emit: $modal }
        - { emit: werden }
    - first:
        - { if: order=infinitive }
        - { if: time=past and top!=future and not addressed, emit: $past-person }
        - { emit: $person }

  main-verb:
    - { if: category=verb, say: word, else: [{ emit: sein }] }

  # A separable particle stays at the end, and joins its verb when that comes there too.
  last-verbs:
    - { if: category=verb and word.particle, emit: $word.particle, by: string }
    - { if: category=verb and word.particle and (top!=main or order!=main), emit: joint }
    - if: top!=main
      then:
        - { if: helper=beginnen, call: zu }
        - { call: main-verb }
        - { if: not helper and (in-passive or perfect), emit: -participle }
    - { if: helper and top!=helper, emit: $helper, then: [{ if: in-passive or perfect, emit: -participle }] }
    - { if: in-passive and top!=passive, emit: werden, then: [{ if: perfect, emit: -participle }] }
    - { if: perfect and top!=perfect, emit: $perfect }
    - { if: modal and top!=modal, emit: $modal }
    - { if: order=infinitive, call: zu }
    - { if: order!=main, call: finite-verb }

  zu:
    - { emit: zu }
    - { if: word.particle and (top=main or helper=beginnen) and not zu-said, emit: joint }
    - { define: zu-said }
examples:
  - { input: { concept: call, agent: she, object: we }, text: Sie ruft uns an. }
  - { input: { concept: call, attributes: [result], agent: she, object: we }, text: Sie hat uns angerufen. }
  - { input: { concept: arrive, attributes: [past, result], agent: they }, text: Sie waren angekommen. }
  - { input: { concept: repair, attributes: [must], object: it }, text: Es muss repariert werden. }
  - { input: { concept: sell, attributes: [result], object: it }, text: Es ist verkauft worden. }
  - { input: { concept: swim, attributes: [future, can], agent: you }, text: Du wirst schwimmen können. }
  - { input: { concept: stay, attributes: [must, negative], agent: you }, text: Du darfst nicht bleiben. }
  - { input: { concept: sleep, attributes: [past, want], agent: we }, text: Wir wollten schlafen. }
  - { input: { concept: work, attributes: [should], agent: I }, text: Ich sollte arbeiten. }
  - { input: { concept: forget, attributes: [might, result], agent: he, object: it }, text: Er könnte es vergessen haben. }
  - { input: { concept: happy, attributes: [would], theme: we }, text: Wir würden glücklich sein. }
  - { input: { concept: snow, attributes: [past, begin] }, text: Es begann zu schneien. }
  - { input: { concept: wait, attributes: [result], causer: she, agent: he }, text: Sie hat ihn warten lassen. }
  - { input: { concept: come, attributes: [past, might], agent: she }, text: Sie könnte gekommen sein. }
