# Further adjectives, on any subject.
words:
  abandoned.a.01: 見捨てられる/みすてられる verb
  abominable.a.01: 忌まわしい/いまわしい
  abusive.a.02: 虐待的/ぎゃくたいてき
  accountable.a.01: 責任がある/せきにんがある verb plain object=に
  acid.a.03: 酸性/さんせい no
  acidic.a.01: 酸性/さんせい no
  acquainted.a.01: 面識がある/めんしきがある verb plain object=と
  acquired.a.01: 後天的/こうてんてき
  adaptable.a.01: 適応力がある/てきおうりょくがある verb plain
  adaptive.a.01: 適応的/てきおうてき
  addictive.a.01: 依存性がある/いぞんせいがある verb plain
  advance.a.01: 事前/じぜん no
  advisable.a.01: 望ましい/のぞましい
  aerobic.a.01: 有酸素/ゆうさんそ prefix
  afloat.a.02: 浮かぶ/うかぶ verb
  agreeable.a.01: 心地よい/ここちよい
  airtight.a.02: 気密/きみつ no
  alarmed.a.01: おびえる verb
  aloof.a.01: よそよそしい
  alphabetical.a.02: アルファベット順/アルファベットじゅん no
  alpine.a.03: 高山/こうざん no
  ambient.a.01: 周囲/しゅうい no
  amicable.a.01: 友好的/ゆうこうてき
  amphibious.a.02: 水陸両用/すいりくりょうよう no
  amused.a.01: 面白がる/おもしろがる verb
  amusing.a.01: 面白い/おもしろい
  antitrust.a.01: 反トラスト/はんトラスト prefix
  apocalyptic.a.01: 終末的/しゅうまつてき
  applied.a.01: 応用/おうよう prefix
  appreciative.a.01: 感謝する/かんしゃする verb object=に
  aquatic.a.02: 水生/すいせい no
  archaic.a.01: 古風/こふう
  arid.a.01: 乾燥する/かんそうする verb
  aristocratic.a.01: 貴族的/きぞくてき
  aromatic.a.02: 香り高い/かおりたかい
  articulate.a.01: 雄弁/ゆうべん
  assertive.a.01: 積極的/せっきょくてき
  astounding.a.01: 驚異的/きょういてき
  attached.a.01: [付属する/ふぞくする verb, 添付/てんぷ no collocate]
  attached.a.04: 愛着がある/あいちゃくがある verb plain object=に
  atypical.a.01: 異例/いれい no
  autonomous.a.03: 自律的/じりつてき
  auxiliary.a.01: 補助的/ほじょてき
  avid.a.02: 熱心/ねっしん
  away.a.01: 不在/ふざい no
  baggy.a.01: だぶだぶ no
  baroque.a.01: バロック prefix
  bashful.a.01: 内気/うちき
  believable.a.01: もっともらしい
  benign.a.01: 良性/りょうせい no
  binding.a.01: 拘束力がある/こうそくりょくがある verb plain
  biodegradable.a.01: 生分解性/せいぶんかいせい no
  bipartisan.a.01: 超党派/ちょうとうは no
  bittersweet.a.01: ほろ苦い/ほろにがい
  bloodstained.a.01: 血まみれ/ちまみれ no
  bloodthirsty.a.01: 残忍/ざんにん
  bluish.a.01: 青みがかる/あおみがかる verb
  boastful.a.01: 自慢げ/じまんげ
  boisterous.a.01: 騒々しい/そうぞうしい
  bottomless.a.01: 底なし/そこなし no
  boundless.a.01: 限りない/かぎりない
  bronze.a.02: 青銅/せいどう no
  brownish.a.01: 茶色っぽい/ちゃいろっぽい
  bushy.a.01: もじゃもじゃ no
  businesslike.a.01: 事務的/じむてき
  captive.a.01: 捕らわれる/とらわれる verb
  carbonated.a.01: 炭酸入り/たんさんいり no
  catastrophic.a.01: 壊滅的/かいめつてき
  catchy.a.02: 覚えやすい/おぼえやすい
  changeable.a.01: 変わりやすい/かわりやすい
  choosy.a.01: えり好みする/えりごのみする verb plain
  classy.a.01: 上品/じょうひん
  clockwise.a.01: 時計回り/とけいまわり no
  clogged.a.01: 詰まる/つまる verb
  coated.a.01: 表面加工される/ひょうめんかこうされる verb
  collaborative.a.01: 共同/きょうどう no
  collapsible.a.01: 折り畳み式/おりたたみしき no
  colloquial.a.01: 口語的/こうごてき
  colorless.a.02: 無色/むしょく no
  combined.a.01: 合わせる/あわせる verb
  compliant.a.01: 従順/じゅうじゅん
  compound.a.01: 複合/ふくごう prefix
  conceptual.a.01: 概念的/がいねんてき
  congenital.a.01: 先天性/せんてんせい no
  congested.a.01: 混雑する/こんざつする verb
  contemptible.a.01: 卑劣/ひれつ
  contiguous.a.03: 隣接する/りんせつする verb
  contrasting.a.01: 対照的/たいしょうてき
  convex.a.01: 凸状/とつじょう no
  corrosive.a.01: 腐食性/ふしょくせい no
  cracked.a.02: ひび割れる/ひびわれる verb
  crafty.a.01: 悪賢い/わるがしこい
  cranky.a.02: 不機嫌/ふきげん
  creepy.a.02: 気味が悪い/きみがわるい
  crumpled.a.01: しわくちゃ no
  crystalline.a.01: 結晶質/けっしょうしつ no
  cursory.a.01: 大ざっぱ/おおざっぱ
  dainty.a.01: 優美/ゆうび
  damaging.a.01: 有害/ゆうがい
  dated.a.01: 時代遅れ/じだいおくれ no
  decadent.a.01: 退廃的/たいはいてき
  deciduous.a.01: 落葉性/らくようせい no
  declarative.a.01: 宣言的/せんげんてき
  deformed.a.01: 変形する/へんけいする verb
  degenerative.a.01: 変性/へんせい no
  dejected.a.01: 落胆する/らくたんする verb
  delayed.a.01: 遅れる/おくれる verb
  derogatory.a.01: 軽蔑的/けいべつてき
  desired.a.01: 望ましい/のぞましい
  detachable.a.01: 取り外し可能/とりはずしかのう
  devious.a.02: ずるい
  devoid.a.01: 欠く/かく verb
  devout.a.01: 敬けん/けいけん
  dire.a.01: 悲惨/ひさん
  disagreeable.a.01: 不愉快/ふゆかい
  discontented.a.01: 不満/ふまん object=に
  discreet.a.01: 思慮深い/しりょぶかい
  diseased.a.01: 病気/びょうき no
  disgraceful.a.02: 恥ずべき/はずべき fixed
  displeased.a.01: 不満/ふまん object=に
  disrespectful.a.01: 無礼/ぶれい
  dissimilar.a.01: 異なる/ことなる verb plain object=と
  distasteful.a.01: 不快/ふかい
  distraught.a.01: 取り乱す/とりみだす verb
  distressed.a.03: 苦しむ/くるしむ verb
  distributed.a.01: 分散型/ぶんさんがた no
  downhill.a.01: 下り/くだり no
  drenched.a.01: ずぶぬれ no
  earthly.a.01: 地上/ちじょう no
  eerie.a.01: 不気味/ぶきみ
  effortless.a.01: 楽/らく
  elevated.a.01: 高架/こうか no
  embedded.a.01: 埋め込まれる/うめこまれる verb
  employed.a.01: 雇われる/やとわれる verb
  enchanted.a.01: 魅了される/みりょうされる verb
  enhanced.a.01: 強化される/きょうかされる verb
  ephemeral.a.01: はかない
  equipped.a.01: 装備が整う/そうびがととのう verb
  erratic.a.01: 不規則/ふきそく
  esoteric.a.01: 難解/なんかい
  estranged.a.01: 疎遠/そえん
  evergreen.a.01: 常緑/じょうりょく no
  exhausting.a.01: 疲れる/つかれる verb plain
  exhilarating.a.01: 爽快/そうかい
  explanatory.a.01: 説明的/せつめいてき
  express.a.02: 急行/きゅうこう no
  extant.a.01: 現存する/げんそんする verb plain
  extracurricular.a.01: 課外/かがい prefix
  eye-catching.a.01: 人目を引く/ひとめをひく verb plain
  fabulous.a.01: 素晴らしい/すばらしい
  fallen.a.01: 落ちる/おちる verb
  fanciful.a.01: 空想的/くうそうてき
  fearless.a.01: 恐れ知らず/おそれしらず no
  ferocious.a.01: どう猛/どうもう
  fishy.a.02: 怪しい/あやしい
  flammable.a.01: 可燃性/かねんせい no
  flooded.a.01: 浸水する/しんすいする verb
  fluid.a.01: 流動的/りゅうどうてき
  fluorescent.a.01: 蛍光/けいこう prefix
  flying.a.01: 空飛ぶ/そらとぶ fixed
  foolproof.a.01: 確実/かくじつ
  forbidding.a.01: 近寄りがたい/ちかよりがたい
  forensic.a.02: 法医学/ほういがく no
  foreseeable.a.01: 予見可能/よけんかのう
  forthcoming.a.02: 来たるべき/きたるべき fixed
  fortified.a.01: 要塞化される/ようさいかされる verb
  frayed.a.01: すり切れる/すりきれる verb
  frontal.a.01: 正面/しょうめん no
  furnished.a.01: 家具付き/かぐつき no
  furry.a.01: 毛で覆われる/けでおおわれる verb
  furtive.a.01: こそこそする verb
  fussy.a.03: 口うるさい/くちうるさい
  gallant.a.01: 勇敢/ゆうかん
  generic.a.03: 一般的/いっぱんてき
  gentlemanly.a.01: 紳士的/しんしてき
  ghostly.a.01: 幽霊のよう/ゆうれいのよう na
  glamorous.a.01: 華やか/はなやか
  glum.a.01: 陰気/いんき
  gracious.a.02: 丁重/ていちょう
  grandiose.a.01: 大げさ/おおげさ
  grassroots.a.01: 草の根/くさのね no
  grassy.a.01: 草に覆われる/くさにおおわれる verb
  greatest.a.01: 最大/さいだい no
  greenish.a.01: 緑がかる/みどりがかる verb
  greyish.a.01: 灰色がかる/はいいろがかる verb
  gullible.a.02: だまされやすい
  habitable.a.01: 居住可能/きょじゅうかのう
  handwritten.a.01: 手書き/てがき no
  haunted.a.03: 幽霊が出る/ゆうれいがでる verb plain
  hazy.a.01: かすむ verb
  hazy.a.02: ぼんやりする verb
  headstrong.a.01: 強情/ごうじょう
  heartfelt.a.01: 心から/こころから no
  hearty.a.01: 心から/こころから no
  hefty.a.03: 多額/たがく no
  homegrown.a.01: 自家製/じかせい no
  homosexual.a.01: 同性愛/どうせいあい no
  honorable.a.02: 名誉ある/めいよある fixed
  honorable.a.03: 高潔/こうけつ
  honorary.a.01: 名誉/めいよ prefix
  horrid.a.01: ひどい
  humane.a.02: 人道的/じんどうてき
  hypocritical.a.01: 偽善的/ぎぜんてき
  identifiable.a.01: 識別可能/しきべつかのう
  idiosyncratic.a.01: 独特/どくとく
  impaired.a.01: 損なわれる/そこなわれる verb
  impartial.a.01: 公平/こうへい
  impassable.a.01: 通行不能/つうこうふのう
  imposing.a.01: 堂々とする/どうどうとする verb
  imprecise.a.01: 不正確/ふせいかく
  impressed.a.01: 感銘を受ける/かんめいをうける verb object=に
  impromptu.a.01: 即興/そっきょう no
  improvised.a.01: 即席/そくせき no
  impulsive.a.02: 衝動的/しょうどうてき
  impure.a.01: 不純/ふじゅん
  inanimate.a.02: 無生物/むせいぶつ no
  incidental.a.01: 付随的/ふずいてき
  incoherent.a.01: 支離滅裂/しりめつれつ
  inconsiderate.a.01: 思いやりがない/おもいやりがない
  inconspicuous.a.01: 目立たない/めだたない
  incumbent.a.03: 現職/げんしょく no
  incurable.a.01: 不治/ふち no
  indeterminate.a.01: 不確定/ふかくてい
  indigenous.a.01: 土着/どちゃく no
  indiscriminate.a.01: 無差別/むさべつ
  indistinct.a.01: 不明瞭/ふめいりょう
  inedible.a.01: 食べられない/たべられない
  ineligible.a.01: 資格がない/しかくがない
  inexact.a.01: 不正確/ふせいかく
  inexcusable.a.01: 許しがたい/ゆるしがたい
  inexhaustible.a.01: 無尽蔵/むじんぞう no
  infallible.a.01: 絶対確実/ぜったいかくじつ
  inflammatory.a.01: 炎症性/えんしょうせい no
  inflammatory.a.02: 扇動的/せんどうてき
  inflexible.a.01: 柔軟性がない/じゅうなんせいがない
  ingenious.a.01: 巧妙/こうみょう
  inhabited.a.01: 人が住む/ひとがすむ verb plain
  innate.a.03: 生まれつき/うまれつき no
  innermost.a.01: 心の奥/こころのおく no
  inquisitive.a.01: 好奇心が強い/こうきしんがつよい
  insatiable.a.01: 飽くなき/あくなき fixed
  insensitive.a.02: 無神経/むしんけい
  inseparable.a.01: 切り離せない/きりはなせない
  inspirational.a.01: 感動的/かんどうてき
  inspired.a.01: 見事/みごと
  inspiring.a.01: 感動的/かんどうてき
  instinctive.a.01: 本能的/ほんのうてき
  instructive.a.01: 有益/ゆうえき
  insubordinate.a.01: 反抗的/はんこうてき
  interior.a.01: 内部/ないぶ no
  interpersonal.a.01: 対人/たいじん prefix
  introspective.a.01: 内省的/ないせいてき
  intrusive.a.01: 押しつけがましい/おしつけがましい
  intuitive.a.01: 直感的/ちょっかんてき
  invasive.a.01: 侵襲的/しんしゅうてき
  inverse.a.01: 逆/ぎゃく no
  inverted.a.01: 逆さ/さかさ no
  investigative.a.01: 調査/ちょうさ prefix
  invincible.a.01: 無敵/むてき no
  involuntary.a.01: 無意識/むいしき no
  irresistible.a.01: 抗しがたい/こうしがたい
  irrevocable.a.01: 取り消せない/とりけせない
  irritable.a.01: 怒りっぽい/おこりっぽい
  joyful.a.01: 喜ばしい/よろこばしい
  justified.a.01: 正当/せいとう
  khaki.a.01: カーキ色/カーキいろ no
  knowledgeable.a.03: 詳しい/くわしい object=に
  landlocked.a.01: 内陸/ないりく no
  lateral.a.01: 側面/そくめん no
  lawless.a.01: 無法/むほう
  lax.a.01: 緩い/ゆるい
  leafy.a.01: 葉が茂る/はがしげる verb
  lenient.a.01: 寛大/かんだい
  lewd.a.01: みだら
  lifelong.a.01: 生涯/しょうがい no
  lighthearted.a.01: 陽気/ようき
  limitless.a.01: 無限/むげん no
  listless.a.01: 無気力/むきりょく
  lonesome.a.02: 寂しい/さびしい
  longstanding.a.01: 長年/ながねん no
  lugubrious.a.01: 陰気/いんき
  lush.a.01: 青々とする/あおあおとする verb
  lyrical.a.01: 叙情的/じょじょうてき
  makeshift.a.01: 間に合わせ/まにあわせ no
  malformed.a.01: 奇形/きけい no computing=不正/ふせい
  malignant.a.01: 悪性/あくせい no
  maroon.a.01: えび茶色/えびちゃいろ no
  median.a.01: 中央/ちゅうおう no
  medicinal.a.01: 薬用/やくよう no
  mediocre.a.01: 平凡/へいぼん
  merciful.a.01: 慈悲深い/じひぶかい
  meticulous.a.01: 綿密/めんみつ
  migratory.a.01: 移動性/いどうせい no
  milky.a.01: 乳白色/にゅうはくしょく no
  misguided.a.01: 見当違い/けんとうちがい no
  modular.a.01: モジュール式/モジュールしき no
  monumental.a.02: 記念碑的/きねんひてき
  morbid.a.01: 病的/びょうてき
  multidimensional.a.01: 多次元/たじげん no
  multinational.a.01: 多国籍/たこくせき no
  negligent.a.01: 怠慢/たいまん
  nightmarish.a.01: 悪夢のよう/あくむのよう
  nocturnal.a.01: 夜行性/やこうせい no
  nomadic.a.01: 遊牧/ゆうぼく no
  nondescript.a.01: 特徴がない/とくちょうがない
  nosy.a.01: 詮索好き/せんさくずき
  null.a.01: 無効/むこう
  numeric.a.02: 数値/すうち no
  obsessed.a.01: 夢中/むちゅう no object=に
  odorless.a.01: 無臭/むしゅう no
  omniscient.a.01: 全知/ぜんち no
  opportunistic.a.01: 日和見的/ひよりみてき
  opposed.a.01: 反対する/はんたいする verb object=に
  oppressive.a.01: 重苦しい/おもくるしい
  oppressive.a.02: 抑圧的/よくあつてき
  ostentatious.a.01: 派手/はで
  outermost.a.01: 最も外側/もっともそとがわ no
  outright.a.01: 完全/かんぜん
  overconfident.a.01: 自信過剰/じしんかじょう
  overgrown.a.01: 草ぼうぼう/くさぼうぼう no
  overheated.a.01: 過熱する/かねつする verb
  overloaded.a.01: 過負荷/かふか no
  overpriced.a.01: 割高/わりだか
  overprotective.a.01: 過保護/かほご
  overt.a.01: あからさま
  painstaking.a.01: 丹念/たんねん
  palpable.a.03: 明白/めいはく
  parched.a.01: からから no
  pastoral.a.03: 牧歌的/ぼっかてき
  paternal.a.02: 父親らしい/ちちおやらしい
  patriarchal.a.01: 家父長的/かふちょうてき
  perceptible.a.01: 知覚できる/ちかくできる verb plain
  perfunctory.a.01: おざなり
  phenomenal.a.02: 驚異的/きょういてき
  philanthropic.a.01: 慈善/じぜん prefix
  posthumous.a.01: 死後/しご no
  precocious.a.01: 早熟/そうじゅく
  predatory.a.02: 捕食性/ほしょくせい no
  predetermined.a.01: 所定/しょてい no
  predominant.a.02: 支配的/しはいてき
  prehistoric.a.01: 先史時代/せんしじだい no
  prejudiced.a.01: 偏見を持つ/へんけんをもつ verb
  premium.a.01: 高級/こうきゅう
  prepaid.a.01: 前払い/まえばらい no
  preparatory.a.01: 予備的/よびてき
  presumptuous.a.01: おこがましい
  pretentious.a.01: 気取る/きどる verb
  prickly.a.02: とげだらけ no
  printable.a.01: 印刷可能/いんさつかのう
  processed.a.01: 加工済み/かこうずみ no
  prolific.a.01: 多作/たさく
  proven.a.01: 実証済み/じっしょうずみ no
  provocative.a.01: 挑発的/ちょうはつてき
  pungent.a.01: 刺激が強い/しげきがつよい
  punitive.a.01: 懲罰的/ちょうばつてき
  quarrelsome.a.01: けんかっ早い/けんかっぱやい
  racist.a.01: 人種差別的/じんしゅさべつてき
  rampant.a.01: まん延する/まんえんする verb
  receptive.a.01: 受容的/じゅようてき
  recoverable.a.01: 回復可能/かいふくかのう
  reddish.a.01: 赤みがかる/あかみがかる verb
  redheaded.a.01: 赤毛/あかげ no
  refrigerated.a.01: 冷蔵/れいぞう no
  regal.a.01: 王者らしい/おうじゃらしい
  regulatory.a.01: 規制上/きせいじょう no
  removable.a.01: 取り外し可能/とりはずしかのう
  repetitive.a.02: 反復的/はんぷくてき
  reproductive.a.01: 生殖/せいしょく prefix
  repulsive.a.01: 不快/ふかい
  resolute.a.01: 断固とする/だんことする verb
  resourceful.a.01: 機転が利く/きてんがきく verb plain
  responsive.a.02: 反応が良い/はんのうがよい
  retrospective.a.01: 回顧的/かいこてき
  reverse.a.03: 逆/ぎゃく no
  righteous.a.01: 正しい/ただしい
  rightful.a.01: 正当/せいとう
  rowdy.a.01: 騒々しい/そうぞうしい
  ruddy.a.01: 血色が良い/けっしょくがよい
  ruined.a.01: 荒廃する/こうはいする verb
  rusted.a.01: さびる verb
  sadistic.a.01: サディスティック
  sandy.a.02: 砂地/すなじ no
  satirical.a.01: 風刺的/ふうしてき
  saturated.a.01: 飽和する/ほうわする verb
  scaly.a.02: うろこのある fixed
  scathing.a.01: 痛烈/つうれつ
  scorching.a.01: 焼けつくよう/やけつくよう
  sealed.a.02: 密封される/みっぷうされる verb
  secluded.a.01: 人里離れる/ひとざとはなれる verb
  secretive.a.01: 秘密主義/ひみつしゅぎ no
  seductive.a.01: 魅惑的/みわくてき
  sexist.a.01: 性差別的/せいさべつてき
  shadowy.a.01: 影が多い/かげがおおい
  shady.a.03: いかがわしい
  shaggy.a.01: 毛むくじゃら/けむくじゃら no
  shaky.a.01: 不安定/ふあんてい
  shameless.a.01: 恥知らず/はじしらず
  showy.a.01: 派手/はで
  sickly.a.02: 病弱/びょうじゃく
  silky.a.01: 絹のよう/きぬのよう na
  sketchy.a.01: 大ざっぱ/おおざっぱ
  slimy.a.01: ぬるぬるする verb
  sly.a.01: ずる賢い/ずるがしこい
  soundproof.a.01: 防音/ぼうおん no
  speechless.a.01: 言葉を失う/ことばをうしなう verb
  spiny.a.01: とげのある fixed
  spiteful.a.01: 意地悪/いじわる
  split.a.01: 分裂する/ぶんれつする verb
  spoiled.a.01: 甘やかされる/あまやかされる verb
  spoiled.a.02: 腐る/くさる verb
  staggering.a.01: 驚異的/きょういてき
  stately.a.01: 荘厳/しょうごん
  sterile.a.01: 不妊/ふにん no
  sterile.a.02: 無菌/むきん no
  stimulating.a.01: 刺激的/しげきてき
  stocky.a.01: がっしりする verb
  stranded.a.01: 立ち往生する/たちおうじょうする verb
  studious.a.02: 勉強熱心/べんきょうねっしん
  subconscious.a.01: 潜在意識/せんざいいしき no
  subject.a.03: 影響を受けやすい/えいきょうをうけやすい object=の
  suffocating.a.01: 息苦しい/いきぐるしい
  suggestive.a.01: 示唆的/しさてき
  sulky.a.01: 不機嫌/ふきげん
  sunburnt.a.01: 日焼けする/ひやけする verb
  superfluous.a.02: 余分/よぶん
  superstitious.a.01: 迷信深い/めいしんぶかい
  sweltering.a.01: 蒸し暑い/むしあつい
  swollen.a.01: 腫れる/はれる verb
  tart.a.01: 酸っぱい/すっぱい
  tasteful.a.01: 趣味が良い/しゅみがよい
  taxable.a.01: 課税対象/かぜいたいしょう no
  telling.a.02: 説得力がある/せっとくりょくがある verb plain
  temperate.a.01: 温暖/おんだん
  terse.a.01: 簡潔/かんけつ
  thorny.a.01: 厄介/やっかい
  thorny.a.02: とげだらけ no
  thrilled.a.01: わくわくする verb
  thunderstruck.a.01: がくぜんとする verb
  tipsy.a.01: ほろ酔い/ほろよい no
  tireless.a.01: 精力的/せいりょくてき
  totalitarian.a.01: 全体主義/ぜんたいしゅぎ no
  touchy.a.01: 怒りっぽい/おこりっぽい
  traceable.a.02: 追跡可能/ついせきかのう
  traumatic.a.02: 心の傷になる/こころのきずになる verb plain
  treacherous.a.01: 油断できない/ゆだんできない
  treacherous.a.02: 不誠実/ふせいじつ
  trusted.a.01: 信頼される/しんらいされる verb
  tubular.a.01: 管状/かんじょう no
  twin.a.01: 双子/ふたご no
  twisted.a.01: ゆがむ verb
  ubiquitous.a.01: どこにでもある verb plain
  unanswered.a.01: 未回答/みかいとう no
  unbeaten.a.01: 無敗/むはい no
  unborn.a.01: まだ生まれていない/まだうまれていない
  unbreakable.a.01: 壊れない/こわれない
  uncommunicative.a.01: 無口/むくち
  uncompromising.a.01: 妥協しない/だきょうしない
  unconfirmed.a.01: 未確認/みかくにん no
  unconstitutional.a.01: 違憲/いけん no
  uncontrollable.a.02: 制御不能/せいぎょふのう
  uncontrolled.a.01: 野放し/のばなし no
  unconventional.a.01: 型破り/かたやぶり
  undamaged.a.01: 無傷/むきず no
  undefeated.a.01: 無敗/むはい no
  undemocratic.a.01: 非民主的/ひみんしゅてき
  undersea.a.01: 海底/かいてい no
  understanding.a.01: 理解がある/りかいがある verb plain
  undisputed.a.01: 議論の余地がない/ぎろんのよちがない
  unethical.a.01: 非倫理的/ひりんりてき
  unfaithful.a.01: 不誠実/ふせいじつ
  unfit.a.01: 不適格/ふてきかく
  unforeseen.a.01: 予期しない/よきしない
  ungrateful.a.01: 恩知らず/おんしらず
  unharmed.a.01: 無傷/むきず no
  unidentified.a.01: 正体不明/しょうたいふめい no
  unintended.a.01: 意図しない/いとしない
  uninvited.a.02: 招かれていない/まねかれていない
  unnoticed.a.01: 気づかれない/きづかれない
  unpaved.a.01: 未舗装/みほそう no
  unpretentious.a.01: 気取らない/きどらない
  unprofitable.a.01: 採算が合わない/さいさんがあわない
  unprotected.a.01: 無防備/むぼうび
  unpublished.a.01: 未発表/みはっぴょう no
  unreal.a.01: 非現実的/ひげんじつてき
  unregulated.a.01: 規制されていない/きせいされていない
  unreleased.a.01: 未公開/みこうかい no
  unresponsive.a.01: 反応がない/はんのうがない
  unruly.a.01: 手に負えない/てにおえない
  unselfish.a.01: 利他的/りたてき
  unsettled.a.01: 不安定/ふあんてい
  unsigned.a.01: 署名がない/しょめいがない
  unsold.a.01: 売れ残る/うれのこる verb
  unspoken.a.01: 暗黙/あんもく no
  unsteady.a.02: 不安定/ふあんてい
  unsuited.a.01: 不向き/ふむき object=に
  untested.a.01: 未検証/みけんしょう no
  untitled.a.01: 無題/むだい no
  untrained.a.01: 訓練を受けていない/くんれんをうけていない
  unwarranted.a.01: 不当/ふとう
  unwed.a.01: 未婚/みこん no
  unworthy.a.02: ふさわしくない object=に
  upbeat.a.01: 陽気/ようき
  upstream.a.01: 上流/じょうりゅう no
  verified.a.01: 検証済み/けんしょうずみ no
  vile.a.01: 卑劣/ひれつ
  villainous.a.01: 極悪/ごくあく
  viscous.a.01: 粘り気がある/ねばりけがある verb plain
  void.a.01: 無効/むこう
  wanted.a.01: 求められる/もとめられる verb
  warped.a.01: ゆがむ verb
  welcoming.a.01: 温かい/あたたかい
  whitish.a.01: 白っぽい/しろっぽい
  wintry.a.01: 冬らしい/ふゆらしい
  wired.a.01: 有線/ゆうせん no
  withered.a.02: 枯れる/かれる verb
  wooded.a.01: 木が多い/きがおおい
  woody.a.01: 木質/もくしつ no
  woven.a.01: 織られる/おられる verb
  wrongful.a.02: 不当/ふとう
  yellowish.a.01: 黄色っぽい/きいろっぽい
  yonder.a.01: 向こう/むこう no
  unsaved.a.90: 未保存/みほぞん no
  unsupported.a.90: 未対応/みたいおう no
  unread.a.90: 未読/みどく no
  deprecated.a.90: 非推奨/ひすいしょう no
  enabled.a.90: 有効/ゆうこう
  failed.a.90: 失敗する/しっぱいする verb
  refundable.a.90: 返金可能/へんきんかのう
  second.a.01: 2番目/にばんめ no
  third.a.01: 3番目/さんばんめ no
  fourth.a.01: 4番目/よんばんめ no
  fifth.a.01: 5番目/ごばんめ no
  sixth.a.01: 6番目/ろくばんめ no
  seventh.a.01: 7番目/ななばんめ no
  eighth.a.01: 8番目/はちばんめ no
  ninth.a.01: 9番目/きゅうばんめ no
  tenth.a.01: 10番目/じゅうばんめ no
  out_of_stock.a.01: 在庫切れ/ざいこぎれ no
  world.a.01: 世界/せかい prefix
  else.a.90: ほか no
  used.a.90: 慣れる/なれる verb object=に
  thread-safe.a.90: スレッドセーフ
