# Verbs of telling and informing.
words:
  account_for.v.02: 説明する/せつめいする clause=と
  recognize.v.07: 認める/みとめる clause=こと
  acknowledge.v.04: 感謝する/かんしゃする object=に clause=こと
  cite.v.06: 挙げる/あげる
  advertise.v.01: 宣伝する/せんでんする clause=と
  publicize.v.02: 宣伝する/せんでんする clause=と
  advise.v.02: 通知する/つうちする object=に clause=と
  notify.v.01: 通知する/つうちする object=に clause=と
  beam.v.04: 送信する/そうしんする
  air.v.03: [放送する/ほうそうする, 口にする/くちにする clause=と collocate]
  broadcast.v.01: 放送する/ほうそうする clause=と
  transmit.v.03: 送信する/そうしんする
  alert.v.01: 警告する/けいこくする object=に clause=と
  alarm.v.02: 警告する/けいこくする object=に clause=と
  announce.v.01: 発表する/はっぴょうする clause=と
  announce.v.04: 告げる/つげる clause=と
  herald.v.01: 告げる/つげる clause=と
  foretell.v.01: 予言する/よげんする
  ask.v.02: [尋ねる/たずねる clause=と, 聞く/きく clause=と, する collocate]
  attest.v.01: 証明する/しょうめいする clause=こと
  certify.v.01: 証明する/しょうめいする clause=こと
  evidence.v.01: 示す/しめす clause=こと
  manifest.v.01: 表す/あらわす
  demonstrate.v.03: 示す/しめす clause=こと
  beam.v.03: にっこり笑う/にっこりわらう vi
  indicate.v.01: 示す/しめす clause=こと
  point.v.05: 示す/しめす clause=こと
  signal.v.02: 示す/しめす clause=こと
  betray.v.01: 露呈する/ろていする
  boast.v.01: 自慢する/じまんする clause=と
  brag.v.01: 自慢する/じまんする clause=と
  bluster.v.02: 虚勢を張る/きょせいをはる vi
  predict.v.02: 予示する/よじする
  brief.v.01: 説明する/せつめいする object=に complement=と clause=と
  bulletin.v.01: 告示する/こくじする
  burst_out.v.01: 急に叫ぶ/きゅうにさけぶ clause=と
  call_out.v.02: 呼ぶ/よぶ complement=と
  caution.v.01: 注意する/ちゅういする object=に clause=よう
  admonish.v.02: 戒める/いましめる
  check_in.v.01: チェックインする vi place=に aspect=terminal
  check_out.v.02: チェックアウトする vi source=を aspect=terminal
  circulate.v.02: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  disseminate.v.01: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  spread.v.05: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  diffuse.v.03: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  clarify.v.01: 明確にする/めいかくにする clause=こと
  clear_up.v.01: 解明する/かいめいする
  coach.v.01: 指導する/しどうする
  comment.v.02: 解説する/かいせつする
  confide.v.01: 打ち明ける/うちあける clause=と
  connote.v.02: 含意する/がんいする
  convey.v.01: 伝える/つたえる intransitive=伝わる/つたわる clause=と
  deceive.v.02: だます
  denounce.v.03: 破棄する/はきする
  betray.v.05: 密告する/みっこくする
  tell_on.v.01: 告げ口する/つげぐちする object=について
  describe.v.01: [説明する/せつめいする complement=と clause=と, 描写する/びょうしゃする]
  depict.v.02: 描写する/びょうしゃする
  detail.v.01: 詳しく述べる/くわしくのべる
  digress.v.01: 脱線する/だっせんする vi
  direct.v.09: 案内する/あんないする
  disabuse.v.01: 誤解を解く/ごかいをとく object=の
  aim.v.03: 向ける/むける
  edit.v.02: 編集する/へんしゅうする
  elaborate.v.01: 詳しく述べる/くわしくのべる object=について
  expound.v.01: 詳しく説明する/くわしくせつめいする clause=と
  flesh_out.v.02: 肉付けする/にくづけする
  dramatize.v.03: 脚色する/きゃくしょくする
  embroider.v.02: 脚色する/きゃくしょくする
  enlighten.v.01: 啓発する/けいはつする
  illustrate.v.01: 例示する/れいじする
  exemplify.v.02: 例示する/れいじする
  explain.v.01: 説明する/せつめいする complement=と clause=と
  express.v.01: [表現する/ひょうげんする, 表す/あらわす collocate, 述べる/のべる clause=と collocate, 表明する/ひょうめいする collocate]
  show.v.06: [表す/あらわす, 示す/しめす collocate]
  acquaint.v.02: 知らせる/しらせる object=に clause=と
  fill_in.v.01: 詳しく知らせる/くわしくしらせる object=に
  flash.v.04: 速報する/そくほうする
  frame.v.04: 表現する/ひょうげんする
  put.v.03: 表現する/ひょうげんする
  get_into.v.04: 熱中する/ねっちゅうする object=に aspect=result
  formulate.v.03: 言葉にする/ことばにする
  phrase.v.01: 言い表す/いいあらわす
  word.v.01: 言い表す/いいあらわす
  articulate.v.02: 明確に述べる/めいかくにのべる clause=と
  crow.v.01: 勝ち誇る/かちほこる vi
  triumph.v.03: 勝ち誇る/かちほこる vi
  gull.v.02: だます
  take_in.v.02: だます
  hint.v.01: ほのめかす clause=と
  suggest.v.02: ほのめかす clause=と
  connote.v.01: 暗示する/あんじする
  imply.v.01: ほのめかす clause=と
  imply.v.02: 意味する/いみする clause=こと
  designate.v.03: 指定する/していする
  indicate.v.02: 指す/さす
  point.v.01: [指す/さす goal=を, 指さす/ゆびさす collocate]
  show.v.07: 示す/しめす clause=こと
  indicate.v.03: 示唆する/しさする clause=と
  inform.v.01: 知らせる/しらせる object=に clause=と
  inform.v.03: 密告する/みっこくする
  intimate.v.01: ほのめかす clause=と
  insinuate.v.02: ほのめかす clause=と
  acquaint.v.01: 紹介する/しょうかいする
  introduce.v.01: 紹介する/しょうかいする
  present.v.09: 紹介する/しょうかいする
  introduce.v.07: 発表する/はっぴょうする clause=と
  leak.v.01: 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition
  lecture.v.01: 講義する/こうぎする object=について
  lie.v.05: うそをつく vi clause=と
  look.v.07: 目で示す/めでしめす
  mark.v.02: [示す/しめす clause=こと, 採点する/さいてんする collocate]
  masquerade.v.02: なりすます object=に aspect=result
  intend.v.03: 意味する/いみする clause=こと
  mean.v.01: 意味する/いみする clause=こと
  menace.v.02: 脅す/おどす clause=と
  mirror.v.02: 反映する/はんえいする
  mislead.v.02: 誤解させる/ごかいさせる intransitive=誤解する/ごかいする
  misinterpret.v.01: 誤解する/ごかいする
  narrate.v.01: ナレーションをする object=の
  overemphasize.v.01: 強調しすぎる/きょうちょうしすぎる
  amplify.v.02: 誇張する/こちょうする
  magnify.v.02: 誇張する/こちょうする
  exaggerate.v.01: 誇張する/こちょうする
  paraphrase.v.01: 言い換える/いいかえる
  point_the_way.v.01: 道を示す/みちをしめす vi
  point_up.v.01: 強調する/きょうちょうする clause=と
  pose.v.03: 装う/よそおう
  post.v.02: 告知する/こくちする clause=と
  preach.v.01: 説教する/せっきょうする vi
  remind.v.02: 念を押す/ねんをおす object=に clause=よう
  publicize.v.01: 公表する/こうひょうする clause=こと
  publicise.v.02: 公表する/こうひょうする clause=こと
  issue.v.01: [発行する/はっこうする, 出す/だす intransitive=出る/でる aspect=terminal collocate, 発給する/はっきゅうする collocate]
  release.v.04: 発売する/はつばいする
  publish.v.02: [出版する/しゅっぱんする, 公開する/こうかいする collocate]
  bring_out.v.03: 発売する/はつばいする aspect=terminal
  put_out.v.09: [発表する/はっぴょうする clause=と, 出す/だす collocate]
  kid.v.01: からかう
  pull_the_leg_of.v.01: からかう
  cite.v.04: 引用する/いんようする
  quote.v.01: 引用する/いんようする
  read.v.08: 示す/しめす clause=こと
  record.v.03: 示す/しめす clause=こと
  show.v.09: 示す/しめす clause=こと
  interpret.v.02: 解釈する/かいしゃくする complement=と clause=と
  reflect.v.06: 反映する/はんえいする
  reflect.v.07: 反映する/はんえいする
  regret.v.04: 残念に思う/ざんねんにおもう clause=こと
  reinforce.v.02: 強化する/きょうかする
  reward.v.02: 褒美を与える/ほうびをあたえる object=に
  reinterpret.v.01: 再解釈する/さいかいしゃくする
  relate.v.03: 語る/かたる clause=と
  point_out.v.03: 指摘する/してきする clause=と
  remonstrate.v.02: いさめる
  reiterate.v.01: 繰り返す/くりかえす clause=と
  repeat.v.01: 繰り返す/くりかえす clause=と
  restate.v.01: 言い直す/いいなおす clause=と
  account.v.03: 説明する/せつめいする
  describe.v.02: 述べる/のべる clause=と
  report.v.01: [報告する/ほうこくする clause=と, 届け出る/とどけでる collocate]
  report.v.02: 報告する/ほうこくする clause=と
  report.v.03: 出頭する/しゅっとうする vi aspect=terminal
  report.v.04: 通報する/つうほうする clause=と
  report.v.05: 報道する/ほうどうする clause=と
  cover.v.08: 取材する/しゅざいする
  say.v.07: 物語る/ものがたる
  expound.v.02: 述べる/のべる clause=と
  set_forth.v.01: 述べる/のべる clause=と
  show.v.10: 示す/しめす clause=こと
  point_out.v.02: 指摘する/してきする clause=と
  signify.v.02: 示す/しめす clause=こと
  outline.v.01: 概説する/がいせつする
  sketch.v.02: 概説する/がいせつする
  smile.v.02: 笑顔で示す/えがおでしめす
  sow.v.02: 植え付ける/うえつける
  specify.v.04: 明記する/めいきする clause=と
  spell.v.02: 意味する/いみする clause=こと
  spell_out.v.01: 詳しく説明する/くわしくせつめいする clause=と
  talk.v.04: しゃべる godan
  talk.v.05: しゃべる godan
  accentuate.v.01: 際立たせる/きわだたせる
  emphasise.v.02: 強調する/きょうちょうする clause=と
  emphasize.v.01: 強調する/きょうちょうする clause=と
  stress.v.01: 強調する/きょうちょうする clause=と
  strike.v.05: 告げる/つげる clause=と
  intimate.v.02: 示唆する/しさする clause=と
  suggest.v.03: 示唆する/しさする clause=こと
  suggest.v.04: 連想させる/れんそうさせる intransitive=連想する/れんそうする
  sum_up.v.01: まとめる intransitive=まとまる aspect=transition
  summarise.v.02: 要約する/ようやくする
  summarize.v.01: 要約する/ようやくする
  symbolize.v.02: 記号で表す/きごうであらわす
  instruct.v.01: 指導する/しどうする
  teach.v.01: [教える/おしえる clause=こと, する collocate]
  televise.v.01: テレビで放送する/テレビでほうそうする
  tell.v.02:
    - 伝える/つたえる intransitive=伝わる/つたわる clause=と
    - 教える/おしえる clause=こと collocate
    - つく collocate
    - 言う/いう clause=と collocate
    - 話す/はなす clause=と collocate
    - 見分ける/みわける collocate
  narrate.v.02: 語る/かたる clause=と
  recount.v.01: 語る/かたる clause=と
  tell.v.03: 話す/はなす clause=と
  tell.v.07: 物語る/ものがたる
  bear_witness.v.01: 証明する/しょうめいする clause=こと
  evidence.v.02: 証明する/しょうめいする clause=こと
  testify.v.02: 証明する/しょうめいする clause=こと
  show.v.03: 示す/しめす clause=こと
  prove.v.03: 裏付ける/うらづける clause=こと
  thank.v.01: 感謝する/かんしゃする object=に clause=こと
  threaten.v.02: 脅す/おどす clause=と
  threaten.v.03: 恐れがある/おそれがある object=の aspect=state
  interpret.v.05: 通訳する/つうやくする
  translate.v.01: 翻訳する/ほんやくする
  tutor.v.01: 個人指導する/こじんしどうする
  stand_for.v.01: 表す/あらわす
  symbolize.v.01: 象徴する/しょうちょうする
  represent.v.02: [表す/あらわす aspect=result stative, 代表する/だいひょうする collocate, 占める/しめる stative collocate, もたらす collocate]
  typify.v.02: 象徴する/しょうちょうする stative
  symbolise.v.02: 象徴する/しょうちょうする stative
  emphasise.v.01: 強調する/きょうちょうする clause=と
  emphasize.v.02: 強調する/きょうちょうする clause=と
  underline.v.01: 強調する/きょうちょうする clause=と
  underscore.v.01: 強調する/きょうちょうする clause=と
  minimize.v.02: 軽視する/けいしする
  understate.v.01: 控えめに言う/ひかえめにいう
  disclose.v.01: [明らかにする/あきらかにする clause=こと, 公表する/こうひょうする clause=こと]
  let_out.v.02: 漏らす/もらす intransitive=漏れる/もれる aspect=terminal
  discover.v.06: 明かす/あかす clause=こと
  expose.v.02: [暴露する/ばくろする clause=こと, 暴く/あばく collocate]
  reveal.v.02: 明らかにする/あきらかにする clause=こと
  uncover.v.03: [暴く/あばく, 発見する/はっけんする clause=こと aspect=terminal collocate]
  give_away.v.02: 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition
  divulge.v.01: 漏らす/もらす intransitive=漏れる/もれる aspect=terminal
  update.v.02: 最新情報を伝える/さいしんじょうほうをつたえる object=に
  give_vent.v.01: ぶちまける
  vent.v.01: ぶちまける
  volunteer.v.01: 進んで話す/すすんではなす clause=と
  warn.v.01: 警告する/けいこくする object=に clause=と
  warn.v.04: 警告する/けいこくする object=に clause=と
