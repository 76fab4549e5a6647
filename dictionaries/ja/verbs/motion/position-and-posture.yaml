# Verbs of changing position and posture.
words:
  arch.v.01: 弧を描く/こをえがく vi
  curve.v.03: 湾曲する/わんきょくする vi aspect=result
  get_up.v.01: 立ち上がる/たちあがる vi aspect=terminal
  rise.v.03: 立ち上がる/たちあがる vi aspect=terminal
  stand_up.v.01: 立ち上がる/たちあがる vi aspect=terminal
  arise.v.03: 立ち上がる/たちあがる vi aspect=terminal
  climb_up.v.02: はい上がる/はいあがる object=を
  move_up.v.01: 昇進する/しょうしんする vi aspect=terminal
  rise.v.07: 出世する/しゅっせする vi aspect=transition
  back.v.04: バックさせる
  beat_out.v.02: 打ち鳴らす/うちならす
  bend.v.01: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  rouse.v.01: 奮起する/ふんきする vi
  heave.v.03: うねる godan vi
  surge.v.01: 押し寄せる/おしよせる vi
  bow.v.03: お辞儀する/おじぎする object=に
  brake.v.01: ブレーキをかける vi
  brake.v.02: ブレーキをかける vi
  break.v.20: 砕ける/くだける vi transitive=砕く/くだく aspect=terminal
  introduce.v.04: 紹介する/しょうかいする
  bring_in.v.01: [導入する/どうにゅうする place=に, もたらす collocate, 呼ぶ/よぶ complement=と collocate]
  bristle.v.02: 逆立つ/さかだつ vi aspect=transition
  check.v.05: 立ち止まる/たちどまる vi aspect=terminal
  clear_out.v.01: 立ち退く/たちのく vi source=を aspect=terminal
  cave_in.v.01: 陥没する/かんぼつする vi aspect=terminal
  collapse.v.01:
    - 崩壊する/ほうかいする vi aspect=transition
    - 決裂する/けつれつする vi aspect=terminal collocate
    - 倒れる/たおれる vi aspect=terminal collocate
    - 破綻する/はたんする vi collocate
  fall_in.v.01: 崩れ落ちる/くずれおちる vi aspect=terminal
  give_way.v.02: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  come_out.v.05:
    - 取れる/とれる vi aspect=terminal
    - 落ちる/おちる vi transitive=落とす/おとす aspect=transition collocate
    - 抜ける/ぬける vi transitive=抜く/ぬく aspect=terminal collocate
  come_forward.v.01: 名乗り出る/なのりでる vi
  step_forward.v.01: 進み出る/すすみでる vi
  commute.v.02: 通勤する/つうきんする vi
  creep.v.03: はびこる vi place=に aspect=transition
  cross.v.04: 組む/くむ aspect=transition
  cross.v.06: すれ違う/すれちがう object=と aspect=terminal
  bow.v.04: かがむ vi aspect=result
  bend.v.04: かがむ vi aspect=result
  crouch.v.01: かがむ vi aspect=result
  stoop.v.01: かがむ vi aspect=result
  break_down.v.05: [崩れる/くずれる vi transitive=崩す/くずす aspect=transition, 決裂する/けつれつする vi aspect=terminal transitive=崩す/くずす collocate]
  crumble.v.01: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  curl.v.02: 丸くなる/まるくなる vi aspect=transition
  derail.v.01: 脱線させる/だっせんさせる intransitive=脱線する/だっせんする aspect=terminal
  diffuse.v.01: 拡散する/かくさんする ergative aspect=transition
  fan_out.v.01: 散開する/さんかいする vi aspect=transition
  spread_out.v.01: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  disband.v.01: 解散させる/かいさんさせる intransitive=解散する/かいさんする aspect=transition
  disperse.v.02: 追い散らす/おいちらす intransitive=散る/ちる aspect=transition
  break_up.v.01: 解散させる/かいさんさせる intransitive=解散する/かいさんする aspect=transition
  dispel.v.02: 追い散らす/おいちらす intransitive=散る/ちる aspect=transition
  dissipate.v.01: 散らす/ちらす
  scatter.v.01: 追い散らす/おいちらす intransitive=散る/ちる aspect=transition
  shoot_down.v.02: 撃墜する/げきついする aspect=terminal
  straighten_up.v.01: 背筋を伸ばす/せすじをのばす vi
  draw_up.v.03: 止める/とめる place=に intransitive=止まる/とまる+place=に aspect=transition
  pull_up.v.01: 止まる/とまる vi place=に aspect=result
  drive.v.01: [運転する/うんてんする, 打ち込む/うちこむ collocate, 促進する/そくしんする collocate, 動かす/うごかす collocate]
  evacuate.v.01: 避難する/ひなんする vi object=から transitive=避難させる/ひなんさせる aspect=terminal
  expand.v.01: [広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition, 膨張する/ぼうちょうする vi transitive=広げる/ひろげる collocate]
  fall_down.v.01: 転ぶ/ころぶ vi aspect=terminal
  fall.v.23: 転ぶ/ころぶ vi aspect=terminal
  fall_back.v.01: 後ろに倒れる/うしろにたおれる vi aspect=terminal
  cringe.v.02: へつらう object=に
  grovel.v.01: へつらう object=に
  flex.v.01: 曲げる/まげる
  flop.v.01: 垂れ下がる/たれさがる vi aspect=result
  flow.v.03: 流す/ながす intransitive=流れる/ながれる
  fluctuate.v.02: 揺れ動く/ゆれうごく vi
  fly.v.03: 操縦する/そうじゅうする
  pilot.v.01: 操縦する/そうじゅうする
  fly.v.05: [飛ばす/とばす intransitive=飛ぶ/とぶ, 揚げる/あげる collocate, 掲げる/かかげる place=に collocate, 操縦する/そうじゅうする collocate]
  freeze.v.01: 立ちすくむ/たちすくむ vi aspect=result
  frequent.v.02: 通う/かよう object=に
  cavort.v.01: はしゃぎ回る/はしゃぎまわる vi
  romp.v.01: はしゃぎ回る/はしゃぎまわる vi
  run_around.v.01: 走り回る/はしりまわる vi place=を
  get_off_the_ground.v.01: 軌道に乗る/きどうにのる vi aspect=terminal
  take_off.v.07: 軌道に乗る/きどうにのる vi aspect=terminal
  glance.v.02: かすめる
  glide.v.02: 滑空する/かっくうする vi place=を
  get_stuck.v.01: はまり込む/はまりこむ vi
  halt.v.01: 止める/とめる place=に intransitive=止まる/とまる+place=に aspect=transition
  huddle.v.02: うずくまる vi place=に aspect=result
  cower.v.01: すくむ vi
  hunch.v.01: 背中を丸める/せなかをまるめる vi aspect=result
  infest.v.01: はびこる object=に place=に aspect=transition
  overrun.v.01: 制圧する/せいあつする
  interpose.v.01: 間に入る/あいだにはいる vi
  interpose.v.02: 差し挟む/さしはさむ
  cross.v.02: 交差する/こうさする object=と aspect=result
  intersect.v.01: 交差する/こうさする object=と aspect=result
  launch.v.90: 起動する/きどうする ergative
  angle.v.02: 傾ける/かたむける intransitive=傾く/かたむく aspect=transition
  lean.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  tilt.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  tip.v.05: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  lean_back.v.01: 後ろにもたれる/うしろにもたれる vi aspect=result
  rush_out.v.01: 飛び出す/とびだす vi aspect=terminal
  leave_behind.v.01: 置き去りにする/おきざりにする place=に aspect=terminal
  hover.v.04: 空中に浮かぶ/くうちゅうにうかぶ vi aspect=result
  lie_down.v.01: 横になる/よこになる vi place=に aspect=terminal
  lie.v.07: 横になる/よこになる vi place=に aspect=terminal
  line_up.v.03: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  queue.v.01: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  queue_up.v.01: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  encounter.v.01: 出会う/であう object=に aspect=terminal
  meet.v.01:
    - 会う/あう object=に
    - 満たす/みたす aspect=transition collocate
    - 応える/こたえる object=に collocate
    - 間に合う/まにあう object=に aspect=terminal collocate
    - 対処する/たいしょする object=に collocate
    - 迎える/むかえる collocate
    - 会談する/かいだんする object=と collocate
  run_across.v.01: 出くわす/でくわす object=に aspect=terminal
  see.v.08: 会う/あう object=に
  migrate.v.01: [移住する/いじゅうする vi aspect=terminal computing=移行する/いこうする, 移動する/いどうする vi collocate]
  migrate.v.02: 渡る/わたる vi aspect=terminal
  miss.v.05:
    - 逃す/のがす aspect=terminal
    - 乗り遅れる/のりおくれる object=に aspect=terminal collocate
    - 外す/はずす aspect=terminal collocate
    - 欠席する/けっせきする collocate
    - 見逃す/みのがす aspect=terminal collocate
    - 間に合わない/まにあわない adjective object=に collocate
    - 休む/やすむ collocate
    - 見落とす/みおとす collocate
  move.v.04: 引っ越す/ひっこす vi aspect=terminal
  move_in.v.01: 入居する/にゅうきょする vi place=に aspect=terminal
  move_out.v.02: 引っ越す/ひっこす vi aspect=terminal
  outdistance.v.01: 引き離す/ひきはなす
  pack.v.02: 埋め尽くす/うめつくす aspect=transition
  parade.v.01: 練り歩く/ねりあるく vi place=を
  pass_through.v.02: 通す/とおす intransitive=通る/とおる
  prostrate.v.01: ひれ伏す/ひれふす vi aspect=result
  push.v.05: 押す/おす
  get_to.v.01: 着く/つく object=に place=に aspect=terminal
  reach.v.07: 着く/つく object=に place=に aspect=terminal
  make.v.13: 達成する/たっせいする aspect=terminal
  rear.v.01: 後ろ脚で立つ/うしろあしでたつ vi
  rein_in.v.01: 手綱を引く/たづなをひく object=の
  sag.v.01: たるむ vi aspect=transition
  droop.v.01: 垂れる/たれる vi
  divide.v.05: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  drop.v.04: 落ちる/おちる vi place=に transitive=落とす/おとす aspect=transition
  sink.v.01: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  lapse.v.01: 陥る/おちいる vi place=に aspect=terminal
  sink.v.03: 陥る/おちいる vi place=に aspect=terminal
  sit.v.03: 座る/すわる vi place=に aspect=terminal
  sit_down.v.01: 座る/すわる vi place=に aspect=terminal
  sit_up.v.02: 起き上がる/おきあがる vi aspect=terminal
  sling.v.02: つるす place=に
  slump.v.01: うなだれる vi aspect=result
  slump.v.02: 倒れ込む/たおれこむ vi aspect=terminal
  sprawl.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  straggle.v.02: 散らばる/ちらばる object=に aspect=result
  stall.v.02: [失速する/しっそくする vi aspect=terminal, 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition collocate]
  stampede.v.01: 暴走させる/ぼうそうさせる intransitive=暴走する/ぼうそうする
  stand_still.v.01: じっとする vi aspect=result
  start.v.08: 始動する/しどうする ergative aspect=terminal
  start_up.v.01: 起動する/きどうする ergative aspect=terminal
  start.v.09: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  get_going.v.01: 始める/はじめる intransitive=始まる/はじまる aspect=terminal
  pop_out.v.02: 飛び出す/とびだす vi aspect=terminal
  pop.v.01: 飛び出る/とびでる vi aspect=terminal
  protrude.v.02: 突き出る/つきでる vi aspect=result stative
  stay.v.02: [とどまる vi place=に aspect=result, いる vi place=に collocate]
  stick.v.02: とどまる vi place=に aspect=result
  stay_put.v.01: とどまる vi place=に aspect=result
  stay.v.05: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  steer.v.02: 向かう/むかう object=に
  halt.v.02: 止まる/とまる vi place=に aspect=result
  stop.v.01: [止まる/とまる vi transitive=止める/とめる aspect=terminal, やむ vi aspect=terminal transitive=止める/とめる collocate]
  stop.v.04: 立ち寄る/たちよる object=に place=に aspect=terminal
  stop.v.05: 止める/とめる clause=の intransitive=止まる/とまる aspect=terminal
  straighten.v.01: まっすぐになる vi transitive=まっすぐにする aspect=transition
  straighten.v.03: 背筋を伸ばす/せすじをのばす vi
  stretch_out.v.02: 寝そべる/ねそべる vi godan place=に aspect=result
  stretch.v.06: 寝そべる/ねそべる vi godan place=に aspect=result
  take.v.09: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  take_the_floor.v.01: 踊り始める/おどりはじめる vi
  tool.v.01: ドライブする vi
  tour.v.01: 巡る/めぐる object=を place=を
  travel.v.02: 旅行する/りょこうする vi place=を
  travel.v.03: 旅行する/りょこうする vi place=を
  travel_to.v.01: 旅行する/りょこうする object=に place=を
  visit.v.02: 訪れる/おとずれる object=を
  trek.v.01: トレッキングをする vi
  trip.v.02: つまずかせる
  trip_up.v.02: つまずかせる
  extend.v.11: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  unfold.v.03: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  stretch_out.v.01: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  stretch.v.03:
    - 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
    - 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition stative collocate
    - 張る/はる collocate
    - 拡大解釈する/かくだいかいしゃくする collocate
  inspect.v.02: 視察する/しさつする
  visit.v.04: 訪問する/ほうもんする goal=を
  navigate.v.01: 航行する/こうこうする object=を place=を
