# Adjectives of likeness, difference and usualness.
words:
  acquainted.a.01: 面識がある/めんしきがある verb plain object=と
  attached.a.01: [付属する/ふぞくする verb, 添付/てんぷ no collocate]
  connected.a.01: 関係する/かんけいする verb object=に
  aforesaid.a.01: 前述/ぜんじゅつ no
  said.a.01: 前述/ぜんじゅつ no
  akin.a.01: 似る/にる verb object=に
  kindred.a.01: 似る/にる verb object=に
  alike.a.01: 似る/にる verb object=に
  similar.a.02: 似る/にる verb object=に
  analogous.a.01: 類似する/るいじする verb object=に
  another.a.01: 別/べつ no
  some_other.a.01: 別/べつ no
  fantastic.a.01: 空想的/くうそうてき
  applicable.a.01: 適用できる/てきようできる verb plain object=に
  sidelong.a.01: 横目/よこめ no
  miscellaneous.a.01: 雑多/ざった
  sundry.a.01: 雑多/ざった
  mixed.a.01: [混ざる/まざる verb, まちまち collocate]
  various.a.01: さまざま
  average.a.02: 普通/ふつう no
  ordinary.a.02: 平凡/へいぼん
  bilateral.a.02: 二国間/にこくかん no
  eccentric.a.01: 風変わり/ふうがわり
  bizarre.a.01: 奇妙/きみょう
  characteristic.a.01: 特徴的/とくちょうてき
  coherent.a.01: 首尾一貫する/しゅびいっかんする verb
  consistent.a.03: 一貫する/いっかんする verb
  commensurate.a.01: 見合う/みあう verb object=に
  common.a.02: [一般的/いっぱんてき, ありふれる verb collocate]
  common.a.03: 共通/きょうつう no
  mutual.a.01: 共通/きょうつう no
  common.a.04: よくある class=aru verb plain
  usual.a.02: 普通/ふつう no
  comparable.a.01: 比較できる/ひかくできる verb plain object=と
  comparable.a.02: 同等/どうとう no object=と
  comparable_to.a.01: 匹敵する/ひってきする verb plain object=に
  comparable_with.a.01: 比較できる/ひかくできる verb plain object=と
  comparative.a.01: 比較/ひかく no
  compatible.a.01: [両立する/りょうりつする verb plain object=と, 相性が良い/あいしょうがよい collocate]
  uniform.a.02: 均一/きんいつ
  contradictory.a.01: 矛盾する/むじゅんする verb object=と
  mutually_exclusive.a.01: 両立しない/りょうりつしない object=と
  contrary.a.01: 反対/はんたい no object=に
  contrasting.a.01: 対照的/たいしょうてき
  correlated.a.01: 関連する/かんれんする verb object=に
  corresponding.a.01: 対応する/たいおうする verb plain object=に
  corresponding.a.02: 対応する/たいおうする verb plain object=に
  curious.a.01: 奇妙/きみょう
  odd.a.04: [奇妙/きみょう, 半端/はんぱ collocate]
  peculiar.a.01: 奇妙/きみょう
  queer.a.01: 奇妙/きみょう
  singular.a.02: 奇妙/きみょう
  funny.a.02: 変/へん
  popular.a.03: 大衆的/たいしゅうてき
  roundabout.a.02: 遠回り/とおまわり no
  polar.a.02: 正反対/せいはんたい no
  different.a.01: 違う/ちがう verb plain object=と
  different.a.02: 別/べつ no
  different.a.03: 独特/どくとく
  direct.a.01: 直行/ちょっこう no
  direct.a.02: [直接/ちょくせつ no, 直系/ちょっけい no collocate, 直接的/ちょくせつてき collocate]
  disparate.a.01: 異なる/ことなる verb plain object=と
  dissimilar.a.01: 異なる/ことなる verb plain object=と
  distinct.a.01: 異なる/ことなる verb plain object=と
  distinctive.a.01: 独特/どくとく
  typical.a.02: 特有/とくゆう no object=に
  divergent.a.01: 異なる/ことなる verb plain object=と
  diverse.a.01: 多様/たよう
  various.a.03: さまざま
  duplicate.a.01: 重複する/ちょうふくする verb
  particular.a.03: 特別/とくべつ
  special.a.03: 特別/とくべつ
  exceptional.a.02: 例外的/れいがいてき
  extraneous.a.01: 無関係/むかんけい object=と
  extraordinary.a.03: 臨時/りんじ no
  familiar.a.01: [おなじみ no, なじみがある verb plain collocate, 聞き慣れる/ききなれる verb collocate, 見慣れる/みなれる verb collocate]
  familiar.a.02: 身近/みぢか
  firsthand.a.01: 直接/ちょくせつ no
  frequent.a.02: よくある class=aru verb plain
  general.a.03: 一般/いっぱん no
  heterogeneous.a.01: 異質/いしつ
  homogeneous.a.01: 均質/きんしつ
  identical.a.01: 同一/どういつ no object=と
  identical.a.02: 同一/どういつ no object=と
  immaterial.a.01: 重要でない/じゅうようでない
  immediate.a.03: 直接/ちょくせつ no
  incomparable.a.01: 比類ない/ひるいない
  incompatible.a.01: 両立しない/りょうりつしない object=と computing=互換性がない/ごかんせいがない+object=と
  indirect.a.01: 間接的/かんせつてき
  indirect.a.02: 遠回り/とおまわり no
  interactive.a.02: 対話型/たいわがた no
  irrelevant.a.01: 無関係/むかんけい object=と
  like-minded.a.01: 気が合う/きがあう verb plain
  like.a.01: 似る/にる verb object=に
  peerless.a.01: 比類ない/ひるいない
  material.a.03: 重要/じゅうよう
  meandering.a.01: 曲がりくねる/まがりくねる verb godan
  uneven.a.02: 不均衡/ふきんこう
  natural.a.02: 天然/てんねん no
  new.a.05: 新しい/あたらしい
  nonstop.a.01: 直行/ちょっこう no
  odd.a.01: 奇数/きすう no
  odd.a.02: 奇妙/きみょう
  old.a.03: 懐かしい/なつかしい
  opposite.a.01: 向かい/むかい no
  opposite.a.03: 反対/はんたい no object=と
  original.a.02: オリジナル no
  other.a.01: 他/ほか no
  peculiar.a.04: 独特/どくとく
  per_capita.a.01: 一人当たり/ひとりあたり no
  pertinent.a.01: 関連する/かんれんする verb object=に
  primary.a.01: 主要/しゅよう
  proportional.a.01: 比例する/ひれいする verb object=に
  proportionate.a.01: 比例する/ひれいする verb object=に
  quaint.a.01: 古風/こふう
  quaint.a.02: 風変わり/ふうがわり
  quasi.a.01: 準/じゅん prefix
  rare.a.01: 珍しい/めずらしい
  mutual.a.02: 相互/そうご no
  reciprocal.a.01: 相互/そうご no
  related.a.01: 関連する/かんれんする verb object=に
  related_to.a.01: 関連する/かんれんする verb object=に
  relevant.a.01: [関連する/かんれんする verb object=に, 関係する/かんけいする verb plain collocate]
  same.a.01: 同じ/おなじ fixed object=と
  same.a.02: 同じ/おなじ fixed object=と
  shared.a.01: 共通/きょうつう no
  similar.a.01: 似る/にる verb object=に
  solid.a.04: 純粋/じゅんすい
  standard.a.02: 標準/ひょうじゅん no
  strange.a.01: [奇妙/きみょう, 不思議/ふしぎ collocate]
  unusual.a.02: 異常/いじょう
  strange.a.02: 見知らぬ/みしらぬ fixed
  synonymous.a.01: 同義/どうぎ no
  unanswered.a.01: 未回答/みかいとう no
  unforeseen.a.01: 予期しない/よきしない
  uncommon.a.01: 珍しい/めずらしい
  unequal.a.01: 不平等/ふびょうどう
  unexpected.a.01: 予想外/よそうがい no
  unfamiliar.a.01: なじみがない
  uniform.a.01: 均一/きんいつ
  unlike.a.01: 異なる/ことなる verb plain object=と
  unrelated.a.01: 無関係/むかんけい object=と
  unusual.a.01: 珍しい/めずらしい
  unusual.a.03: 珍しい/めずらしい
  varied.a.01: 多様/たよう
  varying.a.01: 異なる/ことなる verb plain object=と
  various.a.04: 多様/たよう
  versatile.a.01: 多才/たさい na
  weird.a.02: 奇妙/きみょう
