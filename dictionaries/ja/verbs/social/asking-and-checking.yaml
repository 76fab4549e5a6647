# Verbs of requesting, checking, recording and keeping.
words:
  sue.v.01: 訴える/うったえる
  agitate.v.01: 扇動する/せんどうする clause=よう
  stir_up.v.01: あおる
  appeal.v.01: 控訴する/こうそする vi
  invite_out.v.01: 誘う/さそう clause=よう
  take_out.v.05: 連れ出す/つれだす
  babysit.v.01: 子守をする/こもりをする object=の
  babysit.v.02: 子守をする/こもりをする object=の
  censor.v.01: 発禁にする/はっきんにする
  ban.v.01: 発禁にする/はっきんにする aspect=terminal standing
  shun.v.02: 追放する/ついほうする
  banish.v.01: 追放する/ついほうする
  banish.v.02: 追放する/ついほうする
  bar.v.03: 追放する/ついほうする
  banish.v.03: 追放する/ついほうする
  book.v.03: 調書を取る/ちょうしょをとる object=の
  bury.v.02: 埋葬する/まいそうする place=に aspect=terminal
  lay_to_rest.v.01: 埋葬する/まいそうする place=に
  call.v.07: 招集する/しょうしゅうする
  canvass.v.02: 票を求める/ひょうをもとめる object=に
  commission.v.02: 発注する/はっちゅうする
  enter.v.03: 登録する/とうろくする
  enrol.v.01: 登録する/とうろくする
  enroll.v.01: 登録する/とうろくする
  recruit.v.01: 採用する/さいようする aspect=terminal
  exile.v.01: 追放する/ついほうする
  expedite.v.02: 迅速に処理する/じんそくにしょりする
  expel.v.01: 追放する/ついほうする
  throw_out.v.01: 追い出す/おいだす
  experiment.v.01: 実験する/じっけんする vi
  deliver.v.05: 引き渡す/ひきわたす
  deport.v.02: 強制送還する/きょうせいそうかんする
  extradite.v.01: 引き渡す/ひきわたす
  guard.v.01: 見張る/みはる
  hear.v.03: 審理する/しんりする
  try.v.05: 裁く/さばく
  invite.v.02: [招待する/しょうたいする, 募る/つのる collocate]
  list.v.02: 載せる/のせる place=に intransitive=載る/のる+place=に aspect=terminal
  lobby.v.01: 働きかける/はたらきかける object=に
  matriculate.v.01: 入学する/にゅうがくする object=に place=に aspect=terminal
  outlaw.v.01: 非合法化する/ひごうほうかする
  patrol.v.01: パトロールする
  police.v.01: 取り締まる/とりしまる
  canvass.v.01: 意見を聞く/いけんをきく object=に
  post.v.06: 投稿する/とうこうする place=に
  register.v.01: [登録する/とうろくする, 申し立てる/もうしたてる clause=と collocate]
  register.v.03: 登録する/とうろくする
  submit.v.05: 委ねる/ゆだねる
  relegate.v.01: 委ねる/ゆだねる
  book.v.02: 予約する/よやくする
  reserve.v.04: 予約する/よやくする
  stand_guard.v.01: 見張りに立つ/みはりにたつ vi
  suspend.v.03: [停職にする/ていしょくにする aspect=terminal, 停学にする/ていがくにする collocate]
  take_up.v.03: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  fine.v.01: 罰金を科す/ばっきんをかす object=に
  uproot.v.01: 根こそぎにする/ねこそぎにする
  follow.v.13: 追う/おう
  watch.v.02: 見守る/みまもる clause=の
  keep_an_eye_on.v.01: 見守る/みまもる clause=の
  watch_over.v.01: 見守る/みまもる
