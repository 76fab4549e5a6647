# Verbs of giving, paying and trading.
words:
  abandon.v.01: 捨てる/すてる place=に
  absorb.v.03: 負担する/ふたんする
  allot.v.02: 与える/あたえる
  grant.v.04: 与える/あたえる
  accord.v.02: 与える/あたえる
  administer.v.02: 執り行う/とりおこなう
  alienate.v.02: 譲渡する/じょうとする
  allocate.v.01: 割り当てる/わりあてる
  apportion.v.01: 配分する/はいぶんする
  grant.v.01: [与える/あたえる, 認める/みとめる collocate, かなえる collocate, 発給する/はっきゅうする collocate]
  allow.v.03: 与える/あたえる
  arm.v.02: 武装させる/ぶそうさせる intransitive=武装する/ぶそうする
  allot.v.01: 割り当てる/わりあてる
  assign.v.02: 割り当てる/わりあてる
  auction.v.01: 競売にかける/きょうばいにかける
  present.v.06: 授与する/じゅよする
  award.v.01: 授与する/じゅよする
  barter.v.01: 物々交換する/ぶつぶつこうかんする
  leave.v.10: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  bequeath.v.01: 遺贈する/いぞうする
  bestow.v.02: 贈る/おくる
  bless.v.02: 恵みを与える/めぐみをあたえる object=に
  blow.v.10: 浪費する/ろうひする
  edge.v.02: 縁取る/ふちどる
  buy.v.02: 買収する/ばいしゅうする
  capitalize.v.02: 出資する/しゅっしする object=に
  cash.v.01: 換金する/かんきんする
  charge.v.12: カードで払う/カードではらう
  check.v.12: 預ける/あずける
  check.v.13: 預ける/あずける
  chuck.v.02: 捨てる/すてる place=に
  combine.v.04: 合わせる/あわせる
  repair.v.02: 償う/つぐなう
  compensate.v.02: 補償する/ほしょうする
  concede.v.03: 譲る/ゆずる
  yield.v.04: [明け渡す/あけわたす, 譲る/ゆずる collocate]
  cede.v.01: 割譲する/かつじょうする
  confer.v.02: 授与する/じゅよする
  bestow.v.01: 授ける/さずける
  consign.v.01: 追いやる/おいやる
  consign.v.02: 委託する/いたくする
  contribute.v.02: 寄付する/きふする
  cosponsor.v.01: 共催する/きょうさいする
  defray.v.01: 負担する/ふたんする
  deposit.v.02: 預ける/あずける place=に
  bank.v.06: 預金する/よきんする place=に
  pay_out.v.01: 支払う/しはらう
  put_away.v.02: 捨てる/すてる place=に
  toss.v.05: 捨てる/すてる place=に
  cast_aside.v.01: 捨て去る/すてさる aspect=terminal
  discard.v.01: 捨てる/すてる place=に
  dispose.v.02: 処分する/しょぶんする
  throw_away.v.01: 捨てる/すてる place=に
  toss_away.v.01: 投げ捨てる/なげすてる
  throw_out.v.02: 捨てる/すてる place=に
  dispose.v.01: 処分する/しょぶんする
  deal.v.05: 配る/くばる
  allot.v.03: 割り当てる/わりあてる
  dispense.v.01: 配る/くばる
  distribute.v.01: 分配する/ぶんぱいする
  administer.v.03: 施す/ほどこす
  pass_out.v.02: 配る/くばる
  distribute.v.04: 配る/くばる
  hand_out.v.01: 配る/くばる
  give_out.v.02: 配る/くばる
  donate.v.01: 寄付する/きふする
  dump.v.01: 捨てる/すてる place=に
  dump.v.02: 振る/ふる
  endow.v.02: 寄付する/きふする object=に
  confide.v.02: 託す/たくす
  entrust.v.01: 任せる/まかせる
  commit.v.04: 委ねる/ゆだねる
  leave.v.09: 任せる/まかせる
  entrust.v.02: 託す/たくす
  equip.v.01: 装備する/そうびする
  change.v.07: 交換する/こうかんする
  exchange.v.01: [交換する/こうかんする, 交わす/かわす collocate]
  interchange.v.02: 交換する/こうかんする
  extend.v.04: 提供する/ていきょうする
  finance.v.01: 資金を出す/しきんをだす object=に
  forfeit.v.01: 失う/うしなう aspect=terminal
  give_up.v.01: 放棄する/ほうきする aspect=terminal
  fuel.v.01: 燃料を補給する/ねんりょうをほきゅうする object=に
  fuel.v.02: 燃料を補給する/ねんりょうをほきゅうする object=に
  fund.v.03: 資金を出す/しきんをだす object=に
  furnish.v.02: 家具を備え付ける/かぐをそなえつける object=に
  remove.v.03: 除去する/じょきょする
  get_rid_of.v.01: 処分する/しょぶんする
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
    - 下す/くだす collocate
  present.v.07: 贈る/おくる
  give.v.08: 贈る/おくる
  give.v.14: 預ける/あずける place=に
  apply.v.06: [加える/くわえる intransitive=加わる/くわわる aspect=terminal, かける collocate]
  give_away.v.01: 譲る/ゆずる
  hand_down.v.01: 伝える/つたえる
  hand_in.v.90: 提出する/ていしゅつする
  deliver.v.03: 引き渡す/ひきわたす
  turn_in.v.02: [引き渡す/ひきわたす, 提出する/ていしゅつする collocate]
  hand_over.v.01: 引き渡す/ひきわたす
  headquarter.v.01: 本部を置く/ほんぶをおく vi
  heap.v.01: 浴びせる/あびせる
  heat.v.02: 暖める/あたためる intransitive=暖まる/あたたまる aspect=transition
  rent_out.v.01: 貸し出す/かしだす
  index.v.02: 索引を付ける/さくいんをつける object=に
  put.v.05: 投じる/とうじる
  invest.v.01: 投資する/とうしする place=に
  commit.v.05: 投入する/とうにゅうする
  kick_back.v.01: リベートを払う/リベートをはらう object=に
  lavish.v.01: 惜しみなく与える/おしみなくあたえる
  shower.v.01: 浴びせる/あびせる
  let.v.06: 貸す/かす aspect=transition
  rent.v.02: 貸す/かす aspect=transition
  lend.v.02: 貸す/かす aspect=transition
  loan.v.01: 貸す/かす aspect=transition
  offer.v.01: [提供する/ていきょうする, 申し出る/もうしでる collocate, 勧める/すすめる collocate, ささげる collocate]
  offer.v.02: 差し出す/さしだす
  proffer.v.01: 差し出す/さしだす
  pass.v.05: 渡す/わたす
  give.v.17: 渡す/わたす
  hand.v.01: 手渡す/てわたす
  pass_on.v.01: 渡す/わたす
  turn_over.v.01: 引き渡す/ひきわたす
  pass_on.v.04: 渡す/わたす
  patch.v.02: 継ぎを当てる/つぎをあてる object=に
  pawn.v.01: 質に入れる/しちにいれる
  pay.v.01:
    - 払う/はらう
    - 納める/おさめる collocate
    - 返す/かえす aspect=terminal collocate
    - する complement=に collocate
    - 表する/ひょうする collocate
    - 支払う/しはらう collocate
  pledge.v.02: 寄付を約束する/きふをやくそくする object=の
  pour.v.05: つぎ込む/つぎこむ
  submit.v.04: 提出する/ていしゅつする
  present.v.04: 提出する/ていしゅつする
  pump.v.04: つぎ込む/つぎこむ
  contribute.v.04: 提供する/ていきょうする
  reimburse.v.02: 弁償する/べんしょうする
  pay_off.v.03: 完済する/かんさいする aspect=terminal
  refinance.v.01: 借り換える/かりかえる
  refuel.v.01: 給油する/きゅうゆする object=に
  return.v.10: 返金する/へんきんする
  give_back.v.01: 返す/かえす aspect=terminal
  repay.v.01: 返済する/へんさいする
  give_up.v.06: 手放す/てばなす aspect=terminal
  relinquish.v.01: 放棄する/ほうきする aspect=terminal
  remit.v.01: 送金する/そうきんする
  return.v.02: 返す/かえす aspect=terminal
  repay.v.02: 報いる/むくいる object=に
  restock.v.01: 補充する/ほじゅうする
  restore.v.03: 返還する/へんかんする
  exhaust.v.03: 使い果たす/つかいはたす aspect=terminal
  sap.v.01: 奪う/うばう
  sacrifice.v.01: [犠牲にする/ぎせいにする, ささげる collocate]
  economize.v.02: 節約する/せつやくする
  save.v.09: 節約する/せつやくする
  see_through.v.01: 見抜く/みぬく clause=こと aspect=terminal
  sell.v.01: 売る/うる intransitive=売れる/うれる
  sell.v.05: 売る/うる intransitive=売れる/うれる
  sell_off.v.01: 売却する/ばいきゃくする
  sell_out.v.01: 売り切る/うりきる intransitive=売り切れる/うりきれる aspect=terminal
  apportion.v.02: 配分する/はいぶんする
  share.v.04: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  slip.v.07: こっそり渡す/こっそりわたす
  dispense_with.v.01: 省く/はぶく
  give_up.v.05: 譲る/ゆずる
  spare.v.03: [割く/さく, 助ける/たすける intransitive=助かる/たすかる aspect=transition collocate, 惜しむ/おしむ collocate]
  speculate.v.04: 投機する/とうきする object=に
  expend.v.02: 支出する/ししゅつする
  spend.v.02: [費やす/ついやす, 使う/つかう, 過ごす/すごす collocate]
  spend.v.03: 使い果たす/つかいはたす aspect=terminal
  splurge.v.01: 散財する/さんざいする vi
  patronize.v.01: 後援する/こうえんする
  sponsor.v.01: 後援する/こうえんする
  subsidize.v.01: 補助金を出す/ほじょきんをだす object=に
  subsidise.v.02: 補助金を出す/ほじょきんをだす object=に
  fill_in.v.03: 代役を務める/だいやくをつとめる object=の
  substitute.v.02: 代わりをする/かわりをする object=の
  render.v.02: 提供する/ていきょうする
  furnish.v.01: 提供する/ていきょうする
  provide.v.01: 提供する/ていきょうする
  supply.v.01: 供給する/きょうきゅうする
  support.v.02: [支援する/しえんする, 養う/やしなう collocate]
  deliver.v.10: 引き渡す/ひきわたす
  surrender.v.02: 引き渡す/ひきわたす
  tip.v.03: [チップを渡す/チップをわたす object=に, 崩す/くずす collocate]
  trade.v.02: 下取りに出す/したどりにだす
  switch.v.02: 交換する/こうかんする
  swap.v.01: 交換する/こうかんする
  trade.v.04: 交換する/こうかんする
  transfer.v.05: 譲渡する/じょうとする
  scrap.v.01: 廃棄する/はいきする
  treat.v.05: おごる object=に
  vest.v.02: 付与する/ふよする
  water.v.02: 水をやる/みずをやる object=に
  weed_out.v.01: 取り除く/とりのぞく
  wire.v.01: 配線する/はいせんする object=に
  afford.v.02: 与える/あたえる
  give.v.02: 与える/あたえる
  yield.v.01: もたらす
