# An English verb that holds what the body gives off. Its manner is the noun's modifier (TR 2 of Nishida and Takamatsu).
transfers:
  - name: sigh
    en: { concept: sigh.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: つく, object: { concept: sigh.n, word: ため息/ためいき, carry: { modifier: manner } } }
  - name: yawn
    en: { concept: yawn.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: yawn.n, word: あくび, carry: { modifier: manner } } }
  - name: sneeze
    en: { concept: sneeze.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: sneeze.n, word: くしゃみ, carry: { modifier: manner } } }
  - name: cough
    en: { concept: cough.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: cough.n, word: せき, carry: { modifier: manner } } }
  - name: snore
    en: { concept: snore.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: かく, object: { concept: snore.n, word: いびき, carry: { modifier: manner } } }
  - name: nap
    en: { concept: nap.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: nap.n, word: 昼寝/ひるね, carry: { modifier: manner } } }
  - name: shower
    en: { concept: shower.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: bathe.v, word: 浴びる/あびる, object: { concept: shower.n, word: シャワー, carry: { modifier: manner } } }
  - name: dream
    en: { concept: dream.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: see.v, word: 見る/みる, object: { concept: dream.n, word: 夢/ゆめ, carry: { modifier: manner } } }
  - name: scream
    en: { concept: scream.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: raise.v, word: 上げる/あげる, object: { concept: scream.n, word: 悲鳴/ひめい, carry: { modifier: manner } } }
  - name: bow
    en: { concept: bow.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: bow.n, word: お辞儀/おじぎ, carry: { modifier: manner } } }
  - name: hiccup
    en: { concept: hiccup.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: hiccup.n, word: しゃっくり, carry: { modifier: manner } } }
  - name: belch
    en: { concept: belch.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: belch.n, word: げっぷ, carry: { modifier: manner } } }
  - name: groan
    en: { concept: groan.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: raise.v, word: 上げる/あげる, object: { concept: groan.n, word: うめき声/うめきごえ, carry: { modifier: manner } } }
  - name: sweat
    en: { concept: sweat.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: scratch.v, word: かく, object: { concept: sweat.n, word: 汗/あせ, carry: { modifier: manner } } }
  - name: wink
    en: { concept: wink.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: する, object: { concept: wink.n, word: ウインク, carry: { modifier: manner } } }
  - name: sin
    en: { concept: sin.v, if: extent-only, unless: has object|complement|about|goal }
    ja: { concept: do.v, word: 犯す/おかす, object: { concept: sin.n, word: 罪/つみ, carry: { modifier: manner } } }
examples:
  - { input: { concept: sigh, attributes: [past], agent: he, manner: deep }, ja: 彼は深いため息をついた。 }
  - { input: { concept: do, attributes: [past], agent: she, object: sigh }, en: She sighed. }
  - { input: { concept: yawn, attributes: [past], agent: he, manner: big }, ja: 彼は大きなあくびをした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: yawn }, en: She yawned. }
  - { input: { concept: sneeze, attributes: [past], agent: he, manner: big }, ja: 彼は大きなくしゃみをした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: sneeze }, en: She sneezed. }
  - { input: { concept: cough, attributes: [past], agent: he, manner: light }, ja: 彼は軽いせきをした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: cough }, en: She coughed. }
  - { input: { concept: snore, attributes: [past], agent: he, manner: terrible }, ja: 彼はひどいいびきをかいた。 }
  - { input: { concept: do, attributes: [past], agent: she, object: snore }, en: She snored. }
  - { input: { concept: nap, attributes: [past], agent: he, manner: long }, ja: 彼は長い昼寝をした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: nap }, en: She napped. }
  - { input: { concept: shower, attributes: [past], agent: he, manner: long }, ja: 彼は長いシャワーを浴びた。 }
  - { input: { concept: bathe, attributes: [past], agent: she, object: shower }, en: She showered. }
  - { input: { concept: dream, attributes: [past], agent: he, manner: long }, ja: 彼は長い夢を見た。 }
  - { input: { concept: see, attributes: [past], agent: she, object: dream }, en: She dreamed. }
  - { input: { concept: scream, attributes: [past], agent: he, manner: short }, ja: 彼は短い悲鳴を上げた。 }
  - { input: { concept: raise, attributes: [past], agent: she, object: scream }, en: She screamed. }
  - { input: { concept: bow, attributes: [past], agent: he, manner: deep }, ja: 彼は深いお辞儀をした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: bow }, en: She bowed. }
  - { input: { concept: hiccup, attributes: [past], agent: he, manner: small }, ja: 彼は小さなしゃっくりをした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: hiccup }, en: She hiccuped. }
  - { input: { concept: belch, attributes: [past], agent: he, manner: small }, ja: 彼は小さなげっぷをした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: belch }, en: She belched. }
  - { input: { concept: groan, attributes: [past], agent: he, manner: short }, ja: 彼は短いうめき声を上げた。 }
  - { input: { concept: raise, attributes: [past], agent: she, object: groan }, en: She groaned. }
  - { input: { concept: sweat, attributes: [past], agent: he, manner: terrible }, ja: 彼はひどい汗をかいた。 }
  - { input: { concept: scratch, attributes: [past], agent: she, object: sweat }, en: She sweated. }
  - { input: { concept: wink, attributes: [past], agent: he, manner: light }, ja: 彼は軽いウインクをした。 }
  - { input: { concept: do, attributes: [past], agent: she, object: wink }, en: She winked. }
  - { input: { concept: sin, attributes: [past], agent: he, manner: grave }, ja: 彼は重大な罪を犯した。 }
  - { input: { concept: do, attributes: [past], agent: she, object: sin }, en: She sinned. }
