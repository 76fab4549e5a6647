# Verbs of having, keeping and losing.
words:
  abandon.v.02: 放棄する/ほうきする aspect=terminal
  give_up.v.02: 放棄する/ほうきする aspect=terminal
  accrue.v.02: 生じる/しょうじる vi aspect=terminal
  follow.v.09: 従う/したがう object=に
  adopt.v.01:
    - 採用する/さいようする aspect=terminal
    - 養子にする/ようしにする aspect=terminal collocate
    - 引き取る/ひきとる collocate
    - 採択する/さいたくする aspect=terminal collocate
    - 取る/とる collocate
  espouse.v.01: 信奉する/しんぽうする stative
  afford.v.04: 与える/あたえる
  assess.v.02: 課税する/かぜいする object=に
  award.v.02: 与える/あたえる
  grant.v.02: 与える/あたえる
  balance.v.02: 収支を合わせる/しゅうしをあわせる object=の
  bank.v.03: 取引する/とりひきする object=と
  ruin.v.03: 破産させる/はさんさせる aspect=terminal intransitive=破産する/はさんする
  bankrupt.v.01: 破産させる/はさんさせる intransitive=破産する/はさんする
  hold.v.09: 保有する/ほゆうする aspect=result stative
  beg.v.03: 物乞いする/ものごいする vi
  belong.v.01: 属する/ぞくする object=に aspect=result stative of-owner=もの
  benefit.v.02: ためになる object=の
  do_good.v.01: 役に立つ/やくにたつ object=の
  bounce.v.04: 不渡りになる/ふわたりになる vi aspect=terminal
  break_even.v.01: 収支が合う/しゅうしがあう vi
  breathe.v.03: 吹き込む/ふきこむ
  hold_over.v.02: 持ち越す/もちこす
  cast.v.02: [投じる/とうじる, する collocate]
  certify.v.02: 保証する/ほしょうする object=に clause=と
  charge.v.03: [請求する/せいきゅうする, 起訴する/きそする collocate]
  bill.v.01: 請求する/せいきゅうする object=に
  charge.v.09: 請求する/せいきゅうする
  check_out.v.05: 精算する/せいさんする
  claim.v.02: 要求する/ようきゅうする clause=よう
  commit.v.03: 収容する/しゅうようする place=に
  keep_up.v.03: 維持する/いじする
  conserve.v.02: 保全する/ほぜんする
  maintain.v.02: 整備する/せいびする
  preserve.v.02: 保護する/ほごする
  conserve.v.03: 節約する/せつやくする
  economize.v.01: 節約する/せつやくする
  communicate.v.03: うつす
  convey.v.03: 運ぶ/はこぶ
  transmit.v.01: うつす intransitive=うつる aspect=transition
  credit.v.03: 入金する/にゅうきんする
  deal.v.06: 取引する/とりひきする
  sell.v.04: 販売する/はんばいする
  default.v.01: 債務不履行に陥る/さいむふりこうにおちいる vi
  deny.v.03: 却下する/きゃっかする aspect=terminal
  deny.v.04: 拒む/こばむ clause=こと
  refuse.v.04: 拒む/こばむ clause=こと
  deprive.v.02: 奪う/うばう object=から
  bargain.v.01: 交渉する/こうしょうする object=について
  discount.v.02: 割り引く/わりびく
  disown.v.01: 勘当する/かんどうする
  ditch.v.01: 見捨てる/みすてる
  dock.v.02: 差し引く/さしひく
  eke_out.v.01: 補う/おぎなう
  enrich.v.02: [豊かにする/ゆたかにする, 濃縮する/のうしゅくする collocate]
  export.v.01: 輸出する/ゆしゅつする
  export.v.02: エクスポートする
  factor.v.02: 要因となる/よういんとなる object=の
  fail.v.09: 破綻する/はたんする vi aspect=terminal
  fall.v.09: 陥落する/かんらくする vi aspect=terminal
  fetch.v.02: 売れる/うれる object=で
  finance.v.02: 融資する/ゆうしする object=に
  bump.v.02: 出くわす/でくわす object=に aspect=terminal
  encounter.v.02: 出会う/であう object=に aspect=terminal
  find.v.01: [見つける/みつける intransitive=見つかる/みつかる aspect=terminal, 明らかにする/あきらかにする clause=こと collocate]
  garage.v.01: 車庫に入れる/しゃこにいれる
  give.v.01:
    - 与える/あたえる
    - する complement=に collocate
    - 出す/だす collocate
    - 開く/ひらく collocate
    - 挙げる/あげる collocate
    - 教える/おしえる collocate
    - かける collocate
    - 贈る/おくる collocate
    - ささげる collocate
    - やる collocate
  give.v.04: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  give.v.19: 投与する/とうよする
  give.v.22: 授ける/さずける
  grant.v.05: 授与する/じゅよする
  haggle.v.01: 値切る/ねぎる
  harbor.v.03: 宿す/やどす aspect=result
  have.v.01:
    - 持つ/もつ aspect=result stative
    - いる ichidan object=が aspect=state collocate
    - 飼う/かう aspect=result stative collocate
    - ある object=が aspect=state collocate
    - 食べる/たべる collocate
    - 飲む/のむ collocate
    - ひく aspect=result stative collocate
    - 患う/わずらう aspect=result stative collocate
    - 開く/ひらく collocate
    - 見る/みる collocate
    - する complement=に collocate
    - 遭う/あう object=に aspect=terminal collocate
    - 受ける/うける collocate
    - 浴びる/あびる collocate
    - 過ごす/すごす collocate
  have_got.v.01: 持つ/もつ aspect=result stative
  hold.v.04: 保有する/ほゆうする aspect=result stative
  have.v.09: ある object=が place=に aspect=state
  get.v.09: 取る/とる
  hoard.v.01: ため込む/ためこむ
  give.v.12: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  impart.v.01: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  pass_on.v.02: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  import.v.01: 輸入する/ゆにゅうする
  import.v.02: インポートする
  inherit.v.02: 受け継ぐ/うけつぐ recipient=から aspect=terminal
  instill.v.01: 植え付ける/うえつける
  insure.v.04: 保険をかける/ほけんをかける object=に
  keep.v.03: [取っておく/とっておく, 守る/まもる collocate, つける collocate, 飼う/かう aspect=result stative collocate, 維持する/いじする collocate]
  keep.v.07: 管理する/かんりする
  keep.v.17: 保管する/ほかんする place=に
  lay.v.05: 課す/かす
  add.v.03: 添える/そえる
  bring.v.08: もたらす
  contribute.v.01: 添える/そえる
  impart.v.02: 添える/そえる
  lend.v.01: 添える/そえる
  levy.v.01: 課す/かす
  impose.v.03: [課す/かす, 科す/かす collocate]
  liquidate.v.02: 清算する/せいさんする
  pay_off.v.02: [完済する/かんさいする aspect=terminal, 報われる/むくわれる vi aspect=terminal transitive=完済する/かんさいする collocate]
  locate.v.03: 置く/おく place=に aspect=transition
  lose.v.01:
    - 失う/うしなう aspect=terminal
    - なくす aspect=terminal collocate
    - 負ける/まける object=に aspect=terminal collocate
    - 亡くす/なくす aspect=terminal collocate
    - 減らす/へらす collocate
    - 迷う/まよう object=に aspect=terminal collocate
    - 崩す/くずす collocate
  lose.v.04: なくす aspect=terminal
  lose.v.06: 損をする/そんをする vi
  lose.v.07: 失う/うしなう aspect=terminal
  market.v.01: 販売する/はんばいする
  strand.v.01: 立ち往生させる/たちおうじょうさせる
  monopolize.v.02: 独占する/どくせんする
  mortgage.v.01: 抵当に入れる/ていとうにいれる
  offer.v.05: 述べる/のべる clause=と
  offer.v.06: 提供する/ていきょうする
  bid.v.01: 入札する/にゅうさつする object=に
  offer.v.07: 提示する/ていじする
  overcharge.v.01: 過大に請求する/かだいにせいきゅうする object=に
  owe.v.01: 借りる/かりる recipient=から aspect=transition stative
  owe.v.03: 借金がある/しゃっきんがある object=に aspect=state
  have.v.04: 持つ/もつ aspect=result stative
  own.v.01: 所有する/しょゆうする aspect=result stative
  possess.v.02: [所有する/しょゆうする aspect=result stative, 持つ/もつ aspect=result stative collocate]
  pass.v.18: 渡す/わたす
  pass.v.20: パスする
  pay.v.05: 報いる/むくいる object=に
  make_up.v.03: 埋め合わせる/うめあわせる
  pay.v.03: 返済する/へんさいする
  pitch.v.05: 売り込む/うりこむ
  hawk.v.01: 売り歩く/うりあるく
  peddle.v.01: 売り歩く/うりあるく
  pool.v.01: 出し合う/だしあう
  price.v.01: 値段を付ける/ねだんをつける object=に
  value.v.02: 大切にする/たいせつにする stative
  appreciate.v.03: 高く評価する/たかくひょうかする
  prize.v.01: 重んじる/おもんじる
  reclaim.v.02: 再生する/さいせいする
  recover.v.05: 回収する/かいしゅうする
  decline.v.02: 断る/ことわる clause=の
  reject.v.02: 断る/ことわる clause=の
  refuse.v.02: 断る/ことわる clause=の
  turn_down.v.01: 断る/ことわる clause=の aspect=terminal
  requisition.v.02: 徴発する/ちょうはつする
  reserve.v.01: 取っておく/とっておく
  hold.v.08: 取っておく/とっておく
  retain.v.03: 保持する/ほじする
  return.v.06: 返す/かえす aspect=terminal
  pay_back.v.01: 報いる/むくいる object=に
  reward.v.03: 報いる/むくいる object=に
  rid.v.01: 取り除く/とりのぞく object=から
  free.v.02: 解放する/かいほうする
  rig.v.02: 不正に操作する/ふせいにそうさする
  roll_over.v.02: 借り換える/かりかえる
  accumulate.v.01: 蓄積する/ちくせきする ergative aspect=transition
  amass.v.02: 蓄える/たくわえる place=に
  collect.v.01: [集める/あつめる intransitive=集まる/あつまる aspect=transition, 採取する/さいしゅする collocate, 収集する/しゅうしゅうする collocate]
  compile.v.01: まとめる intransitive=まとまる aspect=transition
  hoard.v.02: ため込む/ためこむ
  save.v.02: 取っておく/とっておく
  preserve.v.03: 保存する/ほぞんする place=に
  save.v.04: 節約する/せつやくする
  save_up.v.01: ためる place=に intransitive=たまる+place=に aspect=transition
  save.v.05: ためる place=に intransitive=たまる+place=に aspect=transition
  secure.v.03: 保証する/ほしょうする clause=と
  seek.v.01: [求める/もとめる clause=よう, 探す/さがす collocate, 目指す/めざす clause=こと collocate]
  share.v.02: [共有する/きょうゆうする, 分け合う/わけあう collocate, 分かち合う/わかちあう collocate, 分担する/ぶんたんする collocate]
  knock_off.v.02: 値引きする/ねびきする
  browse.v.01: 見て回る/みてまわる
  smooth_out.v.01: 滑らかにする/なめらかにする
  smuggle.v.01: 密輸する/みつゆする
  sponsor.v.02: 主催する/しゅさいする
  stock.v.01: 取りそろえる/とりそろえる aspect=result stative
  stockpile.v.01: 備蓄する/びちくする
  store.v.01: [蓄える/たくわえる place=に, 保存する/ほぞんする collocate]
  store.v.02: 保管する/ほかんする place=に
  subscribe.v.01: 申し込む/もうしこむ
  replace.v.04: 置き換える/おきかえる intransitive=置き換わる/おきかわる aspect=transition
  substitute.v.01: 代用する/だいようする
  supplement.v.01: 補う/おぎなう
  use_up.v.02: 要する/ようする
  take.v.02: [かかる object=が goal=まで, 要する/ようする collocate]
  take.v.20: 利用する/りようする
  tap.v.02: 活用する/かつようする
  tax.v.01: 課税する/かぜいする object=に
  flourish.v.02: 栄える/さかえる vi aspect=result
  thrive.v.02: [繁栄する/はんえいする vi aspect=result, 繁盛する/はんじょうする vi aspect=result collocate]
  prosper.v.01: 繁栄する/はんえいする vi
  throw_in.v.01: おまけに付ける/おまけにつける
  trade.v.01: [取引する/とりひきする, 交わす/かわす collocate]
  transact.v.01: 取引する/とりひきする object=と
  transfer.v.02: [移す/うつす intransitive=移る/うつる aspect=transition, 転送する/てんそうする collocate, 送金する/そうきんする collocate]
  blow.v.09: 浪費する/ろうひする
  squander.v.01: 浪費する/ろうひする
  waste.v.01: 無駄にする/むだにする
  exert.v.02: 行使する/こうしする
  wield.v.01: [振るう/ふるう, 行使する/こうしする collocate]
  maintain.v.05: 保つ/たもつ aspect=result
  draw.v.13: 引き出す/ひきだす
  take_out.v.08: 引き出す/ひきだす
  withdraw.v.09: 引き出す/ひきだす
  withhold.v.01: 差し控える/さしひかえる
  deduct.v.02: 差し引く/さしひく
  withhold.v.02: 天引きする/てんびきする
