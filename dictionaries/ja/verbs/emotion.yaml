# Verbs of feeling.
words:
  ache.v.02: 恋い焦がれる/こいこがれる object=に
  admire.v.01: [感心する/かんしんする object=に, 尊敬する/そんけいする stative collocate]
  admire.v.02: 見とれる/みとれる object=に
  adore.v.01: 大好き/だいすき na object=が clause=の
  afflict.v.01: 苦しめる/くるしめる
  alarm.v.01: 不安にさせる/ふあんにさせる
  alarm.v.02: 警告する/けいこくする object=に clause=と
  alienate.v.01: 遠ざける/とおざける
  alienate.v.02: 譲渡する/じょうとする
  anger.v.01: 怒らせる/おこらせる intransitive=怒る/おこる aspect=result
  anger.v.02: 怒る/おこる object=に aspect=result
  annoy.v.01: いらいらさせる intransitive=いらいらする
  antagonize.v.01: 敵に回す/てきにまわす
  antagonize.v.02: 敵対する/てきたいする object=と
  appease.v.01: なだめる
  appease.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  appease.v.03: なだめる
  appreciate.v.01: [感謝する/かんしゃする object=に clause=こと, 鑑賞する/かんしょうする collocate]
  appreciate.v.02: 理解する/りかいする clause=こと
  appreciate.v.03: 高く評価する/たかくひょうかする
  appreciate.v.04: 値上がりする/ねあがりする vi aspect=transition
  arouse.v.01: 呼び起こす/よびおこす
  arouse.v.02: 目覚める/めざめる vi transitive=目覚めさせる/めざめさせる aspect=terminal
  arouse.v.03: 呼び起こす/よびおこす
  arouse.v.04: 刺激する/しげきする
  ask_for.v.01: 招く/まねく
  ask_for.v.02: 求める/もとめる clause=よう
  badger.v.01: しつこくせがむ object=に clause=よう
  badger.v.02: しつこくせがむ object=に clause=よう
  bask.v.01: 浸る/ひたる object=に
  bask.v.02: 浴びる/あびる
  beset.v.01: 悩ませる/なやませる intransitive=悩む/なやむ
  beset.v.02: 取り囲む/とりかこむ
  bore.v.01: 退屈させる/たいくつさせる intransitive=退屈する/たいくつする aspect=result
  bore.v.02: 掘る/ほる
  brace.v.01: 身構える/みがまえる object=に
  brace.v.02: 支える/ささえる
  brace.v.03: 補強する/ほきょうする
  bully.v.02: 脅す/おどす
  calm.v.01: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく aspect=transition
  calm.v.02: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく aspect=transition
  calm_down.v.01: 落ち着く/おちつく vi transitive=落ち着かせる/おちつかせる aspect=transition
  calm_down.v.02: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく aspect=transition
  captivate.v.01: 魅了する/みりょうする
  care.v.01: 気にする/きにする clause=こと
  care.v.02: 世話をする/せわをする object=の
  care.v.03: 望む/のぞむ clause=こと
  care.v.04: 管理する/かんりする
  care.v.05: 気にする/きにする clause=こと
  care_for.v.01: 好き/すき na object=が clause=の
  care_for.v.02: 大切に思う/たいせつにおもう stative
  care_for.v.03: 世話をする/せわをする object=の
  charm.v.01: 魅了する/みりょうする
  charm.v.02: 魔法をかける/まほうをかける object=に
  charm.v.04: 魅了する/みりょうする
  cheer.v.01: 励ます/はげます
  cheer.v.02: 歓声を上げる/かんせいをあげる object=に
  cheer.v.03: 元気づける/げんきづける
  cheer.v.04: 元気になる/げんきになる vi aspect=transition
  cheer.v.05: 応援する/おうえんする
  cheer_up.v.01: 元気づける/げんきづける
  cheer_up.v.02: 元気を出す/げんきをだす vi
  cherish.v.01: 大切にする/たいせつにする stative
  chill.v.01: ぞっとさせる
  chill.v.02: 冷やす/ひやす intransitive=冷える/ひえる aspect=transition
  comfort.v.01: 慰める/なぐさめる
  comfort.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  console.v.01: 慰める/なぐさめる
  cool_off.v.01: 頭を冷やす/あたまをひやす vi
  cool_off.v.02: 冷める/さめる vi transitive=冷ます/さます aspect=transition
  covet.v.01: 欲しがる/ほしがる
  delight.v.01: 喜ばせる/よろこばせる intransitive=喜ぶ/よろこぶ
  delight.v.02: 喜ぶ/よろこぶ clause=こと
  depress.v.01: 落ち込ませる/おちこませる intransitive=落ち込む/おちこむ aspect=result
  depress.v.02: 押し下げる/おしさげる
  desire.v.01: 望む/のぞむ clause=こと
  desire.v.02: 望む/のぞむ clause=こと
  desire.v.03: 求める/もとめる clause=よう
  despair.v.01: 絶望する/ぜつぼうする object=に aspect=result
  despise.v.01: 軽蔑する/けいべつする stative
  detest.v.01: ひどく嫌う/ひどくきらう clause=の stative
  disappoint.v.01: がっかりさせる intransitive=がっかりする aspect=result
  disdain.v.01: 見下す/みくだす
  disdain.v.02: はねつける
  disgust.v.01: 嫌悪感を与える/けんおかんをあたえる object=に
  disgust.v.02: 嫌悪感を与える/けんおかんをあたえる object=に
  dishearten.v.01: 落胆させる/らくたんさせる intransitive=落胆する/らくたんする aspect=result
  dislike.v.01: [嫌い/きらい na object=が clause=の, 嫌う/きらう clause=の stative]
  dismay.v.01: 落胆させる/らくたんさせる intransitive=落胆する/らくたんする aspect=result
  dismay.v.02: うろたえさせる
  distract.v.01: 気を散らす/きをちらす object=の
  distract.v.02: 心を乱す/こころをみだす object=の
  distress.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  distress.v.02: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  disturb.v.01: 不安にさせる/ふあんにさせる
  disturb.v.02: 乱す/みだす intransitive=乱れる/みだれる aspect=transition
  disturb.v.03: いじる godan
  disturb.v.04: [邪魔をする/じゃまをする object=の, 妨げる/さまたげる clause=の collocate, 乱す/みだす intransitive=乱れる/みだれる aspect=transition collocate]
  dread.v.01: 恐れる/おそれる clause=こと stative
  elicit.v.01: 引き出す/ひきだす
  elicit.v.02: 導き出す/みちびきだす
  embarrass.v.01: 恥ずかしい思いをさせる/はずかしいおもいをさせる object=に
  empathize.v.01: 共感する/きょうかんする object=に partner=に
  enchant.v.01: 魅了する/みりょうする
  enchant.v.02: 魅了する/みりょうする
  endear.v.01: 慕わせる/したわせる
  enjoy.v.01: 楽しむ/たのしむ clause=の
  enjoy.v.02: 享受する/きょうじゅする
  enjoy.v.03: 楽しむ/たのしむ clause=の
  enjoy.v.04: 恵まれる/めぐまれる object=に aspect=result
  enjoy.v.05: 楽しむ/たのしむ clause=の
  enliven.v.01: 盛り上げる/もりあげる intransitive=盛り上がる/もりあがる aspect=transition
  enliven.v.02: 活気づける/かっきづける
  enrage.v.01: 激怒させる/げきどさせる intransitive=激怒する/げきどする aspect=terminal
  envy.v.01: うらやむ
  envy.v.02: ねたむ
  evoke.v.01: 呼び起こす/よびおこす
  evoke.v.02: 引き起こす/ひきおこす
  excite.v.01: [興奮させる/こうふんさせる intransitive=興奮する/こうふんする aspect=result, かき立てる/かきたてる collocate]
  excite.v.02: 刺激する/しげきする
  excite.v.05: [興奮させる/こうふんさせる intransitive=興奮する/こうふんする aspect=result, かき立てる/かきたてる collocate]
  excite.v.06: [興奮させる/こうふんさせる intransitive=興奮する/こうふんする aspect=result, かき立てる/かきたてる collocate]
  fall_for.v.01: ほれる object=に
  fall_short.v.01: 及ばない/およばない adjective object=に
  fear.v.01: 恐れる/おそれる clause=こと stative
  fear.v.02: 恐れる/おそれる clause=こと stative
  fear.v.03: 懸念する/けねんする clause=と
  feel.v.01: 感じる/かんじる clause=と
  feel.v.02: 感じる/かんじる clause=と
  feel.v.03: 感じる/かんじる clause=と
  feel.v.04: 感じる/かんじる clause=と
  feel.v.05: 感じる/かんじる clause=と
  feel.v.06: 感じる/かんじる clause=と
  feel.v.07: 感じがする/かんじがする vi
  feel.v.08: 手探りする/てさぐりする vi
  feel.v.09: 触る/さわる object=に
  feel.v.10: 触診する/しょくしんする
  feel_like.v.01: 欲しい/ほしい adjective object=が
  fluster.v.02: 慌てさせる/あわてさせる
  freak_out.v.01: 取り乱す/とりみだす vi
  fret.v.01: 気をもむ/きをもむ object=に
  fret.v.02: いら立つ/いらだつ object=に
  frighten.v.01: 怖がらせる/こわがらせる intransitive=怖がる/こわがる
  frighten_away.v.01: 追い払う/おいはらう
  fume.v.01: 腹を立てる/はらをたてる object=に aspect=result
  fume.v.02: 煙を出す/けむりをだす vi
  fuss.v.01: やきもきする vi
  fuss.v.02: 世話を焼く/せわをやく object=の
  goad.v.01: 駆り立てる/かりたてる
  goad.v.02: 駆り立てる/かりたてる
  gratify.v.01: 満足させる/まんぞくさせる intransitive=満足する/まんぞくする aspect=result
  gratify.v.02: 満たす/みたす intransitive=満ちる/みちる aspect=transition
  grieve.v.01: 悲しむ/かなしむ clause=こと
  grieve.v.02: 悲しませる/かなしませる intransitive=悲しむ/かなしむ
  hanker.v.01: 憧れる/あこがれる object=に
  harass.v.01: 嫌がらせをする/いやがらせをする object=に
  harbor.v.01: 抱く/いだく aspect=result
  harbor.v.02: かくまう
  harbor.v.03: 宿す/やどす aspect=result
  hate.v.01: [大嫌い/だいきらい na object=が clause=の, 憎む/にくむ stative]
  hold_over.v.01: 脅しに使う/おどしにつかう
  hold_over.v.02: 持ち越す/もちこす
  hope.v.01: [望む/のぞむ clause=こと, 願う/ねがう clause=こと]
  hope.v.02: 期待する/きたいする clause=こと
  hope.v.03: [望む/のぞむ clause=こと, 願う/ねがう clause=こと]
  horrify.v.01: ぞっとさせる intransitive=ぞっとする
  humble.v.01: 謙虚にさせる/けんきょにさせる
  humble.v.02: 屈辱を与える/くつじょくをあたえる object=に
  humiliate.v.01: 恥をかかせる/はじをかかせる object=に
  impress.v.01: 感銘を与える/かんめいをあたえる object=に
  impress.v.02: 感心させる/かんしんさせる intransitive=感心する/かんしんする
  impress.v.03: 印象づける/いんしょうづける
  impress.v.04: 刻印する/こくいんする
  infuriate.v.01: 激怒させる/げきどさせる intransitive=激怒する/げきどする aspect=terminal
  inspire.v.01: かき立てる/かきたてる
  inspire.v.02: 着想を与える/ちゃくそうをあたえる object=に
  inspire.v.03: 奮い立たせる/ふるいたたせる intransitive=奮い立つ/ふるいたつ
  inspire.v.04: 奮い立たせる/ふるいたたせる intransitive=奮い立つ/ふるいたつ
  interest.v.01: 興味を引く/きょうみをひく object=の
  interest.v.02: 関心を引く/かんしんをひく object=の
  interest.v.03: 関係する/かんけいする object=に aspect=result
  intimidate.v.01: おびえさせる intransitive=おびえる
  intimidate.v.02: 脅す/おどす
  invite.v.01: 招く/まねく
  invite.v.02: 招待する/しょうたいする
  invite.v.03: そそる
  invite.v.04: 誘う/さそう clause=よう
  invite.v.05: 招待する/しょうたいする
  invite.v.06: 招き入れる/まねきいれる
  invite.v.07: 招待する/しょうたいする
  irritate.v.01: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  irritate.v.02: 刺激する/しげきする
  lament.v.01: 嘆く/なげく clause=と
  lament.v.02: 嘆く/なげく clause=と
  like.v.01: 望む/のぞむ clause=こと
  like.v.02: 好き/すき na object=が clause=の
  like.v.03: 好き/すき na object=が clause=の
  like.v.04: 思う/おもう complement=と clause=と
  like.v.05: 欲しい/ほしい adjective object=が
  loathe.v.01: ひどく嫌う/ひどくきらう clause=の stative
  long.v.01: 切望する/せつぼうする clause=こと
  lose_one's_temper.v.01: かっとなる vi aspect=terminal
  love.v.01: [愛する/あいする aspect=result stative, 大好き/だいすき na object=が clause=の collocate]
  love.v.02: 大好き/だいすき na object=が clause=の
  love.v.03: 恋する/こいする object=に aspect=result stative
  lull.v.01: 油断させる/ゆだんさせる intransitive=油断する/ゆだんする
  lull.v.02: 静まる/しずまる vi transitive=静める/しずめる aspect=transition
  mourn.v.01: 悼む/いたむ
  mourn.v.02: 喪に服す/もにふくす vi
  obsess.v.01: 取りつく/とりつく object=に aspect=result
  obsess.v.02: 執着する/しゅうちゃくする object=に aspect=result
  offend.v.01: 気分を害する/きぶんをがいする object=の
  offend.v.02: 違反する/いはんする object=に
  offend.v.04: 気分を害する/きぶんをがいする object=の
  outrage.v.01: 憤慨させる/ふんがいさせる intransitive=憤慨する/ふんがいする
  outrage.v.02: 冒とくする/ぼうとくする
  overwhelm.v.01: 圧倒する/あっとうする
  overwhelm.v.02: 忙殺する/ぼうさつする
  overwhelm.v.03: のみ込む/のみこむ
  overwhelm.v.04: 圧倒する/あっとうする
  pacify.v.01: なだめる
  pacify.v.02: 平定する/へいていする
  panic.v.01: パニックになる vi aspect=transition
  panic.v.02: パニックに陥れる/パニックにおとしいれる
  pester.v.01: しつこく困らせる/しつこくこまらせる
  pity.v.01: 気の毒に思う/きのどくにおもう
  please.v.01: 喜ばせる/よろこばせる intransitive=喜ぶ/よろこぶ
  please.v.02: 望む/のぞむ clause=こと
  prefer.v.01: 好む/このむ clause=の
  prefer.v.02: 選ぶ/えらぶ clause=こと
  prefer.v.03: 優遇する/ゆうぐうする
  preoccupy.v.01: 夢中にさせる/むちゅうにさせる
  pride.v.01: 誇る/ほこる
  provoke.v.01: 引き起こす/ひきおこす
  provoke.v.02: 引き起こす/ひきおこす
  provoke.v.03: 刺激する/しげきする
  provoke.v.04: 挑発する/ちょうはつする
  reassure.v.01: 安心させる/あんしんさせる intransitive=安心する/あんしんする aspect=result
  reassure.v.02: 安心させる/あんしんさせる intransitive=安心する/あんしんする aspect=result
  recapture.v.01: 取り戻す/とりもどす aspect=terminal
  recapture.v.02: 取り戻す/とりもどす aspect=terminal
  regret.v.01: 後悔する/こうかいする clause=こと
  regret.v.02: 惜しむ/おしむ
  regret.v.04: 残念に思う/ざんねんにおもう clause=こと
  rejoice.v.01: 喜ぶ/よろこぶ clause=こと
  rejoice.v.02: 喜ぶ/よろこぶ clause=こと
  rejoice.v.03: 歓喜する/かんきする object=に
  relish.v.01: 楽しむ/たのしむ clause=の
  repent.v.01: 悔い改める/くいあらためる
  repent.v.02: 悔いる/くいる clause=こと
  resent.v.01: 憤る/いきどおる object=に clause=こと
  resent.v.02: 恨む/うらむ
  revere.v.01: 崇拝する/すうはいする
  revere.v.02: 敬う/うやまう
  sadden.v.01: 悲しませる/かなしませる intransitive=悲しむ/かなしむ
  sadden.v.02: 悲しくなる/かなしくなる vi aspect=transition
  savor.v.01: 味わう/あじわう
  savor.v.02: 味がする/あじがする object=の
  savor.v.03: 味わう/あじわう
  scare.v.01: 怖がらせる/こわがらせる intransitive=怖がる/こわがる
  scare.v.02: おじけづかせる
  scare_off.v.01: 追い払う/おいはらう
  scorn.v.01: 軽蔑する/けいべつする stative
  scorn.v.02: はねつける
  shame.v.03: 恥をかかせる/はじをかかせる object=に
  shock.v.01: 衝撃を与える/しょうげきをあたえる object=に
  shock.v.02: 憤慨させる/ふんがいさせる intransitive=憤慨する/ふんがいする
  shock.v.03: 衝撃を与える/しょうげきをあたえる object=に
  shock.v.06: 感電させる/かんでんさせる intransitive=感電する/かんでんする
  shock.v.07: 衝撃を与える/しょうげきをあたえる object=に
  sicken.v.01: むかつかせる
  sicken.v.02: 病気になる/びょうきになる vi aspect=transition
  solace.v.01: 慰める/なぐさめる
  soothe.v.01: なだめる
  soothe.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  startle.v.01: びっくりさせる intransitive=びっくりする
  startle.v.02: びくっとする vi
  still.v.01: 静める/しずめる intransitive=静まる/しずまる aspect=transition
  still.v.02: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  sulk.v.01: すねる vi aspect=result
  sweep_over.v.01: 襲う/おそう
  sympathize.v.01: 同情する/どうじょうする object=に partner=に
  sympathize.v.02: 共感する/きょうかんする object=に partner=に
  sympathize_with.v.01: 同情する/どうじょうする object=に partner=に
  take_heart.v.01: 元気を出す/げんきをだす vi
  take_to.v.01: 好きになる/すきになる aspect=transition
  take_to.v.02: 習慣にする/しゅうかんにする clause=の
  tease.v.01: からかう
  tease.v.02: からかう
  terrify.v.01: 震え上がらせる/ふるえあがらせる intransitive=震え上がる/ふるえあがる
  torment.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  torment.v.02: さいなむ
  torment.v.03: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  torture.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  torture.v.02: 拷問する/ごうもんする
  trouble.v.01: 悩ませる/なやませる intransitive=悩む/なやむ
  trouble.v.02: 迷惑をかける/めいわくをかける object=に
  trouble.v.03: 悩ませる/なやませる intransitive=悩む/なやむ
  trouble.v.04: 手間をかける/てまをかける vi
  want.v.01: [欲しい/ほしい adjective object=が, 望む/のぞむ clause=こと]
  want.v.02: 必要/ひつよう na object=が
  want.v.03: 指名手配する/しめいてはいする
  want.v.04: 呼ぶ/よぶ complement=と
  warm_to.v.01: 乗り気になる/のりきになる object=に aspect=transition
  wish.v.01: 願う/ねがう clause=こと
  wish.v.02: 望む/のぞむ clause=こと
  wish.v.03: 願う/ねがう clause=こと
  wish.v.04: 祈る/いのる clause=よう
  wish.v.05: 願う/ねがう clause=こと
  wish.v.06: 祈る/いのる clause=よう
  worry.v.01: 心配する/しんぱいする clause=と
  worry.v.02: 気にする/きにする clause=こと
  worry.v.03: 心配させる/しんぱいさせる intransitive=心配する/しんぱいする
  worry.v.04: 心配させる/しんぱいさせる intransitive=心配する/しんぱいする
  worship.v.01: 崇拝する/すうはいする
  worship.v.02: 崇拝する/すうはいする
  worship.v.03: 礼拝する/れいはいする vi
  yearn.v.01: 切望する/せつぼうする clause=こと
  yearn.v.02: 恋しがる/こいしがる
