# Verbs of getting and taking.
words:
  accept.v.02: 受け取る/うけとる aspect=terminal
  have.v.14: もらう recipient=から aspect=terminal
  take.v.11: 受け取る/うけとる recipient=から aspect=terminal
  take_on.v.04: 受け入れる/うけいれる
  accept.v.05: 受け入れる/うけいれる clause=こと
  admit.v.04: 受け入れる/うけいれる
  take.v.23: 受け入れる/うけいれる
  win.v.02:
    - 獲得する/かくとくする aspect=terminal
    - 受賞する/じゅしょうする aspect=terminal collocate
    - 得る/える collocate
    - 当たる/あたる object=に aspect=terminal collocate
  gain.v.02: 獲得する/かくとくする aspect=terminal
  acquire.v.05: 獲得する/かくとくする aspect=terminal
  take_up.v.06: 取り入れる/とりいれる
  adopt.v.02: 取り入れる/とりいれる
  borrow.v.02: 借用する/しゃくようする
  annex.v.01: 併合する/へいごうする
  conquer.v.02: 征服する/せいふくする aspect=terminal
  appropriate.v.02: 横領する/おうりょうする
  seize.v.03: 占拠する/せんきょする
  assume.v.06: 掌握する/しょうあくする aspect=terminal
  take_over.v.01: 乗っ取る/のっとる aspect=terminal
  usurp.v.01: 奪い取る/うばいとる aspect=terminal
  seize.v.05: 掌握する/しょうあくする aspect=terminal
  accept.v.06: 引き受ける/ひきうける aspect=terminal
  assume.v.04: 引き受ける/ひきうける aspect=terminal
  take_over.v.04: 肩代わりする/かたがわりする
  bear.v.06: 負担する/ふたんする
  blackmail.v.02: ゆする
  borrow.v.01: 借りる/かりる recipient=から aspect=transition
  buy.v.01: 買う/かう
  purchase.v.01: 購入する/こうにゅうする
  capitalize.v.01: 生かす/いかす
  take_advantage.v.01: 利用する/りようする
  capitalise.v.02: 生かす/いかす
  cash_in_on.v.01: 乗じる/じょうじる object=に
  clean_up.v.02: 大もうけする/おおもうけする vi
  collect.v.02: 徴収する/ちょうしゅうする
  gather_up.v.02: かき集める/かきあつめる
  pick_up.v.04: 受け取る/うけとる recipient=から aspect=terminal
  collect.v.05: 回収する/かいしゅうする
  come_into.v.01: 手に入れる/てにいれる aspect=terminal
  come_by.v.02: 手に入れる/てにいれる aspect=terminal
  deprive.v.01: 奪う/うばう object=から
  strip.v.01: 剥奪する/はくだつする
  derive.v.02: 得る/える
  gain.v.01: [得る/える aspect=terminal, 積む/つむ place=に collocate]
  earn.v.02: [得る/える aspect=terminal, 取得する/しゅとくする collocate]
  squeeze_out.v.02: ひねり出す/ひねりだす
  embezzle.v.01: 横領する/おうりょうする
  enlist.v.02: 協力を得る/きょうりょくをえる object=の
  extort.v.01: ゆすり取る/ゆすりとる
  extract.v.02: 引き出す/ひきだす
  strike.v.12: 掘り当てる/ほりあてる aspect=terminal
  discover.v.05: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  come_across.v.01: 出くわす/でくわす object=に aspect=terminal
  come_upon.v.01: 出くわす/でくわす object=に aspect=terminal
  happen_upon.v.01: 偶然見つける/ぐうぜんみつける
  find.v.03: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  regain.v.02: 取り戻す/とりもどす aspect=terminal
  find.v.10: 見いだす/みいだす aspect=terminal
  foreclose.v.02: 差し押さえる/さしおさえる aspect=terminal
  realize.v.04: 得る/える
  pull_in.v.02: 稼ぐ/かせぐ
  bring_in.v.02: 稼ぐ/かせぐ
  earn.v.01: [稼ぐ/かせぐ, 得る/える collocate, 取得する/しゅとくする collocate, 立てる/たてる collocate]
  make.v.10: 稼ぐ/かせぐ
  acquire.v.01: [取得する/しゅとくする aspect=terminal, 買収する/ばいしゅうする collocate, 習得する/しゅうとくする collocate]
  get.v.01:
    - 手に入れる/てにいれる aspect=terminal computing=取得する/しゅとくする
    - もらう recipient=から aspect=terminal collocate
    - 取る/とる collocate
    - ひく collocate
    - かかる object=に aspect=terminal collocate
    - 受ける/うける collocate
    - 得る/える aspect=terminal collocate
    - 就く/つく object=に aspect=terminal collocate
    - 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition collocate
    - 思いつく/おもいつく aspect=terminal collocate
    - 負う/おう aspect=terminal collocate
    - 受け取る/うけとる collocate
    - 見つける/みつける collocate
  get.v.21: 手に入れる/てにいれる aspect=terminal
  get.v.22: 買う/かう
  get_in.v.03: 合格する/ごうかくする object=に aspect=terminal
  get_into.v.03: 入学する/にゅうがくする object=に place=に aspect=terminal
  graduate.v.01: 卒業する/そつぎょうする object=を source=を aspect=terminal
  hijack.v.02: 乗っ取る/のっとる aspect=terminal
  hog.v.01: 独り占めする/ひとりじめする
  hold_up.v.04: 襲う/おそう
  seize.v.04: 押収する/おうしゅうする
  confiscate.v.01: 没収する/ぼっしゅうする aspect=terminal
  inherit.v.01: 相続する/そうぞくする recipient=から aspect=terminal
  charter.v.03: チャーターする
  hire.v.03: 借りる/かりる recipient=から aspect=transition
  rent.v.03: 借りる/かりる recipient=から aspect=transition
  find.v.07: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  line_up.v.02: そろえる intransitive=そろう aspect=transition
  turn_up.v.03: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  locate.v.01: [見つける/みつける intransitive=見つかる/みつかる aspect=terminal, 突き止める/つきとめる clause=こと aspect=terminal collocate]
  loot.v.01: 略奪する/りゃくだつする
  plunder.v.01: 略奪する/りゃくだつする
  sponge.v.02: たかる object=に
  mug.v.01: 襲う/おそう
  net.v.01: 得る/える
  obtain.v.01: [得る/える aspect=terminal, 取得する/しゅとくする collocate]
  share.v.03: 分かち合う/わかちあう
  patent.v.01: 特許を取る/とっきょをとる object=の
  pay_off.v.01: 報われる/むくわれる vi aspect=terminal
  pick_up.v.06: 増す/ます ergative aspect=transition
  pick_up.v.08: 買う/かう
  abstract.v.02: 抜き取る/ぬきとる
  pinch.v.03: くすねる
  pilfer.v.01: くすねる
  pinpoint.v.01: 特定する/とくていする
  loot.v.02: 略奪する/りゃくだつする
  plunder.v.03: 略奪する/りゃくだつする
  ransack.v.01: 略奪する/りゃくだつする
  pocket.v.01: ポケットに入れる/ポケットにいれる
  preempt.v.01: 先取りする/さきどりする
  procure.v.01: 調達する/ちょうたつする
  secure.v.01: [確保する/かくほする, 施錠する/せじょうする collocate, 守る/まもる collocate, 取り付ける/とりつける place=に collocate]
  benefit.v.01: 恩恵を受ける/おんけいをうける object=から
  gain.v.03: 利益を得る/りえきをえる object=から
  profit.v.01: 利益を得る/りえきをえる object=から
  profit.v.02: もうける
  raise.v.04: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  draw.v.02: [引き出す/ひきだす, 得る/える collocate]
  reap.v.02: 得る/える aspect=terminal
  withdraw.v.04: 回収する/かいしゅうする
  call_back.v.01: 回収する/かいしゅうする
  have.v.15: もらう recipient=から aspect=terminal
  receive.v.01:
    - 受け取る/うけとる recipient=から aspect=terminal
    - 受ける/うける collocate
    - 受賞する/じゅしょうする aspect=terminal collocate
    - 受信する/じゅしんする collocate
  reclaim.v.01: 取り戻す/とりもどす aspect=terminal
  recover.v.01: [取り戻す/とりもどす aspect=terminal, 復元する/ふくげんする collocate]
  regain.v.01: 取り戻す/とりもどす aspect=terminal
  retrieve.v.01: 回収する/かいしゅうする
  recuperate.v.01: 取り戻す/とりもどす aspect=terminal
  recover.v.04: 取り戻す/とりもどす aspect=terminal
  recruit.v.02: 募集する/ぼしゅうする
  refuel.v.02: 給油する/きゅうゆする object=に
  rescue.v.02: 奪還する/だっかんする
  rob.v.01: [金品を奪う/きんぴんをうばう object=から, 襲う/おそう collocate]
  rout_out.v.01: 探し出す/さがしだす aspect=terminal
  rustle.v.02: 盗む/ぬすむ
  plunder.v.02: 略奪する/りゃくだつする
  shop.v.01: 買い物をする/かいものをする vi
  shoplift.v.01: 万引きする/まんびきする
  snag.v.02: 手に入れる/てにいれる aspect=terminal
  grab.v.02: 手に入れる/てにいれる aspect=terminal
  steal.v.01: 盗む/ぬすむ
  stumble.v.03: 出くわす/でくわす object=に aspect=terminal
  subscribe.v.05: 購読する/こうどくする
  take.v.08: 取る/とる
  take.v.21: 奪う/うばう
  take_away.v.04: 取り上げる/とりあげる
  take_back.v.02: 取り戻す/とりもどす aspect=terminal
  bring_home.v.02: 稼ぐ/かせぐ
  take_out.v.04: 取得する/しゅとくする aspect=terminal
  take_out.v.07: 持ち帰る/もちかえる aspect=terminal
  buy_out.v.01: 買収する/ばいしゅうする
  buy_up.v.01: 買い占める/かいしめる
  take_over.v.05: 買収する/ばいしゅうする
  unearth.v.01: 暴く/あばく
  welcome.v.01: 歓迎する/かんげいする clause=こと greeting=ようこそ
  pay.v.04: 生む/うむ
  yield.v.10: 生む/うむ
