morphemes:
  ich: ich class=pronoun accusative=mich dative=mir
  du: du class=pronoun accusative=dich dative=dir
  er: er class=pronoun accusative=ihn dative=ihm
  sie: sie class=pronoun dative=ihr
  es: es class=pronoun dative=ihm
  wir: wir class=pronoun accusative=uns dative=uns
  ihr-plural: ihr class=pronoun accusative=euch dative=euch
  sie-plural: sie class=pronoun dative=ihnen
  Sie: Sie class=pronoun dative=Ihnen
  wer: wer class=pronoun accusative=wen dative=wem
  jemand: &someone jemand class=pronoun accusative=jemanden dative=jemandem
  euer: euer class=pronoun stem=eur

  # A contraction is a variant of the preposition that only the silent variant of its article may follow.
  in: [im right=with-dem, ins right=with-das, in]
  an: [am right=with-dem, ans right=with-das, an]
  zu: [zum right=with-dem, zur right=with-der, zu]
  von: [vom right=with-dem, von]
  bei: [beim right=with-dem, bei]
  article-dem: [∅ left=with-dem, dem]
  article-das: [∅ left=with-das, das]
  article-der: [∅ left=with-der, der]

  sein: sein class=verb first=bin second=bist third=ist plural=sind second-plural=seid past=war participle=gewesen imperative=sei
  haben: haben class=verb second=hast third=hat past-weak=hatte
  werden: werden class=verb second=wirst third=wird past-weak=wurde participle=worden
  lassen: lassen class=verb second=lässt third=lässt past-e=ließ participle=lassen
  beginnen: beginnen class=verb past=begann participle=begonnen
  können: können class=verb first=kann second=kannst third=kann past-weak=konnte
  müssen: müssen class=verb first=muss second=musst third=muss past-weak=musste
  dürfen: dürfen class=verb first=darf second=darfst third=darf past-weak=durfte
  wollen: wollen class=verb first=will second=willst third=will
  sollten: sollten class=subjunctive
  könnten: könnten class=subjunctive
  würden: würden class=subjunctive
words:
  I: ich possessive=mein
  you: du possessive=dein
  he: er possessive=sein
  she: sie possessive=ihr
  it: es possessive=sein
  we: wir possessive=unser
  they: sie pronoun=sie-plural possessive=ihr
  this: das class=pronoun dative=dem
  that: das class=pronoun dative=dem
  one: man class=pronoun accusative=einen dative=einem
  each other: einander
  something: etwas
  anything: etwas
  nothing: nichts
  everything: alles class=pronoun dative=allem
  someone: *someone
  somebody: *someone
  anyone: *someone
  nobody: niemand class=pronoun accusative=niemanden dative=niemandem
  everyone: jeder class=pronoun accusative=jeden dative=jedem

  and: und
  or: oder
  but: aber
  nor: noch
  juxtapose: und
  "yes": ja
  no-answer: nein
  hello: hallo
  thank you: danke

  # A `determiner` declines like "dieser"; the others decline like adjectives.
  all: alle determiner many
  every: jede determiner
  each: jede determiner
  both: beide determiner many
  "no": kein
  some: einige many with-mass=etwas
  several: mehrere many
  many: viele many with-mass=viel
  much: viele many with-mass=viel
  few: ein_paar many fixed with-mass=ein_wenig
  more: mehr many fixed
  enough: genug many fixed

  against.p.01: gegen case=acc
  around.p.01: um case=acc
  as.p.01: als case=nom
  except.p.01: außer case=dat
  instead_of.p.01: statt case=gen
  like.p.01: wie case=nom
  opposite.p.01: gegenüber case=dat
  outside.p.01: außerhalb case=gen
  without.p.01: ohne case=acc
  ago.p.01: vor case=dat
  as_soon_as.p.01: sobald
  as_long_as.p.01: solange
  even_if.p.01: auch_wenn
