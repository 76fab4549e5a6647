# An adjective of manner or degree takes the adverb that suits what it qualifies.
rewrites:
  - name: quickly-in-time
    match: { concept: quick.a|quickly.r, if: fills manner(begin or headword=become|begin|start|realize|notice|forget|understand|find|decide|answer|reply) and dependents=0 and not comparative and not superlative }
    replace: { concept: immediately.r.01, word: すぐに }
  - name: in-a-soft-voice
    match: { concept: soft.a|low.a|softly.r, if: fills manner(is verb.communication) and dependents=0 }
    replace: { concept: softly.r.01, word: 小声で/こごえで }
  - name: gently-of-things
    match: { concept: gentle.a|peaceful.a|soft.a, if: fills manner(headword=fall|fade|flow|blow|sleep|die|drift|sink|land) }
    replace: { concept: quiet.a.02, word: 静か/しずか }
  - name: gravely
    match: { concept: grave.a, if: fills manner(is verb.perception|verb.communication) }
    replace: { concept: serious.a.01, word: 真剣/しんけん }
  - name: with-ease
    match: { concept: easy.a, if: fills manner(is verb.body or headword=rest|sit|live) }
    replace: { word: 楽/らく }
  - name: thoroughly-moved
    match: { concept: complete.a|completely.r|thorough.a|thoroughly.r, if: dependents=0 and not negative and fills degree|manner(not negative and headword!=alike|similar and (is verb.emotion or category=adjective and has theme(living))) }
    replace: { concept: wholly.r.01, word: すっかり }
  - name: extremely
    match: { concept: extreme.a, if: fills degree and dependents=0 }
    replace: { concept: extremely.r.01, word: 非常に/ひじょうに }
  - name: do-ones-best
    match: { concept: try.v|do.v, unless: has object, manner: { concept: good.a|well.r, attributes: [superlative] } }
    replace: { word: 最善を尽くす/さいぜんをつくす }
  - name: as-much-as-one-likes
    match: { if: equative, attributes: [equative], basis: { concept: like.v|want.v|wish.v|please.v, unless: has object, agent: $who } }
    replace: { degree: { concept: freely.r.01, word: 好きなだけ/すきなだけ } }
  - name: as-much-as-one-can
    match: { if: equative and fills manner|degree, attributes: [equative], basis: { if: category=verb and not has object, attributes: [can], agent: { id: $who, if: category=pronoun or fills agent(not can) } } }
    replace: { degree: { concept: maximally.r.01, word: できるだけ } }
  - name: pleasant-to-do
    match: { concept: sweet.a, if: has theme(clausal) }
    replace: { word: 心地よい/ここちよい }
