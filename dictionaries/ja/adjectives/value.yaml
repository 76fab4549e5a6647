# Adjectives of value, importance and difficulty.
words:
  admirable.a.01: 立派/りっぱ
  adorable.a.01: かわいい
  adverse.a.01: 不利/ふり
  aesthetic.a.01: 美学/びがく no
  aesthetic.a.02: 美的/びてき
  all-important.a.01: 極めて重要/きわめてじゅうよう
  all_right.a.01: 大丈夫/だいじょうぶ
  amazing.a.01: 驚異的/きょういてき
  amazing.a.02: 素晴らしい/すばらしい
  appalling.a.01: ひどい
  appealing.a.01: 魅力的/みりょくてき
  appropriate.a.01: 適切/てきせつ object=に
  astonishing.a.01: 驚異的/きょういてき
  attractive.a.01: 魅力的/みりょくてき
  attractive.a.02: 魅力的/みりょくてき
  awesome.a.01: 素晴らしい/すばらしい
  awful.a.01: ひどい
  awful.a.02: 恐ろしい/おそろしい
  bad.a.01: [悪い/わるい, まずい collocate, 嫌/いや collocate]
  bad.a.02: ひどい
  bad.a.03: 具合が悪い/ぐあいがわるい
  bad.a.04: 傷む/いたむ verb
  bad.a.07: 下手/へた object=が
  bad.a.11: 悪い/わるい object=に
  beautiful.a.01: 美しい/うつくしい
  beautiful.a.02: 素晴らしい/すばらしい
  beloved.a.01: 大切/たいせつ
  beneficial.a.01: 有益/ゆうえき
  best.a.01: 最高/さいこう no
  best.a.02: 最善/さいぜん no
  better.a.01: より良い/よりよい
  better.a.02: 良くなる/よくなる verb
  blessed.a.01: 恵まれる/めぐまれる verb object=に
  boring.a.01: 退屈/たいくつ
  brilliant.a.01: 素晴らしい/すばらしい
  brilliant.a.02: 優秀/ゆうしゅう
  brilliant.a.03: 華やか/はなやか
  cardinal.a.01: 基本的/きほんてき
  challenging.a.01: 難しい/むずかしい
  challenging.a.02: 挑戦的/ちょうせんてき
  charming.a.01: 魅力的/みりょくてき
  cherished.a.01: 大切/たいせつ
  chief.a.01: 主/おも
  chilling.a.01: ぞっとする verb plain
  choice.a.01: えり抜き/えりぬき no
  classic.a.01: 古典的/こてんてき
  classic.a.02: 典型的/てんけいてき
  comic.a.01: 滑稽/こっけい
  comic.a.02: 喜劇/きげき no
  commendable.a.01: 立派/りっぱ
  compulsory.a.01: 必須/ひっす no
  constructive.a.01: 建設的/けんせつてき
  convenient.a.01: [便利/べんり, 都合が良い/つごうがよい collocate]
  convincing.a.01: 説得力がある/せっとくりょくがある verb plain
  crack.a.01: 一流/いちりゅう no
  credible.a.01: 信頼できる/しんらいできる verb plain
  crucial.a.01: 極めて重要/きわめてじゅうよう
  crude.a.01: 粗雑/そざつ
  crude.a.02: 下品/げひん
  crude.a.03: 未精製/みせいせい no
  crummy.a.01: お粗末/おそまつ
  crushing.a.01: 壊滅的/かいめつてき
  cursed.a.01: 呪われる/のろわれる verb
  cute.a.01: かわいい
  damn.a.01: いまいましい
  damned.a.01: いまいましい
  dapper.a.01: おしゃれ
  darned.a.01: いまいましい
  dear.a.01: 大切/たいせつ
  dear.a.02: 親しい/したしい
  decent.a.01: まとも
  decorative.a.01: 装飾的/そうしょくてき
  delightful.a.01: 楽しい/たのしい
  dependable.a.01: 信頼できる/しんらいできる verb plain
  deplorable.a.01: 嘆かわしい/なげかわしい
  deserving.a.01: ふさわしい object=に
  desirable.a.01: 望ましい/のぞましい
  destructive.a.01: 破壊的/はかいてき
  devastating.a.02: 壊滅的/かいめつてき
  difficult.a.01: 難しい/むずかしい
  difficult.a.02: 気難しい/きむずかしい
  disappointing.a.01: 残念/ざんねん
  disastrous.a.01: 悲惨/ひさん
  disgusting.a.01: ひどい
  disruptive.a.01: 混乱を招く/こんらんをまねく verb plain
  distinguished.a.01: 著名/ちょめい
  distressing.a.01: 痛ましい/いたましい
  disturbing.a.01: 気がかり/きがかり
  dramatic.a.01: 劇的/げきてき
  dramatic.a.02: 劇的/げきてき
  dramatic.a.03: 演劇/えんげき no
  dreadful.a.01: 恐ろしい/おそろしい
  dreadful.a.02: ひどい
  dressy.a.01: おしゃれ
  dull.a.01: 活気がない/かっきがない
  dull.a.02: 鈍い/にぶい
  dull.a.03: 鈍い/にぶい
  dull.a.04: 退屈/たいくつ
  dull.a.05: くすむ verb
  dull.a.06: 鈍い/にぶい
  dull.a.07: 鈍い/にぶい
  dull.a.09: 切れ味が悪い/きれあじがわるい
  dull.a.12: どんよりする verb
  easy.a.01: 簡単/かんたん
  easy.a.02: ゆったりする verb
  easy.a.03: 気楽/きらく
  easy.a.04: 心地よい/ここちよい
  effective.a.01: 効果的/こうかてき
  effective.a.02: 有能/ゆうのう
  effective.a.03: 効果的/こうかてき
  effective.a.04: 有効/ゆうこう
  effective.a.05: 事実上/じじつじょう no
  efficient.a.01: 効率的/こうりつてき
  efficient.a.02: 有能/ゆうのう
  elegant.a.01: 上品/じょうひん
  elegant.a.02: 優雅/ゆうが
  eminent.a.01: 著名/ちょめい
  engrossing.a.01: 興味深い/きょうみぶかい
  enjoyable.a.01: 楽しい/たのしい
  entertaining.a.01: 愉快/ゆかい na
  epic.a.01: 壮大/そうだい
  epic.a.02: 叙事詩/じょじし no
  equitable.a.01: 公平/こうへい
  essential.a.01: 不可欠/ふかけつ object=に
  essential.a.02: 本質的/ほんしつてき
  essential.a.03: 重要/じゅうよう
  esthetic.a.01: 美的/びてき
  esthetic.a.02: 美学/びがく no
  ethereal.a.01: この世のものとは思えない/このよのものとはおもえない
  exalted.a.01: 高尚/こうしょう
  excellent.a.01: [優れる/すぐれる verb, 優秀/ゆうしゅう collocate]
  exceptional.a.01: 並外れる/なみはずれる verb
  exceptional.a.02: 例外的/れいがいてき
  exciting.a.01: わくわくする verb plain
  exciting.a.02: 刺激的/しげきてき
  exotic.a.01: エキゾチック
  exquisite.a.01: 強烈/きょうれつ
  exquisite.a.02: 絶妙/ぜつみょう
  extraordinary.a.01: 並外れる/なみはずれる verb
  extraordinary.a.02: 異常/いじょう
  extraordinary.a.03: 臨時/りんじ no
  fabled.a.01: 伝説的/でんせつてき
  fair.a.01: 公平/こうへい
  fair.a.02: 妥当/だとう
  fair.a.03: 美しい/うつくしい
  fair.a.05: まずまず no
  fair.a.08: 公正/こうせい
  fair.a.09: 晴れる/はれる verb
  fair.a.10: 色白/いろじろ no
  famed.a.01: 有名/ゆうめい object=で
  famous.a.01: 有名/ゆうめい object=で
  fancy.a.01: しゃれる verb
  fantastic.a.01: 空想的/くうそうてき
  fantastic.a.02: 素晴らしい/すばらしい
  fantastic.a.03: 空想的/くうそうてき
  fascinating.a.01: 興味深い/きょうみぶかい
  fascinating.a.02: 魅力的/みりょくてき
  fashionable.a.01: 流行/りゅうこう no
  fashionable.a.02: おしゃれ
  fateful.a.01: 運命的/うんめいてき
  favorable.a.01: 好意的/こういてき
  favorable.a.02: 有利/ゆうり
  favored.a.01: お気に入り/おきにいり no
  favorite.a.02: お気に入り/おきにいり no
  fearful.a.01: おびえる verb object=に
  fearful.a.02: 恐ろしい/おそろしい
  featured.a.01: 注目/ちゅうもく no
  fine.a.01: [大丈夫/だいじょうぶ adverb=細かく/こまかく, 元気/げんき collocate, 良い/よい collocate]
  fine.a.02: 微妙/びみょう
  fine.a.03: 細い/ほそい
  fine.a.04: 上質/じょうしつ
  fine.a.05: 細かい/こまかい
  fitting.a.01: ふさわしい object=に
  flashy.a.01: 派手/はで
  flawless.a.01: 完璧/かんぺき
  foremost.a.01: 第一/だいいち no
  formidable.a.01: 手ごわい/てごわい
  fortunate.a.01: 幸運/こううん
  foul.a.01: ひどい
  foul.a.02: 臭い/くさい
  frightening.a.01: 恐ろしい/おそろしい
  frightful.a.01: 恐ろしい/おそろしい
  fruitful.a.01: 実り多い/みのりおおい
  fruitless.a.01: 無駄/むだ
  fun.a.90: 楽しい/たのしい
  functional.a.01: 機能的/きのうてき
  funny.a.01: 面白い/おもしろい
  funny.a.02: 変/へん
  funny.a.03: 怪しい/あやしい
  futile.a.01: 無駄/むだ
  gaudy.a.01: 派手/はで
  ghastly.a.01: ぞっとする verb plain
  glorious.a.01: 輝かしい/かがやかしい
  goddam.a.01: いまいましい
  goddamn.a.01: いまいましい
  goddamned.a.01: いまいましい
  good.a.01: [良い/よい, おいしい collocate, もっとも na collocate]
  good.a.03: 善良/ぜんりょう
  good.a.04: 立派/りっぱ
  good.a.05: 良い/よい object=に
  good.a.06: 楽しい/たのしい
  good.a.07: 正しい/ただしい
  good.a.08: 上手/じょうず object=が
  good.a.09: 十分/じゅうぶん
  gorgeous.a.01: 豪華/ごうか
  graceful.a.01: 優雅/ゆうが
  grand.a.01: 壮大/そうだい
  grand.a.03: 豪華/ごうか
  grand.a.06: 壮大/そうだい
  grave.a.01: 厳粛/げんしゅく
  grave.a.02: 重大/じゅうだい
  great.a.01: 大きい/おおきい
  great.a.02: 偉大/いだい
  great.a.03: 大きい/おおきい
  great.a.04: [素晴らしい/すばらしい, 大きい/おおきい collocate]
  grotesque.a.01: グロテスク
  gruesome.a.01: ぞっとする verb plain
  handsome.a.01: ハンサム
  handsome.a.02: 気前が良い/きまえがよい
  hard.a.01: [難しい/むずかしい, 確か/たしか collocate]
  hard.a.02: 厳しい/きびしい
  hard.a.03: 硬い/かたい
  hard.a.04: 強い/つよい
  hard.a.05: きつい
  hard.a.11: つらい
  harmful.a.01: 有害/ゆうがい object=に
  harmless.a.01: 無害/むがい
  harmonious.a.01: 調和が取れる/ちょうわがとれる verb
  haunting.a.01: 忘れられない/わすれられない
  helpful.a.01: [役に立つ/やくにたつ verb plain object=に, 親切/しんせつ collocate]
  hideous.a.01: おぞましい
  hideous.a.02: 醜い/みにくい
  higher.a.01: より高い/よりたかい
  higher.a.02: 高等/こうとう prefix
  hilarious.a.01: 愉快/ゆかい na
  homely.a.01: 不器量/ぶきりょう
  homely.a.02: 家庭的/かていてき
  homely.a.03: 素朴/そぼく
  honored.a.01: 尊敬される/そんけいされる verb
  hopeful.a.01: 希望に満ちる/きぼうにみちる verb
  hopeful.a.02: 有望/ゆうぼう
  horrible.a.01: ひどい
  horrific.a.02: 恐ろしい/おそろしい
  humiliating.a.01: 屈辱的/くつじょくてき
  ideal.a.01: 理想的/りそうてき
  ideal.a.02: 観念的/かんねんてき
  idealized.a.01: 理想化される/りそうかされる verb
  idyllic.a.01: のどか
  ill-starred.a.01: 不運/ふうん
  illuminating.a.01: 有益/ゆうえき
  illustrious.a.01: 著名/ちょめい
  impeccable.a.01: 完璧/かんぺき
  important.a.01: [重要/じゅうよう, 大切/たいせつ collocate]
  important.a.02: 重要/じゅうよう
  important.a.03: 重大/じゅうだい
  important.a.04: 有力/ゆうりょく
  impressive.a.01: 印象的/いんしょうてき
  impressive.a.02: 見事/みごと
  improper.a.01: 不適切/ふてきせつ object=に
  inappropriate.a.01: 不適切/ふてきせつ object=に
  inconsequential.a.01: ささい na
  inconvenient.a.01: 不便/ふべん
  inconvenient.a.02: 都合が悪い/つごうがわるい
  incredible.a.01: 信じられない/しんじられない
  indispensable.a.01: 不可欠/ふかけつ object=に
  ineffective.a.01: 効果がない/こうかがない
  inefficient.a.01: 非効率/ひこうりつ
  infamous.a.01: 悪名高い/あくめいたかい
  inferior.a.01: 下位/かい no
  inferior.a.02: 劣る/おとる verb object=より
  informative.a.01: 有益/ゆうえき
  innovative.a.01: 革新的/かくしんてき
  insignificant.a.01: 取るに足りない/とるにたりない
  insignificant.a.02: 取るに足りない/とるにたりない
  integral.a.01: 不可欠/ふかけつ object=に
  interesting.a.01: [面白い/おもしろい, 興味深い/きょうみぶかい collocate]
  intolerable.a.01: 耐え難い/たえがたい
  intractable.a.01: 手に負えない/てにおえない
  intriguing.a.02: 興味深い/きょうみぶかい
  inviting.a.01: 魅力的/みりょくてき
  just.a.01: 公正/こうせい
  just.a.02: 公正/こうせい
  key.a.01: 重要/じゅうよう
  leading.a.01: 主役/しゅやく no
  leading.a.02: 主要/しゅよう
  leading.a.03: 先頭/せんとう no
  legendary.a.01: 伝説的/でんせつてき
  loathsome.a.02: おぞましい
  lofty.a.01: 高尚/こうしょう
  lofty.a.02: そびえ立つ/そびえたつ verb plain
  lousy.a.01: ひどい
  lovable.a.01: 愛らしい/あいらしい
  lovely.a.01: すてき
  lovely.a.02: かわいい
  lucky.a.01: 幸運/こううん
  lucky.a.02: 運が良い/うんがよい
  lurid.a.01: どぎつい
  magnificent.a.01: 壮大/そうだい
  main.a.01: 主/おも
  major.a.01: 主要/しゅよう
  major.a.02: 大きい/おおきい
  major.a.03: 大きい/おおきい
  major.a.05: 長調/ちょうちょう no
  major.a.06: 重大/じゅうだい
  mandatory.a.01: 必須/ひっす no
  marvelous.a.01: 素晴らしい/すばらしい
  meaningful.a.01: 有意義/ゆういぎ
  meaningless.a.01: 無意味/むいみ
  memorable.a.01: 思い出深い/おもいでぶかい
  minor.a.01: 重要でない/じゅうようでない
  minor.a.02: 小さい/ちいさい
  minor.a.03: 少数/しょうすう no
  minor.a.04: 短調/たんちょう no
  minor.a.05: 未成年/みせいねん no
  minor.a.06: 軽い/かるい
  miraculous.a.01: 奇跡的/きせきてき
  nasty.a.01: 嫌/いや
  nasty.a.02: 厄介/やっかい
  necessary.a.01: 必要/ひつよう object=に
  necessary.a.02: 必然的/ひつぜんてき
  needed.a.01: 必要/ひつよう
  needless.a.01: 不要/ふよう
  negative.a.01: [否定的/ひていてき, 負/ふ no collocate]
  negative.a.02: 否定的/ひていてき
  negative.a.03: 悪い/わるい
  negative.a.04: 陰性/いんせい no
  negative.a.06: 負/ふ no
  negative.a.08: 負/ふ no
  nice.a.01: [すてき, 優しい/やさしい collocate, 良い/よい collocate]
  nice.a.02: 上品/じょうひん
  notable.a.01: 著名/ちょめい
  notable.a.02: 注目に値する/ちゅうもくにあたいする verb plain
  noted.a.01: 著名/ちょめい
  noteworthy.a.01: 注目に値する/ちゅうもくにあたいする verb plain
  notorious.a.01: 悪名高い/あくめいたかい
  o.k..a.01: 大丈夫/だいじょうぶ
  obligatory.a.01: 必須/ひっす no
  obnoxious.a.01: 不快/ふかい
  offensive.a.02: 攻撃的/こうげきてき
  offensive.a.03: 不快/ふかい
  okay.a.01: 大丈夫/だいじょうぶ
  ominous.a.01: 不吉/ふきつ
  optimal.a.01: 最適/さいてき
  optimum.a.01: 最適/さいてき
  outrageous.a.01: とんでもない
  outrageous.a.02: とんでもない
  outstanding.a.01: 傑出する/けっしゅつする verb
  outstanding.a.02: 目立つ/めだつ verb plain
  outstanding.a.03: 未払い/みばらい no
  paramount.a.01: 極めて重要/きわめてじゅうよう
  perfect.a.01: 完璧/かんぺき
  persuasive.a.01: 説得力がある/せっとくりょくがある verb plain
  picturesque.a.01: 絵のように美しい/えのようにうつくしい
  pleasant.a.01: [心地よい/ここちよい, 楽しい/たのしい collocate]
  pleasant.a.02: 感じが良い/かんじがよい
  pleasing.a.01: 心地よい/ここちよい
  poignant.a.01: 胸を打つ/むねをうつ verb plain
  pointless.a.02: 無駄/むだ
  polished.a.01: 磨かれる/みがかれる verb
  polished.a.02: 洗練される/せんれんされる verb
  popular.a.01: 人気がある/にんきがある verb plain object=に
  popular.a.02: 民衆/みんしゅう no
  popular.a.03: 大衆的/たいしゅうてき
  popular.a.04: ポピュラー
  portentous.a.01: 運命的/うんめいてき
  portentous.a.02: 不吉/ふきつ
  positive.a.01: [肯定的/こうていてき, 前向き/まえむき collocate]
  positive.a.02: 確信する/かくしんする verb object=を
  positive.a.03: 良い/よい
  positive.a.04: 陽性/ようせい no
  positive.a.09: 正/せい no
  positive.a.10: 正/せい no
  practical.a.01: 実用的/じつようてき
  practical.a.02: 現実的/げんじつてき
  practical.a.03: 事実上/じじつじょう no
  precious.a.01: 大切/たいせつ
  precious.a.02: 貴重/きちょう
  preferable.a.01: 望ましい/のぞましい
  presentable.a.01: まとも
  prestigious.a.01: 権威がある/けんいがある verb plain
  pretty.a.01: きれい na
  priceless.a.01: かけがえのない
  primary.a.01: 主要/しゅよう
  primary.a.02: 根本的/こんぽんてき
  primary.a.03: 主/おも
  prime.a.01: 主要/しゅよう
  prime.a.03: 最高級/さいこうきゅう no
  principal.a.01: 主/おも
  productive.a.01: 生産的/せいさんてき
  productive.a.03: 実り多い/みのりおおい
  profound.a.01: 深い/ふかい
  profound.a.02: 深い/ふかい
  prominent.a.01: 目立つ/めだつ verb plain
  prominent.a.02: 著名/ちょめい
  promising.a.01: 有望/ゆうぼう
  promising.a.02: 有望/ゆうぼう
  proper.a.01: 適切/てきせつ
  proper.a.02: 本格的/ほんかくてき
  proper.a.04: 適切/てきせつ
  reasonable.a.01: 合理的/ごうりてき
  reasonable.a.02: [妥当/だとう, 手頃/てごろ collocate]
  redoubtable.a.01: 手ごわい/てごわい
  refined.a.01: 洗練される/せんれんされる verb
  refined.a.02: 精製される/せいせいされる verb
  regrettable.a.01: 残念/ざんねん
  reliable.a.01: 信頼できる/しんらいできる verb plain
  reliable.a.02: 信頼できる/しんらいできる verb plain
  remarkable.a.01: 著しい/いちじるしい
  remarkable.a.02: 注目に値する/ちゅうもくにあたいする verb plain
  renowned.a.01: 著名/ちょめい
  reputable.a.01: 評判が良い/ひょうばんがよい
  required.a.01: 必要/ひつよう
  required.a.02: 必須/ひっす no
  respectable.a.01: まとも
  respectable.a.02: 立派/りっぱ
  respectable.a.03: かなり no
  respected.a.01: 尊敬される/そんけいされる verb
  revolutionary.a.01: 革命的/かくめいてき
  revolutionary.a.03: 革命/かくめい no
  rewarding.a.01: やりがいがある verb plain
  satisfactory.a.01: 満足できる/まんぞくできる verb plain
  satisfactory.a.02: 十分/じゅうぶん
  satisfying.a.01: 満足できる/まんぞくできる verb plain
  scary.a.01: 怖い/こわい
  scenic.a.01: 景色が良い/けしきがよい
  secondary.a.01: 二次的/にじてき
  secondary.a.02: 下位/かい no
  secondary.a.03: 副次的/ふくじてき
  select.a.01: えり抜き/えりぬき no
  sensational.a.01: センセーショナル
  senseless.a.01: 無意味/むいみ
  serious.a.01: 真剣/しんけん
  serious.a.02: [深刻/しんこく, 重い/おもい collocate]
  serious.a.03: 重い/おもい
  serious.a.04: 本格的/ほんかくてき
  sexy.a.01: セクシー
  shameful.a.01: 恥ずかしい/はずかしい
  shining.a.01: 輝かしい/かがやかしい
  shining.a.02: 輝く/かがやく verb plain
  shocking.a.01: 衝撃的/しょうげきてき
  significant.a.01: 重要/じゅうよう
  significant.a.02: 大幅/おおはば
  significant.a.03: 有意/ゆうい
  significant.a.04: 意味深い/いみぶかい
  so-so.a.01: まあまあ no
  sophisticated.a.01: 洗練される/せんれんされる verb
  sophisticated.a.02: 高度/こうど
  sordid.a.01: 卑しい/いやしい
  sound.a.01: 健全/けんぜん
  sound.a.02: 妥当/だとう
  sound.a.03: 健全/けんぜん
  spectacular.a.01: 壮観/そうかん
  splendid.a.01: 華麗/かれい
  splendid.a.02: 素晴らしい/すばらしい
  stale.a.01: 古くなる/ふるくなる verb
  stale.a.02: 陳腐/ちんぷ
  startling.a.01: 衝撃的/しょうげきてき
  stereotyped.a.01: 陳腐/ちんぷ
  striking.a.01: 印象的/いんしょうてき
  striking.a.02: 著しい/いちじるしい
  stunning.a.01: 見事/みごと
  stylish.a.01: おしゃれ
  sublime.a.01: 崇高/すうこう
  successful.a.01: 成功する/せいこうする verb object=に adverb=無事に/ぶじに
  suitable.a.01: 適する/てきする verb object=に
  suited.a.01: 適する/てきする verb object=に
  sumptuous.a.01: 豪華/ごうか
  super.a.01: 素晴らしい/すばらしい
  superb.a.01: 素晴らしい/すばらしい
  superior.a.01: 優れる/すぐれる verb object=より
  superior.a.02: 上位/じょうい no
  superior.a.06: 上位/じょうい no
  supreme.a.02: 最高/さいこう no
  supreme.a.03: 最高/さいこう no
  surprising.a.01: 意外/いがい
  tedious.a.01: 退屈/たいくつ
  terrible.a.01: 恐ろしい/おそろしい
  terrible.a.02: ひどい
  terrible.a.03: ひどい
  terrific.a.01: ものすごい
  terrific.a.02: 素晴らしい/すばらしい
  terrifying.a.01: 恐ろしい/おそろしい
  thrilling.a.01: スリリング
  tiring.a.01: 疲れる/つかれる verb plain
  too_bad.a.01: 残念/ざんねん
  touching.a.01: 感動的/かんどうてき
  tough.a.01: タフ
  tough.a.02: 厳しい/きびしい
  tough.a.03: たくましい
  tough.a.04: 丈夫/じょうぶ
  tough.a.07: 硬い/かたい
  tough.a.08: つらい
  tough.a.09: 難しい/むずかしい
  tragic.a.01: 悲劇的/ひげきてき
  tragic.a.02: 悲劇/ひげき no
  trendy.a.01: 流行/りゅうこう no
  tricky.a.02: 厄介/やっかい
  trivial.a.01: ささい na
  troublesome.a.01: 厄介/やっかい
  trustworthy.a.01: 信頼できる/しんらいできる verb plain
  trying.a.01: つらい
  ugly.a.01: 醜い/みにくい
  unacceptable.a.01: 受け入れられない/うけいれられない
  unacceptable.a.02: 受け入れられない/うけいれられない
  unattractive.a.01: 魅力がない/みりょくがない
  unbearable.a.01: 耐え難い/たえがたい
  unbelievable.a.01: 信じられない/しんじられない
  unbiased.a.01: 公平/こうへい
  unconvincing.a.01: 説得力がない/せっとくりょくがない
  undesirable.a.01: 望ましくない/のぞましくない
  unfair.a.01: 不公平/ふこうへい
  unfavorable.a.01: 不利/ふり
  unfitting.a.01: 不適切/ふてきせつ object=に
  unforgettable.a.01: 忘れられない/わすれられない
  unfortunate.a.01: 不運/ふうん
  unfortunate.a.02: 残念/ざんねん
  unhelpful.a.01: 役に立たない/やくにたたない
  unimportant.a.01: 重要でない/じゅうようでない
  uninteresting.a.01: つまらない
  unjust.a.01: 不当/ふとう
  unlucky.a.01: 不運/ふうん
  unnecessary.a.01: 不要/ふよう
  unpleasant.a.01: 不快/ふかい
  unpopular.a.01: 人気がない/にんきがない
  unreasonable.a.01: 理不尽/りふじん
  unreasonable.a.02: 不当/ふとう
  unreliable.a.01: 信頼できない/しんらいできない
  unreliable.a.02: 信頼できない/しんらいできない
  unspeakable.a.01: 言いようがない/いいようがない
  unsuccessful.a.01: 失敗する/しっぱいする verb object=に
  unsuitable.a.01: 不適切/ふてきせつ object=に
  unwanted.a.01: 不要/ふよう
  unwelcome.a.01: 歓迎されない/かんげいされない
  useful.a.01: 役に立つ/やくにたつ verb plain object=に
  useful.a.02: 便利/べんり
  useless.a.01: 役に立たない/やくにたたない
  valuable.a.01: 貴重/きちょう
  valuable.a.02: 有益/ゆうえき
  valued.a.02: 大切/たいせつ
  venerable.a.01: 由緒ある/ゆいしょある verb plain
  venerable.a.02: 尊敬される/そんけいされる verb
  versatile.a.01: 多才/たさい na
  vital.a.01: 不可欠/ふかけつ object=に
  vital.a.02: 生命に関わる/せいめいにかかわる verb plain
  wasted.a.01: 無駄/むだ
  wasteful.a.01: 無駄/むだ
  welcome.a.01: 歓迎される/かんげいされる verb plain
  well-known.a.01: 有名/ゆうめい object=で
  wonderful.a.01: 素晴らしい/すばらしい
  wondrous.a.01: 素晴らしい/すばらしい
  worrying.a.01: 気がかり/きがかり
  worse.a.01: より悪い/よりわるい
  worse.a.02: 悪化する/あっかする verb
  worst.a.01: 最悪/さいあく no
  worth.a.01: 値する/あたいする verb plain object=に
  worth.a.02: 価値がある/かちがある verb plain object=の
  worthless.a.01: 価値がない/かちがない
  worthwhile.a.01: やりがいがある verb plain
  worthy.a.01: 立派/りっぱ
  worthy.a.02: ふさわしい object=に
