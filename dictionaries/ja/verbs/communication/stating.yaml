# Verbs of stating and declaring.
words:
  abuse.v.03: ののしる godan
  add.v.02: 付け加える/つけくわえる clause=と
  supply.v.04: 補足する/ほそくする
  append.v.03: 付け加える/つけくわえる clause=と
  advance.v.02: 提唱する/ていしょうする
  affirm.v.02: 断言する/だんげんする clause=と
  assert.v.02: 断言する/だんげんする clause=と
  swear.v.02: 誓う/ちかう clause=と
  affirm.v.03: 肯定する/こうていする
  announce.v.02: 発表する/はっぴょうする clause=と
  declare.v.02: [宣言する/せんげんする complement=と clause=と, 布告する/ふこくする collocate, 申告する/しんこくする collocate]
  respond.v.02: 答える/こたえる object=に clause=と
  answer.v.01: [答える/こたえる object=に clause=と, 出る/でる object=に aspect=terminal collocate]
  reply.v.01: [答える/こたえる object=に clause=と, 返信する/へんしんする object=に clause=と collocate]
  apologise.v.01: 弁明する/べんめいする clause=と
  apologize.v.02: 弁明する/べんめいする clause=と
  excuse.v.04: 弁解する/べんかいする clause=と
  rationalize.v.01: 正当化する/せいとうかする
  rationalise.v.02: 正当化する/せいとうかする
  reason.v.02: 論じる/ろんじる clause=と
  argue.v.01: 主張する/しゅちょうする clause=と
  indicate.v.04: 示す/しめす clause=こと
  enunciate.v.02: 明言する/めいげんする clause=と
  assure.v.02: 保証する/ほしょうする object=に clause=と
  tell.v.06: [言う/いう clause=と, つく collocate, 話す/はなす clause=と collocate]
  attack.v.02: 非難する/ひなんする clause=と
  attest.v.02: 証明する/しょうめいする clause=こと
  engage.v.05: 婚約させる/こんやくさせる intransitive=婚約する/こんやくする
  pick.v.03: あら探しをする/あらさがしをする object=の
  blame.v.02: 責める/せめる
  blister.v.02: 酷評する/こくひょうする
  bombard.v.03: 攻め立てる/せめたてる
  boo.v.01: ブーイングする object=に
  hiss.v.04: やじる godan
  call_back.v.03: 折り返し電話する/おりかえしでんわする object=に
  berate.v.01: 叱りつける/しかりつける
  chide.v.01: たしなめる
  lecture.v.02: 説教する/せっきょうする object=に
  rebuke.v.01: 叱責する/しっせきする
  reprimand.v.02: 叱責する/しっせきする
  scold.v.01: 叱る/しかる
  call_up.v.01: 持ち出す/もちだす
  bring_forward.v.02: 提起する/ていきする
  charge.v.07: 非難する/ひなんする clause=と
  chastise.v.01: 叱責する/しっせきする
  claim.v.01: [主張する/しゅちょうする clause=と, 奪う/うばう collocate, 認める/みとめる clause=こと collocate]
  claim.v.04: 主張する/しゅちょうする clause=と
  clamor.v.02: 騒ぎ立てる/さわぎたてる clause=と
  comment.v.01: コメントする object=について clause=と
  point_out.v.01: 指摘する/してきする clause=と
  remark.v.02: 述べる/のべる clause=と
  notice.v.03: 言及する/げんきゅうする object=に clause=こと
  complain.v.02: 訴える/うったえる clause=と
  condemn.v.01: 非難する/ひなんする clause=と
  decry.v.01: 非難する/ひなんする clause=と
  confirm.v.02: 裏づける/うらづける clause=こと
  reassert.v.01: 改めて主張する/あらためてしゅちょうする clause=と
  bless.v.04: 清める/きよめる
  contend.v.01: 主張する/しゅちょうする clause=と
  postulate.v.01: 主張する/しゅちょうする clause=と
  contract.v.01: 契約する/けいやくする object=と aspect=terminal
  undertake.v.04: 請け負う/うけおう
  counter.v.01: 反論する/はんろんする object=に clause=と
  curse.v.01: 悪態をつく/あくたいをつく object=に
  swear.v.01: 悪態をつく/あくたいをつく object=に
  curse.v.02: ののしる godan
  declare.v.01: [宣言する/せんげんする complement=と clause=と, 布告する/ふこくする collocate, 申告する/しんこくする collocate]
  declare.v.03: 断言する/だんげんする clause=と
  decree.v.01: 布告する/ふこくする clause=と
  defend.v.01: 擁護する/ようごする
  denounce.v.01: 非難する/ひなんする clause=と
  deplore.v.01: 非難する/ひなんする clause=と
  destine.v.01: 運命づける/うんめいづける
  doom.v.01: 運命づける/うんめいづける
  discredit.v.02: 信用を傷つける/しんようをきずつける object=の
  disparage.v.01: けなす
  belittle.v.02: けなす
  dramatize.v.02: 誇張する/こちょうする
  drop.v.06: 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition
  call_out.v.01: 叫ぶ/さけぶ clause=と
  cry.v.03: [叫ぶ/さけぶ clause=と, 鳴く/なく vi transitive=叫ぶ/さけぶ collocate]
  cry_out.v.01: 叫ぶ/さけぶ clause=と
  exclaim.v.01: 叫ぶ/さけぶ clause=と
  shout.v.03: 叫ぶ/さけぶ clause=と
  excuse.v.03: 正当化する/せいとうかする
  explain.v.03: 説明する/せつめいする complement=と clause=と
  explain.v.02: 説明する/せつめいする complement=と clause=と
  express.v.02: 述べる/のべる clause=と
  utter.v.01: 口にする/くちにする clause=と
  extenuate.v.01: 酌量する/しゃくりょうする
  mitigate.v.01: 軽減する/けいげんする
  distort.v.01: ゆがめる intransitive=ゆがむ aspect=transition
  falsify.v.01: 偽る/いつわる clause=と
  warp.v.01: ゆがめる intransitive=ゆがむ aspect=transition
  affect.v.04: 装う/よそおう
  pretend.v.01: ふりをする object=の
  feign.v.01: 装う/よそおう
  field.v.03: 対応する/たいおうする object=に
  guarantee.v.01: 保証する/ほしょうする object=に clause=と
  justify.v.01: 正当化する/せいとうかする
  vindicate.v.01: 正しさを証明する/ただしさをしょうめいする object=の
  criticise.v.01: 批判する/ひはんする clause=と
  criticize.v.01: 批判する/ひはんする clause=と
  marvel.v.02: 驚嘆する/きょうたんする object=に clause=こと
  misrepresent.v.01: 偽って伝える/いつわってつたえる
  belie.v.02: 偽る/いつわる
  mouth.v.02: 口の動きで伝える/くちのうごきでつたえる clause=と
  mention.v.02: 言及する/げんきゅうする object=に clause=こと
  note.v.01: 指摘する/してきする clause=と as-request=注意する/ちゅういする+object=に
  remark.v.01: 述べる/のべる clause=と
  observe.v.02: 述べる/のべる clause=と
  speak_up.v.01: はっきり意見を言う/はっきりいけんをいう vi
  tear_apart.v.01: 酷評する/こくひょうする
  plead.v.02: 言い訳にする/いいわけにする
  plead.v.03: 申し立てる/もうしたてる clause=と
  pledge.v.01: 誓う/ちかう clause=と
  portray.v.01: 描く/えがく
  pour_out.v.01: 吐露する/とろする
  prescribe.v.02: 処方する/しょほうする
  present.v.02: [提示する/ていじする, 発表する/はっぴょうする clause=と collocate, 示す/しめす clause=こと collocate]
  exclaim.v.02: 言い放つ/いいはなつ clause=と
  proclaim.v.02: 宣言する/せんげんする complement=と clause=と
  promulgate.v.01: 公表する/こうひょうする clause=こと
  profess.v.01: 公言する/こうげんする clause=と
  profess.v.02: 公言する/こうげんする clause=と
  assure.v.06: 約束する/やくそくする clause=と
  promise.v.01: 約束する/やくそくする clause=と
  promise.v.02: 約束する/やくそくする clause=と
  promulgate.v.02: 公布する/こうふする
  advise.v.03: 勧める/すすめる clause=よう
  propose.v.01: 提案する/ていあんする clause=こと
  suggest.v.01: 提案する/ていあんする clause=こと
  protest.v.03: 主張する/しゅちょうする clause=と
  provide.v.03: 規定する/きていする clause=と stative
  purport.v.01: 称する/しょうする complement=と clause=と
  quote.v.02: 見積もる/みつもる
  raise.v.03: 上げる/あげる intransitive=上がる/あがる aspect=transition
  reaffirm.v.01: 再確認する/さいかくにんする clause=こと
  advocate.v.01: 提唱する/ていしょうする clause=こと
  recommend.v.01: 勧める/すすめる clause=よう
  urge.v.02: 促す/うながす clause=よう
  represent.v.05: 表す/あらわす aspect=result stative
  reprimand.v.01: 戒告する/かいこくする
  retort.v.01: 言い返す/いいかえす clause=と
  return.v.08: 言い返す/いいかえす clause=と
  say.v.08: 言う/いう clause=と
  condemn.v.05: 刑を宣告する/けいをせんこくする object=に
  doom.v.02: 刑を宣告する/けいをせんこくする object=に
  sentence.v.01: 刑を言い渡す/けいをいいわたす object=に
  sign.v.03: 契約する/けいやくする object=と aspect=terminal
  stick_in.v.01: 差し挟む/さしはさむ clause=と
  stand_up.v.05: 擁護する/ようごする
  say.v.01: [言う/いう clause=と, 伝える/つたえる clause=と collocate]
  state.v.01: [述べる/のべる clause=と, 定める/さだめる clause=と collocate]
  tell.v.01: [言う/いう clause=と, つく collocate, 話す/はなす clause=と collocate]
  specify.v.01: 規定する/きていする clause=と
  stipulate.v.01: 規定する/きていする clause=と
  stipulate.v.02: 確約する/かくやくする clause=と
  put_forward.v.01: 提案する/ていあんする
  state.v.02: 提示する/ていじする
  submit.v.02: 提示する/ていじする
  swear.v.03: 誓う/ちかう clause=と
  swear.v.04: 誓う/ちかう clause=と
  depose.v.02: 証言する/しょうげんする clause=と
  swear_off.v.01: 断つ/たつ aspect=terminal
  tell_off.v.01: 叱る/しかる
  bear_witness.v.02: 証言する/しょうげんする clause=と
  testify.v.01: 証言する/しょうげんする clause=と
  trumpet.v.01: 吹聴する/ふいちょうする clause=と
  guarantee.v.03: 確約する/かくやくする clause=と
  undertake.v.03: 約束する/やくそくする clause=と
  underwrite.v.01: 引き受ける/ひきうける aspect=terminal
  uphold.v.02: 擁護する/ようごする
  uphold.v.03: 支持する/しじする stative
  corroborate.v.02: 裏づける/うらづける clause=こと
  voice.v.01: 表明する/ひょうめいする
  vouch.v.01: 保証する/ほしょうする
  vow.v.01: 誓う/ちかう clause=と
  warrant.v.01: 正当化する/せいとうかする
  will.v.01: 望む/のぞむ clause=こと
  wisecrack.v.01: 軽口をたたく/かるくちをたたく vi clause=と
  wish.v.03: 願う/ねがう clause=こと
