# Verbs of walking, hurrying, rising and falling.
words:
  climb_down.v.01: 下りる/おりる object=を source=を aspect=transition
  amble.v.01: ぶらぶら歩く/ぶらぶらあるく vi place=を
  barge.v.01: 割り込む/わりこむ object=に
  parachute.v.01: パラシュートで降下する/パラシュートでこうかする vi
  mount.v.06: 登る/のぼる object=に
  climb.v.01: [登る/のぼる object=に, 上る/のぼる object=を collocate]
  climb_up.v.01: 登る/のぼる object=に
  go_up.v.05: 登る/のぼる object=に
  cloud.v.03: もうもうと立ち上る/もうもうとたちのぼる vi
  crash.v.01: 墜落する/ついらくする vi place=に aspect=terminal
  shoot.v.06: 突っ走る/つっぱしる vi
  dart.v.02: 突進する/とっしんする vi
  dash.v.01: 突進する/とっしんする vi
  scoot.v.01: 駆け出す/かけだす vi aspect=terminal
  decline.v.05: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  decline.v.06: 下落する/げらくする vi aspect=transition
  come_down.v.01: [下りてくる/おりてくる vi, 下がる/さがる vi collocate]
  descend.v.01: 下りる/おりる object=を source=を aspect=transition
  fall.v.02: [下がる/さがる vi transitive=下げる/さげる aspect=transition, 減る/へる vi aspect=transition transitive=下げる/さげる collocate]
  go_down.v.01: [下りる/おりる object=を source=を aspect=transition, ダウンする vi aspect=terminal collocate, 停止する/ていしする vi collocate]
  plunge.v.02: 急落する/きゅうらくする vi
  dive.v.01: 急降下する/きゅうこうかする vi
  dive.v.02: 飛び込む/とびこむ vi aspect=terminal
  drip.v.01: 滴る/したたる vi
  drop.v.02: 落ちる/おちる vi place=に transitive=落とす/おとす aspect=transition
  drown.v.06: 溺れる/おぼれる vi aspect=transition
  duck.v.02: 潜る/もぐる vi place=に
  file.v.03: 列になって進む/れつになってすすむ vi
  dart.v.01: さっと動く/さっとうごく vi
  flutter.v.01: ひらひら飛ぶ/ひらひらとぶ vi place=を
  flop.v.02: 倒れ込む/たおれこむ vi aspect=terminal
  go_up.v.04: 建つ/たつ vi place=に transitive=建てる/たてる aspect=transition
  keel_over.v.01: 倒れる/たおれる vi
  hobble.v.01: 足を引きずる/あしをひきずる vi
  limp.v.01: 足を引きずる/あしをひきずる vi
  march.v.01: 行進する/こうしんする vi place=を
  march.v.03: 行進する/こうしんする vi place=を
  mince.v.02: 気取って歩く/きどってあるく vi
  outrun.v.01: 追い抜く/おいぬく aspect=terminal
  pace.v.01: 行ったり来たりする/いったりきたりする vi place=を
  parade.v.02: パレードする vi
  walk_around.v.01: 歩き回る/あるきまわる object=を place=を
  plummet.v.01: 急落する/きゅうらくする vi
  plunge.v.03: [飛び込む/とびこむ vi aspect=terminal, 急落する/きゅうらくする vi aspect=terminal collocate]
  pounce.v.01: 飛びかかる/とびかかる object=に
  swoop.v.01: 急降下する/きゅうこうかする vi
  prowl.v.01: うろつく object=を place=を
  come_up.v.06: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  go_up.v.01: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  lift.v.04: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  move_up.v.02: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  rise.v.01:
    - 上がる/あがる vi transitive=上げる/あげる aspect=transition
    - 昇る/のぼる vi place=に aspect=transition collocate
    - 立ち上る/たちのぼる vi transitive=上げる/あげる collocate
    - 増える/ふえる vi transitive=増やす/ふやす aspect=transition collocate
    - 立ち上がる/たちあがる vi aspect=terminal collocate
    - 増水する/ぞうすいする vi aspect=transition collocate
    - 膨らむ/ふくらむ vi aspect=transition collocate
    - 強まる/つよまる vi aspect=transition transitive=上げる/あげる collocate
  arise.v.05: 立ち上る/たちのぼる vi
  come_up.v.10: 昇る/のぼる vi place=に aspect=transition
  rise.v.16: 昇る/のぼる vi place=に aspect=transition
  skyrocket.v.01: [急上昇する/きゅうじょうしょうする vi aspect=transition, 急騰する/きゅうとうする vi aspect=transition collocate]
  run.v.01:
    - 走る/はしる vi place=を computing=実行する/じっこうする+intransitive=動く/うごく
    - 経営する/けいえいする collocate
    - 実行する/じっこうする collocate
    - 運営する/うんえいする collocate
    - 行う/おこなう collocate
    - 流れる/ながれる vi place=を transitive=流す/ながす collocate
    - 動く/うごく vi transitive=動かす/うごかす collocate
    - 運行する/うんこうする vi collocate
    - 動かす/うごかす collocate
    - 済ませる/すませる aspect=terminal collocate
    - 走らせる/はしらせる collocate
    - 出す/だす collocate
    - 沸かす/わかす intransitive=沸く/わく aspect=transition collocate
  hasten.v.02: 急ぐ/いそぐ vi
  race.v.01: 疾走する/しっそうする vi place=を
  rush.v.01: 急ぐ/いそぐ vi
  speed.v.01: 疾走する/しっそうする vi place=を
  scale.v.05: よじ登る/よじのぼる object=に
  surge.v.04: うねる vi godan
  scamper.v.01: 駆け回る/かけまわる vi place=を
  scurry.v.01: ちょこちょこ走る/ちょこちょこはしる vi
  scuttle.v.01: ちょこちょこ走る/ちょこちょこはしる vi
  set.v.10: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  shamble.v.01: よろよろ歩く/よろよろあるく vi
  shuffle.v.01: 足を引きずって歩く/あしをひきずってあるく vi
  go_down.v.02: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  settle.v.06: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  sink.v.04: [沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition, つぎ込む/つぎこむ collocate]
  slink.v.01: こそこそ歩く/こそこそあるく vi
  plod.v.01: とぼとぼ歩く/とぼとぼあるく vi place=を
  tramp.v.02: てくてく歩く/てくてくあるく vi place=を
  trudge.v.01: とぼとぼ歩く/とぼとぼあるく vi place=を
  creep.v.02: 忍び寄る/しのびよる vi
  sneak.v.01: こっそり動く/こっそりうごく vi
  soar.v.01: 急騰する/きゅうとうする vi aspect=transition
  surge.v.02: 急増する/きゅうぞうする vi aspect=transition
  sprint.v.01: 全力疾走する/ぜんりょくしっそうする vi
  lurch.v.01: よろめく vi
  reel.v.01: よろめく vi
  stagger.v.01: よろめく vi
  flounder.v.01: もがく vi
  stagger.v.02: よろめく vi
  stalk.v.01: 大股で歩く/おおまたであるく vi
  stamp.v.01: 踏み鳴らす/ふみならす
  stomp.v.01: どしどし歩く/どしどしあるく vi
  stroll.v.01: 散歩する/さんぽする vi place=を
  stumble.v.01: よろめく vi
  falter.v.03: よろめく vi
  submerge.v.01: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  subside.v.02: 沈下する/ちんかする vi aspect=transition
  charge.v.04: 突進する/とっしんする object=に
  shoot.v.07: 突っ走る/つっぱしる vi
  tear.v.03: 疾走する/しっそうする vi place=を
  tiptoe.v.01: つま先で歩く/つまさきであるく vi
  prance.v.01: 気取って歩く/きどってあるく vi
  strut.v.01: 気取って歩く/きどってあるく vi
  swagger.v.01: 威張って歩く/いばってあるく vi
  toddle.v.01: よちよち歩く/よちよちあるく vi
  totter.v.02: よろめく vi
  waddle.v.01: よたよた歩く/よたよたあるく vi
  tramp.v.01: てくてく歩く/てくてくあるく vi place=を
  hurry.v.01: 急ぐ/いそぐ vi
  speed.v.03: 疾走する/しっそうする vi place=を
  trample.v.01: 踏みつける/ふみつける
  tread.v.02: 踏みつける/ふみつける
  jog.v.04: ジョギングする vi
  trot.v.01: 小走りする/こばしりする vi
  topple.v.01: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  tumble.v.01: 転げ落ちる/ころげおちる vi aspect=terminal
  dismount.v.01: 降りる/おりる object=を source=を aspect=terminal
  get_down.v.03: 降りる/おりる object=を source=を aspect=terminal
  wade.v.01: 歩いて渡る/あるいてわたる object=を place=を
  walk.v.01: [歩く/あるく vi place=を, 散歩させる/さんぽさせる intransitive=散歩する/さんぽする collocate]
  zoom.v.01: 疾走する/しっそうする vi place=を
