# A relator follows its object, in one form before a predicate and another before a noun.
modules:
  relator-phrase:
    - first:
        - if: is without.p.01 and not adnominal and has object(category=verb and clausal and not negative and not modal)
          omit: self
          then: [{ walk: object, send: negative without-doing }, { reply: spoken-subject=$spoken-subject spoken-object=$spoken-object }]
        - if: is per.p.01 and has object((is unit or word.unit) and dependents=0)
          omit: self
          numeral: "1"
          format: digits
          then: [{ walk: object, send: per-unit }, { emit: に }]
        - { if: aside and is according_to.p.01, omit: self, emit: open-aside, walk: object, then: [{ emit: close-aside }] }
        - { call: plain-relator }

  plain-relator:
    - { call: relator-object }
    - first:
        - { if: not has object, omit: self, emit: それ $word.lemma }
        - { if: in-step, omit: self, emit: につれて }
        - { if: has object(clausal) and adnominal and is like.p.01|as.p.01|as_if.p.01, omit: self, emit: ような }
        - if: has object(clausal) and word.after-clause
          omit: self
          emit: $word.after-clause
          then: [{ if: adnominal, emit: の }]
        - { if: is beyond.p.01|above.p.01 and via degree, omit: self, emit: 以上に/いじょうに }
        - { if: word.of-time and via time, omit: self, emit: $word.of-time, then: [{ if: adnominal, emit: の }] }
        - { if: word.after-measure and has object(has quantity(value) and (is unit or word.unit or not fills object(fills place))), omit: self, emit: $word.after-measure, then: [{ if: adnominal, emit: の, else: [{ emit: で }] }] }
        - { if: word.of-a-set and via circumstance|modifier|basis, omit: self, emit: $word.of-a-set, then: [{ if: adnominal, emit: の, else: [{ emit: で }] }] }
        - { if: adnominal, omit: self, emit: $word.before-noun }
        - { if: word.as-goal and (via goal and not from(is verb.perception) or from(word.place=に or is verb.contact and $word.lemma=の周りで)), omit: self, emit: $word.as-goal }
        - { say: word }

  relator-object:
    - { walk: any, where: not fills object|theme, send: form=adverbial }
    - { walk: object }
    - { if: has object(clausal) and not word.after-clause, emit: こと }

  relator-predicate:
    - { if: has object(clausal) and is like.p.01|as_if.p.01, emit: か }
    - { if: has object(clausal) and not is like.p.01|as_if.p.01, emit: こと }
    - first:
        - { if: is like.p.01|as_if.p.01, omit: self, emit: の よう, define: na-tail }
        - { omit: self, emit: $word.before-noun もの }
examples:
  - input: { concept: go, attributes: [past], agent: he, circumstance: { concept: without, object: umbrella } }
    text: 彼は傘なしで行った。
  - input: { concept: come, attributes: [past], agent: we, time: { concept: ago, object: { concept: year, quantity: 2 } } }
    text: 私たちは2年前に来た。
  - { input: { concept: flower, modifier: { concept: like.p, object: star } }, text: 星のような花 }
  - input: { concept: leave, attributes: [past], agent: he, circumstance: { concept: without, object: pay.v } }
    text: "彼は払わずに出ていった。"
  - { input: { concept: like.p, theme: { concept: cloud, attributes: [definite] }, object: sheep }, text: 雲は羊のようだ。 }
  - input: { concept: voice, modifier: { concept: like.p, object: { concept: sing, agent: bird } } }
    text: "鳥が{歌う|鳴く|さえずる}ような声"
