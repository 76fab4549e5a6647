# Japanese: aspect, modality and endings.
- { input: { concept: go, agent: we, comment: oh }, ja: ああ、私たちは行く。 }
- { input: { concept: come, attributes: [past], agent: he, time: finally }, ja: 彼はついに来た。 }
- input: { concept: late, attributes: [past], theme: { concept: train, attributes: [definite] }, comment: unfortunately }
  ja: 残念ながら、電車は遅れていた。
- input:
    concept: and
    attributes: [past]
    member: [{ concept: come, agent: he }, { concept: leave, agent: she }]
    comment: fortunately
  ja: 幸い、彼は来て、彼女は出ていった。
- input: { concept: teacher, attributes: [past], theme: he, duration: { concept: year, quantity: 5 }, beneficiary: we }
  ja: 彼は5年間私たちにとって先生だった。
- { input: { concept: child, theme: he, degree: almost }, ja: 彼はほとんど子供だ。 }
- input: { concept: eat, attributes: [past], causer: she, agent: { concept: child, attributes: [definite] }, object: carrot }
  ja: 彼女は子供にニンジンを食べさせた。
- input:
    concept: park
    attributes: [past]
    agent: he
    object: { concept: car, attributes: [definite] }
    place: { concept: gate, attributes: [definite, in-front] }
  ja: 彼は門の前に車を止めた。
- input: { concept: think, agent: I, object: { concept: cheap, theme: { concept: book, attributes: [this, topic] } } }
  ja: 私はこの本は安いと思う。
- input: { concept: think, agent: I, object: { concept: come, agent: she, time: { concept: tomorrow, attributes: [topic] } } }
  ja: 私は明日は彼女が来ると思う。
- input: { concept: repair, attributes: [can, passive], agent: he, object: { concept: watch, attributes: [definite] } }
  ja: 腕時計は彼が修理できる。
- input: { concept: understand, attributes: [can], agent: he, object: { concept: word, attributes: [plural, definite] } }
  ja: 彼は言葉を理解できる。
- { input: { concept: think, agent: I, object: { concept: sing, attributes: [also], agent: she } }, ja: 私は彼女も歌うと思う。 }
- input:
    concept: and
    attributes: [among-others]
    member: [{ concept: quiet, theme: { id: t, concept: town, attributes: [definite] } }, { concept: noisy, theme: { ref: t } }]
  ja: 町は静かだったり、うるさかったりする。
- input: { concept: or, member: [{ concept: go, agent: { id: h, concept: he } }, { concept: stay, agent: { ref: h } }] }
  ja: 彼は行くか、とどまる。
- input: { concept: discover, attributes: [past], agent: he, object: { concept: sleep, attributes: [definite], possessor: bear } }
  ja: 彼はクマの睡眠を発見した。
- { input: { concept: good, theme: he, object: cook.v }, ja: 彼は料理が得意だ。 }
- { input: { concept: be.v, agent: he, complement: teacher, time: { concept: formerly, attributes: [topic] } }, ja: かつては彼が先生だ。 }
- { input: { concept: give, attributes: [passive, past], object: chance, recipient: they }, ja: 機会が彼らに与えられた。 }
- { input: { concept: give, attributes: [past], agent: she, object: flower, recipient: I }, ja: 彼女は私に花をくれた。 }
- { input: { concept: give, attributes: [request], object: water, recipient: I }, ja: 私に水をください。 }
- input:
    concept: pretend
    attributes: [past]
    agent: { id: h, concept: he }
    object: { concept: know, agent: { ref: h }, object: it }
  ja: 彼はそれを知っているふりをした。
- input:
    concept: go
    attributes: [past, would]
    agent: I
    condition: { concept: know, attributes: [past], agent: I, object: it }
  ja: 私はそれを知っていたなら、行っただろう。
- { input: { concept: come, attributes: [past], agent: he, while: rain.v }, ja: 雨が降っている間に、彼は来た。 }
- { input: { concept: go, attributes: [progress], agent: he, goal: school }, ja: 彼は学校に行くところだ。 }
- { input: { concept: arrive, attributes: [progress], agent: he }, ja: 彼は着きつつある。 }
- { input: { concept: write, attributes: [progress], agent: he, object: letter, time: already }, ja: 彼はすでに手紙を書いているところだ。 }
- { input: { concept: understand, attributes: [begin, past], agent: he, object: it }, ja: 彼はそれを理解し始めた。 }
- { input: { concept: need, attributes: [begin, past], agent: he, object: money }, ja: 彼はお金が必要になった。 }
- input: { concept: know, attributes: [experience], agent: I, object: he, duration: { concept: year, quantity: 10 } }
  ja: 私は10年間彼を知っている。
- { input: { concept: sick, attributes: [experience], theme: he }, ja: 彼は病気だった。 }
- { input: { concept: know, agent: I, object: { concept: doctor, theme: he } }, ja: 私は彼が医者であることを知っている。 }
- { input: { concept: cold, attributes: [negative, polite], theme: { concept: water, attributes: [definite] } }, ja: 水は冷たくありません。 }
- { input: { concept: come, attributes: [would, polite], agent: he }, ja: 彼は来るでしょう。 }
- input:
    concept: leave
    attributes: [past]
    agent: { id: h, concept: he }
    manner: { concept: speak, attributes: [negative], agent: { ref: h } }
  ja: 彼は話さないで出ていった。
- input:
    concept: and
    member: [{ concept: big, attributes: [negative], theme: { id: i, concept: it } }, { concept: cheap, theme: { ref: i } }]
  ja: それは大きくなく、安い。
- { input: { concept: leader, attributes: [imperative] }, ja: 指導者になりなさい。 }
- { input: { concept: go, attributes: [invitation, negative] }, ja: 行かないでおこう。 }
- { input: { concept: run, attributes: [request, negative] }, ja: 走らないでください。 }
- { input: { concept: give, attributes: [imperative], object: it, recipient: I }, ja: 私にそれをくれ。 }
- { input: { concept: rest, attributes: [need], agent: you }, ja: あなたは休む必要がある。 }
- { input: { concept: understand, attributes: [can], agent: I, object: it }, ja: 私はそれを理解できる。 }
- input: { concept: know, attributes: [can], agent: we, object: { concept: future, attributes: [definite] } }
  ja: 私たちは未来を知ることができる。
- { input: { concept: quiet, attributes: [may], theme: { concept: room, attributes: [definite] } }, ja: 部屋は静かでもいい。 }
- { input: { concept: sing, attributes: [also], agent: she }, ja: 彼女も歌う。 }
- { input: { concept: smile, attributes: [even, past], agent: she }, ja: 彼女はほほ笑みさえした。 }
- { input: { concept: all, theme: this }, ja: これがすべてだ。 }
- { input: { concept: box, attributes: [inside], theme: { concept: key, attributes: [definite] } }, ja: 鍵は箱の中だ。 }
- { input: { concept: quiet, attributes: [only], theme: he }, ja: 彼は静かなだけだ。 }
- { input: { concept: eat, attributes: [only, negative, past], agent: he }, ja: 彼は食べなかっただけだ。 }
- input:
    concept: and
    attributes: [among-others]
    member:
      - { concept: sunny, theme: { concept: day, attributes: [definite] } }
      - { concept: cold, attributes: [negative], theme: { concept: night, attributes: [definite] } }
  ja: 日は晴れていたり、夜は寒くなかったりする。
- { input: { concept: warm, causer: fire, theme: { concept: room, attributes: [definite] } }, ja: 火は部屋を暖かくする。 }
- { input: { concept: want, agent: I, object: sleep.v }, ja: 私は寝たい。 }
- { input: { concept: need, agent: { id: i, concept: I }, object: { concept: rest, agent: { ref: i } } }, ja: 私は休む必要がある。 }
- { input: { concept: intend, agent: { id: i, concept: I }, object: { concept: stay, agent: { ref: i } } }, ja: 私はとどまるつもりだ。 }
- input: { concept: pretend, attributes: [past], agent: { id: h, concept: he }, object: { concept: sleep, agent: { ref: h } } }
  ja: 彼は寝ているふりをした。
- input: { concept: keep, attributes: [past], agent: { id: h, concept: he }, object: { concept: walk, agent: { ref: h } } }
  ja: 彼は歩き続けた。
- input: { concept: finish, attributes: [past], agent: { id: h, concept: he }, object: { concept: eat, agent: { ref: h } } }
  ja: 彼は食べ終わった。
- { input: { concept: be, attributes: [past], agent: she, complement: nurse }, ja: 彼女は看護師だった。 }
- { input: { concept: be, theme: it, complement: heavy }, ja: それは重い。 }
- { input: { concept: be, agent: he, place: { concept: kitchen, attributes: [definite] } }, ja: 彼は台所にいる。 }
- input: { concept: weigh, object: { concept: dog, attributes: [definite] }, quantity: { concept: kilogram, quantity: 8 } }
  ja: 犬は重さが8キログラムある。
- input: { concept: weigh, attributes: [past], agent: she, object: { concept: cat, attributes: [definite] } }
  ja: 彼女は猫の重さを量った。
