# Verbs of social and political life.
words:
  abolish.v.01: 廃止する/はいしする aspect=terminal
  abrogate.v.01: 無効にする/むこうにする
  abstain.v.01: 棄権する/きけんする vi aspect=terminal
  adjourn.v.02: 休会する/きゅうかいする ergative aspect=terminal
  retire.v.05: 退出する/たいしゅつする vi source=を aspect=terminal
  appear.v.07: 出廷する/しゅっていする vi aspect=terminal
  apply.v.10: 専念する/せんねんする object=に
  arraign.v.01: 召喚する/しょうかんする
  assemble.v.03: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  get_together.v.01: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  assert.v.03: 主張する/しゅちょうする clause=と
  take_on.v.02: [引き受ける/ひきうける aspect=terminal, 雇う/やとう aspect=transition collocate]
  assume.v.02: [就任する/しゅうにんする object=に aspect=terminal, 引き受ける/ひきうける collocate]
  adopt.v.03: 引き受ける/ひきうける aspect=terminal
  take_over.v.02: [引き継ぐ/ひきつぐ, 占拠する/せんきょする collocate]
  avoid.v.03: 避ける/さける clause=の
  recoil.v.02: 跳ね返る/はねかえる vi
  backfire.v.01: 裏目に出る/うらめにでる vi
  bail.v.01: 保釈する/ほしゃくする
  bail_out.v.01: 保釈する/ほしゃくする
  behave.v.02: 振る舞う/ふるまう vi
  conduct.v.03: 振る舞う/ふるまう vi
  break.v.18: 休憩する/きゅうけいする vi
  break_with.v.01: 決別する/けつべつする object=と aspect=terminal
  burgle.v.01: 盗みに入る/ぬすみにはいる object=に
  cancel.v.01:
    - 中止する/ちゅうしする aspect=terminal computing=キャンセルする
    - キャンセルする collocate
    - 解約する/かいやくする collocate
    - 欠航にする/けっこうにする collocate
    - 帳消しにする/ちょうけしにする collocate
  call_off.v.01: 中止する/ちゅうしする aspect=terminal computing=キャンセルする
  check.v.02: 調べる/しらべる
  close.v.03: 閉鎖する/へいさする ergative aspect=terminal
  fold.v.03: 倒産する/とうさんする vi aspect=terminal
  shut_down.v.01:
    - 閉鎖する/へいさする ergative aspect=terminal computing=シャットダウンする+ergative
    - 停止する/ていしする ergative aspect=terminal collocate
  colonize.v.01: 植民地にする/しょくみんちにする
  commission.v.01: 就役させる/しゅうえきさせる intransitive=就役する/しゅうえきする
  check.v.04: 抑える/おさえる
  control.v.02: 抑える/おさえる
  curb.v.01: [抑制する/よくせいする, 抑える/おさえる collocate]
  contain.v.03: 抑える/おさえる
  hold_in.v.02: こらえる clause=の
  coordinate.v.03: 調和する/ちょうわする object=と aspect=result
  counteract.v.02: 対抗する/たいこうする object=に
  crown.v.01: 王位に就ける/おういにつける
  crucify.v.01: はりつけにする aspect=terminal
  cut.v.05: 外す/はずす intransitive=外れる/はずれる aspect=transition
  date.v.01: デートする object=と
  dedicate.v.02: 開設する/かいせつする
  desert.v.02: 脱走する/だっそうする object=から aspect=terminal
  defect.v.01: 亡命する/ぼうめいする vi
  defend.v.06: 弁護する/べんごする
  deliver.v.08: 救う/すくう
  redeem.v.01: [救済する/きゅうさいする, 引き換える/ひきかえる collocate]
  deregulate.v.01: 規制を緩和する/きせいをかんわする object=の
  outrage.v.02: 冒とくする/ぼうとくする
  dethrone.v.01: 退位させる/たいいさせる intransitive=退位する/たいいする
  divorce.v.01: 切り離す/きりはなす
  dissociate.v.01: 解離する/かいりする
  discriminate.v.02: 差別する/さべつする
  single_out.v.02: 標的にする/ひょうてきにする
  disgrace.v.01: 名誉を汚す/めいよをけがす object=の
  dishonor.v.01: 名誉を汚す/めいよをけがす object=の
  dispense.v.02: 免除する/めんじょする
  distribute.v.03: 流通させる/りゅうつうさせる intransitive=流通する/りゅうつうする
  divorce.v.02: 離婚する/りこんする object=と aspect=terminal
  drop_out.v.02: ドロップアウトする vi aspect=terminal
  wage.v.01: 遂行する/すいこうする
  get_away.v.03: 抜け出す/ぬけだす vi source=を aspect=terminal
  establish.v.01: [設立する/せつりつする aspect=terminal, 確立する/かくりつする collocate, 築く/きずく collocate]
  found.v.01: [創立する/そうりつする aspect=terminal, 建設する/けんせつする place=に collocate]
  launch.v.01:
    - 立ち上げる/たちあげる
    - 打ち上げる/うちあげる collocate
    - 発射する/はっしゃする collocate
    - 発売する/はつばいする collocate
    - 開始する/かいしする ergative aspect=terminal collocate
  set_up.v.01: [設立する/せつりつする aspect=terminal computing=設定する/せっていする, 設定する/せっていする collocate, 張る/はる collocate]
  execute.v.01: 処刑する/しょけいする aspect=terminal
  put_to_death.v.01: 処刑する/しょけいする aspect=terminal
  execute.v.02: 処刑する/しょけいする aspect=terminal
  relieve.v.03: 解放する/かいほうする
  exempt.v.01: 免除する/めんじょする
  free.v.04: 免除する/めんじょする
  experiment.v.02: 試す/ためす
  try_out.v.02: 試す/ためす
  neglect.v.02: 怠る/おこたる clause=の
  fail.v.01: 怠る/おこたる clause=の
  fail.v.05: できない adjective object=が clause=こと
  bomb.v.02: しくじる godan
  fail.v.07: 落ちる/おちる object=に aspect=terminal
  resort.v.01: 頼る/たよる object=に
  fall_for.v.02: だまされる object=に
  fall_in.v.02: 整列する/せいれつする vi aspect=terminal
  favor.v.03: かばう
  shirk.v.01: 怠ける/なまける object=を
  shrink_from.v.01: 避ける/さける clause=の
  forgive.v.02: 免除する/めんじょする
  foster.v.02: 養育する/よういくする
  release.v.02:
    - 解放する/かいほうする
    - 発売する/はつばいする collocate
    - 公開する/こうかいする collocate
    - 発表する/はっぴょうする clause=と collocate
    - 釈放する/しゃくほうする aspect=terminal collocate
    - 放す/はなす collocate
    - 放出する/ほうしゅつする collocate
  free.v.01: 解放する/かいほうする
  liberate.v.02: 解放する/かいほうする
  loose.v.01: 解き放つ/ときはなつ
  release.v.07: [公表する/こうひょうする clause=と, リリースする collocate]
  discharge.v.03: 解任する/かいにんする aspect=terminal
  get_it.v.02: 罰を受ける/ばつをうける vi
  get_off.v.02: 休みを取る/やすみをとる vi
  give.v.15: 発する/はっする
  hang.v.03: 絞首刑にする/こうしゅけいにする aspect=terminal
  hang_out.v.01: 遊ぶ/あそぶ vi
  hibernate.v.02: 休止する/きゅうしする vi
  put_up.v.07: 泊める/とめる place=に intransitive=泊まる/とまる+place=に aspect=transition
  house.v.02: 住まわせる/すまわせる place=に
  idle.v.02: ぶらぶらする vi
  implement.v.01: 実施する/じっしする
  inaugurate.v.01: 発足させる/ほっそくさせる aspect=terminal intransitive=発足する/ほっそくする
  inaugurate.v.02: 開業する/かいぎょうする ergative aspect=terminal
  indict.v.01: 起訴する/きそする aspect=terminal
  induct.v.01: 就任させる/しゅうにんさせる intransitive=就任する/しゅうにんする
  indulge.v.01: ふける godan object=に aspect=result
  suppress.v.03: 抑える/おさえる
  install.v.02: 就任させる/しゅうにんさせる intransitive=就任する/しゅうにんする
  vest.v.01: 付与する/ふよする
  issue.v.02: 支給する/しきゅうする
  supply.v.02: 供給する/きょうきゅうする
  join.v.03: 合流する/ごうりゅうする object=に aspect=terminal
  permit.v.02: 許す/ゆるす clause=こと
  allow.v.01: 許す/ゆるす clause=の
  let.v.01: 許す/ゆるす clause=の
  set_free.v.01: 解放する/かいほうする
  lie_dormant.v.01: 休眠する/きゅうみんする vi aspect=result
  do.v.01:
    - する complement=に
    - 洗う/あらう collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 解く/とく collocate
    - 果たす/はたす aspect=terminal collocate
    - 与える/あたえる collocate
    - 行う/おこなう collocate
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
  make_good.v.01: 果たす/はたす
  catch_up_with.v.02: 遅れを取り戻す/おくれをとりもどす object=の
  make_up.v.04: 取り戻す/とりもどす aspect=terminal
  emancipate.v.02: 解放する/かいほうする
  meet.v.06: 知り合う/しりあう object=と aspect=terminal
  mingle.v.02: 交流する/こうりゅうする object=と
  molest.v.01: わいせつな行為をする/わいせつなこういをする object=に
  bump_off.v.01: 殺す/ころす aspect=terminal
  murder.v.01: 殺害する/さつがいする aspect=terminal
  observe.v.06: 祝う/いわう
  celebrate.v.01: 祝う/いわう clause=こと
  keep.v.05: 守る/まもる
  open.v.02: 開く/ひらく ergative aspect=transition
  open.v.04: 開く/ひらく ergative aspect=transition
  suppress.v.02: 弾圧する/だんあつする
  crush.v.01: 弾圧する/だんあつする
  oppress.v.01: 抑圧する/よくあつする
  ordain.v.02: 聖職に任命する/せいしょくににんめいする
  exaggerate.v.02: やりすぎる
  overwork.v.02: 働きすぎる/はたらきすぎる vi
  parole.v.01: 仮釈放する/かりしゃくほうする aspect=terminal
  pay.v.08: する complement=に
  oppress.v.02: 虐げる/しいたげる
  persecute.v.01: 迫害する/はくがいする
  pick_off.v.01: 狙い撃つ/ねらいうつ
  play.v.05: [遊ぶ/あそぶ vi, する collocate, 指す/さす collocate, 打つ/うつ collocate]
  recreate.v.02: 気晴らしをする/きばらしをする vi
  play.v.11: [遊ぶ/あそぶ vi, する collocate, 指す/さす collocate, 打つ/うつ collocate]
  exercise.v.02: 営む/いとなむ
  do.v.06: する complement=に
  practice.v.01: 営む/いとなむ
  practise.v.02: 営む/いとなむ
  practice.v.04: 実践する/じっせんする
  precede.v.03: 前任を務める/ぜんにんをつとめる object=の
  prosecute.v.02: 起訴する/きそする aspect=terminal
  purge.v.01: 粛清する/しゅくせいする
  put_up.v.02: 示す/しめす clause=こと
  offer.v.10: 示す/しめす clause=こと
  raid.v.01: 急襲する/きゅうしゅうする
  assault.v.02: 暴行する/ぼうこうする
  rape.v.01: レイプする
  raise.v.06: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  bring_up.v.02: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  rear.v.02: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  nurture.v.02: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  turn_away.v.03: 追い返す/おいかえす
  turn_down.v.02: 断る/ことわる clause=の aspect=terminal
  represent.v.03: 代表する/だいひょうする stative
  repress.v.01: 弾圧する/だんあつする
  subdue.v.01: 鎮圧する/ちんあつする
  subjugate.v.01: 征服する/せいふくする aspect=terminal
  deliver.v.04: 救う/すくう
  rescue.v.01: 救助する/きゅうじょする
  continue.v.05: 維持する/いじする
  keep.v.10: 維持する/いじする
  keep_on.v.01: 続ける/つづける clause=の intransitive=続く/つづく
  retain.v.02: 維持する/いじする
  withdraw.v.02: 身を引く/みをひく object=から aspect=terminal
  retire.v.02: 引退する/いんたいする vi source=を aspect=terminal
  relieve.v.05: 救う/すくう
  salvage.v.01: 救い出す/すくいだす
  save.v.01:
    - 救う/すくう aspect=terminal computing=保存する/ほぞんする
    - ためる place=に intransitive=たまる+place=に aspect=transition collocate
    - 節約する/せつやくする collocate
    - 保存する/ほぞんする place=に collocate
    - 助ける/たすける intransitive=助かる/たすかる aspect=transition collocate
    - 取っておく/とっておく collocate
    - 保つ/たもつ aspect=result collocate
  save.v.03: [助ける/たすける intransitive=助かる/たすかる aspect=transition, 救う/すくう collocate]
  screen.v.01: 検査する/けんさする
  test.v.02: 検査する/けんさする
  secede.v.01: 脱退する/だったいする object=から aspect=terminal
  splinter.v.01: 分裂する/ぶんれつする vi aspect=transition
  segregate.v.01: 隔離する/かくりする
  break_up.v.02:
    - 別れる/わかれる object=と aspect=terminal
    - 解散する/かいさんする vi transitive=解散させる/かいさんさせる aspect=transition collocate
    - 分割する/ぶんかつする collocate
  part.v.02: 別れる/わかれる object=と aspect=terminal
  split.v.03: 別れる/わかれる object=と aspect=terminal
  service.v.01: サービスを提供する/サービスをていきょうする object=に
  serve.v.04: サービスを提供する/サービスをていきょうする object=に
  shoot.v.02: 射殺する/しゃさつする aspect=terminal
  sit_back.v.02: 傍観する/ぼうかんする
  slate.v.02: 候補に立てる/こうほにたてる
  spare.v.01: 見逃す/みのがす
  spare.v.02: 免れさせる/まぬかれさせる
  speak_for.v.01: 代弁する/だいべんする
  start.v.10: 就く/つく object=に aspect=terminal
  take_up.v.05: 就く/つく object=に aspect=terminal
  stick_together.v.01: 団結する/だんけつする vi
  denounce.v.02: 糾弾する/きゅうだんする
  brand.v.02: 烙印を押す/らくいんをおす object=に
  stratify.v.01: 階層化する/かいそうかする
  take_in.v.04: 見物する/けんぶつする
  remove.v.04: 退去させる/たいきょさせる intransitive=退去する/たいきょする
  take_out.v.01: 連れ出す/つれだす
  relieve.v.02: 交代する/こうたいする object=と
  take_over.v.03: 交代する/こうたいする object=と
  take_to.v.02: 習慣にする/しゅうかんにする clause=の
  take_advantage.v.02: 付け込む/つけこむ object=に
  unsubscribe.v.90: 登録を解除する/とうろくをかいじょする object=の source=の
  see.v.13: 見物する/けんぶつする
  visit.v.01:
    - 訪れる/おとずれる object=を goal=を
    - 訪ねる/たずねる goal=を collocate
    - 見舞う/みまう collocate
    - 見学する/けんがくする collocate
    - お参りする/おまいりする object=に collocate
  vote.v.02: 投票する/とうひょうする object=に
  vote.v.03: 決議する/けつぎする clause=こと
  relinquish.v.02: 手放す/てばなす aspect=terminal
  forego.v.02: 見送る/みおくる
  forgo.v.01: 見送る/みおくる
  waive.v.01: [手放す/てばなす aspect=terminal, 免除する/めんじょする collocate]
  court.v.02: 機嫌を取る/きげんをとる object=の
  woo.v.01: 支持を求める/しじをもとめる object=に
  work.v.12: 働かせる/はたらかせる
