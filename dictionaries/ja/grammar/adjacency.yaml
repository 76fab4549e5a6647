# What may follow what: for each left edge, the right edges that it joins, best first.
# A left edge with no row follows the form of the same name.
adjacency:
  word: final start comma opening
  end: final start no-comma opening
  displaced: final any
  mark: final no-comma opening start
  comma: final no-comma
  at-opening: start opening

  nai: nai-base irrealis
  masu: masu-base continuative
  te: te-base t-base
  de: de-base d-base
  passive: passive irrealis
  causative: causative irrealis
  noun: noun final
  root: root continuative final
  genitive: before-no final
