# Verbs of meaning, naming, recording and other expression.
words:
  address.v.02: 演説する/えんぜつする object=に
  speak.v.04: 演説する/えんぜつする vi
  address.v.03: 宛名を書く/あてなをかく object=に
  accost.v.01: 声をかける/こえをかける object=に
  address.v.09: 話しかける/はなしかける object=に
  come_up_to.v.01: 声をかける/こえをかける object=に
  allege.v.01: 主張する/しゅちょうする clause=と
  say.v.02: 言う/いう clause=と
  amuse.v.02: 笑わせる/わらわせる
  announce.v.03: アナウンスする clause=と
  apologise.v.02: 謝る/あやまる clause=こと
  apologize.v.01: 謝る/あやまる clause=こと
  approach.v.05: 働きかける/はたらきかける object=に clause=よう
  assert.v.01: 断言する/だんげんする clause=と
  maintain.v.04: 主張する/しゅちょうする clause=と
  avoid.v.01: 避ける/さける clause=の
  baptize.v.01: 洗礼を授ける/せんれいをさずける object=に
  bless.v.01: 祝福する/しゅくふくする
  bluff.v.02: はったりをかける object=に
  get_around.v.01: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  bypass.v.01: 回避する/かいひする clause=の
  get_around.v.02: 回避する/かいひする clause=の
  call.v.02: 呼ぶ/よぶ complement=と
  cancel.v.05: 取り消す/とりけす aspect=terminal
  cheer.v.03: 元気づける/げんきづける
  cheer_up.v.01: 元気づける/げんきづける
  cheer.v.04: 元気になる/げんきになる vi aspect=transition
  cheer_up.v.02: 元気を出す/げんきをだす vi
  urge.v.03: 励ます/はげます
  cheer.v.05: 応援する/おうえんする
  inspire.v.04: 奮い立たせる/ふるいたたせる intransitive=奮い立つ/ふるいたつ
  put_in.v.03: 口を挟む/くちをはさむ vi clause=と
  break_in.v.02: 口を挟む/くちをはさむ vi
  chronicle.v.01: 記録する/きろくする clause=こと
  claim.v.05: 奪う/うばう
  clash.v.03: 対立する/たいりつする object=と
  close.v.06: まとめる intransitive=まとまる aspect=transition
  shut_up.v.01: 黙る/だまる vi transitive=黙らせる/だまらせる aspect=result
  code.v.02: [コード化する/コードかする, 符号化する/ふごうかする]
  command.v.01: 指揮する/しきする
  commend.v.03: 託す/たくす
  communicate.v.05: 意思疎通する/いしそつうする object=と
  complete.v.05: 記入する/きにゅうする object=に
  fill_in.v.04: 記入する/きにゅうする object=に
  fill_out.v.01: 記入する/きにゅうする object=に
  compromise.v.01: 妥協する/だきょうする vi
  face.v.01:
    - 直面する/ちょくめんする object=に aspect=result
    - 問われる/とわれる object=に collocate
    - 面する/めんする object=に aspect=result stative collocate
  face_up.v.01: 立ち向かう/たちむかう object=に
  confront.v.02: 立ち向かう/たちむかう object=に
  face.v.06: 突きつける/つきつける
  confront.v.03: 突きつける/つきつける
  congratulate.v.02: お祝いを言う/おいわいをいう object=に
  connect.v.04: つなぐ intransitive=つながる aspect=transition
  consider.v.04: 考慮する/こうりょする clause=こと
  count.v.03: 考慮する/こうりょする clause=こと
  weigh.v.02: 検討する/けんとうする
  consult.v.02: 調べる/しらべる
  look_up.v.01: [調べる/しらべる, 見上げる/みあげる collocate]
  refer.v.05: 参照する/さんしょうする
  contradict.v.02: 否定する/ひていする clause=こと
  negate.v.02: 否定する/ひていする clause=こと
  convulse.v.01: 大笑いさせる/おおわらいさせる
  correspond.v.03: 文通する/ぶんつうする object=と
  count.v.01: 数える/かぞえる
  strike_out.v.01: 削除する/さくじょする aspect=terminal
  curse.v.03: 呪う/のろう
  damn.v.01: 呪う/のろう
  declaim.v.01: 朗唱する/ろうしょうする
  recite.v.01: 朗読する/ろうどくする
  define.v.02: 定義する/ていぎする complement=と standing
  denote.v.01: 示す/しめす clause=こと
  denote.v.02: 意味する/いみする clause=こと
  refer.v.06: 指す/さす
  deny.v.01: [否定する/ひていする clause=こと, 拒否する/きょひする collocate]
  designate.v.01: 指定する/していする
  ascertain.v.01: 突き止める/つきとめる clause=こと aspect=terminal
  determine.v.01: [特定する/とくていする, 突き止める/つきとめる clause=こと aspect=terminal collocate]
  find_out.v.01: 突き止める/つきとめる clause=こと aspect=terminal
  find.v.04: 突き止める/つきとめる clause=こと aspect=terminal
  find_out.v.03: 調べる/しらべる
  see.v.09: 確かめる/たしかめる clause=こと
  dial.v.01: ダイヤルする
  disagree.v.01: 反対する/はんたいする object=に partner=に clause=こと
  dissent.v.03: 異議を唱える/いぎをとなえる object=に
  differ.v.02: 意見を異にする/いけんをことにする object=と
  dismiss.v.02: 棄却する/ききゃくする aspect=terminal
  throw_out.v.05: 棄却する/ききゃくする aspect=terminal
  insult.v.01: 侮辱する/ぶじょくする
  dissent.v.01: 異議を唱える/いぎをとなえる object=に
  document.v.01: 記録する/きろくする clause=こと
  draw_out.v.01: 話を引き出す/はなしをひきだす object=から
  dub.v.01: 呼ぶ/よぶ complement=と
  dub.v.02: 吹き替える/ふきかえる
  title.v.01: 題する/だいする complement=と
  entitle.v.02: 題する/だいする complement=と
  itemize.v.01: 箇条書きにする/かじょうがきにする
  enumerate.v.01: 列挙する/れっきょする
  excommunicate.v.01: 破門する/はもんする
  express.v.04: 表す/あらわす
  state.v.03: 表す/あらわす
  rejoice.v.02: 喜ぶ/よろこぶ clause=こと
  file.v.01: [提出する/ていしゅつする, 起こす/おこす intransitive=起きる/おきる aspect=terminal collocate, 出願する/しゅつがんする collocate]
  register.v.02: 登録する/とうろくする
  file.v.05: ファイルする
  film.v.01: 撮影する/さつえいする
  shoot.v.04: 撮影する/さつえいする
  take.v.16: 撮る/とる
  nurture.v.01: 育む/はぐくむ
  escape.v.03: 逃れる/のがれる object=を aspect=terminal
  get_away.v.02: 逃げおおせる/にげおおせる vi aspect=terminal
  dedicate.v.01: ささげる
  devote.v.01: ささげる
  give.v.18: ささげる
  commit.v.02: ささげる
  go_ahead.v.01: 進める/すすめる intransitive=進む/すすむ
  circulate.v.01: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  spread.v.06: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  go_around.v.02: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  go_by.v.03: 名乗る/なのる
  greet.v.01: あいさつする object=に
  insure.v.02: 保証する/ほしょうする object=に clause=と
  assure.v.01: 保証する/ほしょうする object=に clause=と
  ensure.v.01: [確実にする/かくじつにする clause=こと, 確保する/かくほする collocate]
  guarantee.v.02: 保証する/ほしょうする object=に clause=と
  secure.v.04: 確実にする/かくじつにする
  hail.v.04: 歓迎する/かんげいする
  hold_on.v.04: 待つ/まつ clause=の
  harangue.v.01: 熱弁を振るう/ねつべんをふるう object=に
  come_back.v.02: 戻る/もどる object=に aspect=terminal
  recall.v.02: 思い出す/おもいだす clause=こと aspect=terminal
  return.v.04: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  heckle.v.02: やじる godan
  evade.v.01: [はぐらかす, 逃れる/のがれる collocate]
  sidestep.v.01: かわす
  skirt.v.01: 避ける/さける clause=の
  dodge.v.03: [はぐらかす, かわす collocate, 逃れる/のがれる object=を aspect=terminal collocate]
  accost.v.02: 声をかける/こえをかける object=に
  fool_around.v.01: ふざける vi
  humor.v.01: 機嫌を取る/きげんをとる object=の
  humour.v.01: 機嫌を取る/きげんをとる object=の
  impersonate.v.02: 物まねをする/ものまねをする object=の
  insist.v.01: 主張する/しゅちょうする clause=と
  interject.v.01: 差し挟む/さしはさむ clause=と
  interpose.v.03: 差し挟む/さしはさむ
  throw_in.v.03: 差し挟む/さしはさむ
  cut_off.v.01: 遮断する/しゃだんする
  disrupt.v.01: 中断させる/ちゅうだんさせる intransitive=中断する/ちゅうだんする
  interrupt.v.01: 中断する/ちゅうだんする ergative aspect=terminal
  investigate.v.01: 調査する/ちょうさする
  look_into.v.01: 調べる/しらべる
  enquire.v.02: 調査する/ちょうさする
  investigate.v.02: 捜査する/そうさする
  itemize.v.02: 箇条書きにする/かじょうがきにする
  block.v.04: 遮る/さえぎる
  jam.v.04: 妨害する/ぼうがいする clause=の
  keep.v.08: つける
  keynote.v.02: 基調講演をする/きちょうこうえんをする object=で
  label.v.01: 分類する/ぶんるいする
  leak_out.v.01: 漏れる/もれる vi transitive=漏らす/もらす aspect=terminal
  leak.v.02: 漏れる/もれる vi transitive=漏らす/もらす aspect=transition
  list.v.01: 列挙する/れっきょする
  log.v.01: 記録する/きろくする clause=こと
  mail.v.02: 送る/おくる
  post.v.11: 郵送する/ゆうそうする
  send.v.03: 送る/おくる
  mean.v.03: 意味する/いみする clause=こと
  signify.v.01: 意味する/いみする clause=こと
  stand_for.v.02: 意味する/いみする clause=こと
  mince.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  moderate.v.04: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  soften.v.05: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  escape.v.02: 免れる/まぬかれる aspect=terminal
  miss.v.09: 免れる/まぬがれる
  mock.v.02: まねてからかう
  call.v.01: 呼ぶ/よぶ complement=と
  name.v.01: [名づける/なづける complement=と aspect=terminal, 指名する/しめいする collocate, 指定する/していする collocate]
  identify.v.02: 特定する/とくていする
  name.v.02: 名前を挙げる/なまえをあげる object=の
  name.v.05: 名前を挙げる/なまえをあげる object=の
  nominate.v.01: ノミネートする
  number.v.02: 番号を付ける/ばんごうをつける object=に
  number.v.03: 数える/かぞえる
  oblige.v.02: 義務づける/ぎむづける object=に clause=こと
  come_out.v.10: 明らかになる/あきらかになる vi aspect=terminal
  patronize.v.03: 見下す/みくだす
  pause.v.02: 一時停止する/いちじていしする
  photograph.v.01: 撮影する/さつえいする
  snap.v.13: 撮る/とる
  shoot.v.09: 撮る/とる
  plead.v.04: 申し立てる/もうしたてる clause=と
  pledge.v.04: 担保に入れる/たんぽにいれる
  post.v.05: 記録する/きろくする place=に
  examine.v.03: [調べる/しらべる, 診察する/しんさつする collocate, 検査する/けんさする collocate]
  probe.v.01: 調査する/ちょうさする
  proclaim.v.01: 宣言する/せんげんする complement=と clause=と
  characterize.v.01: 描写する/びょうしゃする
  expose.v.06: さらす
  endanger.v.02: 危険にさらす/きけんにさらす
  re-examine.v.01: 再検討する/さいけんとうする
  record.v.01: 記録する/きろくする clause=こと
  enter.v.05: 入力する/にゅうりょくする place=に
  record.v.02: [録音する/ろくおんする, 録画する/ろくがする collocate]
  tape.v.03: 録音する/ろくおんする
  recount.v.02: 数え直す/かぞえなおす
  go_back.v.02: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  refer.v.07: 呼ぶ/よぶ complement=と
  rename.v.01: 名前を変更する/なまえをへんこうする object=の
  report_out.v.01: 答申する/とうしんする
  research.v.01: 研究する/けんきゅうする
  reset.v.01: リセットする
  rest.v.02: 休む/やすむ vi
  rest.v.03: 休める/やすめる
  back_away.v.01: 後ずさりする/あとずさりする vi
  pull_back.v.05: 撤退する/てったいする vi
  back_out.v.02: 手を引く/てをひく object=から aspect=terminal
  salute.v.02: あいさつする object=に
  salute.v.06: 敬礼する/けいれいする object=に
  score.v.03: 線を引く/せんをひく object=に
  send.v.06: 送る/おくる
  mark.v.10: 記録する/きろくする place=に
  set.v.04: 樹立する/じゅりつする
  shake_hands.v.01: 握手する/あくしゅする object=と
  shirk.v.02: 回避する/かいひする
  eschew.v.01: 避ける/さける clause=の
  shun.v.01: 避ける/さける clause=の
  shy_away_from.v.01: 敬遠する/けいえんする clause=の
  fix.v.03: 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal
  determine.v.04: 決定する/けっていする clause=こと aspect=terminal
  specify.v.02: 指定する/していする
  set.v.03:
    - 設定する/せっていする
    - 立てる/たてる collocate
    - セットする collocate
    - 合わせる/あわせる collocate
    - 決める/きめる collocate
    - 樹立する/じゅりつする collocate
    - 仕掛ける/しかける collocate
    - 示す/しめす clause=こと collocate
    - つける collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 設ける/もうける collocate
  spy.v.02: ひそかに探る/ひそかにさぐる
  title.v.02: 呼ぶ/よぶ complement=と
  submit.v.01: 提出する/ていしゅつする
  subpoena.v.01: 召喚する/しょうかんする
  swear_in.v.01: 就任させる/しゅうにんさせる intransitive=就任する/しゅうにんする
  take_the_floor.v.02: 発言する/はつげんする vi clause=と
  chalk_up.v.02: 記録する/きろくする place=に
  term.v.01: 呼ぶ/よぶ complement=と
  color.v.02: 影響する/えいきょうする object=に
  distort.v.04: ゆがめる intransitive=ゆがむ aspect=transition
  tame.v.02: 抑える/おさえる
  moderate.v.05: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  add.v.05: 合計する/ごうけいする
  add_up.v.02: 合計する/ごうけいする
  total.v.02: 合計する/ごうけいする
  twist.v.09: ゆがめる
  underline.v.02: 下線を引く/かせんをひく object=に
  underscore.v.02: 下線を引く/かせんをひく object=に
  tape.v.02: 録画する/ろくがする
  vow.v.02: ささげる
  receive.v.07: 迎える/むかえる
  welcome.v.02: 歓迎する/かんげいする clause=こと
  wish.v.06: 祈る/いのる clause=よう
  bid.v.02: 告げる/つげる clause=と
  write.v.03: 手紙を書く/てがみをかく object=に
  write.v.06: 書き込む/かきこむ place=に
