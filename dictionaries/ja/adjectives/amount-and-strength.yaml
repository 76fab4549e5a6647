# Adjectives of amount, extent and strength.
words:
  absolute.a.01: 絶対的/ぜったいてき
  absolute.a.02: 全く/まったく no
  absolute.a.03: 絶対的/ぜったいてき
  abundant.a.01: 豊富/ほうふ
  additional.a.01: 追加/ついか no
  adequate.a.01: 適切/てきせつ
  adequate.a.02: 十分/じゅうぶん
  adequate.a.03: まずまず no
  aggregate.a.01: 合計/ごうけい no
  all-out.a.01: 全面的/ぜんめんてき
  ample.a.01: 十分/じゅうぶん
  appreciable.a.01: かなり no
  approximate.a.01: おおよそ no
  ascending.a.01: 上昇する/じょうしょうする verb plain
  average.a.01: 平均的/へいきんてき
  average.a.02: 普通/ふつう no
  average.a.03: 平凡/へいぼん
  average.a.04: 平均的/へいきんてき
  bounded.a.01: 有界/ゆうかい no
  comprehensive.a.01: 包括的/ほうかつてき
  considerable.a.01: かなり no
  countless.a.01: 無数/むすう no
  cumulative.a.01: 累積的/るいせきてき
  dense.a.01: 濃い/こい
  dense.a.02: 密集する/みっしゅうする verb
  dense.a.03: 密度が高い/みつどがたかい
  diminished.a.01: 減る/へる verb godan
  disproportionate.a.01: 不釣り合い/ふつりあい na
  double.a.01: 二重/にじゅう no
  double.a.02: [二重/にじゅう no, ダブル no collocate]
  double.a.03: 二倍/にばい no
  drastic.a.01: 抜本的/ばっぽんてき
  driving.a.02: 力強い/ちからづよい
  dual.a.01: 二重/にじゅう no
  dwindling.a.01: 減っている/へっている verb plain
  enough.a.01: 十分/じゅうぶん
  entire.a.01: 全体/ぜんたい no after-noun
  excess.a.01: 余分/よぶん
  excessive.a.01: 過度/かど no
  expanded.a.01: 拡大される/かくだいされる verb
  extra.a.01: 余分/よぶん
  extra.a.02: 臨時/りんじ no
  extra.a.03: 追加/ついか no
  extreme.a.01: 極端/きょくたん
  extreme.a.02: 極度/きょくど no
  extreme.a.03: 過激/かげき
  fierce.a.01: [激しい/はげしい, どう猛/どうもう collocate]
  fierce.a.02: 激しい/はげしい
  fierce.a.03: 激しい/はげしい
  finite.a.01: 有限/ゆうげん no
  forceful.a.01: 力強い/ちからづよい
  fragmentary.a.01: 断片的/だんぺんてき
  further.a.01: さらなる fixed
  good_enough.a.01: 十分/じゅうぶん
  gross.a.01: 総/そう prefix
  gross.a.02: 大まか/おおまか
  gross.a.06: 下品/げひん
  gross.a.07: 甚だしい/はなはだしい
  half.a.01: 半分/はんぶん no
  herculean.a.01: 超人的/ちょうじんてき
  inadequate.a.01: 不十分/ふじゅうぶん
  inclusive.a.01: 包括的/ほうかつてき
  increased.a.01: 増える/ふえる verb
  increasing.a.01: 増えている/ふえている verb plain
  infinite.a.01: 無限/むげん no
  insufficient.a.01: 不十分/ふじゅうぶん
  intense.a.01: 激しい/はげしい
  intense.a.02: 強烈/きょうれつ
  intensive.a.01: 集中的/しゅうちゅうてき
  lacking.a.01: 欠ける/かける verb object=に
  large-scale.a.01: 大規模/だいきぼ
  left_over.a.01: 残り/のこり no
  leftover.a.01: 残り/のこり no
  lessened.a.01: 減る/へる verb godan
  limited.a.01: 限られる/かぎられる verb
  limited.a.02: 制限される/せいげんされる verb
  limited.a.03: 限定的/げんていてき
  magnified.a.01: 拡大される/かくだいされる verb
  marginal.a.01: 周辺/しゅうへん no
  marginal.a.02: わずか
  marginal.a.03: ぎりぎり no
  marked.a.01: 顕著/けんちょ
  maximal.a.01: 最大/さいだい no
  maximum.a.01: 最大/さいだい no
  meager.a.01: 乏しい/とぼしい
  medium.a.01: 中くらい/ちゅうくらい no
  medium.a.02: ミディアム no
  mighty.a.01: 強大/きょうだい
  mild.a.01: [軽い/かるい, まろやか collocate]
  mild.a.02: 温和/おんわ
  mild.a.03: 温暖/おんだん
  minimal.a.01: 最小限/さいしょうげん no
  minimum.a.01: 最小限/さいしょうげん no
  moderate.a.01: 適度/てきど
  moderate.a.02: 穏健/おんけん
  multiple.a.01: 複数/ふくすう no
  myriad.a.01: 無数/むすう no
  negligible.a.01: ごくわずか
  numerous.a.01: 多数/たすう no
  overall.a.01: 全体的/ぜんたいてき
  overall.a.02: 全体/ぜんたい no
  overwhelming.a.01: 圧倒的/あっとうてき
  partial.a.01: 部分的/ぶぶんてき
  partial.a.02: 不公平/ふこうへい
  plentiful.a.01: 豊富/ほうふ
  potent.a.01: 強力/きょうりょく
  powerful.a.01: 強力/きょうりょく
  powerful.a.02: 強烈/きょうれつ
  powerful.a.03: 有力/ゆうりょく
  prodigious.a.01: ものすごい
  pronounced.a.01: 顕著/けんちょ
  reduced.a.01: 減る/へる verb godan
  reduced.a.02: 割引/わりびき no
  redundant.a.01: 余分/よぶん
  redundant.a.02: 冗長/じょうちょう
  remaining.a.01: 残り/のこり no
  rising.a.01: 上昇する/じょうしょうする verb plain
  scant.a.01: 乏しい/とぼしい
  scarce.a.01: 乏しい/とぼしい
  severe.a.01: [深刻/しんこく, 激しい/はげしい collocate, 厳しい/きびしい collocate, 重い/おもい collocate]
  severe.a.02: 激しい/はげしい
  severe.a.03: 簡素/かんそ
  severe.a.04: 厳しい/きびしい
  severe.a.05: 重い/おもい
  sheer.a.01: 全く/まったく no
  sheer.a.03: 切り立つ/きりたつ verb
  single.a.01: 単一/たんいつ no
  single.a.03: 単一/たんいつ no
  single.a.04: 独身/どくしん no
  single.a.05: 一人用/ひとりよう no
  sizable.a.01: かなり no
  slight.a.01: わずか
  spare.a.02: 余分/よぶん
  spare.a.03: 空く/あく verb
  spare.a.04: 予備/よび no
  sparse.a.01: まばら
  strenuous.a.01: 激しい/はげしい
  strong.a.01: [強い/つよい, 濃い/こい collocate, 丈夫/じょうぶ collocate]
  strong.a.02: 強い/つよい
  strong.a.03: 強力/きょうりょく
  strong.a.04: [濃い/こい, 強い/つよい collocate]
  strong.a.06: 丈夫/じょうぶ
  strong.a.08: 強い/つよい
  stupendous.a.01: ものすごい
  substantial.a.01: 相当/そうとう
  substantial.a.02: 実質的/じっしつてき
  sufficient.a.01: 十分/じゅうぶん
  supplementary.a.02: 追加/ついか no
  surplus.a.01: 余分/よぶん
  sweeping.a.01: 全面的/ぜんめんてき
  thorough.a.01: 徹底的/てっていてき
  thorough.a.02: 徹底的/てっていてき
  thoroughgoing.a.01: 徹底的/てっていてき
  total.a.01: 合計/ごうけい no
  total.a.02: 完全/かんぜん
  tremendous.a.01: ものすごい
  tremendous.a.02: 素晴らしい/すばらしい
  triple.a.01: 三重/さんじゅう no
  triple.a.02: 三倍/さんばい no
  twofold.a.01: 二重/にじゅう no
  undiminished.a.01: 衰えない/おとろえない
  undue.a.02: 過度/かど no
  unlimited.a.01: 無制限/むせいげん no
  unrestricted.a.01: 無制限/むせいげん no
  unsatisfactory.a.01: 不十分/ふじゅうぶん
  utmost.a.01: 最大限/さいだいげん no
  utter.a.01: 全く/まったく no
  veritable.a.01: 全く/まったく no
  weak.a.01: 弱い/よわい
  weak.a.02: 薄い/うすい
  weak.a.05: 軟調/なんちょう
  weak.a.06: 苦手/にがて object=が
  weak.a.07: 弱い/よわい
  weak.a.10: かすか
  whole.a.01: 全体/ぜんたい no after-noun
  widespread.a.01: 広まる/ひろまる verb
  widespread.a.02: 広範囲/こうはんい no
  zero.a.01: ゼロ no
