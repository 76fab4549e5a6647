# Verbs of being, existing and lying somewhere.
words:
  abound.v.01: 豊富にある/ほうふにある vi place=に aspect=state
  account.v.01: 占める/しめる stative
  account_for.v.01: [説明する/せつめいする clause=と, 占める/しめる stative collocate]
  come_up.v.05: 生じる/しょうじる vi aspect=transition
  arise.v.02: 生じる/しょうじる vi aspect=transition
  attend.v.01:
    - 出席する/しゅっせきする object=に aspect=result
    - 通う/かよう object=に collocate
    - 参列する/さんれつする object=に collocate
    - 受ける/うける collocate
  go_to.v.01: 行く/いく object=に aspect=terminal
  average.v.01: 平均する/へいきんする
  balance.v.04: 釣り合う/つりあう object=と aspect=result stative
  be_due.v.01: 起因する/きいんする object=に aspect=result stative
  beat.v.12: 勝る/まさる object=に aspect=result
  become.v.03: 生じる/しょうじる vi aspect=terminal
  belong.v.02: ふさわしい adjective object=に
  belong.v.03: なじむ object=に place=に aspect=result stative
  belong.v.04: 属する/ぞくする object=に aspect=result stative
  stay.v.03: 泊まる/とまる vi place=に transitive=泊める/とめる aspect=result
  abide.v.01: とどまる vi place=に aspect=result
  board.v.02: 下宿する/げしゅくする vi place=に aspect=result
  brood.v.02: 垂れ込める/たれこめる vi aspect=result
  loom.v.03: 迫る/せまる vi aspect=transition
  camp.v.01: キャンプする vi
  encamp.v.01: 野営する/やえいする vi
  cap.v.01: 覆う/おおう aspect=transition
  center_on.v.02: 中心とする/ちゅうしんとする aspect=result stative
  coexist.v.01: 共存する/きょうぞんする object=と
  coexist.v.02: 共存する/きょうぞんする object=と
  coincide.v.01: 重なる/かさなる object=と aspect=result
  come.v.05: 生じる/しょうじる vi aspect=transition
  come.v.09: 届く/とどく object=に transitive=届ける/とどける aspect=terminal
  come_forth.v.02: 生じる/しょうじる vi aspect=terminal
  come_in_for.v.01: 受ける/うける
  come_in_handy.v.01: 役に立つ/やくにたつ vi
  compare.v.02: 匹敵する/ひってきする object=に
  compose.v.01: 構成する/こうせいする stative
  confront.v.04: 直面する/ちょくめんする object=に aspect=result
  consist.v.02: 成る/なる object=から aspect=result stative
  comprise.v.01: 成る/なる object=から aspect=result stative
  comprise.v.03: 構成する/こうせいする stative
  constitute.v.01: 構成する/こうせいする stative
  make_up.v.01: [構成する/こうせいする stative, 決める/きめる collocate, 占める/しめる stative collocate]
  take.v.38: 収容する/しゅうようする place=に
  hold.v.18: 入る/はいる object=が aspect=state
  cost.v.01: かかる object=が aspect=state
  count.v.02: 重要/じゅうよう na
  matter.v.01: 重要/じゅうよう na object=にとって
  weigh.v.04: 重きをなす/おもきをなす vi
  extend.v.03: 及ぶ/およぶ object=に aspect=result
  cover.v.03: [わたる object=に aspect=result stative, 進む/すすむ collocate]
  crawl.v.02: むずむずする vi
  sweep.v.05: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  traverse.v.02: またがる object=に aspect=result
  span.v.01: またがる object=に aspect=result stative
  crowd.v.02: 埋め尽くす/うめつくす aspect=transition
  cut_across.v.02: またがる object=に aspect=result
  adorn.v.02: 彩る/いろどる
  decorate.v.02: 彩る/いろどる
  defy.v.02: 拒む/こばむ clause=こと
  resist.v.01: 拒む/こばむ clause=こと
  depend.v.01:
    - よる object=に about=に godan aspect=state computing=依存する/いぞんする+object=に+stative
    - 依存する/いぞんする object=に about=に stative collocate
  deserve.v.01: 値する/あたいする object=に aspect=state
  merit.v.01: 値する/あたいする object=に aspect=state
  disagree.v.02: 食い違う/くいちがう object=と aspect=result
  command.v.04: 見下ろす/みおろす
  dot.v.01: 点在する/てんざいする object=に aspect=result stative
  stud.v.01: ちりばめる
  drag_out.v.01: 長引く/ながびく vi
  dwell.v.02: 宿る/やどる vi place=に aspect=result
  consist.v.01: ある object=に place=に aspect=state
  lie.v.03: ある vi place=に aspect=state
  lie_in.v.01: ある object=に place=に aspect=state
  end.v.03: 締めくくる/しめくくる
  endanger.v.01: 脅かす/おびやかす
  jeopardize.v.01: 危うくする/あやうくする
  menace.v.01: 脅かす/おびやかす
  threaten.v.01: 脅かす/おびやかす
  jeopardise.v.01: 危うくする/あやうくする
  exist.v.01: 存在する/そんざいする vi place=に aspect=state
  extend.v.06: 延びる/のびる vi transitive=延ばす/のばす aspect=result
  reach_out.v.02: 手を伸ばす/てをのばす object=に
  face.v.04: 向かい合う/むかいあう object=と aspect=result
  fall.v.04: 該当する/がいとうする object=に aspect=result
  fall_into.v.01: 該当する/がいとうする object=に aspect=result
  feel.v.07: 感じがする/かんじがする vi
  figure.v.02: 登場する/とうじょうする vi place=に aspect=terminal
  fit.v.02: 合う/あう object=に aspect=state
  fit.v.06: 合う/あう object=に aspect=state
  flank.v.01: 両側に並ぶ/りょうがわにならぶ object=の aspect=result stative
  follow.v.03: 導かれる/みちびかれる vi aspect=terminal
  follow.v.06: 続く/つづく object=に
  come_after.v.01: 続く/つづく object=に
  follow.v.08: 続く/つづく object=に
  form.v.02: 構成する/こうせいする stative
  make.v.12: なる object=に aspect=transition
  spring.v.02: 生まれる/うまれる vi aspect=terminal
  form.v.03: できる vi place=に aspect=transition
  take_form.v.01: 形になる/かたちになる vi aspect=transition
  take_shape.v.01: 形になる/かたちになる vi aspect=transition
  face.v.03: 面する/めんする object=に aspect=result stative
  look.v.05: 面する/めんする object=に aspect=result stative
  front.v.01: 面する/めんする object=に aspect=result stative
  yawn.v.02: 口を開ける/くちをあける vi aspect=result
  come.v.08: 出身/しゅっしん no object=の
  hang.v.06: のしかかる object=に
  head.v.04: 率いる/ひきいる aspect=result
  head_up.v.01: 率いる/ひきいる aspect=result
  hum.v.02: 活気づく/かっきづく vi aspect=transition
  buzz.v.03: ざわめく vi
  substantiate.v.02: 具体化する/ぐたいかする ergative aspect=transition
  embody.v.01: 体現する/たいげんする stative
  inhabit.v.02: 宿る/やどる object=に aspect=result stative
  intervene.v.02: 介在する/かいざいする vi aspect=result
  invade.v.03: 侵入する/しんにゅうする object=に aspect=terminal
  infest.v.02: はびこる object=に place=に aspect=transition
  overrun.v.02: はびこる object=に place=に aspect=transition
  keep.v.12: 日持ちする/ひもちする vi
  lap.v.01: 重なる/かさなる object=と aspect=result
  last.v.01: [続く/つづく vi, もつ vi collocate]
  stand_out.v.01: 目立つ/めだつ vi
  lie.v.01: 位置する/いちする vi place=に aspect=result stative
  lie.v.04: ある vi place=に aspect=state
  rest.v.04: ある vi place=に aspect=state
  lie.v.06: ある vi place=に aspect=state
  line.v.01: 沿って並ぶ/そってならぶ object=に aspect=result stative
  litter.v.01: 散乱する/さんらんする object=に aspect=result
  localize.v.02: 局在する/きょくざいする vi place=に
  localise.v.02: 局在する/きょくざいする vi place=に
  lodge.v.01: [泊まる/とまる vi place=に aspect=result, 提出する/ていしゅつする collocate]
  lounge.v.02: ぶらぶらする vi
  hang_around.v.01: うろつく object=を place=を
  linger.v.02: 居残る/いのこる vi place=に aspect=result
  loiter.v.01: うろつく object=を place=を
  lurk.v.02: うろつく object=を place=を
  overlook.v.02: 見下ろす/みおろす
  look_across.v.01: 見渡す/みわたす
  look_out_on.v.01: 面する/めんする object=に aspect=result stative
  loom.v.01: ぼんやり現れる/ぼんやりあらわれる vi place=に
  loom.v.02: そびえる vi place=に aspect=result stative
  tower.v.01: そびえる vi place=に aspect=result stative
  lubricate.v.01: 潤滑にする/じゅんかつにする
  make_sense.v.01: 理にかなう/りにかなう vi aspect=result stative
  measure.v.03: 寸法がある/すんぽうがある vi aspect=state
  mediate.v.02: 媒介する/ばいかいする
  nest.v.01: 巣を作る/すをつくる vi place=に
  nestle.v.02: たたずむ vi place=に aspect=result
  object.v.02: 反対する/はんたいする object=に clause=こと
  occupy.v.02: 住む/すむ object=に place=に aspect=result stative
  reside.v.02: 居住する/きょじゅうする vi place=に aspect=result stative
  fill.v.03: 埋め尽くす/うめつくす aspect=transition
  occupy.v.03: [占める/しめる aspect=result stative, 占領する/せんりょうする collocate, 占拠する/せんきょする collocate]
  point.v.02: 向く/むく aspect=result
  orient.v.01: 向く/むく object=を aspect=result stative
  grow.v.06: 生まれる/うまれる vi aspect=terminal
  develop.v.05: 生じる/しょうじる vi aspect=transition
  rise.v.06: 生じる/しょうじる vi aspect=transition
  arise.v.01: 生じる/しょうじる vi aspect=transition
  originate.v.01: [生じる/しょうじる vi, 始まる/はじまる vi transitive=始める/はじめる aspect=terminal]
  spring_up.v.01: 出現する/しゅつげんする vi place=に aspect=terminal
  outnumber.v.01: 数で上回る/かずでうわまわる aspect=result stative
  overlap.v.01: 重なる/かさなる object=と aspect=result
  overlap.v.02: 重なる/かさなる object=と aspect=result
  eclipse.v.01: しのぐ
  overshadow.v.01: 影を落とす/かげをおとす object=に
  pay.v.07: 割に合う/わりにあう vi aspect=state
  dwell.v.03: 住む/すむ vi place=に aspect=result stative
  inhabit.v.01: 住む/すむ object=に place=に aspect=result stative
  live.v.01: 住む/すむ vi place=に aspect=result stative
  populate.v.01: 住む/すむ object=に place=に aspect=result stative
  precede.v.02: 先行する/せんこうする object=に
  present.v.05: [紹介する/しょうかいする, もたらす collocate]
  pose.v.01: [もたらす, 投げかける/なげかける collocate, 突きつける/つきつける collocate]
  hold.v.15: 当てはまる/あてはまる object=に aspect=state
  prevail.v.02: 通用する/つうようする vi
  persist.v.01: 続く/つづく vi
  prevail.v.03: 存続する/そんぞくする vi
  promise.v.04: 期待させる/きたいさせる intransitive=期待する/きたいする
  prove.v.01: 判明する/はんめいする vi clause=と complement=と aspect=terminal
  turn_out.v.01: 判明する/はんめいする vi clause=と complement=と aspect=terminal
  prowl.v.02: うろつく object=を place=を
  rage.v.02: 猛威を振るう/もういをふるう vi
  run.v.08: 及ぶ/およぶ object=に aspect=result
  range.v.01: 及ぶ/およぶ object=に aspect=result
  range.v.04: 分布する/ぶんぷする vi place=に aspect=result stative
  straddle.v.02: またがる object=に aspect=result
  rate.v.02: 値する/あたいする object=に aspect=state
  reach.v.06: 届く/とどく object=に transitive=届ける/とどける aspect=terminal
  extend_to.v.01: 及ぶ/およぶ object=に aspect=result
  reach_into.v.01: 及ぶ/およぶ object=に aspect=result
  redefine.v.01: 再定義する/さいていぎする
  relate.v.04: 関係する/かんけいする object=に aspect=result
  remain.v.03: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  reside.v.01: 居住する/きょじゅうする vi place=に aspect=result stative
  ensue.v.01: 続いて起こる/つづいておこる vi aspect=terminal
  result.v.01: 生じる/しょうじる vi aspect=transition
  rear.v.03: そびえる vi place=に aspect=result stative
  rise.v.04: そびえる vi place=に aspect=result stative
  root.v.02: 根ざす/ねざす object=に aspect=result
  extend.v.02: 延びる/のびる vi transitive=延ばす/のばす aspect=result
  go.v.07: 通じる/つうじる vi aspect=result stative
  lead.v.06: 通じる/つうじる vi aspect=result stative
  run.v.03: 通る/とおる vi place=を aspect=result stative
  run.v.30: 続く/つづく vi transitive=続ける/つづける
  encounter.v.03: 直面する/ちょくめんする object=に aspect=result
  run_into.v.01: 直面する/ちょくめんする object=に aspect=result
  scale.v.01: 測る/はかる
  sell.v.02: 売れる/うれる vi
  dwarf.v.01: 小さく見せる/ちいさくみせる
  share.v.01: 共有する/きょうゆうする
  shimmer.v.02: きらめく vi
  shine.v.04: 輝く/かがやく vi
  slant.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  sleep_over.v.01: 泊まる/とまる vi place=に aspect=result
  snake.v.02: 蛇行する/だこうする vi
  specify.v.03: 定義する/ていぎする
  define.v.01: 規定する/きていする
  spiral.v.02: らせんを描く/らせんをえがく vi
  spread.v.03: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  stagnate.v.01: 停滞する/ていたいする vi
  stand.v.02: ある vi place=に aspect=state
  stand.v.03: 立つ/たつ vi place=に transitive=立てる/たてる aspect=result stative
  stand_back.v.01: 距離を置く/きょりをおく object=から
  stand_by.v.03: 味方する/みかたする object=に
  remain.v.02: [残る/のこる vi place=に, とどまる vi place=に]
  stay.v.04: 滞在する/たいざいする vi place=に aspect=result
  stay_on.v.01: とどまる vi place=に aspect=result
  stay_at.v.01: 泊まる/とまる object=に place=に aspect=result
  stick.v.04: はまる vi place=に transitive=はめる aspect=transition
  stink.v.01: ひどい adjective
  straddle.v.01: またがる object=に aspect=result
  stretch.v.01: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition stative
  subtend.v.01: 対する/たいする object=に aspect=state
  suck.v.04: 最悪/さいあく na
  suit.v.02: 合う/あう object=に aspect=state
  supplement.v.02: 補う/おぎなう
  surmount.v.02: 上に載る/うえにのる object=の aspect=result
  take_up.v.04: 占める/しめる stative
  swarm.v.01: 群がる/むらがる vi place=に aspect=transition
  lean.v.03: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  incline.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  tend.v.01: 傾向がある/けいこうがある object=の aspect=state clause=bare
  tie_in.v.01: 結び付く/むすびつく object=と aspect=result
  amount.v.02: 達する/たっする object=に aspect=terminal
  number.v.01: 上る/のぼる object=に aspect=terminal
  total.v.01: 上る/のぼる object=に aspect=terminal
  trade.v.03: 取引する/とりひきする
  underlie.v.01: 根底にある/こんていにある object=の aspect=state
  underlie.v.02: 下にある/したにある object=の aspect=state
  hold_out.v.03: もつ vi
  wear.v.06: 長持ちする/ながもちする vi
  weigh.v.01: 重さがある/おもさがある object=の aspect=state
  press.v.03: のしかかる object=に
  swell.v.04: 込み上げる/こみあげる vi
  well_up.v.01: 込み上げる/こみあげる vi
  curve.v.02: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  twist.v.06: 曲がりくねる/まがりくねる vi godan aspect=result stative
  wind.v.02: 曲がりくねる/まがりくねる vi godan aspect=result stative
  worship.v.03: 礼拝する/れいはいする vi
