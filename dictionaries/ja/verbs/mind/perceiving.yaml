# Verbs of perceiving.
words:
  admire.v.02: 見とれる/みとれる object=に
  attend.v.05: 注意を払う/ちゅういをはらう object=に
  beat.v.07: 照りつける/てりつける vi
  behold.v.01: 見る/みる complement=と clause=の
  bethink.v.01: 思い起こす/おもいおこす
  blind.v.01: 目をくらませる/めをくらませる object=の
  blow.v.12: 吹く/ふく
  catch.v.02: 捉える/とらえる
  overhear.v.01: 耳にする/みみにする clause=の
  catch.v.21: 聞き取る/ききとる
  get.v.23: 聞き取る/ききとる
  catch_a_glimpse.v.01: ちらりと見る/ちらりとみる
  get_a_look.v.01: 一目見る/ひとめみる
  clear.v.08: 消える/きえる vi transitive=消す/けす aspect=terminal
  conceal.v.02: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  contemplate.v.01: 眺める/ながめる
  pop.v.06: ひょっこり現れる/ひょっこりあらわれる vi place=に aspect=terminal
  crop_up.v.01: 持ち上がる/もちあがる vi aspect=terminal
  pop_up.v.01: 突然現れる/とつぜんあらわれる vi aspect=terminal
  dazzle.v.01: 目をくらませる/めをくらませる object=の
  spot.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  spy.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  detect.v.01: [検出する/けんしゅつする, 察知する/さっちする collocate]
  discover.v.01: 発見する/はっけんする clause=こと aspect=terminal
  notice.v.01: 気づく/きづく object=に clause=こと aspect=terminal
  observe.v.01: 気づく/きづく object=に clause=こと aspect=terminal
  find.v.02: 発見する/はっけんする clause=こと aspect=terminal
  die.v.02:
    - 死ぬ/しぬ vi aspect=terminal
    - 枯れる/かれる vi transitive=枯らす/からす aspect=transition collocate
    - 切れる/きれる vi transitive=切る/きる aspect=terminal collocate
  disgust.v.01: 嫌悪感を与える/けんおかんをあたえる object=に
  dream.v.02: 夢を見る/ゆめをみる ichidan object=の clause=こと
  enjoy.v.04: 恵まれる/めぐまれる object=に aspect=result
  examine.v.02: [調べる/しらべる, 診察する/しんさつする collocate, 検査する/けんさする collocate]
  experience.v.01: 経験する/けいけんする clause=こと
  go_through.v.01: [経験する/けいけんする clause=こと, 調べる/しらべる collocate, 通り抜ける/とおりぬける object=を collocate, 経る/へる collocate]
  experience.v.03: 体験する/たいけんする
  get.v.07: 受ける/うける
  have.v.03: 経験する/けいけんする
  receive.v.04: 受ける/うける recipient=から
  eye.v.01: じろじろ見る/じろじろみる
  feel.v.03: 感じる/かんじる clause=と
  sense.v.01: 感じる/かんじる clause=と
  feel.v.06: 感じる/かんじる clause=と
  feel.v.08: 手探りする/てさぐりする vi
  blur.v.01: かすむ vi aspect=transition
  flip.v.03: めくる
  thumb.v.02: めくる
  flick.v.02: ぱらぱらめくる
  gaze.v.01: [見つめる/みつめる, 眺める/ながめる collocate]
  stare.v.01: 見つめる/みつめる
  glance.v.01: ちらりと見る/ちらりとみる
  peek.v.01: のぞく
  glare.v.03: ぎらぎら光る/ぎらぎらひかる vi
  glimpse.v.01: ちらりと見る/ちらりとみる
  gape.v.01: ぽかんと見る/ぽかんとみる
  guide_on.v.01: 目印にする/めじるしにする
  hear.v.01: [聞く/きく clause=の spontaneous=聞こえる/きこえる, 聞こえる/きこえる object=が clause=の]
  hear.v.04: 連絡をもらう/れんらくをもらう object=から
  hide.v.02: 隠れる/かくれる vi place=に transitive=隠す/かくす aspect=terminal
  come_to.v.01: 思い浮かぶ/おもいうかぶ object=に aspect=terminal
  ache.v.01: 痛む/いたむ vi
  hurt.v.06: 痛む/いたむ vi
  suffer.v.07: 苦しむ/くるしむ object=に source=に
  ignore.v.03: 見落とす/みおとす aspect=terminal
  incline.v.02: 傾ける/かたむける intransitive=傾く/かたむく aspect=transition
  inspect.v.01: [検査する/けんさする, 点検する/てんけんする collocate]
  poke.v.02: 詮索する/せんさくする
  pry.v.03: 詮索する/せんさくする
  nose.v.01: 詮索する/せんさくする
  itch.v.03: かゆい adjective object=が
  leer.v.01: いやらしい目で見る/いやらしいめでみる
  lie_low.v.01: 身を潜める/みをひそめる vi
  listen.v.01: [聞く/きく clause=の computing=待ち受ける/まちうける, 聴く/きく collocate]
  listen.v.02: [聞く/きく clause=の, 聴く/きく collocate]
  eavesdrop.v.01: 盗み聞きする/ぬすみぎきする
  listen_in.v.02: 盗み聞きする/ぬすみぎきする
  look.v.01: 見る/みる complement=と clause=の
  look_after.v.01: 世話をする/せわをする object=の
  look_around.v.01: 見回す/みまわす
  look_away.v.01: 目をそらす/めをそらす vi
  look_back.v.01: 振り返る/ふりかえる
  lose.v.05: 見失う/みうしなう aspect=terminal
  lose_sight_of.v.01: 見失う/みうしなう aspect=terminal
  miss.v.01: [見逃す/みのがす aspect=terminal, 聞き逃す/ききのがす aspect=terminal collocate]
  lose.v.08: 聞き逃す/ききのがす aspect=terminal
  monitor.v.01: 監視する/かんしする
  supervise.v.02: 監視する/かんしする
  monitor.v.02: 傍受する/ぼうじゅする
  note.v.03: 注目する/ちゅうもくする object=に clause=こと
  observe.v.03: [観察する/かんさつする clause=の, 観測する/かんそくする collocate]
  take_note.v.01: 留意する/りゅういする object=に clause=こと
  note.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  notice.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  observe.v.04: [観察する/かんさつする clause=の, 観測する/かんそくする collocate]
  ogle.v.01: 色目を使う/いろめをつかう object=に
  orient.v.02: 方角を確かめる/ほうがくをたしかめる vi
  overlook.v.01: 見落とす/みおとす aspect=terminal
  pay_attention.v.90: 注意する/ちゅういする object=に goal=に
  peep.v.01: のぞく
  peer.v.01: のぞき込む/のぞきこむ
  pepper.v.01: こしょうをかける object=に
  comprehend.v.02: 知覚する/ちかくする
  perceive.v.01: 知覚する/ちかくする
  peruse.v.01: 熟読する/じゅくどくする
  pick_up.v.09: 受信する/じゅしんする
  receive.v.03: 受ける/うける recipient=から
  pop.v.05: 割る/わる intransitive=割れる/われる aspect=transition
  prick.v.02: ちくちくする vi
  sting.v.04: ひりひりする vi
  produce.v.06: 制作する/せいさくする
  register.v.04: 認識する/にんしきする clause=と
  rediscover.v.01: 再発見する/さいはっけんする aspect=terminal
  reflect.v.01: 反映する/はんえいする
  reflect.v.03: 反射する/はんしゃする ergative
  regard.v.02: 見つめる/みつめる
  ring.v.03: 鳴らす/ならす intransitive=鳴る/なる
  salt.v.01: 塩を振る/しおをふる object=に
  savor.v.03: 味わう/あじわう
  scan.v.01: 詳しく調べる/くわしくしらべる
  scan.v.02: ざっと読む/ざっとよむ
  scout.v.01: 偵察する/ていさつする
  search.v.02: 検索する/けんさくする
  look.v.04: 探す/さがす
  flavor.v.01: 風味をつける/ふうみをつける object=に
  season.v.01: 味つけする/あじつけする
  see.v.01: [見る/みる complement=と clause=の spontaneous=見える/みえる, 会う/あう object=に collocate, 理解する/りかいする collocate, 診る/みる collocate]
  sense.v.02: 感知する/かんちする
  sensitize.v.02: 敏感にする/びんかんにする intransitive=敏感になる/びんかんになる
  show_up.v.02: 目立つ/めだつ vi
  show.v.08: 見える/みえる vi
  sight.v.02: 狙いを定める/ねらいをさだめる object=に
  scrutinize.v.01: 詳しく調べる/くわしくしらべる
  size_up.v.01: 品定めする/しなさだめする
  reek.v.01: においがする object=の
  taste.v.04: 味がする/あじがする object=の
  smell.v.01: [嗅ぐ/かぐ, においを嗅ぐ/においをかぐ object=の collocate]
  sniff.v.01: においを嗅ぐ/においをかぐ object=の
  sound.v.03: 鳴る/なる vi transitive=鳴らす/ならす
  sound.v.04: 鳴らす/ならす intransitive=鳴る/なる
  sound.v.06: 鳴らす/ならす intransitive=鳴る/なる
  distinguish.v.02: 見分ける/みわける
  pick_out.v.02: 見分ける/みわける
  recognise.v.03: 見分ける/みわける
  recognize.v.03: 見分ける/みわける
  discern.v.01: 見分ける/みわける
  make_out.v.01: 見分ける/みわける
  spot.v.02: 見分ける/みわける
  sight.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  outface.v.01: にらみ返す/にらみかえす
  stir.v.03: かき立てる/かきたてる
  strum.v.01: かき鳴らす/かきならす
  consider.v.02: 検討する/けんとうする clause=こと
  study.v.03: 検討する/けんとうする clause=こと
  endure.v.04: 耐える/たえる object=に clause=の
  suffer.v.01: [受ける/うける, 被る/こうむる collocate, 喫する/きっする collocate]
  meet.v.10: 遭う/あう object=に aspect=terminal
  suffer.v.10: [受ける/うける, 被る/こうむる collocate]
  survey.v.02: 見渡す/みわたす
  take.v.15: 受ける/うける
  have_a_look.v.01: 見る/みる complement=と clause=の
  take_a_look.v.01: 見る/みる complement=と clause=の
  take_notice.v.01: 注目する/ちゅうもくする object=に clause=こと
  savor.v.02: 味がする/あじがする object=の
  taste.v.01: 味がする/あじがする object=の
  taste.v.02: 味わう/あじわう
  thrill.v.01: わくわくさせる intransitive=わくわくする
  touch.v.02: 触れる/ふれる object=に
  trace.v.05: 突き止める/つきとめる clause=こと aspect=terminal
  track.v.02: 追跡する/ついせきする
  undergo.v.01: [受ける/うける, 遂げる/とげる collocate]
  disappear.v.02: 消える/きえる vi transitive=消す/けす aspect=terminal
  vanish.v.02: 消える/きえる vi transitive=消す/けす aspect=terminal
  look_at.v.02: 見る/みる complement=と clause=の
  view.v.02: 考察する/こうさつする
  visualize.v.02: 可視化する/かしかする
  watch.v.01: 見る/みる complement=と clause=の
  view.v.03: 見る/みる complement=と clause=の
  see.v.07: [見る/みる complement=と clause=の, 会う/あう object=に collocate]
  watch.v.03: 見る/みる complement=と clause=の
  look_on.v.01: 傍観する/ぼうかんする
  watch.v.04: 見る/みる complement=と clause=の
  look_out.v.01: 気をつける/きをつける object=に clause=よう
  watch.v.05: 気をつける/きをつける object=に clause=よう
  watch_out.v.01: 気をつける/きをつける object=に clause=よう
  quicken.v.02: 刺激する/しげきする
  intercept.v.02: 傍受する/ぼうじゅする
  tap.v.05: 盗聴する/とうちょうする
  witness.v.01: 目撃する/もくげきする clause=の
  see.v.03: 経験する/けいけんする clause=こと
  witness.v.02: 目撃する/もくげきする clause=の
  find.v.06: 気づく/きづく object=に clause=こと aspect=terminal
