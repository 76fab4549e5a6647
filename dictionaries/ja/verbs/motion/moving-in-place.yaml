# Verbs of turning, shaking and moving the body.
words:
  about-face.v.01: 回れ右をする/まわれみぎをする vi
  stir.v.07: 身動きする/みうごきする vi
  assume.v.05: 取る/とる
  turn_away.v.04: そらす intransitive=それる aspect=transition
  avert.v.02: そらす intransitive=それる aspect=transition
  beat.v.04: 鼓動する/こどうする vi
  pound.v.04: どきどきする vi
  thump.v.01: どきどきする vi
  bend.v.02: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  bob.v.01: 上下に揺れる/じょうげにゆれる vi
  bolt.v.01: 飛び出す/とびだす vi aspect=terminal
  bounce.v.01: 跳ね返る/はねかえる vi
  bound.v.04: 跳ね返る/はねかえる vi
  rebound.v.01: 跳ね返る/はねかえる vi
  spring.v.03: 跳ね返る/はねかえる vi
  break_up.v.03: ばらばらになる vi aspect=transition
  brush.v.04: かすめる
  sweep.v.01: 吹き抜ける/ふきぬける object=を
  burst.v.04: 飛び込む/とびこむ vi aspect=terminal
  bustle.v.01: 忙しく動き回る/いそがしくうごきまわる vi
  hustle.v.02: てきぱき動く/てきぱきうごく vi
  tilt.v.02: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  capsize.v.01: 転覆する/てんぷくする vi aspect=terminal
  wobble.v.02: ぐらつく vi
  centrifuge.v.01: 遠心分離する/えんしんぶんりする
  circulate.v.04: 循環する/じゅんかんする vi
  clamber.v.01: よじ登る/よじのぼる object=に
  scramble.v.02: よじ登る/よじのぼる object=に
  climb.v.02: よじ登る/よじのぼる object=に
  come_together.v.01: 集まる/あつまる vi
  cock.v.01: かしげる ichidan
  thrash.v.02: のたうち回る/のたうちまわる vi
  toss.v.04: 寝返りを打つ/ねがえりをうつ vi
  dance.v.01: 踊る/おどる object=を
  dance.v.03: 跳ね回る/はねまわる vi
  dart.v.03: さっと動く/さっとうごく vi
  bend.v.05: そらす intransitive=それる aspect=transition
  turn_away.v.02: そらす intransitive=それる aspect=transition
  deflect.v.02: そらす intransitive=それる aspect=transition
  detour.v.01: 迂回する/うかいする vi
  deviate.v.01: それる object=から
  divert.v.01: そらす intransitive=それる aspect=transition
  dissolve.v.04: 解散する/かいさんする ergative aspect=terminal
  disband.v.02: 解散する/かいさんする vi transitive=解散させる/かいさんさせる aspect=transition
  dissipate.v.02: 消散する/しょうさんする vi aspect=transition
  scatter.v.02: 散らばる/ちらばる vi place=に aspect=transition
  diverge.v.01: 分岐する/ぶんきする vi
  dodge.v.01: よける
  drain.v.01: 流れ出る/ながれでる vi
  duck.v.01: 身をかがめる/みをかがめる vi
  swirl.v.02: 渦巻く/うずまく vi
  whirl.v.03: 渦巻く/うずまく vi
  exit.v.01: 出る/でる object=を source=を aspect=terminal computing=終了する/しゅうりょうする+ergative
  get_out.v.01: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  go_out.v.01: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  leave.v.05:
    - 出る/でる object=を source=を
    - 去る/さる object=を source=を collocate
    - 別れる/わかれる object=と collocate
    - 出発する/しゅっぱつする object=を source=を collocate
  face.v.05: 向く/むく aspect=result
  falter.v.02: たじろぐ vi
  waver.v.03: 揺らぐ/ゆらぐ vi
  fan.v.03: あおぐ
  fidget.v.01: そわそわする vi
  file_out.v.01: ぞろぞろ出る/ぞろぞろでる vi source=を
  flap.v.02: はためく vi
  flicker.v.01: 揺らめく/ゆらめく vi
  flutter.v.02: はためく vi
  quiver.v.02: 震える/ふるえる vi
  shrink.v.02: 尻込みする/しりごみする vi
  cringe.v.01: 身をすくめる/みをすくめる vi
  flinch.v.01: ひるむ vi aspect=terminal
  recoil.v.01: 後ずさりする/あとずさりする vi
  wince.v.01: ひるむ vi aspect=terminal
  fling.v.02: 投げ出す/なげだす
  toss.v.02: トスする
  flip.v.01: はじく
  flip.v.04: はじく
  flow.v.01: 流れる/ながれる vi place=を transitive=流す/ながす
  flurry.v.01: 慌てる/あわてる vi
  fly.v.02: 飛ぶ/とぶ vi place=を transitive=飛ばす/とばす
  get_down.v.01: 伏せる/ふせる vi aspect=result
  get_off.v.01: 降りる/おりる object=を source=を aspect=terminal
  depart.v.01: 出発する/しゅっぱつする object=を source=を aspect=terminal
  go.v.03: 去る/さる object=を source=を aspect=terminal
  go_away.v.01: 立ち去る/たちさる vi source=を aspect=terminal
  grab.v.03: つかむ aspect=transition
  coil.v.01: 巻き付く/まきつく vi transitive=巻き付ける/まきつける aspect=transition
  spiral.v.01: らせんを描く/らせんをえがく vi
  skip.v.03: スキップする vi
  hop.v.01: 跳ねる/はねる vi
  hop.v.02: 飛び回る/とびまわる vi place=を
  mount.v.05: [乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition, マウントする collocate]
  mount_up.v.01: 馬に乗る/うまにのる vi
  get_on.v.03: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  hurdle.v.01: 跳び越える/とびこえる
  twitch.v.02: ぴくぴく動く/ぴくぴくうごく vi
  jerk.v.02: がくんと動く/がくんとうごく vi
  wiggle.v.01: 小刻みに動かす/こきざみにうごかす intransitive=小刻みに動く/こきざみにうごく
  jar.v.02: 揺さぶる/ゆさぶる
  shake.v.03: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  bound.v.01: 跳ねる/はねる vi
  jump.v.01: [跳ぶ/とぶ vi, 急上昇する/きゅうじょうしょうする vi aspect=terminal collocate]
  leap.v.01: 跳ぶ/とぶ vi
  spring.v.01: 跳ねる/はねる vi
  jump_off.v.02: 飛び降りる/とびおりる vi
  kick.v.02: 足をばたつかせる/あしをばたつかせる vi
  lash.v.02: 打ち付ける/うちつける object=に
  linger.v.04: ぐずぐずする vi
  lunge.v.01: 突進する/とっしんする vi
  thrust.v.03: 突進する/とっしんする vi
  pitch.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  lurch.v.02: 急に傾く/きゅうにかたむく vi
  make_way.v.01: 道を空ける/みちをあける object=に
  mill.v.01: うろうろする vi place=を
  move.v.03: 動く/うごく vi transitive=動かす/うごかす
  give_way.v.01: 道を譲る/みちをゆずる object=に
  move_over.v.01: 席を詰める/せきをつめる vi
  vibrate.v.02: 振動する/しんどうする vi
  oscillate.v.02: 振動する/しんどうする vi
  run_over.v.02: あふれる vi
  overflow.v.01: あふれる vi aspect=transition
  overturn.v.01: ひっくり返る/ひっくりかえる vi transitive=ひっくり返す/ひっくりかえす aspect=transition
  swivel.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  pour.v.04: 流れ出る/ながれでる vi
  pulse.v.01: 脈打つ/みゃくうつ vi
  throb.v.02: 脈打つ/みゃくうつ vi
  quake.v.01: 震える/ふるえる vi
  quiver.v.01: 震える/ふるえる vi
  rattle.v.02: ガタガタ鳴らす/ガタガタならす
  revolve.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  rotate.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  ripple.v.01: 波立つ/なみだつ vi
  ruffle.v.01: 波立たせる/なみだたせる
  rock.v.01: [揺れる/ゆれる vi transitive=揺らす/ゆらす, 揺るがす/ゆるがす collocate]
  shake.v.04: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  sway.v.01: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  roll.v.01:
    - 転がる/ころがる vi transitive=転がす/ころがす
    - 振る/ふる collocate
    - まくる collocate
    - 鳴る/なる vi transitive=転がす/ころがす collocate
    - 流れる/ながれる vi transitive=転がす/ころがす collocate
  turn_over.v.03: ひっくり返る/ひっくりかえる vi transitive=ひっくり返す/ひっくりかえす aspect=transition
  wave.v.03: [揺れる/ゆれる vi, はためく vi collocate]
  flap.v.01: [はためく vi, 羽ばたかせる/はばたかせる collocate]
  roll_over.v.01: 転がる/ころがる vi transitive=転がす/ころがす
  flow.v.02: 流れる/ながれる vi place=を transitive=流す/ながす
  run.v.06: 流れる/ながれる vi place=を transitive=流す/ながす
  run_down.v.02: 駆け下りる/かけおりる object=を
  ooze.v.01: にじみ出る/にじみでる vi
  seep.v.01: 染み出す/しみだす vi aspect=transition
  part.v.01: [別れる/わかれる object=と aspect=terminal, 分ける/わける intransitive=分かれる/わかれる aspect=transition collocate]
  split.v.04: 別れる/わかれる object=と aspect=terminal
  shake.v.01:
    - 振る/ふる
    - 揺らす/ゆらす intransitive=揺れる/ゆれる collocate
    - 握る/にぎる aspect=transition collocate
    - 震える/ふるえる vi transitive=振る/ふる collocate
  shimmy.v.01: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  retract.v.02: 身を引く/みをひく vi
  shrink_back.v.01: 尻込みする/しりごみする vi
  shudder.v.02: 身震いする/みぶるいする vi
  shiver.v.01: 身震いする/みぶるいする vi
  straggle.v.01: はぐれる vi aspect=terminal
  sidle.v.01: にじり寄る/にじりよる vi
  sidle.v.02: 横に歩く/よこにあるく vi
  snap.v.04: パチンと鳴る/パチンとなる vi
  click.v.01: クリックする
  somersault.v.01: 宙返りする/ちゅうがえりする vi
  spill.v.02: こぼれる vi place=に transitive=こぼす aspect=terminal
  reel.v.02: ぐるぐる回る/ぐるぐるまわる vi
  spin.v.01: 回転する/かいてんする vi transitive=回転させる/かいてんさせる
  spin_around.v.01: くるりと回る/くるりとまわる vi
  whirl.v.04: ぐるぐる回る/ぐるぐるまわる vi
  gush.v.01: 噴き出す/ふきだす vi
  spout.v.01: 噴き出す/ふきだす vi
  start.v.07: びくっとする vi
  startle.v.02: びくっとする vi
  jump.v.02: 跳び上がる/とびあがる vi
  slip.v.01: 忍び込む/しのびこむ vi aspect=terminal
  steal.v.02: こっそり動く/こっそりうごく vi
  step_out.v.01: 席を外す/せきをはずす vi aspect=terminal
  shift.v.04: ずれる vi transitive=ずらす aspect=transition
  budge.v.01: 動く/うごく vi transitive=動かす/うごかす
  stir.v.02: 身動きする/みうごきする vi
  streak.v.01: 疾走する/しっそうする vi place=を
  stumble.v.02: つまずく object=に aspect=terminal
  trip.v.01: つまずく object=に aspect=terminal
  sail.v.02: 滑るように進む/すべるようにすすむ vi
  sweep.v.02: さっと動く/さっとうごく vi
  curve.v.01: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  swerve.v.01: 急に曲がる/きゅうにまがる vi
  veer.v.01: それる object=から
  sway.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  swing.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  swing_around.v.01: 振り向く/ふりむく vi aspect=terminal
  turn_around.v.01: 振り向く/ふりむく vi aspect=terminal
  swoop.v.02: 急降下する/きゅうこうかする vi
  teeter.v.01: ぐらつく vi
  throw.v.02: 投げ出す/なげだす
  thunder.v.01: とどろく vi
  surge.v.03: 押し寄せる/おしよせる vi
  totter.v.01: ぐらつく vi
  tremble.v.01: 震える/ふるえる vi
  quake.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  dribble.v.01: 滴る/したたる vi
  trickle.v.01: ちょろちょろ流れる/ちょろちょろながれる vi
  tumble.v.03: 転がる/ころがる vi transitive=転がす/ころがす
  turn.v.01:
    - 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
    - 回す/まわす intransitive=回る/まわる collocate
    - めくる collocate
    - 向ける/むける intransitive=向く/むく aspect=transition collocate
    - 出す/だす collocate
    - 迎える/むかえる collocate
    - 変わる/かわる vi transitive=曲げる/まげる collocate
  turn.v.09: 回る/まわる object=を
  turn_away.v.01: 顔を背ける/かおをそむける object=から
  turn_off.v.02: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  swirl.v.01: 渦巻く/うずまく vi
  twirl.v.01: くるくる回る/くるくるまわる vi
  whirl.v.01: ぐるぐる回る/ぐるぐるまわる vi
  vault.v.01: 飛び越える/とびこえる
  vibrate.v.01: 振動する/しんどうする vi
  wag.v.01: 振る/ふる
  wallow.v.02: 転げ回る/ころげまわる vi
  weave.v.03: 蛇行する/だこうする vi
  wheel.v.01: 旋回する/せんかいする vi place=を
  spin.v.03: 回す/まわす intransitive=回る/まわる
  twirl.v.02: くるくる回す/くるくるまわす
  whirl.v.02: ぐるぐる回す/ぐるぐるまわす
  wobble.v.01: ぐらつく vi
  wrench.v.02: ひねる
  squirm.v.01: 身をよじる/みをよじる vi godan
  twist.v.01: 身をよじる/みをよじる vi godan
  wriggle.v.01: 身をくねらせる/みをくねらせる vi
  writhe.v.01: 身もだえする/みもだえする vi
