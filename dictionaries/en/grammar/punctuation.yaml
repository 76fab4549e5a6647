# Punctuation, and the marks of a damaged sentence.
morphemes:
  capital: ∅ left=sentence right=opening capitalize
  title-case: ∅ capitalize
  comma:
    - ", left=comma right=comma attach=left"
    - ∅ left=silent-comma right=no-comma
    - ∅ left=at-opening right=opening
    - ∅ left=quoted-comma right=comma
  no-comma: ∅ left=mark right=opening
  stop: [. left=mark right=stop attach=left, ∅ left=after-quoted-stop right=stop]
  question-mark: ["? left=mark right=stop attach=left", ∅ left=after-quoted-stop right=stop]
  exclamation-mark: ["! left=mark right=stop attach=left", ∅ left=after-quoted-stop right=stop]
  colon: ": left=mark right=opening attach=left"
  semicolon: "; left=mark right=opening attach=left"
  hyphen: "- left=mark attach=both"
  time-colon: ": left=mark attach=both"
  open-quote: '" right=opening attach=right'
  # A quotation ends with a stop, or with a comma if the sentence goes on.
  quoted-end: [. left=mark right=last-stop attach=left, ", left=mark right=inner-comma attach=left"]
  close-quote:
    - '" left=quote-after-stop right=quoted-stop attach=left'
    - '" left=last-stop right=quoted-last attach=left'
    - '" left=inner-comma right=quoted-comma attach=left'
    - '" left=quote attach=left'
  open-inner-quote: "' right=opening attach=right"
  close-inner-quote: "' left=quote attach=left"
  open-parenthesis: ( right=opening attach=right
  close-parenthesis: ") left=mark attach=left"
  decade-ending: s left=mark attach=left
  open-bracket: < right=opening attach=right
  close-bracket: "> left=mark attach=left"
  damage-mark: "*** left=sentence right=opening"
  dollar-sign: $ attach=right
