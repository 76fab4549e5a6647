# English idioms of a verb and a noun that are one verb in Japanese.
transfers:
  - name: take-part
    only: ja
    en: { concept: take.v, object: { concept: part.n, carry: { modifier: manner } }, place: $x }
    ja: { concept: participate.v.01, object: $x }
  - name: give-birth
    only: ja
    en: { concept: give.v, object: { concept: birth.n, carry: { modifier: manner } }, recipient: $x }
    ja: { concept: give_birth.v.01, object: $x }
  - name: give-birth-to
    only: ja
    en: { concept: give.v, object: { concept: birth.n, carry: { modifier: manner } }, goal: $x }
    ja: { concept: give_birth.v.01, object: $x }
  - name: give-rise
    only: ja
    en: { concept: give.v, object: { concept: rise.n, carry: { modifier: manner } }, recipient: $x }
    ja: { concept: cause.v.01, object: $x }
  - name: give-rise-to
    only: ja
    en: { concept: give.v, object: { concept: rise.n, carry: { modifier: manner } }, goal: $x }
    ja: { concept: cause.v.01, object: $x }
  - name: give-priority
    only: ja
    en: { concept: give.v, object: { concept: priority.n, carry: { modifier: manner } }, recipient: $x }
    ja: { concept: prioritize.v.01, object: $x }
  - name: take-advantage
    only: ja
    en: { concept: take.v, object: { concept: advantage.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: exploit.v.01, word: 利用する/りようする, object: $x }
  - name: make-use
    only: ja
    en: { concept: make.v, object: { concept: use.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: use.v.01, object: $x }
  - name: make-fun
    only: ja
    en: { concept: make.v, object: { concept: fun.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: ridicule.v.01, object: $x }
  - name: take-care-of
    only: ja
    en: { concept: take.v, object: { concept: care.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: care.v.02, object: $x }
  - name: take-hold
    only: ja
    en: { concept: take.v|get.v|catch.v, object: { concept: hold.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: grab.v.01, word: つかむ, object: $x }
  - name: take-account
    only: ja
    en: { concept: take.v, object: { concept: account.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: consider.v.03, word: 考慮する/こうりょする, object: $x }
  - name: keep-track
    only: ja
    en: { concept: keep.v, object: { concept: track.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: track.v.02, word: 把握する/はあくする, object: $x }
  - name: lose-sight
    only: ja
    en: { concept: lose.v, object: { concept: sight.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: lose.v.05, word: 見失う/みうしなう, object: $x }
  - name: catch-sight
    only: ja
    en: { concept: catch.v, object: { concept: sight.n|glimpse.n, possessor: $x, carry: { modifier: manner } } }
    ja: { concept: spot.v.01, word: 見かける/みかける, object: $x }
  - name: keep-an-eye
    only: ja
    en: { concept: keep.v, object: { concept: eye.n, carry: { modifier: manner } }, place: $x }
    ja: { concept: watch.v.01, word: 見張る/みはる, object: $x }
  - name: take-leave
    only: ja
    en: { concept: take.v, agent: $x, object: { concept: leave.n|departure.n, possessor: $x } }
    ja: { concept: go_away.v.01, word: 立ち去る/たちさる, agent: $x }
  - name: take-effect
    only: ja
    en: { concept: take.v, object: { concept: effect.n, unless: meant-literally } }
    ja: { concept: operate.v.01, word: 発効する/はっこうする }
  - name: take-shape
    only: ja
    en: { concept: take.v, object: { concept: shape.n|form.n, unless: meant-literally } }
    ja: { concept: form.v.03, word: 形になる/かたちになる }
  - name: set-sail
    only: ja
    en: { concept: set.v, object: { concept: sail.n, unless: meant-literally } }
    ja: { concept: sail.v.01, word: 出航する/しゅっこうする }
  - name: make-haste
    only: ja
    en: { concept: make.v, object: { concept: haste.n, unless: meant-literally } }
    ja: { concept: hurry.v.01, word: 急ぐ/いそぐ }
  - name: have-a-try
    only: ja
    en: { concept: have|give.v, object: { concept: try.n, unless: meant-literally } }
    ja: { concept: try.v.01, word: やってみる }
examples:
  - input: { concept: take, attributes: [past], agent: she, object: part.n, place: { concept: meeting, attributes: [definite] } }
    ja: 彼女は会議に参加した。
  - input: { concept: give, attributes: [past], agent: he, object: birth.n, recipient: { concept: girl, attributes: [definite] } }
    ja: 彼は女の子を産んだ。
  - { input: { concept: give, attributes: [past], agent: he, object: birth.n, goal: { concept: girl, attributes: [definite] } }, ja: 彼は女の子を産んだ。 }
  - input: { concept: give, attributes: [past], agent: we, object: rise.n, recipient: { concept: rumor, attributes: [definite] } }
    ja: 私たちはうわさを引き起こした。
  - { input: { concept: give, attributes: [past], agent: we, object: rise.n, goal: { concept: rumor, attributes: [definite] } }, ja: 私たちはうわさを引き起こした。 }
  - input: { concept: give, attributes: [past], agent: I, object: priority.n, recipient: { concept: safety, attributes: [definite] } }
    ja: 私は安全を優先した。
  - input: { concept: take, attributes: [past], agent: she, object: { concept: advantage.n, possessor: { concept: opportunity, attributes: [definite] } } }
    ja: 彼女は機会を利用した。
  - input: { concept: make, attributes: [past], agent: he, object: { concept: use.n, possessor: { concept: tool, attributes: [definite] } } }
    ja: 彼は道具を使った。
  - input: { concept: make, attributes: [past], agent: we, object: { concept: fun.n, possessor: { concept: boy, attributes: [definite] } } }
    ja: 私たちは男の子をあざ笑った。
  - input: { concept: take, attributes: [past], agent: I, object: { concept: care.n, possessor: { concept: baby, attributes: [definite] } } }
    ja: 私は赤ちゃんの世話をした。
  - input: { concept: take, attributes: [past], agent: she, object: { concept: hold.n, possessor: { concept: rope, attributes: [definite] } } }
    ja: 彼女はロープをつかんだ。
  - input: { concept: take, attributes: [past], agent: he, object: { concept: account.n, possessor: { concept: cost, attributes: [definite] } } }
    ja: 彼は費用を考慮した。
  - input: { concept: keep, attributes: [past], agent: we, object: { concept: track.n, possessor: { concept: expense, attributes: [definite] } } }
    ja: 私たちは費用を把握した。
  - input: { concept: lose, attributes: [past], agent: I, object: { concept: sight.n, possessor: { concept: ship, attributes: [definite] } } }
    ja: 私は船を見失った。
  - input: { concept: catch, attributes: [past], agent: she, object: { concept: sight.n, possessor: { concept: deer, attributes: [definite] } } }
    ja: 彼女は鹿を見かけた。
  - { input: { concept: keep, attributes: [past], agent: he, object: eye.n, place: { concept: bag, attributes: [definite] } }, ja: 彼はかばんを見張った。 }
  - input: { concept: take, attributes: [past], agent: { id: h, concept: he }, object: { concept: leave.n, possessor: { ref: h } } }
    ja: 彼は立ち去った。
  - { input: { concept: take, attributes: [past], agent: { concept: law, attributes: [definite] }, object: effect.n }, ja: 法律は発効した。 }
  - { input: { concept: take, attributes: [past], agent: { concept: plan, attributes: [definite] }, object: shape.n }, ja: 計画は形になった。 }
  - { input: { concept: set, attributes: [past], agent: I, object: sail.n }, ja: 私は出航した。 }
  - { input: { concept: make, attributes: [past], agent: she, object: haste.n }, ja: 彼女は急いだ。 }
  - { input: { concept: have, attributes: [past], agent: he, object: try.n }, ja: 彼はやってみた。 }
