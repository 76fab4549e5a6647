# Verbs of arriving, meeting and leaving.
words:
  go_off.v.01: 立ち去る/たちさる vi source=を aspect=terminal
  run_off.v.01: 逃げ出す/にげだす vi aspect=terminal
  abscond.v.01: 逃亡する/とうぼうする vi
  perch.v.02: 止まる/とまる vi place=に aspect=result
  arrive.v.01: [着く/つく object=に place=に aspect=terminal, 届く/とどく vi collocate]
  come.v.02: 来る/くる vi place=に aspect=terminal
  get.v.05: 着く/つく object=に place=に aspect=terminal
  barge_in.v.01: 押しかける/おしかける vi
  board.v.01: 乗り込む/のりこむ object=に aspect=terminal
  get_on.v.02: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  break_out.v.03: 脱走する/だっそうする vi aspect=terminal
  break_away.v.01: 離脱する/りだつする object=から aspect=terminal
  break_even.v.02: 収支が合う/しゅうしがあう vi
  bunch.v.01: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  catch.v.09: 間に合う/まにあう object=に aspect=terminal
  catch_up.v.01: 追いつく/おいつく object=に aspect=terminal
  cluster.v.01: 群がる/むらがる vi place=に aspect=transition
  flock.v.02: 群がる/むらがる vi place=に aspect=transition
  come_in.v.02: 届く/とどく object=に transitive=届ける/とどける aspect=terminal
  come_back.v.03: 巻き返す/まきかえす vi
  concentrate.v.05: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  congregate.v.01: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  convene.v.01: 開会する/かいかいする vi aspect=terminal
  crowd.v.03: 群がる/むらがる vi place=に aspect=transition
  break_camp.v.01: テントを畳む/テントをたたむ vi
  set_out.v.03: 出発する/しゅっぱつする vi aspect=terminal
  start.v.03: 出発する/しゅっぱつする vi
  start_out.v.02: 出発する/しゅっぱつする vi aspect=terminal
  set_forth.v.02: 出発する/しゅっぱつする vi aspect=terminal
  set_off.v.02: 出発する/しゅっぱつする vi aspect=terminal
  depart.v.03: 出発する/しゅっぱつする object=を source=を aspect=terminal
  take_off.v.01: 出発する/しゅっぱつする vi aspect=terminal
  depart.v.04: 去る/さる object=を source=を aspect=terminal
  take_leave.v.01: 別れを告げる/わかれをつげる object=に
  quit.v.03: 去る/さる object=を source=を aspect=terminal
  dock.v.01: 接岸する/せつがんする vi place=に aspect=terminal
  drive_in.v.02: 車で来る/くるまでくる vi aspect=terminal
  elope.v.01: 駆け落ちする/かけおちする object=と aspect=terminal
  evade.v.02: 逃れる/のがれる
  elude.v.01: 逃れる/のがれる object=を aspect=terminal
  embark.v.01: 乗船する/じょうせんする object=に aspect=terminal
  come_in.v.01: 入ってくる/はいってくる vi aspect=terminal
  enter.v.01:
    - 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal computing=入力する/にゅうりょくする
    - 入学する/にゅうがくする object=に place=に aspect=terminal collocate
    - 入力する/にゅうりょくする place=に collocate
    - 出場する/しゅつじょうする object=に collocate
    - 参入する/さんにゅうする object=に aspect=terminal collocate
  get_in.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  go_in.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  go_into.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  move_into.v.01: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  get_into.v.02: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  break_loose.v.02: 逃げ出す/にげだす vi aspect=terminal
  escape.v.01: [逃げる/にげる object=から transitive=逃がす/にがす aspect=transition, 漏れる/もれる vi transitive=逃がす/にがす collocate]
  get_away.v.01: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  flee.v.01: 逃げる/にげる object=から transitive=逃がす/にがす aspect=transition
  raid.v.02: 襲撃する/しゅうげきする
  fort_up.v.01: 立てこもる/たてこもる vi place=に aspect=result
  come_through.v.02: 切り抜ける/きりぬける aspect=terminal
  get_through.v.03: たどり着く/たどりつく object=に aspect=terminal
  go_out.v.02: [出かける/でかける vi aspect=terminal, 消える/きえる vi collocate]
  herd.v.02: 群れる/むれる vi
  huddle.v.01: 身を寄せ合う/みをよせあう vi aspect=result
  huddle_together.v.01: 身を寄せ合う/みをよせあう vi aspect=result
  infiltrate.v.01: 浸透する/しんとうする object=に aspect=transition
  intrude.v.01: 押しかける/おしかける object=に aspect=terminal
  invade.v.02: 侵害する/しんがいする
  set_down.v.02: 着陸する/ちゃくりくする vi place=に aspect=terminal
  land.v.01:
    - 着陸する/ちゃくりくする vi place=に transitive=着陸させる/ちゃくりくさせる aspect=terminal
    - 獲得する/かくとくする aspect=terminal collocate
    - 釣り上げる/つりあげる collocate
  put_down.v.03: 着陸させる/ちゃくりくさせる place=に intransitive=着陸する/ちゃくりくする
  land.v.02: 着陸させる/ちゃくりくさせる place=に intransitive=着陸する/ちゃくりくする
  land.v.06: 上陸する/じょうりくする vi place=に aspect=terminal
  go_away.v.02: 立ち去る/たちさる vi source=を aspect=terminal
  leave.v.01:
    - 去る/さる object=を source=を aspect=terminal
    - 出る/でる object=を source=を aspect=terminal
    - 辞める/やめる aspect=terminal collocate
    - 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition collocate
    - 置き忘れる/おきわすれる place=に aspect=terminal collocate
    - 別れる/わかれる object=と aspect=terminal collocate
    - 出発する/しゅっぱつする object=を source=を aspect=terminal collocate
    - 置く/おく collocate
    - 離れる/はなれる vi collocate
  mass.v.01: 集結する/しゅうけつする vi place=に aspect=transition
  meet.v.07: 出迎える/でむかえる
  meet_up_with.v.01: 落ち合う/おちあう object=と
  pop_in.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  pour.v.02: なだれ込む/なだれこむ vi
  stream.v.03: なだれ込む/なだれこむ vi
  swarm.v.02: 群がる/むらがる vi place=に aspect=transition
  press.v.06: 押し寄せる/おしよせる vi
  get_in.v.04: 到着する/とうちゃくする object=に place=に aspect=terminal
  move_in.v.02: 入ってくる/はいってくる vi aspect=terminal
  get_out.v.03: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  pull_out.v.01: 撤退する/てったいする vi aspect=transition
  re-enter.v.01: 再び入る/ふたたびはいる object=に aspect=terminal
  hit.v.04: 達する/たっする object=に aspect=terminal
  arrive_at.v.01: 着く/つく object=に place=に aspect=terminal
  reach.v.01:
    - 着く/つく object=に place=に aspect=terminal
    - 達する/たっする object=に aspect=terminal collocate
    - 届く/とどく object=に transitive=届ける/とどける aspect=terminal collocate
    - 進出する/しんしゅつする object=に collocate
  gain.v.04: 到達する/とうたつする object=に aspect=terminal
  make.v.22: たどり着く/たどりつく object=に aspect=terminal
  reach.v.02: 達する/たっする object=に aspect=terminal
  attain.v.02: 達する/たっする object=に aspect=terminal
  reconvene.v.01: 再開する/さいかいする ergative aspect=terminal
  ride_away.v.01: 走り去る/はしりさる vi aspect=terminal
  run_away.v.02: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  run_out.v.03: 飛び出す/とびだす vi aspect=terminal
  run_off.v.02: 走り去る/はしりさる vi aspect=terminal
  rush_off.v.01: 急いで去る/いそいでさる vi source=を aspect=terminal
  scale.v.04: よじ登る/よじのぼる object=に
  lam.v.01: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  run.v.02: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  run_away.v.01: 逃げる/にげる vi transitive=逃がす/にがす aspect=transition
  throw_off.v.02: 振り払う/ふりはらう
  escape_from.v.01: 逃れる/のがれる object=から aspect=terminal
  shake_off.v.01: 振り払う/ふりはらう
  sit.v.04: 開会する/かいかいする vi aspect=terminal
  skedaddle.v.01: 逃げ出す/にげだす vi aspect=terminal
  slip.v.05: 滑る/すべる vi
  slip_away.v.01: 抜け出す/ぬけだす vi source=を aspect=terminal
  sneak_off.v.01: 抜け出す/ぬけだす vi source=を aspect=terminal
  pour_out.v.03: 流れ出る/ながれでる vi
  spill_out.v.01: あふれ出る/あふれでる vi
  take_off.v.03: 離陸する/りりくする vi source=を aspect=terminal
  linger.v.03: 居残る/いのこる vi place=に aspect=result
  pile.v.02: 押し寄せる/おしよせる vi
  jam.v.01: 押し寄せる/おしよせる vi
  peak.v.01: ピークに達する/ピークにたっする vi
  top_out.v.03: 頭打ちになる/あたまうちになる vi
  touch_down.v.01: 着陸する/ちゃくりくする vi
  empty.v.03: 明け渡す/あけわたす
  abandon.v.03: 放棄する/ほうきする aspect=terminal
  vacate.v.02: 明け渡す/あけわたす
  walk_off.v.02: 立ち去る/たちさる vi
  walk_out.v.02: 退席する/たいせきする object=を aspect=terminal
  walk_out_of.v.01: 退席する/たいせきする object=を aspect=terminal
