words:
  again.r.01: wieder
  already.r.01: schon
  always.r.01: immer
  here.r.01: hier
  never.r.01: nie
  now.r.04: jetzt
  often.r.01: oft
  perhaps.r.01: vielleicht
  quickly.r.01: schnell
  slowly.r.01: langsam
  soon.r.01: bald
  still.r.01: noch
  there.r.01: dort
  today.r.02: heute
  together.r.03: zusammen
  tomorrow.r.01: morgen
  too.r.01: zu
  unfortunately.r.01: leider
  very.r.01: sehr
  well.r.01: gut comparative=besser superlative=best
  yesterday.r.01: gestern
