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
    - { define: form=finite marked }
    - { if: in-front-of-sentence, call: phrase, else: [{ emit: open-bracket, call: phrase }, { emit: close-bracket }] }
examples:
  - input: { concept: fail, attributes: [past], agent: { concept: test, attributes: [definite], undefined-near: { literal: v2 } } }
    text: "*** The <v2> test failed."
    warns: true
  - input:
      concept: sing
      attributes: [past]
      agent: she
      object: song
      undefined-far: { concept: weather, attributes: [definite] }
    text: "*** The weather: she sang a song."
    warns: true
