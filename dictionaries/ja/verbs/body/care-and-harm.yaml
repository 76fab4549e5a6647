# Verbs of dressing, tending and harming the body.
words:
  administer.v.04: 投与する/とうよする
  affect.v.02: 作用する/さようする object=に
  anesthetize.v.01: 麻酔をかける/ますいをかける object=に
  recreate.v.01: 元気づける/げんきづける
  revive.v.02: 元気づける/げんきづける
  vivify.v.01: 活気づける/かっきづける
  awaken.v.01: 目覚めさせる/めざめさせる intransitive=目覚める/めざめる aspect=terminal
  wake.v.05: 起こす/おこす intransitive=起きる/おきる aspect=terminal
  wake_up.v.01: 起こす/おこす intransitive=起きる/おきる aspect=terminal
  bandage.v.02: 包帯を巻く/ほうたいをまく object=に
  bathe.v.01: 風呂に入る/ふろにはいる vi
  bleed.v.02: 血を抜く/ちをぬく object=の
  blow.v.03: かむ
  blush.v.01: 顔を赤らめる/かおをあからめる vi
  flush.v.01: 赤くなる/あかくなる vi aspect=transition
  redden.v.01: 赤くなる/あかくなる vi aspect=transition
  collapse.v.02: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  cure.v.01: 治す/なおす intransitive=治る/なおる aspect=transition
  heal.v.03: [治す/なおす intransitive=治る/なおる aspect=transition, 癒やす/いやす intransitive=癒える/いえる aspect=transition collocate]
  bring_back.v.02: よみがえらせる
  belch.v.01: げっぷをする vi
  burp.v.01: げっぷをする vi
  catch.v.19: [かかる object=に aspect=terminal, ひく aspect=terminal collocate]
  catch_cold.v.01: 風邪をひく/かぜをひく vi aspect=terminal
  choke.v.04: 首を絞める/くびをしめる object=の
  clean.v.04: きれいにする
  cleanse.v.01: 浄化する/じょうかする
  coat.v.02: 覆う/おおう aspect=transition
  comb.v.03: とかす
  revive.v.05: 意識を取り戻す/いしきをとりもどす vi aspect=terminal
  come_to.v.04: 意識を取り戻す/いしきをとりもどす vi aspect=terminal
  comfort.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  ease.v.02: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 緩和する/かんわする collocate]
  conceive.v.03: 妊娠する/にんしんする object=を aspect=terminal
  contract.v.04: かかる object=に aspect=terminal
  get.v.13: かかる object=に aspect=terminal
  cough.v.01: せきをする vi
  crane.v.01: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  cripple.v.02: 不自由にする/ふじゆうにする intransitive=不自由になる/ふじゆうになる
  deteriorate.v.02: 悪化する/あっかする vi aspect=transition
  degenerate.v.01: 退化する/たいかする vi
  doctor.v.02: 治療する/ちりょうする
  dress.v.01: 服を着る/ふくをきる vi aspect=transition
  get_dressed.v.01: 服を着る/ふくをきる vi aspect=transition
  clothe.v.01: 服を着せる/ふくをきせる object=に
  dress.v.02: 服を着せる/ふくをきせる object=に
  dress.v.04: 装う/よそおう
  dress.v.14: 手当てする/てあてする
  groom.v.02: 手入れする/ていれする
  arrange.v.05: [配置する/はいちする place=に, 生ける/いける collocate]
  ejaculate.v.02: 射精する/しゃせいする vi
  emit.v.01: 排出する/はいしゅつする
  eliminate.v.05: 排出する/はいしゅつする
  excrete.v.01: 排せつする/はいせつする
  exhale.v.02: 発散する/はっさんする
  exhaust.v.01: 疲れ果てさせる/つかれはてさせる intransitive=疲れ果てる/つかれはてる aspect=transition
  eject.v.02: 排出する/はいしゅつする
  release.v.05: 排出する/はいしゅつする
  discharge.v.07: 排出する/はいしゅつする
  ooze.v.02: にじみ出る/にじみでる vi
  exude.v.01: にじませる
  faint.v.01: 気を失う/きをうしなう vi aspect=terminal
  pass_out.v.01: 気を失う/きをうしなう vi aspect=terminal
  go_over.v.04: 倒れる/たおれる vi aspect=terminal
  fall_over.v.01: 倒れる/たおれる vi transitive=倒す/たおす aspect=transition
  fester.v.01: 化膿する/かのうする vi
  fracture.v.04: 折れる/おれる vi transitive=折る/おる aspect=terminal
  gain.v.09: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  put_on.v.09: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  gnash.v.01: きしらせる
  grow.v.08: 生やす/はやす intransitive=生える/はえる aspect=transition
  develop.v.04: 発症する/はっしょうする object=を aspect=terminal
  acquire.v.03: 身につける/みにつける aspect=terminal
  whoop.v.02: せき込む/せきこむ vi
  harm.v.01: [害を与える/がいをあたえる object=に, 害する/がいする collocate, 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal collocate]
  hatch.v.01: かえる godan vi aspect=terminal
  heal.v.02: 治る/なおる vi transitive=治す/なおす aspect=transition
  aid.v.02: 助ける/たすける intransitive=助かる/たすかる aspect=transition
  help.v.02: 改善する/かいぜんする ergative aspect=transition
  hurt.v.02: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 痛める/いためる aspect=terminal collocate]
  hypnotize.v.01: 催眠術をかける/さいみんじゅつをかける object=に
  immunize.v.02: 予防接種をする/よぼうせっしゅをする object=に
  infect.v.02: 感染させる/かんせんさせる intransitive=感染する/かんせんする aspect=terminal
  taint.v.02: 汚染する/おせんする
  inflame.v.01: 炎症を起こさせる/えんしょうをおこさせる object=に
  inject.v.01: 注射する/ちゅうしゃする
  injure.v.01: [けがをさせる object=に aspect=terminal intransitive=けがをする, 痛める/いためる aspect=terminal collocate]
  wound.v.01: 負傷させる/ふしょうさせる intransitive=負傷する/ふしょうする aspect=terminal
  irrigate.v.02: 洗浄する/せんじょうする
  irritate.v.02: 刺激する/しげきする
  fade.v.04: 衰える/おとろえる vi aspect=transition
  pee.v.01: おしっこをする vi
  urinate.v.02: 排尿する/はいにょうする vi
  make_up.v.09: 化粧する/けしょうする vi
  massage.v.02: マッサージする
  medicate.v.02: 投薬する/とうやくする object=に
  mar.v.02: 損なう/そこなう
  nurse.v.01: 看病する/かんびょうする
  operate_on.v.01: 手術をする/しゅじゅつをする object=の
  operate.v.06: 手術する/しゅじゅつする
  dress_up.v.01: 着飾る/きかざる vi
  pack_on.v.01: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  pale.v.01: 青ざめる/あおざめる vi
  perk_up.v.01: 元気になる/げんきになる vi
  run_down.v.04: 切れる/きれる vi transitive=切る/きる aspect=transition
  dress.v.05: 着飾る/きかざる vi
  pupate.v.01: さなぎになる vi aspect=transition
  recuperate.v.04: 回復する/かいふくする ergative aspect=transition
  recover.v.02: [回復する/かいふくする ergative object=から aspect=transition, 立ち直る/たちなおる vi collocate]
  slim_down.v.01: 痩せる/やせる vi aspect=transition
  revitalize.v.01: 活性化する/かっせいかする
  relax.v.01: [くつろぐ vi, 緩和する/かんわする collocate]
  relax.v.04: リラックスさせる
  alleviate.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  relieve.v.01: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 解消する/かいしょうする ergative aspect=terminal collocate]
  relieve.v.07: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 解消する/かいしょうする ergative aspect=terminal collocate]
  remedy.v.02: 治療する/ちりょうする
  revive.v.01: 蘇生させる/そせいさせる intransitive=蘇生する/そせいする
  run_over.v.01: ひく aspect=terminal
  run_down.v.03: はねる aspect=terminal
  scrub.v.02: ごしごし洗う/ごしごしあらう
  secrete.v.01: 分泌する/ぶんぴつする
  release.v.06: 放出する/ほうしゅつする
  shampoo.v.01: シャンプーする
  shave.v.01: [そる, ひげをそる vi]
  bleed.v.01: 出血する/しゅっけつする vi
  shock.v.06: 感電させる/かんでんさせる intransitive=感電する/かんでんする
  shower.v.03: シャワーを浴びる/シャワーをあびる vi
  sicken.v.02: 病気になる/びょうきになる vi aspect=transition
  come_down.v.04: かかる object=に aspect=terminal
  sit_back.v.01: ゆったり座る/ゆったりすわる vi place=に aspect=result
  take_it_easy.v.01: のんびりする vi
  slip_on.v.01: 羽織る/はおる
  soothe.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  spit.v.01: 唾を吐く/つばをはく object=に
  spit_out.v.01: 吐き出す/はきだす
  spring.v.04: 生まれる/うまれる vi aspect=terminal
  sprout.v.02: 芽を出す/めをだす vi aspect=terminal
  sterilize.v.01: 殺菌する/さっきんする
  sterilize.v.02: 不妊手術をする/ふにんしゅじゅつをする object=に
  stimulate.v.04: 刺激する/しげきする
  arouse.v.04: 刺激する/しげきする
  energize.v.01: 活気づける/かっきづける
  energise.v.02: 活気づける/かっきづける
  defecate.v.01: 排便する/はいべんする vi
  stream.v.02: 流れる/ながれる vi place=を transitive=流す/ながす
  extend.v.08: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  stretch.v.02: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  suffer.v.02: [負う/おう aspect=terminal, 患う/わずらう collocate]
  have.v.16: 負う/おう aspect=terminal
  sustain.v.02: 負う/おう aspect=terminal
  burn.v.12: 日焼けする/ひやけする vi aspect=transition
  perspire.v.01: 汗をかく/あせをかく vi
  sweat.v.01: 汗をかく/あせをかく vi
  tan.v.02: 日焼けする/ひやけする vi aspect=transition
  tire.v.01: 飽きる/あきる object=に aspect=transition
  tire.v.02: 疲れさせる/つかれさせる intransitive=疲れる/つかれる aspect=transition
  tire_out.v.01: 疲れ果てさせる/つかれはてさせる intransitive=疲れ果てる/つかれはてる aspect=transition
  wear_out.v.01: 疲れさせる/つかれさせる intransitive=疲れる/つかれる aspect=transition
  torment.v.03: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  torture.v.02: 拷問する/ごうもんする
  trample.v.02: 踏みにじる/ふみにじる godan
  shock.v.07: 衝撃を与える/しょうげきをあたえる object=に
  care_for.v.03: 世話をする/せわをする object=の
  treat.v.03: 治療する/ちりょうする
  pain.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  try_on.v.01: 試着する/しちゃくする
  try.v.09: 試着する/しちゃくする
  twist.v.10: ひねる
  throw_up.v.01: 吐く/はく
  awake.v.01: 目覚める/めざめる vi transitive=目覚めさせる/めざめさせる aspect=terminal
  awaken.v.02: 目覚める/めざめる vi transitive=目覚めさせる/めざめさせる aspect=terminal
  wake.v.02: [目を覚ます/めをさます vi, 起きる/おきる vi transitive=起こす/おこす aspect=terminal]
  wake_up.v.02: [起きる/おきる vi transitive=起こす/おこす aspect=terminal, 目を覚ます/めをさます vi aspect=terminal]
  arouse.v.02: 目覚める/めざめる vi transitive=目覚めさせる/めざめさせる aspect=terminal
  wash.v.02: 洗う/あらう
  rot.v.02: 衰弱する/すいじゃくする vi aspect=transition
  water.v.03: 潤む/うるむ vi aspect=transition
  don.v.01:
    - 着る/きる aspect=transition
    - 履く/はく aspect=transition collocate
    - はく aspect=transition collocate
    - かぶる aspect=transition collocate
    - かける aspect=transition collocate
    - はめる aspect=transition collocate
    - 締める/しめる aspect=transition collocate
    - する aspect=transition collocate
    - つける aspect=transition collocate
    - 生やす/はやす aspect=transition collocate
  put_on.v.01:
    - 着る/きる aspect=transition
    - 履く/はく aspect=transition collocate
    - はく aspect=transition collocate
    - かぶる aspect=transition collocate
    - かける aspect=transition collocate
    - はめる aspect=transition collocate
    - 締める/しめる aspect=transition collocate
    - する aspect=transition collocate
    - つける aspect=transition collocate
    - 生やす/はやす aspect=transition collocate
  wet.v.02: おねしょする vi
  work_up.v.02: 練り上げる/ねりあげる
  pass_out.v.03: 気を失う/きをうしなう vi aspect=terminal
  black_out.v.04: 気を失う/きをうしなう vi aspect=terminal
