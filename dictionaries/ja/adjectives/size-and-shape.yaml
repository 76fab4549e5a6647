# Adjectives of size, weight and shape.
words:
  sharp.a.07: 急/きゅう
  broad.a.02: 幅広い/はばひろい
  extensive.a.02: 幅広い/はばひろい
  wide.a.02: 幅広い/はばひろい
  sharp.a.02: 鋭い/するどい
  amorphous.a.01: 形がない/かたちがない
  shapeless.a.01: 形がない/かたちがない
  sizable.a.01: かなり no
  angular.a.01: 角度/かくど no
  angular.a.02: 角張る/かくばる verb
  approximate.a.01: おおよそ no
  rough.a.03: 大まか/おおまか
  hooked.a.01: かぎ形/かぎがた no
  arched.a.01: アーチ形/アーチがた no
  diagonal.a.02: 斜め/ななめ no
  slanting.a.01: 斜め/ななめ no
  sloping.a.01: 傾斜する/けいしゃする verb
  astronomical.a.02: 天文学的/てんもんがくてき
  asymmetric.a.01: 非対称/ひたいしょう
  tilted.a.01: 傾く/かたむく verb
  awkward.a.03: 扱いにくい/あつかいにくい
  baggy.a.01: だぶだぶ no
  diminutive.a.01: ごく小さい/ごくちいさい
  tiny.a.01: [小さい/ちいさい, ごく小さい/ごくちいさい, わずか collocate]
  deep.a.06: 低い/ひくい
  bended.a.01: 曲がる/まがる verb
  bent.a.02: 曲がる/まがる verb
  bigger.a.01: より大きい/よりおおきい
  larger.a.01: より大きい/よりおおきい
  wee.a.01: ごく小さい/ごくちいさい
  sheer.a.03: 切り立つ/きりたつ verb
  blunt.a.01: 先が丸い/さきがまるい
  bottomless.a.01: 底なし/そこなし no
  spacious.a.01: 広々とする/ひろびろとする verb
  wide.a.04: 広大/こうだい
  short.a.11: そっけない
  bulky.a.01: かさばる verb plain
  buoyant.a.01: 浮力がある/ふりょくがある verb plain
  squat.a.01: ずんぐりする verb
  clogged.a.01: 詰まる/つまる verb
  close.a.06: 互角/ごかく no
  tight.a.10: 互角/ごかく no
  coarse.a.01: 粗い/あらい
  prodigious.a.01: ものすごい
  stupendous.a.01: ものすごい
  colossal.a.01: 巨大/きょだい
  compact.a.01: コンパクト
  stocky.a.01: がっしりする verb
  comprehensive.a.01: 包括的/ほうかつてき
  concave.a.01: くぼむ verb
  convex.a.01: 凸状/とつじょう no
  bulging.a.01: 膨らむ/ふくらむ verb
  universal.a.01: 普遍的/ふへんてき
  nationwide.a.01: 全国的/ぜんこくてき
  cramped.a.01: 窮屈/きゅうくつ
  creamy.a.02: クリーミー
  crisscrossed.a.01: 交差する/こうさする verb
  crooked.a.01: 曲がる/まがる verb
  cumbersome.a.01: かさばる verb plain
  curly.a.01: [巻き毛/まきげ no, 縮れる/ちぢれる verb collocate]
  curved.a.01: 曲がる/まがる verb
  curving.a.01: 曲がる/まがる verb
  cylindrical.a.01: 円筒形/えんとうけい no
  deep-set.a.01: くぼむ verb
  sunken.a.01: くぼむ verb
  deep.a.01: 深い/ふかい
  deep.a.03: 深い/ふかい
  demanding.a.01: 厳しい/きびしい
  dense.a.01: [濃い/こい, 高密度/こうみつど no collocate]
  heavy.a.11: 濃い/こい
  diagonal.a.01: 対角/たいかく no
  transparent.a.02: 透ける/すける verb
  dogmatic.a.01: 独断的/どくだんてき
  edged.a.01: 縁取られる/ふちどられる verb
  oval.a.01: 楕円形/だえんけい no
  giant.a.01: [巨大/きょだい, 大きい/おおきい collocate]
  elongated.a.01: 細長い/ほそながい
  soaring.a.02: そびえ立つ/そびえたつ verb plain
  lofty.a.02: そびえ立つ/そびえたつ verb plain
  tremendous.a.01: [ものすごい, 多大/ただい collocate]
  enormous.a.01: [巨大/きょだい, 莫大/ばくだい collocate, 膨大/ぼうだい collocate, 多大/ただい collocate]
  heroic.a.01: 壮大/そうだい
  epic.a.01: 壮大/そうだい
  equal.a.01: [等しい/ひとしい object=に, 平等/びょうどう collocate]
  equivalent.a.01: 同等/どうとう no object=と
  even.a.01: 偶数/ぐうすう no
  even.a.02: 均等/きんとう
  even.a.03: 平ら/たいら
  extensive.a.01: 広範/こうはん
  far.a.02: 長い/ながい
  granular.a.01: 粒状/りゅうじょう no
  fat.a.02: 太い/ふとい
  fine.a.03: 細い/ほそい
  flat.a.01: [平ら/たいら, パンクする verb collocate]
  level.a.01: 平ら/たいら
  plane.a.01: 平ら/たいら
  flat.a.02: 平たい/ひらたい
  prostrate.a.01: うつぶせ no
  flat.a.10: 気が抜ける/きがぬける verb
  flat.a.15: 横ばい/よこばい no
  loose.a.05: 大まか/おおまか
  fringed.a.01: 縁取られる/ふちどられる verb
  geometric.a.02: 幾何学/きかがく no
  gigantic.a.01: 巨大/きょだい
  grand.a.06: 壮大/そうだい
  great.a.01: 大きい/おおきい
  greater.a.01: より大きい/よりおおきい
  heavy.a.02: [激しい/はげしい, 多い/おおい collocate, 大きい/おおきい collocate, 重い/おもい collocate]
  heavy.a.03: 大型/おおがた no
  heavy.a.08: 強烈/きょうれつ
  heavy.a.13: 厚手/あつで no
  ponderous.a.01: 重々しい/おもおもしい
  high.a.02: [高い/たかい, 大きい/おおきい collocate]
  hollow.a.01: 空洞/くうどう no
  horizontal.a.01: 水平/すいへい
  huge.a.01: [巨大/きょだい, 莫大/ばくだい collocate, 大きい/おおきい collocate]
  immense.a.01: [巨大/きょだい, 莫大/ばくだい collocate, 計り知れない/はかりしれない collocate]
  vast.a.01: [広大/こうだい, 膨大/ぼうだい collocate]
  stooped.a.01: 腰が曲がる/こしがまがる verb
  inclined.a.02: 傾く/かたむく verb
  inexact.a.01: 不正確/ふせいかく
  minute.a.01: 微小/びしょう
  interchangeable.a.01: 交換可能/こうかんかのう
  interrelated.a.01: 相互に関連する/そうごにかんれんする verb
  jagged.a.01: ぎざぎざ no
  justified.a.01: 正当/せいとう
  jutting.a.01: 突き出る/つきでる verb
  sticking.a.01: 突き出る/つきでる verb
  keen.a.05: 鋭い/するどい
  large-scale.a.01: 大規模/だいきぼ
  big.a.01: [大きい/おおきい, 広い/ひろい collocate]
  large.a.01: [大きい/おおきい, 多い/おおい collocate, 広い/ひろい collocate]
  lesser.a.01: 劣る/おとる verb
  lesser.a.02: より小さい/よりちいさい
  life-size.a.01: 実物大/じつぶつだい no
  light.a.01: [軽い/かるい, 薄い/うすい collocate, 浅い/あさい collocate]
  light.a.03: 小型/こがた no
  light.a.04: [軽い/かるい, 弱い/よわい collocate, 少ない/すくない collocate]
  light.a.05: 軽い/かるい
  light.a.08: 軽い/かるい
  light.a.12: 軽い/かるい
  light.a.13: 弱い/よわい
  lightweight.a.01: 軽量/けいりょう no
  limited.a.01: 限られる/かぎられる verb
  linear.a.01: 線形/せんけい no
  linear.a.02: 直線的/ちょくせんてき
  lined.a.01: 並ぶ/ならぶ verb
  small.a.06: 小文字/こもじ no
  long-range.a.02: 長距離/ちょうきょり no
  long.a.02: 長い/ながい
  loose.a.01: 緩い/ゆるい
  loose.a.03: [緩い/ゆるい, ぐらぐらする verb collocate, ゆったりする verb collocate, 緩やか/ゆるやか collocate]
  loose.a.08: たるむ verb
  slack.a.01: たるむ verb
  low.a.05: 低い/ひくい
  lowercase.a.01: 小文字/こもじ no
  massive.a.01: [巨大/きょだい, 大規模/だいきぼ collocate, 膨大/ぼうだい collocate]
  microscopic.a.01: 顕微鏡/けんびきょう no
  miniature.a.01: 小型/こがた no
  small.a.02: 小規模/しょうきぼ
  small-scale.a.02: 小規模/しょうきぼ
  monstrous.a.01: 巨大/きょだい
  multidimensional.a.01: 多次元/たじげん no
  narrow.a.03: 偏狭/へんきょう
  narrow.a.01: [狭い/せまい, 細い/ほそい collocate, 間一髪/かんいっぱつ no collocate, 僅差/きんさ no collocate, 限られる/かぎられる verb collocate]
  narrow.a.02: 狭い/せまい
  narrowed.a.01: 狭まる/せばまる verb
  oblique.a.01: 斜め/ななめ no
  oversized.a.01: 特大/とくだい no
  too_large.a.01: 大きすぎる/おおきすぎる verb plain
  parallel.a.01: 平行/へいこう object=と
  particulate.a.01: 粒状/りゅうじょう no
  peaked.a.02: とがる verb
  pitched.a.02: 傾斜する/けいしゃする verb
  planar.a.01: 平面/へいめん no
  pointed.a.01: とがる verb
  prone.a.02: うつぶせ no
  radial.a.02: 放射状/ほうしゃじょう no
  rectangular.a.01: 長方形/ちょうほうけい no
  reticulate.a.01: 網状/もうじょう no
  tight.a.13: 厳重/げんじゅう
  spacious.a.02: 広々とする/ひろびろとする verb
  circular.a.01: 円形/えんけい no
  round.a.01: 丸い/まるい
  round.a.03: 切りがいい/きりがいい
  rounded.a.01: 丸みを帯びる/まるみをおびる verb
  shallow.a.01: 浅い/あさい
  shallow.a.02: 浅はか/あさはか
  shaped.a.01: 形作られる/かたちづくられる verb
  sharp.a.09: 鋭い/するどい
  short.a.02: [短い/みじかい, 背が低い/せがひくい collocate]
  short.a.03: 背が低い/せがひくい
  slender.a.02: 細い/ほそい
  thin.a.03: 細い/ほそい
  slender.a.03: 細長い/ほそながい
  slim.a.02: わずか
  little.a.01: [小さい/ちいさい, 少ない/すくない collocate]
  small.a.01: [小さい/ちいさい, 少ない/すくない collocate, 狭い/せまい collocate, 小柄/こがら collocate]
  smaller.a.01: より小さい/よりちいさい
  spherical.a.01: 球形/きゅうけい no
  square.a.01: 四角い/しかくい
  squared.a.01: 四角い/しかくい
  steep.a.01: [急/きゅう, 急激/きゅうげき collocate]
  straight.a.02: まっすぐ
  straight.a.03: まっすぐ
  square.a.02: 公正/こうせい
  straight.a.06: 正直/しょうじき
  sweeping.a.01: 全面的/ぜんめんてき
  symmetric.a.01: 対称/たいしょう
  symmetrical.a.01: 対称/たいしょう
  viscous.a.01: 粘り気がある/ねばりけがある verb plain
  taut.a.01: ぴんと張る/ぴんとはる verb
  tight.a.02: ぴんと張る/ぴんとはる verb
  thick.a.01: [厚い/あつい, 太い/ふとい collocate, 濃い/こい collocate, 深い/ふかい collocate, 強い/つよい collocate]
  thick.a.03: 濃い/こい
  thin.a.01: [薄い/うすい, 細い/ほそい collocate, やせる verb collocate]
  thin.a.05: 薄い/うすい
  third-dimensional.a.01: 立体的/りったいてき
  three-dimensional.a.01: 立体的/りったいてき
  even.a.06: 同点/どうてん no
  tortuous.a.02: 曲がりくねる/まがりくねる verb godan
  winding.a.01: 曲がりくねる/まがりくねる verb godan
  triangular.a.01: 三角形/さんかくけい no
  tubular.a.01: 管状/かんじょう no
  loose.a.07: 外れかける/はずれかける verb
  uneven.a.01: でこぼこ no
  upper.a.02: 上/うえ no
  upright.a.01: 直立する/ちょくりつする verb
  vertical.a.01: 垂直/すいちょく
  perpendicular.a.02: 垂直/すいちょく
  voluminous.a.01: かさばる verb plain
  warped.a.01: ゆがむ verb
  wavy.a.01: 波打つ/なみうつ verb
  wide-ranging.a.01: 広範/こうはん
  broad.a.01: [広い/ひろい, 満面/まんめん no collocate]
  wide.a.01: [広い/ひろい, 大きい/おおきい collocate]
