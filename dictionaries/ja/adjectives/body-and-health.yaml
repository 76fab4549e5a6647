# Adjectives of the body and its health.
words:
  acute.a.01: 急性/きゅうせい no
  acute.a.02: 激しい/はげしい
  acute.a.03: 鋭い/するどい
  acute.a.06: 深刻/しんこく
  addicted.a.01: 中毒/ちゅうどく no object=の
  ailing.a.01: 病んでいる/やんでいる verb plain
  alive.a.01: 生きている/いきている verb plain
  alive.a.02: 生き生きする/いきいきする verb
  allergic.a.01: アレルギー性/アレルギーせい no
  allergic.a.02: アレルギーがある verb plain object=に
  antiseptic.a.01: 殺菌/さっきん no
  ashen.a.01: 青ざめる/あおざめる verb
  asleep.a.01: 眠っている/ねむっている verb plain
  asleep.a.02: しびれる verb
  awake.a.01: 起きている/おきている verb plain
  bald.a.02: はげる verb
  bandaged.a.01: 包帯を巻く/ほうたいをまく verb
  bare.a.01: 裸/はだか no
  bare.a.02: わずか
  bare.a.03: むき出し/むきだし no
  bare.a.05: 最低限/さいていげん no
  barefoot.a.01: はだし no
  bearded.a.01: ひげを生やす/ひげをはやす verb
  bespectacled.a.01: 眼鏡をかける/めがねをかける verb
  bewhiskered.a.01: ひげを生やす/ひげをはやす verb
  blind.a.01: 目が見えない/めがみえない
  blind.a.02: 気づかない/きづかない object=に
  blind.a.03: 盲目的/もうもくてき
  bloody.a.01: 血まみれ/ちまみれ no
  blue-eyed.a.02: 青い目/あおいめ no
  bony.a.01: 骨張る/ほねばる verb
  born.a.01: 生まれる/うまれる verb
  born.a.02: 生まれつき/うまれつき no
  breathless.a.01: 息を切らす/いきをきらす verb
  burly.a.01: がっしりする verb
  calloused.a.01: たこができる verb
  carnal.a.01: 肉体的/にくたいてき
  chronic.a.01: 慢性的/まんせいてき
  chronic.a.02: 慢性的/まんせいてき
  chubby.a.01: ふっくらする verb
  consumptive.a.02: 結核/けっかく no
  contagious.a.01: うつりやすい
  contagious.a.02: 感染性/かんせんせい no
  convulsive.a.01: 発作的/ほっさてき
  dead.a.01: [死ぬ/しぬ verb, 枯れる/かれる verb collocate]
  dead.a.02: 生命がない/せいめいがない
  dead.a.03: くたくた no
  dead.a.13: 故障する/こしょうする verb
  dead.a.16: 切れる/きれる verb
  deadly.a.01: 致命的/ちめいてき
  deaf.a.01: 耳が聞こえない/みみがきこえない
  deaf.a.02: 耳を貸さない/みみをかさない object=に
  deathlike.a.01: 死んだよう/しんだよう
  debilitating.a.01: 衰弱させる/すいじゃくさせる verb plain
  deceased.a.01: 亡くなる/なくなる verb
  disabled.a.01: 障害がある/しょうがいがある verb plain computing=無効/むこう
  dizzy.a.01: めまいがする verb plain
  drawn.a.01: やつれる verb
  drowsy.a.01: 眠い/ねむい
  drugged.a.01: 薬が効く/くすりがきく verb
  drunk.a.01: 酔う/よう verb
  drunken.a.01: 酔う/よう verb
  dying.a.01: 死にかける/しにかける verb
  emaciated.a.01: やせ細る/やせほそる verb
  epidemic.a.01: 流行性/りゅうこうせい no
  exhausted.a.01: 疲れ果てる/つかれはてる verb
  exhausted.a.02: 尽きる/つきる verb
  expectant.a.01: 期待に満ちる/きたいにみちる verb
  expectant.a.02: 妊娠する/にんしんする verb
  fat.a.01: 太る/ふとる verb
  fat.a.02: 太い/ふとい
  fatal.a.01: 致命的/ちめいてき
  fatigued.a.01: 疲れる/つかれる verb object=に
  feeble.a.01: 弱々しい/よわよわしい
  female.a.01: [女性/じょせい no, 雌/めす no collocate]
  female.a.02: 女性/じょせい no
  feverish.a.01: 熱狂的/ねっきょうてき
  feverish.a.02: 熱がある/ねつがある verb plain
  fit.a.01: 適する/てきする verb object=に
  fit.a.03: 健康/けんこう
  flushed.a.01: 紅潮する/こうちょうする verb
  frail.a.01: 虚弱/きょじゃく
  frostbitten.a.01: 凍傷になる/とうしょうになる verb
  full-grown.a.01: 成長する/せいちょうする verb
  gaunt.a.01: やつれる verb
  gravid.a.01: 妊娠する/にんしんする verb
  grown.a.01: 成長する/せいちょうする verb
  haggard.a.01: やつれる verb
  hairy.a.01: 毛深い/けぶかい
  handicapped.a.01: 障害がある/しょうがいがある verb plain
  hatless.a.01: 帽子をかぶっていない/ぼうしをかぶっていない
  headless.a.01: 頭がない/あたまがない
  healthful.a.01: 健康的/けんこうてき
  healthy.a.01: 健康/けんこう
  healthy.a.02: 健全/けんぜん
  healthy.a.03: 健康的/けんこうてき
  hungry.a.01: おなかがすく verb
  hungry.a.02: 飢える/うえる verb object=に
  hurt.a.01: けがをする verb
  ill.a.01: 病気/びょうき no
  ill.a.02: 悪い/わるい
  immune.a.01: 免疫/めんえき prefix
  immune.a.02: 影響を受けない/えいきょうをうけない
  immune.a.03: 免疫がある/めんえきがある verb plain object=に
  infected.a.01: 感染する/かんせんする verb object=に
  infectious.a.01: 感染性/かんせんせい no
  infectious.a.02: うつりやすい
  infective.a.01: 感染性/かんせんせい no
  inflamed.a.01: 炎症を起こす/えんしょうをおこす verb
  injured.a.01: けがをする verb
  injured.a.02: 傷つく/きずつく verb
  itchy.a.02: かゆい
  jaded.a.01: 疲れ果てる/つかれはてる verb
  lactating.a.01: 授乳中/じゅにゅうちゅう no
  lanky.a.01: ひょろ長い/ひょろながい
  lean.a.01: やせる verb
  lean.a.03: 無駄がない/むだがない
  lean.a.04: 不作/ふさく no
  left-handed.a.01: 左利き/ひだりきき no
  lethal.a.01: 致命的/ちめいてき
  lifeless.a.01: 生気がない/せいきがない
  light-headed.a.01: めまいがする verb plain
  live.a.01: 生/なま no
  live.a.03: 生きている/いきている verb plain
  live.a.10: 電流が流れる/でんりゅうがながれる verb
  livid.a.01: 青ざめる/あおざめる verb
  living.a.01: 生きている/いきている verb plain
  lusty.a.01: 元気/げんき
  male.a.01: [男性/だんせい no, 雄/おす no collocate]
  male.a.02: 男性/だんせい no
  mature.a.01: 成熟する/せいじゅくする verb
  mature.a.03: 成熟する/せいじゅくする verb
  mental.a.01: 精神的/せいしんてき
  mortal.a.01: 死を免れない/しをまぬかれない
  muscular.a.01: 筋肉/きんにく no
  muscular.a.02: 筋肉質/きんにくしつ no
  naked.a.01: 裸/はだか no
  naked.a.02: むき出し/むきだし no
  newborn.a.01: 生まれたばかり/うまれたばかり no
  nude.a.01: 裸/はだか no
  numb.a.01: しびれる verb
  numb.a.02: 無感覚/むかんかく
  numbing.a.01: 感覚をまひさせる/かんかくをまひさせる verb plain
  nutritious.a.01: 栄養がある/えいようがある verb plain
  obese.a.01: 肥満/ひまん no
  overweight.a.01: 太り過ぎ/ふとりすぎ no
  painful.a.01: 痛い/いたい
  painful.a.02: つらい
  painless.a.02: 痛みがない/いたみがない
  pallid.a.01: 青ざめる/あおざめる verb
  pasty.a.01: 青ざめる/あおざめる verb
  pathogenic.a.01: 病原性/びょうげんせい no
  physical.a.01: [身体的/しんたいてき, 物理的/ぶつりてき collocate]
  physical.a.02: 物理学/ぶつりがく no
  physical.a.03: 物理的/ぶつりてき
  physical.a.04: 物理的/ぶつりてき
  physical.a.05: 肉体的/にくたいてき
  plump.a.01: ふっくらする verb
  poisonous.a.01: 有毒/ゆうどく
  pregnant.a.01: 妊娠する/にんしんする verb
  preventive.a.01: 予防的/よぼうてき
  psychological.a.01: 心理的/しんりてき
  psychological.a.02: 心理学/しんりがく no
  pubescent.a.01: 思春期/ししゅんき no
  quavering.a.01: 震える/ふるえる verb plain
  red-faced.a.01: 紅潮する/こうちょうする verb
  refreshed.a.01: すっきりする verb
  right-handed.a.01: 右利き/みぎきき no
  sane.a.01: 正気/しょうき no
  scarred.a.01: 傷跡がある/きずあとがある verb plain
  schizophrenic.a.01: 統合失調症/とうごうしっちょうしょう no
  scrawny.a.01: やせ細る/やせほそる verb
  seasick.a.01: 船酔いする/ふなよいする verb
  sensory.a.01: 感覚/かんかく no
  sensory.a.02: 感覚/かんかく no
  septic.a.01: 敗血症/はいけつしょう no
  shaved.a.01: そる verb
  sick.a.01: 病気/びょうき no
  sick.a.02: 吐き気がする/はきけがする verb plain
  sick.a.04: うんざりする verb object=に
  sinewy.a.01: 筋張る/すじばる verb
  skinny.a.01: やせる verb
  sleepless.a.01: 眠れない/ねむれない
  sleepy.a.01: 眠い/ねむい
  sober.a.01: しらふ no
  sober.a.02: 真面目/まじめ
  sober.a.03: 地味/じみ
  somatic.a.01: 肉体的/にくたいてき
  somnolent.a.01: 眠い/ねむい
  sore.a.01: 痛い/いたい
  sore.a.03: 腹を立てる/はらをたてる verb
  spiritual.a.01: 宗教的/しゅうきょうてき
  spiritual.a.02: 精神的/せいしんてき
  spiritual.a.03: 霊的/れいてき
  starving.a.01: 飢える/うえる verb
  stooped.a.01: 腰が曲がる/こしがまがる verb
  therapeutic.a.01: 治療/ちりょう no
  therapeutic.a.02: 治療/ちりょう no
  thirsty.a.01: 乾く/かわく verb
  thirsty.a.02: 喉が渇く/のどがかわく verb
  thirsty.a.03: 飢える/うえる verb object=に
  tingling.a.01: ちくちくする verb plain
  tired.a.01: 疲れる/つかれる verb object=に
  tired.a.02: 陳腐/ちんぷ
  topical.a.01: 局所/きょくしょ no
  toxic.a.01: 有毒/ゆうどく
  trembling.a.01: 震える/ふるえる verb plain
  unconscious.a.01: 意識不明/いしきふめい no
  unconscious.a.02: 無意識/むいしき no
  unhealthy.a.01: 不健康/ふけんこう
  unhealthy.a.02: 体に悪い/からだにわるい
  unwell.a.01: 具合が悪い/ぐあいがわるい
  weary.a.01: 疲れる/つかれる verb object=に
  well-fed.a.01: 栄養が良い/えいようがよい
  well.a.01: 元気/げんき
  well.a.02: 順調/じゅんちょう
  wholesome.a.01: 健康的/けんこうてき
  wiry.a.01: 筋張る/すじばる verb
  wounded.a.01: 負傷する/ふしょうする verb
