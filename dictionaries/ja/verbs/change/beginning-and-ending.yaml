# Verbs of happening, beginning, ending and vanishing.
words:
  abort.v.01: 中止する/ちゅうしする
  absent.v.01: 欠席する/けっせきする
  adhere.v.02: 守る/まもる
  adjourn.v.01: 閉会する/へいかいする ergative aspect=terminal
  appear.v.02: 現れる/あらわれる vi aspect=terminal
  come_out.v.02: 出る/でる vi transitive=出す/だす aspect=terminal
  appear.v.03: 掲載される/けいさいされる vi place=に aspect=terminal
  come_up.v.02: 生じる/しょうじる vi aspect=transition
  arise.v.04: 生じる/しょうじる vi aspect=transition
  attack.v.05: 取り組む/とりくむ object=に
  befall.v.01: 降りかかる/ふりかかる object=に aspect=terminal
  begin.v.03: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  commence.v.02: 開始する/かいしする ergative aspect=terminal
  start.v.02: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  bog_down.v.01: 行き詰まる/いきづまる vi
  break_off.v.02: 打ち切る/うちきる aspect=terminal
  stop.v.06: 中断する/ちゅうだんする ergative aspect=terminal
  break_through.v.02: 突破する/とっぱする aspect=terminal
  come_through.v.01: 伝わる/つたわる vi transitive=伝える/つたえる
  burn.v.01:
    - 燃やす/もやす intransitive=燃える/もえる aspect=transition
    - 焼く/やく collocate
    - 焦がす/こがす intransitive=焦げる/こげる aspect=transition collocate
    - やけどする collocate
    - 消費する/しょうひする collocate
    - ともる vi transitive=燃やす/もやす collocate
  burn_down.v.02: 焼き払う/やきはらう
  burst.v.06: 飛び出す/とびだす vi aspect=terminal
  can.v.01: 缶詰にする/かんづめにする intransitive=缶詰になる/かんづめになる
  cancel_out.v.01: 相殺する/そうさいする
  change.v.06: 両替する/りょうがえする
  convert.v.04: [換算する/かんさんする, 両替する/りょうがえする collocate]
  exchange.v.02: [交換する/こうかんする, 両替する/りょうがえする collocate]
  change.v.10: 替える/かえる
  clear.v.02: 切り開く/きりひらく
  come.v.03: 来る/くる vi place=に aspect=terminal
  come_back.v.01: 戻る/もどる object=に aspect=terminal
  return.v.09: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  come_on.v.01: [現れる/あらわれる vi aspect=terminal, つく vi aspect=terminal collocate]
  come_out.v.01: [出てくる/でてくる vi aspect=terminal, 発売される/はつばいされる vi collocate, 咲く/さく vi collocate]
  show_up.v.01: 現れる/あらわれる vi aspect=terminal
  turn_up.v.01: [現れる/あらわれる vi aspect=terminal, 上げる/あげる collocate]
  come_to_light.v.01: 明るみに出る/あかるみにでる vi
  complete.v.01:
    - 完了する/かんりょうする ergative aspect=terminal
    - 完成させる/かんせいさせる intransitive=完成する/かんせいする aspect=terminal collocate
    - 修了する/しゅうりょうする aspect=terminal collocate
    - 記入する/きにゅうする object=に collocate
  finish.v.01: [終える/おえる intransitive=終わる/おわる clause=の aspect=terminal of-events, 卒業する/そつぎょうする collocate]
  concur.v.02: 同時に起こる/どうじにおこる vi aspect=terminal
  coincide.v.02: 重なる/かさなる object=と aspect=result
  cremate.v.01: 火葬する/かそうする
  crown.v.02: 最後を飾る/さいごをかざる object=の
  climax.v.01: 最高潮に達する/さいこうちょうにたっする vi aspect=terminal
  culminate.v.01: 頂点に達する/ちょうてんにたっする vi aspect=terminal
  cure.v.02: 保存加工する/ほぞんかこうする
  customize.v.02: カスタマイズする
  rationalize.v.02: 合理化する/ごうりかする
  cut_off.v.02: 止める/とめる intransitive=止まる/とまる aspect=terminal
  cut_out.v.01: 削除する/さくじょする aspect=terminal
  cut_out.v.06: 止まる/とまる vi transitive=止める/とめる aspect=terminal
  break_off.v.01:
    - 中断する/ちゅうだんする ergative aspect=terminal
    - 断つ/たつ aspect=terminal collocate
    - 折る/おる intransitive=折れる/おれる aspect=terminal collocate
  cut_short.v.01: 切り上げる/きりあげる aspect=terminal
  cut_short.v.02: 切り上げる/きりあげる aspect=terminal
  cycle.v.05: 循環する/じゅんかんする vi
  dehydrate.v.01: 乾燥させる/かんそうさせる intransitive=乾燥する/かんそうする
  derive.v.04: 派生する/はせいする vi aspect=terminal
  devastate.v.02: 打ちのめす/うちのめす
  develop.v.09: 展開する/てんかいする ergative aspect=transition
  die_out.v.01: [絶滅する/ぜつめつする vi aspect=terminal, 廃れる/すたれる vi aspect=transition collocate]
  disappear.v.01: 消える/きえる vi transitive=消す/けす aspect=terminal
  vanish.v.01: 消える/きえる vi transitive=消す/けす aspect=terminal
  dissolve.v.03: 解消する/かいしょうする ergative aspect=terminal
  distill.v.03: 抽出する/ちゅうしゅつする
  extract.v.04: 抽出する/ちゅうしゅつする
  dress.v.06: さばく
  drown.v.02: 紛らす/まぎらす
  drown.v.04: 溺死させる/できしさせる aspect=terminal intransitive=溺死する/できしする
  eliminate.v.03: 抹殺する/まっさつする
  eradicate.v.01: 絶滅させる/ぜつめつさせる intransitive=絶滅する/ぜつめつする
  wipe_out.v.02: 全滅させる/ぜんめつさせる intransitive=全滅する/ぜんめつする aspect=terminal
  annihilate.v.01: 全滅させる/ぜんめつさせる aspect=terminal intransitive=全滅する/ぜんめつする
  embark.v.02: 乗り出す/のりだす object=に aspect=terminal
  emerge.v.01: 現れる/あらわれる vi aspect=terminal
  emerge.v.03: 明らかになる/あきらかになる vi aspect=terminal
  terminate.v.01: [終了する/しゅうりょうする ergative aspect=terminal, 解除する/かいじょする aspect=terminal collocate]
  end.v.02: 終わらせる/おわらせる intransitive=終わる/おわる aspect=terminal
  erase.v.01: 消し去る/けしさる
  push_through.v.01: 押し通す/おしとおす
  fade.v.03: [薄れる/うすれる vi aspect=transition, あせる godan vi aspect=transition collocate]
  pass.v.13: [消える/きえる vi transitive=消す/けす aspect=terminal, 過ぎる/すぎる vi aspect=terminal collocate]
  eliminate.v.01: なくす intransitive=なくなる aspect=transition
  get_rid_of.v.02: 取り除く/とりのぞく
  fade.v.02: しおれる vi aspect=transition
  wither.v.02: 衰える/おとろえる vi aspect=transition
  fall.v.10: 当たる/あたる object=に aspect=state
  fall_away.v.02: 減る/へる vi transitive=減らす/へらす aspect=transition
  fall_off.v.03: 減少する/げんしょうする vi aspect=transition
  nail_down.v.03: 確定する/かくていする
  flash.v.02: よぎる godan vi
  put_through.v.01: 成し遂げる/なしとげる aspect=terminal
  carry_out.v.02: 実施する/じっしする
  follow_up.v.01: フォローアップする
  implement.v.03: 実施する/じっしする
  suspend.v.04: [一時停止する/いちじていしする, 中断する/ちゅうだんする ergative aspect=terminal collocate, 停止する/ていしする ergative aspect=terminal collocate]
  get_started.v.01: 取りかかる/とりかかる object=に aspect=terminal
  get_going.v.02: 動き出す/うごきだす vi aspect=terminal
  begin.v.01: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal of-events
  commence.v.01: 開始する/かいしする ergative aspect=terminal
  set_out.v.01: 取りかかる/とりかかる object=に aspect=terminal
  start.v.01:
    - 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal of-events
    - かける intransitive=かかる collocate
    - 降り出す/ふりだす vi transitive=始める/はじめる collocate
    - 起動する/きどうする ergative collocate
    - 出発する/しゅっぱつする vi transitive=始める/はじめる collocate
    - 持つ/もつ collocate
    - かかる vi aspect=terminal transitive=始める/はじめる collocate
    - 発生する/はっせいする vi aspect=terminal transitive=始める/はじめる collocate
    - 始まる/はじまる vi transitive=始める/はじめる aspect=terminal collocate
    - 起こす/おこす collocate
  start_out.v.01: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  finish_up.v.01: 仕上げる/しあげる intransitive=仕上がる/しあがる aspect=transition
  get_through.v.01: やり終える/やりおえる aspect=terminal
  wrap_up.v.02: 締めくくる/しめくくる
  clear_up.v.02: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  get_to.v.02: 至る/いたる object=に aspect=terminal
  go.v.09: なくなる vi transitive=なくす aspect=terminal
  go_out.v.04: 消える/きえる vi transitive=消す/けす aspect=terminal
  hang_up.v.03: [電話を切る/でんわをきる vi aspect=terminal, 掛ける/かける collocate]
  come_about.v.01: 起こる/おこる vi transitive=起こす/おこす aspect=terminal
  happen.v.01: 起こる/おこる vi transitive=起こす/おこす aspect=terminal
  occur.v.01: [起こる/おこる vi transitive=起こす/おこす aspect=terminal computing=発生する/はっせいする+vi, 発生する/はっせいする vi aspect=terminal]
  take_place.v.01: [行われる/おこなわれる vi, 起こる/おこる vi transitive=起こす/おこす aspect=terminal collocate]
  pass.v.08: 起こる/おこる vi aspect=terminal
  go_on.v.02: 起こる/おこる vi aspect=terminal
  befall.v.02: 降りかかる/ふりかかる object=に aspect=terminal
  happen.v.02: 起こる/おこる vi transitive=起こす/おこす aspect=terminal
  happen.v.04: 実現する/じつげんする ergative aspect=terminal
  materialize.v.01: 実現する/じつげんする ergative aspect=terminal
  materialise.v.01: 実現する/じつげんする ergative
  hold_on.v.02: 待つ/まつ clause=の
  usher_in.v.01: 到来を告げる/とうらいをつげる object=の
  disrupt.v.03: 妨害する/ぼうがいする
  interrupt.v.03: 遮る/さえぎる
  break.v.01:
    - 断つ/たつ aspect=terminal
    - 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate
    - 中断する/ちゅうだんする ergative aspect=terminal collocate
  interrupt.v.04: 中断する/ちゅうだんする ergative aspect=terminal
  knock_out.v.01: 取り除く/とりのぞく
  lapse.v.02: 失効する/しっこうする vi aspect=terminal
  launder.v.02: 洗浄する/せんじょうする
  devastate.v.01: 壊滅させる/かいめつさせる intransitive=壊滅する/かいめつする aspect=terminal
  lead_up.v.01: つながる object=に
  massacre.v.01: 虐殺する/ぎゃくさつする
  slaughter.v.02: 虐殺する/ぎゃくさつする
  open.v.07: 開ける/ひらける vi aspect=transition
  open_up.v.02: 開ける/ひらける vi aspect=transition
  modernize.v.01: 近代化する/きんだいかする ergative aspect=transition
  overhaul.v.02: 全面的に見直す/ぜんめんてきにみなおす
  pass_away.v.02: 消え去る/きえさる vi aspect=terminal
  pickle.v.01: 漬ける/つける
  plunge.v.04: 没頭する/ぼっとうする object=に aspect=result
  launch.v.04: 開始する/かいしする ergative aspect=terminal
  pop_out.v.01: 飛び出す/とびだす vi aspect=terminal
  burst_out.v.02: 飛び出す/とびだす vi aspect=terminal
  preserve.v.04: 保存する/ほぞんする place=に
  proceed.v.04: 進む/すすむ vi transitive=進める/すすめる
  go.v.08: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  re-emerge.v.01: 再び現れる/ふたたびあらわれる vi aspect=terminal
  reappear.v.01: 再び現れる/ふたたびあらわれる vi aspect=terminal
  recur.v.01: 再発する/さいはつする vi aspect=terminal
  repeat.v.03: 繰り返される/くりかえされる vi
  refresh.v.02: さっぱりさせる
  refrigerate.v.01: 冷蔵する/れいぞうする
  refurbish.v.01: 改装する/かいそうする
  renovate.v.02: 改装する/かいそうする
  restore.v.02: 回復させる/かいふくさせる intransitive=回復する/かいふくする
  regenerate.v.05: 再生する/さいせいする ergative
  renew.v.02: 一新する/いっしんする
  renovate.v.01: 改修する/かいしゅうする
  replace.v.01: [取り替える/とりかえる, 交換する/こうかんする collocate]
  revamp.v.01: 刷新する/さっしんする
  revive.v.04: 復活させる/ふっかつさせる intransitive=復活する/ふっかつする aspect=terminal
  round_out.v.01: 丸みを帯びる/まるみをおびる vi aspect=transition
  run_out.v.01: [なくなる vi aspect=transition, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  salt.v.04: 塩漬けにする/しおづけにする
  set_off.v.06: 引き起こす/ひきおこす
  extinguish.v.01: 消滅させる/しょうめつさせる intransitive=消滅する/しょうめつする
  stamp_out.v.01: 撲滅する/ぼくめつする
  kill.v.03: つぶす intransitive=つぶれる aspect=transition
  stub_out.v.01: もみ消す/もみけす
  take_up.v.01: [始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal, 取り上げる/とりあげる collocate]
  turn_out.v.05: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  vent.v.02: 換気する/かんきする
  ventilate.v.01: 換気する/かんきする
  wash_up.v.04: 打ち上げられる/うちあげられる vi
