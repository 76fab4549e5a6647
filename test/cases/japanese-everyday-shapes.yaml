# Japanese: everyday constructions whose shape differs from the English one.
- { input: { concept: photograph.n, about: harbor }, ja: 港の写真 }
- { input: { concept: explain, agent: she, object: { concept: thing, attributes: [generic] } }, ja: 彼女は物事を説明する。 }
- input: { concept: go, agent: we, circumstance: { concept: regardless of.p, object: { concept: holiday, theme: it } } }
  ja: 私たちはそれが休日であることにかかわらず行く。
- { input: { concept: answer.v, attributes: [past], agent: he, object: { concept: thing, modifier: same } }, ja: 彼は同じことを答えた。 }
- input:
    concept: have
    attributes: [past, negative]
    agent: { id: she, concept: she }
    object: { concept: anyone, agent-of: { concept: visit, object: { ref: she } } }
  ja: 彼女には自分を訪ねる人は誰もいなかった。
- input: { concept: enter, attributes: [past, negative, can], agent: we, cause: { concept: dog, attributes: [definite] } }
  ja: 私たちは犬のせいで入れなかった。
- { input: { concept: old, attributes: [question], theme: she, degree: { concept: way, attributes: [asked] } }, ja: 彼女は何歳か。 }
- input:
    concept: seem
    attributes: [past]
    object: { concept: and, member: [{ concept: rich, theme: { id: he, concept: he } }, { concept: lonely, theme: { ref: he } }] }
  ja: 彼は裕福で、寂しいようだった。
- { input: { concept: look, complement: { concept: late, theme: { concept: bus, attributes: [definite] } } }, ja: バスは遅れているようだ。 }
- input:
    concept: have
    attributes: [past]
    agent: she
    object: { concept: wash, agent: { concept: boy, attributes: [definite] }, object: { concept: car, attributes: [definite] } }
  ja: 彼女は男の子に車を洗わせた。
- input:
    concept: take
    attributes: [past]
    agent: { concept: paint.v, agent: I, object: { concept: fence, attributes: [definite] } }
    object: { concept: day, quantity: 2 }
  ja: 私が柵を塗るのに2日がかかった。
- input:
    concept: take
    attributes: [past]
    agent: { concept: read, agent: { id: i, concept: I }, object: it }
    object: length
    source: { ref: i }
  ja: 私がそれを読むのに長い時間がかかった。
- { input: { concept: harm.v, attributes: [negative], agent: { concept: wait, agent: we } }, ja: 私たちが待っても、害がない。 }
- input:
    concept: point.v
    attributes: [question]
    object: { concept: rule.n, attributes: [this] }
    goal: { concept: thing, attributes: [asked] }
  ja: この規則に何の意味があるか。
- input: { concept: burst, attributes: [past], object: { id: she, concept: she }, goal: { concept: sing, agent: { ref: she } } }
  ja: 彼女は突然歌い始めた。
- { input: { concept: feel, agent: I, complement: good.a }, ja: 私は気分がいい。 }
- { input: { concept: think, attributes: [can], agent: she, object: { concept: rude, theme: I } }, ja: 彼女は私が失礼だと思うかもしれない。 }
- { input: { concept: return, attributes: [past], agent: we, before: dark.n }, ja: 私たちは日暮れの前に戻った。 }
- { input: { concept: wrong, theme: something }, ja: 何かがおかしい。 }
- { input: { concept: easy, theme: { concept: cheat.v, agent: { id: one, concept: one }, object: { ref: one } } }, ja: 自分をだますのは簡単だ。 }
- { input: { concept: answer.v, attributes: [past], agent: she, object: nothing }, ja: 彼女は何も答えなかった。 }
- { input: { concept: do, attributes: [can, question], agent: we, object: anything }, ja: 私たちは何かができるか。 }
- input:
    concept: have
    attributes: [negative]
    agent: { id: he, concept: he }
    object: { concept: place.n, place-of: { concept: sleep.v, agent: { ref: he } } }
  ja: 彼には寝る場所がない。
- input: { concept: accustomed, attributes: [past], theme: she, object: { concept: noise, attributes: [definite] }, manner: gradually }
  ja: 彼女は音に徐々に慣れた。
- input: { concept: blush.v, attributes: [past], agent: he, time: { concept: remark.n, attributes: [that] } }
  ja: 彼はその発言を聞いて顔を赤らめた。
- { input: { concept: precious, attributes: [equative], theme: nothing, basis: health }, ja: 健康ほど大切なものはない。 }
- { input: { concept: knock, attributes: [past], agent: she, manner: vain.a }, ja: 彼女はむなしくノックした。 }
- input: { concept: look, attributes: [past], agent: { id: he, concept: he }, goal: { concept: around.p, object: { ref: he } } }
  ja: 彼は辺りを見回した。
- { input: { concept: right.a, theme: you }, ja: あなたは正しい。 }
- input:
    concept: choose
    attributes: [past, negative]
    agent: { id: we, concept: we }
    circumstance: { concept: except.p, object: { concept: wait, agent: { ref: we } } }
  ja: 私たちは待つしかなかった。
- input:
    concept: wonder
    attributes: [past]
    agent: I
    object: { concept: resign, attributes: [question], agent: he, cause: { concept: reason, attributes: [asked] } }
  ja: 私は彼がなぜ辞任したのか疑問に思った。
- { input: { concept: late, attributes: [past], theme: we, cause: that }, ja: だから、私たちは遅れていた。 }
- input: { concept: doze off, attributes: [past], agent: { id: he, concept: he }, purpose: { concept: sleep.v, agent: { ref: he } } }
  ja: 彼は眠りについた。
- { input: { concept: "yes", quantity: 2 }, ja: はい、はい。 }
