# Verbs of going from place to place.
words:
  accompany.v.02: 同行する/どうこうする object=に
  progress.v.02: 進む/すすむ vi transitive=進める/すすめる
  advance.v.01: [前進する/ぜんしんする vi, 進歩する/しんぽする vi aspect=transition collocate, 前進させる/ぜんしんさせる collocate]
  march_on.v.01: 進み続ける/すすみつづける vi
  move_on.v.01: 先へ進む/さきへすすむ vi
  pass_on.v.03: 先へ進む/さきへすすむ vi
  go_on.v.03: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  angle.v.01: 斜めに進む/ななめにすすむ vi
  come_on.v.02: 近づく/ちかづく object=に aspect=transition
  approach.v.01: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  draw_near.v.01: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  go_up.v.03: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  near.v.01: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  come_near.v.02: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  approach.v.04: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  ascend.v.01: 上る/のぼる object=を
  back.v.02: バックする vi
  back_out.v.01: バックで出る/バックででる vi source=を
  back_down.v.01: 後退する/こうたいする vi
  back_off.v.01: 後ずさりする/あとずさりする vi
  back_up.v.02: バックする vi
  turn_back.v.01: 引き返す/ひきかえす vi aspect=terminal
  bathe.v.03: 水浴びする/みずあびする vi
  bear_down_on.v.01: 迫る/せまる object=に
  bicycle.v.01: 自転車で行く/じてんしゃでいく vi
  bike.v.01: 自転車で行く/じてんしゃでいく vi
  cycle.v.04: 自転車で行く/じてんしゃでいく vi
  pedal.v.01: こぐ
  bounce.v.03: 弾む/はずむ vi transitive=弾ませる/はずませる
  buzz.v.02: 低空飛行する/ていくうひこうする vi
  canoe.v.01: カヌーをこぐ vi
  career.v.01: 暴走する/ぼうそうする vi
  chase.v.01: 追いかける/おいかける
  dog.v.01: 付きまとう/つきまとう object=に
  go_after.v.01: 追いかける/おいかける
  tail.v.01: 尾行する/びこうする
  track.v.03: 追跡する/ついせきする
  trail.v.02: 追跡する/ついせきする
  circle.v.01: 周りを回る/まわりをまわる object=の
  circle.v.02: 旋回する/せんかいする vi place=を
  walk_around.v.02: 周りを歩く/まわりをあるく object=の
  claw.v.01: ひっかく
  clear.v.09: [飛び越える/とびこえる, 越える/こえる object=を collocate]
  top.v.02: 越える/こえる object=を
  close_in.v.01: 迫る/せまる object=に aspect=transition
  coast.v.01: 惰性で進む/だせいですすむ vi
  come_up.v.03:
    - 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
    - 生える/はえる vi transitive=近づける/ちかづける collocate
    - 持ち上がる/もちあがる vi transitive=近づける/ちかづける collocate
  come.v.01: 来る/くる vi place=に aspect=terminal
  crash.v.04: 突き破る/つきやぶる aspect=terminal
  crawl.v.01: はう vi place=を
  creep.v.01: はう vi place=を
  sneak_up.v.01: 忍び寄る/しのびよる object=に
  cruise.v.01: ドライブする vi
  cruise.v.02: 巡航する/じゅんこうする vi place=を
  cycle.v.02: 循環する/じゅんかんする vi
  derail.v.02: [脱線する/だっせんする vi transitive=脱線させる/だっせんさせる aspect=terminal, 頓挫させる/とんざさせる collocate]
  dive.v.03: 潜る/もぐる vi place=に
  drag.v.04: 長引く/ながびく vi aspect=transition
  drag.v.05: 遅れる/おくれる vi transitive=遅らせる/おくらせる aspect=transition
  trail.v.01: 後れを取る/おくれをとる object=に
  drive.v.02: 車で行く/くるまでいく vi
  ease.v.01: そっと動かす/そっとうごかす
  ebb.v.01: 引く/ひく vi
  edge.v.01: じりじり進む/じりじりすすむ vi
  elapse.v.01: 経過する/けいかする vi aspect=transition
  go_by.v.01: 過ぎる/すぎる vi aspect=transition
  pass.v.04: 過ぎる/すぎる vi aspect=transition
  slip_away.v.02: 過ぎ去る/すぎさる vi aspect=transition
  emerge.v.04: 浮上する/ふじょうする vi aspect=transition
  encroach.v.01: 侵入する/しんにゅうする object=に
  infringe.v.02: 侵害する/しんがいする
  escort.v.01: 護衛する/ごえいする
  fall.v.01:
    - 落ちる/おちる vi place=に transitive=落とす/おとす aspect=transition
    - 降る/ふる vi collocate
    - 下がる/さがる vi transitive=下げる/さげる aspect=transition collocate
    - 倒れる/たおれる vi transitive=倒す/たおす aspect=transition collocate
    - 転ぶ/ころぶ vi aspect=terminal collocate
    - 散る/ちる vi aspect=transition transitive=落とす/おとす collocate
    - 訪れる/おとずれる vi transitive=落とす/おとす collocate
    - 減る/へる vi aspect=transition transitive=落とす/おとす collocate
    - 下落する/げらくする vi transitive=落とす/おとす collocate
  fall_back.v.03: 後退する/こうたいする vi
  blow.v.04: なびく vi
  drift.v.01: 漂う/ただよう vi place=に
  float.v.01: 漂う/ただよう vi place=に
  float.v.02: 浮く/うく vi place=に transitive=浮かべる/うかべる aspect=transition
  flock.v.01: 押し寄せる/おしよせる vi
  fly.v.01: [飛ぶ/とぶ vi place=を transitive=飛ばす/とばす, 揚げる/あげる collocate, 掲げる/かかげる place=に collocate, 操縦する/そうじゅうする collocate]
  wing.v.01: 飛ぶ/とぶ vi place=を transitive=飛ばす/とばす
  fly.v.06: 飛び交う/とびかう vi
  fly.v.08: 過ぎ去る/すぎさる vi aspect=transition
  fly.v.09: 飛行機で行く/ひこうきでいく vi
  fly_by.v.01: 飛び過ぎる/とびすぎる object=を
  fly_on.v.01: 飛び続ける/とびつづける vi
  follow.v.01: [ついていく object=に, 従う/したがう object=に collocate, たどる object=を collocate]
  follow.v.04: たどる object=を
  gallop.v.01: 馬を走らせる/うまをはしらせる vi
  gallop.v.02: 駆ける/かける vi place=を
  get_back.v.90: 戻る/もどる vi aspect=terminal
  get_by.v.02: 通り抜ける/とおりぬける object=を
  glide.v.01: 滑るように進む/すべるようにすすむ vi
  go_home.v.01: 家に帰る/いえにかえる vi aspect=terminal
  haunt.v.01: 付きまとう/つきまとう object=に
  stalk.v.02: 付きまとう/つきまとう object=に
  head.v.01: 向かう/むかう object=に
  thumb.v.01: ヒッチハイクする vi
  hop.v.03: 飛び乗る/とびのる object=に aspect=terminal
  trace.v.04: 追跡する/ついせきする
  hunt.v.02: 追う/おう
  hound.v.01: 追い回す/おいまわす
  hover.v.03: 空中に浮かぶ/くうちゅうにうかぶ vi aspect=result
  hurtle.v.01: 突進する/とっしんする vi
  pass_through.v.03: 突破する/とっぱする
  jostle.v.01: 押しのける/おしのける
  tool.v.02: ドライブする vi
  kayak.v.01: カヤックをこぐ vi
  fall_behind.v.02: 後れを取る/おくれをとる object=に aspect=transition
  fall_back.v.02: 遅れる/おくれる vi transitive=遅らせる/おくらせる aspect=transition
  lag.v.01: 遅れる/おくれる vi transitive=遅らせる/おくらせる aspect=transition
  head.v.03: 先頭に立つ/せんとうにたつ object=の aspect=result
  lead.v.04: 先導する/せんどうする
  limp.v.02: のろのろ進む/のろのろすすむ vi
  loop.v.01: 輪を描く/わをかく vi
  lurch.v.03: よろめく vi
  march.v.02: 行進させる/こうしんさせる intransitive=行進する/こうしんする
  negotiate.v.02: 切り抜ける/きりぬける aspect=terminal
  orbit.v.01: 周回する/しゅうかいする object=を
  revolve.v.02: 公転する/こうてんする vi
  paddle.v.01: こぐ
  pan.v.01: パンする vi
  pass.v.01:
    - 通る/とおる object=を place=を transitive=通す/とおす
    - 合格する/ごうかくする object=に aspect=terminal collocate
    - 可決する/かけつする aspect=terminal collocate
    - 渡す/わたす collocate
    - 過ごす/すごす collocate
    - 追い越す/おいこす aspect=terminal collocate
    - 過ぎる/すぎる vi aspect=transition collocate
    - 成立する/せいりつする vi aspect=terminal transitive=通す/とおす collocate
    - 下す/くだす collocate
    - 採択する/さいたくする aspect=terminal collocate
  overtake.v.02: 追い越す/おいこす aspect=terminal
  overhaul.v.01: 追い越す/おいこす aspect=terminal
  pass.v.07: 追い越す/おいこす aspect=terminal
  skim.v.01: 滑走する/かっそうする vi place=を
  play.v.09: 揺らめく/ゆらめく vi
  plow.v.03: 突き進む/つきすすむ vi place=を
  poise.v.01: 静止する/せいしする vi aspect=result
  prance.v.02: 跳ね回る/はねまわる vi
  precede.v.04: 先行する/せんこうする object=に
  press_on.v.01: 先へ進む/さきへすすむ vi
  proceed.v.02: 進む/すすむ vi transitive=進める/すすめる
  go_forward.v.01: 前進する/ぜんしんする vi
  continue.v.04: 進み続ける/すすみつづける vi
  pursue.v.02: 追跡する/ついせきする
  retreat.v.02: 引きこもる/ひきこもる vi aspect=result
  return.v.01:
    - 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal computing=返す/かえす
    - 返品する/へんぴんする collocate
    - 折り返す/おりかえす collocate
    - 返す/かえす collocate
  revisit.v.01: 再訪する/さいほうする
  revolve_around.v.02: 周りを回る/まわりをまわる object=の
  ride.v.01: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  ride.v.02: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  drift.v.03: 放浪する/ほうろうする vi place=を
  roam.v.01: 歩き回る/あるきまわる object=を place=を
  rove.v.01: 放浪する/ほうろうする vi place=を
  stray.v.01: さまよう vi place=を
  wander.v.01: さまよう vi place=を
  ramble.v.02: ぶらつく vi place=を
  range.v.02: 歩き回る/あるきまわる object=を place=を
  round.v.01: 回る/まわる object=を
  row.v.01: こぐ
  safeguard.v.02: 護衛する/ごえいする
  sail.v.01: [航海する/こうかいする object=を place=を, 走らせる/はしらせる collocate]
  sail.v.03: 航海する/こうかいする object=を place=を
  scramble.v.01: 慌てて動く/あわててうごく vi
  escort.v.02: 付き添う/つきそう object=に
  shadow.v.01: 尾行する/びこうする
  shuttle.v.01: 往復する/おうふくする vi place=を
  skid.v.01: スリップする vi
  slide.v.01: 滑る/すべる vi place=を transitive=滑らせる/すべらせる
  slip.v.03: 滑る/すべる vi
  skirt.v.02: 迂回する/うかいする
  sled.v.01: そりで滑る/そりですべる vi
  slide.v.02: 滑り込む/すべりこむ vi aspect=terminal
  slither.v.01: はう vi place=を
  snake.v.01: 蛇行する/だこうする vi
  snowboard.v.01: スノーボードをする vi
  soar.v.03: 舞い上がる/まいあがる vi
  speed.v.04: スピード違反をする/スピードいはんをする vi
  stalk.v.03: 忍び寄る/しのびよる object=に
  steam.v.01: 航行する/こうこうする vi place=を
  step.v.01: 踏み出す/ふみだす vi
  step.v.02: 踏む/ふむ
  tread.v.01: 踏む/ふむ
  step_on.v.01: 踏む/ふむ
  tread_on.v.01: 踏む/ふむ
  err.v.02: それる vi aspect=terminal
  drift.v.02: それる object=から
  stray.v.02: はぐれる vi aspect=terminal
  stream.v.01: なびく vi
  come_up.v.04: 浮上する/ふじょうする vi aspect=transition
  rise.v.05: 浮かぶ/うかぶ vi place=に transitive=浮かべる/うかべる aspect=transition
  rise_up.v.01: 浮上する/ふじょうする vi aspect=transition
  surface.v.01: 浮上する/ふじょうする vi
  swim.v.01: 泳ぐ/およぐ vi
  swing.v.03: 向きを変える/むきをかえる vi
  taxi.v.01: 地上走行する/ちじょうそうこうする vi
  taxi.v.02: タクシーで行く/タクシーでいく vi
  trace.v.03: たどる
  retrace.v.01: たどり直す/たどりなおす
  trace.v.06: たどる
  change.v.08: 乗り換える/のりかえる
  transfer.v.06: 乗り換える/のりかえる vi
  overstep.v.01: 踏み越える/ふみこえる
  pass_over.v.02: 越える/こえる
  pass_through.v.01: 通り抜ける/とおりぬける object=を
  go.v.01: [行く/いく vi aspect=terminal, 過ぎる/すぎる vi aspect=transition collocate]
  move.v.01: 移動する/いどうする vi
  travel.v.01: 進む/すすむ vi place=を
  travel.v.04: 旅する/たびする object=を place=を
  journey.v.02: 旅する/たびする vi
  travel.v.05: 移動する/いどうする vi
  move_around.v.02: 動き回る/うごきまわる vi
  go_by.v.02: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  go_past.v.01: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  pass.v.02: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  pass_by.v.01: 通り過ぎる/とおりすぎる object=を place=を aspect=terminal
  surpass.v.03: 追い越す/おいこす aspect=terminal
  pass_over.v.03: 越える/こえる
  cross.v.01:
    - 渡る/わたる object=を
    - 越える/こえる object=を collocate
    - 組む/くむ aspect=transition collocate
    - 横断する/おうだんする collocate
    - 横切る/よこぎる object=を collocate
    - よぎる godan vi collocate
  cut_across.v.01: 横切る/よこぎる object=を
  cut_through.v.01: 横切る/よこぎる
  get_over.v.01: 越える/こえる object=を
  traverse.v.01: 横断する/おうだんする
  trot.v.02: 速足で進む/はやあしですすむ vi
  trundle.v.01: ごろごろ進む/ごろごろすすむ vi
  turn.v.06: 曲がる/まがる object=を place=を
  waft.v.01: 漂う/ただよう vi
  walk.v.02: 送る/おくる
  walk.v.04: 歩く/あるく vi place=を
  thread.v.01: 縫って進む/ぬってすすむ object=を
  wind.v.01: 蛇行する/だこうする vi
  meander.v.01: 蛇行する/だこうする vi
  well.v.01: 湧く/わく vi
  wend.v.01: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  roll.v.02: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  whine.v.01: うなる vi
  whistle.v.02: ヒューと鳴る/ヒューとなる vi
  draw_back.v.01: 後ずさりする/あとずさりする vi
  move_back.v.01: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  pull_away.v.01: 離れる/はなれる vi
  recede.v.01: 後退する/こうたいする vi
  retreat.v.01: 後退する/こうたいする vi
  withdraw.v.01:
    - 撤退する/てったいする vi aspect=transition
    - 引き出す/ひきだす collocate
    - 撤回する/てっかいする aspect=terminal collocate
    - 撤退させる/てったいさせる intransitive=撤退する/てったいする collocate
    - 取り下げる/とりさげる aspect=terminal collocate
  retire.v.03: 退く/しりぞく vi aspect=terminal
  zigzag.v.01: ジグザグに進む/ジグザグにすすむ vi place=を
  fly_by.v.02: 過ぎ去る/すぎさる vi aspect=transition
