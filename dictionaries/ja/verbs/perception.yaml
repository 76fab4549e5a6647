# Verbs of perception.
words:
  ache.v.01: 痛む/いたむ vi
  ache.v.03: 痛む/いたむ vi
  appear.v.01: 見える/みえる vi complement=に clause=よう
  appear.v.02: 現れる/あらわれる vi aspect=terminal
  appear.v.03: 掲載される/けいさいされる vi place=に aspect=terminal
  appear.v.04: 思われる/おもわれる vi complement=に clause=と
  appear.v.05: 現れる/あらわれる vi aspect=terminal
  appear.v.06: 出演する/しゅつえんする object=に place=に
  appear.v.07: 出廷する/しゅっていする vi aspect=terminal
  beep.v.01: ピーッと鳴る/ピーッとなる vi
  behold.v.01: 見る/みる complement=と clause=の
  bethink.v.01: 思い起こす/おもいおこす
  bethink.v.02: 熟考する/じゅっこうする
  blast.v.01: 鳴り響く/なりひびく vi
  blast.v.02: 強打する/きょうだする
  blast.v.03: 爆破する/ばくはする aspect=terminal
  blind.v.01: 目をくらませる/めをくらませる object=の
  blind.v.02: 失明させる/しつめいさせる intransitive=失明する/しつめいする
  blur.v.01: かすむ vi aspect=transition
  blur.v.02: ぼかす intransitive=ぼける aspect=transition
  blur.v.03: ぼかす intransitive=ぼける aspect=transition
  blur.v.05: ぼかす intransitive=ぼける aspect=transition
  blur.v.06: ぼやける vi aspect=transition
  boom.v.01: とどろく vi
  bring_out.v.01: 明らかにする/あきらかにする
  bring_out.v.02: 引き出す/ひきだす
  bring_out.v.03: 発売する/はつばいする aspect=terminal
  bring_out.v.04: 引き立てる/ひきたてる intransitive=引き立つ/ひきたつ
  bury.v.01: 埋める/うめる place=に intransitive=埋まる/うまる+place=に aspect=transition
  bury.v.02: 埋葬する/まいそうする place=に aspect=terminal
  bury.v.03: 埋める/うめる place=に intransitive=埋まる/うまる+place=に aspect=transition
  bury.v.04: のみ込む/のみこむ
  buzz.v.01: ブンブンいう vi
  buzz.v.03: ざわめく vi
  camouflage.v.01: カムフラージュする
  catch_a_glimpse.v.01: ちらりと見る/ちらりとみる
  chafe.v.01: すりむく intransitive=すりむける aspect=terminal
  chafe.v.02: いら立つ/いらだつ object=に
  chatter.v.01: ガチガチ鳴る/ガチガチなる vi
  chatter.v.03: おしゃべりする vi
  chime.v.01: 鳴る/なる vi transitive=鳴らす/ならす
  clang.v.01: ガーンと鳴る/ガーンとなる vi
  clatter.v.01: カタカタ鳴る/カタカタなる vi
  come_to.v.01: 思い浮かぶ/おもいうかぶ object=に aspect=terminal
  come_to.v.02: 関係する/かんけいする object=に aspect=result
  come_to.v.03: 達する/たっする object=に aspect=terminal
  come_to.v.04: 意識を取り戻す/いしきをとりもどす vi aspect=terminal
  conceal.v.01: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  conceal.v.02: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  contemplate.v.01: 眺める/ながめる
  contemplate.v.02: 検討する/けんとうする clause=こと
  contemplate.v.03: 瞑想する/めいそうする vi
  contemplate.v.04: 熟考する/じゅっこうする
  crack.v.02: パチッと鳴る/パチッとなる vi
  crack.v.03: パチッと鳴る/パチッとなる vi
  crackle.v.01: パチパチ鳴る/パチパチなる vi
  crackle.v.02: パチパチ鳴る/パチパチなる vi
  creak.v.01: きしむ vi
  crop_up.v.01: 持ち上がる/もちあがる vi aspect=terminal
  dazzle.v.01: 目をくらませる/めをくらませる object=の
  dazzle.v.02: 魅了する/みりょうする
  demonstrate.v.01: [実演する/じつえんする, 発揮する/はっきする collocate]
  demonstrate.v.02: 実証する/じっしょうする clause=こと
  demonstrate.v.03: 示す/しめす clause=こと
  demonstrate.v.04: デモをする vi
  detect.v.01: [検出する/けんしゅつする, 察知する/さっちする collocate]
  din.v.01: 鳴り響く/なりひびく vi
  din.v.02: たたき込む/たたきこむ
  discern.v.01: 見分ける/みわける
  discover.v.01: 発見する/はっけんする clause=こと aspect=terminal
  discover.v.02: 知る/しる clause=こと aspect=terminal
  discover.v.03: 発見する/はっけんする clause=こと aspect=terminal
  discover.v.04: 発見する/はっけんする clause=こと aspect=terminal
  discover.v.05: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  discover.v.06: 明かす/あかす clause=こと
  disguise.v.01: [偽装する/ぎそうする, 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal collocate]
  display.v.01: [展示する/てんじする place=に, 表示する/ひょうじする place=に collocate, 示す/しめす clause=こと collocate]
  display.v.02: 誇示する/こじする
  drown_out.v.01: かき消す/かきけす
  drum.v.01: トントンたたく
  drum.v.02: 太鼓をたたく/たいこをたたく vi
  eavesdrop.v.01: 盗み聞きする/ぬすみぎきする
  experience.v.01: 経験する/けいけんする clause=こと
  experience.v.02: 経験する/けいけんする clause=こと
  experience.v.03: 体験する/たいけんする
  experience.v.04: 感じる/かんじる clause=と
  expose.v.01: さらす
  expose.v.02: 暴露する/ばくろする clause=こと
  expose.v.03: 見せる/みせる clause=こと
  expose.v.04: 露出する/ろしゅつする
  expose.v.05: 露出する/ろしゅつする
  expose.v.06: さらす
  expose.v.07: 露光する/ろこうする
  eye.v.01: じろじろ見る/じろじろみる
  flash.v.01: [ぴかっと光る/ぴかっとひかる vi, 点滅する/てんめつする vi collocate]
  flash.v.02: よぎる godan vi
  flash.v.03: 見せびらかす/みせびらかす
  flash.v.04: 速報する/そくほうする
  flash.v.06: ちらりと見せる/ちらりとみせる
  flaunt.v.01: ひけらかす
  flavor.v.01: 風味をつける/ふうみをつける object=に
  flick.v.01: ちらつく vi
  flick.v.02: ぱらぱらめくる
  flick.v.03: はじく
  gape.v.01: ぽかんと見る/ぽかんとみる
  gaze.v.01: [見つめる/みつめる, 眺める/ながめる collocate]
  get_a_look.v.01: 一目見る/ひとめみる
  glance.v.01: ちらりと見る/ちらりとみる
  glance.v.02: かすめる
  gleam.v.01: 光る/ひかる vi
  gleam.v.02: 輝く/かがやく vi
  gleam.v.03: きらめく vi
  glimmer.v.01: かすかに光る/かすかにひかる vi
  glimpse.v.01: ちらりと見る/ちらりとみる
  glint.v.01: きらりと光る/きらりとひかる vi
  glisten.v.01: きらめく vi
  glitter.v.01: きらきら光る/きらきらひかる vi
  glow.v.01: 光る/ひかる vi
  glow.v.02: ほてる godan vi
  glow.v.03: 輝く/かがやく vi
  glow.v.04: 輝く/かがやく vi
  go_through.v.01: 経験する/けいけんする clause=こと
  go_through.v.02: 目を通す/めをとおす object=に
  guide_on.v.01: 目印にする/めじるしにする
  have_a_look.v.01: 見る/みる complement=と clause=の
  hear.v.01: [聞く/きく clause=の spontaneous=聞こえる/きこえる, 聞こえる/きこえる object=が clause=の]
  hear.v.02: 聞く/きく clause=と
  hear.v.03: 審理する/しんりする
  hear.v.04: 連絡をもらう/れんらくをもらう object=から
  hide.v.01:
    - 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
    - 隠れる/かくれる vi place=に transitive=隠す/かくす collocate
  hide.v.02: 隠れる/かくれる vi place=に transitive=隠す/かくす aspect=terminal
  hide.v.03: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  hide.v.04: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  honk.v.01: クラクションを鳴らす/クラクションをならす vi
  honk.v.02: クラクションを鳴らす/クラクションをならす vi
  honk.v.03: 鳴く/なく vi
  hurt.v.01: 痛む/いたむ vi
  hurt.v.02: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 痛める/いためる aspect=terminal collocate]
  hurt.v.03: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 痛める/いためる aspect=terminal collocate]
  hurt.v.04: 損なう/そこなう
  hurt.v.05: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 痛める/いためる aspect=terminal collocate]
  hurt.v.06: 痛む/いたむ vi
  hurt.v.07: 苦しむ/くるしむ object=に source=に
  inspect.v.01: [検査する/けんさする, 点検する/てんけんする collocate]
  inspect.v.02: 視察する/しさつする
  itch.v.01: かく
  itch.v.02: かゆい adjective object=が
  itch.v.03: かゆい adjective object=が
  itch.v.04: うずうずする vi
  jingle.v.01: チリンチリン鳴る/チリンチリンなる vi
  leer.v.01: いやらしい目で見る/いやらしいめでみる
  lie_low.v.01: 身を潜める/みをひそめる vi
  listen.v.01: [聞く/きく clause=の computing=待ち受ける/まちうける, 聴く/きく collocate]
  listen.v.02: [聞く/きく clause=の, 聴く/きく collocate]
  listen.v.03: 耳を傾ける/みみをかたむける object=に
  listen_in.v.02: 盗み聞きする/ぬすみぎきする
  look.v.01: 見る/みる complement=と clause=の
  look.v.02: 見える/みえる vi complement=に clause=よう
  look.v.03: 見える/みえる vi complement=に clause=よう
  look.v.04: 探す/さがす
  look.v.05: 面する/めんする object=に aspect=result stative
  look.v.06: 世話をする/せわをする object=の
  look.v.07: 目で示す/めでしめす
  look.v.08: 期待する/きたいする clause=こと
  look_after.v.01: 世話をする/せわをする object=の
  look_around.v.01: 見回す/みまわす
  look_away.v.01: 目をそらす/めをそらす vi
  look_back.v.01: 振り返る/ふりかえる
  look_back.v.02: 振り返る/ふりかえる
  look_on.v.01: 傍観する/ぼうかんする
  look_on.v.02: みなす complement=と
  look_out.v.01: 気をつける/きをつける object=に clause=よう
  look_out.v.02: 気を配る/きをくばる object=に
  make_noise.v.01: 音を立てる/おとをたてる vi
  make_out.v.01: 見分ける/みわける
  make_out.v.02: 作成する/さくせいする
  make_out.v.03: 理解する/りかいする clause=こと
  make_out.v.04: やっていく vi
  make_out.v.07: いちゃつく vi
  mask.v.01: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  mask.v.02: 覆う/おおう
  masquerade.v.01: 仮装する/かそうする vi
  masquerade.v.02: なりすます object=に aspect=result
  miss.v.01: [見逃す/みのがす aspect=terminal, 聞き逃す/ききのがす aspect=terminal collocate]
  miss.v.02: 恋しい/こいしい adjective object=が
  miss.v.03: 欠席する/けっせきする
  miss.v.04: 抜かす/ぬかす
  miss.v.05:
    - 逃す/のがす aspect=terminal
    - 乗り遅れる/のりおくれる object=に aspect=terminal collocate
    - 外す/はずす aspect=terminal collocate
    - 欠席する/けっせきする collocate
    - 見逃す/みのがす aspect=terminal collocate
    - 間に合わない/まにあわない adjective object=に collocate
    - 休む/やすむ collocate
    - 見落とす/みおとす collocate
  miss.v.06: 欠く/かく stative
  miss.v.07: 外す/はずす aspect=terminal
  miss.v.08: 欠ける/かける vi aspect=transition
  miss.v.09: 免れる/まぬがれる
  monitor.v.01: 監視する/かんしする
  monitor.v.02: 傍受する/ぼうじゅする
  nose.v.01: 詮索する/せんさくする
  nose.v.02: ゆっくり進む/ゆっくりすすむ vi
  notice.v.01: 気づく/きづく object=に clause=こと aspect=terminal
  notice.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  notice.v.03: 言及する/げんきゅうする object=に clause=こと
  obscure.v.01: 覆い隠す/おおいかくす
  obscure.v.02: ぼかす
  obscure.v.03: 曖昧にする/あいまいにする
  observe.v.01: 気づく/きづく object=に clause=こと aspect=terminal
  observe.v.02: 述べる/のべる clause=と
  observe.v.03: [観察する/かんさつする clause=の, 観測する/かんそくする collocate]
  observe.v.04: [観察する/かんさつする clause=の, 観測する/かんそくする collocate]
  observe.v.05: 守る/まもる
  observe.v.06: 祝う/いわう
  ogle.v.01: 色目を使う/いろめをつかう object=に
  outface.v.01: にらみ返す/にらみかえす
  overhear.v.01: 耳にする/みみにする clause=の
  overlook.v.01: 見落とす/みおとす aspect=terminal
  overlook.v.02: 見下ろす/みおろす
  overlook.v.03: 見落とす/みおとす aspect=terminal
  pass_off.v.01: 見せかける/みせかける
  pass_off.v.02: 受け流す/うけながす
  peek.v.01: のぞく
  peep.v.01: のぞく
  peep.v.03: 鳴く/なく vi
  peer.v.01: のぞき込む/のぞきこむ
  pepper.v.01: こしょうをかける object=に
  pepper.v.02: 攻め立てる/せめたてる
  perceive.v.01: 知覚する/ちかくする
  perceive.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  peruse.v.01: 熟読する/じゅくどくする
  plunk.v.01: ポトンと鳴る/ポトンとなる vi
  plunk.v.02: どさりと置く/どさりとおく place=に
  pop_up.v.01: 突然現れる/とつぜんあらわれる vi aspect=terminal
  present.v.01: 見せる/みせる clause=こと
  present.v.02: [提示する/ていじする, 発表する/はっぴょうする clause=と collocate]
  present.v.03: 上演する/じょうえんする
  present.v.04: 提出する/ていしゅつする
  present.v.05: [紹介する/しょうかいする, もたらす collocate]
  present.v.06: 授与する/じゅよする
  present.v.07: 贈る/おくる
  present.v.08: [提示する/ていじする, 発表する/はっぴょうする clause=と collocate]
  present.v.09: 紹介する/しょうかいする
  quiet.v.01: 静まる/しずまる vi transitive=静める/しずめる aspect=transition
  quiet.v.02: 静める/しずめる intransitive=静まる/しずまる aspect=transition
  rattle.v.01: ガタガタ鳴る/ガタガタなる vi
  rattle.v.02: ガタガタ鳴らす/ガタガタならす
  rediscover.v.01: 再発見する/さいはっけんする aspect=terminal
  reek.v.01: においがする object=の
  reek.v.02: 悪臭を放つ/あくしゅうをはなつ vi
  reflect.v.01: 反映する/はんえいする
  reflect.v.02: よく考える/よくかんがえる object=について
  reflect.v.03: 反射する/はんしゃする ergative
  reflect.v.04: 光る/ひかる vi
  reflect.v.05: 映す/うつす intransitive=映る/うつる
  reflect.v.06: 反映する/はんえいする
  reflect.v.07: 反映する/はんえいする
  regard.v.02: 見つめる/みつめる
  resound.v.01: 響き渡る/ひびきわたる vi place=に
  resound.v.02: 響き渡る/ひびきわたる vi place=に
  reveal.v.01: 見せる/みせる clause=こと
  reveal.v.02: 明らかにする/あきらかにする clause=こと
  reverberate.v.01: 反響する/はんきょうする vi place=に
  ring.v.01: 鳴る/なる vi transitive=鳴らす/ならす
  ring.v.02: 響く/ひびく vi place=に
  ring.v.03: 鳴らす/ならす intransitive=鳴る/なる
  ring.v.04: 電話する/でんわする object=に
  ring.v.05: 囲む/かこむ
  ring_out.v.01: 鳴り響く/なりひびく vi
  rumble.v.01: ゴロゴロ鳴る/ゴロゴロなる vi
  rumble.v.02: うなる vi
  rustle.v.01: かさかさ鳴る/かさかさなる vi
  salt.v.01: 塩を振る/しおをふる object=に
  salt.v.04: 塩漬けにする/しおづけにする
  scan.v.01: 詳しく調べる/くわしくしらべる
  scan.v.02: ざっと読む/ざっとよむ
  scan.v.03: 見渡す/みわたす
  scan.v.05: スキャンする
  scout.v.01: 偵察する/ていさつする
  screech.v.01: きしむ vi
  screech.v.02: [金切り声を上げる/かなきりごえをあげる vi, 鳴く/なく vi collocate]
  scrutinize.v.01: 詳しく調べる/くわしくしらべる
  scrutinize.v.02: 精査する/せいさする
  season.v.01: 味つけする/あじつけする
  see.v.01: [見る/みる complement=と clause=の spontaneous=見える/みえる, 会う/あう object=に collocate, 理解する/りかいする collocate]
  see.v.02: 分かる/わかる object=が clause=こと
  see.v.03: 経験する/けいけんする clause=こと
  see.v.04: 思い描く/おもいえがく
  see.v.05: みなす complement=と clause=と
  see.v.06: 知る/しる clause=こと aspect=terminal
  see.v.07: [見る/みる complement=と clause=の, 会う/あう object=に collocate]
  see.v.08: 会う/あう object=に
  see.v.09: 確かめる/たしかめる clause=こと
  see.v.10: 確かめる/たしかめる clause=こと
  see.v.11: [診てもらう/みてもらう object=に, 相談する/そうだんする object=に collocate]
  see.v.12: 会う/あう object=に
  see.v.13: 見物する/けんぶつする
  see.v.15: 会う/あう object=に
  seem.v.01: 見える/みえる vi complement=に clause=よう
  seem.v.02: 思われる/おもわれる vi complement=に clause=と
  sense.v.01: 感じる/かんじる clause=と
  sense.v.02: 感知する/かんちする
  sense.v.03: 感じる/かんじる clause=と
  sense.v.04: 察する/さっする clause=と
  shimmer.v.01: 揺らめく/ゆらめく vi
  shimmer.v.02: きらめく vi
  show.v.01: [見せる/みせる clause=こと, 上映する/じょうえいする collocate]
  show.v.02: 示す/しめす clause=こと
  show.v.03: 示す/しめす clause=こと
  show.v.04:
    - 見せる/みせる clause=こと computing=表示する/ひょうじする+place=に
    - 上映する/じょうえいする collocate
    - 表示する/ひょうじする place=に collocate
    - 示す/しめす collocate
    - 教える/おしえる collocate
  show.v.05: 描く/えがく
  show.v.06: [表す/あらわす, 示す/しめす collocate]
  show.v.07: 示す/しめす clause=こと
  show.v.08: 見える/みえる vi
  show.v.09: 示す/しめす clause=こと
  show.v.10: 示す/しめす clause=こと
  show.v.11: 案内する/あんないする
  show_off.v.01: 見せびらかす/みせびらかす
  sight.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  sight.v.02: 狙いを定める/ねらいをさだめる object=に
  silhouette.v.01: 浮かび上がらせる/うかびあがらせる
  silhouette.v.02: 浮かび上がらせる/うかびあがらせる
  size_up.v.01: 品定めする/しなさだめする
  sizzle.v.01: ジュージュー音を立てる/ジュージューおとをたてる vi
  smell.v.01: [嗅ぐ/かぐ, においを嗅ぐ/においをかぐ object=の collocate]
  smell.v.02: においがする object=の
  smell.v.03: 臭う/におう vi
  smell.v.05: 嗅ぎつける/かぎつける
  sniff.v.01: においを嗅ぐ/においをかぐ object=の
  sniff.v.02: 鼻をすする/はなをすする godan vi
  soften.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  soften.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  soften.v.03: 軟化する/なんかする vi aspect=transition
  soften.v.04: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  soften.v.05: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  soften.v.06: 柔らかくする/やわらかくする
  soften.v.07: 柔らかくなる/やわらかくなる vi aspect=transition
  sound.v.01: 聞こえる/きこえる vi complement=に clause=よう
  sound.v.02: 鳴る/なる vi transitive=鳴らす/ならす
  sound.v.03: 鳴る/なる vi transitive=鳴らす/ならす
  sound.v.04: 鳴らす/ならす intransitive=鳴る/なる
  sound.v.05: 発音する/はつおんする complement=と
  sound.v.06: 鳴らす/ならす intransitive=鳴る/なる
  spot.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  spot.v.02: 見分ける/みわける
  spot.v.04: 染みをつける/しみをつける object=に
  sputter.v.01: プスプス音を立てる/プスプスおとをたてる vi
  spy.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  spy.v.02: ひそかに探る/ひそかにさぐる
  squeak.v.01: [きしむ vi, 鳴く/なく vi collocate]
  stare.v.01: 見つめる/みつめる
  stare.v.02: 見つめる/みつめる
  sting.v.01: ひりひりする vi
  sting.v.02: 刺す/さす
  sting.v.04: ひりひりする vi
  sting.v.05: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  strum.v.01: かき鳴らす/かきならす
  subject.v.01: さらす
  subject.v.03: 服従させる/ふくじゅうさせる intransitive=服従する/ふくじゅうする
  suffer.v.01: [受ける/うける, 被る/こうむる collocate, 喫する/きっする collocate]
  suffer.v.02: [負う/おう aspect=terminal, 患う/わずらう collocate]
  suffer.v.03: 苦しむ/くるしむ object=に source=に
  suffer.v.04: [耐える/たえる object=に clause=の, 苦しむ/くるしむ object=に collocate]
  suffer.v.05: 悪化する/あっかする vi aspect=transition
  suffer.v.06: 苦しむ/くるしむ object=に source=に
  suffer.v.07: 苦しむ/くるしむ object=に source=に
  suffer.v.08: 苦しむ/くるしむ object=に source=に
  suffer.v.10: [受ける/うける, 被る/こうむる collocate]
  take_a_look.v.01: 見る/みる complement=と clause=の
  take_note.v.01: 留意する/りゅういする object=に clause=こと
  take_notice.v.01: 注目する/ちゅうもくする object=に clause=こと
  taste.v.01: 味がする/あじがする object=の
  taste.v.02: 味わう/あじわう
  taste.v.03: 味見する/あじみする
  taste.v.04: 味がする/あじがする object=の
  taste.v.06: 味わう/あじわう
  thrill.v.01: わくわくさせる intransitive=わくわくする
  thrill.v.02: わくわくする vi
  thrill.v.04: わくわくさせる intransitive=わくわくする
  throb.v.01: ずきずきする vi
  throb.v.02: 脈打つ/みゃくうつ vi
  thud.v.01: ドスンと音を立てる/ドスンとおとをたてる vi
  thud.v.02: ドスンとぶつかる object=に
  tick.v.01: カチカチ鳴る/カチカチなる vi
  tick.v.02: カチカチ鳴る/カチカチなる vi
  tickle.v.01: くすぐる
  tickle.v.02: わくわくする vi
  tickle.v.03: くすぐる
  tingle.v.01: ぴりぴりする vi
  tinkle.v.01: チリンと鳴る/チリンとなる vi
  tune_in.v.01: チャンネルを合わせる/チャンネルをあわせる object=に
  twinkle.v.01: 瞬く/またたく vi
  twinkle.v.02: きらめく vi
  uncover.v.02: 覆いを取る/おおいをとる object=の
  uncover.v.03: 暴く/あばく
  unveil.v.02: 公開する/こうかいする
  unveil.v.03: 除幕する/じょまくする
  watch.v.01: 見る/みる complement=と clause=の
  watch.v.02: 見守る/みまもる clause=の
  watch.v.03: 見る/みる complement=と clause=の
  watch.v.04: 見る/みる complement=と clause=の
  watch.v.05: 気をつける/きをつける object=に clause=よう
  watch_out.v.01: 気をつける/きをつける object=に clause=よう
  whistle.v.01: [口笛を吹く/くちぶえをふく vi, ヒューと鳴る/ヒューとなる vi collocate]
  whistle.v.02: ヒューと鳴る/ヒューとなる vi
  whistle.v.03: 口笛で吹く/くちぶえでふく
  whiz.v.01: ヒューと鳴る/ヒューとなる vi
  witness.v.01: 目撃する/もくげきする clause=の
  witness.v.02: 目撃する/もくげきする clause=の
