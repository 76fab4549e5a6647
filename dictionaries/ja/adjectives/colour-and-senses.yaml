# Adjectives of colour, sound, taste, touch and weather.
words:
  amber.a.01: こはく色/こはくいろ no
  arctic.a.01: 北極/ほっきょく no
  arctic.a.02: 極寒/ごっかん no
  audible.a.01: 聞こえる/きこえる verb plain
  beige.a.01: ベージュ no
  bitter.a.01: 恨みがましい/うらみがましい
  bitter.a.02: つらい
  bitter.a.03: 辛辣/しんらつ
  bitter.a.04: 悲痛/ひつう
  bitter.a.05: 激しい/はげしい
  bitter.a.06: 苦い/にがい
  bitter.a.07: 厳しい/きびしい
  black.a.01: 黒い/くろい
  black.a.02: 黒人/こくじん no
  black.a.04: 暗い/くらい
  black.a.05: 邪悪/じゃあく
  blackened.a.01: 黒ずむ/くろずむ verb
  bland.a.01: 味が薄い/あじがうすい
  bland.a.02: 味気ない/あじけない
  blazing.a.01: まぶしい
  blond.a.01: [金髪/きんぱつ no, 金色/きんいろ no collocate]
  blonde.a.01: [金髪/きんぱつ no, 金色/きんいろ no collocate]
  blue.a.01: 青い/あおい
  blue.a.03: 憂うつ/ゆううつ
  blurred.a.01: ぼやける verb
  breezy.a.02: 風が強い/かぜがつよい
  bright.a.01: 明るい/あかるい
  bright.a.02: 鮮やか/あざやか
  bright.a.03: 賢い/かしこい
  bright.a.04: 明るい/あかるい
  bright.a.05: 輝く/かがやく verb plain
  bright.a.10: 明るい/あかるい
  brindle.a.01: まだら no
  bronzed.a.01: 日焼けする/ひやけする verb
  brown.a.01: 茶色/ちゃいろ no
  brown.a.02: 日焼けする/ひやけする verb
  buzzing.a.01: ぶんぶん鳴る/ぶんぶんなる verb plain
  chewy.a.01: かみごたえがある verb plain
  chilly.a.02: 肌寒い/はだざむい
  chilly.a.03: 冷ややか/ひややか
  chiseled.a.01: くっきりする verb
  clammy.a.01: じっとりする verb
  clouded.a.02: 曇る/くもる verb
  cloudless.a.01: 雲一つない/くもひとつない
  cloudy.a.02: 曇る/くもる verb
  cloudy.a.03: 濁る/にごる verb
  coal-black.a.01: 真っ黒/まっくろ
  cold.a.01: [冷たい/つめたい weather=寒い/さむい, 寒い/さむい collocate]
  cold.a.02: 冷たい/つめたい
  color.a.01: カラー no
  colored.a.01: 色付き/いろつき no
  colorful.a.01: カラフル
  colorful.a.02: 多彩/たさい
  comfortable.a.01: 快適/かいてき
  comfortable.a.02: 気楽/きらく
  comfy.a.01: 居心地が良い/いごこちがよい
  cool.a.01: [涼しい/すずしい, 冷たい/つめたい collocate]
  cool.a.02: 冷静/れいせい
  cool.a.04: 冷ややか/ひややか
  cool.a.07: かっこいい
  cozy.a.01: 居心地が良い/いごこちがよい
  creamy.a.01: クリーム色/クリームいろ no
  creamy.a.02: クリーミー
  crimson.a.01: 深紅/しんく no
  crisp.a.01: くっきりする verb
  crisp.a.02: ぱりぱりする verb
  crispy.a.01: [ぱりぱりする verb, サクサク no]
  crunchy.a.90: かりかりする verb
  dark-blue.a.01: 紺色/こんいろ no
  dark.a.01: [暗い/くらい, 濃い/こい collocate]
  dark.a.02: 濃い/こい
  dark.a.03: 黒い/くろい
  dark.a.04: 邪悪/じゃあく
  dark.a.09: 暗い/くらい
  dazzling.a.01: まぶしい
  dazzling.a.02: まぶしい
  delicious.a.02: おいしい
  dim.a.01: 薄暗い/うすぐらい
  dim.a.02: ぼんやりする verb
  dotted.a.01: 水玉模様/みずたまもよう no
  dotted.a.02: 点線/てんせん no
  drab.a.01: さえない
  drab.a.02: くすむ verb
  drizzling.a.01: しとしと降る/しとしとふる verb plain
  dusky.a.01: 薄暗い/うすぐらい
  faded.a.01: 色あせる/いろあせる verb
  faded.a.02: 衰える/おとろえる verb
  faint.a.01: かすか
  faint.a.02: ぼんやりする verb
  faint.a.03: 弱々しい/よわよわしい
  faint.a.04: 気が遠くなりそう/きがとおくなりそう
  fatty.a.01: 脂肪が多い/しぼうがおおい
  fluffy.a.01: [ふわふわする verb, ふわふわ no]
  foggy.a.03: 霧が深い/きりがふかい
  foul-smelling.a.01: 臭い/くさい
  fragrant.a.01: 香りが良い/かおりがよい
  freezing.a.90: 凍えるほど寒い/こごえるほどさむい
  frigid.a.02: 極寒/ごっかん no
  fuzzy.a.01: ふわふわする verb
  fuzzy.a.02: ぼやける verb
  gilded.a.01: 金色/きんいろ no
  gilt.a.01: 金色/きんいろ no
  glaring.a.01: まぶしい
  glaring.a.02: 明白/めいはく
  glassy.a.01: ガラスのよう
  glassy.a.02: うつろ
  gleaming.a.01: 輝く/かがやく verb plain
  glinting.a.01: きらきら光る/きらきらひかる verb plain
  glistening.a.01: きらきら光る/きらきらひかる verb plain
  glittering.a.01: きらきら光る/きらきらひかる verb plain
  gold.a.01: 金/きん no
  gold.a.02: 金色/きんいろ no
  golden.a.01: 金色/きんいろ no
  golden.a.03: 金/きん no
  gray-haired.a.01: 白髪/しらが no
  gray.a.01: 灰色/はいいろ no
  gray.a.02: 白髪/しらが no
  greasy.a.01: 脂っこい/あぶらっこい
  greasy.a.02: 油まみれ/あぶらまみれ no
  green.a.01: [緑色/みどりいろ no, 青い/あおい collocate, 青/あお no collocate]
  green.a.02: 環境に優しい/かんきょうにやさしい
  green.a.03: 青い/あおい
  green.a.05: 未熟/みじゅく
  grey.a.01: 灰色/はいいろ no
  grey.a.02: 白髪/しらが no
  high-pitched.a.01: 甲高い/かんだかい
  hoarse.a.01: かすれる verb
  hot.a.01: [熱い/あつい weather=暑い/あつい, 暑い/あつい collocate, 注目/ちゅうもく no collocate]
  hot.a.02: 激しい/はげしい
  hot.a.03: 熱い/あつい
  hot.a.05: セクシー
  hot.a.09: 辛い/からい
  hot.a.11: 人気/にんき no
  hot.a.13: 最新/さいしん no
  humid.a.01: [湿度が高い/しつどがたかい, 蒸し暑い/むしあつい]
  husky.a.01: がっしりする verb
  husky.a.02: かすれる verb
  icy.a.01: 冷ややか/ひややか
  icy.a.02: 氷のように冷たい/こおりのようにつめたい
  inaudible.a.01: 聞こえない/きこえない
  invisible.a.01: 目に見えない/めにみえない
  juicy.a.01: みずみずしい
  lavender.a.01: 薄紫色/うすむらさきいろ no
  leaden.a.01: 鉛色/なまりいろ no
  light-green.a.01: 薄緑色/うすみどりいろ no
  loud.a.01: [うるさい adverb=大声で/おおごえで, 大きい/おおきい collocate]
  loud.a.02: 派手/はで
  low-toned.a.01: 低い/ひくい
  lukewarm.a.01: ぬるい
  lukewarm.a.02: 気乗りしない/きのりしない
  luminous.a.01: 光る/ひかる verb plain
  mauve.a.01: 薄紫色/うすむらさきいろ no
  misty.a.01: 霧が深い/きりがふかい
  monotone.a.02: 単調/たんちょう
  monotonous.a.01: 単調/たんちょう
  muffled.a.01: くぐもる verb
  muggy.a.01: 蒸し暑い/むしあつい
  murky.a.01: 濁る/にごる verb
  mute.a.01: 無言/むごん no
  mute.a.02: 口がきけない/くちがきけない
  noisy.a.01: うるさい
  oily.a.01: 脂っこい/あぶらっこい
  olive.a.01: オリーブ色/オリーブいろ no
  opaque.a.01: 不透明/ふとうめい
  orange.a.01: オレンジ色/オレンジいろ no
  overcast.a.01: 曇る/くもる verb
  pale.a.01: 淡い/あわい
  pale.a.02: 弱い/よわい
  pale.a.04: 青白い/あおじろい
  pastel.a.02: パステルカラー no
  pink.a.01: ピンク no
  purple.a.01: 紫色/むらさきいろ no
  quiet.a.01: 静か/しずか
  quiet.a.02: 静か/しずか
  quiet.a.03: 控えめ/ひかえめ
  radiant.a.01: 輝く/かがやく verb plain
  rainy.a.01: 雨/あめ no
  raucous.a.01: 耳障り/みみざわり
  red.a.01: 赤い/あかい
  red.a.03: 赤い/あかい
  refreshing.a.01: 爽やか/さわやか
  refreshing.a.02: 新鮮/しんせん
  relaxing.a.01: くつろげる verb plain
  resonant.a.01: よく響く/よくひびく verb plain
  rhythmic.a.01: リズミカル
  rosy.a.01: バラ色/バラいろ no
  rosy.a.02: バラ色/バラいろ no
  rough.a.01: [粗い/あらい, ざらざらする verb collocate]
  rough.a.02: 乱暴/らんぼう
  rough.a.03: 大まか/おおまか
  rough.a.04: つらい
  rough.a.05: 荒い/あらい
  rough.a.09: でこぼこ no
  salty.a.02: 塩辛い/しおからい
  salty.a.03: 塩辛い/しおからい
  scarlet.a.01: 真っ赤/まっか
  scented.a.02: 香りが良い/かおりがよい
  shiny.a.01: つやがある verb plain
  shrill.a.01: 甲高い/かんだかい
  silent.a.01: 静か/しずか
  silent.a.02: 黙る/だまる verb
  silvery.a.01: 銀色/ぎんいろ no
  sizzling.a.01: 焼けるように熱い/やけるようにあつい
  smelly.a.01: 臭い/くさい
  smooth.a.01: 滑らか/なめらか
  smooth.a.02: 如才ない/じょさいない
  smooth.a.06: スムーズ
  smooth.a.07: 順調/じゅんちょう
  smooth.a.08: 穏やか/おだやか
  snowy.a.01: 雪/ゆき no
  snowy.a.02: 雪に覆われる/ゆきにおおわれる verb
  snowy.a.03: 真っ白/まっしろ
  snug.a.01: 居心地が良い/いごこちがよい
  soft.a.01: 柔らかい/やわらかい
  soft.a.02: 優しい/やさしい
  soft.a.03: 静か/しずか
  soft.a.08: 柔らかい/やわらかい
  soft.a.12: 甘い/あまい object=に
  sour.a.01: 酸っぱい/すっぱい
  sour.a.02: 酸っぱい/すっぱい
  sour.a.03: 酸っぱい/すっぱい
  sparkling.a.01: きらきら光る/きらきらひかる verb plain
  sparkling.a.02: 発泡性/はっぽうせい no
  spicy.a.01: 辛い/からい
  spongy.a.01: スポンジ状/スポンジじょう no
  sticky.a.01: べたべたする verb
  sticky.a.03: 蒸し暑い/むしあつい
  sticky.a.04: 厄介/やっかい
  stormy.a.01: 荒れる/あれる verb
  stormy.a.02: 波乱に満ちる/はらんにみちる verb
  streaked.a.01: しま模様/しまもよう no
  striped.a.01: しま模様/しまもよう no
  stuffy.a.01: 息苦しい/いきぐるしい
  stuffy.a.02: 堅苦しい/かたくるしい
  stuffy.a.03: 詰まる/つまる verb
  sunny.a.01: [晴れる/はれる verb, 日当たりが良い/ひあたりがよい collocate, 陽気/ようき collocate]
  sweet.a.01: 甘い/あまい adverb=優しく/やさしく
  sweet.a.02: 優しい/やさしい
  sweet.a.03: 心地よい/ここちよい
  sweet.a.06: 甘い/あまい
  sweet.a.07: 甘口/あまくち no
  tasteless.a.01: 味が薄い/あじがうすい
  tasteless.a.02: 悪趣味/あくしゅみ
  tasty.a.01: おいしい
  thundering.a.01: とどろく verb plain
  thunderous.a.01: とどろく verb plain
  translucent.a.01: 半透明/はんとうめい no
  transparent.a.01: 透明/とうめい
  transparent.a.02: 透ける/すける verb
  unseen.a.01: 目に見えない/めにみえない
  velvety.a.01: 滑らか/なめらか
  violet.a.01: 紫色/むらさきいろ no
  visible.a.01: 目に見える/めにみえる verb plain
  visible.a.02: 明らか/あきらか
  vivid.a.01: 鮮やか/あざやか
  vivid.a.02: 鮮明/せんめい
  warm.a.01: [暖かい/あたたかい, 温かい/あたたかい collocate]
  warm.a.02: 温かい/あたたかい
  warm.a.03: 暖かい/あたたかい
  watery.a.01: 水っぽい/みずっぽい
  watery.a.02: 潤む/うるむ verb
  white.a.01: 白い/しろい
  white.a.02: 白人/はくじん no
  windy.a.01: 風が強い/かぜがつよい
  woolly.a.01: ふわふわする verb
  yellow-green.a.01: 黄緑/きみどり no
  yellow.a.01: 黄色い/きいろい
  yellow.a.03: 黄ばむ/きばむ verb
  yummy.a.01: おいしい
