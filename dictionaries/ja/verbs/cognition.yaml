# Verbs of thinking and knowing.
words:
  abstract.v.01: 抽象化する/ちゅうしょうかする
  abstract.v.02: 抜き取る/ぬきとる
  abstract.v.03: 抽象化する/ちゅうしょうかする
  accept.v.01: 受け入れる/うけいれる clause=こと
  accept.v.02: 受け取る/うけとる aspect=terminal
  accept.v.03: 承諾する/しょうだくする
  accept.v.04: [受け入れる/うけいれる clause=こと computing=受け付ける/うけつける, 取り扱う/とりあつかう collocate]
  accept.v.05: 受け入れる/うけいれる clause=こと
  accept.v.06: 引き受ける/ひきうける aspect=terminal
  affirm.v.01: 確認する/かくにんする clause=こと
  affirm.v.02: 断言する/だんげんする clause=と
  affirm.v.03: 肯定する/こうていする
  amaze.v.01: 驚かせる/おどろかせる intransitive=驚く/おどろく
  amaze.v.02: 戸惑わせる/とまどわせる intransitive=戸惑う/とまどう
  analyse.v.01: 分析する/ぶんせきする clause=と
  analyse.v.02: 分析する/ぶんせきする clause=と
  analyze.v.01: 分析する/ぶんせきする clause=と
  analyze.v.02: 分析する/ぶんせきする clause=と
  anticipate.v.01: 予想する/よそうする clause=と
  anticipate.v.02: 先取りする/さきどりする
  anticipate.v.03: 予期する/よきする clause=こと
  anticipate.v.04: 予想する/よそうする clause=と
  appraise.v.01: 査定する/さていする
  appraise.v.02: 評価する/ひょうかする complement=と clause=と
  apprehend.v.01: 理解する/りかいする clause=こと
  apprehend.v.02: 逮捕する/たいほする aspect=terminal
  appropriate.v.01: 充てる/あてる
  appropriate.v.02: 横領する/おうりょうする
  ascribe.v.01: 帰する/きする
  aspire.v.01: 志す/こころざす clause=こと
  assess.v.01: 評価する/ひょうかする complement=と clause=と
  assess.v.02: 課税する/かぜいする object=に
  assimilate.v.01: 吸収する/きゅうしゅうする
  assimilate.v.02: 同化する/どうかする object=に aspect=transition
  assimilate.v.03: 同化させる/どうかさせる intransitive=同化する/どうかする
  associate.v.01: 結びつける/むすびつける intransitive=結びつく/むすびつく aspect=result
  associate.v.02: 付き合う/つきあう object=と
  associate.v.03: 提携する/ていけいする object=と aspect=result
  assume.v.01: [想定する/そうていする clause=と, 引き受ける/ひきうける collocate]
  assume.v.02: [就任する/しゅうにんする object=に aspect=terminal, 引き受ける/ひきうける collocate]
  assume.v.03: 帯びる/おびる aspect=result
  assume.v.04: 引き受ける/ひきうける aspect=terminal
  assume.v.05: 取る/とる
  assume.v.06: 掌握する/しょうあくする aspect=terminal
  assume.v.07: 装う/よそおう
  astonish.v.01: 驚かせる/おどろかせる intransitive=驚く/おどろく
  astound.v.01: 仰天させる/ぎょうてんさせる intransitive=仰天する/ぎょうてんする
  attribute.v.01: 帰する/きする
  attribute.v.02: 分類する/ぶんるいする
  audit.v.01: 監査する/かんさする
  await.v.01: 待つ/まつ clause=の
  baffle.v.01: 困惑させる/こんわくさせる intransitive=困惑する/こんわくする
  base.v.01: 基づかせる/もとづかせる intransitive=基づく/もとづく+stative+source=に+about=に+place=に
  base.v.02: 拠点を置く/きょてんをおく object=の place=に aspect=result
  be_after.v.01: 狙う/ねらう stative
  bear_in_mind.v.01: 心に留める/こころにとめる clause=こと
  bear_up.v.01: 耐える/たえる vi
  believe.v.01: 信じる/しんじる clause=と stative
  believe.v.02: 考える/かんがえる complement=と clause=と
  believe.v.03: 信じる/しんじる clause=と stative
  believe.v.04: 信仰する/しんこうする stative
  believe.v.05: 信じる/しんじる clause=と stative
  believe_in.v.01: 信じる/しんじる clause=と stative
  beware.v.01: 用心する/ようじんする object=に clause=よう
  bewilder.v.01: 当惑させる/とうわくさせる intransitive=当惑する/とうわくする
  bewilder.v.02: 当惑させる/とうわくさせる intransitive=当惑する/とうわくする
  bias.v.02: 偏らせる/かたよらせる
  book.v.01: 出演契約を結ぶ/しゅつえんけいやくをむすぶ object=と
  book.v.02: 予約する/よやくする
  book.v.03: 調書を取る/ちょうしょをとる object=の
  brainstorm.v.01: アイデアを出し合う/アイデアをだしあう object=について
  brood.v.01: 思い悩む/おもいなやむ object=について
  brood.v.02: 垂れ込める/たれこめる vi aspect=result
  browse.v.01: 見て回る/みてまわる
  browse.v.03: 閲覧する/えつらんする
  budget.v.01: 予算を組む/よさんをくむ object=の
  calculate.v.01: 計算する/けいさんする
  calculate.v.02: 見込む/みこむ clause=と
  catalogue.v.01: 目録を作る/もくろくをつくる object=の
  catalogue.v.02: 目録を作る/もくろくをつくる object=の
  catch.v.01: 見つける/みつける intransitive=見つかる/みつかる aspect=terminal
  catch.v.02: 捉える/とらえる
  catch.v.03: 当たる/あたる object=に aspect=terminal
  catch.v.04: [つかむ aspect=terminal, 捕る/とる collocate, 受け止める/うけとめる collocate, 捕捉する/ほそくする collocate]
  catch.v.05: [捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal, 釣る/つる collocate]
  catch.v.06: 引っかける/ひっかける intransitive=引っかかる/ひっかかる aspect=terminal
  catch.v.07: 引く/ひく
  catch.v.08: [捕まえる/つかまえる intransitive=捕まる/つかまる aspect=terminal, 釣る/つる collocate]
  catch.v.09: 間に合う/まにあう object=に aspect=terminal
  catch.v.11: 追いつく/おいつく object=に aspect=terminal
  catch.v.16: 引っかける/ひっかける intransitive=引っかかる/ひっかかる aspect=terminal
  catch.v.18: 理解する/りかいする clause=こと
  catch.v.19: [かかる object=に aspect=terminal, ひく aspect=terminal collocate]
  catch.v.21: 聞き取る/ききとる
  catch_on.v.01: のみ込む/のみこむ
  catch_on.v.02: はやる vi aspect=result
  categorize.v.01: 分類する/ぶんるいする
  chart.v.01: 図表にする/ずひょうにする
  chart.v.02: 計画する/けいかくする clause=こと
  check.v.01: [確認する/かくにんする clause=こと, 点検する/てんけんする collocate, 測る/はかる collocate]
  check.v.02: 調べる/しらべる
  check.v.03: [確認する/かくにんする clause=こと, 点検する/てんけんする collocate]
  check.v.04: 抑える/おさえる
  check.v.05: 立ち止まる/たちどまる vi aspect=terminal
  check.v.06: 印をつける/しるしをつける object=に
  check.v.07: 抑える/おさえる
  check.v.12: 預ける/あずける
  check.v.13: 預ける/あずける
  check_out.v.01: [調べる/しらべる, 借りる/かりる collocate]
  check_out.v.02: チェックアウトする vi source=を aspect=terminal
  check_out.v.05: 精算する/せいさんする
  choose.v.01: 選ぶ/えらぶ clause=こと
  choose.v.02: 選ぶ/えらぶ clause=こと
  choose.v.03: 選ぶ/えらぶ clause=こと
  class.v.01: 分類する/ぶんるいする
  classify.v.01: 分類する/ぶんるいする
  classify.v.02: 機密に指定する/きみつにしていする
  collate.v.01: 照合する/しょうごうする
  come_to_mind.v.01: 思い浮かぶ/おもいうかぶ vi aspect=terminal
  commemorate.v.01: 記念する/きねんする
  commemorate.v.02: 追悼する/ついとうする
  compare.v.01: 比べる/くらべる
  compare.v.02: 匹敵する/ひってきする object=に
  compare.v.03: 例える/たとえる
  comprehend.v.01: 理解する/りかいする clause=こと
  comprehend.v.02: 知覚する/ちかくする
  compute.v.01: 計算する/けいさんする
  conclude.v.01: 結論づける/けつろんづける clause=と
  conclude.v.02: 締めくくる/しめくくる
  conclude.v.03: 結論を出す/けつろんをだす vi clause=と aspect=terminal
  confirm.v.01: 確認する/かくにんする clause=こと
  confirm.v.02: 裏づける/うらづける clause=こと
  confirm.v.03: 固める/かためる intransitive=固まる/かたまる aspect=transition
  confirm.v.04: 承認する/しょうにんする clause=こと
  confound.v.01: 困惑させる/こんわくさせる intransitive=困惑する/こんわくする
  confound.v.02: 混同する/こんどうする
  confuse.v.01: 混同する/こんどうする
  confuse.v.02: 混乱させる/こんらんさせる intransitive=混乱する/こんらんする aspect=transition
  consider.v.01: みなす complement=と clause=と
  consider.v.02: 検討する/けんとうする clause=こと
  consider.v.03: 考える/かんがえる complement=と clause=と
  consider.v.04: 考慮する/こうりょする clause=こと
  consider.v.05: 検討する/けんとうする clause=こと
  consider.v.06: 考える/かんがえる complement=と clause=と
  conspire.v.01: 共謀する/きょうぼうする vi clause=と
  conspire.v.02: 共謀する/きょうぼうする vi clause=と
  construe.v.01: 解釈する/かいしゃくする complement=と clause=と
  contrast.v.01: 対比する/たいひする
  contrast.v.02: 対照をなす/たいしょうをなす object=と aspect=result
  corroborate.v.01: 裏づける/うらづける clause=こと
  corroborate.v.02: 裏づける/うらづける clause=こと
  count_on.v.01: 当てにする/あてにする clause=こと
  credit.v.01: 功績を認める/こうせきをみとめる object=の
  credit.v.02: 功績を認める/こうせきをみとめる object=の
  credit.v.03: 入金する/にゅうきんする
  credit.v.04: 信用する/しんようする stative
  debate.v.01: 議論する/ぎろんする object=について
  debate.v.02: 検討する/けんとうする clause=こと
  debate.v.03: 議論する/ぎろんする object=について
  decide.v.01: 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal
  decide.v.02: 決着をつける/けっちゃくをつける object=に aspect=terminal
  decide.v.03: 決心させる/けっしんさせる intransitive=決心する/けっしんする
  decipher.v.02: 解読する/かいどくする
  deduce.v.01: 推論する/すいろんする clause=と
  deduce.v.02: 推論する/すいろんする clause=と
  deduct.v.01: 差し引く/さしひく
  deduct.v.02: 差し引く/さしひく
  deem.v.01: みなす complement=と clause=と
  derive.v.01: 導き出す/みちびきだす
  derive.v.02: 得る/える
  derive.v.03: 由来する/ゆらいする object=に source=に
  derive.v.04: 派生する/はせいする vi aspect=terminal
  derive.v.05: 由来する/ゆらいする object=に source=に
  desert.v.01: 見捨てる/みすてる aspect=terminal
  desert.v.02: 脱走する/だっそうする object=から aspect=terminal
  diagnose.v.01: 診断する/しんだんする complement=と clause=と
  diagnose.v.02: 診断する/しんだんする complement=と clause=と
  differentiate.v.01: 区別する/くべつする source=と
  differentiate.v.02: 差別化する/さべつかする
  differentiate.v.03: 微分する/びぶんする
  differentiate.v.04: 分化する/ぶんかする vi aspect=transition
  disapprove.v.01: 反対する/はんたいする object=に clause=こと
  disapprove.v.02: 却下する/きゃっかする aspect=terminal
  discriminate.v.01: 識別する/しきべつする
  discriminate.v.02: 差別する/さべつする
  disprove.v.01: 反証する/はんしょうする
  distinguish.v.01: 区別する/くべつする source=と
  distinguish.v.02: 見分ける/みわける
  distinguish.v.03: 特徴づける/とくちょうづける
  distrust.v.01: 不信感を抱く/ふしんかんをいだく object=に stative
  doubt.v.01: 疑う/うたがう clause=こと
  doubt.v.02: 疑う/うたがう clause=こと
  downgrade.v.01: 格下げする/かくさげする
  draw_up.v.04: 作成する/さくせいする
  dwell.v.01: くよくよ考える/くよくよかんがえる object=について
  dwell.v.02: 宿る/やどる vi place=に aspect=result
  dwell.v.03: 住む/すむ vi place=に aspect=result stative
  endure.v.01: 耐える/たえる object=に clause=の
  endure.v.02: 耐える/たえる object=に clause=の
  endure.v.03: 存続する/そんぞくする vi
  endure.v.04: 耐える/たえる object=に clause=の
  engineer.v.01: 設計する/せっけいする
  engulf.v.01: 没頭する/ぼっとうする object=に aspect=result
  engulf.v.02: のみ込む/のみこむ
  entertain.v.02: 抱く/いだく aspect=result
  equate.v.01: 同一視する/どういつしする
  equate.v.02: 等しい/ひとしい adjective object=に
  err.v.01: 間違える/まちがえる vi complement=と aspect=terminal
  err.v.02: それる vi aspect=terminal
  estimate.v.01: 見積もる/みつもる complement=と clause=と
  estimate.v.02: 推定する/すいていする complement=と clause=と
  evaluate.v.01: 評価する/ひょうかする complement=と clause=と
  evaluate.v.02: 評価する/ひょうかする complement=と clause=と
  examine.v.01: [調べる/しらべる, 診察する/しんさつする collocate, 検査する/けんさする collocate]
  examine.v.02: [調べる/しらべる, 診察する/しんさつする collocate, 検査する/けんさする collocate]
  examine.v.03: [調べる/しらべる, 診察する/しんさつする collocate, 検査する/けんさする collocate]
  examine.v.04: 尋問する/じんもんする
  examine.v.05: 試験する/しけんする
  exclude.v.01: 除外する/じょがいする
  exclude.v.02: 排除する/はいじょする
  exclude.v.03: 除外する/じょがいする
  exclude.v.04: 排除する/はいじょする
  expect.v.01: [予想する/よそうする clause=と, 期待する/きたいする clause=こと collocate]
  expect.v.02: 求める/もとめる clause=よう
  expect.v.03: 期待する/きたいする clause=こと
  explore.v.01: 探る/さぐる
  explore.v.02: 探検する/たんけんする
  explore.v.03: 調査する/ちょうさする
  factor.v.01: 因数分解する/いんすうぶんかいする
  factor.v.02: 要因となる/よういんとなる object=の
  fathom.v.01: 理解する/りかいする clause=こと
  fathom.v.02: 深さを測る/ふかさをはかる object=の
  figure.v.01: 思う/おもう complement=と clause=と
  figure.v.02: 登場する/とうじょうする vi place=に aspect=terminal
  figure.v.03: 想像する/そうぞうする clause=こと
  figure.v.04: 計算する/けいさんする
  figure.v.05: 理解する/りかいする clause=こと
  figure_out.v.01: [理解する/りかいする clause=こと, 解く/とく intransitive=解ける/とける aspect=transition collocate]
  focus.v.01: 集中する/しゅうちゅうする object=に aspect=result
  focus.v.02: 集める/あつめる intransitive=集まる/あつまる aspect=transition
  focus.v.03: 焦点を合わせる/しょうてんをあわせる object=に
  focus.v.04: 焦点が合う/しょうてんがあう vi aspect=transition
  focus.v.05: ピントを合わせる/ピントをあわせる object=の
  foresee.v.01: 予見する/よけんする clause=こと
  foresee.v.02: 予見する/よけんする clause=こと
  foresee.v.03: 見越す/みこす clause=こと
  forget.v.01: 忘れる/わすれる clause=の aspect=terminal
  forget.v.02: 忘れる/わすれる clause=の aspect=terminal
  forget.v.03: 忘れる/わすれる clause=の aspect=terminal
  forsake.v.01: 見捨てる/みすてる aspect=terminal
  gauge.v.01: 推し量る/おしはかる
  get_it.v.01: 分かる/わかる vi
  get_it.v.02: 罰を受ける/ばつをうける vi
  go_over.v.03: 見直す/みなおす
  go_over.v.04: 倒れる/たおれる vi aspect=terminal
  grade.v.04: 採点する/さいてんする
  group.v.01: 分類する/ぶんるいする
  group.v.02: 集まる/あつまる vi transitive=集める/あつめる aspect=transition
  guess.v.01: 思う/おもう complement=と clause=と
  guess.v.02: 推測する/すいそくする clause=と
  guess.v.03: 推測する/すいそくする clause=と
  guess.v.04: 当てる/あてる intransitive=当たる/あたる aspect=terminal
  have_in_mind.v.01: 念頭に置く/ねんとうにおく stative
  hypothesize.v.01: 仮定する/かていする clause=と
  identify.v.01: 特定する/とくていする
  identify.v.02: 特定する/とくていする
  identify.v.03: 共感する/きょうかんする object=に partner=に
  identify.v.04: 結びつける/むすびつける intransitive=結びつく/むすびつく aspect=result
  identify.v.05: 同定する/どうていする
  identify.v.06: 同一視する/どういつしする
  impute.v.01: 帰する/きする
  impute.v.02: 帰する/きする
  infer.v.01: 推論する/すいろんする clause=と
  infer.v.02: 推論する/すいろんする clause=と
  insure.v.01: 確かめる/たしかめる clause=こと
  insure.v.02: 保証する/ほしょうする object=に clause=と
  insure.v.03: 保険をかける/ほけんをかける object=に
  insure.v.04: 保険をかける/ほけんをかける object=に
  intend.v.01: 意図する/いとする clause=こと
  intend.v.02: 想定する/そうていする clause=と
  intend.v.03: 意味する/いみする clause=こと
  internalize.v.01: 内面化する/ないめんかする
  interpret.v.01: 解釈する/かいしゃくする complement=と clause=と
  interpret.v.02: 解釈する/かいしゃくする complement=と clause=と
  interpret.v.03: [演じる/えんじる, 演奏する/えんそうする collocate]
  interpret.v.05: 通訳する/つうやくする
  interpret.v.06: 理解する/りかいする clause=こと
  jilt.v.01: 振る/ふる
  judge.v.01: 審査する/しんさする
  judge.v.02: 判断する/はんだんする complement=と clause=と
  judge.v.03: 推定する/すいていする complement=と clause=と
  judge.v.04: 判断する/はんだんする complement=と clause=と
  judge.v.05: 裁く/さばく
  know.v.01: 知る/しる clause=こと aspect=terminal stative
  know.v.02: [知る/しる clause=こと aspect=terminal stative, 分かる/わかる object=が clause=と collocate]
  know.v.03: 知る/しる clause=こと aspect=terminal stative
  know.v.04: 知る/しる clause=こと aspect=terminal stative
  know.v.05: 知る/しる clause=こと aspect=terminal stative
  know.v.06: 認める/みとめる clause=こと
  know.v.07: 知る/しる clause=こと aspect=terminal stative
  lay_down.v.01: 定める/さだめる intransitive=定まる/さだまる aspect=terminal
  learn.v.01:
    - 学ぶ/まなぶ clause=こと
    - 習う/ならう collocate
    - 覚える/おぼえる aspect=terminal collocate
    - 得る/える collocate
  learn.v.02: 知る/しる clause=こと aspect=terminal
  learn.v.03: 覚える/おぼえる aspect=terminal
  learn.v.04: [勉強する/べんきょうする, 学ぶ/まなぶ collocate]
  leave_out.v.01: 除く/のぞく
  leave_out.v.02: 省く/はぶく
  link.v.01: 結びつける/むすびつける intransitive=結びつく/むすびつく aspect=result
  link.v.02: つなぐ intransitive=つながる aspect=terminal
  link.v.03: つながる object=と aspect=result
  look_at.v.01: 考える/かんがえる complement=と clause=と
  look_at.v.02: 見る/みる complement=と clause=の
  look_down_on.v.01: 見下す/みくだす
  look_forward.v.01: 楽しみにする/たのしみにする clause=の stative
  look_to.v.01: 頼る/たよる object=に
  look_to.v.02: 期待する/きたいする clause=こと
  look_up_to.v.01: 尊敬する/そんけいする stative
  look_upon.v.01: みなす complement=と
  major.v.01: 専攻する/せんこうする
  make_up_one's_mind.v.01: 決心する/けっしんする clause=と aspect=terminal
  master.v.01: 習得する/しゅうとくする aspect=transition
  master.v.02: 克服する/こくふくする aspect=terminal
  master.v.03: 支配する/しはいする
  measure.v.01: [測る/はかる, 量る/はかる collocate, 計る/はかる collocate]
  measure.v.02: 測定する/そくていする
  measure.v.03: 寸法がある/すんぽうがある vi aspect=state
  measure.v.04: 評価する/ひょうかする complement=と clause=と
  meditate.v.01: 熟考する/じゅっこうする
  meditate.v.02: 瞑想する/めいそうする vi
  memorise.v.01: 暗記する/あんきする
  memorize.v.01: 暗記する/あんきする
  miscalculate.v.01: 見誤る/みあやまる
  miscalculate.v.02: 計算を間違える/けいさんをまちがえる object=の
  misconstrue.v.01: 誤解する/ごかいする clause=と
  misjudge.v.01: 見誤る/みあやまる
  misread.v.01: 読み違える/よみちがえる
  mistake.v.01: 間違える/まちがえる complement=と aspect=terminal
  mistake.v.02: 間違える/まちがえる complement=と aspect=terminal
  mistrust.v.01: 不信感を抱く/ふしんかんをいだく object=に stative
  misunderstand.v.01: 誤解する/ごかいする clause=と
  mix_up.v.01: ごちゃ混ぜにする/ごちゃまぜにする
  mix_up.v.02: 混乱させる/こんらんさせる intransitive=混乱する/こんらんする aspect=transition
  muddle.v.02: 混同する/こんどうする
  multiply.v.01: 掛ける/かける
  multiply.v.02: 増やす/ふやす intransitive=増える/ふえる aspect=transition
  multiply.v.03: 繁殖する/はんしょくする vi
  muse.v.01: 思いにふける/おもいにふける vi
  neglect.v.01: 怠る/おこたる clause=の
  neglect.v.02: 怠る/おこたる clause=の
  neglect.v.03: 放置する/ほうちする
  neglect.v.04: 軽視する/けいしする
  omit.v.01: 省く/はぶく
  omit.v.02: 省く/はぶく
  opt.v.01: 選ぶ/えらぶ clause=こと
  opt_out.v.01: 参加を見送る/さんかをみおくる vi
  overestimate.v.01: 高く見積もる/たかくみつもる
  overestimate.v.02: 過大評価する/かだいひょうかする
  override.v.01: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal computing=上書きする/うわがきする
  override.v.02: 優先する/ゆうせんする object=に
  pass_over.v.01: 飛ばす/とばす
  pass_over.v.02: 越える/こえる
  pass_over.v.03: 越える/こえる
  perplex.v.01: 困惑させる/こんわくさせる intransitive=困惑する/こんわくする
  pick.v.01: [選ぶ/えらぶ clause=こと, こじ開ける/こじあける collocate]
  pick.v.02: [摘む/つむ, もぐ collocate, 採る/とる collocate]
  pick.v.03: あら探しをする/あらさがしをする object=の
  pick.v.04: 売る/うる
  pick.v.05: ほじくる
  pick_out.v.01: 選び出す/えらびだす
  pick_out.v.02: 見分ける/みわける
  pin_down.v.01: 特定する/とくていする
  plan.v.01: 予定する/よていする clause=こと stative
  plan.v.02: 計画する/けいかくする clause=こと
  plan.v.03: 計画する/けいかくする clause=こと
  plan.v.04: 設計する/せっけいする
  plot.v.01: たくらむ clause=こと
  plot.v.02: 図示する/ずしする
  plot.v.03: 地図に描く/ちずにえがく
  plot.v.04: 筋を考える/すじをかんがえる object=の
  ponder.v.01: じっくり考える/じっくりかんがえる clause=と
  presume.v.01: 推定する/すいていする complement=と clause=と
  presume.v.02: 出しゃばる/でしゃばる vi
  presuppose.v.01: 前提とする/ぜんていとする clause=こと stative
  presuppose.v.02: 前提とする/ぜんていとする clause=こと stative
  prioritize.v.01: 優先する/ゆうせんする clause=こと
  proofread.v.01: 校正する/こうせいする
  puzzle.v.01: 戸惑わせる/とまどわせる intransitive=戸惑う/とまどう
  puzzle.v.02: 頭を悩ませる/あたまをなやませる object=に
  puzzle_out.v.01: 解き明かす/ときあかす
  puzzle_over.v.01: 頭を悩ませる/あたまをなやませる object=に
  quantify.v.02: 数値化する/すうちかする
  rank.v.01: 位置する/いちする vi place=に aspect=result
  rank.v.02: 順位をつける/じゅんいをつける object=に
  rank.v.03: 上位に立つ/じょういにたつ object=の aspect=result
  rate.v.01: 評価する/ひょうかする complement=と clause=と
  rate.v.02: 値する/あたいする object=に aspect=state
  rate.v.03: 評価する/ひょうかする complement=と clause=と
  react.v.01: 反応する/はんのうする object=に
  react.v.02: 反発する/はんぱつする object=に
  react.v.03: 反応する/はんのうする object=に
  read.v.01: 読む/よむ clause=と
  read.v.02: 書いてある/かいてある vi clause=と aspect=state
  read.v.03: 音読する/おんどくする
  read.v.04: 読み込む/よみこむ
  read.v.05: 読み取る/よみとる
  read.v.06: 解釈する/かいしゃくする complement=と clause=と
  read.v.07: 専攻する/せんこうする
  read.v.08: 示す/しめす clause=こと
  realise.v.04: 実現する/じつげんする ergative aspect=terminal
  realise.v.05: 気づく/きづく object=に clause=こと aspect=terminal
  realise.v.06: 気づく/きづく object=に clause=こと aspect=terminal
  realize.v.01: 気づく/きづく object=に clause=こと aspect=terminal
  realize.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  realize.v.03: 実現する/じつげんする ergative aspect=terminal
  realize.v.04: 得る/える
  reason.v.01: 推論する/すいろんする clause=と
  reason.v.02: 論じる/ろんじる clause=と
  reason.v.03: 論理的に考える/ろんりてきにかんがえる clause=と
  recalculate.v.01: 再計算する/さいけいさんする
  recall.v.01: [思い出す/おもいだす clause=こと aspect=terminal, 回収する/かいしゅうする collocate]
  recall.v.02: 思い出す/おもいだす clause=こと aspect=terminal
  recall.v.03: 思い起こさせる/おもいおこさせる
  recall.v.04: 呼び戻す/よびもどす
  reckon.v.01: 思う/おもう complement=と clause=と
  reckon.v.02: 思う/おもう complement=と clause=と
  reckon.v.03: みなす complement=と clause=と
  reckon.v.04: 計算する/けいさんする
  reclassify.v.01: 分類し直す/ぶんるいしなおす
  recognise.v.01: 認める/みとめる clause=こと
  recognise.v.02: 認定する/にんていする complement=と
  recognise.v.03: 見分ける/みわける
  recognise.v.06: 認識する/にんしきする clause=こと
  recognize.v.01: 認める/みとめる clause=こと
  recognize.v.02: 認識する/にんしきする clause=こと
  recognize.v.03: 見分ける/みわける
  recognize.v.04: 分かる/わかる object=が clause=と
  recognize.v.05: 認定する/にんていする complement=と
  recognize.v.07: 認める/みとめる clause=こと
  recollect.v.01: 思い出す/おもいだす clause=こと aspect=terminal
  reconsider.v.01: 考え直す/かんがえなおす
  reconsider.v.02: 再審議する/さいしんぎする
  reconstruct.v.01: 再現する/さいげんする
  reconstruct.v.02: 再建する/さいけんする
  reconstruct.v.03: 更生させる/こうせいさせる intransitive=更生する/こうせいする
  reexamine.v.01: 再検討する/さいけんとうする
  regard.v.01: みなす complement=と clause=と
  regard.v.03: 関係する/かんけいする object=に aspect=result
  regard_as.v.01: みなす complement=と
  reject.v.01: 拒否する/きょひする clause=こと
  reject.v.02: 断る/ことわる clause=の
  reject.v.03: 拒否する/きょひする clause=こと
  reject.v.04: 拒絶する/きょぜつする
  relate.v.01: 関連づける/かんれんづける
  relate.v.02: 関係する/かんけいする object=に aspect=result
  relate.v.03: 語る/かたる clause=と
  relate.v.04: 関係する/かんけいする object=に aspect=result
  relate.v.05: 関わる/かかわる object=と
  relearn.v.01: 学び直す/まなびなおす
  rely.v.01: 頼る/たよる object=に
  rely_on.v.01: 頼る/たよる object=に
  rely_on.v.02: 頼る/たよる object=に
  remember.v.01: 思い出す/おもいだす clause=こと aspect=terminal
  remember.v.02: 覚える/おぼえる clause=こと aspect=terminal stative
  remember.v.03: 思い出す/おもいだす clause=こと aspect=terminal
  remind.v.01: 思い出させる/おもいださせる object=に clause=こと about=を
  remind.v.02: 念を押す/ねんをおす object=に clause=よう
  reminisce.v.01: 回想する/かいそうする
  reorder.v.01: 並べ替える/ならべかえる
  repute.v.01: 評する/ひょうする complement=と clause=と
  reread.v.01: 読み返す/よみかえす
  research.v.01: 研究する/けんきゅうする
  research.v.02: 調査する/ちょうさする
  reshape.v.01: 作り変える/つくりかえる
  resolve.v.01: 解決する/かいけつする ergative aspect=terminal
  resolve.v.02: 決議する/けつぎする clause=こと
  resolve.v.03: 決意する/けついする clause=と aspect=terminal
  resolve.v.04: 解決する/かいけつする ergative aspect=terminal
  resolve.v.06: 解く/とく intransitive=解ける/とける aspect=transition
  respect.v.01: [尊敬する/そんけいする stative, 尊重する/そんちょうする collocate]
  respect.v.02: 尊重する/そんちょうする
  respond.v.01: 反応する/はんのうする object=に computing=応答する/おうとうする+object=に
  respond.v.02: 答える/こたえる object=に clause=と
  respond.v.03: 反応する/はんのうする object=に
  rethink.v.01: 考え直す/かんがえなおす
  review.v.01: [見直す/みなおす, レビューする collocate]
  review.v.02: 批評する/ひひょうする
  review.v.03: 閲兵する/えっぺいする
  review.v.04: 復習する/ふくしゅうする
  review.v.05: 振り返る/ふりかえる
  rivet.v.01: くぎ付けにする/くぎづけにする
  rivet.v.02: リベットで留める/リベットでとめる
  romanticize.v.01: 美化する/びかする
  romanticize.v.02: 美化する/びかする
  schedule.v.01: 予定する/よていする clause=こと stative
  schedule.v.02: 予定を組む/よていをくむ object=の
  see_to_it.v.01: 取り計らう/とりはからう clause=よう
  select.v.01: [選ぶ/えらぶ clause=こと computing=選択する/せんたくする, 選択する/せんたくする]
  set_apart.v.01: 取っておく/とっておく
  set_apart.v.02: 際立たせる/きわだたせる
  set_aside.v.01: 取っておく/とっておく
  set_aside.v.02: 破棄する/はきする
  shape.v.01: 方向づける/ほうこうづける
  shape.v.02: 形作る/かたちづくる
  shape.v.03: 形作る/かたちづくる
  shed_light_on.v.01: 明らかにする/あきらかにする
  single_out.v.01: 選び出す/えらびだす
  single_out.v.02: 標的にする/ひょうてきにする
  sink_in.v.01: 理解される/りかいされる vi aspect=transition
  sink_in.v.02: 染み込む/しみこむ vi aspect=transition
  skip.v.01: [飛ばす/とばす, 抜く/ぬく intransitive=抜ける/ぬける aspect=terminal collocate]
  skip.v.02: サボる godan
  skip.v.03: スキップする vi
  slate.v.01: 予定する/よていする clause=こと stative
  slate.v.02: 候補に立てる/こうほにたてる
  solve.v.01: [解決する/かいけつする ergative aspect=terminal, 解く/とく intransitive=解ける/とける aspect=transition collocate]
  solve.v.02: 解く/とく intransitive=解ける/とける aspect=transition
  sort.v.01: 選別する/せんべつする
  sort.v.02: [分類する/ぶんるいする computing=並べ替える/ならべかえる, 分別する/ぶんべつする collocate, 並べ替える/ならべかえる collocate]
  sort_out.v.01: 整理する/せいりする
  sort_out.v.02: 解決する/かいけつする ergative aspect=terminal
  speculate.v.01: 推測する/すいそくする clause=と
  speculate.v.02: 推測する/すいそくする clause=と
  speculate.v.03: 思索する/しさくする
  speculate.v.04: 投機する/とうきする object=に
  steep.v.01: 没頭する/ぼっとうする object=に aspect=result
  steep.v.02: 浸す/ひたす intransitive=浸る/ひたる aspect=transition
  study.v.01: 研究する/けんきゅうする
  study.v.02: 学ぶ/まなぶ clause=こと
  study.v.03: 検討する/けんとうする clause=こと
  study.v.04: [勉強する/べんきょうする, 研究する/けんきゅうする collocate]
  study.v.05: 勉強する/べんきょうする
  study.v.06: 思索する/しさくする
  substantiate.v.01: 立証する/りっしょうする clause=こと
  substantiate.v.02: 具体化する/ぐたいかする ergative aspect=transition
  subtract.v.01: 引く/ひく
  subtract.v.02: 差し引く/さしひく
  surmise.v.01: 推測する/すいそくする clause=と
  surmise.v.02: 推測する/すいそくする clause=と
  surprise.v.01: 驚かせる/おどろかせる intransitive=驚く/おどろく
  surprise.v.02: 不意をつく/ふいをつく object=の
  survey.v.01: 概観する/がいかんする
  survey.v.02: 見渡す/みわたす
  survey.v.05: 調査する/ちょうさする
  survey.v.06: 測量する/そくりょうする
  synthesize.v.01: 総合する/そうごうする
  synthesize.v.02: 合成する/ごうせいする
  take_account.v.01: 考慮する/こうりょする clause=こと
  take_for.v.01: 思い込む/おもいこむ complement=と clause=と aspect=result
  take_for_granted.v.01: 当然だと思う/とうぜんだとおもう clause=の
  take_into_account.v.01: 考慮する/こうりょする clause=こと
  take_to_be.v.01: みなす complement=と
  take_to_heart.v.01: 深く心に留める/ふかくこころにとめる
  theorize.v.01: 推測する/すいそくする clause=と
  theorize.v.02: 理論化する/りろんかする
  think.v.01: [思う/おもう complement=と clause=と, 考える/かんがえる collocate]
  think.v.02: 思う/おもう complement=と clause=と
  think.v.03: 考える/かんがえる complement=と clause=と
  think.v.04: 思い出す/おもいだす clause=こと aspect=terminal
  think.v.05: 想像する/そうぞうする clause=こと
  think.v.06: 考える/かんがえる complement=と clause=と
  think.v.07: 思う/おもう complement=と clause=と
  think_about.v.01: 考える/かんがえる object=について complement=と clause=と
  think_about.v.02: 考える/かんがえる object=について complement=と clause=と
  think_back.v.01: 思い返す/おもいかえす
  think_of.v.01: 考える/かんがえる object=について complement=と clause=と
  think_of.v.02: 考える/かんがえる object=について complement=と clause=と
  think_of.v.03: 考える/かんがえる complement=と clause=と
  think_of.v.04: 思い浮かべる/おもいうかべる
  think_of.v.05: 思いつく/おもいつく aspect=terminal
  think_out.v.01: 考え抜く/かんがえぬく
  think_over.v.01: よく考える/よくかんがえる
  tolerate.v.01: 我慢する/がまんする clause=の
  tolerate.v.02: 容認する/ようにんする clause=こと
  trace.v.01: たどる
  trace.v.02: 描く/えがく
  trace.v.03: たどる
  trace.v.04: 追跡する/ついせきする
  trace.v.05: 突き止める/つきとめる clause=こと aspect=terminal
  trace.v.06: たどる
  trace.v.07: なぞる
  train.v.01: [訓練する/くんれんする clause=よう, 鍛える/きたえる collocate, 学習させる/がくしゅうさせる collocate]
  train.v.02: 訓練を受ける/くんれんをうける vi
  train.v.03: しつける clause=よう
  train.v.04: 養成する/ようせいする
  train.v.05: 鍛える/きたえる
  train.v.06: 向ける/むける
  trust.v.01: 信頼する/しんらいする stative
  trust.v.02: 任せる/まかせる
  trust.v.03: 信じる/しんじる clause=と stative
  trust.v.04: 期待する/きたいする clause=こと
  underestimate.v.01: 過小評価する/かしょうひょうかする
  underestimate.v.02: 低く見積もる/ひくくみつもる
  underestimate.v.03: 低く見積もる/ひくくみつもる
  understand.v.01: 理解する/りかいする clause=こと
  understand.v.02: 分かる/わかる object=が clause=こと
  understand.v.03: 分かる/わかる object=が clause=こと
  understand.v.04: 理解する/りかいする clause=と
  understand.v.05: 理解する/りかいする clause=こと
  upgrade.v.01: 格上げする/かくあげする
  upgrade.v.02: アップグレードする
  upgrade.v.03: 昇格させる/しょうかくさせる intransitive=昇格する/しょうかくする
  value.v.01: 評価する/ひょうかする complement=と clause=と
  value.v.02: 大切にする/たいせつにする stative
  value.v.03: 重んじる/おもんじる
  verify.v.01: 確認する/かくにんする clause=こと
  verify.v.02: 検証する/けんしょうする
  view.v.01: みなす complement=と clause=と
  view.v.02: 考察する/こうさつする
  view.v.03: 見る/みる complement=と clause=の
  view_as.v.01: みなす complement=と
  wonder.v.01: 疑問に思う/ぎもんにおもう clause=と
  wonder.v.02: 疑問に思う/ぎもんにおもう clause=と
  wonder.v.03: 驚く/おどろく object=に clause=こと
  write_off.v.01: [見限る/みかぎる, 帳消しにする/ちょうけしにする collocate]
  write_off.v.02: 書き流す/かきながす
