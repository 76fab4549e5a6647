# Verbs of praise, blame, agreement and response.
words:
  retract.v.01: 撤回する/てっかいする aspect=terminal
  accept.v.03: 承諾する/しょうだくする
  consent.v.01: 同意する/どういする object=に clause=こと
  go_for.v.02: 応じる/おうじる object=に
  acclaim.v.01: 絶賛する/ぜっさんする
  hail.v.01: 称賛する/しょうさんする
  herald.v.02: 称賛する/しょうさんする
  accuse.v.01: 告発する/こくはつする
  acknowledge.v.01: 認める/みとめる clause=こと
  admit.v.01: [認める/みとめる clause=こと, 入院させる/にゅういんさせる intransitive=入院する/にゅういんする collocate]
  advertise.v.02: 宣伝する/せんでんする clause=と
  push.v.03: 売り込む/うりこむ
  promote.v.03: 宣伝する/せんでんする
  agree.v.01: [賛成する/さんせいする object=に partner=に clause=こと, 同意する/どういする object=に collocate]
  concur.v.01: 同意する/どういする object=に clause=こと
  agree.v.02: 同意する/どういする object=に clause=こと
  answer.v.05: 反論する/はんろんする object=に clause=と
  applaud.v.02: 称賛する/しょうさんする
  approve.v.01: 承認する/しょうにんする clause=こと
  sanction.v.01: 認可する/にんかする
  arraign.v.02: 糾弾する/きゅうだんする
  fix_up.v.02: 手配する/てはいする
  arrange.v.02: 手配する/てはいする clause=よう
  acquiesce.v.01: 黙認する/もくにんする clause=こと
  assent.v.01: 同意する/どういする object=に clause=こと
  clear.v.04: 許可する/きょかする clause=こと
  authorize.v.01: 認可する/にんかする
  authorise.v.02: 認可する/にんかする
  bargain.v.02: 合意する/ごういする object=に clause=こと aspect=terminal
  bet.v.01: 断言する/だんげんする clause=と
  bill.v.02: 宣伝する/せんでんする
  blame.v.01: 責める/せめる
  bleat.v.01: 泣き言を言う/なきごとをいう vi clause=と
  challenge.v.04: 異議を唱える/いぎをとなえる object=に
  accuse.v.02: 非難する/ひなんする clause=と
  charge.v.02: 非難する/ひなんする clause=と
  file.v.04: [告訴する/こくそする, 申し立てる/もうしたてる collocate]
  charge.v.06: 起訴する/きそする aspect=terminal
  lodge.v.03: 申し立てる/もうしたてる
  cheer.v.02: 歓声を上げる/かんせいをあげる object=に
  commend.v.01: 称賛する/しょうさんする
  recommend.v.02: 推薦する/すいせんする
  complain.v.01: 文句を言う/もんくをいう object=について clause=と
  compliment.v.01: 褒める/ほめる
  congratulate.v.01: お祝いを言う/おいわいをいう object=に
  compromise.v.02: 歩み寄る/あゆみよる vi
  concede.v.01: 認める/みとめる clause=こと
  confess.v.02: 告白する/こくはくする clause=と
  profess.v.03: 告白する/こくはくする clause=と
  concede.v.02: 認める/みとめる clause=こと
  grant.v.03: 認める/みとめる clause=と
  conclude.v.03: 結論を出す/けつろんをだす vi clause=と aspect=terminal
  resolve.v.02: 決議する/けつぎする clause=こと
  confess.v.01: 自白する/じはくする clause=と
  squeal.v.02: 白状する/はくじょうする clause=と
  convict.v.01: 有罪とする/ゆうざいとする aspect=terminal
  insure.v.03: 保険をかける/ほけんをかける object=に
  underwrite.v.02: 引き受ける/ひきうける aspect=terminal
  declaim.v.02: 激しく非難する/はげしくひなんする
  declare.v.04: [宣言する/せんげんする complement=と clause=と, 布告する/ふこくする collocate, 申告する/しんこくする collocate]
  deduce.v.02: 推論する/すいろんする clause=と
  besmirch.v.01: 中傷する/ちゅうしょうする
  slander.v.01: 中傷する/ちゅうしょうする
  smear.v.04: 中傷する/ちゅうしょうする
  except.v.01: 異議を唱える/いぎをとなえる object=に
  deny.v.02: 否定する/ひていする clause=こと
  bemoan.v.01: 嘆く/なげく clause=と
  deplore.v.02: 嘆く/なげく clause=と
  lament.v.02: 嘆く/なげく clause=と
  deprecate.v.90: 非推奨にする/ひすいしょうにする
  deride.v.01: あざける godan
  discourage.v.01: 抑制する/よくせいする
  disapprove.v.02: 却下する/きゃっかする aspect=terminal
  reject.v.03: [拒否する/きょひする clause=こと, 却下する/きゃっかする aspect=terminal collocate]
  brush_aside.v.01: 一蹴する/いっしゅうする
  discount.v.01: 軽視する/けいしする
  dismiss.v.01: [退ける/しりぞける, 一蹴する/いっしゅうする collocate]
  disregard.v.02: 無視する/むしする clause=こと
  ignore.v.02: 無視する/むしする clause=こと
  push_aside.v.02: 退ける/しりぞける
  renounce.v.04: 放棄する/ほうきする
  repudiate.v.01: 縁を切る/えんをきる object=と aspect=terminal
  disqualify.v.02: 失格にする/しっかくにする
  eulogize.v.01: 褒めたたえる/ほめたたえる
  excuse.v.01: 許す/ゆるす clause=こと
  pardon.v.01: 許す/ゆるす clause=こと
  excuse.v.02: 免除する/めんじょする
  excuse.v.06: 許す/ゆるす clause=こと
  formulate.v.01: 定式化する/ていしきかする
  develop.v.07: 発展させる/はってんさせる intransitive=発展する/はってんする aspect=transition
  flatter.v.01: お世辞を言う/おせじをいう object=に
  forecast.v.01: 予報する/よほうする clause=と
  forgive.v.01: 許す/ゆるす clause=こと
  gather.v.04: 推測する/すいそくする clause=と
  infer.v.02: 推論する/すいろんする clause=と
  extrapolate.v.01: 類推する/るいすいする clause=と
  generalize.v.01: 一般化する/いっぱんかする
  holler.v.03: 文句を言う/もんくをいう object=について clause=と
  squawk.v.02: 文句を言う/もんくをいう object=について clause=と
  grumble.v.01: 不平を言う/ふへいをいう object=について clause=と
  scold.v.02: 小言を言う/こごとをいう object=に
  guarantee.v.04: 保証する/ほしょうする object=に clause=と
  warrant.v.02: 保証する/ほしょうする object=に clause=と
  guess.v.02: 推測する/すいそくする clause=と
  venture.v.02: あえて言う/あえていう clause=と
  disregard.v.01: 無視する/むしする clause=こと
  ignore.v.01: 無視する/むしする clause=こと
  snub.v.01: 冷たくあしらう/つめたくあしらう
  invoke.v.02: 援用する/えんようする
  flout.v.02: あざける godan
  jeer.v.01: やじる godan
  scoff.v.01: あざ笑う/あざわらう
  kid.v.02: ふざける vi
  exalt.v.01: たたえる
  glorify.v.01: 賛美する/さんびする
  proclaim.v.04: たたえる
  laugh_off.v.01: 笑い飛ばす/わらいとばす
  cite.v.01: 挙げる/あげる
  mention.v.01: 言及する/げんきゅうする object=に clause=こと
  name.v.06: [名前を挙げる/なまえをあげる object=の, 挙げる/あげる collocate]
  refer.v.01: 言及する/げんきゅうする object=に clause=こと
  bring_up.v.07: 持ち出す/もちだす
  cite.v.02: 表彰する/ひょうしょうする
  mind.v.01: 気にする/きにする clause=こと
  mock.v.01: ばかにする
  grumble.v.02: ぶつぶつ言う/ぶつぶついう clause=と
  murmur.v.02: ぶつぶつ言う/ぶつぶついう clause=と
  mutter.v.02: ぶつぶつ言う/ぶつぶついう clause=と
  nag.v.01: がみがみ言う/がみがみいう object=に clause=よう
  acknowledge.v.03: 会釈する/えしゃくする object=に
  object.v.01: 反対する/はんたいする object=に clause=こと
  pardon.v.02: 赦免する/しゃめんする
  pass_off.v.02: 受け流す/うけながす
  permit.v.01: 許可する/きょかする clause=こと
  allow.v.02: 許可する/きょかする clause=こと standing
  let.v.03: 許す/ゆるす clause=の
  plug.v.04: 宣伝する/せんでんする
  praise.v.01: 褒める/ほめる
  anticipate.v.04: 予想する/よそうする clause=と
  predict.v.01: 予測する/よそくする clause=と
  program.v.01: 番組を編成する/ばんぐみをへんせいする object=の
  project.v.90: 予測する/よそくする clause=と
  judge.v.04: 判断する/はんだんする complement=と clause=と
  label.v.03: 決めつける/きめつける complement=と clause=と
  pronounce.v.02: 宣告する/せんこくする complement=と clause=と
  appease.v.03: なだめる
  protest.v.01: 抗議する/こうぎする object=に clause=と
  qualify.v.02: 資格を与える/しかくをあたえる object=に
  cite.v.05: 挙げる/あげる
  quote.v.03: 引用する/いんようする
  rail.v.01: ののしる godan
  bring_up.v.06: 持ち出す/もちだす
  gush.v.02: 褒めちぎる/ほめちぎる godan
  rebuff.v.01: はねつける
  snub.v.02: はねつける
  repel.v.04: はねつける
  reconcile.v.03: 和解する/わかいする object=と aspect=terminal
  settle.v.05: 和解する/わかいする object=と aspect=terminal
  make_up.v.08: 仲直りする/なかなおりする object=と aspect=terminal
  referee.v.02: 査読する/さどくする
  decline.v.03: 断る/ことわる clause=の
  refuse.v.01: 拒否する/きょひする clause=こと
  rebut.v.01: 反論する/はんろんする object=に clause=と
  refute.v.01: 論破する/ろんぱする
  reject.v.04: 拒絶する/きょぜつする
  spurn.v.01: はねつける
  disdain.v.02: はねつける
  scorn.v.02: はねつける
  remonstrate.v.01: 抗議する/こうぎする object=に clause=と
  report.v.06: 訴える/うったえる clause=と
  reproach.v.01: とがめる
  review.v.02: 批評する/ひひょうする
  reverse.v.04: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  repeal.v.01: 廃止する/はいしする aspect=terminal
  rescind.v.01: 取り消す/とりけす aspect=terminal
  revoke.v.02: 取り消す/とりけす aspect=terminal
  lift.v.06: 解除する/かいじょする aspect=terminal
  laugh_at.v.01: 笑う/わらう
  make_fun.v.01: からかう
  poke_fun.v.01: からかう
  ridicule.v.01: あざ笑う/あざわらう
  rule.v.04: 判決を下す/はんけつをくだす vi clause=と
  salute.v.03: たたえる
  satirize.v.01: 風刺する/ふうしする
  schedule.v.02: 予定を組む/よていをくむ object=の
  flout.v.01: 無視する/むしする clause=こと
  scoff.v.02: あざ笑う/あざわらう
  determine.v.07: 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal
  settle.v.03: 和解する/わかいする object=と aspect=terminal
  shrug_off.v.01: 受け流す/うけながす
  speculate.v.02: 推測する/すいそくする clause=と
  bow.v.02: 屈する/くっする object=に aspect=terminal
  give_in.v.01: 屈する/くっする object=に aspect=terminal
  submit.v.06: 服従する/ふくじゅうする object=に
  defer.v.02: 従う/したがう object=に
  subscribe.v.03: 賛同する/さんどうする object=に
  support.v.06: 支持する/しじする stative
  say.v.03: 仮定する/かていする clause=と
  suppose.v.01: 仮定する/かていする clause=と
  surmise.v.02: 推測する/すいそくする clause=と
  suspect.v.01: 推測する/すいそくする clause=と
  suspect.v.03: 疑う/うたがう clause=と
  withdraw.v.05: 撤回する/てっかいする aspect=terminal
  take_back.v.05: 撤回する/てっかいする aspect=terminal
  taunt.v.01: あざける godan
  tease.v.02: からかう
  touch_on.v.01: 触れる/ふれる object=に
  unmask.v.01: 暴く/あばく
  wonder.v.02: 疑問に思う/ぎもんにおもう clause=と
  question.v.05: 疑問視する/ぎもんしする
  wonder.v.03: 驚く/おどろく object=に clause=こと
  marvel.v.01: 驚嘆する/きょうたんする object=に clause=こと
  give_in.v.02: 屈する/くっする object=に aspect=terminal
  knuckle_under.v.01: 屈服する/くっぷくする object=に aspect=terminal
  succumb.v.01: 屈する/くっする object=に aspect=terminal
