# Verbs of weather, light and fire.
words:
  black_out.v.01: 塗りつぶす/ぬりつぶす
  black_out.v.02: 真っ暗にする/まっくらにする
  black_out.v.03: 報道を規制する/ほうどうをきせいする object=の
  black_out.v.04: 気を失う/きをうしなう vi aspect=terminal
  blaze.v.01: [ぎらぎら輝く/ぎらぎらかがやく vi, 燃え盛る/もえさかる vi collocate]
  blaze.v.02: 連射する/れんしゃする
  bluster.v.01: 吹き荒れる/ふきあれる vi
  bluster.v.02: 虚勢を張る/きょせいをはる vi
  cloud.v.01: 曇らせる/くもらせる intransitive=曇る/くもる aspect=transition
  cloud.v.02: 曇らせる/くもらせる intransitive=曇る/くもる aspect=transition
  cloud.v.03: もうもうと立ち上る/もうもうとたちのぼる vi
  cloud_over.v.01: 曇る/くもる vi transitive=曇らせる/くもらせる aspect=transition
  cloud_over.v.02: 曇る/くもる vi transitive=曇らせる/くもらせる aspect=transition
  dawn.v.01: 分かってくる/わかってくる vi aspect=transition
  dawn.v.02: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  dawn.v.03: 明ける/あける vi aspect=transition
  drizzle.v.01: 霧雨が降る/きりさめがふる vi
  drizzle.v.02: 振りかける/ふりかける
  flame_up.v.01: 燃え上がる/もえあがる vi aspect=transition
  flame_up.v.02: 燃え上がる/もえあがる vi aspect=transition
  flare.v.01: 燃え上がる/もえあがる vi aspect=transition
  flare.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  flare_up.v.01: 燃え上がる/もえあがる vi aspect=transition
  flare_up.v.02: 再燃する/さいねんする vi aspect=terminal
  fog_up.v.01: 曇る/くもる vi transitive=曇らせる/くもらせる aspect=transition
  give_out.v.01: 放つ/はなつ
  give_out.v.02: 配る/くばる
  ignite.v.01: 点火する/てんかする object=に aspect=terminal
  ignite.v.02: 発火する/はっかする vi aspect=terminal
  ignite.v.03: かき立てる/かきたてる
  light_up.v.01: 燃え上がる/もえあがる vi aspect=transition
  light_up.v.02: 照らす/てらす
  mirror.v.01: 映す/うつす intransitive=映る/うつる
  mirror.v.02: 反映する/はんえいする
  plague.v.01: むしばむ
  plague.v.02: 悩ませる/なやませる intransitive=悩む/なやむ
  radiate.v.01: 放射する/ほうしゃする
  radiate.v.02: 放つ/はなつ
  rain.v.01: [雨が降る/あめがふる vi, 降る/ふる vi collocate]
  set_on_fire.v.01: 火をつける/ひをつける object=に aspect=terminal
  shade.v.01: 影を落とす/かげをおとす object=に
  shade.v.02: 陰影をつける/いんえいをつける object=に
  shade.v.03: 光から守る/ひかりからまもる
  shine.v.01: 光る/ひかる vi
  shine.v.02: [輝く/かがやく vi, 照る/てる vi collocate]
  shine.v.03: 光る/ひかる vi
  shine.v.04: 輝く/かがやく vi
  shine.v.06: 輝く/かがやく vi
  shine.v.07: 当てる/あてる intransitive=当たる/あたる aspect=terminal
  sleet.v.01: みぞれが降る/みぞれがふる vi
  sluice.v.01: どっと流れる/どっとながれる vi
  sluice.v.02: 水を流す/みずをながす object=に
  snow.v.01: [雪が降る/ゆきがふる vi, 降る/ふる vi collocate]
  sparkle.v.01: きらめく vi
  sparkle.v.02: 輝く/かがやく vi
  swamp.v.01: 水浸しにする/みずびたしにする
  swamp.v.02: 殺到する/さっとうする object=に
