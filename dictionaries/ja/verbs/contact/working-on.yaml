# Verbs of changing a thing by working on it.
words:
  absorb.v.01: 吸収する/きゅうしゅうする
  adsorb.v.01: 吸着する/きゅうちゃくする
  agglomerate.v.01: 凝集する/ぎょうしゅうする vi aspect=transition
  aggregate.v.02: 集約する/しゅうやくする
  combine.v.06: 結合する/けつごうする ergative object=と aspect=terminal
  blend.v.01: 混ぜ合わせる/まぜあわせる intransitive=混ざり合う/まざりあう aspect=transition
  draw_together.v.01: 団結させる/だんけつさせる intransitive=団結する/だんけつする
  stabilize.v.02: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  steady.v.02: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  brace.v.02: 支える/ささえる
  wear_out.v.02: ぼろぼろになる vi aspect=transition
  fall_apart.v.02: ばらばらになる vi aspect=transition
  bring.v.02: もたらす
  bruise.v.01: 打撲する/だぼくする aspect=terminal
  brush.v.03: [磨く/みがく, とかす collocate, ブラシをかける object=に collocate]
  buckle.v.02: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  bundle.v.02: まとめる intransitive=まとまる aspect=transition
  bunch.v.02: 束ねる/たばねる
  cluster.v.02: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  weight.v.01: 重りを付ける/おもりをつける object=に
  charge.v.08: 詰める/つめる
  break_off.v.03: 折り取る/おりとる
  chip.v.01: 欠ける/かける vi aspect=terminal
  break_away.v.02: 外れる/はずれる vi transitive=外す/はずす aspect=transition
  choke.v.02: 締めつける/しめつける
  choke.v.03: 首を絞める/くびをしめる object=の
  circumscribe.v.01: 囲む/かこむ aspect=result
  clean.v.01: [掃除する/そうじする, 磨く/みがく collocate, 拭く/ふく collocate, 洗う/あらう collocate]
  close.v.02: 閉まる/しまる vi transitive=閉める/しめる aspect=transition
  shut.v.02: 閉まる/しまる vi transitive=閉める/しめる aspect=transition
  coalesce.v.02: 融合する/ゆうごうする ergative aspect=transition
  comb.v.01: とかす
  compound.v.05: 調合する/ちょうごうする
  combine.v.03: 混ぜ合わせる/まぜあわせる intransitive=混ざり合う/まざりあう aspect=transition
  contract.v.03: 収縮する/しゅうしゅくする vi aspect=transition
  compress.v.02: 圧迫する/あっぱくする
  press.v.05: 押し付ける/おしつける
  squeeze.v.09: [絞る/しぼる, 圧迫する/あっぱくする collocate]
  constrict.v.01: 締め付ける/しめつける
  construct.v.03: 作図する/さくずする
  deform.v.02: 変形させる/へんけいさせる intransitive=変形する/へんけいする
  distort.v.03: ゆがめる intransitive=ゆがむ aspect=transition
  wring.v.01: 絞る/しぼる
  contract.v.06: 縮小する/しゅくしょうする ergative aspect=transition
  break_up.v.04: 砕く/くだく intransitive=砕ける/くだける aspect=transition
  crash.v.05: 砕ける/くだける vi transitive=砕く/くだく aspect=transition
  crop.v.01: 切り詰める/きりつめる computing=トリミングする
  buffer.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  cushion.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  soften.v.04: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  cut_off.v.03: [切り落とす/きりおとす aspect=terminal, 断つ/たつ aspect=terminal collocate]
  deface.v.01: 汚損する/おそんする
  deflate.v.01: しぼむ vi aspect=transition
  flood.v.01: 殺到する/さっとうする object=に
  swamp.v.02: 殺到する/さっとうする object=に
  come_away.v.01: 外れる/はずれる vi transitive=外す/はずす aspect=transition
  come_off.v.01: 取れる/とれる vi aspect=terminal
  dig.v.02: 掘る/ほる
  soil.v.01: 汚す/よごす intransitive=汚れる/よごれる
  take_apart.v.02: 分解する/ぶんかいする
  dull.v.01: 曇らせる/くもらせる
  dust.v.01: ほこりを払う/ほこりをはらう object=の
  encircle.v.01: 取り囲む/とりかこむ
  enmesh.v.01: 巻き込む/まきこむ
  entangle.v.02: 絡ませる/からませる
  tangle.v.04: もつれさせる intransitive=もつれる
  extend.v.13: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  fall_off.v.01: 落ちる/おちる object=から place=に transitive=落とす/おとす aspect=transition
  file.v.02: やすりをかける object=に
  strain.v.07: こす
  filter.v.01: ろ過する/ろかする
  separate_out.v.01: 分離する/ぶんりする ergative aspect=transition
  shear.v.02: 毛を刈る/けをかる object=の
  bend.v.03: 曲げる/まげる intransitive=曲がる/まがる aspect=transition
  twist.v.02: [ねじる godan intransitive=ねじれる aspect=transition, くじく collocate]
  level.v.03: 平らにする/たいらにする
  turn_up.v.02: 折り返す/おりかえす
  fold.v.01: [畳む/たたむ aspect=transition, 折る/おる collocate, 組む/くむ aspect=transition collocate]
  fold_up.v.01: 畳む/たたむ
  fractionate.v.01: 分別する/ぶんべつする
  gnaw.v.01: かじる godan
  gouge.v.01: えぐる
  grind.v.02: きしむ vi
  graze.v.02: すりむく aspect=terminal
  ground.v.02: 飛行禁止にする/ひこうきんしにする aspect=terminal
  hit.v.05: 襲う/おそう
  strike.v.06: 襲う/おそう
  hone.v.01: 磨く/みがく
  impress.v.04: 刻印する/こくいんする
  imprint.v.02: 刻印する/こくいんする place=に
  incorporate.v.04: 組み込む/くみこむ aspect=terminal
  dent.v.01: へこませる intransitive=へこむ aspect=transition
  interlace.v.01: 絡み合わせる/からみあわせる intransitive=絡み合う/からみあう aspect=transition
  intertwine.v.01: 絡み合わせる/からみあわせる intransitive=絡み合う/からみあう aspect=transition
  twine.v.01: より合わせる/よりあわせる
  iron.v.01: アイロンをかける object=に
  press.v.12: アイロンをかける object=に
  jam.v.03: 挟む/はさむ place=に intransitive=挟まる/はさまる+place=に aspect=transition
  jam.v.05: 詰まる/つまる vi place=に transitive=詰める/つめる aspect=transition
  stab.v.01: 刺す/さす
  load.v.01: [積む/つむ place=に, 読み込む/よみこむ collocate, 荷物を積む/にもつをつむ object=に collocate]
  load.v.02: 装填する/そうてんする
  handcuff.v.01: 手錠をかける/てじょうをかける object=に
  unify.v.02: 統一する/とういつする
  mingle.v.01: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  open.v.03: 開く/あく vi transitive=開ける/あける aspect=transition
  partition.v.01: 分割する/ぶんかつする
  peel.v.02: 剥がれる/はがれる vi transitive=剥がす/はがす aspect=transition
  plug.v.01: [ふさぐ intransitive=ふさがる aspect=transition, 差し込む/さしこむ collocate]
  polish.v.01: 磨く/みがく
  press.v.04: プレスする
  crumple.v.03: くしゃくしゃにする intransitive=くしゃくしゃになる aspect=transition
  pucker.v.01: すぼめる
  wrinkle.v.01: しわを寄せる/しわをよせる object=に
  put.v.02: する complement=に
  put_to_sleep.v.01: 寝かしつける/ねかしつける
  rake.v.02: 熊手でならす/くまででならす
  reload.v.01: 再装填する/さいそうてんする
  reload.v.02: 積み直す/つみなおす
  confine.v.05: 閉じ込める/とじこめる place=に aspect=terminal
  restrain.v.01: [拘束する/こうそくする, 抑える/おさえる collocate]
  hold.v.07: 拘束する/こうそくする
  rinse.v.01: すすぐ
  roll.v.04: 延ばす/のばす
  gouge.v.03: えぐる
  saddle.v.02: 負わせる/おわせる
  sand.v.01: 紙やすりをかける/かみやすりをかける object=に
  scar.v.01: 傷跡を残す/きずあとをのこす object=に
  scoop_out.v.01: くり抜く/くりぬく
  screw.v.04: ねじで留める/ねじでとめる
  seal.v.02: 封をする/ふうをする object=に
  segment.v.01: 分割する/ぶんかつする
  segregate.v.02: 分離する/ぶんりする ergative aspect=transition
  separate.v.05: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  divide.v.04: 分かれる/わかれる vi transitive=分ける/わける aspect=transition
  sharpen.v.01: [研ぐ/とぐ, 削る/けずる collocate, 磨く/みがく collocate]
  shave.v.02: 刈り込む/かりこむ
  shear.v.01: 刈る/かる
  strain.v.04: こす
  sift.v.02: ふるいにかける
  scrape.v.06: すりむく aspect=terminal
  smear.v.01: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  besmirch.v.02: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  smooth.v.01: 滑らかにする/なめらかにする
  clip.v.04: 刈り込む/かりこむ
  prune.v.01: せん定する/せんていする
  take_up.v.08: 吸収する/きゅうしゅうする
  sorb.v.01: 収着する/しゅうちゃくする
  spin.v.06: 紡ぐ/つむぐ
  spot.v.04: 染みをつける/しみをつける object=に
  stack.v.01: 積む/つむ place=に
  stamp.v.02: 判を押す/はんをおす object=に
  straighten.v.02: まっすぐにする intransitive=まっすぐになる aspect=transition
  strop.v.01: 研ぐ/とぐ
  suck_in.v.03: 吸い込む/すいこむ
  sweep.v.06: 掃く/はく
  stain.v.03: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  tarnish.v.01: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  tie_up.v.01: 縛り上げる/しばりあげる
  disturb.v.03: いじる godan
  trace.v.02: 描く/えがく
  describe.v.03: 描く/えがく
  draw.v.03: 引く/ひく
  distort.v.02: ねじる godan
  twist.v.04: ねじる godan intransitive=ねじれる aspect=transition
  unbutton.v.01: ボタンを外す/ボタンをはずす object=の
  undo.v.01: 元に戻す/もとにもどす
  unfasten.v.01: 外す/はずす intransitive=外れる/はずれる aspect=transition
  unfasten.v.02: 外れる/はずれる vi transitive=外す/はずす aspect=transition
  unfold.v.04: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  open.v.05: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  spread.v.04: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  unhitch.v.01: 外す/はずす intransitive=外れる/はずれる aspect=transition
  disconnect.v.01: 電源を切る/でんげんをきる object=の aspect=terminal
  untangle.v.02: ほどく intransitive=ほどける aspect=transition
  unscrew.v.01: ねじを外す/ねじをはずす object=の
  unscrew.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  untie.v.01: ほどく intransitive=ほどける aspect=transition
  loosen.v.05: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  undo.v.04: ほどく intransitive=ほどける aspect=transition
  untie.v.02: ほどく intransitive=ほどける aspect=transition
  unwire.v.01: 配線を外す/はいせんをはずす object=の
  vacuum.v.01: 掃除機をかける/そうじきをかける object=に
  violate.v.03: 侵害する/しんがいする
  launder.v.01: 洗濯する/せんたくする
  wash.v.03: [洗う/あらう, 洗濯する/せんたくする collocate]
  wash_out.v.02: 洗い落とす/あらいおとす
  wash_up.v.03: 皿を洗う/さらをあらう vi
  interweave.v.01: 織り交ぜる/おりまぜる
  weave.v.01: 編む/あむ
  wring.v.02: もむ
  wrinkle.v.02: しわにする intransitive=しわになる aspect=transition
