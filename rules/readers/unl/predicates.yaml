# What UNL leaves unsaid. In each list the first row that fits is used.
predicates:
  # "The key is under the box", said on the box and said on the key.
  - { if: noun has:aoj positioned, concept: exist, by: plc, lifts: { aoj: aoj, tim: tim } }
  - { if: "noun tensed has:plc,lpl -with-subject -has:obj,pof,icl,iof,equ", concept: exist, by: aoj, lifts: { plc: plc, lpl: lpl, tim: tim } }
  - { if: noun|pronoun has:aoj prepositional, concept: be.v, by: rel, lifts: { aoj: aoj, tim: tim } }
  - { if: noun tensed has:pos -with-subject, concept: belong_to.v.01, by: aoj, lifts: { pos: obj } }
  - { if: "verb has:aoj:word:aim,goal,purpose,objective,task,mission,intention,idea -is:verb.stative", concept: be.v, by: cnt, lifts: { aoj: aoj } }
  - { if: "@inchoative adjective|noun", takes: "@inchoative", concept: become.v.01, by: gol, lifts: { aoj: aoj, exp: aoj, obj: aoj, tim: tim } }
  - { if: "@times has:per|main", takes: "@times", concept: time.n.01, by: qua, lifts: { per: per } }
  - { if: 2010 tensed has:pof, concept: belong_to.v.01, by: obj, lifts: { pof: aoj } }

defaults:
  # "He did not know where she was."
  - { if: "clause via:obj,cnt holds:given:asked -under:opining -under:noun -direct-speech", attributes: question }
  - { if: "main has:aoj given:asked|has:aoj,pos:given:asked", attributes: question }
  # An article is an attribute, so a noun with neither had none: "a day of rest", "to promote dialogue".
  - { if: "bare-noun 2010 main|via:res -with-subject", attributes: uncounted }
  - { if: "bare-noun classic via:mod via:possessor", attributes: uncounted }
  - { if: "bare-noun abstract -with-subject", attributes: uncounted }

terms:
  bare-noun: noun -name -scope -coordination -determined -@other -@same -@certain -@entire -has:quantity,ordinal,degree -has:possessor:identified -has:mod:number -has:mod:@most -via:qua,per

clause-attributes: >-
  @past @present @future @not @anterior @perfect @progressive @interrogative @interrogation @exclamation @possibility
  @may @obligation @necessity @should @but @and @although @because @if @when @while @speech @double_quote
