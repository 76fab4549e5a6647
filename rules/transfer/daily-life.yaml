# English light verbs of daily life. The noun stays, with its modifiers, and both get the words of the Japanese phrase.
transfers:
  - name: take-walk
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: walk.n|stroll.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 散歩/さんぽ } }
  - name: take-bath
    only: ja
    en: { concept: take.v|have, unless: passive, object: { id: $n, concept: bath.n } }
    ja: { concept: do.v, word: 入る/はいる, goal: { id: $n, word: 風呂/ふろ } }
  - name: take-shower
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: shower.n } }
    ja: { concept: do.v, word: 浴びる/あびる, object: { id: $n, word: シャワー } }
  - name: take-nap
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: nap.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 昼寝/ひるね } }
  - name: take-break
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: break.n|rest.n, unless: meant-literally } }
    ja: { concept: do.v, word: 取る/とる, object: { id: $n, word: 休憩/きゅうけい } }
  - name: take-picture
    only: ja
    en: { concept: take.v, object: { id: $n, concept: picture.n|photo.n|snapshot.n } }
    ja: { concept: do.v, word: 撮る/とる, object: { id: $n, word: 写真/しゃしん } }
  - name: take-seat
    only: ja
    en: { concept: take.v|have, unless: passive, object: { id: $n, concept: seat.n, unless: meant-literally } }
    ja: { concept: do.v, word: 着く/つく, goal: { id: $n, word: 席/せき } }
  - name: take-vacation
    only: ja
    en: { concept: take.v|have, object: { id: $n, concept: vacation.n|holiday.n } }
    ja: { concept: do.v, word: 取る/とる, object: { id: $n, word: 休暇/きゅうか } }
  - name: take-step
    only: ja
    en: { concept: take.v, object: { id: $n, concept: step.n, unless: meant-literally } }
    ja: { concept: do.v, word: 踏み出す/ふみだす, object: { id: $n, word: 一歩/いっぽ } }
  - name: have-dream
    only: ja
    en: { concept: have, object: { id: $n, concept: dream.n, unless: meant-literally }, if: past }
    ja: { concept: do.v, word: 見る/みる, object: { id: $n, word: 夢/ゆめ } }
  - name: have-party
    only: ja
    en: { concept: have|throw.v|give.v, object: { id: $n, concept: party.n } }
    ja: { concept: do.v, word: 開く/ひらく, object: { id: $n, word: パーティー } }
  - name: have-drink
    only: ja
    en: { concept: have, object: { id: $n, concept: drink.n, unless: meant-literally } }
    ja: { concept: do.v, word: 飲む/のむ, object: { id: $n, word: 飲み物/のみもの } }
  - name: do-homework
    only: ja
    en: { concept: do.v, object: { id: $n, concept: homework.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 宿題/しゅくだい } }
  - name: do-laundry
    only: ja
    en: { concept: do.v, object: { id: $n, concept: laundry.n|washing.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 洗濯/せんたく } }
  - name: do-shopping
    only: ja
    en: { concept: do.v, object: { id: $n, concept: shopping.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 買い物/かいもの } }
  - name: get-haircut
    only: ja
    en: { concept: get.v|have, object: { id: $n, concept: haircut.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 散髪/さんぱつ } }
  - name: make-reservation
    only: ja
    en: { concept: make.v, object: { id: $n, concept: reservation.n|booking.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 予約/よやく } }
  - name: make-living
    only: ja
    en: { concept: make.v, object: { id: $n, concept: living.n } }
    ja: { concept: do.v, word: 立てる/たてる, object: { id: $n, word: 生計/せいけい } }
  - name: make-fire
    only: ja
    en: { concept: make.v|start.v, object: { id: $n, concept: fire.n, unless: meant-literally } }
    ja: { concept: do.v, word: おこす, object: { id: $n, word: 火/ひ } }
  - name: make-noise
    only: ja
    en: { concept: make.v, object: { id: $n, concept: noise.n } }
    ja: { concept: do.v, word: 立てる/たてる, object: { id: $n, word: 音/おと } }
  - name: set-table
    only: ja
    en: { concept: set.v, object: { id: $n, concept: table.n } }
    ja: { concept: do.v, word: 整える/ととのえる, object: { id: $n, word: 食卓/しょくたく } }
  - name: lose-way
    only: ja
    en: { concept: lose.v, unless: passive, object: { id: $n, concept: way.n } }
    ja: { concept: do.v, word: 迷う/まよう, goal: { id: $n, word: 道/みち } }
  - name: take-bus
    only: ja
    en: { concept: take.v, unless: passive, object: { id: $n, concept: bus.n } }
    ja: { concept: do.v, word: 乗る/のる, goal: { id: $n, word: バス } }
  - name: miss-train
    only: ja
    en: { concept: miss.v, unless: passive, object: { id: $n, concept: train.n } }
    ja: { concept: do.v, word: 乗り遅れる/のりおくれる, goal: { id: $n, word: 電車/でんしゃ } }
  - name: miss-bus
    only: ja
    en: { concept: miss.v, unless: passive, object: { id: $n, concept: bus.n } }
    ja: { concept: do.v, word: 乗り遅れる/のりおくれる, goal: { id: $n, word: バス } }
examples:
  - { input: { concept: take, attributes: [past], agent: she, object: { concept: walk, modifier: long } }, ja: 彼女は長い散歩をした。 }
  - { input: { concept: take, attributes: [past], agent: he, object: { concept: bath, modifier: hot } }, ja: 彼は熱い風呂に入った。 }
  - { input: { concept: take, attributes: [past], agent: we, object: { concept: shower, modifier: cold } }, ja: 私たちは冷たいシャワーを浴びた。 }
  - { input: { concept: take, attributes: [past], agent: I, object: { concept: nap, modifier: short } }, ja: 私は短い昼寝をした。 }
  - { input: { concept: take, attributes: [past], agent: she, object: break }, ja: 彼女は休憩を取った。 }
  - { input: { concept: take, attributes: [past], agent: he, object: picture }, ja: 彼は写真を撮った。 }
  - { input: { concept: take, attributes: [past], agent: we, object: seat }, ja: 私たちは席に着いた。 }
  - { input: { concept: take, attributes: [past], agent: I, object: { concept: vacation, modifier: long } }, ja: 私は長い休暇を取った。 }
  - { input: { concept: take, attributes: [past], agent: she, object: step }, ja: 彼女は一歩を踏み出した。 }
  - { input: { concept: have, attributes: [past], agent: he, object: { concept: dream, modifier: strange } }, ja: 彼は不思議な夢を見た。 }
  - { input: { concept: have, attributes: [past], agent: we, object: party }, ja: 私たちはパーティーを開いた。 }
  - { input: { concept: have, attributes: [past], agent: I, object: { concept: drink, modifier: cold } }, ja: 私は冷たい飲み物を飲んだ。 }
  - { input: { concept: do, attributes: [past], agent: she, object: homework }, ja: 彼女は宿題をした。 }
  - { input: { concept: do, attributes: [past], agent: he, object: laundry }, ja: 彼は洗濯をした。 }
  - { input: { concept: do, attributes: [past], agent: we, object: shopping }, ja: 私たちは買い物をした。 }
  - { input: { concept: get, attributes: [past], agent: I, object: haircut }, ja: 私は散髪をした。 }
  - { input: { concept: make, attributes: [past], agent: she, object: reservation }, ja: 彼女は予約をした。 }
  - { input: { concept: make, attributes: [past], agent: he, object: living }, ja: 彼は生計を立てた。 }
  - { input: { concept: make, attributes: [past], agent: we, object: fire }, ja: 私たちは火をおこした。 }
  - { input: { concept: make, attributes: [past], agent: I, object: { concept: noise, modifier: loud } }, ja: 私は大きな音を立てた。 }
  - { input: { concept: set, attributes: [past], agent: she, object: table }, ja: 彼女は食卓を整えた。 }
  - { input: { concept: lose, attributes: [past], agent: he, object: way }, ja: 彼は道に迷った。 }
  - { input: { concept: take, attributes: [past], agent: we, object: bus }, ja: 私たちはバスに乗った。 }
  - { input: { concept: miss, attributes: [past], agent: I, object: train }, ja: 私は電車に乗り遅れた。 }
  - { input: { concept: miss, attributes: [past], agent: she, object: bus }, ja: 彼女はバスに乗り遅れた。 }
