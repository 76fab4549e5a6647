# Verbs of weather, light and fire.
words:
  take_in.v.03: 取り込む/とりこむ
  black_out.v.01: 塗りつぶす/ぬりつぶす
  blaze.v.01: [ぎらぎら輝く/ぎらぎらかがやく vi, 燃え盛る/もえさかる vi collocate]
  plague.v.01: むしばむ
  blow.v.02: [吹く/ふく vi, 吹き消す/ふきけす collocate, 飛ぶ/とぶ vi collocate, 逃す/のがす aspect=terminal collocate]
  bluster.v.01: 吹き荒れる/ふきあれる vi
  burn.v.02: 輝く/かがやく vi
  glow.v.03: 輝く/かがやく vi
  burn.v.05:
    - 燃やす/もやす intransitive=燃える/もえる aspect=transition
    - 焼く/やく collocate
    - 焦がす/こがす intransitive=焦げる/こげる aspect=transition collocate
  brighten.v.02: 明るくなる/あかるくなる vi aspect=transition
  clear.v.03: 晴れる/はれる vi aspect=transition
  clear_up.v.04: 晴れる/はれる vi aspect=transition
  put_out.v.05: 消す/けす intransitive=消える/きえる aspect=terminal
  drizzle.v.01: 霧雨が降る/きりさめがふる vi
  emit.v.02: [放つ/はなつ, 排出する/はいしゅつする collocate]
  give_off.v.02: 発する/はっする
  give_out.v.01: [放つ/はなつ, 発する/はっする collocate]
  catch_fire.v.01: 火がつく/ひがつく vi aspect=terminal
  erupt.v.03: 燃え上がる/もえあがる vi aspect=transition
  ignite.v.02: 発火する/はっかする vi aspect=terminal
  flame_up.v.01: 燃え上がる/もえあがる vi aspect=transition
  flare.v.01: 燃え上がる/もえあがる vi aspect=transition
  flame.v.01: 燃え上がる/もえあがる vi
  flare_up.v.01: 燃え上がる/もえあがる vi aspect=transition
  flicker.v.02: ちらつく vi
  fog_up.v.01: 曇る/くもる vi transitive=曇らせる/くもらせる aspect=transition
  smoke.v.02: 煙を出す/けむりをだす vi
  fume.v.02: 煙を出す/けむりをだす vi
  glare.v.02: ぎらぎら光る/ぎらぎらひかる vi
  hail.v.05: ひょうが降る/ひょうがふる vi
  light.v.04: [火をつける/ひをつける object=に aspect=terminal, ともす intransitive=ともる aspect=terminal collocate, つける collocate]
  ignite.v.01: [点火する/てんかする object=に aspect=terminal, 引き起こす/ひきおこす collocate]
  inflame.v.02: 燃え上がる/もえあがる vi aspect=transition
  kindle.v.02: [火をつける/ひをつける object=に, かき立てる/かきたてる collocate]
  light_up.v.01: 燃え上がる/もえあがる vi aspect=transition
  liquefy.v.01: 液化する/えきかする ergative aspect=transition
  mirror.v.01: 映す/うつす intransitive=映る/うつる
  cloud.v.01: [曇らせる/くもらせる intransitive=曇る/くもる aspect=transition, 鈍らせる/にぶらせる collocate]
  cloud_over.v.01: 曇る/くもる vi transitive=曇らせる/くもらせる aspect=transition
  come_down.v.03: 降る/ふる vi
  fall.v.05: 降る/ふる vi
  radiate.v.01: 放射する/ほうしゃする
  rain.v.01: [雨が降る/あめがふる vi, 降る/ふる vi collocate]
  reflect.v.04: 光る/ひかる vi
  shine.v.01: 光る/ひかる vi
  dry_out.v.02: 干上がる/ひあがる vi aspect=transition
  set_on_fire.v.01: 火をつける/ひをつける object=に aspect=terminal
  shadow.v.02: 影を落とす/かげをおとす object=に
  shade.v.01: 影を落とす/かげをおとす object=に
  shimmer.v.01: 揺らめく/ゆらめく vi
  beam.v.02: 輝く/かがやく vi
  shine.v.02: [輝く/かがやく vi, 照る/てる vi collocate]
  shine.v.07: 当てる/あてる intransitive=当たる/あたる aspect=terminal
  sleet.v.01: みぞれが降る/みぞれがふる vi
  sluice.v.01: どっと流れる/どっとながれる vi
  snow.v.01: [雪が降る/ゆきがふる vi, 降る/ふる vi collocate]
  blow_out.v.02: 吹き消す/ふきけす aspect=terminal
  extinguish.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  quench.v.02: 消す/けす intransitive=消える/きえる aspect=terminal
  spark.v.02: 火花を散らす/ひばなをちらす vi
  sparkle.v.01: きらめく vi
  steam.v.02: 湯気を立てる/ゆげをたてる vi
  suck.v.03: 吸い込む/すいこむ
  suck_in.v.02: 巻き込む/まきこむ
  drench.v.01: びしょぬれにする
  swamp.v.01: 水浸しにする/みずびたしにする
  twinkle.v.02: きらめく vi
