# Verbs of touching, hitting and holding.
words:
  attach.v.02: 付く/つく object=に place=に transitive=付ける/つける aspect=transition
  bag.v.05: 袋に入れる/ふくろにいれる
  bat.v.01: 打つ/うつ
  bat.v.03: 打席に立つ/だせきにたつ vi
  beat.v.02: 殴る/なぐる
  beat.v.03: たたく
  belt.v.02: 殴る/なぐる
  bite.v.01: [かむ, 刺す/さす collocate, かじる godan collocate]
  bolster.v.02: 支える/ささえる
  adjoin.v.01: 隣接する/りんせつする object=に aspect=result stative
  butt_against.v.01: 接する/せっする object=に aspect=result
  package.v.01: 包装する/ほうそうする
  brace.v.03: 補強する/ほきょうする
  bring_out.v.02: 引き出す/ひきだす
  brush.v.01: ブラシをかける object=に
  brush.v.02: かすめる
  batter.v.01: 打ち付ける/うちつける object=に
  buffet.v.01: 打ち付ける/うちつける object=に
  buffet.v.02: 打ち付ける/うちつける object=に
  bump.v.01: ぶつかる object=に transitive=ぶつける aspect=terminal
  knock.v.03: ぶつかる object=に transitive=ぶつける aspect=terminal
  bundle.v.01: 束ねる/たばねる
  butt.v.02: 頭突きする/ずつきする object=に
  caress.v.01: なでる
  carry.v.05: 支える/ささえる
  catch.v.04: [つかむ aspect=terminal, 捕る/とる collocate, 受け止める/うけとめる collocate, 捕捉する/ほそくする collocate]
  grab.v.01: [つかむ aspect=transition, 引く/ひく collocate]
  pat.v.01: なでる
  clasp.v.01: 握りしめる/にぎりしめる
  claw.v.02: つかむ aspect=transition
  clench.v.01: 握りしめる/にぎりしめる
  clench.v.02: 食いしばる/くいしばる
  clinch.v.02: クリンチする vi
  cling.v.01: くっつく object=に transitive=くっつける aspect=transition
  adhere.v.03: 付着する/ふちゃくする object=に place=に aspect=terminal
  cling.v.03: しがみつく object=に aspect=transition
  cling_to.v.01: しがみつく object=に aspect=transition
  clutch.v.02: 握りしめる/にぎりしめる
  batter.v.02: めった打ちにする/めったうちにする
  clobber.v.01: ぶん殴る/ぶんなぐる
  apprehend.v.02: 逮捕する/たいほする aspect=terminal
  arrest.v.01: 逮捕する/たいほする aspect=terminal
  nab.v.02: 捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal
  nail.v.02: 捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal
  collide.v.03: 衝突する/しょうとつする object=と aspect=terminal
  hijack.v.01: 乗っ取る/のっとる aspect=terminal
  cover.v.02: 覆う/おおう aspect=transition stative
  spread_over.v.01: 覆う/おおう aspect=transition
  cradle.v.01: 抱える/かかえる aspect=result
  ram.v.03: 激突する/げきとつする object=に aspect=terminal
  crash.v.03: 衝突する/しょうとつする object=に aspect=terminal
  grind.v.01: すりつぶす
  cuddle.v.01: 寄り添う/よりそう object=に aspect=result
  nestle.v.01: 寄り添う/よりそう object=に aspect=result
  snuggle.v.01: 寄り添う/よりそう object=に aspect=result
  cuddle.v.02: 抱きしめる/だきしめる
  cut_out.v.03: 遮断する/しゃだんする
  cut_off.v.04: 遮断する/しゃだんする
  dab.v.02: 軽くたたく/かるくたたく
  pat.v.02: 軽くたたく/かるくたたく
  knock_down.v.02: 殴り倒す/なぐりたおす aspect=terminal
  withdraw.v.03: 引っ込める/ひっこめる intransitive=引っ込む/ひっこむ aspect=transition
  cut_down.v.03: 切り倒す/きりたおす
  knock_down.v.01: [倒す/たおす intransitive=倒れる/たおれる aspect=transition, 取り壊す/とりこわす collocate]
  push_down.v.01: 押し下げる/おしさげる
  pull_down.v.02: 引き下ろす/ひきおろす
  bear_down_on.v.02: のしかかる object=に
  hug.v.01: 抱きしめる/だきしめる
  squeeze.v.08: 抱きしめる/だきしめる
  embrace.v.02: 抱きしめる/だきしめる
  encase.v.01: 包む/つつむ
  enclose.v.03: 囲む/かこむ aspect=result
  close_in.v.02: 取り囲む/とりかこむ
  enshrine.v.01: 祭る/まつる
  fence.v.01: 柵で囲む/さくでかこむ
  finger.v.01: いじる godan
  lash.v.01: むち打つ/むちうつ
  whip.v.01: むち打つ/むちうつ
  fortify.v.02: 要塞化する/ようさいかする
  border.v.03: 縁取る/ふちどる
  frame.v.01: 縁取る/ふちどる
  frame_in.v.01: 縁取る/ふちどる
  fumble.v.03: しくじる godan object=を aspect=terminal
  catch.v.05: [捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal, 釣る/つる collocate, 捕らえる/とらえる aspect=terminal collocate]
  capture.v.03: [捕らえる/とらえる aspect=terminal, 撮影する/さつえいする collocate, 占領する/せんりょうする collocate, 引く/ひく collocate]
  get.v.11: 捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal
  catch.v.03: 当たる/あたる object=に aspect=terminal
  grip.v.02: つかむ aspect=transition
  grapple.v.02: 取っ組み合う/とっくみあう object=と
  grasp.v.01: [握る/にぎる aspect=transition, つかむ aspect=transition collocate]
  hold_on.v.01: つかまる object=に aspect=transition
  grip.v.01: 握る/にぎる aspect=transition
  hammer.v.01: ハンマーでたたく
  handle.v.04: 扱う/あつかう
  hem_in.v.01: 取り囲む/とりかこむ
  hit.v.02: ぶつかる object=に transitive=ぶつける aspect=terminal
  impinge_on.v.01: ぶつかる object=に transitive=ぶつける aspect=terminal
  strike.v.03: ぶつかる object=に transitive=ぶつける aspect=terminal
  run_into.v.03: ぶつかる object=に transitive=ぶつける aspect=terminal
  hit.v.03:
    - たたく
    - 打つ/うつ collocate
    - ぶつかる object=に transitive=ぶつける aspect=terminal collocate
    - 殴る/なぐる collocate
    - 襲う/おそう collocate
    - はねる aspect=terminal collocate
    - 当たる/あたる object=に aspect=terminal collocate
    - 達成する/たっせいする collocate
    - 更新する/こうしんする collocate
    - ぶつける collocate
    - 当てる/あてる intransitive=当たる/あたる aspect=terminal collocate
  take_hold.v.02: つかむ aspect=transition
  hold.v.02:
    - 持つ/もつ aspect=result computing=保持する/ほじする+stative
    - 開く/ひらく collocate
    - 行う/おこなう collocate
    - 握る/にぎる aspect=transition collocate
    - 抱く/だく aspect=result collocate
    - 止める/とめる collocate
    - さす collocate
    - 保持する/ほじする collocate
    - 保有する/ほゆうする stative collocate
    - 務める/つとめる collocate
    - 押さえる/おさえる collocate
    - 就く/つく object=に collocate
  hold_up.v.01: [支える/ささえる, 妨げる/さまたげる collocate]
  support.v.04: 支える/ささえる
  hold.v.10: 支える/ささえる
  swallow.v.03: のみ込む/のみこむ
  swallow_up.v.01: のみ込む/のみこむ
  bury.v.04: のみ込む/のみこむ
  intercept.v.01: 迎撃する/げいげきする
  stop.v.08: 止める/とめる clause=の intransitive=止まる/とまる aspect=terminal
  jab.v.02: ジャブを打つ/ジャブをうつ object=に
  kick.v.03: 蹴る/ける
  kidnap.v.01: 誘拐する/ゆうかいする aspect=terminal
  abduct.v.01: 拉致する/らちする
  knock.v.01: たたく
  knock.v.02: ノックする
  knock_out.v.02: 気絶させる/きぜつさせる aspect=terminal intransitive=気絶する/きぜつする
  lean_against.v.01: 寄りかかる/よりかかる object=に aspect=result
  lean_on.v.01: もたれる object=に aspect=result
  rest_on.v.01: 載る/のる object=に aspect=result
  let_go.v.01: 放す/はなす
  let_go_of.v.01: 放す/はなす
  release.v.01: 放す/はなす
  lick.v.02: なめる
  lap.v.02: なめる
  lock.v.04: 固定する/こていする place=に
  manipulate.v.02: 操作する/そうさする
  knead.v.02: もむ
  massage.v.01: マッサージする
  make_out.v.07: いちゃつく vi
  nibble.v.01: かじる godan
  nibble.v.02: 軽くかむ/かるくかむ
  nip.v.02: かむ
  control.v.03: 制御する/せいぎょする
  operate.v.03: [操作する/そうさする, 運航する/うんこうする collocate]
  pack.v.01:
    - 詰める/つめる place=に intransitive=詰まる/つまる+place=に aspect=transition
    - 荷造りする/にづくりする collocate
    - まとめる intransitive=まとまる aspect=transition collocate
  feel.v.10: 触診する/しょくしんする
  paw.v.01: 前足でかく/まえあしでかく
  paw.v.02: なで回す/なでまわす
  peck.v.01: つつく
  pet.v.01: なでる
  pick_up.v.02: 手に取る/てにとる
  nip.v.01: つねる godan
  pinch.v.01: つねる godan
  press.v.01: [押す/おす, 搾る/しぼる collocate, 主張する/しゅちょうする clause=と collocate, 求める/もとめる clause=よう collocate]
  prop_up.v.01: 支える/ささえる
  shore_up.v.01: 支える/ささえる
  pummel.v.01: 殴る/なぐる
  punch.v.01: 殴る/なぐる
  rap.v.01: たたく
  relay.v.02: 中継する/ちゅうけいする
  rub.v.01: こする
  rub.v.02: こすれる vi
  scratch.v.01: こする
  bump_into.v.01: ぶつかる object=に transitive=ぶつける aspect=terminal
  butt_against.v.02: ぶつかる object=に transitive=ぶつける aspect=terminal
  run_into.v.02: [ぶつかる object=に transitive=ぶつける aspect=terminal, ばったり会う/ばったりあう object=に collocate]
  scrape.v.01: こする
  scour.v.02: 磨く/みがく
  scrub.v.01: ごしごし洗う/ごしごしあらう
  clutch.v.01: つかむ aspect=transition
  seize.v.01: つかむ aspect=transition
  seize.v.02: 奪う/うばう
  shuffle.v.03: シャッフルする
  skim.v.02: かすめる
  bang.v.01: たたく
  slam.v.02: たたきつける
  slap.v.01: ひっぱたく
  slug.v.01: 殴る/なぐる
  smack.v.01: ひっぱたく
  boom.v.02: 強打する/きょうだする
  smash.v.01: 強打する/きょうだする
  blast.v.02: 強打する/きょうだする
  smite.v.01: 打つ/うつ
  bite_off.v.01: かみ切る/かみきる
  snatch.v.01: ひったくる aspect=terminal
  kiss.v.01: キスする object=に
  sock.v.01: 殴る/なぐる
  spank.v.01: 尻をたたく/しりをたたく object=の
  sponge.v.01: スポンジで拭く/スポンジでふく
  sponge_off.v.01: スポンジで拭き取る/スポンジでふきとる
  spur.v.03: 拍車をかける/はくしゃをかける object=に
  mash.v.01: つぶす intransitive=つぶれる aspect=transition
  squash.v.01: 押しつぶす/おしつぶす
  squeeze.v.01: 絞る/しぼる
  crush.v.02: [押しつぶす/おしつぶす, 鎮圧する/ちんあつする collocate, つぶす intransitive=つぶれる aspect=transition collocate, 打ち砕く/うちくだく collocate]
  squeeze.v.02: 握りしめる/にぎりしめる
  stow.v.01: しまい込む/しまいこむ
  strew.v.02: 散らばる/ちらばる object=に aspect=result
  strike.v.01:
    - 打つ/うつ
    - 擦る/する collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 襲う/おそう collocate
    - 落ちる/おちる object=に aspect=terminal collocate
    - 取る/とる collocate
    - 加える/くわえる collocate
  stroke.v.01: なでる
  drown.v.01: かき消す/かきけす
  overwhelm.v.03: のみ込む/のみこむ
  submerge.v.02: 水没させる/すいぼつさせる intransitive=水没する/すいぼつする aspect=transition
  border.v.01: 囲む/かこむ aspect=result
  surround.v.01: 囲む/かこむ aspect=result stative
  ring.v.05: 囲む/かこむ
  sweep.v.03: [掃く/はく, 席巻する/せっけんする collocate]
  swing.v.05: 振る/ふる
  tag.v.02: タッチする object=に
  take.v.04:
    - 取る/とる
    - 浴びる/あびる collocate
    - 撮る/とる collocate
    - 受ける/うける collocate
    - 飲む/のむ collocate
    - 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition collocate
    - する complement=に collocate
    - かかる object=が collocate
    - 講じる/こうじる collocate
    - 冒す/おかす collocate
    - 測る/はかる collocate
    - 連れていく/つれていく place=に collocate
    - 吸う/すう collocate
    - 従う/したがう object=に collocate
    - 通る/とおる object=を collocate
    - 利用する/りようする collocate
    - 引き受ける/ひきうける aspect=terminal collocate
    - 握る/にぎる aspect=transition collocate
    - 持っていく/もっていく place=に collocate
    - 見る/みる collocate
    - 預かる/あずかる collocate
    - 出る/でる object=に aspect=terminal collocate
    - 負う/おう aspect=terminal collocate
  tamper.v.01: 改ざんする/かいざんする
  tap.v.03: 軽くたたく/かるくたたく
  thrash.v.01: 打ちのめす/うちのめす
  thud.v.02: ドスンとぶつかる object=に
  pound.v.01: [激しくたたく/はげしくたたく, たたく collocate]
  thump.v.03: どんとたたく
  tickle.v.03: くすぐる
  touch.v.01: [触る/さわる object=に, 動かす/うごかす collocate]
  contact.v.02: 接触する/せっしょくする object=に
  touch.v.05: 接する/せっする object=に aspect=result
  play.v.19: いじる godan
  trap.v.03: 閉じ込める/とじこめる place=に aspect=transition
  tread.v.03: 踏みつぶす/ふみつぶす
  insert.v.03: 差し込む/さしこむ place=に
  tuck.v.01: 押し込む/おしこむ
  underpin.v.01: 支える/ささえる
  unleash.v.01: 解き放つ/ときはなつ
  unleash.v.02: 放す/はなす
  unleash.v.03: 解き放つ/ときはなつ
  loose.v.02: 解き放つ/ときはなつ
  unlock.v.02: 解き放つ/ときはなつ
  wallop.v.01: ぶん殴る/ぶんなぐる
  whack.v.01: ひっぱたく
  whip.v.04: むち打つ/むちうつ
  wield.v.02: 使いこなす/つかいこなす
  handle.v.05: 扱う/あつかう
  wipe.v.01: [拭く/ふく, 消去する/しょうきょする collocate]
  wrest.v.01: もぎ取る/もぎとる
