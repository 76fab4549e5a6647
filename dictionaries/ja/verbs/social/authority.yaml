# Verbs of ruling, appointing, judging and preventing.
words:
  administer.v.01: 管理する/かんりする
  alternate.v.02: 交代する/こうたいする vi
  charge.v.05: 任せる/まかせる
  appoint.v.02: 任命する/にんめいする complement=に aspect=terminal
  bench.v.01: ベンチに下げる/ベンチにさげる
  boycott.v.01: ボイコットする
  bring_oneself.v.01: 決心する/けっしんする clause=こと aspect=terminal
  build.v.05: 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
  cage.v.01: おりに入れる/おりにいれる
  cancel.v.03: 取り消す/とりけす aspect=terminal
  strike_down.v.01: 無効とする/むこうとする
  captain.v.01: 主将を務める/しゅしょうをつとめる object=の
  chair.v.01: 議長を務める/ぎちょうをつとめる object=の
  charm.v.02: 魔法をかける/まほうをかける object=に
  clean_out.v.02: 追い出す/おいだす
  coerce.v.01: 強要する/きょうようする object=に clause=よう
  force.v.01: [強制する/きょうせいする object=に clause=よう, こじ開ける/こじあける collocate, 作る/つくる collocate]
  pressure.v.01: 圧力をかける/あつりょくをかける object=に
  come_to_grips.v.01: 取り組む/とりくむ object=に
  compel.v.01: 強制する/きょうせいする object=に clause=よう
  oblige.v.01: 余儀なくさせる/よぎなくさせる object=に clause=こと
  condemn.v.03: 追いやる/おいやる
  carry_on.v.01: 営む/いとなむ
  conduct.v.01: 行う/おこなう
  confine.v.04: 閉じ込める/とじこめる place=に aspect=terminal
  detain.v.01: 拘束する/こうそくする
  command.v.05: 支配する/しはいする
  control.v.01:
    - 支配する/しはいする computing=制御する/せいぎょする
    - 調節する/ちょうせつする collocate
    - 管理する/かんりする collocate
    - 抑える/おさえる collocate
    - 規制する/きせいする collocate
  verify.v.02: 検証する/けんしょうする
  coordinate.v.02: 調整する/ちょうせいする
  campaign.v.02: 運動する/うんどうする vi
  fight.v.04: 闘う/たたかう object=と
  push.v.07: 推し進める/おしすすめる
  deal_with.v.90: 対処する/たいしょする object=に
  avoid.v.02: 回避する/かいひする clause=の
  avert.v.01: 回避する/かいひする
  head_off.v.01: 回避する/かいひする
  stave_off.v.01: 食い止める/くいとめる
  delegate.v.01: 委任する/いにんする
  designate.v.02: 任命する/にんめいする aspect=terminal
  assign.v.01: 任命する/にんめいする complement=に aspect=terminal
  delegate.v.02: 任せる/まかせる
  march.v.04: デモ行進する/デモこうしんする vi
  demonstrate.v.04: デモをする vi
  demote.v.01: 降格させる/こうかくさせる aspect=terminal intransitive=降格する/こうかくする
  relegate.v.02: 降格させる/こうかくさせる aspect=terminal intransitive=降格する/こうかくする
  depose.v.01: 退陣させる/たいじんさせる aspect=terminal intransitive=退陣する/たいじんする
  direct.v.04: 指揮する/しきする
  discipline.v.02: 懲戒する/ちょうかいする
  dismiss.v.03: 追い払う/おいはらう
  can.v.02: 首にする/くびにする intransitive=首になる/くびになる
  dismiss.v.04: 解雇する/かいこする aspect=terminal
  fire.v.04: 解雇する/かいこする aspect=terminal
  sack.v.02: 首にする/くびにする aspect=terminal
  dispose_of.v.01: 処理する/しょりする
  master.v.03: 支配する/しはいする
  dominate.v.03: 圧倒する/あっとうする
  downsize.v.01: 人員を削減する/じんいんをさくげんする vi
  drive.v.05: 駆り立てる/かりたてる
  drop.v.05: 外す/はずす intransitive=外れる/はずれる aspect=transition
  elect.v.01: 選出する/せんしゅつする complement=に aspect=terminal
  authorize.v.02: 権限を与える/けんげんをあたえる object=に
  empower.v.01: 権限を与える/けんげんをあたえる object=に
  apply.v.08: 適用する/てきようする
  enforce.v.01: [執行する/しっこうする, 施行する/しこうする collocate, 守らせる/まもらせる collocate]
  implement.v.02: 施行する/しこうする
  enforce.v.02: 強いる/しいる clause=こと
  impose.v.01: 強いる/しいる clause=こと
  enslave.v.01: 奴隷にする/どれいにする
  entitle.v.01: 権利を与える/けんりをあたえる object=に
  exclude.v.02: 排除する/はいじょする
  shut.v.03: 締め出す/しめだす
  keep_out.v.01: 締め出す/しめだす
  shut_out.v.01: 締め出す/しめだす
  excommunicate.v.02: 除名する/じょめいする
  execute.v.04: 執行する/しっこうする
  fail.v.06: 落第させる/らくだいさせる aspect=terminal intransitive=落第する/らくだいする
  lay_off.v.02: 解雇する/かいこする aspect=terminal
  govern.v.02: 左右する/さゆうする
  govern.v.03: [統治する/とうちする, 規定する/きていする clause=と collocate]
  rule.v.01: 統治する/とうちする
  guide.v.03: 導く/みちびく
  steer.v.03: 導く/みちびく
  rein_in.v.02: 抑制する/よくせいする
  head.v.02: 率いる/ひきいる aspect=result
  lead.v.07: 率いる/ひきいる aspect=result
  hobble.v.02: 妨げる/さまたげる clause=の
  honor.v.01: [たたえる, 守る/まもる collocate, 果たす/はたす aspect=terminal collocate]
  reward.v.01: 褒美を与える/ほうびをあたえる object=に
  honour.v.01: たたえる
  hinder.v.01: 妨げる/さまたげる clause=の
  impede.v.01: 妨げる/さまたげる clause=の
  remand.v.02: 勾留する/こうりゅうする
  imprison.v.01: 投獄する/とうごくする aspect=terminal
  jail.v.01: 投獄する/とうごくする aspect=terminal
  imprison.v.02: 監禁する/かんきんする place=に
  inhibit.v.02: [阻害する/そがいする, 抑制する/よくせいする]
  interfere.v.01: 邪魔する/じゃまする clause=の
  annul.v.01: 無効にする/むこうにする
  void.v.01: 無効にする/むこうにする
  invalidate.v.01: 無効にする/むこうにする
  judge.v.05: 裁く/さばく
  try.v.03: 裁く/さばく
  keep_away.v.01: 遠ざける/とおざける
  keep_in.v.01: 閉じ込める/とじこめる place=に aspect=transition
  defeat.v.02: 否決する/ひけつする aspect=terminal
  kill.v.02: 廃案にする/はいあんにする aspect=terminal
  pass.v.03: 可決する/かけつする aspect=terminal
  legislate.v.01: 立法化する/りっぽうかする
  celebrate.v.03: たたえる
  lionize.v.01: もてはやす
  lionise.v.01: もてはやす
  deal.v.07: 扱う/あつかう
  care.v.04: 管理する/かんりする
  handle.v.01: 処理する/しょりする
  manage.v.02: [管理する/かんりする, 経営する/けいえいする collocate]
  monopolize.v.01: 独占する/どくせんする
  name.v.03: 指名する/しめいする aspect=terminal
  make.v.20: する complement=に
  nominate.v.02: 指名する/しめいする aspect=terminal
  propose.v.04: 推薦する/すいせんする
  block.v.02: 妨げる/さまたげる clause=の
  hinder.v.02: 妨げる/さまたげる clause=の
  obstruct.v.01: 妨害する/ぼうがいする clause=の
  run.v.04: 経営する/けいえいする
  operate.v.01: 運営する/うんえいする
  enact.v.01: 制定する/せいていする
  ordain.v.01: 定める/さだめる intransitive=定まる/さだまる aspect=transition
  organise.v.04: 組織する/そしきする
  organize.v.02: 組織する/そしきする
  expel.v.02: 除名する/じょめいする aspect=terminal
  oust.v.01: 追放する/ついほうする
  throw_out.v.03: 追放する/ついほうする
  manage.v.04: 管理する/かんりする
  oversee.v.01: 監督する/かんとくする
  supervise.v.01: 監督する/かんとくする
  bring_down.v.02: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  overthrow.v.01: 打倒する/だとうする
  subvert.v.01: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  picket.v.01: ピケを張る/ピケをはる object=に
  place.v.02: 置く/おく place=に aspect=transition
  place.v.09: 配置する/はいちする place=に
  post.v.03: 配属する/はいぞくする
  prefer.v.03: 優遇する/ゆうぐうする
  favor.v.01: 支持する/しじする stative
  favour.v.03: 支持する/しじする stative
  preside.v.01: 議長を務める/ぎちょうをつとめる object=の
  forbid.v.02: 妨げる/さまたげる clause=の
  foreclose.v.01: 排除する/はいじょする
  forestall.v.01: 未然に防ぐ/みぜんにふせぐ clause=の
  preclude.v.01: 妨げる/さまたげる clause=の
  prevent.v.01: 防ぐ/ふせぐ clause=の
  prevent.v.02: 妨げる/さまたげる clause=の
  keep.v.04: 妨げる/さまたげる clause=の
  process.v.02: 処理する/しょりする
  upgrade.v.03: 昇格させる/しょうかくさせる intransitive=昇格する/しょうかくする
  elevate.v.01: 昇進させる/しょうしんさせる intransitive=昇進する/しょうしんする aspect=terminal
  promote.v.02: 昇進させる/しょうしんさせる intransitive=昇進する/しょうしんする aspect=terminal
  dissent.v.02: 異議を唱える/いぎをとなえる object=に
  protest.v.02: 抗議する/こうぎする object=に clause=と
  resist.v.03: 反対する/はんたいする object=に clause=こと
  penalize.v.01: 罰する/ばっする
  punish.v.01: 罰する/ばっする
  wash_out.v.01: 雨で中止にする/あめでちゅうしにする
  rise_up.v.02: 蜂起する/ほうきする vi aspect=terminal
  rebel.v.01: 反乱を起こす/はんらんをおこす object=に
  rebel.v.02: 反抗する/はんこうする object=に
  recognise.v.01: 認める/みとめる clause=こと
  reelect.v.01: 再選する/さいせんする aspect=terminal
  regulate.v.02: 規制する/きせいする
  govern.v.01: 規制する/きせいする
  reign.v.01: 君臨する/くんりんする vi place=に aspect=result
  remove.v.02: 解任する/かいにんする aspect=terminal
  rename.v.02: 改名する/かいめいする complement=と aspect=terminal
  lease.v.01: 賃貸する/ちんたいする
  rent.v.01: 貸す/かす aspect=transition
  hire.v.02: 借りる/かりる recipient=から aspect=transition
  lease.v.02: 賃借する/ちんしゃくする
  rent.v.04: 借りる/かりる recipient=から aspect=transition
  reorganize.v.01: 再編する/さいへんする
  shake_up.v.02: 刷新する/さっしんする
  repress.v.02: 抑圧する/よくあつする
  respect.v.02: 尊重する/そんちょうする
  observe.v.05: 守る/まもる
  abide_by.v.02: 守る/まもる
  honor.v.02: 敬う/うやまう
  retire.v.04: 回収する/かいしゅうする
  retire.v.06: 退職させる/たいしょくさせる aspect=terminal intransitive=退職する/たいしょくする
  revise.v.02: 見直す/みなおす
  revolt.v.01: 反乱を起こす/はんらんをおこす object=に
  rotate.v.02: 交代する/こうたいする object=と
  ruin.v.02: 破滅させる/はめつさせる aspect=terminal intransitive=破滅する/はめつする
  sanction.v.02: 許可する/きょかする clause=こと
  sort.v.01: 選別する/せんべつする
  screen.v.03: 審査する/しんさする
  set_back.v.02: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  spearhead.v.01: 主導する/しゅどうする
  squeeze_out.v.01: 締め出す/しめだす
  stoke.v.01: かき立てる/かきたてる
  block.v.03: [阻止する/そしする clause=の, 遮断する/しゃだんする collocate]
  halt.v.03: 停止する/ていしする ergative aspect=terminal
  stop.v.03: 止める/とめる clause=の intransitive=止まる/とまる aspect=terminal
  strike.v.07: ストライキをする vi
  walk_out.v.01: ストライキをする vi
  subject.v.03: 服従させる/ふくじゅうさせる intransitive=服従する/ふくじゅうする
  mind.v.03: 世話をする/せわをする object=の
  take_care.v.02: 世話をする/せわをする object=の
  take_charge.v.01: 指揮を執る/しきをとる object=の
  take_hold.v.01: 掌握する/しょうあくする
  tend.v.03: 管理する/かんりする
  examine.v.05: 試験する/しけんする
  test.v.01: [試す/ためす computing=テストする, テストする collocate, 検証する/けんしょうする collocate, 検査する/けんさする collocate]
  try.v.02: [試す/ためす, 食べてみる/たべてみる collocate, 飲んでみる/のんでみる collocate, 試着する/しちゃくする collocate, 審理する/しんりする collocate]
  try_out.v.01: 試す/ためす
  cross.v.03: 逆らう/さからう object=に
  frustrate.v.01: くじく
  thwart.v.01: 阻止する/そしする clause=の
  foil.v.02: 阻止する/そしする clause=の
  tolerate.v.02: 容認する/ようにんする clause=こと
  transfer.v.01: 転勤させる/てんきんさせる intransitive=転勤する/てんきんする aspect=terminal
  trap.v.01: 閉じ込める/とじこめる place=に aspect=transition
  veto.v.01: 拒否権を行使する/きょひけんをこうしする object=に
  victimize.v.02: 不当に罰する/ふとうにばっする
  vote.v.01: 投票する/とうひょうする object=に
  warm_up.v.01: 暖機する/だんきする
