# Verbs of showing, hiding, seeming and sounding.
words:
  ache.v.03: 痛む/いたむ vi
  hurt.v.01: 痛む/いたむ vi
  appear.v.04: 思われる/おもわれる vi complement=に clause=と
  seem.v.02: 思われる/おもわれる vi complement=に clause=と
  bang.v.02: バンと鳴る/バンとなる vi
  burn.v.04: ひりひりする vi
  bite.v.02: 刺す/さす
  sting.v.01: ひりひりする vi
  blast.v.01: 鳴り響く/なりひびく vi
  blind.v.02: 失明させる/しつめいさせる intransitive=失明する/しつめいする
  blow.v.05: 鳴る/なる vi transitive=鳴らす/ならす
  blow.v.11: 鳴る/なる vi transitive=鳴らす/ならす
  blur.v.02: ぼかす intransitive=ぼける aspect=transition
  boom.v.01: とどろく vi
  din.v.01: 鳴り響く/なりひびく vi
  brandish.v.02: 振りかざす/ふりかざす
  bring_out.v.01: 明らかにする/あきらかにする
  reveal.v.01: 見せる/みせる clause=こと
  unveil.v.02: 公開する/こうかいする
  burn.v.10: ひりひりする vi
  bury.v.01: 埋める/うめる place=に intransitive=埋まる/うまる+place=に aspect=transition
  buzz.v.01: ブンブンいう vi
  camouflage.v.01: カムフラージュする
  chafe.v.01: すりむく intransitive=すりむける aspect=terminal
  chatter.v.01: ガチガチ鳴る/ガチガチなる vi
  chime.v.01: 鳴る/なる vi transitive=鳴らす/ならす
  clang.v.01: ガーンと鳴る/ガーンとなる vi
  clatter.v.01: カタカタ鳴る/カタカタなる vi
  click.v.02: カチッと鳴る/カチッとなる vi
  tick.v.01: カチカチ鳴る/カチカチなる vi
  plunk.v.01: ポトンと鳴る/ポトンとなる vi
  come_across.v.02: 印象を与える/いんしょうをあたえる object=に
  cover.v.11: 隠す/かくす intransitive=隠れる/かくれる aspect=transition
  crack.v.02: パチッと鳴る/パチッとなる vi
  crackle.v.01: パチパチ鳴る/パチパチなる vi
  develop.v.15: 現像する/げんぞうする
  dig.v.04: 掘り出す/ほりだす
  dig_out.v.01: 掘り出す/ほりだす
  dig_up.v.02: 掘り起こす/ほりおこす
  disclose.v.02: あらわにする
  expose.v.05: 露出する/ろしゅつする
  uncover.v.02: 覆いを取る/おおいをとる object=の
  disguise.v.01: [偽装する/ぎそうする, 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal collocate]
  mask.v.01: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  drown_out.v.01: かき消す/かきけす
  beat.v.06: 鳴る/なる vi transitive=鳴らす/ならす
  drum.v.01: トントンたたく
  eclipse.v.02: 覆い隠す/おおいかくす
  unearth.v.02: 発掘する/はっくつする
  excavate.v.01: 発掘する/はっくつする
  expose.v.01: さらす
  display.v.01: [展示する/てんじする place=に, 表示する/ひょうじする place=に collocate, 示す/しめす clause=こと collocate]
  expose.v.03: 見せる/みせる clause=こと
  exhibit.v.02: 展示する/てんじする
  expose.v.07: 露光する/ろこうする
  wink.v.02: 瞬く/またたく vi
  flash.v.01: [ぴかっと光る/ぴかっとひかる vi, 点滅する/てんめつする vi collocate]
  twinkle.v.01: 瞬く/またたく vi
  flash.v.06: ちらりと見せる/ちらりとみせる
  flash.v.03: 見せびらかす/みせびらかす
  flaunt.v.01: ひけらかす
  show_off.v.01: 見せびらかす/みせびらかす
  flick.v.01: ちらつく vi
  focus.v.02: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  gleam.v.02: 輝く/かがやく vi
  glimmer.v.01: かすかに光る/かすかにひかる vi
  gleam.v.01: 光る/ひかる vi
  glint.v.01: きらりと光る/きらりとひかる vi
  glisten.v.01: きらめく vi
  glitter.v.01: きらきら光る/きらきらひかる vi
  shine.v.03: 光る/ひかる vi
  glow.v.01: 光る/ひかる vi
  glow.v.02: ほてる godan vi
  shine.v.06: 輝く/かがやく vi
  shield.v.02: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  conceal.v.01: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  hide.v.01:
    - 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
    - 隠れる/かくれる vi place=に transitive=隠す/かくす collocate
  hold_up.v.02: 掲げる/かかげる place=に
  beep.v.01: ピーッと鳴る/ピーッとなる vi
  honk.v.01: クラクションを鳴らす/クラクションをならす vi
  hum.v.03: ブーンと鳴る/ブーンとなる vi
  itch.v.02: かゆい adjective object=が
  jingle.v.01: チリンチリン鳴る/チリンチリンなる vi
  appear.v.01: 見える/みえる vi complement=に clause=よう
  look.v.02: 見える/みえる vi complement=に clause=よう
  seem.v.01: 見える/みえる vi complement=に clause=よう
  make_noise.v.01: 音を立てる/おとをたてる vi
  resound.v.02: 響き渡る/ひびきわたる vi place=に
  masquerade.v.01: 仮装する/かそうする vi
  model.v.03: モデルをする object=の
  pose.v.02: ポーズを取る/ポーズをとる vi
  model.v.04: モデルをする object=の
  muffle.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  obscure.v.01: 覆い隠す/おおいかくす
  cloud.v.02: 曇らせる/くもらせる intransitive=曇る/くもる aspect=transition
  pass_off.v.01: 見せかける/みせかける
  perfume.v.01: 香りで満たす/かおりでみたす
  pop.v.03: はじける vi aspect=terminal
  produce.v.04: 提示する/ていじする
  project.v.04: 映す/うつす intransitive=映る/うつる
  quiet.v.01: 静まる/しずまる vi transitive=静める/しずめる aspect=transition
  rattle.v.01: ガタガタ鳴る/ガタガタなる vi
  reek.v.02: 悪臭を放つ/あくしゅうをはなつ vi
  stink.v.02: 臭い/くさい adjective
  reflect.v.05: 映す/うつす intransitive=映る/うつる
  resonate.v.01: 共鳴する/きょうめいする vi
  echo.v.02: こだまする vi place=に
  resound.v.01: 響き渡る/ひびきわたる vi place=に
  reverberate.v.01: 反響する/はんきょうする vi place=に
  ring.v.02: 響く/ひびく vi place=に
  ring.v.01: 鳴る/なる vi transitive=鳴らす/ならす
  ring_out.v.01: 鳴り響く/なりひびく vi
  bubble.v.02: 湧き出る/わきでる vi
  ripple.v.02: さらさら流れる/さらさらながれる vi
  roll.v.05: とどろく vi
  scratch.v.03: [かく, 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal collocate]
  itch.v.01: かく
  rumble.v.01: ゴロゴロ鳴る/ゴロゴロなる vi
  rustle.v.01: かさかさ鳴る/かさかさなる vi
  scream.v.03: 鳴り響く/なりひびく vi
  screen.v.04: 上映する/じょうえいする
  demonstrate.v.01: [実演する/じつえんする, 発揮する/はっきする collocate]
  present.v.01: 見せる/みせる clause=こと
  show.v.01: [見せる/みせる clause=こと, 上映する/じょうえいする collocate]
  exhibit.v.03: 披露する/ひろうする
  show.v.04:
    - 見せる/みせる clause=こと computing=表示する/ひょうじする+place=に
    - 上映する/じょうえいする collocate
    - 表示する/ひょうじする place=に collocate
    - 示す/しめす collocate
    - 教える/おしえる collocate
  silhouette.v.01: 浮かび上がらせる/うかびあがらせる
  smell.v.02: においがする object=の
  smell.v.03: 臭う/におう vi
  snap.v.06: パチンと鳴る/パチンとなる vi
  crack.v.03: パチッと鳴る/パチッとなる vi
  soften.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  sound.v.01: 聞こえる/きこえる vi complement=に clause=よう
  sound.v.02: 鳴る/なる vi transitive=鳴らす/ならす
  sour.v.02: 酸っぱくする/すっぱくする intransitive=酸っぱくなる/すっぱくなる
  sputter.v.01: プスプス音を立てる/プスプスおとをたてる vi
  stun.v.03: ぼうぜんとさせる
  subject.v.01: さらす
  sweeten.v.01: 甘くする/あまくする intransitive=甘くなる/あまくなる
  rap.v.02: たたく
  tap.v.07: 軽くたたく/かるくたたく
  throb.v.01: ずきずきする vi
  thump.v.02: どすんと音を立てる/どすんとおとをたてる vi
  thud.v.01: ドスンと音を立てる/ドスンとおとをたてる vi
  tick.v.02: カチカチ鳴る/カチカチなる vi
  tickle.v.01: くすぐる
  tingle.v.01: ぴりぴりする vi
  tinkle.v.01: チリンと鳴る/チリンとなる vi
  tune_in.v.01: チャンネルを合わせる/チャンネルをあわせる object=に
  tweet.v.01: さえずる vi
  unfold.v.02: 展開する/てんかいする ergative
  creak.v.01: きしむ vi
  screech.v.01: きしむ vi
  squeak.v.01: [きしむ vi, 鳴く/なく vi collocate]
  whistle.v.01: [口笛を吹く/くちぶえをふく vi, ヒューと鳴る/ヒューとなる vi collocate]
  hush_up.v.01: もみ消す/もみけす
  purr.v.01: 低くうなる/ひくくうなる vi
  whiz.v.01: ヒューと鳴る/ヒューとなる vi
