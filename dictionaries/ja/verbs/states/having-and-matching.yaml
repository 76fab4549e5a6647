# Verbs of having, needing, matching and differing.
words:
  abound.v.02: あふれる vi aspect=transition
  bristle.v.01: ひしめく vi
  act_as.v.01: 役割を果たす/やくわりをはたす object=の
  adhere.v.01: 従う/したがう object=に
  align.v.02: そろう vi aspect=transition
  apply.v.02: 適用される/てきようされる vi object=に
  go_for.v.01: 当てはまる/あてはまる object=に aspect=state
  come_close.v.02: 迫る/せまる object=に aspect=transition
  approximate.v.01: 近い/ちかい adjective object=に
  bear.v.01: 持つ/もつ aspect=result stative
  befit.v.01: ふさわしい adjective object=に
  suit.v.03: 似合う/にあう object=に aspect=state
  blend.v.02: 調和する/ちょうわする object=と aspect=result
  approach.v.02: 近づく/ちかづく object=に transitive=近づける/ちかづける aspect=transition
  border_on.v.01: 近い/ちかい adjective object=に
  border.v.02: 接する/せっする object=に aspect=result stative
  bound.v.02: 囲む/かこむ aspect=result
  carry.v.02: 持ち歩く/もちあるく
  take.v.30: 持っていく/もっていく place=に
  carry.v.10: 伴う/ともなう aspect=result
  collide.v.01: 衝突する/しょうとつする object=と aspect=terminal
  jar.v.01: 衝突する/しょうとつする object=と aspect=terminal
  coincide.v.03: 一致する/いっちする object=と aspect=result stative
  come_to_life.v.02: 活気づく/かっきづく vi aspect=transition
  compel.v.02: 必要とする/ひつようとする stative
  conflict.v.01: 対立する/たいりつする object=と aspect=result
  belie.v.01: 矛盾する/むじゅんする object=と aspect=result stative
  contradict.v.01: 矛盾する/むじゅんする object=と aspect=result stative
  contrast.v.02: 対照をなす/たいしょうをなす object=と aspect=result
  correlate.v.01: 相関する/そうかんする vi object=と
  bear_out.v.01: 裏付ける/うらづける clause=こと
  cost.v.02: 失わせる/うしなわせる
  cover.v.04: カバーする
  vary.v.02: 異なる/ことなる object=と aspect=result
  depart.v.02: 逸脱する/いつだつする object=から
  deviate.v.02: 逸脱する/いつだつする object=から
  differ.v.01: 異なる/ことなる object=と source=と aspect=state
  recall.v.03: 思い起こさせる/おもいおこさせる
  echo.v.03: 思い起こさせる/おもいおこさせる
  cover.v.06: 網羅する/もうらする stative
  embrace.v.01: 包含する/ほうがんする aspect=result stative
  encompass.v.01: 包含する/ほうがんする aspect=result stative
  emulate.v.02: エミュレートする
  enclose.v.02: 囲む/かこむ aspect=result
  hold_in.v.01: 閉じ込める/とじこめる place=に aspect=transition
  equal.v.01: 等しい/ひとしい adjective object=に
  equate.v.02: 等しい/ひとしい adjective object=に
  correspond.v.02: 対応する/たいおうする object=に aspect=result stative
  go_past.v.02: 超える/こえる object=を aspect=terminal
  exceed.v.02: 上回る/うわまわる object=を aspect=result
  top.v.01: 上回る/うわまわる object=を aspect=result
  transcend.v.02: しのぐ
  excel.v.01: 秀でる/ひいでる object=に place=に aspect=result stative
  stand_out.v.02: 際立つ/きわだつ vi aspect=result stative
  surpass.v.01: しのぐ
  exhibit.v.01: 示す/しめす clause=こと
  center.v.01: 中心とする/ちゅうしんとする aspect=result stative
  center_on.v.01: 中心とする/ちゅうしんとする aspect=result stative
  concentrate_on.v.01: 集中する/しゅうちゅうする object=に aspect=result
  focus_on.v.01: 焦点を当てる/しょうてんをあてる object=に
  revolve_about.v.01: 中心とする/ちゅうしんとする aspect=result stative
  revolve_around.v.01: 中心とする/ちゅうしんとする aspect=result stative
  follow_suit.v.01: 追随する/ついずいする vi
  frame.v.02: [額に入れる/がくにいれる, 組み立てる/くみたてる collocate]
  give_off.v.01: 発する/はっする
  go_around.v.01: 行き渡る/いきわたる vi aspect=transition
  harbor.v.02: かくまう
  agree.v.04: 合う/あう object=と aspect=result
  accord.v.01: 一致する/いっちする object=と aspect=result stative
  fit_in.v.01: 溶け込む/とけこむ object=に place=に aspect=transition
  harmonize.v.01: 調和する/ちょうわする vi
  harmonise.v.01: 調和する/ちょうわする vi
  have.v.02: ある object=が place=に aspect=state
  feature.v.01: [特徴とする/とくちょうとする aspect=result stative, 取り上げる/とりあげる collocate]
  carry.v.07: 積む/つむ place=に
  contain.v.02: 入る/はいる object=が aspect=result stative
  hold.v.11: 入る/はいる object=が aspect=state
  imitate.v.02: 模倣する/もほうする
  involve.v.03: 伴う/ともなう aspect=result
  include.v.01: 含む/ふくむ aspect=result stative
  incorporate.v.02: 含む/ふくむ stative
  comprise.v.02: 含む/ふくむ aspect=result stative
  contain.v.01: [含む/ふくむ aspect=result stative, 封じ込める/ふうじこめる collocate]
  attach_to.v.02: 付随する/ふずいする object=に aspect=result
  fascinate.v.01: 魅了する/みりょうする
  intrigue.v.01: 興味をそそる/きょうみをそそる object=の
  regard.v.03: 関係する/かんけいする object=に aspect=result
  involve.v.01: 巻き込む/まきこむ
  involve.v.05: 含む/ふくむ aspect=result stative
  keep.v.09: 養う/やしなう
  leave.v.06: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  allow.v.05: 可能にする/かのうにする clause=こと
  allow_for.v.01: 考慮に入れる/こうりょにいれる clause=こと
  look_like.v.01: 似る/にる object=に aspect=result stative
  agree.v.03: 一致する/いっちする object=と aspect=result
  correspond.v.01: 一致する/いっちする object=と aspect=result stative
  fit.v.05: 一致する/いっちする object=と aspect=result stative
  match.v.01: [一致する/いっちする object=と aspect=result stative, 合う/あう object=に collocate, 並ぶ/ならぶ object=に collocate]
  interest.v.03: 関係する/かんけいする object=に aspect=result
  matter_to.v.01: 重要/じゅうよう na object=にとって
  ask.v.05: 求める/もとめる clause=よう
  call_for.v.02: 必要とする/ひつようとする stative
  demand.v.02: 必要とする/ひつようとする stative
  take.v.14: かかる object=が
  involve.v.04: 伴う/ともなう aspect=result
  necessitate.v.01: 必要とする/ひつようとする stative
  need.v.01: 必要/ひつよう na object=が clause=こと
  require.v.01: 必要とする/ひつようとする stative
  oppose.v.03: 対比する/たいひする
  parallel.v.01: 並行する/へいこうする object=と aspect=result stative
  possess.v.01: 備える/そなえる aspect=result stative
  qualify.v.01: 資格を得る/しかくをえる object=の aspect=terminal
  rail.v.02: 柵で囲む/さくでかこむ
  rank.v.03: 上位に立つ/じょういにたつ object=の aspect=result
  read.v.02: 書いてある/かいてある vi clause=と aspect=state
  say.v.04: 書いてある/かいてある vi clause=と aspect=state
  relate.v.02: 関係する/かんけいする object=に aspect=result
  refer.v.02: 関係する/かんけいする object=に aspect=result
  touch_on.v.02: 関係する/かんけいする object=に aspect=result
  touch.v.04: 触れる/ふれる object=に
  come_to.v.02: 関係する/かんけいする object=に aspect=result
  bear_on.v.01: 関係する/かんけいする object=に aspect=result stative
  concern.v.01: 関わる/かかわる object=に aspect=result stative
  pertain.v.01: 関係する/かんけいする object=に aspect=result stative
  stand_for.v.03: 代わりになる/かわりになる object=の
  represent.v.01: 相当する/そうとうする object=に aspect=state
  resemble.v.01: 似る/にる object=に aspect=result stative
  retain.v.01: 保持する/ほじする
  rhyme.v.02: 韻を踏む/いんをふむ vi
  fulfill.v.02: 満たす/みたす aspect=transition
  live_up_to.v.01: 応える/こたえる object=に
  satisfy.v.01: 満たす/みたす aspect=transition
  function.v.02: 機能する/きのうする vi complement=として
  serve.v.01: 役立つ/やくだつ object=に clause=の
  shelter.v.01: 保護する/ほごする
  boast.v.02: 誇る/ほこる
  star.v.01: 主役にする/しゅやくにする
  do.v.07: 間に合う/まにあう vi aspect=terminal
  suffice.v.01: 足りる/たりる vi aspect=state
  accommodate.v.01: 合う/あう object=に aspect=state
  fit.v.01: 合う/あう object=に aspect=state
  suit.v.01: 合う/あう object=に aspect=state
  take_after.v.01: 似る/にる object=に aspect=result stative
  take_in.v.01: [引き取る/ひきとる, 理解する/りかいする clause=こと collocate, 眺める/ながめる collocate]
  duplicate.v.02: 複製する/ふくせいする
  combine.v.01: 兼ね備える/かねそなえる aspect=result stative
  vary.v.03: 変動する/へんどうする vi
  wear.v.03: 浮かべる/うかべる
