# Verbs of making something different.
words:
  abbreviate.v.02: 略す/りゃくす
  accelerate.v.02: 加速させる/かそくさせる intransitive=加速する/かそくする aspect=transition
  speed_up.v.02: 速める/はやめる
  activate.v.02: 活性化する/かっせいかする ergative aspect=transition
  assimilate.v.03: 同化させる/どうかさせる intransitive=同化する/どうかする
  baste.v.01: たれをかける object=に
  black_out.v.03: 報道を規制する/ほうどうをきせいする object=の
  bleach.v.01: 漂白する/ひょうはくする
  blur.v.05: ぼかす intransitive=ぼける aspect=transition
  boil.v.03:
    - 沸かす/わかす intransitive=沸く/わく aspect=transition
    - ゆでる collocate
    - 煮る/にる intransitive=煮える/にえる aspect=transition collocate
    - 炊く/たく intransitive=炊ける/たける aspect=transition collocate
  brew.v.02: いれる
  brighten.v.01: 明るくする/あかるくする intransitive=明るくなる/あかるくなる
  lighten.v.04: 明るくする/あかるくする intransitive=明るくなる/あかるくなる
  bring.v.05: 導く/みちびく
  land.v.03: 陥れる/おとしいれる
  bulk.v.02: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  centralize.v.01: 集中させる/しゅうちゅうさせる intransitive=集中する/しゅうちゅうする
  concentrate.v.03: 集中させる/しゅうちゅうさせる intransitive=集中する/しゅうちゅうする
  alter.v.01: [変える/かえる intransitive=変わる/かわる aspect=transition, 変更する/へんこうする]
  change.v.01: [変える/かえる intransitive=変わる/かわる aspect=transition computing=変更する/へんこうする+intransitive=変わる/かわる, 替える/かえる collocate]
  modify.v.03: 修正する/しゅうせいする
  check.v.07: 抑える/おさえる
  civilize.v.02: 文明化する/ぶんめいかする
  civilise.v.02: 文明化する/ぶんめいかする
  clarify.v.02: 澄ませる/すませる
  clean_out.v.01: 掃除する/そうじする
  overload.v.02: 負荷をかけすぎる/ふかをかけすぎる object=に
  color.v.01: [色を塗る/いろをぬる object=に, 染める/そめる intransitive=染まる/そまる aspect=transition collocate]
  colour.v.05: 色を塗る/いろをぬる object=に
  commute.v.04: 減刑する/げんけいする
  complete.v.02: 完成させる/かんせいさせる intransitive=完成する/かんせいする aspect=terminal
  complicate.v.01: 複雑にする/ふくざつにする intransitive=複雑になる/ふくざつになる
  complicate.v.02: 複雑にする/ふくざつにする intransitive=複雑になる/ふくざつになる
  refine.v.02: 洗練させる/せんれんさせる intransitive=洗練する/せんれんする
  concentrate.v.06: 濃縮する/のうしゅくする
  contaminate.v.02: 汚染する/おせんする
  convert.v.01: 転換する/てんかんする ergative aspect=transition
  convert.v.02: [変換する/へんかんする, 改造する/かいぞうする collocate]
  convert.v.05: 改宗させる/かいしゅうさせる intransitive=改宗する/かいしゅうする
  cool.v.01:
    - 冷やす/ひやす intransitive=冷える/ひえる aspect=transition
    - 冷ます/さます intransitive=冷める/さめる aspect=transition collocate
    - 冷める/さめる vi aspect=transition transitive=冷やす/ひやす collocate
  cool_down.v.01: [冷やす/ひやす intransitive=冷える/ひえる aspect=transition, 冷ます/さます intransitive=冷める/さめる aspect=transition collocate]
  chill.v.02: 冷やす/ひやす intransitive=冷える/ひえる aspect=transition
  transpose.v.03: 入れ替える/いれかえる intransitive=入れ替わる/いれかわる aspect=terminal
  crack.v.11: 割る/わる intransitive=割れる/われる aspect=terminal
  toast.v.01: 焼く/やく
  crystallize.v.01: 具体化する/ぐたいかする ergative aspect=transition
  cup.v.01: 丸める/まるめる
  soften.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  decentralize.v.01: 分散させる/ぶんさんさせる intransitive=分散する/ぶんさんする
  distort.v.05: ゆがめる intransitive=ゆがむ aspect=transition
  degrade.v.03: 劣化させる/れっかさせる intransitive=劣化する/れっかする
  dehydrate.v.02: 脱水する/だっすいする
  demythologize.v.01: 非神話化する/ひしんわかする
  denature.v.02: 変性させる/へんせいさせる intransitive=変性する/へんせいする
  dephosphorylate.v.90: 脱リン酸化する/だつリンさんかする
  destabilize.v.02: 不安定にする/ふあんていにする intransitive=不安定になる/ふあんていになる
  destabilise.v.02: 不安定にする/ふあんていにする intransitive=不安定になる/ふあんていになる
  dim.v.03: 薄暗くする/うすぐらくする intransitive=薄暗くなる/うすぐらくなる
  disable.v.01: 無効にする/むこうにする intransitive=無効になる/むこうになる
  incapacitate.v.01: 無力化する/むりょくかする
  disintegrate.v.02: 崩壊させる/ほうかいさせる intransitive=崩壊する/ほうかいする
  diversify.v.01: 多様化する/たようかする ergative aspect=transition
  domesticate.v.02: 飼いならす/かいならす
  tame.v.04: 飼いならす/かいならす
  drain.v.03: [水を抜く/みずをぬく object=の, 抜く/ぬく intransitive=抜ける/ぬける aspect=transition collocate, 枯渇させる/こかつさせる collocate]
  drench.v.04: びしょぬれにする
  soak.v.03: ぬらす intransitive=ぬれる aspect=transition
  dry.v.01: [乾かす/かわかす intransitive=乾く/かわく aspect=transition, 干す/ほす collocate, 拭く/ふく collocate]
  let_up.v.02: 手を緩める/てをゆるめる vi
  edit.v.01: 編集する/へんしゅうする
  edit.v.03: 編集する/へんしゅうする
  edit_out.v.01: カットする
  work_out.v.03: 練る/ねる
  empty.v.01: 空にする/からにする intransitive=空になる/からになる
  enable.v.01: 可能にする/かのうにする clause=こと intransitive=可能になる/かのうになる
  animate.v.03: 活気づける/かっきづける
  enliven.v.02: 活気づける/かっきづける
  equip.v.02: 身につけさせる/みにつけさせる object=に
  evacuate.v.02: 空にする/からにする
  evaporate.v.02: 蒸発させる/じょうはつさせる intransitive=蒸発する/じょうはつする
  exhaust.v.04: 使い果たす/つかいはたす aspect=terminal
  write_down.v.02: 評価額を下げる/ひょうかがくをさげる object=の
  dry_up.v.01: 干上がる/ひあがる vi aspect=transition
  extend.v.09: [広げる/ひろげる intransitive=広がる/ひろがる aspect=transition, 延長する/えんちょうする collocate]
  fill.v.01:
    - 満たす/みたす intransitive=満ちる/みちる aspect=transition
    - 埋める/うめる intransitive=埋まる/うまる aspect=transition collocate
    - 記入する/きにゅうする object=に collocate
    - 調剤する/ちょうざいする collocate
  fill_up.v.01: いっぱいにする
  fit.v.03: 合わせる/あわせる
  prepare.v.01: [準備する/じゅんびする, 調製する/ちょうせいする collocate]
  set.v.07: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  ready.v.02: 準備する/じゅんびする
  flag.v.02: 旗を立てる/はたをたてる object=に
  flatten.v.01: 平らにする/たいらにする intransitive=平らになる/たいらになる
  flush.v.07: 流す/ながす
  freeze.v.04: 凍らせる/こおらせる intransitive=凍る/こおる aspect=transition
  get.v.03: する complement=に
  have.v.05: させる
  let.v.04: させる
  glorify.v.02: 美化する/びかする
  grow.v.04: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  accustom.v.01: 慣れさせる/なれさせる intransitive=慣れる/なれる aspect=transition
  heat.v.01:
    - 温める/あたためる intransitive=温まる/あたたまる aspect=transition
    - 熱する/ねっする collocate
    - 沸かす/わかす intransitive=沸く/わく aspect=transition collocate
    - 暖める/あたためる intransitive=暖まる/あたたまる aspect=transition collocate
  heat_up.v.02: 温める/あたためる intransitive=温まる/あたたまる aspect=transition
  infuse.v.02: 注ぐ/そそぐ place=に
  deactivate.v.02: 無効にする/むこうにする intransitive=無効になる/むこうになる
  inactivate.v.02: 不活性化する/ふかっせいかする
  industrialize.v.01: 工業化する/こうぎょうかする ergative aspect=transition
  inflate.v.03: つり上げる/つりあげる
  insulate.v.01: [断熱する/だんねつする, 絶縁する/ぜつえんする collocate]
  incorporate.v.01: 組み込む/くみこむ aspect=terminal
  integrate.v.01: 統合する/とうごうする
  inure.v.01: 慣らす/ならす
  iodinate.v.01: ヨウ素化する/ヨウそかする
  keynote.v.01: 基調を定める/きちょうをさだめる object=の
  elevate.v.03: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  lift.v.10: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  liquefy.v.02: 液化する/えきかする ergative aspect=transition
  loosen.v.01: [緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition, 緩和する/かんわする collocate]
  lower.v.02: [下げる/さげる intransitive=下がる/さがる aspect=transition, 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate]
  magnetize.v.01: 磁化する/じかする
  magnetise.v.02: 磁化する/じかする
  get.v.15: する complement=に
  make.v.02: する complement=に
  make.v.18: する complement=に
  marinate.v.01: 漬け込む/つけこむ
  mark.v.05: 印を付ける/しるしをつける object=に
  mechanize.v.03: 機械化する/きかいかする
  mechanise.v.03: 機械化する/きかいかする
  mess.v.02: 散らかす/ちらかす
  methylate.v.90: メチル化する/メチルかする
  moderate.v.02: 抑える/おさえる
  dampen.v.02: [湿らせる/しめらせる intransitive=湿る/しめる+godan aspect=transition, そぐ collocate]
  moisten.v.01: 湿らせる/しめらせる intransitive=湿る/しめる+godan aspect=transition
  mount.v.03: 固定する/こていする place=に
  nationalize.v.01: 国有化する/こくゆうかする
  nationalise.v.02: 国有化する/こくゆうかする
  naturalize.v.01: 帰化させる/きかさせる intransitive=帰化する/きかする
  naturalise.v.03: 帰化させる/きかさせる intransitive=帰化する/きかする
  normalize.v.02: 正常化する/せいじょうかする ergative aspect=transition
  obscure.v.03: 曖昧にする/あいまいにする
  blot_out.v.01: 覆い隠す/おおいかくす
  obliterate.v.02: 覆い隠す/おおいかくす
  veil.v.02: 覆い隠す/おおいかくす
  hide.v.04: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  oxidize.v.02: 酸化させる/さんかさせる intransitive=酸化する/さんかする
  paralyze.v.01: まひさせる intransitive=まひする aspect=transition
  parch.v.01: 干上がらせる/ひあがらせる intransitive=干上がる/ひあがる
  personalize.v.01: カスタマイズする
  phosphorylate.v.90: リン酸化する/リンさんかする
  poison.v.03: 毒を入れる/どくをいれる object=に
  polarize.v.01: 偏光させる/へんこうさせる intransitive=偏光する/へんこうする
  contaminate.v.01: 汚染する/おせんする
  pollute.v.01: 汚染する/おせんする
  foul.v.02: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  populate.v.02: 入植する/にゅうしょくする object=に
  precondition.v.01: 事前に調整する/じぜんにちょうせいする
  preheat.v.01: 予熱する/よねつする
  purify.v.02: 清める/きよめる
  purse.v.01: すぼめる intransitive=すぼまる aspect=transition
  reactivate.v.01: 再び有効にする/ふたたびゆうこうにする intransitive=再び有効になる/ふたたびゆうこうになる
  receive.v.08: 受信する/じゅしんする
  reconstruct.v.03: 更生させる/こうせいさせる intransitive=更生する/こうせいする
  redden.v.02: 赤くする/あかくする intransitive=赤くなる/あかくなる
  reduce.v.02: 単純化する/たんじゅんかする
  refine.v.06: 洗練させる/せんれんさせる intransitive=洗練する/せんれんする
  reform.v.02: 更生させる/こうせいさせる intransitive=更生する/こうせいする
  relax.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  remodel.v.01: 改装する/かいそうする
  render.v.01: [する complement=に computing=描画する/びょうがする, 下す/くだす collocate]
  refill.v.01: 補充する/ほじゅうする
  replenish.v.01: 補充する/ほじゅうする
  resuspend.v.01: 再懸濁する/さいけんだくする
  retard.v.01: 遅らせる/おくらせる
  revolutionize.v.01: 一変させる/いっぺんさせる intransitive=一変する/いっぺんする
  revolutionise.v.02: 一変させる/いっぺんさせる intransitive=一変する/いっぺんする
  ripen.v.01: 熟させる/じゅくさせる
  roll.v.08: 丸める/まるめる
  romanticize.v.02: 美化する/びかする
  round.v.02: 丸める/まるめる
  saturate.v.01: 飽和させる/ほうわさせる intransitive=飽和する/ほうわする
  sear.v.01: 焦がす/こがす intransitive=焦げる/こげる aspect=transition
  scorch.v.01: 焦がす/こがす intransitive=焦げる/こげる aspect=transition
  sensitize.v.01: [感受性を高める/かんじゅせいをたかめる object=の, 敏感にする/びんかんにする intransitive=敏感になる/びんかんになる]
  sensitise.v.04: 感受性を高める/かんじゅせいをたかめる object=の
  set.v.05: する complement=に
  lay_out.v.02: 用意する/よういする
  set_up.v.04: 準備する/じゅんびする
  shape.v.03: 形作る/かたちづくる
  form.v.04: [形成する/けいせいする, 築く/きずく collocate, 持つ/もつ aspect=result stative collocate]
  shift.v.05: 移す/うつす intransitive=移る/うつる aspect=transition
  shift.v.07: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  simplify.v.01: [簡単にする/かんたんにする, 簡素化する/かんそかする collocate]
  sluice.v.02: 水を流す/みずをながす object=に
  soften.v.06: 柔らかくする/やわらかくする
  square.v.01: 四角にする/しかくにする intransitive=四角になる/しかくになる
  square_up.v.01: 四角にする/しかくにする intransitive=四角になる/しかくになる
  stabilize.v.01: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  stain.v.02: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  prepare_for.v.01: 備える/そなえる object=に
  steep.v.02: 浸す/ひたす intransitive=浸る/ひたる aspect=transition
  stiffen.v.02: 硬くする/かたくする intransitive=硬くなる/かたくなる
  suffuse.v.01: 満たす/みたす intransitive=満ちる/みちる aspect=transition
  pressurize.v.01: 加圧する/かあつする
  set_aside.v.02: 破棄する/はきする
  shift.v.01: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  switch.v.04: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  tame.v.01: 手なずける/てなずける
  tan.v.01: なめす
  teach.v.02: 教える/おしえる clause=こと
  thicken.v.01: [濃くする/こくする intransitive=濃くなる/こくなる, とろみをつける object=に collocate]
  tie.v.05: 結ぶ/むすぶ aspect=transition
  tighten.v.01: [締める/しめる intransitive=締まる/しまる aspect=transition, 強化する/きょうかする collocate]
  tinge.v.02: 染める/そめる
  transfect.v.90: トランスフェクトする
  transpose.v.02: 移す/うつす intransitive=移る/うつる aspect=transition
  transform.v.01: 変換する/へんかんする
  transform.v.02: [変える/かえる intransitive=変わる/かわる aspect=transition, 一変させる/いっぺんさせる intransitive=一変する/いっぺんする]
  transmute.v.02: 変える/かえる intransitive=変わる/かわる aspect=transition
  translate.v.02: 変換する/へんかんする
  reverse.v.02: 裏返す/うらがえす intransitive=裏返る/うらがえる aspect=terminal
  ubiquitinate.v.90: ユビキチン化する/ユビキチンかする
  clear.v.01:
    - 片づける/かたづける intransitive=片づく/かたづく aspect=transition
    - 消去する/しょうきょする collocate
    - 取り除く/とりのぞく collocate
    - 晴らす/はらす collocate
    - 完済する/かんさいする aspect=terminal collocate
  upset.v.01: 乱す/みだす intransitive=乱れる/みだれる aspect=transition
  vary.v.04: 変える/かえる intransitive=変わる/かわる aspect=transition
  vivify.v.02: 活気づける/かっきづける
  warm.v.02: [温める/あたためる intransitive=温まる/あたたまる aspect=transition, 暖める/あたためる intransitive=暖まる/あたたまる aspect=transition collocate]
  irrigate.v.01: かんがいする
  water.v.01: 水をやる/みずをやる object=に
  wet.v.01: ぬらす intransitive=ぬれる aspect=transition
  widen.v.03: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  work_out.v.01: 考え出す/かんがえだす aspect=terminal
  aggravate.v.01: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  exacerbate.v.01: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  worsen.v.02: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
