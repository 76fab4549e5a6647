# Verbs of lasting, acting and standing in a relation.
words:
  admit.v.07: 収容する/しゅうようする
  accommodate.v.04: 収容する/しゅうようする place=に
  hold.v.12: 収容する/しゅうようする place=に
  afford.v.03: 買う余裕がある/かうよゆうがある aspect=state potential-in-itself
  amount.v.01: 等しい/ひとしい adjective object=に
  accompany.v.01: 伴う/ともなう object=に aspect=result
  attach_to.v.01: 付随する/ふずいする object=に aspect=result
  come_with.v.01: 付く/つく object=が aspect=result stative
  go_with.v.01: 伴う/ともなう object=に aspect=result
  attend.v.03: 伴う/ともなう object=に aspect=result
  equilibrate.v.02: 釣り合わせる/つりあわせる
  balance.v.01: [バランスを取る/バランスをとる object=の, 両立させる/りょうりつさせる intransitive=両立する/りょうりつする collocate, 均衡させる/きんこうさせる collocate]
  base.v.02: 拠点を置く/きょてんをおく object=の place=に aspect=result
  live.v.05: 生きる/いきる vi aspect=result stative
  become.v.02: なる vi complement=に aspect=transition
  turn.v.03: なる vi aspect=transition
  begin.v.02: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  start.v.04: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  belong_to.v.01: 属する/ぞくする object=に aspect=result stative
  personify.v.01: 擬人化する/ぎじんかする
  breathe.v.02: 息をする/いきをする vi
  bridge.v.01: 埋める/うめる intransitive=埋まる/うまる aspect=transition
  bulge.v.02: 膨らむ/ふくらむ vi transitive=膨らませる/ふくらませる aspect=transition
  loaf.v.01: 怠ける/なまける vi
  call.v.11: 中止する/ちゅうしする aspect=terminal
  cancel.v.02: 相殺する/そうさいする
  offset.v.02: 埋め合わせる/うめあわせる
  characterize.v.02: 特徴づける/とくちょうづける
  go_with.v.02: 合う/あう object=に aspect=state
  add_up.v.01: なる vi aspect=transition
  amount.v.03: なる object=に aspect=transition
  come_in.v.03: はやる vi aspect=transition
  come_up.v.07: [持ち上がる/もちあがる vi, 話題になる/わだいになる vi aspect=terminal]
  accompany.v.04: 付き添う/つきそう object=に
  keep_company.v.01: 付き合う/つきあう object=に aspect=result
  compensate.v.01: 補う/おぎなう
  interest.v.02: 関心を引く/かんしんをひく object=の
  worry.v.04: 心配させる/しんぱいさせる intransitive=心配する/しんぱいする
  concern.v.02: 心配させる/しんぱいさせる intransitive=心配する/しんぱいする
  close.v.05: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  conform.v.01: 適合する/てきごうする object=に aspect=result stative
  conform_to.v.01: 適合する/てきごうする object=に aspect=result stative
  link.v.03: つながる object=と aspect=result
  connect.v.03: つながる vi transitive=つなぐ aspect=transition
  join.v.05: つながる vi transitive=つなぐ aspect=transition
  link_up.v.01: つながる object=と aspect=result
  proceed.v.05: 続く/つづく vi transitive=続ける/つづける
  go_along.v.02: 進む/すすむ vi place=を transitive=進める/すすめる aspect=transition
  continue.v.01: 続ける/つづける clause=の intransitive=続く/つづく
  go_on.v.01: 続く/つづく vi transitive=続ける/つづける
  keep.v.02: 続ける/つづける clause=の intransitive=続く/つづく
  carry_on.v.02: 続ける/つづける clause=の intransitive=続く/つづく
  continue.v.03: 継続する/けいぞくする ergative
  preserve.v.01: 維持する/いじする
  uphold.v.01: 維持する/いじする
  continue.v.06: 続ける/つづける clause=の intransitive=続く/つづく
  persist_in.v.01: 固執する/こしつする object=に
  meet.v.03: 交わる/まじわる object=と aspect=result
  converge.v.01: 収束する/しゅうそくする vi
  count.v.05: 数える/かぞえる
  skip.v.02: サボる godan
  swing.v.06: ぶら下がる/ぶらさがる vi place=に transitive=ぶら下げる/ぶらさげる aspect=result
  dangle.v.01: ぶら下がる/ぶらさがる vi place=に transitive=ぶら下げる/ぶらさげる aspect=result
  dawn.v.02: 始まる/はじまる vi transitive=始める/はじめる aspect=terminal
  define.v.03: 明確にする/めいかくにする
  define.v.04: 際立たせる/きわだたせる
  delineate.v.01: 示す/しめす clause=こと
  defy.v.01: 逆らう/さからう object=に
  withstand.v.01: 耐える/たえる object=に clause=こと
  delay.v.02: 延期する/えんきする clause=の aspect=terminal
  turn_on.v.02: かかる object=に aspect=result stative
  depend_on.v.01: 依存する/いぞんする object=に aspect=result stative
  depend_upon.v.01: 依存する/いぞんする object=に aspect=result stative
  hinge_on.v.01: 左右される/さゆうされる object=に
  rely_on.v.01: 頼る/たよる object=に
  depend_on.v.02: 頼る/たよる object=に
  depend_upon.v.02: 頼る/たよる object=に
  rely_on.v.02: 頼る/たよる object=に
  derive.v.05: 由来する/ゆらいする object=に source=に
  descend.v.02: 由来する/ゆらいする object=に aspect=result stative
  stop.v.02: [やめる clause=の aspect=terminal, 止める/とめる collocate]
  give_up.v.04: やめる clause=の aspect=terminal
  cease.v.01: やめる clause=の aspect=terminal
  discontinue.v.01: 中止する/ちゅうしする aspect=terminal
  lay_off.v.01: やめる clause=の aspect=terminal
  quit.v.01: [やめる clause=の aspect=terminal, 辞める/やめる aspect=terminal collocate]
  discontinue.v.02: 途絶える/とだえる vi aspect=terminal
  make_out.v.04: やっていく vi
  do.v.04: やっていく vi
  get_along.v.01: やっていく vi
  fare.v.01: やっていく vi
  do_well.v.01: うまくやる vi
  dominate.v.02: 支配する/しはいする
  dwell_on.v.01: こだわる object=に
  eke_out.v.02: 食いつなぐ/くいつなぐ vi
  embody.v.02: 演じる/えんじる
  personify.v.02: 体現する/たいげんする stative
  embody.v.03: 体現する/たいげんする stative
  drag.v.03: 引きずり込む/ひきずりこむ
  sweep.v.04: 巻き込む/まきこむ
  sweep_up.v.01: 巻き込む/まきこむ
  emulate.v.01: 見習う/みならう
  finish.v.03: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  terminate.v.02: [終了する/しゅうりょうする ergative aspect=terminal, 解除する/かいじょする aspect=terminal collocate]
  stop.v.09: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  cease.v.02: やむ vi aspect=terminal
  end.v.01: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  imply.v.03: 意味する/いみする clause=こと
  mean.v.02: 意味する/いみする clause=こと
  entail.v.01: 伴う/ともなう aspect=result
  entail.v.02: 伴う/ともなう aspect=result
  equal.v.02: 匹敵する/ひってきする object=に aspect=state
  match.v.04: 匹敵する/ひってきする object=に aspect=state
  rival.v.01: 匹敵する/ひってきする object=に aspect=state
  exceed.v.01: 超える/こえる object=を aspect=terminal stative
  transcend.v.01: 超越する/ちょうえつする
  exclude.v.03: 除外する/じょがいする
  exemplify.v.01: 体現する/たいげんする stative
  represent.v.06: 象徴する/しょうちょうする stative
  exist.v.02: 生きる/いきる vi aspect=result
  live.v.04: 生活する/せいかつする vi stative
  survive.v.03: 生きていく/いきていく vi
  fall.v.07: 戦死する/せんしする vi aspect=terminal
  fall_short_of.v.01: 下回る/したまわる object=を aspect=result
  falter.v.01: ぐらつく vi
  waver.v.02: 揺らぐ/ゆらぐ vi
  hold_back.v.02: [控える/ひかえる clause=の, こらえる collocate]
  get_into.v.01: 関わる/かかわる object=に
  tangle_with.v.01: もめる object=と
  go.v.05: 渡る/わたる vi aspect=terminal
  date_back.v.01: さかのぼる object=に
  date_from.v.01: さかのぼる object=に
  go_back.v.01: さかのぼる object=に
  go_down.v.04: 残る/のこる vi place=に transitive=残す/のこす aspect=transition
  go_into.v.02: 使われる/つかわれる object=に
  go_out.v.05: 廃れる/すたれる vi aspect=transition
  have.v.10: ある object=が place=に aspect=state
  facilitate.v.02: 促進する/そくしんする
  help.v.03: 役立つ/やくだつ object=に clause=の
  help.v.04: こらえる clause=の
  hesitate.v.01: ためらう clause=の
  waver.v.01: 迷う/まよう vi
  hesitate.v.02: 口ごもる/くちごもる vi
  pause.v.01: 一休みする/ひとやすみする vi
  hold.v.13: 持ちこたえる/もちこたえる vi
  hold_out.v.04: 粘る/ねばる vi
  honeymoon.v.01: 新婚旅行をする/しんこんりょこうをする vi
  house.v.01: [収容する/しゅうようする place=に, 収蔵する/しゅうぞうする collocate]
  hover.v.01: 迷う/まよう vi
  hover.v.02: うろうろする vi place=を
  immunoprecipitate.v.90: 免疫沈降する/めんえきちんこうする
  incur.v.01: [招く/まねく, 負う/おう aspect=terminal collocate]
  involve.v.02: 関与させる/かんよさせる intransitive=関与する/かんよする
  come.v.07: 出る/でる vi place=に source=を transitive=出す/だす aspect=terminal
  hold.v.01: 保つ/たもつ aspect=result
  keep.v.01:
    - 保つ/たもつ aspect=result
    - 守る/まもる collocate
    - つける collocate
    - 飼う/かう aspect=result stative collocate
    - 取っておく/とっておく collocate
    - 維持する/いじする collocate
  maintain.v.01: [維持する/いじする, 保守する/ほしゅする collocate, 整備する/せいびする collocate]
  keep.v.15: 飼う/かう aspect=result stative
  lay_over.v.01: 途中降機する/とちゅうこうきする vi
  lead.v.03: つながる object=に aspect=transition
  lead.v.08: リードする
  top.v.04: 首位に立つ/しゅいにたつ object=で aspect=result
  leave.v.03: する complement=に
  lead.v.02: つながる object=に aspect=transition
  leave.v.07: 残す/のこす place=に intransitive=残る/のこる+place=に aspect=transition
  result.v.02: もたらす
  leave_off.v.01: やめる clause=の aspect=terminal
  apply.v.05: 当てはまる/あてはまる object=に
  line_up.v.01: 並ぶ/ならぶ vi place=に transitive=並べる/ならべる aspect=transition
  linger.v.01: 残る/のこる vi place=に transitive=残す/のこす aspect=transition
  live.v.02: 暮らす/くらす vi stative
  lurk.v.01: 潜む/ひそむ vi place=に aspect=result
  mean.v.05: 意味を持つ/いみをもつ vi stative
  encounter.v.04: 遭う/あう object=に aspect=terminal
  meet.v.09: 遭う/あう object=に aspect=terminal
  receive.v.09: 受ける/うける recipient=から
  miss.v.03: 欠席する/けっせきする
  miss.v.06: 欠く/かく stative
  lack.v.01: 欠く/かく aspect=result stative
  miss.v.08: 欠ける/かける vi aspect=transition
  necessitate.v.02: 伴う/ともなう aspect=result
  neighbour.v.02: 隣接する/りんせつする object=に
  eliminate.v.02: なくす intransitive=なくなる aspect=transition
  offset.v.01: 相殺する/そうさいする
  orient.v.03: 向ける/むける intransitive=向く/むく aspect=transition
  originate_in.v.01: 由来する/ゆらいする object=に aspect=result stative
  outlast.v.01: 長持ちする/ながもちする object=より
  outlive.v.01: 長生きする/ながいきする object=より
  override.v.02: 優先する/ゆうせんする object=に
  owe.v.02: 負う/おう aspect=result stative
  perpetuate.v.01: 永続させる/えいぞくさせる intransitive=永続する/えいぞくする
  remain.v.04: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  stay.v.07: 残る/のこる vi place=に transitive=残す/のこす aspect=result
  persist.v.03: 残る/のこる vi place=に transitive=残す/のこす aspect=transition
  pertain.v.02: 付随する/ふずいする object=に aspect=result
  photograph.v.02: 写る/うつる vi aspect=result
  localize.v.01: 突き止める/つきとめる
  possess.v.03: 取りつく/とりつく object=に aspect=result
  follow.v.02: 続く/つづく object=に
  defer.v.01: 先送りする/さきおくりする
  postpone.v.01: 延期する/えんきする clause=の aspect=terminal
  put_off.v.01: 延期する/えんきする clause=の aspect=terminal
  set_back.v.01: 遅らせる/おくらせる intransitive=遅れる/おくれる aspect=transition
  shelve.v.01: 棚上げする/たなあげする
  table.v.01: [先送りする/さきおくりする, 提出する/ていしゅつする collocate]
  preclude.v.02: 排除する/はいじょする
  rule_out.v.01: 排除する/はいじょする
  forego.v.01: 先立つ/さきだつ object=に
  precede.v.01: 先立つ/さきだつ object=に
  reign.v.02: 君臨する/くんりんする vi place=に aspect=result
  rule.v.03: 支配する/しはいする
  dominate.v.01: 優位を占める/ゆういをしめる object=で aspect=result stative
  predominate.v.01: 優勢/ゆうせい na
  prevail.v.01: 優勢/ゆうせい na
  outweigh.v.02: 上回る/うわまわる
  drag_one's_feet.v.01: ぐずぐずする vi
  procrastinate.v.01: 先延ばしにする/さきのばしにする clause=の
  stall.v.01: 時間を稼ぐ/じかんをかせぐ vi
  procrastinate.v.02: 先延ばしにする/さきのばしにする clause=の
  prolong.v.02: 延ばす/のばす intransitive=延びる/のびる aspect=result
  keep_up.v.02: 続ける/つづける intransitive=続く/つづく clause=の
  sustain.v.01: [維持する/いじする, 持続させる/じぞくさせる intransitive=持続する/じぞくする, 受ける/うける collocate]
  ramble.v.01: とりとめなく話す/とりとめなくはなす vi
  rage.v.01: 暴れる/あばれる vi
  storm.v.01: 怒鳴り散らす/どなりちらす vi
  refrain.v.01: 控える/ひかえる clause=の source=を
  rest_on.v.02: 基づく/もとづく object=に aspect=result stative
  build_on.v.01: 土台にする/どだいにする
  roll.v.03: うねる vi godan
  undulate.v.02: うねる vi
  run_out.v.04: 切れる/きれる vi transitive=切る/きる aspect=terminal
  expire.v.01: [期限が切れる/きげんがきれる vi aspect=terminal, 切れる/きれる vi collocate]
  seat.v.02: 収容する/しゅうようする place=に
  divide.v.03: 隔てる/へだてる aspect=result stative
  separate.v.01: 隔てる/へだてる aspect=result stative
  serve.v.03: 役立つ/やくだつ object=に clause=の
  serve.v.08: 役立つ/やくだつ object=に clause=の
  do.v.10: 服役する/ふくえきする vi
  serve.v.09: [服役する/ふくえきする vi, 務める/つとめる collocate]
  set_in.v.01: 始まる/はじまる vi
  shut_off.v.01: 止める/とめる
  sit_out.v.01: 見送る/みおくる
  locate.v.02: 位置を特定する/いちをとくていする object=の
  situate.v.01: 位置づける/いちづける complement=と
  pass.v.10: 過ごす/すごす
  spend.v.01: 過ごす/すごす
  square.v.03: 一致させる/いっちさせる intransitive=一致する/いっちする
  stand.v.04: 踏みとどまる/ふみとどまる vi place=に aspect=terminal
  remain_firm.v.01: 踏みとどまる/ふみとどまる vi place=に aspect=terminal
  stand_by.v.01: 傍観する/ぼうかんする vi
  stand_by.v.02: 待機する/たいきする vi
  stem.v.01: [由来する/ゆらいする object=に source=に aspect=result stative, 食い止める/くいとめる collocate]
  project.v.02: 突き出る/つきでる vi aspect=result
  protrude.v.01: 突き出る/つきでる vi aspect=result stative
  stick_out.v.01: 突き出る/つきでる vi aspect=result
  succumb.v.02: 倒れる/たおれる object=に aspect=terminal
  sulk.v.01: すねる vi aspect=result
  sum_up.v.02: まとめる intransitive=まとまる aspect=transition
  summarise.v.01: 要約する/ようやくする
  summarize.v.02: 要約する/ようやくする
  hold_out.v.05: 持ちこたえる/もちこたえる vi
  endure.v.03: 存続する/そんぞくする vi
  last.v.02: 持ちこたえる/もちこたえる vi
  live.v.03: 生き延びる/いきのびる object=を aspect=terminal
  survive.v.01: [生き残る/いきのこる object=を aspect=terminal, 越す/こす collocate, 生存する/せいぞんする vi collocate]
  make_it.v.01: 切り抜ける/きりぬける vi aspect=terminal
  survive.v.02: 生き延びる/いきのびる object=を aspect=terminal
  push_up.v.02: 押し上げる/おしあげる
  turn_out.v.02: 判明する/はんめいする vi clause=と complement=と aspect=terminal
  turn_out.v.04: 終わる/おわる vi transitive=終える/おえる aspect=terminal
  epitomize.v.01: 象徴する/しょうちょうする stative
  typify.v.01: 代表する/だいひょうする stative
  vacation.v.01: 休暇を過ごす/きゅうかをすごす vi
  break.v.13: 破る/やぶる aspect=terminal
  go_against.v.01: 反する/はんする object=に aspect=result
  violate.v.01: 違反する/いはんする object=に
  wait.v.01: 待つ/まつ clause=の
  hold_off.v.02: 見合わせる/みあわせる clause=の
  wait.v.02: 待つ/まつ clause=の
  endure.v.02: 耐える/たえる object=に clause=の
  weather.v.01: [耐える/たえる object=に clause=の, 乗り切る/のりきる collocate]
  weigh.v.03: [重さを量る/おもさをはかる object=の, 比較検討する/ひかくけんとうする collocate]
  get_through.v.02: 過ごす/すごす
  winter.v.01: 冬を越す/ふゆをこす vi
  work_out.v.02: うまくいく vi
  soften.v.03: 軟化する/なんかする vi aspect=transition
  relent.v.01: 折れる/おれる vi aspect=terminal
