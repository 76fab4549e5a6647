# Verbs of touching, placing, cutting and fastening.
words:
  absorb.v.01: 吸収する/きゅうしゅうする
  absorb.v.02: 吸収する/きゅうしゅうする
  absorb.v.03: 負担する/ふたんする
  absorb.v.04: 吸収する/きゅうしゅうする
  adjoin.v.01: 隣接する/りんせつする object=に aspect=result stative
  aerosolize.v.01: 噴霧する/ふんむする
  affix.v.01: 貼る/はる place=に
  affix.v.02: 添える/そえる
  agglomerate.v.01: 凝集する/ぎょうしゅうする vi aspect=transition
  aggregate.v.02: 集約する/しゅうやくする
  amputate.v.01: 切断する/せつだんする
  anchor.v.01: 固定する/こていする place=に
  anchor.v.02: 停泊させる/ていはくさせる place=に intransitive=停泊する/ていはくする+place=に aspect=transition
  archive.v.01: 保管する/ほかんする
  arrange.v.01: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  arrange.v.02: 手配する/てはいする clause=よう
  arrange.v.03: 企画する/きかくする
  arrange.v.05: [配置する/はいちする place=に, 生ける/いける collocate]
  arrange.v.06: 編曲する/へんきょくする
  arrest.v.01: 逮捕する/たいほする aspect=terminal
  arrest.v.02: 食い止める/くいとめる
  attach.v.01:
    - 取り付ける/とりつける place=に
    - 添付する/てんぷする collocate
    - 貼る/はる place=に collocate
  attach.v.02: 付く/つく object=に place=に transitive=付ける/つける aspect=transition
  attach.v.03: 付く/つく object=に place=に transitive=付ける/つける aspect=transition
  attract.v.01: 引きつける/ひきつける
  attract.v.02: 魅了する/みりょうする
  backstitch.v.01: 返し縫いする/かえしぬいする
  bag.v.05: 袋に入れる/ふくろにいれる
  bandage.v.01: 包帯を巻く/ほうたいをまく object=に
  bandage.v.02: 包帯を巻く/ほうたいをまく object=に
  bang.v.01: たたく
  bang.v.02: バンと鳴る/バンとなる vi
  bang.v.03: バタンと閉める/バタンとしめる intransitive=バタンと閉まる/バタンとしまる aspect=transition
  bare.v.01: むき出しにする/むきだしにする
  barricade.v.01: 封鎖する/ふうさする
  bat.v.01: 打つ/うつ
  bat.v.03: 打席に立つ/だせきにたつ vi
  bathe.v.02: 包む/つつむ
  batter.v.01: 打ち付ける/うちつける object=に
  batter.v.02: めった打ちにする/めったうちにする
  be_intimate.v.01: 関係を持つ/かんけいをもつ object=と
  behead.v.01: 首をはねる/くびをはねる object=の aspect=terminal
  bevel.v.01: 面取りする/めんとりする
  bind.v.01: 結合する/けつごうする ergative object=と aspect=terminal
  bind.v.02: 結び付ける/むすびつける intransitive=結び付く/むすびつく aspect=transition
  bind.v.03: 縛る/しばる aspect=transition
  bind.v.04: 巻く/まく
  birdie.v.01: バーディーを取る/バーディーをとる object=で
  bite.v.01:
    - かむ
    - 刺す/さす collocate
    - かじる godan collocate
  bite.v.02: 刺す/さす
  bite_off.v.01: かみ切る/かみきる
  blend.v.01: 混ぜ合わせる/まぜあわせる intransitive=混ざり合う/まざりあう aspect=transition
  blend.v.02: 調和する/ちょうわする object=と aspect=result
  block.v.01: [ふさぐ intransitive=ふさがる aspect=transition computing=ブロックする, ブロックする collocate]
  block.v.02: 妨げる/さまたげる clause=の
  block.v.03: 阻止する/そしする clause=の
  block.v.04: 遮る/さえぎる
  block_out.v.02: 遮る/さえぎる
  bogey.v.01: ボギーをたたく object=で
  boom.v.02: 強打する/きょうだする
  border.v.01: 囲む/かこむ aspect=result
  border.v.02: 接する/せっする object=に aspect=result stative
  border.v.03: 縁取る/ふちどる
  bottle.v.02: 瓶に詰める/びんにつめる
  brandish.v.01: 振り回す/ふりまわす
  brandish.v.02: 振りかざす/ふりかざす
  break_open.v.01: こじ開ける/こじあける
  break_open.v.02: はじける vi aspect=terminal
  bruise.v.01: 打撲する/だぼくする aspect=terminal
  bruise.v.02: 傷つける/きずつける intransitive=傷つく/きずつく aspect=transition
  brush.v.01: ブラシをかける object=に
  brush.v.02: かすめる
  brush.v.03:
    - 磨く/みがく
    - とかす collocate
    - ブラシをかける object=に collocate
  brush.v.04: かすめる
  brush.v.05: 払う/はらう
  buckle.v.01: 締める/しめる intransitive=締まる/しまる aspect=transition
  buckle.v.02: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  buckle.v.03: ゆがむ vi aspect=transition
  buffet.v.01: 打ち付ける/うちつける object=に
  buffet.v.02: 打ち付ける/うちつける object=に
  bump.v.01: ぶつかる object=に transitive=ぶつける aspect=terminal
  bump.v.02: 出くわす/でくわす object=に aspect=terminal
  bump_into.v.01: ぶつかる object=に transitive=ぶつける aspect=terminal
  bundle.v.01: 束ねる/たばねる
  bundle.v.02: まとめる intransitive=まとまる aspect=transition
  butt.v.02: 頭突きする/ずつきする object=に
  butt_against.v.01: 接する/せっする object=に aspect=result
  butt_against.v.02: ぶつかる object=に transitive=ぶつける aspect=terminal
  butter.v.01: バターを塗る/バターをぬる object=に
  button.v.02: ボタンを留める/ボタンをとめる object=の
  call_in.v.01: 呼び入れる/よびいれる
  call_in.v.02: 呼ぶ/よぶ
  call_in.v.03: 立ち寄る/たちよる object=に place=に aspect=terminal
  caress.v.01: なでる
  carry.v.01:
    - 運ぶ/はこぶ
    - 背負う/せおう aspect=result collocate
    - 抱く/だく aspect=result collocate
    - 持ち歩く/もちあるく collocate
    - 乗せる/のせる collocate
  carry.v.02: 持ち歩く/もちあるく
  carry.v.03: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  carry.v.04: 伝える/つたえる clause=と intransitive=伝わる/つたわる aspect=transition
  carry.v.05: 支える/ささえる
  carry.v.07: 積む/つむ place=に
  carry.v.10: 伴う/ともなう aspect=result
  carry_away.v.01: 運び去る/はこびさる aspect=terminal
  carve.v.01: 彫る/ほる
  carve.v.02: 刻む/きざむ place=に
  cast_off.v.01: 捨て去る/すてさる
  catapult.v.01: 射出する/しゃしゅつする
  cement.v.01: 固める/かためる intransitive=固まる/かたまる aspect=transition
  cement.v.02: セメントで固める/セメントでかためる
  center_punch.v.01: ポンチを打つ/ポンチをうつ object=に
  chain.v.02: 鎖でつなぐ/くさりでつなぐ
  chip.v.01: 欠ける/かける vi aspect=terminal
  chip.v.02: 傷を付ける/きずをつける object=に
  chop.v.01: 刻む/きざむ
  chop_down.v.01: 切り倒す/きりたおす
  chuck.v.01: 放る/ほうる
  chuck.v.02: 捨てる/すてる place=に
  churn.v.01: かき回す/かきまわす
  circumscribe.v.01: 囲む/かこむ aspect=result
  circumscribe.v.02: 制限する/せいげんする
  clamp.v.01: 締め付ける/しめつける
  clap.v.03: 拍手する/はくしゅする object=に
  clap.v.04: たたく
  clasp.v.01: 握りしめる/にぎりしめる
  clasp.v.02: 留める/とめる place=に intransitive=留まる/とまる+place=に aspect=transition
  clean.v.01:
    - 掃除する/そうじする
    - 磨く/みがく collocate
    - 拭く/ふく collocate
    - 洗う/あらう collocate
  clean.v.02: 下処理する/したしょりする
  clean.v.03: 掃除する/そうじする
  clean.v.04: きれいにする
  clench.v.01: 握りしめる/にぎりしめる
  clench.v.02: 食いしばる/くいしばる
  clinch.v.01: 確定する/かくていする ergative aspect=terminal
  clinch.v.02: クリンチする vi
  cling.v.01: くっつく object=に transitive=くっつける aspect=transition
  cling.v.02: 執着する/しゅうちゃくする object=に aspect=result
  cling.v.03: しがみつく object=に aspect=transition
  cling_to.v.01: しがみつく object=に aspect=transition
  clip.v.01: 切り取る/きりとる
  clip.v.03: クリップで留める/クリップでとめる
  clip.v.04: 刈り込む/かりこむ
  clobber.v.01: ぶん殴る/ぶんなぐる
  clobber.v.02: 打ち負かす/うちまかす aspect=terminal
  clog.v.01: 詰まらせる/つまらせる intransitive=詰まる/つまる aspect=transition
  close.v.01:
    - 閉める/しめる intransitive=閉まる/しまる aspect=transition computing=閉じる/とじる+ergative
    - 閉じる/とじる ergative aspect=transition collocate
    - 閉鎖する/へいさする ergative aspect=terminal collocate
    - 解約する/かいやくする collocate
    - 終える/おえる intransitive=終わる/おわる aspect=terminal collocate
  close.v.02: 閉まる/しまる vi transitive=閉める/しめる aspect=transition
  close.v.03: 閉鎖する/へいさする ergative aspect=terminal
  close.v.04: 終える/おえる intransitive=終わる/おわる aspect=terminal
  close.v.05: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  close.v.06: まとめる intransitive=まとまる aspect=transition
  close_off.v.03: 封鎖する/ふうさする
  clutch.v.01: つかむ aspect=transition
  clutch.v.02: 握りしめる/にぎりしめる
  coat.v.01: コーティングする
  coat.v.02: 覆う/おおう aspect=transition
  comb.v.01: とかす
  comb.v.02: くまなく捜す/くまなくさがす
  comb.v.03: とかす
  come_away.v.01: 外れる/はずれる vi transitive=外す/はずす aspect=transition
  come_off.v.01: 取れる/とれる vi aspect=terminal
  compress.v.01: 圧縮する/あっしゅくする
  compress.v.02: 圧迫する/あっぱくする
  connect.v.01: つなぐ intransitive=つながる aspect=transition computing=接続する/せつぞくする+ergative
  connect.v.02: 関連づける/かんれんづける
  connect.v.03: つながる vi transitive=つなぐ aspect=transition
  connect.v.04: つなぐ intransitive=つながる aspect=transition
  couple.v.01: 組み合わせる/くみあわせる
  couple.v.02: 連結する/れんけつする
  cover.v.01: [覆う/おおう aspect=transition, 補償する/ほしょうする collocate, 取材する/しゅざいする collocate]
  cover.v.02: 覆う/おおう aspect=transition stative
  cover.v.03: [わたる object=に aspect=result stative, 進む/すすむ collocate]
  cover.v.04: カバーする
  cover.v.05: 扱う/あつかう
  cover.v.06: 網羅する/もうらする stative
  cover.v.08: 取材する/しゅざいする
  cover.v.11: 隠す/かくす intransitive=隠れる/かくれる aspect=transition
  cradle.v.01: 抱える/かかえる aspect=result
  crop.v.01: 切り詰める/きりつめる computing=トリミングする
  crumple.v.03: くしゃくしゃにする intransitive=くしゃくしゃになる aspect=transition
  cuddle.v.01: 寄り添う/よりそう object=に aspect=result
  cuddle.v.02: 抱きしめる/だきしめる
  cushion.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  cut.v.01:
    - 切る/きる intransitive=切れる/きれる aspect=transition
    - 刈る/かる collocate
    - 削減する/さくげんする collocate
    - 下げる/さげる intransitive=下がる/さがる aspect=transition collocate
  cut.v.02: 削減する/さくげんする
  cut.v.04: 切る/きる intransitive=切れる/きれる aspect=transition
  cut.v.05: 外す/はずす intransitive=外れる/はずれる aspect=transition
  cut.v.06: 切り開く/きりひらく
  cut.v.07: 裁断する/さいだんする
  cut_away.v.02: 切り取る/きりとる
  cut_up.v.01: 切り分ける/きりわける
  dab.v.01: 塗る/ぬる place=に
  dab.v.02: 軽くたたく/かるくたたく
  dam.v.01: せき止める/せきとめる
  dent.v.01: へこませる intransitive=へこむ aspect=transition
  deposit.v.01: 堆積させる/たいせきさせる place=に intransitive=堆積する/たいせきする
  deposit.v.02: 預ける/あずける place=に
  deposit.v.03: 置く/おく place=に aspect=transition
  detach.v.01: 取り外す/とりはずす intransitive=外れる/はずれる aspect=transition
  dice.v.01: さいの目に切る/さいのめにきる
  dig.v.01: 掘る/ほる
  dig.v.02: 掘る/ほる
  dig.v.04: 掘り出す/ほりだす
  dig_in.v.01: 立てこもる/たてこもる vi place=に aspect=result
  dig_in.v.02: 食べ始める/たべはじめる vi aspect=terminal
  dig_into.v.01: 掘り下げる/ほりさげる
  dig_out.v.01: 掘り出す/ほりだす
  dig_up.v.01: 掘り出す/ほりだす
  dig_up.v.02: 掘り起こす/ほりおこす
  dip.v.01: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  dip.v.02: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  dip.v.03: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  disconnect.v.01: 電源を切る/でんげんをきる object=の aspect=terminal
  disconnect.v.02: 切り離す/きりはなす
  disentangle.v.01: 解放する/かいほうする
  disentangle.v.02: ほどく intransitive=ほどける aspect=transition
  dislodge.v.01: 取り除く/とりのぞく
  disperse.v.01: まき散らす/まきちらす place=に
  disperse.v.02: 追い散らす/おいちらす intransitive=散る/ちる aspect=transition
  disperse.v.03: 分散させる/ぶんさんさせる intransitive=分散する/ぶんさんする aspect=transition
  dissect.v.01: 解剖する/かいぼうする
  drag.v.01: 引きずる/ひきずる
  drag.v.02: 引きずる/ひきずる
  drag.v.03: 引きずり込む/ひきずりこむ
  drag.v.04: 長引く/ながびく vi aspect=transition
  drag.v.05: 遅れる/おくれる vi transitive=遅らせる/おくらせる aspect=transition
  drape.v.01: 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
  drape.v.02: 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
  draw.v.01: 引く/ひく
  draw.v.02: 引き出す/ひきだす
  draw.v.03: 引く/ひく
  draw.v.04: 導き出す/みちびきだす
  draw.v.05: 抜く/ぬく intransitive=抜ける/ぬける aspect=transition
  draw.v.06:
    - 描く/えがく
    - くむ collocate
    - 引く/ひく collocate
    - 引きつける/ひきつける collocate
    - 出す/だす collocate
    - かく collocate
  draw.v.07: くむ
  draw.v.10: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  draw.v.13: 引き出す/ひきだす
  draw.v.14: 引く/ひく
  draw_in.v.01: 引っ込める/ひっこめる intransitive=引っ込む/ひっこむ aspect=transition
  draw_in.v.02: 引き込む/ひきこむ
  draw_together.v.01: 団結させる/だんけつさせる intransitive=団結する/だんけつする
  dredge.v.03: さらう
  drill.v.01: 穴を開ける/あなをあける object=に
  drill.v.02: 訓練する/くんれんする
  drill.v.03: 反復練習する/はんぷくれんしゅうする
  drown.v.01: かき消す/かきけす
  drown.v.02: 紛らす/まぎらす
  drown.v.03: 溺れる/おぼれる vi aspect=transition
  drown.v.04: 溺死させる/できしさせる aspect=terminal intransitive=溺死する/できしする
  drown.v.06: 溺れる/おぼれる vi aspect=transition
  dull.v.01: 曇らせる/くもらせる
  dull.v.02: くすむ vi aspect=transition
  dust.v.01: ほこりを払う/ほこりをはらう object=の
  dust.v.03: まぶす
  eject.v.01: 追い出す/おいだす
  eject.v.02: 排出する/はいしゅつする
  embed.v.01: 埋め込む/うめこむ place=に
  encase.v.01: 包む/つつむ
  enclose.v.01: 包む/つつむ
  enclose.v.02: 囲む/かこむ aspect=result
  enclose.v.03: 囲む/かこむ aspect=result
  enmesh.v.01: 巻き込む/まきこむ
  entangle.v.02: 絡ませる/からませる
  entrench.v.01: 定着させる/ていちゃくさせる
  envelop.v.01: 包む/つつむ
  expropriate.v.01: 収用する/しゅうようする
  exterminate.v.01: 絶滅させる/ぜつめつさせる aspect=terminal intransitive=絶滅する/ぜつめつする
  exterminate.v.02: 根絶する/こんぜつする
  extract.v.01: 取り出す/とりだす
  extract.v.02: 引き出す/ひきだす
  extract.v.03: 引き出す/ひきだす
  extract.v.04: 抽出する/ちゅうしゅつする
  extricate.v.01: 救い出す/すくいだす
  fan.v.02: あおる
  fan.v.03: あおぐ
  fasten.v.01:
    - 留める/とめる place=に intransitive=留まる/とまる+place=に aspect=transition
    - 締める/しめる intransitive=締まる/しまる aspect=transition collocate
  fasten.v.02: 留まる/とまる vi place=に transitive=留める/とめる aspect=transition
  fasten.v.03: 留める/とめる place=に intransitive=留まる/とまる+place=に aspect=transition
  fell.v.01: 切り倒す/きりたおす
  fence.v.01: 柵で囲む/さくでかこむ
  fence.v.03: フェンシングをする vi
  fetch.v.01: 取ってくる/とってくる aspect=terminal
  fetch.v.02: 売れる/うれる object=で
  filter.v.01: ろ過する/ろかする
  filter.v.02: 染み込む/しみこむ vi place=に aspect=transition
  finger.v.01: いじる godan
  finger.v.02: 触る/さわる object=に
  fish.v.01: 探る/さぐる
  fish.v.02: 釣りをする/つりをする vi
  fling.v.01: 投げつける/なげつける
  fling.v.02: 投げ出す/なげだす
  flood.v.01: 殺到する/さっとうする object=に
  flood.v.02:
    - 水浸しにする/みずびたしにする intransitive=水浸しになる/みずびたしになる aspect=transition
    - 氾濫する/はんらんする vi aspect=terminal collocate
  fold.v.01:
    - 畳む/たたむ aspect=transition
    - 折る/おる collocate
    - 組む/くむ aspect=transition collocate
  fold.v.03: 倒産する/とうさんする vi aspect=terminal
  fold_up.v.01: 畳む/たたむ
  fractionate.v.01: 分別する/ぶんべつする
  frame.v.01: 縁取る/ふちどる
  frame.v.02: 額に入れる/がくにいれる
  frame.v.03: 陥れる/おとしいれる
  frame.v.04: 表現する/ひょうげんする
  frame_in.v.01: 縁取る/ふちどる
  fumble.v.01: 手探りする/てさぐりする vi
  fumble.v.03: しくじる godan object=を aspect=terminal
  function.v.01: 機能する/きのうする vi complement=として
  function.v.02: 機能する/きのうする vi complement=として
  gather.v.01: [集める/あつめる intransitive=集まる/あつまる aspect=transition, 集まる/あつまる vi transitive=集める/あつめる collocate]
  gather.v.02: 集まる/あつまる vi place=に transitive=集める/あつめる aspect=transition
  gather.v.03: たまる vi place=に transitive=ためる aspect=transition
  gather.v.04: 推測する/すいそくする clause=と
  glaze.v.01: つやを出す/つやをだす object=に
  glean.v.01: 拾い集める/ひろいあつめる
  glue.v.01: 接着する/せっちゃくする
  glue.v.02: くぎ付けになる/くぎづけになる object=に aspect=terminal
  gnaw.v.01: かじる godan
  gouge.v.01: えぐる
  gouge.v.03: えぐる
  grab.v.01: つかむ aspect=transition
  grab.v.02: 手に入れる/てにいれる aspect=terminal
  grab.v.03: つかむ aspect=transition
  grasp.v.01: 握る/にぎる aspect=transition
  grasp.v.02: 把握する/はあくする clause=こと aspect=terminal
  graze.v.01: 草を食べる/くさをたべる vi
  graze.v.02: すりむく aspect=terminal
  grind.v.01: すりつぶす
  grind.v.02: きしむ vi
  grind.v.05:
    - ひく
    - すりつぶす collocate
  grind.v.07: 研ぐ/とぐ
  grip.v.01: 握る/にぎる aspect=transition
  grip.v.02: つかむ aspect=transition
  grip.v.03: とらえる
  grope.v.01: 手探りする/てさぐりする vi
  grope.v.02: 模索する/もさくする
  grope_for.v.01: 手探りで探す/てさぐりでさがす
  ground.v.01: 固定する/こていする place=に
  ground.v.02: 飛行禁止にする/ひこうきんしにする aspect=terminal
  hammer.v.01: ハンマーでたたく
  hammer.v.02: 鍛える/きたえる
  handcuff.v.01: 手錠をかける/てじょうをかける object=に
  hang.v.01: ぶら下がる/ぶらさがる vi place=に transitive=ぶら下げる/ぶらさげる aspect=result
  hang.v.02:
    - 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
    - 干す/ほす collocate
    - つるす place=に collocate
    - 垂れる/たれる collocate
    - 固まる/かたまる vi aspect=terminal collocate
  hang.v.03: 絞首刑にする/こうしゅけいにする aspect=terminal
  hang.v.04: 垂らす/たらす intransitive=垂れる/たれる aspect=transition
  hang.v.05: 垂れる/たれる vi transitive=垂らす/たらす aspect=transition
  hang.v.06: のしかかる object=に
  hang.v.08: 漂う/ただよう vi place=に
  hang_on.v.02: 持ちこたえる/もちこたえる vi
  hang_up.v.01: 電話を切る/でんわをきる vi aspect=terminal
  hang_up.v.02: 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
  hang_up.v.03: [電話を切る/でんわをきる vi aspect=terminal, 掛ける/かける collocate]
  harness.v.01: 馬具を付ける/ばぐをつける object=に
  harness.v.02: 活用する/かつようする
  harvest.v.01: 収穫する/しゅうかくする
  harvest.v.02: 採取する/さいしゅする
  haul.v.01: 引っ張る/ひっぱる
  haul.v.02: 運搬する/うんぱんする
  hem_in.v.01: 取り囲む/とりかこむ
  hem_in.v.02: 包囲する/ほういする
  hijack.v.01: 乗っ取る/のっとる aspect=terminal
  hijack.v.02: 乗っ取る/のっとる aspect=terminal
  hit.v.01: 打つ/うつ
  hit.v.02: ぶつかる object=に transitive=ぶつける aspect=terminal
  hit.v.03:
    - たたく
    - 打つ/うつ collocate
    - ぶつかる object=に transitive=ぶつける aspect=terminal collocate
    - 殴る/なぐる collocate
    - 襲う/おそう collocate
    - はねる aspect=terminal collocate
    - 当たる/あたる object=に aspect=terminal collocate
    - 達成する/たっせいする collocate
    - 更新する/こうしんする collocate
    - ぶつける collocate
  hit.v.04: 達する/たっする object=に aspect=terminal
  hit.v.05: 襲う/おそう
  hit.v.06: 命中する/めいちゅうする object=に aspect=terminal
  hitch.v.01: つなぐ intransitive=つながる aspect=transition
  hoist.v.01: つり上げる/つりあげる
  hoist.v.03: 掲げる/かかげる place=に
  hold_on.v.01: つかまる object=に aspect=transition
  hold_on.v.02: 待つ/まつ clause=の
  hold_on.v.03: 持ちこたえる/もちこたえる vi
  hold_on.v.04: 待つ/まつ clause=の
  hold_up.v.01: [支える/ささえる, 妨げる/さまたげる collocate]
  hold_up.v.02: 掲げる/かかげる place=に
  hold_up.v.03: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  hold_up.v.04: 襲う/おそう
  hook.v.01: 引っ掛ける/ひっかける place=に intransitive=引っ掛かる/ひっかかる+place=に aspect=transition
  hook_up.v.01: 接続する/せつぞくする
  hug.v.01: 抱きしめる/だきしめる
  hurl.v.01: 投げつける/なげつける
  idle.v.01: アイドリングする vi
  idle.v.02: ぶらぶらする vi
  imbed.v.01: 埋め込む/うめこむ place=に
  immerse.v.01: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  immerse.v.02: 没頭する/ぼっとうする object=に aspect=result
  immobilize.v.02: 動けなくする/うごけなくする
  impale.v.01: 串刺しにする/くしざしにする
  impale.v.02: 串刺しにする/くしざしにする
  impinge_on.v.01: ぶつかる object=に transitive=ぶつける aspect=terminal
  inscribe.v.01: 刻む/きざむ place=に
  insert.v.01: 挿入する/そうにゅうする place=に
  insert.v.02: 差し込む/さしこむ place=に
  insert.v.03: 差し込む/さしこむ place=に
  instal.v.01: 設置する/せっちする place=に
  install.v.01:
    - 設置する/せっちする place=に
    - インストールする collocate
  install.v.02: 就任させる/しゅうにんさせる intransitive=就任する/しゅうにんする
  intercept.v.01: 迎撃する/げいげきする
  intercept.v.02: 傍受する/ぼうじゅする
  interconnect.v.02: 相互接続する/そうごせつぞくする
  interlace.v.01: 絡み合わせる/からみあわせる intransitive=絡み合う/からみあう aspect=transition
  intertwine.v.01: 絡み合わせる/からみあわせる intransitive=絡み合う/からみあう aspect=transition
  interweave.v.01: 織り交ぜる/おりまぜる
  iron.v.01: アイロンをかける object=に
  jab.v.01: 突く/つく
  jab.v.02: ジャブを打つ/ジャブをうつ object=に
  jerk.v.01: ぐいと引く/ぐいとひく
  jerk.v.02: がくんと動く/がくんとうごく vi
  jerk.v.03: ぴくっと動く/ぴくっとうごく vi
  juxtapose.v.01: 並置する/へいちする
  kick.v.01: 蹴る/ける
  kick.v.02: 足をばたつかせる/あしをばたつかせる vi
  kick.v.03: 蹴る/ける
  kidnap.v.01: 誘拐する/ゆうかいする aspect=terminal
  kill.v.01: [殺す/ころす aspect=terminal, つぶす collocate, 強制終了する/きょうせいしゅうりょうする collocate]
  kill.v.02: 廃案にする/はいあんにする aspect=terminal
  kill.v.03: つぶす intransitive=つぶれる aspect=transition
  kiss.v.01: キスする object=に
  knead.v.02: もむ
  kneel.v.01: ひざまずく vi place=に aspect=result
  knock.v.01: たたく
  knock.v.02: ノックする
  knock.v.03: ぶつかる object=に transitive=ぶつける aspect=terminal
  knock_down.v.01: 倒す/たおす intransitive=倒れる/たおれる aspect=transition
  knock_down.v.02: 殴り倒す/なぐりたおす aspect=terminal
  knock_off.v.01: 始末する/しまつする
  knock_off.v.02: 値引きする/ねびきする
  lacerate.v.01: 切り裂く/きりさく
  lash.v.01: むち打つ/むちうつ
  lash.v.02: 打ち付ける/うちつける object=に
  latch.v.01: 掛け金をかける/かけがねをかける object=に
  launder.v.01: 洗濯する/せんたくする
  launder.v.02: 洗浄する/せんじょうする
  lay.v.01:
    - 置く/おく place=に aspect=transition
    - 産む/うむ aspect=terminal collocate
    - 敷く/しく place=に collocate
    - 築く/きずく collocate
  lay.v.02: 横たえる/よこたえる place=に intransitive=横たわる/よこたわる+place=に aspect=transition
  lay.v.03: [敷く/しく place=に, 築く/きずく collocate]
  lay.v.04: 産む/うむ aspect=terminal
  lay.v.05: 課す/かす
  lay_out.v.01: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  lay_out.v.02: 用意する/よういする
  layer.v.01: 重ねる/かさねる place=に intransitive=重なる/かさなる+place=に aspect=transition
  lean_against.v.01: 寄りかかる/よりかかる object=に aspect=result
  lean_on.v.01: もたれる object=に aspect=result
  let_go.v.01: 放す/はなす
  let_go_of.v.01: 放す/はなす
  lick.v.02: なめる
  lie_awake.v.01: 眠れずに過ごす/ねむれずにすごす vi
  liquidate.v.01: 粛清する/しゅくせいする
  liquidate.v.02: 清算する/せいさんする
  load.v.01: [積む/つむ place=に, 読み込む/よみこむ collocate, 荷物を積む/にもつをつむ object=に collocate]
  load.v.02: 装填する/そうてんする
  load.v.04: 積む/つむ place=に
  lock.v.01:
    - 鍵をかける/かぎをかける object=に aspect=transition
    - ロックする collocate
    - 施錠される/せじょうされる vi aspect=terminal collocate
  lock.v.02: 固定する/こていする place=に
  lock.v.03: ロックする ergative aspect=terminal
  lock.v.04: 固定する/こていする place=に
  lock.v.07: 閉じ込める/とじこめる place=に aspect=transition
  lock_in.v.01: 閉じ込める/とじこめる place=に aspect=transition
  lock_in.v.02: 閉じ込める/とじこめる place=に aspect=transition
  lock_up.v.01: 施錠する/せじょうする aspect=terminal
  lock_up.v.02: 閉じ込める/とじこめる place=に aspect=transition
  look_for.v.01: 探す/さがす
  look_for.v.02: 期待する/きたいする clause=こと
  lounge.v.01: くつろぐ vi
  lounge.v.02: ぶらぶらする vi
  lug.v.01: 担ぐ/かつぐ
  lump.v.01: ひとまとめにする
  mail.v.01: 郵送する/ゆうそうする
  mail.v.02: 送る/おくる
  mark.v.01: 印を付ける/しるしをつける object=に
  mark.v.02: 示す/しめす clause=こと
  mark.v.03: 特徴づける/とくちょうづける
  mark.v.04: [記念する/きねんする, 迎える/むかえる collocate]
  mark.v.05: 印を付ける/しるしをつける object=に
  mark.v.10: 記録する/きろくする place=に
  mash.v.01: つぶす intransitive=つぶれる aspect=transition
  mash.v.03: すりつぶす
  massacre.v.01: 虐殺する/ぎゃくさつする
  massage.v.01: マッサージする
  massage.v.02: マッサージする
  mate.v.01: 交尾する/こうびする object=と
  mesh.v.01: かみ合う/かみあう object=と aspect=result
  mesh.v.02: かみ合う/かみあう object=と aspect=result
  mess_around.v.01: ぶらぶらする vi
  mingle.v.01: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mingle.v.02: 交流する/こうりゅうする object=と
  misplace.v.01: 置き忘れる/おきわすれる place=に aspect=terminal
  misplace.v.02: 置き間違える/おきまちがえる aspect=terminal
  moor.v.01: 係留する/けいりゅうする place=に
  mop.v.01: モップをかける object=に
  mop_up.v.01: 拭き取る/ふきとる
  mortar.v.01: モルタルを塗る/モルタルをぬる object=に
  mount.v.01: 取り付ける/とりつける place=に
  mount.v.02: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  mount.v.03: 固定する/こていする place=に
  mount.v.04: [仕掛ける/しかける, マウントする collocate]
  mount.v.05:
    - 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition
    - マウントする collocate
  mount.v.06: 登る/のぼる object=に
  mow.v.01: 刈る/かる
  muffle.v.01: 押し殺す/おしころす
  muffle.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  muster.v.01: 奮い起こす/ふるいおこす
  muster.v.02: 召集する/しょうしゅうする
  nab.v.02: 捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal
  nail.v.01: くぎで打ち付ける/くぎでうちつける place=に
  nail.v.02: 捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal
  nestle.v.01: 寄り添う/よりそう object=に aspect=result
  nestle.v.02: たたずむ vi place=に aspect=result
  nip.v.01: つねる godan
  nip.v.02: かむ
  notch.v.01: 刻み目を付ける/きざみめをつける object=に
  nudge.v.01: つつく
  nudge.v.02: 促す/うながす object=に clause=よう
  oil.v.01: 油を差す/あぶらをさす object=に
  open.v.01:
    - 開ける/あける intransitive=開く/あく aspect=transition
    - 開く/ひらく ergative aspect=transition collocate
    - さす collocate
    - 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition collocate
    - 開封する/かいふうする collocate
    - 開始する/かいしする collocate
    - 始まる/はじまる vi transitive=始める/はじめる aspect=terminal collocate
    - 公開される/こうかいされる vi aspect=terminal collocate
  open.v.02: 開く/ひらく ergative aspect=transition
  open.v.03: 開く/あく vi transitive=開ける/あける aspect=transition
  open.v.04: 開く/ひらく ergative aspect=transition
  open.v.05: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  open.v.06: 開く/ひらく ergative aspect=transition
  open.v.07: 開ける/ひらける vi aspect=transition
  open_up.v.01: 開ける/あける intransitive=開く/あく aspect=transition
  open_up.v.02: 開ける/ひらける vi aspect=transition
  open_up.v.03: 開放する/かいほうする
  overlay.v.01: 重ねる/かさねる
  overload.v.01: 過負荷になる/かふかになる vi aspect=terminal
  overload.v.02: 負荷をかけすぎる/ふかをかけすぎる object=に
  pack.v.01:
    - 詰める/つめる place=に intransitive=詰まる/つまる+place=に aspect=transition
    - 荷造りする/にづくりする collocate
  pack.v.02: 埋め尽くす/うめつくす aspect=transition
  pack.v.03: 固める/かためる intransitive=固まる/かたまる aspect=transition
  package.v.01: 包装する/ほうそうする
  padlock.v.01: 南京錠をかける/なんきんじょうをかける object=に
  park.v.01: 置く/おく place=に aspect=transition
  park.v.02: 止める/とめる place=に intransitive=止まる/とまる+place=に aspect=transition
  partition.v.01: 分割する/ぶんかつする
  paste.v.01: 貼る/はる place=に
  pat.v.01: なでる
  pat.v.02: 軽くたたく/かるくたたく
  patch.v.01: つなぎ合わせる/つなぎあわせる
  patch.v.02: 継ぎを当てる/つぎをあてる object=に
  patch.v.03: 継ぎを当てる/つぎをあてる object=に
  patch.v.04: 補修する/ほしゅうする
  pave.v.01: 舗装する/ほそうする
  paw.v.01: 前足でかく/まえあしでかく
  paw.v.02: なで回す/なでまわす
  peck.v.01: つつく
  peck.v.02: ついばむ
  peel.v.01:
    - 皮をむく/かわをむく object=の
    - むく collocate
    - 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition collocate
  peel.v.02: 剥がれる/はがれる vi transitive=剥がす/はがす aspect=transition
  peel_off.v.01: 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition
  peel_off.v.02: 脱ぐ/ぬぐ aspect=transition
  pelt.v.01: 投げつける/なげつける object=に
  pelt.v.02: 投げつける/なげつける object=に
  penetrate.v.01: 貫通する/かんつうする object=を aspect=terminal
  penetrate.v.02: 見抜く/みぬく clause=こと aspect=terminal
  penetrate.v.03: 浸透する/しんとうする object=に aspect=transition
  perch.v.01: 止まる/とまる vi place=に aspect=result
  perch.v.02: 止まる/とまる vi place=に aspect=result
  permeate.v.01: 浸透する/しんとうする object=に aspect=transition
  permeate.v.02: 染み込む/しみこむ object=に place=に aspect=transition
  pervade.v.01: 充満する/じゅうまんする object=に aspect=result
  pet.v.01: なでる
  pierce.v.01: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  pierce.v.02: 貫く/つらぬく
  pile.v.01: 積み上げる/つみあげる place=に intransitive=積み上がる/つみあがる+place=に aspect=transition
  pile.v.02: 押し寄せる/おしよせる vi
  pin.v.01: 押さえつける/おさえつける
  pin.v.02: ピンで留める/ピンでとめる place=に
  pinch.v.01: つねる godan
  pinch.v.03: くすねる
  pitch.v.01:
    - 投げる/なげる
    - 張る/はる collocate
  pitch.v.02: 揺れる/ゆれる vi transitive=揺らす/ゆらす
  pitch.v.05: 売り込む/うりこむ
  place.v.01: [置く/おく place=に aspect=transition, する collocate]
  place.v.02: 置く/おく place=に aspect=transition
  place.v.03: 位置づける/いちづける complement=と
  place.v.05: 出す/だす
  place.v.06: 入賞する/にゅうしょうする vi aspect=terminal
  place.v.09: 配置する/はいちする place=に
  plane.v.01: かんなをかける object=に
  plank.v.01: 板を張る/いたをはる object=に
  plant.v.01:
    - 植える/うえる place=に
    - まく place=に collocate
    - 仕掛ける/しかける collocate
  plant.v.02: 据える/すえる place=に
  pluck.v.01: 摘む/つむ
  plug.v.01: [ふさぐ intransitive=ふさがる aspect=transition, 差し込む/さしこむ collocate]
  plug.v.04: 宣伝する/せんでんする
  plug_in.v.01: コンセントにつなぐ
  plug_into.v.01: 接続する/せつぞくする object=に
  plunge.v.01: 突っ込む/つっこむ
  plunge.v.02: 急落する/きゅうらくする vi
  plunge.v.03: [飛び込む/とびこむ vi aspect=terminal, 急落する/きゅうらくする vi aspect=terminal collocate]
  plunge.v.04: 没頭する/ぼっとうする object=に aspect=result
  poke.v.01: つつく
  poke.v.02: 詮索する/せんさくする
  pole.v.01: さおで進める/さおですすめる
  polish.v.01: 磨く/みがく
  polish.v.02: 磨きをかける/みがきをかける object=に
  post.v.01: 掲示する/けいじする place=に
  post.v.02: 告知する/こくちする clause=と
  post.v.03: 配属する/はいぞくする
  post.v.04: 配属する/はいぞくする
  post.v.05: 記録する/きろくする place=に
  post.v.06: 投稿する/とうこうする place=に
  post.v.10: 掲示する/けいじする place=に
  post.v.11: 郵送する/ゆうそうする
  pound.v.01: 激しくたたく/はげしくたたく
  pound.v.02: 打ち付ける/うちつける object=に
  pound.v.04: どきどきする vi
  press.v.01: 押す/おす
  press.v.02: 迫る/せまる object=に clause=よう
  press.v.03: のしかかる object=に
  press.v.04: プレスする
  press.v.05: 押し付ける/おしつける
  press.v.06: 押し寄せる/おしよせる vi
  prick.v.01: 刺す/さす
  prick.v.02: ちくちくする vi
  prod.v.01: つつく
  prod.v.02: 促す/うながす object=に clause=よう
  prop_up.v.01: 支える/ささえる
  propagate.v.03: 伝える/つたえる intransitive=伝わる/つたわる
  propel.v.01: 推進する/すいしんする
  propel.v.02: 駆り立てる/かりたてる
  prune.v.01: せん定する/せんていする
  pry.v.01: こじ開ける/こじあける
  pry.v.02: 詮索する/せんさくする
  pry.v.03: 詮索する/せんさくする
  pucker.v.01: すぼめる
  pull.v.01:
    - 引く/ひく
    - 抜く/ぬく intransitive=抜ける/ぬける aspect=transition collocate
    - 引っ張る/ひっぱる collocate
  pull.v.02: 引きつける/ひきつける
  pull.v.04: 引っ張る/ひっぱる
  pull.v.05: やらかす
  pull.v.06: 抜く/ぬく intransitive=抜ける/ぬける aspect=transition
  pull_in.v.01: 引き寄せる/ひきよせる
  pull_in.v.02: 稼ぐ/かせぐ
  pull_off.v.01: 引き剥がす/ひきはがす
  pull_off.v.03: やってのける aspect=terminal
  pull_off.v.04: 引き剥がす/ひきはがす
  pummel.v.01: 殴る/なぐる
  pump.v.02: 送り出す/おくりだす
  pump.v.03: くみ上げる/くみあげる
  pump.v.04: つぎ込む/つぎこむ
  punch.v.01: 殴る/なぐる
  punch.v.03: 穴を開ける/あなをあける object=に
  puncture.v.01: 穴を開ける/あなをあける object=に
  puncture.v.04: パンクさせる intransitive=パンクする aspect=terminal
  push_back.v.01: 押し返す/おしかえす
  push_down.v.01: 押し下げる/おしさげる
  put.v.01:
    - 置く/おく place=に aspect=transition
    - 入れる/いれる collocate
    - 貼る/はる place=に collocate
    - かける collocate
    - 塗る/ぬる place=に collocate
    - 乗せる/のせる collocate
    - 寝かせる/ねかせる place=に collocate
    - する collocate
  put.v.02: する complement=に
  put.v.03: 表現する/ひょうげんする
  put.v.05: 投じる/とうじる
  put_away.v.01: しまう place=に
  put_away.v.02: 捨てる/すてる place=に
  put_back.v.01: 戻す/もどす place=に intransitive=戻る/もどる+place=に aspect=transition
  put_down.v.01: 置く/おく place=に aspect=transition
  put_down.v.02: 寝かせる/ねかせる place=に
  put_down.v.03: 着陸させる/ちゃくりくさせる place=に intransitive=着陸する/ちゃくりくする
  put_down.v.04: けなす
  put_down.v.06: 安楽死させる/あんらくしさせる aspect=terminal
  put_down.v.07: 書き留める/かきとめる place=に clause=と
  put_to_sleep.v.01: 寝かしつける/ねかしつける
  put_up.v.01:
    - 掲げる/かかげる place=に
    - 張る/はる collocate
    - さす collocate
    - 貼る/はる place=に collocate
    - 挙げる/あげる collocate
  put_up.v.02: 示す/しめす clause=こと
  put_up.v.03: 建てる/たてる place=に intransitive=建つ/たつ+place=に aspect=transition
  put_up.v.04: 我慢する/がまんする clause=の
  put_up.v.07: 泊める/とめる place=に intransitive=泊まる/とまる+place=に aspect=transition
  putt.v.01: パットする
  putt.v.02: パットする
  putter_around.v.01: ぶらぶらする vi
  raise_up.v.01: かき乱す/かきみだす
  rally.v.01: 結集する/けっしゅうする ergative
  rally.v.02: 召集する/しょうしゅうする
  rally.v.03: 結集する/けっしゅうする ergative
  ram.v.01: 激突する/げきとつする object=に aspect=terminal
  ram.v.02: 押し込む/おしこむ
  ram.v.03: 激突する/げきとつする object=に aspect=terminal
  rap.v.01: たたく
  rap.v.02: たたく
  reach_out.v.01: 手を伸ばす/てをのばす object=に
  reach_out.v.02: 手を伸ばす/てをのばす object=に
  reap.v.01: 刈り取る/かりとる
  reap.v.02: 得る/える aspect=terminal
  recess.v.01: 埋め込む/うめこむ place=に
  redistribute.v.01: 再分配する/さいぶんぱいする
  reinstall.v.01: 再インストールする/さいインストールする
  release.v.01: 放す/はなす
  release.v.02:
    - 解放する/かいほうする
    - 発売する/はつばいする collocate
    - 公開する/こうかいする collocate
    - 発表する/はっぴょうする clause=と collocate
    - 釈放する/しゃくほうする aspect=terminal collocate
    - 放す/はなす collocate
    - 放出する/ほうしゅつする collocate
  release.v.03: 放出する/ほうしゅつする
  release.v.04: 発売する/はつばいする
  release.v.05: 排出する/はいしゅつする
  release.v.06: 放出する/ほうしゅつする
  release.v.07: [公表する/こうひょうする clause=と, リリースする collocate]
  release.v.09: 放出する/ほうしゅつする
  reload.v.01: 再装填する/さいそうてんする
  reload.v.02: 積み直す/つみなおす
  rend.v.01: 引き裂く/ひきさく intransitive=裂ける/さける aspect=transition
  reopen.v.01: 再開する/さいかいする ergative aspect=terminal
  repel.v.01: 撃退する/げきたいする
  repel.v.02: 不快にする/ふかいにする
  repel.v.03: 撃退する/げきたいする
  repel.v.04: はねつける
  replant.v.01: 植え替える/うえかえる
  rest.v.01: 静止する/せいしする vi aspect=result
  rest.v.02: 休む/やすむ vi
  rest.v.03: 休める/やすめる
  rest.v.04: ある vi place=に aspect=state
  rest.v.05: 休息する/きゅうそくする vi
  rest_on.v.01: 載る/のる object=に aspect=result
  rest_on.v.02: 基づく/もとづく object=に aspect=result stative
  restrain.v.01: [拘束する/こうそくする, 抑える/おさえる collocate]
  restrain.v.02: 押さえる/おさえる
  riddle.v.01: 穴だらけにする/あなだらけにする
  rinse.v.01: すすぐ
  rinse.v.02: すすぐ
  rip.v.01: 引き裂く/ひきさく intransitive=裂ける/さける aspect=transition
  round_up.v.01: 駆り集める/かりあつめる
  rub.v.01: こする
  rub.v.02: こすれる vi
  ruin.v.01: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  ruin.v.02: 破滅させる/はめつさせる aspect=terminal intransitive=破滅する/はめつする
  ruin.v.03: 破産させる/はさんさせる aspect=terminal intransitive=破産する/はさんする
  rummage.v.01: かき回す/かきまわす
  rumple.v.01: しわくちゃにする
  rupture.v.01: 破裂させる/はれつさせる intransitive=破裂する/はれつする
  saddle.v.01: くらを置く/くらをおく object=に
  saddle.v.02: 負わせる/おわせる
  saddle.v.03: 負わせる/おわせる
  sand.v.01: 紙やすりをかける/かみやすりをかける object=に
  saw.v.01: のこぎりで切る/のこぎりできる
  scar.v.01: 傷跡を残す/きずあとをのこす object=に
  scoop.v.01: すくう
  scoop_out.v.01: くり抜く/くりぬく
  scoop_up.v.01: すくい上げる/すくいあげる
  scour.v.01: くまなく捜す/くまなくさがす
  scour.v.02: 磨く/みがく
  scrape.v.01: こする
  scrape.v.03: 削る/けずる
  scrape.v.06: すりむく aspect=terminal
  scratch.v.01: こする
  scratch.v.02: ひっかく
  scratch.v.03: かく
  screw.v.03: ねじ込む/ねじこむ
  screw.v.04: ねじで留める/ねじでとめる
  scribe.v.01: けがく
  scrub.v.01: ごしごし洗う/ごしごしあらう
  scrub.v.02: ごしごし洗う/ごしごしあらう
  seal.v.01: 密閉する/みっぺいする
  seal.v.02: 封をする/ふうをする object=に
  seal.v.03: 確定する/かくていする ergative aspect=terminal
  seal_off.v.01: 密閉する/みっぺいする
  seal_off.v.02: 封鎖する/ふうさする
  search.v.01: [探す/さがす, 捜索する/そうさくする collocate]
  search.v.02: 検索する/けんさくする
  search.v.03: 調べる/しらべる
  search.v.04: 捜索する/そうさくする
  seat.v.01: 座らせる/すわらせる place=に
  seat.v.02: 収容する/しゅうようする place=に
  seduce.v.01: 誘惑する/ゆうわくする
  seek_out.v.01: 探し出す/さがしだす aspect=terminal
  segment.v.01: 分割する/ぶんかつする
  seize.v.01: つかむ aspect=transition
  seize.v.02: 奪う/うばう
  seize.v.03: 占拠する/せんきょする
  seize.v.04: 押収する/おうしゅうする
  send_in.v.01: 郵送する/ゆうそうする
  send_out.v.01: 発送する/はっそうする
  separate_out.v.01: 分離する/ぶんりする ergative aspect=transition
  set.v.01:
    - 置く/おく place=に aspect=transition computing=設定する/せっていする standing
    - 立てる/たてる collocate
    - セットする collocate
    - 合わせる/あわせる collocate
    - 決める/きめる collocate
    - 設定する/せっていする collocate
    - 樹立する/じゅりつする collocate
    - 仕掛ける/しかける collocate
    - 示す/しめす clause=こと collocate
    - つける collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
  set.v.02: 定める/さだめる intransitive=定まる/さだまる aspect=transition
  set.v.03:
    - 設定する/せっていする
    - 立てる/たてる collocate
    - セットする collocate
    - 合わせる/あわせる collocate
    - 決める/きめる collocate
    - 樹立する/じゅりつする collocate
    - 仕掛ける/しかける collocate
    - 示す/しめす clause=こと collocate
    - つける collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
  set.v.04: 樹立する/じゅりつする
  set.v.05: する complement=に
  set.v.06: はめ込む/はめこむ place=に
  set.v.07: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  set.v.08: セットする
  set.v.10: 沈む/しずむ vi place=に transitive=沈める/しずめる aspect=transition
  set.v.14: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  set_in_motion.v.01: 始動させる/しどうさせる intransitive=始動する/しどうする
  sever.v.01: 断つ/たつ aspect=terminal
  sever.v.02: 切断する/せつだんする
  sew.v.01: 縫う/ぬう
  sew.v.02: 縫う/ぬう
  sharpen.v.01:
    - 研ぐ/とぐ
    - 削る/けずる collocate
  sharpen.v.02: 鮮明にする/せんめいにする
  sharpen.v.03: 鋭くなる/するどくなる vi aspect=transition
  shear.v.01: 刈る/かる
  shear.v.02: 毛を刈る/けをかる object=の
  shed.v.01:
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition
    - 流す/ながす intransitive=流れる/ながれる collocate
    - 当てる/あてる collocate
  shed.v.02: 流す/ながす intransitive=流れる/ながれる
  shed.v.04: 脱ぎ捨てる/ぬぎすてる
  shore_up.v.01: 支える/ささえる
  shoulder.v.01: 担ぐ/かつぐ
  shoulder.v.02: 肩で押す/かたでおす
  shovel.v.01: シャベルですくう
  shred.v.01: 細かく裂く/こまかくさく
  shut.v.01:
    - 閉める/しめる intransitive=閉まる/しまる aspect=transition
    - 閉じる/とじる ergative aspect=transition collocate
  shut.v.02: 閉まる/しまる vi transitive=閉める/しめる aspect=transition
  shut.v.03: 締め出す/しめだす
  shut_up.v.02: 閉じ込める/とじこめる place=に aspect=terminal
  single.v.01: シングルヒットを打つ/シングルヒットをうつ vi
  sit.v.01: 座る/すわる vi place=に aspect=result
  sit.v.03: 座る/すわる vi place=に aspect=terminal
  sit.v.04: 開会する/かいかいする vi aspect=terminal
  skim_off.v.01: すくい取る/すくいとる
  skin.v.04: 皮をはぐ/かわをはぐ object=の
  slam.v.01: バタンと閉める/バタンとしめる intransitive=バタンと閉まる/バタンとしまる aspect=transition
  slam.v.02: たたきつける
  slap.v.01: ひっぱたく
  slash.v.01: 切りつける/きりつける object=に
  slash.v.03: 切り裂く/きりさく
  slash.v.04: 大幅に削減する/おおはばにさくげんする
  slaughter.v.01: 食肉処理する/しょくにくしょりする
  slaughter.v.02: 虐殺する/ぎゃくさつする
  slice.v.01: 切る/きる intransitive=切れる/きれる aspect=transition
  slice.v.02: スライスする
  slice.v.03: スライスする
  sling.v.01: 投げる/なげる
  sling.v.02: つるす place=に
  slit.v.01: 切り裂く/きりさく
  slit.v.02: 切れ目を入れる/きれめをいれる object=に
  slop.v.01: こぼす place=に intransitive=こぼれる+place=に aspect=terminal
  slug.v.01: 殴る/なぐる
  smack.v.01: ひっぱたく
  smash.v.01: 強打する/きょうだする
  smash.v.02: 粉々にする/こなごなにする intransitive=粉々になる/こなごなになる aspect=transition
  smear.v.01: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  smear.v.03: 塗りつける/ぬりつける place=に
  smear.v.04: 中傷する/ちゅうしょうする
  smite.v.01: 打つ/うつ
  smooth.v.01: 滑らかにする/なめらかにする
  smother.v.01: 覆う/おおう aspect=transition
  smother.v.02: 窒息させる/ちっそくさせる intransitive=窒息する/ちっそくする aspect=transition
  smother.v.03: 押し殺す/おしころす
  snag.v.01: 引っ掛ける/ひっかける place=に intransitive=引っ掛かる/ひっかかる+place=に aspect=transition
  snag.v.02: 手に入れる/てにいれる aspect=terminal
  snatch.v.01: ひったくる aspect=terminal
  snatch.v.02: つかむ aspect=transition
  snuggle.v.01: 寄り添う/よりそう object=に aspect=result
  soak.v.01: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  soak.v.03: ぬらす intransitive=ぬれる aspect=transition
  sock.v.01: 殴る/なぐる
  soil.v.01: 汚す/よごす intransitive=汚れる/よごれる
  solder.v.01: はんだ付けする/はんだづけする
  sorb.v.01: 収着する/しゅうちゃくする
  sow.v.01: まく place=に
  sow.v.02: 植え付ける/うえつける
  spank.v.01: 尻をたたく/しりをたたく object=の
  spear.v.01: やりで突く/やりでつく
  spill.v.01: こぼす place=に intransitive=こぼれる+place=に aspect=terminal
  spill.v.02: こぼれる vi place=に transitive=こぼす aspect=terminal
  spill.v.03: こぼす place=に intransitive=こぼれる+place=に aspect=terminal
  splash.v.01: はねかける intransitive=はねる aspect=transition
  splash.v.03: かける intransitive=かかる aspect=transition
  splice.v.01: 継ぎ合わせる/つぎあわせる
  sponge.v.01: スポンジで拭く/スポンジでふく
  sponge.v.02: たかる object=に
  sponge_off.v.01: スポンジで拭き取る/スポンジでふきとる
  sprawl.v.01: 寝そべる/ねそべる vi godan place=に aspect=result
  sprawl.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  spray.v.01: 噴き出す/ふきだす vi
  spray.v.02: 吹きかける/ふきかける place=に
  spray.v.03: 吹きかける/ふきかける place=に
  spread.v.01:
    - 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
    - 塗る/ぬる place=に collocate
    - 広める/ひろめる intransitive=広まる/ひろまる aspect=transition collocate
    - 敷く/しく place=に collocate
  spread.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  spread.v.03: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  spread.v.04: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  spread.v.05: 広める/ひろめる intransitive=広まる/ひろまる aspect=transition
  spread.v.06: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  spread_over.v.01: 覆う/おおう aspect=transition
  sprinkle.v.01: 振りかける/ふりかける place=に
  sprinkle.v.02: まく place=に
  squash.v.01: 押しつぶす/おしつぶす
  squat.v.01: しゃがむ vi place=に aspect=result
  squeeze.v.01: 絞る/しぼる
  squeeze.v.02: 握りしめる/にぎりしめる
  squeeze.v.03: 押し込む/おしこむ
  squeeze.v.06: 押し込む/おしこむ
  squeeze.v.08: 抱きしめる/だきしめる
  squeeze.v.09: 絞る/しぼる
  squirt.v.01: 噴きかける/ふきかける
  stab.v.01: 刺す/さす
  stab.v.02: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  stack.v.01: 積む/つむ place=に
  stack.v.02: 積み重ねる/つみかさねる place=に intransitive=積み重なる/つみかさなる+place=に aspect=transition
  stand.v.01: [立つ/たつ vi place=に transitive=立てる/たてる aspect=result, 建つ/たつ vi place=に collocate]
  stand.v.02: ある vi place=に aspect=state
  stand.v.03: 立つ/たつ vi place=に transitive=立てる/たてる aspect=result stative
  stand.v.04: 踏みとどまる/ふみとどまる vi place=に aspect=terminal
  stand.v.05: 我慢する/がまんする clause=の
  stand.v.10: 立てる/たてる
  staple.v.01: ホチキスで留める/ホチキスでとめる
  stick.v.01: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  stick.v.02: とどまる vi place=に aspect=result
  stick.v.03: [くっつく object=に place=に transitive=くっつける aspect=transition, 貼る/はる collocate]
  stick.v.04: はまる vi place=に transitive=はめる aspect=transition
  stick_to.v.01: くっつく object=に transitive=くっつける aspect=transition
  stick_to.v.02: 守る/まもる
  stifle.v.01: 押し殺す/おしころす
  stifle.v.02: 抑える/おさえる
  stow.v.01: しまい込む/しまいこむ
  strangle.v.01: 絞め殺す/しめころす aspect=terminal
  strap.v.01: くくりつける
  strew.v.01: まき散らす/まきちらす place=に
  strew.v.02: 散らばる/ちらばる object=に aspect=result
  strike.v.01:
    - 打つ/うつ
    - 擦る/する collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 襲う/おそう collocate
    - 落ちる/おちる object=に aspect=terminal collocate
    - 取る/とる collocate
  strike.v.02: 印象を与える/いんしょうをあたえる object=に
  strike.v.03: ぶつかる object=に transitive=ぶつける aspect=terminal
  strike.v.04: 攻撃する/こうげきする
  strike.v.05: 告げる/つげる clause=と
  strike.v.06: 襲う/おそう
  strike.v.07: ストライキをする vi
  strike.v.12: 掘り当てる/ほりあてる aspect=terminal
  string.v.01: 糸を通す/いとをとおす object=に
  string.v.02: 連ねる/つらねる
  stroke.v.01: なでる
  strop.v.01: 研ぐ/とぐ
  stuff.v.01: 詰める/つめる place=に intransitive=詰まる/つまる+place=に aspect=transition
  stuff.v.02: 押し込む/おしこむ
  suffocate.v.01: 窒息させる/ちっそくさせる intransitive=窒息する/ちっそくする aspect=transition
  suffocate.v.02: 窒息させる/ちっそくさせる intransitive=窒息する/ちっそくする aspect=transition
  superimpose.v.01: 重ねる/かさねる place=に intransitive=重なる/かさなる+place=に aspect=transition
  surround.v.01: 囲む/かこむ aspect=result stative
  surround.v.02: 包む/つつむ
  surround.v.03: 包囲する/ほういする
  suspend.v.01: つるす place=に
  suspend.v.03: [停職にする/ていしょくにする aspect=terminal, 停学にする/ていがくにする collocate]
  suspend.v.04: 一時停止する/いちじていしする
  swallow_up.v.01: のみ込む/のみこむ
  switch_off.v.01: 消す/けす intransitive=消える/きえる aspect=terminal
  switch_on.v.01: つける intransitive=つく aspect=terminal
  tack.v.01: びょうで留める/びょうでとめる place=に
  tag.v.01: タグを付ける/タグをつける object=に
  tag.v.02: タッチする object=に
  take_away.v.01: 持ち去る/もちさる aspect=terminal
  take_away.v.02: 取り除く/とりのぞく
  take_away.v.03: 取り除く/とりのぞく
  take_away.v.04: 取り上げる/とりあげる
  tamper.v.01: 改ざんする/かいざんする
  tangle.v.04: もつれさせる intransitive=もつれる
  tap.v.02: 活用する/かつようする
  tap.v.03: 軽くたたく/かるくたたく
  tap.v.04: 活用する/かつようする
  tap.v.05: 盗聴する/とうちょうする
  tap.v.07: 軽くたたく/かるくたたく
  tape.v.01: テープで貼る/テープではる place=に
  tape.v.02: 録画する/ろくがする
  tape.v.03: 録音する/ろくおんする
  tear.v.01: 破る/やぶる intransitive=破れる/やぶれる aspect=transition
  tear.v.02: 裂ける/さける vi transitive=裂く/さく aspect=transition
  tear.v.03: 疾走する/しっそうする vi place=を
  tether.v.01: つなぐ
  thrash.v.01: 打ちのめす/うちのめす
  thrash.v.02: のたうち回る/のたうちまわる vi
  throw.v.01:
    - 投げる/なげる
    - 開く/ひらく collocate
    - 振る/ふる collocate
  throw.v.02: 投げ出す/なげだす
  throw.v.03: 振り落とす/ふりおとす
  throw.v.04: 放り込む/ほうりこむ
  throw.v.05: 投げかける/なげかける
  throw_back.v.01: 投げ返す/なげかえす
  throw_off.v.01: 振り払う/ふりはらう
  throw_off.v.02: 振り払う/ふりはらう
  tie.v.01:
    - 縛る/しばる aspect=transition
    - 結ぶ/むすぶ aspect=transition collocate
    - つなぐ intransitive=つながる aspect=transition collocate
    - ひもを結ぶ/ひもをむすぶ object=の collocate
  tie.v.02: 引き分ける/ひきわける object=と aspect=terminal
  tie.v.03: 束縛する/そくばくする
  tie.v.04: 結ぶ/むすぶ aspect=transition
  tie.v.05: 結ぶ/むすぶ aspect=transition
  tie_up.v.01: 縛り上げる/しばりあげる
  toss.v.01: 放る/ほうる
  toss.v.02: トスする
  toss.v.03: 放る/ほうる
  toss.v.04: 寝返りを打つ/ねがえりをうつ vi
  toss.v.05: 捨てる/すてる place=に
  toss.v.06: あえる
  touch.v.01: [触る/さわる object=に, 動かす/うごかす collocate]
  touch.v.02: 触れる/ふれる object=に
  touch.v.03: 感動させる/かんどうさせる intransitive=感動する/かんどうする
  touch.v.04: 触れる/ふれる object=に
  touch.v.05: 接する/せっする object=に aspect=result
  touch.v.06: 影響する/えいきょうする object=に
  tow.v.01: けん引する/けんいんする
  trim.v.01: 刈り込む/かりこむ
  trim.v.02: 飾る/かざる place=に
  trim.v.03: 削る/けずる
  tuck.v.01: 押し込む/おしこむ
  tug.v.01: 引っ張る/ひっぱる
  turn_off.v.01:
    - 消す/けす intransitive=消える/きえる aspect=terminal
    - 止める/とめる collocate
    - 閉める/しめる intransitive=閉まる/しまる aspect=transition collocate
    - 切る/きる intransitive=切れる/きれる aspect=transition collocate
    - オフにする collocate
  turn_off.v.02: 曲がる/まがる vi place=を transitive=曲げる/まげる aspect=transition
  turn_off.v.03: うんざりさせる intransitive=うんざりする
  turn_on.v.01:
    - つける intransitive=つく aspect=terminal
    - 出す/だす collocate
    - ひねる collocate
    - かける collocate
    - 起動する/きどうする ergative aspect=terminal collocate
    - オンにする collocate
  turn_on.v.02: かかる object=に aspect=result stative
  turn_on.v.04: 襲いかかる/おそいかかる object=に
  twine.v.01: より合わせる/よりあわせる
  twine.v.02: 巻き付ける/まきつける intransitive=巻き付く/まきつく aspect=transition
  unbutton.v.01: ボタンを外す/ボタンをはずす object=の
  uncork.v.02: 栓を抜く/せんをぬく object=の
  underpin.v.01: 支える/ささえる
  undo.v.01: 元に戻す/もとにもどす
  undo.v.04: ほどく intransitive=ほどける aspect=transition
  unfasten.v.01: 外す/はずす intransitive=外れる/はずれる aspect=transition
  unfasten.v.02: 外れる/はずれる vi transitive=外す/はずす aspect=transition
  unhitch.v.01: 外す/はずす intransitive=外れる/はずれる aspect=transition
  unleash.v.01: 解き放つ/ときはなつ
  unleash.v.02: 放す/はなす
  unleash.v.03: 解き放つ/ときはなつ
  unload.v.01: 降ろす/おろす
  unload.v.02: 荷物を降ろす/にもつをおろす object=から
  unlock.v.01: 鍵を開ける/かぎをあける object=の aspect=terminal computing=ロックを解除する/ロックをかいじょする
  unlock.v.02: 解き放つ/ときはなつ
  unlock.v.03: 鍵が開く/かぎがあく vi aspect=terminal
  unravel.v.02: 解きほぐす/ときほぐす
  unscrew.v.01: ねじを外す/ねじをはずす object=の
  unscrew.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  untie.v.01: ほどく intransitive=ほどける aspect=transition
  untie.v.02: ほどく intransitive=ほどける aspect=transition
  unwind.v.01: ほどく
  unwire.v.01: 配線を外す/はいせんをはずす object=の
  unwrap.v.01: 包みを開ける/つつみをあける object=の
  vacuum.v.01: 掃除機をかける/そうじきをかける object=に
  varnish.v.01: ニスを塗る/ニスをぬる object=に
  veil.v.01: 覆い隠す/おおいかくす
  veil.v.02: 覆い隠す/おおいかくす
  wallop.v.01: ぶん殴る/ぶんなぐる
  wash.v.01: 洗う/あらう
  wash.v.02: 洗う/あらう
  wash.v.03:
    - 洗う/あらう
    - 洗濯する/せんたくする collocate
  wash.v.04: 押し流す/おしながす
  wash_up.v.03: 皿を洗う/さらをあらう vi
  wax.v.01: ワックスをかける object=に
  weave.v.01: 編む/あむ
  weave.v.02: 織る/おる
  weave.v.03: 蛇行する/だこうする vi
  weed.v.01: 草取りをする/くさとりをする object=の
  weight.v.01: 重りを付ける/おもりをつける object=に
  weld.v.01: 溶接する/ようせつする
  whack.v.01: ひっぱたく
  whip.v.01: むち打つ/むちうつ
  whip.v.02: 打ち負かす/うちまかす aspect=terminal
  whip.v.04: むち打つ/むちうつ
  whisk.v.04: 泡立てる/あわだてる
  wipe.v.01: 拭く/ふく
  wipe_off.v.01: 拭き取る/ふきとる
  wipe_off.v.02: 拭き取る/ふきとる
  wrap.v.01: 包む/つつむ
  wrap.v.02: 巻く/まく
  wrap.v.03: 包む/つつむ
  wreck.v.01: 大破させる/たいはさせる intransitive=大破する/たいはする aspect=terminal
  wrench.v.01: もぎ取る/もぎとる
  wrench.v.02: ひねる
  wring.v.01: 絞る/しぼる
  wring.v.02: もむ
  wrinkle.v.01: しわを寄せる/しわをよせる object=に
  wrinkle.v.02: しわにする intransitive=しわになる aspect=transition
  yank.v.01: ぐいと引く/ぐいとひく
  zip.v.01: ファスナーを閉める/ファスナーをしめる object=の
