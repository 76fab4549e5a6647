# Verbs of making and performing.
words:
  accomplish.v.01: 成し遂げる/なしとげる aspect=terminal
  accomplish.v.02: 成し遂げる/なしとげる aspect=terminal
  act_out.v.01: 演じる/えんじる
  act_out.v.02: 演じる/えんじる
  activate.v.01: 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal computing=有効にする/ゆうこうにする
  activate.v.02: 活性化する/かっせいかする ergative aspect=transition
  actuate.v.01: 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal
  adorn.v.01: 飾る/かざる place=に
  adorn.v.02: 彩る/いろどる
  annihilate.v.01: 全滅させる/ぜんめつさせる aspect=terminal intransitive=全滅する/ぜんめつする
  annotate.v.01: 注釈を付ける/ちゅうしゃくをつける object=に
  assemble.v.01: 組み立てる/くみたてる
  assemble.v.02: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  assemble.v.03: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  audition.v.01: オーディションを受ける/オーディションをうける object=の
  belt.v.01: 熱唱する/ねっしょうする
  belt.v.02: 殴る/なぐる
  blaze_away.v.02: 撃ちまくる/うちまくる
  braid.v.01: 編む/あむ
  breed.v.01: 生む/うむ
  breed.v.03: 繁殖させる/はんしょくさせる intransitive=繁殖する/はんしょくする aspect=transition
  breed.v.04: 繁殖する/はんしょくする vi
  bring_forth.v.01: 生み出す/うみだす
  bring_forth.v.03: 生み出す/うみだす
  bring_on.v.01: 引き起こす/ひきおこす
  bring_up.v.02: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  bring_up.v.04: 持ち上げる/もちあげる intransitive=持ち上がる/もちあがる aspect=transition
  bring_up.v.06: 持ち出す/もちだす
  bring_up.v.07: 持ち出す/もちだす
  build.v.01:
    - 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
    - 架ける/かける collocate
    - 造る/つくる collocate
    - 建設する/けんせつする place=に collocate
    - 作る/つくる collocate
    - 築く/きずく collocate
    - 構築する/こうちくする collocate
    - 起こす/おこす collocate
  build.v.02: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  build.v.03: 築く/きずく
  build.v.05: 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
  capture.v.01: 捉える/とらえる
  capture.v.02: 魅了する/みりょうする
  capture.v.03:
    - 捕らえる/とらえる aspect=terminal
    - 撮影する/さつえいする collocate
    - 占領する/せんりょうする collocate
  carry_out.v.01: 実行する/じっこうする
  carry_out.v.02: 実施する/じっしする
  carry_through.v.01: やり遂げる/やりとげる aspect=terminal
  cast.v.01: 投げかける/なげかける
  cast.v.02: [投じる/とうじる, する collocate]
  cast.v.03: 起用する/きようする
  cast.v.04: 投げる/なげる
  cast.v.07: 鋳造する/ちゅうぞうする
  cause.v.01: 引き起こす/ひきおこす
  cause.v.02: 仕向ける/しむける object=に clause=よう
  choreograph.v.01: 振り付ける/ふりつける
  choreograph.v.02: 演出する/えんしゅつする
  clone.v.01: クローンを作る/クローンをつくる object=の
  co-star.v.02: 共演する/きょうえんする object=と
  coin.v.01: 作り出す/つくりだす
  coin.v.02: 鋳造する/ちゅうぞうする
  come_up.v.01: 思いつく/おもいつく aspect=terminal
  come_up.v.02: 生じる/しょうじる vi aspect=transition
  come_up.v.03: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  come_up.v.04: 浮上する/ふじょうする vi aspect=transition
  come_up.v.05: 生じる/しょうじる vi aspect=transition
  come_up.v.06: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  come_up.v.07: 話題になる/わだいになる vi aspect=terminal
  come_up.v.10: 昇る/のぼる vi place=に aspect=transition
  conceive.v.01: 思いつく/おもいつく aspect=terminal
  conceive.v.02: 考える/かんがえる clause=と complement=と
  conceive.v.03: 妊娠する/にんしんする object=を aspect=terminal
  conceive_of.v.01: 想像する/そうぞうする clause=と
  concoct.v.03: でっち上げる/でっちあげる
  conjure_up.v.01: 呼び起こす/よびおこす
  construct.v.01: 建設する/けんせつする place=に
  construct.v.02: 組み立てる/くみたてる
  construct.v.03: 作図する/さくずする
  consummate.v.02: 完成させる/かんせいさせる aspect=terminal intransitive=完成する/かんせいする
  contrive.v.01: たくらむ
  contrive.v.02: 考案する/こうあんする
  cook.v.01:
    - 料理する/りょうりする
    - 炊く/たく collocate
    - 作る/つくる collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
    - ゆでる collocate
    - 焼ける/やける vi aspect=transition collocate
  cook.v.02: 料理する/りょうりする
  cook.v.03: [調理する/ちょうりする, 炊く/たく collocate]
  cook_up.v.02: でっち上げる/でっちあげる
  copy.v.01: 書き写す/かきうつす
  copy.v.02: まねる
  copy.v.03: [コピーする, 写す/うつす collocate]
  copy.v.04: コピーする
  craft.v.01: 手作りする/てづくりする
  create.v.01: [作る/つくる computing=作成する/さくせいする, 生み出す/うみだす collocate, 引き起こす/ひきおこす collocate]
  create.v.02: 創造する/そうぞうする
  create.v.03: 創作する/そうさくする
  crochet.v.01: かぎ針で編む/かぎばりであむ
  cultivate.v.01: 育む/はぐくむ
  cultivate.v.02: 耕す/たがやす
  cut_corners.v.01: 手を抜く/てをぬく vi
  debut.v.01: 初公開する/はつこうかいする
  debut.v.02: デビューする vi aspect=terminal
  decorate.v.01: 飾る/かざる
  decorate.v.02: 彩る/いろどる
  demolish.v.01: 取り壊す/とりこわす
  demolish.v.02: 粉砕する/ふんさいする
  depict.v.01: 描く/えがく
  depict.v.02: 描写する/びょうしゃする
  depict.v.03: 描く/えがく
  design.v.01: 考案する/こうあんする
  design.v.02: 設計する/せっけいする
  design.v.03: デザインする
  design.v.04: 設計する/せっけいする
  design.v.05: デザインする
  destroy.v.01: [破壊する/はかいする, 隠滅する/いんめつする collocate]
  destroy.v.02: 壊す/こわす intransitive=壊れる/こわれる aspect=transition
  destroy.v.03: 打ち負かす/うちまかす aspect=terminal
  develop.v.01:
    - 開発する/かいはつする
    - 現像する/げんぞうする collocate
    - 発症する/はっしょうする object=を aspect=terminal collocate
    - 身につける/みにつける aspect=terminal collocate
    - 発展させる/はってんさせる intransitive=発展する/はってんする aspect=transition collocate
    - 立てる/たてる collocate
  develop.v.02: 練り上げる/ねりあげる
  develop.v.03: 身につける/みにつける aspect=terminal
  develop.v.04: 発症する/はっしょうする object=を aspect=terminal
  develop.v.05: 生じる/しょうじる vi aspect=transition
  develop.v.06: 開発する/かいはつする
  develop.v.07: 発展させる/はってんさせる intransitive=発展する/はってんする aspect=transition
  develop.v.08: 育成する/いくせいする
  develop.v.09: 展開する/てんかいする ergative aspect=transition
  develop.v.10: 発展する/はってんする vi transitive=発展させる/はってんさせる aspect=transition
  develop.v.11: 発展する/はってんする vi transitive=発展させる/はってんさせる aspect=transition
  develop.v.14: 成長する/せいちょうする vi aspect=transition
  develop.v.15: 現像する/げんぞうする
  devise.v.01: 考案する/こうあんする
  devise.v.02: 企てる/くわだてる
  dismantle.v.01: 解体する/かいたいする
  dismantle.v.02: 解体する/かいたいする
  doodle.v.01: 落書きする/らくがきする place=に
  draft.v.01: 起草する/きそうする
  draft.v.02: 徴兵する/ちょうへいする
  dramatize.v.01: ドラマ化する/ドラマかする
  dramatize.v.02: 誇張する/こちょうする
  dramatize.v.03: 脚色する/きゃくしょくする
  dream.v.01: 夢見る/ゆめみる clause=こと
  dream.v.02: 夢を見る/ゆめをみる ichidan object=の clause=こと
  dream_up.v.01: 考え出す/かんがえだす aspect=terminal
  duplicate.v.01: 複製する/ふくせいする
  duplicate.v.02: 複製する/ふくせいする
  effect.v.01: もたらす
  effect.v.02: もたらす
  effectuate.v.01: 実現する/じつげんする ergative aspect=terminal
  embark_on.v.01: 乗り出す/のりだす object=に aspect=terminal
  embellish.v.03: 飾る/かざる
  embroider.v.01: 刺しゅうする/ししゅうする
  embroider.v.02: 脚色する/きゃくしょくする
  engender.v.01: 生む/うむ
  engrave.v.01: 刻む/きざむ place=に
  engrave.v.02: 刻む/きざむ place=に
  engrave.v.04: 刻む/きざむ place=に
  envisage.v.01: 想定する/そうていする clause=と
  envision.v.01: 思い描く/おもいえがく
  envision.v.02: 思い描く/おもいえがく
  erect.v.01: 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
  erect.v.02: 立てる/たてる
  etch.v.03: 刻む/きざむ
  evolve.v.01: 発展させる/はってんさせる intransitive=発展する/はってんする aspect=transition
  evolve.v.02: 進化する/しんかする vi aspect=transition
  extirpate.v.01: 根絶する/こんぜつする
  fabricate.v.01: 製作する/せいさくする
  fabricate.v.02: ねつ造する/ねつぞうする
  fancy.v.01: 空想する/くうそうする clause=と
  fancy.v.02: 好む/このむ clause=の
  fashion.v.01: 作り上げる/つくりあげる
  forge.v.01: 鍛造する/たんぞうする
  forge.v.02: 偽造する/ぎぞうする
  forge.v.03: 作り上げる/つくりあげる
  fulfil.v.01: 果たす/はたす aspect=terminal
  fulfil.v.02: 満たす/みたす aspect=transition
  fulfill.v.01: 果たす/はたす aspect=terminal
  fulfill.v.02: 満たす/みたす aspect=transition
  fulfill.v.03: 満たす/みたす aspect=transition
  garden.v.01: 庭仕事をする/にわしごとをする vi
  garnish.v.02: 飾る/かざる place=に
  generate.v.01: [生み出す/うみだす, 生成する/せいせいする collocate]
  generate.v.02: 生み出す/うみだす
  generate.v.03: 発生させる/はっせいさせる intransitive=発生する/はっせいする
  gild.v.01: 金めっきする/きんめっきする object=に
  give_rise.v.01: 引き起こす/ひきおこす
  harrow.v.01: ならす
  imagine.v.01: 想像する/そうぞうする clause=と
  imagine.v.02: 思う/おもう clause=と complement=と
  imitate.v.01: まねる
  imitate.v.02: 模倣する/もほうする
  impersonate.v.01: 成り済ます/なりすます object=に aspect=result
  impersonate.v.02: 物まねをする/ものまねをする object=の
  improvise.v.01: 即興で演じる/そっきょうでえんじる
  improvise.v.02: 間に合わせる/まにあわせる
  incite.v.01: 駆り立てる/かりたてる
  incite.v.02: 扇動する/せんどうする clause=よう
  induce.v.01: 誘発する/ゆうはつする
  induce.v.02: 仕向ける/しむける object=に clause=よう
  induce.v.03: 誘発する/ゆうはつする
  initiate.v.01: 開始する/かいしする ergative aspect=terminal
  initiate.v.02: 開始する/かいしする ergative aspect=terminal
  initiate.v.03: 入会させる/にゅうかいさせる intransitive=入会する/にゅうかいする
  innovate.v.01: 革新する/かくしんする
  institute.v.01: 制定する/せいていする
  institute.v.02: 提起する/ていきする
  invent.v.01: 発明する/はつめいする aspect=terminal
  invent.v.02: でっち上げる/でっちあげる
  invoke.v.01: 呼び出す/よびだす
  invoke.v.02: 援用する/えんようする
  italicize.v.01: 斜体にする/しゃたいにする
  knit.v.01: 編む/あむ
  knit.v.02: 結び付ける/むすびつける intransitive=結び付く/むすびつく aspect=transition
  knot.v.01: 結ぶ/むすぶ aspect=transition
  knot.v.02: 結ぶ/むすぶ aspect=transition
  make_for.v.01: もたらす
  make_over.v.01: 作り変える/つくりかえる
  make_over.v.02: 作り変える/つくりかえる
  manufacture.v.01: 製造する/せいぞうする
  manufacture.v.02: でっち上げる/でっちあげる
  map.v.01: 地図を作る/ちずをつくる object=の
  map.v.02: 測量する/そくりょうする
  map_out.v.01: 計画する/けいかくする
  mimic.v.01: まねる
  model.v.02: 形作る/かたちづくる
  model.v.03: モデルをする object=の
  model.v.04: モデルをする object=の
  model.v.05: モデル化する/モデルかする
  model.v.06: モデル化する/モデルかする
  mold.v.01: 形作る/かたちづくる
  mold.v.02: かびる vi aspect=transition
  motivate.v.01: やる気にさせる/やるきにさせる
  mottle.v.01: まだらにする
  occasion.v.01: 引き起こす/ひきおこす
  paint.v.01:
    - 描く/えがく
    - 塗る/ぬる place=に collocate
    - かく collocate
  paint.v.02: 塗る/ぬる
  paint.v.03: 描く/えがく
  pattern.v.01: 模倣する/もほうする
  pen.v.01: 執筆する/しっぴつする
  perform.v.01:
    - 行う/おこなう
    - 演奏する/えんそうする collocate
    - 上演する/じょうえんする collocate
    - 果たす/はたす aspect=terminal collocate
  perform.v.02: 機能する/きのうする vi complement=として
  perform.v.03: [演じる/えんじる, 演奏する/えんそうする collocate]
  perform.v.04: 行う/おこなう
  photocopy.v.01: コピーする
  picture.v.01: 思い描く/おもいえがく
  picture.v.02: 描く/えがく
  pioneer.v.01: 開拓する/かいたくする
  pioneer.v.02: 開拓する/かいたくする
  play_back.v.01: 再生する/さいせいする
  plow.v.01: 耕す/たがやす
  plow.v.03: 突き進む/つきすすむ vi place=を
  precipitate.v.01: 引き起こす/ひきおこす
  precipitate.v.02: 沈殿する/ちんでんする vi aspect=transition
  print.v.01: 印刷する/いんさつする computing=出力する/しゅつりょくする
  print.v.03: プリントする
  print.v.04: 印刷する/いんさつする
  produce.v.01: 生み出す/うみだす
  produce.v.02:
    - 生産する/せいさんする
    - 制作する/せいさくする collocate
    - 生み出す/うみだす collocate
  produce.v.03: もたらす
  produce.v.04: 提示する/ていじする
  produce.v.05: 生産する/せいさんする
  produce.v.06: 制作する/せいさくする
  prompt.v.01: 促す/うながす object=に clause=よう
  prompt.v.02: 引き起こす/ひきおこす
  publish.v.01: [掲載する/けいさいする place=に, 発表する/はっぴょうする collocate]
  publish.v.02: [出版する/しゅっぱんする, 公開する/こうかいする collocate]
  publish.v.03: 出版する/しゅっぱんする
  pull_down.v.01: 取り壊す/とりこわす
  pull_down.v.02: 引き下ろす/ひきおろす
  put_together.v.01: 組み立てる/くみたてる
  re-create.v.01: 再現する/さいげんする
  ready.v.02: 準備する/じゅんびする
  reassemble.v.01: 組み立て直す/くみたてなおす
  rebuild.v.01: 再建する/さいけんする
  redecorate.v.01: 改装する/かいそうする
  reenact.v.01: 再現する/さいげんする
  reference.v.01: 参照する/さんしょうする
  rehearse.v.01: リハーサルをする object=の
  reissue.v.01: 再発行する/さいはっこうする
  remake.v.01: 作り直す/つくりなおす
  renew.v.01: 更新する/こうしんする
  renew.v.02: 一新する/いっしんする
  replicate.v.02: 複製する/ふくせいする
  replicate.v.03: 再現する/さいげんする
  reprint.v.01: 再版する/さいはんする
  reproduce.v.01: 再現する/さいげんする
  reproduce.v.02: 繁殖する/はんしょくする vi
  root_out.v.02: 根絶する/こんぜつする
  sabotage.v.01: 妨害する/ぼうがいする clause=の
  scrawl.v.01: 殴り書きする/なぐりがきする
  sculpt.v.01: 彫る/ほる
  sculpt.v.02: 彫る/ほる
  sculpture.v.01: 彫刻する/ちょうこくする
  set_off.v.01: 引き起こす/ひきおこす
  set_off.v.02: 出発する/しゅっぱつする vi aspect=terminal
  set_off.v.04: 爆発させる/ばくはつさせる aspect=terminal intransitive=爆発する/ばくはつする
  set_off.v.06: 引き起こす/ひきおこす
  simulate.v.01: 模倣する/もほうする
  simulate.v.02: シミュレーションする
  sing.v.01:
    - 歌う/うたう
    - 鳴く/なく vi collocate
  sing.v.02: 歌う/うたう
  sing.v.03: さえずる vi
  sketch.v.01: スケッチする
  sketch.v.02: 概説する/がいせつする
  spark.v.01: 引き起こす/ひきおこす
  spark.v.02: 火花を散らす/ひばなをちらす vi
  stage.v.01: 上演する/じょうえんする
  stage.v.02: 行う/おこなう
  streamline.v.01: 合理化する/ごうりかする
  strike_up.v.01: 演奏し始める/えんそうしはじめる aspect=terminal
  strike_up.v.02: 始める/はじめる intransitive=始まる/はじまる aspect=terminal
  sweep_away.v.01: 一掃する/いっそうする
  sweep_away.v.02: 圧倒する/あっとうする
  tabulate.v.01: 表にする/ひょうにする
  take_apart.v.01: 分解する/ぶんかいする
  take_apart.v.02: 分解する/ぶんかいする
  tear_down.v.01: 取り壊す/とりこわす
  think_up.v.01: 考え出す/かんがえだす aspect=terminal
  touch_off.v.01: 誘発する/ゆうはつする
  trigger.v.01: 引き起こす/ひきおこす
  trigger.v.02: 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal
  typeset.v.01: 組版する/くみはんする
  undertake.v.01: 着手する/ちゃくしゅする object=に aspect=terminal
  undertake.v.02: 引き受ける/ひきうける aspect=terminal
  undertake.v.03: 約束する/やくそくする clause=と
  undertake.v.04: 請け負う/うけおう
  vandalize.v.01: 荒らす/あらす
  visualize.v.01: 思い浮かべる/おもいうかべる
  visualize.v.02: 可視化する/かしかする
  write.v.01: 書く/かく place=に clause=と
  write.v.02:
    - 書く/かく place=に clause=と
    - 作曲する/さっきょくする collocate
    - 詠む/よむ collocate
    - 切る/きる collocate
  write.v.03: 手紙を書く/てがみをかく object=に
  write.v.04: [作曲する/さっきょくする, 作る/つくる collocate]
  write.v.05: 書く/かく place=に clause=と
  write.v.06: 書き込む/かきこむ place=に
  write.v.07: つづる
  write_about.v.01: 書く/かく object=について
  write_of.v.01: 書く/かく object=について
  write_on.v.01: 書く/かく object=について
  write_out.v.01: 書き出す/かきだす
  write_out.v.02: 書く/かく place=に clause=と
  write_up.v.02: 書き上げる/かきあげる
