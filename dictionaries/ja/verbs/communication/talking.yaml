# Verbs of talking, asking and writing.
words:
  address.v.01: 話しかける/はなしかける object=に
  turn_to.v.01: 話しかける/はなしかける object=に
  amend.v.01: [改正する/かいせいする, 修正する/しゅうせいする collocate]
  acclaim.v.02: 喝采する/かっさいする object=に
  applaud.v.01: 拍手する/はくしゅする object=に
  clap.v.03: 拍手する/はくしゅする object=に
  argue.v.02: 言い争う/いいあらそう object=について
  contend.v.02: 論争する/ろんそうする object=について
  ask.v.04: [尋ねる/たずねる clause=と, 聞く/きく clause=と, する collocate, 質問する/しつもんする object=に clause=と collocate]
  enquire.v.01: 問い合わせる/といあわせる object=について clause=と
  inquire.v.01: 問い合わせる/といあわせる object=について clause=と
  babble.v.01: 片言を話す/かたことをはなす vi
  babble.v.02: ぺちゃくちゃしゃべる godan clause=と
  bark.v.01: 怒鳴る/どなる object=に clause=と
  bawl.v.01: わめく vi clause=と
  bellow.v.01: 怒鳴る/どなる object=に clause=と
  beckon.v.01: 手招きする/てまねきする
  wave.v.01: 手を振る/てをふる object=に
  bless.v.03: 祝福する/しゅくふくする
  ejaculate.v.01: 叫ぶ/さけぶ clause=と
  bow.v.01: お辞儀する/おじぎする object=に
  wrangle.v.01: 言い争う/いいあらそう object=について
  broach.v.01: 切り出す/きりだす
  stammer.v.01: 口ごもる/くちごもる vi
  stutter.v.01: 言葉につかえる/ことばにつかえる vi
  cackle.v.01: 甲高い声で話す/かんだかいこえではなす clause=と
  call.v.08: 読み上げる/よみあげる
  convey.v.02: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  express.v.03: 表す/あらわす
  carry.v.04: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  challenge.v.01: 異議を唱える/いぎをとなえる object=に
  dispute.v.01: 異議を唱える/いぎをとなえる object=に
  chant.v.01: 唱える/となえる clause=と
  intone.v.02: 唱える/となえる clause=と
  flirt.v.01: いちゃつく object=と
  chat.v.01: おしゃべりする vi
  gossip.v.02: おしゃべりする vi
  jaw.v.01: おしゃべりする vi
  chatter.v.03: おしゃべりする vi
  commune.v.01: 心を通わせる/こころをかよわせる object=と
  communicate.v.02: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  compliment.v.02: 敬意を表する/けいいをひょうする object=に
  confer.v.01: 協議する/きょうぎする object=について
  consult.v.03: 協議する/きょうぎする object=について
  consider.v.05: 検討する/けんとうする clause=こと
  debate.v.02: 検討する/けんとうする clause=こと
  confer_with.v.01: 相談する/そうだんする object=と
  consult.v.01: 相談する/そうだんする object=に
  contend.v.03: 争う/あらそう
  contest.v.01: 争う/あらそう
  proceed.v.01: 続ける/つづける intransitive=続く/つづく clause=の
  carry_on.v.03: 続ける/つづける clause=の intransitive=続く/つづく
  continue.v.02: 続ける/つづける clause=の intransitive=続く/つづく
  go_on.v.04: 続ける/つづける clause=の intransitive=続く/つづく
  converse.v.01: 会話する/かいわする vi
  coo.v.01: 優しくささやく/やさしくささやく clause=と
  address.v.08: [対処する/たいしょする object=に, 取り上げる/とりあげる]
  deal.v.01: 扱う/あつかう
  cover.v.05: 扱う/あつかう
  handle.v.03: [扱う/あつかう, 対処する/たいしょする object=に collocate]
  treat.v.04: 扱う/あつかう complement=として
  croon.v.01: 口ずさむ/くちずさむ
  debate.v.03: 議論する/ぎろんする object=について
  dedicate.v.03: ささげる
  deliver.v.01: 行う/おこなう
  present.v.08: [提示する/ていじする, 発表する/はっぴょうする clause=と collocate]
  discuss.v.01: 論じる/ろんじる clause=と
  talk_about.v.01: 話す/はなす object=について clause=と
  gossip.v.01: うわさ話をする/うわさばなしをする vi
  deter.v.02: 思いとどまらせる/おもいとどまらせる
  dissuade.v.01: 思いとどまらせる/おもいとどまらせる
  examine.v.04: 尋問する/じんもんする
  fall_out.v.01: 仲たがいする/なかたがいする object=と
  flag.v.01: [旗で合図する/はたであいずする object=に, 指摘する/してきする clause=と collocate]
  quip.v.01: 皮肉を言う/ひにくをいう vi
  generalize.v.02: 一般化する/いっぱんかする
  gesticulate.v.01: 身ぶりで示す/みぶりでしめす clause=と
  gesture.v.01: 身ぶりで示す/みぶりでしめす clause=と
  give.v.05: 払う/はらう
  pay.v.02: 払う/はらう
  throw.v.05: 投げかける/なげかける
  give.v.07: 向ける/むける intransitive=向く/むく aspect=transition
  give.v.21: 与える/あたえる
  render.v.11: 与える/あたえる
  greet.v.02: あいさつする object=に
  grill.v.02: 問い詰める/といつめる
  gulp.v.02: 息をのむ/いきをのむ vi
  discuss.v.02: 話し合う/はなしあう object=について
  talk_over.v.01: 話し合う/はなしあう object=について
  holler.v.01: 叫ぶ/さけぶ clause=と
  hum.v.01: ハミングする
  inflict.v.01: [与える/あたえる, 負わせる/おわせる collocate]
  impose.v.02: 押し付ける/おしつける
  mediate.v.01: [仲介する/ちゅうかいする, 仲裁する/ちゅうさいする]
  interrogate.v.02: 尋問する/じんもんする
  question.v.02: 尋問する/じんもんする
  interview.v.01: [インタビューする object=に, 面接する/めんせつする collocate]
  question.v.04: インタビューする object=に
  interview.v.02: 面接する/めんせつする
  interview.v.03: 面接を受ける/めんせつをうける vi
  issue.v.03: 出す/だす intransitive=出る/でる aspect=terminal
  joke.v.01: 冗談を言う/じょうだんをいう vi clause=と
  jot_down.v.01: メモする clause=と
  mandate.v.02: 義務づける/ぎむづける clause=こと
  moderate.v.01: 司会をする/しかいをする object=の
  chair.v.02: 議長を務める/ぎちょうをつとめる object=の
  soliloquize.v.01: 独り言を言う/ひとりごとをいう vi clause=と
  mumble.v.01: もごもご言う/もごもごいう clause=と
  mutter.v.01: つぶやく clause=と
  murmur.v.01: つぶやく clause=と
  negotiate.v.01: 交渉する/こうしょうする object=について
  nod.v.01: うなずく vi
  nod.v.02: うなずく vi
  note.v.04: 書き留める/かきとめる clause=と
  take_down.v.04: 書き留める/かきとめる clause=と
  nudge.v.02: 促す/うながす object=に clause=よう
  oppose.v.01: 反対する/はんたいする object=に clause=こと
  dictate.v.01: [命じる/めいじる clause=よう, 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal collocate]
  order.v.03: 命じる/めいじる clause=よう
  prescribe.v.01: 規定する/きていする clause=と
  pray.v.01: 祈る/いのる clause=よう
  advocate.v.02: 主張する/しゅちょうする clause=と
  preach.v.02: 説く/とく clause=と
  project.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  pry.v.02: 詮索する/せんさくする
  push.v.02: 促す/うながす object=に clause=よう
  dispute.v.02: 論争する/ろんそうする object=について
  quarrel.v.01: けんかする vi
  query.v.01: 問い合わせる/といあわせる object=について clause=と
  question.v.03: 質問する/しつもんする object=に clause=と
  bicker.v.01: 口げんかする/くちげんかする vi
  test.v.03: テストする
  radio.v.01: 無線で伝える/むせんでつたえる clause=と
  jabber.v.01: まくし立てる/まくしたてる clause=と
  spout.v.02: まくし立てる/まくしたてる clause=と
  get_through.v.04: 連絡がつく/れんらくがつく object=に aspect=terminal
  contact.v.01: 連絡する/れんらくする object=に
  reach.v.04: 連絡する/れんらくする object=に clause=と
  advise.v.01: 助言する/じょげんする object=に clause=よう
  counsel.v.01: 助言する/じょげんする object=に clause=よう
  revise.v.01: [修正する/しゅうせいする, 改訂する/かいていする collocate]
  rewrite.v.01: 書き直す/かきなおす
  rumor.v.01: うわさする clause=と
  scribble.v.01: 走り書きする/はしりがきする
  share.v.05: 共有する/きょうゆうする
  shout.v.01: 叫ぶ/さけぶ clause=と
  sign.v.01: [署名する/しょめいする object=に, サインする object=に collocate, 契約する/けいやくする object=と collocate, 結ぶ/むすぶ aspect=transition collocate]
  sign.v.05: 合図する/あいずする object=に clause=よう
  signal.v.01: 合図する/あいずする object=に clause=よう
  sign.v.07: 手話で話す/しゅわではなす clause=と
  snap.v.01: かみつく object=に clause=と
  snarl.v.01: 怒鳴る/どなる object=に clause=と
  whine.v.02: 泣き言を言う/なきごとをいう vi clause=と
  speak.v.03: 話す/はなす clause=と
  talk.v.03: 話す/はなす clause=と
  speak_up.v.02: 大きな声で話す/おおきなこえではなす vi
  speak.v.02: 話す/はなす clause=と
  talk.v.01: 話す/はなす clause=と
  mouth.v.01: 口にする/くちにする clause=と
  speak.v.01: 話す/はなす clause=と
  talk.v.02: 話す/はなす clause=と
  utter.v.03: 口にする/くちにする clause=と
  talk_about.v.02: 話す/はなす object=について clause=と
  talk_of.v.01: 話す/はなす object=について clause=と
  think_twice.v.01: よく考える/よくかんがえる vi
  roar.v.02: 怒鳴る/どなる object=に clause=と
  thunder.v.02: 怒鳴る/どなる vi clause=と
  chant.v.02: 連呼する/れんこする clause=と
  intone.v.01: 唱える/となえる clause=と
  transcribe.v.01: 書き起こす/かきおこす
  transcribe.v.02: 転写する/てんしゃする
  type.v.01: 入力する/にゅうりょくする clause=と
  urge.v.01: 促す/うながす clause=よう
  press.v.02: 迫る/せまる object=に clause=よう
  discourage.v.03: 思いとどまらせる/おもいとどまらせる
  warn.v.02: 注意する/ちゅういする object=に clause=よう
  whisper.v.01: ささやく clause=と
  whistle.v.03: 口笛で吹く/くちぶえでふく
  wrestle.v.02: 取り組む/とりくむ object=に
  write.v.02: [書く/かく place=に clause=と, 作曲する/さっきょくする collocate, 詠む/よむ collocate, 切る/きる collocate]
  set_down.v.01: 書き留める/かきとめる clause=と
  write_down.v.01: 書き留める/かきとめる clause=と
  put_down.v.07: 書き留める/かきとめる place=に clause=と
  issue.v.05: [発行する/はっこうする, 出す/だす intransitive=出る/でる aspect=terminal collocate]
  write_out.v.02: 書く/かく place=に clause=と
  make_out.v.02: 作成する/さくせいする
  jaw.v.02: 長話をする/ながばなしをする vi
  scream.v.02: 叫ぶ/さけぶ clause=と
  yell.v.02: 怒鳴る/どなる object=に clause=と
