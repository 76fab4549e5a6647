# Adjectives of social standing, freedom and wealth.
words:
  accepted.a.01: 認められる/みとめられる verb
  recognized.a.01: 認められる/みとめられる verb
  recognised.a.02: 認められる/みとめられる verb
  active.a.01: 活動性/かつどうせい no
  assistant.a.01: 補助/ほじょ no
  affluent.a.01: 裕福/ゆうふく
  wealthy.a.01: 裕福/ゆうふく
  ashamed.a.01: 恥ずかしい/はずかしい object=が
  attempted.a.01: 未遂/みすい no
  authoritarian.a.01: 権威主義的/けんいしゅぎてき
  autonomous.a.03: 自律的/じりつてき
  speculative.a.01: 投機的/とうきてき
  bankrupt.a.01: 破産する/はさんする verb
  blameless.a.01: 非がない/ひがない
  thriving.a.01: 繁栄する/はんえいする verb
  broke.a.01: 一文無し/いちもんなし no
  classified.a.02: 機密/きみつ no
  prosperous.a.01: 繁栄する/はんえいする verb
  conditional.a.01: 条件付き/じょうけんつき no
  collective.a.01: 集団的/しゅうだんてき
  criminal.a.02: 有罪/ゆうざい no
  disappointed.a.01: がっかりする verb object=に
  frustrated.a.01: いらいらする verb object=に
  needy.a.01: 困窮する/こんきゅうする verb
  face-to-face.a.01: 対面/たいめん no
  formal.a.02: 堅苦しい/かたくるしい
  given.a.01: 所定/しょてい no
  granted.a.01: 所定/しょてい no
  guilty.a.01: 有罪/ゆうざい no
  guilty.a.02: 後ろめたい/うしろめたい
  penniless.a.01: 一文無し/いちもんなし no
  honorary.a.01: 名誉/めいよ prefix
  in-person.a.01: 対面/たいめん no
  indebted.a.02: 借金がある/しゃっきんがある verb plain object=に
  independent.a.01: [独立する/どくりつする verb object=から, 自立する/じりつする verb collocate, 独自/どくじ no collocate]
  individual.a.02: 個々/ここ no
  individual.a.04: 個人的/こじんてき
  private.a.03: 個人的/こじんてき
  individualized.a.01: 個別/こべつ no
  informal.a.02: 非公式/ひこうしき no
  innocent.a.01: [無実/むじつ no, 罪のない/つみのない fixed collocate, 無関係/むかんけい object=と collocate]
  joint.a.01: 共同/きょうどう no
  low-class.a.01: 下層階級/かそうかいきゅう no
  lower-class.a.01: 下層階級/かそうかいきゅう no
  lower-middle-class.a.01: 下位中流/かいちゅうりゅう no
  marital.a.01: 夫婦/ふうふ no
  married.a.02: 結婚/けっこん prefix
  middle-class.a.01: 中流/ちゅうりゅう no
  official.a.01: 公式/こうしき no
  own.a.01: 自分/じぶん no
  personal.a.01: 個人的/こじんてき
  poor.a.02: [貧しい/まずしい, 悪い/わるい collocate, 下手/へた object=が collocate, やせる verb collocate]
  poor.a.03: 貧しい/まずしい
  intimate.a.02: 私的/してき
  private.a.02: 個人的/こじんてき
  productive.a.03: 実り多い/みのりおおい
  progressive.a.06: 進行性/しんこうせい no
  punishable.a.01: 処罰の対象/しょばつのたいしょう no
  putative.a.01: 推定上/すいていじょう no
  qualified.a.02: 条件付き/じょうけんつき no
  rich.a.01: [裕福/ゆうふく, 豊か/ゆたか collocate, 深い/ふかい collocate]
  scoreless.a.01: 無得点/むとくてん no
  segregated.a.01: 隔離される/かくりされる verb
  self-sufficient.a.01: 自給自足/じきゅうじそく no
  self-sustaining.a.01: 自給自足/じきゅうじそく no
  sensitive.a.05: 機密/きみつ no
  subordinate.a.01: 下位/かい no
  successful.a.01: [成功する/せいこうする verb object=に adverb=無事に/ぶじに, うまくいく verb collocate]
  unauthorized.a.02: 無許可/むきょか no
  secret.a.03: ひそか
  unofficial.a.01: 非公式/ひこうしき no
  unsuccessful.a.01: 失敗する/しっぱいする verb object=に
  victorious.a.01: 勝利する/しょうりする verb
  winning.a.01: 勝利する/しょうりする verb
  winless.a.01: 未勝利/みしょうり no
