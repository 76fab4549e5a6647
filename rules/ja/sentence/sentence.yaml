# A sentence: its body and its stop. A bare noun phrase has no stop.
terms:
  utterance: >-
    clausal or question or exclamation or category=interjection or has undefined-far or has comment|addressee or
    (category=coordinator and has member(utterance))
  asking: question or has member|scope(asking) or (holds(asked) and not holds(question))
modules:
  sentence:
    - first:
        - if: utterance or in-text
          then:
            - { call: far-parts sentence-body final-mark }
            - { reply: previous-topic=$spoken-topic }
        - { call: sentence-body }

  sentence-body:
    - { define: form=final root marked -spoken-object }
    - { if: past and not predication, define: time=past }
    - { if: asking and predication, define: question }
    - { if: not predication and category!=coordinator, call: lead-in }
    - { call: phrase leftovers }

  final-mark:
    - first:
        - { if: asking and not clausal, emit: question-mark }
        - { if: exclamation or has member(exclamation), emit: exclamation-mark }
        - { emit: stop }

  # Direct speech ends with the closing bracket alone, unless it asks or exclaims.
  quotation:
    - { emit: open-quote, define: -subject -gap -sentence-topic -time -quoted spoken, call: sentence-body }
    - { if: exclamation or (asking and not clausal), call: final-mark }
    - { emit: close-quote }
examples:
  - { input: { concept: snow, attributes: [past] }, text: 雪が降った。 }
  - { input: { concept: hello, attributes: [exclamation] }, text: こんにちは！ }
  - { input: { concept: coffee, attributes: [question] }, text: コーヒー？ }
  - input: { concept: say, attributes: [past], agent: she, object: { concept: busy, attributes: [quoted], theme: I } }
    text: 彼女は「私は忙しい」と言った。
  - { input: { concept: say, attributes: [past], agent: she, object: hello }, text: 彼女は「こんにちは」と言った。 }
  - { input: { concept: read, attributes: [past], agent: I, object: { name: 雪国, attributes: [quoted] } }, text: 私は「雪国」を読んだ。 }
