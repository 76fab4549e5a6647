# The relations of the 1996 to 2005 specifications and of the 2010 one. The first row that fits is used.
relations:
  and:
    - { tail: subordinated clause|scope, relation: circumstance }
    - { head: subordinated clause|scope -dependent, relation: circumstance, reverse: true }
    - { coordinator: and }
  or:
    - { head: "@neither", coordinator: nor }
    - { coordinator: or }
  int: { coordinator: and }
  smd: { coordinator: juxtapose }

  agt:
    - { head: "@causative has:exp,obj", relation: causer }
    - { head: adjective, relation: theme }
    - { head: noun is:happening|is:communication.n.02 -is:writing.n.02, relation: possessor }
    - { relation: agent }
  aoj, soj:
    - { head: "word:exist verb has:plc,lpl", tail: identified, relation: object, attributes: topic }
    - { head: "word:be,exist|blank verb -has:cnt,rel", relation: object }
    - { head: verb, relation: agent }
    # An adjective that nothing leads to is said of its noun inside the noun phrase.
    - { head: adjective|quantifier -main -dependent -tensed, relation: modifier, reverse: true }
    - { head: noun -main -dependent -tensed, relation: apposition, reverse: true }
    - { relation: theme }
  exp:
    - { head: "verb affecting has:agt,cnt", relation: object }
    - { head: verb seeming, relation: recipient }
    - { head: "verb has:agt -@causative -has:obj,cnt", relation: object }
    - { head: verb has:agt -@causative, relation: recipient }
    - { head: verb, relation: agent }
    - { head: adjective -has:aoj, relation: theme }
    - { relation: recipient }
  obj:
    - { head: "@causative adjective", relation: theme }
    - { head: "@causative has:agt is:intransitive", tail: is:animate|human, relation: agent }
    - { head: verb is:intransitive -is:transitive -with-subject -@passive, tail: -@topic, relation: agent }
    # What moves by itself is the subject, even of a verb that could take an object.
    - { head: "verb constraint:occur is:verb.motion -with-subject", tail: "is:vehicle.n.01,animate -@topic", relation: agent }
    - { head: verb has:cnt 2010, tail: human, relation: recipient }
    - { head: adjective -has:aoj -has:exp -has:agt main, relation: theme }
    # What continues or seems to be something is the subject of it.
    - { head: "verb has:gol -with-subject word:continue,begin,seem,appear,remain,become", relation: agent }
    - { relation: object }
  cnt:
    - { head: verb affecting has:exp -has:agt, relation: agent }
    - { head: "verb directive has:gol,obj", tail: verb -tensed -direct-speech -holds:@wh, relation: complement }
    - { head: verb -has:obj, relation: object }
    - { head: verb, tail: clause|direct-speech, relation: object }
    - { head: verb is:two-objects, relation: object }
    - { head: verb, relation: about }
    - { head: gradable, relation: object }
    - { tail: clause, relation: content }
    - { head: classic, relation: apposition }
    - { head: is:communication.n.02|is:creation.n.02, relation: about }
    - { relation: object }
  res:
    - { head: verb|noun -has:obj -has:cnt, tail: -clause, relation: object }
    - { tail: clause, relation: result }
    - { relation: complement }
  cag, cao, cob, ptn: { relation: partner }
  ben: { relation: beneficiary }
  opl:
    - { relation: place, attributes: "on" }

  gol:
    - { head: verb, tail: adjective|clause, relation: complement }
    - head: verb is:change_state.v.01|word:become,make,call,name,consider,regard,elect,appoint
      relation: complement
    - { head: -is:verb.motion, tail: human, relation: recipient }
    - { head: "is:verb.communication,verb.possession", tail: is:animate|name, relation: recipient }
    - { head: adjective, relation: recipient }
    - { relation: goal }
  to, plt: { relation: goal }
  src, frm, plf: { relation: source }
  via: { relation: path }
  plc, ppl, lpl, scn, fld: { relation: place }
  fmt:
    - { tail: temporal|number|date, relation: time-to, sibling: true }
    - { relation: goal, sibling: true }

  tim: { relation: time }
  tmf: { relation: time-from }
  tmt: { relation: time-to }
  dur:
    - { tail: clause|@def -has:qua, relation: while }
    - { tail: "@proximal|@medial|@distal", relation: while }
    - { relation: duration }
  coo: { relation: while }
  seq:
    - { head: classic, relation: after }
    - { relation: result }
  con: { relation: condition }
  rsn, cau: { relation: cause }
  pur: { relation: purpose }

  ins: { relation: instrument }
  met:
    - { head: verb -has:agt -has:exp -has:aoj -@passive main 2010, tail: noun, relation: agent }
    - { relation: means }
  mat: { relation: material }
  man:
    - { tail: word:time has:qua, relation: frequency }
    - { head: gradable, tail: adverb, relation: degree }
    - { tail: clause, relation: while }
    - { relation: manner }
  bas: { relation: basis }
  per:
    - { head: gradable|graded, relation: basis }
    - { tail: "@more|@less|@equal", relation: basis }
    - { head: verb, tail: is:period|is:unit, relation: frequency, relator: per }
    - { tail: is:period|is:unit|is:person.n.01, relation: modifier, relator: per }
    - { relation: possessor }

  mod:
    - { tail: has:fmt date, relation: time-from }
    - { tail: has:fmt, relation: source }
    - { tail: "@ordinal", relation: ordinal }
    - { tail: "@times", relation: frequency }
    - { head: noun -@pl, tail: number -word:one, relation: modifier }
    - { head: noun, tail: verb, relation: content }
    - { head: noun, tail: quantifier, relation: quantity }
    - { head: gradable, tail: adverb, relation: degree }
    - { head: verb, tail: gradable, relation: manner }
    - { tail: pronoun|@def|@proximal|@distal|@medial -adjective, relation: possessor }
    - { tail: noun @pl|@generic|@indef, relation: possessor }
    - { tail: name|is:individual 2010, relation: possessor }
    - { head: "@def -has:mod:adjective -has:mod:@def -scope", tail: name|is:individual, relation: possessor }
    - { head: noun, tail: "noun has:mod,qua,obj,pos", relation: possessor }
    - { head: "classic noun is:noun.state,noun.attribute,noun.relation,kind.n.01", tail: noun, relation: possessor }
    - { head: noun, tail: noun abstract, relation: possessor }
    - { relation: modifier }
  pos: { relation: possessor }
  # The classic dialect names the part first and the whole second; the 2010 one mostly the reverse.
  pof:
    - { head: 2010 main, tail: -determined -name -pronoun, relation: possessor, reverse: true, promote: true }
    - { head: 2010 -dependent -main, relation: possessor, reverse: true }
    - { relation: possessor }
  qua, num:
    - { head: gradable, relation: degree }
    - { tail: "@ordinal", relation: ordinal }
    - { head: verb, tail: "@times|word:time|number", relation: frequency }
    - { head: verb, relation: degree }
    - { relation: quantity }
  nam:
    - { head: is:municipality.n.01|is:administrative_district.n.01|is:island.n.01, relation: possessor }
    - { relation: apposition }
  equ:
    - { head: "main -has:agt,obj tensed|2010", tail: -@parenthesis, relation: theme }
    - { relation: apposition }
  # The classic dialect names the member first and the class second; the 2010 one the reverse.
  icl, iof:
    - { head: classic main, relation: theme, reverse: true, promote: true }
    - { head: main, relation: theme }
    - { head: classic -dependent, tail: "@pl", relation: modifier, reverse: true, relator: such_as }
    - { head: 2010 @pl, relation: modifier, relator: such_as }
    - { relation: apposition }
  ant:
    - { tail: clause, relation: concession }
    - { head: main 2010 -clause, relation: theme, governor: negative }
    - { head: clause, relation: concession }
    - { relation: modifier, relator: versus }
  shd: { relation: comment }
  rel:
    - { head: noun, relation: modifier }
    - { relation: circumstance }
