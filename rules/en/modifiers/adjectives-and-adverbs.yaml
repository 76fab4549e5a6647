# An adjective or adverb, with its degree and comparison.
modules:
  modifier-phrase:
    - { if: via manner and as-adverb and category=adjective and siblings=2 and not first and from(category=verb), emit: and }
    - { name: two-superlatives, if: attributive and superlative and not first and from(has modifier(superlative and mentioned and self!=$self)), first: [{ if: last, emit: and }, { emit: comma }] }
    - first:
        - if: as-adverb and category=adjective and word.no-adverb and not word.phrase
          then: [{ emit: in }, { if: headword=same, then: [{ walk: degree, send: marked as-adverb }, { emit: the }], else: [{ emit: a }] }, { define: -as-adverb }, { call: modifier-head }, { emit: way }]
        - { call: focus-particle-of-modifier modifier-head }
    # "The same day as", "a taller boy than": the noun comes between the adjective and its standard.
    - { if: split and open basis|time-from, return: true }
    - { walk: object|complement|recipient|agent|possessor|member|content }
    - { call: circumstances }
    - { walk: modifier|quantity|ordinal|degree }
    - { call: late-circumstances }
    - { if: also and not attributive, emit: too }

  focus-particle-of-modifier:
    - { if: negative and only, emit: not, define: -negative }
    - { if: only, emit: only }
    - { if: even, emit: even }
    - { if: negative and attributive, emit: non- }
    - { if: negative and not attributive, emit: not }

  modifier-head:
    - { if: predicate and (superlative or headword=same or has degree(headword=least)), emit: the }
    - { if: attributive and from(in-title) and headword=foreign|prime|chief|associate|senior|acting, emit: title-case }
    - { if: superlative, walk: ordinal, send: marked }
    - { name: measured, if: attributive, walk: degree, where: is unit and has quantity(value), send: marked attributive, emit: hyphen }
    - walk: degree|quantity
      where: ($category!=interjection or value) and not clausal and not word.postposed and not is enough and category!=relator
      send: marked as-adverb
    - { walk: modifier|manner, where: (adverbial or adjectival) and category!=relator and size<=2, send: marked as-adverb }
    - { if: as-adverb and category=adjective and word.adverb!=$word.lemma and not word.phrase and not has degree(is unit), define: in-ly }
    - { if: equative, first: [{ if: attributive and not has basis and not has degree, emit: equally }, { emit: as }] }
    - first:
        - { if: (comparative or superlative) and has degree(headword=less|least|more|most), say: word, then: [{ if: in-ly, emit: -ly }] }
        - { if: comparative and word.graded and not (in-ly and not word.adverb), say: word, emit: -er }
        - { if: superlative and word.graded and not (in-ly and not word.adverb), say: word, emit: -est }
        - then:
            - { if: comparative, emit: more }
            - { if: superlative, emit: most }
            - { say: word }
            - { if: in-ly, emit: -ly }
    - { name: very-much, if: via degree and from(category=verb) and headword=very|so|too|pretty and dependents=0 and not of-participle, emit: much }
    - { walk: degree, where: word.postposed or is enough, send: marked }
examples:
  - input: { concept: good, attributes: [comparative], theme: this, basis: that, degree: much }
    text: This is much better than that.
  - { input: { concept: tall, attributes: [equative], theme: she, basis: I }, text: She is as tall as me. }
  - input: { concept: big, attributes: [superlative], theme: it, basis: { concept: world } }
    text: It is the biggest in the world.
  - input: { concept: drive, attributes: [imperative], manner: { concept: careful, attributes: [comparative] } }
    text: Drive more carefully.
  - { input: { concept: smile, attributes: [past], agent: he, manner: friendly }, text: He smiled in a friendly way. }
  - { input: { concept: warm, theme: { concept: water, attributes: [definite] }, degree: enough }, text: The water is warm enough. }
  - input: { concept: leave, attributes: [past], agent: he, time: { concept: day, modifier: { concept: same, basis: I } } }
    text: He left on the same day as me.
  - input: { concept: answer.v, attributes: [past], agent: he, manner: { concept: briefly, attributes: [only] } }
    text: He answered only briefly.
  - { input: { concept: work, agent: she, place: { concept: here.r, attributes: [even] } }, text: She works even here. }
  - { input: { concept: paint.n, modifier: { concept: toxic, attributes: [negative] } }, text: non-toxic paint }
  - input: { concept: now.r, attributes: [negative] }
    text: not now
  - { input: { concept: tree, modifier: { concept: old, degree: { concept: year, quantity: 300 } } }, text: a 300-year-old tree }
  - { input: { concept: plan.n, modifier: { concept: simple, manner: surprising } }, text: a surprisingly simple plan }
  - { input: { concept: hotel, modifier: { concept: expensive, attributes: [superlative] } }, text: the most expensive hotel }
  - { input: { concept: miss.v, agent: I, object: you, degree: very.r }, text: I miss you very much. }
  - { input: { concept: work.v, agent: she, manner: [quick.a, careful.a] }, text: She works quickly and carefully. }
