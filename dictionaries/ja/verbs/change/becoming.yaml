# Verbs of becoming different.
words:
  adapt.v.02: 適応する/てきおうする object=に aspect=transition
  adjust.v.03: 適応する/てきおうする object=に aspect=transition
  conform.v.02: 順応する/じゅんのうする object=に aspect=transition
  adjust.v.02: そろえる intransitive=そろう aspect=transition
  align.v.01: そろえる intransitive=そろう aspect=transition
  line_up.v.04: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  assimilate.v.02: 同化する/どうかする object=に aspect=transition
  take_on.v.01: 帯びる/おびる aspect=result
  assume.v.03: 帯びる/おびる aspect=result
  acquire.v.02: 帯びる/おびる aspect=result
  adopt.v.04: 帯びる/おびる aspect=result
  take.v.05: 帯びる/おびる aspect=result
  black_out.v.02: 真っ暗にする/まっくらにする
  blacken.v.01: 黒くする/くろくする intransitive=黒くなる/くろくなる
  bleach.v.02: 漂白する/ひょうはくする
  blow_out.v.01: [切れる/きれる vi transitive=切る/きる aspect=terminal, パンクする vi aspect=terminal collocate]
  burn_out.v.01: 切れる/きれる vi transitive=切る/きる aspect=terminal
  blush.v.02: 赤く染まる/あかくそまる vi aspect=transition
  boil.v.02:
    - ゆでる
    - 煮る/にる intransitive=煮える/にえる aspect=transition collocate
    - 炊く/たく intransitive=炊ける/たける aspect=transition collocate
    - 沸かす/わかす intransitive=沸く/わく aspect=transition collocate
  bulge.v.01: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  bulk.v.01: かさばる vi
  catch_on.v.02: はやる vi aspect=result
  change.v.02: 変わる/かわる vi transitive=変える/かえる aspect=transition
  change.v.05: [着替える/きがえる, 替える/かえる collocate]
  reverse.v.01: 逆にする/ぎゃくにする intransitive=逆になる/ぎゃくになる
  turn.v.05: 転じる/てんじる vi aspect=terminal
  come.v.04: なる vi aspect=transition
  consolidate.v.02: 固める/かためる intransitive=固まる/かたまる aspect=transition
  convert.v.03: 改宗する/かいしゅうする vi aspect=terminal
  cool_down.v.02: 冷める/さめる vi transitive=冷ます/さます aspect=transition
  cool_off.v.02: 冷める/さめる vi transitive=冷ます/さます aspect=transition
  correct.v.01: [直す/なおす intransitive=直る/なおる aspect=transition, 訂正する/ていせいする, 添削する/てんさくする collocate]
  corrode.v.02: 腐食する/ふしょくする vi aspect=transition
  rust.v.01: さびる vi aspect=transition
  spoil.v.03: 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal
  crack.v.01:
    - 割る/わる intransitive=割れる/われる
    - ひび割れる/ひびわれる vi aspect=transition
    - 割れる/われる vi transitive=割る/わる aspect=terminal collocate
    - 解読する/かいどくする collocate
    - 飛ばす/とばす collocate
  crack.v.06: [ひび割れる/ひびわれる vi aspect=transition, 割れる/われる vi transitive=割る/わる aspect=terminal collocate]
  crash.v.11: 暴落する/ぼうらくする vi aspect=transition
  curl.v.01: カールする ergative aspect=transition
  damage.v.02: 傷む/いたむ vi aspect=transition
  darken.v.01: 暗くなる/くらくなる vi aspect=transition
  dawn.v.03: 明ける/あける vi aspect=transition
  decay.v.02: 朽ちる/くちる vi aspect=transition
  decay.v.03: 腐る/くさる vi aspect=transition
  rot.v.01: 腐る/くさる vi aspect=transition
  deform.v.04: 変形する/へんけいする vi aspect=transition
  deteriorate.v.01: [悪化する/あっかする vi aspect=transition, 劣化する/れっかする vi aspect=transition collocate]
  develop.v.03: 身につける/みにつける aspect=terminal
  grow.v.09: 成長する/せいちょうする vi aspect=transition
  develop.v.14: 成長する/せいちょうする vi aspect=transition
  dim.v.02: 薄暗くなる/うすぐらくなる vi
  dimerize.v.90: 二量体化する/にりょうたいかする vi
  discolor.v.01: 変色する/へんしょくする vi
  distill.v.02: 蒸留する/じょうりゅうする
  dry.v.02: 乾く/かわく vi transitive=乾かす/かわかす aspect=transition
  dry_out.v.01: 乾く/かわく vi transitive=乾かす/かわかす aspect=transition
  dull.v.02: くすむ vi aspect=transition
  dye.v.01: 染める/そめる intransitive=染まる/そまる aspect=transition
  erode.v.01: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  break.v.17: 故障する/こしょうする vi aspect=terminal
  die.v.04: [止まる/とまる vi transitive=止める/とめる aspect=terminal, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  go_bad.v.01: 故障する/こしょうする vi aspect=terminal
  break_down.v.04: [故障する/こしょうする vi aspect=terminal, 壊す/こわす intransitive=壊れる/こわれる aspect=terminal collocate]
  fail.v.04: 故障する/こしょうする vi aspect=terminal
  flatten.v.02: 平らになる/たいらになる vi aspect=transition
  focus.v.04: 焦点が合う/しょうてんがあう vi aspect=transition
  get_used_to.v.01: 慣れる/なれる object=に
  give_way.v.03: 屈する/くっする object=に aspect=terminal
  yield.v.02: 屈する/くっする object=に aspect=terminal
  harden.v.01: [固まる/かたまる vi transitive=固める/かためる aspect=transition, 硬化させる/こうかさせる collocate]
  harden.v.02: 固める/かためる intransitive=固まる/かたまる aspect=transition
  have.v.11: 受ける/うける
  warp.v.02: 反る/そる vi aspect=transition
  buckle.v.03: ゆがむ vi aspect=transition
  hush.v.01: 静かになる/しずかになる vi aspect=transition
  industrialize.v.02: 工業化する/こうぎょうかする ergative aspect=transition
  ionize.v.01: イオン化する/イオンかする
  level_off.v.01: 横ばいになる/よこばいになる vi aspect=transition
  illuminate.v.01: 照らす/てらす
  illumine.v.01: 照らす/てらす
  light.v.01: 照らす/てらす
  light_up.v.02: 照らす/てらす
  melt.v.03: 和らぐ/やわらぐ vi transitive=和らげる/やわらげる aspect=transition
  metamorphose.v.01: 変身する/へんしんする vi
  modernize.v.02: 近代化する/きんだいかする ergative aspect=transition
  develop.v.11: 発展する/はってんする vi transitive=発展させる/はってんさせる aspect=transition
  modify.v.01: 緩和する/かんわする
  mold.v.02: かびる vi aspect=transition
  go.v.14: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  mutate.v.01: 変異する/へんいする vi
  narrow.v.01:
    - 狭める/せばめる intransitive=狭まる/せばまる aspect=transition
    - 細める/ほそめる collocate
    - 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition collocate
  normalize.v.01: 正常化する/せいじょうかする ergative aspect=transition
  optimize.v.02: 最適化する/さいてきかする
  oxidize.v.01: 酸化する/さんかする vi aspect=transition
  oxidise.v.02: 酸化する/さんかする vi aspect=transition
  transpose.v.01: 入れ替える/いれかえる intransitive=入れ替わる/いれかわる aspect=terminal
  polarize.v.03: 二極化する/にきょくかする vi aspect=transition
  qualify.v.03: 限定する/げんていする
  rebound.v.02: 持ち直す/もちなおす vi aspect=transition
  readjust.v.01: 再び適応する/ふたたびてきおうする object=に aspect=transition
  realign.v.01: 再調整する/さいちょうせいする
  get.v.04: 受ける/うける
  obtain.v.02: 受ける/うける
  receive.v.02: 受ける/うける recipient=から
  incur.v.02: 被る/こうむる
  recuperate.v.02: 回復する/かいふくする ergative aspect=transition
  recover.v.03: 回復する/かいふくする ergative object=から aspect=transition
  remedy.v.01: 是正する/ぜせいする
  rectify.v.04: 是正する/ぜせいする
  redden.v.03: 赤くなる/あかくなる vi aspect=transition
  come_down.v.02: 帰着する/きちゃくする object=に
  refresh.v.90: 更新する/こうしんする
  resume.v.02: 戻る/もどる object=に aspect=terminal
  revert.v.01: 戻る/もどる object=に aspect=terminal
  return.v.03: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  turn_back.v.02: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  roll_up.v.01: 巻く/まく
  take_root.v.01: 根づく/ねづく vi place=に aspect=transition
  settle_down.v.02: 落ち着く/おちつく vi place=に aspect=transition
  shift.v.06: 変化する/へんかする vi aspect=transition
  simmer.v.01: 煮込む/にこむ
  soften.v.07: 柔らかくなる/やわらかくなる vi aspect=transition
  doctor.v.01: 改ざんする/かいざんする
  specialize.v.03: 特化する/とっかする object=に aspect=result
  go_bad.v.02: 腐る/くさる vi aspect=transition
  spoil.v.02: 腐る/くさる vi aspect=transition
  stabilize.v.03: 安定する/あんていする vi aspect=transition
  stain.v.01: 着色する/ちゃくしょくする
  stain.v.04: 染色する/せんしょくする
  steady.v.01: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  calm.v.02: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく aspect=transition
  stiffen.v.01: こわばる vi aspect=transition
  strengthen.v.02: 強まる/つよまる vi transitive=強める/つよめる aspect=transition
  suffuse.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  swing.v.08: 変動する/へんどうする vi
  switch.v.01: [切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal, 変える/かえる collocate]
  exchange.v.03: 入れ替える/いれかえる intransitive=入れ替わる/いれかわる aspect=transition
  take.v.24: 測る/はかる
  taper_off.v.02: 次第に減る/しだいにへる vi
  tighten.v.02: 締まる/しまる vi transitive=締める/しめる aspect=transition
  transform.v.03: [変える/かえる intransitive=変わる/かわる aspect=transition, 一変させる/いっぺんさせる intransitive=一変する/いっぺんする]
  transmute.v.01: 変える/かえる intransitive=変わる/かわる aspect=transition
  grow.v.01: なる vi complement=に aspect=transition
  turn.v.07: なる vi aspect=transition
  turn.v.14: [なる vi aspect=transition, 色づく/いろづく vi aspect=transition collocate]
  turn_on.v.04: 襲いかかる/おそいかかる object=に
  update.v.01: 更新する/こうしんする
  warm.v.01: [温まる/あたたまる vi transitive=温める/あたためる aspect=transition, 暖まる/あたたまる vi transitive=暖める/あたためる aspect=transition collocate]
  warm_up.v.03: 温まる/あたたまる vi transitive=温める/あたためる aspect=transition
  warm_up.v.02: 打ち解ける/うちとける vi aspect=transition
  wear.v.04: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  wear_out.v.03: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  wear_off.v.01: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  whiten.v.01: 白くなる/しろくなる vi transitive=白くする/しろくする aspect=transition
  wilt.v.02: しおれる vi aspect=transition
  yellow.v.01: 黄ばむ/きばむ vi aspect=transition
