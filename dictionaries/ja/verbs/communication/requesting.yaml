# Verbs of conveying, requesting and persuading.
words:
  acknowledge.v.02: 受領を知らせる/じゅりょうをしらせる object=の
  appeal.v.02: 訴える/うったえる object=に clause=よう
  apply.v.03:
    - 申し込む/もうしこむ computing=適用する/てきようする
    - 応募する/おうぼする object=に collocate
    - 申請する/しんせいする collocate
    - 塗る/ぬる collocate
    - 適用する/てきようする collocate
  ask.v.01: [頼む/たのむ clause=よう, 求める/もとめる clause=よう collocate]
  expect.v.02: 求める/もとめる clause=よう
  ask.v.03: 求める/もとめる clause=よう
  require.v.02: 要求する/ようきゅうする clause=よう
  ask.v.07: 求める/もとめる clause=よう
  assure.v.03: 保証する/ほしょうする object=に clause=と
  badger.v.02: しつこくせがむ object=に clause=よう
  ban.v.02: 禁止する/きんしする clause=こと
  exclude.v.04: 排除する/はいじょする
  bar.v.01: 締め出す/しめだす
  beg.v.01: [懇願する/こんがんする object=に clause=よう, 請う/こう collocate]
  implore.v.01: 懇願する/こんがんする object=に clause=よう
  pray.v.02: 懇願する/こんがんする object=に clause=よう
  beseech.v.01: 懇願する/こんがんする object=に clause=よう
  bid.v.03: 命じる/めいじる object=に clause=よう
  bully.v.02: 脅す/おどす
  telegraph.v.01: 電報で伝える/でんぽうでつたえる clause=と
  wire.v.02: 電報を打つ/でんぽうをうつ object=に
  call.v.03: 電話する/でんわする object=に
  call_up.v.02: 電話する/でんわする object=に
  phone.v.01: 電話する/でんわする object=に
  telephone.v.01: 電話する/でんわする object=に
  ring.v.04: 電話する/でんわする object=に
  call.v.05: [呼ぶ/よぶ complement=と, 呼び出す/よびだす collocate, 呼びかける/よびかける object=に clause=よう collocate]
  send_for.v.01: 呼び寄せる/よびよせる
  call.v.09: 呼び出す/よびだす
  call_in.v.02: 呼ぶ/よぶ
  call_on.v.01: 呼びかける/よびかける object=に clause=よう
  challenge.v.02: [挑戦する/ちょうせんする object=に, 疑問を呈する/ぎもんをていする object=に collocate]
  burden.v.02: 負担をかける/ふたんをかける object=に
  saddle.v.03: 負わせる/おわせる
  tempt.v.04: 誘惑する/ゆうわくする
  charm.v.04: 魅了する/みりょうする
  claim.v.03: 請求する/せいきゅうする
  clamor.v.01: 強く要求する/つよくようきゅうする clause=よう
  clamour.v.02: 強く要求する/つよくようきゅうする clause=よう
  command.v.02: 命令する/めいれいする object=に clause=よう
  require.v.03: 義務づける/ぎむづける object=に clause=こと
  command.v.03: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  communicate.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  pass.v.12: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  convince.v.01: 納得させる/なっとくさせる intransitive=納得する/なっとくする clause=と aspect=result
  convene.v.02: 招集する/しょうしゅうする
  crave.v.02: 請う/こう
  dare.v.03: 挑発する/ちょうはつする clause=よう
  defy.v.03: 挑む/いどむ object=に
  demand.v.01: 要求する/ようきゅうする clause=よう
  demand.v.03: 請求する/せいきゅうする
  direct.v.01: [指示する/しじする clause=よう, 整理する/せいりする collocate]
  encourage.v.03: 促す/うながす object=に clause=よう
  enjoin.v.01: 差し止める/さしとめる
  lure.v.01: おびき寄せる/おびきよせる
  tempt.v.02: 誘惑する/ゆうわくする
  entice.v.01: 誘う/さそう clause=よう
  fax.v.01: ファクスで送る/ファクスでおくる
  forbid.v.01: 禁じる/きんじる clause=こと standing
  prohibit.v.01: 禁止する/きんしする clause=こと standing
  proscribe.v.01: 禁止する/きんしする clause=こと
  veto.v.02: 却下する/きゃっかする
  thrust.v.04: 押し付ける/おしつける
  force.v.04: 押し付ける/おしつける
  get_across.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  hail.v.03: 呼び止める/よびとめる
  insist.v.02: 強く求める/つよくもとめる clause=よう
  instigate.v.01: 扇動する/せんどうする
  incite.v.02: 扇動する/せんどうする clause=よう
  stimulate.v.02: 促す/うながす clause=よう
  cause.v.02: 仕向ける/しむける object=に clause=よう
  induce.v.02: 仕向ける/しむける object=に clause=よう
  get.v.10: させる
  have.v.13: させる
  make.v.04: させる
  instruct.v.02: 指示する/しじする object=に clause=よう
  invite.v.04: 誘う/さそう clause=よう
  call_for.v.03: 呼ぶ/よぶ complement=と
  invite.v.07: 招待する/しょうたいする
  lead.v.05: 導く/みちびく
  let.v.02: させる
  magnetize.v.02: 引きつける/ひきつける
  muster.v.02: 召集する/しょうしゅうする
  enjoin.v.02: 命じる/めいじる clause=よう
  order.v.01: [命じる/めいじる clause=よう, 注文する/ちゅうもんする collocate]
  say.v.05: 言う/いう clause=と
  tell.v.04: 言う/いう clause=よう
  order.v.02: 注文する/ちゅうもんする
  overwhelm.v.02: 忙殺する/ぼうさつする
  persuade.v.02: 説得する/せっとくする clause=よう
  petition.v.01: 請願する/せいがんする object=に clause=よう
  place.v.05: 出す/だす
  plead.v.01: 懇願する/こんがんする object=に clause=よう
  instigate.v.02: そそのかす clause=よう
  prompt.v.02: 引き起こす/ひきおこす
  inspire.v.03: [触発する/しょくはつする, 奮い立たせる/ふるいたたせる intransitive=奮い立つ/ふるいたつ]
  propose.v.05: プロポーズする object=に
  provoke.v.03: 刺激する/しげきする
  question.v.01: 疑問視する/ぎもんしする
  reassure.v.02: 安心させる/あんしんさせる intransitive=安心する/あんしんする aspect=result
  recall.v.04: 呼び戻す/よびもどす
  call_back.v.04: 呼び戻す/よびもどす
  relay.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  remand.v.01: 差し戻す/さしもどす
  deliver.v.06: 言い渡す/いいわたす
  call_for.v.01: 求める/もとめる clause=よう
  request.v.01: 要請する/ようせいする clause=よう
  ask_for.v.02: 求める/もとめる clause=よう
  request.v.02: 依頼する/いらいする clause=よう
  requisition.v.01: 要請する/ようせいする clause=よう
  reserve.v.03: [予約する/よやくする, 留保する/りゅうほする collocate]
  sell.v.03: 売り込む/うりこむ
  beg.v.02: [懇願する/こんがんする object=に clause=よう, 請う/こう collocate]
  solicit.v.01: 求める/もとめる clause=よう
  cite.v.07: 召喚する/しょうかんする
  summon.v.01: 召喚する/しょうかんする
  summon.v.02: 呼び出す/よびだす
  supplicate.v.01: 嘆願する/たんがんする clause=よう
  supplicate.v.02: 嘆願する/たんがんする clause=よう
  talk_into.v.01: 説得する/せっとくする clause=よう
  tempt.v.01: 誘惑する/ゆうわくする
  coax.v.01: なだめすかす
  wish.v.05: 願う/ねがう clause=こと
