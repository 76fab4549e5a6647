# Verbs of making and causing.
words:
  annotate.v.01: 注釈を付ける/ちゅうしゃくをつける object=に
  arrange.v.06: 編曲する/へんきょくする
  bake.v.02: 焼く/やく intransitive=焼ける/やける aspect=transition
  bear.v.05: つける
  turn_out.v.06: 生み出す/うみだす
  beat.v.05: 打ち延ばす/うちのばす
  braid.v.01: 編む/あむ
  make_for.v.01: もたらす
  bring.v.03: もたらす
  build.v.03: 築く/きずく
  establish.v.07: 築く/きずく
  summon.v.03: 奮い起こす/ふるいおこす
  cast.v.07: 鋳造する/ちゅうぞうする
  catalogue.v.02: 目録を作る/もくろくをつくる object=の
  cause.v.01: [引き起こす/ひきおこす, 与える/あたえる collocate, かける collocate]
  do.v.05: もたらす
  make.v.05: 起こす/おこす
  choreograph.v.01: 振り付ける/ふりつける
  clone.v.01: クローンを作る/クローンをつくる object=の
  coin.v.01: 作り出す/つくりだす
  come_up.v.01: 思いつく/おもいつく aspect=terminal
  write.v.04: [作曲する/さっきょくする, 作る/つくる collocate]
  compose.v.02: 作曲する/さっきょくする
  compile.v.02: 編さんする/へんさんする
  compose.v.04: 作成する/さくせいする
  build.v.01:
    - 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
    - 架ける/かける collocate
    - 造る/つくる collocate
    - 建設する/けんせつする place=に collocate
    - 作る/つくる collocate
    - 築く/きずく collocate
    - 構築する/こうちくする collocate
    - 起こす/おこす collocate
    - 建造する/けんぞうする collocate
  construct.v.01: 建設する/けんせつする place=に
  make.v.17: 作る/つくる
  cook.v.01:
    - 料理する/りょうりする
    - 炊く/たく collocate
    - 作る/つくる collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
    - ゆでる collocate
    - 焼ける/やける vi aspect=transition transitive=料理する/りょうりする collocate
  fix.v.04: 作る/つくる
  prepare.v.02: 作る/つくる
  cook.v.02: 料理する/りょうりする
  copy.v.04: コピーする
  cowrite.v.90: 共作する/きょうさくする
  craft.v.01: 手作りする/てづくりする
  make.v.09: 作る/つくる
  crochet.v.01: かぎ針で編む/かぎばりであむ
  cut.v.06: 切り開く/きりひらく
  tailor.v.02: 仕立てる/したてる
  cut.v.07: 裁断する/さいだんする
  debut.v.01: 初公開する/はつこうかいする
  design.v.03: デザインする
  plan.v.04: 設計する/せっけいする
  design.v.04: 設計する/せっけいする
  design.v.05: デザインする
  direct.v.03: [監督する/かんとくする, 演出する/えんしゅつする collocate]
  discover.v.03: 発見する/はっけんする clause=こと aspect=terminal
  find.v.08: 発見する/はっけんする clause=こと aspect=terminal
  do.v.08: 作る/つくる
  make.v.11: 作る/つくる
  outline.v.02: 輪郭を描く/りんかくをえがく object=の
  draft.v.01: [起草する/きそうする, 指名する/しめいする aspect=terminal collocate]
  dramatize.v.01: ドラマ化する/ドラマかする
  dream.v.01: 夢見る/ゆめみる clause=こと
  daydream.v.01: 空想にふける/くうそうにふける vi
  effect.v.01: もたらす
  effectuate.v.01: 実現する/じつげんする ergative aspect=terminal
  breed.v.01: 生む/うむ
  engender.v.01: 生む/うむ
  spawn.v.01: 生む/うむ
  foresee.v.02: 予見する/よけんする clause=こと
  envision.v.02: 思い描く/おもいえがく
  institute.v.01: 制定する/せいていする
  establish.v.02:
    - 確立する/かくりつする ergative aspect=terminal
    - 取る/とる collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 樹立する/じゅりつする collocate
  found.v.02: 築く/きずく
  give.v.13: もたらす
  establish.v.05: 確立する/かくりつする ergative aspect=terminal
  develop.v.02: 練り上げる/ねりあげる
  evolve.v.01: 発展させる/はってんさせる intransitive=発展する/はってんする aspect=transition
  express.v.90: 発現する/はつげんする ergative
  cook_up.v.02: でっち上げる/でっちあげる
  fabricate.v.02: ねつ造する/ねつぞうする
  invent.v.02: でっち上げる/でっちあげる
  manufacture.v.02: でっち上げる/でっちあげる
  make_up.v.05: でっち上げる/でっちあげる
  fashion.v.01: 作り上げる/つくりあげる
  fix.v.06: 固定する/こていする aspect=terminal
  hammer.v.02: 鍛える/きたえる
  forge.v.01: 鍛造する/たんぞうする
  formulate.v.04: 調合する/ちょうごうする
  bring_forth.v.01: 生み出す/うみだす
  generate.v.01: [生み出す/うみだす, 生成する/せいせいする collocate, 生む/うむ collocate, 発行する/はっこうする collocate]
  conceive.v.01: 思いつく/おもいつく aspect=terminal
  give.v.09: もたらす
  give_birth.v.02: 生み出す/うみだす
  grind.v.07: 研ぐ/とぐ
  conceive_of.v.01: 想像する/そうぞうする clause=と
  envisage.v.01: 想定する/そうていする clause=と
  imagine.v.01: 想像する/そうぞうする clause=と
  force.v.02: 強制する/きょうせいする object=に clause=よう
  impel.v.01: 駆り立てる/かりたてる
  bring_on.v.01: 引き起こす/ひきおこす
  induce.v.01: [誘発する/ゆうはつする, 誘導する/ゆうどうする collocate]
  hasten.v.04: 早める/はやめる intransitive=早まる/はやまる aspect=transition
  induce.v.03: 誘発する/ゆうはつする
  initiate.v.02: 開始する/かいしする ergative aspect=terminal
  pioneer.v.02: 開拓する/かいたくする
  inspire.v.02: 着想を与える/ちゃくそうをあたえる object=に
  institute.v.02: 提起する/ていきする
  bring.v.07: 起こす/おこす
  introduce.v.02: 導入する/どうにゅうする
  innovate.v.01: 革新する/かくしんする
  introduce.v.05: 導入する/どうにゅうする
  formulate.v.02: [考案する/こうあんする, 策定する/さくていする collocate]
  contrive.v.02: 考案する/こうあんする
  devise.v.01: 考案する/こうあんする
  forge.v.03: 作り上げる/つくりあげる
  invent.v.01: 発明する/はつめいする aspect=terminal
  knit.v.01: 編む/あむ
  knot.v.01: 結ぶ/むすぶ aspect=transition
  lay.v.03: [敷く/しく place=に, 築く/きずく collocate]
  create.v.01: [作る/つくる computing=作成する/さくせいする, 生み出す/うみだす collocate, 引き起こす/ひきおこす collocate]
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
    - 撮る/とる collocate
  make.v.08: させる
  make.v.15: 作る/つくる
  make_up.v.02: 作り上げる/つくりあげる
  construct.v.02: 組み立てる/くみたてる
  fabricate.v.01: 製作する/せいさくする
  manufacture.v.01: 製造する/せいぞうする
  map_out.v.01: 計画する/けいかくする
  coin.v.02: 鋳造する/ちゅうぞうする
  model.v.02: 形作る/かたちづくる
  mold.v.01: 形作る/かたちづくる
  propel.v.02: 駆り立てる/かりたてる
  incite.v.01: 駆り立てる/かりたてる
  motivate.v.01: やる気にさせる/やるきにさせる
  prompt.v.01: 促す/うながす object=に clause=よう
  move.v.10: 駆り立てる/かりたてる
  mount.v.04: [仕掛ける/しかける, マウントする collocate]
  put_on.v.06: 上演する/じょうえんする
  occasion.v.01: 引き起こす/ひきおこす
  prepare.v.04: 用意する/よういする
  devise.v.02: 企てる/くわだてる
  start.v.05: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  initiate.v.01: 開始する/かいしする ergative aspect=terminal
  originate.v.02: 創始する/そうしする
  overexpress.v.90: 過剰発現する/かじょうはつげんする
  pacify.v.02: 平定する/へいていする
  pick.v.04: 売る/うる
  pioneer.v.01: 開拓する/かいたくする
  plan.v.03: 計画する/けいかくする clause=こと
  project.v.07: 計画する/けいかくする clause=こと
  contrive.v.01: たくらむ
  design.v.01: 考案する/こうあんする
  plot.v.04: 筋を考える/すじをかんがえる object=の
  precipitate.v.01: 引き起こす/ひきおこす
  prepare.v.03: 作成する/さくせいする
  bring_forth.v.03: 生み出す/うみだす
  produce.v.01: 生み出す/うみだす
  give_rise.v.01: 引き起こす/ひきおこす
  produce.v.03: もたらす
  bring_about.v.02: 引き起こす/ひきおこす
  program.v.02: プログラムする
  evoke.v.02: 引き起こす/ひきおこす
  provoke.v.02: 引き起こす/ひきおこす
  purl.v.03: 裏編みする/うらあみする
  put_on.v.03: 火にかける/ひにかける
  put_on.v.04: 上演する/じょうえんする
  conjure_up.v.01: 呼び起こす/よびおこす
  invoke.v.01: 呼び出す/よびだす
  arouse.v.03: 呼び起こす/よびおこす
  stir.v.06: 呼び起こす/よびおこす
  raise.v.09: 建てる/たてる intransitive=建つ/たつ aspect=transition
  put_up.v.03: 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
  erect.v.01: 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
  set_up.v.03: 設置する/せっちする place=に
  realise.v.04: 実現する/じつげんする ergative aspect=terminal
  realize.v.03: 実現する/じつげんする ergative aspect=terminal
  reconstruct.v.02: 再建する/さいけんする
  rebuild.v.01: 再建する/さいけんする
  recreate.v.04: 再現する/さいげんする
  cite.v.03: 挙げる/あげる
  reference.v.01: 参照する/さんしょうする
  release.v.09: 放出する/ほうしゅつする
  rewrite.v.02: 書き換える/かきかえる
  roll_out.v.90: 展開する/てんかいする ergative
  sculpt.v.01: 彫る/ほる
  sculpture.v.01: 彫刻する/ちょうこくする
  set_up.v.06: 立ち上げる/たちあげる
  sew.v.02: 縫う/ぬう
  shape.v.02: 形作る/かたちづくる
  form.v.05: 形作る/かたちづくる
  spin.v.05: 張る/はる
  arrange.v.03: 企画する/きかくする
  stage.v.02: 行う/おこなう
  strike_up.v.02: 始める/はじめる intransitive=始まる/はじまる aspect=terminal
  tabulate.v.01: 表にする/ひょうにする
  think.v.05: 想像する/そうぞうする clause=こと
  hatch.v.02: 企てる/くわだてる
  think_of.v.05: 思いつく/おもいつく aspect=terminal
  dream_up.v.01: 考え出す/かんがえだす aspect=terminal
  think_up.v.01: 考え出す/かんがえだす aspect=terminal
  trace.v.07: なぞる
  activate.v.01: 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal computing=有効にする/ゆうこうにする
  actuate.v.01: 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal
  set_off.v.01: [引き起こす/ひきおこす, 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal collocate]
  spark.v.01: 引き起こす/ひきおこす
  touch_off.v.01: 誘発する/ゆうはつする
  trigger.v.01: 引き起こす/ひきおこす
  concoct.v.03: でっち上げる/でっちあげる
  undertake.v.01: 着手する/ちゃくしゅする object=に aspect=terminal
  attempt.v.02: 企てる/くわだてる
  set_about.v.02: 取りかかる/とりかかる object=に aspect=terminal
  figure.v.03: 想像する/そうぞうする clause=こと
  envision.v.01: 思い描く/おもいえがく
  fancy.v.01: 空想する/くうそうする clause=と
  picture.v.01: 思い描く/おもいえがく
  visualize.v.01: 思い浮かべる/おもいうかべる
  see.v.04: 思い描く/おもいえがく
  visualise.v.03: 思い浮かべる/おもいうかべる
  weave.v.02: 織る/おる
  pen.v.01: 執筆する/しっぴつする
  write.v.01: 書く/かく place=に clause=と
  compose.v.03: 執筆する/しっぴつする
  write_off.v.02: 書き流す/かきながす
  write_about.v.01: 書く/かく object=について
  write_of.v.01: 書く/かく object=について
  write_on.v.01: 書く/かく object=について
  write_out.v.01: 書き出す/かきだす
  write_up.v.02: 書き上げる/かきあげる
