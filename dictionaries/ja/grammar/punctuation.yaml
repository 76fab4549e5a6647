# Punctuation, and the marks of a damaged sentence.
morphemes:
  comma: [、 left=comma right=comma, ∅ left=comma right=no-comma, ∅ left=at-opening right=opening]
  stop: 。 left=mark right=opening
  exclamation-mark: ！ left=mark right=opening
  question-mark: ？ left=mark right=opening
  colon: ： left=mark right=opening
  open-quote: 「 right=opening
  close-quote: 」 left=mark
  open-bracket: < right=opening
  close-bracket: "> left=mark"
  damage-mark: "***_ right=opening"
  open-aside: （ right=opening
  close-aside: ） left=mark
