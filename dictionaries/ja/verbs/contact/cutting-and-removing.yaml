# Verbs of cutting, piercing and removing.
words:
  cut_off.v.06: 切断する/せつだんする aspect=terminal
  amputate.v.01: 切断する/せつだんする
  bevel.v.01: 面取りする/めんとりする
  drill.v.01: [穴を開ける/あなをあける object=に, 開ける/ひらける vi aspect=transition collocate, 掘る/ほる collocate]
  bore.v.02: 掘る/ほる
  break.v.04:
    - 壊す/こわす intransitive=壊れる/こわれる aspect=terminal
    - 割る/わる intransitive=割れる/われる aspect=terminal collocate
    - 折る/おる intransitive=折れる/おれる aspect=terminal collocate
    - 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate
    - 切る/きる intransitive=切れる/きれる aspect=terminal collocate
  break_down.v.06: 打ち壊す/うちこわす
  get_out.v.02: 取り出す/とりだす
  wreck.v.01: 大破させる/たいはさせる intransitive=大破する/たいはする aspect=terminal
  slaughter.v.01: 食肉処理する/しょくにくしょりする
  carve.v.01: 彫る/ほる
  carve.v.02: 刻む/きざむ place=に
  cut_up.v.01: 切り分ける/きりわける
  center_punch.v.01: ポンチを打つ/ポンチをうつ object=に
  cut_off.v.05: 切り落とす/きりおとす aspect=terminal
  chop.v.01: 刻む/きざむ
  chop_down.v.01: 切り倒す/きりたおす
  split.v.02: 割る/わる intransitive=割れる/われる aspect=transition
  consume.v.04: 焼き尽くす/やきつくす
  dice.v.01: さいの目に切る/さいのめにきる
  cut.v.01:
    - 切る/きる intransitive=切れる/きれる aspect=transition
    - 刈る/かる collocate
    - 削減する/さくげんする collocate
    - 下げる/さげる intransitive=下がる/さがる aspect=transition collocate
    - 断つ/たつ aspect=terminal collocate
  cut_away.v.02: 切り取る/きりとる
  behead.v.01: 首をはねる/くびをはねる object=の aspect=terminal
  delete.v.01: 削除する/さくじょする aspect=terminal
  ruin.v.01: [台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal, 損なう/そこなう collocate]
  destroy.v.02:
    - 壊す/こわす intransitive=壊れる/こわれる aspect=transition
    - 台無しにする/だいなしにする intransitive=台無しになる/だいなしになる aspect=terminal collocate
  put_down.v.06: 安楽死させる/あんらくしさせる intransitive=安楽死する/あんらくしする aspect=terminal
  detach.v.01: 取り外す/とりはずす intransitive=外れる/はずれる aspect=transition
  devour.v.01: 焼き尽くす/やきつくす
  dig.v.01: 掘る/ほる
  turn_over.v.04: 掘り返す/ほりかえす
  sever.v.02: 切断する/せつだんする
  discharge.v.04: 放電する/ほうでんする
  disconnect.v.02: 切り離す/きりはなす
  dislodge.v.01: 取り除く/とりのぞく
  free.v.03: 外す/はずす intransitive=外れる/はずれる aspect=transition
  dissect.v.01: 解剖する/かいぼうする
  pull_off.v.04: 引き剥がす/ひきはがす
  dredge.v.03: さらう
  dip.v.01: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  empty.v.04: 空ける/あける
  engrave.v.04: 刻む/きざむ place=に
  erase.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  wipe_off.v.02: 拭き取る/ふきとる
  exterminate.v.01: 絶滅させる/ぜつめつさせる aspect=terminal intransitive=絶滅する/ぜつめつする
  extract.v.01: [取り出す/とりだす, 抜く/ぬく intransitive=抜ける/ぬける aspect=transition collocate]
  pull_out.v.03: 引き抜く/ひきぬく
  take_out.v.11: 引き抜く/ひきぬく
  fell.v.01: 切り倒す/きりたおす
  immerse.v.01: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  plunge.v.01: 突っ込む/つっこむ
  impale.v.02: 串刺しにする/くしざしにする
  invade.v.04: 侵入する/しんにゅうする object=に aspect=terminal
  kill.v.01:
    - 殺す/ころす aspect=terminal
    - つぶす collocate
    - 強制終了する/きょうせいしゅうりょうする collocate
    - 止める/とめる collocate
    - 死滅させる/しめつさせる intransitive=死滅する/しめつする collocate
    - 枯らす/からす collocate
  lacerate.v.01: 切り裂く/きりさく
  lighten.v.02: 軽くする/かるくする intransitive=軽くなる/かるくなる
  log.v.02: 伐採する/ばっさいする
  mince.v.03: みじん切りにする/みじんぎりにする
  mow.v.01: 刈る/かる
  knock_off.v.01: 始末する/しまつする
  liquidate.v.01: 粛清する/しゅくせいする
  chip.v.02: 傷を付ける/きずをつける object=に
  clip.v.01: 切り取る/きりとる
  notch.v.01: 刻み目を付ける/きざみめをつける object=に
  trim.v.01: 刈り込む/かりこむ
  peel_off.v.01: 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition
  penetrate.v.01: 貫通する/かんつうする object=を aspect=terminal
  sink_in.v.02: 染み込む/しみこむ vi aspect=transition
  filter.v.02: 染み込む/しみこむ vi place=に aspect=transition
  permeate.v.02: 染み込む/しみこむ object=に place=に aspect=transition
  permeate.v.01: 浸透する/しんとうする object=に aspect=transition
  pervade.v.01: 充満する/じゅうまんする object=に aspect=result
  diffuse.v.02: 拡散する/かくさんする ergative aspect=transition
  pierce.v.01: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  plane.v.01: かんなをかける object=に
  poison.v.02: [毒殺する/どくさつする aspect=terminal, 汚染する/おせんする collocate]
  prick.v.01: 刺す/さす
  probe.v.02: 探る/さぐる
  dig_into.v.01: 掘り下げる/ほりさげる
  punch.v.03: 穴を開ける/あなをあける object=に
  puncture.v.01: 穴を開ける/あなをあける object=に
  rend.v.01: 引き裂く/ひきさく intransitive=裂ける/さける aspect=transition
  rip.v.01: 引き裂く/ひきさく intransitive=裂ける/さける aspect=transition
  riddle.v.01: 穴だらけにする/あなだらけにする
  sacrifice.v.02: いけにえにする
  saw.v.01: のこぎりで切る/のこぎりできる
  scoop.v.01: すくう
  scoop_up.v.01: すくい上げる/すくいあげる
  score.v.02: 刻み目をつける/きざみめをつける object=に
  scrape.v.03: 削る/けずる
  scratch.v.02: ひっかく
  inscribe.v.01: 刻む/きざむ place=に
  engrave.v.01: 刻む/きざむ place=に
  cut_out.v.04: 削除する/さくじょする aspect=terminal
  scribe.v.01: けがく
  sculpt.v.02: 彫る/ほる
  divide.v.06: 引き離す/ひきはなす
  separate.v.02: 引き離す/ひきはなす
  sever.v.01: 断つ/たつ aspect=terminal
  cast_off.v.01: 捨て去る/すてさる
  shed.v.01:
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition
    - 流す/ながす intransitive=流れる/ながれる collocate
    - 当てる/あてる collocate
    - 投げかける/なげかける collocate
    - 減らす/へらす intransitive=減る/へる aspect=transition collocate
  throw.v.03: 振り落とす/ふりおとす
  throw_off.v.01: 振り払う/ふりはらう
  shake_off.v.02: 振り切る/ふりきる
  throw_away.v.02: 捨てる/すてる place=に
  shovel.v.01: シャベルですくう
  shred.v.01: 細かく裂く/こまかくさく
  skim_off.v.01: すくい取る/すくいとる
  peel.v.01: [皮をむく/かわをむく object=の, むく collocate, 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition collocate]
  skin.v.04: 皮をはぐ/かわをはぐ object=の
  cut_down.v.02: 切り倒す/きりたおす
  slash.v.01: [切りつける/きりつける object=に, 大幅に引き下げる/おおはばにひきさげる collocate]
  slash.v.03: 切り裂く/きりさく
  slice.v.03: スライスする
  slice.v.01: 切る/きる intransitive=切れる/きれる aspect=transition
  slit.v.01: 切り裂く/きりさく
  slit.v.02: 切れ目を入れる/きれめをいれる object=に
  smother.v.02: 窒息させる/ちっそくさせる intransitive=窒息する/ちっそくする aspect=transition
  suffocate.v.01: 窒息させる/ちっそくさせる intransitive=窒息する/ちっそくする aspect=transition
  soak.v.01: 浸す/ひたす place=に intransitive=浸る/ひたる+place=に aspect=transition
  spear.v.01: やりで突く/やりでつく
  sting.v.02: 刺す/さす
  storm.v.02: 襲撃する/しゅうげきする
  throttle.v.02: 絞め殺す/しめころす aspect=terminal
  strangle.v.01: 絞め殺す/しめころす aspect=terminal
  strip.v.03: 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition
  carry_away.v.01: 運び去る/はこびさる aspect=terminal
  take_away.v.01: [持ち去る/もちさる aspect=terminal, 奪う/うばう collocate]
  take_out.v.06: 取り出す/とりだす
  snap.v.02: [折る/おる intransitive=折れる/おれる aspect=terminal, 切る/きる intransitive=切れる/きれる aspect=terminal collocate]
  rupture.v.01: 破裂させる/はれつさせる intransitive=破裂する/はれつする
  tear.v.01: [破る/やぶる intransitive=破れる/やぶれる aspect=transition, 痛める/いためる aspect=terminal collocate]
  tear.v.02: 裂ける/さける vi transitive=裂く/さく aspect=transition
  impale.v.01: 串刺しにする/くしざしにする
  tunnel.v.02: トンネルを掘る/トンネルをほる vi
  unload.v.02: 荷物を降ろす/にもつをおろす object=から
  take_out.v.02: 取り出す/とりだす
  unveil.v.03: 除幕する/じょまくする
  vandalize.v.01: 荒らす/あらす
  wear_off.v.02: [消えていく/きえていく vi, すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition]
  wipe_off.v.01: 拭き取る/ふきとる
  squeeze_out.v.03: 絞り出す/しぼりだす
