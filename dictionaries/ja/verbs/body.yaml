# Verbs of the body and dress.
words:
  alleviate.v.01: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  alleviate.v.02: 軽減する/けいげんする
  anesthetize.v.01: 麻酔をかける/ますいをかける object=に
  awake.v.01: 目覚める/めざめる vi transitive=目覚めさせる/めざめさせる aspect=terminal
  awaken.v.01: 目覚めさせる/めざめさせる intransitive=目覚める/めざめる aspect=terminal
  awaken.v.02: 目覚める/めざめる vi transitive=目覚めさせる/めざめさせる aspect=terminal
  awaken.v.03: 気づかせる/きづかせる
  bathe.v.01: 風呂に入る/ふろにはいる vi
  bathe.v.03: 水浴びする/みずあびする vi
  beam.v.01: にっこり笑う/にっこりわらう vi
  beam.v.02: 輝く/かがやく vi
  beam.v.03: にっこり笑う/にっこりわらう vi
  beam.v.04: 送信する/そうしんする
  beget.v.01: もうける
  behave.v.01: 振る舞う/ふるまう vi
  behave.v.02: 振る舞う/ふるまう vi
  behave.v.03: 行儀よくする/ぎょうぎよくする vi
  belch.v.01: げっぷをする vi
  belch.v.02: 噴き出す/ふきだす
  bleed.v.01: 出血する/しゅっけつする vi
  bleed.v.02: 血を抜く/ちをぬく object=の
  blink.v.01: [まばたきする vi, 点滅する/てんめつする vi collocate]
  blow.v.01: 息を吹きかける/いきをふきかける object=に
  blow.v.02: [吹く/ふく vi, 吹き消す/ふきけす collocate]
  blow.v.03: かむ
  blow.v.04: なびく vi
  blow.v.05: 鳴る/なる vi transitive=鳴らす/ならす
  blow.v.08: 台無しにする/だいなしにする
  blow.v.09: 浪費する/ろうひする
  blow.v.10: 浪費する/ろうひする
  blow.v.11: 鳴る/なる vi transitive=鳴らす/ならす
  blow.v.12: 吹く/ふく
  blow.v.15: 吹き飛ばす/ふきとばす intransitive=吹き飛ぶ/ふきとぶ aspect=terminal
  blush.v.01: 顔を赤らめる/かおをあからめる vi
  blush.v.02: 赤く染まる/あかくそまる vi aspect=transition
  breastfeed.v.01: 授乳する/じゅにゅうする object=に
  breathe.v.01: [呼吸する/こきゅうする, 吸う/すう collocate]
  breathe.v.02: 息をする/いきをする vi
  breathe.v.03: 吹き込む/ふきこむ
  burp.v.01: げっぷをする vi
  catch_cold.v.01: 風邪をひく/かぜをひく vi aspect=terminal
  choke.v.01: むせる vi
  choke.v.02: 締めつける/しめつける
  choke.v.03: 首を絞める/くびをしめる object=の
  choke.v.04: 首を絞める/くびをしめる object=の
  choke.v.05: 窒息する/ちっそくする vi aspect=terminal
  chortle.v.01: くすくす笑う/くすくすわらう vi
  chuckle.v.01: くすくす笑う/くすくすわらう vi
  clothe.v.01: 服を着せる/ふくをきせる object=に
  cough.v.01: せきをする vi
  crane.v.01: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  cure.v.01: 治す/なおす intransitive=治る/なおる aspect=transition
  cure.v.02: 保存加工する/ほぞんかこうする
  defecate.v.01: 排便する/はいべんする vi
  diet.v.01: ダイエットする vi
  diet.v.02: ダイエットする vi
  don.v.01: [着る/きる aspect=transition, 履く/はく aspect=transition collocate, はく aspect=transition collocate, かぶる aspect=transition collocate, かける aspect=transition collocate, はめる aspect=transition collocate, 締める/しめる aspect=transition collocate, する aspect=transition collocate, つける aspect=transition collocate, 生やす/はやす aspect=transition collocate]
  doze.v.01: うたた寝する/うたたねする vi
  dress.v.01: 服を着る/ふくをきる vi aspect=transition
  dress.v.02: 服を着せる/ふくをきせる object=に
  dress.v.04: 装う/よそおう
  dress.v.05: 着飾る/きかざる vi
  dress.v.06: さばく
  dress.v.10: ドレッシングをかける object=に
  dress.v.14: 手当てする/てあてする
  dress_up.v.01: 着飾る/きかざる vi
  dress_up.v.02: 飾り立てる/かざりたてる
  drool.v.02: よだれを垂らす/よだれをたらす vi
  emit.v.01: 排出する/はいしゅつする
  emit.v.02: [放つ/はなつ, 排出する/はいしゅつする collocate]
  emit.v.03: 発する/はっする
  exhale.v.01: [息を吐く/いきをはく vi, 吐く/はく collocate]
  exhale.v.02: 発散する/はっさんする
  exhaust.v.01: 疲れ果てさせる/つかれはてさせる intransitive=疲れ果てる/つかれはてる aspect=transition
  exhaust.v.02: 使い果たす/つかいはたす aspect=terminal
  exhaust.v.03: 使い果たす/つかいはたす aspect=terminal
  exhaust.v.04: 使い果たす/つかいはたす aspect=terminal
  faint.v.01: 気を失う/きをうしなう vi aspect=terminal
  fall_asleep.v.01: 眠りにつく/ねむりにつく vi aspect=terminal
  fart.v.01: おならをする vi
  father.v.01: もうける
  flush.v.01: 紅潮する/こうちょうする vi aspect=transition
  flush.v.02: 流れる/ながれる vi
  flush.v.05: 流す/ながす
  flush.v.07: 流す/ながす
  fracture.v.03: 折る/おる intransitive=折れる/おれる aspect=terminal
  fracture.v.04: 折れる/おれる vi transitive=折る/おる aspect=terminal
  frown.v.01: 眉をひそめる/まゆをひそめる object=に
  gasp.v.01: [息をのむ/いきをのむ vi, あえぐ vi]
  get_dressed.v.01: 服を着る/ふくをきる vi aspect=transition
  giggle.v.01: くすくす笑う/くすくすわらう vi
  give_birth.v.01: 産む/うむ
  give_birth.v.02: 生み出す/うみだす
  glare.v.01: にらむ
  glare.v.02: ぎらぎら光る/ぎらぎらひかる vi
  glare.v.03: ぎらぎら光る/ぎらぎらひかる vi
  glower.v.01: にらみつける
  glower.v.02: 顔をしかめる/かおをしかめる vi
  gnash.v.01: きしらせる
  go_to_bed.v.01: 寝る/ねる vi aspect=result
  go_to_sleep.v.01: 寝る/ねる vi aspect=result
  grimace.v.01: 顔をしかめる/かおをしかめる vi
  grin.v.01: にやりと笑う/にやりとわらう vi
  harm.v.01: [害を与える/がいをあたえる object=に, 害する/がいする collocate, 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal collocate]
  hatch.v.01: かえる godan vi aspect=terminal
  hatch.v.02: 企てる/くわだてる
  hatch.v.05: かえす
  have_on.v.01: [着る/きる aspect=transition, 履く/はく aspect=transition collocate, はく aspect=transition collocate, かぶる aspect=transition collocate, かける aspect=transition collocate, はめる aspect=transition collocate, 締める/しめる aspect=transition collocate, する aspect=transition collocate, つける aspect=transition collocate, 生やす/はやす aspect=transition collocate]
  hibernate.v.01: 冬眠する/とうみんする vi
  hibernate.v.02: 休止する/きゅうしする vi
  hiccup.v.01: しゃっくりをする vi
  hold_out.v.01: 差し出す/さしだす
  hold_out.v.02: 持ちこたえる/もちこたえる vi
  hold_out.v.03: もつ vi
  hold_out.v.04: 粘る/ねばる vi
  hold_out.v.05: 持ちこたえる/もちこたえる vi
  hypnotize.v.01: 催眠術をかける/さいみんじゅつをかける object=に
  immunize.v.02: 予防接種をする/よぼうせっしゅをする object=に
  infect.v.01: 感染させる/かんせんさせる intransitive=感染する/かんせんする aspect=terminal
  infect.v.02: 感染させる/かんせんさせる intransitive=感染する/かんせんする aspect=terminal
  inflame.v.01: 炎症を起こさせる/えんしょうをおこさせる object=に
  inflame.v.02: 燃え上がる/もえあがる vi aspect=transition
  inhale.v.01: 吸い込む/すいこむ
  inhale.v.02: 吸い込む/すいこむ
  inject.v.01: 注射する/ちゅうしゃする
  inject.v.02: 注入する/ちゅうにゅうする
  inject.v.03: 注射する/ちゅうしゃする
  inject.v.04: 注射する/ちゅうしゃする
  injure.v.01: [けがをさせる object=に aspect=terminal intransitive=けがをする, 痛める/いためる aspect=terminal collocate]
  injure.v.02: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  laugh.v.01: 笑う/わらう
  medicate.v.02: 投薬する/とうやくする object=に
  nurse.v.01: 看病する/かんびょうする
  nurse.v.02: 抱く/いだく aspect=result
  nurse.v.03: 看病する/かんびょうする
  nurse.v.04: いたわる
  nurse.v.05: 授乳する/じゅにゅうする object=に
  operate_on.v.01: 手術をする/しゅじゅつをする object=の
  pack_on.v.01: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  pain.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  pain.v.02: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  pale.v.01: 青ざめる/あおざめる vi
  pant.v.01: あえぐ vi
  pant.v.02: あえぎながら言う/あえぎながらいう clause=と
  pass_out.v.01: 気を失う/きをうしなう vi aspect=terminal
  pass_out.v.02: 配る/くばる
  pass_out.v.03: 気を失う/きをうしなう vi aspect=terminal
  pee.v.01: おしっこをする vi
  perk_up.v.01: 元気になる/げんきになる vi
  perspire.v.01: 汗をかく/あせをかく vi
  pupate.v.01: さなぎになる vi aspect=transition
  put_on.v.01: [着る/きる aspect=transition, 履く/はく aspect=transition collocate, はく aspect=transition collocate, かぶる aspect=transition collocate, かける aspect=transition collocate, はめる aspect=transition collocate, 締める/しめる aspect=transition collocate, する aspect=transition collocate, つける aspect=transition collocate, 生やす/はやす aspect=transition collocate]
  put_on.v.02: 加える/くわえる intransitive=加わる/くわわる aspect=terminal
  put_on.v.03: 火にかける/ひにかける
  put_on.v.04: 上演する/じょうえんする
  put_on.v.06: 上演する/じょうえんする
  put_on.v.07: [塗る/ぬる, つける collocate, する collocate]
  recreate.v.01: 元気づける/げんきづける
  recreate.v.02: 気晴らしをする/きばらしをする vi
  recreate.v.04: 再現する/さいげんする
  recuperate.v.01: 取り戻す/とりもどす aspect=terminal
  recuperate.v.02: 回復する/かいふくする ergative aspect=transition
  recuperate.v.04: 回復する/かいふくする ergative aspect=transition
  relax.v.01: くつろぐ vi
  relax.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  relax.v.03: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  relax.v.04: リラックスさせる
  relieve.v.01: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 解消する/かいしょうする ergative aspect=terminal collocate]
  relieve.v.02: 交代する/こうたいする object=と
  relieve.v.03: 解放する/かいほうする
  relieve.v.04: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 解消する/かいしょうする ergative aspect=terminal collocate]
  relieve.v.05: 救う/すくう
  relieve.v.07: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 解消する/かいしょうする ergative aspect=terminal collocate]
  revitalize.v.01: 活性化する/かっせいかする
  revive.v.01: 蘇生させる/そせいさせる intransitive=蘇生する/そせいする
  revive.v.02: 元気づける/げんきづける
  revive.v.03: よみがえる godan vi aspect=terminal
  revive.v.04: 復活させる/ふっかつさせる intransitive=復活する/ふっかつする aspect=terminal
  revive.v.05: 意識を取り戻す/いしきをとりもどす vi aspect=terminal
  run_over.v.01: ひく aspect=terminal
  run_over.v.02: あふれる vi
  scowl.v.01: 顔をしかめる/かおをしかめる vi
  secrete.v.01: 分泌する/ぶんぴつする
  shampoo.v.01: シャンプーする
  shave.v.01: [そる, ひげをそる vi]
  shave.v.02: 刈り込む/かりこむ
  shrug.v.01: [肩をすくめる/かたをすくめる vi, すくめる collocate]
  shudder.v.01: 震える/ふるえる vi
  shudder.v.02: 身震いする/みぶるいする vi
  sigh.v.01: ため息をつく/ためいきをつく vi
  sigh.v.02: ため息交じりに言う/ためいきまじりにいう clause=と
  sire.v.01: もうける
  sit_back.v.01: ゆったり座る/ゆったりすわる vi place=に aspect=result
  sit_back.v.02: 傍観する/ぼうかんする
  sit_up.v.01: 夜更かしする/よふかしする vi
  sit_up.v.02: 起き上がる/おきあがる vi aspect=terminal
  sleep.v.01: [寝る/ねる vi, 眠る/ねむる vi]
  sleep_in.v.01: 寝坊する/ねぼうする vi
  slim_down.v.01: 痩せる/やせる vi aspect=transition
  slumber.v.01: 眠る/ねむる vi aspect=result
  smile.v.01: ほほ笑む/ほほえむ object=に
  smile.v.02: 笑顔で示す/えがおでしめす
  smirk.v.01: にやにや笑う/にやにやわらう vi
  sneer.v.01: 冷笑する/れいしょうする
  sneer.v.02: 冷笑する/れいしょうする
  snicker.v.01: 忍び笑いをする/しのびわらいをする vi
  snore.v.01: いびきをかく vi
  sob.v.01: 泣きじゃくる/なきじゃくる vi
  spit.v.01: 唾を吐く/つばをはく object=に
  spit.v.02: 吐き捨てる/はきすてる clause=と
  spit_out.v.01: 吐き出す/はきだす
  spit_out.v.02: 吐き捨てる/はきすてる clause=と
  squint.v.01: 寄り目をする/よりめをする vi
  squint.v.03: 目を細める/めをほそめる vi
  stay_up.v.01: 夜更かしする/よふかしする vi
  sterilize.v.01: 殺菌する/さっきんする
  sterilize.v.02: 不妊手術をする/ふにんしゅじゅつをする object=に
  stretch_forth.v.01: 差し伸べる/さしのべる
  sweat.v.01: 汗をかく/あせをかく vi
  taint.v.02: 汚染する/おせんする
  take_a_breath.v.01: 息をつく/いきをつく vi
  take_it_easy.v.01: のんびりする vi
  take_off.v.06: [脱ぐ/ぬぐ intransitive=脱げる/ぬげる aspect=terminal, 外す/はずす intransitive=外れる/はずれる aspect=terminal collocate, 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate]
  tan.v.01: なめす
  tan.v.02: 日焼けする/ひやけする vi aspect=transition
  throw_up.v.01: 吐く/はく
  tire.v.01: 飽きる/あきる object=に aspect=transition
  tire.v.02: 疲れさせる/つかれさせる intransitive=疲れる/つかれる aspect=transition
  tire_out.v.01: 疲れ果てさせる/つかれはてさせる intransitive=疲れ果てる/つかれはてる aspect=transition
  titter.v.01: くすくす笑う/くすくすわらう vi
  try_on.v.01: 試着する/しちゃくする
  twitch.v.01: ぴくぴく動く/ぴくぴくうごく vi
  twitch.v.02: ぴくぴく動く/ぴくぴくうごく vi
  undress.v.01: 服を脱ぐ/ふくをぬぐ vi aspect=terminal
  undress.v.02: 服を脱がせる/ふくをぬがせる object=の
  urinate.v.02: 排尿する/はいにょうする vi
  vivify.v.01: 活気づける/かっきづける
  vivify.v.02: 活気づける/かっきづける
  wake.v.01: 起きる/おきる vi transitive=起こす/おこす aspect=terminal
  wake.v.02: [目を覚ます/めをさます vi, 起きる/おきる vi transitive=起こす/おこす aspect=terminal]
  wake.v.05: 起こす/おこす intransitive=起きる/おきる aspect=terminal
  wake_up.v.01: 起こす/おこす intransitive=起きる/おきる aspect=terminal
  wake_up.v.02: [起きる/おきる vi transitive=起こす/おこす aspect=terminal, 目を覚ます/めをさます vi aspect=terminal]
  wear.v.01: [着る/きる aspect=transition stative, 履く/はく aspect=transition stative collocate, はく aspect=transition stative collocate, かぶる aspect=transition stative collocate, かける aspect=transition stative collocate, はめる aspect=transition stative collocate, 締める/しめる aspect=transition stative collocate, する aspect=transition stative collocate, つける aspect=transition stative collocate, 生やす/はやす aspect=transition stative collocate]
  wear.v.02: [着る/きる aspect=transition stative, 履く/はく aspect=transition stative collocate, はく aspect=transition stative collocate, かぶる aspect=transition stative collocate, かける aspect=transition stative collocate, はめる aspect=transition stative collocate, 締める/しめる aspect=transition stative collocate, する aspect=transition stative collocate, つける aspect=transition stative collocate, 生やす/はやす aspect=transition stative collocate]
  wear.v.03: 浮かべる/うかべる
  wear.v.04: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  wear.v.06: 長持ちする/ながもちする vi
  wear_out.v.01: 疲れさせる/つかれさせる intransitive=疲れる/つかれる aspect=transition
  wear_out.v.02: ぼろぼろになる vi aspect=transition
  wear_out.v.03: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  weep.v.01: 泣く/なく vi
  wheeze.v.01: ぜいぜい言う/ぜいぜいいう vi
  wink.v.01: ウインクする object=に
  wink.v.02: 瞬く/またたく vi
  wink.v.03: まばたきする vi
  wound.v.01: 負傷させる/ふしょうさせる intransitive=負傷する/ふしょうする aspect=terminal
  wound.v.02: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  yawn.v.01: あくびをする vi
  yawn.v.02: 口を開ける/くちをあける vi aspect=result
