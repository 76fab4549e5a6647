# Nouns for quantities, numbers and units of measure.
words:
  acre.n.01: エーカー unit
  addition.n.03: 増加分/ぞうかぶん
  increase.n.01: [増加/ぞうか, 上昇/じょうしょう collocate]
  gain.n.01: 増加/ぞうか
  advantage.n.02: アドバンテージ
  ampere.n.01: アンペア unit
  amp.n.01: アンペア unit
  atomic_number.n.01: 原子番号/げんしばんごう
  bag.n.05: 袋/ふくろ
  barrel.n.04: たる
  barrel.n.05: バレル unit
  basket.n.02: かご
  deal.n.03: 大量/たいりょう
  mass.n.02: 大量/たいりょう
  plenty.n.02: たくさん
  pile.n.02: 大量/たいりょう
  heap.n.02: 大量/たいりょう
  mountain.n.02: 山/やま
  lot.n.01: たくさん
  good_deal.n.01: たくさん
  great_deal.n.01: たくさん
  large_number.n.01: 多数/たすう
  pack.n.01: 多数/たすう
  multitude.n.01: 多数/たすう
  billion.n.01: 一兆/いっちょう
  billion.n.03: 十億/じゅうおく
  bit.n.06: ビット unit
  bottle.n.02: 瓶/びん
  box.n.03: 箱/はこ
  pound.n.02: ポンド unit
  bushel.n.01: ブッシェル unit
  bushel.n.02: ブッシェル unit
  kilocalorie.n.01: キロカロリー unit
  calorie.n.02: カロリー unit
  capacity.n.03: 容量/ようりょう
  capacity.n.06: 容量/ようりょう
  carat.n.01: カラット unit
  cent.n.01: セント unit
  cm.n.01: センチ unit
  centimeter.n.01: センチメートル unit
  centimetre.n.01: センチメートル unit
  peso.n.08: ペソ unit
  chunk.n.02: 相当量/そうとうりょう
  coefficient.n.01: 係数/けいすう
  peso.n.07: ペソ unit
  complement.n.02: 全数/ぜんすう
  complex_number.n.01: 複素数/ふくそすう
  constant.n.02: 定数/ていすう
  correction.n.02: 補正/ほせい
  count.n.01: 総数/そうすう
  couple.n.03: 少数/しょうすう
  pair.n.02: 対/つい
  couple.n.04: 二つ/ふたつ
  peso.n.06: ペソ unit
  cup.n.02: カップ
  cupful.n.01: カップ unit
  cytotoxicity.n.01: 細胞毒性/さいぼうどくせい
  degree.n.04: 度/ど unit
  degree.n.06: 度/ど unit
  degree_celsius.n.01: 度/ど unit
  degree_fahrenheit.n.01: 度/ど unit
  denominator.n.01: 分母/ぶんぼ
  figure.n.03: 数字/すうじ
  digit.n.01: 桁/けた
  dividend.n.02: 被除数/ひじょすう
  factor.n.03: 因数/いんすう
  dollar.n.01: ドル unit
  peso.n.05: ペソ unit
  dose.n.02: 用量/ようりょう
  dosage.n.01: 投与量/とうよりょう
  drop.n.02: 一滴/いってき
  droplet.n.01: しずく
  eight.n.01: 八/はち
  eleven.n.01: 十一/じゅういち
  enough.n.01: 十分な量/じゅうぶんなりょう
  peak.n.01: ピーク
  fill.n.01: 十分な量/じゅうぶんなりょう
  first.n.02: 最初/さいしょ
  five.n.01: 五/ご
  flood.n.02: 殺到/さっとう
  foot.n.02: フィート unit
  step.n.02: 歩幅/ほはば
  stride.n.02: 歩幅/ほはば
  footstep.n.03: 歩幅/ほはば
  pace.n.02: 歩幅/ほはば unit=歩/ほ
  four.n.01: 四/よん
  fraction.n.03: 分数/ぶんすう
  frequency.n.03: 度数/どすう
  gallon.n.01: ガロン unit
  gallon.n.02: ガロン unit
  gigabyte.n.02: ギガバイト unit
  glass.n.03: グラス
  gram.n.01: グラム unit
  gm.n.01: グラム unit
  peso.n.04: ペソ unit
  hair.n.02: 紙一重/かみひとえ
  half_mile.n.01: 半マイル/はんマイル
  handful.n.01: 一握り/ひとにぎり
  handful.n.02: 一つかみ/ひとつかみ
  hp.n.01: 馬力/ばりき unit
  horsepower.n.01: 馬力/ばりき unit
  hundred.n.01: 百/ひゃく
  inch.n.01: インチ unit
  in.n.01: インチ unit
  integer.n.01: 整数/せいすう
  whole_number.n.01: 整数/せいすう
  joule.n.01: ジュール unit
  carat.n.02: カラット unit
  kelvin.n.01: ケルビン unit
  kilobyte.n.02: キロバイト unit
  kg.n.01: キログラム unit
  kilo.n.01: キロ unit
  cubic_meter.n.01: 立方メートル/りっぽうメートル unit
  km.n.01: キロメートル unit
  kilowatt_hour.n.01: キロワット時/キロワットじ unit
  lead.n.07: リード
  liter.n.01: リットル unit
  little.n.01: 少し/すこし
  load.n.02: 積載量/せきさいりょう
  loading.n.02: 積載量/せきさいりょう
  ton.n.02: トン unit
  majority.n.02: 過半数/かはんすう
  absolute_majority.n.01: 絶対多数/ぜったいたすう
  mark.n.07: マルク unit
  rupee.n.04: ルピー unit
  maximum.n.01: 最大値/さいだいち
  upper_limit.n.01: 上限/じょうげん
  megabyte.n.02: メガバイト unit
  megawatt.n.01: メガワット unit
  meter.n.01: メートル unit
  tonne.n.01: トン unit
  metric_ton.n.01: トン unit
  microgram.n.01: マイクログラム unit
  micron.n.01: ミクロン unit
  micrometer.n.01: マイクロメートル unit
  mile.n.01: マイル unit
  millidegree.n.01: ミリ度/ミリど unit
  mg.n.01: ミリグラム unit
  milligram.n.01: ミリグラム unit
  ml.n.01: ミリリットル unit
  mm.n.01: ミリ unit
  millimetre.n.01: ミリメートル unit
  million.n.01: 百万/ひゃくまん
  million.n.02: 無数/むすう
  billion.n.02: 無数/むすう
  trillion.n.01: 無数/むすう
  minimum.n.01: 最小限/さいしょうげん
  lower_limit.n.01: 下限/かげん
  mouthful.n.01: 一口/ひとくち
  much.n.01: 多く/おおく
  nanometer.n.01: ナノメートル unit
  nautical_mile.n.01: 海里/かいり unit
  mile.n.02: 海里/かいり unit
  nautical_mile.n.02: 海里/かいり unit
  rupee.n.03: ルピー unit
  newton.n.02: ニュートン unit
  nine.n.01: 九/きゅう
  won.n.02: ウォン unit
  nothing.n.01: 無/む
  zero.n.01: ゼロ
  number.n.02: 数/かず
  sea.n.02: 海/うみ
  ocean.n.02: 海/うみ
  one-fifth.n.01: 5分の1/ごぶんのいち
  quarter.n.01: 4分の1/よんぶんのいち
  half.n.01: 半分/はんぶん
  one-half.n.01: 半分/はんぶん
  tenth.n.01: 10分の1/じゅうぶんのいち
  third.n.01: 3分の1/さんぶんのいち
  one-third.n.01: 3分の1/さんぶんのいち
  one.n.01: 一/いち
  ace.n.01: 一/いち
  unity.n.02: 一/いち
  no..n.01: 番号/ばんごう
  ounce.n.01: オンス unit
  ounce.n.02: オンス unit
  production.n.05: 生産量/せいさんりょう
  output.n.04: 生産量/せいさんりょう computing=出力/しゅつりょく
  pail.n.02: バケツ
  rupee.n.05: ルピー unit
  par.n.01: パー
  parking.n.01: 駐車場/ちゅうしゃじょう
  pascal.n.01: パスカル unit
  penny.n.01: ペニー unit=ペンス
  peso.n.02: ペソ unit
  pint.n.01: パイント unit
  pint.n.02: パイント unit
  pint.n.03: パイント unit
  pitcher.n.03: ピッチャー
  plate.n.05: 皿/さら
  point.n.10: 点/てん unit
  population.n.04: 人口/じんこう
  pot.n.03: 鍋/なべ
  pound.n.01: ポンド unit
  lb.n.01: ポンド unit
  precipitation.n.01: 降水量/こうすいりょう
  quart.n.01: クオート unit
  quart.n.02: クオート unit
  real_number.n.01: 実数/じっすう
  record.n.03: 成績/せいせき
  remainder.n.02: 余り/あまり
  reservoir.n.01: 宝庫/ほうこ
  room.n.02: スペース
  ruble.n.01: ルーブル unit
  sanctuary.n.90: 保護区/ほごく
  score.n.03: 得点/とくてん
  seven.n.01: 七/なな
  rupee.n.02: ルピー unit
  ton.n.01: トン unit
  shred.n.01: かけら
  six.n.01: 六/ろく
  won.n.01: ウォン unit
  spoonful.n.01: ひとさじ
  bit.n.01: 少し/すこし
  spray.n.02: しぶき
  square.n.02: 二乗/にじょう
  square_foot.n.01: 平方フィート/へいほうフィート unit
  square_meter.n.01: 平方メートル/へいほうメートル unit
  square_mile.n.01: 平方マイル/へいほうマイル unit
  rupee.n.01: ルピー unit
  atmosphere.n.02: 気圧/きあつ unit
  stationery.n.90: 文房具/ぶんぼうぐ
  supply.n.01: 蓄え/たくわえ
  metric.n.03: 指標/しひょう
  tablespoon.n.01: 大さじ/おおさじ unit=杯/はい before-count
  teaspoon.n.01: 小さじ/こさじ unit=杯/はい before-count
  ten.n.01: 十/じゅう
  ten_thousand.n.01: 一万/いちまん
  terabyte.n.02: テラバイト unit
  thousand.n.01: 千/せん
  three.n.01: 三/さん
  lots.n.01: たくさん
  dozens.n.01: 数十/すうじゅう
  pinch.n.03: ひとつまみ
  toxicity.n.01: 毒性/どくせい
  trace.n.01: 微量/びりょう
  suggestion.n.03: 気配/けはい
  trillion.n.03: 一兆/いっちょう
  dozen.n.01: ダース unit
  twelve.n.01: 十二/じゅうに
  twenty.n.01: 二十/にじゅう
  two-thirds.n.01: 3分の2/さんぶんのに
  two.n.01: 二/に
  unit.n.01: 単位/たんい
  peso.n.01: ペソ unit
  volume.n.01: 体積/たいせき computing=ボリューム
  volume.n.05: 量/りょう
  weight_gain.n.90: 体重増加/たいじゅうぞうか
  worth.n.01: 相当量/そうとうりょう
  yard.n.01: ヤード unit
  zero.n.02: ゼロ
