morphemes:
  capital: ∅ left=sentence right=opening capitalize
  # A comma falls silent at the start, and before another mark.
  comma: [", left=comma right=comma attach=left", ∅ left=comma right=no-comma, ∅ left=at-opening right=opening]
  stop: [. left=mark right=stop attach=left, ∅ left=after-quote right=stop]
  colon: ": left=mark attach=left"
  open-quote: „ right=opening attach=right
  close-quote: “ left=stop right=quote attach=left
  question-mark: "? left=mark right=stop attach=left"
  exclamation-mark: "! left=mark right=stop attach=left"
  hyphen: "- left=mark attach=both"
  time-colon: ": left=mark attach=both"
  open-bracket: < right=opening attach=right
  close-bracket: "> left=mark attach=left"
  damage-mark: "*** left=sentence right=opening"
adjacency:
  sentence: start stop final opening
  mark: final no-comma opening quote*5
  comma: final no-comma quote
  displaced: any
  after-quote: quote
  at-opening: opening start
numerals:
  cardinal:
    rules:
      { 0: "null", 1: eins, 2: zwei, 3: drei, 4: vier, 5: fünf, 6: sechs, 7: sieben, 8: acht, 9: neun, 10: zehn, 11: elf, 12: zwölf, 13: "{digits}" }
  # Up to twelve these are stems, which take an adjective's ending.
  ordinal:
    rules:
      { 0: nullt, 1: erst, 2: zweit, 3: dritt, 4: viert, 5: fünft, 6: sechst, 7: siebt, 8: acht, 9: "{same:cardinal}t", 13: "{plain}." }
  times:
    rules: { 0: nullmal, 1: einmal, 2: "{same:cardinal}mal", 13: "{digits}-mal" }
  plain:
    rules: { 0: "{plain}" }
  day:
    rules: { 0: "{plain}." }
  two-digits:
    rules: { 0: "0{plain}", 10: "{plain}" }
  month:
    rules:
      { 1: Januar, 2: Februar, 3: März, 4: April, 5: Mai, 6: Juni, 7: Juli, 8: August, 9: September, 10: Oktober, 11: November, 12: Dezember }
