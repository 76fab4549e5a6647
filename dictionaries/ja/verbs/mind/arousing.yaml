# Verbs of arousing or calming a feeling.
words:
  strike.v.02: 印象を与える/いんしょうをあたえる object=に
  impress.v.01: 感銘を与える/かんめいをあたえる object=に
  move.v.09: 感動させる/かんどうさせる intransitive=感動する/かんどうする
  afflict.v.01: 苦しめる/くるしめる
  agitate.v.02: 動揺させる/どうようさせる intransitive=動揺する/どうようする
  anger.v.01: 怒らせる/おこらせる intransitive=怒る/おこる aspect=result
  annoy.v.01: いらいらさせる intransitive=いらいらする
  irritate.v.01: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  bother.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  vex.v.01: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  antagonize.v.01: 敵に回す/てきにまわす
  antagonise.v.02: 敵に回す/てきにまわす
  raise.v.10: [引き起こす/ひきおこす, 提起する/ていきする collocate]
  arouse.v.01: 呼び起こす/よびおこす
  elicit.v.01: 引き出す/ひきだす
  evoke.v.01: 呼び起こす/よびおこす
  provoke.v.01: 引き起こす/ひきおこす
  excite.v.05: [興奮させる/こうふんさせる intransitive=興奮する/こうふんする aspect=result, かき立てる/かきたてる collocate]
  attract.v.02: 魅了する/みりょうする
  appeal.v.03: 引きつける/ひきつける
  beckon.v.02: 誘う/さそう clause=よう
  besiege.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  bewilder.v.02: 当惑させる/とうわくさせる intransitive=当惑する/とうわくする
  calm.v.01: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく aspect=transition
  calm_down.v.02: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく aspect=transition
  still.v.01: 静める/しずめる intransitive=静まる/しずまる aspect=transition
  quiet.v.02: 静める/しずめる intransitive=静まる/しずまる aspect=transition
  capture.v.02: 魅了する/みりょうする
  captivate.v.01: 魅了する/みりょうする
  charm.v.01: 魅了する/みりょうする
  enchant.v.02: 魅了する/みりょうする
  beguile.v.02: 魅了する/みりょうする
  cheer.v.01: 励ます/はげます
  chill.v.01: ぞっとさせる intransitive=ぞっとする
  comfort.v.01: 慰める/なぐさめる
  console.v.01: 慰める/なぐさめる
  solace.v.01: 慰める/なぐさめる
  soothe.v.01: なだめる
  compose.v.05: 落ち着かせる/おちつかせる intransitive=落ち着く/おちつく
  frighten_away.v.01: 追い払う/おいはらう
  scare.v.02: おじけづかせる intransitive=おじけづく
  scare_off.v.01: 追い払う/おいはらう
  daunt.v.01: ひるませる intransitive=ひるむ
  depress.v.01: 落ち込ませる/おちこませる intransitive=落ち込む/おちこむ aspect=result
  dismay.v.01: 落胆させる/らくたんさせる intransitive=落胆する/らくたんする aspect=result
  discourage.v.02: 落胆させる/らくたんさせる intransitive=落胆する/らくたんする aspect=result
  disgust.v.02: 嫌悪感を与える/けんおかんをあたえる object=に
  sicken.v.01: むかつかせる intransitive=むかつく
  dishearten.v.01: 落胆させる/らくたんさせる intransitive=落胆する/らくたんする aspect=result
  alarm.v.01: 不安にさせる/ふあんにさせる intransitive=不安になる/ふあんになる
  dismay.v.02: うろたえさせる intransitive=うろたえる
  horrify.v.01: ぞっとさせる intransitive=ぞっとする
  displease.v.01: 不快にさせる/ふかいにさせる intransitive=不快になる/ふかいになる
  distract.v.01: 気を散らす/きをちらす object=の
  distress.v.02: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  upset.v.03: 動揺させる/どうようさせる intransitive=動揺する/どうようする aspect=transition
  disturb.v.01: 不安にさせる/ふあんにさせる intransitive=不安になる/ふあんになる
  trouble.v.01: 悩ませる/なやませる intransitive=悩む/なやむ
  draw.v.10: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  lift_up.v.02: 元気づける/げんきづける
  embarrass.v.01: 恥ずかしい思いをさせる/はずかしいおもいをさせる object=に intransitive=恥ずかしい思いをする/はずかしいおもいをする
  enchant.v.01: 魅了する/みりょうする
  encourage.v.02: 励ます/はげます clause=よう
  endear.v.01: 慕わせる/したわせる
  engrave.v.02: 刻む/きざむ place=に
  enrage.v.01: 激怒させる/げきどさせる intransitive=激怒する/げきどする aspect=terminal
  aggravate.v.02: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  exacerbate.v.02: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  exasperate.v.01: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  excite.v.01: [興奮させる/こうふんさせる intransitive=興奮する/こうふんする aspect=result, かき立てる/かきたてる collocate]
  exalt.v.02: 高揚させる/こうようさせる intransitive=高揚する/こうようする
  thrill.v.04: わくわくさせる intransitive=わくわくする
  grip.v.03: とらえる
  fascinate.v.02: 魅了する/みりょうする
  unsettle.v.01: 動揺させる/どうようさせる intransitive=動揺する/どうようする
  fluster.v.02: 慌てさせる/あわてさせる intransitive=慌てる/あわてる
  frighten.v.01: 怖がらせる/こわがらせる intransitive=怖がる/こわがる
  scare.v.01: 怖がらせる/こわがらせる intransitive=怖がる/こわがる
  fuel.v.04: あおる
  grieve.v.02: 悲しませる/かなしませる intransitive=悲しむ/かなしむ
  beset.v.01: 悩ませる/なやませる intransitive=悩む/なやむ
  harass.v.01: 嫌がらせをする/いやがらせをする object=に
  provoke.v.04: 挑発する/ちょうはつする
  plague.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  hold_over.v.01: 脅しに使う/おどしにつかう
  humble.v.02: 屈辱を与える/くつじょくをあたえる object=に
  humiliate.v.01: 恥をかかせる/はじをかかせる object=に intransitive=恥をかく/はじをかく
  injure.v.02: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  wound.v.02: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  bruise.v.02: 傷つける/きずつける intransitive=傷つく/きずつく aspect=transition
  offend.v.04: 気分を害する/きぶんをがいする object=の
  hurt.v.05: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 痛める/いためる aspect=terminal collocate]
  impress.v.02: 感心させる/かんしんさせる intransitive=感心する/かんしんする
  stir_up.v.02: かき立てる/かきたてる
  ignite.v.03: かき立てる/かきたてる
  infuriate.v.01: 激怒させる/げきどさせる intransitive=激怒する/げきどする aspect=terminal
  enliven.v.01: 盛り上げる/もりあげる intransitive=盛り上がる/もりあがる aspect=transition
  inspire.v.01: かき立てる/かきたてる
  invigorate.v.01: 元気づける/げんきづける
  interest.v.01: 興味を引く/きょうみをひく object=の
  intimidate.v.01: おびえさせる intransitive=おびえる
  intimidate.v.02: 脅す/おどす
  ask_for.v.01: 招く/まねく
  invite.v.01: 招く/まねく
  lull.v.01: 油断させる/ゆだんさせる intransitive=油断する/ゆだんする
  nag.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  overcome.v.03: 圧倒する/あっとうする
  overpower.v.02: 圧倒する/あっとうする
  overwhelm.v.01: 圧倒する/あっとうする
  sweep_over.v.01: 襲う/おそう
  appease.v.01: なだめる
  pacify.v.01: なだめる
  placate.v.01: なだめる
  pain.v.02: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  hurt.v.03: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 痛める/いためる aspect=terminal collocate]
  panic.v.02: パニックに陥れる/パニックにおとしいれる
  distract.v.02: 心を乱す/こころをみだす object=の
  trouble.v.03: 悩ませる/なやませる intransitive=悩む/なやむ
  perturb.v.01: 乱す/みだす intransitive=乱れる/みだれる aspect=transition
  pierce.v.02: 貫く/つらぬく
  offend.v.01: 気分を害する/きぶんをがいする object=の
  delight.v.01: 喜ばせる/よろこばせる intransitive=喜ぶ/よろこぶ
  please.v.01: 喜ばせる/よろこばせる intransitive=喜ぶ/よろこぶ
  rack.v.02: 苦しめる/くるしめる
  assure.v.05: 安心させる/あんしんさせる intransitive=安心する/あんしんする aspect=result
  reassure.v.01: 安心させる/あんしんさせる intransitive=安心する/あんしんする aspect=result
  reduce.v.05: 降格させる/こうかくさせる intransitive=降格する/こうかくする
  repulse.v.02: 嫌悪感を与える/けんおかんをあたえる object=に
  repel.v.02: 不快にする/ふかいにする
  ruffle.v.02: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  sadden.v.01: 悲しませる/かなしませる intransitive=悲しむ/かなしむ
  shame.v.03: 恥をかかせる/はじをかかせる object=に intransitive=恥をかく/はじをかく
  shock.v.01: 衝撃を与える/しょうげきをあたえる object=に
  outrage.v.01: 憤慨させる/ふんがいさせる intransitive=憤慨する/ふんがいする
  shock.v.02: 憤慨させる/ふんがいさせる intransitive=憤慨する/ふんがいする
  appall.v.01: ぞっとさせる intransitive=ぞっとする
  shock.v.03: 衝撃を与える/しょうげきをあたえる object=に
  goad.v.01: 駆り立てる/かりたてる
  spur.v.02: 励ます/はげます clause=よう
  startle.v.01: びっくりさせる intransitive=びっくりする
  relieve.v.04: [和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition, 解消する/かいしょうする ergative aspect=terminal collocate]
  ease.v.04: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  stimulate.v.03: 刺激する/しげきする
  excite.v.06: [興奮させる/こうふんさせる intransitive=興奮する/こうふんする aspect=result, かき立てる/かきたてる collocate]
  shake.v.06: 動揺させる/どうようさせる intransitive=動揺する/どうようする
  stir.v.04: 揺さぶる/ゆさぶる
  sting.v.05: 傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal
  sweep_away.v.02: 圧倒する/あっとうする
  put_down.v.04: けなす
  take_down.v.02: けなす
  take_heart.v.01: 元気を出す/げんきをだす vi
  badger.v.01: しつこくせがむ object=に clause=よう
  pester.v.01: しつこく困らせる/しつこくこまらせる
  tease.v.01: からかう
  tempt.v.03: そそる
  invite.v.03: そそる
  terrify.v.01: 震え上がらせる/ふるえあがらせる intransitive=震え上がる/ふるえあがる
  thrill.v.02: わくわくする vi
  tickle.v.02: わくわくする vi
  torment.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  torture.v.01: 苦しめる/くるしめる intransitive=苦しむ/くるしむ
  torment.v.02: さいなむ
  crucify.v.02: つるし上げる/つるしあげる
  frustrate.v.02: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  touch.v.03: 感動させる/かんどうさせる intransitive=感動する/かんどうする
  stir.v.05: 揺さぶる/ゆさぶる
  strain.v.02: 負担をかける/ふたんをかける object=に
  turn_off.v.03: うんざりさせる intransitive=うんざりする
  put_off.v.02: うんざりさせる intransitive=うんざりする
  upset.v.02: 動揺させる/どうようさせる intransitive=動揺する/どうようする aspect=transition
  worry.v.03: 心配させる/しんぱいさせる intransitive=心配する/しんぱいする
