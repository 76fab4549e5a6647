# The notation's variables and functions. A variable matches a run of units by their kinds: `first` and `last` are
# the kinds that may stand at its ends, `only` all that it may hold, `with` those of which it needs one, and
# `without` those that it may not hold.
variables:
  N:
    level: word
    category: noun
    first: &noun-start noun name time verbal-noun adjectival-noun number prefix pronoun question-word
    only: noun name time verbal-noun adjectival-noun number prefix pronoun question-word suffix
    last: noun name time verbal-noun adjectival-noun number pronoun question-word suffix
  ND: { level: word, category: noun, only: noun verbal-noun prefix, last: verbal-noun }
  NUM: { level: word, category: noun, only: number }
  TIME: { level: word, category: noun, first: time number, only: time number suffix, last: time suffix }
  V: { level: word, category: verb, only: verb }
  AJ: { level: word, category: adjective, only: adjective }
  AJV: { level: word, category: adjective, only: adjectival-noun prefix, last: adjectival-noun }
  ADV: { level: word, category: adverb, only: adverb }
  GEN: { level: word, category: adjective, only: determiner }
  REN: { level: word, category: adjective, only: determiner }
  NP:
    level: phrase
    category: noun
    first: &word noun name time verbal-noun adjectival-noun number prefix pronoun question-word verb adjective adverb determiner interjection
    last: &noun-end noun name time verbal-noun number pronoun question-word suffix formal-noun
    without: topic stop
  VP: { level: phrase, category: verb, first: *word, last: verb, without: topic stop }
  AJP: { level: phrase, category: adjective, first: *word, last: adjective, without: topic stop }
  AJVP: { level: phrase, category: adjective, first: *word, last: adjectival-noun, without: topic stop }
  ADVP: { level: phrase, category: adverb, first: *word, last: adverb time particle, without: topic subject stop }
  CL: { level: clause, category: verb, first: *word, last: verb adjective auxiliary, without: stop }

# What learning makes variables of. A run of units belongs to the first that fits.
learned:
  words:
    NUM: { only: number }
    AJV: { only: adjectival-noun }
    N: { first: *noun-start, only: noun name time verbal-noun number prefix pronoun suffix, last: noun name time verbal-noun pronoun suffix }
    V: { only: verb }
    AJ: { only: adjective }
    ADV: { only: adverb }
  phrases:
    CL: { first: *word, last: verb adjective auxiliary adjectival-noun, with: topic, without: stop }
    VP: { first: *word, last: verb auxiliary, without: stop }
    AJP: { first: *word, last: adjective adjectival-noun, without: stop }
    NP: { first: *word, last: *noun-end, without: stop }
    REN: { first: *word, last: genitive determiner, without: stop }
    ADVP: { first: *word, last: adverb particle conjunction interjection, without: stop }

# A function matches one of its `symbols` or `texts`, or nothing at all after a word in one of its `forms`.
functions:
  .kako: { symbols: .kako }
  .hitei: { symbols: .hitei }
  .genzai: { forms: 基本形 }
  .meireigo: { texts: なさい てください でください て下さい で下さい てくれ でくれ たまえ }
  .sase: &causative { symbols: "'せる' 'させる'" }
  .reru: { symbols: "'れる' 'られる'" }
  .tai: { symbols: "'たい'" }
  .teiru: { texts: ている でいる てい でい てる でる }
  .suitei: { texts: ようだ ようです ように らしい だろう でしょう そうだ そうです みたいだ }
  .ishi: { symbols: "'う' 'よう'" }
  .gimon: { texts: か のか }
  .da: { symbols: "'だ'", texts: である であっ で }
  ^sase: *causative
  ^meirei: { symbols: ^meirei }
  ^rentai: { forms: 基本形 体言接続, symbols: な }
  ^renyou: { forms: 連用形 連用タ接続 連用テ接続 }
  ^shushi: { forms: 基本形 }
  ^mizen: { forms: 未然形 未然ウ接続 }
  ^katei: { forms: 仮定形 }

# Japanese names of semantic attributes, as concepts, groups or traits. Any other name is looked up as a word.
attributes:
  人間: human person.n.01
  人: human person.n.01
  自称: I we
  対称: you
  他称: he she they
  自称単数女: I human
  対称単数: you human
  他称単数: he she human
  他称単数男: he human
  他称単数女: she human
  男: he male.n.02 human
  女: she female.n.02 human
  符号: symbol.n.01
  標識: signal.n.01 sign.n.02
  色彩: color.n.01
  道路: way.n.06
  企業: enterprise.n.02
  場所: location.n.01 noun.location
  具体物: physical_entity.n.01
  抽象物: abstraction.n.06
  状態: verb.stative
  存在: verb.stative
  属性: verb.stative adj.all
  属性変化: verb.change
  因果関係: cause.v.01 verb.change
  身体動作: verb.body verb.contact verb.motion
  物理的移動: verb.motion
  所有的移動: verb.possession
  精神的移動: verb.communication
  思考動作: verb.cognition
  感情動作: verb.emotion
  知覚動作: verb.perception
  生成: verb.creation
  利用: use.v.01 verb.consumption
  自然現象: verb.weather
# The thesis cuts its lists short with these. They stand for any meaning.
anyAttribute: その他多数 他多数 その他 *
