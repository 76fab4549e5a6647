# Verbs of saying and feeling whose word depends on who speaks or feels, and on what is said.
rewrites:
  - name: say-to-oneself
    match: { concept: say.v|talk.v|speak.v, unless: has object(not clausal and not quoted), agent: $x, recipient: $x }
    replace: { concept: soliloquize.v.01, agent: $x }
  - name: put-a-question
    match: { concept: demand.v|inquire.v|question.v, if: has object(question) }
    replace: { concept: inquire.v.01, word: 尋ねる/たずねる }
  - name: say-in-reply
    match: { concept: respond.v.01, if: has object(quoted) }
    replace: { concept: respond.v.02 }
  - name: break-in
    match: { concept: interrupt.v, if: has object(quoted) }
    replace: { word: 口を挟む/くちをはさむ }
  - name: not-understand
    match: { concept: understand.v.01, if: (negative or not has object) and has agent and not addressed and not must and not should and not want and not aspects-stated }
    replace: { concept: understand.v.02 }
  - name: think-about
    match: { concept: think.v.01, if: has about and not has object|complement|manner }
    replace: { concept: think.v.03 }
  - name: think-of
    match: { concept: think.v.01, unless: has complement|about, object: { id: $x, if: category=noun|pronoun and not clausal and not asked and not quoted and not is this|that|it } }
    replace: { concept: think.v.03, about: $x }
  - name: are-you-sure
    match: { id: $sure, concept: sure.a, if: question, theme: { id: $x, concept: you }, object: { id: $deed, if: category=verb and not negative, agent: $x } }
    replace: { id: $deed, agent: $x, comment: really.r.01 }
  - name: say-with-a-sigh
    match: { concept: sigh.v.01, if: has object }
    replace: { concept: sigh.v.02 }
  - name: think-it-over
    match: { concept: reflect.v, if: has agent(living) and has object(clausal) }
    replace: { concept: think.v.03 }
  - name: ask-someone-to
    match: { concept: ask.v, if: has complement(category=verb and not question) or has recipient and has object(category=verb and clausal and not question and not quoted and has agent) }
    replace: { concept: ask.v.01 }
  - name: order-it-done
    match: { concept: order.v.02, if: has object(clausal) }
    replace: { word: 命じる/めいじる }
  - name: direct-someone-to
    match: { concept: direct.v, if: has complement|object(category=verb and clausal) }
    replace: { concept: direct.v.01 }
  - name: let-know
    match: { concept: let.v, object: { concept: know.v, agent: $x, carry: { object: object, about: about } } }
    replace: { concept: inform.v.01, word: 知らせる/しらせる, recipient: $x }
  - name: call-to-mind
    match: { concept: remember.v.02, if: past and not negative and not aspects-stated and not has time|duration|frequency(word.time) }
    replace: { concept: remember.v.01 }
  - name: interest-someone
    match: { concept: interest.v, unless: has causer, agent: $x, object: $who }
    replace: { concept: interested.a.01, theme: $who, object: $x }
  - name: be-interested
    match: { concept: interest.v, unless: has agent or has causer, object: $who }
    replace: { concept: interested.a.01, theme: $who }
  - name: be-entertaining
    match: { concept: interest.v|entertain.v|amuse.v, unless: has object, agent: $x }
    replace: { concept: interesting.a.01, theme: $x }
  - name: be-concerned-with
    match: { concept: concern.v.01, agent: { id: $x, if: lifeless }, object: { id: $who, if: living } }
    replace: { agent: $who, object: $x }
  - name: overcome-by-feeling
    match: { concept: overcome.v, if: has agent(is feeling.n.01|noun.feeling|noun.state) and has object(living) }
    replace: { concept: overcome.v.03, word: 襲う/おそう, attributes: [passive] }
  - name: feel-ill
    match: { concept: feel.v, unless: has object, agent: $x, complement: sick.a|ill.a|unwell.a }
    replace: { concept: ill.a.01, word: 気分が悪い/きぶんがわるい, theme: $x }
  - name: speak-words
    match: { concept: speak.v|talk.v|flash.v|snap.v|put.v|breathe.v|make.v, if: has object(quoted) }
    replace: { concept: say.v.01 }
  - name: call-out-words
    match: { concept: call.v|call out.v|cry.v|cry out.v, if: has object(quoted) and not has complement }
    replace: { concept: shout.v.01, word: 叫ぶ/さけぶ }
  - name: ask-in-words
    match: { concept: ask.v|insist.v|query.v, if: has object(quoted and (question or has member(question))) }
    replace: { concept: inquire.v.01, word: 尋ねる/たずねる }
  - name: go-on-saying
    match: { concept: go on.v|continue.v, object: { concept: explain.v|reflect.v|say.v|tell.v, attributes: [quoted], agent: I, object: { id: $words, if: clausal } } }
    replace: { object: { id: $words, attributes: [quoted] } }
  - name: see-that
    match: { concept: see.v, if: has object(clausal and not has object-of(self=$self) and (category!=verb or question or tensed or modal or negative)) and has agent(living) and not has object(quoted) }
    replace: { concept: understand.v.02 }
  - name: mean-someone
    match: { concept: mean.v, if: has agent(living), object: { id: $x, if: category=noun|pronoun and not clausal and not asked }, unless: has object(has object-of(self=$self)) }
    replace: { concept: say.v.01, attributes: [progress], object: { id: $x, attributes: [particle=のことを] } }
  - name: talk-with
    match: { concept: talk.v|chat.v, unless: has object or has partner, agent: $x, recipient: { id: $y, if: living } }
    replace: { agent: $x, partner: $y }
  - name: follow-a-thought
    match: { concept: follow.v, if: has agent(living) and has object(is reasoning.n.01|argument.n.01|explanation.n.01|logic.n.02) }
    replace: { concept: understand.v.02 }
  - name: many-thanks
    match: { concept: thank.v, if: not tensed and not modal and not negative and not fills any(not is and|but) or quoted, agent: { id: $i, if: is I }, object: { id: $you, if: is you } }
    replace: { concept: thank you, attributes: [grateful] }
  - name: sorry-to-hear
    match: { concept: sorry.a, if: has object(headword=hear|learn|see|leave|miss|lose|say) }
    replace: { word: 残念/ざんねん }
  - name: direct-to-do
    match: { concept: direct.v|instruct.v, object: { id: $who, if: living }, goal: { id: $deed, if: category=verb and clausal } }
    replace: { word: 指示する/しじする, recipient: $who, object: $deed }
