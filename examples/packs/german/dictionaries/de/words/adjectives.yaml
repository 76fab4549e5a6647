words:
  ancient.a.01: uralt
  angry.a.01: wütend superlative=wütendst
  bad.a.01: schlecht
  beautiful.a.01: schön
  big.a.01: groß comparative=größer superlative=größt
  black.a.01: schwarz
  blue.a.01: blau
  careful.a.01: vorsichtig
  cheap.a.01: billig
  cold.a.01: kalt comparative=kälter superlative=kältest
  dark.a.01: dunkel
  difficult.a.01: schwierig
  easy.a.01: leicht
  expensive.a.01: teuer
  fast.a.01: schnell
  fresh.a.01: frisch
  good.a.01: gut comparative=besser superlative=best
  green.a.01: grün
  happy.a.01: glücklich
  heavy.a.01: schwer
  high.a.02: hoch stem=hoh comparative=höher superlative=höchst
  hot.a.01: heiß
  hungry.a.01: hungrig
  important.a.01: wichtig
  large.a.01: groß comparative=größer superlative=größt
  long.a.02: lang comparative=länger superlative=längst
  narrow.a.01: schmal
  new.a.01: neu
  old.a.01: alt comparative=älter superlative=ältest
  old.a.02: alt comparative=älter superlative=ältest
  proud.a.01: stolz object=auf
  quick.a.01: schnell
  quiet.a.01: ruhig
  red.a.01: rot
  sad.a.01: traurig
  short.a.02: kurz comparative=kürzer superlative=kürzest
  sick.a.01: krank
  slow.a.01: langsam
  small.a.01: klein
  small.a.03: klein
  strong.a.01: stark comparative=stärker superlative=stärkst
  tall.a.01: groß comparative=größer superlative=größt
  tired.a.01: müde
  warm.a.01: warm comparative=wärmer superlative=wärmst
  white.a.01: weiß
  young.a.01: jung comparative=jünger superlative=jüngst
classes:
  colour: blau.a grün.a rot.a schwarz.a weiß.a
