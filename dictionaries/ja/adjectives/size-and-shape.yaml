# Adjectives of size, weight and shape.
words:
  amorphous.a.01: 形がない/かたちがない
  angular.a.01: 角度/かくど no
  angular.a.02: 角張る/かくばる verb
  arched.a.01: アーチ形/アーチがた no
  asymmetric.a.01: 非対称/ひたいしょう
  bended.a.01: 曲がる/まがる verb
  bent.a.02: 曲がる/まがる verb
  big.a.01: [大きい/おおきい, 広い/ひろい collocate]
  big.a.02: 重大/じゅうだい
  big.a.03: 激しい/はげしい
  big.a.04: 大きい/おおきい
  big.a.05: 大物/おおもの no
  bigger.a.01: より大きい/よりおおきい
  blunt.a.01: 先が丸い/さきがまるい
  blunt.a.02: 切れ味が悪い/きれあじがわるい
  blunt.a.03: ぶっきらぼう
  broad.a.01: 広い/ひろい
  broad.a.02: 幅広い/はばひろい
  broad.a.03: 大まか/おおまか
  bulging.a.01: 膨らむ/ふくらむ verb
  bulky.a.01: かさばる verb plain
  circular.a.01: 円形/えんけい no
  circular.a.02: 循環的/じゅんかんてき
  colossal.a.01: 巨大/きょだい
  compact.a.01: コンパクト
  concave.a.01: くぼむ verb
  cramped.a.01: 窮屈/きゅうくつ
  crisscrossed.a.01: 交差する/こうさする verb
  crooked.a.01: 曲がる/まがる verb
  crooked.a.02: 不正/ふせい
  cumbersome.a.01: かさばる verb plain
  curly.a.01: [巻き毛/まきげ no, 縮れる/ちぢれる verb collocate]
  curved.a.01: 曲がる/まがる verb
  curving.a.01: 曲がる/まがる verb
  cylindrical.a.01: 円筒形/えんとうけい no
  deep-set.a.01: くぼむ verb
  deep.a.01: 深い/ふかい
  deep.a.02: 深い/ふかい
  deep.a.03: 深い/ふかい
  deep.a.05: 深刻/しんこく
  deep.a.06: 低い/ひくい
  deep.a.07: 濃い/こい
  diagonal.a.01: 対角/たいかく no
  diagonal.a.02: 斜め/ななめ no
  diminutive.a.01: ごく小さい/ごくちいさい
  edged.a.01: 縁取られる/ふちどられる verb
  elongated.a.01: 細長い/ほそながい
  enormous.a.01: [巨大/きょだい, 莫大/ばくだい collocate]
  erect.a.01: 直立する/ちょくりつする verb
  even.a.01: 偶数/ぐうすう no
  even.a.02: 均等/きんとう
  even.a.03: 平ら/たいら
  even.a.06: 同点/どうてん no
  extensive.a.01: 広範/こうはん
  extensive.a.02: 幅広い/はばひろい
  flat.a.01: [平ら/たいら, パンクする verb collocate]
  flat.a.02: 平たい/ひらたい
  flat.a.03: きっぱりする verb
  flat.a.10: 気が抜ける/きがぬける verb
  flat.a.11: 単調/たんちょう
  flat.a.15: 横ばい/よこばい no
  fringed.a.01: 縁取られる/ふちどられる verb
  gaping.a.01: ぽかんと開く/ぽかんとあく verb
  geometric.a.01: 幾何学的/きかがくてき
  geometric.a.02: 幾何学/きかがく no
  giant.a.01: 巨大/きょだい
  gigantic.a.01: 巨大/きょだい
  granular.a.01: 粒状/りゅうじょう no
  greater.a.01: より大きい/よりおおきい
  heavy.a.01: [重い/おもい, 激しい/はげしい collocate, 濃い/こい collocate]
  heavy.a.02: [激しい/はげしい, 多い/おおい collocate, 大きい/おおきい collocate, 重い/おもい collocate]
  heavy.a.03: 大型/おおがた no
  heavy.a.04: 重い/おもい
  heavy.a.05: 太る/ふとる verb
  heavy.a.08: 強烈/きょうれつ
  heavy.a.11: 濃い/こい
  heavy.a.13: 厚手/あつで no
  high.a.01: [高い/たかい, 速い/はやい collocate, 強い/つよい collocate, 多い/おおい collocate]
  high.a.02: 高い/たかい
  high.a.03: 高い/たかい
  high.a.04: 高い/たかい
  hollow.a.01: 空洞/くうどう no
  hollow.a.02: うつろ
  hooked.a.01: かぎ形/かぎがた no
  hooked.a.02: 病みつき/やみつき no object=に
  horizontal.a.01: 水平/すいへい
  huge.a.01: [巨大/きょだい, 莫大/ばくだい collocate]
  immense.a.01: [巨大/きょだい, 莫大/ばくだい collocate]
  jagged.a.01: ぎざぎざ no
  jutting.a.01: 突き出る/つきでる verb
  large.a.01: [大きい/おおきい, 多い/おおい collocate, 広い/ひろい collocate]
  large.a.02: 大規模/だいきぼ
  larger.a.01: より大きい/よりおおきい
  lesser.a.01: 劣る/おとる verb
  lesser.a.02: より小さい/よりちいさい
  level.a.01: 平ら/たいら
  life-size.a.01: 実物大/じつぶつだい no
  light.a.01: [軽い/かるい, 薄い/うすい collocate, 浅い/あさい collocate]
  light.a.02: 薄い/うすい
  light.a.03: 小型/こがた no
  light.a.04: [軽い/かるい, 弱い/よわい collocate, 少ない/すくない collocate]
  light.a.05: 軽い/かるい
  light.a.06: 明るい/あかるい
  light.a.08: 軽い/かるい
  light.a.12: 軽い/かるい
  light.a.13: 弱い/よわい
  lightweight.a.01: 軽量/けいりょう no
  linear.a.01: 線形/せんけい no
  linear.a.02: 直線的/ちょくせんてき
  little.a.01: [小さい/ちいさい, 少ない/すくない collocate]
  little.a.03: 幼い/おさない
  little.a.04: ささい na
  little.a.05: 小さい/ちいさい
  long.a.01: 長い/ながい
  long.a.02: 長い/ながい
  loose.a.01: 緩い/ゆるい
  loose.a.03: 緩い/ゆるい
  loose.a.05: 大まか/おおまか
  loose.a.07: 外れかける/はずれかける verb
  loose.a.08: たるむ verb
  loose.a.12: 逃げ出す/にげだす verb
  low.a.01: [低い/ひくい, 安い/やすい collocate, 遅い/おそい collocate, 少ない/すくない collocate]
  low.a.02: 低い/ひくい
  low.a.03: 小さい/ちいさい
  low.a.04: 下品/げひん
  low.a.05: 低い/ひくい
  low.a.08: 残り少ない/のこりすくない
  low.a.10: 落ち込む/おちこむ verb
  massive.a.01: 巨大/きょだい
  meandering.a.01: 曲がりくねる/まがりくねる verb godan
  microscopic.a.01: 顕微鏡/けんびきょう no
  microscopic.a.02: 微小/びしょう
  miniature.a.01: 小型/こがた no
  minute.a.01: 微小/びしょう
  minute.a.02: 綿密/めんみつ
  monstrous.a.01: 巨大/きょだい
  monstrous.a.02: 極悪/ごくあく
  narrow.a.01: [狭い/せまい, 細い/ほそい collocate]
  narrow.a.02: 狭い/せまい
  narrow.a.03: 偏狭/へんきょう
  narrowed.a.01: 狭まる/せばまる verb
  oblique.a.01: 斜め/ななめ no
  openmouthed.a.01: ぽかんと開く/ぽかんとあく verb
  oval.a.01: 楕円形/だえんけい no
  oversized.a.01: 特大/とくだい no
  parallel.a.01: 平行/へいこう object=と
  parallel.a.02: 並列/へいれつ no
  particulate.a.01: 粒状/りゅうじょう no
  peaked.a.02: とがる verb
  pitched.a.02: 傾斜する/けいしゃする verb
  planar.a.01: 平面/へいめん no
  plane.a.01: 平ら/たいら
  pointed.a.01: とがる verb
  ponderous.a.01: 重々しい/おもおもしい
  radial.a.02: 放射状/ほうしゃじょう no
  raised.a.01: 盛り上がる/もりあがる verb
  rectangular.a.01: 長方形/ちょうほうけい no
  reticulate.a.01: 網状/もうじょう no
  round.a.01: 丸い/まるい
  round.a.03: 切りがいい/きりがいい
  rounded.a.01: 丸みを帯びる/まるみをおびる verb
  shallow.a.01: 浅い/あさい
  shallow.a.02: 浅はか/あさはか
  shaped.a.01: 形作られる/かたちづくられる verb
  shapeless.a.01: 形がない/かたちがない
  sharp.a.01: 鮮明/せんめい
  sharp.a.02: 鋭い/するどい
  sharp.a.03: 鋭い/するどい
  sharp.a.04: 抜け目ない/ぬけめない
  sharp.a.05: 厳しい/きびしい
  sharp.a.06: 鋭い/するどい
  sharp.a.07: 急/きゅう
  sharp.a.08: 鋭い/するどい
  sharp.a.09: 鋭い/するどい
  sharp.a.11: 急激/きゅうげき
  short.a.01: 短い/みじかい
  short.a.02: [短い/みじかい, 背が低い/せがひくい collocate]
  short.a.03: 背が低い/せがひくい
  short.a.04: 不足する/ふそくする verb object=が
  short.a.11: そっけない
  slack.a.01: たるむ verb
  slanting.a.01: 斜め/ななめ no
  slender.a.01: ほっそりする verb
  slender.a.02: 細い/ほそい
  slender.a.03: 細長い/ほそながい
  slim.a.01: ほっそりする verb
  slim.a.02: わずか
  sloping.a.01: 傾斜する/けいしゃする verb
  small.a.01: [小さい/ちいさい, 少ない/すくない collocate, 狭い/せまい collocate, 小柄/こがら collocate]
  small.a.02: 小規模/しょうきぼ
  small.a.03: 幼い/おさない
  small.a.04: わずか
  small.a.06: 小文字/こもじ no
  small.a.07: 小さい/ちいさい
  smaller.a.01: より小さい/よりちいさい
  soaring.a.01: 急上昇する/きゅうじょうしょうする verb plain
  soaring.a.02: そびえ立つ/そびえたつ verb plain
  spaced.a.01: 間隔を空ける/かんかくをあける verb
  spacious.a.01: 広々とする/ひろびろとする verb
  spacious.a.02: 広々とする/ひろびろとする verb
  spherical.a.01: 球形/きゅうけい no
  square.a.01: 四角い/しかくい
  square.a.02: 公正/こうせい
  squared.a.01: 四角い/しかくい
  squat.a.01: ずんぐりする verb
  steep.a.01: 急/きゅう
  steep.a.02: 法外/ほうがい
  sticking.a.01: 突き出る/つきでる verb
  straight.a.01: 連続/れんぞく no
  straight.a.02: まっすぐ
  straight.a.03: まっすぐ
  straight.a.06: 正直/しょうじき
  stretched.a.02: 伸びる/のびる verb
  sunken.a.01: くぼむ verb
  symmetric.a.01: 対称/たいしょう
  symmetrical.a.01: 対称/たいしょう
  tall.a.01: [高い/たかい, 背が高い/せがたかい collocate]
  taut.a.01: ぴんと張る/ぴんとはる verb
  thick.a.01: [厚い/あつい, 太い/ふとい collocate, 濃い/こい collocate]
  thick.a.02: 濃い/こい
  thick.a.03: 濃い/こい
  thick.a.06: うっそうとする verb
  thin.a.01: [薄い/うすい, 細い/ほそい collocate, やせる verb collocate]
  thin.a.02: やせる verb
  thin.a.03: 細い/ほそい
  thin.a.04: 薄い/うすい
  thin.a.05: 薄い/うすい
  third-dimensional.a.01: 立体的/りったいてき
  three-dimensional.a.01: 立体的/りったいてき
  tight.a.01: きつい
  tight.a.02: ぴんと張る/ぴんとはる verb
  tight.a.06: 厳しい/きびしい
  tight.a.09: 固い/かたい
  tight.a.10: 互角/ごかく no
  tight.a.13: 厳重/げんじゅう
  tilted.a.01: 傾く/かたむく verb
  tiny.a.01: ごく小さい/ごくちいさい
  too_large.a.01: 大きすぎる/おおきすぎる verb plain
  tortuous.a.01: 回りくどい/まわりくどい
  tortuous.a.02: 曲がりくねる/まがりくねる verb godan
  triangular.a.01: 三角形/さんかくけい no
  uneven.a.01: でこぼこ no
  uneven.a.02: 不均衡/ふきんこう
  upright.a.01: 直立する/ちょくりつする verb
  upright.a.02: 高潔/こうけつ
  vast.a.01: [広大/こうだい, 膨大/ぼうだい collocate]
  vertical.a.01: 垂直/すいちょく
  voluminous.a.01: かさばる verb plain
  wavy.a.01: 波打つ/なみうつ verb
  wee.a.01: ごく小さい/ごくちいさい
  wide.a.01: 広い/ひろい
  wide.a.02: 幅広い/はばひろい
  wide.a.03: 見開く/みひらく verb
  wide.a.04: 広大/こうだい
  winding.a.01: 曲がりくねる/まがりくねる verb godan
