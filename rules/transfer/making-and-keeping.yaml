# English light verbs of making, keeping and losing. The noun stays, with its modifiers.
transfers:
  - name: make-room
    only: ja
    en: { concept: make.v, object: { id: $n, concept: room.n, unless: meant-literally } }
    ja: { concept: do.v, word: 空ける/あける, object: { id: $n, word: 場所/ばしょ } }
  - name: make-peace
    only: ja
    en: { concept: make.v, object: { id: $n, concept: peace.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 和解/わかい } }
  - name: make-war
    only: ja
    en: { concept: make.v|wage.v, object: { id: $n, concept: war.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 戦争/せんそう } }
  - name: make-headline
    only: ja
    en: { concept: make.v, object: { id: $n, concept: headline.n } }
    ja: { concept: do.v, word: 飾る/かざる, object: { id: $n, word: 紙面/しめん } }
  - name: make-move
    only: ja
    en: { concept: make.v, object: { id: $n, concept: move.n } }
    ja: { concept: do.v, word: 起こす/おこす, object: { id: $n, word: 行動/こうどう } }
  - name: make-wish
    only: ja
    en: { concept: make.v, object: { id: $n, concept: wish.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 願い事/ねがいごと } }
  - name: make-contact
    only: ja
    en: { concept: make.v|keep.v, object: { id: $n, concept: contact.n } }
    ja: { concept: do.v, word: 取る/とる, object: { id: $n, word: 連絡/れんらく } }
  - name: make-arrangement
    only: ja
    en: { concept: make.v, object: { id: $n, concept: arrangement.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 手配/てはい } }
  - name: make-point
    only: ja
    en: { concept: make.v, object: { id: $n, concept: point.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 主張/しゅちょう } }
  - name: make-claim
    only: ja
    en: { concept: make.v, object: { id: $n, concept: claim.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 主張/しゅちょう } }
  - name: make-exception
    only: ja
    en: { concept: make.v, object: { id: $n, concept: exception.n } }
    ja: { concept: do.v, word: 認める/みとめる, object: { id: $n, word: 例外/れいがい } }
  - name: make-fortune
    only: ja
    en: { concept: make.v, object: { id: $n, concept: fortune.n } }
    ja: { concept: do.v, word: 築く/きずく, object: { id: $n, word: 財産/ざいさん } }
  - name: keep-watch
    only: ja
    en: { concept: keep.v, object: { id: $n, concept: watch.n, unless: meant-literally } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 見張り/みはり } }
  - name: keep-pace
    only: ja
    en: { concept: keep.v, object: { id: $n, concept: pace.n } }
    ja: { concept: do.v, word: 合わせる/あわせる, object: { id: $n, word: 歩調/ほちょう } }
  - name: keep-balance
    only: ja
    en: { concept: keep.v, object: { id: $n, concept: balance.n } }
    ja: { concept: do.v, word: 保つ/たもつ, object: { id: $n, word: バランス } }
  - name: lose-balance
    only: ja
    en: { concept: lose.v, object: { id: $n, concept: balance.n } }
    ja: { concept: do.v, word: 崩す/くずす, object: { id: $n, word: バランス } }
  - name: lose-life
    only: ja
    en: { concept: lose.v, object: { id: $n, concept: life.n } }
    ja: { concept: do.v, word: 落とす/おとす, object: { id: $n, word: 命/いのち } }
  - name: put-effort
    only: ja
    en: { concept: put.v, object: { id: $n, concept: effort.n } }
    ja: { concept: do.v, word: 注ぐ/そそぐ, object: { id: $n, word: 力/ちから } }
  - name: put-blame
    only: ja
    en: { concept: put.v|lay.v|place.v, object: { id: $n, concept: blame.n } }
    ja: { concept: do.v, word: 負わせる/おわせる, object: { id: $n, word: 責任/せきにん } }
  - name: put-end
    only: ja
    en: { concept: put.v, object: { id: $n, concept: end.n|stop.n, unless: meant-literally } }
    ja: { concept: do.v, word: 打つ/うつ, object: { id: $n, word: 終止符/しゅうしふ } }
  - name: cast-spell
    only: ja
    en: { concept: cast.v, object: { id: $n, concept: spell.n|enchantment.n|charm.n } }
    ja: { concept: do.v, word: かける, object: { id: $n, word: 魔法/まほう } }
  - name: bear-fruit
    only: ja
    en: { concept: bear.v, object: { id: $n, concept: fruit.n } }
    ja: { concept: do.v, word: 結ぶ/むすぶ, object: { id: $n, word: 実/み } }
  - name: bear-witness
    only: ja
    en: { concept: bear.v, object: { id: $n, concept: witness.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 証言/しょうげん } }
  - name: draw-breath
    only: ja
    en: { concept: draw.v, object: { id: $n, concept: breath.n } }
    ja: { concept: do.v, word: 吸う/すう, object: { id: $n, word: 息/いき } }
  - name: catch-eye
    only: ja
    en: { concept: catch.v, object: { id: $n, concept: eye.n } }
    ja: { concept: do.v, word: 引く/ひく, object: { id: $n, word: 目/め } }
  - name: breathe-sigh
    only: ja
    en: { concept: breathe.v, object: { id: $n, concept: sigh.n } }
    ja: { concept: do.v, word: つく, object: { id: $n, word: ため息/ためいき } }
  - name: follow-profession
    only: ja
    en: { concept: follow.v|pursue.v|practice.v, object: { id: $n, concept: profession.n|occupation.n|trade.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 仕事/しごと } }
  - name: clap-hand
    only: ja
    en: { concept: clap.v, object: { id: $n, concept: hand.n } }
    ja: { concept: do.v, word: たたく, object: { id: $n, word: 手/て } }
  - name: set-foot
    only: ja
    en: { concept: set.v, object: { id: $n, concept: foot.n, unless: meant-literally } }
    ja: { concept: do.v, word: 踏み入れる/ふみいれる, object: { id: $n, word: 足/あし } }
  - name: have-effect
    only: ja
    en: { concept: have, object: { id: $n, concept: effect.n|impact.n|influence.n } }
    ja: { concept: do.v, word: 与える/あたえる, object: { id: $n, word: 影響/えいきょう } }
  - name: have-success
    only: ja
    en: { concept: have, object: { id: $n, concept: success.n } }
    ja: { concept: do.v, word: 収める/おさめる, object: { id: $n, word: 成功/せいこう } }
examples:
  - { input: { concept: make, attributes: [past], agent: she, object: room.n }, ja: 彼女は場所を空けた。 }
  - { input: { concept: make, attributes: [past], agent: he, object: peace.n }, ja: 彼は和解をした。 }
  - { input: { concept: make, attributes: [past], agent: we, object: war.n }, ja: 私たちは戦争をした。 }
  - { input: { concept: make, attributes: [past], agent: I, object: headline.n }, ja: 私は紙面を飾った。 }
  - { input: { concept: make, attributes: [past], agent: she, object: move.n }, ja: 彼女は行動を起こした。 }
  - { input: { concept: make, attributes: [past], agent: he, object: wish.n }, ja: 彼は願い事をした。 }
  - { input: { concept: make, attributes: [past], agent: we, object: contact.n }, ja: 私たちは連絡を取った。 }
  - { input: { concept: make, attributes: [past], agent: I, object: arrangement.n }, ja: 私は手配をした。 }
  - { input: { concept: make, attributes: [past], agent: she, object: point.n }, ja: 彼女は主張をした。 }
  - { input: { concept: make, attributes: [past], agent: he, object: claim.n }, ja: 彼は主張をした。 }
  - { input: { concept: make, attributes: [past], agent: we, object: exception.n }, ja: 私たちは例外を認めた。 }
  - { input: { concept: make, attributes: [past], agent: I, object: fortune.n }, ja: 私は財産を築いた。 }
  - { input: { concept: keep, attributes: [past], agent: she, object: watch.n }, ja: 彼女は見張りをした。 }
  - { input: { concept: keep, attributes: [past], agent: he, object: pace.n }, ja: 彼は歩調を合わせた。 }
  - { input: { concept: keep, attributes: [past], agent: we, object: balance.n }, ja: 私たちはバランスを保った。 }
  - { input: { concept: lose, attributes: [past], agent: I, object: balance.n }, ja: 私はバランスを崩した。 }
  - { input: { concept: lose, attributes: [past], agent: she, object: life.n }, ja: 彼女は命を落とした。 }
  - { input: { concept: put, attributes: [past], agent: he, object: effort.n }, ja: 彼は力を注いだ。 }
  - { input: { concept: put, attributes: [past], agent: we, object: blame.n }, ja: 私たちは責任を負わせた。 }
  - { input: { concept: put, attributes: [past], agent: I, object: end.n }, ja: 私は終止符を打った。 }
  - { input: { concept: cast, attributes: [past], agent: she, object: spell.n }, ja: 彼女は魔法をかけた。 }
  - { input: { concept: bear, attributes: [past], agent: he, object: fruit.n }, ja: 彼は実を結んだ。 }
  - { input: { concept: bear, attributes: [past], agent: we, object: witness.n }, ja: 私たちは証言をした。 }
  - { input: { concept: draw, attributes: [past], agent: I, object: breath.n }, ja: 私は息を吸った。 }
  - { input: { concept: catch, attributes: [past], agent: she, object: eye.n }, ja: 彼女は目を引いた。 }
  - { input: { concept: breathe, attributes: [past], agent: he, object: sigh.n }, ja: 彼はため息をついた。 }
  - { input: { concept: follow, attributes: [past], agent: we, object: profession.n }, ja: 私たちは仕事をした。 }
  - { input: { concept: clap, attributes: [past], agent: I, object: hand.n }, ja: 私は手をたたいた。 }
  - { input: { concept: set, attributes: [past], agent: she, object: foot.n }, ja: 彼女は足を踏み入れた。 }
  - { input: { concept: have, attributes: [past], agent: he, object: effect.n }, ja: 彼は影響を与えた。 }
  - { input: { concept: have, attributes: [past], agent: we, object: success.n }, ja: 私たちは成功を収めた。 }
