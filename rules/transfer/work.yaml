# English light verbs of work and decision.
transfers:
  - name: take-risk
    only: ja
    en: { concept: take.v|run.v, object: { id: $n, concept: risk.n } }
    ja: { concept: do.v, word: 冒す/おかす, object: { id: $n, word: 危険/きけん } }
  - name: take-action
    only: ja
    en: { concept: take.v, object: { id: $n, concept: action.n, unless: meant-literally } }
    ja: { concept: do.v, word: 起こす/おこす, object: { id: $n, word: 行動/こうどう } }
  - name: take-lead
    only: ja
    en: { concept: take.v, unless: passive, object: { id: $n, concept: lead.n } }
    ja: { concept: do.v, word: 立つ/たつ, goal: { id: $n, word: 先頭/せんとう } }
  - name: take-turn
    only: ja
    en: { concept: take.v, object: { id: $n, concept: turn.n, unless: meant-literally } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 交代/こうたい } }
  - name: take-note
    only: ja
    en: { concept: take.v|make.v, object: { id: $n, concept: note.n } }
    ja: { concept: do.v, word: 取る/とる, object: { id: $n, word: メモ } }
  - name: make-profit
    only: ja
    en: { concept: make.v, object: { id: $n, concept: profit.n } }
    ja: { concept: do.v, word: 上げる/あげる, object: { id: $n, word: 利益/りえき } }
  - name: make-loss
    only: ja
    en: { concept: make.v|suffer.v, object: { id: $n, concept: loss.n, unless: meant-literally } }
    ja: { concept: do.v, word: 出す/だす, object: { id: $n, word: 損失/そんしつ } }
  - name: make-change
    only: ja
    en: { concept: make.v, object: { id: $n, concept: change.n } }
    ja: { concept: do.v, word: 加える/くわえる, object: { id: $n, word: 変更/へんこう } }
  - name: make-mistake
    only: ja
    en: { concept: make.v, object: { id: $n, concept: mistake.n|error.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 間違い/まちがい } }
  - name: make-effort
    only: ja
    en: { concept: make.v, object: { id: $n, concept: effort.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 努力/どりょく } }
  - name: do-best
    only: ja
    en: { concept: do.v, object: { id: $n, concept: best.n } }
    ja: { concept: do.v, word: 尽くす/つくす, object: { id: $n, word: 最善/さいぜん, attributes: [particle=を] } }
  - name: do-business
    only: ja
    en: { concept: do.v, object: { id: $n, concept: business.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 取引/とりひき } }
  - name: break-record
    only: ja
    en: { concept: break.v, object: { id: $n, concept: record.n } }
    ja: { concept: do.v, word: 破る/やぶる, object: { id: $n, word: 記録/きろく } }
  - name: set-record
    only: ja
    en: { concept: set.v, object: { id: $n, concept: record.n } }
    ja: { concept: do.v, word: 樹立する/じゅりつする, object: { id: $n, word: 記録/きろく } }
  - name: draw-conclusion
    only: ja
    en: { concept: draw.v, object: { id: $n, concept: conclusion.n } }
    ja: { concept: do.v, word: 出す/だす, object: { id: $n, word: 結論/けつろん } }
  - name: reach-agreement
    only: ja
    en: { concept: reach.v|come_to.v, unless: passive, object: { id: $n, concept: agreement.n } }
    ja: { concept: do.v, word: 達する/たっする, goal: { id: $n, word: 合意/ごうい } }
  - name: reach-conclusion
    only: ja
    en: { concept: reach.v|come_to.v, unless: passive, object: { id: $n, concept: conclusion.n } }
    ja: { concept: do.v, word: 達する/たっする, goal: { id: $n, word: 結論/けつろん } }
  - name: meet-deadline
    only: ja
    en: { concept: meet.v, object: { id: $n, concept: deadline.n } }
    ja: { concept: do.v, word: 守る/まもる, object: { id: $n, word: 締め切り/しめきり } }
  - name: pay-attention
    only: ja
    en: { concept: pay.v, object: { id: $n, concept: attention.n } }
    ja: { concept: do.v, word: 払う/はらう, object: { id: $n, word: 注意/ちゅうい } }
  - name: take-care
    only: ja
    en: { concept: take.v, object: { id: $n, concept: care.n, unless: meant-literally } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 注意/ちゅうい } }
  - name: place-order
    only: ja
    en: { concept: place.v, object: { id: $n, concept: order.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 注文/ちゅうもん } }
  - name: make-difference
    only: ja
    en: { concept: make.v, object: { id: $n, concept: difference.n, unless: meant-literally } }
    ja: { concept: do.v, word: 生む/うむ, object: { id: $n, word: 違い/ちがい } }
  - name: raise-question
    only: ja
    en: { concept: raise.v, object: { id: $n, concept: question.n|issue.n } }
    ja: { concept: do.v, word: 提起する/ていきする, object: { id: $n, word: 問題/もんだい } }
  - name: play-part
    only: ja
    en: { concept: play.v, object: { id: $n, concept: part.n|role.n } }
    ja: { concept: do.v, word: 果たす/はたす, object: { id: $n, word: 役割/やくわり } }
  - name: have-trouble
    only: ja
    en: { concept: have, object: { id: $n, concept: trouble.n|difficulty.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 苦労/くろう } }
examples:
  - { input: { concept: take, attributes: [past], agent: she, object: risk }, ja: 彼女は危険を冒した。 }
  - { input: { concept: take, attributes: [past], agent: he, object: action }, ja: 彼は行動を起こした。 }
  - { input: { concept: take, attributes: [past], agent: we, object: lead }, ja: 私たちは先頭に立った。 }
  - { input: { concept: take, attributes: [past], agent: I, object: turn }, ja: 私は交代をした。 }
  - { input: { concept: take, attributes: [past], agent: she, object: note }, ja: 彼女はメモを取った。 }
  - { input: { concept: make, attributes: [past], agent: he, object: { concept: profit, modifier: large } }, ja: 彼は多くの利益を上げた。 }
  - { input: { concept: make, attributes: [past], agent: we, object: loss }, ja: 私たちは損失を出した。 }
  - { input: { concept: make, attributes: [past], agent: I, object: { concept: change, modifier: small } }, ja: 私は小さな変更を加えた。 }
  - { input: { concept: make, attributes: [past], agent: she, object: mistake }, ja: 彼女は間違いをした。 }
  - { input: { concept: make, attributes: [past], agent: he, object: effort }, ja: 彼は努力をした。 }
  - { input: { concept: do, attributes: [past], agent: we, object: best }, ja: 私たちは最善を尽くした。 }
  - { input: { concept: do, attributes: [past], agent: I, object: business }, ja: 私は取引をした。 }
  - { input: { concept: break, attributes: [past], agent: she, object: record }, ja: 彼女は記録を破った。 }
  - { input: { concept: set, attributes: [past], agent: he, object: record }, ja: 彼は記録を樹立した。 }
  - { input: { concept: draw, attributes: [past], agent: we, object: conclusion }, ja: 私たちは結論を出した。 }
  - { input: { concept: reach, attributes: [past], agent: I, object: agreement }, ja: 私は合意に達した。 }
  - { input: { concept: reach, attributes: [past], agent: she, object: conclusion }, ja: 彼女は結論に達した。 }
  - { input: { concept: meet, attributes: [past], agent: he, object: deadline }, ja: 彼は締め切りを守った。 }
  - { input: { concept: pay, attributes: [past], agent: we, object: attention }, ja: 私たちは注意を払った。 }
  - { input: { concept: take, attributes: [past], agent: I, object: care }, ja: 私は注意をした。 }
  - { input: { concept: place, attributes: [past], agent: she, object: order }, ja: 彼女は注文をした。 }
  - { input: { concept: make, attributes: [past], agent: he, object: { concept: difference, modifier: big } }, ja: 彼は大きな違いを生んだ。 }
  - { input: { concept: raise, attributes: [past], agent: we, object: question }, ja: 私たちは問題を提起した。 }
  - { input: { concept: play, attributes: [past], agent: I, object: { concept: part, modifier: important } }, ja: 私は重要な役割を果たした。 }
  - { input: { concept: have, attributes: [past], agent: she, object: trouble }, ja: 彼女は苦労をした。 }
