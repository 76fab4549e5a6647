# Adjectives of merit, beauty and usefulness.
words:
  repulsive.a.01: 不快/ふかい
  detestable.a.01: 憎むべき/にくむべき fixed
  abstract.a.01: 抽象的/ちゅうしょうてき
  abusive.a.02: 虐待的/ぎゃくたいてき
  adequate.a.03: まずまず no
  admirable.a.01: 立派/りっぱ
  advantageous.a.01: 有利/ゆうり
  adverse.a.01: 不利/ふり
  ethereal.a.01: この世のものとは思えない/このよのものとはおもえない
  poignant.a.01: 胸を打つ/むねをうつ verb plain
  touching.a.01: 感動的/かんどうてき
  all_right.a.01: 大丈夫/だいじょうぶ
  fine.a.01:
    - 大丈夫/だいじょうぶ adverb=細かく/こまかく
    - 元気/げんき collocate
    - 良い/よい collocate
    - 立派/りっぱ collocate
    - 素晴らしい/すばらしい collocate
    - 繊細/せんさい collocate
  o.k..a.01: 大丈夫/だいじょうぶ
  okay.a.01: 大丈夫/だいじょうぶ
  amazing.a.01: 驚異的/きょういてき
  astonishing.a.01: 驚異的/きょういてき
  amazing.a.02: 素晴らしい/すばらしい
  awesome.a.01: 素晴らしい/すばらしい
  angelic.a.01: 天使のよう/てんしのよう
  antitrust.a.01: 反トラスト/はんトラスト prefix
  appealing.a.01: 魅力的/みりょくてき
  commendable.a.01: 立派/りっぱ
  appropriate.a.01: 適切/てきせつ object=に
  condescending.a.01: 恩着せがましい/おんきせがましい
  patronizing.a.01: 恩着せがましい/おんきせがましい
  stunning.a.01: 見事/みごと
  staggering.a.01: 驚異的/きょういてき
  astounding.a.01: 驚異的/きょういてき
  awful.a.01: ひどい
  dreadful.a.02: ひどい
  terrible.a.02: ひどい
  catchy.a.02: 覚えやすい/おぼえやすい
  attractive.a.01: 魅力的/みりょくてき
  attractive.a.02: 魅力的/みりょくてき
  venerable.a.02: 尊敬される/そんけいされる verb
  auspicious.a.01: 縁起が良い/えんぎがよい
  awkward.a.01: 厄介/やっかい
  bad.a.01: [悪い/わるい, まずい collocate, 嫌/いや collocate]
  bad.a.11: 悪い/わるい object=に
  great.a.04: [素晴らしい/すばらしい, 大きい/おおきい collocate]
  noble.a.01: 気高い/けだかい
  imposing.a.01: 堂々とする/どうどうとする verb
  stately.a.01: 荘厳/しょうごん
  beautiful.a.01: 美しい/うつくしい
  beautiful.a.02: 素晴らしい/すばらしい
  beneficial.a.01: 有益/ゆうえき
  good.a.05: 良い/よい object=に
  better.a.01: より良い/よりよい
  better.a.02: 良くなる/よくなる verb
  fascinating.a.02: 魅力的/みりょくてき
  handsome.a.02: 気前が良い/きまえがよい
  bitter.a.02: つらい
  disgraceful.a.02: 恥ずべき/はずべき fixed
  shameful.a.01: 恥ずかしい/はずかしい
  fair.a.03: 美しい/うつくしい
  vain.a.02: 無駄/むだ
  fruitless.a.01: 無駄/むだ
  bright.a.10: 明るい/あかるい
  hopeful.a.02: 有望/ゆうぼう
  promising.a.02: 有望/ゆうぼう
  brilliant.a.03: 華やか/はなやか
  magnificent.a.01: [壮大/そうだい, 立派/りっぱ collocate]
  busy.a.02: ごちゃごちゃする verb
  catastrophic.a.01: 壊滅的/かいめつてき
  charming.a.01: 魅力的/みりょくてき
  smart.a.02: おしゃれ
  classy.a.01: 上品/じょうひん
  sporting.a.01: 正々堂々とする/せいせいどうどうとする verb
  clear.a.11: 晴れる/はれる verb
  cloudless.a.01: 雲一つない/くもひとつない
  comforting.a.01: 心強い/こころづよい
  commonsense.a.01: 常識的/じょうしきてき
  conceptual.a.01: 概念的/がいねんてき
  constructive.a.01: 建設的/けんせつてき
  convenient.a.01: [便利/べんり, 都合が良い/つごうがよい collocate]
  cool.a.07: かっこいい
  decorative.a.01: 装飾的/そうしょくてき
  ornamental.a.01: 観賞用/かんしょうよう no
  creative.a.02: 創造的/そうぞうてき
  believable.a.01: もっともらしい
  credible.a.01: 信頼できる/しんらいできる verb plain
  crude.a.01: [粗雑/そざつ, 大ざっぱ/おおざっぱ collocate]
  cute.a.01: かわいい
  damaging.a.01: 有害/ゆうがい
  dapper.a.01: おしゃれ
  dazzling.a.01: まぶしい
  decent.a.01: まとも
  nice.a.02: 上品/じょうひん
  delightful.a.01: 楽しい/たのしい
  grand.a.03: 豪華/ごうか
  sumptuous.a.01: 豪華/ごうか
  sorry.a.02: 情けない/なさけない
  deplorable.a.01: 嘆かわしい/なげかわしい
  deserving.a.01: ふさわしい object=に
  worth.a.01: 値する/あたいする verb plain object=に
  desirable.a.01: 望ましい/のぞましい
  dirty.a.03: 卑劣/ひれつ
  disappointing.a.01: 残念/ざんねん
  disgusting.a.01: ひどい
  foul.a.01: ひどい
  loathsome.a.02: おぞましい
  dramatic.a.02: 劇的/げきてき
  spectacular.a.01: 壮観/そうかん
  striking.a.01: 印象的/いんしょうてき
  dull.a.06: 鈍い/にぶい
  easy.a.04: 心地よい/ここちよい
  effortless.a.01: 楽/らく
  elegant.a.01: 上品/じょうひん
  high.a.03: 高い/たかい
  eminent.a.01: 著名/ちょめい
  engaging.a.01: 魅力的/みりょくてき
  enjoyable.a.01: 楽しい/たのしい
  equitable.a.01: 公平/こうへい
  just.a.02: 公正/こうせい
  exalted.a.01: 高尚/こうしょう
  lofty.a.01: 高尚/こうしょう
  exceptional.a.01: 並外れる/なみはずれる verb
  grand.a.01: 壮大/そうだい
  exquisite.a.02: 絶妙/ぜつみょう
  extraordinary.a.01: 並外れる/なみはずれる verb
  fabulous.a.01: 素晴らしい/すばらしい
  fair.a.01: [公平/こうへい, かなり no collocate]
  fair.a.09: 晴れる/はれる verb
  tremendous.a.02: 素晴らしい/すばらしい
  fantastic.a.02: 素晴らしい/すばらしい
  marvelous.a.01: 素晴らしい/すばらしい
  terrific.a.02: 素晴らしい/すばらしい
  wonderful.a.01: 素晴らしい/すばらしい
  wondrous.a.01: 素晴らしい/すばらしい
  fashionable.a.01: 流行/りゅうこう no
  rich.a.04: 肥沃/ひよく
  fertile.a.04: 肥沃/ひよく
  favorable.a.01: 好意的/こういてき
  favorable.a.02: 有利/ゆうり
  prolific.a.01: 多作/たさく
  fertile.a.02: 豊か/ゆたか
  handsome.a.01: [ハンサム, かなり no collocate]
  fine.a.04: 上質/じょうしつ
  fit.a.01: 適する/てきする verb object=に
  formidable.a.01: 手ごわい/てごわい
  fruitful.a.01: 実り多い/みのりおおい
  functional.a.01: 機能的/きのうてき
  futile.a.01: 無駄/むだ
  proud.a.02: 誇り高い/ほこりたかい
  reproductive.a.01: 生殖/せいしょく prefix
  generous.a.01: [気前が良い/きまえがよい, たっぷり no collocate, 手厚い/てあつい collocate]
  splendid.a.01: 華麗/かれい
  good.a.01: [良い/よい, おいしい collocate, もっとも na collocate]
  good.a.03: 善良/ぜんりょう
  good.a.06: 楽しい/たのしい
  upright.a.02: 高潔/こうけつ
  good.a.07: 正しい/ただしい
  good_enough.a.01: 十分/じゅうぶん
  gorgeous.a.01: 豪華/ごうか
  grandiose.a.01: 大げさ/おおげさ
  great.a.03: 大きい/おおきい
  magnanimous.a.01: 寛大/かんだい
  grotesque.a.01: グロテスク
  monstrous.a.03: 恐ろしい/おそろしい
  hard.a.02: 厳しい/きびしい
  hard.a.11: つらい
  tough.a.08: つらい
  harmful.a.01: 有害/ゆうがい object=に
  harmless.a.01: 無害/むがい
  mean.a.02: 意地悪/いじわる object=に
  intelligent.a.03: 賢明/けんめい
  sound.a.02: 妥当/だとう
  helpful.a.01: [役に立つ/やくにたつ verb plain object=に, 親切/しんせつ collocate]
  hideous.a.01: おぞましい
  outrageous.a.01: とんでもない
  hideous.a.02: 醜い/みにくい
  high-ranking.a.01: 高位/こうい no
  plain.a.07: 地味/じみ
  homely.a.01: 不器量/ぶきりょう
  fair.a.08: 公正/こうせい
  honorable.a.02: 名誉ある/めいよある fixed
  horrid.a.01: ひどい
  hot.a.11: 人気/にんき no
  rotten.a.01: ひどい
  lousy.a.01: ひどい
  ideal.a.02: 観念的/かんねんてき
  ill.a.02: 悪い/わるい
  instrumental.a.02: 役に立つ/やくにたつ verb plain object=に
  impressive.a.01: 印象的/いんしょうてき
  wrong.a.03: 不適切/ふてきせつ
  improved.a.02: 改善される/かいぜんされる verb
  inappropriate.a.01: 不適切/ふてきせつ object=に
  unfortunate.a.02: 残念/ざんねん
  inconvenient.a.01: 不便/ふべん
  inconvenient.a.02: 都合が悪い/つごうがわるい
  incredible.a.01: 信じられない/しんじられない
  unbelievable.a.01: 信じられない/しんじられない
  inferior.a.01: 下位/かい no
  innocent.a.02: 無邪気/むじゃき
  well-informed.a.01: 事情に詳しい/じじょうにくわしい
  intolerable.a.01: 耐え難い/たえがたい
  unbearable.a.01: 耐え難い/たえがたい
  just.a.01: 公正/こうせい
  lavish.a.01: 惜しみない/おしみない
  lavish.a.02: ぜいたく
  leading.a.02: [主要/しゅよう, 一流/いちりゅう no collocate]
  lovely.a.01: すてき
  majestic.a.01: 威厳がある/いげんがある verb plain
  pragmatic.a.01: 現実的/げんじつてき
  senseless.a.01: 無意味/むいみ
  modern.a.02: 現代的/げんだいてき
  moving.a.02: 感動的/かんどうてき
  nasty.a.01: 嫌/いや
  naughty.a.02: いたずら好き/いたずらずき
  negative.a.02: 否定的/ひていてき
  negative.a.03: 悪い/わるい
  trifling.a.01: ささい na
  paltry.a.01: わずか
  nice.a.01: [すてき, 優しい/やさしい collocate, 良い/よい collocate, 親切/しんせつ object=に collocate, おいしい collocate]
  obnoxious.a.01: 不快/ふかい
  offensive.a.03: 不快/ふかい
  practicable.a.01: 実行可能/じっこうかのう
  pointless.a.02: 無駄/むだ
  wasted.a.01: 無駄/むだ
  phenomenal.a.02: 驚異的/きょういてき
  picturesque.a.01: 絵のように美しい/えのようにうつくしい
  pleasant.a.01: [心地よい/ここちよい, 楽しい/たのしい collocate]
  pleasant.a.02: 感じが良い/かんじがよい
  pleasing.a.01: 心地よい/ここちよい
  positive.a.03: 良い/よい
  popular.a.01: [人気がある/にんきがある verb plain object=に, 一般的/いっぱんてき collocate]
  popular.a.04: ポピュラー
  positive.a.01: [肯定的/こうていてき, 前向き/まえむき]
  practical.a.01: 実用的/じつようてき
  preferable.a.01: 望ましい/のぞましい
  presentable.a.01: まとも
  pretty.a.01: きれい na
  productive.a.01: 生産的/せいさんてき
  right.a.06: 適切/てきせつ
  proper.a.04: 適切/てきせつ
  sensible.a.01: 賢明/けんめい
  reasonable.a.01: [合理的/ごうりてき, 分別がある/ふんべつがある verb plain collocate]
  refined.a.02: 精製される/せいせいされる verb
  singular.a.01: 類いまれ/たぐいまれ
  remarkable.a.01: [著しい/いちじるしい, 素晴らしい/すばらしい collocate]
  respectable.a.01: まとも
  righteous.a.01: 正しい/ただしい
  rightful.a.01: 正当/せいとう
  satisfactory.a.01: 満足できる/まんぞくできる verb plain
  satisfactory.a.02: 十分/じゅうぶん
  decent.a.06: 十分/じゅうぶん
  scenic.a.01: 景色が良い/けしきがよい
  solid.a.01: しっかりする verb
  sophisticated.a.01: 洗練される/せんれんされる verb
  special.a.02: 特別/とくべつ
  startling.a.01: 衝撃的/しょうげきてき
  fashionable.a.02: おしゃれ
  stylish.a.01: おしゃれ
  suitable.a.01: 適する/てきする verb object=に
  suited.a.01: 適する/てきする verb object=に
  superior.a.02: 上位/じょうい no
  surprising.a.01: 意外/いがい
  trendy.a.01: 流行/りゅうこう no
  ugly.a.01: 醜い/みにくい
  unacceptable.a.01: 受け入れられない/うけいれられない
  unacceptable.a.02: 受け入れられない/うけいれられない
  unattractive.a.01: 魅力がない/みりょくがない
  unworthy.a.02: ふさわしくない object=に
  unfair.a.01: 不公平/ふこうへい
  unjust.a.01: 不当/ふとう
  unfavorable.a.01: 不利/ふり
  unfit.a.01: 不適格/ふてきかく
  unhelpful.a.01: 役に立たない/やくにたたない
  unpopular.a.01: 人気がない/にんきがない
  unproductive.a.01: 非生産的/ひせいさんてき
  unreasonable.a.01: 理不尽/りふじん
  crude.a.03: 未精製/みせいせい no
  unsatisfactory.a.01: 不十分/ふじゅうぶん
  unsightly.a.01: 見苦しい/みぐるしい
  unsuitable.a.01: 不適切/ふてきせつ object=に
  useless.a.01: 役に立たない/やくにたたない
  useful.a.02: 便利/べんり
  valuable.a.02: 有益/ゆうえき
  valued.a.02: 大切/たいせつ
  well-behaved.a.01: 行儀が良い/ぎょうぎがよい
  working.a.02: 実用的/じつようてき
  worse.a.01: より悪い/よりわるい
  worse.a.02: 悪化する/あっかする verb
  worthless.a.01: 価値がない/かちがない
  worthwhile.a.01: やりがいがある verb plain
  worthy.a.01: 立派/りっぱ
