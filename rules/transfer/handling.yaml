# An English verb that holds the part or property which Japanese handles (TR 1 of Nishida and Takamatsu).
transfers:
  - name: photograph
    only: ja
    en: { concept: photograph.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: do.v, word: 撮る/とる, object: { concept: photograph.n, word: 写真/しゃしん, possessor: $x } }
  - name: peel
    en: { concept: peel.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: peel.v, word: むく, object: { concept: skin.n, word: 皮/かわ, possessor: $x } }
  - name: time
    en: { concept: time.v.01, object: { id: $x, unless: clausal-part } }
    ja: { concept: measure.v, word: 計る/はかる, object: { concept: time.n, word: 時間/じかん, possessor: $x } }
  - name: dust
    en: { concept: dust.v.01, object: { id: $x, unless: clausal-part } }
    ja: { concept: brush.v, word: 払う/はらう, object: { concept: dust.n, word: ほこり, possessor: $x } }
  - name: weed
    only: ja
    en: { concept: weed.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: do.v, word: 取る/とる, object: { concept: weed.n, word: 雑草/ざっそう, possessor: $x } }
  - name: shell
    en: { concept: shell.v.07|shell.v, object: { id: $x, if: foodstuff } }
    ja: { concept: peel.v, word: むく, object: { concept: shell.n, word: 殻/から, possessor: $x } }
  - name: skin
    en: { concept: skin.v.04|skin.v, object: { id: $x, if: foodstuff } }
    ja: { concept: strip.v, word: はぐ, object: { concept: skin.n, word: 皮/かわ, possessor: $x } }
  - name: bone
    only: ja
    en: { concept: bone.v.02|bone.v, object: { id: $x, if: foodstuff } }
    ja: { concept: do.v, word: 取る/とる, object: { concept: bone.n, word: 骨/ほね, possessor: $x } }
  - name: core
    only: ja
    en: { concept: core.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: do.v, word: 取る/とる, object: { concept: core.n, word: 芯/しん, possessor: $x } }
  - name: gut
    only: ja
    en: { concept: gut.v.02|gut.v, object: { id: $x, if: foodstuff } }
    ja: { concept: do.v, word: 取る/とる, object: { concept: gut.n, word: はらわた, possessor: $x } }
  - name: pit
    only: ja
    en: { concept: pit.v.03|pit.v, object: { id: $x, if: foodstuff } }
    ja: { concept: do.v, word: 取る/とる, object: { concept: pit.n, word: 種/たね, possessor: $x } }
  - name: husk
    only: ja
    en: { concept: husk.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: do.v, word: むく, object: { concept: husk.n, word: 皮/かわ, possessor: $x } }
  - name: scale
    only: ja
    en: { concept: scale.v.06|scale.v, object: { id: $x, if: foodstuff } }
    ja: { concept: do.v, word: 取る/とる, object: { concept: scale.n, word: うろこ, possessor: $x } }
  - name: babysit
    only: ja
    en: { concept: babysit.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: do.v, word: する, object: { concept: care.n, word: 子守/こもり, possessor: $x } }
  - name: imitate
    en: { concept: imitate.v, object: { id: $x, unless: clausal-part } }
    ja: { concept: do.v, word: する, object: { concept: imitation.n, word: まね, possessor: $x } }
  - name: phone
    en:
      concept: phone.v|telephone.v
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, if: is actor or name }
    ja: { concept: hang.v, word: かける, object: { concept: telephone.n, word: 電話/でんわ }, recipient: $x }
  - name: iron
    en:
      concept: iron.v
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, unless: clausal-part }
    ja: { concept: hang.v, word: かける, object: { concept: iron.n, word: アイロン }, goal: $x }
  - name: vacuum
    en:
      concept: vacuum.v
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, unless: clausal-part }
    ja: { concept: hang.v, word: かける, object: { concept: vacuum_cleaner.n, word: 掃除機/そうじき }, goal: $x }
  - name: lock
    en:
      concept: lock.v.01
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, unless: clausal-part }
    ja: { concept: hang.v, word: かける, object: { concept: key.n, word: 鍵/かぎ }, goal: $x }
  - name: oil
    en:
      concept: oil.v.01
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, unless: clausal-part }
    ja: { concept: insert.v, word: 差す/さす, object: { concept: oil.n, word: 油/あぶら }, goal: $x }
  - name: sugar
    only: ja
    en:
      concept: sugar.v
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, unless: clausal-part }
    ja: { concept: do.v, word: 入れる/いれる, object: { concept: sugar.n, word: 砂糖/さとう }, goal: $x }
  - name: title
    en:
      concept: title.v
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, unless: clausal-part }
    ja: { concept: attach.v, word: 付ける/つける, object: { concept: title.n, word: 題/だい }, goal: $x }
  - name: email
    only: ja
    en:
      concept: email.v
      unless: passive or has recipient|goal|complement|instrument or not has agent
      object: { id: $x, if: is actor or name }
    ja: { concept: do.v, word: 送る/おくる, object: { concept: email.n, word: メール }, recipient: $x }
examples:
  - input: { concept: photograph, attributes: [past], agent: he, object: { concept: cat, attributes: [definite] } }
    ja: 彼は猫の写真を撮った。
  - input: { concept: peel, attributes: [past], agent: he, object: { concept: apple, attributes: [definite] } }
    ja: 彼はリンゴの皮をむいた。
  - input:
      concept: peel
      attributes: [past]
      agent: she
      object: { concept: skin, possessor: { concept: apple, attributes: [definite] } }
    en: She peeled the apple.
  - input: { concept: time, attributes: [past], agent: he, object: { concept: race, attributes: [definite] } }
    ja: 彼はレースの時間を計った。
  - input:
      concept: measure
      attributes: [past]
      agent: she
      object: { concept: time, possessor: { concept: race, attributes: [definite] } }
    en: She timed the race.
  - input: { concept: dust, attributes: [past], agent: he, object: { concept: shelf, attributes: [definite] } }
    ja: 彼は棚のほこりを払った。
  - input:
      concept: brush
      attributes: [past]
      agent: she
      object: { concept: dust, possessor: { concept: shelf, attributes: [definite] } }
    en: She dusted the shelf.
  - input: { concept: weed, attributes: [past], agent: he, object: { concept: garden, attributes: [definite] } }
    ja: 彼は庭の雑草を取った。
  - { input: { concept: shell, attributes: [past], agent: he, object: { concept: egg, attributes: [definite] } }, ja: 彼は卵の殻をむいた。 }
  - input:
      concept: peel
      attributes: [past]
      agent: she
      object: { concept: shell, possessor: { concept: egg, attributes: [definite] } }
    en: She shelled the egg.
  - input: { concept: skin, attributes: [past], agent: he, object: { concept: rabbit, attributes: [definite] } }
    ja: 彼はウサギの皮をはいだ。
  - input:
      concept: strip
      attributes: [past]
      agent: she
      object: { concept: skin, possessor: { concept: rabbit, attributes: [definite] } }
    en: She skinned the rabbit.
  - { input: { concept: bone, attributes: [past], agent: he, object: { concept: fish, attributes: [definite] } }, ja: 彼は魚の骨を取った。 }
  - input: { concept: core, attributes: [past], agent: he, object: { concept: apple, attributes: [definite] } }
    ja: 彼はリンゴの芯を取った。
  - input: { concept: gut, attributes: [past], agent: he, object: { concept: fish, attributes: [definite] } }
    ja: 彼は魚のはらわたを取った。
  - input: { concept: pit, attributes: [past], agent: he, object: { concept: cherry, attributes: [definite] } }
    ja: 彼はサクランボの種を取った。
  - input: { concept: husk, attributes: [past], agent: he, object: { concept: corn, attributes: [definite] } }
    ja: 彼はトウモロコシの皮をむいた。
  - input: { concept: scale, attributes: [past], agent: he, object: { concept: fish, attributes: [definite] } }
    ja: 彼は魚のうろこを取った。
  - input: { concept: babysit, attributes: [past], agent: he, object: { concept: baby, attributes: [definite] } }
    ja: 彼は赤ちゃんの子守をした。
  - input: { concept: imitate, attributes: [past], agent: he, object: { concept: teacher, attributes: [definite] } }
    ja: 彼は先生のまねをした。
  - input:
      concept: do
      attributes: [past]
      agent: she
      object: { concept: imitation, possessor: { concept: teacher, attributes: [definite] } }
    en: She imitated the teacher.
  - input: { concept: phone, attributes: [past], agent: he, object: { concept: doctor, attributes: [definite] } }
    ja: 彼は医者に電話をかけた。
  - input:
      concept: hang
      attributes: [past]
      agent: she
      object: telephone
      recipient: { concept: doctor, attributes: [definite] }
    en: She phoned the doctor.
  - input: { concept: iron, attributes: [past], agent: he, object: { concept: shirt, attributes: [definite] } }
    ja: 彼はシャツにアイロンをかけた。
  - input: { concept: hang, attributes: [past], agent: she, object: iron, goal: { concept: shirt, attributes: [definite] } }
    en: She ironed the shirt.
  - input: { concept: vacuum, attributes: [past], agent: he, object: { concept: room, attributes: [definite] } }
    ja: 彼は部屋に掃除機をかけた。
  - input:
      concept: hang
      attributes: [past]
      agent: she
      object: vacuum cleaner
      goal: { concept: room, attributes: [definite] }
    en: She vacuumed the room.
  - input: { concept: lock, attributes: [past], agent: he, object: { concept: door, attributes: [definite] } }
    ja: 彼はドアに鍵をかけた。
  - input: { concept: hang, attributes: [past], agent: she, object: key, goal: { concept: door, attributes: [definite] } }
    en: She locked the door.
  - input: { concept: oil, attributes: [past], agent: he, object: { concept: machine, attributes: [definite] } }
    ja: 彼は機械に油を差した。
  - input: { concept: insert, attributes: [past], agent: she, object: oil, goal: { concept: machine, attributes: [definite] } }
    en: She oiled the machine.
  - input: { concept: sugar, attributes: [past], agent: he, object: { concept: coffee, attributes: [definite] } }
    ja: 彼はコーヒーに砂糖を入れた。
  - input: { concept: title, attributes: [past], agent: he, object: { concept: book, attributes: [definite] } }
    ja: 彼は本に題を付けた。
  - input: { concept: attach, attributes: [past], agent: she, object: title, goal: { concept: book, attributes: [definite] } }
    en: She titled the book.
  - input: { concept: email, attributes: [past], agent: he, object: { concept: teacher, attributes: [definite] } }
    ja: 彼は先生にメールを送った。
