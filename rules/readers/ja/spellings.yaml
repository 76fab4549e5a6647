# How a word in the text leads to a word of the dictionary.
verb-endings: る す く う む ぶ つ ぐ える ける げる せる てる ねる べる める れる きる ちる びる りる わる かる がる まる たる なる さる ばる かす がす やす らす わす ます こす とす ろす ばす たす かせる らせる ませる わせる たせる する させる
respellings:
  # Potential forms.
  - { pos: 動詞, from: える$, to: う, cost: 4, set: can }
  - { pos: 動詞, from: ける$, to: く, cost: 4, set: can }
  - { pos: 動詞, from: げる$, to: ぐ, cost: 4, set: can }
  - { pos: 動詞, from: せる$, to: す, cost: 4, set: can }
  - { pos: 動詞, from: てる$, to: つ, cost: 4, set: can }
  - { pos: 動詞, from: ねる$, to: ぬ, cost: 4, set: can }
  - { pos: 動詞, from: べる$, to: ぶ, cost: 4, set: can }
  - { pos: 動詞, from: める$, to: む, cost: 4, set: can }
  - { pos: 動詞, from: れる$, to: る, cost: 5, set: can }
  - { pos: 動詞, from: (.)(できる|出来る)$, to: $1する, set: can }
  # Honorific and humble forms, and variants of する.
  - { pos: 動詞, from: "^[おご御]?(.+)(いたす|致す|なさる|申し上げる)$", to: $1する }
  - { pos: 動詞, from: "^[おご御](.+する)$", to: $1 }
  - { pos: 動詞, from: '^(\p{sc=Han})す$', to: $1する, cost: 1 }
  - { pos: 動詞, from: ずる$, to: じる }
  - { pos: 名詞, from: "^[おご御](.+)$", to: $1, cost: 1, set: honorific }
  - { pos: 形容詞, from: "^お(.{2,})$", to: $1, cost: 1 }
  - { pos: 形容詞, from: (いい|良い)$, to: よい, cost: 1 }
  - { pos: 形容詞, from: (よい|良い)$, to: いい, cost: 1 }
  # A noun that the dictionary has only as a verb, and the loose long vowel of a loanword.
  - { pos: 名詞, from: '^([\p{sc=Han}\p{sc=Katakana}ー]{2,})$', to: $1する, cost: 3 }
  - { pos: 名詞, from: '^(\p{sc=Katakana}[\p{sc=Katakana}ー]+\p{sc=Katakana})$', to: $1ー, cost: 1 }
  - { pos: 名詞, from: '^([\p{sc=Katakana}ー]{3,})ー$', to: $1, cost: 1 }
  - { pos: 副詞, from: "^(.{3,})[とに]$", to: $1, cost: 1 }
  - { pos: 副詞, from: "^(.+[^とに])$", to: $1と, cost: 1 }
  - { pos: 副詞, from: "^(.+[^とに])$", to: $1に, cost: 1 }
  - { pos: 連体詞, from: "^(.{2,})な$", to: $1い }
spellings:
  分かる: わかる 解る 判る 分る
  言う: いう 云う ゆう
  行く: いく ゆく
  来る: くる
  見る: みる 観る
