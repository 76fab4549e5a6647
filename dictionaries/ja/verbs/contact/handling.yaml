# Verbs of handling, opening, closing and breaking.
words:
  absorb.v.04: 吸収する/きゅうしゅうする
  archive.v.01: 保管する/ほかんする
  bare.v.01: むき出しにする/むきだしにする
  bask.v.02: 浴びる/あびる
  rally.v.01: 結集する/けっしゅうする ergative
  break_open.v.01: こじ開ける/こじあける
  breed.v.03: 繁殖させる/はんしょくさせる intransitive=繁殖する/はんしょくする aspect=transition
  bring.v.06: 連れてくる/つれてくる place=に aspect=terminal
  bring_together.v.90: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  browse.v.03: 閲覧する/えつらんする
  surf.v.02: 見て回る/みてまわる
  catch.v.08: [捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal, 釣る/つる collocate]
  catch.v.16: 引っかける/ひっかける intransitive=引っかかる/ひっかかる aspect=terminal
  close.v.01:
    - 閉める/しめる intransitive=閉まる/しまる aspect=transition computing=閉じる/とじる+ergative
    - 閉じる/とじる ergative aspect=transition collocate
    - 閉鎖する/へいさする ergative aspect=terminal collocate
    - 解約する/かいやくする collocate
    - 終える/おえる intransitive=終わる/おわる aspect=terminal collocate
    - 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition collocate
  shut.v.01: [閉める/しめる intransitive=閉まる/しまる aspect=transition, 閉じる/とじる ergative aspect=transition collocate]
  collect.v.04: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  comb.v.02: くまなく捜す/くまなくさがす
  ransack.v.02: 荒らす/あらす
  confine.v.02: 閉じ込める/とじこめる place=に aspect=terminal
  crash.v.09: ぶつける intransitive=ぶつかる aspect=terminal
  clobber.v.02: 打ち負かす/うちまかす aspect=terminal
  graze.v.01: 草を食べる/くさをたべる vi
  cross.v.08: 交配する/こうはいする
  curl.v.04: 巻く/まく
  cut.v.04: 切る/きる intransitive=切れる/きれる aspect=transition
  cut_out.v.02: 切り抜く/きりぬく
  double.v.04: 兼ねる/かねる stative
  dig_in.v.01: 立てこもる/たてこもる vi place=に aspect=result
  dig_up.v.01: 掘り出す/ほりだす
  expropriate.v.01: 収用する/しゅうようする
  disentangle.v.01: 解放する/かいほうする
  extricate.v.01: 救い出す/すくいだす
  finger.v.02: 触る/さわる object=に
  feel.v.09: 触る/さわる object=に
  fish.v.01: 探る/さぐる
  flip.v.08: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  function.v.01: 機能する/きのうする vi complement=として
  go.v.12: 動く/うごく vi transitive=動かす/うごかす
  run.v.07: 動く/うごく vi transitive=動かす/うごかす
  operate.v.02: [稼働する/かどうする vi, 作動する/さどうする vi]
  work.v.04: 動く/うごく vi transitive=動かす/うごかす
  breach.v.02: 突破する/とっぱする
  gather.v.01: [集める/あつめる intransitive=集まる/あつまる aspect=transition, 集まる/あつまる vi transitive=集める/あつめる collocate, 摘む/つむ collocate]
  collect.v.03: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  go_off.v.04: 消える/きえる vi transitive=消す/けす aspect=terminal
  go_on.v.05: つく vi transitive=つける aspect=terminal
  goad.v.02: 駆り立てる/かりたてる
  fumble.v.01: 手探りする/てさぐりする vi
  grope.v.01: 手探りする/てさぐりする vi
  grope_for.v.01: 手探りで探す/てさぐりでさがす
  hang.v.01: ぶら下がる/ぶらさがる vi place=に transitive=ぶら下げる/ぶらさげる aspect=result
  hang.v.05: 垂れる/たれる vi transitive=垂らす/たらす aspect=transition
  hang.v.08: 漂う/ただよう vi place=に
  idle.v.01: アイドリングする vi
  establish.v.06: 設置する/せっちする place=に
  keep.v.20: 引き止める/ひきとめる
  kick_back.v.02: 跳ね返る/はねかえる vi
  kneel.v.01: ひざまずく vi place=に aspect=result
  layer.v.01: 重ねる/かさねる place=に intransitive=重なる/かさなる+place=に aspect=transition
  lie.v.02: 横たわる/よこたわる vi place=に transitive=横たえる/よこたえる aspect=result
  lie_awake.v.01: 眠れずに過ごす/ねむれずにすごす vi
  lock_in.v.01: 閉じ込める/とじこめる place=に aspect=transition
  lock.v.07: 閉じ込める/とじこめる place=に aspect=transition
  lock_in.v.02: 閉じ込める/とじこめる place=に aspect=transition
  lock_up.v.02: 閉じ込める/とじこめる place=に aspect=transition
  put_away.v.01: しまう place=に
  shut_up.v.02: 閉じ込める/とじこめる place=に aspect=terminal
  lounge.v.01: くつろぐ vi
  lump.v.01: ひとまとめにする
  misplace.v.01: 置き忘れる/おきわすれる place=に aspect=terminal
  miss.v.07: 外す/はずす aspect=terminal
  summon.v.04: 奮い起こす/ふるいおこす
  muster.v.01: 奮い起こす/ふるいおこす
  rally.v.03: 結集する/けっしゅうする ergative
  open.v.01:
    - 開ける/あける intransitive=開く/あく aspect=transition
    - 開く/ひらく ergative aspect=transition collocate
    - さす collocate
    - 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition collocate
    - 開封する/かいふうする collocate
    - 開始する/かいしする collocate
    - 始まる/はじまる vi transitive=始める/はじめる aspect=terminal collocate
    - 公開される/こうかいされる vi aspect=terminal transitive=開ける/あける collocate
    - 開設する/かいせつする collocate
  open_up.v.01: 開ける/あける intransitive=開く/あく aspect=transition
  overlay.v.01: 重ねる/かさねる
  overload.v.01: 過負荷になる/かふかになる vi aspect=terminal
  perch.v.01: 止まる/とまる vi place=に aspect=result
  pick.v.02: [摘む/つむ, もぐ collocate, 採る/とる collocate]
  pile_up.v.02: 積み重ねる/つみかさねる intransitive=積み重なる/つみかさなる aspect=transition
  balance.v.03: バランスを取る/バランスをとる object=の
  prod.v.02: 促す/うながす object=に clause=よう
  pry.v.01: こじ開ける/こじあける
  pull.v.04: 引っ張る/ひっぱる
  put_aside.v.01: 脇に置く/わきにおく
  putt.v.02: パットする
  mess_around.v.01: ぶらぶらする vi
  putter_around.v.01: ぶらぶらする vi
  go_after.v.02: 追い求める/おいもとめる
  pursue.v.03: [追求する/ついきゅうする, 追う/おう collocate, 進める/すすめる intransitive=進む/すすむ collocate]
  rake.v.05: かき集める/かきあつめる
  reach_out.v.01: 手を伸ばす/てをのばす object=に
  reach.v.03: 手を伸ばす/てをのばす object=に
  glean.v.01: 拾い集める/ひろいあつめる
  harvest.v.01: 収穫する/しゅうかくする
  reap.v.01: 刈り取る/かりとる
  receive.v.05: 迎える/むかえる
  take_in.v.07: 迎え入れる/むかえいれる
  repose.v.04: 休む/やすむ vi
  reopen.v.01: 再開する/さいかいする ergative aspect=terminal
  rest.v.01: 静止する/せいしする vi aspect=result
  restrain.v.02: 押さえる/おさえる
  round_up.v.01: 駆り集める/かりあつめる
  rummage.v.01: かき回す/かきまわす
  run.v.13: 動く/うごく vi transitive=動かす/うごかす
  salvage.v.02: 回収する/かいしゅうする
  scavenge.v.02: 漁る/あさる
  scan.v.03: 見渡す/みわたす
  scour.v.01: くまなく捜す/くまなくさがす
  screw.v.03: ねじ込む/ねじこむ
  seal.v.01: 密閉する/みっぺいする
  seal_off.v.01: 密閉する/みっぺいする
  leave_alone.v.01: そっとしておく
  look_for.v.01: 探す/さがす
  search.v.01: [探す/さがす, 捜索する/そうさくする collocate]
  seek.v.02: 探す/さがす
  search.v.04: 捜索する/そうさくする
  seduce.v.01: 誘惑する/ゆうわくする
  see.v.15: 会う/あう object=に
  seek_out.v.01: 探し出す/さがしだす aspect=terminal
  sit.v.01: 座る/すわる vi place=に aspect=result
  sit_down.v.03: 座る/すわる vi place=に aspect=result
  bang.v.03: バタンと閉める/バタンとしめる intransitive=バタンと閉まる/バタンとしまる aspect=transition
  slam.v.01: バタンと閉める/バタンとしめる intransitive=バタンと閉まる/バタンとしまる aspect=transition
  muffle.v.01: 押し殺す/おしころす
  smother.v.03: 押し殺す/おしころす
  stifle.v.01: 押し殺す/おしころす
  put_out.v.03: 消す/けす intransitive=消える/きえる aspect=terminal
  snap.v.10: 鳴らす/ならす intransitive=鳴る/なる
  click.v.04: 鳴らす/ならす intransitive=鳴る/なる
  snatch.v.02: つかむ aspect=transition
  sprawl.v.01: 寝そべる/ねそべる vi godan place=に aspect=result
  spread.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  squat.v.01: しゃがむ vi place=に aspect=result
  crouch.v.02: しゃがむ vi place=に aspect=result
  stand.v.01: [立つ/たつ vi place=に transitive=立てる/たてる aspect=result, 建つ/たつ vi place=に transitive=立てる/たてる collocate]
  stand_up.v.04: 立つ/たつ vi place=に transitive=立てる/たてる aspect=result
  stand_back.v.02: 後ろに下がる/うしろにさがる vi
  strike_out.v.02: 三振する/さんしんする vi aspect=terminal
  struggle.v.02: もがく vi
  take_up.v.10: 応じる/おうじる object=に
  thread.v.02: 糸を通す/いとをとおす object=に
  trail.v.04: 引きずる/ひきずる
  trap.v.02: わなで捕らえる/わなでとらえる aspect=terminal
  immobilize.v.02: 動けなくする/うごけなくする
  pin.v.01: 押さえつける/おさえつける
  immobilise.v.02: 動けなくする/うごけなくする
  twist.v.03: ひねる
  uncork.v.02: 栓を抜く/せんをぬく object=の
  expose.v.04: 露出する/ろしゅつする
  unlock.v.01: 鍵を開ける/かぎをあける object=の aspect=terminal computing=ロックを解除する/ロックをかいじょする
  unwrap.v.01: 包みを開ける/つつみをあける object=の
  veil.v.01: 覆い隠す/おおいかくす
  want.v.03: 指名手配する/しめいてはいする
  welcome.v.03: 迎え入れる/むかえいれる
  mop.v.01: [モップをかける object=に, 拭く/ふく collocate]
  mop_up.v.01: 拭き取る/ふきとる
  wrench.v.01: もぎ取る/もぎとる
