# Adjectives of praise and blame.
words:
  abject.a.02: 惨め/みじめ
  crack.a.01: 一流/いちりゅう no
  super.a.01: 素晴らしい/すばらしい
  adorable.a.01: かわいい
  lovely.a.02: かわいい
  advanced.a.03: 先進的/せんしんてき
  modern.a.04: 近代的/きんだいてき
  innovative.a.01: 革新的/かくしんてき
  advanced.a.04: 上級/じょうきゅう no
  advanced.a.05: 高度/こうど
  sophisticated.a.02: 高度/こうど
  advisable.a.01: 望ましい/のぞましい
  aesthetic.a.01: 美学/びがく no
  esthetic.a.02: 美学/びがく no
  aesthetic.a.02: 美的/びてき
  esthetic.a.01: 美的/びてき
  affirmative.a.01: 肯定的/こうていてき
  estranged.a.01: 疎遠/そえん
  alternative.a.01: 代わり/かわり no
  alternate.a.02: 代わり/かわり no
  sweet.a.02: 優しい/やさしい
  devastating.a.02: 壊滅的/かいめつてき
  artistic.a.02: 芸術的/げいじゅつてき
  eye-catching.a.01: 人目を引く/ひとめをひく verb plain
  auxiliary.a.01: 補助的/ほじょてき
  spoiled.a.02: 腐る/くさる verb
  bad.a.04: [傷む/いたむ verb, 腐る/くさる verb collocate]
  bad.a.07: 下手/へた object=が
  baroque.a.01: バロック prefix
  beloved.a.01: 大切/たいせつ
  dear.a.01: [大切/たいせつ, 親愛なる/しんあいなる fixed collocate]
  best.a.01: 最高/さいこう no
  best.a.02: 最善/さいぜん no
  better_off.a.01: 暮らし向きが良い/くらしむきがよい
  big.a.05: 大物/おおもの no
  prominent.a.02: [著名/ちょめい, 重要/じゅうよう collocate]
  disastrous.a.01: 悲惨/ひさん
  damned.a.01: いまいましい
  darned.a.01: いまいましい
  goddam.a.01: いまいましい
  goddamned.a.01: いまいましい
  blessed.a.01: 恵まれる/めぐまれる verb object=に
  blunt.a.02: 切れ味が悪い/きれあじがわるい
  bold.a.02: くっきりする verb
  loud.a.02: 派手/はで
  cheap.a.02: 安っぽい/やすっぽい
  flashy.a.01: 派手/はで
  gaudy.a.01: 派手/はで
  bright.a.05: 輝く/かがやく verb plain
  shining.a.02: 輝く/かがやく verb plain
  brilliant.a.01: [素晴らしい/すばらしい, まばゆい collocate, 輝かしい/かがやかしい collocate]
  superb.a.01: 素晴らしい/すばらしい
  cheap.a.03: 粗悪/そあく
  crummy.a.01: お粗末/おそまつ
  careful.a.03: 丁寧/ていねい
  deliberate.a.02: 慎重/しんちょう
  corrosive.a.01: 腐食性/ふしょくせい no
  famed.a.01: 有名/ゆうめい object=で
  famous.a.01: 有名/ゆうめい object=で
  illustrious.a.01: 著名/ちょめい
  notable.a.01: 著名/ちょめい
  noted.a.01: 著名/ちょめい
  renowned.a.01: 著名/ちょめい
  celebrated.a.01: 名高い/なだかい
  sure.a.05: 確実/かくじつ
  challenging.a.02: 挑戦的/ちょうせんてき
  charged.a.01: 帯電する/たいでんする verb
  shoddy.a.01: 粗悪/そあく
  choice.a.01: えり抜き/えりぬき no
  prime.a.03: 最高級/さいこうきゅう no
  select.a.01: えり抜き/えりぬき no
  comic.a.02: 喜劇/きげき no
  compulsory.a.01: 必須/ひっす no
  mandatory.a.01: 必須/ひっす no
  required.a.02: 必須/ひっす no
  conspicuous.a.01: 目立つ/めだつ verb plain
  convincing.a.01: 説得力がある/せっとくりょくがある verb plain
  desired.a.01: 望ましい/のぞましい
  gross.a.06: 下品/げひん
  crude.a.02: 下品/げひん
  crushing.a.01: 壊滅的/かいめつてき
  gross.a.07: 甚だしい/はなはだしい
  glaring.a.02: 明白/めいはく
  cursed.a.01: 呪われる/のろわれる verb
  damn.a.01: いまいましい
  goddamn.a.01: いまいましい
  decisive.a.01: 決定的/けっていてき
  humiliating.a.01: 屈辱的/くつじょくてき
  democratic.a.01: 民主的/みんしゅてき
  wretched.a.01: 惨め/みじめ
  destructive.a.01: 破壊的/はかいてき
  devious.a.02: ずるい
  dispassionate.a.01: 冷静/れいせい
  homeless.a.02: ホームレス no
  ill-starred.a.01: 不運/ふうん
  dramatic.a.01: 劇的/げきてき
  dramatic.a.03: 演劇/えんげき no
  dressy.a.01: おしゃれ
  dull.a.02: 鈍い/にぶい
  dull.a.05: くすむ verb
  dull.a.09: 切れ味が悪い/きれあじがわるい
  earnest.a.01: 真剣/しんけん
  easy.a.02: ゆったりする verb
  easygoing.a.01: おおらか
  elaborate.a.01: 手が込む/てがこむ verb
  elegant.a.02: 優雅/ゆうが
  empty.a.02: むなしい
  hollow.a.03: むなしい
  illuminating.a.01: 有益/ゆうえき
  informative.a.01: 有益/ゆうえき
  epic.a.02: 叙事詩/じょじし no
  exaggerated.a.01: 大げさ/おおげさ
  overdone.a.01: 大げさ/おおげさ
  excellent.a.01: [優れる/すぐれる verb, 優秀/ゆうしゅう collocate]
  splendid.a.02: [素晴らしい/すばらしい, 見事/みごと collocate]
  first-class.a.01: 一流/いちりゅう no
  excessive.a.01: 過度/かど no
  unreasonable.a.02: 不当/ふとう
  exciting.a.02: 刺激的/しげきてき
  steep.a.02: 法外/ほうがい
  outrageous.a.02: とんでもない
  extraordinary.a.02: 異常/いじょう
  extreme.a.02: 極度/きょくど no
  extreme.a.03: 過激/かげき
  radical.a.01: 過激/かげき
  fancy.a.01: [しゃれる verb, 高級/こうきゅう collocate, 派手/はで collocate]
  fantastic.a.03: 空想的/くうそうてき
  fateful.a.01: 運命的/うんめいてき
  favored.a.01: お気に入り/おきにいり no
  favorite.a.02: お気に入り/おきにいり no
  favourite.a.02: お気に入り/おきにいり no
  featured.a.01: 注目/ちゅうもく no
  first.a.05: 一番/いちばん no
  foremost.a.01: 第一/だいいち no
  fluent.a.01: 滑らか/なめらか
  foolproof.a.01: 確実/かくじつ
  fortunate.a.01: 幸運/こううん
  fun.a.90: 楽しい/たのしい
  well.a.02: 順調/じゅんちょう
  serious.a.04: 本格的/ほんかくてき
  graceful.a.01: 優雅/ゆうが
  graduate.a.01: 大学院/だいがくいん no
  vivid.a.01: [鮮やか/あざやか, 生き生きする/いきいきする verb collocate]
  lifelike.a.01: 本物そっくり/ほんものそっくり
  graphic.a.05: 生々しい/なまなましい
  sober.a.02: 真面目/まじめ
  solemn.a.01: [厳粛/げんしゅく, 厳か/おごそか collocate]
  grave.a.01: 厳粛/げんしゅく
  greatest.a.01: 最大/さいだい no
  guiding.a.01: 指導的/しどうてき
  pathetic.a.01: 哀れ/あわれ
  piteous.a.01: 哀れ/あわれ
  poor.a.01: かわいそう
  pitiful.a.03: 哀れ/あわれ
  practical.a.02: 現実的/げんじつてき
  harmonious.a.01: 調和が取れる/ちょうわがとれる verb
  persistent.a.02: 根強い/ねづよい
  haunting.a.01: 忘れられない/わすれられない
  high.a.01: [高い/たかい, 速い/はやい collocate, 強い/つよい collocate, 多い/おおい collocate]
  higher.a.01: より高い/よりたかい
  higher.a.02: 高等/こうとう prefix
  live.a.10: 電流が流れる/でんりゅうがながれる verb
  menial.a.01: 単純/たんじゅん
  impartial.a.01: 公平/こうへい
  improper.a.01: 不適切/ふてきせつ object=に
  in_evidence.a.01: 目立つ/めだつ verb plain
  incidental.a.01: 付随的/ふずいてき
  inconspicuous.a.01: 目立たない/めだたない
  indecent.a.01: 下品/げひん
  unspeakable.a.01: 言いようがない/いいようがない
  unbiased.a.01: 公平/こうへい
  uncontrollable.a.02: 制御不能/せいぎょふのう
  inefficient.a.01: 非効率/ひこうりつ
  infallible.a.01: 絶対確実/ぜったいかくじつ
  inferior.a.02: 劣る/おとる verb object=より
  insignificant.a.01: 取るに足りない/とるにたりない
  intractable.a.01: 手に負えない/てにおえない
  priceless.a.01: かけがえのない
  inviting.a.01: 魅力的/みりょくてき
  known.a.01: 知られる/しられる verb
  lacy.a.01: レース no
  lowest.a.01: 最低/さいてい no
  leading.a.01: 主役/しゅやく no
  leading.a.03: 先頭/せんとう no
  legendary.a.01: 伝説的/でんせつてき
  supple.a.01: しなやか
  lovable.a.01: 愛らしい/あいらしい
  lucky.a.01: 幸運/こううん
  lucky.a.02: 運が良い/うんがよい
  shocking.a.01: 衝撃的/しょうげきてき
  major.a.01: [主要/しゅよう, 大手/おおて no collocate, 大規模/だいきぼ collocate]
  major.a.02: 大きい/おおきい
  major.a.03: 大きい/おおきい
  major.a.05: 長調/ちょうちょう no
  major.a.06: 重大/じゅうだい
  meaningless.a.01: 無意味/むいみ
  mediocre.a.01: 平凡/へいぼん
  memorable.a.01: 思い出深い/おもいでぶかい
  mindless.a.01: 思慮がない/しりょがない
  minor.a.02: [小さい/ちいさい, ささい na collocate, マイナー collocate]
  minor.a.03: 少数/しょうすう no
  minor.a.04: 短調/たんちょう no
  minor.a.05: 未成年/みせいねん no
  minor.a.06: 軽い/かるい
  modern.a.03: 現代/げんだい no
  negative.a.04: 陰性/いんせい no
  negative.a.06: 負/ふ no
  negative.a.08: 負/ふ no
  obligatory.a.01: 必須/ひっす no
  obscene.a.01: わいせつ
  offensive.a.02: 攻撃的/こうげきてき
  optimal.a.01: 最適/さいてき
  optimum.a.01: 最適/さいてき
  original.a.04: オリジナル no
  outstanding.a.01: [優れる/すぐれる verb, 傑出する/けっしゅつする verb, 未解決/みかいけつ no collocate]
  salient.a.01: 目立つ/めだつ verb plain
  outstanding.a.02: 目立つ/めだつ verb plain
  prominent.a.01: 目立つ/めだつ verb plain
  striking.a.02: 著しい/いちじるしい
  ridiculous.a.01: 滑稽/こっけい
  polar.a.01: 極性/きょくせい no
  polished.a.01: 磨かれる/みがかれる verb
  polished.a.02: 洗練される/せんれんされる verb
  popular.a.02: 民衆/みんしゅう no
  positive.a.04: 陽性/ようせい no
  positive.a.09: 正/せい no
  positive.a.10: 正/せい no
  precious.a.02: 貴重/きちょう
  premium.a.01: 高級/こうきゅう
  primary.a.02: 根本的/こんぽんてき
  progressive.a.01: 進歩的/しんぽてき
  proper.a.02: 本格的/ほんかくてき
  real.a.02: 本物/ほんもの no
  real.a.03: 深刻/しんこく
  realistic.a.01: 現実的/げんじつてき
  regrettable.a.01: 残念/ざんねん
  too_bad.a.01: 残念/ざんねん
  dependable.a.01: 信頼できる/しんらいできる verb plain
  reliable.a.01: 信頼できる/しんらいできる verb plain
  republican.a.02: 共和制/きょうわせい no
  revolutionary.a.03: 革命/かくめい no
  rewarding.a.01: やりがいがある verb plain
  rich.a.03: 豊か/ゆたか
  rotten.a.03: 腐る/くさる verb
  rugged.a.01: 頑丈/がんじょう
  secondary.a.01: 二次的/にじてき
  secondary.a.03: 副次的/ふくじてき
  secondhand.a.01: また聞き/またぎき no
  sensational.a.01: センセーショナル
  serious.a.01: 真剣/しんけん
  shining.a.01: 輝かしい/かがやかしい
  significant.a.03: 有意/ゆうい
  soaring.a.01: 急上昇する/きゅうじょうしょうする verb plain
  solid.a.12: 確か/たしか
  stale.a.01: [古くなる/ふるくなる verb, よどむ verb collocate]
  stereotyped.a.01: 陳腐/ちんぷ
  stimulating.a.01: 刺激的/しげきてき
  tough.a.04: 丈夫/じょうぶ
  superior.a.01: 優れる/すぐれる verb object=より
  supreme.a.03: 最高/さいこう no
  tantalizing.a.01: じれったい
  tasteful.a.01: 趣味が良い/しゅみがよい
  tasteless.a.02: 悪趣味/あくしゅみ
  tragic.a.02: 悲劇/ひげき no
  unconvincing.a.01: 説得力がない/せっとくりょくがない
  unreliable.a.01: 信頼できない/しんらいできない
  undesirable.a.01: 望ましくない/のぞましくない
  uneconomical.a.01: 不経済/ふけいざい
  wasteful.a.01: 無駄/むだ
  unforgettable.a.01: 忘れられない/わすれられない
  unfortunate.a.01: 不運/ふうん
  unhurried.a.01: ゆったりする verb
  uninvited.a.02: 招かれていない/まねかれていない
  unlucky.a.01: 不運/ふうん
  difficult.a.02: 気難しい/きむずかしい
  unrealistic.a.01: 非現実的/ひげんじつてき
  unreliable.a.02: 信頼できない/しんらいできない
  unskilled.a.01: 未熟練/みじゅくれん no
  unwanted.a.01: 不要/ふよう
  valuable.a.01: 貴重/きちょう
  virtual.a.01: 事実上/じじつじょう no
  practical.a.03: 事実上/じじつじょう no
  wanted.a.01: 求められる/もとめられる verb
  weak.a.06: 苦手/にがて object=が
  well-known.a.01: 有名/ゆうめい object=で
  worst.a.01: 最悪/さいあく no
  worth.a.02: 価値がある/かちがある verb plain object=の
