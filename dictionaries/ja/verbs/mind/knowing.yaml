# Verbs of knowing, learning and remembering.
words:
  abandon.v.04: 断念する/だんねんする clause=こと aspect=terminal
  desert.v.01: 見捨てる/みすてる aspect=terminal
  forsake.v.01: 見捨てる/みすてる aspect=terminal
  abandon.v.05: 見捨てる/みすてる aspect=terminal
  assimilate.v.01: 吸収する/きゅうしゅうする
  ingest.v.02: 吸収する/きゅうしゅうする
  absorb.v.02: 吸収する/きゅうしゅうする
  engage.v.02: 引きつける/ひきつける
  occupy.v.07: 夢中にさせる/むちゅうにさせる intransitive=夢中になる/むちゅうになる
  accept.v.04: [受け入れる/うけいれる clause=こと computing=受け付ける/うけつける, 取り扱う/とりあつかう collocate, 認める/みとめる clause=こと collocate]
  muddle.v.02: 混同する/こんどうする
  appropriate.v.01: 充てる/あてる
  set_aside.v.01: 取っておく/とっておく
  reserve.v.02: 確保する/かくほする
  allow.v.04: 与える/あたえる
  amaze.v.01: 驚かせる/おどろかせる intransitive=驚く/おどろく
  astonish.v.01: 驚かせる/おどろかせる intransitive=驚く/おどろく
  astound.v.01: 仰天させる/ぎょうてんさせる intransitive=仰天する/ぎょうてんする
  analyze.v.02: 分析する/ぶんせきする clause=と
  break_down.v.02: 分析する/ぶんせきする clause=と
  analyse.v.02: 分析する/ぶんせきする clause=と
  answer.v.02: 出る/でる object=に aspect=terminal
  anticipate.v.03: 予期する/よきする clause=こと
  foresee.v.01: 予見する/よけんする clause=こと
  order.v.08: 整理する/せいりする
  take_to_heart.v.01: 深く心に留める/ふかくこころにとめる
  awaken.v.03: 気づかせる/きづかせる
  bear_up.v.01: 耐える/たえる vi
  beware.v.01: 用心する/ようじんする object=に clause=よう
  mind.v.05: 気をつける/きをつける object=に clause=よう
  bias.v.02: 偏らせる/かたよらせる
  catch.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  chart.v.01: [図表にする/ずひょうにする, 描く/えがく collocate]
  choose.v.02: 選ぶ/えらぶ clause=こと
  opt.v.01: 選ぶ/えらぶ clause=こと
  prefer.v.02: 選ぶ/えらぶ clause=こと
  illuminate.v.02: 解明する/かいめいする
  shed_light_on.v.01: 明らかにする/あきらかにする
  sort_out.v.02: 解決する/かいけつする ergative aspect=terminal
  clear_up.v.05: 解明する/かいめいする
  elucidate.v.02: 解明する/かいめいする
  get_through.v.05: 伝わる/つたわる vi transitive=伝える/つたえる
  sink_in.v.01: 理解される/りかいされる vi aspect=transition
  get_across.v.02: 伝わる/つたわる vi transitive=伝える/つたえる
  penetrate.v.03: 浸透する/しんとうする object=に aspect=transition
  dawn.v.01: 分かってくる/わかってくる vi aspect=transition
  come_around.v.01: 意見を変える/いけんをかえる vi
  come_to_mind.v.01: 思い浮かぶ/おもいうかぶ vi aspect=terminal
  commemorate.v.01: 記念する/きねんする
  mark.v.04: [記念する/きねんする, 迎える/むかえる collocate]
  commemorate.v.02: 追悼する/ついとうする
  focus.v.03: 焦点を合わせる/しょうてんをあわせる object=に
  conclude.v.02: 締めくくる/しめくくる
  confound.v.02: 混同する/こんどうする
  confuse.v.01: 混同する/こんどうする
  confound.v.01: 困惑させる/こんわくさせる intransitive=困惑する/こんわくする
  confuse.v.02: 混乱させる/こんらんさせる intransitive=混乱する/こんらんする aspect=transition
  blur.v.03: ぼかす intransitive=ぼける aspect=transition
  obscure.v.02: ぼかす
  conspire.v.02: 共謀する/きょうぼうする vi clause=と
  date.v.02: 日付を入れる/ひづけをいれる object=に
  dazzle.v.02: 魅了する/みりょうする
  debate.v.01: 議論する/ぎろんする object=について
  decide.v.02: 決着をつける/けっちゃくをつける object=に aspect=terminal
  resolve.v.01: 解決する/かいけつする ergative aspect=terminal
  settle.v.02: [解決する/かいけつする ergative aspect=terminal, 清算する/せいさんする collocate, 積もる/つもる vi transitive=解決する/かいけつする collocate]
  decide.v.03: 決心させる/けっしんさせる intransitive=決心する/けっしんする
  regulate.v.03: 左右する/さゆうする
  shape.v.01: 方向づける/ほうこうづける
  determine.v.02: 左右する/さゆうする
  influence.v.02: 左右する/さゆうする
  determine.v.06: 定める/さだめる intransitive=定まる/さだまる aspect=terminal
  dictate.v.02: 口述する/こうじゅつする
  endure.v.01: 耐える/たえる object=に clause=の
  tolerate.v.01: 我慢する/がまんする clause=の
  put_up.v.04: 我慢する/がまんする clause=の
  stand.v.05: 我慢する/がまんする clause=の
  suffer.v.04: [耐える/たえる object=に clause=の, 苦しむ/くるしむ object=に collocate]
  abide.v.02: 我慢する/がまんする clause=の
  bear.v.03:
    - 耐える/たえる object=に clause=こと
    - つける collocate
    - 負う/おう aspect=terminal collocate
    - 産む/うむ aspect=terminal collocate
    - 抱く/だく aspect=result collocate
  din.v.02: たたき込む/たたきこむ
  discover.v.04: 発見する/はっけんする clause=こと aspect=terminal
  find.v.09: 知る/しる clause=こと aspect=terminal
  differentiate.v.02: 差別化する/さべつかする
  distinguish.v.03: 特徴づける/とくちょうづける
  mark.v.03: 特徴づける/とくちょうづける
  draw.v.04: 導き出す/みちびきだす
  make.v.07:
    - する complement=に
    - 作る/つくる collocate
    - 下す/くだす collocate
    - 犯す/おかす collocate
    - かける collocate
    - 立てる/たてる collocate
    - 入れる/いれる collocate
    - 稼ぐ/かせぐ collocate
    - 上げる/あげる collocate
    - 整える/ととのえる intransitive=整う/ととのう aspect=transition collocate
    - 遂げる/とげる collocate
    - 加える/くわえる collocate
    - 与える/あたえる collocate
    - 出す/だす collocate
    - 結ぶ/むすぶ aspect=transition collocate
    - 起こす/おこす collocate
    - 描く/えがく collocate
    - 言う/いう collocate
    - 制定する/せいていする collocate
    - 焼く/やく intransitive=焼ける/やける aspect=transition collocate
    - 炊く/たく collocate
  drill.v.02: 訓練する/くんれんする
  exercise.v.05: 練習する/れんしゅうする
  drill.v.03: 反復練習する/はんぷくれんしゅうする
  practice.v.02: 練習する/れんしゅうする clause=の
  practise.v.03: 練習する/れんしゅうする clause=の
  engineer.v.01: 設計する/せっけいする
  err.v.01: 間違える/まちがえる vi complement=と aspect=terminal
  mistake.v.02: 間違える/まちがえる complement=と aspect=terminal
  slip.v.06: 間違える/まちがえる aspect=terminal
  base.v.01: 基づかせる/もとづかせる intransitive=基づく/もとづく+stative+source=に+about=に+place=に
  ground.v.12: 基づかせる/もとづかせる intransitive=基づく/もとづく+stative+source=に+about=に+place=に
  exclude.v.01: 除外する/じょがいする
  leave_out.v.01: 除く/のぞく
  omit.v.01: 省く/はぶく
  except.v.02: 除く/のぞく
  leave_off.v.02: 省く/はぶく
  await.v.01: 待つ/まつ clause=の
  expect.v.03: 期待する/きたいする clause=こと
  look.v.08: 期待する/きたいする clause=こと
  wait.v.03: 待ち望む/まちのぞむ clause=の
  explode.v.03: 激怒する/げきどする vi aspect=terminal
  forget.v.01: 忘れる/わすれる clause=の aspect=terminal
  forget.v.02: 忘れる/わすれる clause=の aspect=terminal
  forget.v.03: 忘れる/わすれる clause=の aspect=terminal
  leave.v.14: 置き忘れる/おきわすれる place=に aspect=terminal
  greet.v.03: 迎える/むかえる
  hold.v.16: 主張する/しゅちょうする clause=と
  identify.v.05: 同定する/どうていする
  identify.v.06: 同一視する/どういつしする
  impress.v.03: 印象づける/いんしょうづける
  indoctrinate.v.01: 教え込む/おしえこむ
  jilt.v.01: 振る/ふる
  judge.v.01: 審査する/しんさする
  pass_over.v.01: 飛ばす/とばす
  skip.v.01: [飛ばす/とばす, 抜く/ぬく intransitive=抜ける/ぬける aspect=terminal collocate]
  know.v.01: 知る/しる clause=こと aspect=terminal stative
  know.v.02: [知る/しる clause=こと aspect=terminal stative, 分かる/わかる object=が clause=と collocate]
  know.v.03: 知る/しる clause=こと aspect=terminal stative
  know.v.04: 知る/しる clause=こと aspect=terminal stative
  know.v.05: 知る/しる clause=こと aspect=terminal stative
  experience.v.02: 経験する/けいけんする clause=こと
  live.v.06: 体験する/たいけんする
  know.v.07: 知る/しる clause=こと aspect=terminal stative
  lay_down.v.01: 定める/さだめる intransitive=定まる/さだまる aspect=terminal
  establish.v.04: 制定する/せいていする
  make.v.23: 制定する/せいていする
  learn.v.01: [学ぶ/まなぶ clause=こと, 習う/ならう collocate, 覚える/おぼえる aspect=terminal collocate, 得る/える collocate]
  learn.v.02: 知る/しる clause=こと aspect=terminal
  find_out.v.02: 知る/しる clause=こと aspect=terminal
  pick_up.v.05: [覚える/おぼえる aspect=terminal, 身につける/みにつける collocate]
  discover.v.02: 知る/しる clause=こと aspect=terminal
  hear.v.02: 聞く/きく clause=と
  see.v.06: 知る/しる clause=こと aspect=terminal
  learn.v.04: [勉強する/べんきょうする, 学ぶ/まなぶ collocate]
  read.v.07: 専攻する/せんこうする
  study.v.04: [勉強する/べんきょうする, 研究する/けんきゅうする collocate]
  take.v.25: 履修する/りしゅうする
  leave.v.02: [残す/のこす place=に intransitive=残る/のこる+place=に, 置いていく/おいていく place=に collocate]
  look_forward.v.01: 楽しみにする/たのしみにする clause=の stative
  look_to.v.01: 頼る/たよる object=に
  major.v.01: 専攻する/せんこうする
  master.v.01: [習得する/しゅうとくする aspect=transition, 極める/きわめる collocate]
  learn.v.03: 覚える/おぼえる aspect=terminal
  memorise.v.01: 暗記する/あんきする
  memorize.v.01: 暗記する/あんきする
  bear_in_mind.v.01: 心に留める/こころにとめる clause=こと
  miscalculate.v.01: 見誤る/みあやまる
  misjudge.v.01: 見誤る/みあやまる
  mistake.v.01: 間違える/まちがえる complement=と aspect=terminal
  leave_out.v.02: 省く/はぶく
  neglect.v.01: 怠る/おこたる clause=の
  omit.v.02: 省く/はぶく
  miss.v.04: 抜かす/ぬかす
  overlook.v.03: 見落とす/みおとす aspect=terminal
  neglect.v.03: 放置する/ほうちする
  neglect.v.04: 軽視する/けいしする
  ignore.v.04: 無視する/むしする clause=こと
  keep.v.06: 守る/まもる
  occur.v.02: 思い浮かぶ/おもいうかぶ vi aspect=terminal
  opt_out.v.01: 参加を見送る/さんかをみおくる vi
  overestimate.v.01: 高く見積もる/たかくみつもる
  pay.v.09: 払う/はらう
  amaze.v.02: 戸惑わせる/とまどわせる intransitive=戸惑う/とまどう
  baffle.v.01: 困惑させる/こんわくさせる intransitive=困惑する/こんわくする
  bewilder.v.01: 当惑させる/とうわくさせる intransitive=当惑する/とうわくする
  perplex.v.01: 困惑させる/こんわくさせる intransitive=困惑する/こんわくする
  puzzle.v.01: 戸惑わせる/とまどわせる intransitive=戸惑う/とまどう
  narrow.v.02: 絞る/しぼる
  pin_down.v.01: 特定する/とくていする
  narrow_down.v.01: 絞る/しぼる
  place.v.06: 入賞する/にゅうしょうする vi aspect=terminal
  plot.v.03: 地図に描く/ちずにえがく
  presuppose.v.02: 前提とする/ぜんていとする clause=こと stative
  rank.v.01: 位置する/いちする vi place=に aspect=result
  react.v.01: 反応する/はんのうする object=に
  respond.v.01: 反応する/はんのうする object=に computing=応答する/おうとうする+object=に
  read.v.03: 音読する/おんどくする
  realise.v.05: 気づく/きづく object=に clause=こと aspect=terminal
  realize.v.01: 気づく/きづく object=に clause=こと aspect=terminal
  recognise.v.06: 認識する/にんしきする clause=こと
  recognize.v.02: [認識する/にんしきする clause=こと, 承認する/しょうにんする clause=こと collocate]
  recognize.v.04: 分かる/わかる object=が clause=と
  relearn.v.01: 学び直す/まなびなおす
  recall.v.01: [思い出す/おもいだす clause=こと aspect=terminal, 回収する/かいしゅうする collocate]
  recollect.v.01: 思い出す/おもいだす clause=こと aspect=terminal
  remember.v.01: 思い出す/おもいだす clause=こと aspect=terminal
  think.v.04: 思い出す/おもいだす clause=こと aspect=terminal
  call_up.v.03: 思い出す/おもいだす clause=こと aspect=terminal
  call_back.v.02: 思い出す/おもいだす clause=こと aspect=terminal
  remember.v.02: 覚える/おぼえる clause=こと aspect=terminal stative
  think_of.v.01: 考える/かんがえる object=について complement=と clause=と
  remember.v.03: 思い出す/おもいだす clause=こと aspect=terminal
  think_back.v.01: 思い返す/おもいかえす
  remind.v.01: 思い出させる/おもいださせる object=に clause=こと about=を
  reminisce.v.01: 回想する/かいそうする
  reshape.v.01: 作り変える/つくりかえる
  respond.v.03: 反応する/はんのうする object=に
  review.v.03: 閲兵する/えっぺいする
  review.v.04: 復習する/ふくしゅうする
  review.v.05: 振り返る/ふりかえる
  look_back.v.02: 振り返る/ふりかえる
  eliminate.v.04: [除外する/じょがいする, 排除する/はいじょする collocate]
  rule_out.v.03: 排除する/はいじょする
  sell_out.v.02: 裏切る/うらぎる
  slant.v.02: ゆがめる
  stand_for.v.04: 我慢する/がまんする clause=の
  study.v.02: 学ぶ/まなぶ clause=こと
  study.v.05: 勉強する/べんきょうする
  mix_up.v.02: 混乱させる/こんらんさせる intransitive=混乱する/こんらんする aspect=transition
  surprise.v.01: 驚かせる/おどろかせる intransitive=驚く/おどろく
  understand.v.05: 理解する/りかいする clause=こと
  empathize.v.01: 共感する/きょうかんする object=に partner=に
  sympathize.v.02: 共感する/きょうかんする object=に partner=に
  empathise.v.01: 共感する/きょうかんする object=に partner=に
  synthesize.v.01: 総合する/そうごうする
  synthesize.v.02: 合成する/ごうせいする
  take.v.19: 受ける/うける
  taste.v.06: 味わう/あじわう
  time.v.03: タイミングを合わせる/タイミングをあわせる object=の
  prepare.v.06: 養成する/ようせいする
  train.v.01: [訓練する/くんれんする clause=よう, 鍛える/きたえる collocate, 学習させる/がくしゅうさせる intransitive=学習する/がくしゅうする collocate]
  develop.v.08: 育成する/いくせいする
  educate.v.02: 育成する/いくせいする
  train.v.02: 訓練を受ける/くんれんをうける vi
  type.v.02: 分類する/ぶんるいする
  underestimate.v.03: 低く見積もる/ひくくみつもる
  want.v.04: 呼ぶ/よぶ complement=と
  wonder.v.01: 疑問に思う/ぎもんにおもう clause=と
  inquire.v.02: 知りたがる/しりたがる
