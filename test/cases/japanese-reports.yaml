# Japanese: events and facts as reports and papers relate them.
- input:
    concept: lead
    agent: { concept: neglect.n, attributes: [definite] }
    goal: { concept: collapse.v, agent: { concept: roof, attributes: [definite] } }
  ja: 怠慢は屋根が崩壊することにつながる。
- { input: { concept: require, agent: travel.n, object: passport }, ja: 旅行にはパスポートが必要だ。 }
- input: { concept: aim, object: { concept: reform.n, attributes: [definite] }, goal: { concept: reduce, object: waste.n } }
  ja: 改革は廃棄物を減らすことを目的としている。
- input:
    concept: agree
    attributes: [past]
    agent: { id: company, concept: company, attributes: [definite, plural] }
    about: { concept: share.v, agent: { ref: company }, object: data }
  ja: 会社はデータを共有することで合意した。
- input:
    id: change
    concept: change
    object: { concept: color, attributes: [definite] }
    means: { concept: depend, agent: { ref: change }, object: temperature }
  ja: 温度に応じて色が変わる。
- input:
    concept: have
    attributes: [negative]
    agent: I
    object: { concept: idea, about: { concept: live.v, agent: she, place: { concept: place, attributes: [asked] } } }
  ja: 私は彼女がどこに住んでいるか分からない。
- input:
    id: man
    concept: man
    attributes: [definite]
    object-of: { concept: suspect.v, attributes: [passive], about: { concept: steal, agent: { ref: man }, object: car } }
  ja: 車を盗んだと疑われている男
- input:
    concept: support.v
    attributes: [past]
    agent: we
    object: { concept: negotiate, object-of: { concept: begin, attributes: [past], time: { date: "2019" } } }
  ja: 私たちは2019年に始まった交渉を支えた。
- input:
    concept: test.v
    attributes: [past]
    agent: we
    purpose: { concept: melt, attributes: [question], object: { concept: wax, attributes: [definite] } }
  ja: 私たちはろうが溶けるかどうか試した。
- input:
    concept: question.n
    about: { concept: deep, theme: { concept: lake, attributes: [definite] }, degree: { concept: way, attributes: [asked] } }
  ja: 湖がどれくらい深いのかという質問
- input:
    concept: suggest
    agent: { concept: data, attributes: [definite] }
    object: { concept: safe.a, theme: { concept: drug, attributes: [definite] } }
  ja: データは薬が安全なことを示唆している。
- input:
    concept: deny
    attributes: [past]
    agent: { id: he, concept: he }
    object: { concept: take, agent: { ref: he }, object: { concept: bribe.n, quantity: any } }
  ja: 彼は何らかの賄賂を受けたことを否定した。
- input: { concept: complain, attributes: [question], agent: anyone, cause: { concept: reason, attributes: [asked] } }
  ja: なぜ誰かが文句を言うのか。
- input:
    concept: reduce
    agent: age.n
    object: { concept: able, theme: { id: body, concept: body, attributes: [definite] }, object: { concept: heal, agent: { ref: body } } }
  ja: 年齢が体が治る能力を減らす。
- input:
    concept: eat
    agent: { id: he, concept: he }
    degree: more
    circumstance: { concept: as.p, object: { concept: rich, attributes: [comparative], theme: { ref: he } } }
  ja: 彼はより裕福になるにつれてもっと食べる。
- input:
    concept: rise
    object: { concept: price.n, attributes: [definite] }
    object-of: { concept: show, agent: { concept: graph, attributes: [this] } }
  ja: このグラフが示すように、値段が上がる。
- input:
    concept: increase
    attributes: [past]
    agent: { concept: removal, attributes: [definite], object: { concept: dam, attributes: [definite] } }
    object: { concept: flow.n, attributes: [definite] }
  ja: ダムの除去によって流れが増えた。
- input:
    concept: open
    attributes: [past]
    agent: { concept: museum, attributes: [definite, topic] }
    time: { date: "1990", attributes: [topic] }
  ja: 1990年に、博物館は開いた。
- input:
    concept: rise
    attributes: [past]
    object: { concept: price.n, attributes: [definite] }
    circumstance: { concept: grow, attributes: [past], agent: demand.n }
  ja: 需要が高まる中で値段が上がった。
- input:
    concept: rise
    attributes: [past]
    object: { concept: export.n, attributes: [plural] }
    while: { concept: fall, attributes: [past], object: { concept: import.n, attributes: [plural] } }
  ja: 輸入品が落ちた一方で、輸出品が上がった。
- input: { concept: collapse, attributes: [might, even], agent: { concept: bridge, attributes: [definite] } }
  ja: 橋は崩壊しさえするかもしれない。
- input:
    concept: expect
    attributes: [passive]
    object: { id: economy, concept: economy, attributes: [definite] }
    complement: { concept: recover, agent: { ref: economy } }
  ja: 経済は回復すると予想される。
- input: { concept: paint.v, attributes: [past], agent: she, object: { concept: house, possessor: he, modifier: own.a } }
  ja: 彼女は彼自身の家を塗った。
- input:
    concept: stop
    attributes: [past]
    agent: { concept: guard.n, attributes: [definite] }
    object: { id: we, concept: we }
    complement: { concept: enter, agent: { ref: we } }
  ja: 警備員は私たちが入るのを妨げた。
- { input: { concept: present.a, theme: salt, place: { concept: soil, attributes: [definite] } }, ja: 土壌に塩がある。 }
- input:
    concept: locate
    attributes: [passive]
    object: { concept: factory, attributes: [definite] }
    place: { concept: valley, attributes: [definite] }
  ja: 工場は谷に位置する。
- { input: { value: 1, theme: it, possessor: { concept: reason, attributes: [definite, plural] } }, ja: それは理由の1つだ。 }
- input:
    concept: say
    attributes: [past]
    agent: police
    object: { concept: escape.v, agent: { concept: prisoner, attributes: [definite] } }
    time: Monday
  ja: 警察は月曜日に、囚人が逃げたと言った。
- input: { concept: show, agent: { concept: figure.n.01, apposition: { name: "3A" } }, object: { concept: result.n, attributes: [definite] } }
  ja: 図3Aから結果が分かる。
- input:
    concept: grip.v
    agent: { id: tire, concept: tire.n, attributes: [this] }
    object: { concept: road, attributes: [definite] }
    manner: { concept: firm.a, attributes: [comparative], theme: { ref: tire }, basis: that }
  ja: このタイヤはそれより固く道路を握る。
- input:
    concept: close.v
    attributes: [past]
    agent: { id: company, concept: company, attributes: [definite] }
    object: { concept: factory, possessor: { ref: company } }
  ja: 会社は自社の工場を閉鎖した。
- input:
    concept: defend
    attributes: [past]
    agent: { id: country, concept: country.n.02, attributes: [definite] }
    object: { concept: border.n, possessor: { ref: country } }
  ja: 国は自国の国境を守った。
- input:
    concept: change.v
    attributes: [past]
    agent: { id: committee, concept: committee, attributes: [definite] }
    object: { concept: rule.n, possessor: { ref: committee } }
  ja: 委員会は自らの規則を変えた。
- input:
    concept: pass
    attributes: [past]
    agent: { concept: pupil, quantity: 3, circumstance: { concept: among.p, object: { concept: pupil, attributes: [plural], quantity: 10 } } }
  ja: 10人の生徒のうち3人が通った。
- { input: { concept: support.v, agent: we, object: { concept: building.n, object: dam } }, ja: 私たちはダムの建設を支える。 }
- { input: { concept: concern.v, agent: { concept: business.n, attributes: [definite] }, object: she }, ja: 彼女は事業に関わっている。 }
- input: { concept: come, attributes: [should], agent: you, time: { concept: early.r, attributes: [comparative] } }
  ja: あなたはもっと早く来るべきだ。
- input:
    concept: believe
    agent: { id: she, concept: she }
    object: { concept: hide, agent: { concept: neighbor, possessor: { ref: she } }, object: { concept: letter, modifier: old }, place: { concept: attic, attributes: [definite] } }
  ja: 彼女は、彼女の隣人が屋根裏で古い手紙を隠すと信じている。
