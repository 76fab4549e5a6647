# Forms that inflectors commonly get wrong.
- name: stress on the last syllable doubles
  input: { concept: prefer, attributes: [past], agent: I, object: it }
  en: I preferred it.
- { name: stress on the first does not, input: { concept: visit, attributes: [past], agent: I, object: it }, en: I visited it. }
- { name: c takes k, input: { concept: panic, attributes: [progress], agent: he }, en: He is panicking. }
- { name: ie becomes y, input: { concept: tie, attributes: [progress], agent: he, object: it }, en: He is tying it. }
- name: an unknown verb follows its base
  input: { word: { en: outswim }, attributes: [past], agent: she, object: he }
  en: She outswam him.
- name: a noun pinned as a verb
  input: { word: { en: google }, attributes: [past], agent: she, object: it }
  en: She googled it.
- { name: a regular plural in -a, input: { concept: camera, quantity: 2 }, en: two cameras }
- { name: a compound follows its last word, input: { concept: field mouse, quantity: 2 }, en: two field mice }
- { name: a compound follows its head, input: { concept: passer-by, quantity: 3 }, en: three passers-by }
- name: a plural in -men
  input: { concept: hat, attributes: [plural], possessor: { concept: fisherman, attributes: [definite, plural] } }
  en: the fishermen's hats
- { name: an before a vowel, input: { concept: app }, en: an app }
- { name: a before the sound of y, input: { concept: city, modifier: European }, en: a European city }
- { name: an before a silent h, input: { concept: mistake, modifier: honest }, en: an honest mistake }
- { name: a before a spelled U, input: { concept: port, modifier: { literal: USB } }, en: a USB port }
- { name: an before a spelled S, input: { concept: key, modifier: { literal: SSH } }, en: an SSH key }
- { name: a before an acronym, input: { concept: engineer, modifier: { name: NASA } }, en: a NASA engineer }
- { name: an before eleven, input: { concept: walk.n, modifier: { concept: mile, quantity: 11 } }, en: an 11-mile walk }
- { name: a literal keeps its case, input: { concept: fail, attributes: [past], agent: { literal: main.c } }, en: main.c failed. }
- { name: godan く, input: { word: { ja: 書く }, attributes: [past] }, ja: 書いた。 }
- { name: godan ぐ, input: { word: { ja: 泳ぐ }, attributes: [past] }, ja: 泳いだ。 }
- { name: godan す, input: { word: { ja: 話す }, attributes: [request] }, ja: 話してください。 }
- { name: godan つ, input: { word: { ja: 勝つ }, attributes: [can] }, ja: 勝てる。 }
- { name: godan ぬ, input: { word: { ja: 死ぬ }, attributes: [past] }, ja: 死んだ。 }
- { name: godan ぶ, input: { word: { ja: 遊ぶ }, attributes: [invitation] }, ja: 遊ぼう。 }
- { name: godan む, input: { word: { ja: 頼む }, attributes: [passive] }, ja: 頼まれる。 }
- { name: godan う, input: { word: { ja: 買う }, attributes: [negative] }, ja: 買わない。 }
- { name: godan る that looks ichidan, input: { word: { ja: しゃべる }, attributes: [past] }, ja: しゃべった。 }
- { name: ichidan, input: { word: { ja: 起きる }, attributes: [can, negative] }, ja: 起きられない。 }
- { name: する, input: { word: { ja: 勉強する }, attributes: [can] }, ja: 勉強できる。 }
- { name: one kanji and する, input: { word: { ja: 愛する }, attributes: [negative] }, ja: 愛さない。 }
- { name: ずる, input: { word: { ja: 論ずる }, attributes: [past] }, ja: 論じた。 }
- { name: くる in kana, input: { word: { ja: やってくる }, attributes: [invitation] }, ja: やってこよう。 }
- { name: a compound of 行く, input: { word: { ja: 連れていく }, attributes: [past] }, ja: 連れていった。 }
- { name: 請う keeps う, input: { word: { ja: 請う }, attributes: [past] }, ja: 請うた。 }
- { name: ある has no stem before ない, input: { word: { ja: 人気がある }, attributes: [negative, past] }, ja: 人気がなかった。 }
- { name: an honorific verb, input: { word: { ja: いらっしゃる }, attributes: [polite, past] }, ja: いらっしゃいました。 }
- { name: a compound of いい, input: { word: { ja: かっこいい }, attributes: [past] }, ja: かっこよかった。 }
- { name: an adjective that only ends in いい, input: { word: { ja: かわいい }, attributes: [past] }, ja: かわいかった。 }
- { name: an unknown verb goes by its shape, input: { word: { ja: ググる }, attributes: [past], agent: I }, ja: 私はググった。 }
- { name: an unknown noun as a verb, input: { word: { ja: デプロイ }, attributes: [past], agent: I, object: it }, ja: 私はそれをデプロイした。 }
- { name: a verb that also says an adjective, input: { word: { ja: 疲れる }, attributes: [polite] }, ja: 疲れます。 }
- { name: a sum has two decimal places, input: { concept: euro, quantity: 1250.5 }, en: "1,250.50 euros" }
