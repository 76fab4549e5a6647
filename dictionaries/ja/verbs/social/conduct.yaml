# Verbs of behaving, trying and dealing with others.
words:
  recognise.v.02: 認定する/にんていする complement=と
  recognize.v.05: 認定する/にんていする complement=と
  accredit.v.01: 認定する/にんていする
  move.v.08: 動く/うごく vi transitive=動かす/うごかす
  act.v.01: 行動する/こうどうする vi
  act_on.v.02: 従う/したがう object=に
  call.v.12: 呼ぶ/よぶ complement=と
  admit.v.02: 入れる/いれる intransitive=入る/はいる aspect=terminal
  allow_in.v.01: 入れる/いれる place=に aspect=terminal
  admit.v.03: 受け入れる/うけいれる
  let_in.v.01: 中に入れる/なかにいれる
  include.v.04: 加える/くわえる
  ally.v.01: 同盟を結ぶ/どうめいをむすぶ object=と
  divert.v.03: 楽しませる/たのしませる
  amuse.v.01: 楽しませる/たのしませる intransitive=楽しむ/たのしむ
  antagonize.v.02: 敵対する/てきたいする object=と
  counteract.v.01: 対抗する/たいこうする object=に
  anticipate.v.02: 先取りする/さきどりする
  foresee.v.03: 見越す/みこす clause=こと
  counter.v.02: 対抗する/たいこうする object=に
  forestall.v.02: 先手を打つ/せんてをうつ object=に
  assert_oneself.v.01: 自己主張する/じこしゅちょうする vi
  back.v.01: 支持する/しじする stative
  endorse.v.01: 支持する/しじする stative
  support.v.03: 支持する/しじする stative
  befriend.v.01: 友達になる/ともだちになる object=と aspect=terminal
  start.v.13: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  behave.v.03: 行儀よくする/ぎょうぎよくする vi
  betray.v.02: [裏切る/うらぎる, 漏らす/もらす clause=と intransitive=漏れる/もれる aspect=transition collocate, 表す/あらわす collocate]
  bind.v.02: 結び付ける/むすびつける intransitive=結び付く/むすびつく aspect=transition
  break_in.v.01: 押し入る/おしいる godan object=に aspect=terminal
  bring_to_bear.v.01: 行使する/こうしする
  buck.v.02: 逆らう/さからう object=に
  endorse.v.03: 推奨する/すいしょうする
  chase.v.02: 追い回す/おいまわす
  cheat.v.01: だます
  cheat.v.03: 不正をする/ふせいをする vi
  betray.v.04: 裏切る/うらぎる
  cheat.v.04: 浮気する/うわきする vi
  combine.v.05: 連合する/れんごうする object=と aspect=terminal
  come_close.v.01: 迫る/せまる object=に aspect=transition
  stoop.v.02: 身を落とす/みをおとす vi
  condition.v.01: 条件づける/じょうけんづける
  confirm.v.04: 承認する/しょうにんする clause=こと
  conflict.v.02: 抵触する/ていしょくする object=に
  associate.v.02: 付き合う/つきあう object=と
  consort.v.01: 付き合う/つきあう object=と aspect=result
  contend.v.04: 対処する/たいしょする object=に
  deal.v.04: 対処する/たいしょする object=に
  cope.v.01: 対処する/たいしょする object=に
  get_by.v.01: 何とかやっていく/なんとかやっていく vi
  grapple.v.01: 取り組む/とりくむ object=に
  make_do.v.01: 間に合わせる/まにあわせる
  manage.v.03: 何とかやっていく/なんとかやっていく vi
  crack.v.08: 破る/やぶる aspect=terminal
  play.v.23: もてあそぶ
  dare.v.02: 敢行する/かんこうする clause=こと
  deal.v.03: [対処する/たいしょする object=に partner=に about=に, 配る/くばる collocate, 与える/あたえる collocate]
  deceive.v.01: 欺く/あざむく
  disobey.v.01: 背く/そむく object=に
  display.v.02: 誇示する/こじする
  blunder.v.01: へまをする vi
  effect.v.02: もたらす
  endeavor.v.01: 努める/つとめる object=に clause=よう
  strive.v.01: 努力する/どりょくする object=に clause=よう
  frame.v.03: 陥れる/おとしいれる
  entertain.v.01: 楽しませる/たのしませる intransitive=楽しむ/たのしむ
  exert.v.03: 努力する/どりょくする vi clause=よう
  fight.v.03: 奮闘する/ふんとうする vi
  struggle.v.01: 苦労する/くろうする object=に clause=の
  trick.v.01: だます
  flounder.v.02: もがく vi
  fool.v.01: だます
  gull.v.01: だます
  fraternize.v.01: 親しくする/したしくする object=と
  falsify.v.02: 改ざんする/かいざんする
  misrepresent.v.02: 偽る/いつわる clause=と
  chance.v.02: 賭けてみる/かけてみる object=に
  gamble.v.01: 賭ける/かける
  risk.v.02: 危険を冒す/きけんをおかす object=の clause=こと
  run_a_risk.v.01: 危険を冒す/きけんをおかす object=の clause=こと
  take_a_chance.v.01: 賭けに出る/かけにでる vi
  get_on.v.01: 仲良くやる/なかよくやる object=と
  get_along.v.02: 仲良くやる/なかよくやる object=と
  get_around_to.v.01: 取りかかる/とりかかる object=に aspect=terminal
  get_in_touch.v.01: 連絡を取る/れんらくをとる object=と
  smooth_over.v.01: 取り繕う/とりつくろう
  proceed.v.03: 進める/すすめる intransitive=進む/すすむ
  go.v.02: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  move.v.05: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  go_out.v.06: 付き合う/つきあう object=と aspect=result
  date.v.04: [付き合う/つきあう object=と aspect=result, さかのぼる vi collocate]
  grope.v.02: 模索する/もさくする
  have.v.07: いる ichidan object=が place=に aspect=state
  improvise.v.02: 間に合わせる/まにあわせる
  initiate.v.03: 入会させる/にゅうかいさせる intransitive=入会する/にゅうかいする
  induct.v.02: 入会させる/にゅうかいさせる intransitive=入会する/にゅうかいする
  interact.v.01: [相互作用する/そうごさようする, 交流する/こうりゅうする object=と]
  interfere.v.02: 干渉する/かんしょうする object=に
  intervene.v.01: 介入する/かいにゅうする object=に
  step_in.v.01: 介入する/かいにゅうする object=に
  invite.v.05: 招待する/しょうたいする
  beguile.v.01: 惑わす/まどわす
  certify.v.03: 認定する/にんていする complement=と
  license.v.01: 認可する/にんかする
  licence.v.01: 認可する/にんかする
  make.v.24: 犯す/おかす
  make_sure.v.01: 確かめる/たしかめる clause=こと
  presume.v.02: 出しゃばる/でしゃばる vi
  dare.v.01: 敢行する/かんこうする clause=こと
  maneuver.v.02: 画策する/かくさくする
  marginalize.v.01: 疎外する/そがいする
  marry.v.02: 結婚させる/けっこんさせる intransitive=結婚する/けっこんする
  meddle.v.01: 干渉する/かんしょうする object=に
  gather.v.02: 集まる/あつまる vi place=に transitive=集める/あつめる aspect=transition
  assemble.v.02: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  meet.v.05: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  misbehave.v.01: 悪さをする/わるさをする vi
  abuse.v.01: 虐待する/ぎゃくたいする
  mistreat.v.01: 虐待する/ぎゃくたいする
  nurse.v.04: いたわる
  officiate.v.01: 執り行う/とりおこなう
  coddle.v.01: 甘やかす/あまやかす
  pamper.v.01: 甘やかす/あまやかす
  spoil.v.04: 甘やかす/あまやかす
  participate.v.01: 参加する/さんかする object=に aspect=result
  take_part.v.01: 参加する/さんかする object=に aspect=result
  partner.v.02: 提携する/ていけいする object=と
  perform.v.02: 機能する/きのうする vi complement=として
  pull.v.05: やらかす
  commit.v.01: [犯す/おかす, する complement=に collocate, コミットする collocate]
  perpetrate.v.01: 犯す/おかす
  play.v.02: 作用する/さようする object=に
  fool_around.v.02: 浮気する/うわきする vi
  favor.v.04: 優遇する/ゆうぐうする
  prosecute.v.01: 訴追する/そついする
  engage.v.01: 従事する/じゅうじする object=に aspect=result
  pursue.v.01: 従事する/じゅうじする object=に aspect=result
  act_on.v.01: 実行する/じっこうする
  pursue.v.04: 推し進める/おしすすめる
  rampage.v.01: 暴れ回る/あばれまわる vi
  react.v.02: 反発する/はんぱつする object=に
  reciprocate.v.01: 報いる/むくいる object=に
  relate.v.05: 関わる/かかわる object=と
  repeat.v.05: やり直す/やりなおす
  balk.v.01: 尻込みする/しりごみする vi
  retry.v.90: 再試行する/さいしこうする
  rig.v.01: 不正に操作する/ふせいにそうさする
  riot.v.01: 暴動を起こす/ぼうどうをおこす vi
  risk.v.01: [危険にさらす/きけんにさらす, かける collocate]
  run_down.v.01: 突き止める/つきとめる clause=こと aspect=terminal
  weaken.v.03: 弱体化させる/じゃくたいかさせる intransitive=弱体化する/じゃくたいかする
  sabotage.v.01: 妨害する/ぼうがいする clause=の
  undermine.v.01: 損なう/そこなう
  approach.v.03: 取り組む/とりくむ object=に
  go_about.v.01: 取りかかる/とりかかる object=に aspect=terminal
  set_about.v.01: 取りかかる/とりかかる object=に aspect=terminal
  sign.v.02: 調印する/ちょういんする object=に
  ratify.v.01: 批准する/ひじゅんする
  sin.v.01: 罪を犯す/つみをおかす vi
  sneak.v.02: こっそり持ち込む/こっそりもちこむ
  socialize.v.01: 交流する/こうりゅうする object=と
  surprise.v.02: 不意をつく/ふいをつく object=の
  take.v.01:
    - する complement=に
    - 浴びる/あびる collocate
    - 撮る/とる collocate
    - 受ける/うける collocate
    - 飲む/のむ collocate
    - 乗る/のる object=に place=に transitive=乗せる/のせる aspect=transition collocate
    - 取る/とる collocate
    - かかる object=が collocate
    - 講じる/こうじる collocate
    - 冒す/おかす collocate
    - 測る/はかる collocate
    - 連れていく/つれていく place=に collocate
    - 吸う/すう collocate
    - 従う/したがう object=に collocate
    - 通る/とおる object=を collocate
    - 利用する/りようする collocate
    - 引き受ける/ひきうける aspect=terminal collocate
    - 握る/にぎる aspect=transition collocate
    - 持っていく/もっていく place=に collocate
    - 下す/くだす collocate
  take_care.v.01: 気をつける/きをつける object=に clause=よう
  take_pains.v.01: 苦心する/くしんする vi clause=よう
  break.v.06: 破る/やぶる aspect=terminal
  offend.v.02: 違反する/いはんする object=に
  breach.v.01: 違反する/いはんする object=に
  go_against.v.02: 反する/はんする object=に aspect=result
  violate.v.02:
    - 違反する/いはんする object=に
    - 侵害する/しんがいする collocate
    - 破る/やぶる intransitive=破れる/やぶれる aspect=transition collocate
    - 侵犯する/しんぱんする collocate
  handle.v.02: [扱う/あつかう, 処理する/しょりする collocate]
  treat.v.01: [扱う/あつかう complement=として, 治療する/ちりょうする collocate, もてなす collocate]
  intrude.v.02: 侵入する/しんにゅうする object=に place=に aspect=terminal
  trespass.v.01: 不法侵入する/ふほうしんにゅうする object=に place=に aspect=terminal
  trouble.v.04: 手間をかける/てまをかける vi
  bother.v.01: 気にする/きにする clause=こと
  trust.v.02: 任せる/まかせる
  seek.v.03: 努める/つとめる object=に clause=よう
  attempt.v.01: 試みる/こころみる clause=こと
  try.v.01: 試みる/こころみる clause=こと
  push.v.04: 努力する/どりょくする vi clause=よう
  labor.v.01: 骨を折る/ほねをおる vi
  take_on.v.03: 引き受ける/ひきうける aspect=terminal
  undertake.v.02: 引き受ける/ひきうける aspect=terminal
  tackle.v.01: 取り組む/とりくむ object=に
  validate.v.01: 有効にする/ゆうこうにする
  venture.v.01: 踏み込む/ふみこむ vi
  stake.v.01: [賭ける/かける, する complement=に collocate]
  jeopardize.v.02: 危険にさらす/きけんにさらす
  victimize.v.01: 犠牲にする/ぎせいにする
  defraud.v.01: 金をだまし取る/かねをだましとる object=から
  scam.v.01: だます
  swindle.v.01: だまし取る/だましとる
  volunteer.v.02: 志願する/しがんする object=に clause=こと
  offer.v.03: 申し出る/もうしでる clause=と
  solicit.v.02: 言い寄る/いいよる object=に
  court.v.01: [求愛する/きゅうあいする object=に, 招く/まねく collocate]
  woo.v.02: 口説く/くどく
  work.v.09: 取り組む/とりくむ object=に
