# Verbs of games, contests and fighting.
words:
  act.v.04: 務める/つとめる
  address.v.04: 話しかける/はなしかける object=に
  train.v.06: 向ける/むける
  direct.v.07: 向ける/むける
  aim.v.01: [向ける/むける, 狙う/ねらう collocate]
  take_aim.v.01: 狙う/ねらう
  ambush.v.01: 待ち伏せする/まちぶせする
  build_up.v.03: 軍備を増強する/ぐんびをぞうきょうする vi
  arm.v.01: 武装する/ぶそうする vi aspect=result
  assail.v.01: 襲う/おそう
  assault.v.01: 暴行する/ぼうこうする
  attack.v.04: 襲う/おそう
  assail.v.02: 攻撃する/こうげきする
  attack.v.01: [攻撃する/こうげきする, 侵す/おかす collocate]
  attack.v.03: 攻撃する/こうげきする
  battle.v.01: [戦う/たたかう object=と, 闘う/たたかう object=と collocate]
  combat.v.01: 闘う/たたかう object=と
  beat.v.01:
    - 打ち負かす/うちまかす aspect=terminal
    - 勝つ/かつ object=に aspect=terminal
    - 殴る/なぐる collocate
    - 破る/やぶる collocate
    - 打つ/うつ vi transitive=打ち負かす/うちまかす collocate
    - しのぐ collocate
    - 避ける/さける clause=の collocate
  beat_out.v.01: 打ち負かす/うちまかす aspect=terminal
  crush.v.03: 圧勝する/あっしょうする object=に aspect=terminal
  beset.v.02: 取り囲む/とりかこむ
  besiege.v.01: 包囲する/ほういする
  hem_in.v.02: 包囲する/ほういする
  surround.v.03: 包囲する/ほういする
  bet.v.02: 賭ける/かける
  play.v.30: 賭ける/かける
  bet_on.v.01: 賭ける/かける object=に
  stake.v.02: 賭ける/かける
  break.v.14: 破る/やぶる aspect=terminal
  better.v.01: 上回る/うわまわる
  shell.v.01: 砲撃する/ほうげきする
  blast.v.03: 爆破する/ばくはする aspect=terminal
  shoot.v.03: [撃つ/うつ, 射る/いる collocate]
  blaze_away.v.02: 撃ちまくる/うちまくる
  blaze.v.02: 連射する/れんしゃする
  blockade.v.03: 封鎖する/ふうさする
  blockade.v.04: 封鎖する/ふうさする
  seal_off.v.02: 封鎖する/ふうさする
  bomb.v.01: 爆撃する/ばくげきする
  bombard.v.02: 砲撃する/ほうげきする
  break_down.v.01: [打ち壊す/うちこわす, 分析する/ぶんせきする collocate]
  mobilize.v.02: 動員する/どういんする
  rally.v.02: 召集する/しょうしゅうする
  campaign.v.01: 選挙運動をする/せんきょうんどうをする vi
  run.v.09: 立候補する/りっこうほする object=に aspect=terminal
  capitulate.v.01: 降伏する/こうふくする vi
  defend.v.05: 擁護する/ようごする
  charge.v.01: 突撃する/とつげきする object=に
  point.v.03: 向ける/むける
  level.v.04: 向ける/むける
  cheat.v.02: だます
  hold_back.v.01: 食い止める/くいとめる
  arrest.v.02: 食い止める/くいとめる
  stop.v.07: 食い止める/くいとめる
  turn_back.v.04: 食い止める/くいとめる
  compete.v.01: 競争する/きょうそうする object=と
  vie.v.01: 競う/きそう
  concede.v.04: 認める/みとめる clause=こと
  face.v.02: 対戦する/たいせんする object=と
  confront.v.01: 対決する/たいけつする object=と
  conquer.v.03: 征服する/せいふくする aspect=terminal
  fight.v.01: [戦う/たたかう object=と, 闘う/たたかう object=と collocate, けんかする object=と collocate, 消す/けす collocate]
  struggle.v.04: 闘う/たたかう object=と
  counterattack.v.01: 反撃する/はんげきする object=に
  criticise.v.02: 批評する/ひひょうする
  criticize.v.02: 批評する/ひひょうする
  defend.v.02: 守る/まもる
  defend.v.03: [守る/まもる, 防衛する/ぼうえいする collocate]
  guard.v.03: 守る/まもる
  destroy.v.03: 打ち負かす/うちまかす aspect=terminal
  deploy.v.01: 配備する/はいびする place=に
  disarm.v.01: 武装解除する/ぶそうかいじょする
  down.v.03: 倒す/たおす intransitive=倒れる/たおれる aspect=terminal
  draw.v.14: 引く/ひく
  drive_in.v.01: 生還させる/せいかんさせる intransitive=生還する/せいかんする
  drop_out.v.01: 脱落する/だつらくする vi aspect=terminal
  throw_in_the_towel.v.01: 降参する/こうさんする vi
  give_up.v.03: [諦める/あきらめる clause=の aspect=terminal, やめる collocate, 譲る/ゆずる collocate, 捨てる/すてる place=に collocate]
  enlist.v.01: 入隊する/にゅうたいする object=に aspect=terminal
  enlist.v.03: 入隊させる/にゅうたいさせる intransitive=入隊する/にゅうたいする
  draft.v.02: 徴兵する/ちょうへいする
  enter.v.02: 参加する/さんかする object=に aspect=result
  participate.v.02: 参加する/さんかする object=に aspect=result
  fall_behind.v.01: 後退する/こうたいする vi
  recede.v.02: 後退する/こうたいする vi
  fence.v.03: フェンシングをする vi
  field.v.01: 捕球する/ほきゅうする
  field.v.02: 守備につく/しゅびにつく vi
  defend.v.04: 防ぐ/ふせぐ clause=の
  oppose.v.02: 抵抗する/ていこうする object=に
  fight.v.02: [戦う/たたかう object=と, 闘う/たたかう object=と collocate, けんかする object=と collocate]
  fight_back.v.02: 抵抗する/ていこうする object=に
  fight_back.v.01: 反撃する/はんげきする object=に
  fire.v.02: [撃つ/うつ, 発射する/はっしゃする collocate, かき立てる/かきたてる collocate]
  discharge.v.09: 発射する/はっしゃする
  fire.v.05: 発射される/はっしゃされる vi aspect=terminal
  go_off.v.03: 爆発する/ばくはつする vi aspect=terminal
  fish.v.02: 釣りをする/つりをする vi
  foul.v.01: ファウルを打つ/ファウルをうつ vi
  front.v.02: 立ち向かう/たちむかう object=に
  get_ahead.v.01: 優位に立つ/ゆういにたつ vi aspect=transition
  win.v.03: 得る/える
  gain.v.05: 得る/える aspect=terminal
  gamble.v.02: 賭け事をする/かけごとをする vi
  gang_up.v.01: 徒党を組む/ととうをくむ vi
  get_back.v.02: 仕返しする/しかえしする object=に
  get_even.v.02: 仕返しする/しかえしする object=に
  defeat.v.01: [負かす/まかす intransitive=負ける/まける aspect=terminal, 破る/やぶる aspect=terminal collocate]
  overcome.v.01: 打ち勝つ/うちかつ object=に aspect=terminal
  go_to_war.v.01: 戦争を始める/せんそうをはじめる vi
  group.v.02: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  guard.v.02: 守る/まもる
  gun_down.v.01: 射殺する/しゃさつする
  hamper.v.02: 妨げる/さまたげる clause=の
  hold_off.v.01: 食い止める/くいとめる
  hunt.v.01: 狩る/かる
  hunt_down.v.01: 追い詰める/おいつめる
  track_down.v.01: 追い詰める/おいつめる
  invade.v.01: 侵略する/しんりゃくする
  occupy.v.05: 占領する/せんりょうする aspect=transition
  jump.v.03: 飛びかかる/とびかかる object=に
  jump.v.06: 飛びつく/とびつく object=に
  keep_up.v.01: [ついていく object=に partner=に, 保つ/たもつ aspect=result collocate]
  level.v.01: 向ける/むける
  look_out.v.02: 気を配る/きをくばる object=に
  lose.v.02: 負ける/まける object=に aspect=terminal
  make_peace.v.01: 和解する/わかいする object=と
  man.v.02: 人員を配置する/じんいんをはいちする object=に
  operate.v.04: 活動する/かつどうする vi
  play.v.34: 対戦する/たいせんする object=と
  encounter.v.05: 対戦する/たいせんする object=と
  meet.v.08: 対戦する/たいせんする object=と
  mine.v.02: 地雷を仕掛ける/じらいをしかける object=に
  fire.v.01: 発砲する/はっぽうする object=に
  outdo.v.02: 打ち負かす/うちまかす aspect=terminal
  outsmart.v.02: 出し抜く/だしぬく
  outweigh.v.01: 重い/おもい adjective object=より
  outsmart.v.01: 出し抜く/だしぬく
  overreach.v.02: 出し抜く/だしぬく
  master.v.02: 克服する/こくふくする aspect=terminal
  overcome.v.02: [克服する/こくふくする aspect=terminal, 乗り越える/のりこえる aspect=terminal collocate]
  surmount.v.01: 乗り越える/のりこえる aspect=terminal
  get_over.v.04: 乗り越える/のりこえる object=を aspect=terminal
  overpower.v.01: 圧倒する/あっとうする
  overwhelm.v.04: 圧倒する/あっとうする
  overshoot.v.01: 行き過ぎる/いきすぎる
  catch.v.11: 追いつく/おいつく object=に aspect=terminal
  catch_up_with.v.01: 追いつく/おいつく object=に aspect=terminal
  overtake.v.01: 追いつく/おいつく object=に aspect=terminal
  parry.v.01: かわす
  deflect.v.05: かわす
  get.v.08: 仕返しする/しかえしする object=に
  pay_back.v.02: 仕返しする/しかえしする object=に
  pelt.v.02: 投げつける/なげつける object=に
  pepper.v.02: 攻め立てる/せめたてる
  oppose.v.04: 対立させる/たいりつさせる intransitive=対立する/たいりつする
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
  play.v.10: 賭ける/かける
  play.v.15: [出す/だす intransitive=出る/でる aspect=terminal, 指す/さす collocate, 打つ/うつ collocate]
  play.v.29: 賭けをする/かけをする object=で
  play.v.31: 打つ/うつ
  play.v.32: [動かす/うごかす, 指す/さす collocate, 打つ/うつ collocate]
  play.v.33: 起用する/きようする
  poach.v.01: 密猟する/みつりょうする
  triumph.v.01: 勝利する/しょうりする object=に aspect=terminal
  prevail.v.04: 勝つ/かつ object=に aspect=terminal
  protect.v.01: [守る/まもる standing, 保護する/ほごする collocate]
  protect.v.02: 保護する/ほごする
  pump.v.02: 送り出す/おくりだす
  race.v.02: 競走する/きょうそうする object=と
  zero_in.v.01: 狙いを定める/ねらいをさだめる object=に
  recruit.v.03: 徴募する/ちょうぼする
  referee.v.01: 審判をする/しんぱんをする object=の
  rebuff.v.02: 撃退する/げきたいする
  repulse.v.01: 撃退する/げきたいする
  repel.v.03: 撃退する/げきたいする
  hold_out.v.02: 持ちこたえる/もちこたえる vi
  resist.v.02: [抵抗する/ていこうする object=に, こらえる clause=の collocate, 打ち勝つ/うちかつ object=に collocate]
  withstand.v.02: 耐える/たえる object=に clause=こと
  resist.v.04: 耐える/たえる object=に clause=こと
  stand.v.11: 耐える/たえる object=に clause=こと
  retaliate.v.02: 報復する/ほうふくする object=に
  avenge.v.01: 敵を討つ/かたきをうつ object=の
  retaliate.v.01: 報復する/ほうふくする object=に
  rival.v.02: 張り合う/はりあう object=と
  rotate.v.03: 交代する/こうたいする object=と
  rout.v.01: 敗走させる/はいそうさせる intransitive=敗走する/はいそうする
  rule_out.v.02: 排除する/はいじょする
  rush.v.02: 突撃する/とつげきする object=に
  safeguard.v.01: 保護する/ほごする
  score.v.01: [得点する/とくてんする vi, 決める/きめる aspect=terminal collocate, 取る/とる collocate, 収める/おさめる collocate]
  rack_up.v.01: 積み上げる/つみあげる place=に intransitive=積み上がる/つみあがる+place=に aspect=transition
  serve.v.02: 務める/つとめる
  serve.v.15: サーブする
  shield.v.01: 守る/まもる
  shoot.v.01: [撃つ/うつ, 射る/いる collocate]
  hit.v.06: 命中する/めいちゅうする object=に aspect=terminal
  side.v.01: 味方する/みかたする object=に
  sign_up.v.02: 申し込む/もうしこむ object=に
  staff.v.01: 人員を配置する/じんいんをはいちする object=に
  staff.v.02: 勤務する/きんむする object=に
  stand_up.v.02: 持ちこたえる/もちこたえる vi
  station.v.01: 配置する/はいちする place=に aspect=terminal
  post.v.04: 配属する/はいぞくする
  send.v.05: 派遣する/はけんする
  steal.v.03: 盗塁する/とうるいする vi
  ambush.v.02: 待ち伏せする/まちぶせする
  strike.v.04: 攻撃する/こうげきする
  strain.v.01: [懸命に努力する/けんめいにどりょくする vi clause=よう, 痛める/いためる aspect=terminal collocate, 緊張させる/きんちょうさせる collocate]
  strive.v.02: 努力する/どりょくする object=に clause=よう
  submit.v.03: 服従する/ふくじゅうする object=に
  outdo.v.01: しのぐ
  exceed.v.03: 上回る/うわまわる object=を aspect=result
  surpass.v.02: 上回る/うわまわる object=を aspect=result
  outstrip.v.01: 上回る/うわまわる object=を aspect=result
  surrender.v.01: [降伏する/こうふくする object=に aspect=terminal, 放棄する/ほうきする aspect=terminal collocate]
  swallow.v.02: のみ込む/のみこむ
  swing.v.07: 振る/ふる
  tackle.v.03: タックルする object=に
  take.v.41: 取る/とる
  direct.v.02: 向ける/むける
  target.v.01: 標的にする/ひょうてきにする
  team_up.v.01: チームを組む/チームをくむ object=と aspect=result
  tie.v.02: 引き分ける/ひきわける object=と aspect=terminal
  trigger.v.02: 作動させる/さどうさせる intransitive=作動する/さどうする aspect=terminal
  walk.v.03: 四球を選ぶ/しきゅうをえらぶ vi
  walk.v.05: 歩かせる/あるかせる
  win.v.01:
    - 勝つ/かつ object=に aspect=terminal
    - 優勝する/ゆうしょうする object=で aspect=terminal collocate
    - 獲得する/かくとくする aspect=terminal collocate
    - 受賞する/じゅしょうする aspect=terminal collocate
    - 得る/える collocate
    - 当たる/あたる object=に aspect=terminal collocate
    - つかむ aspect=transition collocate
    - 勝ち取る/かちとる collocate
    - 当てる/あてる intransitive=当たる/あたる aspect=terminal collocate
    - 制する/せいする collocate
  get_back.v.01: 取り戻す/とりもどす aspect=terminal
  win_back.v.01: 取り戻す/とりもどす aspect=terminal
  whip.v.02: 打ち負かす/うちまかす aspect=terminal
  wrestle.v.01: 格闘する/かくとうする object=と
