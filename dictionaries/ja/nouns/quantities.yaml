# Nouns for quantities, numbers and units of measure.
words:
  mouthful.n.01: 一口/ひとくち
  nothing.n.01: 無/む
  increase.n.01: 増加/ぞうか
  increase.n.02: 増加/ぞうか
  increase.n.03: 増加/ぞうか
  increase.n.04: 増加分/ぞうかぶん
  increase.n.05: 引き上げ/ひきあげ
  one.n.01: 一/いち
  one.n.02: 一つ/ひとつ
  inch.n.01: インチ unit
  mile.n.01: マイル unit
  mile.n.02: 海里/かいり unit
  much.n.01: 多く/おおく
  precipitation.n.01: 降水量/こうすいりょう
  spoonful.n.01: ひとさじ
  tenth.n.01: 10分の1/じゅうぶんのいち
  volume.n.01: 体積/たいせき computing=ボリューム
  volume.n.02: 量/りょう
  volume.n.03: 本/ほん
  volume.n.04: 巻/かん unit
  volume.n.05: 量/りょう
  volume.n.06: 音量/おんりょう
  yard.n.01: ヤード unit
  yard.n.02: 庭/にわ
  yard.n.03: 作業場/さぎょうば
  pound.n.01: ポンド unit
  pound.n.02: ポンド unit
  unit.n.01: 単位/たんい
  unit.n.02: 構成単位/こうせいたんい
  unit.n.03: 部隊/ぶたい
  unit.n.04: 一体/いったい
  half.n.01: 半分/はんぶん
  half.n.02: ハーフ
  mg.n.01: ミリグラム unit
  mg.n.02: マグネシウム
  two.n.01: 二/に
  cm.n.01: センチ unit
  lot.n.01: たくさん
  lot.n.02: 区画/くかく
  lot.n.03: 連中/れんちゅう
  lot.n.04: 運命/うんめい
  lot.n.05: くじ
  gram.n.01: グラム unit
  supply.n.01: 蓄え/たくわえ
  supply.n.02: 供給/きょうきゅう
  supply.n.03: 供給/きょうきゅう
  milligram.n.01: ミリグラム unit
  bit.n.01: 少し/すこし
  bit.n.02: かけら
  bit.n.03: 少しの間/すこしのあいだ adverbial
  bit.n.06: ビット unit
  thousand.n.01: 千/せん
  hundred.n.01: 百/ひゃく
  three.n.01: 三/さん
  large_number.n.01: 多数/たすう
  million.n.01: 百万/ひゃくまん
  million.n.02: 無数/むすう
  mm.n.01: ミリ unit
  ace.n.01: 一/いち
  ace.n.02: エース
  ace.n.03: エース
  acre.n.01: エーカー unit
  dozen.n.01: ダース unit
  four.n.01: 四/よん
  enough.n.01: 十分な量/じゅうぶんなりょう
  good_deal.n.01: たくさん
  ml.n.01: ミリリットル unit
  third.n.01: 3分の1/さんぶんのいち
  third.n.02: 三塁/さんるい
  third.n.03: 3番目/さんばんめ
  little.n.01: 少し/すこし
  maximum.n.01: 最大値/さいだいち
  maximum.n.02: 最大限/さいだいげん
  gain.n.01: 増加/ぞうか
  gain.n.02: 利益/りえき
  gain.n.03: 利得/りとく
  gain.n.04: 利益/りえき
  quarter.n.01: 4分の1/よんぶんのいち
  quarter.n.02: 地区/ちく
  quarter.n.03: クオーター
  quarter.n.04: 15分/じゅうごふん
  quarter.n.05: 学期/がっき
  quarter.n.06: 四半期/しはんき unit
  quarter.n.10: 25セント硬貨/にじゅうごセントこうか
  gm.n.01: グラム unit
  great_deal.n.01: たくさん
  lb.n.01: ポンド unit
  lots.n.01: たくさん
  ton.n.01: トン unit
  ton.n.02: トン unit
  trace.n.01: 微量/びりょう
  trace.n.02: 痕跡/こんせき
  trace.n.03: 気配/けはい
  minimum.n.01: 最小限/さいしょうげん
  minimum.n.02: 極小/きょくしょう
  peak.n.01: ピーク
  peak.n.02: 最盛期/さいせいき
  peak.n.03: 頂点/ちょうてん
  worth.n.01: 相当量/そうとうりょう
  worth.n.02: 価値/かち
  zero.n.01: ゼロ
  zero.n.02: ゼロ
  zero.n.03: ゼロ
  count.n.01: 総数/そうすう
  count.n.02: 集計/しゅうけい
  count.n.03: 伯爵/はくしゃく
  handful.n.01: 一握り/ひとにぎり
  handful.n.02: 一つかみ/ひとつかみ
  no..n.01: 番号/ばんごう
  ten.n.01: 十/じゅう
  ten_thousand.n.01: 一万/いちまん
  meter.n.01: メートル unit
  meter.n.02: メーター
  meter.n.03: 韻律/いんりつ
  meter.n.04: 拍子/ひょうし
  one-half.n.01: 半分/はんぶん
  one-third.n.01: 3分の1/さんぶんのいち
  dosage.n.01: 投与量/とうよりょう
  dosage.n.02: 服用量/ふくようりょう
  millidegree.n.01: ミリ度/ミリど unit
  six.n.01: 六/ろく
  integer.n.01: 整数/せいすう
  liter.n.01: リットル unit
  nine.n.01: 九/きゅう
  nine.n.02: ナイン
  square_mile.n.01: 平方マイル/へいほうマイル unit
  amp.n.01: アンペア unit
  coefficient.n.01: 係数/けいすう
  fill.n.01: 十分な量/じゅうぶんなりょう
  fill.n.02: 詰め物/つめもの
  five.n.01: 五/ご
  micron.n.01: ミクロン unit
  ounce.n.01: オンス unit
  ounce.n.02: オンス unit
  parking.n.01: 駐車場/ちゅうしゃじょう
  parking.n.02: 駐車/ちゅうしゃ
  reservoir.n.01: 宝庫/ほうこ
  reservoir.n.02: 貯水池/ちょすいち
  bushel.n.01: ブッシェル unit
  bushel.n.02: ブッシェル unit
  centimeter.n.01: センチメートル unit
  complex_number.n.01: 複素数/ふくそすう
  dozens.n.01: 数十/すうじゅう
  droplet.n.01: しずく
  half_mile.n.01: 半マイル/はんマイル
  hp.n.01: 馬力/ばりき unit
  in.n.01: インチ unit
  lower_limit.n.01: 下限/かげん
  lower_limit.n.02: 下限/かげん
  one-fifth.n.01: 5分の1/ごぶんのいち
  pack.n.01: 多数/たすう
  pack.n.02: 一組/ひとくみ
  pack.n.03: パック unit
  pack.n.04: 一味/いちみ
  pack.n.06: 群れ/むれ
  pack.n.09: 荷物/にもつ
  par.n.01: パー
  par.n.02: 同等/どうとう
  quart.n.01: クオート unit
  quart.n.02: クオート unit
  seven.n.01: 七/なな
  shred.n.01: かけら
  shred.n.02: 切れ端/きれはし
  two-thirds.n.01: 3分の2/さんぶんのに
  upper_limit.n.01: 上限/じょうげん
  upper_limit.n.02: 上限/じょうげん
  eight.n.01: 八/はち
  eleven.n.01: 十一/じゅういち
  twelve.n.01: 十二/じゅうに
  twenty.n.01: 二十/にじゅう
  billion.n.01: 一兆/いっちょう
  billion.n.02: 無数/むすう
  billion.n.03: 十億/じゅうおく
  trillion.n.01: 無数/むすう
  trillion.n.03: 一兆/いっちょう
  km.n.01: キロメートル unit
  centimetre.n.01: センチメートル unit
  millimetre.n.01: ミリメートル unit
  micrometer.n.01: マイクロメートル unit
  nanometer.n.01: ナノメートル unit
  nautical_mile.n.01: 海里/かいり unit
  nautical_mile.n.02: 海里/かいり unit
  kg.n.01: キログラム unit
  kilo.n.01: キロ unit
  microgram.n.01: マイクログラム unit
  tonne.n.01: トン unit
  metric_ton.n.01: トン unit
  carat.n.01: カラット unit
  carat.n.02: カラット unit
  gallon.n.01: ガロン unit
  gallon.n.02: ガロン unit
  pint.n.01: パイント unit
  pint.n.02: パイント unit
  pint.n.03: パイント unit
  cupful.n.01: カップ unit
  square_meter.n.01: 平方メートル/へいほうメートル unit
  square_foot.n.01: 平方フィート/へいほうフィート unit
  cubic_meter.n.01: 立方メートル/りっぽうメートル unit
  megawatt.n.01: メガワット unit
  kilowatt_hour.n.01: キロワット時/キロワットじ unit
  horsepower.n.01: 馬力/ばりき unit
  ampere.n.01: アンペア unit
  kilohertz.n.01: キロヘルツ unit
  megahertz.n.01: メガヘルツ unit
  gigahertz.n.01: ギガヘルツ unit
  joule.n.01: ジュール unit
  calorie.n.02: カロリー unit
  kilocalorie.n.01: キロカロリー unit
  kilobyte.n.02: キロバイト unit
  megabyte.n.02: メガバイト unit
  gigabyte.n.02: ギガバイト unit
  terabyte.n.02: テラバイト unit
  degree_celsius.n.01: 度/ど unit
  degree_fahrenheit.n.01: 度/ど unit
  kelvin.n.01: ケルビン unit
  pascal.n.01: パスカル unit
  newton.n.02: ニュートン unit
