# Adjectives of clarity, certainty and exactness.
words:
  absurd.a.01: 不条理/ふじょうり
  academic.a.02: 机上/きじょう no
  spontaneous.a.02: 即興/そっきょう no
  so-called.a.01: いわゆる fixed
  alternative.a.03: 代替/だいたい prefix
  ambiguous.a.02: 多義的/たぎてき
  liable.a.01: 傾向がある/けいこうがある verb plain
  artificial.a.01: [人工/じんこう no, 不自然/ふしぜん collocate]
  severe.a.03: 簡素/かんそ
  austere.a.01: 質素/しっそ
  authentic.a.02: 本物/ほんもの no
  avant-garde.a.01: 前衛的/ぜんえいてき
  mere.a.02: 単なる/たんなる fixed
  simple.a.03: 単なる/たんなる fixed
  forthright.a.01: 率直/そっちょく
  frank.a.01: 率直/そっちょく
  blunt.a.03: [ぶっきらぼう, 率直/そっちょく collocate]
  obsequious.a.01: こびへつらう verb plain
  tortuous.a.01: 回りくどい/まわりくどい
  capricious.a.01: 気まぐれ/きまぐれ
  certain.a.01: ある fixed
  certain.a.03: [確か/たしか, 一定/いってい no collocate]
  certain.a.04: 確実/かくじつ
  sure.a.03: 確実/かくじつ
  constant.a.01: 一定/いってい no
  roundabout.a.01: 遠回し/とおまわし
  clear-cut.a.01: 明確/めいかく
  clear.a.01: [明確/めいかく, 明らか/あきらか collocate]
  clear.a.02: はっきりする verb
  readable.a.01: 読みやすい/よみやすい
  complex.a.01: 複雑/ふくざつ
  complicated.a.01: 複雑/ふくざつ
  composite.a.01: 複合的/ふくごうてき
  conclusive.a.01: 決定的/けっていてき
  concrete.a.01: 具体的/ぐたいてき
  criminal.a.01: 犯罪的/はんざいてき
  perplexing.a.01: 不可解/ふかかい
  correct.a.01: 正しい/ただしい
  right.a.02: [正しい/ただしい, 適切/てきせつ collocate]
  crazy.a.02: [おかしい, ばかげる verb, とんでもない collocate]
  cryptic.a.01: 謎めく/なぞめく verb
  mysterious.a.01: 不思議/ふしぎ
  obscure.a.02: 難解/なんかい
  defined.a.01: 明確/めいかく
  definite.a.01: 明確/めいかく
  definite.a.02: 確実/かくじつ
  definitive.a.01: 決定的/けっていてき
  simple.a.05: 単純/たんじゅん
  direct.a.03: 率直/そっちょく
  discernible.a.01: 見分けられる/みわけられる verb plain
  diversified.a.01: 多様/たよう
  doubtful.a.01: 疑わしい/うたがわしい
  dubious.a.02: 疑わしい/うたがわしい
  earthy.a.02: 素朴/そぼく
  easy.a.01: [簡単/かんたん, 楽/らく collocate]
  elementary.a.01: 初歩的/しょほてき
  simple.a.02: 簡単/かんたん
  enigmatic.a.01: 謎めく/なぞめく verb
  puzzling.a.01: 不可解/ふかかい
  occasional.a.02: たま no
  ambiguous.a.01: 曖昧/あいまい
  erroneous.a.01: 間違う/まちがう verb
  esoteric.a.01: 難解/なんかい
  honorable.a.03: 高潔/こうけつ
  evasive.a.01: 曖昧/あいまい
  exact.a.01: 正確/せいかく
  explicit.a.01: [明示的/めいじてき, 明確/めいかく]
  faithful.a.01: 忠実/ちゅうじつ object=に
  false.a.06: 偽/にせ no
  imitation.a.01: 模造/もぞう no
  simulated.a.01: 模擬/もぎ prefix
  false.a.02: 誤る/あやまる verb
  false.a.04: 虚偽/きょぎ no
  figurative.a.01: 比喩的/ひゆてき
  fine.a.02: 微妙/びみょう
  foreseeable.a.01: 予見可能/よけんかのう
  freehand.a.01: フリーハンド no
  novel.a.01: 斬新/ざんしん
  fresh.a.04: 斬新/ざんしん
  new.a.02: 新しい/あたらしい
  genuine.a.01: [本物/ほんもの no, 心からの/こころからの fixed collocate]
  glossy.a.01: つやがある verb plain
  graphic.a.02: 露骨/ろこつ
  haphazard.a.01: 行き当たりばったり/いきあたりばったり no
  strict.a.02: 厳しい/きびしい
  homely.a.03: 素朴/そぼく
  hypocritical.a.01: 偽善的/ぎぜんてき
  unclear.a.01: 不明確/ふめいかく
  illegible.a.01: 判読できない/はんどくできない
  limitless.a.01: 無限/むげん no
  illogical.a.01: 非論理的/ひろんりてき
  implicit.a.01: 暗黙/あんもく no
  underlying.a.01: 根底にある/こんていにある verb plain
  impractical.a.01: 非現実的/ひげんじつてき
  imprecise.a.01: 不正確/ふせいかく
  improbable.a.01: ありそうにない
  unlikely.a.01: ありそうにない
  inaccurate.a.01: 不正確/ふせいかく
  incorrect.a.01: 間違う/まちがう verb
  wrong.a.01: 間違う/まちがう verb
  unreadable.a.01: 読めない/よめない
  indefinite.a.01: 不明確/ふめいかく
  indefinite.a.02: 不定/ふてい no
  indiscriminate.a.01: 無差別/むさべつ
  induced.a.01: 誘発される/ゆうはつされる verb
  inescapable.a.01: 避けられない/さけられない
  unavoidable.a.01: 避けられない/さけられない
  inevitable.a.01: 避けられない/さけられない
  incomprehensible.a.01: 不可解/ふかかい
  inexplicable.a.01: 不可解/ふかかい
  insincere.a.01: 不誠実/ふせいじつ
  interlocking.a.01: 絡み合う/からみあう verb
  interwoven.a.01: 絡み合う/からみあう verb
  intricate.a.01: 複雑/ふくざつ
  intuitive.a.01: 直感的/ちょっかんてき
  invalid.a.01: 無効/むこう
  invariant.a.01: 不変/ふへん no
  unorthodox.a.01: 型破り/かたやぶり
  legible.a.01: 読みやすい/よみやすい
  likely.a.01: [可能性が高い/かのうせいがたかい clause=bare, 有力/ゆうりょく collocate]
  special.a.05: 特殊/とくしゅ
  lucid.a.01: 明快/めいかい
  literal.a.02: 文字通り/もじどおり no
  logical.a.01: 論理的/ろんりてき
  synthetic.a.01: 合成/ごうせい prefix
  man-made.a.01: 人工/じんこう no
  mere.a.01: 単なる/たんなる fixed
  meticulous.a.01: 綿密/めんみつ
  mistaken.a.01: 間違う/まちがう verb
  natural.a.01: [自然/しぜん, 当然/とうぜん no collocate, 生まれながら/うまれながら no collocate]
  instinctive.a.01: 本能的/ほんのうてき
  natural.a.07: 生まれつき/うまれつき no
  necessary.a.02: 必然的/ひつぜんてき
  skillful.a.02: 巧み/たくみ
  noncommittal.a.01: どっちつかず no
  null.a.01: 無効/むこう
  void.a.01: 無効/むこう
  numeric.a.02: 数値/すうち no
  numerical.a.01: 数値/すうち no
  obscure.a.01: [分かりにくい/わかりにくい, 無名/むめい no collocate]
  vague.a.01: 曖昧/あいまい
  original.a.03: [独創的/どくそうてき, 当初/とうしょ no collocate]
  paradoxical.a.01: 逆説的/ぎゃくせつてき
  particular.a.01: 特定/とくてい no
  peculiar.a.02: 特有/とくゆう no object=に
  special.a.01: 特有/とくゆう no
  particular.a.02: 特定/とくてい no
  plain.a.02: [質素/しっそ, 平易/へいい collocate]
  plain.a.05: 率直/そっちょく
  plausible.a.01: もっともらしい
  precise.a.01: 正確/せいかく
  predictable.a.01: 予測できる/よそくできる verb plain
  likely.a.02: ありそう
  probable.a.01: 可能性が高い/かのうせいがたかい
  promising.a.01: 有望/ゆうぼう
  treacherous.a.02: 不誠実/ふせいじつ
  quantitative.a.01: 量的/りょうてき
  questionable.a.01: 疑わしい/うたがわしい
  quixotic.a.01: 非現実的/ひげんじつてき
  random.a.01: 無作為/むさくい no
  rational.a.01: 合理的/ごうりてき
  real.a.04: 現実/げんじつ no
  tangible.a.02: 具体的/ぐたいてき
  right.a.04: 正しい/ただしい
  strict.a.01: 厳密/げんみつ
  rigorous.a.01: 厳密/げんみつ
  simple.a.01: [単純/たんじゅん adverb=簡単に/かんたんに, 質素/しっそ collocate]
  simplistic.a.01: 短絡的/たんらくてき
  smooth.a.07: 順調/じゅんちょう
  specific.a.01: [特定/とくてい no, 特異的/とくいてき collocate]
  specific.a.02: 具体的/ぐたいてき
  specified.a.01: 指定される/していされる verb
  spontaneous.a.01: 自発的/じはつてき
  spurious.a.01: 偽/にせ no
  straightforward.a.02: 率直/そっちょく
  straight.a.12: 率直/そっちょく
  straightforward.a.01: 分かりやすい/わかりやすい
  supposed.a.02: 想定される/そうていされる verb
  systematic.a.01: 体系的/たいけいてき
  tangible.a.01: 有形/ゆうけい no
  theoretical.a.02: 理論的/りろんてき
  true.a.03: 忠実/ちゅうじつ object=に
  unambiguous.a.01: 明確/めいかく
  uncertain.a.02: 不確か/ふたしか
  unclear.a.02: 不明確/ふめいかく
  uncomplicated.a.01: 単純/たんじゅん
  unconventional.a.01: 型破り/かたやぶり
  undefined.a.01: 未定義/みていぎ no
  vague.a.02: 漠然とする/ばくぜんとする verb
  undeniable.a.01: 否定できない/ひていできない
  unfaithful.a.01: 不誠実/ふせいじつ
  unique.a.02: 特有/とくゆう no object=に
  unmistakable.a.01: 紛れもない/まぎれもない
  unnatural.a.01: 不自然/ふしぜん
  unpredictable.a.01: 予測できない/よそくできない
  valid.a.02: 有効/ゆうこう
  very.a.01: まさにその fixed
  vivid.a.02: 鮮明/せんめい
  wrong.a.02: 悪い/わるい
  wrong.a.05: 間違う/まちがう verb
