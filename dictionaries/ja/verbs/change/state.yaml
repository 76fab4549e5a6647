# Verbs of changing in state or wholeness.
words:
  bake.v.01: 焼く/やく intransitive=焼ける/やける aspect=transition
  barbecue.v.01: バーベキューにする
  be_born.v.01: 生まれる/うまれる vi aspect=terminal
  become.v.01: なる vi complement=に aspect=transition
  go.v.04: なる vi aspect=transition
  get.v.02: なる vi aspect=transition
  improve.v.02:
    - よくなる vi aspect=transition
    - 上達する/じょうたつする vi aspect=transition collocate
    - 向上する/こうじょうする vi aspect=transition collocate
    - 回復する/かいふくする ergative aspect=transition collocate
  better.v.03: よくなる vi aspect=transition
  coalesce.v.01: 融合する/ゆうごうする ergative aspect=transition
  fuse.v.01: 融合する/ゆうごうする ergative aspect=transition
  merge.v.02: 融合する/ゆうごうする ergative aspect=transition
  mix.v.01: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mix_in.v.01: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  boil.v.01: [沸く/わく vi transitive=沸かす/わかす aspect=transition, 沸騰する/ふっとうする vi aspect=transition]
  braise.v.01: 蒸し煮にする/むしににする
  break.v.02:
    - 壊れる/こわれる vi transitive=壊す/こわす aspect=terminal
    - 割れる/われる vi transitive=割る/わる aspect=terminal collocate
    - 折れる/おれる vi transitive=折る/おる aspect=terminal collocate
    - 切れる/きれる vi transitive=切る/きる aspect=terminal collocate
    - 破れる/やぶれる vi transitive=破る/やぶる aspect=terminal collocate
    - 砕ける/くだける vi transitive=砕く/くだく aspect=terminal collocate
  fall_apart.v.04: ばらばらになる vi aspect=transition
  disperse.v.03: 分散させる/ぶんさんさせる intransitive=分散する/ぶんさんする aspect=transition
  broil.v.01: あぶる
  burn.v.03: 燃える/もえる vi transitive=燃やす/もやす aspect=transition
  burn.v.07:
    - 燃やす/もやす intransitive=燃える/もえる aspect=transition
    - 焼く/やく collocate
    - 焦がす/こがす intransitive=焦げる/こげる aspect=transition collocate
  burn_down.v.01: 全焼する/ぜんしょうする vi aspect=terminal
  go_up.v.06: 炎上する/えんじょうする vi
  burst.v.01:
    - 破裂する/はれつする vi aspect=terminal
    - 割れる/われる vi transitive=割る/わる aspect=terminal collocate
    - 決壊する/けっかいする vi aspect=terminal collocate
  break_open.v.02: はじける vi aspect=terminal
  catalyze.v.01: 触媒する/しょくばいする
  turn.v.02: なる vi aspect=transition
  clot.v.01: 固まる/かたまる vi aspect=transition
  coagulate.v.01: 凝固する/ぎょうこする vi
  cloud_over.v.02: 曇る/くもる vi transitive=曇らせる/くもらせる aspect=transition
  come_into_being.v.01: 誕生する/たんじょうする vi aspect=terminal
  come_to_life.v.01: 生まれる/うまれる vi aspect=terminal
  concentrate.v.01: 濃縮する/のうしゅくする
  condense.v.01: 凝縮する/ぎょうしゅくする ergative aspect=transition
  consolidate.v.01: 統合する/とうごうする
  cook.v.03: [調理する/ちょうりする, 炊く/たく collocate]
  cool.v.02: [冷える/ひえる vi transitive=冷やす/ひやす aspect=transition, 冷める/さめる vi transitive=冷ます/さます aspect=transition collocate]
  cool_down.v.03: [冷える/ひえる vi transitive=冷やす/ひやす aspect=transition, 冷める/さめる vi transitive=冷ます/さます aspect=transition collocate]
  fall_apart.v.03: ばらばらになる vi aspect=transition
  crumble.v.02: 崩れる/くずれる vi transitive=崩す/くずす aspect=transition
  crush.v.04: 砕く/くだく intransitive=砕ける/くだける aspect=transition
  crystallize.v.03: 結晶化する/けっしょうかする ergative aspect=transition
  crystallise.v.02: 結晶化する/けっしょうかする ergative aspect=transition
  decompose.v.01: 分解する/ぶんかいする ergative aspect=transition
  break_down.v.07: 分解する/ぶんかいする ergative aspect=transition
  degrade.v.90: 分解する/ぶんかいする ergative
  dialyze.v.01: 透析する/とうせきする
  die.v.01:
    - 死ぬ/しぬ vi aspect=terminal
    - 枯れる/かれる vi transitive=枯らす/からす aspect=transition collocate
    - 切れる/きれる vi transitive=切る/きる aspect=terminal collocate
    - 消える/きえる vi aspect=terminal collocate
  drop_dead.v.01: 急死する/きゅうしする vi aspect=terminal
  pass_away.v.01: 亡くなる/なくなる vi aspect=terminal
  perish.v.01: [死ぬ/しぬ vi aspect=terminal, 滅びる/ほろびる vi transitive=滅ぼす/ほろぼす aspect=terminal collocate]
  expire.v.02: 息を引き取る/いきをひきとる vi aspect=terminal
  go.v.17: [死ぬ/しぬ vi aspect=terminal, 消える/きえる vi collocate]
  disintegrate.v.01: 崩壊する/ほうかいする vi aspect=transition
  decay.v.01: 崩壊する/ほうかいする vi aspect=transition
  decompose.v.02: 崩壊する/ほうかいする vi aspect=transition
  dissolve.v.01: 消える/きえる vi transitive=消す/けす aspect=terminal
  dissolve.v.02: 溶かす/とかす intransitive=溶ける/とける aspect=transition place=に
  melt.v.02: 溶ける/とける vi transitive=溶かす/とかす aspect=transition
  thaw.v.01: [解ける/とける vi transitive=解かす/とかす aspect=transition, 解凍する/かいとうする collocate]
  drown.v.03: 溺れる/おぼれる vi aspect=transition
  empty.v.02: 空になる/からになる vi aspect=transition
  equilibrate.v.01: 平衡させる/へいこうさせる intransitive=平衡する/へいこうする
  belch.v.02: 噴き出す/ふきだす
  erupt.v.05: 噴火する/ふんかする vi
  evaporate.v.01: 蒸発する/じょうはつする vi aspect=transition
  blow_up.v.01: 爆破する/ばくはする aspect=terminal
  detonate.v.01: 爆発させる/ばくはつさせる intransitive=爆発する/ばくはつする aspect=terminal
  explode.v.01: 爆発させる/ばくはつさせる intransitive=爆発する/ばくはつする aspect=terminal
  set_off.v.04: 爆発させる/ばくはつさせる aspect=terminal intransitive=爆発する/ばくはつする
  burst.v.03:
    - 破裂する/はれつする vi aspect=terminal
    - 割れる/われる vi transitive=割る/わる aspect=terminal collocate
    - 決壊する/けっかいする vi aspect=terminal collocate
  explode.v.02: 爆発する/ばくはつする vi aspect=terminal
  break_loose.v.01: 巻き起こる/まきおこる vi aspect=terminal
  explode.v.04: 爆発する/ばくはつする vi aspect=terminal
  fall.v.03: 陥る/おちいる vi place=に aspect=terminal
  fall_in_love.v.01: 恋をする/こいをする object=に partner=に aspect=result
  fill.v.02: いっぱいになる vi aspect=transition
  fill_up.v.02: いっぱいになる vi aspect=transition
  fire.v.03: 焼く/やく
  fluctuate.v.03: 変動する/へんどうする vi
  freeze.v.02:
    - 凍る/こおる vi transitive=凍らせる/こおらせる aspect=transition
    - フリーズする vi transitive=凍らせる/こおらせる collocate
    - 凍結する/とうけつする collocate
    - 冷凍する/れいとうする collocate
  freeze_down.v.01: 凍る/こおる vi aspect=transition
  freeze_out.v.01: 凍る/こおる vi aspect=transition
  fry.v.02:
    - 揚げる/あげる intransitive=揚がる/あがる aspect=transition
    - 炒める/いためる collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
  fuse.v.02: 溶ける/とける vi transitive=溶かす/とかす aspect=transition
  vaporize.v.02: 気化する/きかする vi aspect=transition
  vaporise.v.03: 気化する/きかする vi aspect=transition
  bounce_back.v.01: 立ち直る/たちなおる vi aspect=transition
  get_well.v.01: 元気になる/げんきになる vi aspect=transition
  get_over.v.03: 回復する/かいふくする ergative object=から aspect=transition
  get_worse.v.01: 悪くなる/わるくなる vi aspect=transition
  go_off.v.02:
    - 鳴る/なる vi transitive=鳴らす/ならす
    - 爆発する/ばくはつする vi aspect=terminal collocate
    - 消える/きえる vi transitive=消す/けす aspect=terminal collocate
  grind.v.05: [ひく, すりつぶす collocate]
  mash.v.03: すりつぶす
  heat_up.v.01: 熱くなる/あつくなる vi aspect=transition
  integrate.v.03: 溶け込む/とけこむ object=に aspect=transition
  congeal.v.01: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  set.v.14: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  melt.v.01: 溶かす/とかす intransitive=溶ける/とける aspect=transition
  melt.v.04: 溶け込む/とけこむ object=に aspect=transition
  heal.v.01: 治る/なおる vi transitive=治す/なおす aspect=transition
  mend.v.02: 治る/なおる vi transitive=治す/なおす aspect=transition
  microwave.v.01: 電子レンジで温める/でんしレンジであたためる
  mill.v.02: ひく
  poach.v.02: ゆでる
  pulverize.v.01: 粉砕する/ふんさいする
  pulverise.v.03: 粉砕する/ふんさいする
  precipitate.v.02: 沈殿する/ちんでんする vi aspect=transition
  react.v.03: 反応する/はんのうする object=に
  straighten_out.v.03: 更生する/こうせいする vi aspect=transition
  roast.v.01: [焼く/やく, 焙煎する/ばいせんする collocate, いる godan collocate]
  saute.v.01: 炒める/いためる
  sear.v.02: 焦げる/こげる vi transitive=焦がす/こがす aspect=transition
  shatter.v.01: [砕ける/くだける vi transitive=砕く/くだく aspect=terminal, 塗り替える/ぬりかえる collocate]
  fall_away.v.01: 衰える/おとろえる vi aspect=transition
  slip.v.04: 悪化する/あっかする vi aspect=transition
  smolder.v.01: くすぶる vi
  crack.v.07: 割れる/われる vi transitive=割る/わる aspect=terminal
  snap.v.03: [折れる/おれる vi transitive=折る/おる aspect=terminal, 切れる/きれる vi transitive=切る/きる aspect=terminal collocate]
  sober_up.v.01: 酔いがさめる/よいがさめる vi aspect=transition
  sober_up.v.02: 冷静になる/れいせいになる vi aspect=transition
  solidify.v.01: 固める/かためる intransitive=固まる/かたまる aspect=transition
  solidify.v.02: 固まる/かたまる vi transitive=固める/かためる aspect=transition
  ferment.v.04: 発酵する/はっこうする vi aspect=transition
  sour.v.01: 酸っぱくなる/すっぱくなる vi aspect=transition
  splinter.v.03: 裂ける/さける vi transitive=裂く/さく aspect=transition
  steam.v.06: 蒸す/むす
  subdivide.v.02: 細分化する/さいぶんかする
  suffer.v.05: 悪化する/あっかする vi aspect=transition
  take_effect.v.01: 発効する/はっこうする vi aspect=terminal
  thicken.v.02: [濃くなる/こくなる vi aspect=transition, 厚くなる/あつくなる vi aspect=transition collocate]
  thin.v.01: 薄くなる/うすくなる vi aspect=transition
  pick_up.v.13: 上向く/うわむく vi aspect=transition
  merge.v.01: [合併する/がっぺいする ergative aspect=terminal, 合流する/ごうりゅうする vi aspect=terminal collocate]
  unify.v.01: 一つになる/ひとつになる vi aspect=transition
  unite.v.02: 一つになる/ひとつになる vi transitive=一つにする/ひとつにする aspect=transition
  unlock.v.03: 鍵が開く/かぎがあく vi aspect=terminal
  decline.v.01: 衰える/おとろえる vi aspect=transition
  worsen.v.01: 悪化する/あっかする vi aspect=transition
