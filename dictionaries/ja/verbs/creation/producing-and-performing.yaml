# Verbs of producing, decorating and performing.
words:
  play.v.04: [演じる/えんじる, 果たす/はたす collocate]
  act.v.03: 演じる/えんじる
  play.v.25: 出演する/しゅつえんする object=に
  act_out.v.01: 演じる/えんじる
  alter.v.03: 直す/なおす intransitive=直る/なおる aspect=transition
  appear.v.06: 出演する/しゅつえんする object=に place=に
  assemble.v.01: 組み立てる/くみたてる
  put_together.v.01: 組み立てる/くみたてる
  set_up.v.02: 組み立てる/くみたてる
  audition.v.01: オーディションを受ける/オーディションをうける object=の
  belt.v.01: 熱唱する/ねっしょうする
  capture.v.01: 捉える/とらえる
  run.v.20: 掲載する/けいさいする place=に
  accomplish.v.01: 成し遂げる/なしとげる aspect=terminal
  carry_out.v.01: [実行する/じっこうする, 行う/おこなう collocate, 果たす/はたす aspect=terminal collocate]
  carry_through.v.01: やり遂げる/やりとげる aspect=terminal
  fulfil.v.01: 果たす/はたす aspect=terminal
  fulfill.v.01: [果たす/はたす aspect=terminal, かなえる collocate]
  execute.v.03: 実行する/じっこうする
  cast.v.03: 起用する/きようする
  co-star.v.02: 共演する/きょうえんする object=と
  commend.v.02: 推薦する/すいせんする
  direct.v.08: 指揮する/しきする
  lead.v.10: 指揮する/しきする
  conduct.v.02: 指揮する/しきする
  consummate.v.02: 完成させる/かんせいさせる aspect=terminal intransitive=完成する/かんせいする
  copy.v.01: 書き写す/かきうつす
  create.v.02: 創造する/そうぞうする
  create.v.03: 創作する/そうさくする
  cultivate.v.01: 育む/はぐくむ
  cultivate.v.02: 耕す/たがやす
  work.v.13: 耕す/たがやす
  burn.v.13: 焼く/やく
  cut_corners.v.01: 手を抜く/てをぬく vi
  dance.v.02: 踊る/おどる object=を
  debut.v.02: デビューする vi aspect=terminal
  adorn.v.01: 飾る/かざる place=に
  decorate.v.01: 飾る/かざる
  embellish.v.03: 飾る/かざる
  demolish.v.01: 取り壊す/とりこわす
  demolish.v.02: 粉砕する/ふんさいする
  destroy.v.01: [破壊する/はかいする, 隠滅する/いんめつする collocate, 駆除する/くじょする collocate]
  develop.v.01:
    - 開発する/かいはつする
    - 現像する/げんぞうする collocate
    - 発症する/はっしょうする object=を aspect=terminal collocate
    - 身につける/みにつける aspect=terminal collocate
    - 発展させる/はってんさせる intransitive=発展する/はってんする aspect=transition collocate
    - 立てる/たてる collocate
    - 築く/きずく collocate
    - 抱く/だく aspect=result collocate
    - 獲得する/かくとくする aspect=terminal collocate
    - 発達する/はったつする vi transitive=開発する/かいはつする collocate
  plot.v.02: 図示する/ずしする
  dismantle.v.02: 解体する/かいたいする
  take_apart.v.01: 分解する/ぶんかいする
  pretend.v.02: 気取る/きどる
  doodle.v.01: 落書きする/らくがきする place=に
  draw.v.06:
    - 描く/えがく
    - くむ collocate
    - 引く/ひく collocate
    - 引きつける/ひきつける collocate
    - 出す/だす collocate
    - かく collocate
    - つける collocate
    - 行う/おこなう collocate
    - 招く/まねく collocate
  drum.v.02: 太鼓をたたく/たいこをたたく vi
  repeat.v.02: 繰り返す/くりかえす clause=と
  duplicate.v.01: 複製する/ふくせいする
  replicate.v.03: 再現する/さいげんする
  extract.v.03: 引き出す/ひきだす
  elicit.v.02: 導き出す/みちびきだす
  embroider.v.01: 刺しゅうする/ししゅうする
  act_out.v.02: 演じる/えんじる
  enact.v.02: 演じる/えんじる
  etch.v.03: 刻む/きざむ
  enter.v.06: 登場する/とうじょうする object=に aspect=terminal
  film.v.02: 撮影する/さつえいする
  forge.v.02: [偽造する/ぎぞうする, 結ぶ/むすぶ aspect=transition collocate, 築く/きずく collocate]
  garden.v.01: 庭仕事をする/にわしごとをする vi
  generate.v.03: 発生させる/はっせいさせる intransitive=発生する/はっせいする
  get_over.v.02: 済ませる/すませる aspect=terminal
  gild.v.01: 金めっきする/きんめっきする object=に
  grow.v.07: [育てる/そだてる intransitive=育つ/そだつ aspect=transition, 栽培する/さいばいする]
  raise.v.05: [育てる/そだてる intransitive=育つ/そだつ aspect=transition, 飼う/かう collocate, 栽培する/さいばいする collocate]
  produce.v.05: 生産する/せいさんする
  harrow.v.01: ならす
  give.v.06: [開く/ひらく, 行う/おこなう collocate]
  have.v.08: 開く/ひらく
  hold.v.03: [開く/ひらく, 行う/おこなう collocate]
  illustrate.v.02: 図解する/ずかいする
  illustrate.v.03: 挿絵を入れる/さしえをいれる object=に
  copy.v.02: まねる
  imitate.v.01: まねる
  simulate.v.01: 模倣する/もほうする
  portray.v.03: 演じる/えんじる
  impersonate.v.01: 成り済ます/なりすます object=に aspect=result
  improvise.v.01: 即興で演じる/そっきょうでえんじる
  render.v.03: 演奏する/えんそうする
  interpret.v.03: [演じる/えんじる, 演奏する/えんそうする collocate]
  italicize.v.01: 斜体にする/しゃたいにする
  mix_up.v.01: ごちゃ混ぜにする/ごちゃまぜにする
  knit.v.02: 結び付ける/むすびつける intransitive=結び付く/むすびつく aspect=transition
  level.v.02: なぎ倒す/なぎたおす
  dismantle.v.01: 解体する/かいたいする
  pull_down.v.01: 取り壊す/とりこわす
  tear_down.v.01: 取り壊す/とりこわす
  loop.v.02: 輪にする/わにする
  make.v.16: する complement=に
  map.v.01: 地図を作る/ちずをつくる object=の
  mimic.v.01: まねる
  pattern.v.01: 模倣する/もほうする
  model.v.05: モデル化する/モデルかする
  simulate.v.02: シミュレーションする
  model.v.06: モデル化する/モデルかする
  mottle.v.01: まだらにする
  output.v.01: 出力する/しゅつりょくする
  overwork.v.01: 酷使する/こくしする
  paint.v.01: [描く/えがく, 塗る/ぬる place=に collocate, かく collocate]
  paint.v.03: 描く/えがく
  parody.v.01: パロディーにする
  pencil.v.01: 鉛筆で書く/えんぴつでかく
  perform.v.01: [行う/おこなう, 演奏する/えんそうする collocate, 上演する/じょうえんする collocate, 果たす/はたす aspect=terminal collocate]
  do.v.02:
    - する complement=に
    - 洗う/あらう collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 解く/とく collocate
    - 果たす/はたす aspect=terminal collocate
    - 与える/あたえる collocate
    - 行う/おこなう collocate
  execute.v.06: 実行する/じっこうする
  perform.v.03: [演じる/えんじる, 演奏する/えんそうする collocate]
  phase_out.v.01: 段階的に廃止する/だんかいてきにはいしする
  photocopy.v.01: コピーする
  depict.v.01: 描く/えがく
  picture.v.02: 描く/えがく
  show.v.05: 描く/えがく
  play.v.03: [演奏する/えんそうする, 弾く/ひく collocate, 吹く/ふく collocate, たたく collocate]
  play.v.06: [演奏する/えんそうする, 弾く/ひく collocate, 吹く/ふく collocate, たたく collocate, かける collocate]
  play.v.07: [演奏する/えんそうする, 弾く/ひく collocate, 吹く/ふく collocate, たたく collocate]
  play.v.12: まねをして遊ぶ/まねをしてあそぶ object=の
  play.v.13: 流れる/ながれる vi
  play.v.14: 公演する/こうえんする object=で
  play.v.18: [再生する/さいせいする, かける collocate]
  run.v.10: 流す/ながす intransitive=流れる/ながれる
  play.v.26: [上演される/じょうえんされる vi, 上映される/じょうえいされる vi collocate]
  accompany.v.03: 伴奏する/ばんそうする object=の
  play_back.v.01: 再生する/さいせいする
  plow.v.01: 耕す/たがやす
  plough.v.02: 耕す/たがやす
  portray.v.02: 描く/えがく
  depict.v.03: 描く/えがく
  print.v.01: 印刷する/いんさつする computing=出力する/しゅつりょくする
  publish.v.01: [掲載する/けいさいする place=に, 発表する/はっぴょうする collocate]
  print.v.03: プリントする
  print.v.04: 印刷する/いんさつする
  produce.v.02:
    - 生産する/せいさんする
    - 制作する/せいさくする collocate
    - 生み出す/うみだす collocate
    - 産生する/さんせいする collocate
    - 生む/うむ collocate
    - 出す/だす collocate
  make.v.06: 作る/つくる
  cast.v.01: 投げかける/なげかける
  publish.v.03: 出版する/しゅっぱんする
  re-create.v.01: 再現する/さいげんする
  reassemble.v.01: 組み立て直す/くみたてなおす
  recapture.v.02: 取り戻す/とりもどす aspect=terminal
  remodel.v.02: 作り直す/つくりなおす
  redecorate.v.01: 改装する/かいそうする
  reenact.v.01: 再現する/さいげんする
  renew.v.01: [更新する/こうしんする, 再開する/さいかいする ergative aspect=terminal collocate]
  rehearse.v.01: リハーサルをする object=の
  practice.v.03: 練習する/れんしゅうする clause=の
  practise.v.01: 練習する/れんしゅうする clause=の
  make_over.v.02: 作り変える/つくりかえる
  remake.v.01: 作り直す/つくりなおす
  render.v.04: 提供する/ていきょうする
  generate.v.02: 生み出す/うみだす
  give.v.11: 与える/あたえる
  yield.v.03: 産出する/さんしゅつする
  repaint.v.01: 塗り直す/ぬりなおす
  copy.v.03: [コピーする, 写す/うつす collocate]
  replicate.v.02: 複製する/ふくせいする
  reissue.v.01: 再発行する/さいはっこうする
  reprint.v.01: 再版する/さいはんする
  reproduce.v.01: 再現する/さいげんする
  make_over.v.01: 作り変える/つくりかえる
  run.v.21: 実行する/じっこうする
  scale.v.02: 調整する/ちょうせいする
  scrawl.v.01: 殴り書きする/なぐりがきする
  fill_in.v.02: 塗りつぶす/ぬりつぶす
  shade.v.02: 陰影をつける/いんえいをつける object=に
  silhouette.v.02: 浮かび上がらせる/うかびあがらせる
  assume.v.07: 装う/よそおう
  sing.v.01: [歌う/うたう, 鳴く/なく vi transitive=歌う/うたう collocate]
  sing.v.02: 歌う/うたう
  sketch.v.01: スケッチする
  strike_up.v.01: 演奏し始める/えんそうしはじめる aspect=terminal
  spell.v.03: つづる
  write.v.07: つづる
  spell_out.v.02: つづる
  stage.v.01: [上演する/じょうえんする, 起こす/おこす collocate]
  present.v.03: 上演する/じょうえんする
  star.v.02: 主演する/しゅえんする object=に place=に
  commence.v.03: 開始する/かいしする ergative aspect=terminal
  start.v.06: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  embark_on.v.01: 乗り出す/のりだす object=に aspect=terminal
  start_up.v.02: 立ち上げる/たちあげる
  streamline.v.01: 合理化する/ごうりかする
  follow.v.11: 倣う/ならう object=に
  tattoo.v.01: 入れ墨をする/いれずみをする object=に
  till.v.01: 耕す/たがやす
  trim.v.02: 飾る/かざる place=に
  garnish.v.02: 飾る/かざる place=に
  trumpet.v.02: トランペットを吹く/トランペットをふく vi
  turn_out.v.03: 生産する/せいさんする
  typeset.v.01: 組版する/くみはんする
  eradicate.v.02: 根絶する/こんぜつする
  exterminate.v.02: 根絶する/こんぜつする
  extirpate.v.01: 根絶する/こんぜつする
  root_out.v.02: 根絶する/こんぜつする
  sweep_away.v.01: 一掃する/いっそうする
  wipe_out.v.03: 一掃する/いっそうする
  process.v.06: 加工する/かこうする
  work.v.05: 加工する/かこうする
  work_on.v.02: 加工する/かこうする
  write.v.05: 書く/かく place=に clause=と
