# English light verbs of feeling and mind.
transfers:
  - name: lose-temper
    only: ja
    en: { concept: lose.v, object: { id: $n, concept: temper.n } }
    ja: { concept: do.v, word: 起こす/おこす, object: { id: $n, word: かんしゃく } }
  - name: lose-patience
    only: ja
    en: { concept: lose.v, object: { id: $n, concept: patience.n } }
    ja: { concept: do.v, word: 切らす/きらす, object: { id: $n, word: しびれ } }
  - name: lose-heart
    only: ja
    en: { concept: lose.v, object: { id: $n, concept: heart.n, unless: meant-literally } }
    ja: { concept: do.v, word: 落とす/おとす, object: { id: $n, word: 気/き } }
  - name: lose-mind
    only: ja
    en: { concept: lose.v, object: { id: $n, concept: mind.n } }
    ja: { concept: do.v, word: 失う/うしなう, object: { id: $n, word: 正気/しょうき } }
  - name: change-mind
    only: ja
    en: { concept: change.v, object: { id: $n, concept: mind.n } }
    ja: { concept: do.v, word: 変える/かえる, object: { id: $n, word: 考え/かんがえ } }
  - name: take-pride
    only: ja
    en: { concept: take.v, object: { id: $n, concept: pride.n } }
    ja: { concept: do.v, word: 持つ/もつ, object: { id: $n, word: 誇り/ほこり } }
  - name: take-interest
    only: ja
    en: { concept: take.v, object: { id: $n, concept: interest.n } }
    ja: { concept: do.v, word: 持つ/もつ, object: { id: $n, word: 興味/きょうみ } }
  - name: take-pleasure
    only: ja
    en: { concept: take.v, object: { id: $n, concept: pleasure.n|delight.n } }
    ja: { concept: do.v, word: 感じる/かんじる, object: { id: $n, word: 喜び/よろこび } }
  - name: take-offense
    only: ja
    en: { concept: take.v, object: { id: $n, concept: offense.n } }
    ja: { concept: do.v, word: 立てる/たてる, object: { id: $n, word: 腹/はら } }
  - name: take-pity
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: pity.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 同情/どうじょう } }
  - name: make-sense
    only: ja
    en: { concept: make.v, object: { id: $n, concept: sense.n, unless: meant-literally } }
    ja: { concept: do.v, word: なす, object: { id: $n, word: 意味/いみ } }
  - name: keep-silence
    only: ja
    en: { concept: keep.v, object: { id: $n, concept: silence.n } }
    ja: { concept: do.v, word: 守る/まもる, object: { id: $n, word: 沈黙/ちんもく } }
  - name: shed-tear
    only: ja
    en: { concept: shed.v, object: { id: $n, concept: tear.n } }
    ja: { concept: do.v, word: 流す/ながす, object: { id: $n, word: 涙/なみだ } }
  - name: take-courage
    only: ja
    en: { concept: take.v, object: { id: $n, concept: courage.n } }
    ja: { concept: do.v, word: 出す/だす, object: { id: $n, word: 勇気/ゆうき } }
  - { name: have-fun, only: ja, en: { concept: have, object: { concept: fun.n } }, ja: { concept: enjoy.v.01 } }
  - name: take-look
    only: ja
    en: { concept: take.v|have, object: { concept: look.n, unless: meant-literally, carry: { modifier: manner } }, goal: $x }
    ja: { concept: look.v.01, object: $x }
  - name: give-hug
    only: ja
    en: { concept: give.v, object: { concept: hug.n, carry: { modifier: manner } }, recipient: $x }
    ja: { concept: hug.v.01, object: $x }
  - name: give-push
    only: ja
    en: { concept: give.v, object: { concept: push.n, carry: { modifier: manner } }, recipient: $x }
    ja: { concept: push.v.01, object: $x }
  - name: catch-fire
    only: ja
    en: { concept: catch.v, agent: $x, object: { concept: fire.n } }
    ja: { concept: do.v, word: つく, theme: { concept: fire.n, word: 火/ひ }, place: { id: $x, attributes: [particle=に] } }
  - name: take-place
    only: ja
    en:
      concept: take.v
      agent: { id: $x, if: is happening|gathering.n.01 }
      object: { concept: place.n, unless: meant-literally }
    ja: { concept: hold.v.03, word: 行う/おこなう, object: $x }
examples:
  - { input: { concept: lose, attributes: [past], agent: she, object: temper }, ja: 彼女はかんしゃくを起こした。 }
  - { input: { concept: lose, attributes: [past], agent: he, object: patience }, ja: 彼はしびれを切らした。 }
  - { input: { concept: lose, attributes: [past], agent: we, object: heart }, ja: 私たちは気を落とした。 }
  - { input: { concept: lose, attributes: [past], agent: I, object: mind }, ja: 私は正気を失った。 }
  - { input: { concept: change, attributes: [past], agent: she, object: mind }, ja: 彼女は考えを変えた。 }
  - { input: { concept: take, attributes: [past], agent: he, object: pride }, ja: 彼は誇りを持った。 }
  - { input: { concept: take, attributes: [past], agent: we, object: interest }, ja: 私たちは興味を持った。 }
  - { input: { concept: take, attributes: [past], agent: I, object: pleasure }, ja: 私は喜びを感じた。 }
  - { input: { concept: take, attributes: [past], agent: she, object: offense }, ja: 彼女は腹を立てた。 }
  - { input: { concept: take, attributes: [past], agent: he, object: pity }, ja: 彼は同情をした。 }
  - { input: { concept: make, attributes: [past], agent: we, object: sense }, ja: 私たちは意味をなした。 }
  - { input: { concept: keep, attributes: [past], agent: I, object: silence }, ja: 私は沈黙を守った。 }
  - { input: { concept: shed, attributes: [past], agent: she, object: tear }, ja: 彼女は涙を流した。 }
  - { input: { concept: take, attributes: [past], agent: he, object: courage }, ja: 彼は勇気を出した。 }
  - { input: { concept: have, attributes: [past], agent: we, object: fun }, ja: 私たちは楽しんだ。 }
  - input: { concept: take, attributes: [past], agent: she, object: look, goal: { concept: map, attributes: [definite] } }
    ja: 彼女は地図を見た。
  - input:
      concept: give
      attributes: [past]
      agent: she
      object: { concept: hug, modifier: gentle }
      recipient: { concept: child, attributes: [definite] }
    ja: 彼女は子供を優しく抱きしめた。
  - input:
      concept: give
      attributes: [past]
      agent: she
      object: { concept: push, modifier: strong }
      recipient: { concept: door, attributes: [definite] }
    ja: 彼女はドアを強く押した。
  - input: { concept: catch, attributes: [past], agent: { concept: curtain, attributes: [definite] }, object: fire }
    ja: カーテンに火がついた。
  - input: { concept: take, attributes: [past], agent: { concept: ceremony, attributes: [definite] }, object: place }
    ja: 式典は行われた。
