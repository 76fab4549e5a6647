# How the tokenizer's morphemes become the units that patterns match. The first row that fits is used.
# A change to a `symbol` makes banks that were learned before it match less: add rows, and leave these.
stop: 。
units:
  # Marks
  - { surface: "。 ? !", kind: stop }
  - { surface: ", .", after: number, join: true, kind: number }
  - { surface: 、, after: topic subject particle conjunction, kind: silent }
  - { pos: 記号, kind: mark }
  - { pattern: '^[^\p{L}\p{N}]+$', kind: mark }

  # Politeness and emphasis, which English does not show, are passed over.
  - { pos: 助動詞, lemma: ます, kind: silent }
  - { pos: 助動詞, lemma: です, form: 基本形 連用形, after: .hitei .kako adjective 'たい', kind: silent }
  - { pos: 助詞-終助詞, lemma: よ わ ぞ ぜ, kind: silent }

  # Auxiliaries
  - { pos: 助動詞, lemma: ない ぬ ん, kind: auxiliary, symbol: .hitei }
  - { pos: 助動詞, surface: たら だら, kind: conjunction, symbol: たら }
  - { pos: 助動詞, surface: なら, kind: conjunction, symbol: なら }
  - { pos: 助動詞, conjugation: 特殊・タ, kind: auxiliary, symbol: .kako }
  - { pos: 助動詞, surface: な, kind: genitive, symbol: な }
  - { pos: 助動詞, lemma: だ です, kind: auxiliary, symbol: "'だ'" }
  - { pos: 助動詞, kind: auxiliary }

  # Verbs and adjectives
  - { pos: 動詞-自立, lemma: する, after: verbal-noun, join: true, kind: verb, form: 命令, then: ^meirei }
  - { pos: 動詞-自立, lemma: する, after: verbal-noun, join: true, kind: verb }
  - { pos: 動詞, lemma: 下さる くださる, kind: auxiliary, symbol: "'くださる'" }
  - { pos: 動詞, lemma: 出来る, kind: verb, symbol: "'できる'" }
  - { pos: 動詞, lemma: 分かる 解る 判る, kind: verb, symbol: "'わかる'" }
  - { pos: 動詞-非自立, lemma: てる でる, kind: auxiliary, symbol: て, then: "'いる'" }
  - { pos: 動詞-非自立 動詞-接尾 形容詞-非自立 形容詞-接尾, kind: auxiliary }
  # The tokenizer takes a final 踏め for the stem of 踏める, "can tread".
  - pos: 動詞-自立
    form: 連用形
    before: "。 !"
    respell: { える: う, ける: く, げる: ぐ, せる: す, てる: つ, ねる: ぬ, べる: ぶ, める: む, れる: る }
    kind: verb
    then: ^meirei
  - { pos: 動詞, form: 命令, kind: verb, then: ^meirei }
  - { pos: 動詞, kind: verb }
  - { pos: 形容詞, lemma: ない 無い, kind: auxiliary, symbol: .hitei }
  - { pos: 形容詞, lemma: 良い よい, kind: adjective, symbol: "'いい'" }
  - { pos: 形容詞, kind: adjective }

  # Nouns
  - { pos: 名詞-接尾, lemma: たち 達 ら, after: 私, join: true, kind: pronoun, symbol: 私たち }
  - { pos: 名詞-接尾, lemma: たち 達 ら, after: pronoun, join: true, kind: pronoun }
  - { pos: 名詞-代名詞, lemma: わたし 僕 ぼく 俺 おれ あたし, kind: pronoun, symbol: 私 }
  - { pos: 名詞-代名詞, lemma: 君 きみ お前 おまえ 貴方, kind: pronoun, symbol: あなた }
  - { pos: 名詞, lemma: 何 なに 誰 だれ どこ いつ どれ どちら, kind: question-word }
  - { pos: 名詞-代名詞, kind: pronoun }
  - { pos: 名詞-数, after: number, join: true, kind: number }
  - { pos: 名詞-数, kind: number }
  - { pos: 名詞-非自立, lemma: 事, kind: formal-noun, symbol: こと }
  - { pos: 名詞-非自立, lemma: ん の, kind: formal-noun, symbol: の|noun }
  - { pos: 名詞-非自立 名詞-特殊, kind: formal-noun }
  - { pos: 名詞-接尾, kind: suffix }
  - { pos: 名詞-固有名詞, kind: name }
  - { pos: 名詞-副詞可能, kind: time }
  - { pos: 名詞-サ変接続, kind: verbal-noun }
  - { pos: 名詞-形容動詞語幹, kind: adjectival-noun }
  - { pos: 名詞, kind: noun }
  - { pos: 接頭詞, kind: prefix }

  # Particles. What follows a bar tells homographs apart, and is not shown.
  - { pos: 助詞-係助詞, lemma: は, kind: topic }
  - { pos: 助詞-格助詞, lemma: が, kind: subject }
  - { pos: 助詞-連体化, kind: genitive }
  - { pos: 助詞-接続助詞, lemma: て で, kind: conjunction, symbol: て }
  - { pos: 助詞-接続助詞, lemma: が, kind: conjunction, symbol: が|conjunction }
  - { pos: 助詞-接続助詞, lemma: と, kind: conjunction, symbol: と|conjunction }
  - { pos: 助詞-接続助詞, lemma: から, kind: conjunction, symbol: から|conjunction }
  - { pos: 助詞-接続助詞, kind: conjunction }
  - { pos: 助詞-終助詞, lemma: の, kind: final, symbol: の|final }
  - { pos: 助詞-終助詞 助詞-副助詞／並立助詞／終助詞, kind: final }
  - { pos: 助詞, kind: particle }

  - { pos: 連体詞, kind: determiner }
  - { pos: 副詞, kind: adverb }
  - { kind: interjection }

# Where a phrase (文節) starts, which is what the marks / and ! of a pattern match. So do the two ends of a sentence.
boundaries:
  - { kind: noun name verbal-noun adjectival-noun number, notAfter: prefix noun name verbal-noun number }
  - { kind: time pronoun question-word formal-noun prefix verb adjective adverb determiner interjection stop, notAfter: prefix }
  # ない in お金がない, and a bracket that opens a phrase.
  - { kind: auxiliary mark, after: topic subject particle genitive conjunction }

# Words with a meaning of their own: to drop one is to lose something.
content: noun name time verbal-noun adjectival-noun number verb adjective adverb
# Units that English has no word for, which the aligner leaves alone.
unaligned: topic subject を
# Nouns that take no article.
bare: pronoun name question-word
# What may stand between a noun and its article, or in place of the article.
modifiers: adjective adjectival-noun determiner pronoun number
# What may go unsaid when no pattern takes it, and the symbols of those kinds that may not.
dispensable: topic subject particle genitive conjunction final auxiliary formal-noun suffix prefix mark
indispensable: .hitei
# What shows that a clause has a subject of its own.
subjects: topic subject
categories: { noun: noun, pronoun: noun, name: noun, verbal-noun: noun, suffix: noun, verb: verb, adjective: adjective, adjectival-noun: adjective, adverb: adverb }
