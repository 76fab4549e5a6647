# Verbs of replacing, removing, limiting and otherwise treating things.
words:
  abuse.v.04: 乱用する/らんようする
  reconcile.v.01: 両立させる/りょうりつさせる intransitive=両立する/りょうりつする
  adapt.v.01: [適合させる/てきごうさせる intransitive=適合する/てきごうする, 脚色する/きゃくしょくする collocate]
  accommodate.v.02: 適応させる/てきおうさせる intransitive=適応する/てきおうする
  adjust.v.04: 合わせる/あわせる intransitive=合う/あう
  adopt.v.05: 養子にする/ようしにする aspect=terminal
  alternate.v.01: 交互に起こる/こうごにおこる vi
  take_turns.v.01: 交代する/こうたいする vi
  come_along.v.01: 現れる/あらわれる vi aspect=terminal
  appear.v.05: 現れる/あらわれる vi aspect=terminal
  back_up.v.03: 裏付ける/うらづける clause=こと
  branch.v.02: 分岐する/ぶんきする vi
  break.v.05:
    - 壊す/こわす intransitive=壊れる/こわれる aspect=terminal
    - 割る/わる intransitive=割れる/われる aspect=terminal collocate
    - 折る/おる intransitive=折れる/おれる aspect=terminal collocate
    - 切る/きる intransitive=切れる/きれる aspect=terminal collocate
    - 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate
    - 砕く/くだく intransitive=砕ける/くだける aspect=terminal collocate
    - 伝える/つたえる collocate
    - やめる collocate
    - 傷つける/きずつける collocate
    - 解読する/かいどくする collocate
    - 下がる/さがる vi aspect=transition transitive=壊す/こわす collocate
    - 伝わる/つたわる vi aspect=terminal transitive=壊す/こわす collocate
    - 明ける/あける vi transitive=壊す/こわす collocate
    - 張り裂ける/はりさける vi transitive=壊す/こわす collocate
    - 打開する/だかいする collocate
    - 裏切る/うらぎる collocate
  break_out.v.02: [勃発する/ぼっぱつする vi aspect=terminal, 発生する/はっせいする vi aspect=terminal collocate]
  break_through.v.01: 突破する/とっぱする aspect=terminal
  bring_home.v.01: 痛感させる/つうかんさせる intransitive=痛感する/つうかんする
  set_off.v.03: 引き立てる/ひきたてる
  bring_out.v.04: 引き立てる/ひきたてる intransitive=引き立つ/ひきたつ
  brush.v.05: 払う/はらう
  bubble.v.01: 泡立つ/あわだつ vi transitive=泡立てる/あわだてる
  bud.v.02: 芽生える/めばえる vi aspect=transition
  burn_off.v.02: 焼き払う/やきはらう
  carry_over.v.01: 持ち越す/もちこす
  alter.v.02: 変わる/かわる vi transitive=変える/かえる aspect=transition
  change.v.03: 変化する/へんかする vi aspect=transition
  vary.v.01: 変わる/かわる vi transitive=変える/かえる aspect=transition
  charge.v.24: 充電する/じゅうでんする
  choke_off.v.01: 抑え込む/おさえこむ
  crack_down.v.01: 取り締まる/とりしまる
  clean.v.02: 下処理する/したしょりする
  clear.v.05: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  clear_away.v.01: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  time.v.01: 時間を計る/じかんをはかる object=の
  colonize.v.02: 植民地にする/しょくみんちにする
  de-iodinate.v.01: 脱ヨウ素化する/だつヨウそかする
  blow_up.v.05: 爆発する/ばくはつする vi aspect=terminal
  detonate.v.02: 爆発する/ばくはつする vi aspect=terminal
  dislocate.v.01: 脱臼する/だっきゅうする
  disrupt.v.02: 混乱させる/こんらんさせる intransitive=混乱する/こんらんする aspect=transition
  broaden.v.03: 多角化する/たかくかする
  diversify.v.03: 多角化する/たかくかする
  cultivate.v.04: 栽培する/さいばいする
  domesticate.v.03: 家畜化する/かちくかする
  drop.v.07: 取り下げる/とりさげる aspect=terminal
  delete.v.03: 削除する/さくじょする aspect=terminal
  emanate.v.01: 発する/はっする vi
  emigrate.v.01: 移住する/いじゅうする vi aspect=terminal
  engage.v.06: かみ合う/かみあう object=と aspect=result
  break_out.v.01: [発生する/はっせいする vi aspect=terminal, 勃発する/ぼっぱつする vi aspect=terminal collocate]
  erupt.v.01: 勃発する/ぼっぱつする vi aspect=terminal
  alleviate.v.02: 軽減する/けいげんする
  facilitate.v.01: 容易にする/よういにする intransitive=容易になる/よういになる
  ease.v.03: 容易にする/よういにする
  run_out.v.07: [なくなる vi aspect=transition, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  fathom.v.02: 深さを測る/ふかさをはかる object=の
  feed.v.04: 送り込む/おくりこむ
  end_up.v.01: 行き着く/いきつく object=に aspect=terminal
  finish.v.02: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  finish_up.v.02: 行き着く/いきつく object=に aspect=terminal
  wind_up.v.01: 行き着く/いきつく object=に aspect=terminal
  flame_up.v.02: 燃え上がる/もえあがる vi aspect=transition
  light.v.07: [火をつける/ひをつける object=に aspect=terminal, ともす intransitive=ともる aspect=terminal collocate]
  fit.v.04: はめ込む/はめこむ place=に
  fix.v.08: 固定する/こていする aspect=terminal
  settle_on.v.01: 決める/きめる object=に
  flood.v.02:
    - 水浸しにする/みずびたしにする intransitive=水浸しになる/みずびたしになる aspect=transition
    - 氾濫する/はんらんする vi aspect=terminal transitive=水浸しにする/みずびたしにする collocate
  flow_out.v.01: 流れ出る/ながれでる vi
  flush.v.02: 流れる/ながれる vi
  foam.v.01: 泡立つ/あわだつ vi
  follow.v.07: 従う/したがう object=に
  conform_to.v.02: 従う/したがう object=に
  highlight.v.01: [強調する/きょうちょうする clause=と, 浮き彫りにする/うきぼりにする collocate]
  fracture.v.03: 折る/おる intransitive=折れる/おれる aspect=terminal
  gear.v.01: 合わせる/あわせる intransitive=合う/あう
  gleam.v.03: きらめく vi
  glue.v.02: くぎ付けになる/くぎづけになる object=に aspect=terminal
  hamper.v.01: 妨げる/さまたげる clause=の
  harvest.v.02: 採取する/さいしゅする
  hush.v.02: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  silence.v.01: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  shut_up.v.03: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  still.v.02: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  hydrate.v.01: 水分を補給する/すいぶんをほきゅうする object=に
  immigrate.v.01: 移住する/いじゅうする vi aspect=terminal
  immigrate.v.03: 移住する/いじゅうする vi aspect=terminal
  put_in.v.01: [入れる/いれる intransitive=入る/はいる aspect=terminal, 費やす/ついやす collocate]
  introduce.v.03: 挿入する/そうにゅうする
  stick_in.v.02: 差し込む/さしこむ aspect=terminal
  insert.v.02: 差し込む/さしこむ place=に
  mesh.v.02: かみ合う/かみあう object=と aspect=result
  interrupt.v.02: 邪魔する/じゃまする
  disturb.v.04: [邪魔をする/じゃまをする object=の, 妨げる/さまたげる clause=の collocate, 乱す/みだす intransitive=乱れる/みだれる aspect=transition collocate]
  inundate.v.02: 水浸しにする/みずびたしにする intransitive=水浸しになる/みずびたしになる aspect=transition
  invert.v.02: 反転させる/はんてんさせる intransitive=反転する/はんてんする
  reverse.v.05: 逆にする/ぎゃくにする intransitive=逆になる/ぎゃくになる
  insulate.v.02: 隔離する/かくりする
  isolate.v.01: [隔離する/かくりする, 単離する/たんりする collocate]
  isolate.v.02: 分離する/ぶんりする ergative
  come_forth.v.01: 出てくる/でてくる vi aspect=terminal
  come_out.v.03: 出てくる/でてくる vi aspect=terminal
  emerge.v.02: 出てくる/でてくる vi aspect=terminal
  issue.v.04: 出る/でる vi transitive=出す/だす aspect=terminal
  keep_out.v.02: 外にとどまる/そとにとどまる vi aspect=result
  keep_up.v.04: ついていく object=に partner=に
  obliterate.v.01: 抹消する/まっしょうする
  knock_out.v.03: 破壊する/はかいする
  leak.v.03: [漏れる/もれる vi transitive=漏らす/もらす aspect=transition, 雨漏りする/あまもりする vi transitive=漏らす/もらす collocate]
  leak.v.04: 漏れる/もれる vi transitive=漏らす/もらす aspect=transition
  leap.v.02: 飛躍する/ひやくする vi
  leave.v.04: 放っておく/ほうっておく
  leave.v.12: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  leave_behind.v.02: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  let.v.05: 放っておく/ほうっておく
  widen.v.02: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  lock.v.03: ロックする ergative aspect=terminal
  lull.v.02: 静まる/しずまる vi transitive=静める/しずめる aspect=transition
  make.v.27: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  make_up.v.06: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  maximize.v.02: 最大限に生かす/さいだいげんにいかす
  milk.v.01: 乳を搾る/ちちをしぼる object=の
  mobilize.v.01: 動員する/どういんする
  marshal.v.03: 結集する/けっしゅうする ergative
  move.v.07: 移動する/いどうする vi
  open.v.06: 開く/ひらく ergative aspect=transition
  open_up.v.03: 開放する/かいほうする
  order.v.05: 整理する/せいりする
  order.v.06: 並べる/ならべる intransitive=並ぶ/ならぶ aspect=transition
  coordinate.v.01: 調整する/ちょうせいする
  organise.v.01: 整理する/せいりする
  organize.v.04: 整理する/せいりする
  hang_on.v.02: 持ちこたえる/もちこたえる vi
  hold_on.v.03: 持ちこたえる/もちこたえる vi
  persist.v.02: 固執する/こしつする object=に
  persevere.v.01: やり抜く/やりぬく vi
  misuse.v.02: 悪用する/あくようする
  abuse.v.02: 悪用する/あくようする
  pick.v.05: ほじくる
  polarize.v.02: 二極化させる/にきょくかさせる intransitive=二極化する/にきょくかする
  polarise.v.02: 二極化させる/にきょくかさせる intransitive=二極化する/にきょくかする
  popularize.v.02: 普及させる/ふきゅうさせる intransitive=普及する/ふきゅうする
  popularise.v.02: 普及させる/ふきゅうさせる intransitive=普及する/ふきゅうする
  measure.v.02: 測定する/そくていする
  quantify.v.02: 数値化する/すうちかする
  radiate.v.02: 放つ/はなつ
  rearrange.v.01: 並べ替える/ならべかえる
  recharge.v.02: 充電する/じゅうでんする
  relocate.v.01: 移転する/いてんする ergative aspect=terminal
  relocate.v.02: 移転する/いてんする ergative aspect=terminal
  remove.v.01:
    - 取り除く/とりのぞく computing=削除する/さくじょする
    - 脱ぐ/ぬぐ intransitive=脱げる/ぬげる aspect=terminal collocate
    - 外す/はずす intransitive=外れる/はずれる aspect=terminal collocate
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate
    - 抜く/ぬく intransitive=抜ける/ぬける aspect=terminal collocate
    - 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition collocate
    - 削除する/さくじょする collocate
    - 解任する/かいにんする collocate
    - 摘出する/てきしゅつする collocate
  take_away.v.02: 取り除く/とりのぞく
  take.v.17: 取る/とる
  resettle.v.01: 再定住する/さいていじゅうする vi place=に
  confine.v.01: 限定する/げんていする
  limit.v.01: [制限する/せいげんする standing, 抑える/おさえる collocate]
  restrict.v.03: 制限する/せいげんする
  throttle.v.01: 制限する/せいげんする
  bound.v.03: 制限する/せいげんする
  restructure.v.01: 再編する/さいへんする
  restart.v.02: 再開する/さいかいする ergative aspect=terminal computing=再起動する/さいきどうする+ergative
  resume.v.01: 再開する/さいかいする ergative aspect=terminal
  run_out.v.06: 切らす/きらす aspect=terminal
  run_up.v.01: ためる
  hurry.v.03: せかす clause=よう
  rush.v.03: せかす clause=よう
  hasten.v.01: 急ぐ/いそぐ vi
  hurry.v.02: 急ぐ/いそぐ vi
  rush.v.04: 急ぐ/いそぐ vi
  save.v.06: 省く/はぶく
  withdraw.v.06: 引きこもる/ひきこもる vi aspect=result
  isolate.v.03: 孤立させる/こりつさせる intransitive=孤立する/こりつする aspect=transition
  set_apart.v.02: 際立たせる/きわだたせる
  sequester.v.05: 隔離する/かくりする
  settle.v.04: 定住する/ていじゅうする vi place=に aspect=result
  locate.v.04: 拠点を置く/きょてんをおく vi place=に aspect=result
  silence.v.02: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  slip.v.02: 滑り込ませる/すべりこませる
  smash.v.02: 粉々にする/こなごなにする intransitive=粉々になる/こなごなになる aspect=transition
  dash.v.02: 打ち砕く/うちくだく
  sparkle.v.02: 輝く/かがやく vi
  narrow.v.03: 絞る/しぼる
  specialize.v.01: 専門とする/せんもんとする stative
  quell.v.01: 鎮圧する/ちんあつする
  standardize.v.01: 標準化する/ひょうじゅんかする
  standardise.v.02: 標準化する/ひょうじゅんかする
  remain.v.01: [とどまる vi place=に complement=に aspect=result, 残る/のこる vi place=に collocate]
  stay.v.01: とどまる vi place=に complement=に aspect=result
  stick_to.v.02: 守る/まもる
  tighten.v.03: 厳しくする/きびしくする intransitive=厳しくなる/きびしくなる
  constrain.v.03: 制約する/せいやくする
  dampen.v.01: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
  stifle.v.02: 抑える/おさえる
  stratify.v.02: 層を成す/そうをなす vi aspect=result
  undress.v.02: 服を脱がせる/ふくをぬがせる object=の
  structure.v.01: 構造化する/こうぞうかする
  conquer.v.01: 克服する/こくふくする aspect=terminal
  suppress.v.01: [抑える/おさえる, 鎮圧する/ちんあつする collocate]
  subdue.v.02: 制圧する/せいあつする
  change.v.04: 変更する/へんこうする
  switch.v.03: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  systematize.v.01: 体系化する/たいけいかする
  tailor.v.01: 合わせる/あわせる intransitive=合う/あう
  take_away.v.03: 取り除く/とりのぞく
  take_out.v.03: [取り出す/とりだす, 受ける/うける collocate, 出す/だす collocate, 組む/くむ aspect=transition collocate]
  take_off.v.02: 外す/はずす intransitive=外れる/はずれる aspect=transition
  tear_away.v.01: 引き剥がす/ひきはがす
  clean_up.v.01: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  tidy_up.v.01: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  straighten.v.04: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  tie.v.03: 束縛する/そくばくする
  turn_to.v.02: 目を向ける/めをむける object=に
  wash_away.v.01: 洗い流す/あらいながす
  weed.v.01: 草取りをする/くさとりをする object=の
