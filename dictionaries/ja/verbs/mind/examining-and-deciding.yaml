# Verbs of examining, confirming and deciding.
words:
  propose.v.03: 計画する/けいかくする clause=こと
  purport.v.02: 意図する/いとする clause=こと
  aim.v.02: 目指す/めざす clause=こと
  analyse.v.01: 分析する/ぶんせきする clause=と
  analyze.v.01: 分析する/ぶんせきする clause=と
  examine.v.01: [調べる/しらべる, 診察する/しんさつする collocate, 検査する/けんさする collocate, 検討する/けんとうする clause=こと collocate]
  study.v.01: [研究する/けんきゅうする, 調べる/しらべる collocate]
  set_apart.v.01: 取っておく/とっておく
  assign.v.04: 割り当てる/わりあてる
  audit.v.01: 監査する/かんさする
  scrutinize.v.02: 精査する/せいさする
  check.v.01: [確認する/かくにんする clause=こと, 点検する/てんけんする collocate, 測る/はかる collocate]
  check_out.v.01: [調べる/しらべる, 借りる/かりる collocate]
  go_over.v.03: 見直す/みなおす
  look_into.v.02: 調べる/しらべる
  check.v.06: 印をつける/しるしをつける object=に
  choose.v.01: 選ぶ/えらぶ clause=こと
  pick_out.v.01: 選び出す/えらびだす
  select.v.01: [選ぶ/えらぶ clause=こと computing=選択する/せんたくする, 選択する/せんたくする]
  take.v.10: 選ぶ/えらぶ
  collate.v.01: 照合する/しょうごうする
  compare.v.01: 比べる/くらべる
  affirm.v.01: 確認する/かくにんする clause=こと
  confirm.v.01: [確認する/かくにんする clause=こと, 裏付ける/うらづける clause=こと collocate]
  corroborate.v.01: 裏づける/うらづける clause=こと
  substantiate.v.01: 立証する/りっしょうする clause=こと
  support.v.05: 裏付ける/うらづける clause=こと
  contrast.v.01: 対比する/たいひする
  date.v.03: 年代を特定する/ねんだいをとくていする object=の
  decide.v.01: 決める/きめる intransitive=決まる/きまる clause=こと aspect=terminal
  make_up_one's_mind.v.01: 決心する/けっしんする clause=と aspect=terminal
  determine.v.05: 決定する/けっていする clause=こと aspect=terminal
  dedicate.v.04: 奉納する/ほうのうする
  detail.v.02: 派遣する/はけんする
  determine.v.03: [決定する/けっていする clause=こと aspect=terminal, 測定する/そくていする collocate]
  set.v.02: 定める/さだめる intransitive=定まる/さだまる aspect=transition
  diagnose.v.01: 診断する/しんだんする complement=と clause=と
  diagnose.v.02: 診断する/しんだんする complement=と clause=と
  discriminate.v.01: 識別する/しきべつする
  disprove.v.01: 反証する/はんしょうする
  differentiate.v.01: 区別する/くべつする source=と
  distinguish.v.01: 区別する/くべつする source=と
  tell.v.08: 見分ける/みわける
  separate.v.03: 区別する/くべつする
  document.v.02: 裏づける/うらづける clause=こと
  aspire.v.01: 志す/こころざす clause=こと
  elect.v.02: 選ぶ/えらぶ
  explore.v.02: 探検する/たんけんする
  explore.v.03: 調査する/ちょうさする
  filter.v.90: 絞り込む/しぼりこむ
  hope.v.03: [望む/のぞむ clause=こと, 願う/ねがう clause=こと]
  go_for.v.03: 目指す/めざす clause=こと
  identify.v.01: 特定する/とくていする
  intend.v.01: 意図する/いとする clause=こと
  think.v.07: 思う/おもう complement=と clause=と
  mean.v.04: 意図する/いとする clause=こと
  map.v.02: 測量する/そくりょうする
  measure.v.01: [測る/はかる, 量る/はかる collocate, 計る/はかる collocate]
  reverse.v.03: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  override.v.01: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal computing=上書きする/うわがきする
  overturn.v.03: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  overthrow.v.02: 覆す/くつがえす intransitive=覆る/くつがえる aspect=terminal
  overshoot.v.02: 高望みする/たかのぞみする vi
  overestimate.v.02: 過大評価する/かだいひょうかする
  pick.v.01: [選ぶ/えらぶ clause=こと, こじ開ける/こじあける collocate]
  be_after.v.01: 狙う/ねらう stative
  plan.v.01: 予定する/よていする clause=こと stative
  proofread.v.01: 校正する/こうせいする
  demonstrate.v.02: [示す/しめす clause=こと, 実証する/じっしょうする clause=こと]
  show.v.02: 示す/しめす clause=こと
  establish.v.03: 立証する/りっしょうする clause=こと
  prove.v.02: 証明する/しょうめいする clause=こと
  prove.v.04: 証明する/しょうめいする clause=こと
  resolve.v.03: 決意する/けついする clause=と aspect=terminal
  rebut.v.02: 反論する/はんろんする object=に clause=と
  refute.v.02: 反証する/はんしょうする
  explore.v.01: 探る/さぐる
  research.v.02: 調査する/ちょうさする
  search.v.03: 調べる/しらべる
  reexamine.v.01: 再検討する/さいけんとうする
  review.v.01: [見直す/みなおす, レビューする collocate, 審査する/しんさする collocate]
  decree.v.02: 定める/さだめる intransitive=定まる/さだまる clause=と aspect=terminal
  rule.v.02: 裁定する/さいていする clause=と
  screen.v.02: 審査する/しんさする
  seal.v.03: 確定する/かくていする ergative aspect=terminal
  check.v.03: [確認する/かくにんする clause=こと, 点検する/てんけんする collocate]
  insure.v.01: 確かめる/たしかめる clause=こと
  see_to_it.v.01: 取り計らう/とりはからう clause=よう
  ascertain.v.02: 確かめる/たしかめる clause=こと
  assure.v.04: 確かめる/たしかめる clause=こと
  ensure.v.02: 確かめる/たしかめる clause=こと
  see.v.10: 確かめる/たしかめる clause=こと
  single_out.v.01: 選び出す/えらびだす
  appraise.v.02: 評価する/ひょうかする complement=と clause=と
  survey.v.01: 概観する/がいかんする
  survey.v.05: 調査する/ちょうさする
  think_out.v.01: 考え抜く/かんがえぬく
  trace.v.01: たどる
  follow.v.12: 追う/おう
  underestimate.v.01: 過小評価する/かしょうひょうかする
  validate.v.02: 検証する/けんしょうする
  value.v.01: 評価する/ひょうかする complement=と clause=と
  verify.v.01: 確認する/かくにんする clause=こと
  will.v.02: 決意する/けついする clause=と aspect=terminal
