# Verbs of growing and lessening.
words:
  die_away.v.01: 静まる/しずまる vi transitive=静める/しずめる aspect=transition
  let_up.v.01: 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition
  abate.v.02: 和らぐ/やわらぐ vi
  shorten.v.02: 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition
  abbreviate.v.01: 短縮する/たんしゅくする
  accelerate.v.01: 加速する/かそくする ergative aspect=transition
  quicken.v.01: 速まる/はやまる vi transitive=速める/はやめる aspect=transition
  speed_up.v.01: 加速する/かそくする ergative aspect=transition
  speed.v.02: 加速する/かそくする ergative aspect=transition
  accrue.v.01: 蓄積する/ちくせきする ergative aspect=transition
  pile_up.v.01:
    - 積み重なる/つみかさなる vi place=に transitive=積み重ねる/つみかさねる aspect=transition
    - 積もる/つもる vi place=に aspect=transition collocate
    - たまる vi aspect=transition collocate
  gather.v.03: たまる vi place=に transitive=ためる aspect=transition
  accumulate.v.02: たまる vi place=に transitive=ためる aspect=transition
  add.v.01:
    - 加える/くわえる intransitive=加わる/くわわる aspect=terminal computing=追加する/ついかする
    - 入れる/いれる intransitive=入る/はいる aspect=terminal collocate
    - 追加する/ついかする collocate
    - 足す/たす collocate
  add_on.v.01: 付け加える/つけくわえる
  add_to.v.01: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  gain.v.06: 値上がりする/ねあがりする vi aspect=transition
  age.v.01: 老ける/ふける vi aspect=transition
  appreciate.v.04: 値上がりする/ねあがりする vi aspect=transition
  augment.v.01: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  augment.v.02: 増大する/ぞうだいする vi aspect=transition
  inflate.v.05: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  blister.v.01: 水ぶくれになる/みずぶくれになる vi aspect=transition
  bloom.v.01: 咲く/さく vi aspect=transition
  blossom.v.01: 咲く/さく vi aspect=transition
  flower.v.01: 咲く/さく vi aspect=transition
  blossom.v.02: 開花する/かいかする vi aspect=transition
  unfold.v.01: 展開する/てんかいする ergative
  blow_up.v.02: 引き伸ばす/ひきのばす
  enlarge.v.02: 拡大する/かくだいする ergative aspect=transition
  magnify.v.03: 拡大する/かくだいする ergative aspect=transition
  blur.v.06: ぼやける vi aspect=transition
  boom.v.05: 急成長する/きゅうせいちょうする vi
  flourish.v.01: 茂る/しげる vi aspect=transition
  thrive.v.01: よく育つ/よくそだつ vi aspect=transition
  expand.v.04: 拡大する/かくだいする ergative aspect=transition
  boost.v.02: 後押しする/あとおしする
  advance.v.03: 引き上げる/ひきあげる
  broaden.v.01: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  broaden.v.04: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  bud.v.01: 芽吹く/めぶく vi aspect=transition
  build_up.v.01: [築き上げる/きずきあげる, 蓄える/たくわえる place=に collocate, 増強する/ぞうきょうする collocate]
  build_up.v.02: たまる vi place=に transitive=ためる aspect=transition
  work_up.v.01: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  build.v.02: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  burgeon.v.01: 急成長する/きゅうせいちょうする vi aspect=transition
  buy_time.v.01: 時間を稼ぐ/じかんをかせぐ vi
  cap.v.02: 上限を設ける/じょうげんをもうける object=に
  curtail.v.02: 切り詰める/きりつめる
  compound.v.02: 調合する/ちょうごうする
  combine.v.02: 組み合わせる/くみあわせる
  weaken.v.04: 弱める/よわめる intransitive=弱まる/よわまる aspect=transition
  slow.v.01: 減速する/げんそくする vi aspect=transition
  slow_down.v.01: 減速する/げんそくする vi aspect=transition
  decline.v.04:
    - 減る/へる vi transitive=減らす/へらす aspect=transition
    - 下がる/さがる vi transitive=下げる/さげる aspect=transition collocate
    - 衰える/おとろえる vi aspect=transition collocate
    - 低下する/ていかする vi transitive=減らす/へらす collocate
    - 衰退する/すいたいする vi transitive=減らす/へらす collocate
  wane.v.01: [衰える/おとろえる vi aspect=transition, 欠ける/かける vi aspect=transition collocate]
  go_down.v.03: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  decrease.v.01:
    - 減る/へる vi transitive=減らす/へらす aspect=transition
    - 下がる/さがる vi transitive=下げる/さげる aspect=transition collocate
    - 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition collocate
    - 落ちる/おちる vi transitive=落とす/おとす aspect=transition collocate
  diminish.v.01: [減る/へる vi transitive=減らす/へらす aspect=transition, 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition collocate]
  lessen.v.01: 減る/へる vi transitive=減らす/へらす aspect=transition
  fall.v.11: 減る/へる vi transitive=減らす/へらす aspect=transition
  decrease.v.02:
    - 減らす/へらす intransitive=減る/へる aspect=transition
    - 下げる/さげる intransitive=下がる/さがる aspect=transition collocate
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate
  lessen.v.02: [減らす/へらす intransitive=減る/へる aspect=transition, 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition collocate]
  delay.v.01: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  hold_up.v.03: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  detain.v.03: 引き止める/ひきとめる
  derive.v.03: 由来する/ゆらいする object=に source=に
  develop.v.10: 発展する/はってんする vi transitive=発展させる/はってんさせる aspect=transition
  die_down.v.02: 収まる/おさまる vi
  differentiate.v.04: 分化する/ぶんかする vi aspect=transition
  condense.v.02: 要約する/ようやくする
  digest.v.07: 要約する/ようやくする
  dilate.v.01: 拡張する/かくちょうする ergative aspect=transition
  diminish.v.02: 損なう/そこなう
  dip.v.03: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  double.v.01: 倍増する/ばいぞうする ergative aspect=transition
  downregulate.v.90: 発現を抑える/はつげんをおさえる object=の
  drop.v.03: 下がる/さがる vi transitive=下げる/さげる aspect=transition
  drop_off.v.01: 減る/へる vi transitive=減らす/へらす aspect=transition
  dwindle.v.01: 減る/へる vi transitive=減らす/へらす aspect=transition
  ease_up.v.02: 和らぐ/やわらぐ vi transitive=和らげる/やわらげる aspect=transition
  elongate.v.01: 引き伸ばす/ひきのばす
  stretch.v.05: 引き伸ばす/ひきのばす
  enhance.v.01: [高める/たかめる intransitive=高まる/たかまる aspect=transition, 向上させる/こうじょうさせる intransitive=向上する/こうじょうする collocate]
  heighten.v.03: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  enlarge.v.01: 拡大する/かくだいする ergative aspect=transition
  enlarge.v.03: 大きくなる/おおきくなる vi aspect=transition
  erupt.v.02: 勃発する/ぼっぱつする vi aspect=terminal
  flare_up.v.02: 再燃する/さいねんする vi aspect=terminal
  escalate.v.01: エスカレートする vi aspect=transition
  intensify.v.01: 強める/つよめる intransitive=強まる/つよまる aspect=transition
  step_up.v.01: 強化する/きょうかする
  evolve.v.02: 進化する/しんかする vi aspect=transition
  expand.v.02: 拡大する/かくだいする ergative aspect=transition
  expand.v.03: 拡大する/かくだいする ergative aspect=transition
  extend.v.15: 延長する/えんちょうする
  fade.v.01: [薄れる/うすれる vi aspect=transition, あせる godan vi aspect=transition collocate, 消えていく/きえていく vi collocate]
  fan.v.02: あおる
  flare.v.02: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  gain.v.07: 増す/ます ergative aspect=transition
  gather.v.09: 増す/ます ergative aspect=transition
  globalize.v.01: グローバル化する/グローバルかする ergative aspect=transition
  grow.v.02:
    - 成長する/せいちょうする vi aspect=transition
    - 増える/ふえる vi transitive=増やす/ふやす aspect=transition collocate
    - 高まる/たかまる vi transitive=高める/たかめる aspect=transition collocate
  grow.v.03:
    - 育つ/そだつ vi transitive=育てる/そだてる aspect=transition
    - 伸びる/のびる vi transitive=伸ばす/のばす aspect=transition collocate
    - 生える/はえる vi transitive=生やす/はやす aspect=transition collocate
    - 増える/ふえる vi aspect=transition transitive=育てる/そだてる collocate
    - 高まる/たかまる vi aspect=transition transitive=育てる/そだてる collocate
    - 培養する/ばいようする collocate
    - 伸ばす/のばす intransitive=伸びる/のびる aspect=transition collocate
    - 増殖する/ぞうしょくする vi transitive=育てる/そだてる collocate
  heat_up.v.03: 激化させる/げきかさせる intransitive=激化する/げきかする
  heighten.v.01: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  rise.v.09: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  heighten.v.02: 高める/たかめる intransitive=高まる/たかまる aspect=transition
  hold_down.v.02: 押さえつける/おさえつける
  include.v.03: 含める/ふくめる
  increase.v.01:
    - 増える/ふえる vi transitive=増やす/ふやす aspect=transition
    - 上がる/あがる vi transitive=上げる/あげる aspect=transition collocate
    - 高まる/たかまる vi transitive=高める/たかめる aspect=transition collocate
    - 増す/ます ergative aspect=transition collocate
    - 伸びる/のびる vi transitive=伸ばす/のばす aspect=transition collocate
  increase.v.02:
    - 増やす/ふやす intransitive=増える/ふえる aspect=transition
    - 上げる/あげる intransitive=上がる/あがる aspect=transition collocate
    - 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate
    - 増す/ます ergative aspect=transition collocate
    - 伸ばす/のばす intransitive=伸びる/のびる aspect=transition collocate
    - 強める/つよめる intransitive=強まる/つよまる aspect=transition collocate
    - 大きくする/おおきくする collocate
  incubate.v.01: 培養する/ばいようする
  inflate.v.01: 誇張する/こちょうする
  blow_up.v.07: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  inflate.v.02: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  inject.v.02: 注入する/ちゅうにゅうする
  compound.v.01: 悪化させる/あっかさせる intransitive=悪化する/あっかする aspect=transition
  deepen.v.01: 深める/ふかめる intransitive=深まる/ふかまる aspect=transition
  intensify.v.02: 強める/つよめる intransitive=強まる/つよまる aspect=transition
  deepen.v.02: 深まる/ふかまる vi transitive=深める/ふかめる aspect=transition
  intensify.v.03: 激化する/げきかする vi aspect=transition
  jump.v.04: 急増する/きゅうぞうする vi aspect=transition
  lengthen.v.01: 長くする/ながくする intransitive=長くなる/ながくなる
  lengthen.v.02: 長くなる/ながくなる vi aspect=transition
  limit.v.02: 限定する/げんていする
  circumscribe.v.02: 制限する/せいげんする
  relax.v.03: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  loosen.v.07: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  amplify.v.01: 増幅する/ぞうふくする
  magnify.v.01: 拡大する/かくだいする ergative aspect=transition
  grow.v.05: 成長する/せいちょうする vi aspect=transition
  mature.v.01: [成熟する/せいじゅくする vi aspect=transition, 熟成する/じゅくせいする vi aspect=transition collocate]
  maximize.v.01: 最大化する/さいだいかする
  maximise.v.02: 最大化する/さいだいかする
  evaporate.v.04: 消える/きえる vi transitive=消す/けす aspect=terminal
  minimize.v.01: 最小限に抑える/さいしょうげんにおさえる
  minimise.v.02: 最小限に抑える/さいしょうげんにおさえる
  mitigate.v.02: 軽減する/けいげんする
  mix.v.03: ミキシングする
  mix.v.04: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  mix_in.v.02: 混ぜる/まぜる intransitive=混ざる/まざる aspect=transition
  modify.v.02: 修飾する/しゅうしょくする
  multiply.v.02: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  dry_up.v.02: 干からびる/ひからびる vi aspect=transition
  keep_down.v.01: 抑える/おさえる
  efface.v.01: 消し去る/けしさる
  obliterate.v.03: 消し去る/けしさる
  paralyze.v.02: まひさせる intransitive=まひする aspect=transition
  pare_down.v.01: 切り詰める/きりつめる
  languish.v.01: 衰える/おとろえる vi
  come_along.v.02: 進む/すすむ vi transitive=進める/すすめる
  come_on.v.03: 進む/すすむ vi transitive=進める/すすめる
  progress.v.01: [進歩する/しんぽする vi aspect=transition, 進む/すすむ vi transitive=進める/すすめる collocate, 進行する/しんこうする vi collocate]
  proliferate.v.01: 増殖する/ぞうしょくする vi
  extend.v.10:
    - 延長する/えんちょうする
    - 拡大する/かくだいする ergative aspect=transition collocate
    - 伝える/つたえる intransitive=伝わる/つたわる clause=と collocate
  prolong.v.01: 長引かせる/ながびかせる intransitive=長引く/ながびく aspect=transition
  draw_out.v.02: 引き延ばす/ひきのばす
  puff_up.v.02: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  puff_up.v.01: 膨らませる/ふくらませる intransitive=膨らむ/ふくらむ aspect=transition
  put_on.v.02: 加える/くわえる intransitive=加わる/くわわる aspect=terminal
  quadruple.v.01: 四倍になる/よんばいになる vi transitive=四倍にする/よんばいにする
  raise.v.01:
    - 上げる/あげる intransitive=上がる/あがる aspect=transition
    - 高める/たかめる intransitive=高まる/たかまる aspect=transition collocate
    - 飼育する/しいくする collocate
    - 発生させる/はっせいさせる intransitive=発生する/はっせいする collocate
    - 示す/しめす collocate
    - 引き上げる/ひきあげる collocate
    - 招く/まねく collocate
  redouble.v.01: 倍加する/ばいかする ergative
  cut_down.v.01: 減らす/へらす intransitive=減る/へる aspect=transition
  reduce.v.01:
    - 減らす/へらす intransitive=減る/へる aspect=transition
    - 下げる/さげる intransitive=下がる/さがる aspect=transition collocate
    - 和らげる/やわらげる intransitive=和らぐ/やわらぐ aspect=transition collocate
    - 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition collocate
    - 落とす/おとす intransitive=落ちる/おちる aspect=transition collocate
    - 削減する/さくげんする collocate
    - 小さくする/ちいさくする collocate
    - 軽くする/かるくする intransitive=軽くなる/かるくなる collocate
  cut.v.02: 削減する/さくげんする
  trim.v.03: [削る/けずる, 削減する/さくげんする collocate]
  cut_back.v.02: 削減する/さくげんする
  bring_down.v.06: [減らす/へらす intransitive=減る/へる aspect=transition, 下げる/さげる intransitive=下がる/さがる aspect=transition collocate]
  curtail.v.01: 制限する/せいげんする
  restrict.v.01: 制限する/せいげんする
  step_up.v.02: 速める/はやめる
  revive.v.03: よみがえる godan vi aspect=terminal
  ripen.v.02: 熟す/じゅくす vi aspect=transition
  go_up.v.02: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  rise.v.02:
    - 上昇する/じょうしょうする vi aspect=transition
    - 昇る/のぼる vi place=に aspect=transition collocate
    - 立ち上る/たちのぼる vi collocate
    - 増える/ふえる vi transitive=増やす/ふやす aspect=transition collocate
    - 立ち上がる/たちあがる vi aspect=terminal collocate
    - 増水する/ぞうすいする vi aspect=transition collocate
    - 膨らむ/ふくらむ vi aspect=transition collocate
  root.v.01: 根づく/ねづく vi place=に aspect=transition
  scale_down.v.01: 縮小する/しゅくしょうする
  age.v.02:
    - 年を取る/としをとる vi aspect=transition
    - 熟成する/じゅくせいする vi aspect=transition collocate
    - 高齢化する/こうれいかする vi aspect=transition collocate
  sharpen.v.02: 鮮明にする/せんめいにする
  sharpen.v.03: 鋭くなる/するどくなる vi aspect=transition
  germinate.v.01: 発芽する/はつがする vi aspect=transition
  sprout.v.01: 芽を出す/めをだす vi aspect=terminal
  shoot_up.v.01: 急上昇する/きゅうじょうしょうする vi aspect=transition
  shorten.v.01: [短くする/みじかくする, 短縮する/たんしゅくする collocate]
  shrink.v.03: 縮める/ちぢめる intransitive=縮まる/ちぢまる aspect=transition
  shrink.v.04:
    - 縮む/ちぢむ vi transitive=縮める/ちぢめる aspect=transition
    - 縮小する/しゅくしょうする ergative aspect=transition collocate
    - 減少する/げんしょうする vi transitive=縮める/ちぢめる collocate
  shrink.v.05: 縮小する/しゅくしょうする ergative aspect=transition
  shrink.v.01: しぼむ vi aspect=transition
  wither.v.01: 枯れる/かれる vi transitive=枯らす/からす aspect=transition
  slacken.v.02: 緩める/ゆるめる intransitive=緩む/ゆるむ aspect=transition
  slash.v.04: 大幅に削減する/おおはばにさくげんする
  slacken.v.01: 緩む/ゆるむ vi transitive=緩める/ゆるめる aspect=transition
  slow.v.02: 遅くなる/おそくなる vi aspect=transition
  slow_down.v.02: 遅くなる/おそくなる vi aspect=transition
  slow.v.03: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  slow_down.v.03: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  slump.v.03: 落ち込む/おちこむ vi aspect=transition
  stall.v.03: 引き延ばす/ひきのばす
  stretch.v.04: 伸びる/のびる vi transitive=伸ばす/のばす aspect=transition
  string.v.02: 連ねる/つらねる
  stun.v.01: 気絶させる/きぜつさせる aspect=terminal intransitive=気絶する/きぜつする
  lessen.v.03: 弱まる/よわまる vi transitive=弱める/よわめる aspect=transition
  subside.v.01: 収まる/おさまる vi aspect=transition
  subtract.v.02: 差し引く/さしひく
  suppress.v.05: 抑制する/よくせいする
  swell.v.01: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  swell.v.03: [腫れる/はれる vi aspect=transition, 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition collocate]
  detract.v.01: 損なう/そこなう
  taper.v.01: 先細りになる/さきぼそりになる vi
  thin.v.02: 薄くする/うすくする intransitive=薄くなる/うすくなる
  thin_out.v.01: 間引く/まびく
  triple.v.01: 三倍になる/さんばいになる vi transitive=三倍にする/さんばいにする aspect=transition
  truncate.v.03: 切り詰める/きりつめる
  lower.v.03: 下げる/さげる intransitive=下がる/さがる aspect=transition
  turn_down.v.05: 下げる/さげる intransitive=下がる/さがる aspect=transition
  up.v.01: 上げる/あげる intransitive=上がる/あがる aspect=transition
  upregulate.v.90: 発現を高める/はつげんをたかめる object=の
  wane.v.02: [衰える/おとろえる vi aspect=transition, 欠ける/かける vi aspect=transition collocate]
  mount.v.02: 高まる/たかまる vi transitive=高める/たかめる aspect=transition
  climb.v.03: 上昇する/じょうしょうする vi aspect=transition
  rise.v.08: 上がる/あがる vi transitive=上げる/あげる aspect=transition
  weaken.v.02: [弱まる/よわまる vi transitive=弱める/よわめる aspect=transition, 弱る/よわる vi aspect=transition collocate]
  wear_on.v.01: 過ぎていく/すぎていく vi
  widen.v.01: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition
  broaden.v.02: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  extend.v.01: [広げる/ひろげる intransitive=広がる/ひろがる aspect=transition, 延長する/えんちょうする collocate]
  widen.v.04: 広げる/ひろげる intransitive=広がる/ひろがる aspect=transition
  wilt.v.01: 弱る/よわる vi aspect=transition
