# Verbs of having, giving and trading.
words:
  abandon.v.01: 捨てる/すてる place=に
  abandon.v.02: 放棄する/ほうきする aspect=terminal
  abandon.v.03: 放棄する/ほうきする aspect=terminal
  abandon.v.04: 断念する/だんねんする clause=こと aspect=terminal
  abandon.v.05: 見捨てる/みすてる aspect=terminal
  accumulate.v.01: 蓄積する/ちくせきする ergative aspect=transition
  accumulate.v.02: たまる vi place=に transitive=ためる aspect=transition
  acquire.v.01:
    - 取得する/しゅとくする aspect=terminal
    - 買収する/ばいしゅうする collocate
    - 習得する/しゅうとくする collocate
  acquire.v.02: 帯びる/おびる aspect=result
  acquire.v.03: 身につける/みにつける aspect=terminal
  adopt.v.01:
    - 採用する/さいようする aspect=terminal
    - 養子にする/ようしにする aspect=terminal collocate
    - 引き取る/ひきとる collocate
    - 採択する/さいたくする aspect=terminal collocate
  adopt.v.02: 取り入れる/とりいれる
  adopt.v.03: 引き受ける/ひきうける aspect=terminal
  adopt.v.04: 帯びる/おびる aspect=result
  adopt.v.05: 養子にする/ようしにする aspect=terminal
  allocate.v.01: 割り当てる/わりあてる
  allot.v.01: 割り当てる/わりあてる
  allot.v.02: 与える/あたえる
  allot.v.03: 割り当てる/わりあてる
  amass.v.02: 蓄える/たくわえる place=に
  annex.v.01: 併合する/へいごうする
  apportion.v.01: 配分する/はいぶんする
  apportion.v.02: 配分する/はいぶんする
  articulate.v.02: 明確に述べる/めいかくにのべる clause=と
  articulate.v.03: はっきり発音する/はっきりはつおんする
  auction.v.01: 競売にかける/きょうばいにかける
  award.v.01: 授与する/じゅよする
  award.v.02: 与える/あたえる
  bankrupt.v.01: 破産させる/はさんさせる intransitive=破産する/はさんする
  barter.v.01: 物々交換する/ぶつぶつこうかんする
  belong.v.01: 属する/ぞくする object=に aspect=result stative of-owner=もの
  belong.v.02: ふさわしい adjective object=に
  belong.v.03: なじむ object=に place=に aspect=result stative
  belong.v.04: 属する/ぞくする object=に aspect=result stative
  benefit.v.01: 恩恵を受ける/おんけいをうける object=から
  benefit.v.02: ためになる object=の
  bequeath.v.01: 遺贈する/いぞうする
  bestow.v.01: 授ける/さずける
  bestow.v.02: 贈る/おくる
  bid.v.01: 入札する/にゅうさつする object=に
  bid.v.02: 告げる/つげる clause=と
  bid.v.03: 命じる/めいじる object=に clause=よう
  bill.v.01: 請求する/せいきゅうする object=に
  bill.v.02: 宣伝する/せんでんする
  borrow.v.01: 借りる/かりる recipient=から aspect=transition
  borrow.v.02: 借用する/しゃくようする
  break_even.v.01: 収支が合う/しゅうしがあう vi
  break_even.v.02: 収支が合う/しゅうしがあう vi
  buy.v.01: 買う/かう
  buy.v.02: 買収する/ばいしゅうする
  buy_out.v.01: 買収する/ばいしゅうする
  buy_up.v.01: 買い占める/かいしめる
  call_back.v.01: 回収する/かいしゅうする
  call_back.v.02: 思い出す/おもいだす clause=こと aspect=terminal
  call_back.v.03: 折り返し電話する/おりかえしでんわする object=に
  call_back.v.04: 呼び戻す/よびもどす
  capitalize.v.01: 生かす/いかす
  capitalize.v.02: 出資する/しゅっしする object=に
  cash.v.01: 換金する/かんきんする
  cash_in_on.v.01: 乗じる/じょうじる object=に
  cast_aside.v.01: 捨て去る/すてさる aspect=terminal
  chalk_up.v.02: 記録する/きろくする place=に
  charter.v.03: チャーターする
  collect.v.01: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  collect.v.02: 徴収する/ちょうしゅうする
  collect.v.03: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  collect.v.04: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  collect.v.05: 回収する/かいしゅうする
  come_across.v.01: 出くわす/でくわす object=に aspect=terminal
  come_across.v.02: 印象を与える/いんしょうをあたえる object=に
  come_into.v.01: 手に入れる/てにいれる aspect=terminal
  come_upon.v.01: 出くわす/でくわす object=に aspect=terminal
  compile.v.01: まとめる intransitive=まとまる aspect=transition
  compile.v.02: 編さんする/へんさんする
  confiscate.v.01: 没収する/ぼっしゅうする aspect=terminal
  conserve.v.02: 保全する/ほぜんする
  conserve.v.03: 節約する/せつやくする
  consign.v.01: 追いやる/おいやる
  consign.v.02: 委託する/いたくする
  contribute.v.01: 添える/そえる
  contribute.v.02: 寄付する/きふする
  contribute.v.03: 貢献する/こうけんする object=に
  contribute.v.04: 提供する/ていきょうする
  cosponsor.v.01: 共催する/きょうさいする
  default.v.01: 債務不履行に陥る/さいむふりこうにおちいる vi
  defray.v.01: 負担する/ふたんする
  deprive.v.01: 奪う/うばう object=から
  deprive.v.02: 奪う/うばう object=から
  discard.v.01: 捨てる/すてる place=に
  disown.v.01: 勘当する/かんどうする
  dispense.v.01: 配る/くばる
  dispense.v.02: 免除する/めんじょする
  dispense_with.v.01: 省く/はぶく
  dispose.v.01: 処分する/しょぶんする
  dispose.v.02: 処分する/しょぶんする
  distribute.v.01: 分配する/ぶんぱいする
  distribute.v.02: 分散させる/ぶんさんさせる intransitive=分散する/ぶんさんする aspect=transition
  distribute.v.03: 流通させる/りゅうつうさせる intransitive=流通する/りゅうつうする
  distribute.v.04: 配る/くばる
  ditch.v.01: 見捨てる/みすてる
  do_good.v.01: 役に立つ/やくにたつ object=の
  donate.v.01: 寄付する/きふする
  dump.v.01: 捨てる/すてる place=に
  dump.v.02: 振る/ふる
  earn.v.01: [稼ぐ/かせぐ, 得る/える collocate, 取得する/しゅとくする collocate]
  earn.v.02: [得る/える aspect=terminal, 取得する/しゅとくする collocate]
  economize.v.01: 節約する/せつやくする
  economize.v.02: 節約する/せつやくする
  eke_out.v.01: 補う/おぎなう
  eke_out.v.02: 食いつなぐ/くいつなぐ vi
  embezzle.v.01: 横領する/おうりょうする
  entrust.v.01: 任せる/まかせる
  entrust.v.02: 託す/たくす
  equip.v.01: 装備する/そうびする
  equip.v.02: 身につけさせる/みにつけさせる object=に
  espouse.v.01: 信奉する/しんぽうする stative
  exchange.v.01: 交換する/こうかんする
  exchange.v.02: 交換する/こうかんする
  exchange.v.03: 入れ替える/いれかえる intransitive=入れ替わる/いれかわる aspect=transition
  export.v.01: 輸出する/ゆしゅつする
  export.v.02: エクスポートする
  finance.v.01: 資金を出す/しきんをだす object=に
  finance.v.02: 融資する/ゆうしする object=に
  find.v.01:
    - 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
    - 明らかにする/あきらかにする clause=こと collocate
  find.v.02: 発見する/はっけんする clause=こと aspect=terminal
  find.v.03: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  find.v.04: 突き止める/つきとめる clause=こと aspect=terminal
  find.v.05: 思う/おもう clause=と complement=と
  find.v.06: 気づく/きづく object=に clause=こと aspect=terminal
  find.v.07: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  find.v.08: 発見する/はっけんする clause=こと aspect=terminal
  find.v.09: 知る/しる clause=こと aspect=terminal
  find.v.10: 見いだす/みいだす aspect=terminal
  fine.v.01: 罰金を科す/ばっきんをかす object=に
  forfeit.v.01: 失う/うしなう aspect=terminal
  fuel.v.01: 燃料を補給する/ねんりょうをほきゅうする object=に
  fuel.v.02: 燃料を補給する/ねんりょうをほきゅうする object=に
  fuel.v.04: あおる
  fund.v.03: 資金を出す/しきんをだす object=に
  furnish.v.01: 提供する/ていきょうする
  furnish.v.02: 家具を備え付ける/かぐをそなえつける object=に
  gain.v.01: 得る/える aspect=terminal
  gain.v.02: 獲得する/かくとくする aspect=terminal
  gain.v.03: 利益を得る/りえきをえる object=から
  gain.v.04: 到達する/とうたつする object=に aspect=terminal
  gain.v.05: 得る/える aspect=terminal
  gain.v.06: 値上がりする/ねあがりする vi aspect=transition
  gain.v.07: 増す/ます ergative aspect=transition
  gain.v.09: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  garage.v.01: 車庫に入れる/しゃこにいれる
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
  get.v.02: なる vi aspect=transition
  get.v.03: する complement=に
  get.v.04: 受ける/うける
  get.v.05: 着く/つく object=に place=に aspect=terminal
  get.v.06: 取ってくる/とってくる aspect=terminal
  get.v.07: 受ける/うける
  get.v.08: 仕返しする/しかえしする object=に
  get.v.09: 取る/とる
  get.v.10: させる
  get.v.11: 捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal
  get.v.13: かかる object=に aspect=terminal
  get.v.15: する complement=に
  get.v.17: 分かる/わかる object=が aspect=terminal
  get.v.21: 手に入れる/てにいれる aspect=terminal
  get.v.22: 買う/かう
  get.v.23: 聞き取る/ききとる
  get_rid_of.v.01: 処分する/しょぶんする
  get_rid_of.v.02: 取り除く/とりのぞく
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
  give.v.02: 与える/あたえる
  give.v.03:
    - あげる
    - する complement=に collocate
    - 与える/あたえる collocate
    - 出す/だす collocate
    - 開く/ひらく collocate
    - 挙げる/あげる collocate
    - 教える/おしえる collocate
    - かける collocate
    - 贈る/おくる collocate
    - ささげる collocate
    - やる collocate
  give.v.04: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  give.v.05: 払う/はらう
  give.v.06: 開く/ひらく
  give.v.07: 向ける/むける intransitive=向く/むく aspect=transition
  give.v.08: 贈る/おくる
  give.v.09: もたらす
  give.v.10: ささげる
  give.v.11: 与える/あたえる
  give.v.12: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  give.v.13: もたらす
  give.v.14: 預ける/あずける place=に
  give.v.15: 発する/はっする
  give.v.17: 渡す/わたす
  give.v.18: ささげる
  give.v.19: 投与する/とうよする
  give.v.21: 与える/あたえる
  give.v.22: 授ける/さずける
  give_away.v.01: 譲る/ゆずる
  give_away.v.02: 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition
  give_back.v.01: 返す/かえす aspect=terminal
  give_up.v.01: 放棄する/ほうきする aspect=terminal
  give_up.v.02: 放棄する/ほうきする aspect=terminal
  give_up.v.03: [諦める/あきらめる clause=の aspect=terminal, やめる collocate, 譲る/ゆずる collocate]
  give_up.v.04: やめる clause=の aspect=terminal
  give_up.v.05: 譲る/ゆずる
  give_up.v.06: 手放す/てばなす aspect=terminal
  graduate.v.01: 卒業する/そつぎょうする object=を source=を aspect=terminal
  grant.v.01: [与える/あたえる, 認める/みとめる collocate, かなえる collocate]
  grant.v.02: 与える/あたえる
  grant.v.03: 認める/みとめる clause=と
  grant.v.04: 与える/あたえる
  grant.v.05: 授与する/じゅよする
  haggle.v.01: 値切る/ねぎる
  hand.v.01: 手渡す/てわたす
  hand_down.v.01: 伝える/つたえる
  hand_out.v.01: 配る/くばる
  hand_over.v.01: 引き渡す/ひきわたす
  happen_upon.v.01: 偶然見つける/ぐうぜんみつける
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
  have.v.02: ある object=が place=に aspect=state
  have.v.03: 経験する/けいけんする
  have.v.04: 持つ/もつ aspect=result stative
  have.v.05: させる
  have.v.06: 食べる/たべる
  have.v.07: いる ichidan object=が place=に aspect=state
  have.v.08: 開く/ひらく
  have.v.09: ある object=が place=に aspect=state
  have.v.10: ある object=が place=に aspect=state
  have.v.11: 受ける/うける
  have.v.12: 患う/わずらう aspect=result stative
  have.v.13: させる
  have.v.14: もらう recipient=から aspect=terminal
  have.v.15: もらう recipient=から aspect=terminal
  have.v.16: 負う/おう aspect=terminal
  have.v.18: 産む/うむ aspect=terminal
  have_got.v.01: 持つ/もつ aspect=result stative
  hawk.v.01: 売り歩く/うりあるく
  heap.v.01: 浴びせる/あびせる
  heap.v.02: 積み上げる/つみあげる place=に intransitive=積み上がる/つみあがる+place=に aspect=transition
  hoard.v.01: ため込む/ためこむ
  hoard.v.02: ため込む/ためこむ
  hog.v.01: 独り占めする/ひとりじめする
  impart.v.01: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  impart.v.02: 添える/そえる
  import.v.01: 輸入する/ゆにゅうする
  import.v.02: インポートする
  index.v.02: 索引を付ける/さくいんをつける object=に
  inherit.v.01: 相続する/そうぞくする recipient=から aspect=terminal
  inherit.v.02: 受け継ぐ/うけつぐ recipient=から aspect=terminal
  interchange.v.02: 交換する/こうかんする
  invest.v.01: 投資する/とうしする place=に
  invest.v.02: 付与する/ふよする
  kick_back.v.01: リベートを払う/リベートをはらう object=に
  kick_back.v.02: 跳ね返る/はねかえる vi
  lavish.v.01: 惜しみなく与える/おしみなくあたえる
  lend.v.01: 添える/そえる
  lend.v.02: 貸す/かす aspect=transition
  levy.v.01: 課す/かす
  loan.v.01: 貸す/かす aspect=transition
  locate.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  locate.v.02: 位置を特定する/いちをとくていする object=の
  locate.v.03: 置く/おく place=に aspect=transition
  locate.v.04: 拠点を置く/きょてんをおく vi place=に aspect=result
  loot.v.01: 略奪する/りゃくだつする
  loot.v.02: 略奪する/りゃくだつする
  lose.v.01:
    - 失う/うしなう aspect=terminal
    - なくす aspect=terminal collocate
    - 負ける/まける object=に aspect=terminal collocate
    - 亡くす/なくす aspect=terminal collocate
    - 減らす/へらす collocate
    - 迷う/まよう object=に aspect=terminal collocate
  lose.v.02: 負ける/まける object=に aspect=terminal
  lose.v.03: 失う/うしなう aspect=terminal
  lose.v.04: なくす aspect=terminal
  lose.v.05: 見失う/みうしなう aspect=terminal
  lose.v.06: 損をする/そんをする vi
  lose.v.07: 失う/うしなう aspect=terminal
  lose.v.08: 聞き逃す/ききのがす aspect=terminal
  market.v.01: 販売する/はんばいする
  mortgage.v.01: 抵当に入れる/ていとうにいれる
  mug.v.01: 襲う/おそう
  obtain.v.01: 得る/える aspect=terminal
  obtain.v.02: 受ける/うける
  offer.v.01: [提供する/ていきょうする, 申し出る/もうしでる collocate, 勧める/すすめる collocate]
  offer.v.02: 差し出す/さしだす
  offer.v.03: 申し出る/もうしでる clause=と
  offer.v.04: 提案する/ていあんする clause=こと
  offer.v.05: 述べる/のべる clause=と
  offer.v.06: 提供する/ていきょうする
  offer.v.07: 提示する/ていじする
  overcharge.v.01: 過大に請求する/かだいにせいきゅうする object=に
  owe.v.01: 借りる/かりる recipient=から aspect=transition stative
  owe.v.02: 負う/おう aspect=result stative
  owe.v.03: 借金がある/しゃっきんがある object=に aspect=state
  own.v.01: 所有する/しょゆうする aspect=result stative
  pass_on.v.01: 渡す/わたす
  pass_on.v.02: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  pass_on.v.03: 先へ進む/さきへすすむ vi
  pass_on.v.04: 渡す/わたす
  patent.v.01: 特許を取る/とっきょをとる object=の
  patronize.v.01: 後援する/こうえんする
  patronize.v.02: ひいきにする
  patronize.v.03: 見下す/みくだす
  pawn.v.01: 質に入れる/しちにいれる
  pay.v.01:
    - 払う/はらう
    - 納める/おさめる collocate
    - 返す/かえす aspect=terminal collocate
    - する complement=に collocate
    - 表する/ひょうする collocate
    - 支払う/しはらう collocate
  pay.v.02: 払う/はらう
  pay.v.03: 返済する/へんさいする
  pay.v.04: 生む/うむ
  pay.v.05: 報いる/むくいる object=に
  pay.v.06: 向ける/むける intransitive=向く/むく aspect=transition
  pay.v.07: 割に合う/わりにあう vi aspect=state
  pay.v.08: する complement=に
  pay.v.09: 払う/はらう
  pay_back.v.01: 報いる/むくいる object=に
  pay_back.v.02: 仕返しする/しかえしする object=に
  pay_off.v.01: 報われる/むくわれる vi aspect=terminal
  pay_off.v.02: [完済する/かんさいする aspect=terminal, 報われる/むくわれる vi aspect=terminal collocate]
  pay_off.v.03: 完済する/かんさいする aspect=terminal
  pay_out.v.01: 支払う/しはらう
  peddle.v.01: 売り歩く/うりあるく
  pilfer.v.01: くすねる
  pinpoint.v.01: 特定する/とくていする
  plunder.v.01: 略奪する/りゃくだつする
  plunder.v.02: 略奪する/りゃくだつする
  plunder.v.03: 略奪する/りゃくだつする
  pocket.v.01: ポケットに入れる/ポケットにいれる
  pool.v.01: 出し合う/だしあう
  preempt.v.01: 先取りする/さきどりする
  price.v.01: 値段を付ける/ねだんをつける object=に
  procure.v.01: 調達する/ちょうたつする
  proffer.v.01: 差し出す/さしだす
  profit.v.01: 利益を得る/りえきをえる object=から
  profit.v.02: もうける
  prosper.v.01: 繁栄する/はんえいする vi
  provide.v.01: 提供する/ていきょうする
  provide.v.02: 提供する/ていきょうする
  provide.v.03: 規定する/きていする clause=と stative
  purchase.v.01: 購入する/こうにゅうする
  ransack.v.01: 略奪する/りゃくだつする
  ransack.v.02: 荒らす/あらす
  receive.v.01:
    - 受け取る/うけとる recipient=から aspect=terminal
    - 受ける/うける collocate
    - 受賞する/じゅしょうする aspect=terminal collocate
    - 受信する/じゅしんする collocate
  receive.v.02: 受ける/うける recipient=から
  receive.v.03: 受ける/うける recipient=から
  receive.v.04: 受ける/うける recipient=から
  receive.v.05: 迎える/むかえる
  receive.v.06: 受け入れる/うけいれる
  receive.v.07: 迎える/むかえる
  receive.v.08: 受信する/じゅしんする
  receive.v.09: 受ける/うける recipient=から
  reclaim.v.01: 取り戻す/とりもどす aspect=terminal
  reclaim.v.02: 再生する/さいせいする
  recover.v.01: [取り戻す/とりもどす aspect=terminal, 復元する/ふくげんする collocate]
  recover.v.02: 回復する/かいふくする ergative object=から aspect=transition
  recover.v.03: 回復する/かいふくする ergative object=から aspect=transition
  recover.v.04: 取り戻す/とりもどす aspect=terminal
  recover.v.05: 回収する/かいしゅうする
  refinance.v.01: 借り換える/かりかえる
  refuel.v.01: 給油する/きゅうゆする object=に
  refuel.v.02: 給油する/きゅうゆする object=に
  regain.v.01: 取り戻す/とりもどす aspect=terminal
  regain.v.02: 取り戻す/とりもどす aspect=terminal
  reimburse.v.02: 弁償する/べんしょうする
  relinquish.v.01: 放棄する/ほうきする aspect=terminal
  relinquish.v.02: 手放す/てばなす aspect=terminal
  remit.v.01: 送金する/そうきんする
  rent_out.v.01: 貸し出す/かしだす
  repay.v.01: 返済する/へんさいする
  repay.v.02: 報いる/むくいる object=に
  reserve.v.01: 取っておく/とっておく
  reserve.v.02: 確保する/かくほする
  reserve.v.03: [予約する/よやくする, 留保する/りゅうほする collocate]
  reserve.v.04: 予約する/よやくする
  restock.v.01: 補充する/ほじゅうする
  retrieve.v.01: 回収する/かいしゅうする
  retrieve.v.02: 取ってくる/とってくる aspect=terminal
  rid.v.01: 取り除く/とりのぞく object=から
  rob.v.01: 金品を奪う/きんぴんをうばう object=から
  rout_out.v.01: 探し出す/さがしだす aspect=terminal
  rout_out.v.02: 追い出す/おいだす
  rustle.v.02: 盗む/ぬすむ
  sacrifice.v.01: 犠牲にする/ぎせいにする
  sacrifice.v.02: いけにえにする
  save_up.v.01: ためる place=に intransitive=たまる+place=に aspect=transition
  scrap.v.01: 廃棄する/はいきする
  secure.v.01: [確保する/かくほする, 施錠する/せじょうする collocate]
  secure.v.02: 固定する/こていする place=に
  secure.v.03: 保証する/ほしょうする clause=と
  secure.v.04: 確実にする/かくじつにする
  seek.v.01: [求める/もとめる clause=よう, 探す/さがす collocate]
  seek.v.02: 探す/さがす
  seek.v.03: 努める/つとめる object=に clause=よう
  sell.v.01: 売る/うる intransitive=売れる/うれる
  sell.v.02: 売れる/うれる vi
  sell.v.03: 売り込む/うりこむ
  sell.v.04: 販売する/はんばいする
  sell.v.05: 売る/うる intransitive=売れる/うれる
  sell_out.v.01: 売り切る/うりきる intransitive=売り切れる/うりきれる aspect=terminal
  sell_out.v.02: 裏切る/うらぎる
  shop.v.01: 買い物をする/かいものをする vi
  shop.v.02: 買い物をする/かいものをする object=で
  shoplift.v.01: 万引きする/まんびきする
  shower.v.01: 浴びせる/あびせる
  shower.v.02: 浴びせる/あびせる
  shower.v.03: シャワーを浴びる/シャワーをあびる vi
  smooth_out.v.01: 滑らかにする/なめらかにする
  smuggle.v.01: 密輸する/みつゆする
  sponsor.v.01: 後援する/こうえんする
  sponsor.v.02: 主催する/しゅさいする
  steal.v.01: 盗む/ぬすむ
  steal.v.02: こっそり動く/こっそりうごく vi
  steal.v.03: 盗塁する/とうるいする vi
  stock.v.01: 取りそろえる/とりそろえる aspect=result stative
  stockpile.v.01: 備蓄する/びちくする
  store.v.01: [蓄える/たくわえる place=に, 保存する/ほぞんする collocate]
  store.v.02: 保管する/ほかんする place=に
  strand.v.01: 立ち往生させる/たちおうじょうさせる
  strand.v.02: 座礁させる/ざしょうさせる aspect=terminal intransitive=座礁する/ざしょうする
  strip.v.01: 剥奪する/はくだつする
  strip.v.02: 服を脱ぐ/ふくをぬぐ vi
  strip.v.03: 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition
  subscribe.v.01: 申し込む/もうしこむ
  subscribe.v.03: 賛同する/さんどうする object=に
  subscribe.v.05: 購読する/こうどくする
  subsidize.v.01: 補助金を出す/ほじょきんをだす object=に
  substitute.v.01: 代用する/だいようする
  substitute.v.02: 代わりをする/かわりをする object=の
  supplement.v.01: 補う/おぎなう
  supplement.v.02: 補う/おぎなう
  supply.v.01: 供給する/きょうきゅうする
  supply.v.02: 供給する/きょうきゅうする
  supply.v.03: 供給する/きょうきゅうする
  supply.v.04: 補足する/ほそくする
  swap.v.01: 交換する/こうかんする
  take_advantage.v.01: 利用する/りようする
  take_advantage.v.02: 付け込む/つけこむ object=に
  take_over.v.01: 乗っ取る/のっとる aspect=terminal
  take_over.v.02: 引き継ぐ/ひきつぐ
  take_over.v.03: 交代する/こうたいする object=と
  take_over.v.04: 肩代わりする/かたがわりする
  take_over.v.05: 買収する/ばいしゅうする
  tax.v.01: 課税する/かぜいする object=に
  throw_away.v.01: 捨てる/すてる place=に
  throw_away.v.02: 捨てる/すてる place=に
  throw_in.v.01: おまけに付ける/おまけにつける
  throw_in.v.03: 差し挟む/さしはさむ
  toss_away.v.01: 投げ捨てる/なげすてる
  trade.v.01: 取引する/とりひきする
  trade.v.02: 下取りに出す/したどりにだす
  trade.v.03: 取引する/とりひきする
  trade.v.04: 交換する/こうかんする
  transact.v.01: 取引する/とりひきする object=と
  transmit.v.01: うつす intransitive=うつる aspect=transition
  transmit.v.02: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  transmit.v.03: 送信する/そうしんする
  transmit.v.04: 送信する/そうしんする
  turn_down.v.01: 断る/ことわる clause=の aspect=terminal
  turn_down.v.02: 断る/ことわる clause=の aspect=terminal
  turn_down.v.05: 下げる/さげる intransitive=下がる/さがる aspect=transition
  turn_over.v.01: 引き渡す/ひきわたす
  turn_over.v.02: ひっくり返す/ひっくりかえす intransitive=ひっくり返る/ひっくりかえる aspect=transition
  turn_over.v.03: ひっくり返る/ひっくりかえる vi transitive=ひっくり返す/ひっくりかえす aspect=transition
  turn_over.v.04: 掘り返す/ほりかえす
  unearth.v.01: 暴く/あばく
  unearth.v.02: 発掘する/はっくつする
  usurp.v.01: 奪い取る/うばいとる aspect=terminal
  usurp.v.02: 取って代わる/とってかわる object=に aspect=terminal
  waste.v.01: 無駄にする/むだにする
  waste.v.02: 無駄にする/むだにする
  weed_out.v.01: 取り除く/とりのぞく
  welcome.v.01: 歓迎する/かんげいする clause=こと greeting=ようこそ
  welcome.v.02: 歓迎する/かんげいする clause=こと
  welcome.v.03: 迎え入れる/むかえいれる
  wield.v.01: 振るう/ふるう
  wield.v.02: 使いこなす/つかいこなす
  wire.v.01: 配線する/はいせんする object=に
  wire.v.02: 電報を打つ/でんぽうをうつ object=に
  wire.v.03: 針金で留める/はりがねでとめる
  withhold.v.01: 差し控える/さしひかえる
  withhold.v.02: 天引きする/てんびきする
  yield.v.01: もたらす
  yield.v.02: 屈する/くっする object=に aspect=terminal
  yield.v.03: 産出する/さんしゅつする
  yield.v.04: 明け渡す/あけわたす
