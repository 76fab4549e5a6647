# Verbs of change.
words:
  abort.v.01: 中止する/ちゅうしする
  absent.v.01: 欠席する/けっせきする
  accelerate.v.01: 加速する/かそくする ergative aspect=transition
  accelerate.v.02: 加速させる/かそくさせる intransitive=加速する/かそくする aspect=transition
  accrue.v.01: 蓄積する/ちくせきする ergative aspect=transition
  accrue.v.02: 生じる/しょうじる vi aspect=terminal
  accustom.v.01: 慣れさせる/なれさせる intransitive=慣れる/なれる aspect=transition
  adapt.v.01: [適合させる/てきごうさせる, 脚色する/きゃくしょくする collocate]
  adapt.v.02: 適応する/てきおうする object=に aspect=transition
  add.v.01:
    - 加える/くわえる intransitive=加わる/くわわる aspect=terminal computing=追加する/ついかする
    - 入れる/いれる intransitive=入る/はいる aspect=terminal collocate
    - 追加する/ついかする collocate
    - 足す/たす collocate
  add.v.02: 付け加える/つけくわえる clause=と
  add.v.03: 添える/そえる
  add.v.04: 足す/たす
  add.v.05: 合計する/ごうけいする
  add_on.v.01: 付け加える/つけくわえる
  adjourn.v.01: 閉会する/へいかいする ergative aspect=terminal
  adjourn.v.02: 休会する/きゅうかいする ergative aspect=terminal
  adjust.v.01: [調整する/ちょうせいする, 調節する/ちょうせつする collocate]
  adjust.v.02: そろえる intransitive=そろう aspect=transition
  adjust.v.03: 適応する/てきおうする object=に aspect=transition
  adjust.v.04: 合わせる/あわせる intransitive=合う/あう
  affect.v.01: 影響する/えいきょうする object=に
  affect.v.02: 作用する/さようする object=に
  affect.v.04: 装う/よそおう
  age.v.01: 老ける/ふける vi aspect=transition
  age.v.02:
    - 年を取る/としをとる vi aspect=transition
    - 熟成する/じゅくせいする vi aspect=transition collocate
    - 高齢化する/こうれいかする vi aspect=transition collocate
  aggravate.v.01: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  aggravate.v.02: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  align.v.01: そろえる intransitive=そろう aspect=transition
  align.v.02: そろう vi aspect=transition
  align.v.03: 同調する/どうちょうする object=に
  alter.v.01: [変える/かえる intransitive=変わる/かわる aspect=transition, 変更する/へんこうする]
  alter.v.02: 変わる/かわる vi transitive=変える/かえる aspect=transition
  alter.v.03: 直す/なおす intransitive=直る/なおる aspect=transition
  alternate.v.01: 交互に起こる/こうごにおこる vi
  alternate.v.02: 交代する/こうたいする vi
  amplify.v.01: 増幅する/ぞうふくする
  amplify.v.02: 誇張する/こちょうする
  animate.v.03: 活気づける/かっきづける
  augment.v.01: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  augment.v.02: 増大する/ぞうだいする vi aspect=transition
  bake.v.01: 焼く/やく intransitive=焼ける/やける aspect=transition
  bake.v.02: 焼く/やく intransitive=焼ける/やける aspect=transition
  barbecue.v.01: バーベキューにする
  baste.v.01: たれをかける object=に
  be_born.v.01: 生まれる/うまれる vi aspect=terminal
  become.v.01: なる vi complement=に aspect=transition
  become.v.02: なる vi complement=に aspect=transition
  become.v.03: 生じる/しょうじる vi aspect=terminal
  befall.v.01: 降りかかる/ふりかかる object=に aspect=terminal
  befall.v.02: 降りかかる/ふりかかる object=に aspect=terminal
  begin.v.01: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal of-events
  begin.v.02: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  begin.v.03: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  blacken.v.01: 黒くする/くろくする intransitive=黒くなる/くろくなる
  blacken.v.02: 焦がす/こがす intransitive=焦げる/こげる aspect=transition
  bleach.v.01: 漂白する/ひょうはくする
  bleach.v.02: 漂白する/ひょうはくする
  blister.v.01: 水ぶくれになる/みずぶくれになる vi aspect=transition
  blister.v.02: 酷評する/こくひょうする
  bloom.v.01: 咲く/さく vi aspect=transition
  blossom.v.01: 咲く/さく vi aspect=transition
  blossom.v.02: 開花する/かいかする vi aspect=transition
  blot_out.v.01: 覆い隠す/おおいかくす
  blow_out.v.01: [切れる/きれる vi transitive=切る/きる aspect=terminal, パンクする vi aspect=terminal collocate]
  blow_out.v.02: 吹き消す/ふきけす aspect=terminal
  blow_up.v.01: 爆破する/ばくはする aspect=terminal
  blow_up.v.02: 引き伸ばす/ひきのばす
  blow_up.v.03: 激怒する/げきどする vi aspect=terminal
  blow_up.v.05: 爆発する/ばくはつする vi aspect=terminal
  blow_up.v.07: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  blunt.v.01: 鈍らせる/にぶらせる
  bog_down.v.01: 行き詰まる/いきづまる vi
  boil.v.01: [沸く/わく vi transitive=沸かす/わかす aspect=transition, 沸騰する/ふっとうする vi aspect=transition]
  boil.v.02: [ゆでる, 煮る/にる intransitive=煮える/にえる aspect=transition collocate, 炊く/たく intransitive=炊ける/たける aspect=transition collocate, 沸かす/わかす intransitive=沸く/わく aspect=transition collocate]
  boil.v.03: [沸かす/わかす intransitive=沸く/わく aspect=transition, ゆでる collocate, 煮る/にる intransitive=煮える/にえる aspect=transition collocate, 炊く/たく intransitive=炊ける/たける aspect=transition collocate]
  bolster.v.01: 強化する/きょうかする
  bolster.v.02: 支える/ささえる
  boom.v.05: 急成長する/きゅうせいちょうする vi
  bounce_back.v.01: 立ち直る/たちなおる vi aspect=transition
  branch.v.02: 分岐する/ぶんきする vi
  break.v.01: [断つ/たつ aspect=terminal, 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate]
  break.v.02: [壊れる/こわれる vi transitive=壊す/こわす aspect=terminal, 割れる/われる vi transitive=割る/わる aspect=terminal collocate, 折れる/おれる vi transitive=折る/おる aspect=terminal collocate, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate, 破れる/やぶれる vi transitive=破る/やぶる aspect=terminal collocate, 砕ける/くだける vi transitive=砕く/くだく aspect=terminal collocate]
  break.v.03: [壊す/こわす intransitive=壊れる/こわれる aspect=terminal, 割る/わる intransitive=割れる/われる aspect=terminal collocate, 折る/おる intransitive=折れる/おれる aspect=terminal collocate, 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate, 切る/きる intransitive=切れる/きれる aspect=terminal collocate]
  break.v.04: [壊す/こわす intransitive=壊れる/こわれる aspect=terminal, 割る/わる intransitive=割れる/われる aspect=terminal collocate, 折る/おる intransitive=折れる/おれる aspect=terminal collocate, 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate, 切る/きる intransitive=切れる/きれる aspect=terminal collocate]
  break.v.05:
    - 壊す/こわす intransitive=壊れる/こわれる aspect=terminal
    - 割る/わる intransitive=割れる/われる aspect=terminal collocate
    - 折る/おる intransitive=折れる/おれる aspect=terminal collocate
    - 切る/きる intransitive=切れる/きれる aspect=terminal collocate
    - 破る/やぶる intransitive=破れる/やぶれる aspect=terminal collocate
    - 砕く/くだく intransitive=砕ける/くだける aspect=terminal collocate
    - 伝える/つたえる collocate
    - やめる collocate
    - 傷つける/きずつける collocate
    - 解読する/かいどくする collocate
    - 下がる/さがる vi aspect=transition collocate
    - 伝わる/つたわる vi aspect=terminal collocate
  break.v.06: 破る/やぶる aspect=terminal
  break.v.13: 破る/やぶる aspect=terminal
  break.v.14: 破る/やぶる aspect=terminal
  break.v.17: 故障する/こしょうする vi aspect=terminal
  break.v.18: 休憩する/きゅうけいする vi
  break.v.20: 砕ける/くだける vi transitive=砕く/くだく aspect=terminal
  break_loose.v.01: 巻き起こる/まきおこる vi aspect=terminal
  break_loose.v.02: 逃げ出す/にげだす vi aspect=terminal
  break_off.v.01: 中断する/ちゅうだんする ergative aspect=terminal
  break_off.v.02: 打ち切る/うちきる aspect=terminal
  break_off.v.03: 折り取る/おりとる
  break_out.v.01:
    - 発生する/はっせいする vi aspect=terminal
    - 勃発する/ぼっぱつする vi aspect=terminal collocate
  break_out.v.02: [勃発する/ぼっぱつする vi aspect=terminal, 発生する/はっせいする vi aspect=terminal collocate]
  break_out.v.03: 脱走する/だっそうする vi aspect=terminal
  break_through.v.01: 突破する/とっぱする aspect=terminal
  break_through.v.02: 突破する/とっぱする aspect=terminal
  brew.v.02: いれる
  brighten.v.01: 明るくする/あかるくする intransitive=明るくなる/あかるくなる
  brighten.v.02: 明るくなる/あかるくなる vi aspect=transition
  bring_home.v.01: 痛感させる/つうかんさせる intransitive=痛感する/つうかんする
  bring_home.v.02: 稼ぐ/かせぐ
  broaden.v.01: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  broaden.v.02: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  broaden.v.03: 多角化する/たかくかする
  broaden.v.04: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  broil.v.01: あぶる
  bubble.v.01: 泡立つ/あわだつ vi transitive=泡立てる/あわだてる
  bubble.v.02: 湧き出る/わきでる vi
  bud.v.01: 芽吹く/めぶく vi aspect=transition
  bud.v.02: 芽生える/めばえる vi aspect=transition
  buffer.v.02: 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition
  build_up.v.01: 築き上げる/きずきあげる
  build_up.v.02: たまる vi place=に transitive=ためる aspect=transition
  build_up.v.03: 軍備を増強する/ぐんびをぞうきょうする vi
  bulge.v.01: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  bulge.v.02: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  bulk.v.01: かさばる vi
  bulk.v.02: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  burgeon.v.01: 急成長する/きゅうせいちょうする vi aspect=transition
  burn.v.01:
    - 燃やす/もやす intransitive=燃える/もえる aspect=transition
    - 焼く/やく collocate
    - 焦がす/こがす intransitive=焦げる/こげる aspect=transition collocate
    - やけどする collocate
    - 消費する/しょうひする collocate
  burn.v.02: 輝く/かがやく vi
  burn.v.03: 燃える/もえる vi transitive=燃やす/もやす aspect=transition
  burn.v.04: ひりひりする vi
  burn.v.05: [燃やす/もやす intransitive=燃える/もえる aspect=transition, 焼く/やく collocate, 焦がす/こがす intransitive=焦げる/こげる aspect=transition collocate]
  burn.v.06: 燃える/もえる vi transitive=燃やす/もやす aspect=transition
  burn.v.07: [燃やす/もやす intransitive=燃える/もえる aspect=transition, 焼く/やく collocate, 焦がす/こがす intransitive=焦げる/こげる aspect=transition collocate]
  burn.v.10: ひりひりする vi
  burn.v.12: 日焼けする/ひやけする vi aspect=transition
  burn.v.13: 焼く/やく
  burn.v.14: 消費する/しょうひする
  burn.v.15: [焦がす/こがす intransitive=焦げる/こげる aspect=transition, やけどする aspect=terminal collocate]
  burn_down.v.01: 全焼する/ぜんしょうする vi aspect=terminal
  burn_down.v.02: 焼き払う/やきはらう
  burn_out.v.01: 切れる/きれる vi transitive=切る/きる aspect=terminal
  burst.v.01: [破裂する/はれつする vi aspect=terminal, 割れる/われる vi transitive=割る/わる aspect=terminal collocate, 決壊する/けっかいする vi aspect=terminal collocate]
  burst.v.02: 爆発する/ばくはつする vi aspect=terminal
  burst.v.03: [破裂する/はれつする vi aspect=terminal, 割れる/われる vi transitive=割る/わる aspect=terminal collocate, 決壊する/けっかいする vi aspect=terminal collocate]
  burst.v.04: 飛び込む/とびこむ vi aspect=terminal
  burst.v.06: 飛び出す/とびだす vi aspect=terminal
  buy_time.v.01: 時間を稼ぐ/じかんをかせぐ vi
  calibrate.v.01: 校正する/こうせいする
  calibrate.v.02: 目盛りをつける/めもりをつける object=に
  can.v.01: 缶詰にする/かんづめにする intransitive=缶詰になる/かんづめになる
  can.v.02: 首にする/くびにする intransitive=首になる/くびになる
  cancel_out.v.01: 相殺する/そうさいする
  carry_over.v.01: 持ち越す/もちこす
  carry_over.v.02: 持ち越す/もちこす
  catch_fire.v.01: 火がつく/ひがつく vi aspect=terminal
  centralize.v.01: 集中させる/しゅうちゅうさせる intransitive=集中する/しゅうちゅうする
  change.v.01:
    - 変える/かえる intransitive=変わる/かわる aspect=transition computing=変更する/へんこうする+intransitive=変わる/かわる
    - 替える/かえる collocate
  change.v.02: 変わる/かわる vi transitive=変える/かえる aspect=transition
  change.v.03: 変化する/へんかする vi aspect=transition
  change.v.04: 変更する/へんこうする
  change.v.05: [着替える/きがえる, 替える/かえる collocate]
  change.v.06: 両替する/りょうがえする
  change.v.07: 交換する/こうかんする
  change.v.08: 乗り換える/のりかえる
  change.v.10: 替える/かえる
  char.v.02: 焦がす/こがす
  choke_off.v.01: 抑え込む/おさえこむ
  choke_off.v.02: ふさぐ intransitive=ふさがる aspect=transition
  civilize.v.02: 文明化する/ぶんめいかする
  clean_out.v.01: 空にする/からにする intransitive=空になる/からになる
  clean_out.v.02: 追い出す/おいだす
  clean_up.v.01: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  clean_up.v.02: 大もうけする/おおもうけする vi
  clear.v.01:
    - 片づける/かたづける intransitive=片づく/かたづく aspect=transition
    - 消去する/しょうきょする collocate
    - 取り除く/とりのぞく collocate
  clear.v.02: 切り開く/きりひらく
  clear.v.03: 晴れる/はれる vi aspect=transition
  clear.v.04: 許可する/きょかする clause=こと
  clear.v.05: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  clear.v.06: 通過する/つうかする aspect=terminal
  clear.v.08: 消える/きえる vi transitive=消す/けす aspect=terminal
  clear.v.09: 飛び越える/とびこえる
  climax.v.01: 最高潮に達する/さいこうちょうにたっする vi aspect=terminal
  clot.v.01: 固まる/かたまる vi aspect=transition
  coagulate.v.01: 凝固する/ぎょうこする vi
  coalesce.v.01: 融合する/ゆうごうする ergative aspect=transition
  coalesce.v.02: 融合する/ゆうごうする ergative aspect=transition
  color.v.01: [色を塗る/いろをぬる object=に, 染める/そめる intransitive=染まる/そまる aspect=transition collocate]
  color.v.02: 影響する/えいきょうする object=に
  color.v.03: ゆがめる intransitive=ゆがむ aspect=transition
  come_about.v.01: 起こる/おこる vi transitive=起こす/おこす aspect=terminal
  come_along.v.01: 現れる/あらわれる vi aspect=terminal
  come_along.v.02: 進む/すすむ vi transitive=進める/すすめる
  come_back.v.01: 戻る/もどる object=に aspect=terminal
  come_back.v.02: 戻る/もどる object=に aspect=terminal
  come_back.v.03: 巻き返す/まきかえす vi
  come_forth.v.01: 出てくる/でてくる vi aspect=terminal
  come_forth.v.02: 生じる/しょうじる vi aspect=terminal
  come_into_being.v.01: 誕生する/たんじょうする vi aspect=terminal
  come_on.v.01: [現れる/あらわれる vi aspect=terminal, つく vi aspect=terminal collocate]
  come_on.v.02: 近づく/ちかづく object=に aspect=transition
  come_on.v.03: 進む/すすむ vi transitive=進める/すすめる
  come_out.v.01: 出てくる/でてくる vi aspect=terminal
  come_out.v.02: 出る/でる vi transitive=出す/だす aspect=terminal
  come_out.v.03: 出てくる/でてくる vi aspect=terminal
  come_out.v.05: [取れる/とれる vi aspect=terminal, 落ちる/おちる vi transitive=落とす/おとす aspect=transition collocate, 抜ける/ぬける vi transitive=抜く/ぬく aspect=terminal collocate]
  come_out.v.10: 明らかになる/あきらかになる vi aspect=terminal
  come_through.v.01: 伝わる/つたわる vi transitive=伝える/つたえる
  come_through.v.02: 切り抜ける/きりぬける aspect=terminal
  come_to_life.v.01: 生まれる/うまれる vi aspect=terminal
  come_to_life.v.02: 活気づく/かっきづく vi aspect=transition
  come_to_light.v.01: 明るみに出る/あかるみにでる vi
  commence.v.01: 開始する/かいしする ergative aspect=terminal
  commence.v.02: 開始する/かいしする ergative aspect=terminal
  commence.v.03: 開始する/かいしする ergative aspect=terminal
  commute.v.02: 通勤する/つうきんする vi
  commute.v.04: 減刑する/げんけいする
  complement.v.01: 補う/おぎなう
  complete.v.01:
    - 完了する/かんりょうする ergative aspect=terminal
    - 完成させる/かんせいさせる intransitive=完成する/かんせいする aspect=terminal collocate
    - 修了する/しゅうりょうする aspect=terminal collocate
    - 記入する/きにゅうする object=に collocate
  complete.v.02: 完成させる/かんせいさせる intransitive=完成する/かんせいする aspect=terminal
  complete.v.03: 成し遂げる/なしとげる aspect=terminal
  complete.v.05: 記入する/きにゅうする object=に
  complicate.v.01: 複雑にする/ふくざつにする intransitive=複雑になる/ふくざつになる
  complicate.v.02: 複雑にする/ふくざつにする intransitive=複雑になる/ふくざつになる
  compound.v.01: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  compound.v.02: 調合する/ちょうごうする
  compound.v.05: 調合する/ちょうごうする
  concentrate.v.01: 濃縮する/のうしゅくする
  concentrate.v.02: 集中する/しゅうちゅうする object=に aspect=result
  concentrate.v.03: 集中させる/しゅうちゅうさせる intransitive=集中する/しゅうちゅうする
  concentrate.v.05: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  concentrate.v.06: 濃縮する/のうしゅくする
  condense.v.01: 凝縮する/ぎょうしゅくする ergative aspect=transition
  condense.v.02: 要約する/ようやくする
  confine.v.01: 限定する/げんていする
  confine.v.02: 閉じ込める/とじこめる place=に aspect=terminal
  confine.v.04: 閉じ込める/とじこめる place=に aspect=terminal
  confine.v.05: 閉じ込める/とじこめる place=に aspect=terminal
  congeal.v.01: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  conquer.v.01: 克服する/こくふくする aspect=terminal
  conquer.v.02: 征服する/せいふくする aspect=terminal
  conquer.v.03: 征服する/せいふくする aspect=terminal
  consolidate.v.01: 統合する/とうごうする
  consolidate.v.02: 固める/かためる intransitive=固まる/かたまる aspect=transition
  contaminate.v.01: 汚染する/おせんする
  contaminate.v.02: 汚染する/おせんする
  convert.v.01: 転換する/てんかんする ergative aspect=transition
  convert.v.02: [変換する/へんかんする, 改造する/かいぞうする collocate]
  convert.v.03: 改宗する/かいしゅうする vi aspect=terminal
  convert.v.04: [換算する/かんさんする, 両替する/りょうがえする collocate]
  convert.v.05: 改宗させる/かいしゅうさせる intransitive=改宗する/かいしゅうする
  cool.v.01:
    - 冷やす/ひやす intransitive=冷える/ひえる aspect=transition
    - 冷ます/さます intransitive=冷める/さめる aspect=transition collocate
    - 冷める/さめる vi aspect=transition collocate
  cool.v.02: [冷える/ひえる vi transitive=冷やす/ひやす aspect=transition, 冷める/さめる vi transitive=冷ます/さます aspect=transition collocate]
  cool_down.v.01: [冷やす/ひやす intransitive=冷える/ひえる aspect=transition, 冷ます/さます intransitive=冷める/さめる aspect=transition collocate]
  cool_down.v.02: 冷める/さめる vi transitive=冷ます/さます aspect=transition
  cool_down.v.03: [冷える/ひえる vi transitive=冷やす/ひやす aspect=transition, 冷める/さめる vi transitive=冷ます/さます aspect=transition collocate]
  coordinate.v.01: 調整する/ちょうせいする
  coordinate.v.02: 調整する/ちょうせいする
  coordinate.v.03: 調和する/ちょうわする object=と aspect=result
  coordinate.v.04: 調整する/ちょうせいする
  correct.v.01: [直す/なおす intransitive=直る/なおる aspect=transition, 訂正する/ていせいする, 添削する/てんさくする collocate]
  correct.v.02: 是正する/ぜせいする
  corrode.v.01: 腐食させる/ふしょくさせる intransitive=腐食する/ふしょくする
  corrode.v.02: 腐食する/ふしょくする vi aspect=transition
  crack.v.01: [ひび割れる/ひびわれる vi aspect=transition, 割れる/われる vi transitive=割る/わる aspect=terminal collocate]
  crack.v.06: [ひび割れる/ひびわれる vi aspect=transition, 割れる/われる vi transitive=割る/わる aspect=terminal collocate]
  crack.v.07: 割れる/われる vi transitive=割る/わる aspect=terminal
  crack.v.08: 破る/やぶる aspect=terminal
  crack.v.11: 割る/わる intransitive=割れる/われる aspect=terminal
  crack_down.v.01: 取り締まる/とりしまる
  cremate.v.01: 火葬する/かそうする
  cripple.v.01: まひさせる
  cripple.v.02: 不自由にする/ふじゆうにする intransitive=不自由になる/ふじゆうになる
  crystallize.v.01: 具体化する/ぐたいかする ergative aspect=transition
  crystallize.v.03: 結晶化する/けっしょうかする ergative aspect=transition
  culminate.v.01: 頂点に達する/ちょうてんにたっする vi aspect=terminal
  cup.v.01: 丸める/まるめる
  curl.v.01: カールする ergative aspect=transition
  curl.v.02: 丸くなる/まるくなる vi aspect=transition
  curl.v.03: 巻きつく/まきつく object=に aspect=transition
  curl.v.04: 巻く/まく
  curtail.v.01: 制限する/せいげんする
  curtail.v.02: 切り詰める/きりつめる
  customize.v.02: カスタマイズする
  cut_down.v.01: 減らす/へらす intransitive=減る/へる aspect=transition
  cut_down.v.02: 切り倒す/きりたおす
  cut_down.v.03: 切り倒す/きりたおす
  cut_out.v.01: 削除する/さくじょする aspect=terminal
  cut_out.v.02: 切り抜く/きりぬく
  cut_out.v.03: 遮断する/しゃだんする
  cut_out.v.04: 削除する/さくじょする aspect=terminal
  cut_out.v.06: 止まる/とまる vi transitive=止める/とめる aspect=terminal
  cut_short.v.01: 切り上げる/きりあげる aspect=terminal
  cut_short.v.02: 切り上げる/きりあげる aspect=terminal
  damage.v.01: [傷つける/きずつける intransitive=傷つく/きずつく aspect=terminal, 損傷する/そんしょうする ergative aspect=terminal collocate, 損なう/そこなう collocate]
  damage.v.02: 傷む/いたむ vi aspect=transition
  dampen.v.01: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
  dampen.v.02: 湿らせる/しめらせる intransitive=湿る/しめる+godan aspect=transition
  darken.v.01: 暗くなる/くらくなる vi aspect=transition
  de-iodinate.v.01: 脱ヨウ素化する/だつヨウそかする
  deactivate.v.02: 無効にする/むこうにする intransitive=無効になる/むこうになる
  debilitate.v.01: 衰弱させる/すいじゃくさせる
  decay.v.01: 崩壊する/ほうかいする vi aspect=transition
  decay.v.02: 朽ちる/くちる vi aspect=transition
  decay.v.03: 腐る/くさる vi aspect=transition
  decentralize.v.01: 分散させる/ぶんさんさせる intransitive=分散する/ぶんさんする
  decline.v.01: 衰える/おとろえる vi aspect=transition
  decline.v.02: 断る/ことわる clause=の
  decline.v.03: 断る/ことわる clause=の
  decline.v.04: [減る/へる vi transitive=減らす/へらす aspect=transition, 下がる/さがる vi transitive=下げる/さげる aspect=transition collocate, 衰える/おとろえる vi aspect=transition collocate]
  decline.v.05: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  decline.v.06: 下落する/げらくする vi aspect=transition
  decompose.v.01: 分解する/ぶんかいする ergative aspect=transition
  decompose.v.02: 崩壊する/ほうかいする vi aspect=transition
  decrease.v.01: [減る/へる vi transitive=減らす/へらす aspect=transition, 下がる/さがる vi transitive=下げる/さげる aspect=transition collocate, 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition collocate, 落ちる/おちる vi transitive=落とす/おとす aspect=transition collocate]
  decrease.v.02: [減らす/へらす intransitive=減る/へる aspect=transition, 下げる/さげる intransitive=下がる/さがる aspect=transition collocate, 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate]
  deepen.v.01: 深める/ふかめる intransitive=深まる/ふかまる aspect=transition
  deepen.v.02: 深まる/ふかまる vi transitive=深める/ふかめる aspect=transition
  deflate.v.01: しぼむ vi aspect=transition
  deflate.v.02: 空気を抜く/くうきをぬく object=の
  deform.v.02: 変形させる/へんけいさせる intransitive=変形する/へんけいする
  deform.v.04: 変形する/へんけいする vi aspect=transition
  degrade.v.03: 劣化させる/れっかさせる intransitive=劣化する/れっかする
  dehydrate.v.01: 乾燥させる/かんそうさせる intransitive=乾燥する/かんそうする
  dehydrate.v.02: 脱水する/だっすいする
  delay.v.01: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  delay.v.02: 延期する/えんきする clause=の aspect=terminal
  delete.v.01: 削除する/さくじょする aspect=terminal
  delete.v.03: 削除する/さくじょする aspect=terminal
  demythologize.v.01: 非神話化する/ひしんわかする
  deplete.v.01: 使い果たす/つかいはたす aspect=terminal
  destabilize.v.02: 不安定にする/ふあんていにする intransitive=不安定になる/ふあんていになる
  deteriorate.v.01: [悪化する/あっかする vi aspect=transition, 劣化する/れっかする vi aspect=transition collocate]
  deteriorate.v.02: 悪化する/あっかする vi aspect=transition
  detonate.v.01: 爆発させる/ばくはつさせる intransitive=爆発する/ばくはつする aspect=terminal
  detonate.v.02: 爆発する/ばくはつする vi aspect=terminal
  detract.v.01: 損なう/そこなう
  devastate.v.01: 壊滅させる/かいめつさせる intransitive=壊滅する/かいめつする aspect=terminal
  devastate.v.02: 打ちのめす/うちのめす
  dialyze.v.01: 透析する/とうせきする
  die.v.01:
    - 死ぬ/しぬ vi aspect=terminal
    - 枯れる/かれる vi transitive=枯らす/からす aspect=transition collocate
    - 切れる/きれる vi transitive=切る/きる aspect=terminal collocate
    - 消える/きえる vi aspect=terminal collocate
  die.v.02: [死ぬ/しぬ vi aspect=terminal, 枯れる/かれる vi transitive=枯らす/からす aspect=transition collocate, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  die.v.04: [止まる/とまる vi transitive=止める/とめる aspect=terminal, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  die_away.v.01: 静まる/しずまる vi transitive=静める/しずめる aspect=transition
  die_down.v.02: 収まる/おさまる vi
  die_out.v.01: [絶滅する/ぜつめつする vi aspect=terminal, 廃れる/すたれる vi aspect=transition collocate]
  dilate.v.01: 拡張する/かくちょうする ergative aspect=transition
  dilute.v.01: 薄める/うすめる intransitive=薄まる/うすまる aspect=transition
  dim.v.02: 薄暗くなる/うすぐらくなる vi
  dim.v.03: 薄暗くする/うすぐらくする intransitive=薄暗くなる/うすぐらくなる
  diminish.v.01: [減る/へる vi transitive=減らす/へらす aspect=transition, 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition collocate]
  diminish.v.02: 損なう/そこなう
  disable.v.01: 無効にする/むこうにする intransitive=無効になる/むこうになる
  disappear.v.01: 消える/きえる vi transitive=消す/けす aspect=terminal
  disappear.v.02: 消える/きえる vi transitive=消す/けす aspect=terminal
  disintegrate.v.01: 崩壊する/ほうかいする vi aspect=transition
  disintegrate.v.02: 崩壊させる/ほうかいさせる intransitive=崩壊する/ほうかいする
  dislocate.v.01: 脱臼する/だっきゅうする
  dissolve.v.01: 消える/きえる vi transitive=消す/けす aspect=terminal
  dissolve.v.02: 溶かす/とかす intransitive=溶ける/とける aspect=transition place=に
  dissolve.v.03: 解消する/かいしょうする ergative aspect=terminal
  dissolve.v.04: 解散する/かいさんする ergative aspect=terminal
  distill.v.01: 蒸留する/じょうりゅうする
  distill.v.02: 蒸留する/じょうりゅうする
  distill.v.03: 抽出する/ちゅうしゅつする
  diversify.v.01: 多様化する/たようかする ergative aspect=transition
  diversify.v.03: 多角化する/たかくかする
  doctor.v.01: 改ざんする/かいざんする
  doctor.v.02: 治療する/ちりょうする
  domesticate.v.02: 飼いならす/かいならす
  double.v.01: 倍増する/ばいぞうする ergative aspect=transition
  double.v.02: 二塁打を打つ/にるいだをうつ vi
  double.v.04: 兼ねる/かねる stative
  drench.v.01: びしょぬれにする
  drench.v.04: びしょぬれにする
  drop_dead.v.01: 急死する/きゅうしする vi aspect=terminal
  drop_off.v.01: 減る/へる vi transitive=減らす/へらす aspect=transition
  drop_off.v.02: 寝入る/ねいる vi aspect=terminal
  dry.v.01: [乾かす/かわかす intransitive=乾く/かわく aspect=transition, 干す/ほす collocate, 拭く/ふく collocate]
  dry.v.02: 乾く/かわく vi transitive=乾かす/かわかす aspect=transition
  dry_out.v.01: 乾く/かわく vi transitive=乾かす/かわかす aspect=transition
  dry_out.v.02: 干上がる/ひあがる vi aspect=transition
  dry_up.v.01: 干上がる/ひあがる vi aspect=transition
  dry_up.v.02: 干からびる/ひからびる vi aspect=transition
  dwindle.v.01: 減る/へる vi transitive=減らす/へらす aspect=transition
  dye.v.01: 染める/そめる intransitive=染まる/そまる aspect=transition
  edit.v.01: 編集する/へんしゅうする
  edit.v.02: 編集する/へんしゅうする
  edit.v.03: 編集する/へんしゅうする
  edit_out.v.01: カットする
  efface.v.01: 消し去る/けしさる
  efface.v.02: 目立たなくする/めだたなくする intransitive=目立たなくなる/めだたなくなる
  eliminate.v.01: なくす intransitive=なくなる aspect=transition
  eliminate.v.02: なくす intransitive=なくなる aspect=transition
  eliminate.v.03: 抹殺する/まっさつする
  eliminate.v.04: 除外する/じょがいする
  eliminate.v.05: 排出する/はいしゅつする
  elongate.v.01: 引き伸ばす/ひきのばす
  emerge.v.01: 現れる/あらわれる vi aspect=terminal
  emerge.v.02: 出てくる/でてくる vi aspect=terminal
  emerge.v.03: 明らかになる/あきらかになる vi aspect=terminal
  emerge.v.04: 浮上する/ふじょうする vi aspect=transition
  emigrate.v.01: 移住する/いじゅうする vi aspect=terminal
  empty.v.01: 空にする/からにする intransitive=空になる/からになる
  empty.v.02: 空になる/からになる vi aspect=transition
  empty.v.03: 明け渡す/あけわたす
  empty.v.04: 空ける/あける
  enable.v.01: 可能にする/かのうにする clause=こと intransitive=可能になる/かのうになる
  end_up.v.01: 行き着く/いきつく object=に aspect=terminal
  enhance.v.01: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  enhance.v.02: 引き立てる/ひきたてる intransitive=引き立つ/ひきたつ
  enlarge.v.01: 拡大する/かくだいする ergative aspect=transition
  enlarge.v.02: 拡大する/かくだいする ergative aspect=transition
  enlarge.v.03: 大きくなる/おおきくなる vi aspect=transition
  enrich.v.01: [豊かにする/ゆたかにする, 濃縮する/のうしゅくする collocate]
  enrich.v.02: [豊かにする/ゆたかにする, 濃縮する/のうしゅくする collocate]
  equilibrate.v.01: 平衡させる/へいこうさせる intransitive=平衡する/へいこうする
  equilibrate.v.02: 釣り合わせる/つりあわせる
  eradicate.v.01: 絶滅させる/ぜつめつさせる intransitive=絶滅する/ぜつめつする
  eradicate.v.02: 根絶する/こんぜつする
  erase.v.01: 消し去る/けしさる
  erase.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  erode.v.01: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  erode.v.02: 浸食する/しんしょくする
  erupt.v.01: 勃発する/ぼっぱつする vi aspect=terminal
  erupt.v.02: 勃発する/ぼっぱつする vi aspect=terminal
  erupt.v.03: 燃え上がる/もえあがる vi aspect=transition
  erupt.v.05: 噴火する/ふんかする vi
  escalate.v.01: エスカレートする vi aspect=transition
  evaporate.v.01: 蒸発する/じょうはつする vi aspect=transition
  evaporate.v.02: 蒸発させる/じょうはつさせる intransitive=蒸発する/じょうはつする
  evaporate.v.04: 消える/きえる vi transitive=消す/けす aspect=terminal
  exacerbate.v.01: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  exacerbate.v.02: いら立たせる/いらだたせる intransitive=いら立つ/いらだつ
  explode.v.01: 爆発させる/ばくはつさせる intransitive=爆発する/ばくはつする aspect=terminal
  explode.v.02: 爆発する/ばくはつする vi aspect=terminal
  explode.v.03: 激怒する/げきどする vi aspect=terminal
  explode.v.04: 爆発する/ばくはつする vi aspect=terminal
  extend.v.01: [広げる/ひろげる intransitive=広がる/ひろがる aspect=transition, 延長する/えんちょうする collocate]
  extend.v.02: 延びる/のびる vi transitive=延ばす/のばす aspect=result
  extend.v.03: 及ぶ/およぶ object=に aspect=result
  extend.v.04: 提供する/ていきょうする
  extend.v.05: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  extend.v.06: 延びる/のびる vi transitive=延ばす/のばす aspect=result
  extend.v.08: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  extend.v.09: [広げる/ひろげる intransitive=広がる/ひろがる aspect=transition, 延長する/えんちょうする collocate]
  extend.v.10: 延長する/えんちょうする
  extend.v.11: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  extend.v.13: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  extend.v.15: 延長する/えんちょうする
  extinguish.v.01: 消滅させる/しょうめつさせる intransitive=消滅する/しょうめつする
  extinguish.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  facilitate.v.01: 容易にする/よういにする intransitive=容易になる/よういになる
  facilitate.v.02: 促進する/そくしんする
  fade.v.01: [薄れる/うすれる vi aspect=transition, あせる godan vi aspect=transition collocate]
  fade.v.02: しおれる vi aspect=transition
  fade.v.03: [薄れる/うすれる vi aspect=transition, あせる godan vi aspect=transition collocate]
  fade.v.04: 衰える/おとろえる vi aspect=transition
  fall_apart.v.01: 取り乱す/とりみだす vi
  fall_apart.v.02: ばらばらになる vi aspect=transition
  fall_apart.v.03: ばらばらになる vi aspect=transition
  fall_apart.v.04: ばらばらになる vi aspect=transition
  fall_away.v.01: 衰える/おとろえる vi aspect=transition
  fall_away.v.02: 減る/へる vi transitive=減らす/へらす aspect=transition
  fall_in_love.v.01: 恋をする/こいをする object=に partner=に aspect=result
  ferment.v.04: 発酵する/はっこうする vi aspect=transition
  fertilize.v.01: 肥料を与える/ひりょうをあたえる object=に
  fill.v.01:
    - 満たす/みたす intransitive=満ちる/みちる aspect=transition
    - 埋める/うめる intransitive=埋まる/うまる aspect=transition collocate
    - 記入する/きにゅうする object=に collocate
  fill.v.02: いっぱいになる vi aspect=transition
  fill.v.03: 埋め尽くす/うめつくす aspect=transition
  fill.v.04: 務める/つとめる
  fill.v.05: 満たす/みたす aspect=transition
  fill.v.06: 補充する/ほじゅうする
  fill_up.v.01: いっぱいにする
  fill_up.v.02: いっぱいになる vi aspect=transition
  finish.v.01:
    - 終える/おえる intransitive=終わる/おわる clause=の aspect=terminal of-events
    - 卒業する/そつぎょうする collocate
  finish.v.02: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  finish.v.03: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  finish.v.04: 仕上げる/しあげる intransitive=仕上がる/しあがる aspect=transition
  finish.v.05: [食べ終える/たべおえる aspect=terminal, 飲み終える/のみおえる aspect=terminal collocate]
  finish_up.v.01: 仕上げる/しあげる intransitive=仕上がる/しあがる aspect=transition
  finish_up.v.02: 行き着く/いきつく object=に aspect=terminal
  fix.v.01: [直す/なおす intransitive=直る/なおる aspect=transition, 解決する/かいけつする collocate, 修正する/しゅうせいする collocate]
  fix.v.02: 固定する/こていする aspect=terminal
  fix.v.03: 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal
  fix.v.04: 作る/つくる
  fix.v.06: 固定する/こていする aspect=terminal
  fix.v.08: 固定する/こていする aspect=terminal
  fix.v.11: 固定する/こていする aspect=terminal
  flatten.v.01: 平らにする/たいらにする intransitive=平らになる/たいらになる
  flatten.v.02: 平らになる/たいらになる vi aspect=transition
  flourish.v.01: 茂る/しげる vi aspect=transition
  flourish.v.02: 栄える/さかえる vi aspect=result
  flow_out.v.01: 流れ出る/ながれでる vi
  fluctuate.v.02: 揺れ動く/ゆれうごく vi
  fluctuate.v.03: 変動する/へんどうする vi
  foam.v.01: 泡立つ/あわだつ vi
  fortify.v.01: 強化する/きょうかする
  fortify.v.02: 要塞化する/ようさいかする
  freeze_down.v.01: 凍る/こおる vi aspect=transition
  freeze_out.v.01: 凍る/こおる vi aspect=transition
  fuse.v.01: 融合する/ゆうごうする ergative aspect=transition
  fuse.v.02: 溶ける/とける vi transitive=溶かす/とかす aspect=transition
  gear.v.01: 合わせる/あわせる intransitive=合う/あう
  germinate.v.01: 発芽する/はつがする vi aspect=transition
  get_started.v.01: 取りかかる/とりかかる object=に aspect=terminal
  get_through.v.01: やり終える/やりおえる aspect=terminal
  get_through.v.02: 過ごす/すごす
  get_through.v.03: たどり着く/たどりつく object=に aspect=terminal
  get_through.v.04: 連絡がつく/れんらくがつく object=に aspect=terminal
  get_through.v.05: 伝わる/つたわる vi transitive=伝える/つたえる
  get_well.v.01: 元気になる/げんきになる vi aspect=transition
  get_worse.v.01: 悪くなる/わるくなる vi aspect=transition
  globalize.v.01: グローバル化する/グローバルかする ergative aspect=transition
  go_bad.v.01: 故障する/こしょうする vi aspect=terminal
  go_bad.v.02: 腐る/くさる vi aspect=transition
  grill.v.02: 問い詰める/といつめる
  grow.v.01: なる vi complement=に aspect=transition
  grow.v.02: [成長する/せいちょうする vi aspect=transition, 増える/ふえる vi transitive=増やす/ふやす aspect=transition collocate, 高まる/たかまる vi transitive=高める/たかめる aspect=transition collocate]
  grow.v.03:
    - 育つ/そだつ vi transitive=育てる/そだてる aspect=transition
    - 伸びる/のびる vi transitive=伸ばす/のばす aspect=transition collocate
    - 生える/はえる vi transitive=生やす/はやす aspect=transition collocate
    - 増える/ふえる vi aspect=transition collocate
    - 高まる/たかまる vi aspect=transition collocate
  grow.v.04: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  grow.v.05: 成長する/せいちょうする vi aspect=transition
  grow.v.06: 生まれる/うまれる vi aspect=terminal
  grow.v.07: [育てる/そだてる intransitive=育つ/そだつ aspect=transition, 栽培する/さいばいする]
  grow.v.08: 生やす/はやす intransitive=生える/はえる aspect=transition
  grow.v.09: 成長する/せいちょうする vi aspect=transition
  halve.v.01: 半分にする/はんぶんにする intransitive=半分になる/はんぶんになる
  hamper.v.01: 妨げる/さまたげる clause=の
  hamper.v.02: 妨げる/さまたげる clause=の
  happen.v.01: 起こる/おこる vi transitive=起こす/おこす aspect=terminal
  happen.v.02: 起こる/おこる vi transitive=起こす/おこす aspect=terminal
  happen.v.04: 実現する/じつげんする ergative aspect=terminal
  harden.v.01: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  harden.v.02: 固める/かためる intransitive=固まる/かたまる aspect=transition
  hasten.v.01: 急ぐ/いそぐ vi
  hasten.v.02: 急ぐ/いそぐ vi
  hasten.v.03: 早める/はやめる intransitive=早まる/はやまる aspect=transition
  hasten.v.04: 早める/はやめる intransitive=早まる/はやまる aspect=transition
  heal.v.01: 治る/なおる vi transitive=治す/なおす aspect=transition
  heal.v.02: 治る/なおる vi transitive=治す/なおす aspect=transition
  heal.v.03: [治す/なおす intransitive=治る/なおる aspect=transition, 癒やす/いやす intransitive=癒える/いえる aspect=transition collocate]
  heat.v.01: [温める/あたためる intransitive=温まる/あたたまる aspect=transition, 熱する/ねっする collocate, 沸かす/わかす intransitive=沸く/わく aspect=transition collocate, 暖める/あたためる intransitive=暖まる/あたたまる aspect=transition collocate]
  heat.v.02: 暖める/あたためる intransitive=暖まる/あたたまる aspect=transition
  heat_up.v.01: 熱くなる/あつくなる vi aspect=transition
  heat_up.v.02: 温める/あたためる intransitive=温まる/あたたまる aspect=transition
  heat_up.v.03: 激化させる/げきかさせる intransitive=激化する/げきかする
  heighten.v.01: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  heighten.v.02: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  heighten.v.03: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  highlight.v.01: 強調する/きょうちょうする clause=と
  hold_down.v.02: 押さえつける/おさえつける
  hush.v.01: 静かになる/しずかになる vi aspect=transition
  hush.v.02: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  illuminate.v.01: 照らす/てらす
  illuminate.v.02: 解明する/かいめいする
  illumine.v.01: 照らす/てらす
  impact.v.02: 影響する/えいきょうする object=に
  impair.v.01: 損なう/そこなう
  impair.v.02: 損なう/そこなう
  improve.v.01:
    - 改善する/かいぜんする ergative aspect=transition
    - 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate
    - 改良する/かいりょうする collocate
    - 良くなる/よくなる vi aspect=transition collocate
    - 上達する/じょうたつする vi aspect=transition collocate
  improve.v.02: [よくなる vi aspect=transition, 上達する/じょうたつする vi aspect=transition collocate, 向上する/こうじょうする vi aspect=transition collocate, 回復する/かいふくする ergative aspect=transition collocate]
  incapacitate.v.01: 無力化する/むりょくかする
  incorporate.v.01: 組み込む/くみこむ aspect=terminal
  incorporate.v.02: 含む/ふくむ stative
  incorporate.v.04: 組み込む/くみこむ aspect=terminal
  increase.v.01: [増える/ふえる vi transitive=増やす/ふやす aspect=transition, 上がる/あがる vi transitive=上げる/あげる aspect=transition collocate, 高まる/たかまる vi transitive=高める/たかめる aspect=transition collocate, 増す/ます ergative aspect=transition collocate, 伸びる/のびる vi transitive=伸ばす/のばす aspect=transition collocate]
  increase.v.02: [増やす/ふやす intransitive=増える/ふえる aspect=transition, 上げる/あげる intransitive=上がる/あがる aspect=transition collocate, 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate, 増す/ます ergative aspect=transition collocate, 伸ばす/のばす intransitive=伸びる/のびる aspect=transition collocate]
  incubate.v.01: 培養する/ばいようする
  incubate.v.02: 温める/あたためる intransitive=温まる/あたたまる aspect=transition
  industrialize.v.01: 工業化する/こうぎょうかする ergative aspect=transition
  industrialize.v.02: 工業化する/こうぎょうかする ergative aspect=transition
  inflate.v.01: 誇張する/こちょうする
  inflate.v.02: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  inflate.v.03: つり上げる/つりあげる
  inflate.v.05: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  insulate.v.01: [断熱する/だんねつする, 絶縁する/ぜつえんする collocate]
  insulate.v.02: 隔離する/かくりする
  integrate.v.01: 統合する/とうごうする
  integrate.v.03: 溶け込む/とけこむ object=に aspect=transition
  intensify.v.01: 強める/つよめる intransitive=強まる/つよまる aspect=transition
  intensify.v.02: 強める/つよめる intransitive=強まる/つよまる aspect=transition
  intensify.v.03: 激化する/げきかする vi aspect=transition
  inure.v.01: 慣らす/ならす
  invert.v.02: 反転させる/はんてんさせる intransitive=反転する/はんてんする
  iodinate.v.01: ヨウ素化する/ヨウそかする
  irrigate.v.01: かんがいする
  irrigate.v.02: 洗浄する/せんじょうする
  isolate.v.01: 隔離する/かくりする
  isolate.v.02: 分離する/ぶんりする ergative
  isolate.v.03: 孤立させる/こりつさせる intransitive=孤立する/こりつする aspect=transition
  keep_down.v.01: 抑える/おさえる
  keynote.v.01: 基調を定める/きちょうをさだめる object=の
  keynote.v.02: 基調講演をする/きちょうこうえんをする object=で
  knock_out.v.01: 取り除く/とりのぞく
  knock_out.v.02: 気絶させる/きぜつさせる aspect=terminal intransitive=気絶する/きぜつする
  knock_out.v.03: 破壊する/はかいする
  languish.v.01: 衰える/おとろえる vi
  lead_up.v.01: つながる object=に
  lengthen.v.01: 長くする/ながくする intransitive=長くなる/ながくなる
  lengthen.v.02: 長くなる/ながくなる vi aspect=transition
  lessen.v.01: 減る/へる vi transitive=減らす/へらす aspect=transition
  lessen.v.02: [減らす/へらす intransitive=減る/へる aspect=transition, 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition collocate]
  lessen.v.03: 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition
  let_up.v.01: 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition
  let_up.v.02: 手を緩める/てをゆるめる vi
  level_off.v.01: 横ばいになる/よこばいになる vi aspect=transition
  light.v.01: 照らす/てらす
  light.v.02: 火をつける/ひをつける object=に aspect=terminal
  light.v.04: [火をつける/ひをつける object=に aspect=terminal, ともす intransitive=ともる aspect=terminal collocate]
  light.v.07: [火をつける/ひをつける object=に aspect=terminal, ともす intransitive=ともる aspect=terminal collocate]
  lighten.v.01: 明るくする/あかるくする intransitive=明るくなる/あかるくなる
  lighten.v.02: 軽くする/かるくする intransitive=軽くなる/かるくなる
  lighten.v.04: 明るくする/あかるくする intransitive=明るくなる/あかるくなる
  limit.v.01: 制限する/せいげんする standing
  limit.v.02: 限定する/げんていする
  liquefy.v.01: 液化する/えきかする ergative aspect=transition
  liquefy.v.02: 液化する/えきかする ergative aspect=transition
  loosen.v.01: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  loosen.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  loosen.v.03: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  loosen.v.05: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  loosen.v.07: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  magnetize.v.01: 磁化する/じかする
  magnetize.v.02: 引きつける/ひきつける
  magnify.v.01: 拡大する/かくだいする ergative aspect=transition
  magnify.v.02: 誇張する/こちょうする
  magnify.v.03: 拡大する/かくだいする ergative aspect=transition
  mar.v.01: 損なう/そこなう
  mar.v.02: 損なう/そこなう
  marinate.v.01: 漬け込む/つけこむ
  materialize.v.01: 実現する/じつげんする ergative aspect=terminal
  mature.v.01: [成熟する/せいじゅくする vi aspect=transition, 熟成する/じゅくせいする vi aspect=transition collocate]
  maximize.v.01: 最大化する/さいだいかする
  maximize.v.02: 最大限に生かす/さいだいげんにいかす
  mechanize.v.03: 機械化する/きかいかする
  melt.v.01: 溶かす/とかす intransitive=溶ける/とける aspect=transition
  melt.v.02: 溶ける/とける vi transitive=溶かす/とかす aspect=transition
  melt.v.03: 和らぐ/やわらぐ vi transitive=和らげる/やわらげる aspect=transition
  melt.v.04: 溶け込む/とけこむ object=に aspect=transition
  mend.v.01: [直す/なおす intransitive=直る/なおる aspect=transition, 繕う/つくろう collocate]
  mend.v.02: 治る/なおる vi transitive=治す/なおす aspect=transition
  merge.v.01: [合併する/がっぺいする ergative aspect=terminal, 合流する/ごうりゅうする vi aspect=terminal collocate]
  merge.v.02: 融合する/ゆうごうする ergative aspect=transition
  mess.v.02: 散らかす/ちらかす
  microwave.v.01: 電子レンジで温める/でんしレンジであたためる
  milk.v.01: 乳を搾る/ちちをしぼる object=の
  milk.v.02: 搾取する/さくしゅする
  minimize.v.01: 最小限に抑える/さいしょうげんにおさえる
  minimize.v.02: 軽視する/けいしする
  mix.v.01: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mix.v.03: ミキシングする
  mix.v.04: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mix_in.v.01: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mix_in.v.02: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mobilize.v.01: 動員する/どういんする
  mobilize.v.02: 動員する/どういんする
  modernize.v.01: 近代化する/きんだいかする ergative aspect=transition
  modernize.v.02: 近代化する/きんだいかする ergative aspect=transition
  modify.v.01: 緩和する/かんわする
  modify.v.02: 修飾する/しゅうしょくする
  modify.v.03: 修正する/しゅうせいする
  moisten.v.01: 湿らせる/しめらせる intransitive=湿る/しめる+godan aspect=transition
  moisten.v.02: 湿らせる/しめらせる intransitive=湿る/しめる+godan aspect=transition
  mutate.v.01: 変異する/へんいする vi aspect=transition
  mutilate.v.01: 切り刻む/きりきざむ
  nail_down.v.03: 確定する/かくていする
  narrow.v.01: [狭める/せばめる intransitive=狭まる/せばまる aspect=transition, 細める/ほそめる collocate, 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition collocate]
  narrow.v.02: 絞る/しぼる
  narrow.v.03: 絞る/しぼる
  nationalize.v.01: 国有化する/こくゆうかする
  naturalize.v.01: 帰化させる/きかさせる intransitive=帰化する/きかする
  normalize.v.01: 正常化する/せいじょうかする ergative aspect=transition
  normalize.v.02: 正常化する/せいじょうかする ergative aspect=transition
  obliterate.v.01: 抹消する/まっしょうする
  obliterate.v.02: 覆い隠す/おおいかくす
  obliterate.v.03: 消し去る/けしさる
  occur.v.01:
    - 起こる/おこる vi transitive=起こす/おこす aspect=terminal computing=発生する/はっせいする+vi
    - 発生する/はっせいする vi aspect=terminal
  occur.v.02: 思い浮かぶ/おもいうかぶ vi aspect=terminal
  optimize.v.02: 最適化する/さいてきかする
  oxidize.v.01: 酸化する/さんかする vi aspect=transition
  oxidize.v.02: 酸化させる/さんかさせる intransitive=酸化する/さんかする
  paralyze.v.01: まひさせる intransitive=まひする aspect=transition
  paralyze.v.02: まひさせる intransitive=まひする aspect=transition
  pare_down.v.01: 切り詰める/きりつめる
  pass_away.v.01: 亡くなる/なくなる vi aspect=terminal
  pass_away.v.02: 消え去る/きえさる vi aspect=terminal
  perfect.v.01: 完成させる/かんせいさせる intransitive=完成する/かんせいする aspect=terminal
  perish.v.01: [死ぬ/しぬ vi aspect=terminal, 滅びる/ほろびる vi transitive=滅ぼす/ほろぼす aspect=terminal collocate]
  personalize.v.01: カスタマイズする
  phase_out.v.01: 段階的に廃止する/だんかいてきにはいしする
  pickle.v.01: 漬ける/つける
  pile_up.v.01: [積み重なる/つみかさなる vi place=に transitive=積み重ねる/つみかさねる aspect=transition, 積もる/つもる vi place=に aspect=transition collocate, たまる vi aspect=transition collocate]
  pile_up.v.02: 積み重ねる/つみかさねる intransitive=積み重なる/つみかさなる aspect=transition
  plummet.v.01: 急落する/きゅうらくする vi aspect=transition
  polarize.v.01: 偏光させる/へんこうさせる intransitive=偏光する/へんこうする
  polarize.v.02: 二極化させる/にきょくかさせる
  polarize.v.03: 二極化する/にきょくかする vi aspect=transition
  pollute.v.01: 汚染する/おせんする
  pop_out.v.01: 飛び出す/とびだす vi aspect=terminal
  pop_out.v.02: 飛び出す/とびだす vi aspect=terminal
  popularize.v.02: 普及させる/ふきゅうさせる intransitive=普及する/ふきゅうする
  precondition.v.01: 事前に調整する/じぜんにちょうせいする
  prepare.v.01: 準備する/じゅんびする
  prepare.v.02: 作る/つくる
  prepare.v.03: 作成する/さくせいする
  prepare.v.04: 用意する/よういする
  prepare.v.05: 養成する/ようせいする
  prepare.v.06: 養成する/ようせいする
  prepare_for.v.01: 備える/そなえる object=に
  pressurize.v.01: 加圧する/かあつする
  process.v.01: 加工する/かこうする
  process.v.02: 処理する/しょりする
  process.v.03: 処理する/しょりする
  process.v.06: 加工する/かこうする
  progress.v.01: [進歩する/しんぽする vi aspect=transition, 進む/すすむ vi transitive=進める/すすめる collocate]
  progress.v.02: 進む/すすむ vi transitive=進める/すすめる
  prolong.v.01: 長引かせる/ながびかせる intransitive=長引く/ながびく aspect=transition
  prolong.v.02: 延ばす/のばす intransitive=延びる/のびる aspect=result
  puff_up.v.01: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  puff_up.v.02: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  pulverize.v.01: 粉砕する/ふんさいする
  purify.v.01: 浄化する/じょうかする
  purify.v.02: 清める/きよめる
  purse.v.01: すぼめる intransitive=すぼまる aspect=transition
  push_through.v.01: 押し通す/おしとおす
  put_in.v.01: 入れる/いれる intransitive=入る/はいる aspect=terminal
  put_in.v.03: 口を挟む/くちをはさむ vi clause=と
  put_in.v.04: 設置する/せっちする place=に aspect=terminal
  put_through.v.01: 成し遂げる/なしとげる aspect=terminal
  put_through.v.02: つなぐ
  quadruple.v.01: 四倍になる/よんばいになる vi transitive=四倍にする/よんばいにする
  quell.v.01: 鎮圧する/ちんあつする
  quell.v.02: 鎮める/しずめる intransitive=鎮まる/しずまる aspect=transition
  quicken.v.01: 速まる/はやまる vi transitive=速める/はやめる aspect=transition
  quicken.v.02: 刺激する/しげきする
  raise.v.01:
    - 上げる/あげる intransitive=上がる/あがる aspect=transition
    - 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate
    - 飼育する/しいくする collocate
    - 発生させる/はっせいさせる intransitive=発生する/はっせいする collocate
    - 示す/しめす collocate
  raise.v.02: [上げる/あげる intransitive=上がる/あがる aspect=transition, 掲げる/かかげる collocate]
  raise.v.03: 上げる/あげる intransitive=上がる/あがる aspect=transition
  raise.v.04: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  raise.v.05: [育てる/そだてる intransitive=育つ/そだつ aspect=transition, 飼う/かう collocate]
  raise.v.06: 育てる/そだてる intransitive=育つ/そだつ aspect=transition
  raise.v.08: [上げる/あげる intransitive=上がる/あがる aspect=transition, 掲げる/かかげる collocate]
  raise.v.09: 建てる/たてる intransitive=建つ/たつ aspect=transition
  raise.v.10: [引き起こす/ひきおこす, 提起する/ていきする collocate]
  re-emerge.v.01: 再び現れる/ふたたびあらわれる vi aspect=terminal
  reactivate.v.01: 再び有効にする/ふたたびゆうこうにする intransitive=再び有効になる/ふたたびゆうこうになる
  readjust.v.01: 再び適応する/ふたたびてきおうする object=に aspect=transition
  readjust.v.02: 再調整する/さいちょうせいする
  realign.v.01: 再調整する/さいちょうせいする
  reappear.v.01: 再び現れる/ふたたびあらわれる vi aspect=terminal
  rearrange.v.01: 並べ替える/ならべかえる
  recharge.v.02: 充電する/じゅうでんする
  reconcile.v.01: 両立させる/りょうりつさせる intransitive=両立する/りょうりつする
  reconcile.v.02: 調和させる/ちょうわさせる intransitive=調和する/ちょうわする
  reconcile.v.03: 和解する/わかいする object=と aspect=terminal
  recur.v.01: 再発する/さいはつする vi aspect=terminal
  redden.v.01: 赤くなる/あかくなる vi aspect=transition
  redden.v.02: 赤くする/あかくする intransitive=赤くなる/あかくなる
  redden.v.03: 赤くなる/あかくなる vi aspect=transition
  redouble.v.01: 倍加する/ばいかする ergative
  reduce.v.01: [減らす/へらす intransitive=減る/へる aspect=transition, 下げる/さげる intransitive=下がる/さがる aspect=transition collocate, 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition collocate, 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition collocate, 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate]
  reduce.v.02: 単純化する/たんじゅんかする
  reduce.v.05: 降格させる/こうかくさせる intransitive=降格する/こうかくする
  refill.v.01: 補充する/ほじゅうする
  refine.v.01: 洗練させる/せんれんさせる intransitive=洗練する/せんれんする
  refine.v.02: 洗練させる/せんれんさせる intransitive=洗練する/せんれんする
  refine.v.03: 精製する/せいせいする
  refine.v.04: 精製する/せいせいする
  refine.v.06: 洗練させる/せんれんさせる intransitive=洗練する/せんれんする
  reform.v.01: 改革する/かいかくする
  reform.v.02: 更生させる/こうせいさせる intransitive=更生する/こうせいする
  refresh.v.02: さっぱりさせる
  refurbish.v.01: 改装する/かいそうする
  regulate.v.01: 調節する/ちょうせつする
  regulate.v.02: 規制する/きせいする
  regulate.v.03: 左右する/さゆうする
  reinforce.v.01: 補強する/ほきょうする
  reinforce.v.02: 強化する/きょうかする
  remain.v.01: [とどまる vi place=に complement=に aspect=result, 残る/のこる vi place=に collocate]
  remain.v.02: [残る/のこる vi place=に, とどまる vi place=に]
  remain.v.03: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  remain.v.04: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  remedy.v.01: 是正する/ぜせいする
  remedy.v.02: 治療する/ちりょうする
  remodel.v.01: 改装する/かいそうする
  remodel.v.02: 作り直す/つくりなおす
  remove.v.01:
    - 取り除く/とりのぞく computing=削除する/さくじょする
    - 脱ぐ/ぬぐ intransitive=脱げる/ぬげる aspect=terminal collocate
    - 外す/はずす intransitive=外れる/はずれる aspect=terminal collocate
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate
    - 抜く/ぬく intransitive=抜ける/ぬける aspect=terminal collocate
    - 剥がす/はがす intransitive=剥がれる/はがれる aspect=transition collocate
    - 削除する/さくじょする collocate
    - 解任する/かいにんする collocate
  remove.v.02: 解任する/かいにんする aspect=terminal
  remove.v.03: 除去する/じょきょする
  remove.v.04: 退去させる/たいきょさせる intransitive=退去する/たいきょする
  remove.v.05: 移す/うつす intransitive=移る/うつる aspect=transition
  render.v.01: する complement=に computing=描画する/びょうがする
  render.v.02: 提供する/ていきょうする
  render.v.03: 演奏する/えんそうする
  render.v.04: 提供する/ていきょうする
  renovate.v.01: 改修する/かいしゅうする
  renovate.v.02: 改装する/かいそうする
  repair.v.01: [修理する/しゅうりする, 修復する/しゅうふくする collocate]
  repair.v.02: 償う/つぐなう
  replace.v.01: 取り替える/とりかえる
  replace.v.02: 取って代わる/とってかわる object=に aspect=transition
  replace.v.03: 戻す/もどす intransitive=戻る/もどる aspect=transition
  replace.v.04: 置き換える/おきかえる intransitive=置き換わる/おきかわる aspect=transition
  replenish.v.01: 補充する/ほじゅうする
  rerun.v.04: 再実行する/さいじっこうする
  reset.v.01: リセットする
  reset.v.02: リセットする
  resettle.v.01: 再定住する/さいていじゅうする vi place=に
  restart.v.02: 再開する/さいかいする ergative aspect=terminal computing=再起動する/さいきどうする+ergative
  restrict.v.01: 制限する/せいげんする
  restrict.v.02: 規制する/きせいする
  restrict.v.03: 制限する/せいげんする
  resume.v.01: 再開する/さいかいする ergative aspect=terminal
  resume.v.02: 戻る/もどる object=に aspect=terminal
  resuspend.v.01: 再懸濁する/さいけんだくする
  retard.v.01: 遅らせる/おくらせる
  revamp.v.01: 刷新する/さっしんする
  reverse.v.01: 逆にする/ぎゃくにする intransitive=逆になる/ぎゃくになる
  reverse.v.02: 裏返す/うらがえす intransitive=裏返る/うらがえる aspect=terminal
  reverse.v.03: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  reverse.v.04: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  reverse.v.05: 逆にする/ぎゃくにする intransitive=逆になる/ぎゃくになる
  revert.v.01: 戻る/もどる object=に aspect=terminal
  ripen.v.01: 熟させる/じゅくさせる
  ripen.v.02: 熟す/じゅくす vi aspect=transition
  roast.v.01: [焼く/やく, 焙煎する/ばいせんする collocate, いる godan collocate]
  roll_up.v.01: 巻く/まく
  root.v.01: 根づく/ねづく vi place=に aspect=transition
  root.v.02: 根ざす/ねざす object=に aspect=result
  rot.v.01: 腐る/くさる vi aspect=transition
  rot.v.02: 衰弱する/すいじゃくする vi aspect=transition
  round_out.v.01: 丸みを帯びる/まるみをおびる vi aspect=transition
  round_out.v.02: 仕上げる/しあげる intransitive=仕上がる/しあがる aspect=transition
  run_out.v.01: [なくなる vi aspect=transition, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  run_out.v.03: 飛び出す/とびだす vi aspect=terminal
  run_out.v.04: 切れる/きれる vi transitive=切る/きる aspect=terminal
  run_out.v.06: 切らす/きらす aspect=terminal
  run_out.v.07: [なくなる vi aspect=transition, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  run_up.v.01: ためる
  run_up.v.02: 掲げる/かかげる
  rust.v.01: さびる vi aspect=transition
  rust.v.02: さびさせる
  saturate.v.01: 飽和させる/ほうわさせる intransitive=飽和する/ほうわする
  scale_down.v.01: 縮小する/しゅくしょうする
  sear.v.01: 焦がす/こがす intransitive=焦げる/こげる aspect=transition
  sear.v.02: 焦げる/こげる vi transitive=焦がす/こがす aspect=transition
  sensitize.v.01: 敏感にする/びんかんにする intransitive=敏感になる/びんかんになる
  sensitize.v.02: 敏感にする/びんかんにする intransitive=敏感になる/びんかんになる
  set_off.v.03: 引き立てる/ひきたてる
  set_out.v.01: 取りかかる/とりかかる object=に aspect=terminal
  set_out.v.02: 並べる/ならべる intransitive=並ぶ/ならぶ aspect=transition
  set_out.v.03: 出発する/しゅっぱつする vi aspect=terminal
  settle_on.v.01: 決める/きめる object=に
  shatter.v.01: 砕ける/くだける vi transitive=砕く/くだく aspect=terminal
  shatter.v.02: 打ち砕く/うちくだく
  shift.v.01: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  shift.v.02: 移る/うつる vi transitive=移す/うつす aspect=transition
  shift.v.03: 移す/うつす intransitive=移る/うつる aspect=transition
  shift.v.04: ずれる vi transitive=ずらす aspect=transition
  shift.v.05: 移す/うつす intransitive=移る/うつる aspect=transition
  shift.v.06: 変化する/へんかする vi aspect=transition
  shift.v.07: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  shoot_up.v.01: 急上昇する/きゅうじょうしょうする vi aspect=transition
  shorten.v.01: [短くする/みじかくする, 短縮する/たんしゅくする collocate]
  shorten.v.02: 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition
  show_up.v.01: 現れる/あらわれる vi aspect=terminal
  show_up.v.02: 目立つ/めだつ vi
  shrink.v.01: しぼむ vi aspect=transition
  shrink.v.02: 尻込みする/しりごみする vi
  shrink.v.03: 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition
  shrink.v.04: [縮む/ちぢむ vi transitive=縮める/ちぢめる aspect=transition, 縮小する/しゅくしょうする ergative aspect=transition collocate]
  shrink.v.05: 縮小する/しゅくしょうする ergative aspect=transition
  silence.v.01: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  silence.v.02: 黙らせる/だまらせる intransitive=黙る/だまる aspect=result
  simmer.v.01: 煮込む/にこむ
  simplify.v.01: [簡単にする/かんたんにする, 簡素化する/かんそかする collocate]
  skyrocket.v.01: [急上昇する/きゅうじょうしょうする vi aspect=transition, 急騰する/きゅうとうする vi aspect=transition collocate]
  slacken.v.01: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  slacken.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  slow.v.01: 減速する/げんそくする vi aspect=transition
  slow.v.02: 遅くなる/おそくなる vi aspect=transition
  slow.v.03: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  slow_down.v.01: 減速する/げんそくする vi aspect=transition
  slow_down.v.02: 遅くなる/おそくなる vi aspect=transition
  slow_down.v.03: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  smolder.v.01: くすぶる vi
  smolder.v.02: くすぶる vi
  sober_up.v.01: 酔いがさめる/よいがさめる vi aspect=transition
  sober_up.v.02: 冷静になる/れいせいになる vi aspect=transition
  solidify.v.01: 固める/かためる intransitive=固まる/かたまる aspect=transition
  solidify.v.02: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  sour.v.01: 酸っぱくなる/すっぱくなる vi aspect=transition
  sour.v.02: 酸っぱくする/すっぱくする intransitive=酸っぱくなる/すっぱくなる
  specialize.v.01: 専門とする/せんもんとする stative
  specialize.v.03: 特化する/とっかする object=に aspect=result
  specialize.v.04: 専門とする/せんもんとする stative
  speed_up.v.01: 加速する/かそくする ergative aspect=transition
  speed_up.v.02: 速める/はやめる
  sprout.v.01: 芽を出す/めをだす vi aspect=terminal
  sprout.v.02: 芽を出す/めをだす vi aspect=terminal
  square.v.01: 四角にする/しかくにする intransitive=四角になる/しかくになる
  square.v.02: 二乗する/にじょうする
  square.v.03: 一致させる/いっちさせる intransitive=一致する/いっちする
  square_up.v.01: 四角にする/しかくにする intransitive=四角になる/しかくになる
  stabilize.v.01: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  stabilize.v.02: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  stabilize.v.03: 安定する/あんていする vi aspect=transition
  stain.v.01: 着色する/ちゃくしょくする
  stain.v.02: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  stain.v.03: 汚す/よごす intransitive=汚れる/よごれる aspect=transition
  stain.v.04: 染色する/せんしょくする
  stamp_out.v.01: 撲滅する/ぼくめつする
  standardize.v.01: 標準化する/ひょうじゅんかする
  start.v.01:
    - 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal of-events
    - かける intransitive=かかる collocate
    - 降り出す/ふりだす vi collocate
    - 起動する/きどうする ergative collocate
    - 出発する/しゅっぱつする vi transitive=始める/はじめる collocate
    - 持つ/もつ collocate
    - かかる vi aspect=terminal collocate
    - 発生する/はっせいする vi aspect=terminal collocate
    - 始まる/はじまる vi transitive=始める/はじめる aspect=terminal collocate
  start.v.02: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  start.v.03: 出発する/しゅっぱつする vi
  start.v.04: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  start.v.05: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  start.v.06: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  start.v.07: びくっとする vi
  start.v.08: 始動する/しどうする ergative aspect=terminal
  start.v.09: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  start.v.10: 就く/つく object=に aspect=terminal
  start.v.13: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  start_out.v.01: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  start_out.v.02: 出発する/しゅっぱつする vi aspect=terminal
  stay.v.01: とどまる vi place=に complement=に aspect=result
  stay.v.02: [とどまる vi place=に aspect=result, いる vi place=に collocate]
  stay.v.03: 泊まる/とまる vi place=に transitive=泊める/とめる aspect=result
  stay.v.04: 滞在する/たいざいする vi place=に aspect=result
  stay.v.05: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  stay.v.07: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  steady.v.01: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  steady.v.02: 安定させる/あんていさせる intransitive=安定する/あんていする aspect=transition
  step_up.v.01: 強化する/きょうかする
  step_up.v.02: 速める/はやめる
  stiffen.v.01: こわばる vi aspect=transition
  stiffen.v.02: 硬くする/かたくする intransitive=硬くなる/かたくなる
  stimulate.v.01: 刺激する/しげきする
  stimulate.v.02: 促す/うながす clause=よう
  stimulate.v.03: 刺激する/しげきする
  stimulate.v.04: 刺激する/しげきする
  straighten_out.v.01: 正す/ただす
  straighten_out.v.02: 整理する/せいりする
  straighten_out.v.03: 更生する/こうせいする vi aspect=transition
  strengthen.v.01: [強める/つよめる intransitive=強まる/つよまる aspect=transition, 強化する/きょうかする collocate, 鍛える/きたえる collocate]
  strengthen.v.02: 強まる/つよまる vi transitive=強める/つよめる aspect=transition
  structure.v.01: 構造化する/こうぞうかする
  stub_out.v.01: もみ消す/もみけす
  stun.v.01: 気絶させる/きぜつさせる aspect=terminal intransitive=気絶する/きぜつする
  stun.v.03: ぼうぜんとさせる
  subdivide.v.02: 細分化する/さいぶんかする
  subside.v.01: 収まる/おさまる vi aspect=transition
  subside.v.02: 沈下する/ちんかする vi aspect=transition
  suffuse.v.01: 満たす/みたす intransitive=満ちる/みちる aspect=transition
  suffuse.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  suppress.v.01: [抑える/おさえる, 鎮圧する/ちんあつする collocate]
  suppress.v.02: 弾圧する/だんあつする
  suppress.v.03: 抑える/おさえる
  sweeten.v.01: 甘くする/あまくする intransitive=甘くなる/あまくなる
  swell.v.01: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  swell.v.03: [腫れる/はれる vi aspect=transition, 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition collocate]
  swell.v.04: 込み上げる/こみあげる vi
  switch.v.01: [切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal, 変える/かえる collocate]
  switch.v.02: 交換する/こうかんする
  switch.v.03: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  switch.v.04: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  switch.v.05: 切り替える/きりかえる intransitive=切り替わる/きりかわる aspect=terminal
  systematize.v.01: 体系化する/たいけいかする
  tailor.v.01: 合わせる/あわせる intransitive=合う/あう
  tailor.v.02: 仕立てる/したてる
  take_on.v.01: 帯びる/おびる aspect=result
  take_on.v.02: 引き受ける/ひきうける aspect=terminal
  take_on.v.03: 引き受ける/ひきうける aspect=terminal
  take_on.v.04: 受け入れる/うけいれる
  take_place.v.01: [行われる/おこなわれる vi, 起こる/おこる vi transitive=起こす/おこす aspect=terminal collocate]
  take_root.v.01: 根づく/ねづく vi place=に aspect=transition
  take_turns.v.01: 交代する/こうたいする vi
  take_up.v.01: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  take_up.v.02: 取り入れる/とりいれる
  take_up.v.03: 始める/はじめる intransitive=始まる/はじまる clause=の aspect=terminal
  take_up.v.04: 占める/しめる stative
  take_up.v.05: 就く/つく object=に aspect=terminal
  take_up.v.06: 取り入れる/とりいれる
  take_up.v.08: 吸収する/きゅうしゅうする
  take_up.v.10: 応じる/おうじる object=に
  tame.v.01: 手なずける/てなずける
  tame.v.02: 抑える/おさえる
  tame.v.04: 飼いならす/かいならす
  taper.v.01: 先細りになる/さきぼそりになる vi
  taper_off.v.02: 次第に減る/しだいにへる vi
  tear_away.v.01: 引き剥がす/ひきはがす
  temper.v.04: 和らげる/やわらげる
  terminate.v.01: [終了する/しゅうりょうする ergative aspect=terminal, 解除する/かいじょする aspect=terminal collocate]
  terminate.v.02: [終了する/しゅうりょうする ergative aspect=terminal, 解除する/かいじょする aspect=terminal collocate]
  thaw.v.01: [解ける/とける vi transitive=解かす/とかす aspect=transition, 解凍する/かいとうする collocate]
  thicken.v.01: [濃くする/こくする intransitive=濃くなる/こくなる, とろみをつける object=に collocate]
  thicken.v.02: [濃くなる/こくなる vi aspect=transition, 厚くなる/あつくなる vi aspect=transition collocate]
  thin.v.01: 薄くなる/うすくなる vi aspect=transition
  thin.v.02: 薄くする/うすくする intransitive=薄くなる/うすくなる
  thin.v.03: 薄める/うすめる intransitive=薄まる/うすまる aspect=transition
  thin_out.v.01: 間引く/まびく
  thrive.v.01: よく育つ/よくそだつ vi aspect=transition
  thrive.v.02: [繁栄する/はんえいする vi aspect=result, 繁盛する/はんじょうする vi aspect=result collocate]
  throttle.v.01: 制限する/せいげんする
  throttle.v.02: 絞め殺す/しめころす aspect=terminal
  tidy_up.v.01: 片づける/かたづける intransitive=片づく/かたづく aspect=transition
  tighten.v.01: 締める/しめる intransitive=締まる/しまる aspect=transition
  tighten.v.02: 締まる/しまる vi transitive=締める/しめる aspect=transition
  tighten.v.03: 厳しくする/きびしくする intransitive=厳しくなる/きびしくなる
  time.v.01: 時間を計る/じかんをはかる object=の
  time.v.02: タイミングを合わせる/タイミングをあわせる object=の
  time.v.03: タイミングを合わせる/タイミングをあわせる object=の
  tinge.v.02: 染める/そめる
  toast.v.01: 焼く/やく
  toast.v.02: 乾杯する/かんぱいする object=に
  touch_up.v.01: 手直しする/てなおしする
  transform.v.01: 変換する/へんかんする
  transform.v.02: [変える/かえる intransitive=変わる/かわる aspect=transition, 一変させる/いっぺんさせる]
  transform.v.03: [変える/かえる intransitive=変わる/かわる aspect=transition, 一変させる/いっぺんさせる]
  transmute.v.01: 変える/かえる intransitive=変わる/かわる aspect=transition
  transmute.v.02: 変える/かえる intransitive=変わる/かわる aspect=transition
  transpose.v.01: 入れ替える/いれかえる intransitive=入れ替わる/いれかわる aspect=terminal
  transpose.v.02: 移す/うつす intransitive=移る/うつる aspect=transition
  transpose.v.03: 入れ替える/いれかえる intransitive=入れ替わる/いれかわる aspect=terminal
  triple.v.01: 三倍になる/さんばいになる vi transitive=三倍にする/さんばいにする aspect=transition
  triple.v.02: 三塁打を打つ/さんるいだをうつ vi
  truncate.v.03: 切り詰める/きりつめる
  tune.v.01: 調整する/ちょうせいする
  tune.v.02: 調律する/ちょうりつする
  turn_up.v.01: [現れる/あらわれる vi aspect=terminal, 上げる/あげる collocate]
  turn_up.v.02: 折り返す/おりかえす
  turn_up.v.03: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  unfold.v.01: 展開する/てんかいする ergative
  unfold.v.02: 展開する/てんかいする ergative
  unfold.v.03: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  unfold.v.04: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  unify.v.01: 一つになる/ひとつになる vi aspect=transition
  unify.v.02: 統一する/とういつする
  up.v.01: 上げる/あげる intransitive=上がる/あがる aspect=transition
  update.v.01: 更新する/こうしんする
  update.v.02: 最新情報を伝える/さいしんじょうほうをつたえる object=に
  upset.v.01: 乱す/みだす intransitive=乱れる/みだれる aspect=transition
  upset.v.02: 動揺させる/どうようさせる intransitive=動揺する/どうようする aspect=transition
  upset.v.03: 動揺させる/どうようさせる intransitive=動揺する/どうようする aspect=transition
  usher_in.v.01: 到来を告げる/とうらいをつげる object=の
  vanish.v.01: 消える/きえる vi transitive=消す/けす aspect=terminal
  vanish.v.02: 消える/きえる vi transitive=消す/けす aspect=terminal
  vaporize.v.02: 気化する/きかする vi aspect=transition
  vary.v.01: 変わる/かわる vi transitive=変える/かえる aspect=transition
  vary.v.02: 異なる/ことなる object=と aspect=result
  vary.v.03: 変動する/へんどうする vi
  vary.v.04: 変える/かえる intransitive=変わる/かわる aspect=transition
  wane.v.01: [衰える/おとろえる vi aspect=transition, 欠ける/かける vi aspect=transition collocate]
  wane.v.02: [衰える/おとろえる vi aspect=transition, 欠ける/かける vi aspect=transition collocate]
  warm.v.01: [温まる/あたたまる vi transitive=温める/あたためる aspect=transition, 暖まる/あたたまる vi transitive=暖める/あたためる aspect=transition collocate]
  warm.v.02: [温める/あたためる intransitive=温まる/あたたまる aspect=transition, 暖める/あたためる intransitive=暖まる/あたたまる aspect=transition collocate]
  water.v.01: 水をやる/みずをやる object=に
  water.v.02: 水をやる/みずをやる object=に
  water.v.03: 潤む/うるむ vi aspect=transition
  water_down.v.01: 薄める/うすめる
  weaken.v.01: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
  weaken.v.02: [弱まる/よわまる vi transitive=弱める/よわめる aspect=transition, 弱る/よわる vi aspect=transition collocate]
  weaken.v.03: 弱体化させる/じゃくたいかさせる
  weaken.v.04: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
  wear_off.v.01: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  wear_off.v.02: すり減る/すりへる vi transitive=すり減らす/すりへらす aspect=transition
  wear_on.v.01: 過ぎていく/すぎていく vi
  wet.v.01: ぬらす intransitive=ぬれる aspect=transition
  wet.v.02: おねしょする vi
  whiten.v.01: 白くなる/しろくなる vi transitive=白くする/しろくする aspect=transition
  widen.v.01: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  widen.v.02: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  widen.v.03: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  widen.v.04: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  wilt.v.01: 弱る/よわる vi aspect=transition
  wilt.v.02: しおれる vi aspect=transition
  wind_up.v.01: 行き着く/いきつく object=に aspect=terminal
  wind_up.v.02: 振りかぶる/ふりかぶる vi
  wither.v.01: 枯れる/かれる vi transitive=枯らす/からす aspect=transition
  wither.v.02: 衰える/おとろえる vi aspect=transition
  work_out.v.01: 考え出す/かんがえだす aspect=terminal
  work_out.v.02: うまくいく vi
  work_out.v.03: 練る/ねる
  work_out.v.04: 運動する/うんどうする vi
  work_out.v.06: 計算する/けいさんする
  work_out.v.07: 解く/とく intransitive=解ける/とける aspect=transition
  work_up.v.01: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  work_up.v.02: 練り上げる/ねりあげる
  worsen.v.01: 悪化する/あっかする vi aspect=transition
  worsen.v.02: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  wrap_up.v.02: 締めくくる/しめくくる
  yellow.v.01: 黄ばむ/きばむ vi aspect=transition
