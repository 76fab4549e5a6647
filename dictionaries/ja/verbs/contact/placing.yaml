# Verbs of placing, throwing, pushing and pulling.
words:
  raise_up.v.01: かき乱す/かきみだす
  disturb.v.02: 乱す/みだす intransitive=乱れる/みだれる aspect=transition
  stir_up.v.03: かき回す/かきまわす
  airlift.v.01: 空輸する/くうゆする
  arrange.v.01: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  set_up.v.05: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  attract.v.01: [引きつける/ひきつける, 集める/あつめる intransitive=集まる/あつまる aspect=transition collocate, 呼び込む/よびこむ collocate]
  draw_in.v.02: 引き込む/ひきこむ
  pull.v.02: 引きつける/ひきつける
  pull_in.v.01: 引き寄せる/ひきよせる
  bear.v.04: 担ぐ/かつぐ
  beat.v.10: [かき混ぜる/かきまぜる, 泡立てる/あわだてる intransitive=泡立つ/あわだつ collocate]
  birdie.v.01: バーディーを取る/バーディーをとる object=で
  bogey.v.01: ボギーをたたく object=で
  bottle.v.02: 瓶に詰める/びんにつめる
  bounce.v.02: 弾ませる/はずませる intransitive=弾む/はずむ
  wave.v.02: 振る/ふる
  brandish.v.01: 振り回す/ふりまわす
  fetch.v.01: 取ってくる/とってくる aspect=terminal
  bring.v.04: 持ってくる/もってくる place=に aspect=terminal
  get.v.06: 取ってくる/とってくる aspect=terminal
  broadcast.v.02: まく
  bury.v.03: [埋める/うめる place=に intransitive=埋まる/うまる+place=に aspect=transition, 葬る/ほうむる collocate]
  call_in.v.01: 呼び入れる/よびいれる
  camp.v.02: キャンプする vi
  catapult.v.01: 射出する/しゃしゅつする
  catch.v.07: 引く/ひく
  chuck.v.01: 放る/ほうる
  toss.v.03: 放る/ほうる
  churn.v.01: かき回す/かきまわす
  cock.v.02: 撃鉄を起こす/げきてつをおこす object=の
  curl.v.03: 巻きつく/まきつく object=に aspect=transition
  compress.v.01: 圧縮する/あっしゅくする
  dash.v.03: たたきつける
  deflate.v.02: 空気を抜く/くうきをぬく object=の
  deliver.v.02:
    - 届ける/とどける intransitive=届く/とどく aspect=terminal
    - 配達する/はいたつする collocate
    - 提供する/ていきょうする collocate
    - 伝える/つたえる intransitive=伝わる/つたわる clause=と collocate
    - 出す/だす collocate
  straighten_out.v.02: 整理する/せいりする
  disentangle.v.02: ほどく intransitive=ほどける aspect=transition
  double.v.02: 二塁打を打つ/にるいだをうつ vi
  drag.v.01: 引きずる/ひきずる
  drape.v.01: 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
  drape.v.02: 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
  draw_in.v.01: 引っ込める/ひっこめる intransitive=引っ込む/ひっこむ aspect=transition
  dribble.v.02: 垂らす/たらす intransitive=垂れる/たれる aspect=transition
  drip.v.02: 垂らす/たらす intransitive=垂れる/たれる aspect=transition
  drive.v.08: 打ち込む/うちこむ
  unload.v.01: 降ろす/おろす
  drop.v.08: 降ろす/おろす
  eject.v.01: 追い出す/おいだす
  lock.v.02: 固定する/こていする place=に
  mesh.v.01: かみ合う/かみあう object=と aspect=result
  evict.v.01: 立ち退かせる/たちのかせる
  evict.v.02: 立ち退かせる/たちのかせる
  fling.v.01: 投げつける/なげつける
  pitch.v.01: [投げる/なげる, 張る/はる collocate]
  toss.v.01: [放る/ほうる, なびかせる collocate]
  fly.v.04: 空輸する/くうゆする
  ram.v.02: 押し込む/おしこむ
  drive.v.04: 追い込む/おいこむ
  force.v.06: 追い込む/おいこむ
  hang_up.v.01: 電話を切る/でんわをきる vi aspect=terminal
  drag.v.02: 引きずる/ひきずる
  haul.v.01: 引っ張る/ひっぱる
  haul.v.02: 運搬する/うんぱんする
  heave.v.02: 放り投げる/ほうりなげる
  heave.v.04: 持ち上げる/もちあげる
  hit.v.01: 打つ/うつ
  hoist.v.01: つり上げる/つりあげる
  run_up.v.02: 掲げる/かかげる
  hoist.v.03: 掲げる/かかげる place=に
  clean.v.03: 掃除する/そうじする
  hurl.v.01: 投げつける/なげつける
  cast.v.04: 投げる/なげる
  inject.v.03: 注射する/ちゅうしゃする
  put_in.v.04: 設置する/せっちする place=に aspect=terminal
  instal.v.01: 設置する/せっちする place=に
  install.v.01: [設置する/せっちする place=に, インストールする collocate]
  invite.v.06: 招き入れる/まねきいれる
  jab.v.01: 突く/つく
  poke.v.01: つつく
  jam.v.06: 詰め込む/つめこむ
  juxtapose.v.01: 並置する/へいちする
  kick.v.01: [蹴る/ける, 断つ/たつ aspect=terminal collocate]
  launch.v.02: 打ち上げる/うちあげる
  launch.v.03: 進水させる/しんすいさせる intransitive=進水する/しんすいする
  set_in_motion.v.01: 始動させる/しどうさせる intransitive=始動する/しどうする
  launch.v.05: 開始する/かいしする ergative aspect=terminal
  lay.v.02: 横たえる/よこたえる place=に intransitive=横たわる/よこたわる+place=に aspect=transition
  put_down.v.02: 寝かせる/ねかせる place=に
  lay.v.04: 産む/うむ aspect=terminal
  lean.v.02: 立てかける/たてかける place=に
  lift.v.02: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  load.v.04: 積む/つむ place=に
  lug.v.01: 担ぐ/かつぐ
  mail.v.01: 郵送する/ゆうそうする
  marshal.v.02: 整理する/せいりする
  misplace.v.02: 置き間違える/おきまちがえる aspect=terminal
  nudge.v.01: つつく
  prod.v.01: つつく
  pack.v.03: 固める/かためる intransitive=固まる/かたまる aspect=transition
  park.v.01: 置く/おく place=に aspect=transition
  pelt.v.01: 投げつける/なげつける object=に
  plunk.v.02: どさりと置く/どさりとおく place=に
  plant.v.01: [植える/うえる place=に, まく place=に collocate, 仕掛ける/しかける collocate, 植え付ける/うえつける collocate]
  pluck.v.01: [摘む/つむ, はじく collocate]
  pull_off.v.01: [引き剥がす/ひきはがす, やり遂げる/やりとげる aspect=terminal collocate]
  pick_off.v.02: 摘み取る/つみとる
  post.v.10: 掲示する/けいじする place=に
  put_up.v.01: [掲げる/かかげる place=に, 張る/はる collocate, さす collocate, 貼る/はる place=に collocate, 挙げる/あげる collocate, 上げる/あげる collocate]
  project.v.03: 投影する/とうえいする
  propagate.v.03: 伝える/つたえる intransitive=伝わる/つたわる
  propel.v.01: 推進する/すいしんする
  draw.v.01: 引く/ひく
  pull.v.01:
    - 引く/ひく
    - 抜く/ぬく intransitive=抜ける/ぬける aspect=transition collocate
    - 引っ張る/ひっぱる collocate
    - 痛める/いためる aspect=terminal collocate
  pole.v.01: さおで進める/さおですすめる
  lay.v.01:
    - 置く/おく place=に aspect=transition
    - 産む/うむ aspect=terminal collocate
    - 敷く/しく place=に collocate
    - 築く/きずく collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 積む/つむ place=に collocate
  place.v.01: [置く/おく place=に aspect=transition, する collocate, かける collocate]
  put.v.01:
    - 置く/おく place=に aspect=transition
    - 入れる/いれる collocate
    - 貼る/はる place=に collocate
    - かける collocate
    - 塗る/ぬる place=に collocate
    - 乗せる/のせる collocate
    - 寝かせる/ねかせる place=に collocate
    - する collocate
  set.v.01:
    - 置く/おく place=に aspect=transition computing=設定する/せっていする standing
    - 立てる/たてる collocate
    - セットする collocate
    - 合わせる/あわせる collocate
    - 決める/きめる collocate
    - 設定する/せっていする collocate
    - 樹立する/じゅりつする collocate
    - 仕掛ける/しかける collocate
    - 示す/しめす clause=こと collocate
    - つける collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
  position.v.02: 配置する/はいちする place=に
  putt.v.01: パットする
  pound.v.02: 打ち付ける/うちつける object=に
  ram.v.01: 激突する/げきとつする object=に aspect=terminal
  set_out.v.02: 並べる/ならべる intransitive=並ぶ/ならぶ aspect=transition
  lay_out.v.01: [並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition, 説明する/せつめいする complement=と clause=と collocate]
  range.v.05: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  unravel.v.02: 解きほぐす/ときほぐす
  recess.v.01: 埋め込む/うめこむ place=に
  reinstall.v.01: 再インストールする/さいインストールする
  push_back.v.01: 押し返す/おしかえす
  repel.v.01: [撃退する/げきたいする, はじく collocate]
  drive.v.06: 追い払う/おいはらう
  replace.v.03: 戻す/もどす intransitive=戻る/もどる aspect=transition
  put_back.v.01: 戻す/もどす place=に intransitive=戻る/もどる+place=に aspect=transition
  replant.v.01: 植え替える/うえかえる
  retrieve.v.02: 取ってくる/とってくる aspect=terminal
  return.v.07: 返す/かえす aspect=terminal
  rumple.v.01: しわくちゃにする
  scatter.v.04: まく place=に
  seat.v.01: 座らせる/すわらせる place=に
  sit_down.v.02: 座らせる/すわらせる place=に
  send_out.v.01: 発送する/はっそうする
  send.v.02: [送る/おくる, 派遣する/はけんする collocate, 行かせる/いかせる collocate, 出す/だす collocate]
  send_in.v.01: 郵送する/ゆうそうする
  set.v.06: はめ込む/はめこむ place=に
  set_down.v.03: 置く/おく place=に aspect=terminal
  put_down.v.01: 置く/おく place=に aspect=transition
  shoot.v.08: シュートする
  shoulder.v.01: [担ぐ/かつぐ, 負う/おう aspect=terminal collocate]
  shoulder.v.02: 肩で押す/かたでおす
  shove.v.02: 突き飛ばす/つきとばす
  single.v.01: シングルヒットを打つ/シングルヒットをうつ vi
  fix.v.11: 固定する/こていする aspect=terminal
  deposit.v.03: 置く/おく place=に aspect=transition
  situate.v.02: 置く/おく place=に aspect=transition
  slice.v.02: スライスする
  sling.v.01: 投げる/なげる
  sow.v.01: まく place=に
  seed.v.04: 種をまく/たねをまく object=に
  slop.v.01: こぼす place=に intransitive=こぼれる+place=に aspect=terminal
  spill.v.01: こぼす place=に intransitive=こぼれる+place=に aspect=terminal
  spill.v.03: こぼす place=に intransitive=こぼれる+place=に aspect=terminal
  shed.v.02: 流す/ながす intransitive=流れる/ながれる
  stab.v.02: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  pile.v.01: 積み上げる/つみあげる place=に intransitive=積み上がる/つみあがる+place=に aspect=transition
  stack.v.02: 積み重ねる/つみかさねる place=に intransitive=積み重なる/つみかさなる+place=に aspect=transition
  heap.v.02: 積み上げる/つみあげる place=に intransitive=積み上がる/つみあがる+place=に aspect=transition
  stagger.v.03: ずらす intransitive=ずれる aspect=transition
  stand.v.10: 立てる/たてる
  stand_up.v.03: 立てる/たてる
  stir.v.08: かき混ぜる/かきまぜる
  string.v.01: 糸を通す/いとをとおす object=に
  spread_out.v.02: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  stuff.v.01: 詰める/つめる place=に intransitive=詰まる/つまる+place=に aspect=transition
  superimpose.v.01: 重ねる/かさねる place=に intransitive=重なる/かさなる+place=に aspect=transition
  lay_over.v.02: 重ねる/かさねる place=に intransitive=重なる/かさなる+place=に aspect=transition
  switch_off.v.01: 消す/けす intransitive=消える/きえる aspect=terminal
  turn_off.v.01:
    - 消す/けす intransitive=消える/きえる aspect=terminal
    - 止める/とめる collocate
    - 閉める/しめる intransitive=閉まる/しまる aspect=transition collocate
    - 切る/きる intransitive=切れる/きれる aspect=transition collocate
    - オフにする collocate
  switch_on.v.01: つける intransitive=つく aspect=terminal
  turn_on.v.01:
    - つける intransitive=つく aspect=terminal
    - 出す/だす collocate
    - ひねる collocate
    - かける collocate
    - 起動する/きどうする ergative aspect=terminal collocate
    - オンにする collocate
    - 入れる/いれる collocate
  throw.v.01: [投げる/なげる, 開く/ひらく collocate, 振る/ふる collocate, 起こす/おこす collocate, 入れる/いれる collocate]
  throw.v.04: 放り込む/ほうりこむ
  switch.v.05: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  flip.v.02: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=transition
  throw_back.v.01: 投げ返す/なげかえす
  toss.v.06: あえる
  tow.v.01: けん引する/けんいんする
  transmit.v.04: 送信する/そうしんする
  transfer.v.07: 転送する/てんそうする
  carry.v.01:
    - 運ぶ/はこぶ
    - 背負う/せおう aspect=result collocate
    - 抱く/だく aspect=result collocate
    - 持ち歩く/もちあるく collocate
    - 乗せる/のせる collocate
    - 保有する/ほゆうする aspect=result stative collocate
  transport.v.02: 運ぶ/はこぶ
  triple.v.02: 三塁打を打つ/さんるいだをうつ vi
  tug.v.01: 引っ張る/ひっぱる
  release.v.03: 放出する/ほうしゅつする
  unwind.v.01: ほどく
  unroll.v.01: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  rinse.v.02: すすぐ
  wash.v.01: 洗う/あらう
  squeeze.v.03: 押し込む/おしこむ
  force.v.05: 押し込む/おしこむ
  whisk.v.04: 泡立てる/あわだてる
  whip.v.05: 泡立てる/あわだてる
  twine.v.02: 巻き付ける/まきつける intransitive=巻き付く/まきつく aspect=transition
  wrap.v.02: 巻く/まく
  roll.v.06: 巻く/まく
  wind.v.03: [巻く/まく, 曲がりくねる/まがりくねる vi godan aspect=result stative collocate]
  jerk.v.01: ぐいと引く/ぐいとひく
  yank.v.01: ぐいと引く/ぐいとひく
