# Verbs of eating, drinking and using.
words:
  afford.v.01: 割く余裕がある/さくよゆうがある aspect=state potential-in-itself
  afford.v.02: 与える/あたえる
  afford.v.03: 買う余裕がある/かうよゆうがある aspect=state potential-in-itself
  afford.v.04: 与える/あたえる
  apply.v.01: 応用する/おうようする
  apply.v.02: 適用される/てきようされる vi object=に
  apply.v.03:
    - 申し込む/もうしこむ computing=適用する/てきようする
    - 応募する/おうぼする object=に collocate
    - 申請する/しんせいする collocate
    - 塗る/ぬる collocate
    - 適用する/てきようする collocate
  apply.v.04: [塗る/ぬる, 貼る/はる collocate]
  apply.v.05: 当てはまる/あてはまる object=に
  apply.v.06: [加える/くわえる intransitive=加わる/くわわる aspect=terminal, かける collocate]
  apply.v.08: 適用する/てきようする
  apply.v.10: 専念する/せんねんする object=に
  avail.v.01: 利用する/りようする
  avail.v.02: 役立つ/やくだつ object=に
  breakfast.v.01: 朝食をとる/ちょうしょくをとる vi
  burn_off.v.01: 燃焼させる/ねんしょうさせる intransitive=燃焼する/ねんしょうする
  burn_off.v.02: 焼き払う/やきはらう
  cater.v.01: 応じる/おうじる object=に
  cater.v.02: 料理を提供する/りょうりをていきょうする object=に
  chew.v.01: かむ
  commercialize.v.01: 商業化する/しょうぎょうかする
  consume.v.01: 平らげる/たいらげる
  consume.v.02: 摂取する/せっしゅする
  consume.v.03: 浪費する/ろうひする
  consume.v.04: 焼き尽くす/やきつくす
  consume.v.05: 消費する/しょうひする
  content.v.01: 満足する/まんぞくする object=に aspect=result
  content.v.02: 満足させる/まんぞくさせる intransitive=満足する/まんぞくする aspect=result
  crave.v.01: 渇望する/かつぼうする clause=こと
  crave.v.02: 請う/こう
  devour.v.01: 焼き尽くす/やきつくす
  devour.v.02: むさぼり読む/むさぼりよむ
  devour.v.03: むさぼり食う/むさぼりくう
  devour.v.04: むさぼり食う/むさぼりくう
  digest.v.01: 消化する/しょうかする
  digest.v.02: 理解する/りかいする clause=こと
  digest.v.07: 要約する/ようやくする
  dine.v.01: 食事する/しょくじする vi
  dine.v.02: もてなす
  down.v.01: 飲み干す/のみほす
  down.v.02: 平らげる/たいらげる
  down.v.03: 倒す/たおす intransitive=倒れる/たおれる aspect=terminal
  drink.v.01: 飲む/のむ
  drink.v.02: [酒を飲む/さけをのむ vi, 飲む/のむ collocate]
  drink.v.03: 乾杯する/かんぱいする object=に
  drink_up.v.01: 飲み干す/のみほす
  eat.v.01: [食べる/たべる, 飲む/のむ collocate]
  eat.v.02: 食事する/しょくじする vi
  eat.v.03: [食べる/たべる, 飲む/のむ collocate]
  eat_out.v.01: 外食する/がいしょくする vi
  eat_up.v.01: 平らげる/たいらげる
  eat_up.v.02: 使い果たす/つかいはたす aspect=terminal
  employ.v.01: 用いる/もちいる
  employ.v.02: 雇う/やとう aspect=result
  exercise.v.01: 行使する/こうしする
  exercise.v.02: 営む/いとなむ
  exercise.v.03: 鍛える/きたえる
  exercise.v.04: 運動する/うんどうする vi
  exercise.v.05: 練習する/れんしゅうする
  exert.v.01: [及ぼす/およぼす, かける collocate]
  exert.v.02: 行使する/こうしする
  exert.v.03: 努力する/どりょくする vi clause=よう
  expend.v.01: 費やす/ついやす
  expend.v.02: 支出する/ししゅつする
  exploit.v.01: 搾取する/さくしゅする
  exploit.v.02: 活用する/かつようする
  fast.v.01: 断食する/だんじきする vi
  fast.v.02: 絶食する/ぜっしょくする vi
  fatten.v.01: 太らせる/ふとらせる
  feast.v.01: ごちそうを食べる/ごちそうをたべる vi
  feast.v.02: もてなす
  feed.v.01: 食べさせる/たべさせる
  feed.v.02: [食べ物を与える/たべものをあたえる object=に, 餌をやる/えさをやる object=に collocate, ミルクをやる object=に collocate, 養う/やしなう collocate]
  feed.v.03: 供給する/きょうきゅうする
  feed.v.04: 送り込む/おくりこむ
  feed.v.05: 助長する/じょちょうする
  feed.v.06: 餌を食べる/えさをたべる vi
  feed_on.v.01: 餌にする/えさにする stative
  fix_up.v.01: あっせんする
  fix_up.v.02: 手配する/てはいする
  gobble.v.01: がつがつ食べる/がつがつたべる
  gobble.v.02: 鳴く/なく vi
  gulp.v.01: [がぶ飲みする/がぶのみする, 飲み込む/のみこむ collocate]
  gulp.v.02: 息をのむ/いきをのむ vi
  guzzle.v.01: がぶ飲みする/がぶのみする
  ingest.v.01: 摂取する/せっしゅする
  ingest.v.02: 吸収する/きゅうしゅうする
  lunch.v.01: 昼食をとる/ちゅうしょくをとる vi
  mine.v.01: 採掘する/さいくつする
  mine.v.02: 地雷を仕掛ける/じらいをしかける object=に
  misuse.v.01: 誤用する/ごようする
  misuse.v.02: 悪用する/あくようする
  munch.v.01: むしゃむしゃ食べる/むしゃむしゃたべる
  nibble.v.01: かじる godan
  nibble.v.02: 軽くかむ/かるくかむ
  nibble.v.03: かじる godan
  nourish.v.01: 養う/やしなう
  nourish.v.02: 栄養を与える/えいようをあたえる object=に
  overeat.v.01: 食べ過ぎる/たべすぎる
  power.v.01: 動かす/うごかす
  prey.v.02: 捕食する/ほしょくする
  puff.v.01: ふかす
  puff.v.02: 吸う/すう
  puff.v.03: 息を切らす/いきをきらす vi
  quench.v.01: 癒やす/いやす intransitive=癒える/いえる aspect=transition
  quench.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  reuse.v.01: 再利用する/さいりようする
  revel.v.01: 大いに楽しむ/おおいにたのしむ
  revel.v.02: 浮かれ騒ぐ/うかれさわぐ vi
  run_through.v.01: 目を通す/めをとおす object=に
  run_through.v.02: 使い果たす/つかいはたす aspect=terminal
  salute.v.01: 乾杯する/かんぱいする object=に
  salute.v.02: あいさつする object=に
  salute.v.03: たたえる
  salute.v.06: 敬礼する/けいれいする object=に
  sample.v.01: [試す/ためす, 試食する/ししょくする collocate, 試飲する/しいんする collocate]
  sip.v.01: [少しずつ飲む/すこしずつのむ, すする godan collocate]
  slurp.v.01: すする godan
  smoke.v.01: [たばこを吸う/たばこをすう vi, 吸う/すう collocate]
  smoke.v.02: 煙を出す/けむりをだす vi
  snack.v.01: 間食する/かんしょくする vi
  squander.v.01: 浪費する/ろうひする
  squander.v.02: 浪費する/ろうひする
  starve.v.01: 飢える/うえる vi aspect=result
  starve.v.02: 餓死する/がしする vi aspect=terminal
  starve.v.03: 飢えさせる/うえさせる
  suck.v.01: [吸う/すう, しゃぶる collocate, なめる collocate]
  suck.v.02: 吸い込む/すいこむ
  suck.v.03: 吸い込む/すいこむ
  suck.v.04: 最悪/さいあく na
  suck_in.v.01: 吸い込む/すいこむ
  suck_in.v.02: 巻き込む/まきこむ
  suck_in.v.03: 吸い込む/すいこむ
  swallow.v.01: 飲み込む/のみこむ
  swallow.v.02: のみ込む/のみこむ
  swallow.v.03: のみ込む/のみこむ
  use.v.01: 使う/つかう
  use.v.02: 常用する/じょうようする
  use.v.03: 消費する/しょうひする
  use_up.v.01: 使い切る/つかいきる aspect=terminal
  use_up.v.02: 要する/ようする
  utilize.v.01: 利用する/りようする
  wallow.v.01: ふける godan object=に
  wallow.v.02: 転げ回る/ころげまわる vi
  wash_down.v.01: 流し込む/ながしこむ
  wean.v.01: 離乳させる/りにゅうさせる intransitive=離乳する/りにゅうする
  wipe_out.v.01: 使い果たす/つかいはたす aspect=terminal
  wipe_out.v.02: 全滅させる/ぜんめつさせる intransitive=全滅する/ぜんめつする aspect=terminal
