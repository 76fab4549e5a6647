# Verbs of social and political life.
words:
  abdicate.v.01: 退位する/たいいする vi aspect=terminal
  abet.v.01: ほう助する/ほうじょする
  abide_by.v.01: 従う/したがう object=に
  abide_by.v.02: 守る/まもる
  abolish.v.01: 廃止する/はいしする aspect=terminal
  abstain.v.01: 棄権する/きけんする vi aspect=terminal
  abstain.v.02: 控える/ひかえる clause=の
  abuse.v.01: 虐待する/ぎゃくたいする
  abuse.v.02: 悪用する/あくようする
  abuse.v.03: ののしる godan
  abuse.v.04: 乱用する/らんようする
  accredit.v.01: 認定する/にんていする
  achieve.v.01: [達成する/たっせいする aspect=terminal, 上げる/あげる collocate]
  act.v.01: 行動する/こうどうする vi
  act.v.02: 振る舞う/ふるまう vi
  act.v.03: 演じる/えんじる
  act.v.04: 務める/つとめる
  act.v.05: ふりをする object=の
  act_on.v.01: 実行する/じっこうする
  act_on.v.02: 従う/したがう object=に
  administer.v.01: 管理する/かんりする
  administer.v.02: 執り行う/とりおこなう
  administer.v.03: 施す/ほどこす
  administer.v.04: 投与する/とうよする
  affiliate.v.02: 提携する/ていけいする object=と
  agitate.v.01: 扇動する/せんどうする clause=よう
  agitate.v.02: 動揺させる/どうようさせる intransitive=動揺する/どうようする
  aid.v.01: 援助する/えんじょする
  aid.v.02: 助ける/たすける intransitive=助かる/たすかる aspect=transition
  allow.v.01: 許す/ゆるす clause=の
  allow.v.02: 許可する/きょかする clause=こと standing
  allow.v.03: 与える/あたえる
  allow.v.04: 与える/あたえる
  allow.v.05: 可能にする/かのうにする clause=こと
  allow.v.06: 見込む/みこむ clause=と
  allow_in.v.01: 入れる/いれる place=に aspect=terminal
  ally.v.01: 同盟を結ぶ/どうめいをむすぶ object=と
  amuse.v.01: 楽しませる/たのしませる intransitive=楽しむ/たのしむ
  amuse.v.02: 笑わせる/わらわせる
  annul.v.01: 無効にする/むこうにする
  appeal.v.01: 控訴する/こうそする vi
  appeal.v.02: 訴える/うったえる object=に clause=よう
  appeal.v.03: 引きつける/ひきつける
  appoint.v.01: 設ける/もうける
  appoint.v.02: 任命する/にんめいする complement=に aspect=terminal
  arraign.v.01: 召喚する/しょうかんする
  arraign.v.02: 糾弾する/きゅうだんする
  assert_oneself.v.01: 自己主張する/じこしゅちょうする vi
  assign.v.01: 任命する/にんめいする complement=に aspect=terminal
  assign.v.02: 割り当てる/わりあてる
  assign.v.03: 帰する/きする
  assign.v.04: 割り当てる/わりあてる
  assign.v.05: 付与する/ふよする
  assist.v.01: 手助けする/てだすけする clause=の
  assist.v.02: 補佐する/ほさする
  atone.v.01: 償う/つぐなう
  attain.v.01: 達成する/たっせいする aspect=terminal
  attain.v.02: 達する/たっする object=に aspect=terminal
  attempt.v.01: 試みる/こころみる clause=こと
  attempt.v.02: 企てる/くわだてる
  avert.v.01: 回避する/かいひする
  avert.v.02: そらす intransitive=それる aspect=transition
  babysit.v.01: 子守をする/こもりをする object=の
  babysit.v.02: 子守をする/こもりをする object=の
  back.v.01: 支持する/しじする stative
  back.v.02: バックする vi
  back.v.03: 支持する/しじする stative
  back.v.04: バックさせる
  back_up.v.01: 支援する/しえんする
  back_up.v.02: バックする vi
  back_up.v.03: 裏付ける/うらづける clause=こと
  bail.v.01: 保釈する/ほしゃくする
  bail_out.v.01: 保釈する/ほしゃくする
  balk.v.01: 尻込みする/しりごみする vi
  balkanize.v.01: 分裂させる/ぶんれつさせる intransitive=分裂する/ぶんれつする
  ban.v.01: 発禁にする/はっきんにする aspect=terminal standing
  ban.v.02: 禁止する/きんしする clause=こと
  band_together.v.01: 団結する/だんけつする vi
  banish.v.01: 追放する/ついほうする
  banish.v.02: 追放する/ついほうする
  banish.v.03: 追放する/ついほうする
  befriend.v.01: 友達になる/ともだちになる object=と aspect=terminal
  beguile.v.01: 惑わす/まどわす
  beguile.v.02: 魅了する/みりょうする
  belabor.v.01: くどくど論じる/くどくどろんじる
  bench.v.01: ベンチに下げる/ベンチにさげる
  blunder.v.01: へまをする vi
  bother.v.01: 気にする/きにする clause=こと
  bother.v.02: 悩ませる/なやませる
  bother.v.03: 迷惑をかける/めいわくをかける object=に
  boycott.v.01: ボイコットする
  brand.v.02: 烙印を押す/らくいんをおす object=に
  breach.v.01: 違反する/いはんする object=に
  breach.v.02: 突破する/とっぱする
  break_in.v.01: 押し入る/おしいる godan object=に aspect=terminal
  break_in.v.02: 口を挟む/くちをはさむ vi
  break_with.v.01: 決別する/けつべつする object=と aspect=terminal
  bring_oneself.v.01: 決心する/けっしんする clause=こと aspect=terminal
  bring_to_bear.v.01: 行使する/こうしする
  buck.v.02: 逆らう/さからう object=に
  bump_off.v.01: 殺す/ころす aspect=terminal
  cage.v.01: おりに入れる/おりにいれる
  cancel.v.01:
    - 中止する/ちゅうしする aspect=terminal computing=キャンセルする
    - キャンセルする collocate
    - 解約する/かいやくする collocate
    - 欠航にする/けっこうにする collocate
  cancel.v.02: 相殺する/そうさいする
  cancel.v.03: 取り消す/とりけす aspect=terminal
  cancel.v.05: 取り消す/とりけす aspect=terminal
  canvass.v.01: 意見を聞く/いけんをきく object=に
  canvass.v.02: 票を求める/ひょうをもとめる object=に
  carry_on.v.01: 営む/いとなむ
  carry_on.v.02: 続ける/つづける clause=の intransitive=続く/つづく
  carry_on.v.03: 続ける/つづける clause=の intransitive=続く/つづく
  celebrate.v.01: 祝う/いわう clause=こと
  celebrate.v.02: 祝う/いわう clause=こと
  celebrate.v.03: たたえる
  chair.v.01: 議長を務める/ぎちょうをつとめる object=の
  chair.v.02: 議長を務める/ぎちょうをつとめる object=の
  chance.v.02: 賭けてみる/かけてみる object=に
  cheat.v.01: だます
  cheat.v.02: だます
  cheat.v.03: 不正をする/ふせいをする vi
  cheat.v.04: 浮気する/うわきする vi
  coddle.v.01: 甘やかす/あまやかす
  coerce.v.01: 強要する/きょうようする object=に clause=よう
  collaborate.v.01: 協力する/きょうりょくする object=と
  collaborate.v.02: 協力する/きょうりょくする object=と
  colonize.v.01: 植民地にする/しょくみんちにする
  colonize.v.02: 植民地にする/しょくみんちにする
  come_by.v.01: 立ち寄る/たちよる object=に place=に aspect=terminal
  come_by.v.02: 手に入れる/てにいれる aspect=terminal
  come_close.v.01: 迫る/せまる object=に aspect=transition
  come_close.v.02: 迫る/せまる object=に aspect=transition
  come_near.v.02: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  come_of_age.v.01: 成人する/せいじんする vi
  come_to_grips.v.01: 取り組む/とりくむ object=に
  commission.v.01: 就役させる/しゅうえきさせる intransitive=就役する/しゅうえきする
  commission.v.02: 発注する/はっちゅうする
  commit.v.01: [犯す/おかす, する complement=に collocate, コミットする collocate]
  commit.v.02: ささげる
  commit.v.03: 収容する/しゅうようする place=に
  commit.v.04: 委ねる/ゆだねる
  commit.v.05: 投入する/とうにゅうする
  compel.v.01: 強制する/きょうせいする object=に clause=よう
  compel.v.02: 必要とする/ひつようとする stative
  comply.v.01: 従う/したがう object=に
  condition.v.01: 条件づける/じょうけんづける
  condition.v.02: 慣らす/ならす
  conduct.v.01: 行う/おこなう
  conduct.v.02: 指揮する/しきする
  conduct.v.03: 振る舞う/ふるまう vi
  conduct.v.04: 案内する/あんないする
  conduct.v.05: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  consort.v.01: 付き合う/つきあう object=と aspect=result
  control.v.01:
    - 支配する/しはいする computing=制御する/せいぎょする
    - 調節する/ちょうせつする collocate
    - 管理する/かんりする collocate
    - 抑える/おさえる collocate
    - 規制する/きせいする collocate
  control.v.02: 抑える/おさえる
  control.v.03: 制御する/せいぎょする
  control.v.04: 操る/あやつる
  control.v.06: 規制する/きせいする
  cooperate.v.01: 協力する/きょうりょくする object=と
  cope.v.01: 対処する/たいしょする object=に
  corrupt.v.01: 堕落させる/だらくさせる intransitive=堕落する/だらくする
  counteract.v.01: 対抗する/たいこうする object=に
  counteract.v.02: 対抗する/たいこうする object=に
  counteract.v.03: 打ち消す/うちけす
  court.v.01: 求愛する/きゅうあいする object=に
  court.v.02: 機嫌を取る/きげんをとる object=の
  crown.v.01: 王位に就ける/おういにつける
  crown.v.02: 最後を飾る/さいごをかざる object=の
  crucify.v.01: はりつけにする aspect=terminal
  crucify.v.02: つるし上げる/つるしあげる
  crush.v.01: 弾圧する/だんあつする
  crush.v.02: 押しつぶす/おしつぶす
  crush.v.03: 圧勝する/あっしょうする object=に aspect=terminal
  crush.v.04: 砕く/くだく intransitive=砕ける/くだける aspect=transition
  curb.v.01: 抑制する/よくせいする
  dabble.v.03: 手を出す/てをだす object=に
  dare.v.01: 敢行する/かんこうする clause=こと
  dare.v.02: 敢行する/かんこうする clause=こと
  dare.v.03: 挑発する/ちょうはつする clause=よう
  date.v.01: デートする object=と
  date.v.02: 日付を入れる/ひづけをいれる object=に
  date.v.03: 年代を特定する/ねんだいをとくていする object=の
  date.v.04: 付き合う/つきあう object=と aspect=result
  deceive.v.01: 欺く/あざむく
  deceive.v.02: だます
  defraud.v.01: 金をだまし取る/かねをだましとる object=から
  delegate.v.01: 委任する/いにんする
  delegate.v.02: 任せる/まかせる
  democratize.v.01: 民主化する/みんしゅかする ergative aspect=transition
  democratize.v.02: 民主化する/みんしゅかする ergative aspect=transition
  demote.v.01: 降格させる/こうかくさせる aspect=terminal intransitive=降格する/こうかくする
  deport.v.02: 強制送還する/きょうせいそうかんする
  depose.v.01: 退陣させる/たいじんさせる aspect=terminal intransitive=退陣する/たいじんする
  depose.v.02: 証言する/しょうげんする clause=と
  deregulate.v.01: 規制を緩和する/きせいをかんわする object=の
  detain.v.01: 拘束する/こうそくする
  detain.v.03: 引き止める/ひきとめる
  discharge.v.01: 果たす/はたす aspect=terminal
  discharge.v.02: 排出する/はいしゅつする
  discharge.v.03: 解任する/かいにんする aspect=terminal
  discharge.v.04: 放電する/ほうでんする
  discharge.v.07: 排出する/はいしゅつする
  discharge.v.09: 発射する/はっしゃする
  discipline.v.01: しつける
  discipline.v.02: 懲戒する/ちょうかいする
  disgrace.v.01: 名誉を汚す/めいよをけがす object=の
  dishonor.v.01: 名誉を汚す/めいよをけがす object=の
  disobey.v.01: 背く/そむく object=に
  displace.v.02: 取って代わる/とってかわる object=に
  dispose_of.v.01: 処理する/しょりする
  divide.v.01: [分ける/わける intransitive=分かれる/わかれる aspect=transition, 割る/わる collocate, 分裂する/ぶんれつする vi collocate]
  divide.v.02: 割る/わる
  divide.v.03: 隔てる/へだてる aspect=result stative
  divide.v.04: 分かれる/わかれる vi transitive=分ける/わける aspect=transition
  divide.v.05: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  divide.v.06: 引き離す/ひきはなす
  divorce.v.01: 切り離す/きりはなす
  divorce.v.02: 離婚する/りこんする object=と aspect=terminal
  do.v.01:
    - する complement=に
    - 洗う/あらう collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 解く/とく collocate
    - 果たす/はたす aspect=terminal collocate
    - 与える/あたえる collocate
    - 行う/おこなう collocate
  do.v.02:
    - する complement=に
    - 洗う/あらう collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 解く/とく collocate
    - 果たす/はたす aspect=terminal collocate
    - 与える/あたえる collocate
    - 行う/おこなう collocate
  do.v.03: 済ませる/すませる aspect=terminal
  do.v.04: やっていく vi
  do.v.05: もたらす
  do.v.06: する complement=に
  do.v.07: 間に合う/まにあう vi aspect=terminal
  do.v.08: 作る/つくる
  do.v.09: 振る舞う/ふるまう vi
  do.v.10: 服役する/ふくえきする vi
  do_one's_best.v.01: 最善を尽くす/さいぜんをつくす vi
  downsize.v.01: 人員を削減する/じんいんをさくげんする vi
  draw_up.v.01: 整列させる/せいれつさせる intransitive=整列する/せいれつする
  draw_up.v.03: 止める/とめる place=に intransitive=止まる/とまる+place=に aspect=transition
  educate.v.01: 教育する/きょういくする
  educate.v.02: 育成する/いくせいする
  educate.v.03: 養う/やしなう
  elect.v.01: 選出する/せんしゅつする complement=に aspect=terminal
  elect.v.02: 選ぶ/えらぶ
  elevate.v.01: 昇進させる/しょうしんさせる intransitive=昇進する/しょうしんする aspect=terminal
  elevate.v.02: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  elevate.v.03: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  elope.v.01: 駆け落ちする/かけおちする object=と aspect=terminal
  emancipate.v.01: 解放する/かいほうする
  emancipate.v.02: 解放する/かいほうする
  empower.v.01: 権限を与える/けんげんをあたえる object=に
  enact.v.01: 制定する/せいていする
  enact.v.02: 演じる/えんじる
  encourage.v.01: 奨励する/しょうれいする clause=よう
  encourage.v.02: 励ます/はげます clause=よう
  encourage.v.03: 促す/うながす object=に clause=よう
  endeavor.v.01: 努める/つとめる object=に clause=よう
  endorse.v.01: 支持する/しじする stative
  endorse.v.02: 承認する/しょうにんする
  endorse.v.03: 推奨する/すいしょうする
  endow.v.01: 授ける/さずける
  endow.v.02: 寄付する/きふする object=に
  enforce.v.01: 執行する/しっこうする
  enforce.v.02: 強いる/しいる clause=こと
  engage.v.01: 従事する/じゅうじする object=に aspect=result
  engage.v.02: 引きつける/ひきつける
  engage.v.03: 雇う/やとう aspect=transition
  engage.v.04: 依頼する/いらいする object=に clause=よう
  engage.v.05: 婚約させる/こんやくさせる intransitive=婚約する/こんやくする
  engage.v.06: かみ合う/かみあう object=と aspect=result
  enrol.v.01: 登録する/とうろくする
  enroll.v.01: 登録する/とうろくする
  enslave.v.01: 奴隷にする/どれいにする
  entertain.v.01: 楽しませる/たのしませる intransitive=楽しむ/たのしむ
  entitle.v.01: 権利を与える/けんりをあたえる object=に
  entitle.v.02: 題する/だいする complement=と
  establish.v.01: [設立する/せつりつする aspect=terminal, 確立する/かくりつする collocate, 築く/きずく collocate]
  establish.v.02: 確立する/かくりつする ergative aspect=terminal
  establish.v.03: 立証する/りっしょうする clause=こと
  establish.v.04: 制定する/せいていする
  establish.v.05: 確立する/かくりつする ergative aspect=terminal
  establish.v.06: 設置する/せっちする place=に
  evict.v.01: 立ち退かせる/たちのかせる
  evict.v.02: 立ち退かせる/たちのかせる
  execute.v.01: 処刑する/しょけいする aspect=terminal
  execute.v.02: 処刑する/しょけいする aspect=terminal
  execute.v.03: 実行する/じっこうする
  execute.v.04: 執行する/しっこうする
  execute.v.06: 実行する/じっこうする
  exempt.v.01: 免除する/めんじょする
  exile.v.01: 追放する/ついほうする
  expedite.v.01: 早める/はやめる intransitive=早まる/はやまる aspect=transition
  expedite.v.02: 迅速に処理する/じんそくにしょりする
  expel.v.01: 追放する/ついほうする
  expel.v.02: 除名する/じょめいする aspect=terminal
  experiment.v.01: 実験する/じっけんする vi
  experiment.v.02: 試す/ためす
  extradite.v.01: 引き渡す/ひきわたす
  fail.v.01: 怠る/おこたる clause=の
  fail.v.02:
    - 失敗する/しっぱいする object=に clause=こと aspect=terminal
    - 落ちる/おちる object=に aspect=terminal collocate
    - 故障する/こしょうする vi aspect=terminal collocate
    - 破綻する/はたんする vi aspect=terminal collocate
    - 不作になる/ふさくになる vi aspect=terminal collocate
  fail.v.03: 見捨てる/みすてる aspect=terminal
  fail.v.04: 故障する/こしょうする vi aspect=terminal
  fail.v.05: できない adjective object=が clause=こと
  fail.v.06: 落第させる/らくだいさせる aspect=terminal intransitive=落第する/らくだいする
  fail.v.07: 落ちる/おちる object=に aspect=terminal
  fail.v.09: 破綻する/はたんする vi aspect=terminal
  fall_for.v.02: だまされる object=に
  farm.v.01: 農業を営む/のうぎょうをいとなむ vi
  farm_out.v.01: 外注する/がいちゅうする
  favor.v.01: 支持する/しじする stative
  favor.v.02: 有力視する/ゆうりょくしする
  favor.v.03: かばう
  favor.v.04: 優遇する/ゆうぐうする
  fete.v.01: 祝う/いわう clause=こと
  flirt.v.01: いちゃつく object=と
  fool.v.01: だます
  force.v.01: 強制する/きょうせいする object=に clause=よう
  force.v.02: 強制する/きょうせいする object=に clause=よう
  force.v.03: 押す/おす
  force.v.04: 押し付ける/おしつける
  force.v.05: 押し込む/おしこむ
  force.v.06: 追い込む/おいこむ
  foreclose.v.01: 排除する/はいじょする
  foreclose.v.02: 差し押さえる/さしおさえる aspect=terminal
  forestall.v.01: 未然に防ぐ/みぜんにふせぐ clause=の
  forestall.v.02: 先手を打つ/せんてをうつ object=に
  form.v.01:
    - 結成する/けっせいする
    - まとめる collocate
    - 樹立する/じゅりつする collocate
    - 身につける/みにつける collocate
    - 作る/つくる collocate
    - できる vi aspect=transition collocate
  form.v.02: 構成する/こうせいする stative
  form.v.03: できる vi place=に aspect=transition
  form.v.04: 形成する/けいせいする
  form.v.05: 形作る/かたちづくる
  form.v.06: 形成する/けいせいする
  foster.v.01: 育む/はぐくむ
  foster.v.02: 養育する/よういくする
  found.v.01: 創立する/そうりつする aspect=terminal
  found.v.02: 築く/きずく
  fraternize.v.01: 親しくする/したしくする object=と
  free.v.01: 解放する/かいほうする
  free.v.02: 解放する/かいほうする
  free.v.03: 外す/はずす intransitive=外れる/はずれる aspect=transition
  free.v.04: 免除する/めんじょする
  frequent.v.01: 通う/かよう object=に
  frequent.v.02: 通う/かよう object=に
  frustrate.v.01: くじく
  frustrate.v.02: いら立たせる/いらだたせる
  fuck_up.v.01: しくじる godan object=を aspect=terminal
  further.v.01: 促進する/そくしんする
  further.v.02: 促進する/そくしんする
  gamble.v.01: 賭ける/かける
  gamble.v.02: 賭け事をする/かけごとをする vi
  get_around_to.v.01: 取りかかる/とりかかる object=に aspect=terminal
  get_by.v.01: 何とかやっていく/なんとかやっていく vi
  get_by.v.02: 通り抜ける/とおりぬける object=を
  get_in_touch.v.01: 連絡を取る/れんらくをとる object=と
  get_married.v.01: 結婚する/けっこんする object=と aspect=terminal
  get_on.v.01: 仲良くやる/なかよくやる object=と
  get_on.v.02: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  get_on.v.03: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  get_together.v.01: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  get_together.v.02: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  get_together.v.03: 協力する/きょうりょくする object=と
  go_about.v.01: 取りかかる/とりかかる object=に aspect=terminal
  go_along.v.01: 同調する/どうちょうする object=に
  go_along.v.02: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  go_far.v.01: 成功する/せいこうする vi clause=こと aspect=terminal
  go_wrong.v.01: 失敗する/しっぱいする vi clause=こと aspect=terminal
  govern.v.01: 規制する/きせいする
  govern.v.02: 左右する/さゆうする
  govern.v.03: 統治する/とうちする
  grapple.v.01: 取り組む/とりくむ object=に
  grapple.v.02: 取っ組み合う/とっくみあう object=と
  groom.v.01: 育成する/いくせいする
  groom.v.02: 手入れする/ていれする
  grow_up.v.01: 育つ/そだつ vi transitive=育てる/そだてる aspect=transition
  guard.v.01: 見張る/みはる
  guard.v.02: 守る/まもる
  guard.v.03: 守る/まもる
  gull.v.01: だます
  gull.v.02: だます
  handle.v.01: 処理する/しょりする
  handle.v.02: [扱う/あつかう, 処理する/しょりする collocate]
  handle.v.03: [扱う/あつかう, 対処する/たいしょする object=に collocate]
  handle.v.04: 扱う/あつかう
  handle.v.05: 扱う/あつかう
  hang_out.v.01: 遊ぶ/あそぶ vi
  head_off.v.01: 回避する/かいひする
  heed.v.01: 耳を傾ける/みみをかたむける object=に
  help.v.01:
    - 手伝う/てつだう clause=の
    - 助ける/たすける intransitive=助かる/たすかる aspect=transition collocate
  help.v.02: 改善する/かいぜんする ergative aspect=transition
  help.v.03: 役立つ/やくだつ object=に clause=の
  help.v.04: こらえる clause=の
  help.v.05: 取り分ける/とりわける
  help_out.v.01: 手伝う/てつだう
  hinder.v.01: 妨げる/さまたげる clause=の
  hinder.v.02: 妨げる/さまたげる clause=の
  hire.v.01: 雇う/やとう aspect=transition
  hire.v.02: 借りる/かりる recipient=から aspect=transition
  hire.v.03: 借りる/かりる recipient=から aspect=transition
  honor.v.01: [たたえる, 守る/まもる collocate]
  honor.v.02: 敬う/うやまう
  host.v.01: 主催する/しゅさいする
  impede.v.01: 妨げる/さまたげる clause=の
  impede.v.02: ふさぐ intransitive=ふさがる aspect=transition
  implement.v.01: 実施する/じっしする
  implement.v.02: 施行する/しこうする
  implement.v.03: 実施する/じっしする
  impose.v.01: 強いる/しいる clause=こと
  impose.v.02: 押し付ける/おしつける
  impose.v.03: 課す/かす
  imprint.v.01: 刻み込む/きざみこむ place=に
  imprint.v.02: 刻印する/こくいんする place=に
  imprison.v.01: 投獄する/とうごくする aspect=terminal
  imprison.v.02: 監禁する/かんきんする place=に
  inaugurate.v.01: 発足させる/ほっそくさせる aspect=terminal intransitive=発足する/ほっそくする
  inaugurate.v.02: 開業する/かいぎょうする ergative aspect=terminal
  indict.v.01: 起訴する/きそする aspect=terminal
  induct.v.01: 就任させる/しゅうにんさせる intransitive=就任する/しゅうにんする
  induct.v.02: 入会させる/にゅうかいさせる intransitive=入会する/にゅうかいする
  indulge.v.01: ふける godan object=に aspect=result
  indulge.v.02: 甘やかす/あまやかす
  indulge.v.03: ふける godan object=に aspect=result
  influence.v.01: 影響を与える/えいきょうをあたえる object=に
  influence.v.02: 左右する/さゆうする
  inhibit.v.02: 抑制する/よくせいする
  interact.v.01: 交流する/こうりゅうする object=と
  interfere.v.01: 邪魔する/じゃまする clause=の
  interfere.v.02: 干渉する/かんしょうする object=に
  intervene.v.01: 介入する/かいにゅうする object=に
  intervene.v.02: 介在する/かいざいする vi aspect=result
  jail.v.01: 投獄する/とうごくする aspect=terminal
  join.v.01:
    - 加わる/くわわる object=に aspect=terminal computing=参加する/さんかする+object=に
    - 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal collocate
    - 参加する/さんかする object=に aspect=result collocate
    - 合流する/ごうりゅうする object=に aspect=terminal collocate
  join.v.02: つなぐ intransitive=つながる aspect=transition
  join.v.03: 合流する/ごうりゅうする object=に aspect=terminal
  join.v.04: 接する/せっする object=に aspect=result
  join.v.05: つながる vi transitive=つなぐ aspect=transition
  join_forces.v.01: 力を合わせる/ちからをあわせる object=と
  keep_an_eye_on.v.01: 見守る/みまもる clause=の
  keep_away.v.01: 遠ざける/とおざける
  keep_in.v.01: 閉じ込める/とじこめる place=に aspect=transition
  keep_out.v.01: 締め出す/しめだす
  keep_out.v.02: 外にとどまる/そとにとどまる vi aspect=result
  labor.v.01: 骨を折る/ほねをおる vi
  labor.v.02: 働く/はたらく vi
  launch.v.01:
    - 立ち上げる/たちあげる
    - 打ち上げる/うちあげる collocate
    - 発射する/はっしゃする collocate
    - 発売する/はつばいする collocate
    - 開始する/かいしする ergative aspect=terminal collocate
  launch.v.02: 打ち上げる/うちあげる
  launch.v.03: 進水させる/しんすいさせる intransitive=進水する/しんすいする
  launch.v.04: 開始する/かいしする ergative aspect=terminal
  launch.v.05: 開始する/かいしする ergative aspect=terminal
  lay_to_rest.v.01: 埋葬する/まいそうする place=に
  lease.v.01: 賃貸する/ちんたいする
  lease.v.02: 賃借する/ちんしゃくする
  legislate.v.01: 立法化する/りっぽうかする
  let.v.01: 許す/ゆるす clause=の
  let.v.02: させる
  let.v.03: 許す/ゆるす clause=の
  let.v.04: させる
  let.v.05: 放っておく/ほうっておく
  let.v.06: 貸す/かす aspect=transition
  let_in.v.01: 中に入れる/なかにいれる
  liberalize.v.01: 自由化する/じゆうかする
  liberate.v.01: 解放する/かいほうする
  liberate.v.02: 解放する/かいほうする
  license.v.01: 認可する/にんかする
  lie_dormant.v.01: 休眠する/きゅうみんする vi aspect=result
  lionize.v.01: もてはやす
  lobby.v.01: 働きかける/はたらきかける object=に
  loose.v.01: 解き放つ/ときはなつ
  loose.v.02: 解き放つ/ときはなつ
  louse_up.v.01: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  make.v.01:
    - する complement=に
    - 作る/つくる collocate
    - 下す/くだす collocate
    - 犯す/おかす collocate
    - かける collocate
    - 立てる/たてる collocate
    - 入れる/いれる collocate
    - 稼ぐ/かせぐ collocate
    - 上げる/あげる collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 遂げる/とげる collocate
    - 加える/くわえる collocate
    - 与える/あたえる collocate
    - 出す/だす collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 起こす/おこす collocate
    - 描く/えがく collocate
    - 言う/いう collocate
    - 制定する/せいていする collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
    - 炊く/たく collocate
  make.v.02: する complement=に
  make.v.03:
    - 作る/つくる
    - 下す/くだす collocate
    - 犯す/おかす collocate
    - かける collocate
    - 立てる/たてる collocate
    - 入れる/いれる collocate
    - する complement=に collocate
    - 稼ぐ/かせぐ collocate
    - 上げる/あげる collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 遂げる/とげる collocate
    - 加える/くわえる collocate
    - 与える/あたえる collocate
    - 出す/だす collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 起こす/おこす collocate
    - 描く/えがく collocate
    - 言う/いう collocate
    - 制定する/せいていする collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
    - 炊く/たく collocate
  make.v.04: させる
  make.v.05: 起こす/おこす
  make.v.06: 作る/つくる
  make.v.07:
    - する complement=に
    - 作る/つくる collocate
    - 下す/くだす collocate
    - 犯す/おかす collocate
    - かける collocate
    - 立てる/たてる collocate
    - 入れる/いれる collocate
    - 稼ぐ/かせぐ collocate
    - 上げる/あげる collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 遂げる/とげる collocate
    - 加える/くわえる collocate
    - 与える/あたえる collocate
    - 出す/だす collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 起こす/おこす collocate
    - 描く/えがく collocate
    - 言う/いう collocate
    - 制定する/せいていする collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
    - 炊く/たく collocate
  make.v.08: させる
  make.v.09: 作る/つくる
  make.v.10: 稼ぐ/かせぐ
  make.v.11: 作る/つくる
  make.v.12: なる object=に aspect=transition
  make.v.13: 達成する/たっせいする aspect=terminal
  make.v.15: 作る/つくる
  make.v.16: する complement=に
  make.v.17: 作る/つくる
  make.v.18: する complement=に
  make.v.20: する complement=に
  make.v.22: たどり着く/たどりつく object=に aspect=terminal
  make.v.23: 制定する/せいていする
  make.v.24: 犯す/おかす
  make.v.27: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  make_do.v.01: 間に合わせる/まにあわせる
  make_good.v.01: 果たす/はたす
  make_sure.v.01: 確かめる/たしかめる clause=こと
  man.v.01: 配置に就く/はいちにつく object=の aspect=result
  man.v.02: 人員を配置する/じんいんをはいちする object=に
  manage.v.01: 成功する/せいこうする object=に clause=こと aspect=terminal
  manage.v.02: [管理する/かんりする, 経営する/けいえいする collocate]
  manage.v.03: 何とかやっていく/なんとかやっていく vi
  manage.v.04: 管理する/かんりする
  manage.v.05: やってのける aspect=terminal
  manipulate.v.01: 操る/あやつる
  manipulate.v.02: 操作する/そうさする
  marginalize.v.01: 疎外する/そがいする
  marry.v.01: 結婚する/けっこんする object=と aspect=terminal
  marry.v.02: 結婚させる/けっこんさせる intransitive=結婚する/けっこんする
  matriculate.v.01: 入学する/にゅうがくする object=に place=に aspect=terminal
  meddle.v.01: 干渉する/かんしょうする object=に
  mediate.v.01: 仲裁する/ちゅうさいする
  minister.v.01: 世話をする/せわをする object=の
  misbehave.v.01: 悪さをする/わるさをする vi
  mistreat.v.01: 虐待する/ぎゃくたいする
  molest.v.01: わいせつな行為をする/わいせつなこういをする object=に
  monopolize.v.01: 独占する/どくせんする
  monopolize.v.02: 独占する/どくせんする
  mother.v.01: 世話を焼く/せわをやく object=の
  murder.v.01: 殺害する/さつがいする aspect=terminal
  neutralize.v.01: 中立化する/ちゅうりつかする
  neutralize.v.02: 無力化する/むりょくかする
  obey.v.01: 従う/したがう object=に
  oblige.v.01: 余儀なくさせる/よぎなくさせる object=に clause=こと
  oblige.v.02: 義務づける/ぎむづける object=に clause=こと
  obstruct.v.01: 妨害する/ぼうがいする clause=の
  obstruct.v.02: ふさぐ intransitive=ふさがる aspect=transition
  occupy.v.01: 忙しくさせる/いそがしくさせる
  occupy.v.02: 住む/すむ object=に place=に aspect=result stative
  occupy.v.03: [占める/しめる aspect=result stative, 占領する/せんりょうする collocate]
  occupy.v.05: 占領する/せんりょうする aspect=transition
  occupy.v.07: 夢中にさせる/むちゅうにさせる
  officiate.v.01: 執り行う/とりおこなう
  operate.v.01: 運営する/うんえいする
  operate.v.02: 作動する/さどうする vi
  operate.v.03: 操作する/そうさする
  operate.v.04: 活動する/かつどうする vi
  operate.v.06: 手術する/しゅじゅつする
  oppress.v.01: 抑圧する/よくあつする
  oppress.v.02: 虐げる/しいたげる
  ordain.v.01: 定める/さだめる intransitive=定まる/さだまる aspect=transition
  ordain.v.02: 聖職に任命する/せいしょくににんめいする
  organise.v.01: 整理する/せいりする
  organise.v.02: 組織する/そしきする
  organise.v.04: 組織する/そしきする
  organize.v.01: [組織する/そしきする, 企画する/きかくする collocate]
  organize.v.02: 組織する/そしきする
  organize.v.03: 企画する/きかくする
  organize.v.04: 整理する/せいりする
  oust.v.01: 追放する/ついほうする
  oust.v.02: 追放する/ついほうする
  outlaw.v.01: 非合法化する/ひごうほうかする
  overreach.v.01: 無理をする/むりをする vi
  overreach.v.02: 出し抜く/だしぬく
  oversee.v.01: 監督する/かんとくする
  overthrow.v.01: 打倒する/だとうする
  overthrow.v.02: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  overwork.v.01: 酷使する/こくしする
  overwork.v.02: 働きすぎる/はたらきすぎる vi
  pair.v.01: ペアを組む/ペアをくむ object=と
  pair.v.02: 組み合わせる/くみあわせる
  pamper.v.01: 甘やかす/あまやかす
  parole.v.01: 仮釈放する/かりしゃくほうする aspect=terminal
  participate.v.01: 参加する/さんかする object=に aspect=result
  participate.v.02: 参加する/さんかする object=に aspect=result
  partner.v.02: 提携する/ていけいする object=と
  party.v.01: パーティーをする vi
  patrol.v.01: パトロールする
  penalize.v.01: 罰する/ばっする
  perpetrate.v.01: 犯す/おかす
  persecute.v.01: 迫害する/はくがいする
  persuade.v.01: 説得する/せっとくする clause=よう
  persuade.v.02: 説得する/せっとくする clause=よう
  pick_off.v.01: 狙い撃つ/ねらいうつ
  pick_off.v.02: 摘み取る/つみとる
  picket.v.01: ピケを張る/ピケをはる object=に
  picnic.v.01: ピクニックをする vi
  poison.v.01: 毒する/どくする
  poison.v.02: 毒殺する/どくさつする aspect=terminal
  poison.v.03: 毒を入れる/どくをいれる object=に
  police.v.01: 取り締まる/とりしまる
  practice.v.01: 営む/いとなむ
  practice.v.02: 練習する/れんしゅうする clause=の
  practice.v.03: 練習する/れんしゅうする clause=の
  practice.v.04: 実践する/じっせんする
  practise.v.01: 練習する/れんしゅうする clause=の
  practise.v.02: 営む/いとなむ
  practise.v.03: 練習する/れんしゅうする clause=の
  preclude.v.01: 妨げる/さまたげる clause=の
  preclude.v.02: 排除する/はいじょする
  preside.v.01: 議長を務める/ぎちょうをつとめる object=の
  prevent.v.01: 防ぐ/ふせぐ clause=の
  prevent.v.02: 妨げる/さまたげる clause=の
  promote.v.01: 促進する/そくしんする
  promote.v.02: 昇進させる/しょうしんさせる intransitive=昇進する/しょうしんする aspect=terminal
  promote.v.03: 宣伝する/せんでんする
  prosecute.v.01: 訴追する/そついする
  prosecute.v.02: 起訴する/きそする aspect=terminal
  punish.v.01: 罰する/ばっする
  purge.v.01: 粛清する/しゅくせいする
  pursue.v.01: 従事する/じゅうじする object=に aspect=result
  pursue.v.02: 追跡する/ついせきする
  pursue.v.03: 追求する/ついきゅうする
  pursue.v.04: 推し進める/おしすすめる
  put_out.v.01: 迷惑をかける/めいわくをかける object=に
  put_out.v.03: 消す/けす intransitive=消える/きえる aspect=terminal
  put_out.v.04: 差し出す/さしだす
  put_out.v.05: 消す/けす intransitive=消える/きえる aspect=terminal
  put_out.v.09: 発表する/はっぴょうする clause=と
  put_to_death.v.01: 処刑する/しょけいする aspect=terminal
  raid.v.01: 急襲する/きゅうしゅうする
  raid.v.02: 襲撃する/しゅうげきする
  rape.v.01: レイプする
  ratify.v.01: 批准する/ひじゅんする
  rebel.v.01: 反乱を起こす/はんらんをおこす object=に
  rebel.v.02: 反抗する/はんこうする object=に
  recruit.v.01: 採用する/さいようする aspect=terminal
  recruit.v.02: 募集する/ぼしゅうする
  recruit.v.03: 徴募する/ちょうぼする
  redeem.v.01: 救済する/きゅうさいする
  redeem.v.02: 挽回する/ばんかいする
  reelect.v.01: 再選する/さいせんする aspect=terminal
  reestablish.v.01: 再確立する/さいかくりつする
  register.v.01: 登録する/とうろくする
  register.v.02: 登録する/とうろくする
  register.v.03: 登録する/とうろくする
  register.v.04: 認識する/にんしきする clause=と
  reign.v.01: 君臨する/くんりんする vi place=に aspect=result
  reign.v.02: 君臨する/くんりんする vi place=に aspect=result
  reinstate.v.01: 復活させる/ふっかつさせる
  rejoin.v.01: 復帰する/ふっきする object=に aspect=terminal
  relegate.v.01: 委ねる/ゆだねる
  relegate.v.02: 降格させる/こうかくさせる aspect=terminal intransitive=降格する/こうかくする
  remarry.v.01: 再婚する/さいこんする object=と aspect=terminal
  rent.v.01: 貸す/かす aspect=transition
  rent.v.02: 貸す/かす aspect=transition
  rent.v.03: 借りる/かりる recipient=から aspect=transition
  rent.v.04: 借りる/かりる recipient=から aspect=transition
  reorganize.v.01: 再編する/さいへんする
  reorganize.v.02: 再編する/さいへんする
  repress.v.01: 弾圧する/だんあつする
  repress.v.02: 抑圧する/よくあつする
  rescue.v.01: 救助する/きゅうじょする
  rescue.v.02: 奪還する/だっかんする
  resign.v.01: 辞任する/じにんする source=を aspect=terminal
  resign.v.02: 辞任する/じにんする source=を aspect=terminal
  resort.v.01: 頼る/たよる object=に
  restore.v.01: [修復する/しゅうふくする, 回復する/かいふくする collocate]
  restore.v.02: 回復させる/かいふくさせる intransitive=回復する/かいふくする
  restore.v.03: 返還する/へんかんする
  restore.v.04: 修復する/しゅうふくする
  restore.v.05: 回復する/かいふくする
  retire.v.01: 退職する/たいしょくする vi source=を aspect=terminal
  retire.v.02: 引退する/いんたいする vi source=を aspect=terminal
  retire.v.03: 退く/しりぞく vi aspect=terminal
  retire.v.04: 回収する/かいしゅうする
  retire.v.05: 退出する/たいしゅつする vi source=を aspect=terminal
  retire.v.06: 退職させる/たいしょくさせる aspect=terminal intransitive=退職する/たいしょくする
  reunite.v.01: 再会する/さいかいする object=と aspect=terminal
  reunite.v.02: 再統一する/さいとういつする
  revisit.v.01: 再訪する/さいほうする
  revolt.v.01: 反乱を起こす/はんらんをおこす object=に
  reward.v.01: 褒美を与える/ほうびをあたえる object=に
  reward.v.02: 褒美を与える/ほうびをあたえる object=に
  reward.v.03: 報いる/むくいる object=に
  rig.v.01: 不正に操作する/ふせいにそうさする
  rig.v.02: 不正に操作する/ふせいにそうさする
  rig.v.03: 取り付ける/とりつける place=に
  riot.v.01: 暴動を起こす/ぼうどうをおこす vi
  risk.v.01: 危険にさらす/きけんにさらす
  risk.v.02: 危険を冒す/きけんをおかす object=の clause=こと
  rule.v.01: 統治する/とうちする
  rule.v.02: 裁定する/さいていする clause=と
  rule.v.03: 支配する/しはいする
  rule.v.04: 判決を下す/はんけつをくだす vi clause=と
  run_a_risk.v.01: 危険を冒す/きけんをおかす object=の clause=こと
  run_down.v.01: 突き止める/つきとめる clause=こと aspect=terminal
  run_down.v.02: 駆け下りる/かけおりる object=を
  run_down.v.03: はねる aspect=terminal
  run_down.v.04: 切れる/きれる vi transitive=切る/きる aspect=transition
  sack.v.02: 首にする/くびにする aspect=terminal
  salvage.v.01: 救い出す/すくいだす
  salvage.v.02: 回収する/かいしゅうする
  save.v.01:
    - 救う/すくう aspect=terminal computing=保存する/ほぞんする
    - ためる place=に intransitive=たまる+place=に aspect=transition collocate
    - 節約する/せつやくする collocate
    - 保存する/ほぞんする place=に collocate
    - 助ける/たすける intransitive=助かる/たすかる aspect=transition collocate
    - 取っておく/とっておく collocate
  save.v.02: 取っておく/とっておく
  save.v.03: [助ける/たすける intransitive=助かる/たすかる aspect=transition, 救う/すくう collocate]
  save.v.04: 節約する/せつやくする
  save.v.05: ためる place=に intransitive=たまる+place=に aspect=transition
  save.v.06: 省く/はぶく
  save.v.09: 節約する/せつやくする
  scam.v.01: だます
  school.v.01: 教育する/きょういくする
  screen.v.01: 検査する/けんさする
  screen.v.02: 審査する/しんさする
  screen.v.03: 審査する/しんさする
  screen.v.04: 上映する/じょうえいする
  screen.v.05: 遮る/さえぎる
  screw_up.v.02: 台無しにする/だいなしにする
  secede.v.01: 脱退する/だったいする object=から aspect=terminal
  segregate.v.01: 隔離する/かくりする
  segregate.v.02: 分離する/ぶんりする ergative aspect=transition
  service.v.01: サービスを提供する/サービスをていきょうする object=に
  service.v.02: 整備する/せいびする
  set_about.v.01: 取りかかる/とりかかる object=に aspect=terminal
  set_about.v.02: 取りかかる/とりかかる object=に aspect=terminal
  set_up.v.01: [設立する/せつりつする aspect=terminal computing=設定する/せっていする, 設定する/せっていする collocate, 張る/はる collocate]
  set_up.v.02: 組み立てる/くみたてる
  set_up.v.03: 設置する/せっちする place=に
  set_up.v.04: 準備する/じゅんびする
  set_up.v.05: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  set_up.v.06: 立ち上げる/たちあげる
  shake_up.v.02: 刷新する/さっしんする
  shirk.v.01: 怠ける/なまける object=を
  shirk.v.02: 回避する/かいひする
  shrink_from.v.01: 避ける/さける clause=の
  shut_down.v.01: 閉鎖する/へいさする ergative aspect=terminal computing=シャットダウンする+ergative
  shut_out.v.01: 締め出す/しめだす
  sign_up.v.01: 契約する/けいやくする object=と
  sign_up.v.02: 申し込む/もうしこむ object=に
  sin.v.01: 罪を犯す/つみをおかす vi
  smooth_over.v.01: 取り繕う/とりつくろう
  socialize.v.01: 交流する/こうりゅうする object=と
  spare.v.01: 見逃す/みのがす
  spare.v.02: 免れさせる/まぬかれさせる
  spare.v.03: 割く/さく
  speak_for.v.01: 代弁する/だいべんする
  spearhead.v.01: 主導する/しゅどうする
  splinter.v.01: 分裂する/ぶんれつする vi aspect=transition
  splinter.v.02: 裂ける/さける vi transitive=裂く/さく aspect=transition
  splinter.v.03: 裂ける/さける vi transitive=裂く/さく aspect=transition
  split.v.01: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  split.v.02: 割る/わる intransitive=割れる/われる aspect=transition
  split.v.03: 別れる/わかれる object=と aspect=terminal
  split.v.04: 別れる/わかれる object=と aspect=terminal
  spoil.v.01: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  spoil.v.02: 腐る/くさる vi aspect=transition
  spoil.v.03: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  spoil.v.04: 甘やかす/あまやかす
  spur.v.01: 拍車をかける/はくしゃをかける object=に
  spur.v.02: 励ます/はげます clause=よう
  spur.v.03: 拍車をかける/はくしゃをかける object=に
  squeeze_out.v.01: 締め出す/しめだす
  squeeze_out.v.02: ひねり出す/ひねりだす
  squeeze_out.v.03: 絞り出す/しぼりだす
  stake.v.01: 賭ける/かける
  stake.v.02: 賭ける/かける
  stand_guard.v.01: 見張りに立つ/みはりにたつ vi
  stave_off.v.01: 食い止める/くいとめる
  step_down.v.01: 辞任する/じにんする source=を aspect=terminal
  step_in.v.01: 介入する/かいにゅうする object=に
  step_in.v.02: 代役を務める/だいやくをつとめる object=の
  stick_together.v.01: 団結する/だんけつする vi
  stir_up.v.01: あおる
  stir_up.v.02: かき立てる/かきたてる
  stir_up.v.03: かき回す/かきまわす
  stoke.v.01: かき立てる/かきたてる
  stratify.v.01: 階層化する/かいそうかする
  stratify.v.02: 層を成す/そうをなす vi aspect=result
  strive.v.01: 努力する/どりょくする object=に clause=よう
  strive.v.02: 努力する/どりょくする object=に clause=よう
  struggle.v.01: 苦労する/くろうする object=に clause=の
  struggle.v.02: もがく vi
  struggle.v.04: 闘う/たたかう object=と
  subdue.v.01: 鎮圧する/ちんあつする
  subdue.v.02: 制圧する/せいあつする
  succeed.v.01: 成功する/せいこうする object=に clause=こと aspect=terminal
  succeed.v.02: 後を継ぐ/あとをつぐ object=の aspect=terminal
  sue.v.01: 訴える/うったえる
  supersede.v.01: 取って代わる/とってかわる object=に aspect=terminal
  supervise.v.01: 監督する/かんとくする
  supervise.v.02: 監視する/かんしする
  supplant.v.01: 取って代わる/とってかわる object=に aspect=terminal
  support.v.01:
    - 支える/ささえる computing=サポートする+stative
    - 対応する/たいおうする object=に stative collocate
    - 応援する/おうえんする collocate
  support.v.02: [支援する/しえんする, 養う/やしなう collocate]
  support.v.03: 支持する/しじする stative
  support.v.04: 支える/ささえる
  support.v.05: 裏付ける/うらづける clause=こと
  support.v.06: 支持する/しじする stative
  swindle.v.01: だまし取る/だましとる
  tackle.v.01: 取り組む/とりくむ object=に
  tackle.v.03: タックルする object=に
  take.v.01:
    - する complement=に
    - 浴びる/あびる collocate
    - 撮る/とる collocate
    - 受ける/うける collocate
    - 飲む/のむ collocate
    - 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition collocate
    - 取る/とる collocate
    - かかる object=が collocate
    - 講じる/こうじる collocate
    - 冒す/おかす collocate
    - 測る/はかる collocate
    - 連れていく/つれていく place=に collocate
    - 吸う/すう collocate
    - 従う/したがう object=に collocate
    - 通る/とおる object=を collocate
    - 利用する/りようする collocate
    - 引き受ける/ひきうける aspect=terminal collocate
    - 握る/にぎる aspect=transition collocate
    - 持っていく/もっていく place=に collocate
    - 下す/くだす collocate
  take.v.02: かかる object=が goal=まで
  take.v.03: 連れていく/つれていく place=に
  take.v.04:
    - 取る/とる
    - 浴びる/あびる collocate
    - 撮る/とる collocate
    - 受ける/うける collocate
    - 飲む/のむ collocate
    - 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition collocate
    - する complement=に collocate
    - かかる object=が collocate
    - 講じる/こうじる collocate
    - 冒す/おかす collocate
    - 測る/はかる collocate
    - 連れていく/つれていく place=に collocate
    - 吸う/すう collocate
    - 従う/したがう object=に collocate
    - 通る/とおる object=を collocate
    - 利用する/りようする collocate
    - 引き受ける/ひきうける aspect=terminal collocate
    - 握る/にぎる aspect=transition collocate
    - 持っていく/もっていく place=に collocate
    - 見る/みる collocate
    - 預かる/あずかる collocate
  take.v.05: 帯びる/おびる aspect=result
  take.v.06: 受け止める/うけとめる complement=と
  take.v.07: 持っていく/もっていく place=に
  take.v.08: 取る/とる
  take.v.09: 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
  take.v.10: 選ぶ/えらぶ
  take.v.11: 受け取る/うけとる recipient=から aspect=terminal
  take.v.12: 就く/つく object=に aspect=terminal
  take.v.14: かかる object=が
  take.v.15: 受ける/うける
  take.v.16: 撮る/とる
  take.v.17: 取る/とる
  take.v.18: 飲む/のむ
  take.v.19: 受ける/うける
  take.v.20: 利用する/りようする
  take.v.21: 奪う/うばう
  take.v.24: 測る/はかる
  take.v.25: 履修する/りしゅうする
  take.v.30: 持っていく/もっていく place=に
  take.v.38: 収容する/しゅうようする place=に
  take.v.41: 取る/とる
  take_a_chance.v.01: 賭けに出る/かけにでる vi
  take_care.v.01: 気をつける/きをつける object=に clause=よう
  take_care.v.02: 世話をする/せわをする object=の
  take_care.v.03: 対処する/たいしょする object=に
  take_charge.v.01: 指揮を執る/しきをとる object=の
  take_hold.v.01: 掌握する/しょうあくする
  take_hold.v.02: つかむ aspect=transition
  take_out.v.01: 連れ出す/つれだす
  take_out.v.02: 取り出す/とりだす
  take_out.v.03: [取り出す/とりだす, 受ける/うける collocate, 出す/だす collocate]
  take_out.v.04: 取得する/しゅとくする aspect=terminal
  take_out.v.05: 連れ出す/つれだす
  take_out.v.06: 取り出す/とりだす
  take_out.v.07: 持ち帰る/もちかえる aspect=terminal
  take_out.v.08: 引き出す/ひきだす
  take_out.v.09: 取り出す/とりだす
  take_out.v.11: 引き抜く/ひきぬく
  take_out.v.12: 持ち帰る/もちかえる aspect=terminal
  take_pains.v.01: 苦心する/くしんする vi clause=よう
  take_part.v.01: 参加する/さんかする object=に aspect=result
  test.v.01:
    - 試す/ためす computing=テストする
    - テストする collocate
    - 検証する/けんしょうする collocate
    - 検査する/けんさする collocate
  test.v.02: 検査する/けんさする
  test.v.03: テストする
  throw_out.v.01: 追い出す/おいだす
  throw_out.v.02: 捨てる/すてる place=に
  throw_out.v.03: 追放する/ついほうする
  thwart.v.01: 阻止する/そしする clause=の
  toe_the_line.v.01: 規則に従う/きそくにしたがう vi
  toil.v.01: あくせく働く/あくせくはたらく vi
  transfer.v.01: 転勤させる/てんきんさせる intransitive=転勤する/てんきんする aspect=terminal
  transfer.v.02: [移す/うつす intransitive=移る/うつる aspect=transition, 転送する/てんそうする collocate, 送金する/そうきんする collocate]
  transfer.v.03: 移植する/いしょくする
  transfer.v.04: 移す/うつす intransitive=移る/うつる aspect=transition
  transfer.v.05: 譲渡する/じょうとする
  transfer.v.06: 乗り換える/のりかえる vi
  transfer.v.07: 転送する/てんそうする
  transfer.v.08: 移す/うつす intransitive=移る/うつる aspect=transition
  trap.v.01: 閉じ込める/とじこめる place=に aspect=transition
  trap.v.02: わなで捕らえる/わなでとらえる aspect=terminal
  trap.v.03: 閉じ込める/とじこめる place=に aspect=transition
  treat.v.01:
    - 扱う/あつかう complement=として
    - 治療する/ちりょうする collocate
  treat.v.02: 処理する/しょりする
  treat.v.03: 治療する/ちりょうする
  treat.v.04: 扱う/あつかう complement=として
  treat.v.05: おごる object=に
  trespass.v.01: 不法侵入する/ふほうしんにゅうする object=に place=に aspect=terminal
  trick.v.01: だます
  try.v.01: 試みる/こころみる clause=こと
  try.v.02:
    - 試す/ためす
    - 食べてみる/たべてみる collocate
    - 飲んでみる/のんでみる collocate
    - 試着する/しちゃくする collocate
    - 審理する/しんりする collocate
  try.v.03: 裁く/さばく
  try.v.04: 味見する/あじみする
  try.v.05: 裁く/さばく
  try.v.09: 試着する/しちゃくする
  try_out.v.01: 試す/ためす
  try_out.v.02: 試す/ためす
  undermine.v.01: 損なう/そこなう
  unite.v.01: 団結する/だんけつする vi transitive=団結させる/だんけつさせる aspect=transition
  unite.v.02: 一つになる/ひとつになる vi transitive=一つにする/ひとつにする aspect=transition
  uproot.v.01: 根こそぎにする/ねこそぎにする
  vacate.v.01: 辞任する/じにんする source=を aspect=terminal
  vacate.v.02: 明け渡す/あけわたす
  validate.v.01: 有効にする/ゆうこうにする
  validate.v.02: 検証する/けんしょうする
  venture.v.01: 踏み込む/ふみこむ vi
  venture.v.02: あえて言う/あえていう clause=と
  vest.v.01: 付与する/ふよする
  vest.v.02: 付与する/ふよする
  veto.v.01: 拒否権を行使する/きょひけんをこうしする object=に
  veto.v.02: 却下する/きゃっかする
  victimize.v.01: 犠牲にする/ぎせいにする
  victimize.v.02: 不当に罰する/ふとうにばっする
  visit.v.01:
    - 訪れる/おとずれる object=を goal=を
    - 訪ねる/たずねる goal=を collocate
    - 見舞う/みまう collocate
    - 見学する/けんがくする collocate
    - お参りする/おまいりする object=に collocate
  visit.v.02: 訪れる/おとずれる object=を
  visit.v.03: 訪ねる/たずねる goal=を
  visit.v.04: 訪問する/ほうもんする goal=を
  void.v.01: 無効にする/むこうにする
  vote.v.01: 投票する/とうひょうする object=に
  vote.v.02: 投票する/とうひょうする object=に
  vote.v.03: 決議する/けつぎする clause=こと
  wage.v.01: 遂行する/すいこうする
  walk_out.v.01: ストライキをする vi
  walk_out.v.02: 退席する/たいせきする object=を aspect=terminal
  warm_up.v.01: 暖機する/だんきする
  warm_up.v.02: 打ち解ける/うちとける vi aspect=transition
  warm_up.v.03: 温まる/あたたまる vi transitive=温める/あたためる aspect=transition
  warm_up.v.05: 準備運動をする/じゅんびうんどうをする vi
  wash_out.v.01: 雨で中止にする/あめでちゅうしにする
  wash_out.v.02: 洗い落とす/あらいおとす
  watch_over.v.01: 見守る/みまもる
  wed.v.01: 結婚する/けっこんする object=と aspect=terminal
  woo.v.01: 支持を求める/しじをもとめる object=に
  woo.v.02: 口説く/くどく
  work.v.01:
    - 働く/はたらく vi
    - 動く/うごく vi transitive=動かす/うごかす collocate
    - 効く/きく vi collocate
    - うまくいく vi collocate
  work.v.02: 働く/はたらく vi
  work.v.03: [うまくいく vi, 効く/きく vi collocate]
  work.v.04: 動く/うごく vi transitive=動かす/うごかす
  work.v.05: 加工する/かこうする
  work.v.06: 鍛える/きたえる
  work.v.08: 活動する/かつどうする vi
  work.v.09: 取り組む/とりくむ object=に
  work.v.12: 働かせる/はたらかせる
  work_at.v.01: 取り組む/とりくむ object=に
  work_on.v.01: 取り組む/とりくむ object=に
  work_on.v.02: 加工する/かこうする
