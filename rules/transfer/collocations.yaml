# Japanese-shaped input whose verb English would not use with that noun.
transfers:
  - name: take-medicine
    only: en
    en: { concept: take.v, object: $n }
    ja: { concept: drink.v, object: { id: $n, if: is medicine.n.02|pill.n.02 } }
  - name: play-a-sport
    only: en
    en: { concept: play.v, object: $n }
    ja: { concept: do.v, object: { id: $n, if: is athletic_game.n.01|board_game.n.01|card_game.n.01 } }
  - name: take-an-exam
    only: en
    en: { concept: take.v, object: $n }
    ja: { concept: receive.v, object: { id: $n, if: is examination.n.02 } }
  - name: catch-a-cold
    only: en
    en: { concept: catch.v, object: $n }
    ja: { concept: pull.v|draw.v, object: { id: $n, concept: cold.n } }
  - name: make-a-plan
    only: en
    en: { concept: make.v, object: $n }
    ja: { concept: stand.v|erect.v, object: { id: $n, concept: plan.n } }
  - name: tell-a-lie
    only: en
    en: { concept: tell.v, object: $n }
    ja: { concept: say.v, object: { id: $n, concept: lie.n|joke.n|truth.n } }
  - name: keep-a-promise
    only: en
    en: { concept: keep.v, object: $n }
    ja: { concept: protect.v|guard.v|defend.v, object: { id: $n, concept: promise.n|secret.n } }
  - name: break-a-promise
    only: en
    en: { concept: break.v, object: $n }
    ja: { concept: tear.v, object: { id: $n, concept: promise.n|rule.n|law.n } }
  - name: turn-on-the-light
    only: en
    en: { concept: turn_on.v, object: $n }
    ja: { concept: attach.v, object: { id: $n, concept: light.n|lamp.n|television.n|radio.n } }
  - name: turn-off-the-light
    only: en
    en: { concept: turn_off.v, object: $n }
    ja: { concept: erase.v, object: { id: $n, concept: light.n|lamp.n|television.n|radio.n } }
  - name: smoke
    only: en
    en: { concept: smoke.v, object: $n }
    ja: { concept: suck.v|inhale.v, object: { id: $n, concept: cigarette.n|cigar.n|tobacco.n } }
  - name: take-a-bath
    only: en
    en: { concept: take.v, object: $n }
    ja: { concept: enter.v, object: { id: $n, concept: bath.n } }
  - name: make-a-mistake
    only: en
    en: { concept: make.v, object: $n }
    ja: { concept: do.v, object: { id: $n, concept: mistake.n|promise.n|effort.n|decision.n|discovery.n|choice.n } }
  - name: take-a-walk
    only: en
    en: { concept: take.v, object: $n }
    ja: { concept: do.v, object: { id: $n, concept: walk.n|trip.n } }
  - name: ask-a-question
    only: en
    en: { concept: ask.v, object: $n }
    ja: { concept: do.v, object: { id: $n, concept: question.n } }
examples:
  - { input: { concept: drink, attributes: [past], agent: he, object: medicine }, en: He took medicine. }
  - { input: { concept: do, attributes: [past], agent: he, object: tennis }, en: He played tennis. }
  - { input: { concept: receive, attributes: [past], agent: he, object: exam }, en: He took an exam. }
  - { input: { concept: pull, attributes: [past], agent: he, object: cold }, en: He caught a cold. }
  - { input: { concept: stand, attributes: [past], agent: he, object: plan }, en: He made a plan. }
  - { input: { concept: say, attributes: [past], agent: he, object: lie }, en: He told a lie. }
  - { input: { concept: protect, attributes: [past], agent: he, object: promise }, en: He kept a promise. }
  - { input: { concept: tear, attributes: [past], agent: he, object: promise }, en: He broke a promise. }
  - input: { concept: attach, attributes: [past], agent: he, object: { concept: light, attributes: [definite] } }
    en: He turned on the light.
  - input: { concept: erase, attributes: [past], agent: he, object: { concept: light, attributes: [definite] } }
    en: He turned off the light.
  - { input: { concept: suck, attributes: [past], agent: he, object: cigarette }, en: He smoked a cigarette. }
  - { input: { concept: enter, attributes: [past], agent: he, object: bath }, en: He took a bath. }
  - { input: { concept: do, attributes: [past], agent: he, object: mistake }, en: He made a mistake. }
  - { input: { concept: do, attributes: [past], agent: he, object: walk }, en: He took a walk. }
  - { input: { concept: do, attributes: [past], agent: he, object: question }, en: He asked a question. }
