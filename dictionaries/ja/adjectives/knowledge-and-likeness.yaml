# Adjectives of truth, certainty, clarity and likeness.
words:
  abnormal.a.01: 異常/いじょう
  above.a.01: 上記/じょうき no
  abstract.a.01: 抽象的/ちゅうしょうてき
  abstract.a.02: 抽象的/ちゅうしょうてき
  accidental.a.01: 偶然/ぐうぜん no
  accurate.a.01: 正確/せいかく
  actual.a.01: 実際/じっさい no
  actual.a.02: 実際/じっさい no
  actual.a.03: 本当/ほんとう no
  actual.a.04: 実際/じっさい no
  aforesaid.a.01: 前述/ぜんじゅつ no
  akin.a.01: 似る/にる verb object=に
  alien.a.01: 異質/いしつ
  alien.a.02: 外来/がいらい no
  alike.a.01: 似る/にる verb object=に
  alleged.a.01: 疑いがある/うたがいがある verb plain
  alternative.a.01: 代わり/かわり no
  alternative.a.02: 二者択一/にしゃたくいつ no
  alternative.a.03: 代替/だいたい prefix
  ambiguous.a.01: 曖昧/あいまい
  ambiguous.a.02: 多義的/たぎてき
  analogous.a.01: 類似する/るいじする verb object=に
  another.a.01: 別/べつ no
  anticipated.a.01: 予想される/よそうされる verb
  apparent.a.01: 明らか/あきらか
  apparent.a.02: 見かけ/みかけ no
  applicable.a.01: 適用できる/てきようできる verb plain object=に
  apt.a.01: 傾向がある/けいこうがある verb plain
  arbitrary.a.01: 恣意的/しいてき
  attributable.a.01: 起因する/きいんする verb plain object=に
  authentic.a.01: 信頼できる/しんらいできる verb plain
  authentic.a.02: 本物/ほんもの no
  base.a.01: 基本/きほん no
  based.a.01: 基づく/もとづく verb object=に
  based.a.02: 拠点を置く/きょてんをおく verb plain object=に
  basic.a.01: 基本的/きほんてき
  basic.a.02: 基本的/きほんてき
  bizarre.a.01: 奇妙/きみょう
  blatant.a.01: あからさま
  bogus.a.01: 偽/にせ no
  causal.a.01: 因果的/いんがてき
  certain.a.01: ある fixed
  certain.a.02: 確信する/かくしんする verb object=を
  certain.a.03: 確か/たしか
  certain.a.04: 確実/かくじつ
  chance.a.01: 偶然/ぐうぜん no
  characteristic.a.01: 特徴的/とくちょうてき
  clear-cut.a.01: 明確/めいかく
  clear.a.01: 明確/めいかく
  clear.a.02: はっきりする verb
  clear.a.03: 見通しが良い/みとおしがよい
  clear.a.04: [透明/とうめい, 澄む/すむ verb collocate]
  clear.a.07: 澄む/すむ verb
  clear.a.09: 鮮明/せんめい
  clear.a.11: 晴れる/はれる verb
  coherent.a.01: 首尾一貫する/しゅびいっかんする verb
  commensurate.a.01: 見合う/みあう verb object=に
  common.a.01: 公共/こうきょう no
  common.a.02: 一般的/いっぱんてき
  common.a.03: 共通/きょうつう no
  common.a.04: よくある class=aru verb plain
  common.a.05: 日常的/にちじょうてき
  commonplace.a.01: ありふれる verb
  commonsense.a.01: 常識的/じょうしきてき
  comparable.a.01: 比較できる/ひかくできる verb plain object=と
  comparable.a.02: 同等/どうとう no object=と
  comparable_to.a.01: 匹敵する/ひってきする verb plain object=に
  comparable_with.a.01: 比較できる/ひかくできる verb plain object=と
  comparative.a.01: 比較/ひかく no
  comparative.a.02: 相対的/そうたいてき
  compatible.a.01: [両立する/りょうりつする verb plain object=と, 相性が良い/あいしょうがよい collocate]
  compatible.a.02: 互換性がある/ごかんせいがある verb plain object=と
  complex.a.01: 複雑/ふくざつ
  complicated.a.01: 複雑/ふくざつ
  composite.a.01: 複合的/ふくごうてき
  conceivable.a.01: 考えられる/かんがえられる verb plain
  concise.a.01: 簡潔/かんけつ
  conclusive.a.01: 決定的/けっていてき
  concordant.a.01: 一致する/いっちする verb object=と
  concrete.a.01: 具体的/ぐたいてき
  confirmed.a.01: 根っから/ねっから no
  confirmed.a.02: 確認される/かくにんされる verb
  confusing.a.01: 紛らわしい/まぎらわしい
  consequent.a.01: 結果として生じる/けっかとしてしょうじる verb plain
  consistent.a.01: 一致する/いっちする verb object=と
  consistent.a.02: 一貫する/いっかんする verb
  consistent.a.03: 一貫する/いっかんする verb
  conspicuous.a.01: 目立つ/めだつ verb plain
  contradictory.a.01: 矛盾する/むじゅんする verb object=と
  contrary.a.01: 反対/はんたい no object=と
  contributory.a.01: 一因となる/いちいんとなる verb plain
  conventional.a.01: 従来/じゅうらい no
  conventional.a.02: 型通り/かたどおり no
  conventional.a.03: 通常/つうじょう prefix
  correct.a.01: 正しい/ただしい
  correct.a.02: 適切/てきせつ
  correct.a.03: 正しい/ただしい
  correlated.a.01: 関連する/かんれんする verb object=に
  corresponding.a.01: 対応する/たいおうする verb plain object=に
  corresponding.a.02: 対応する/たいおうする verb plain object=に
  cryptic.a.01: 謎めく/なぞめく verb
  deceptive.a.01: 人を欺く/ひとをあざむく verb plain
  decisive.a.01: 決定的/けっていてき
  defined.a.01: 明確/めいかく
  definite.a.01: 明確/めいかく
  definite.a.02: 確実/かくじつ
  definitive.a.01: 決定的/けっていてき
  deliberate.a.01: 意図的/いとてき
  deliberate.a.02: 慎重/しんちょう
  descriptive.a.01: 記述的/きじゅつてき
  detailed.a.01: 詳しい/くわしい
  detectable.a.01: 検出できる/けんしゅつできる verb plain
  detected.a.01: 検出される/けんしゅつされる verb
  different.a.01: 違う/ちがう verb plain object=と
  different.a.02: 別/べつ no
  different.a.03: 独特/どくとく
  differentiated.a.01: 差別化される/さべつかされる verb
  differentiated.a.02: 分化する/ぶんかする verb
  direct.a.01: 直行/ちょっこう no
  direct.a.02: 直接/ちょくせつ no
  direct.a.03: 率直/そっちょく
  discernible.a.01: 見分けられる/みわけられる verb plain
  discovered.a.01: 発見される/はっけんされる verb
  discrete.a.01: 個別/こべつ no
  disparate.a.01: 異なる/ことなる verb plain object=と
  distinct.a.01: 異なる/ことなる verb plain object=と
  distinct.a.02: はっきりする verb
  distinct.a.03: 別個/べっこ no
  distinctive.a.01: 独特/どくとく
  distinguishable.a.01: 見分けられる/みわけられる verb plain
  divergent.a.01: 異なる/ことなる verb plain object=と
  diverse.a.01: 多様/たよう
  diversified.a.01: 多様/たよう
  doubtful.a.01: 疑わしい/うたがわしい
  dubious.a.01: 半信半疑/はんしんはんぎ no
  dubious.a.02: 疑わしい/うたがわしい
  duplicate.a.01: 重複する/ちょうふくする verb
  duplicate.a.02: 重複する/ちょうふくする verb
  eclectic.a.01: 折衷的/せっちゅうてき
  elaborate.a.01: 手が込む/てがこむ verb
  elaborate.a.02: 入念/にゅうねん
  elementary.a.01: 初歩的/しょほてき
  elementary.a.02: 初等/しょとう prefix
  elusive.a.01: とらえどころがない
  emblematic.a.01: 象徴的/しょうちょうてき
  empirical.a.01: 経験的/けいけんてき
  enigmatic.a.01: 謎めく/なぞめく verb
  equal.a.01: [等しい/ひとしい object=に, 平等/びょうどう collocate]
  equal.a.02: 耐えられる/たえられる verb plain object=に
  equivalent.a.01: 同等/どうとう no object=と
  erroneous.a.01: 間違う/まちがう verb
  evident.a.01: 明らか/あきらか
  exact.a.01: 正確/せいかく
  exaggerated.a.01: 大げさ/おおげさ
  executable.a.01: 実行可能/じっこうかのう
  existential.a.01: 実存的/じつぞんてき
  expected.a.01: 予想される/よそうされる verb
  experiential.a.01: 経験的/けいけんてき
  explicit.a.01: 明確/めいかく
  expressed.a.01: 表明される/ひょうめいされる verb
  extraneous.a.01: 無関係/むかんけい object=と
  fake.a.01: 偽/にせ no
  false.a.01: 誤る/あやまる verb computing=偽/ぎ+no
  false.a.02: 誤る/あやまる verb
  false.a.04: 虚偽/きょぎ no
  false.a.06: 偽/にせ no
  familiar.a.01: おなじみ no
  familiar.a.02: 身近/みぢか
  familiar.a.03: 詳しい/くわしい object=に
  familiar.a.04: 親しい/したしい
  feasible.a.01: 実行可能/じっこうかのう
  fictional.a.01: 架空/かくう no
  fictional.a.02: 架空/かくう no
  fictitious.a.01: 架空/かくう no
  fictitious.a.02: 偽/にせ no
  figurative.a.01: 比喩的/ひゆてき
  firsthand.a.01: 直接/ちょくせつ no
  focal.a.01: 中心的/ちゅうしんてき
  forgotten.a.01: 忘れられる/わすれられる verb
  fundamental.a.01: 根本的/こんぽんてき
  fundamental.a.02: 基本的/きほんてき
  fundamental.a.03: 抜本的/ばっぽんてき
  general.a.01: 一般的/いっぱんてき
  general.a.02: 全般的/ぜんぱんてき
  general.a.03: 一般/いっぱん no
  generalized.a.01: 一般化される/いっぱんかされる verb
  genuine.a.01: 本物/ほんもの no
  genuine.a.02: 心から/こころから no
  given.a.01: 所定/しょてい no
  granted.a.01: 所定/しょてい no
  heterogeneous.a.01: 異質/いしつ
  homogeneous.a.01: 均質/きんしつ
  hyperbolic.a.01: 大げさ/おおげさ
  hypothetical.a.01: 仮定/かてい no
  identical.a.01: 同一/どういつ no object=と
  identical.a.02: 同一/どういつ no object=と
  illogical.a.01: 非論理的/ひろんりてき
  illustrative.a.01: 説明に役立つ/せつめいにやくだつ verb plain
  imaginary.a.01: 想像上/そうぞうじょう no
  imitation.a.01: 模造/もぞう no
  imitative.a.01: 模倣的/もほうてき
  implicit.a.01: 暗黙/あんもく no
  implicit.a.02: 絶対的/ぜったいてき
  impossible.a.01: 不可能/ふかのう
  impossible.a.02: あり得ない/ありえない
  impractical.a.01: 非現実的/ひげんじつてき
  improbable.a.01: ありそうにない
  in_evidence.a.01: 目立つ/めだつ verb plain
  inaccurate.a.01: 不正確/ふせいかく
  inclined.a.01: 傾向がある/けいこうがある verb plain
  inclined.a.02: 傾く/かたむく verb
  incompatible.a.01: 両立しない/りょうりつしない object=と computing=互換性がない/ごかんせいがない+object=と
  incomprehensible.a.01: 不可解/ふかかい
  inconsistent.a.01: 一貫性がない/いっかんせいがない
  inconsistent.a.02: 矛盾する/むじゅんする verb object=と
  incorrect.a.01: 間違う/まちがう verb
  indefinite.a.01: 不明確/ふめいかく
  indefinite.a.02: 不定/ふてい no
  indirect.a.01: 間接的/かんせつてき
  indirect.a.02: 遠回り/とおまわり no
  individual.a.01: 個々/ここ no
  individual.a.02: 個々/ここ no
  individual.a.03: 個別/こべつ no
  individual.a.04: 個人的/こじんてき
  individualized.a.01: 個別/こべつ no
  inescapable.a.01: 避けられない/さけられない
  inevitable.a.01: 避けられない/さけられない
  inexplicable.a.01: 不可解/ふかかい
  inherent.a.01: 固有/こゆう no object=に
  intelligible.a.01: 理解できる/りかいできる verb plain
  intended.a.01: 意図的/いとてき
  intentional.a.01: 意図的/いとてき
  interdependent.a.01: 相互に依存する/そうごにいぞんする verb
  interrelated.a.01: 相互に関連する/そうごにかんれんする verb
  intricate.a.01: 複雑/ふくざつ
  intrinsic.a.01: 本質的/ほんしつてき
  introductory.a.01: 導入/どうにゅう no
  introductory.a.02: 入門/にゅうもん no
  invalid.a.01: 無効/むこう
  invalid.a.02: 無効/むこう
  invariant.a.01: 不変/ふへん no
  irrational.a.01: 不合理/ふごうり
  irrelevant.a.01: 無関係/むかんけい object=と
  kindred.a.01: 似る/にる verb object=に
  known.a.01: 知られる/しられる verb
  latent.a.01: 潜在的/せんざいてき
  latter.a.01: 後者/こうしゃ no
  legible.a.01: 読みやすい/よみやすい
  liable.a.01: 傾向がある/けいこうがある verb plain
  liable.a.02: 責任がある/せきにんがある verb plain object=に
  lifelike.a.01: 本物そっくり/ほんものそっくり
  like.a.01: 似る/にる verb object=に
  likely.a.01: 可能性が高い/かのうせいがたかい clause=bare
  likely.a.02: ありそう
  limiting.a.01: 制限的/せいげんてき
  literal.a.01: 文字通り/もじどおり no
  literal.a.02: 文字通り/もじどおり no
  logical.a.01: 論理的/ろんりてき
  logical.a.02: 当然/とうぜん no
  lucid.a.01: 明快/めいかい
  lucid.a.02: 意識がはっきりする/いしきがはっきりする verb
  matching.a.01: おそろい no
  material.a.01: 物質的/ぶっしつてき
  material.a.02: 物質的/ぶっしつてき
  material.a.03: 重要/じゅうよう
  measurable.a.01: 測定できる/そくていできる verb plain
  mere.a.01: 単なる/たんなる fixed
  mere.a.02: 単なる/たんなる fixed
  minded.a.02: 傾向がある/けいこうがある verb plain
  miscellaneous.a.01: 雑多/ざった
  misleading.a.01: 誤解を招く/ごかいをまねく verb plain
  mistaken.a.01: 間違う/まちがう verb
  mock.a.01: 模擬/もぎ prefix
  mutual.a.01: 共通/きょうつう no
  mutual.a.02: 相互/そうご no
  mutually_exclusive.a.01: 両立しない/りょうりつしない object=と
  mysterious.a.01: 不思議/ふしぎ
  mysterious.a.02: 神秘的/しんぴてき
  mystic.a.01: 神秘的/しんぴてき
  nameless.a.01: 名前がない/なまえがない
  natural.a.01: 自然/しぜん
  natural.a.02: 天然/てんねん no
  natural.a.03: 自然/しぜん no
  natural.a.04: 自然/しぜん
  natural.a.07: 生まれつき/うまれつき no
  nonexistent.a.01: 存在しない/そんざいしない
  normal.a.01: 普通/ふつう no
  normal.a.02: 正常/せいじょう
  noticeable.a.01: 目立つ/めだつ verb plain
  novel.a.01: 斬新/ざんしん
  novel.a.02: 目新しい/めあたらしい
  objective.a.01: 客観的/きゃっかんてき
  obscure.a.01: 分かりにくい/わかりにくい
  obscure.a.02: 難解/なんかい
  observable.a.01: 観察できる/かんさつできる verb plain
  observed.a.01: 観察される/かんさつされる verb
  obvious.a.01: 明らか/あきらか
  odd.a.01: 奇数/きすう no
  odd.a.02: 奇妙/きみょう
  odd.a.04: 奇妙/きみょう
  odd.a.05: 片方/かたほう no
  only.a.01: 唯一/ゆいいつ no
  open-ended.a.01: 制限がない/せいげんがない
  optional.a.01: 任意/にんい no
  ordinary.a.01: 普通/ふつう no
  ordinary.a.02: 平凡/へいぼん
  oriented.a.01: 志向/しこう no
  original.a.01: [元/もと no, 当初/とうしょ no collocate]
  original.a.02: オリジナル no
  original.a.03: [独創的/どくそうてき, 当初/とうしょ no collocate]
  original.a.04: オリジナル no
  other.a.01: 他/ほか no
  overdone.a.01: 大げさ/おおげさ
  overdone.a.02: 焼き過ぎ/やきすぎ no
  own.a.01: 自分/じぶん no
  paradoxical.a.01: 逆説的/ぎゃくせつてき
  particular.a.01: 特定/とくてい no
  particular.a.02: 特定/とくてい no
  particular.a.03: 特別/とくべつ
  particular.a.05: 好みがうるさい/このみがうるさい
  peculiar.a.01: 奇妙/きみょう
  peculiar.a.02: 特有/とくゆう no object=に
  peculiar.a.04: 独特/どくとく
  perplexing.a.01: 不可解/ふかかい
  pertinent.a.01: 関連する/かんれんする verb object=に
  phony.a.01: 偽/にせ no
  plain.a.01: 明白/めいはく
  plain.a.02: [質素/しっそ, 平易/へいい collocate]
  plain.a.03: 無地/むじ no
  plain.a.05: 率直/そっちょく
  plain.a.07: 地味/じみ
  plausible.a.01: もっともらしい
  possible.a.01: 可能/かのう
  possible.a.02: あり得る/ありうる verb plain ichidan
  potential.a.01: 潜在的/せんざいてき
  practicable.a.01: 実行可能/じっこうかのう
  precise.a.01: 正確/せいかく
  predictable.a.01: 予測できる/よそくできる verb plain
  predictive.a.01: 予測/よそく no
  pretended.a.01: 見せかけ/みせかけ no
  prevalent.a.01: 広まる/ひろまる verb
  probable.a.01: 可能性が高い/かのうせいがたかい
  prone.a.01: 傾向がある/けいこうがある verb plain
  prone.a.02: うつぶせ no
  prophetic.a.01: 予言的/よげんてき
  proportional.a.01: 比例する/ひれいする verb object=に
  proportionate.a.01: 比例する/ひれいする verb object=に
  proximate.a.01: 直接/ちょくせつ no
  pseudo.a.01: 疑似/ぎじ prefix
  puzzling.a.01: 不可解/ふかかい
  quack.a.01: いんちき
  qualitative.a.01: 質的/しつてき
  quantitative.a.01: 量的/りょうてき
  quasi.a.01: 準/じゅん prefix
  queer.a.01: 奇妙/きみょう
  questionable.a.01: 疑わしい/うたがわしい
  quixotic.a.01: 非現実的/ひげんじつてき
  random.a.01: 無作為/むさくい no
  rare.a.01: 珍しい/めずらしい
  rare.a.02: まれ
  rare.a.03: 希少/きしょう
  rare.a.06: レア no
  rational.a.01: 合理的/ごうりてき
  rational.a.02: 理性的/りせいてき
  readable.a.01: 読みやすい/よみやすい
  real.a.01: 本当/ほんとう no
  real.a.02: 本物/ほんもの no
  real.a.03: 深刻/しんこく
  real.a.04: 現実/げんじつ no
  real.a.06: 実質/じっしつ prefix
  realistic.a.01: 現実的/げんじつてき
  realistic.a.02: 写実的/しゃじつてき
  reciprocal.a.01: 相互/そうご no
  recognizable.a.01: 見分けられる/みわけられる verb plain
  related.a.01: 関連する/かんれんする verb object=に
  related.a.02: 親戚/しんせき no object=と
  related_to.a.01: 関連する/かんれんする verb object=に
  relative.a.01: 相対的/そうたいてき
  relevant.a.01: 関連する/かんれんする verb object=に
  reported.a.01: 報告される/ほうこくされる verb
  representative.a.01: 代表的/だいひょうてき
  reproducible.a.01: 再現できる/さいげんできる verb plain
  respective.a.01: それぞれ no
  restrictive.a.01: 制限的/せいげんてき
  resultant.a.01: 結果として生じる/けっかとしてしょうじる verb plain
  right.a.01: 右/みぎ no
  right.a.02: [正しい/ただしい, 適切/てきせつ collocate]
  right.a.03: 適切/てきせつ
  right.a.04: 正しい/ただしい
  right.a.05: [正しい/ただしい, 適切/てきせつ collocate]
  right.a.06: 適切/てきせつ
  right.a.07: 右派/うは no
  rigorous.a.01: 厳密/げんみつ
  roundabout.a.01: 遠回し/とおまわし
  roundabout.a.02: 遠回り/とおまわり no
  rudimentary.a.01: 初歩的/しょほてき
  said.a.01: 前述/ぜんじゅつ no
  salient.a.01: 目立つ/めだつ verb plain
  same.a.01: 同じ/おなじ fixed object=と
  same.a.02: 同じ/おなじ fixed object=と
  same.a.03: 同じ/おなじ fixed object=と
  same.a.04: 同じ/おなじ fixed object=と
  schematic.a.01: 図式的/ずしきてき
  seeming.a.01: 見かけ/みかけ no
  selective.a.01: 選択的/せんたくてき
  self-evident.a.01: 自明/じめい no
  separate.a.01: 別々/べつべつ no
  separate.a.02: 独立する/どくりつする verb
  shared.a.01: 共通/きょうつう no
  similar.a.01: 似る/にる verb object=に
  similar.a.02: 似る/にる verb object=に
  simple.a.01: [単純/たんじゅん adverb=簡単に/かんたんに, 質素/しっそ collocate]
  simple.a.02: 簡単/かんたん
  simple.a.03: 単なる/たんなる fixed
  simple.a.04: 素朴/そぼく
  simple.a.05: 単純/たんじゅん
  simplistic.a.01: 短絡的/たんらくてき
  simulated.a.01: 模擬/もぎ prefix
  singular.a.01: 類いまれ/たぐいまれ
  singular.a.02: 奇妙/きみょう
  so-called.a.01: いわゆる fixed
  sole.a.01: 単独/たんどく no
  sole.a.02: 唯一/ゆいいつ no
  some_other.a.01: 別/べつ no
  special.a.01: 特有/とくゆう no
  special.a.02: 特別/とくべつ
  special.a.03: 特別/とくべつ
  special.a.04: 専用/せんよう no
  special.a.05: 特殊/とくしゅ
  specialized.a.01: 専門的/せんもんてき
  specific.a.01: 特定/とくてい no
  specific.a.02: 具体的/ぐたいてき
  specified.a.01: 指定される/していされる verb
  spontaneous.a.01: 自発的/じはつてき
  spontaneous.a.02: 即興/そっきょう no
  standard.a.01: 標準的/ひょうじゅんてき
  standard.a.02: 標準/ひょうじゅん no
  standard.a.03: 標準的/ひょうじゅんてき
  straightforward.a.01: 分かりやすい/わかりやすい
  straightforward.a.02: 率直/そっちょく
  strange.a.01: 奇妙/きみょう
  strange.a.02: 見知らぬ/みしらぬ fixed
  subjective.a.01: 主観的/しゅかんてき
  subtle.a.01: 微妙/びみょう
  subtle.a.02: 鋭敏/えいびん
  such.a.01: そのような fixed
  sundry.a.01: 雑多/ざった
  superficial.a.01: 表面的/ひょうめんてき
  supernatural.a.01: 超自然的/ちょうしぜんてき
  supposed.a.02: 想定される/そうていされる verb
  sure.a.01: 確信する/かくしんする verb object=を clause=と
  sure.a.02: 確か/たしか
  sure.a.03: 確実/かくじつ
  sure.a.05: 確実/かくじつ
  surface.a.01: 表面的/ひょうめんてき
  suspect.a.01: 怪しい/あやしい
  symbolic.a.01: 記号/きごう no
  symbolic.a.02: 象徴的/しょうちょうてき
  systematic.a.01: 体系的/たいけいてき
  tangible.a.01: 有形/ゆうけい no
  tangible.a.02: 具体的/ぐたいてき
  theoretical.a.01: 理論的/りろんてき
  theoretical.a.02: 理論的/りろんてき
  transcendental.a.01: 超越的/ちょうえつてき
  true.a.01: 本当/ほんとう no computing=真/しん+no
  true.a.03: 忠実/ちゅうじつ object=に
  typical.a.01: 典型的/てんけいてき
  typical.a.02: 特有/とくゆう no object=に
  ultimate.a.01: 究極/きゅうきょく no
  ultimate.a.02: 最終的/さいしゅうてき
  unambiguous.a.01: 明確/めいかく
  unanimous.a.01: 全会一致/ぜんかいいっち no adverb=全会一致で/ぜんかいいっちで
  unavoidable.a.01: 避けられない/さけられない
  uncertain.a.01: 確信がない/かくしんがない
  uncertain.a.02: 不確か/ふたしか
  unclear.a.01: 不明確/ふめいかく
  unclear.a.02: 不明確/ふめいかく
  uncommon.a.01: 珍しい/めずらしい
  unconditional.a.01: 無条件/むじょうけん no
  undecided.a.01: 未定/みてい no
  undefined.a.01: 未定義/みていぎ no
  undeniable.a.01: 否定できない/ひていできない
  underlying.a.01: 根底にある/こんていにある verb plain
  understandable.a.01: 理解できる/りかいできる verb plain
  understood.a.01: 理解される/りかいされる verb
  unequal.a.01: 不平等/ふびょうどう
  unexpected.a.01: 予想外/よそうがい no
  unexplained.a.01: 原因不明/げんいんふめい no
  unexplored.a.01: 未踏/みとう no
  unfamiliar.a.01: なじみがない
  uniform.a.01: 均一/きんいつ
  uniform.a.02: 均一/きんいつ
  unique.a.01: [唯一/ゆいいつ no computing=一意/いちい+no, 独特/どくとく collocate]
  unique.a.02: 特有/とくゆう no object=に
  universal.a.01: 普遍的/ふへんてき
  universal.a.02: 普遍的/ふへんてき
  unknown.a.01: 未知/みち no
  unknown.a.02: 不明/ふめい
  unknown.a.03: 未知/みち no
  unlike.a.01: 異なる/ことなる verb plain object=と
  unlikely.a.01: ありそうにない
  unlikely.a.02: 可能性が低い/かのうせいがひくい
  unmistakable.a.01: 紛れもない/まぎれもない
  unnamed.a.01: 名前がない/なまえがない
  unnatural.a.01: 不自然/ふしぜん
  unorthodox.a.01: 型破り/かたやぶり
  unprecedented.a.01: 前例がない/ぜんれいがない
  unpredictable.a.01: 予測できない/よそくできない
  unreadable.a.01: 読めない/よめない
  unrealistic.a.01: 非現実的/ひげんじつてき
  unrelated.a.01: 無関係/むかんけい object=と
  unscientific.a.01: 非科学的/ひかがくてき
  unspecified.a.01: 不特定/ふとくてい no
  untrue.a.01: 事実でない/じじつでない
  unusual.a.01: 珍しい/めずらしい
  unusual.a.02: 異常/いじょう
  unusual.a.03: 珍しい/めずらしい
  usual.a.01: いつも no
  usual.a.02: 普通/ふつう no
  vague.a.01: 曖昧/あいまい
  vague.a.02: 漠然とする/ばくぜんとする verb
  vague.a.03: ぼんやりする verb
  valid.a.01: [有効/ゆうこう, 妥当/だとう collocate]
  valid.a.02: 有効/ゆうこう
  varied.a.01: 多様/たよう
  various.a.01: さまざま
  various.a.03: さまざま
  various.a.04: 多様/たよう
  varying.a.01: 異なる/ことなる verb plain object=と
  very.a.01: まさにその fixed
  viable.a.01: 実行可能/じっこうかのう
  voluntary.a.01: 任意/にんい no
  weird.a.01: 不気味/ぶきみ
  weird.a.02: 奇妙/きみょう
  workable.a.01: 実行可能/じっこうかのう
  wrong.a.01: 間違う/まちがう verb
  wrong.a.02: 悪い/わるい
  wrong.a.03: 不適切/ふてきせつ
  wrong.a.04: おかしい
  wrong.a.05: 間違う/まちがう verb
