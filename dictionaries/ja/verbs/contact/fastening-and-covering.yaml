# Verbs of joining, fastening and covering.
words:
  bind.v.01: 結合する/けつごうする ergative object=と aspect=terminal
  stick.v.03: [くっつく object=に place=に transitive=くっつける aspect=transition, 貼る/はる collocate, 刺す/さす collocate]
  stick_to.v.01: くっつく object=に transitive=くっつける aspect=transition
  bond.v.01: 結合する/けつごうする vi
  aerosolize.v.01: 噴霧する/ふんむする
  aerosolise.v.02: 噴霧する/ふんむする
  affix.v.01: 貼る/はる place=に
  anchor.v.01: 固定する/こていする place=に
  ground.v.01: 固定する/こていする place=に
  anchor.v.02: 停泊させる/ていはくさせる place=に intransitive=停泊する/ていはくする+place=に aspect=transition
  affix.v.02: 添える/そえる
  attach.v.01: [取り付ける/とりつける place=に, 添付する/てんぷする collocate, 貼る/はる place=に collocate]
  attach.v.03: 付く/つく object=に place=に transitive=付ける/つける aspect=transition
  backstitch.v.01: 返し縫いする/かえしぬいする
  bar.v.04: かんぬきをかける object=に
  bar.v.02: ふさぐ
  blockade.v.02: 封鎖する/ふうさする
  barricade.v.01: 封鎖する/ふうさする
  block.v.01: [ふさぐ intransitive=ふさがる aspect=transition computing=ブロックする, ブロックする collocate]
  bathe.v.02: 包む/つつむ
  bind.v.03: 縛る/しばる aspect=transition
  bandage.v.01: 包帯を巻く/ほうたいをまく object=に
  bind.v.04: 巻く/まく
  bolt.v.02: かんぬきをかける object=に
  bridge.v.02: 橋を架ける/はしをかける object=に
  clasp.v.02: 留める/とめる place=に intransitive=留まる/とまる+place=に aspect=transition
  buckle.v.01: 締める/しめる intransitive=締まる/しまる aspect=transition
  butter.v.01: バターを塗る/バターをぬる object=に
  button.v.02: ボタンを留める/ボタンをとめる object=の
  calibrate.v.02: 目盛りをつける/めもりをつける object=に
  cement.v.01: 固める/かためる intransitive=固まる/かたまる aspect=transition
  cement.v.02: セメントで固める/セメントでかためる
  chain.v.02: 鎖でつなぐ/くさりでつなぐ
  clamp.v.01: 締め付ける/しめつける
  clinch.v.01: 確定する/かくていする ergative aspect=terminal
  clip.v.03: クリップで留める/クリップでとめる
  choke_off.v.02: ふさぐ intransitive=ふさがる aspect=transition
  clog.v.01: 詰まらせる/つまらせる intransitive=詰まる/つまる aspect=transition
  coat.v.01: コーティングする
  link.v.02: つなぐ intransitive=つながる aspect=terminal
  connect.v.01: つなぐ intransitive=つながる aspect=transition computing=接続する/せつぞくする+ergative
  tie.v.04: 結ぶ/むすぶ aspect=transition
  mate.v.01: 交尾する/こうびする object=と
  couple.v.02: 連結する/れんけつする
  cover.v.01: [覆う/おおう aspect=transition, 補償する/ほしょうする collocate, 取材する/しゅざいする collocate, 賄う/まかなう collocate]
  dab.v.01: 塗る/ぬる place=に
  dam.v.01: せき止める/せきとめる
  dangle.v.02: ぶら下げる/ぶらさげる place=に intransitive=ぶら下がる/ぶらさがる+place=に aspect=result
  smear.v.03: 塗りつける/ぬりつける place=に
  deploy.v.02: 展開する/てんかいする ergative
  discharge.v.02: [排出する/はいしゅつする, 退院させる/たいいんさせる collocate]
  dress.v.10: ドレッシングをかける object=に
  moisten.v.02: 湿らせる/しめらせる intransitive=湿る/しめる+godan aspect=transition
  drizzle.v.02: 振りかける/ふりかける
  dust.v.03: まぶす
  engulf.v.02: のみ込む/のみこむ
  entrench.v.01: 定着させる/ていちゃくさせる intransitive=定着する/ていちゃくする
  enclose.v.01: 包む/つつむ
  envelop.v.01: 包む/つつむ
  wrap.v.03: 包む/つつむ
  fix.v.02: 固定する/こていする aspect=terminal
  fasten.v.01:
    - 留める/とめる place=に intransitive=留まる/とまる+place=に aspect=transition
    - 締める/しめる intransitive=締まる/しまる aspect=transition collocate
  secure.v.02: 固定する/こていする place=に
  fasten.v.02: 留まる/とまる vi place=に transitive=留める/とめる aspect=transition
  fasten.v.03: 留める/とめる place=に intransitive=留まる/とまる+place=に aspect=transition
  finish.v.04: 仕上げる/しあげる intransitive=仕上がる/しあがる aspect=transition
  glaze.v.01: つやを出す/つやをだす object=に
  glue.v.01: 接着する/せっちゃくする
  paste.v.01: 貼る/はる place=に
  graft.v.01: 移植する/いしょくする
  hang.v.02:
    - 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
    - 干す/ほす collocate
    - つるす place=に collocate
    - 垂れる/たれる collocate
    - 固まる/かたまる vi aspect=terminal transitive=掛ける/かける collocate
    - 貼る/はる place=に collocate
  hang_up.v.02: 掛ける/かける place=に intransitive=掛かる/かかる+place=に aspect=transition
  harness.v.01: 馬具を付ける/ばぐをつける object=に
  catch.v.06: 引っかける/ひっかける intransitive=引っかかる/ひっかかる aspect=terminal
  hitch.v.01: つなぐ intransitive=つながる aspect=transition
  hook.v.01: [引っ掛ける/ひっかける place=に intransitive=引っ掛かる/ひっかかる+place=に aspect=transition, 釣る/つる collocate]
  hook_up.v.01: 接続する/せつぞくする
  embed.v.01: 埋め込む/うめこむ place=に
  imbed.v.01: 埋め込む/うめこむ place=に
  plant.v.02: 据える/すえる place=に
  implant.v.01: 埋め込む/うめこむ place=に
  input.v.01: 入力する/にゅうりょくする place=に
  introduce.v.06: 挿入する/そうにゅうする
  insert.v.01: 挿入する/そうにゅうする place=に
  interconnect.v.02: 相互接続する/そうごせつぞくする
  join.v.02: つなぐ intransitive=つながる aspect=transition
  join.v.04: 接する/せっする object=に aspect=result
  knot.v.02: 結ぶ/むすぶ aspect=transition
  latch.v.01: 掛け金をかける/かけがねをかける object=に
  line.v.02: 裏地を付ける/うらじをつける object=に
  litter.v.02: 散らかす/ちらかす intransitive=散らかる/ちらかる aspect=transition
  lock.v.01: [鍵をかける/かぎをかける object=に aspect=transition, ロックする collocate, 施錠される/せじょうされる vi aspect=terminal collocate]
  lock_up.v.01: 施錠する/せじょうする aspect=terminal
  deposit.v.01: 堆積させる/たいせきさせる place=に intransitive=堆積する/たいせきする
  stick.v.01: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  lodge.v.02: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  mask.v.02: 覆う/おおう
  couple.v.01: 組み合わせる/くみあわせる
  pair.v.02: 組み合わせる/くみあわせる
  match.v.03: 組み合わせる/くみあわせる
  moor.v.01: 係留する/けいりゅうする place=に
  mortar.v.01: モルタルを塗る/モルタルをぬる object=に
  mount.v.01: [取り付ける/とりつける place=に, 開催する/かいさいする collocate]
  nail.v.01: くぎで打ち付ける/くぎでうちつける place=に
  nest.v.02: 入れ子にする/いれこにする
  jam.v.07: ふさぐ intransitive=ふさがる aspect=transition
  impede.v.02: ふさぐ intransitive=ふさがる aspect=transition
  obstruct.v.02: ふさぐ intransitive=ふさがる aspect=transition
  oil.v.01: 油を差す/あぶらをさす object=に
  padlock.v.01: 南京錠をかける/なんきんじょうをかける object=に
  paint.v.02: 塗る/ぬる
  patch.v.01: つなぎ合わせる/つなぎあわせる
  pave.v.01: 舗装する/ほそうする
  pin.v.02: [ピンで留める/ピンでとめる place=に, かける collocate]
  plank.v.01: 板を張る/いたをはる object=に
  plug_in.v.01: コンセントにつなぐ
  plug_into.v.01: 接続する/せつぞくする object=に
  post.v.01: [掲示する/けいじする place=に, 計上する/けいじょうする collocate, 投函する/とうかんする collocate]
  put_on.v.07: [塗る/ぬる, つける collocate, する collocate]
  apply.v.04: [塗る/ぬる, 貼る/はる collocate]
  put_through.v.02: つなぐ
  redistribute.v.01: 再分配する/さいぶんぱいする
  rig.v.03: 取り付ける/とりつける place=に
  rivet.v.02: リベットで留める/リベットでとめる
  saddle.v.01: くらを置く/くらをおく object=に
  disperse.v.01: まき散らす/まきちらす place=に
  sprinkle.v.01: 振りかける/ふりかける place=に
  scatter.v.03: まき散らす/まきちらす place=に intransitive=散らばる/ちらばる+place=に aspect=transition
  dot.v.02: ちりばめる
  block_out.v.02: 遮る/さえぎる
  screen.v.05: 遮る/さえぎる
  sew.v.01: [縫う/ぬう, 縫い付ける/ぬいつける collocate]
  stitch.v.01: 縫う/ぬう
  shade.v.03: 光から守る/ひかりからまもる
  shower.v.02: 浴びせる/あびせる
  hide.v.03: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  shroud.v.01: 覆う/おおう aspect=transition
  close_off.v.03: 封鎖する/ふうさする
  be_intimate.v.01: 関係を持つ/かんけいをもつ object=と
  smother.v.01: 覆う/おおう aspect=transition
  surround.v.02: 包む/つつむ
  snag.v.01: 引っ掛ける/ひっかける place=に intransitive=引っ掛かる/ひっかかる+place=に aspect=transition
  solder.v.01: はんだ付けする/はんだづけする
  splash.v.03: かける intransitive=かかる aspect=transition
  splice.v.01: 継ぎ合わせる/つぎあわせる
  spray.v.01: 噴き出す/ふきだす vi
  spray.v.02: 吹きかける/ふきかける place=に
  spray.v.03: 吹きかける/ふきかける place=に
  spread.v.01:
    - 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
    - 塗る/ぬる place=に collocate
    - 広める/ひろめる intransitive=広まる/ひろまる aspect=transition collocate
    - 敷く/しく place=に collocate
  distribute.v.02: 分散させる/ぶんさんさせる intransitive=分散する/ぶんさんする aspect=transition
  splash.v.01: はねかける intransitive=はねる aspect=transition
  sprinkle.v.02: まく place=に
  squirt.v.01: 噴きかける/ふきかける
  stamp.v.04: 切手を貼る/きってをはる object=に
  staple.v.01: ホチキスで留める/ホチキスでとめる
  strap.v.01: くくりつける
  strew.v.01: まき散らす/まきちらす place=に
  suffocate.v.02: 窒息させる/ちっそくさせる intransitive=窒息する/ちっそくする aspect=transition
  suspend.v.01: つるす place=に
  tack.v.01: びょうで留める/びょうでとめる place=に
  label.v.02: ラベルを貼る/ラベルをはる object=に
  mark.v.01: 印を付ける/しるしをつける object=に
  tag.v.01: タグを付ける/タグをつける object=に
  tape.v.01: テープで貼る/テープではる place=に
  tether.v.01: つなぐ
  tie.v.01:
    - 縛る/しばる aspect=transition
    - 結ぶ/むすぶ aspect=transition collocate
    - つなぐ intransitive=つながる aspect=transition collocate
    - ひもを結ぶ/ひもをむすぶ object=の collocate
  varnish.v.01: ニスを塗る/ニスをぬる object=に
  wax.v.01: ワックスをかける object=に
  weld.v.01: 溶接する/ようせつする
  wire.v.03: 針金で留める/はりがねでとめる
  wrap.v.01: 包む/つつむ
  zip.v.01: ファスナーを閉める/ファスナーをしめる object=の
