# `particle` makes a verb separable, and `with-sein` forms its perfect. `object`, `recipient` and so on give a case or preposition.
# With an object and no agent, a `vi` or `ergative` verb stays active, and a `reflexive-alone` verb takes "sich".
words:
  exist: geben
  have: haben
  answer.v.01: antworten object=dative
  approve.v.01: genehmigen
  arrive.v.01: kommen particle=an with-sein vi goal-as-place
  ask.v.04: fragen recipient=accusative
  become.v.01: werden with-sein vi complement=bare
  begin.v.01: fangen particle=an ergative
  believe.v.01: glauben
  blame.v.01: beschuldigen
  borrow.v.01: leihen particle=aus source=von
  break.v.05: zerbrechen ergative
  bring.v.01: bringen
  build.v.01: bauen
  buy.v.01: kaufen
  call.v.03: rufen particle=an
  carry.v.01: tragen
  catch.v.04: fangen
  chase.v.01: jagen
  close.v.01: schließen reflexive-alone
  come.v.01: kommen with-sein vi
  cook.v.01: kochen ergative
  cry.v.02: weinen vi
  cut.v.01: schneiden
  dance.v.01: tanzen vi
  decide.v.01: beschließen
  delete.v.02: löschen
  die.v.01: sterben with-sein vi
  do.v.01: tun
  drink.v.01: trinken
  drive.v.01: fahren with-sein
  eat.v.01: essen
  explain.v.01: erklären
  fall.v.01: fallen with-sein vi
  find.v.01: finden
  fly.v.01: fliegen with-sein vi
  follow.v.01: folgen with-sein object=dative
  forget.v.01: vergessen
  get_up.v.02: stehen particle=auf with-sein vi
  give.v.03: geben
  go.v.01: gehen with-sein vi
  hear.v.01: hören
  help.v.01: helfen object=dative
  hope.v.01: hoffen object=auf
  invite.v.02: laden particle=ein
  know.v.01: wissen with-noun=kennen
  laugh.v.01: lachen vi
  learn.v.01: lernen
  leave.v.01: verlassen without-object=gehen+with-sein+vi
  like.v.02: mögen
  listen.v.01: hören particle=zu object=dative
  live.v.01: leben vi
  lose.v.01: verlieren
  love.v.01: lieben
  make.v.03: machen complement=bare
  meet.v.01: treffen
  move.v.03: bewegen reflexive-alone
  move.v.04: ziehen particle=um with-sein vi
  need.v.01: brauchen
  open.v.01: öffnen reflexive-alone
  own.v.01: besitzen
  paint.v.01: malen
  paint.v.02: streichen complement=bare
  pay.v.01: bezahlen
  play.v.01: spielen
  praise.v.01: loben
  put.v.01: legen
  rain.v.01: regnen
  read.v.01: lesen
  remember.v.01: erinnern reflexive object=an
  repair.v.01: reparieren
  return.v.01: kommen particle=zurück with-sein vi
  rise.v.01: [steigen with-sein vi, gehen particle=auf with-sein vi collocate]
  rise.v.16: gehen particle=auf with-sein vi
  run.v.01: laufen with-sein vi
  say.v.01: sagen
  see.v.01: sehen
  sell.v.01: verkaufen
  send.v.02: schicken
  show.v.04: zeigen
  sing.v.01: singen
  sit.v.01: sitzen vi
  sleep.v.01: schlafen vi
  snow.v.01: schneien
  speak.v.01: sprechen
  stand.v.01: stehen vi
  stay.v.02: bleiben with-sein vi complement=bare
  stop.v.01: halten particle=an ergative
  surprise.v.01: überraschen
  swim.v.01: schwimmen with-sein vi
  take.v.04: nehmen
  tell.v.02: erzählen
  thank.v.01: danken object=dative
  think.v.01: denken object=an
  travel.v.02: reisen with-sein vi
  try.v.01: versuchen
  understand.v.01: verstehen
  visit.v.01: besuchen
  wait.v.01: warten object=auf
  wake_up.v.02: wachen particle=auf with-sein vi
  walk.v.01: gehen with-sein vi
  wash.v.03: waschen
  win.v.01: gewinnen
  work.v.01: arbeiten vi
  write.v.02: schreiben
cooccurrence:
  agent:
    gehen@rise: sun.n.01 moon.n.01
