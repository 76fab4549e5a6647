# The form of each aspect step (table 5-1 of Nakazono, Furuse and Nomura). The steps come outermost first.
modules:
  aspect-step:
    - first:
        # A state, and a verb that itself names a result, need only the tense: "knows".
        - { name: result-of-state, if: step=result and innermost and verb-class=state|result and not has time-from|duration and dummy!=there and not unreal }
        - { if: step=progress and (reduced or form=gerund) }
        - { name: perfect, if: step=result|experience, emit: have, call: auxiliary, define: form=participle }
        - { name: progressive, if: step=progress, emit: be, call: auxiliary, define: form=gerund }
        - { if: step=about-to, emit: be, call: auxiliary, then: [{ emit: about to, define: form=bare }] }
        - { if: step=begin, call: before-verb, emit: begin, then: [{ call: to-infinitive }] }
        - { if: step=continue, call: before-verb, emit: continue, then: [{ call: to-infinitive }] }
        - { if: step=finish, call: before-verb, emit: finish, then: [{ call: ending, define: form=gerund }] }
        - if: step=habit and form=finite and time=past and not negative and not inverted
          call: before-verb
          emit: used to
          define: form=bare
examples:
  - { input: { concept: sing, attributes: [progress, past], agent: they }, text: They were singing. }
  - input: { concept: arrive, attributes: [result], agent: { concept: train, attributes: [definite] } }
    text: The train has arrived.
  - { input: { concept: love, attributes: [result], agent: he, object: she }, text: He loves her. }
  - { input: { concept: cry, attributes: [begin, about-to], agent: she }, text: She is about to begin to cry. }
  - { input: { concept: smoke, attributes: [habit, past], agent: he }, text: He used to smoke. }
  - { input: { concept: jog, attributes: [habit], agent: he }, text: He jogs. }
  - { input: { concept: pack, attributes: [finish, negative, past], agent: I }, text: I did not finish packing. }
  - input: { concept: grow, attributes: [continue], object: { concept: city, attributes: [definite] } }
    text: The city continues to grow.
