# Verbs of being and relation.
words:
  abide.v.01: とどまる vi place=に aspect=result
  abide.v.02: 我慢する/がまんする clause=の
  abound.v.01: 豊富にある/ほうふにある vi place=に aspect=state
  abound.v.02: あふれる vi aspect=transition
  accommodate.v.01: 合う/あう object=に aspect=state
  accommodate.v.02: 適応させる/てきおうさせる intransitive=適応する/てきおうする
  accommodate.v.03: 便宜を図る/べんぎをはかる object=に
  accommodate.v.04: 収容する/しゅうようする place=に
  accompany.v.01: 伴う/ともなう object=に aspect=result
  accompany.v.02: 同行する/どうこうする object=に
  accompany.v.03: 伴奏する/ばんそうする object=の
  accompany.v.04: 付き添う/つきそう object=に
  accord.v.01: 一致する/いっちする object=と aspect=result stative
  accord.v.02: 与える/あたえる
  account.v.01: 占める/しめる stative
  account_for.v.01: [説明する/せつめいする clause=と, 占める/しめる stative collocate]
  account_for.v.02: 説明する/せつめいする clause=と
  act_as.v.01: 役割を果たす/やくわりをはたす object=の
  act_as.v.02: ふりをする object=の
  add_up.v.01: なる vi aspect=transition
  add_up.v.02: 合計する/ごうけいする
  adhere.v.01: 従う/したがう object=に
  adhere.v.02: 守る/まもる
  adhere.v.03: 付着する/ふちゃくする object=に place=に aspect=terminal
  allow_for.v.01: 考慮に入れる/こうりょにいれる clause=こと
  amount.v.01: 等しい/ひとしい adjective object=に
  amount.v.02: 達する/たっする object=に aspect=terminal
  amount.v.03: なる object=に aspect=transition
  approximate.v.01: 近い/ちかい adjective object=に
  approximate.v.02: 概算する/がいさんする
  arise.v.01: 生じる/しょうじる vi aspect=transition
  arise.v.02: 生じる/しょうじる vi aspect=transition
  arise.v.03: 立ち上がる/たちあがる vi aspect=terminal
  arise.v.04: 生じる/しょうじる vi aspect=transition
  arise.v.05: 立ち上る/たちのぼる vi
  attach_to.v.01: 付随する/ふずいする object=に aspect=result
  attach_to.v.02: 付随する/ふずいする object=に aspect=result
  attend.v.01:
    - 出席する/しゅっせきする object=に aspect=result
    - 通う/かよう object=に collocate
    - 参列する/さんれつする object=に collocate
    - 受ける/うける collocate
  attend.v.02: 世話をする/せわをする object=の
  attend.v.03: 伴う/ともなう object=に aspect=result
  attend.v.04: 付き添う/つきそう object=に
  attend.v.05: 注意を払う/ちゅういをはらう object=に
  average.v.01: 平均する/へいきんする
  average.v.02: 平均する/へいきんする
  average.v.03: 平均を出す/へいきんをだす object=の
  balance.v.01: バランスを取る/バランスをとる object=の
  balance.v.02: 収支を合わせる/しゅうしをあわせる object=の
  balance.v.03: バランスを取る/バランスをとる object=の
  balance.v.04: 釣り合う/つりあう object=と aspect=result stative
  be_due.v.01: 起因する/きいんする object=に aspect=result stative
  bear.v.01: 持つ/もつ aspect=result stative
  bear.v.02: 産む/うむ aspect=terminal
  bear.v.03:
    - 耐える/たえる object=に clause=こと
    - つける collocate
    - 負う/おう aspect=terminal collocate
    - 産む/うむ aspect=terminal collocate
  bear.v.04: 担ぐ/かつぐ
  bear.v.05: つける
  bear.v.06: 負担する/ふたんする
  bear_on.v.01: 関係する/かんけいする object=に aspect=result stative
  bear_on.v.02: 影響する/えいきょうする object=に
  bear_out.v.01: 裏付ける/うらづける clause=こと
  befit.v.01: ふさわしい adjective object=に
  belie.v.01: 矛盾する/むじゅんする object=と aspect=result stative
  belie.v.02: 偽る/いつわる
  belong_to.v.01: 属する/ぞくする object=に aspect=result stative
  border_on.v.01: 近い/ちかい adjective object=に
  bridge.v.01: 埋める/うめる intransitive=埋まる/うまる aspect=transition
  bridge.v.02: 橋を架ける/はしをかける object=に
  bristle.v.01: ひしめく vi
  bristle.v.02: 逆立つ/さかだつ vi aspect=transition
  build_on.v.01: 土台にする/どだいにする
  camp.v.01: キャンプする vi
  camp.v.02: キャンプする vi
  cap.v.01: 覆う/おおう aspect=transition
  cap.v.02: 上限を設ける/じょうげんをもうける object=に
  cease.v.01: やめる clause=の aspect=terminal
  cease.v.02: やむ vi aspect=terminal
  center.v.01: 中心とする/ちゅうしんとする aspect=result stative
  center.v.02: 集中させる/しゅうちゅうさせる intransitive=集中する/しゅうちゅうする
  center_on.v.01: 中心とする/ちゅうしんとする aspect=result stative
  center_on.v.02: 中心とする/ちゅうしんとする aspect=result stative
  coexist.v.01: 共存する/きょうぞんする object=と
  coexist.v.02: 共存する/きょうぞんする object=と
  coincide.v.01: 重なる/かさなる object=と aspect=result
  coincide.v.02: 重なる/かさなる object=と aspect=result
  coincide.v.03: 一致する/いっちする object=と aspect=result stative
  combine.v.01: 兼ね備える/かねそなえる aspect=result stative
  combine.v.02: 組み合わせる/くみあわせる
  combine.v.03: 混ぜ合わせる/まぜあわせる intransitive=混ざり合う/まざりあう aspect=transition
  combine.v.04: 合わせる/あわせる
  combine.v.05: 連合する/れんごうする object=と aspect=terminal
  combine.v.06: 結合する/けつごうする ergative object=と aspect=terminal
  come_after.v.01: 続く/つづく object=に
  come_after.v.02: 後を継ぐ/あとをつぐ object=の aspect=terminal
  come_in_for.v.01: 受ける/うける
  come_in_handy.v.01: 役に立つ/やくにたつ vi
  come_with.v.01: 付く/つく object=が aspect=result stative
  compensate.v.01: 補う/おぎなう
  compensate.v.02: 補償する/ほしょうする
  compose.v.01: 構成する/こうせいする stative
  compose.v.02: 作曲する/さっきょくする
  compose.v.03: 執筆する/しっぴつする
  compose.v.04: 作成する/さくせいする
  compose.v.05: 落ち着かせる/おちつかせる
  comprise.v.01: 成る/なる object=から aspect=result stative
  comprise.v.02: 含む/ふくむ aspect=result stative
  comprise.v.03: 構成する/こうせいする stative
  concentrate_on.v.01: 集中する/しゅうちゅうする object=に aspect=result
  concern.v.01: 関わる/かかわる object=に aspect=result stative
  concern.v.02: 心配させる/しんぱいさせる intransitive=心配する/しんぱいする
  conflict.v.01: 対立する/たいりつする object=と aspect=result
  conflict.v.02: 抵触する/ていしょくする object=に
  conform.v.01: 適合する/てきごうする object=に aspect=result stative
  conform.v.02: 順応する/じゅんのうする object=に aspect=transition
  conform_to.v.01: 適合する/てきごうする object=に aspect=result stative
  conform_to.v.02: 従う/したがう object=に
  consist.v.01: ある object=に place=に aspect=state
  consist.v.02: 成る/なる object=から aspect=result stative
  constitute.v.01: 構成する/こうせいする stative
  constitute.v.02: 設置する/せっちする place=に
  contain.v.01: 含む/ふくむ aspect=result stative
  contain.v.02: 入る/はいる object=が aspect=result stative
  contain.v.03: 抑える/おさえる
  continue.v.01: 続ける/つづける clause=の intransitive=続く/つづく
  continue.v.02: 続ける/つづける clause=の intransitive=続く/つづく
  continue.v.03: 継続する/けいぞくする ergative
  continue.v.04: 進み続ける/すすみつづける vi
  continue.v.05: 維持する/いじする
  continue.v.06: 続ける/つづける clause=の intransitive=続く/つづく
  contradict.v.01: 矛盾する/むじゅんする object=と aspect=result stative
  contradict.v.02: 否定する/ひていする clause=こと
  correlate.v.01: 相関する/そうかんする object=と aspect=result stative
  correlate.v.02: 関連づける/かんれんづける
  correspond.v.01: 一致する/いっちする object=と aspect=result stative
  correspond.v.02: 対応する/たいおうする object=に aspect=result stative
  correspond.v.03: 文通する/ぶんつうする object=と
  cost.v.01: かかる object=が aspect=state
  cost.v.02: 失わせる/うしなわせる
  dangle.v.01: ぶら下がる/ぶらさがる vi place=に transitive=ぶら下げる/ぶらさげる aspect=result
  dangle.v.02: ぶら下げる/ぶらさげる place=に intransitive=ぶら下がる/ぶらさがる+place=に aspect=result
  date_back.v.01: さかのぼる object=に
  date_from.v.01: さかのぼる object=に
  defer.v.01: 先送りする/さきおくりする
  defer.v.02: 従う/したがう object=に
  define.v.01: 規定する/きていする
  define.v.02: 定義する/ていぎする complement=と standing
  define.v.03: 明確にする/めいかくにする
  define.v.04: 際立たせる/きわだたせる
  defy.v.01: 逆らう/さからう object=に
  defy.v.02: 拒む/こばむ clause=こと
  defy.v.03: 挑む/いどむ object=に
  depend.v.01:
    - よる object=に about=に godan aspect=state computing=依存する/いぞんする+object=に+stative
    - 依存する/いぞんする object=に about=に stative collocate
  depend.v.02: 頼る/たよる object=に
  depend_on.v.01: 依存する/いぞんする object=に aspect=result stative
  depend_on.v.02: 頼る/たよる object=に
  depend_upon.v.01: 依存する/いぞんする object=に aspect=result stative
  depend_upon.v.02: 頼る/たよる object=に
  descend.v.02: 由来する/ゆらいする object=に aspect=result stative
  deserve.v.01: 値する/あたいする object=に aspect=state
  differ.v.01: 異なる/ことなる object=と source=と aspect=state
  differ.v.02: 意見を異にする/いけんをことにする object=と
  discontinue.v.01: 中止する/ちゅうしする aspect=terminal
  discontinue.v.02: 途絶える/とだえる vi aspect=terminal
  do_well.v.01: うまくやる vi
  dominate.v.01: 優位を占める/ゆういをしめる object=で aspect=result stative
  dominate.v.02: 支配する/しはいする
  dominate.v.03: 圧倒する/あっとうする
  dot.v.01: 点在する/てんざいする object=に aspect=result stative
  dot.v.02: ちりばめる
  drag_one's_feet.v.01: ぐずぐずする vi
  drag_out.v.01: 長引く/ながびく vi
  dwarf.v.01: 小さく見せる/ちいさくみせる
  dwell_on.v.01: こだわる object=に
  eclipse.v.01: しのぐ
  eclipse.v.02: 覆い隠す/おおいかくす
  embody.v.01: 体現する/たいげんする stative
  embody.v.02: 演じる/えんじる
  embody.v.03: 体現する/たいげんする stative
  embrace.v.01: 包含する/ほうがんする aspect=result stative
  embrace.v.02: 抱きしめる/だきしめる
  embrace.v.03: 受け入れる/うけいれる
  emulate.v.01: 見習う/みならう
  emulate.v.02: エミュレートする
  encamp.v.01: 野営する/やえいする vi
  encompass.v.01: 包含する/ほうがんする aspect=result stative
  end.v.01: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  end.v.02: 終わらせる/おわらせる intransitive=終わる/おわる aspect=terminal
  end.v.03: 締めくくる/しめくくる
  endanger.v.01: 脅かす/おびやかす
  endanger.v.02: 危険にさらす/きけんにさらす
  ensue.v.01: 続いて起こる/つづいておこる vi aspect=terminal
  entail.v.01: 伴う/ともなう aspect=result
  entail.v.02: 伴う/ともなう aspect=result
  epitomize.v.01: 象徴する/しょうちょうする stative
  equal.v.01: 等しい/ひとしい adjective object=に
  equal.v.02: 匹敵する/ひってきする object=に aspect=state
  exceed.v.01: 超える/こえる object=を aspect=terminal stative
  exceed.v.02: 上回る/うわまわる object=を aspect=result
  exceed.v.03: 上回る/うわまわる object=を aspect=result
  excel.v.01: 秀でる/ひいでる object=に place=に aspect=result stative
  exemplify.v.01: 体現する/たいげんする stative
  exemplify.v.02: 例示する/れいじする
  exhibit.v.01: 示す/しめす clause=こと
  exhibit.v.02: 展示する/てんじする
  exhibit.v.03: 披露する/ひろうする
  exist.v.01: 存在する/そんざいする vi place=に aspect=state
  exist.v.02: 生きる/いきる vi aspect=result
  expire.v.01: 期限が切れる/きげんがきれる vi aspect=terminal
  expire.v.02: 息を引き取る/いきをひきとる vi aspect=terminal
  extend_to.v.01: 及ぶ/およぶ object=に aspect=result
  fall_into.v.01: 該当する/がいとうする object=に aspect=result
  fall_short_of.v.01: 下回る/したまわる object=を aspect=result
  falter.v.01: ぐらつく vi
  falter.v.02: たじろぐ vi
  falter.v.03: よろめく vi
  fascinate.v.01: 魅了する/みりょうする
  fascinate.v.02: 魅了する/みりょうする
  feature.v.01: 特徴とする/とくちょうとする aspect=result stative
  fit.v.01: 合う/あう object=に aspect=state
  fit.v.02: 合う/あう object=に aspect=state
  fit.v.03: 合わせる/あわせる
  fit.v.04: はめ込む/はめこむ place=に
  fit.v.05: 一致する/いっちする object=と aspect=result stative
  fit.v.06: 合う/あう object=に aspect=state
  fit_in.v.01: 溶け込む/とけこむ object=に place=に aspect=transition
  flank.v.01: 両側に並ぶ/りょうがわにならぶ object=の aspect=result stative
  focus_on.v.01: 焦点を当てる/しょうてんをあてる object=に
  foil.v.02: 阻止する/そしする clause=の
  follow_suit.v.01: 追随する/ついずいする vi
  forego.v.01: 先立つ/さきだつ object=に
  forego.v.02: 見送る/みおくる
  front.v.01: 面する/めんする object=に aspect=result stative
  front.v.02: 立ち向かう/たちむかう object=に
  fry.v.02:
    - 揚げる/あげる intransitive=揚がる/あがる aspect=transition
    - 炒める/いためる collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
  get_along.v.01: やっていく vi
  get_along.v.02: 仲良くやる/なかよくやる object=と
  get_into.v.01: 関わる/かかわる object=に
  get_into.v.02: 入る/はいる object=に place=に transitive=入れる/いれる aspect=terminal
  get_into.v.03: 入学する/にゅうがくする object=に place=に aspect=terminal
  get_into.v.04: 熱中する/ねっちゅうする object=に aspect=result
  give_off.v.01: 発する/はっする
  give_off.v.02: 発する/はっする
  go_against.v.01: 反する/はんする object=に aspect=result
  go_against.v.02: 反する/はんする object=に aspect=result
  go_around.v.01: 行き渡る/いきわたる vi aspect=transition
  go_around.v.02: 広まる/ひろまる vi transitive=広める/ひろめる aspect=transition
  go_back.v.01: さかのぼる object=に
  go_back.v.02: 戻る/もどる vi place=に transitive=戻す/もどす aspect=terminal
  go_down.v.04: 残る/のこる vi place=に transitive=残す/のこす aspect=transition
  go_for.v.01: 当てはまる/あてはまる object=に aspect=state
  go_for.v.02: 応じる/おうじる object=に
  go_for.v.03: 目指す/めざす clause=こと
  go_on.v.01: 続く/つづく vi transitive=続ける/つづける
  go_on.v.02: 起こる/おこる vi aspect=terminal
  go_on.v.03: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  go_on.v.04: 続ける/つづける clause=の intransitive=続く/つづく
  go_on.v.05: つく vi transitive=つける aspect=terminal
  go_to.v.01: 行く/いく object=に aspect=terminal
  go_with.v.01: 伴う/ともなう object=に aspect=result
  go_with.v.02: 合う/あう object=に aspect=state
  hang_around.v.01: うろつく object=を place=を
  head_up.v.01: 率いる/ひきいる aspect=result
  hesitate.v.01: ためらう clause=の
  hesitate.v.02: 口ごもる/くちごもる vi
  hinge_on.v.01: 左右される/さゆうされる object=に
  hold.v.01: 保つ/たもつ aspect=result
  hold.v.02:
    - 持つ/もつ aspect=result computing=保持する/ほじする+stative
    - 開く/ひらく collocate
    - 行う/おこなう collocate
    - 握る/にぎる aspect=transition collocate
    - 抱く/だく aspect=result collocate
    - 止める/とめる collocate
    - さす collocate
    - 保持する/ほじする collocate
    - 保有する/ほゆうする stative collocate
    - 務める/つとめる collocate
    - 押さえる/おさえる collocate
  hold.v.03: [開く/ひらく, 行う/おこなう collocate]
  hold.v.04: 保有する/ほゆうする aspect=result stative
  hold.v.05: [考える/かんがえる clause=と complement=と stative, 持つ/もつ stative collocate]
  hold.v.06: 抱く/いだく aspect=result stative
  hold.v.07: 拘束する/こうそくする
  hold.v.08: 取っておく/とっておく
  hold.v.09: 保有する/ほゆうする aspect=result stative
  hold.v.10: 支える/ささえる
  hold.v.11: 入る/はいる object=が aspect=state
  hold.v.12: 収容する/しゅうようする place=に
  hold.v.13: 持ちこたえる/もちこたえる vi
  hold.v.15: 当てはまる/あてはまる object=に aspect=state
  hold.v.16: 主張する/しゅちょうする clause=と
  hold.v.18: 入る/はいる object=が aspect=state
  hold_in.v.01: 閉じ込める/とじこめる place=に aspect=transition
  hold_in.v.02: こらえる clause=の
  honeymoon.v.01: 新婚旅行をする/しんこんりょこうをする vi
  house.v.01: 収容する/しゅうようする place=に
  house.v.02: 住まわせる/すまわせる place=に
  hover.v.01: 迷う/まよう vi
  hover.v.02: うろうろする vi place=を
  hover.v.03: 空中に浮かぶ/くうちゅうにうかぶ vi aspect=result
  hover.v.04: 空中に浮かぶ/くうちゅうにうかぶ vi aspect=result
  incline.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  incline.v.02: 傾ける/かたむける intransitive=傾く/かたむく aspect=transition
  include.v.01: 含む/ふくむ aspect=result stative
  include.v.02: 含める/ふくめる
  include.v.03: 含める/ふくめる
  include.v.04: 加える/くわえる
  incur.v.01: 招く/まねく
  incur.v.02: 被る/こうむる
  inhabit.v.01: 住む/すむ object=に place=に aspect=result stative
  inhabit.v.02: 宿る/やどる object=に aspect=result stative
  intrigue.v.01: 興味をそそる/きょうみをそそる object=の
  involve.v.01: 巻き込む/まきこむ
  involve.v.02: 関与させる/かんよさせる intransitive=関与する/かんよする
  involve.v.03: 伴う/ともなう aspect=result
  involve.v.04: 伴う/ともなう aspect=result
  involve.v.05: 含む/ふくむ aspect=result stative
  jar.v.01: 衝突する/しょうとつする object=と aspect=terminal
  jar.v.02: 揺さぶる/ゆさぶる
  jeopardize.v.01: 危うくする/あやうくする
  jeopardize.v.02: 危険にさらす/きけんにさらす
  keep.v.01:
    - 保つ/たもつ aspect=result
    - 守る/まもる collocate
    - つける collocate
    - 飼う/かう aspect=result stative collocate
    - 取っておく/とっておく collocate
    - 維持する/いじする collocate
  keep.v.02: 続ける/つづける clause=の intransitive=続く/つづく
  keep.v.03:
    - 取っておく/とっておく
    - 守る/まもる collocate
    - つける collocate
    - 飼う/かう aspect=result stative collocate
    - 維持する/いじする collocate
  keep.v.04: 妨げる/さまたげる clause=の
  keep.v.05: 守る/まもる
  keep.v.06: 守る/まもる
  keep.v.07: 管理する/かんりする
  keep.v.08: つける
  keep.v.09: 養う/やしなう
  keep.v.10: 維持する/いじする
  keep.v.11: 養う/やしなう
  keep.v.12: 日持ちする/ひもちする vi
  keep.v.15: 飼う/かう aspect=result stative
  keep.v.17: 保管する/ほかんする place=に
  keep.v.20: 引き止める/ひきとめる
  keep_company.v.01: 付き合う/つきあう object=に aspect=result
  keep_on.v.01: 続ける/つづける clause=の intransitive=続く/つづく
  lack.v.01: 欠く/かく aspect=result stative
  lap.v.01: 重なる/かさなる object=と aspect=result
  lap.v.02: なめる
  last.v.01:
    - 続く/つづく vi
    - もつ vi collocate
  last.v.02: 持ちこたえる/もちこたえる vi
  lay_off.v.01: やめる clause=の aspect=terminal
  lay_off.v.02: 解雇する/かいこする aspect=terminal
  lay_over.v.01: 途中降機する/とちゅうこうきする vi
  lay_over.v.02: 重ねる/かさねる place=に intransitive=重なる/かさなる+place=に aspect=transition
  leave_off.v.01: やめる clause=の aspect=terminal
  leave_off.v.02: 省く/はぶく
  lie.v.01: 位置する/いちする vi place=に aspect=result stative
  lie.v.02: 横たわる/よこたわる vi place=に transitive=横たえる/よこたえる aspect=result
  lie.v.03: ある vi place=に aspect=state
  lie.v.04: ある vi place=に aspect=state
  lie.v.05: うそをつく vi clause=と
  lie.v.06: ある vi place=に aspect=state
  lie.v.07: 横になる/よこになる vi place=に aspect=terminal
  lie_in.v.01: ある object=に place=に aspect=state
  line.v.01: 沿って並ぶ/そってならぶ object=に aspect=result stative
  line.v.02: 裏地を付ける/うらじをつける object=に
  line_up.v.01: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  line_up.v.02: そろえる intransitive=そろう aspect=transition
  line_up.v.03: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  line_up.v.04: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  linger.v.01: 残る/のこる vi place=に transitive=残す/のこす aspect=transition
  linger.v.02: 居残る/いのこる vi place=に aspect=result
  linger.v.03: 居残る/いのこる vi place=に aspect=result
  linger.v.04: ぐずぐずする vi
  litter.v.01: 散乱する/さんらんする object=に aspect=result
  litter.v.02: 散らかす/ちらかす intransitive=散らかる/ちらかる aspect=transition
  live.v.01: 住む/すむ vi place=に aspect=result stative
  live.v.02: 暮らす/くらす vi stative
  live.v.03: 生き延びる/いきのびる object=を aspect=terminal
  live.v.04: 生活する/せいかつする vi stative
  live.v.05: 生きる/いきる vi aspect=result stative
  live.v.06: 体験する/たいけんする
  live_up_to.v.01: 応える/こたえる object=に
  loaf.v.01: 怠ける/なまける vi
  localize.v.01: 突き止める/つきとめる
  lodge.v.01: 泊まる/とまる vi place=に aspect=result
  lodge.v.02: 突き刺す/つきさす place=に intransitive=突き刺さる/つきささる+place=に aspect=transition
  lodge.v.03: 申し立てる/もうしたてる
  loiter.v.01: うろつく object=を place=を
  look_across.v.01: 見渡す/みわたす
  look_like.v.01: 似る/にる object=に aspect=result stative
  look_out_on.v.01: 面する/めんする object=に aspect=result stative
  loom.v.01: ぼんやり現れる/ぼんやりあらわれる vi place=に
  loom.v.02: そびえる vi place=に aspect=result stative
  loom.v.03: 迫る/せまる vi aspect=transition
  lurk.v.01: 潜む/ひそむ vi place=に aspect=result
  lurk.v.02: うろつく object=を place=を
  maintain.v.01: [維持する/いじする, 保守する/ほしゅする collocate, 整備する/せいびする collocate]
  maintain.v.02: 整備する/せいびする
  maintain.v.03: 養う/やしなう
  maintain.v.04: 主張する/しゅちょうする clause=と
  maintain.v.05: 保つ/たもつ aspect=result
  make_it.v.01: 切り抜ける/きりぬける vi aspect=terminal
  make_it.v.02: 成功する/せいこうする vi clause=こと aspect=terminal
  make_sense.v.01: 理にかなう/りにかなう vi aspect=result stative
  make_up.v.01: [構成する/こうせいする stative, 決める/きめる collocate]
  make_up.v.02: 作り上げる/つくりあげる
  make_up.v.03: 埋め合わせる/うめあわせる
  make_up.v.04: 取り戻す/とりもどす aspect=terminal
  make_up.v.05: でっち上げる/でっちあげる
  make_up.v.06: 整える/ととのえる intransitive=整う/ととのう aspect=transition
  make_up.v.08: 仲直りする/なかなおりする object=と aspect=terminal
  make_up.v.09: 化粧する/けしょうする vi
  match.v.01: 一致する/いっちする object=と aspect=result stative
  match.v.03: 組み合わせる/くみあわせる
  match.v.04: 匹敵する/ひってきする object=に aspect=state
  match.v.05: 合わせる/あわせる
  matter.v.01: 重要/じゅうよう na object=にとって
  matter_to.v.01: 重要/じゅうよう na object=にとって
  menace.v.01: 脅かす/おびやかす
  menace.v.02: 脅す/おどす clause=と
  merit.v.01: 値する/あたいする object=に aspect=state
  necessitate.v.01: 必要とする/ひつようとする stative
  necessitate.v.02: 伴う/ともなう aspect=result
  need.v.01: 必要/ひつよう na object=が clause=こと
  need.v.02: 必要/ひつよう na object=が clause=こと
  need.v.03: 必要/ひつよう na object=が clause=こと
  nest.v.01: 巣を作る/すをつくる vi place=に
  nest.v.02: 入れ子にする/いれこにする
  number.v.01: 上る/のぼる object=に aspect=terminal
  number.v.02: 番号を付ける/ばんごうをつける object=に
  number.v.03: 数える/かぞえる
  offset.v.01: 相殺する/そうさいする
  offset.v.02: 埋め合わせる/うめあわせる
  orient.v.01: 向く/むく object=を aspect=result stative
  orient.v.02: 方角を確かめる/ほうがくをたしかめる vi
  orient.v.03: 向ける/むける intransitive=向く/むく aspect=transition
  originate.v.01: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  originate.v.02: 創始する/そうしする
  originate_in.v.01: 由来する/ゆらいする object=に aspect=result stative
  outlast.v.01: 長持ちする/ながもちする object=より
  outlive.v.01: 長生きする/ながいきする object=より
  outnumber.v.01: 数で上回る/かずでうわまわる aspect=result stative
  overlap.v.01: 重なる/かさなる object=と aspect=result
  overlap.v.02: 重なる/かさなる object=と aspect=result
  parallel.v.01: 並行する/へいこうする object=と aspect=result stative
  pause.v.01: 一休みする/ひとやすみする vi
  pause.v.02: 一時停止する/いちじていしする
  perpetuate.v.01: 永続させる/えいぞくさせる intransitive=永続する/えいぞくする
  persist.v.01: 続く/つづく vi
  persist.v.02: 固執する/こしつする object=に
  persist.v.03: 残る/のこる vi place=に transitive=残す/のこす aspect=transition
  persist_in.v.01: 固執する/こしつする object=に
  personify.v.01: 擬人化する/ぎじんかする
  personify.v.02: 体現する/たいげんする stative
  pertain.v.01: 関係する/かんけいする object=に aspect=result stative
  pertain.v.02: 付随する/ふずいする object=に aspect=result
  populate.v.01: 住む/すむ object=に place=に aspect=result stative
  populate.v.02: 入植する/にゅうしょくする object=に
  pose.v.01: [もたらす, 投げかける/なげかける collocate]
  pose.v.02: ポーズを取る/ポーズをとる vi
  pose.v.03: 装う/よそおう
  possess.v.01: 備える/そなえる aspect=result stative
  possess.v.02: 所有する/しょゆうする aspect=result stative
  possess.v.03: 取りつく/とりつく object=に aspect=result
  postpone.v.01: 延期する/えんきする clause=の aspect=terminal
  precede.v.01: 先立つ/さきだつ object=に
  precede.v.02: 先行する/せんこうする object=に
  precede.v.03: 前任を務める/ぜんにんをつとめる object=の
  precede.v.04: 先行する/せんこうする object=に
  predominate.v.01: 優勢/ゆうせい na
  preserve.v.01: 維持する/いじする
  preserve.v.02: 保護する/ほごする
  preserve.v.03: 保存する/ほぞんする place=に
  preserve.v.04: 保存する/ほぞんする place=に
  prevail.v.01: 優勢/ゆうせい na
  prevail.v.02: 通用する/つうようする vi
  prevail.v.03: 存続する/そんぞくする vi
  prevail.v.04: 勝つ/かつ object=に aspect=terminal
  procrastinate.v.01: 先延ばしにする/さきのばしにする clause=の
  procrastinate.v.02: 先延ばしにする/さきのばしにする clause=の
  protrude.v.01: 突き出る/つきでる vi aspect=result stative
  protrude.v.02: 突き出る/つきでる vi aspect=result stative
  prove.v.01: 判明する/はんめいする vi clause=と complement=と aspect=terminal
  prove.v.02: 証明する/しょうめいする clause=こと
  prove.v.03: 裏付ける/うらづける clause=こと
  prove.v.04: 証明する/しょうめいする clause=こと
  put_off.v.01: 延期する/えんきする clause=の aspect=terminal
  put_off.v.02: うんざりさせる intransitive=うんざりする
  qualify.v.01: 資格を得る/しかくをえる object=の aspect=terminal
  qualify.v.02: 資格を与える/しかくをあたえる object=に
  qualify.v.03: 限定する/げんていする
  qualify.v.04: 資格を与える/しかくをあたえる object=に
  queue.v.01: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  queue_up.v.01: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  quit.v.01:
    - やめる clause=の aspect=terminal
    - 辞める/やめる aspect=terminal collocate
  quit.v.02: 辞める/やめる aspect=terminal
  quit.v.03: 去る/さる object=を source=を aspect=terminal
  rage.v.01: 暴れる/あばれる vi
  rage.v.02: 猛威を振るう/もういをふるう vi
  rage.v.03: 激怒する/げきどする object=に
  ramble.v.01: とりとめなく話す/とりとめなくはなす vi
  ramble.v.02: ぶらつく vi place=を
  range.v.01: 及ぶ/およぶ object=に aspect=result
  range.v.02: 歩き回る/あるきまわる object=を place=を
  range.v.04: 分布する/ぶんぷする vi place=に aspect=result stative
  range.v.05: 並べる/ならべる place=に intransitive=並ぶ/ならぶ+place=に aspect=transition
  reach_into.v.01: 及ぶ/およぶ object=に aspect=result
  redefine.v.01: 再定義する/さいていぎする
  refrain.v.01: 控える/ひかえる clause=の source=を
  relent.v.01: 折れる/おれる vi aspect=terminal
  remain_firm.v.01: 踏みとどまる/ふみとどまる vi place=に aspect=terminal
  represent.v.01: 相当する/そうとうする object=に aspect=state
  represent.v.02: [表す/あらわす aspect=result stative, 代表する/だいひょうする collocate]
  represent.v.03: 代表する/だいひょうする stative
  represent.v.04: 代表する/だいひょうする stative
  represent.v.05: 表す/あらわす aspect=result stative
  represent.v.06: 象徴する/しょうちょうする stative
  require.v.01: 必要とする/ひつようとする stative
  require.v.02: 要求する/ようきゅうする clause=よう
  require.v.03: 義務づける/ぎむづける object=に clause=こと
  require.v.04: 必要とする/ひつようとする stative
  resemble.v.01: 似る/にる object=に aspect=result stative
  reside.v.01: 居住する/きょじゅうする vi place=に aspect=result stative
  reside.v.02: 居住する/きょじゅうする vi place=に aspect=result stative
  resist.v.01: 拒む/こばむ clause=こと
  resist.v.02: 抵抗する/ていこうする object=に
  resist.v.03: 反対する/はんたいする object=に clause=こと
  resist.v.04: 耐える/たえる object=に clause=こと
  result.v.01: 生じる/しょうじる vi aspect=transition
  result.v.02: もたらす
  retain.v.01: 保持する/ほじする
  retain.v.02: 維持する/いじする
  retain.v.03: 保持する/ほじする
  revolve_about.v.01: 中心とする/ちゅうしんとする aspect=result stative
  revolve_around.v.01: 中心とする/ちゅうしんとする aspect=result stative
  revolve_around.v.02: 周りを回る/まわりをまわる object=の
  rhyme.v.02: 韻を踏む/いんをふむ vi
  rival.v.01: 匹敵する/ひってきする object=に aspect=state
  rival.v.02: 張り合う/はりあう object=と
  rule_out.v.01: 排除する/はいじょする
  rule_out.v.02: 排除する/はいじょする
  rule_out.v.03: 排除する/はいじょする
  run_into.v.01: 直面する/ちょくめんする object=に aspect=result
  run_into.v.02:
    - ぶつかる object=に transitive=ぶつける aspect=terminal
    - ばったり会う/ばったりあう object=に collocate
  run_into.v.03: ぶつかる object=に transitive=ぶつける aspect=terminal
  satisfy.v.01: 満たす/みたす aspect=transition
  satisfy.v.02: 満足させる/まんぞくさせる standing intransitive=満足する/まんぞくする
  satisfy.v.03: 満たす/みたす aspect=transition
  scale.v.01: 測る/はかる
  scale.v.02: 調整する/ちょうせいする
  scale.v.04: よじ登る/よじのぼる object=に
  scale.v.05: よじ登る/よじのぼる object=に
  separate.v.01: 隔てる/へだてる aspect=result stative
  separate.v.02: 引き離す/ひきはなす
  separate.v.03: 区別する/くべつする
  separate.v.04: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  separate.v.05: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  separate.v.06: 分類する/ぶんるいする
  serve.v.01: 役立つ/やくだつ object=に clause=の
  serve.v.02: 務める/つとめる
  serve.v.03: 役立つ/やくだつ object=に clause=の
  serve.v.04: サービスを提供する/サービスをていきょうする object=に
  serve.v.05: 出す/だす
  serve.v.06:
    - 出す/だす
    - 仕える/つかえる object=に collocate
    - 務める/つとめる collocate
    - 接客する/せっきゃくする object=に collocate
    - 服役する/ふくえきする collocate
    - 果たす/はたす collocate
    - 応対する/おうたいする object=に collocate
    - 奉仕する/ほうしする object=に collocate
  serve.v.07: 尽くす/つくす object=に
  serve.v.08: 役立つ/やくだつ object=に clause=の
  serve.v.09: [服役する/ふくえきする vi, 務める/つとめる collocate]
  serve.v.10: 仕える/つかえる object=に
  serve.v.13: 兵役に就く/へいえきにつく vi aspect=result
  serve.v.15: サーブする
  set_back.v.01: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  set_back.v.02: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  set_in.v.01: 始まる/はじまる vi
  share.v.01: 共有する/きょうゆうする
  share.v.02:
    - 共有する/きょうゆうする
    - 分け合う/わけあう collocate
    - 分かち合う/わかちあう collocate
    - 分担する/ぶんたんする collocate
  share.v.03: 分かち合う/わかちあう
  share.v.04: 分ける/わける intransitive=分かれる/わかれる aspect=transition
  share.v.05: 共有する/きょうゆうする
  shelter.v.01: 保護する/ほごする
  shut_off.v.01: 止める/とめる
  situate.v.01: 位置づける/いちづける complement=と
  situate.v.02: 置く/おく place=に aspect=transition
  slant.v.01: 傾く/かたむく vi transitive=傾ける/かたむける aspect=transition
  slant.v.02: ゆがめる
  sleep_over.v.01: 泊まる/とまる vi place=に aspect=result
  span.v.01: またがる object=に aspect=result stative
  spend.v.01: 過ごす/すごす
  spend.v.02:
    - 使う/つかう
    - 過ごす/すごす collocate
    - 費やす/ついやす collocate
  spend.v.03: 使い果たす/つかいはたす aspect=terminal
  spring_up.v.01: 出現する/しゅつげんする vi place=に aspect=terminal
  stall.v.01: 時間を稼ぐ/じかんをかせぐ vi
  stall.v.02: 失速する/しっそくする vi aspect=terminal
  stall.v.03: 引き延ばす/ひきのばす
  stand_back.v.01: 距離を置く/きょりをおく object=から
  stand_back.v.02: 後ろに下がる/うしろにさがる vi
  stand_by.v.01: 傍観する/ぼうかんする vi
  stand_by.v.02: 待機する/たいきする vi
  stand_by.v.03: 味方する/みかたする object=に
  stand_out.v.01: 目立つ/めだつ vi
  stand_out.v.02: 際立つ/きわだつ vi aspect=result stative
  star.v.01: 主役にする/しゅやくにする
  star.v.02: 主演する/しゅえんする object=に place=に
  stay_at.v.01: 泊まる/とまる object=に place=に aspect=result
  stay_on.v.01: とどまる vi place=に aspect=result
  stem.v.01: 由来する/ゆらいする object=に source=に aspect=result stative
  stink.v.01: ひどい adjective
  stink.v.02: 臭い/くさい adjective
  storm.v.01: 怒鳴り散らす/どなりちらす vi
  storm.v.02: 襲撃する/しゅうげきする
  straddle.v.01: またがる object=に aspect=result
  straddle.v.02: またがる object=に aspect=result
  stretch.v.01: 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition stative
  stretch.v.02: 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
  stretch.v.03:
    - 伸ばす/のばす intransitive=伸びる/のびる aspect=transition
    - 広がる/ひろがる vi transitive=広げる/ひろげる aspect=transition stative collocate
  stretch.v.04: 伸びる/のびる vi transitive=伸ばす/のばす aspect=transition
  stretch.v.05: 引き伸ばす/ひきのばす
  stretch.v.06: 寝そべる/ねそべる vi godan place=に aspect=result
  stud.v.01: ちりばめる
  subtend.v.01: 対する/たいする object=に aspect=state
  suffice.v.01: 足りる/たりる vi aspect=state
  suit.v.01: 合う/あう object=に aspect=state
  suit.v.02: 合う/あう object=に aspect=state
  suit.v.03: 似合う/にあう object=に aspect=state
  surpass.v.01: しのぐ
  surpass.v.02: 上回る/うわまわる object=を aspect=result
  surpass.v.03: 追い越す/おいこす aspect=terminal
  survive.v.01: 生き残る/いきのこる object=を aspect=terminal
  survive.v.02: 生き延びる/いきのびる object=を aspect=terminal
  survive.v.03: 生きていく/いきていく vi
  sustain.v.01: 持続させる/じぞくさせる intransitive=持続する/じぞくする
  sustain.v.02: 負う/おう aspect=terminal
  sustain.v.03: 養う/やしなう
  sustain.v.04: 支える/ささえる
  swarm.v.01: 群がる/むらがる vi place=に aspect=transition
  swarm.v.02: 群がる/むらがる vi place=に aspect=transition
  sweep_up.v.01: 巻き込む/まきこむ
  take_after.v.01: 似る/にる object=に aspect=result stative
  take_form.v.01: 形になる/かたちになる vi aspect=transition
  take_in.v.01: 引き取る/ひきとる
  take_in.v.02: だます
  take_in.v.03: 取り込む/とりこむ
  take_in.v.04: 見物する/けんぶつする
  take_in.v.07: 迎え入れる/むかえいれる
  take_shape.v.01: 形になる/かたちになる vi aspect=transition
  tangle_with.v.01: もめる object=と
  tend.v.01: 傾向がある/けいこうがある object=の aspect=state clause=bare
  tend.v.02: 世話をする/せわをする object=の
  tend.v.03: 管理する/かんりする
  threaten.v.01: 脅かす/おびやかす
  threaten.v.02: 脅す/おどす clause=と
  threaten.v.03: 恐れがある/おそれがある object=の aspect=state
  tie_in.v.01: 結び付く/むすびつく object=と aspect=result
  tie_in.v.02: 結び付ける/むすびつける intransitive=結び付く/むすびつく aspect=transition
  top.v.01: 上回る/うわまわる object=を aspect=result
  top.v.02: 越える/こえる object=を
  top.v.04: 首位に立つ/しゅいにたつ object=で aspect=result
  total.v.01: 上る/のぼる object=に aspect=terminal
  total.v.02: 合計する/ごうけいする
  tower.v.01: そびえる vi place=に aspect=result stative
  transcend.v.01: 超越する/ちょうえつする
  transcend.v.02: しのぐ
  turn_out.v.01: 判明する/はんめいする vi clause=と complement=と aspect=terminal
  turn_out.v.02: 判明する/はんめいする vi clause=と complement=と aspect=terminal
  turn_out.v.03: 生産する/せいさんする
  turn_out.v.04: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  turn_out.v.05: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  turn_out.v.06: 生み出す/うみだす
  typify.v.01: 代表する/だいひょうする stative
  typify.v.02: 象徴する/しょうちょうする stative
  underlie.v.01: 根底にある/こんていにある object=の aspect=state
  underlie.v.02: 下にある/したにある object=の aspect=state
  uphold.v.01: 維持する/いじする
  uphold.v.02: 擁護する/ようごする
  uphold.v.03: 支持する/しじする stative
  vacation.v.01: 休暇を過ごす/きゅうかをすごす vi
  violate.v.01: 違反する/いはんする object=に
  violate.v.02:
    - 違反する/いはんする object=に
    - 侵害する/しんがいする collocate
    - 破る/やぶる intransitive=破れる/やぶれる aspect=transition collocate
  violate.v.03: 侵害する/しんがいする
  wait.v.01: 待つ/まつ clause=の
  wait.v.02: 待つ/まつ clause=の
  wait.v.03: 待ち望む/まちのぞむ clause=の
  wait.v.04: 給仕する/きゅうじする object=に
  waver.v.01: 迷う/まよう vi
  waver.v.02: 揺らぐ/ゆらぐ vi
  waver.v.03: 揺らぐ/ゆらぐ vi
  weigh.v.01: 重さがある/おもさがある object=の aspect=state
  weigh.v.02: 検討する/けんとうする
  weigh.v.03: 重さを量る/おもさをはかる object=の
  weigh.v.04: 重きをなす/おもきをなす vi
  well_up.v.01: 込み上げる/こみあげる vi
  winter.v.01: 冬を越す/ふゆをこす vi
  withstand.v.01: 耐える/たえる object=に clause=こと
  withstand.v.02: 耐える/たえる object=に clause=こと
