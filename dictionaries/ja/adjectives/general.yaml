# Further adjectives, on any subject.
words:
  abandoned.a.01: 見捨てられる/みすてられる verb
  acid.a.03: 酸性/さんせい no
  acidic.a.01: 酸性/さんせい no
  acquired.a.01: 後天的/こうてんてき
  advance.a.01: 事前/じぜん no
  afloat.a.02: 浮かぶ/うかぶ verb
  agreeable.a.01: 心地よい/ここちよい
  alphabetical.a.02: アルファベット順/アルファベットじゅん no
  alpine.a.03: 高山/たかやま no
  amphibious.a.02: 水陸両用/すいりくりょうよう no
  applied.a.01: 応用/おうよう prefix
  archaic.a.01: 古風/こふう
  arid.a.01: 乾燥する/かんそうする verb
  aromatic.a.02: 香り高い/かおりたかい
  articulate.a.01: 雄弁/ゆうべん
  attached.a.01: 付属する/ふぞくする verb
  attached.a.04: 愛着がある/あいちゃくがある verb plain object=に
  autonomous.a.03: 自律的/じりつてき
  auxiliary.a.01: 補助的/ほじょてき
  avid.a.02: 熱心/ねっしん
  away.a.01: 不在/ふざい no
  believable.a.01: もっともらしい
  benign.a.01: 良性/りょうせい no
  binding.a.01: 拘束力がある/こうそくりょくがある verb plain
  bluish.a.01: 青みがかる/あおみがかる verb
  bronze.a.02: 青銅/せいどう no
  brownish.a.01: 茶色っぽい/ちゃいろっぽい
  bushy.a.01: もじゃもじゃ no
  catchy.a.02: 覚えやすい/おぼえやすい
  coated.a.01: 表面加工される/ひょうめんかこうされる verb
  colloquial.a.01: 口語的/こうごてき
  colorless.a.02: 無色/むしょく no
  combined.a.01: 合わせる/あわせる verb
  compound.a.01: 複合/ふくごう prefix
  conceptual.a.01: 概念的/がいねんてき
  congenital.a.01: 先天性/せんてんせい no
  contiguous.a.03: 隣接する/りんせつする verb
  convex.a.01: 凸状/とつじょう no
  cracked.a.02: ひび割れる/ひびわれる verb
  creepy.a.02: 気味が悪い/きみがわるい
  crystalline.a.01: 結晶質/けっしょうしつ no
  deciduous.a.01: 落葉性/らくようせい no
  devoid.a.01: 欠く/かく verb
  disagreeable.a.01: 不愉快/ふゆかい
  dissimilar.a.01: 異なる/ことなる verb plain object=と
  distributed.a.01: 分散型/ぶんさんがた no
  elevated.a.01: 高架/こうか no
  embedded.a.01: 埋め込まれる/うめこまれる verb
  employed.a.01: 雇われる/やとわれる verb
  ephemeral.a.01: はかない
  equipped.a.01: 装備が整う/そうびがととのう verb
  evergreen.a.01: 常緑/じょうりょく no
  express.a.02: 急行/きゅうこう no
  fabulous.a.01: 素晴らしい/すばらしい
  fallen.a.01: 落ちる/おちる verb
  ferocious.a.01: どう猛/どうもう
  flammable.a.01: 可燃性/かねんせい no
  fluid.a.01: 流動的/りゅうどうてき
  fluorescent.a.01: 蛍光/けいこう prefix
  frontal.a.01: 正面/しょうめん no
  furnished.a.01: 家具付き/かぐつき no
  furry.a.01: 毛で覆われる/けでおおわれる verb
  fussy.a.03: 口うるさい/くちうるさい
  greatest.a.01: 最大/さいだい no
  greenish.a.01: 緑がかる/みどりがかる verb
  greyish.a.01: 灰色がかる/はいいろがかる verb
  gullible.a.02: だまされやすい
  hazy.a.01: かすむ verb
  hazy.a.02: ぼんやりする verb
  hearty.a.01: 心から/こころから no
  homosexual.a.01: 同性愛/どうせいあい no
  honorable.a.02: 名誉ある/めいよある fixed
  honorable.a.03: 高潔/こうけつ
  honorary.a.01: 名誉/めいよ prefix
  impaired.a.01: 損なわれる/そこなわれる verb
  imposing.a.01: 堂々とする/どうどうとする verb
  incidental.a.01: 付随的/ふずいてき
  indistinct.a.01: 不明瞭/ふめいりょう
  inflammatory.a.01: 炎症性/えんしょうせい no
  inflammatory.a.02: 扇動的/せんどうてき
  insensitive.a.02: 無神経/むしんけい
  inspired.a.01: 見事/みごと
  instinctive.a.01: 本能的/ほんのうてき
  interior.a.01: 内部/ないぶ no
  inverse.a.01: 逆/ぎゃく no
  involuntary.a.01: 無意識/むいしき no
  irresistible.a.01: 抗しがたい/こうしがたい
  knowledgeable.a.03: 詳しい/くわしい object=に
  landlocked.a.01: 内陸/ないりく no
  leafy.a.01: 葉が茂る/はがしげる verb
  lenient.a.01: 寛大/かんだい
  lonesome.a.02: 寂しい/さびしい
  malignant.a.01: 悪性/あくせい no
  median.a.01: 中央/ちゅうおう no
  medicinal.a.01: 薬用/やくよう no
  milky.a.01: 乳白色/にゅうはくしょく no
  morbid.a.01: 病的/びょうてき
  nocturnal.a.01: 夜行性/やこうせい no
  nomadic.a.01: 遊牧/ゆうぼく no
  null.a.01: 無効/むこう
  odorless.a.01: 無臭/むしゅう no
  opposed.a.01: 反対する/はんたいする verb object=に
  oppressive.a.01: 重苦しい/おもくるしい
  oppressive.a.02: 抑圧的/よくあつてき
  painstaking.a.01: 丹念/たんねん
  pastoral.a.03: 牧歌的/ぼっかてき
  perceptible.a.01: 知覚できる/ちかくできる verb plain
  predatory.a.02: 捕食性/ほしょくせい no
  predominant.a.02: 支配的/しはいてき
  prehistoric.a.01: 先史時代/せんしじだい no
  premium.a.01: 高級/こうきゅう
  prickly.a.02: とげだらけ no
  processed.a.01: 加工済み/かこうずみ no
  prolific.a.01: 多作/たさく
  proven.a.01: 実証済み/じっしょうずみ no
  pungent.a.01: 刺激が強い/しげきがつよい
  reddish.a.01: 赤みがかる/あかみがかる verb
  regulatory.a.01: 規制上/きせいじょう no
  removable.a.01: 取り外し可能/とりはずしかのう
  repetitive.a.02: 反復的/はんぷくてき
  reproductive.a.01: 生殖/せいしょく prefix
  responsive.a.02: 反応が良い/はんのうがよい
  reverse.a.03: 逆/ぎゃく no
  rightful.a.01: 正当/せいとう
  ruined.a.01: 荒廃する/こうはいする verb
  sandy.a.02: 砂地/すなじ no
  satirical.a.01: 風刺的/ふうしてき
  scaly.a.02: うろこのある fixed
  shaggy.a.01: 毛むくじゃら/けむくじゃら no
  showy.a.01: 派手/はで
  silky.a.01: 絹のよう/きぬのよう na
  slimy.a.01: ぬるぬるする verb
  spiny.a.01: とげのある fixed
  split.a.01: 分裂する/ぶんれつする verb
  spoiled.a.01: 甘やかされる/あまやかされる verb
  spoiled.a.02: 腐る/くさる verb
  stately.a.01: 荘厳/しょうごん
  sterile.a.01: 不妊/ふにん no
  sterile.a.02: 無菌/むきん no
  subject.a.03: 影響を受けやすい/えいきょうをうけやすい object=の
  suggestive.a.01: 示唆的/しさてき
  superfluous.a.02: 余分/よぶん
  swollen.a.01: 腫れる/はれる verb
  tart.a.01: 酸っぱい/すっぱい
  telling.a.02: 説得力がある/せっとくりょくがある verb plain
  temperate.a.01: 温暖/おんだん
  thorny.a.01: 厄介/やっかい
  thorny.a.02: とげだらけ no
  trusted.a.01: 信頼される/しんらいされる verb
  tubular.a.01: 管状/かんじょう no
  twin.a.01: 双子/ふたご no
  twisted.a.01: ゆがむ verb
  uncontrollable.a.02: 制御不能/せいぎょふのう
  uncontrolled.a.01: 野放し/のばなし no
  unconventional.a.01: 型破り/かたやぶり
  understanding.a.01: 理解がある/りかいがある verb plain
  unfit.a.01: 不適格/ふてきかく
  ungrateful.a.01: 恩知らず/おんしらず
  unreal.a.01: 非現実的/ひげんじつてき
  unspoken.a.01: 暗黙/あんもく no
  verified.a.01: 検証済み/けんしょうずみ no
  vile.a.01: 卑劣/ひれつ
  void.a.01: 無効/むこう
  wanted.a.01: 求められる/もとめられる verb
  whitish.a.01: 白っぽい/しろっぽい
  wired.a.01: 有線/ゆうせん no
  woody.a.01: 木質/もくしつ no
  yellowish.a.01: 黄色っぽい/きいろっぽい
