# Adjectives of amount, extent and strength.
words:
  absolute.a.02: 全く/まったく no
  sheer.a.01: 全く/まったく no
  abundant.a.01: [豊富/ほうふ, 豊か/ゆたか collocate]
  completed.a.01: 完成する/かんせいする verb
  cumulative.a.01: 累積的/るいせきてき
  adequate.a.02: 十分/じゅうぶん
  enough.a.01: 十分/じゅうぶん
  aggregate.a.01: 合計/ごうけい no
  alcoholic.a.01: アルコール入り/アルコールいり no
  all-out.a.01: 全面的/ぜんめんてき
  ample.a.01: 十分/じゅうぶん
  appreciable.a.01: かなり no
  utter.a.01: 全く/まったく no
  pure.a.02: 全く/まったく no
  complete.a.04: 全く/まったく no
  ascending.a.01: 上昇する/じょうしょうする verb plain
  stern.a.01: 厳しい/きびしい
  important.a.04: 有力/ゆうりょく
  authoritative.a.01: 権威がある/けんいがある verb plain
  average.a.04: 平均的/へいきんてき
  medium.a.01: 中くらい/ちゅうくらい no
  intermediate.a.02: 中級/ちゅうきゅう no
  big.a.03: 激しい/はげしい
  bad.a.02: ひどい
  mild.a.03: 温暖/おんだん
  biased.a.01: 偏る/かたよる verb
  one-sided.a.03: 一方的/いっぽうてき
  marginal.a.02: わずか
  bounded.a.01: 有界/ゆうかい no
  boundless.a.01: 限りない/かぎりない
  broad.a.03: 大まか/おおまか
  conservative.a.03: 控えめ/ひかえめ
  complete.a.01: [完全/かんぜん, 全/ぜん prefix collocate]
  considerable.a.01: かなり no
  copious.a.01: 豊富/ほうふ
  countless.a.01: 無数/むすう no
  myriad.a.01: 無数/むすう no
  innumerable.a.01: 無数/むすう no
  deep.a.05: 深刻/しんこく
  lacking.a.01: 欠ける/かける verb object=に
  deficient.a.01: 不足する/ふそくする verb
  dense.a.02: [密集する/みっしゅうする verb, うっそうとする verb collocate]
  thick.a.06: うっそうとする verb
  dense.a.03: 密度が高い/みつどがたかい
  low.a.08: 残り少ない/のこりすくない
  diminished.a.01: 減る/へる verb godan
  lessened.a.01: 減る/へる verb godan
  disproportionate.a.01: 不釣り合い/ふつりあい na
  double.a.01: 二重/にじゅう no
  twofold.a.01: 二重/にじゅう no
  double.a.02: [二重/にじゅう no, ダブル no collocate, 2倍/にばい no collocate]
  dual.a.01: 二重/にじゅう no
  double.a.03: 二倍/にばい no
  drastic.a.01: 抜本的/ばっぽんてき
  dwindling.a.01: 減っている/へっている verb plain
  enhanced.a.01: 強化される/きょうかされる verb
  entire.a.01: 全体/ぜんたい no after-noun
  total.a.01: 合計/ごうけい no
  full.a.02: 完全/かんぜん
  magnified.a.01: 拡大される/かくだいされる verb
  excess.a.01: 余分/よぶん
  extra.a.01: 余分/よぶん
  redundant.a.01: 余分/よぶん
  spare.a.02: 余分/よぶん
  surplus.a.01: 余分/よぶん
  superfluous.a.02: 余分/よぶん
  thorough.a.02: 徹底的/てっていてき
  thoroughgoing.a.01: 徹底的/てっていてき
  exhaustive.a.01: 網羅的/もうらてき
  expanded.a.01: 拡大される/かくだいされる verb
  keen.a.02: 強烈/きょうれつ
  exquisite.a.01: 強烈/きょうれつ
  extra.a.02: 臨時/りんじ no
  additional.a.01: 追加/ついか no
  extra.a.03: 追加/ついか no
  extreme.a.01: 極端/きょくたん
  utmost.a.01: 最大限/さいだいげん no
  lush.a.01: 青々とする/あおあおとする verb
  profuse.a.01: おびただしい
  luxuriant.a.03: 青々とする/あおあおとする verb
  fair.a.02: 妥当/だとう
  reasonable.a.02: [妥当/だとう, 手頃/てごろ collocate]
  fierce.a.02: 激しい/はげしい
  vehement.a.01: 熱烈/ねつれつ
  violent.a.04: 激しい/はげしい
  finite.a.01: 有限/ゆうげん no
  firm.a.03: 力強い/ちからづよい
  strong.a.10: 力強い/ちからづよい
  forceful.a.01: 力強い/ちからづよい
  fragmentary.a.01: 断片的/だんぺんてき
  total.a.02: 完全/かんぜん
  full.a.03: 全面的/ぜんめんてき
  all-purpose.a.01: 万能/ばんのう no
  general.a.01: [一般的/いっぱんてき, 大まか/おおまか collocate]
  generic.a.03: [一般的/いっぱんてき, 後発/こうはつ no collocate]
  gentle.a.01: [穏やか/おだやか, 緩やか/ゆるやか collocate]
  soft.a.13: 穏やか/おだやか
  good.a.09: 十分/じゅうぶん
  hefty.a.03: 多額/たがく no
  respectable.a.03: かなり no
  healthy.a.05: [多額/たがく no, かなり no collocate]
  needless.a.01: 不要/ふよう
  gross.a.01: [総/そう prefix, 重大/じゅうだい collocate]
  gross.a.02: 大まか/おおまか
  half.a.01: 半分/はんぶん no
  severe.a.02: 激しい/はげしい
  hard.a.04: 強い/つよい
  strong.a.08: 強い/つよい
  heavy.a.01: [重い/おもい, 激しい/はげしい collocate, 濃い/こい collocate, 深い/ふかい collocate, 厚い/あつい collocate, 大量/たいりょう no collocate]
  herculean.a.01: 超人的/ちょうじんてき
  hyperbolic.a.01: 大げさ/おおげさ
  impaired.a.01: 損なわれる/そこなわれる verb
  inadequate.a.01: 不十分/ふじゅうぶん
  short.a.04: 不足する/ふそくする verb object=が
  poor.a.05: 乏しい/とぼしい object=に
  inclusive.a.01: 包括的/ほうかつてき
  increased.a.01: 増える/ふえる verb
  increasing.a.01: 増えている/ふえている verb plain
  inexhaustible.a.01: 無尽蔵/むじんぞう no
  infinite.a.01: 無限/むげん no
  influential.a.01: 影響力がある/えいきょうりょくがある verb plain
  insufficient.a.01: 不十分/ふじゅうぶん
  intact.a.01: 無傷/むきず no
  intense.a.01: [激しい/はげしい, 強い/つよい collocate]
  intensive.a.01: 集中的/しゅうちゅうてき
  irresistible.a.01: 抗しがたい/こうしがたい
  powerful.a.02: 強烈/きょうれつ
  lean.a.03: 無駄がない/むだがない
  left_over.a.01: 残り/のこり no
  leftover.a.01: 残り/のこり no
  remaining.a.01: 残り/のこり no
  left.a.02: 残る/のこる verb
  scant.a.01: 乏しい/とぼしい
  limited.a.03: 限定的/げんていてき
  slight.a.01: [わずか, かすか collocate, 軽い/かるい collocate]
  little.a.02: わずか
  long-winded.a.01: 冗長/じょうちょう
  low.a.01: [低い/ひくい, 安い/やすい collocate, 遅い/おそい collocate, 少ない/すくない collocate]
  maximal.a.01: 最大/さいだい no
  maximum.a.01: 最大/さいだい no
  mighty.a.01: 強大/きょうだい
  mild.a.01: [軽い/かるい, まろやか collocate, 穏やか/おだやか collocate]
  minimal.a.01: [最小限/さいしょうげん no, ごくわずか collocate]
  minimum.a.01: 最小限/さいしょうげん no
  moderate.a.01: 適度/てきど
  moderate.a.02: 穏健/おんけん
  modest.a.02: ささやか
  multiple.a.01: 複数/ふくすう no
  negligible.a.01: ごくわずか
  nominal.a.02: [名ばかり/なばかり no, 名目/めいもく no collocate]
  numerous.a.01: 多数/たすう no
  overall.a.01: 全体的/ぜんたいてき
  overall.a.02: 全体/ぜんたい no
  overwhelming.a.01: 圧倒的/あっとうてき
  partial.a.02: 不公平/ふこうへい
  plentiful.a.01: 豊富/ほうふ
  redundant.a.02: 冗長/じょうちょう
  potent.a.01: 強力/きょうりょく
  powerful.a.03: 有力/ゆうりょく
  strong.a.03: 強力/きょうりょく
  strong.a.04: [濃い/こい, 強い/つよい collocate]
  powerful.a.01: [強力/きょうりょく, 力強い/ちからづよい collocate]
  profound.a.02: 深い/ふかい
  elevated.a.03: 高い/たかい
  raised.a.03: 高まる/たかまる verb
  reduced.a.02: 割引/わりびき no
  rising.a.01: 上昇する/じょうしょうする verb plain
  self-contained.a.01: 自己完結する/じこかんけつする verb
  severe.a.01: [深刻/しんこく, 激しい/はげしい collocate, 厳しい/きびしい collocate, 重い/おもい collocate]
  terrible.a.03: ひどい
  severe.a.04: 厳しい/きびしい
  substantial.a.01: [相当/そうとう, かなり no collocate, 大幅/おおはば collocate]
  significant.a.02: 大幅/おおはば
  small.a.04: わずか
  spare.a.04: 予備/よび no
  stiff.a.02: 強い/つよい
  strong.a.01: [強い/つよい, 濃い/こい collocate, 丈夫/じょうぶ collocate, 有力/ゆうりょく collocate, 好調/こうちょう collocate]
  strong.a.02: 強い/つよい
  sufficient.a.01: 十分/じゅうぶん
  supplementary.a.02: 追加/ついか no
  triple.a.01: 三重/さんじゅう no
  terrific.a.01: ものすごい
  triple.a.02: 三倍/さんばい no
  undiminished.a.01: 衰えない/おとろえない
  undue.a.02: 過度/かど no
  universal.a.02: 普遍的/ふへんてき
  unlimited.a.01: 無制限/むせいげん no
  unnecessary.a.01: 不要/ふよう
  virile.a.01: 男らしい/おとこらしい
  weak.a.02: 薄い/うすい
  whole.a.01: [全体/ぜんたい no after-noun, 丸ごと/まるごと no collocate]
  widespread.a.01: 広まる/ひろまる verb
  zero.a.01: ゼロ no
