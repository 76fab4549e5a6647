# Nouns for choices, successes and failures.
words:
  achievement.n.01: 業績/ぎょうせき
  accomplishment.n.01: 達成/たっせい
  coming.n.02: 到来/とうらい
  advent.n.01: 到来/とうらい
  appointment.n.01: 任命/にんめい
  arrival.n.01: 到達/とうたつ
  attainment.n.01: 達成/たっせい
  relapse.n.01: 再発/さいはつ
  pass.n.01: 四球/しきゅう
  walk.n.02: 四球/しきゅう
  base_on_balls.n.01: 四球/しきゅう
  beachhead.n.02: 足掛かり/あしがかり
  foothold.n.03: 足掛かり/あしがかり
  blot.n.02: 汚点/おてん
  blunder.n.01: 失態/しったい
  breach.n.01: 違反/いはん
  bull's_eye.n.01: 命中/めいちゅう
  call.n.12: 判定/はんてい
  surrender.n.04: 降伏/こうふく
  fall.n.08: 陥落/かんらく
  capitulation.n.03: 降伏/こうふく
  selection.n.01: 選択/せんたく
  choice.n.02: 選択/せんたく
  co-optation.n.01: 互選/ごせん
  conquest.n.02: 克服/こくふく
  conversion.n.03: コンバージョン
  credit.n.04: 功績/こうせき
  credit.n.06: 単位/たんい unit
  data_breach.n.90: データ漏えい/データろうえい
  decision.n.01: 決定/けってい
  deregulation.n.01: 規制緩和/きせいかんわ
  device.n.03: 策略/さくりゃく
  disappointment.n.02: 期待外れ/きたいはずれ
  double.n.01: 二塁打/にるいだ
  election.n.02: 選出/せんしゅつ
  error.n.04: エラー
  escape.n.03: 回避/かいひ
  failure.n.01: [失敗/しっぱい, 不全/ふぜん collocate, 故障/こしょう collocate, 障害/しょうがい collocate]
  failure.n.05: 不履行/ふりこう
  slip.n.01: 失態/しったい
  feat.n.01: 偉業/いぎょう
  goal.n.04: ゴール
  hit.n.01: ヒット
  hit.n.03: ヒット
  home_run.n.01: ホームラン
  homer.n.01: 本塁打/ほんるいだ
  human_error.n.90: 人為的ミス/じんいてきミス
  release.n.02: [解放/かいほう computing=リリース hint, 釈放/しゃくほう collocate, 公開/こうかい collocate, 発売/はつばい collocate]
  liberation.n.01: 解放/かいほう computing=リリース hint
  loss.n.03: 喪失/そうしつ
  masterpiece.n.02: 偉業/いぎょう
  step.n.01: 措置/そち
  measure.n.01: [措置/そち, 対策/たいさく]
  miscalculation.n.01: 誤算/ごさん
  error.n.01: 誤り/あやまり
  mistake.n.01: 間違い/まちがい
  fault.n.01: 過失/かしつ
  move.n.01: 動き/うごき
  negligence.n.01: 過失/かしつ
  nomination.n.01: 指名/しめい
  omission.n.01: 手落ち/ておち
  lapse.n.01: 過失/かしつ
  own_goal.n.01: オウンゴール
  parking.n.02: 駐車/ちゅうしゃ
  performance.n.04: [業績/ぎょうせき, 成績/せいせき]
  precaution.n.01: 予防策/よぼうさく
  safeguard.n.01: 保護措置/ほごそち
  rally.n.02: 巻き返し/まきかえし
  record.n.04: 実績/じっせき
  track_record.n.02: 実績/じっせき
  record.n.06: 記録/きろく
  recruitment.n.01: 採用/さいよう
  resolution.n.11: 決意/けつい
  run.n.01: 得点/とくてん unit=点/てん
  tally.n.01: 得点/とくてん
  sampling.n.01: 標本抽出/ひょうほんちゅうしゅつ
  score.n.10: 得点/とくてん
  security.n.09: 警備/けいび
  semester_hour.n.01: 履修単位/りしゅうたんい
  single.n.01: 単打/たんだ
  slip.n.02: ミス
  solution.n.05: 解決/かいけつ
  somersault.n.01: 宙返り/ちゅうがえり
  split.n.01: 開脚/かいきゃく
  strike.n.04: ストライク
  stunt.n.01: スタント
  folly.n.02: 愚行/ぐこう
  stupidity.n.02: 愚行/ぐこう
  success.n.02: 成功/せいこう
  touchdown.n.01: タッチダウン
  trick.n.01: 策略/さくりゃく
  triple.n.01: 三塁打/さんるいだ
  underachievement.n.01: 成績不振/せいせきふしん
  veto.n.01: 拒否権/きょひけん
  vindication.n.01: 名誉回復/めいよかいふく
  vote.n.01: 投票/とうひょう unit=票/ひょう
  voting.n.01: 投票/とうひょう
  ballot.n.02: 投票/とうひょう
  world_record.n.01: 世界記録/せかいきろく
