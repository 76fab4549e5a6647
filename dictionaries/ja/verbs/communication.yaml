# Verbs of communication.
words:
  abbreviate.v.01: 短縮する/たんしゅくする
  abbreviate.v.02: 略す/りゃくす
  accentuate.v.01: 際立たせる/きわだたせる
  accentuate.v.02: 強く発音する/つよくはつおんする
  acclaim.v.01: 絶賛する/ぜっさんする
  acclaim.v.02: 喝采する/かっさいする object=に
  accost.v.01: 声をかける/こえをかける object=に
  accost.v.02: 声をかける/こえをかける object=に
  account.v.03: 説明する/せつめいする
  accuse.v.01: 告発する/こくはつする
  accuse.v.02: 非難する/ひなんする clause=と
  acknowledge.v.01: 認める/みとめる clause=こと
  acknowledge.v.02: 受領を知らせる/じゅりょうをしらせる object=の
  acknowledge.v.03: 会釈する/えしゃくする object=に
  acknowledge.v.04: 感謝する/かんしゃする object=に clause=こと
  acknowledge.v.05: 認める/みとめる clause=こと
  acknowledge.v.06: 認める/みとめる clause=こと
  acquaint.v.01: 紹介する/しょうかいする
  acquaint.v.02: 知らせる/しらせる object=に clause=と
  acquiesce.v.01: 黙認する/もくにんする clause=こと
  address.v.01: 話しかける/はなしかける object=に
  address.v.02: 演説する/えんぜつする object=に
  address.v.03: 宛名を書く/あてなをかく object=に
  address.v.04: 話しかける/はなしかける object=に
  address.v.08: [取り上げる/とりあげる, 対処する/たいしょする object=に collocate]
  address.v.09: 話しかける/はなしかける object=に
  admit.v.01: [認める/みとめる clause=こと, 入院させる/にゅういんさせる collocate]
  admit.v.02: 入れる/いれる intransitive=入る/はいる aspect=terminal
  admit.v.03: 受け入れる/うけいれる
  admit.v.04: 受け入れる/うけいれる
  admit.v.07: 収容する/しゅうようする
  advance.v.02: 提唱する/ていしょうする
  advertise.v.01: 宣伝する/せんでんする clause=と
  advertise.v.02: 宣伝する/せんでんする clause=と
  advise.v.01: 助言する/じょげんする object=に clause=よう
  advise.v.02: 通知する/つうちする object=に clause=と
  advise.v.03: 勧める/すすめる clause=よう
  advocate.v.01: 提唱する/ていしょうする clause=こと
  advocate.v.02: 主張する/しゅちょうする clause=と
  agree.v.01: [賛成する/さんせいする object=に partner=に clause=こと, 同意する/どういする object=に collocate]
  agree.v.02: 同意する/どういする object=に clause=こと
  agree.v.03: 一致する/いっちする object=と aspect=result
  agree.v.04: 合う/あう object=と aspect=result
  air.v.03: 放送する/ほうそうする
  alert.v.01: 警告する/けいこくする object=に clause=と
  allege.v.01: 主張する/しゅちょうする clause=と
  amend.v.01: [改正する/かいせいする, 修正する/しゅうせいする collocate]
  amend.v.02: 改める/あらためる intransitive=改まる/あらたまる aspect=transition
  announce.v.01: 発表する/はっぴょうする clause=と
  announce.v.02: 発表する/はっぴょうする clause=と
  announce.v.03: アナウンスする clause=と
  announce.v.04: 告げる/つげる clause=と
  answer.v.01: [答える/こたえる object=に clause=と, 出る/でる object=に aspect=terminal collocate]
  answer.v.02: 出る/でる object=に aspect=terminal
  answer.v.03: [答える/こたえる object=に clause=と, 出る/でる object=に aspect=terminal collocate]
  answer.v.04: [答える/こたえる object=に clause=と, 出る/でる object=に aspect=terminal collocate]
  answer.v.05: 反論する/はんろんする object=に clause=と
  apologise.v.01: 弁明する/べんめいする clause=と
  apologise.v.02: 謝る/あやまる clause=こと
  apologize.v.01: 謝る/あやまる clause=こと
  apologize.v.02: 弁明する/べんめいする clause=と
  applaud.v.01: 拍手する/はくしゅする object=に
  applaud.v.02: 称賛する/しょうさんする
  approve.v.01: 承認する/しょうにんする clause=こと
  approve.v.02: 賛成する/さんせいする object=に partner=に clause=こと
  argue.v.01: 主張する/しゅちょうする clause=と
  argue.v.02: 言い争う/いいあらそう object=について
  ascertain.v.01: 突き止める/つきとめる clause=こと aspect=terminal
  ascertain.v.02: 確かめる/たしかめる clause=こと
  ask.v.01: [頼む/たのむ clause=よう, 求める/もとめる clause=よう collocate]
  ask.v.02: [尋ねる/たずねる clause=と, 聞く/きく clause=と, する collocate]
  ask.v.03: 求める/もとめる clause=よう
  ask.v.04: [尋ねる/たずねる clause=と, 聞く/きく clause=と, する collocate, 質問する/しつもんする object=に clause=と collocate]
  ask.v.05: 求める/もとめる clause=よう
  ask.v.07: 求める/もとめる clause=よう
  assent.v.01: 同意する/どういする object=に clause=こと
  assert.v.01: 断言する/だんげんする clause=と
  assert.v.02: 断言する/だんげんする clause=と
  assert.v.03: 主張する/しゅちょうする clause=と
  assert.v.04: 主張する/しゅちょうする clause=と
  assure.v.01: 保証する/ほしょうする object=に clause=と
  assure.v.02: 保証する/ほしょうする object=に clause=と
  assure.v.03: 保証する/ほしょうする object=に clause=と
  assure.v.04: 確かめる/たしかめる clause=こと
  assure.v.05: 安心させる/あんしんさせる intransitive=安心する/あんしんする aspect=result
  assure.v.06: 約束する/やくそくする clause=と
  attest.v.01: 証明する/しょうめいする clause=こと
  attest.v.02: 証明する/しょうめいする clause=こと
  authorize.v.01: 認可する/にんかする
  authorize.v.02: 権限を与える/けんげんをあたえる object=に
  avoid.v.01: 避ける/さける clause=の
  avoid.v.02: 回避する/かいひする clause=の
  avoid.v.03: 避ける/さける clause=の
  avoid.v.04: 控える/ひかえる clause=の
  babble.v.01: 片言を話す/かたことをはなす vi
  babble.v.02: ぺちゃくちゃしゃべる godan clause=と
  back_away.v.01: 後ずさりする/あとずさりする vi
  baptize.v.01: 洗礼を授ける/せんれいをさずける object=に
  bar.v.01: 締め出す/しめだす
  bar.v.02: ふさぐ
  bar.v.03: 追放する/ついほうする
  bar.v.04: かんぬきをかける object=に
  bargain.v.01: 交渉する/こうしょうする object=について
  bargain.v.02: 合意する/ごういする object=に clause=こと aspect=terminal
  bark.v.01: 怒鳴る/どなる object=に clause=と
  bark.v.04: ほえる object=に
  bawl.v.01: わめく vi clause=と
  bawl.v.02: わめく vi clause=と
  bear_witness.v.01: 証明する/しょうめいする clause=こと
  bear_witness.v.02: 証言する/しょうげんする clause=と
  beckon.v.01: 手招きする/てまねきする
  beckon.v.02: 誘う/さそう clause=よう
  beg.v.01: [懇願する/こんがんする object=に clause=よう, 請う/こう collocate]
  beg.v.02: [懇願する/こんがんする object=に clause=よう, 請う/こう collocate]
  beg.v.03: 物乞いする/ものごいする vi
  bellow.v.01: 怒鳴る/どなる object=に clause=と
  bellow.v.02: [ほえる vi, 鳴く/なく vi collocate]
  bemoan.v.01: 嘆く/なげく clause=と
  berate.v.01: 叱りつける/しかりつける
  beseech.v.01: 懇願する/こんがんする object=に clause=よう
  besmirch.v.01: 中傷する/ちゅうしょうする
  besmirch.v.02: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  bet.v.01: 断言する/だんげんする clause=と
  bet.v.02: 賭ける/かける
  betray.v.01: 露呈する/ろていする
  betray.v.02: 裏切る/うらぎる
  betray.v.03: 裏切る/うらぎる
  betray.v.04: 裏切る/うらぎる
  betray.v.05: 密告する/みっこくする
  bicker.v.01: 口げんかする/くちげんかする vi
  bite_out.v.01: 吐き捨てる/はきすてる clause=と
  blackmail.v.01: 脅迫する/きょうはくする
  blackmail.v.02: ゆする
  blame.v.01: 責める/せめる
  blame.v.02: 責める/せめる
  blame.v.03: せいにする object=の
  bleat.v.01: 泣き言を言う/なきごとをいう vi clause=と
  bleat.v.02: 鳴く/なく vi
  bless.v.01: 祝福する/しゅくふくする
  bless.v.02: 恵みを与える/めぐみをあたえる object=に
  bless.v.03: 祝福する/しゅくふくする
  bless.v.04: 清める/きよめる
  bluff.v.02: はったりをかける object=に
  boast.v.01: 自慢する/じまんする clause=と
  boast.v.02: 誇る/ほこる
  boo.v.01: ブーイングする object=に
  bow.v.01: お辞儀する/おじぎする object=に
  bow.v.02: 屈する/くっする object=に aspect=terminal
  bow.v.03: お辞儀する/おじぎする object=に
  bow.v.04: かがむ vi aspect=result
  brag.v.01: 自慢する/じまんする clause=と
  bray.v.01: 鳴く/なく vi
  break_into.v.01: 急に始める/きゅうにはじめる aspect=terminal
  brief.v.01: 説明する/せつめいする object=に complement=と clause=と
  broadcast.v.01: 放送する/ほうそうする clause=と
  broadcast.v.02: まく
  brush_aside.v.01: 一蹴する/いっしゅうする
  bulletin.v.01: 告示する/こくじする
  burden.v.02: 負担をかける/ふたんをかける object=に
  burst_out.v.01: 急に叫ぶ/きゅうにさけぶ clause=と
  burst_out.v.02: 飛び出す/とびだす vi aspect=terminal
  bypass.v.01: 回避する/かいひする clause=の
  cackle.v.01: 甲高い声で話す/かんだかいこえではなす clause=と
  cackle.v.02: 鳴く/なく vi
  cackle.v.03: けたけた笑う/けたけたわらう vi
  call.v.01: 呼ぶ/よぶ complement=と
  call.v.02: 呼ぶ/よぶ complement=と
  call.v.03: 電話する/でんわする object=に
  call.v.04: 叫ぶ/さけぶ clause=と
  call.v.05: [呼ぶ/よぶ complement=と, 呼び出す/よびだす collocate]
  call.v.06: 立ち寄る/たちよる object=に
  call.v.07: 招集する/しょうしゅうする
  call.v.08: 読み上げる/よみあげる
  call.v.09: 呼び出す/よびだす
  call.v.10: 鳴く/なく vi
  call.v.11: 中止する/ちゅうしする aspect=terminal
  call.v.12: 呼ぶ/よぶ complement=と
  call_for.v.01: 求める/もとめる clause=よう
  call_for.v.02: 必要とする/ひつようとする stative
  call_for.v.03: 呼ぶ/よぶ complement=と
  call_on.v.01: 呼びかける/よびかける object=に clause=よう
  call_out.v.01: 叫ぶ/さけぶ clause=と
  call_out.v.02: 呼ぶ/よぶ complement=と
  call_up.v.01: 持ち出す/もちだす
  call_up.v.02: 電話する/でんわする object=に
  call_up.v.03: 思い出す/おもいだす clause=こと aspect=terminal
  caution.v.01: 注意する/ちゅういする object=に clause=よう
  caw.v.01: 鳴く/なく vi
  censor.v.01: 発禁にする/はっきんにする
  censor.v.02: 検閲する/けんえつする
  certify.v.01: 証明する/しょうめいする clause=こと
  certify.v.02: 保証する/ほしょうする object=に clause=と
  certify.v.03: 認定する/にんていする complement=と
  challenge.v.01: 異議を唱える/いぎをとなえる object=に
  challenge.v.02: 挑戦する/ちょうせんする object=に
  challenge.v.04: 異議を唱える/いぎをとなえる object=に
  chant.v.01: 唱える/となえる clause=と
  chant.v.02: 連呼する/れんこする clause=と
  characterize.v.01: 描写する/びょうしゃする
  characterize.v.02: 特徴づける/とくちょうづける
  chat.v.01: おしゃべりする vi
  check_in.v.01: チェックインする vi place=に aspect=terminal
  cheep.v.01: 鳴く/なく vi
  chide.v.01: たしなめる
  chirp.v.01: [鳴く/なく vi, さえずる vi collocate]
  circulate.v.01: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  circulate.v.02: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  circulate.v.03: 配布する/はいふする
  circulate.v.04: 循環する/じゅんかんする vi
  circulate.v.05: 循環させる/じゅんかんさせる intransitive=循環する/じゅんかんする
  cite.v.01: 挙げる/あげる
  cite.v.02: 表彰する/ひょうしょうする
  cite.v.03: 挙げる/あげる
  cite.v.04: 引用する/いんようする
  cite.v.05: 挙げる/あげる
  cite.v.06: 挙げる/あげる
  cite.v.07: 召喚する/しょうかんする
  claim.v.01: [主張する/しゅちょうする clause=と, 奪う/うばう collocate]
  claim.v.02: 要求する/ようきゅうする clause=よう
  claim.v.03: 請求する/せいきゅうする
  claim.v.04: 主張する/しゅちょうする clause=と
  claim.v.05: 奪う/うばう
  clamor.v.01: 強く要求する/つよくようきゅうする clause=よう
  clamor.v.02: 騒ぎ立てる/さわぎたてる clause=と
  clarify.v.01: 明確にする/めいかくにする clause=こと
  clarify.v.02: 澄ませる/すませる
  clash.v.03: 対立する/たいりつする object=と
  clear_up.v.01: 解明する/かいめいする
  clear_up.v.02: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  clear_up.v.04: 晴れる/はれる vi aspect=transition
  clear_up.v.05: 解明する/かいめいする
  cluck.v.01: 鳴く/なく vi
  coach.v.01: 指導する/しどうする
  coax.v.01: なだめすかす
  code.v.02: 符号化する/ふごうかする
  come_up_to.v.01: 声をかける/こえをかける object=に
  command.v.01: 指揮する/しきする
  command.v.02: 命令する/めいれいする object=に clause=よう
  command.v.03: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  command.v.04: 見下ろす/みおろす
  command.v.05: 支配する/しはいする
  commend.v.01: 称賛する/しょうさんする
  commend.v.02: 推薦する/すいせんする
  commend.v.03: 託す/たくす
  comment.v.01: コメントする object=について clause=と
  comment.v.02: 解説する/かいせつする
  commune.v.01: 心を通わせる/こころをかよわせる object=と
  communicate.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  communicate.v.02: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  communicate.v.03: うつす
  communicate.v.05: 意思疎通する/いしそつうする object=と
  complain.v.01: 文句を言う/もんくをいう object=について clause=と
  complain.v.02: 訴える/うったえる clause=と
  compliment.v.01: 褒める/ほめる
  compliment.v.02: 敬意を表する/けいいをひょうする object=に
  compromise.v.01: 妥協する/だきょうする vi
  compromise.v.02: 歩み寄る/あゆみよる vi
  concede.v.01: 認める/みとめる clause=こと
  concede.v.02: 認める/みとめる clause=こと
  concede.v.03: 譲る/ゆずる
  concede.v.04: 認める/みとめる clause=こと
  concur.v.01: 同意する/どういする object=に clause=こと
  concur.v.02: 同時に起こる/どうじにおこる vi aspect=terminal
  condemn.v.01: 非難する/ひなんする clause=と
  condemn.v.03: 追いやる/おいやる
  condemn.v.05: 刑を宣告する/けいをせんこくする object=に
  confer.v.01: 協議する/きょうぎする object=について
  confer.v.02: 授与する/じゅよする
  confer_with.v.01: 相談する/そうだんする object=と
  confess.v.01: 自白する/じはくする clause=と
  confess.v.02: 告白する/こくはくする clause=と
  confide.v.01: 打ち明ける/うちあける clause=と
  confide.v.02: 託す/たくす
  congratulate.v.01: お祝いを言う/おいわいをいう object=に
  congratulate.v.02: お祝いを言う/おいわいをいう object=に
  connote.v.01: 暗示する/あんじする
  connote.v.02: 含意する/がんいする
  consent.v.01: 同意する/どういする object=に clause=こと
  consult.v.01: 相談する/そうだんする object=に
  consult.v.02: 調べる/しらべる
  consult.v.03: 協議する/きょうぎする object=について
  contact.v.01: 連絡する/れんらくする object=に
  contact.v.02: 接触する/せっしょくする object=に
  contend.v.01: 主張する/しゅちょうする clause=と
  contend.v.02: 論争する/ろんそうする object=について
  contend.v.03: 争う/あらそう
  contend.v.04: 対処する/たいしょする object=に
  contest.v.01: 争う/あらそう
  contract.v.01: 契約する/けいやくする object=と aspect=terminal
  contract.v.02: 契約する/けいやくする object=と aspect=terminal
  contract.v.03: 収縮する/しゅうしゅくする vi aspect=transition
  contract.v.04: かかる object=に aspect=terminal
  contract.v.06: 縮小する/しゅくしょうする ergative aspect=transition
  converse.v.01: 会話する/かいわする vi
  convey.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  convey.v.02: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  convey.v.03: 運ぶ/はこぶ
  convey.v.05: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  convey.v.06: 運ぶ/はこぶ
  convict.v.01: 有罪とする/ゆうざいとする aspect=terminal
  convince.v.01: 納得させる/なっとくさせる intransitive=納得する/なっとくする clause=と aspect=result
  convulse.v.01: 大笑いさせる/おおわらいさせる
  convulse.v.02: 笑い転げる/わらいころげる vi
  coo.v.01: 優しくささやく/やさしくささやく clause=と
  coo.v.02: 鳴く/なく vi
  counsel.v.01: 助言する/じょげんする object=に clause=よう
  count.v.01: 数える/かぞえる
  count.v.02: 重要/じゅうよう na
  count.v.03: 考慮する/こうりょする clause=こと
  count.v.04: 数える/かぞえる
  count.v.05: 数える/かぞえる
  count.v.06: 数える/かぞえる
  count.v.08: 当てにする/あてにする
  count.v.09: 考慮する/こうりょする clause=こと
  counter.v.01: 反論する/はんろんする object=に clause=と
  counter.v.02: 対抗する/たいこうする object=に
  criticise.v.01: 批判する/ひはんする clause=と
  criticise.v.02: 批評する/ひひょうする
  criticize.v.01: 批判する/ひはんする clause=と
  criticize.v.02: 批評する/ひひょうする
  croak.v.02: 鳴く/なく vi
  croon.v.01: 口ずさむ/くちずさむ
  crow.v.01: 勝ち誇る/かちほこる vi
  crow.v.02: 歓声を上げる/かんせいをあげる vi
  crow.v.03: 鳴く/なく vi
  cry.v.01: [叫ぶ/さけぶ clause=と, 鳴く/なく vi collocate]
  cry.v.02: [泣く/なく vi, 鳴く/なく vi collocate]
  cry.v.03: [叫ぶ/さけぶ clause=と, 鳴く/なく vi collocate]
  cry_out.v.01: 叫ぶ/さけぶ clause=と
  curse.v.01: 悪態をつく/あくたいをつく object=に
  curse.v.02: ののしる godan
  curse.v.03: 呪う/のろう
  cut_off.v.01: 遮断する/しゃだんする
  cut_off.v.02: 止める/とめる intransitive=止まる/とまる aspect=terminal
  cut_off.v.03: 切り落とす/きりおとす aspect=terminal
  cut_off.v.04: 遮断する/しゃだんする
  cut_off.v.05: 切り落とす/きりおとす aspect=terminal
  cut_off.v.06: 切断する/せつだんする aspect=terminal
  damn.v.01: 呪う/のろう
  deal.v.01: 扱う/あつかう
  deal.v.02: 扱う/あつかう
  deal.v.03: [対処する/たいしょする object=に partner=に about=に, 配る/くばる collocate]
  deal.v.04: 対処する/たいしょする object=に
  deal.v.05: 配る/くばる
  deal.v.06: 取引する/とりひきする
  deal.v.07: 扱う/あつかう
  declaim.v.01: 朗唱する/ろうしょうする
  declaim.v.02: 激しく非難する/はげしくひなんする
  declare.v.01: [宣言する/せんげんする complement=と clause=と, 布告する/ふこくする collocate, 申告する/しんこくする collocate]
  declare.v.02: [宣言する/せんげんする complement=と clause=と, 布告する/ふこくする collocate, 申告する/しんこくする collocate]
  declare.v.03: 断言する/だんげんする clause=と
  declare.v.04: [宣言する/せんげんする complement=と clause=と, 布告する/ふこくする collocate, 申告する/しんこくする collocate]
  decree.v.01: 布告する/ふこくする clause=と
  decree.v.02: 定める/さだめる intransitive=定まる/さだまる clause=と aspect=terminal
  decry.v.01: 非難する/ひなんする clause=と
  dedicate.v.01: ささげる
  dedicate.v.02: 開設する/かいせつする
  dedicate.v.03: ささげる
  dedicate.v.04: 奉納する/ほうのうする
  defend.v.01: 擁護する/ようごする
  defend.v.02: 守る/まもる
  defend.v.03: [守る/まもる, 防衛する/ぼうえいする collocate]
  defend.v.04: 防ぐ/ふせぐ clause=の
  defend.v.05: 擁護する/ようごする
  defend.v.06: 弁護する/べんごする
  deliver.v.01: 行う/おこなう
  deliver.v.02: [届ける/とどける intransitive=届く/とどく aspect=terminal, 配達する/はいたつする collocate]
  deliver.v.03: 引き渡す/ひきわたす
  deliver.v.04: 救う/すくう
  deliver.v.05: 引き渡す/ひきわたす
  deliver.v.06: 言い渡す/いいわたす
  deliver.v.08: 救う/すくう
  deliver.v.10: 引き渡す/ひきわたす
  deliver.v.12: 出産する/しゅっさんする
  demand.v.01: 要求する/ようきゅうする clause=よう
  demand.v.02: 必要とする/ひつようとする stative
  demand.v.03: 請求する/せいきゅうする
  denote.v.01: 示す/しめす clause=こと
  denote.v.02: 意味する/いみする clause=こと
  denounce.v.01: 非難する/ひなんする clause=と
  denounce.v.02: 糾弾する/きゅうだんする
  denounce.v.03: 破棄する/はきする
  deny.v.01: [否定する/ひていする clause=こと, 拒否する/きょひする collocate]
  deny.v.02: 否定する/ひていする clause=こと
  deny.v.03: 却下する/きゃっかする aspect=terminal
  deny.v.04: 拒む/こばむ clause=こと
  deplore.v.01: 非難する/ひなんする clause=と
  deplore.v.02: 嘆く/なげく clause=と
  deride.v.01: あざける godan
  describe.v.01: [説明する/せつめいする complement=と clause=と, 描写する/びょうしゃする]
  describe.v.02: 述べる/のべる clause=と
  describe.v.03: 描く/えがく
  designate.v.01: 指定する/していする
  designate.v.02: 任命する/にんめいする aspect=terminal
  designate.v.03: 指定する/していする
  designate.v.05: 指定する/していする
  destine.v.01: 運命づける/うんめいづける
  destine.v.02: 予定する/よていする clause=こと stative
  detail.v.01: 詳しく述べる/くわしくのべる
  detail.v.02: 派遣する/はけんする
  deter.v.02: 思いとどまらせる/おもいとどまらせる
  determine.v.01: 特定する/とくていする
  determine.v.02: 左右する/さゆうする
  determine.v.03: 決定する/けっていする clause=こと aspect=terminal
  determine.v.04: 決定する/けっていする clause=こと aspect=terminal
  determine.v.05: 決定する/けっていする clause=こと aspect=terminal
  determine.v.06: 定める/さだめる intransitive=定まる/さだまる aspect=terminal
  determine.v.07: 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal
  devote.v.01: ささげる
  devote.v.02: ささげる
  dial.v.01: ダイヤルする
  dictate.v.01: 命じる/めいじる clause=よう
  dictate.v.02: 口述する/こうじゅつする
  direct.v.01: 指示する/しじする clause=よう
  direct.v.02: 向ける/むける
  direct.v.03: [監督する/かんとくする, 演出する/えんしゅつする collocate]
  direct.v.04: 指揮する/しきする
  direct.v.05: 案内する/あんないする
  direct.v.06: 向ける/むける
  direct.v.07: 向ける/むける
  direct.v.08: 指揮する/しきする
  direct.v.09: 案内する/あんないする
  direct.v.10: 向ける/むける
  direct.v.13: 指揮する/しきする
  disabuse.v.01: 誤解を解く/ごかいをとく object=の
  disagree.v.01: 反対する/はんたいする object=に partner=に clause=こと
  disagree.v.02: 食い違う/くいちがう object=と aspect=result
  disclose.v.01: 公表する/こうひょうする clause=こと
  disclose.v.02: あらわにする
  discount.v.01: 軽視する/けいしする
  discount.v.02: 割り引く/わりびく
  discourage.v.01: 抑制する/よくせいする
  discourage.v.02: 落胆させる/らくたんさせる intransitive=落胆する/らくたんする aspect=result
  discourage.v.03: 思いとどまらせる/おもいとどまらせる
  discredit.v.02: 信用を傷つける/しんようをきずつける object=の
  discuss.v.01: 論じる/ろんじる clause=と
  discuss.v.02: 話し合う/はなしあう object=について
  dismiss.v.01: 退ける/しりぞける
  dismiss.v.02: 棄却する/ききゃくする aspect=terminal
  dismiss.v.03: 追い払う/おいはらう
  dismiss.v.04: 解雇する/かいこする aspect=terminal
  dispute.v.01: 異議を唱える/いぎをとなえる object=に
  dispute.v.02: 論争する/ろんそうする object=について
  disqualify.v.02: 失格にする/しっかくにする
  disregard.v.01: 無視する/むしする clause=こと
  disregard.v.02: 無視する/むしする clause=こと
  disrupt.v.01: 中断させる/ちゅうだんさせる intransitive=中断する/ちゅうだんする
  disrupt.v.02: 混乱させる/こんらんさせる intransitive=混乱する/こんらんする aspect=transition
  disrupt.v.03: 妨害する/ぼうがいする
  disseminate.v.01: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  dissent.v.01: 異議を唱える/いぎをとなえる object=に
  dissent.v.02: 異議を唱える/いぎをとなえる object=に
  dissent.v.03: 異議を唱える/いぎをとなえる object=に
  dissuade.v.01: 思いとどまらせる/おもいとどまらせる
  distort.v.01: ゆがめる intransitive=ゆがむ aspect=transition
  distort.v.02: ねじる godan
  distort.v.03: ゆがめる intransitive=ゆがむ aspect=transition
  distort.v.04: ゆがめる intransitive=ゆがむ aspect=transition
  distort.v.05: ゆがめる intransitive=ゆがむ aspect=transition
  document.v.01: 記録する/きろくする clause=こと
  document.v.02: 裏づける/うらづける clause=こと
  doom.v.01: 運命づける/うんめいづける
  doom.v.02: 刑を宣告する/けいをせんこくする object=に
  draw_out.v.01: 話を引き出す/はなしをひきだす object=から
  draw_out.v.02: 引き延ばす/ひきのばす
  dub.v.01: 呼ぶ/よぶ complement=と
  dub.v.02: 吹き替える/ふきかえる
  echo.v.01: 繰り返す/くりかえす clause=と
  echo.v.02: こだまする vi place=に
  echo.v.03: 思い起こさせる/おもいおこさせる
  ejaculate.v.01: 叫ぶ/さけぶ clause=と
  ejaculate.v.02: 射精する/しゃせいする vi
  elaborate.v.01: 詳しく述べる/くわしくのべる object=について
  emphasise.v.01: 強調する/きょうちょうする clause=と
  emphasise.v.02: 強調する/きょうちょうする clause=と
  emphasize.v.01: 強調する/きょうちょうする clause=と
  emphasize.v.02: 強調する/きょうちょうする clause=と
  enjoin.v.01: 差し止める/さしとめる
  enjoin.v.02: 命じる/めいじる clause=よう
  enlighten.v.01: 啓発する/けいはつする
  enquire.v.01: 問い合わせる/といあわせる object=について clause=と
  enquire.v.02: 調査する/ちょうさする
  ensure.v.01: [確実にする/かくじつにする clause=こと, 確保する/かくほする collocate]
  ensure.v.02: 確かめる/たしかめる clause=こと
  enunciate.v.01: 発音する/はつおんする complement=と
  enunciate.v.02: 明言する/めいげんする clause=と
  eschew.v.01: 避ける/さける clause=の
  eulogize.v.01: 褒めたたえる/ほめたたえる
  evade.v.01: [はぐらかす, 逃れる/のがれる collocate]
  evade.v.02: 逃れる/のがれる
  evidence.v.01: 示す/しめす clause=こと
  evidence.v.02: 証明する/しょうめいする clause=こと
  exaggerate.v.01: 誇張する/こちょうする
  exaggerate.v.02: やりすぎる
  exalt.v.01: たたえる
  exalt.v.02: 高揚させる/こうようさせる intransitive=高揚する/こうようする
  except.v.01: 異議を唱える/いぎをとなえる object=に
  except.v.02: 除く/のぞく
  exclaim.v.01: 叫ぶ/さけぶ clause=と
  exclaim.v.02: 言い放つ/いいはなつ clause=と
  excommunicate.v.01: 破門する/はもんする
  excommunicate.v.02: 除名する/じょめいする
  excuse.v.01: 許す/ゆるす clause=こと
  excuse.v.02: 免除する/めんじょする
  excuse.v.03: 正当化する/せいとうかする
  excuse.v.04: 弁解する/べんかいする clause=と
  excuse.v.06: 許す/ゆるす clause=こと
  explain.v.01: 説明する/せつめいする complement=と clause=と
  explain.v.02: 説明する/せつめいする complement=と clause=と
  explain.v.03: 説明する/せつめいする complement=と clause=と
  expound.v.01: 詳しく説明する/くわしくせつめいする clause=と
  expound.v.02: 述べる/のべる clause=と
  express.v.01: [表現する/ひょうげんする, 表す/あらわす collocate, 述べる/のべる clause=と collocate, 表明する/ひょうめいする collocate]
  express.v.02: 述べる/のべる clause=と
  express.v.03: 表す/あらわす
  express.v.04: 表す/あらわす
  extenuate.v.01: 酌量する/しゃくりょうする
  extrapolate.v.01: 類推する/るいすいする clause=と
  extrapolate.v.02: 推定する/すいていする complement=と clause=と
  extrapolate.v.03: 類推する/るいすいする clause=と
  face.v.01:
    - 直面する/ちょくめんする object=に aspect=result
    - 問われる/とわれる object=に collocate
    - 面する/めんする object=に aspect=result stative collocate
  face.v.02: 対戦する/たいせんする object=と
  face.v.03: 面する/めんする object=に aspect=result stative
  face.v.04: 向かい合う/むかいあう object=と aspect=result
  face.v.05: 向く/むく aspect=result
  face.v.06: 突きつける/つきつける
  face_up.v.01: 立ち向かう/たちむかう object=に
  fall_out.v.01: 仲たがいする/なかたがいする object=と
  falsify.v.01: 偽る/いつわる clause=と
  falsify.v.02: 改ざんする/かいざんする
  fax.v.01: ファクスで送る/ファクスでおくる
  file.v.01: [提出する/ていしゅつする, 起こす/おこす intransitive=起きる/おきる aspect=terminal collocate]
  file.v.02: やすりをかける object=に
  file.v.03: 列になって進む/れつになってすすむ vi
  file.v.04: [告訴する/こくそする, 申し立てる/もうしたてる collocate]
  file.v.05: ファイルする
  fill_in.v.01: 詳しく知らせる/くわしくしらせる object=に
  fill_in.v.02: 塗りつぶす/ぬりつぶす
  fill_in.v.03: 代役を務める/だいやくをつとめる object=の
  fill_in.v.04: 記入する/きにゅうする object=に
  fill_out.v.01: 記入する/きにゅうする object=に
  fill_out.v.02: 充実させる/じゅうじつさせる intransitive=充実する/じゅうじつする
  film.v.01: 撮影する/さつえいする
  film.v.02: 撮影する/さつえいする
  find_out.v.01: 突き止める/つきとめる clause=こと aspect=terminal
  find_out.v.02: 知る/しる clause=こと aspect=terminal
  find_out.v.03: 調べる/しらべる
  flag.v.01: 旗で合図する/はたであいずする object=に
  flag.v.02: 旗を立てる/はたをたてる object=に
  flatter.v.01: お世辞を言う/おせじをいう object=に
  flout.v.01: 無視する/むしする clause=こと
  flout.v.02: あざける godan
  fool_around.v.01: ふざける vi
  fool_around.v.02: 浮気する/うわきする vi
  forbid.v.01: 禁じる/きんじる clause=こと standing
  forbid.v.02: 妨げる/さまたげる clause=の
  forecast.v.01: 予報する/よほうする clause=と
  forecast.v.02: 予測する/よそくする clause=と
  forgive.v.01: 許す/ゆるす clause=こと
  forgive.v.02: 免除する/めんじょする
  formulate.v.01: 定式化する/ていしきかする
  formulate.v.02: [考案する/こうあんする, 策定する/さくていする collocate]
  formulate.v.03: 言葉にする/ことばにする
  formulate.v.04: 調合する/ちょうごうする
  generalize.v.01: 一般化する/いっぱんかする
  generalize.v.02: 一般化する/いっぱんかする
  gesticulate.v.01: 身ぶりで示す/みぶりでしめす clause=と
  gesture.v.01: 身ぶりで示す/みぶりでしめす clause=と
  get_across.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  get_across.v.02: 伝わる/つたわる vi transitive=伝える/つたえる
  get_around.v.01: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  get_around.v.02: 回避する/かいひする clause=の
  give_in.v.01: 屈する/くっする object=に aspect=terminal
  give_in.v.02: 屈する/くっする object=に aspect=terminal
  give_vent.v.01: ぶちまける
  glorify.v.01: 賛美する/さんびする
  glorify.v.02: 美化する/びかする
  go_ahead.v.01: 進める/すすめる intransitive=進む/すすむ
  gossip.v.01: うわさ話をする/うわさばなしをする vi
  gossip.v.02: おしゃべりする vi
  greet.v.01: あいさつする object=に
  greet.v.02: あいさつする object=に
  greet.v.03: 迎える/むかえる
  groan.v.01: うめく vi clause=と
  growl.v.01: [うなる vi, 鳴る/なる vi transitive=鳴らす/ならす collocate]
  grumble.v.01: 不平を言う/ふへいをいう object=について clause=と
  grumble.v.02: ぶつぶつ言う/ぶつぶついう clause=と
  grumble.v.03: ゴロゴロ鳴る/ゴロゴロなる vi
  grunt.v.01: [うなる vi clause=と, 鳴く/なく vi collocate]
  guarantee.v.01: 保証する/ほしょうする object=に clause=と
  guarantee.v.02: 保証する/ほしょうする object=に clause=と
  guarantee.v.03: 確約する/かくやくする clause=と
  guarantee.v.04: 保証する/ほしょうする object=に clause=と
  hail.v.01: 称賛する/しょうさんする
  hail.v.03: 呼び止める/よびとめる
  hail.v.04: 歓迎する/かんげいする
  hail.v.05: ひょうが降る/ひょうがふる vi
  harangue.v.01: 熱弁を振るう/ねつべんをふるう object=に
  heave.v.01: つく
  heave.v.02: 放り投げる/ほうりなげる
  heave.v.03: うねる godan vi
  heave.v.04: 持ち上げる/もちあげる
  herald.v.01: 告げる/つげる clause=と
  herald.v.02: 称賛する/しょうさんする
  hint.v.01: ほのめかす clause=と
  hiss.v.01: シューと音を立てる/シューとおとをたてる vi
  hiss.v.04: やじる godan
  holler.v.01: 叫ぶ/さけぶ clause=と
  holler.v.02: 叫ぶ/さけぶ clause=と
  holler.v.03: 文句を言う/もんくをいう object=について clause=と
  hoot.v.01: やじる godan
  hoot.v.02: 鳴く/なく vi
  howl.v.01: [泣きわめく/なきわめく vi, うなる vi collocate]
  howl.v.02: 遠ぼえする/とおぼえする vi
  hum.v.01: ハミングする
  hum.v.02: 活気づく/かっきづく vi aspect=transition
  hum.v.03: ブーンと鳴る/ブーンとなる vi
  hum.v.04: ブーンと鳴る/ブーンとなる vi
  humor.v.01: 機嫌を取る/きげんをとる object=の
  ignore.v.01: 無視する/むしする clause=こと
  ignore.v.02: 無視する/むしする clause=こと
  ignore.v.03: 見落とす/みおとす aspect=terminal
  ignore.v.04: 無視する/むしする clause=こと
  illustrate.v.01: 例示する/れいじする
  illustrate.v.02: 図解する/ずかいする
  illustrate.v.03: 挿絵を入れる/さしえをいれる object=に
  implore.v.01: 懇願する/こんがんする object=に clause=よう
  imply.v.01: ほのめかす clause=と
  imply.v.02: 意味する/いみする clause=こと
  imply.v.03: 意味する/いみする clause=こと
  indicate.v.01: 示す/しめす clause=こと
  indicate.v.02: 指す/さす
  indicate.v.03: 示唆する/しさする clause=と
  indicate.v.04: 示す/しめす clause=こと
  inflict.v.01: 与える/あたえる
  inform.v.01: 知らせる/しらせる object=に clause=と
  inform.v.03: 密告する/みっこくする
  inquire.v.01: 問い合わせる/といあわせる object=について clause=と
  inquire.v.02: 知りたがる/しりたがる
  insist.v.01: 主張する/しゅちょうする clause=と
  insist.v.02: 強く求める/つよくもとめる clause=よう
  insist.v.03: 主張する/しゅちょうする clause=と
  instigate.v.01: 扇動する/せんどうする
  instigate.v.02: そそのかす clause=よう
  instruct.v.01: 指導する/しどうする
  instruct.v.02: 指示する/しじする object=に clause=よう
  insult.v.01: 侮辱する/ぶじょくする
  interject.v.01: 差し挟む/さしはさむ clause=と
  interrogate.v.02: 尋問する/じんもんする
  interrupt.v.01: 中断する/ちゅうだんする ergative aspect=terminal
  interrupt.v.02: 邪魔する/じゃまする
  interrupt.v.03: 遮る/さえぎる
  interrupt.v.04: 中断する/ちゅうだんする ergative aspect=terminal
  interview.v.01: [インタビューする object=に, 面接する/めんせつする collocate]
  interview.v.02: 面接する/めんせつする
  interview.v.03: 面接を受ける/めんせつをうける vi
  intimate.v.01: ほのめかす clause=と
  intimate.v.02: 示唆する/しさする clause=と
  intone.v.01: 唱える/となえる clause=と
  intone.v.02: 唱える/となえる clause=と
  introduce.v.01: 紹介する/しょうかいする
  introduce.v.02: 導入する/どうにゅうする
  introduce.v.03: 挿入する/そうにゅうする
  introduce.v.04: 紹介する/しょうかいする
  introduce.v.05: 導入する/どうにゅうする
  introduce.v.06: 挿入する/そうにゅうする
  introduce.v.07: 発表する/はっぴょうする clause=と
  introduce.v.08: 提出する/ていしゅつする
  investigate.v.01: 調査する/ちょうさする
  investigate.v.02: 捜査する/そうさする
  invite_out.v.01: 誘う/さそう clause=よう
  issue.v.01: [発行する/はっこうする, 出す/だす intransitive=出る/でる aspect=terminal collocate]
  issue.v.02: 支給する/しきゅうする
  issue.v.03: 出す/だす intransitive=出る/でる aspect=terminal
  issue.v.04: 出る/でる vi transitive=出す/だす aspect=terminal
  issue.v.05: [発行する/はっこうする, 出す/だす intransitive=出る/でる aspect=terminal collocate]
  itemize.v.01: 箇条書きにする/かじょうがきにする
  itemize.v.02: 箇条書きにする/かじょうがきにする
  jabber.v.01: まくし立てる/まくしたてる clause=と
  jaw.v.01: おしゃべりする vi
  jaw.v.02: 長話をする/ながばなしをする vi
  jeer.v.01: やじる godan
  joke.v.01: 冗談を言う/じょうだんをいう vi clause=と
  joke.v.02: ふざける vi
  jot_down.v.01: メモする clause=と
  justify.v.01: 正当化する/せいとうかする
  kid.v.01: からかう
  kid.v.02: ふざける vi
  knuckle_under.v.01: 屈服する/くっぷくする object=に aspect=terminal
  label.v.01: 分類する/ぶんるいする
  label.v.02: ラベルを貼る/ラベルをはる object=に
  label.v.03: 決めつける/きめつける complement=と clause=と
  laugh_at.v.01: 笑う/わらう
  laugh_off.v.01: 笑い飛ばす/わらいとばす
  leak_out.v.01: 漏れる/もれる vi transitive=漏らす/もらす aspect=terminal
  lecture.v.01: 講義する/こうぎする object=について
  lecture.v.02: 説教する/せっきょうする object=に
  let_out.v.01: 上げる/あげる
  let_out.v.02: 漏らす/もらす intransitive=漏れる/もれる aspect=terminal
  list.v.01: 列挙する/れっきょする
  list.v.02: 載せる/のせる place=に intransitive=載る/のる+place=に aspect=terminal
  log.v.01: 記録する/きろくする clause=こと
  log.v.02: 伐採する/ばっさいする
  look_into.v.01: 調べる/しらべる
  look_into.v.02: 調べる/しらべる
  look_up.v.01: 調べる/しらべる
  lure.v.01: おびき寄せる/おびきよせる
  make_fun.v.01: からかう
  mandate.v.02: 義務づける/ぎむづける clause=こと
  manifest.v.01: 表す/あらわす
  marvel.v.01: 驚嘆する/きょうたんする object=に clause=こと
  marvel.v.02: 驚嘆する/きょうたんする object=に clause=こと
  mean.v.01: 意味する/いみする clause=こと
  mean.v.02: 意味する/いみする clause=こと
  mean.v.03: 意味する/いみする clause=こと
  mean.v.04: 意図する/いとする clause=こと
  mean.v.05: 意味を持つ/いみをもつ vi stative
  mean.v.06: 指す/さす
  mention.v.01: 言及する/げんきゅうする object=に clause=こと
  mention.v.02: 言及する/げんきゅうする object=に clause=こと
  meow.v.01: 鳴く/なく vi
  mew.v.01: 鳴く/なく vi
  mew.v.02: 鳴く/なく vi
  mince.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  mince.v.02: 気取って歩く/きどってあるく vi
  mince.v.03: みじん切りにする/みじんぎりにする
  mind.v.01: 気にする/きにする clause=こと
  mind.v.02: 気にする/きにする clause=こと
  mind.v.03: 世話をする/せわをする object=の
  mind.v.04: 気をつける/きをつける object=に clause=よう
  mind.v.05: 気をつける/きをつける object=に clause=よう
  misinterpret.v.01: 誤解する/ごかいする
  misrepresent.v.01: 偽って伝える/いつわってつたえる
  misrepresent.v.02: 偽る/いつわる clause=と
  mitigate.v.01: 軽減する/けいげんする
  mitigate.v.02: 軽減する/けいげんする
  moan.v.01: うめく vi clause=と
  mock.v.01: ばかにする
  mock.v.02: まねてからかう
  moderate.v.01: 司会をする/しかいをする object=の
  moderate.v.02: 抑える/おさえる
  moderate.v.04: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  moderate.v.05: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  moo.v.01: 鳴く/なく vi
  mouth.v.01: 口にする/くちにする clause=と
  mouth.v.02: 口の動きで伝える/くちのうごきでつたえる clause=と
  mumble.v.01: もごもご言う/もごもごいう clause=と
  murmur.v.01: つぶやく clause=と
  murmur.v.02: ぶつぶつ言う/ぶつぶついう clause=と
  mutter.v.01: つぶやく clause=と
  mutter.v.02: ぶつぶつ言う/ぶつぶついう clause=と
  nag.v.01: がみがみ言う/がみがみいう object=に clause=よう
  nag.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  name.v.01: [名づける/なづける complement=と aspect=terminal, 指名する/しめいする collocate]
  name.v.02: 名前を挙げる/なまえをあげる object=の
  name.v.03: 指名する/しめいする aspect=terminal
  name.v.04: 指名する/しめいする aspect=terminal
  name.v.05: 名前を挙げる/なまえをあげる object=の
  name.v.06: 名前を挙げる/なまえをあげる object=の
  narrate.v.01: ナレーションをする object=の
  narrate.v.02: 語る/かたる clause=と
  negotiate.v.01: 交渉する/こうしょうする object=について
  negotiate.v.02: 切り抜ける/きりぬける aspect=terminal
  neigh.v.01: いななく vi
  nod.v.01: うなずく vi
  nod.v.02: うなずく vi
  nod.v.03: うとうとする vi
  nominate.v.01: ノミネートする
  nominate.v.02: 指名する/しめいする aspect=terminal
  note.v.01: 指摘する/してきする clause=と as-request=注意する/ちゅういする+object=に
  note.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  note.v.03: 注目する/ちゅうもくする object=に clause=こと
  note.v.04: 書き留める/かきとめる clause=と
  notify.v.01: 通知する/つうちする object=に clause=と
  nurture.v.01: 育む/はぐくむ
  object.v.01: 反対する/はんたいする object=に clause=こと
  object.v.02: 反対する/はんたいする object=に clause=こと
  oink.v.01: 鳴く/なく vi
  oppose.v.01: 反対する/はんたいする object=に clause=こと
  oppose.v.02: 抵抗する/ていこうする object=に
  oppose.v.03: 対比する/たいひする
  oppose.v.04: 対立させる/たいりつさせる intransitive=対立する/たいりつする
  order.v.01: [命じる/めいじる clause=よう, 注文する/ちゅうもんする collocate]
  order.v.02: 注文する/ちゅうもんする
  order.v.03: 命じる/めいじる clause=よう
  order.v.05: 整理する/せいりする
  order.v.06: 並べる/ならべる intransitive=並ぶ/ならぶ aspect=transition
  order.v.08: 整理する/せいりする
  outline.v.01: 概説する/がいせつする
  outline.v.02: 輪郭を描く/りんかくをえがく object=の
  overemphasize.v.01: 強調しすぎる/きょうちょうしすぎる
  paraphrase.v.01: 言い換える/いいかえる
  pardon.v.01: 許す/ゆるす clause=こと
  pardon.v.02: 赦免する/しゃめんする
  permit.v.01: 許可する/きょかする clause=こと
  permit.v.02: 許す/ゆるす clause=こと
  petition.v.01: 請願する/せいがんする object=に clause=よう
  phone.v.01: 電話する/でんわする object=に
  photograph.v.01: 撮影する/さつえいする
  photograph.v.02: 写る/うつる vi aspect=result
  phrase.v.01: 言い表す/いいあらわす
  plead.v.01: 懇願する/こんがんする object=に clause=よう
  plead.v.02: 言い訳にする/いいわけにする
  plead.v.03: 申し立てる/もうしたてる clause=と
  plead.v.04: 申し立てる/もうしたてる clause=と
  pledge.v.01: 誓う/ちかう clause=と
  pledge.v.02: 寄付を約束する/きふをやくそくする object=の
  pledge.v.04: 担保に入れる/たんぽにいれる
  point.v.01: [指す/さす goal=を, 指さす/ゆびさす collocate]
  point.v.02: 向く/むく aspect=result
  point.v.03: 向ける/むける
  point.v.04: 向ける/むける
  point.v.05: 示す/しめす clause=こと
  point_out.v.01: 指摘する/してきする clause=と
  point_out.v.02: 指摘する/してきする clause=と
  point_out.v.03: 指摘する/してきする clause=と
  point_the_way.v.01: 道を示す/みちをしめす vi
  point_up.v.01: 強調する/きょうちょうする clause=と
  poke_fun.v.01: からかう
  portray.v.01: 描く/えがく
  portray.v.02: 描く/えがく
  portray.v.03: 演じる/えんじる
  postulate.v.01: 主張する/しゅちょうする clause=と
  postulate.v.02: 仮定する/かていする clause=と
  pour_out.v.01: 吐露する/とろする
  pour_out.v.02: 注ぐ/そそぐ
  pour_out.v.03: 流れ出る/ながれでる vi
  praise.v.01: 褒める/ほめる
  pray.v.01: 祈る/いのる clause=よう
  pray.v.02: 懇願する/こんがんする object=に clause=よう
  preach.v.01: 説教する/せっきょうする vi
  preach.v.02: 説く/とく clause=と
  predict.v.01: 予測する/よそくする clause=と
  predict.v.02: 予示する/よじする
  prescribe.v.01: 規定する/きていする clause=と
  prescribe.v.02: 処方する/しょほうする
  pretend.v.01: ふりをする object=の
  pretend.v.02: 気取る/きどる
  probe.v.01: 調査する/ちょうさする
  probe.v.02: 探る/さぐる
  proceed.v.01: 続ける/つづける intransitive=続く/つづく clause=の
  proceed.v.02: 進む/すすむ vi transitive=進める/すすめる
  proceed.v.03: 進める/すすめる intransitive=進む/すすむ
  proceed.v.04: 進む/すすむ vi transitive=進める/すすめる
  proceed.v.05: 続く/つづく vi transitive=続ける/つづける
  proclaim.v.01: 宣言する/せんげんする complement=と clause=と
  proclaim.v.02: 宣言する/せんげんする complement=と clause=と
  proclaim.v.04: たたえる
  profess.v.01: 公言する/こうげんする clause=と
  profess.v.02: 公言する/こうげんする clause=と
  profess.v.03: 告白する/こくはくする clause=と
  program.v.01: 番組を編成する/ばんぐみをへんせいする object=の
  program.v.02: プログラムする
  prohibit.v.01: 禁止する/きんしする clause=こと standing
  project.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  project.v.02: 突き出る/つきでる vi aspect=result
  project.v.03: 投影する/とうえいする
  project.v.04: 映す/うつす intransitive=映る/うつる
  project.v.07: 計画する/けいかくする clause=こと
  promise.v.01: 約束する/やくそくする clause=と
  promise.v.02: 約束する/やくそくする clause=と
  promise.v.04: 期待させる/きたいさせる intransitive=期待する/きたいする
  promulgate.v.01: 公表する/こうひょうする clause=こと
  promulgate.v.02: 公布する/こうふする
  pronounce.v.01: 発音する/はつおんする complement=と
  pronounce.v.02: 宣告する/せんこくする complement=と clause=と
  propose.v.01: 提案する/ていあんする clause=こと
  propose.v.02: 提案する/ていあんする clause=こと
  propose.v.03: 計画する/けいかくする clause=こと
  propose.v.04: 推薦する/すいせんする
  propose.v.05: プロポーズする object=に
  proscribe.v.01: 禁止する/きんしする clause=こと
  protest.v.01: 抗議する/こうぎする object=に clause=と
  protest.v.02: 抗議する/こうぎする object=に clause=と
  protest.v.03: 主張する/しゅちょうする clause=と
  publicize.v.01: 公表する/こうひょうする clause=こと
  publicize.v.02: 宣伝する/せんでんする clause=と
  pull_back.v.05: 撤退する/てったいする vi
  pull_the_leg_of.v.01: からかう
  purport.v.01: 称する/しょうする complement=と clause=と
  purport.v.02: 意図する/いとする clause=こと
  purr.v.01: 低くうなる/ひくくうなる vi
  purr.v.02: 喉を鳴らす/のどをならす vi
  put_forward.v.01: 提案する/ていあんする
  quack.v.01: 鳴く/なく vi
  quarrel.v.01: けんかする vi
  query.v.01: 問い合わせる/といあわせる object=について clause=と
  question.v.01: 疑問視する/ぎもんしする
  question.v.02: 尋問する/じんもんする
  question.v.03: 質問する/しつもんする object=に clause=と
  question.v.04: インタビューする object=に
  question.v.05: 疑問視する/ぎもんしする
  quote.v.01: 引用する/いんようする
  quote.v.02: 見積もる/みつもる
  quote.v.03: 引用する/いんようする
  radio.v.01: 無線で伝える/むせんでつたえる clause=と
  rail.v.01: ののしる godan
  rail.v.02: 柵で囲む/さくでかこむ
  rationalize.v.01: 正当化する/せいとうかする
  rationalize.v.02: 合理化する/ごうりかする
  reaffirm.v.01: 再確認する/さいかくにんする clause=こと
  reassert.v.01: 改めて主張する/あらためてしゅちょうする clause=と
  rebuff.v.01: はねつける
  rebuff.v.02: 撃退する/げきたいする
  rebuke.v.01: 叱責する/しっせきする
  rebut.v.01: 反論する/はんろんする object=に clause=と
  rebut.v.02: 反論する/はんろんする object=に clause=と
  recite.v.01: 朗読する/ろうどくする
  recite.v.02: 暗唱する/あんしょうする
  recommend.v.01: 勧める/すすめる clause=よう
  recommend.v.02: 推薦する/すいせんする
  record.v.01: 記録する/きろくする clause=こと
  record.v.02: [録音する/ろくおんする, 録画する/ろくがする collocate]
  record.v.03: 示す/しめす clause=こと
  recount.v.01: 語る/かたる clause=と
  recount.v.02: 数え直す/かぞえなおす
  refer.v.01: 言及する/げんきゅうする object=に clause=こと
  refer.v.02: 関係する/かんけいする object=に aspect=result
  refer.v.04: 紹介する/しょうかいする
  refer.v.05: 参照する/さんしょうする
  refer.v.06: 指す/さす
  refer.v.07: 呼ぶ/よぶ complement=と
  refuse.v.01: 拒否する/きょひする clause=こと
  refuse.v.02: 断る/ことわる clause=の
  refuse.v.04: 拒む/こばむ clause=こと
  refute.v.01: 論破する/ろんぱする
  refute.v.02: 反証する/はんしょうする
  reinterpret.v.01: 再解釈する/さいかいしゃくする
  reinterpret.v.02: 再解釈する/さいかいしゃくする
  reiterate.v.01: 繰り返す/くりかえす clause=と
  relay.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  relay.v.02: 中継する/ちゅうけいする
  remand.v.01: 差し戻す/さしもどす
  remand.v.02: 勾留する/こうりゅうする
  remark.v.01: 述べる/のべる clause=と
  remark.v.02: 述べる/のべる clause=と
  remonstrate.v.01: 抗議する/こうぎする object=に clause=と
  remonstrate.v.02: いさめる
  rename.v.01: 名前を変更する/なまえをへんこうする object=の
  rename.v.02: 改名する/かいめいする complement=と aspect=terminal
  renounce.v.04: 放棄する/ほうきする
  repeal.v.01: 廃止する/はいしする aspect=terminal
  repeat.v.01: 繰り返す/くりかえす clause=と
  repeat.v.02: 繰り返す/くりかえす clause=と
  repeat.v.03: 繰り返される/くりかえされる vi
  repeat.v.04: 繰り返す/くりかえす clause=と
  repeat.v.05: やり直す/やりなおす
  reply.v.01: [答える/こたえる object=に clause=と, 返信する/へんしんする object=に clause=と collocate]
  report.v.01: 報告する/ほうこくする clause=と
  report.v.02: 報告する/ほうこくする clause=と
  report.v.03: 出頭する/しゅっとうする vi aspect=terminal
  report.v.04: 通報する/つうほうする clause=と
  report.v.05: 報道する/ほうどうする clause=と
  report.v.06: 訴える/うったえる clause=と
  report_out.v.01: 答申する/とうしんする
  reprimand.v.01: 戒告する/かいこくする
  reprimand.v.02: 叱責する/しっせきする
  reproach.v.01: とがめる
  repudiate.v.01: 縁を切る/えんをきる object=と aspect=terminal
  repudiate.v.02: 否認する/ひにんする
  request.v.01: 要請する/ようせいする clause=よう
  request.v.02: 依頼する/いらいする clause=よう
  requisition.v.01: 要請する/ようせいする clause=よう
  requisition.v.02: 徴発する/ちょうはつする
  rescind.v.01: 取り消す/とりけす aspect=terminal
  restate.v.01: 言い直す/いいなおす clause=と
  retort.v.01: 言い返す/いいかえす clause=と
  retract.v.01: 撤回する/てっかいする aspect=terminal
  retract.v.02: 身を引く/みをひく vi
  revise.v.01: [修正する/しゅうせいする, 改訂する/かいていする collocate]
  revise.v.02: 見直す/みなおす
  revoke.v.02: 取り消す/とりけす aspect=terminal
  rewrite.v.01: 書き直す/かきなおす
  rewrite.v.02: 書き換える/かきかえる
  ridicule.v.01: あざ笑う/あざわらう
  roar.v.01: とどろく vi
  roar.v.02: 怒鳴る/どなる object=に clause=と
  roar.v.03: わめく vi clause=と
  roar.v.05: ほえる vi
  roar.v.06: 大笑いする/おおわらいする vi
  rumor.v.01: うわさする clause=と
  sanction.v.01: 認可する/にんかする
  sanction.v.02: 許可する/きょかする clause=こと
  say.v.01: 言う/いう clause=と
  say.v.02: 言う/いう clause=と
  say.v.03: 仮定する/かていする clause=と
  say.v.04: 書いてある/かいてある vi clause=と aspect=state
  say.v.05: 言う/いう clause=と
  say.v.06: 言う/いう clause=と
  say.v.07: 物語る/ものがたる
  say.v.08: 言う/いう clause=と
  scoff.v.01: あざ笑う/あざわらう
  scoff.v.02: あざ笑う/あざわらう
  scold.v.01: 叱る/しかる
  scold.v.02: 小言を言う/こごとをいう object=に
  scream.v.01: 悲鳴を上げる/ひめいをあげる vi
  scream.v.02: 叫ぶ/さけぶ clause=と
  scream.v.03: 鳴り響く/なりひびく vi
  scribble.v.01: 走り書きする/はしりがきする
  send_for.v.01: 呼び寄せる/よびよせる
  sentence.v.01: 刑を言い渡す/けいをいいわたす object=に
  set_down.v.01: 書き留める/かきとめる clause=と
  set_down.v.02: 着陸する/ちゃくりくする vi place=に aspect=terminal
  set_down.v.03: 置く/おく place=に aspect=terminal
  set_forth.v.01: 述べる/のべる clause=と
  set_forth.v.02: 出発する/しゅっぱつする vi aspect=terminal
  shake_hands.v.01: 握手する/あくしゅする object=と
  shout.v.01: 叫ぶ/さけぶ clause=と
  shout.v.02: 叫ぶ/さけぶ clause=と
  shout.v.03: 叫ぶ/さけぶ clause=と
  shriek.v.01: 悲鳴を上げる/ひめいをあげる vi
  shrill.v.01: 金切り声を上げる/かなきりごえをあげる vi
  shrug_off.v.01: 受け流す/うけながす
  shun.v.01: 避ける/さける clause=の
  shun.v.02: 追放する/ついほうする
  shut_up.v.01: 黙る/だまる vi transitive=黙らせる/だまらせる aspect=result
  shut_up.v.03: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  shy_away_from.v.01: 敬遠する/けいえんする clause=の
  sidestep.v.01: かわす
  sign.v.01:
    - 署名する/しょめいする object=に
    - サインする object=に collocate
    - 契約する/けいやくする object=と collocate
  sign.v.02: 調印する/ちょういんする object=に
  sign.v.03: 契約する/けいやくする object=と aspect=terminal
  sign.v.04: 契約する/けいやくする object=と aspect=terminal
  sign.v.05: 合図する/あいずする object=に clause=よう
  sign.v.07: 手話で話す/しゅわではなす clause=と
  signal.v.01: 合図する/あいずする object=に clause=よう
  signal.v.02: 示す/しめす clause=こと
  signify.v.01: 意味する/いみする clause=こと
  signify.v.02: 示す/しめす clause=こと
  skirt.v.01: 避ける/さける clause=の
  skirt.v.02: 迂回する/うかいする
  slander.v.01: 中傷する/ちゅうしょうする
  snap.v.01: かみつく object=に clause=と
  snap.v.02: [折る/おる intransitive=折れる/おれる aspect=terminal, 切る/きる intransitive=切れる/きれる aspect=terminal collocate]
  snap.v.03: [折れる/おれる vi transitive=折る/おる aspect=terminal, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  snap.v.04: パチンと鳴る/パチンとなる vi
  snap.v.06: パチンと鳴る/パチンとなる vi
  snap.v.10: 鳴らす/ならす intransitive=鳴る/なる
  snap.v.11: キレる ichidan vi aspect=terminal
  snap.v.13: 撮る/とる
  snarl.v.01: 怒鳴る/どなる object=に clause=と
  snarl.v.02: うなる vi
  snort.v.01: 鼻で笑う/はなでわらう
  snort.v.02: 鼻を鳴らす/はなをならす vi
  snort.v.03: 鼻から吸う/はなからすう
  snub.v.01: 冷たくあしらう/つめたくあしらう
  snub.v.02: はねつける
  solicit.v.01: 求める/もとめる clause=よう
  solicit.v.02: 言い寄る/いいよる object=に
  speak.v.01: 話す/はなす clause=と
  speak.v.02: 話す/はなす clause=と
  speak.v.03: 話す/はなす clause=と
  speak.v.04: 演説する/えんぜつする vi
  speak_up.v.01: はっきり意見を言う/はっきりいけんをいう vi
  speak_up.v.02: 大きな声で話す/おおきなこえではなす vi
  specify.v.01: 規定する/きていする clause=と
  specify.v.02: 指定する/していする
  specify.v.03: 定義する/ていぎする
  specify.v.04: 明記する/めいきする clause=と
  spell.v.01: つづる
  spell.v.02: 意味する/いみする clause=こと
  spell.v.03: つづる
  spell_out.v.01: 詳しく説明する/くわしくせつめいする clause=と
  spell_out.v.02: つづる
  spurn.v.01: はねつける
  squall.v.01: 泣きわめく/なきわめく vi
  squall.v.02: 叫ぶ/さけぶ clause=と
  squawk.v.01: ギャーギャー鳴く/ギャーギャーなく vi
  squawk.v.02: 文句を言う/もんくをいう object=について clause=と
  squeal.v.01: [キーキー鳴く/キーキーなく vi, 悲鳴を上げる/ひめいをあげる vi collocate]
  squeal.v.02: 白状する/はくじょうする clause=と
  stammer.v.01: 口ごもる/くちごもる vi
  stand_for.v.01: 表す/あらわす
  stand_for.v.02: 意味する/いみする clause=こと
  stand_for.v.03: 代わりになる/かわりになる object=の
  stand_for.v.04: 我慢する/がまんする clause=の
  state.v.01: 述べる/のべる clause=と
  state.v.02: 提示する/ていじする
  state.v.03: 表す/あらわす
  stick_in.v.01: 差し挟む/さしはさむ clause=と
  stick_in.v.02: 差し込む/さしこむ aspect=terminal
  stipulate.v.01: 規定する/きていする clause=と
  stipulate.v.02: 確約する/かくやくする clause=と
  stress.v.01: 強調する/きょうちょうする clause=と
  stress.v.02: 強く発音する/つよくはつおんする
  strike_out.v.01: 削除する/さくじょする aspect=terminal
  strike_out.v.02: 三振する/さんしんする vi aspect=terminal
  strike_out.v.03: 失敗する/しっぱいする object=に aspect=terminal
  stutter.v.01: 言葉につかえる/ことばにつかえる vi
  submit.v.01: 提出する/ていしゅつする
  submit.v.02: 提示する/ていじする
  submit.v.03: 服従する/ふくじゅうする object=に
  submit.v.04: 提出する/ていしゅつする
  submit.v.05: 委ねる/ゆだねる
  submit.v.06: 服従する/ふくじゅうする object=に
  subpoena.v.01: 召喚する/しょうかんする
  succumb.v.01: 屈する/くっする object=に aspect=terminal
  succumb.v.02: 倒れる/たおれる object=に aspect=terminal
  suggest.v.01: 提案する/ていあんする clause=こと
  suggest.v.02: ほのめかす clause=と
  suggest.v.03: 示唆する/しさする clause=こと
  suggest.v.04: 連想させる/れんそうさせる intransitive=連想する/れんそうする
  sum_up.v.01: まとめる intransitive=まとまる aspect=transition
  sum_up.v.02: まとめる intransitive=まとまる aspect=transition
  summarise.v.01: 要約する/ようやくする
  summarise.v.02: 要約する/ようやくする
  summarize.v.01: 要約する/ようやくする
  summarize.v.02: 要約する/ようやくする
  summon.v.01: 召喚する/しょうかんする
  summon.v.02: 呼び出す/よびだす
  summon.v.03: 奮い起こす/ふるいおこす
  summon.v.04: 奮い起こす/ふるいおこす
  supplicate.v.01: 嘆願する/たんがんする clause=よう
  supplicate.v.02: 嘆願する/たんがんする clause=よう
  suppose.v.01: 仮定する/かていする clause=と
  suppose.v.02: 思う/おもう complement=と clause=と
  suppose.v.03: 思う/おもう complement=と clause=と
  suspect.v.01: 推測する/すいそくする clause=と
  suspect.v.02: 疑う/うたがう clause=と
  suspect.v.03: 疑う/うたがう clause=と
  swear.v.01: 悪態をつく/あくたいをつく object=に
  swear.v.02: 誓う/ちかう clause=と
  swear.v.03: 誓う/ちかう clause=と
  swear.v.04: 誓う/ちかう clause=と
  swear_in.v.01: 就任させる/しゅうにんさせる intransitive=就任する/しゅうにんする
  swear_off.v.01: 断つ/たつ aspect=terminal
  symbolize.v.01: 象徴する/しょうちょうする
  symbolize.v.02: 記号で表す/きごうであらわす
  talk.v.01: 話す/はなす clause=と
  talk.v.02: 話す/はなす clause=と
  talk.v.03: 話す/はなす clause=と
  talk.v.04: しゃべる godan
  talk.v.05: しゃべる godan
  talk_about.v.01: 話す/はなす object=について clause=と
  talk_about.v.02: 話す/はなす object=について clause=と
  talk_into.v.01: 説得する/せっとくする clause=よう
  talk_of.v.01: 話す/はなす object=について clause=と
  talk_over.v.01: 話し合う/はなしあう object=について
  taunt.v.01: あざける godan
  teach.v.01: [教える/おしえる clause=こと, する collocate]
  teach.v.02: 教える/おしえる clause=こと
  tear_apart.v.01: 酷評する/こくひょうする
  telegraph.v.01: 電報で伝える/でんぽうでつたえる clause=と
  telephone.v.01: 電話する/でんわする object=に
  televise.v.01: テレビで放送する/テレビでほうそうする
  tell.v.01: [言う/いう clause=と, つく collocate, 話す/はなす clause=と collocate]
  tell.v.02:
    - 伝える/つたえる intransitive=伝わる/つたわる clause=と
    - 教える/おしえる clause=こと collocate
    - つく collocate
    - 言う/いう clause=と collocate
    - 話す/はなす clause=と collocate
    - 見分ける/みわける collocate
  tell.v.03: 話す/はなす clause=と
  tell.v.04: 言う/いう clause=よう
  tell.v.05: 分かる/わかる object=が clause=と
  tell.v.06: [言う/いう clause=と, つく collocate, 話す/はなす clause=と collocate]
  tell.v.07: 物語る/ものがたる
  tell.v.08: 見分ける/みわける
  tell_off.v.01: 叱る/しかる
  tell_on.v.01: 告げ口する/つげぐちする object=について
  tell_on.v.02: こたえる object=に
  tempt.v.01: 誘惑する/ゆうわくする
  tempt.v.02: 誘惑する/ゆうわくする
  tempt.v.03: そそる
  tempt.v.04: 誘惑する/ゆうわくする
  term.v.01: 呼ぶ/よぶ complement=と
  testify.v.01: 証言する/しょうげんする clause=と
  testify.v.02: 証明する/しょうめいする clause=こと
  thank.v.01: 感謝する/かんしゃする object=に clause=こと
  think_twice.v.01: よく考える/よくかんがえる vi
  title.v.01: 題する/だいする complement=と
  title.v.02: 呼ぶ/よぶ complement=と
  touch_on.v.01: 触れる/ふれる object=に
  touch_on.v.02: 関係する/かんけいする object=に aspect=result
  transcribe.v.01: 書き起こす/かきおこす
  transcribe.v.02: 転写する/てんしゃする
  translate.v.01: 翻訳する/ほんやくする
  translate.v.02: 変換する/へんかんする
  translate.v.03: 訳す/やくす
  trumpet.v.01: 吹聴する/ふいちょうする clause=と
  trumpet.v.02: トランペットを吹く/トランペットをふく vi
  trumpet.v.03: 鳴く/なく vi
  turn_to.v.01: 話しかける/はなしかける object=に
  turn_to.v.02: 目を向ける/めをむける object=に
  tutor.v.01: 個人指導する/こじんしどうする
  tweet.v.01: さえずる vi
  twitter.v.01: さえずる vi
  type.v.01: 入力する/にゅうりょくする clause=と
  type.v.02: 分類する/ぶんるいする
  underline.v.01: 強調する/きょうちょうする clause=と
  underline.v.02: 下線を引く/かせんをひく object=に
  underscore.v.01: 強調する/きょうちょうする clause=と
  underscore.v.02: 下線を引く/かせんをひく object=に
  understate.v.01: 控えめに言う/ひかえめにいう
  underwrite.v.01: 引き受ける/ひきうける aspect=terminal
  underwrite.v.02: 引き受ける/ひきうける aspect=terminal
  unmask.v.01: 暴く/あばく
  urge.v.01: 促す/うながす clause=よう
  urge.v.02: 促す/うながす clause=よう
  urge.v.03: 励ます/はげます
  utter.v.01: 口にする/くちにする clause=と
  utter.v.02: 発する/はっする
  utter.v.03: 口にする/くちにする clause=と
  vent.v.01: ぶちまける
  vent.v.02: 換気する/かんきする
  voice.v.01: 表明する/ひょうめいする
  volunteer.v.01: 進んで話す/すすんではなす clause=と
  volunteer.v.02: 志願する/しがんする object=に clause=こと
  volunteer.v.03: ボランティアをする vi
  vouch.v.01: 保証する/ほしょうする
  vow.v.01: 誓う/ちかう clause=と
  vow.v.02: ささげる
  wail.v.01: 泣き叫ぶ/なきさけぶ vi clause=と
  wail.v.02: すすり泣く/すすりなく vi
  warn.v.01: 警告する/けいこくする object=に clause=と
  warn.v.02: 注意する/ちゅういする object=に clause=よう
  warn.v.04: 警告する/けいこくする object=に clause=と
  warp.v.01: ゆがめる intransitive=ゆがむ aspect=transition
  warp.v.02: 反る/そる vi aspect=transition
  warrant.v.01: 正当化する/せいとうかする
  warrant.v.02: 保証する/ほしょうする object=に clause=と
  wave.v.01: 手を振る/てをふる object=に
  wave.v.02: 振る/ふる
  wave.v.03: [揺れる/ゆれる vi, はためく vi collocate]
  whimper.v.01: [すすり泣く/すすりなく vi, クンクン鳴く/クンクンなく vi collocate]
  whinny.v.01: いななく vi
  whisper.v.01: ささやく clause=と
  whoop.v.01: 歓声を上げる/かんせいをあげる vi
  whoop.v.02: せき込む/せきこむ vi
  will.v.01: 望む/のぞむ clause=こと
  will.v.02: 決意する/けついする clause=と aspect=terminal
  wisecrack.v.01: 軽口をたたく/かるくちをたたく vi clause=と
  word.v.01: 言い表す/いいあらわす
  wrangle.v.01: 言い争う/いいあらそう object=について
  write_down.v.01: 書き留める/かきとめる clause=と
  write_down.v.02: 評価額を下げる/ひょうかがくをさげる object=の
  yell.v.01: 叫ぶ/さけぶ clause=と
  yell.v.02: 怒鳴る/どなる object=に clause=と
  yelp.v.01: キャンキャン鳴く/キャンキャンなく vi
