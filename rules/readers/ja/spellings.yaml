# How a word in the text leads to a word of the dictionary.
# The endings in which a verb and its transitive or intransitive partner differ, either way round.
verb-endings:
  { る: す せる える らす らせる れる かせる, く: ける かす かせる こえる, う: える わせる わす, む: める ます ませる まれる, ぶ: べる ばす ばせる,
    つ: てる たす たせる, ぐ: げる がす がせる, える: わる やす す, ける: かる かす, げる: がる がす, せる: さる す, てる: たる, ぜる: ざる,
    ねる: なる かす, める: まる ます, れる: す らす らせる, きる: こす かす くす, ちる: とす たす, びる: ばす ぼす, りる: ろす す,
    なる: す する, する: させる }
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
  - { pos: 動詞, from: (..)(ください|下さい|くださる|下さる)$, to: $1する, set: +request }
  - { pos: 動詞, from: '^(\p{sc=Han})す$', to: $1する, cost: 1 }
  - { pos: 動詞, from: ずる$, to: じる }
  - { pos: 名詞, from: "^[おご御](.+)$", to: $1, cost: 1, set: honorific }
  - { pos: 形容詞, from: "^お(.{2,})$", to: $1, cost: 1 }
  - { pos: 形容詞, from: (いい|良い)$, to: よい, cost: 1 }
  - { pos: 形容詞, from: (よい|良い)$, to: いい, cost: 1 }
  - { pos: 名詞, from: "^お(.+)い$", to: $1う, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)き$", to: $1く, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)ぎ$", to: $1ぐ, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)し$", to: $1す, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)ち$", to: $1つ, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)び$", to: $1ぶ, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)み$", to: $1む, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+)り$", to: $1る, cost: -1, set: polite-stem }
  - { pos: 名詞, from: "^お(.+[えけげせめれ])$", to: $1る, cost: -1, set: polite-stem }
  # A noun of action that the dictionary has only as a verb.
  - { pos: 名詞, from: '^(\p{sc=Han}{2})$', to: $1する, cost: 8, set: deed }
  # A compound verb that the dictionary lacks is its first verb.
  - { pos: 動詞, from: '^(.+)い(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1う, cost: 6 }
  - { pos: 動詞, from: '^(.+)い(出す|だす)$', to: $1う, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)き(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1く, cost: 6 }
  - { pos: 動詞, from: '^(.+)き(出す|だす)$', to: $1く, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)ぎ(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1ぐ, cost: 6 }
  - { pos: 動詞, from: '^(.+)ぎ(出す|だす)$', to: $1ぐ, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)し(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1す, cost: 6 }
  - { pos: 動詞, from: '^(.+)し(出す|だす)$', to: $1す, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)ち(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1つ, cost: 6 }
  - { pos: 動詞, from: '^(.+)ち(出す|だす)$', to: $1つ, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)び(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1ぶ, cost: 6 }
  - { pos: 動詞, from: '^(.+)び(出す|だす)$', to: $1ぶ, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)み(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1む, cost: 6 }
  - { pos: 動詞, from: '^(.+)み(出す|だす)$', to: $1む, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)り(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1る, cost: 6 }
  - { pos: 動詞, from: '^(.+)り(出す|だす)$', to: $1る, cost: 6, set: outward }
  - { pos: 動詞, from: '^(.+)([えけげせめれ])(続く|合う|込む|回る|かける|掛ける|上げる|上がる|切る|つける|付ける)$', to: $1$2る, cost: 6 }
  - { pos: 動詞, from: '^(.+)([えけげせめれ])(出す|だす)$', to: $1$2る, cost: 6, set: outward }
  # A noun that the dictionary lacks, made of a common prefix and a noun that it has.
  - { pos: 名詞, from: '^左(\p{sc=Han}+)$', to: $1, cost: 7, set: +modifier=left.a.01 }
  - { pos: 名詞, from: '^右(\p{sc=Han}+)$', to: $1, cost: 7, set: +modifier=right.a.01 }
  - { pos: 名詞, from: '^大(\p{sc=Han}+)$', to: $1, cost: 7, set: +modifier=big.a.01 }
  - { pos: 名詞, from: '^小(\p{sc=Han}+)$', to: $1, cost: 7, set: +modifier=small.a.01 }
  - { pos: 名詞, from: '^新(\p{sc=Han}+)$', to: $1, cost: 7, set: +modifier=new.a.01 }
  - { pos: 名詞, from: '^各(\p{sc=Han}+)$', to: $1, cost: 7, set: +quantity=each }
  - { pos: 名詞, from: '^両(\p{sc=Han}+)$', to: $1, cost: 7, set: +quantity=both }
  - { pos: 名詞, from: '^全(\p{sc=Han}+)$', to: $1, cost: 7, set: +quantity=all }
  - { pos: 名詞, from: '^他(\p{sc=Han}+)$', to: $1, cost: 7, set: +modifier=other.a.01 }
  # A noun that is a verb's stem.
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)い$', to: $1う, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)き$', to: $1く, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)ぎ$', to: $1ぐ, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)し$', to: $1す, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)ち$', to: $1つ, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)び$', to: $1ぶ, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)み$', to: $1む, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)り$', to: $1る, cost: 6, set: noun-of-verb }
  - { pos: 名詞, from: '^(.*\p{sc=Han}.?)([えけげせめれ])$', to: $1$2る, cost: 6, set: noun-of-verb }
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
  子供: 子ども こども
  風邪: かぜ
  できる: 出来る
  取る: とる
  聞く: きく 聴く
  会う: 逢う
  気づく: 気付く 気がつく 気が付く きづく
  探す: 捜す さがす
  怖い: 恐い こわい
  出かける: 出掛ける
  褒める: 誉める
  生まれる: 産まれる
  本当: ほんと ホント
  本当に: ほんとに ホントに
