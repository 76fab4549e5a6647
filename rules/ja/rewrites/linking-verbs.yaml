# Verbs that only link a subject to a state, which Japanese says with the state's own word.
terms:
  verbal-state: category=adjective and word.pos=verb and not word.plain and not has theme and not negative
rewrites:
  - name: be-a-thing
    match: { id: $be, concept: be.v, agent: $x, object: { id: $y, unless: category=verb or has theme or clausal } }
    replace: { id: $y, theme: $x }
  - name: be-from
    match: { id: $be, concept: be.v, unless: has object|complement, agent: { id: $x, if: living }, source: { id: $home, if: name or is location.n.01 } }
    replace: { id: $be, concept: native.n.01, word: 出身/しゅっしん, theme: $x, possessor: $home }
  - name: being-somewhere
    match: { concept: be.v, if: has place and dependents=1 }
    replace: { concept: exist, attributes: [of-anyone] }
  - name: where-one-is
    match: { concept: be.v, if: fills place and dependents=1 and has agent|theme }
    replace: { concept: exist }
  - name: get-into-a-state
    match:
      id: $verb
      concept: become|get|grow|fall
      unless: has object
      agent: $x
      complement: { id: $state, if: verbal-state }
    replace: { id: $state, attributes: [begin], theme: $x }
  - name: come-into-a-state
    match: { id: $verb, concept: become|get|grow|fall, unless: has agent, object: $x, complement: { id: $state, if: verbal-state } }
    replace: { id: $state, attributes: [begin], theme: $x }
  - name: stay-in-a-state
    match:
      id: $verb
      concept: stay|remain|keep
      unless: has object or addressed or negative or modal or aspects-stated
      agent: $x
      complement: { id: $state, if: category=adjective|noun and not has theme }
    replace: { id: $state, attributes: [unchanged], theme: $x }
  - name: leave-a-thing-alone
    match: { concept: leave.v, object: { id: $x, unless: living }, complement: alone.a }
    replace: { concept: leave_alone.v.01, object: $x }
  - name: leave-in-a-state
    match: { concept: leave.v, if: has object, complement: { id: $state, if: category=adjective } }
    replace: { concept: make.v.02, complement: { id: $state, attributes: [unchanged] } }
  # It names no concept, so that every rule that does is tried first.
  - name: be-as-copula
    match: { if: headword=be and category=verb and word.unknown }
    replace: { word: である, attributes: [bare-be] }
modules:
  # 開いたまま, 静かなまま.
  unchanged-state:
    - { define: outer-form=$form form=attributive }
    - { if: past, define: was-past -past }
    - { if: tail=verb, emit: た, else: [{ call: plain-ending }] }
    - { emit: まま, define: form=$outer-form tail=nominal by-no -negative -adjectival-verb }
    - { if: was-past, define: past }

  # What is left of "be" when its complement is a clause or a phrase: 〜ことだ, 〜についてだ.
  bare-copula:
    - { omit: self, define: tail=nominal }
    - { if: not has object|complement|about|source|beneficiary|purpose|partner|place|time|manner|circumstance, emit: そう }
examples:
  - { input: { concept: be, agent: he, object: { concept: friend, possessor: I } }, text: 彼は私の友達だ。 }
  - input:
      concept: be
      agent: { concept: aim, attributes: [definite] }
      object: { concept: answer.v, object: { concept: question, attributes: [definite] } }
    text: 目的は質問に答えることだ。
  - { input: { concept: be, agent: { concept: story, attributes: [definite] }, about: war }, text: 話は戦争についてだ。 }
  - { input: { concept: be, attributes: [past], agent: it }, text: それはそうだった。 }
  - { input: { concept: get, attributes: [past], agent: he, complement: angry }, text: 彼は怒った。 }
  - { input: { concept: become, attributes: [past], object: she, complement: tired }, text: 彼女は疲れた。 }
  - input: { concept: remain, attributes: [past], agent: { concept: room, attributes: [definite] }, complement: quiet }
    text: 部屋は静かなままだった。
  - input: { concept: leave, attributes: [past], agent: he, object: { concept: door, attributes: [definite] }, complement: open }
    text: 彼はドアを開いたままにした。
