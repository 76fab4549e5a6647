# What a failed analysis left unattached, and what no rule took (Kikuchi and Kojima).
modules:
  far-parts:
    - pick: undefined-far
      through: not clausal or category=coordinator
      as: far-part
      then:
        - { walk: $far-part, send: displaced in-front-of-sentence }
        - { emit: colon, call: far-parts }

  leftovers:
    - { if: not within, walk: any|any-of, send: displaced }

  displaced-part:
    - { warn: unplaced-part, because: its relation to the rest is unknown or could not be said, degrade: true }
    - { define: form=final marked -polite }
    - { if: in-front-of-sentence, call: phrase, else: [{ emit: open-bracket, call: phrase }, { emit: close-bracket }] }
examples:
  - input: { concept: read, attributes: [past], agent: he, object: { concept: book, undefined-near: { literal: v2 } } }
    text: "*** 彼は<v2>本を読んだ。"
    warns: true
  - input: { concept: buy, attributes: [past], agent: she, object: hat, undefined-far: weather }
    text: "*** 天気：彼女は帽子を買った。"
    warns: true
