# Adjectives of truth, reason and what is known.
words:
  aberrant.a.01: 異常/いじょう
  abnormal.a.01: 異常/いじょう
  absolute.a.01: 絶対的/ぜったいてき
  absolute.a.03: 絶対的/ぜったいてき
  abstract.a.02: 抽象的/ちゅうしょうてき
  accessible.a.02: 分かりやすい/わかりやすい
  accidental.a.01: 偶然/ぐうぜん no
  concordant.a.01: 一致する/いっちする verb object=と
  actual.a.02: 実際/じっさい no
  actual.a.03: 本当/ほんとう no
  literal.a.01: 文字通り/もじどおり no
  actual.a.04: 実際/じっさい no
  unique.a.01: [唯一無二/ゆいいつむに no, 独特/どくとく, 唯一/ゆいいつ no computing=一意/いちい+no]
  unparalleled.a.01: 比類ない/ひるいない
  alternative.a.02: 二者択一/にしゃたくいつ no
  wrong.a.04: おかしい
  anonymous.a.01: 匿名/とくめい no
  anticipated.a.01: 予想される/よそうされる verb
  apocalyptic.a.01: 終末的/しゅうまつてき
  palpable.a.03: 明白/めいはく
  apparent.a.01: 明らか/あきらか
  evident.a.01: 明らか/あきらか
  plain.a.01: [明白/めいはく, ただ no collocate]
  apparent.a.02: 見かけ/みかけ no
  seeming.a.01: 見かけ/みかけ no
  ghostly.a.01: 幽霊のよう/ゆうれいのよう na
  applied.a.01: 応用/おうよう prefix
  intelligible.a.01: 理解できる/りかいできる verb plain
  understandable.a.01: 理解できる/りかいできる verb plain
  apt.a.01: 傾向がある/けいこうがある verb plain
  minded.a.02: 傾向がある/けいこうがある verb plain
  arbitrary.a.01: 恣意的/しいてき
  discovered.a.01: 発見される/はっけんされる verb
  observed.a.01: 観察される/かんさつされる verb
  fictitious.a.02: 偽/にせ no
  pretended.a.01: 見せかけ/みせかけ no
  consequent.a.01: 結果として生じる/けっかとしてしょうじる verb plain
  resultant.a.01: 結果として生じる/けっかとしてしょうじる verb plain
  accompanying.a.01: 付随する/ふずいする verb plain
  atypical.a.01: 異例/いれい no
  average.a.01: [平均的/へいきんてき, 平均/へいきん prefix collocate]
  mean.a.01: 平均/へいきん prefix
  self-evident.a.01: 自明/じめい no
  base.a.01: 基本/きほん no
  basic.a.01: [基本的/きほんてき, 基本/きほん prefix collocate, 基礎/きそ prefix collocate]
  basic.a.02: 基本的/きほんてき
  blatant.a.01: あからさま
  stark.a.01: 際立つ/きわだつ verb
  bogus.a.01: 偽/にせ no
  fake.a.01: 偽/にせ no
  phony.a.01: 偽/にせ no
  brief.a.02: 簡潔/かんけつ
  inherent.a.01: 固有/こゆう no object=に
  built-in.a.01: 内蔵/ないぞう no
  integral.a.01: 不可欠/ふかけつ object=に
  careful.a.01: 注意深い/ちゅういぶかい
  casual.a.02: 何気ない/なにげない
  chance.a.01: 偶然/ぐうぜん no
  certain.a.02: 確信する/かくしんする verb object=を
  sure.a.01: 確信する/かくしんする verb object=を clause=と
  sure.a.02: 確か/たしか
  magic.a.01: 魔法/まほう no
  magical.a.01: 魔法/まほう no
  choosy.a.01: えり好みする/えりごのみする verb plain
  classic.a.02: 典型的/てんけいてき
  clear.a.03: 見通しが良い/みとおしがよい
  close.a.04: 綿密/めんみつ
  colloquial.a.01: 口語的/こうごてき
  common.a.05: 日常的/にちじょうてき
  compatible.a.02: 互換性がある/ごかんせいがある verb plain object=と
  comprehensible.a.01: 理解できる/りかいできる verb plain
  conceivable.a.01: 考えられる/かんがえられる verb plain
  concise.a.01: 簡潔/かんけつ
  limiting.a.01: 制限的/せいげんてき
  confusing.a.01: 紛らわしい/まぎらわしい
  hypothetical.a.01: 仮定/かてい no
  conscientious.a.01: 真面目/まじめ
  painstaking.a.01: 丹念/たんねん
  conscious.a.01: 意識的/いしきてき
  unanimous.a.01: 全会一致/ぜんかいいっち no
  consistent.a.01: 一致する/いっちする verb object=と
  conventional.a.03: 通常/つうじょう prefix
  schematic.a.01: 図式的/ずしきてき
  confident.a.02: 確信する/かくしんする verb object=を
  convinced.a.01: 確信する/かくしんする verb object=を
  positive.a.02: 確信する/かくしんする verb object=を
  correct.a.02: 適切/てきせつ
  right.a.03: 適切/てきせつ
  correct.a.03: 正しい/ただしい
  counterfeit.a.01: 偽造/ぎぞう no
  terse.a.01: 簡潔/かんけつ
  deceptive.a.01: 人を欺く/ひとをあざむく verb plain
  delayed.a.01: 遅れる/おくれる verb
  deliberate.a.01: 意図的/いとてき
  descriptive.a.01: 記述的/きじゅつてき
  detailed.a.01: 詳しい/くわしい
  elaborate.a.02: 入念/にゅうねん
  detectable.a.01: 検出できる/けんしゅつできる verb plain
  detected.a.01: 検出される/けんしゅつされる verb
  differentiated.a.01: 差別化される/さべつかされる verb
  differentiated.a.02: 分化する/ぶんかする verb
  observable.a.01: 観察できる/かんさつできる verb plain
  distinguishable.a.01: 見分けられる/みわけられる verb plain
  dubious.a.01: 半信半疑/はんしんはんぎ no
  due.a.02: 到着予定/とうちゃくよてい no
  twin.a.01: 双子/ふたご no
  duplicate.a.02: 重複する/ちょうふくする verb
  matching.a.01: おそろい no
  eclectic.a.01: 折衷的/せっちゅうてき
  eerie.a.01: 不気味/ぶきみ
  weird.a.01: 不気味/ぶきみ
  elementary.a.02: 初等/しょとう prefix
  elusive.a.01: とらえどころがない
  subtle.a.01: [微妙/びみょう, かすか collocate]
  emblematic.a.01: 象徴的/しょうちょうてき
  symbolic.a.02: 象徴的/しょうちょうてき
  empirical.a.01: 経験的/けいけんてき
  sole.a.01: 単独/たんどく no
  exclusive.a.01: 独占的/どくせんてき
  illustrative.a.01: 説明に役立つ/せつめいにやくだつ verb plain
  expected.a.01: 予想される/よそうされる verb
  experiential.a.01: 経験的/けいけんてき
  existential.a.01: 実存的/じつぞんてき
  experimental.a.03: 実験的/じっけんてき
  expired.a.01: 期限切れ/きげんぎれ no
  fabled.a.01: 伝説的/でんせつてき
  fictional.a.02: 架空/かくう no
  fictitious.a.01: 架空/かくう no
  mythological.a.01: 神話/しんわ no
  mythical.a.01: 神話上/しんわじょう no
  weak.a.10: かすか
  faint.a.01: かすか
  false.a.01: [誤る/あやまる verb computing=偽/ぎ+no, 偽り/いつわり no collocate]
  imaginary.a.01: 想像上/そうぞうじょう no
  fastidious.a.01: 潔癖/けっぺき
  portentous.a.02: 不吉/ふきつ
  executable.a.01: 実行可能/じっこうかのう
  feasible.a.01: 実行可能/じっこうかのう
  viable.a.01: 実行可能/じっこうかのう
  workable.a.01: 実行可能/じっこうかのう
  fictional.a.01: 架空/かくう no
  fussy.a.03: 口うるさい/くちうるさい
  particular.a.05: 好みがうるさい/このみがうるさい
  suspicious.a.02: 怪しい/あやしい
  fishy.a.02: 怪しい/あやしい
  suspect.a.01: 怪しい/あやしい
  funny.a.03: 怪しい/あやしい
  fitting.a.01: ふさわしい object=に
  forensic.a.02: 法医学/ほういがく no
  separate.a.02: 独立する/どくりつする verb
  fundamental.a.02: 基本的/きほんてき
  rudimentary.a.01: 初歩的/しょほてき
  general.a.02: 全般的/ぜんぱんてき
  generalized.a.01: 一般化される/いっぱんかされる verb
  geometric.a.01: 幾何学的/きかがくてき
  grassroots.a.01: 草の根/くさのね no
  historical.a.02: 歴史上/れきしじょう no
  identifiable.a.01: 識別可能/しきべつかのう
  idiosyncratic.a.01: 独特/どくとく
  illusory.a.01: 錯覚/さっかく no
  imitative.a.01: 模倣的/もほうてき
  immeasurable.a.01: 計り知れない/はかりしれない
  immediate.a.04: 直接/ちょくせつ no
  imperceptible.a.01: かすか
  implicit.a.02: 絶対的/ぜったいてき
  impossible.a.01: 不可能/ふかのう
  impossible.a.02: あり得ない/ありえない
  unimaginable.a.01: 想像を絶する/そうぞうをぜっする verb plain
  inconceivable.a.01: 考えられない/かんがえられない
  inclined.a.01: 傾向がある/けいこうがある verb plain
  inconsistent.a.02: 矛盾する/むじゅんする verb object=と
  single.a.01: 単一/たんいつ no
  individual.a.01: [個々/ここ no, 独自/どくじ no collocate]
  single.a.05: 一人用/ひとりよう no
  individual.a.03: 個別/こべつ no
  individualistic.a.01: 個人主義的/こじんしゅぎてき
  inhibitory.a.01: 抑制性/よくせいせい no
  inner.a.03: 内面/ないめん no
  intended.a.01: 意図的/いとてき
  intentional.a.01: 意図的/いとてき
  intrinsic.a.01: 本質的/ほんしつてき
  invalid.a.02: 無効/むこう
  last.a.02: 最後/さいご no
  latent.a.01: 潜在的/せんざいてき
  later.a.01: 後/あと no
  latter.a.01: 後者/こうしゃ no
  liable.a.02: 責任がある/せきにんがある verb plain object=に
  same.a.03: 同じ/おなじ fixed object=と
  only.a.01: 唯一/ゆいいつ no
  sole.a.02: 唯一/ゆいいつ no
  marked.a.01: 顕著/けんちょ
  pronounced.a.01: 顕著/けんちょ
  miraculous.a.01: 奇跡的/きせきてき
  measurable.a.01: 測定できる/そくていできる verb plain
  median.a.01: 中央/ちゅうおう no
  minute.a.02: 綿密/めんみつ
  mock.a.01: 模擬/もぎ prefix
  mysterious.a.02: 神秘的/しんぴてき
  mystic.a.01: 神秘的/しんぴてき
  nameless.a.01: 名前がない/なまえがない
  unknown.a.02: 不明/ふめい
  unnamed.a.01: 名前がない/なまえがない
  natural.a.04: 自然/しぜん
  realistic.a.02: 写実的/しゃじつてき
  new.a.04: 新た/あらた
  transcendental.a.01: 超越的/ちょうえつてき
  normal.a.01: 普通/ふつう no
  normal.a.02: 正常/せいじょう
  noticeable.a.01: 目立つ/めだつ verb plain
  speculative.a.02: 推測/すいそく no
  obvious.a.01: 明らか/あきらか
  optional.a.01: 任意/にんい no
  perceptible.a.01: 知覚できる/ちかくできる verb plain
  plain.a.03: 無地/むじ no
  possible.a.01: 可能/かのう
  possible.a.02: [あり得る/ありうる verb plain ichidan, 考えられる/かんがえられる verb plain collocate]
  potential.a.01: [潜在的/せんざいてき, 考えられる/かんがえられる verb plain collocate]
  predictive.a.01: 予測/よそく no
  prone.a.01: 傾向がある/けいこうがある verb plain
  proper.a.01: [適切/てきせつ, 正しい/ただしい collocate]
  prophetic.a.01: 予言的/よげんてき
  proximate.a.01: 直接/ちょくせつ no
  pseudo.a.01: 疑似/ぎじ prefix
  pursuant.a.01: 基づく/もとづく verb plain object=に
  qualitative.a.01: 質的/しつてき
  radical.a.03: 根本的/こんぽんてき
  rare.a.03: 希少/きしょう
  real.a.01: [本当/ほんとう no, 実際/じっさい no collocate]
  real.a.06: 実質/じっしつ prefix
  recognizable.a.01: 見分けられる/みわけられる verb plain
  veritable.a.01: 全く/まったく no
  regulatory.a.01: [規制/きせい no, 規制上/きせいじょう no]
  comparative.a.02: 相対的/そうたいてき
  relative.a.01: 相対的/そうたいてき
  reported.a.01: 報告される/ほうこくされる verb
  representational.a.01: 具象的/ぐしょうてき
  representative.a.01: 代表的/だいひょうてき
  consistent.a.02: 一貫する/いっかんする verb
  reproducible.a.01: 再現できる/さいげんできる verb plain
  respective.a.01: それぞれ no
  restrictive.a.01: 制限的/せいげんてき
  right.a.05: [正しい/ただしい, 適切/てきせつ collocate]
  scarce.a.01: 乏しい/とぼしい
  selective.a.01: 選択的/せんたくてき
  single.a.03: 単一/たんいつ no
  special.a.04: 専用/せんよう no
  specialized.a.01: 専門的/せんもんてき
  standard.a.03: 標準的/ひょうじゅんてき
  subsequent.a.01: その後/そのご no
  such.a.01: そのような fixed
  superficial.a.01: 表面的/ひょうめんてき
  supernatural.a.01: 超自然的/ちょうしぜんてき
  surface.a.01: 表面的/ひょうめんてき
  symbolic.a.01: 記号/きごう no
  theoretical.a.01: 理論的/りろんてき
  thorough.a.01: 徹底的/てっていてき
  tight.a.06: 厳しい/きびしい
  true.a.01: [本当/ほんとう no computing=真/しん+no, 真/しん no collocate]
  typical.a.01: 典型的/てんけいてき
  ultimate.a.02: 最終的/さいしゅうてき
  unattainable.a.01: 達成できない/たっせいできない
  uncertain.a.01: 確信がない/かくしんがない
  unconditional.a.01: 無条件/むじょうけん no
  understood.a.01: 理解される/りかいされる verb
  unexplored.a.01: 未踏/みとう no
  unexplained.a.01: 原因不明/げんいんふめい no
  unidentified.a.01: 正体不明/しょうたいふめい no
  unintended.a.01: 意図しない/いとしない
  unknown.a.01: 未知/みち no
  unknown.a.03: 未知/みち no
  unprecedented.a.01: 前例がない/ぜんれいがない
  unreal.a.01: 非現実的/ひげんじつてき
  unscientific.a.01: 非科学的/ひかがくてき
  unspecified.a.01: 不特定/ふとくてい no
  unthinkable.a.01: 考えられない/かんがえられない
  untrue.a.01: 事実でない/じじつでない
