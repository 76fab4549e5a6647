# English light verbs of giving and taking. The noun stays, with its modifiers.
transfers:
  - name: give-interview
    only: ja
    en: { concept: give.v, unless: passive, object: { id: $n, concept: interview.n } }
    ja: { concept: do.v, word: 応じる/おうじる, goal: { id: $n, word: インタビュー } }
  - name: give-performance
    only: ja
    en: { concept: give.v, object: { id: $n, concept: performance.n } }
    ja: { concept: do.v, word: 行う/おこなう, object: { id: $n, word: 公演/こうえん } }
  - name: give-thanks
    only: ja
    en: { concept: give.v, object: { id: $n, concept: thanks.n } }
    ja: { concept: do.v, word: 述べる/のべる, object: { id: $n, word: 礼/れい } }
  - name: give-way
    only: ja
    en: { concept: give.v, object: { id: $n, concept: way.n, unless: meant-literally } }
    ja: { concept: do.v, word: 譲る/ゆずる, object: { id: $n, word: 道/みち } }
  - name: give-evidence
    only: ja
    en: { concept: give.v, object: { id: $n, concept: evidence.n|testimony.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 証言/しょうげん } }
  - name: give-support
    only: ja
    en: { concept: give.v|lend.v|offer.v, object: { id: $n, concept: support.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 支援/しえん } }
  - name: give-blood
    only: ja
    en: { concept: give.v|donate.v, object: { id: $n, concept: blood.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 献血/けんけつ } }
  - name: give-report
    only: ja
    en: { concept: give.v, object: { id: $n, concept: report.n, unless: meant-literally } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 報告/ほうこく } }
  - name: give-promise
    only: ja
    en: { concept: give.v, object: { id: $n, concept: promise.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 約束/やくそく } }
  - name: take-charge
    only: ja
    en: { concept: take.v, object: { id: $n, concept: charge.n } }
    ja: { concept: do.v, word: 執る/とる, object: { id: $n, word: 指揮/しき } }
  - name: take-root
    only: ja
    en: { concept: take.v, object: { id: $n, concept: root.n } }
    ja: { concept: do.v, word: 張る/はる, object: { id: $n, word: 根/ね } }
  - name: take-aim
    only: ja
    en: { concept: take.v, object: { id: $n, concept: aim.n } }
    ja: { concept: do.v, word: 定める/さだめる, object: { id: $n, word: 狙い/ねらい } }
  - name: take-revenge
    only: ja
    en: { concept: take.v|get.v, object: { id: $n, concept: revenge.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 復讐/ふくしゅう } }
  - name: take-shelter
    only: ja
    en: { concept: take.v|seek.v, object: { id: $n, concept: shelter.n|refuge.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 避難/ひなん } }
  - name: take-side
    only: ja
    en: { concept: take.v, object: { id: $n, concept: side.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 味方/みかた } }
  - name: take-bite
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: bite.n } }
    ja: { concept: do.v, word: 食べる/たべる, object: { id: $n, word: 一口/ひとくち, attributes: [particle=none] } }
  - name: take-sip
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: sip.n } }
    ja: { concept: do.v, word: 飲む/のむ, object: { id: $n, word: 一口/ひとくち, attributes: [particle=none] } }
  - name: take-pains
    only: ja
    en: { concept: take.v, object: { id: $n, concept: pains.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 苦心/くしん } }
  - name: take-oath
    only: ja
    en: { concept: take.v|swear.v, object: { id: $n, concept: oath.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 宣誓/せんせい } }
  - name: take-stand
    only: ja
    en: { concept: take.v, object: { id: $n, concept: stand.n } }
    ja: { concept: do.v, word: 示す/しめす, object: { id: $n, word: 立場/たちば } }
  - name: take-vote
    only: ja
    en: { concept: take.v|hold.v, object: { id: $n, concept: vote.n } }
    ja: { concept: do.v, word: 行う/おこなう, object: { id: $n, word: 採決/さいけつ } }
  - name: take-toll
    only: ja
    en: { concept: take.v, object: { id: $n, concept: toll.n } }
    ja: { concept: do.v, word: もたらす, object: { id: $n, word: 被害/ひがい } }
  - name: get-help
    only: ja
    en: { concept: get.v, object: { id: $n, concept: help.n } }
    ja: { concept: do.v, word: 得る/える, object: { id: $n, word: 助け/たすけ } }
  - name: get-attention
    only: ja
    en: { concept: get.v|attract.v, object: { id: $n, concept: attention.n } }
    ja: { concept: do.v, word: 集める/あつめる, object: { id: $n, word: 注目/ちゅうもく } }
  - name: pay-respect
    only: ja
    en: { concept: pay.v, object: { id: $n, concept: respect.n } }
    ja: { concept: do.v, word: 払う/はらう, object: { id: $n, word: 敬意/けいい } }
  - name: pay-tribute
    only: ja
    en: { concept: pay.v, object: { id: $n, concept: tribute.n } }
    ja: { concept: do.v, word: 表する/ひょうする, object: { id: $n, word: 敬意/けいい } }
examples:
  - { input: { concept: give, attributes: [past], agent: she, object: interview.n }, ja: 彼女はインタビューに応じた。 }
  - { input: { concept: give, attributes: [past], agent: he, object: performance.n }, ja: 彼は公演を行った。 }
  - { input: { concept: give, attributes: [past], agent: we, object: thanks.n }, ja: 私たちは礼を述べた。 }
  - { input: { concept: give, attributes: [past], agent: I, object: way.n }, ja: 私は道を譲った。 }
  - { input: { concept: give, attributes: [past], agent: she, object: evidence.n }, ja: 彼女は証言をした。 }
  - { input: { concept: give, attributes: [past], agent: he, object: support.n }, ja: 彼は支援をした。 }
  - { input: { concept: give, attributes: [past], agent: we, object: blood.n }, ja: 私たちは献血をした。 }
  - { input: { concept: give, attributes: [past], agent: I, object: report.n }, ja: 私は報告をした。 }
  - { input: { concept: give, attributes: [past], agent: she, object: promise.n }, ja: 彼女は約束をした。 }
  - { input: { concept: take, attributes: [past], agent: he, object: charge.n }, ja: 彼は指揮を執った。 }
  - { input: { concept: take, attributes: [past], agent: I, object: root.n }, ja: 私は根を張った。 }
  - { input: { concept: take, attributes: [past], agent: she, object: aim.n }, ja: 彼女は狙いを定めた。 }
  - { input: { concept: take, attributes: [past], agent: he, object: revenge.n }, ja: 彼は復讐をした。 }
  - { input: { concept: take, attributes: [past], agent: we, object: shelter.n }, ja: 私たちは避難をした。 }
  - { input: { concept: take, attributes: [past], agent: I, object: side.n }, ja: 私は味方をした。 }
  - { input: { concept: take, attributes: [past], agent: she, object: bite.n }, ja: 彼女は一口食べた。 }
  - { input: { concept: take, attributes: [past], agent: he, object: sip.n }, ja: 彼は一口飲んだ。 }
  - { input: { concept: take, attributes: [past], agent: we, object: pains.n }, ja: 私たちは苦心をした。 }
  - { input: { concept: take, attributes: [past], agent: I, object: oath.n }, ja: 私は宣誓をした。 }
  - { input: { concept: take, attributes: [past], agent: she, object: stand.n }, ja: 彼女は立場を示した。 }
  - { input: { concept: take, attributes: [past], agent: he, object: vote.n }, ja: 彼は採決を行った。 }
  - { input: { concept: take, attributes: [past], agent: we, object: toll.n }, ja: 私たちは被害をもたらした。 }
  - { input: { concept: get, attributes: [past], agent: she, object: help.n }, ja: 彼女は助けを得た。 }
  - { input: { concept: get, attributes: [past], agent: he, object: attention.n }, ja: 彼は注目を集めた。 }
  - { input: { concept: pay, attributes: [past], agent: I, object: respect.n }, ja: 私は敬意を払った。 }
  - { input: { concept: pay, attributes: [past], agent: she, object: tribute.n }, ja: 彼女は敬意を表した。 }
