# Adjectives of sound, taste, smell, touch and weather.
words:
  buzzing.a.01: ぶんぶん鳴る/ぶんぶんなる verb plain
  bitter.a.01: 恨みがましい/うらみがましい
  nasal.a.02: 鼻にかかる/はなにかかる verb
  gleaming.a.01: 輝く/かがやく verb plain
  glinting.a.01: きらきら光る/きらきらひかる verb plain
  glittering.a.01: きらきら光る/きらきらひかる verb plain
  luminous.a.01: 光る/ひかる verb plain
  stuffy.a.01: 息苦しい/いきぐるしい
  angry.a.02: 荒れる/あれる verb
  wild.a.13: 荒れる/あれる verb
  arctic.a.02: 極寒/ごっかん no
  frigid.a.02: 極寒/ごっかん no
  icy.a.02: [氷のように冷たい/こおりのようにつめたい, 凍る/こおる verb collocate]
  aromatic.a.02: 香り高い/かおりたかい
  monstrous.a.02: 極悪/ごくあく
  atrocious.a.01: 残虐/ざんぎゃく
  faded.a.02: 衰える/おとろえる verb
  audible.a.01: 聞こえる/きこえる verb plain
  radiant.a.01: 輝く/かがやく verb plain
  big.a.04: 大きい/おおきい
  bitter.a.06: [苦い/にがい, 宿命/しゅくめい no collocate]
  black.a.02: 黒人/こくじん no
  black.a.05: 邪悪/じゃあく
  dark.a.04: 邪悪/じゃあく
  sinister.a.02: 邪悪/じゃあく
  blackened.a.01: 黒ずむ/くろずむ verb
  bland.a.01: 味が薄い/あじがうすい
  vociferous.a.01: 声高/こわだか
  blazing.a.01: まぶしい
  dazzling.a.02: まぶしい
  glaring.a.01: まぶしい
  blurred.a.01: ぼやける verb
  fuzzy.a.02: ぼやける verb
  hazy.a.02: ぼんやりする verb
  breezy.a.02: 風が強い/かぜがつよい
  windy.a.01: 風が強い/かぜがつよい
  dark.a.09: 暗い/くらい
  dismal.a.01: 陰鬱/いんうつ
  muddy.a.01: ぬかるむ verb
  rough.a.05: 荒い/あらい
  bright.a.01: [明るい/あかるい, 素晴らしい/すばらしい collocate]
  bright.a.02: 鮮やか/あざやか
  brilliant.a.04: 鮮やか/あざやか
  brindle.a.01: まだら no
  foggy.a.03: 霧が深い/きりがふかい
  misty.a.01: 霧が深い/きりがふかい
  hazy.a.01: かすむ verb
  iridescent.a.01: 虹色/にじいろ no
  upbeat.a.01: 陽気/ようき
  simple.a.04: 素朴/そぼく
  chilly.a.02: 肌寒い/はだざむい
  chilly.a.03: 冷ややか/ひややか
  chiseled.a.01: くっきりする verb
  clammy.a.01: じっとりする verb
  clear.a.04: [透明/とうめい, 澄む/すむ verb collocate]
  clear.a.09: 鮮明/せんめい
  secretive.a.01: 秘密主義/ひみつしゅぎ no
  clouded.a.02: 曇る/くもる verb
  overcast.a.01: 曇る/くもる verb
  cloudy.a.02: 曇る/くもる verb
  cloudy.a.03: 濁る/にごる verb
  murky.a.01: 濁る/にごる verb
  muddy.a.04: 濁る/にごる verb
  cold.a.01: [冷たい/つめたい weather=寒い/さむい, 寒い/さむい collocate, 冷淡/れいたん collocate]
  cold.a.02: 冷たい/つめたい
  color.a.01: カラー no
  colour.a.01: カラー no
  colorful.a.01: カラフル
  colourful.a.02: カラフル
  colorful.a.02: 多彩/たさい
  comfortable.a.01: [快適/かいてき, 十分/じゅうぶん collocate]
  comfy.a.01: 居心地が良い/いごこちがよい
  comfortable.a.02: 気楽/きらく
  conventional.a.01: 従来/じゅうらい no
  cool.a.01: [涼しい/すずしい, 冷たい/つめたい collocate]
  cool.a.04: 冷ややか/ひややか
  cozy.a.01: 居心地が良い/いごこちがよい
  crisp.a.01: くっきりする verb
  sharp.a.01: 鮮明/せんめい
  crisp.a.02: [ぱりぱりする verb, すがすがしい collocate]
  crispy.a.01: [ぱりぱりする verb, サクサク no]
  crunchy.a.90: かりかりする verb
  transparent.a.01: 透明/とうめい
  customary.a.01: 慣例/かんれい no
  damp.a.01: 湿る/しめる verb godan
  moist.a.01: 湿る/しめる verb godan
  expressionless.a.01: 無表情/むひょうじょう
  thunderous.a.01: とどろく verb plain
  reduced.a.01: 減る/へる verb godan
  deep.a.07: 濃い/こい
  delicious.a.02: おいしい
  yummy.a.01: おいしい
  depressing.a.01: 憂うつ/ゆううつ
  vile.a.01: 卑劣/ひれつ
  despicable.a.01: 卑劣/ひれつ
  dim.a.02: ぼんやりする verb
  faint.a.02: ぼんやりする verb
  vague.a.03: ぼんやりする verb
  diplomatic.a.02: 如才ない/じょさいない
  distinct.a.02: はっきりする verb
  dotted.a.01: 水玉模様/みずたまもよう no
  fluffy.a.01: [ふわふわする verb, ふわふわ no]
  drab.a.01: さえない
  dreary.a.01: わびしい
  sweet.a.03: 心地よい/ここちよい
  dull.a.01: 活気がない/かっきがない
  muffled.a.01: くぐもる verb
  dull.a.03: 鈍い/にぶい
  leaden.a.01: 鉛色/なまりいろ no
  dull.a.12: どんよりする verb
  mute.a.02: 口がきけない/くちがきけない
  evil.a.01: 邪悪/じゃあく
  fatty.a.01: 脂肪が多い/しぼうがおおい
  foul-smelling.a.01: 臭い/くさい
  smelly.a.01: 臭い/くさい
  foul.a.02: 臭い/くさい
  showy.a.01: 派手/はで
  monotone.a.02: 単調/たんちょう
  flat.a.11: 単調/たんちょう
  green.a.05: 未熟/みじゅく
  woolly.a.01: ふわふわする verb
  fragrant.a.01: 香りが良い/かおりがよい
  freezing.a.90: 凍えるほど寒い/こごえるほどさむい
  icy.a.01: 冷ややか/ひややか
  rich.a.10: 濃厚/のうこう
  gentle.a.03: 穏やか/おだやか
  glassy.a.01: ガラスのよう
  glistening.a.01: きらきら光る/きらきらひかる verb plain
  shiny.a.01: [つやがある verb plain, ぴかぴか no collocate]
  sticky.a.01: べたべたする verb
  greasy.a.01: 脂っこい/あぶらっこい
  oily.a.01: 脂っこい/あぶらっこい
  green.a.02: 環境に優しい/かんきょうにやさしい
  green.a.03: 青い/あおい
  unripe.a.01: 未熟/みじゅく
  hoarse.a.01: かすれる verb
  husky.a.02: かすれる verb
  lukewarm.a.02: 気乗りしない/きのりしない
  hearty.a.01: 心から/こころから no
  heated.a.01: 温められる/あたためられる verb
  threatening.a.02: 今にも降りそう/いまにもふりそう
  high-pitched.a.01: 甲高い/かんだかい
  high.a.04: 高い/たかい
  hollow.a.02: うつろ
  homely.a.02: 家庭的/かていてき
  hot.a.01: [熱い/あつい weather=暑い/あつい, 暑い/あつい collocate, 注目/ちゅうもく no collocate]
  hot.a.09: 辛い/からい
  spicy.a.01: 辛い/からい
  monotonous.a.01: 単調/たんちょう
  humid.a.01: [湿度が高い/しつどがたかい, 蒸し暑い/むしあつい]
  subdued.a.01: 控えめ/ひかえめ
  inaudible.a.01: 聞こえない/きこえない
  indistinct.a.01: 不明瞭/ふめいりょう
  soft.a.12: 甘い/あまい object=に
  lenient.a.01: 寛大/かんだい
  innocent.a.04: 無邪気/むじゃき
  juicy.a.01: みずみずしい
  tart.a.01: 酸っぱい/すっぱい
  little.a.05: 小さい/ちいさい
  small.a.07: 小さい/ちいさい
  loud.a.01: [うるさい adverb=大声で/おおごえで, 大きい/おおきい]
  low-toned.a.01: 低い/ひくい
  low.a.03: 小さい/ちいさい
  lukewarm.a.01: ぬるい
  lyrical.a.01: 叙情的/じょじょうてき
  milky.a.01: 乳白色/にゅうはくしょく no
  whitish.a.01: 白っぽい/しろっぽい
  muggy.a.01: 蒸し暑い/むしあつい
  sticky.a.03: 蒸し暑い/むしあつい
  silent.a.02: 黙る/だまる verb
  mute.a.01: 無言/むごん no
  unspoken.a.01: 暗黙/あんもく no
  naive.a.01: [無邪気/むじゃき, 世間知らず/せけんしらず]
  noisy.a.01: うるさい
  sweet.a.06: 甘い/あまい
  opaque.a.01: 不透明/ふとうめい
  optimistic.a.01: 楽観的/らっかんてき
  ostentatious.a.01: 派手/はで
  overheated.a.01: 過熱する/かねつする verb
  overt.a.01: あからさま
  spotted.a.01: まだら no
  scented.a.02: 香りが良い/かおりがよい
  smooth.a.02: 如才ない/じょさいない
  pungent.a.01: 刺激が強い/しげきがつよい
  quiet.a.01: 静か/しずか
  quiet.a.02: 静か/しずか
  quiet.a.03: 控えめ/ひかえめ
  raucous.a.01: 耳障り/みみざわり
  watery.a.02: 潤む/うるむ verb
  refrigerated.a.01: 冷蔵/れいぞう no
  resentful.a.01: 憤慨する/ふんがいする verb object=に
  resonant.a.01: よく響く/よくひびく verb plain
  relaxing.a.01: くつろげる verb plain
  rhythmic.a.01: リズミカル
  rosy.a.01: バラ色/バラいろ no
  rough.a.09: でこぼこ no
  salty.a.02: 塩辛い/しおからい
  salty.a.03: 塩辛い/しおからい
  silky.a.01: 絹のよう/きぬのよう na
  scorching.a.01: 焼けつくよう/やけつくよう
  rainy.a.01: 雨/あめ no
  shrill.a.01: 甲高い/かんだかい
  sharp.a.06: 鋭い/するどい
  silent.a.01: [静か/しずか, 無言/むごん no collocate]
  still.a.02: 静か/しずか
  silver.a.02: 銀色/ぎんいろ no
  silvery.a.01: 銀色/ぎんいろ no
  sizzling.a.01: 焼けるように熱い/やけるようにあつい
  smoky.a.01: 煙たい/けむたい
  smooth.a.01: [滑らか/なめらか, 円滑/えんかつ collocate]
  smooth.a.06: スムーズ
  sodden.a.01: びしょぬれ no
  soft.a.01: 柔らかい/やわらかい
  soft.a.02: 優しい/やさしい
  soft.a.03: 静か/しずか
  soft.a.08: 柔らかい/やわらかい
  soothing.a.01: 心が安らぐ/こころがやすらぐ verb plain
  sour.a.01: 酸っぱい/すっぱい
  sour.a.02: 酸っぱい/すっぱい
  sour.a.03: 酸っぱい/すっぱい
  sparkling.a.01: きらきら光る/きらきらひかる verb plain
  sparkling.a.02: 発泡性/はっぽうせい no
  speechless.a.01: 言葉を失う/ことばをうしなう verb
  spongy.a.01: スポンジ状/スポンジじょう no
  stuffy.a.02: 堅苦しい/かたくるしい
  stormy.a.01: 荒れる/あれる verb
  streaked.a.01: しま模様/しまもよう no
  streamlined.a.02: 流線形/りゅうせんけい no
  striped.a.01: しま模様/しまもよう no
  sultry.a.02: 蒸し暑い/むしあつい
  ultrasonic.a.01: 超音波/ちょうおんぱ no
  sweet.a.01: [甘い/あまい adverb=優しく/やさしく, 美しい/うつくしい collocate, 楽しい/たのしい collocate]
  sweet.a.07: 甘口/あまくち no
  sweltering.a.01: 蒸し暑い/むしあつい
  tasteless.a.01: 味が薄い/あじがうすい
  tasty.a.01: おいしい
  tender.a.05: 柔らかい/やわらかい
  thundering.a.01: とどろく verb plain
  translucent.a.01: 半透明/はんとうめい no
  uncommunicative.a.01: 無口/むくち
  unfriendly.a.02: 無愛想/ぶあいそう
  unsophisticated.a.01: 素朴/そぼく
  velvety.a.01: 滑らか/なめらか
  vibrant.a.02: よく響く/よくひびく verb plain
  visible.a.02: 明らか/あきらか
  warm.a.01: [暖かい/あたたかい, 温かい/あたたかい collocate]
  warm.a.02: 温かい/あたたかい
  warm.a.03: 暖かい/あたたかい
  water-cooled.a.01: 水冷式/すいれいしき no
  watery.a.01: 水っぽい/みずっぽい
  wet.a.01: [ぬれる verb, 湿る/しめる verb collocate]
  white.a.02: 白人/はくじん no
