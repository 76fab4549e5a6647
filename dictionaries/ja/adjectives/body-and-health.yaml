# Adjectives of the body and its health.
words:
  acute.a.01: 急性/きゅうせい no
  intense.a.02: 強烈/きょうれつ
  acute.a.02: 激しい/はげしい
  addicted.a.01: 中毒/ちゅうどく no object=の
  full-grown.a.01: 成長する/せいちょうする verb
  grown.a.01: 成長する/せいちょうする verb
  adult.a.01: 大人/おとな no
  stricken.a.01: 被災する/ひさいする verb
  ailing.a.01: 病んでいる/やんでいる verb plain
  unwell.a.01: 具合が悪い/ぐあいがわるい
  sickly.a.02: 病弱/びょうじゃく
  seasick.a.01: 船酔いする/ふなよいする verb
  alcoholic.a.02: アルコール依存症/アルコールいぞんしょう no
  nutritious.a.01: 栄養がある/えいようがある verb plain
  alive.a.01: 生きている/いきている verb plain
  live.a.03: 生きている/いきている verb plain
  alive.a.02: 生き生きする/いきいきする verb
  dead.a.03: くたくた no
  allergic.a.01: アレルギー性/アレルギーせい no
  carnal.a.01: 肉体的/にくたいてき
  expectant.a.01: 期待に満ちる/きたいにみちる verb
  antiseptic.a.01: 殺菌/さっきん no
  sterile.a.02: 無菌/むきん no
  ashen.a.01: 青ざめる/あおざめる verb
  livid.a.01: 青ざめる/あおざめる verb
  asleep.a.01: 眠っている/ねむっている verb plain
  asleep.a.02: しびれる verb
  numb.a.01: しびれる verb
  deceased.a.01: 亡くなる/なくなる verb
  gone.a.02: 亡くなる/なくなる verb
  up.a.02: 起きる/おきる verb
  awake.a.01: 起きている/おきている verb plain
  weary.a.01: 疲れる/つかれる verb object=に
  bald.a.02: はげる verb
  tired.a.02: 陳腐/ちんぷ
  bandaged.a.01: 包帯を巻く/ほうたいをまく verb
  bare.a.01: 裸/はだか no
  naked.a.01: [裸/はだか no, ありのまま no collocate]
  nude.a.01: 裸/はだか no
  bare.a.02: わずか
  scanty.a.01: 乏しい/とぼしい
  marginal.a.03: ぎりぎり no
  bare.a.05: 最低限/さいていげん no
  barefoot.a.01: はだし no
  bearded.a.01: ひげを生やす/ひげをはやす verb
  bewhiskered.a.01: ひげを生やす/ひげをはやす verb
  soaked.a.01: ずぶぬれ no
  drunken.a.01: 酔う/よう verb
  expectant.a.02: 妊娠する/にんしんする verb
  gravid.a.01: 妊娠する/にんしんする verb
  bitter.a.07: 厳しい/きびしい
  blank.a.02: うつろ
  faded.a.01: 色あせる/いろあせる verb
  blind.a.01: 目が見えない/めがみえない
  blind.a.02: 気づかない/きづかない object=に
  blind.a.03: 盲目的/もうもくてき
  bloodstained.a.01: 血まみれ/ちまみれ no
  bloodthirsty.a.01: 残忍/ざんにん
  bloody.a.01: 血まみれ/ちまみれ no
  blue-eyed.a.02: 青い目/あおいめ no
  somatic.a.01: [体細胞/たいさいぼう, 肉体的/にくたいてき]
  bored.a.01: 退屈する/たいくつする verb object=に
  born.a.01: 生まれる/うまれる verb
  breathless.a.01: 息を切らす/いきをきらす verb
  emaciated.a.01: やせ細る/やせほそる verb
  gaunt.a.01: やつれる verb
  callous.a.01: 冷淡/れいたん
  calloused.a.01: たこができる verb
  drawn.a.01: やつれる verb
  haggard.a.01: やつれる verb
  worn.a.02: やつれる verb
  contagious.a.02: 感染性/かんせんせい no
  motor.a.01: 運動/うんどう no
  sensory.a.01: 感覚/かんかく no
  chewy.a.01: かみごたえがある verb plain
  chronic.a.01: 慢性的/まんせいてき
  chubby.a.01: ふっくらする verb
  plump.a.01: ふっくらする verb
  monastic.a.01: 修道院/しゅうどういん no
  stale.a.02: 陳腐/ちんぷ
  colorless.a.02: 無色/むしょく no
  colourless.a.02: 無色/むしょく no
  consumptive.a.02: 結核/けっかく no
  contagious.a.01: うつりやすい
  convulsive.a.01: 発作的/ほっさてき
  obese.a.01: 肥満/ひまん no
  lame.a.02: [足が不自由/あしがふじゆう, 下手/へた object=が collocate]
  therapeutic.a.01: 治療/ちりょう no
  dead.a.01: [死ぬ/しぬ verb, 枯れる/かれる verb collocate]
  dead.a.02: 生命がない/せいめいがない
  numb.a.02: 無感覚/むかんかく
  dead.a.13: 故障する/こしょうする verb
  dead.a.16: 切れる/きれる verb
  deadly.a.01: [致命的/ちめいてき, 死者を出す/ししゃをだす verb collocate]
  lethal.a.01: 致命的/ちめいてき
  venomous.a.01: 有毒/ゆうどく
  deaf.a.01: 耳が聞こえない/みみがきこえない
  deathlike.a.01: 死んだよう/しんだよう
  debilitating.a.01: 衰弱させる/すいじゃくさせる verb plain
  weak.a.07: 弱い/よわい
  degenerative.a.01: 変性/へんせい no
  hooked.a.02: 病みつき/やみつき no object=に
  disabled.a.01: 障害がある/しょうがいがある verb plain computing=無効/むこう
  handicapped.a.01: 障害がある/しょうがいがある verb plain
  diseased.a.01: 病気/びょうき no
  dizzy.a.01: めまいがする verb plain
  doomed.a.01: 破滅する運命/はめつするうんめい no
  drugged.a.01: 薬が効く/くすりがきく verb
  dormant.a.01: 休眠中/きゅうみんちゅう no
  sober.a.03: 地味/じみ
  drab.a.02: くすむ verb
  exhausting.a.01: 疲れる/つかれる verb plain
  driven.a.01: 駆り立てられる/かりたてられる verb
  drowsy.a.01: 眠い/ねむい
  dying.a.01: 死にかける/しにかける verb
  embryonic.a.01: 胚/はい no
  epidemic.a.01: 流行性/りゅうこうせい no
  exempt.a.01: 免除される/めんじょされる verb object=を
  exhausted.a.01: 疲れ果てる/つかれはてる verb
  fatigued.a.01: 疲れる/つかれる verb object=に
  exhausted.a.02: 尽きる/つきる verb
  exposed.a.02: むき出し/むきだし no
  out.a.02: 消える/きえる verb
  light-headed.a.01: めまいがする verb plain
  faint.a.04: 気が遠くなりそう/きがとおくなりそう
  fat.a.01: [太る/ふとる verb, 分厚い/ぶあつい collocate, 多額/たがく no collocate]
  fatal.a.01: [致命的/ちめいてき, 命に関わる/いのちにかかわる verb plain collocate]
  feverish.a.02: 熱がある/ねつがある verb plain
  female.a.01: [女性/じょせい no, 雌/めす no collocate]
  female.a.02: 女性/じょせい no
  feminine.a.01: 女性らしい/じょせいらしい
  sinewy.a.01: 筋張る/すじばる verb
  fit.a.03: 健康/けんこう
  overweight.a.01: 太り過ぎ/ふとりすぎ no
  heavy.a.05: 太る/ふとる verb
  flushed.a.01: 紅潮する/こうちょうする verb
  rosy.a.02: バラ色/バラいろ no
  forced.a.02: 強制的/きょうせいてき
  frail.a.01: 虚弱/きょじゃく
  refreshed.a.01: すっきりする verb
  fresh.a.08: 元気/げんき
  frostbitten.a.01: 凍傷になる/とうしょうになる verb
  frozen.a.01: 凍る/こおる verb
  full.a.04: [満腹/まんぷく no, 完全/かんぜん collocate]
  furry.a.01: 毛で覆われる/けでおおわれる verb
  fuzzy.a.01: ふわふわする verb
  lanky.a.01: ひょろ長い/ひょろながい
  hairy.a.01: 毛深い/けぶかい
  hatless.a.01: 帽子をかぶっていない/ぼうしをかぶっていない
  headless.a.01: 頭がない/あたまがない
  healthful.a.01: 健康的/けんこうてき
  healthy.a.01: [健康/けんこう, 旺盛/おうせい collocate]
  healthy.a.03: 健康的/けんこうてき
  satisfying.a.01: 満足できる/まんぞくできる verb plain
  fibrous.a.01: 繊維状/せんいじょう no
  hopeful.a.01: 希望に満ちる/きぼうにみちる verb
  hungry.a.01: おなかがすく verb
  hurt.a.01: けがをする verb
  wounded.a.01: 負傷する/ふしょうする verb
  ill.a.01: 病気/びょうき no
  sick.a.01: [病気/びょうき no, 気分が悪い/きぶんがわるい collocate, 悪趣味/あくしゅみ collocate]
  immune.a.01: 免疫/めんえき prefix
  immune.a.02: 影響を受けない/えいきょうをうけない
  immune.a.03: 免疫がある/めんえきがある verb plain object=に
  resistant.a.01: 耐性がある/たいせいがある verb plain object=に
  infectious.a.01: 感染性/かんせんせい no
  infectious.a.02: うつりやすい
  infective.a.01: 感染性/かんせんせい no
  pathogenic.a.01: 病原性/びょうげんせい no
  inflamed.a.01: 炎症を起こす/えんしょうをおこす verb
  inflammatory.a.01: 炎症性/えんしょうせい no
  injured.a.01: けがをする verb
  unhealthy.a.02: 体に悪い/からだにわるい
  insensitive.a.02: 無神経/むしんけい
  sleepless.a.01: 眠れない/ねむれない
  intellectual.a.01: 知的/ちてき
  rational.a.02: 理性的/りせいてき
  drunk.a.01: 酔う/よう verb
  involuntary.a.01: 無意識/むいしき no
  irrational.a.01: 不合理/ふごうり
  itchy.a.02: かゆい
  jaded.a.01: 疲れ果てる/つかれはてる verb
  torn.a.01: 破れる/やぶれる verb
  late.a.04: 亡き/なき fixed
  lean.a.04: 不作/ふさく no
  lifeless.a.01: 生気がない/せいきがない
  live.a.01: 生/なま no
  lively.a.01: 活発/かっぱつ
  living.a.01: 生きている/いきている verb plain
  localized.a.01: 局所的/きょくしょてき
  lucid.a.02: 意識がはっきりする/いしきがはっきりする verb
  male.a.01: [男性/だんせい no, 雄/おす no collocate]
  male.a.02: 男性/だんせい no
  masculine.a.02: 男らしい/おとこらしい
  material.a.02: 物質的/ぶっしつてき
  mature.a.01: [成熟する/せいじゅくする verb, 大人/おとな no collocate]
  mature.a.03: 成熟する/せいじゅくする verb
  meager.a.01: 乏しい/とぼしい
  medicinal.a.01: 薬用/やくよう no
  mental.a.01: [精神的/せいしんてき, 精神/せいしん prefix collocate]
  muscular.a.02: 筋肉質/きんにくしつ no
  moral.a.02: 精神的/せいしんてき
  morbid.a.01: 病的/びょうてき
  mortal.a.01: 死を免れない/しをまぬかれない
  muscular.a.01: 筋肉/きんにく no
  natural.a.03: 自然/しぜん no
  sick.a.02: 吐き気がする/はきけがする verb plain
  neutral.a.07: 中性/ちゅうせい no
  numbing.a.01: 感覚をまひさせる/かんかくをまひさせる verb plain
  organic.a.04: 有機/ゆうき prefix
  painful.a.01: 痛い/いたい
  painless.a.02: 痛みがない/いたみがない
  pallid.a.01: 青ざめる/あおざめる verb
  pale.a.04: 青白い/あおじろい
  paralyzed.a.01: まひする verb
  pasty.a.01: 青ざめる/あおざめる verb
  physical.a.01: [身体的/しんたいてき, 物理的/ぶつりてき collocate]
  physical.a.02: 物理学/ぶつりがく no
  physical.a.03: [物理的/ぶつりてき, 身体/しんたい prefix collocate]
  physical.a.04: 物理的/ぶつりてき
  poisonous.a.01: 有毒/ゆうどく
  stout.a.02: 太る/ふとる verb
  tipsy.a.01: ほろ酔い/ほろよい no
  pregnant.a.01: 妊娠する/にんしんする verb
  preventive.a.01: 予防的/よぼうてき
  psychical.a.01: 精神的/せいしんてき
  psychological.a.01: 心理的/しんりてき
  psychological.a.02: 心理学/しんりがく no
  pubescent.a.01: 思春期/ししゅんき no
  quavering.a.01: 震える/ふるえる verb plain
  raw.a.02: ひりひりする verb plain
  rich.a.09: こってりする verb
  right-handed.a.01: 右利き/みぎきき no
  ruddy.a.01: 血色が良い/けっしょくがよい
  sane.a.01: 正気/しょうき no
  scarred.a.01: 傷跡がある/きずあとがある verb plain
  bony.a.01: 骨張る/ほねばる verb
  scrawny.a.01: やせ細る/やせほそる verb
  skinny.a.01: やせる verb
  sore.a.01: [痛い/いたい, 痛む/いたむ verb plain collocate]
  tender.a.02: 痛い/いたい
  sensory.a.02: 感覚/かんかく no
  infected.a.01: 感染する/かんせんする verb object=に
  septic.a.01: 敗血症/はいけつしょう no
  trembling.a.01: 震える/ふるえる verb plain
  sharp.a.08: 鋭い/するどい
  shaved.a.01: そる verb
  sleepy.a.01: 眠い/ねむい
  slender.a.01: ほっそりする verb
  slim.a.01: ほっそりする verb
  somnolent.a.01: 眠い/ねむい
  suffocating.a.01: 息苦しい/いきぐるしい
  sober.a.01: [しらふ no, 冷静/れいせい collocate]
  spiritual.a.02: 精神的/せいしんてき
  spiritual.a.03: 霊的/れいてき
  starving.a.01: 飢える/うえる verb
  wiry.a.01: 筋張る/すじばる verb
  subconscious.a.01: 潜在意識/せんざいいしき no
  sunburnt.a.01: 日焼けする/ひやけする verb
  superstitious.a.01: 迷信深い/めいしんぶかい
  systemic.a.01: 全身性/ぜんしんせい no
  tall.a.01: [高い/たかい, 背が高い/せがたかい collocate]
  therapeutic.a.02: 治療/ちりょう no
  lean.a.01: やせる verb
  thin.a.02: やせる verb
  thirsty.a.02: 喉が渇く/のどがかわく verb
  tired.a.01: 疲れる/つかれる verb object=に
  topical.a.01: [局所/きょくしょ no, 時事的/じじてき collocate]
  tottering.a.01: よろめく verb plain
  tough.a.03: たくましい
  tough.a.07: 硬い/かたい
  toxic.a.01: 有毒/ゆうどく
  traumatic.a.02: 心の傷になる/こころのきずになる verb plain
  treated.a.02: 治療される/ちりょうされる verb
  unborn.a.01: まだ生まれていない/まだうまれていない
  uncharged.a.01: 電荷がない/でんかがない
  unconscious.a.01: 意識不明/いしきふめい no
  unconscious.a.02: 無意識/むいしき no
  unharmed.a.01: 無傷/むきず no
  unhealthy.a.01: 不健康/ふけんこう
  unprofitable.a.01: 採算が合わない/さいさんがあわない
  bare.a.03: むき出し/むきだし no
  untreated.a.01: 未処理/みしょり no
  upset.a.04: 調子が悪い/ちょうしがわるい
  well-fed.a.01: 栄養が良い/えいようがよい
  well.a.01: 元気/げんき
  lactating.a.01: 授乳中/じゅにゅうちゅう no
  wholesome.a.01: 健康的/けんこうてき
