# Verbs of thinking and judging.
words:
  about-face.v.02: 方針を転換する/ほうしんをてんかんする vi aspect=terminal
  abstract.v.01: 抽象化する/ちゅうしょうかする
  abstract.v.03: 抽象化する/ちゅうしょうかする
  accept.v.01: 受け入れる/うけいれる clause=こと
  credit.v.02: 功績を認める/こうせきをみとめる object=の
  acknowledge.v.05: 認める/みとめる clause=こと
  know.v.06: 認める/みとめる clause=こと
  recognize.v.01: 認める/みとめる clause=こと
  acknowledge.v.06: 認める/みとめる clause=こと
  add.v.04: 足す/たす
  align.v.03: 同調する/どうちょうする object=に
  take_into_account.v.01: 考慮する/こうりょする clause=こと
  allow.v.06: 見込む/みこむ clause=と
  approve.v.02: 賛成する/さんせいする object=に partner=に clause=こと
  attribute.v.02: 分類する/ぶんるいする
  associate.v.01: 結びつける/むすびつける intransitive=結びつく/むすびつく aspect=result
  link.v.01: 結びつける/むすびつける intransitive=結びつく/むすびつく aspect=result
  relate.v.01: 関連づける/かんれんづける
  connect.v.02: 関連づける/かんれんづける
  tie_in.v.02: 結び付ける/むすびつける intransitive=結び付く/むすびつく aspect=transition
  assume.v.01: [想定する/そうていする clause=と, 引き受ける/ひきうける collocate, 握る/にぎる aspect=transition collocate]
  presume.v.01: 推定する/すいていする complement=と clause=と
  take_for_granted.v.01: 当然だと思う/とうぜんだとおもう clause=の
  average.v.03: 平均を出す/へいきんをだす object=の
  believe.v.01: 信じる/しんじる clause=と stative
  believe.v.03: 信じる/しんじる clause=と stative
  trust.v.03: 信じる/しんじる clause=と stative
  believe.v.04: 信仰する/しんこうする stative
  believe.v.05: 信じる/しんじる clause=と stative
  believe_in.v.01: 信じる/しんじる clause=と stative
  bethink.v.02: 熟考する/じゅっこうする
  blame.v.03: せいにする object=の
  book.v.01: 出演契約を結ぶ/しゅつえんけいやくをむすぶ object=と
  brainstorm.v.01: アイデアを出し合う/アイデアをだしあう object=について
  brood.v.01: 思い悩む/おもいなやむ object=について
  dwell.v.01: くよくよ考える/くよくよかんがえる object=について
  budget.v.01: 予算を組む/よさんをくむ object=の
  work_out.v.06: 計算する/けいさんする
  calculate.v.01: 計算する/けいさんする
  compute.v.01: 計算する/けいさんする
  figure.v.04: 計算する/けいさんする
  reckon.v.04: 計算する/けいさんする
  calculate.v.02: 見込む/みこむ clause=と
  count_on.v.01: 当てにする/あてにする clause=こと
  estimate.v.02: 推定する/すいていする complement=と clause=と
  figure.v.01: 思う/おもう complement=と clause=と
  reckon.v.02: 思う/おもう complement=と clause=と
  forecast.v.02: 予測する/よそくする clause=と
  direct.v.10: 向ける/むける
  aim.v.04: 向ける/むける
  catalogue.v.01: 目録を作る/もくろくをつくる object=の
  categorize.v.01: 分類する/ぶんるいする
  censor.v.02: 検閲する/けんえつする
  chart.v.02: 計画する/けいかくする clause=こと
  meditate.v.01: 熟考する/じゅっこうする
  muse.v.01: 思いにふける/おもいにふける vi
  ponder.v.01: じっくり考える/じっくりかんがえる clause=と
  speculate.v.03: 思索する/しさくする
  think_over.v.01: よく考える/よくかんがえる
  contemplate.v.04: 熟考する/じゅっこうする
  reflect.v.02: よく考える/よくかんがえる object=について
  ruminate.v.02: 思い巡らす/おもいめぐらす
  choose.v.03: 選ぶ/えらぶ clause=こと
  choreograph.v.02: 演出する/えんしゅつする
  class.v.01: 分類する/ぶんるいする
  classify.v.01: 分類する/ぶんるいする
  sort.v.02:
    - 分類する/ぶんるいする computing=並べ替える/ならべかえる
    - 分別する/ぶんべつする collocate
    - 並べ替える/ならべかえる collocate
    - 解決する/かいけつする ergative aspect=terminal collocate
  sort_out.v.01: 整理する/せいりする
  separate.v.06: 分類する/ぶんるいする
  come_up_with.v.90: 思いつく/おもいつく aspect=terminal
  compare.v.03: 例える/たとえる
  equate.v.01: 同一視する/どういつしする
  liken.v.01: 例える/たとえる
  concentrate.v.02: 集中する/しゅうちゅうする object=に aspect=result
  focus.v.01: 集中する/しゅうちゅうする object=に aspect=result
  rivet.v.01: くぎ付けにする/くぎづけにする
  center.v.02: 集中させる/しゅうちゅうさせる intransitive=集中する/しゅうちゅうする
  consider.v.03: 考える/かんがえる complement=と clause=と
  look_at.v.01: 考える/かんがえる complement=と clause=と
  deal.v.02: 扱う/あつかう
  conspire.v.01: 共謀する/きょうぼうする vi clause=と
  contemplate.v.02: 検討する/けんとうする clause=こと
  correlate.v.02: 関連づける/かんれんづける
  count.v.06: 数える/かぞえる
  rely.v.01: 頼る/たよる object=に
  count.v.08: 当てにする/あてにする
  depend.v.02: 頼る/たよる object=に
  credit.v.01: 功績を認める/こうせきをみとめる object=の
  credit.v.04: 信用する/しんようする stative
  play.v.21: もてあそぶ
  deduce.v.01: 推論する/すいろんする clause=と
  derive.v.01: 導き出す/みちびきだす
  infer.v.01: 推論する/すいろんする clause=と
  deem.v.01: みなす complement=と clause=と
  take_for.v.01: 思い込む/おもいこむ complement=と clause=と aspect=result
  view_as.v.01: みなす complement=と
  hold.v.05: [考える/かんがえる clause=と complement=と stative, 持つ/もつ stative collocate]
  deify.v.01: 神格化する/しんかくかする
  design.v.02: 設計する/せっけいする
  differentiate.v.03: 微分する/びぶんする
  disapprove.v.01: 反対する/はんたいする object=に clause=こと
  distrust.v.01: 不信感を抱く/ふしんかんをいだく object=に stative
  mistrust.v.01: 不信感を抱く/ふしんかんをいだく object=に stative
  suspect.v.02: 疑う/うたがう clause=と
  divide.v.02: 割る/わる
  doubt.v.01: 疑う/うたがう clause=こと
  doubt.v.02: 疑う/うたがう clause=こと
  downgrade.v.01: 格下げする/かくさげする
  entertain.v.02: 抱く/いだく aspect=result
  think_about.v.02: 考える/かんがえる object=について complement=と clause=と
  think_of.v.02: 考える/かんがえる object=について complement=と clause=と
  embrace.v.03: 受け入れる/うけいれる
  estimate.v.01: 見積もる/みつもる complement=と clause=と
  gauge.v.01: 推し量る/おしはかる
  guess.v.03: 推測する/すいそくする clause=と
  judge.v.03: 推定する/すいていする complement=と clause=と
  approximate.v.02: 概算する/がいさんする
  evaluate.v.02: 評価する/ひょうかする complement=と clause=と
  judge.v.02: 判断する/はんだんする complement=と clause=と
  anticipate.v.01: 予想する/よそうする clause=と
  expect.v.01: [予想する/よそうする clause=と, 期待する/きたいする clause=こと collocate]
  extrapolate.v.03: 類推する/るいすいする clause=と
  factor.v.01: 因数分解する/いんすうぶんかいする
  favor.v.02: 有力視する/ゆうりょくしする
  feel.v.05: 感じる/かんじる clause=と
  feel.v.02: 感じる/かんじる clause=と
  find.v.05: 思う/おもう clause=と complement=と
  draw_up.v.04: 作成する/さくせいする
  devote.v.02: ささげる
  give.v.10: ささげる
  pay.v.06: 向ける/むける intransitive=向く/むく aspect=transition
  grade.v.04: 採点する/さいてんする
  group.v.01: 分類する/ぶんるいする
  halve.v.01: 半分にする/はんぶんにする intransitive=半分になる/はんぶんになる
  idealize.v.01: 理想化する/りそうかする
  identify.v.03: 共感する/きょうかんする object=に partner=に
  identify.v.04: 結びつける/むすびつける intransitive=結びつく/むすびつく aspect=result
  ascribe.v.01: 帰する/きする
  attribute.v.01: 帰する/きする
  impute.v.01: 帰する/きする
  assign.v.03: 帰する/きする
  impute.v.02: 帰する/きする
  include.v.02: 含める/ふくめる
  assert.v.04: 主張する/しゅちょうする clause=と
  insist.v.03: 主張する/しゅちょうする clause=と
  intend.v.02: 想定する/そうていする clause=と
  designate.v.05: 指定する/していする
  destine.v.02: 予定する/よていする clause=こと stative
  internalize.v.01: 内面化する/ないめんかする
  extrapolate.v.02: 推定する/すいていする complement=と clause=と
  introduce.v.08: 提出する/ていしゅつする
  lean.v.04: 頼る/たよる object=に
  like.v.04: 思う/おもう complement=と clause=と
  look_forward_to.v.90: 楽しみにする/たのしみにする clause=の stative
  underestimate.v.02: 低く見積もる/ひくくみつもる
  direct.v.13: 指揮する/しきする
  organize.v.03: 企画する/きかくする
  appraise.v.01: 査定する/さていする
  assess.v.01: 評価する/ひょうかする complement=と clause=と
  evaluate.v.01: 評価する/ひょうかする complement=と clause=と
  measure.v.04: 評価する/ひょうかする complement=と clause=と
  mind.v.02: 気にする/きにする clause=こと
  miscalculate.v.02: 計算を間違える/けいさんをまちがえる object=の
  multiply.v.01: 掛ける/かける
  offer.v.04: 提案する/ていあんする clause=こと
  plan.v.02: 計画する/けいかくする clause=こと
  plot.v.01: [たくらむ clause=こと, 描く/えがく collocate, 定める/さだめる intransitive=定まる/さだまる aspect=transition collocate]
  postulate.v.02: 仮定する/かていする clause=と
  presuppose.v.01: 前提とする/ぜんていとする clause=こと stative
  prioritize.v.01: 優先する/ゆうせんする clause=こと
  process.v.03: 処理する/しょりする
  propose.v.02: 提案する/ていあんする clause=こと
  puzzle_over.v.01: 頭を悩ませる/あたまをなやませる object=に intransitive=頭を悩ます/あたまをなやます
  rank.v.02: 順位をつける/じゅんいをつける object=に
  rate.v.01: 評価する/ひょうかする complement=と clause=と
  place.v.03: 位置づける/いちづける complement=と
  rate.v.03: 評価する/ひょうかする complement=と clause=と
  read.v.05: 読み取る/よみとる
  conclude.v.01: 結論づける/けつろんづける clause=と
  reason.v.01: 推論する/すいろんする clause=と
  reason.v.03: 論理的に考える/ろんりてきにかんがえる clause=と
  recalculate.v.01: 再計算する/さいけいさんする
  receive.v.06: 受け入れる/うけいれる
  count.v.09: 考慮する/こうりょする clause=こと
  reclassify.v.01: 分類し直す/ぶんるいしなおす
  reconsider.v.01: 考え直す/かんがえなおす
  reconsider.v.02: 再審議する/さいしんぎする
  reconstruct.v.01: 再現する/さいげんする
  retrace.v.02: 振り返る/ふりかえる object=を
  reject.v.01: [拒否する/きょひする clause=こと, 退ける/しりぞける collocate]
  reorder.v.01: 並べ替える/ならべかえる
  repudiate.v.02: 否認する/ひにんする
  resolve.v.06: 解く/とく intransitive=解ける/とける aspect=transition
  solve.v.02: 解く/とく intransitive=解ける/とける aspect=transition
  respect.v.01: [尊敬する/そんけいする stative, 尊重する/そんちょうする collocate]
  value.v.03: 重んじる/おもんじる
  rethink.v.01: 考え直す/かんがえなおす
  romanticize.v.01: 美化する/びかする
  schedule.v.01: 予定する/よていする clause=こと stative
  scheme.v.01: たくらむ
  consider.v.01: みなす complement=と clause=と
  reckon.v.03: みなす complement=と clause=と
  regard.v.01: みなす complement=と clause=と
  view.v.01: みなす complement=と clause=と
  see.v.05: みなす complement=と clause=と
  slate.v.01: 予定する/よていする clause=こと stative
  hypothesize.v.01: 仮定する/かていする clause=と
  speculate.v.01: 推測する/すいそくする clause=と
  theorize.v.01: 推測する/すいそくする clause=と
  suppose.v.03: 思う/おもう complement=と clause=と
  theorise.v.01: 推測する/すいそくする clause=と
  square.v.02: 二乗する/にじょうする
  engulf.v.01: 没頭する/ぼっとうする object=に aspect=result
  steep.v.01: 没頭する/ぼっとうする object=に aspect=result
  immerse.v.02: 没頭する/ぼっとうする object=に aspect=result
  meditate.v.02: 瞑想する/めいそうする vi
  study.v.06: 思索する/しさくする
  contemplate.v.03: 瞑想する/めいそうする vi
  deduct.v.01: 差し引く/さしひく
  subtract.v.01: 引く/ひく
  surmise.v.01: 推測する/すいそくする clause=と
  survey.v.06: 測量する/そくりょうする
  take_up.v.02: 取り入れる/とりいれる
  theorize.v.02: 理論化する/りろんかする
  believe.v.02: 考える/かんがえる complement=と clause=と
  consider.v.06: 考える/かんがえる complement=と clause=と
  think.v.01: [思う/おもう complement=と clause=と, 考える/かんがえる collocate]
  conceive.v.02: 考える/かんがえる clause=と complement=と
  guess.v.01: 思う/おもう complement=と clause=と
  reckon.v.01: 思う/おもう complement=と clause=と
  think.v.02: 思う/おもう complement=と clause=と
  suppose.v.02: 思う/おもう complement=と clause=と
  imagine.v.02: 思う/おもう clause=と complement=と
  think.v.03: 考える/かんがえる complement=と clause=と
  think.v.06: 考える/かんがえる complement=と clause=と
  think_about.v.01: 考える/かんがえる object=について complement=と clause=と
  look_upon.v.01: みなす complement=と
  regard_as.v.01: みなす complement=と
  repute.v.01: 評する/ひょうする complement=と clause=と
  take_to_be.v.01: みなす complement=と
  think_of.v.03: 考える/かんがえる complement=と clause=と
  look_on.v.02: みなす complement=と
  have_in_mind.v.01: 念頭に置く/ねんとうにおく stative
  think_of.v.04: 思い浮かべる/おもいうかべる
  mean.v.06: 指す/さす
  time.v.02: タイミングを合わせる/タイミングをあわせる object=の
  trust.v.01: 信頼する/しんらいする stative
  understand.v.04: 理解する/りかいする clause=と
  upgrade.v.01: 格上げする/かくあげする
  write_off.v.01: [見限る/みかぎる, 帳消しにする/ちょうけしにする collocate]
