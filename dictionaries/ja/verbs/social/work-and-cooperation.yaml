# Verbs of working, helping, meeting and succeeding.
words:
  abdicate.v.01: 退位する/たいいする vi aspect=terminal
  abet.v.01: ほう助する/ほうじょする
  accomplish.v.02: 成し遂げる/なしとげる aspect=terminal
  reach.v.05: [到達する/とうたつする object=に aspect=terminal, 達成する/たっせいする collocate]
  achieve.v.01:
    - 達成する/たっせいする aspect=terminal
    - 上げる/あげる collocate
    - 収める/おさめる collocate
    - 果たす/はたす aspect=terminal collocate
    - 実現する/じつげんする ergative aspect=terminal collocate
  attain.v.01: [達成する/たっせいする aspect=terminal, 得る/える collocate]
  affiliate.v.02: 提携する/ていけいする object=と
  name.v.04: 指名する/しめいする aspect=terminal
  appoint.v.01: 設ける/もうける
  constitute.v.02: 設置する/せっちする place=に
  arrive.v.02: 成功する/せいこうする object=に clause=こと aspect=terminal
  go_far.v.01: 成功する/せいこうする vi clause=こと aspect=terminal
  make_it.v.02: 成功する/せいこうする vi clause=こと aspect=terminal
  assist.v.02: 補佐する/ほさする
  look.v.06: 世話をする/せわをする object=の
  take_care.v.03: 対処する/たいしょする object=に
  attend.v.02: 世話をする/せわをする object=の
  avail.v.02: 役立つ/やくだつ object=に
  average.v.02: 平均する/へいきんする
  balkanize.v.01: 分裂させる/ぶんれつさせる intransitive=分裂する/ぶんれつする
  band_together.v.01: 団結する/だんけつする vi
  belabor.v.01: くどくど論じる/くどくどろんじる
  blackmail.v.01: 脅迫する/きょうはくする
  blow.v.08: 台無しにする/だいなしにする
  fuck_up.v.01: しくじる godan object=を aspect=terminal
  louse_up.v.01: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  screw_up.v.02: 台無しにする/だいなしにする
  spoil.v.01: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  bungle.v.01: しくじる godan object=を aspect=terminal
  mess_up.v.01: 台無しにする/だいなしにする
  occupy.v.01: 忙しくさせる/いそがしくさせる
  care.v.02: 世話をする/せわをする object=の
  sway.v.03: 動かす/うごかす intransitive=動く/うごく
  persuade.v.01: 説得する/せっとくする clause=よう
  celebrate.v.02: 祝う/いわう clause=こと
  fete.v.01: 祝う/いわう clause=こと
  back_down.v.02: 引き下がる/ひきさがる vi aspect=terminal
  back_off.v.02: 手を引く/てをひく object=から aspect=terminal
  classify.v.02: 機密に指定する/きみつにしていする
  close.v.04: 終える/おえる intransitive=終わる/おわる aspect=terminal
  collaborate.v.01: 協力する/きょうりょくする object=と
  cooperate.v.01: 協力する/きょうりょくする object=と
  get_together.v.03: 協力する/きょうりょくする object=と
  join_forces.v.01: 力を合わせる/ちからをあわせる object=と
  collaborate.v.02: 協力する/きょうりょくする object=と
  color.v.03: ゆがめる intransitive=ゆがむ aspect=transition
  come_of_age.v.01: 成人する/せいじんする vi
  come_to.v.03: 達する/たっする object=に aspect=terminal
  follow.v.05: 従う/したがう object=に
  abide_by.v.01: 従う/したがう object=に
  comply.v.01: 従う/したがう object=に
  associate.v.03: 提携する/ていけいする object=と aspect=result
  lead.v.09: つながる object=に aspect=transition
  contribute.v.03: 貢献する/こうけんする object=に
  corrupt.v.01: 堕落させる/だらくさせる intransitive=堕落する/だらくする
  counteract.v.03: 打ち消す/うちけす
  dabble.v.03: 手を出す/てをだす object=に
  democratize.v.01: 民主化する/みんしゅかする ergative aspect=transition
  democratize.v.02: 民主化する/みんしゅかする ergative aspect=transition
  train.v.03: しつける clause=よう
  condition.v.02: 慣らす/ならす
  discipline.v.01: しつける
  complete.v.03: 成し遂げる/なしとげる aspect=terminal
  dispatch.v.02: 片付ける/かたづける intransitive=片付く/かたづく aspect=transition
  discharge.v.01: 果たす/はたす aspect=terminal
  divide.v.01: [分ける/わける intransitive=分かれる/わかれる aspect=transition, 割る/わる collocate, 分裂する/ぶんれつする vi transitive=分ける/わける collocate]
  split.v.01: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  separate.v.04: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  perform.v.04: 行う/おこなう
  do.v.03: 済ませる/すませる aspect=terminal
  draw_up.v.01: 整列させる/せいれつさせる intransitive=整列する/せいれつする
  drop_by.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  drop_in.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  come_by.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  drop_out.v.03: 中退する/ちゅうたいする source=を aspect=terminal
  educate.v.01: 教育する/きょういくする
  train.v.05: 鍛える/きたえる
  educate.v.03: 養う/やしなう
  emancipate.v.01: 解放する/かいほうする
  liberate.v.01: 解放する/かいほうする
  invest.v.02: 付与する/ふよする
  endow.v.01: 授ける/さずける
  engage.v.04: 依頼する/いらいする object=に clause=よう
  hasten.v.03: 早める/はやめる intransitive=早まる/はやまる aspect=transition
  expedite.v.01: 早める/はやめる intransitive=早まる/はやまる aspect=transition
  atone.v.01: 償う/つぐなう
  fail.v.02:
    - 失敗する/しっぱいする object=に clause=こと aspect=terminal
    - 落ちる/おちる object=に aspect=terminal collocate
    - 故障する/こしょうする vi aspect=terminal collocate
    - 破綻する/はたんする vi aspect=terminal collocate
    - 不作になる/ふさくになる vi aspect=terminal collocate
    - 決裂する/けつれつする vi collocate
  go_wrong.v.01: 失敗する/しっぱいする vi clause=こと aspect=terminal
  fall.v.06: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  fall_through.v.01: 不成立に終わる/ふせいりつにおわる vi
  founder.v.01: 挫折する/ざせつする vi
  farm.v.01: 農業を営む/のうぎょうをいとなむ vi
  feed.v.05: 助長する/じょちょうする
  fill.v.04: 務める/つとめる
  take.v.12: 就く/つく object=に aspect=terminal
  fill.v.06: 補充する/ほじゅうする
  form.v.01:
    - 結成する/けっせいする
    - まとめる collocate
    - 樹立する/じゅりつする collocate
    - 身につける/みにつける collocate
    - 作る/つくる collocate
    - できる vi aspect=transition transitive=結成する/けっせいする collocate
  organise.v.02: 組織する/そしきする
  organize.v.01: [組織する/そしきする, 企画する/きかくする collocate]
  foster.v.01: 育む/はぐくむ
  further.v.01: 促進する/そくしんする
  do_one's_best.v.01: 最善を尽くす/さいぜんをつくす vi
  grow_up.v.01: 育つ/そだつ vi transitive=育てる/そだてる aspect=transition
  mind.v.04: 気をつける/きをつける object=に clause=よう
  listen.v.03: 耳を傾ける/みみをかたむける object=に
  heed.v.01: 耳を傾ける/みみをかたむける object=に
  aid.v.01: 援助する/えんじょする
  assist.v.01: 手助けする/てだすけする clause=の
  help.v.01: [手伝う/てつだう clause=の, 助ける/たすける intransitive=助かる/たすかる aspect=transition collocate]
  help_out.v.01: 手伝う/てつだう
  employ.v.02: 雇う/やとう aspect=result
  engage.v.03: 雇う/やとう aspect=transition
  hire.v.01: 雇う/やとう aspect=transition
  form.v.06: 形成する/けいせいする
  imprint.v.01: 刻み込む/きざみこむ place=に
  infiltrate.v.02: 潜入する/せんにゅうする object=に aspect=terminal
  influence.v.01: 影響を与える/えいきょうをあたえる object=に
  join.v.01:
    - 加わる/くわわる object=に aspect=terminal computing=参加する/さんかする+object=に
    - 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal collocate
    - 参加する/さんかする object=に aspect=result collocate
    - 合流する/ごうりゅうする object=に aspect=terminal collocate
    - 加盟する/かめいする object=に collocate
  labor.v.02: 働く/はたらく vi
  toil.v.01: あくせく働く/あくせくはたらく vi
  labour.v.01: 働く/はたらく vi
  leave.v.08: 辞める/やめる aspect=terminal
  resign.v.02: 辞任する/じにんする source=を aspect=terminal
  step_down.v.01: 辞任する/じにんする source=を aspect=terminal
  quit.v.02: 辞める/やめる aspect=terminal
  liberalize.v.01: 自由化する/じゆうかする
  liberalise.v.02: 自由化する/じゆうかする
  man.v.01: 配置に就く/はいちにつく object=の aspect=result
  manipulate.v.01: 操る/あやつる
  get_married.v.01: 結婚する/けっこんする object=と aspect=terminal
  marry.v.01: 結婚する/けっこんする object=と aspect=terminal
  wed.v.01: 結婚する/けっこんする object=と aspect=terminal
  meet.v.02: 会う/あう object=に
  get_together.v.02: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  minister.v.01: 世話をする/せわをする object=の
  fuss.v.02: 世話を焼く/せわをやく object=の
  mother.v.01: 世話を焼く/せわをやく object=の
  neutralize.v.01: 中立化する/ちゅうりつかする
  nurse.v.03: 看病する/かんびょうする
  obey.v.01: 従う/したがう object=に
  oust.v.02: 追放する/ついほうする
  overreach.v.01: 無理をする/むりをする vi
  pair.v.01: ペアを組む/ペアをくむ object=と
  party.v.01: パーティーをする vi
  clear.v.06: 通過する/つうかする aspect=terminal
  pass.v.09: [通過する/つうかする object=を aspect=terminal, 成立する/せいりつする vi aspect=terminal collocate]
  pass.v.14: 合格する/ごうかくする object=に aspect=terminal
  patronize.v.02: ひいきにする
  shop.v.02: 買い物をする/かいものをする object=で
  frequent.v.01: 通う/かよう object=に
  go_along.v.01: 同調する/どうちょうする object=に
  poison.v.01: 毒する/どくする
  displace.v.02: 取って代わる/とってかわる object=に
  prepare.v.05: 養成する/ようせいする
  train.v.04: 養成する/ようせいする
  groom.v.01: 育成する/いくせいする
  advance.v.04: 推進する/すいしんする
  boost.v.03: 促進する/そくしんする
  encourage.v.01: 奨励する/しょうれいする clause=よう
  further.v.02: 促進する/そくしんする
  promote.v.01: 促進する/そくしんする
  pull_off.v.03: やってのける aspect=terminal
  manage.v.01: 成功する/せいこうする object=に clause=こと aspect=terminal
  rave.v.01: わめく vi
  redeem.v.02: 挽回する/ばんかいする
  rehabilitate.v.01: 更生させる/こうせいさせる intransitive=更生する/こうせいする
  reinstate.v.01: 復活させる/ふっかつさせる intransitive=復活する/ふっかつする
  rejoin.v.01: 復帰する/ふっきする object=に aspect=terminal
  loosen.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  loosen.v.03: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  remarry.v.01: 再婚する/さいこんする object=と aspect=terminal
  reorganize.v.02: 再編する/さいへんする
  represent.v.04: 代表する/だいひょうする stative
  restore.v.01: [修復する/しゅうふくする, 回復する/かいふくする collocate, 復旧する/ふっきゅうする collocate]
  reestablish.v.01: 再確立する/さいかくりつする
  restore.v.05: 回復する/かいふくする
  restrict.v.02: 規制する/きせいする
  control.v.06: 規制する/きせいする
  retire.v.01: 退職する/たいしょくする vi source=を aspect=terminal
  reunite.v.02: 再統一する/さいとういつする
  reunite.v.01: 再会する/さいかいする object=と aspect=terminal
  revel.v.02: 浮かれ騒ぐ/うかれさわぐ vi
  correct.v.02: 是正する/ぜせいする
  roll_back.v.90: ロールバックする
  school.v.01: 教育する/きょういくする
  back.v.03: 支持する/しじする stative
  endorse.v.02: 承認する/しょうにんする
  see.v.11: [診てもらう/みてもらう object=に, 相談する/そうだんする object=に collocate]
  see.v.12: 会う/あう object=に
  serve.v.07: 尽くす/つくす object=に
  attend.v.04: 付き添う/つきそう object=に
  serve.v.10: 仕える/つかえる object=に
  serve.v.13: 兵役に就く/へいえきにつく vi aspect=result
  contract.v.02: 契約する/けいやくする object=と aspect=terminal
  sign.v.04: 契約する/けいやくする object=と aspect=terminal
  sign_up.v.01: 契約する/けいやくする object=と
  splinter.v.02: 裂ける/さける vi transitive=裂く/さく aspect=transition
  specialize.v.04: 専門とする/せんもんとする stative
  spur.v.01: 拍車をかける/はくしゃをかける object=に
  distress.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  strike_out.v.03: 失敗する/しっぱいする object=に aspect=terminal
  farm_out.v.01: 外注する/がいちゅうする
  step_in.v.02: 代役を務める/だいやくをつとめる object=の
  succeed.v.01: 成功する/せいこうする object=に clause=こと aspect=terminal
  follow.v.14: 後を継ぐ/あとをつぐ object=の aspect=terminal
  succeed.v.02: 後を継ぐ/あとをつぐ object=の aspect=terminal
  come_after.v.02: 後を継ぐ/あとをつぐ object=の aspect=terminal
  replace.v.02: 取って代わる/とってかわる object=に aspect=transition
  supersede.v.01: 取って代わる/とってかわる object=に aspect=terminal
  supplant.v.01: 取って代わる/とってかわる object=に aspect=terminal
  back_up.v.01: [支持する/しじする stative, 支援する/しえんする]
  support.v.01: [支える/ささえる computing=サポートする+stative, 対応する/たいおうする object=に stative collocate, 応援する/おうえんする collocate]
  swing.v.04: 左右する/さゆうする
  take_off.v.04: 休む/やすむ object=を
  tend.v.02: 世話をする/せわをする object=の
  toe_the_line.v.01: 規則に従う/きそくにしたがう vi
  trouble.v.02: 迷惑をかける/めいわくをかける object=に
  bother.v.03: 迷惑をかける/めいわくをかける object=に
  put_out.v.01: 迷惑をかける/めいわくをかける object=に
  unite.v.01: 団結する/だんけつする vi transitive=団結させる/だんけつさせる aspect=transition
  usurp.v.02: 取って代わる/とってかわる object=に aspect=terminal
  resign.v.01: [辞任する/じにんする source=を aspect=terminal, 総辞職する/そうじしょくする vi transitive=辞任する/じにんする collocate]
  vacate.v.01: 辞任する/じにんする source=を aspect=terminal
  call.v.06: 立ち寄る/たちよる object=に
  call_in.v.03: 立ち寄る/たちよる object=に place=に aspect=terminal
  visit.v.03: 訪ねる/たずねる goal=を
  volunteer.v.03: ボランティアをする vi
  wait.v.04: 給仕する/きゅうじする object=に
  manage.v.05: やってのける aspect=terminal
  work.v.01:
    - 働く/はたらく vi
    - 動く/うごく vi transitive=動かす/うごかす collocate
    - 効く/きく vi collocate
    - うまくいく vi collocate
    - 使える/つかえる vi collocate
    - 起こす/おこす collocate
    - 動かす/うごかす collocate
  work.v.02: 働く/はたらく vi
  work.v.03: [うまくいく vi, 効く/きく vi collocate]
  work.v.08: 活動する/かつどうする vi
  work_at.v.01: 取り組む/とりくむ object=に
  work_on.v.01: 取り組む/とりくむ object=に
