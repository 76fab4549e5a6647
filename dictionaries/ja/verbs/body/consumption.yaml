# Verbs of eating, drinking and using.
words:
  abstain.v.02: 控える/ひかえる clause=の
  accommodate.v.03: 便宜を図る/べんぎをはかる object=に
  afford.v.01: [余裕がある/よゆうがある, 割く余裕がある/さくよゆうがある aspect=state potential-in-itself]
  avail.v.01: 利用する/りようする
  bolt.v.03: かき込む/かきこむ
  breakfast.v.01: 朝食をとる/ちょうしょくをとる vi
  breastfeed.v.01: 授乳する/じゅにゅうする object=に
  nurse.v.05: 授乳する/じゅにゅうする object=に
  burn.v.14: 消費する/しょうひする
  burn_off.v.01: 燃焼させる/ねんしょうさせる intransitive=燃焼する/ねんしょうする
  cater.v.02: 料理を提供する/りょうりをていきょうする object=に
  chew.v.01: かむ
  commercialize.v.01: 商業化する/しょうぎょうかする
  consume.v.02: 摂取する/せっしゅする
  ingest.v.01: 摂取する/せっしゅする
  have.v.06: 食べる/たべる
  take.v.18: 飲む/のむ
  consume.v.03: 浪費する/ろうひする
  squander.v.02: 浪費する/ろうひする
  waste.v.06: 浪費する/ろうひする
  exhaust.v.02: 使い果たす/つかいはたす aspect=terminal
  deplete.v.01: [枯渇させる/こかつさせる, 使い果たす/つかいはたす aspect=terminal]
  consume.v.05: 消費する/しょうひする
  eat_up.v.02: 使い果たす/つかいはたす aspect=terminal
  run_through.v.02: 使い果たす/つかいはたす aspect=terminal
  use_up.v.01: 使い切る/つかいきる aspect=terminal
  wipe_out.v.01: 使い果たす/つかいはたす aspect=terminal
  content.v.01: 満足する/まんぞくする object=に aspect=result
  crave.v.01: 渇望する/かつぼうする clause=こと
  munch.v.01: むしゃむしゃ食べる/むしゃむしゃたべる
  revel.v.01: 大いに楽しむ/おおいにたのしむ
  delight.v.02: 喜ぶ/よろこぶ clause=こと
  enjoy.v.05: 楽しむ/たのしむ clause=の
  consume.v.01: 平らげる/たいらげる
  devour.v.03: むさぼり食う/むさぼりくう
  down.v.02: 平らげる/たいらげる
  devour.v.04: むさぼり食う/むさぼりくう
  diet.v.01: ダイエットする vi
  diet.v.02: ダイエットする vi
  digest.v.01: 消化する/しょうかする
  dine.v.01: 食事する/しょくじする vi
  dine.v.02: もてなす
  drain.v.02: 消耗させる/しょうもうさせる intransitive=消耗する/しょうもうする
  drink_up.v.01: 飲み干す/のみほす
  drink.v.01: 飲む/のむ
  dip.v.02: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  eat.v.01: [食べる/たべる, 飲む/のむ collocate]
  eat.v.02: 食事する/しょくじする vi
  eat_out.v.01: 外食する/がいしょくする vi
  finish.v.05: [食べ終える/たべおえる aspect=terminal, 飲み終える/のみおえる aspect=terminal collocate]
  eat_up.v.01: 平らげる/たいらげる
  enjoy.v.02: 享受する/きょうじゅする
  exercise.v.01: 行使する/こうしする
  exert.v.01: [及ぼす/およぼす, かける collocate, 発揮する/はっきする collocate]
  exploit.v.01: 搾取する/さくしゅする
  exploit.v.02: [利用する/りようする, 活用する/かつようする]
  tap.v.04: 活用する/かつようする
  fast.v.01: 断食する/だんじきする vi
  fast.v.02: 絶食する/ぜっしょくする vi
  fatten.v.01: 太らせる/ふとらせる
  feast.v.01: ごちそうを食べる/ごちそうをたべる vi
  feast.v.02: もてなす
  feed.v.01: 食べさせる/たべさせる
  feed.v.02:
    - 食べ物を与える/たべものをあたえる object=に
    - 餌をやる/えさをやる object=に collocate
    - ミルクをやる object=に collocate
    - 養う/やしなう collocate
    - あおる collocate
  feed.v.03: 供給する/きょうきゅうする
  eat.v.03: [食べる/たべる, 飲む/のむ collocate]
  feed.v.06: 餌を食べる/えさをたべる vi
  feed_on.v.01: 餌にする/えさにする stative
  fill.v.05: 満たす/みたす aspect=transition
  fulfil.v.02: 満たす/みたす aspect=transition
  fulfill.v.03: 満たす/みたす aspect=transition
  meet.v.04: [満たす/みたす aspect=transition, 達成する/たっせいする collocate]
  satisfy.v.03: 満たす/みたす aspect=transition
  fix_up.v.01: あっせんする
  forage.v.02: 餌を探す/えさをさがす vi
  dissipate.v.03: 浪費する/ろうひする
  gobble.v.01: がつがつ食べる/がつがつたべる
  overeat.v.01: 食べ過ぎる/たべすぎる
  gratify.v.02: 満たす/みたす intransitive=満ちる/みちる aspect=transition
  indulge.v.02: 甘やかす/あまやかす
  gulp.v.01: [がぶ飲みする/がぶのみする, 飲み込む/のみこむ collocate]
  guzzle.v.01: がぶ飲みする/がぶのみする
  harness.v.02: 活用する/かつようする
  drink.v.02: [酒を飲む/さけをのむ vi, 飲む/のむ collocate]
  host.v.01: [主催する/しゅさいする, 受け入れる/うけいれる collocate]
  snort.v.03: 鼻から吸う/はなからすう
  indulge.v.03: ふける godan object=に aspect=result
  inhale.v.01: 吸い込む/すいこむ
  inject.v.04: 注射する/ちゅうしゃする
  intoxicate.v.02: 酔わせる/よわせる intransitive=酔う/よう
  avoid.v.04: 控える/ひかえる clause=の
  light.v.02: 火をつける/ひをつける object=に aspect=terminal
  lunch.v.01: 昼食をとる/ちゅうしょくをとる vi
  metabolize.v.01: 代謝する/たいしゃする
  milk.v.02: 搾取する/さくしゅする
  mine.v.01: 採掘する/さいくつする
  misuse.v.01: 誤用する/ごようする
  need.v.03: 必要/ひつよう na object=が clause=こと
  nibble.v.03: かじる godan
  snack.v.01: 間食する/かんしょくする vi
  nourish.v.01: 養う/やしなう
  sustain.v.03: 養う/やしなう
  nourish.v.02: 栄養を与える/えいようをあたえる object=に
  peck.v.02: ついばむ
  picnic.v.01: ピクニックをする vi
  dig_in.v.02: 食べ始める/たべはじめる vi aspect=terminal
  power.v.01: 動かす/うごかす
  cater.v.01: 応じる/おうじる object=に
  provide.v.02: 提供する/ていきょうする
  supply.v.03: 供給する/きょうきゅうする
  puff.v.01: ふかす
  puff.v.02: 吸う/すう
  assign.v.05: 付与する/ふよする
  quell.v.02: 鎮める/しずめる intransitive=鎮まる/しずまる aspect=transition
  appease.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  quench.v.01: 癒やす/いやす intransitive=癒える/いえる aspect=transition
  prey.v.02: 捕食する/ほしょくする
  reuse.v.01: 再利用する/さいりようする
  go.v.13: なくなる vi transitive=なくす aspect=terminal
  sample.v.01: [採取する/さいしゅする, 試す/ためす, 試食する/ししょくする collocate, 試飲する/しいんする collocate]
  taste.v.03: 味見する/あじみする
  try.v.04: 味見する/あじみする
  help.v.05: 取り分ける/とりわける
  serve.v.05: 出す/だす
  serve.v.06:
    - 出す/だす
    - 仕える/つかえる object=に collocate
    - 務める/つとめる collocate
    - 接客する/せっきゃくする object=に collocate
    - 服役する/ふくえきする collocate
    - 果たす/はたす collocate
    - 応対する/おうたいする object=に collocate
    - 奉仕する/ほうしする object=に collocate
  sip.v.01: [少しずつ飲む/すこしずつのむ, すする godan collocate]
  slurp.v.01: すする godan
  smoke.v.01: [たばこを吸う/たばこをすう vi, 吸う/すう collocate, 薫製にする/くんせいにする collocate]
  starve.v.01: 飢える/うえる vi aspect=result
  starve.v.02: 餓死する/がしする vi aspect=terminal
  starve.v.03: 飢えさせる/うえさせる
  strain.v.03: 酷使する/こくしする
  suck.v.01: [吸う/すう, しゃぶる collocate, なめる collocate]
  keep.v.11: 養う/やしなう
  maintain.v.03: 養う/やしなう
  sustain.v.04: 支える/ささえる
  swallow.v.01: [飲み込む/のみこむ, こらえる clause=の collocate, 捨てる/すてる place=に collocate]
  suck_in.v.01: 吸い込む/すいこむ
  take_out.v.12: 持ち帰る/もちかえる aspect=terminal
  toast.v.02: 乾杯する/かんぱいする object=に
  drink.v.03: 乾杯する/かんぱいする object=に
  salute.v.01: 乾杯する/かんぱいする object=に
  down.v.01: 飲み干す/のみほす
  apply.v.01: 応用する/おうようする
  employ.v.01: 用いる/もちいる
  use.v.01: 使う/つかう
  utilize.v.01: 利用する/りようする
  utilise.v.01: 利用する/りようする
  use.v.02: 常用する/じょうようする
  expend.v.01: 費やす/ついやす
  use.v.03: 消費する/しょうひする
  wallow.v.01: ふける godan object=に
  want.v.02: 必要/ひつよう na object=が
  need.v.02: 必要/ひつよう na object=が clause=こと
  require.v.04: 必要とする/ひつようとする stative
  wash_down.v.01: 流し込む/ながしこむ
  waste.v.02: 無駄にする/むだにする
  wean.v.01: 離乳させる/りにゅうさせる intransitive=離乳する/りにゅうする
  run_through.v.01: 目を通す/めをとおす object=に
  go_through.v.02: 目を通す/めをとおす object=に
