# Verbs of games, contests and fighting.
words:
  aim.v.01: [向ける/むける, 狙う/ねらう collocate]
  aim.v.02: 目指す/めざす clause=こと
  aim.v.03: 向ける/むける
  aim.v.04: 向ける/むける
  ambush.v.01: 待ち伏せする/まちぶせする
  ambush.v.02: 待ち伏せする/まちぶせする
  arm.v.01: 武装する/ぶそうする vi aspect=result
  arm.v.02: 武装させる/ぶそうさせる intransitive=武装する/ぶそうする
  assail.v.01: 襲う/おそう
  assail.v.02: 攻撃する/こうげきする
  assault.v.01: 暴行する/ぼうこうする
  assault.v.02: 暴行する/ぼうこうする
  attack.v.01: 攻撃する/こうげきする
  attack.v.02: 非難する/ひなんする clause=と
  attack.v.03: 攻撃する/こうげきする
  attack.v.04: 襲う/おそう
  attack.v.05: 取り組む/とりくむ object=に
  avenge.v.01: 敵を討つ/かたきをうつ object=の
  battle.v.01: [戦う/たたかう object=と, 闘う/たたかう object=と collocate]
  beat.v.01: [勝つ/かつ object=に aspect=terminal, 殴る/なぐる collocate, 破る/やぶる collocate]
  beat.v.02: 殴る/なぐる
  beat.v.03: たたく
  beat.v.04: 鼓動する/こどうする vi
  beat.v.05: 打ち延ばす/うちのばす
  beat.v.06: 鳴る/なる vi transitive=鳴らす/ならす
  beat.v.07: 照りつける/てりつける vi
  beat.v.10: [かき混ぜる/かきまぜる, 泡立てる/あわだてる intransitive=泡立つ/あわだつ collocate]
  beat.v.12: 勝る/まさる object=に aspect=result
  beat_out.v.01: 打ち負かす/うちまかす aspect=terminal
  beat_out.v.02: 打ち鳴らす/うちならす
  besiege.v.01: 包囲する/ほういする
  besiege.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  bet_on.v.01: 賭ける/かける object=に
  better.v.01: 上回る/うわまわる
  better.v.02: 改善する/かいぜんする ergative aspect=transition
  better.v.03: よくなる vi aspect=transition
  blockade.v.02: 封鎖する/ふうさする
  blockade.v.03: 封鎖する/ふうさする
  blockade.v.04: 封鎖する/ふうさする
  bomb.v.01: 爆撃する/ばくげきする
  bomb.v.02: しくじる godan
  bombard.v.02: 砲撃する/ほうげきする
  bombard.v.03: 攻め立てる/せめたてる
  break_down.v.01: [打ち壊す/うちこわす, 分析する/ぶんせきする collocate]
  break_down.v.02: 分析する/ぶんせきする clause=と
  break_down.v.03: 泣き崩れる/なきくずれる vi aspect=terminal
  break_down.v.04: 故障する/こしょうする vi aspect=terminal
  break_down.v.05: [崩れる/くずれる vi transitive=崩す/くずす aspect=transition, 決裂する/けつれつする vi aspect=terminal collocate]
  break_down.v.06: 打ち壊す/うちこわす
  break_down.v.07: 分解する/ぶんかいする ergative aspect=transition
  campaign.v.01: 選挙運動をする/せんきょうんどうをする vi
  campaign.v.02: 運動する/うんどうする vi
  catch_up_with.v.01: 追いつく/おいつく object=に aspect=terminal
  catch_up_with.v.02: 遅れを取り戻す/おくれをとりもどす object=の
  charge.v.01: 突撃する/とつげきする object=に
  charge.v.02: 非難する/ひなんする clause=と
  charge.v.03: [請求する/せいきゅうする, 起訴する/きそする collocate]
  charge.v.04: 突進する/とっしんする object=に
  charge.v.05: 任せる/まかせる
  charge.v.06: 起訴する/きそする aspect=terminal
  charge.v.07: 非難する/ひなんする clause=と
  charge.v.08: 詰める/つめる
  charge.v.09: 請求する/せいきゅうする
  charge.v.12: カードで払う/カードではらう
  charge.v.24: 充電する/じゅうでんする
  combat.v.01: 闘う/たたかう object=と
  compete.v.01: 競争する/きょうそうする object=と
  confront.v.01: 対決する/たいけつする object=と
  confront.v.02: 立ち向かう/たちむかう object=に
  confront.v.03: 突きつける/つきつける
  confront.v.04: 直面する/ちょくめんする object=に aspect=result
  counterattack.v.01: 反撃する/はんげきする object=に
  defeat.v.01: [負かす/まかす intransitive=負ける/まける aspect=terminal, 破る/やぶる aspect=terminal collocate]
  defeat.v.02: 否決する/ひけつする aspect=terminal
  deploy.v.01: 配備する/はいびする place=に
  deploy.v.02: 展開する/てんかいする ergative
  disarm.v.01: 武装解除する/ぶそうかいじょする
  disarm.v.02: 警戒心を解く/けいかいしんをとく object=の
  drive_in.v.01: 生還させる/せいかんさせる intransitive=生還する/せいかんする
  drive_in.v.02: 車で来る/くるまでくる vi aspect=terminal
  drop_out.v.01: 脱落する/だつらくする vi aspect=terminal
  drop_out.v.02: ドロップアウトする vi aspect=terminal
  drop_out.v.03: 中退する/ちゅうたいする source=を aspect=terminal
  enlist.v.01: 入隊する/にゅうたいする object=に aspect=terminal
  enlist.v.02: 協力を得る/きょうりょくをえる object=の
  enlist.v.03: 入隊させる/にゅうたいさせる intransitive=入隊する/にゅうたいする
  fall_behind.v.01: 後退する/こうたいする vi
  fall_behind.v.02: 後れを取る/おくれをとる object=に aspect=transition
  field.v.01: 捕球する/ほきゅうする
  field.v.02: 守備につく/しゅびにつく vi
  fight.v.01:
    - 戦う/たたかう object=と
    - 闘う/たたかう object=と collocate
    - けんかする object=と collocate
    - 消す/けす collocate
  fight.v.02: [戦う/たたかう object=と, 闘う/たたかう object=と collocate, けんかする object=と collocate]
  fight.v.03: 奮闘する/ふんとうする vi
  fight.v.04: 闘う/たたかう object=と
  fight_back.v.01: 反撃する/はんげきする object=に
  fight_back.v.02: 抵抗する/ていこうする object=に
  fire.v.01: 発砲する/はっぽうする object=に
  fire.v.02: [撃つ/うつ, 発射する/はっしゃする collocate]
  fire.v.03: 焼く/やく
  fire.v.04: 解雇する/かいこする aspect=terminal
  fire.v.05: 発射される/はっしゃされる vi aspect=terminal
  foul.v.01: ファウルを打つ/ファウルをうつ vi
  foul.v.02: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  gang_up.v.01: 徒党を組む/ととうをくむ vi
  get_ahead.v.01: 優位に立つ/ゆういにたつ vi aspect=transition
  get_back.v.01: 取り戻す/とりもどす aspect=terminal
  get_back.v.02: 仕返しする/しかえしする object=に
  get_even.v.02: 仕返しする/しかえしする object=に
  go_to_war.v.01: 戦争を始める/せんそうをはじめる vi
  gun_down.v.01: 射殺する/しゃさつする
  hold_back.v.01: 食い止める/くいとめる
  hold_back.v.02: [控える/ひかえる clause=の, こらえる collocate]
  hold_off.v.01: 食い止める/くいとめる
  hold_off.v.02: 見合わせる/みあわせる clause=の
  hunt.v.01: 狩る/かる
  hunt.v.02: 追う/おう
  hunt_down.v.01: 追い詰める/おいつめる
  invade.v.01: 侵略する/しんりゃくする
  invade.v.02: 侵害する/しんがいする
  invade.v.03: 侵入する/しんにゅうする object=に aspect=terminal
  invade.v.04: 侵入する/しんにゅうする object=に aspect=terminal
  keep_up.v.01: ついていく object=に partner=に
  keep_up.v.02: 続ける/つづける intransitive=続く/つづく clause=の
  keep_up.v.03: 維持する/いじする
  keep_up.v.04: ついていく object=に partner=に
  level.v.01: 向ける/むける
  level.v.02: なぎ倒す/なぎたおす
  level.v.03: 平らにする/たいらにする
  level.v.04: 向ける/むける
  make_peace.v.01: 和解する/わかいする object=と
  outdo.v.01: しのぐ
  outdo.v.02: 打ち負かす/うちまかす aspect=terminal
  outsmart.v.01: 出し抜く/だしぬく
  outsmart.v.02: 出し抜く/だしぬく
  outweigh.v.01: 重い/おもい adjective object=より
  outweigh.v.02: 上回る/うわまわる
  overcome.v.01: 打ち勝つ/うちかつ object=に aspect=terminal
  overcome.v.02: [克服する/こくふくする aspect=terminal, 乗り越える/のりこえる aspect=terminal collocate]
  overcome.v.03: 圧倒する/あっとうする
  overpower.v.01: 圧倒する/あっとうする
  overpower.v.02: 圧倒する/あっとうする
  overshoot.v.01: 行き過ぎる/いきすぎる
  overshoot.v.02: 高望みする/たかのぞみする vi
  overtake.v.01: 追いつく/おいつく object=に aspect=terminal
  overtake.v.02: 追い越す/おいこす aspect=terminal
  parry.v.01: かわす
  play.v.01:
    - する
    - 指す/さす collocate
    - 打つ/うつ collocate
    - 弾く/ひく collocate
    - 吹く/ふく collocate
    - たたく collocate
    - 演奏する/えんそうする collocate
    - 遊ぶ/あそぶ object=で collocate
    - 再生する/さいせいする collocate
    - 出す/だす collocate
    - 流れる/ながれる vi transitive=流す/ながす collocate
  play.v.02: 作用する/さようする object=に
  play.v.03: [演奏する/えんそうする, 弾く/ひく collocate, 吹く/ふく collocate, たたく collocate]
  play.v.04: [演じる/えんじる, 果たす/はたす collocate]
  play.v.05: [遊ぶ/あそぶ vi, する collocate, 指す/さす collocate, 打つ/うつ collocate]
  play.v.06: [演奏する/えんそうする, 弾く/ひく collocate, 吹く/ふく collocate, たたく collocate, かける collocate]
  play.v.07: [演奏する/えんそうする, 弾く/ひく collocate, 吹く/ふく collocate, たたく collocate]
  play.v.08: ふりをする object=の
  play.v.09: 揺らめく/ゆらめく vi
  play.v.10: 賭ける/かける
  play.v.11: [遊ぶ/あそぶ vi, する collocate, 指す/さす collocate, 打つ/うつ collocate]
  play.v.12: まねをして遊ぶ/まねをしてあそぶ object=の
  play.v.13: 流れる/ながれる vi
  play.v.14: 公演する/こうえんする object=で
  play.v.15: [出す/だす intransitive=出る/でる aspect=terminal, 指す/さす collocate, 打つ/うつ collocate]
  play.v.16: もてあそぶ
  play.v.18: [再生する/さいせいする, かける collocate]
  play.v.19: いじる godan
  play.v.21: もてあそぶ
  play.v.23: もてあそぶ
  play.v.25: 出演する/しゅつえんする object=に
  play.v.26: [上演される/じょうえんされる vi, 上映される/じょうえいされる vi collocate]
  play.v.29: 賭けをする/かけをする object=で
  play.v.30: 賭ける/かける
  play.v.31: 打つ/うつ
  play.v.32: [動かす/うごかす, 指す/さす collocate, 打つ/うつ collocate]
  play.v.33: 起用する/きようする
  play.v.34: 対戦する/たいせんする object=と
  poach.v.01: 密猟する/みつりょうする
  poach.v.02: ゆでる
  protect.v.01: [守る/まもる standing, 保護する/ほごする collocate]
  protect.v.02: 保護する/ほごする
  referee.v.01: 審判をする/しんぱんをする object=の
  referee.v.02: 査読する/さどくする
  repulse.v.01: 撃退する/げきたいする
  repulse.v.02: 嫌悪感を与える/けんおかんをあたえる object=に
  retaliate.v.01: 報復する/ほうふくする object=に
  retaliate.v.02: 報復する/ほうふくする object=に
  rush.v.02: 突撃する/とつげきする object=に
  safeguard.v.01: 保護する/ほごする
  safeguard.v.02: 護衛する/ごえいする
  score.v.01: [得点する/とくてんする vi, 決める/きめる aspect=terminal collocate, 取る/とる collocate]
  score.v.02: 刻み目をつける/きざみめをつける object=に
  score.v.03: 線を引く/せんをひく object=に
  shell.v.01: 砲撃する/ほうげきする
  shield.v.01: 守る/まもる
  shield.v.02: 隠す/かくす place=に intransitive=隠れる/かくれる+place=に clause=こと aspect=terminal
  shoot.v.01: [撃つ/うつ, 射る/いる collocate]
  shoot.v.02: 射殺する/しゃさつする aspect=terminal
  shoot.v.03: [撃つ/うつ, 射る/いる collocate]
  shoot.v.04: 撮影する/さつえいする
  shoot.v.05: 放つ/はなつ
  shoot.v.06: 突っ走る/つっぱしる vi
  shoot.v.07: 突っ走る/つっぱしる vi
  shoot.v.08: シュートする
  shoot.v.09: 撮る/とる
  side.v.01: 味方する/みかたする object=に
  staff.v.01: 人員を配置する/じんいんをはいちする object=に
  staff.v.02: 勤務する/きんむする object=に
  station.v.01: 配置する/はいちする place=に aspect=terminal
  strain.v.01: 懸命に努力する/けんめいにどりょくする vi clause=よう
  strain.v.02: 負担をかける/ふたんをかける object=に
  strain.v.03: 酷使する/こくしする
  strain.v.04: こす
  strain.v.07: こす
  surmount.v.01: 乗り越える/のりこえる aspect=terminal
  surmount.v.02: 上に載る/うえにのる object=の aspect=result
  surrender.v.01: 降伏する/こうふくする object=に aspect=terminal
  surrender.v.02: 引き渡す/ひきわたす
  take_aim.v.01: 狙う/ねらう
  target.v.01: 標的にする/ひょうてきにする
  team_up.v.01: チームを組む/チームをくむ object=と aspect=result
  throw_in_the_towel.v.01: 降参する/こうさんする vi
  track_down.v.01: 追い詰める/おいつめる
  triumph.v.01: 勝利する/しょうりする object=に aspect=terminal
  triumph.v.03: 勝ち誇る/かちほこる vi
  vie.v.01: 競う/きそう
  win.v.01: [勝つ/かつ object=に aspect=terminal, 優勝する/ゆうしょうする object=で aspect=terminal collocate, 獲得する/かくとくする aspect=terminal collocate, 受賞する/じゅしょうする aspect=terminal collocate, 得る/える collocate, 当たる/あたる object=に aspect=terminal collocate]
  win.v.02: [獲得する/かくとくする aspect=terminal, 受賞する/じゅしょうする aspect=terminal collocate, 得る/える collocate, 当たる/あたる object=に aspect=terminal collocate]
  win.v.03: 得る/える
  win_back.v.01: 取り戻す/とりもどす aspect=terminal
  wrestle.v.01: 格闘する/かくとうする object=と
  wrestle.v.02: 取り組む/とりくむ object=に
  zero_in.v.01: 狙いを定める/ねらいをさだめる object=に
