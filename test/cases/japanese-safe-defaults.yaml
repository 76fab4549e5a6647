# Japanese: joints, emphasis and second mentions where the word-for-word form would be ungrammatical.
- input: { concept: and, member: [{ concept: have, attributes: [negative], agent: room, object: window }, { concept: dark, theme: corridor }] }
  ja: 部屋には窓がなく、廊下は暗い。
- input: { concept: talk, agent: { id: h, concept: he }, manner: { concept: as_if.p.01, object: { concept: doctor, theme: { ref: h } } } }
  ja: 彼は医者であるかのように話す。
- input: { concept: so.r, theme: that, cause: { concept: late.a, attributes: [past], theme: bus } }
  ja: バスが遅れていたからだ。
- input: { concept: go, agent: we, condition: { concept: rain.v, attributes: [even] } }
  ja: 雨が降っても、私たちは行く。
- input: { concept: sing, agent: { id: s, concept: she }, time: { concept: work, attributes: [even], agent: { ref: s } } }
  ja: 彼女は働くときでさえ歌う。
- input: { concept: sleep, attributes: [past], agent: he, circumstance: { concept: open.a, theme: window } }
  ja: 彼は窓が開いた状態で寝た。
- input: { concept: know, agent: I, object: { concept: day, time: { concept: arrive, agent: ship } } }
  ja: 私は船が着く日を知っている。
- { input: { concept: rumor, attributes: [only], theme: that }, ja: それはうわさにすぎない。 }
- { input: { concept: teacher, attributes: [only, negative], theme: she }, ja: 彼女は単なる先生ではない。 }
- input: { concept: thank, attributes: [past], agent: she, object: I, frequency: { concept: occasion, quantity: each } }
  ja: 彼女はそれぞれの機会に私に感謝した。
- input: { concept: exist, attributes: [negative], agent: space, cause: piano }
  ja: ピアノのせいで空間がない。
- input: { concept: heavy, attributes: [equative], theme: gold, basis: iron, degree: { concept: time, quantity: 2 } }
  ja: 金は鉄の2倍重い。
- input: { concept: buy, attributes: [past], agent: we, object: { concept: kind, modifier: new, possessor: battery } }
  ja: 私たちは新しい種類の電池を買った。
- input: { concept: know, attributes: [negative], agent: I, object: { concept: anything, about: music } }
  ja: 私は音楽について何も知らない。
- input: { concept: wait, attributes: [past], agent: they, duration: { concept: year, quantity: { concept: hundred, attributes: [plural] } } }
  ja: 彼らは何百年も待った。
- input: { concept: see, attributes: [past], agent: I, object: { concept: bird, quantity: { concept: thousand, attributes: [plural] } } }
  ja: 私は何千もの鳥を見た。
- input: { concept: buy, attributes: [past], agent: I, object: { concept: book, quantity: { concept: or, member: [2, 3] } } }
  ja: 私は本を2、3冊買った。
- { input: { concept: forget, attributes: [past], agent: he, object: { concept: that, quantity: all } }, ja: 彼はそれをすべて忘れた。 }
- input:
    concept: ask
    attributes: [past]
    agent: { id: t, concept: teacher, attributes: [definite] }
    recipient: { id: s, concept: she }
    complement: { concept: wait, agent: { ref: s }, object: { ref: t } }
  ja: 先生は彼女に自分を待ってくれるように頼んだ。
- input: { concept: bring, attributes: [past], agent: { id: h, concept: he }, object: umbrella, partner: { ref: h } }
  ja: 彼は傘を持っていった。
- input: { concept: mean.v.01, agent: { concept: humble, attributes: [quoted] }, object: { concept: thing, attributes: [asked] } }
  ja: 「謙虚」とはどういう意味か。
- input: { concept: call, attributes: [request], object: I, condition: { concept: come, agent: you, time: ever } }
  ja: あなたがいつか来たら、私に電話してください。
- { input: { concept: useful, theme: this, degree: { concept: great, attributes: [negative] } }, ja: これはあまり役に立たない。 }
- { input: { concept: important, theme: this, degree: great }, ja: これはとても重要だ。 }
- { input: { concept: expensive, theme: this, degree: { concept: too, degree: much } }, ja: これは高すぎる。 }
- { input: { concept: narrow, theme: this, degree: { concept: too, quantity: much } }, ja: これは狭すぎる。 }
- input: { concept: come, attributes: [may], agent: you, time: { concept: time, quantity: { concept: any, modifier: just } } }
  ja: あなたはいつでも来てもいい。
- { input: { concept: know, agent: { concept: she, modifier: alone }, object: answer }, ja: 彼女だけが答えを知っている。 }
- { input: { concept: meet, attributes: [past, only], agent: I, object: he, frequency: 2 }, ja: 私は2回しか彼に会わなかった。 }
- { input: { concept: find, attributes: [past], agent: we, object: { concept: mistake, attributes: [negative] } }, ja: 私たちは間違いを見つけられなかった。 }
- { input: { concept: seem, recipient: I, object: { concept: busy, theme: she } }, ja: 私には、彼女は忙しいようだ。 }
- { input: { concept: like.p.01, theme: this, object: dream, modifier: just }, ja: これはちょうど夢のようだ。 }
- input: { concept: forbid, attributes: [passive], object: { concept: feed, object: pigeon } }
  ja: ハトに餌をやることが禁じられている。
- input: { concept: refuse, agent: I, concession: { concept: even_if.p.01, object: { concept: correct, theme: that } } }
  ja: 私はそれが正しいとしても拒否する。
- input: { concept: remember, agent: I, object: { concept: appear.v, attributes: [definite], agent: comet, ordinal: 1 } }
  ja: 私は彗星が最初に現れたことを覚えている。
- { input: { concept: sneeze, attributes: [past], agent: he, quantity: 3 }, ja: 彼はくしゃみを3回した。 }
- input: { concept: buy, attributes: [past], agent: I, object: { concept: some, agent-of: { concept: float } } }
  ja: 私は浮いているもののいくつかを買った。
- { input: { concept: become, attributes: [past], agent: he, complement: responsible }, ja: 彼は責任があるようになった。 }
- { input: { concept: war.n, agent: { name: 日本 }, partner: { name: ロシア } }, ja: 日本とロシアとの戦争 }
- { input: { concept: search.n, object: baggage, place: airport, agent: police }, ja: 警察による空港での手荷物の捜索 }
- input: { id: k, concept: knife, purpose: { concept: cut, object: bread, instrument: { ref: k } } }
  ja: パンを切るためのナイフ
- input: { concept: sing, attributes: [past], agent: { id: s, concept: she }, time: { concept: walk, attributes: [continue], agent: { ref: s } } }
  ja: 彼女は歩き続けながら歌った。
- input: { concept: sleep, attributes: [past], agent: { id: h, concept: he }, manner: { concept: like.p.01, theme: { ref: h }, object: baby } }
  ja: 彼は赤ちゃんのように寝た。
- input: { concept: have, agent: I, object: { concept: nothing, purpose: { concept: eat } } }
  ja: 私には食べるものは何もない。
- { input: { concept: decide, attributes: [negative], agent: we, object: date, time: yet }, ja: 私たちはまだ日付を決めていない。 }
- input: { concept: and, member: [{ concept: wait, attributes: [imperative], place: here }, { concept: call, agent: I, object: taxi }] }
  ja: ここで待ちなさい。私はタクシーを呼ぶ。
- input: { concept: begin, attributes: [past], agent: { id: h, concept: he }, object: { concept: sleepy, theme: { ref: h } } }
  ja: 彼は眠くなった。
- input: { concept: dare, attributes: [past], agent: { id: h, concept: he }, object: { concept: object.v, agent: { ref: h } } }
  ja: 彼はあえて反対した。
- input: { concept: hasten, attributes: [past], agent: { id: h, concept: he }, object: { concept: apologize, agent: { ref: h } } }
  ja: 彼は急いで謝った。
- input: { concept: risk, agent: { id: h, concept: he }, object: { concept: lose, agent: { ref: h }, object: job } }
  ja: 彼は仕事を失うかもしれない。
- { input: { concept: exist, agent: { concept: evidence, attributes: [negative] } }, ja: 証拠がない。 }
- { input: { concept: write, attributes: [past], agent: he, manner: so }, ja: 彼はそのように書いた。 }
- { input: { concept: run, attributes: [past], agent: dog, path: about.r }, ja: 犬が走り回った。 }
- input: { concept: prepare, attributes: [past], agent: { id: h, concept: he }, object: { ref: h } }
  ja: 彼は準備した。
- input: { concept: walk, attributes: [past], agent: he, place: { concept: way, attributes: [on, that] } }
  ja: 彼はその道を歩いた。
- { input: { concept: busy, theme: I, time-from: { concept: time, attributes: [that] } }, ja: 私はその時から忙しい。 }
- input: { concept: buy, attributes: [past], agent: { id: h, concept: he }, object: milk, purpose-of: { concept: go_out.v.01, agent: { ref: h } } }
  ja: 彼は出て牛乳を買った。
- input:
    concept: hotel
    modifier:
      - { concept: old, attributes: [superlative], basis: { id: t, concept: town } }
      - { concept: large, attributes: [superlative], basis: { ref: t } }
  ja: 町の中で最も古くて最も大きいホテル
- input: { concept: change, attributes: [past], agent: { id: r, concept: river }, object: { concept: direction, possessor: { ref: r } } }
  ja: 川がその方向を変えた。
- { input: { concept: far.a, theme: station, goal: away }, ja: 駅は遠い。 }
- input: { concept: set out, attributes: [past], agent: { id: w, concept: we }, place: { concept: way, attributes: [on], possessor: { ref: w } } }
  ja: 私たちは出発した。
- input: { concept: book, about: { concept: city, object-of: { concept: visit, attributes: [past], agent: I } } }
  ja: 私が訪れた{都市|町|街}についての本
