# Nouns for moments, intervals and rates.
words:
  anachronism.n.01: 時代錯誤/じだいさくご
  bedtime.n.01: 就寝時間/しゅうしんじかん
  kickoff.n.02: 開始/かいし
  beginning.n.02: 初め/はじめ
  start.n.02: 開始/かいし
  first.n.03: 初め/はじめ
  outset.n.01: 最初/さいしょ
  birth.n.01: 誕生/たんじょう
  birth_date.n.90: 生年月日/せいねんがっぴ
  birthday.n.02: 生年月日/せいねんがっぴ
  fertility.n.01: 出生率/しゅっしょうりつ
  breath.n.03: 一息/ひといき
  business_hour.n.90: 営業時間/えいぎょうじかん
  cell_cycle.n.90: 細胞周期/さいぼうしゅうき
  checkout.n.02: チェックアウト
  local_time.n.01: 現地時間/げんちじかん
  time.n.07: 時刻/じこく
  overhead.n.02: オーバーヘッド
  continuum.n.01: 連続体/れんぞくたい
  crime_rate.n.01: 犯罪率/はんざいりつ
  round.n.02: ラウンド
  rhythm.n.03: 周期/しゅうき
  cycle.n.01: 周期/しゅうき
  date.n.01: 日付/ひづけ
  date.n.04: 現在/げんざい adverbial
  date.n.06: 日取り/ひどり
  dawn.n.01: 夜明け/よあけ
  day.n.01: [日/ひ unit=日/にち, 現代/げんだい absorbs=present collocate]
  twenty-four_hours.n.01: 24時間/にじゅうよじかん
  death.n.04: 終わり/おわり
  demise.n.01: 終焉/しゅうえん
  death.n.05: 死/し
  mortality.n.02: 死亡率/しぼうりつ
  death_rate.n.01: 死亡率/しぼうりつ
  mortality_rate.n.01: 死亡率/しぼうりつ
  delay.n.01: 遅れ/おくれ
  wait.n.01: 待ち時間/まちじかん
  dinnertime.n.01: 夕食時/ゆうしょくどき
  distance.n.05: 隔たり/へだたり
  duration.n.02: 持続/じぞく
  ending.n.03: 終わり/おわり
  end.n.02: 終わり/おわり
  equinox.n.01: 昼夜平分時/ちゅうやへいぶんじ
  era.n.02: 代/だい
  error_rate.n.90: 誤り率/あやまりりつ
  infinity.n.01: 無限/むげん
  eternity.n.01: 永遠/えいえん
  eve.n.02: 前日/ぜんじつ
  expiration_date.n.90: 有効期限/ゆうこうきげん
  extension.n.01: 延長/えんちょう
  tail.n.02: 末尾/まつび
  first_half.n.01: 前半/ぜんはん
  flat_rate.n.90: 定額/ていがく
  flow.n.02: 流量/りゅうりょう
  flow_rate.n.01: 流量/りゅうりょう
  flux.n.01: 流束/りゅうそく
  time.n.08: 時間/じかん
  frequency.n.01: 頻度/ひんど
  future.n.01: 未来/みらい
  gestation.n.01: 妊娠期間/にんしんきかん
  gigahertz.n.01: ギガヘルツ unit
  grave.n.01: 死/し
  rate_of_growth.n.01: 成長率/せいちょうりつ
  growth_rate.n.01: 成長率/せいちょうりつ
  half-hour.n.01: 30分/さんじゅっぷん
  half.n.02: ハーフ
  moment.n.03: 今/いま adverbial
  here_and_now.n.01: 今/いま adverbial
  cps.n.01: ヘルツ unit
  high_speed.n.90: 高速/こうそく
  history.n.01: [歴史/れきし, 履歴/りれき collocate, 病歴/びょうれき collocate]
  history.n.04: 歴史/れきし
  hour.n.01: 時間/じかん unit
  hr.n.01: 時間/じかん unit
  hour.n.02: 時刻/じこく
  ice_age.n.01: 氷河期/ひょうがき
  inflation_rate.n.01: インフレ率/インフレりつ
  inning.n.01: イニング unit
  interlude.n.01: 合間/あいま
  kilohertz.n.01: キロヘルツ unit
  kilometers_per_hour.n.01: キロメートル毎時/キロメートルまいじ unit
  knot.n.04: ノット unit
  lapse.n.02: 中断/ちゅうだん
  lull.n.01: 小康状態/しょうこうじょうたい
  literacy_rate.n.90: 識字率/しきじりつ
  lunch_hour.n.90: 昼休み/ひるやすみ
  lunchtime.n.01: 昼食時/ちゅうしょくじ
  maturity.n.03: 満期/まんき
  due_date.n.01: 期日/きじつ
  meal.n.02: 食事/しょくじ
  megahertz.n.01: メガヘルツ unit
  mc.n.01: メガヘルツ unit
  menopause.n.01: 更年期/こうねんき
  microsecond.n.01: マイクロ秒/マイクロびょう unit
  midnight.n.01: 真夜中/まよなか
  miles_per_hour.n.01: マイル毎時/マイルまいじ unit
  mph.n.01: マイル毎時/マイルまいじ unit
  miles_per_hour.n.02: マイル毎時/マイルまいじ unit
  mph.n.02: マイル毎時/マイルまいじ unit
  millennium.n.02: 千年王国/せんねんおうこく
  minute.n.01: 分/ふん unit
  min.n.01: 分/ふん unit
  moment.n.01: 瞬間/しゅんかん as-duration=少し/すこし
  minute.n.03: 瞬間/しゅんかん
  second.n.04: 瞬間/しゅんかん
  instant.n.02: 瞬間/しゅんかん
  month.n.02: 月/つき unit=か月/かげつ
  morrow.n.01: 翌日/よくじつ adverbial
  nanosecond.n.01: ナノ秒/ナノびょう unit
  night.n.04: 夜/よる adverbial unit=晩/ばん
  noon.n.01: 正午/しょうご
  midday.n.01: 正午/しょうご
  now.n.01: 今/いま adverbial
  office_hour.n.90: 営業時間/えいぎょうじかん
  pace.n.01: ペース
  past.n.01: 過去/かこ
  break.n.07: 中断/ちゅうだん
  suspension.n.02: 停止期間/ていしきかん
  intermission.n.02: 休憩時間/きゅうけいじかん
  pause.n.01: 休止/きゅうし
  period.n.02: 周期/しゅうき
  period.n.03: ピリオド
  period.n.04: 紀/き
  phase.n.03: 位相/いそう
  point.n.06: 時点/じてん
  present.n.01: 現在/げんざい adverbial
  nowadays.n.01: 現在/げんざい adverbial
  prime_time.n.01: ゴールデンタイム
  pulse.n.03: 脈拍/みゃくはく
  heart_rate.n.01: 心拍数/しんぱくすう
  pulse_rate.n.01: 脈拍数/みゃくはくすう
  quarter.n.03: クオーター
  quarter.n.04: 15分/じゅうごふん
  rate.n.01: [率/りつ, レート collocate]
  response_time.n.01: 応答時間/おうとうじかん
  rest.n.03: 休憩/きゅうけい
  rpm.n.01: 回転数/かいてんすう unit=回転/かいてん
  second.n.01: 秒/びょう unit
  sec.n.01: 秒/びょう unit
  second_half.n.01: 後半/こうはん
  set.n.08: セット
  solstice.n.01: 至点/してん
  spacing.n.01: 間隔/かんかく
  speed.n.01: [速度/そくど, 高速/こうそく absorbs=high collocate]
  velocity.n.01: 速度/そくど
  finish.n.02: 終わり/おわり
  conclusion.n.03: 終わり/おわり
  close.n.01: 終わり/おわり
  last.n.01: 最後/さいご
  midsummer.n.01: 真夏/まなつ
  sundown.n.01: 日没/にちぼつ
  survival_rate.n.90: 生存率/せいぞんりつ
  tempo.n.01: テンポ
  tempo.n.02: テンポ
  expiration.n.01: 期限切れ/きげんぎれ
  termination.n.01: 終了/しゅうりょう
  starting_point.n.01: 出発点/しゅっぱつてん
  limit.n.02: 限度/げんど
  then.n.01: その時/そのとき adverbial
  threshold.n.01: 入り口/いりぐち
  time.n.04: 時/とき
  interval.n.01: 間隔/かんかく
  today.n.01: 今日/こんにち adverbial
  today.n.02: 今日/きょう adverbial
  tomorrow.n.01: 明日/あした adverbial
  tomorrow.n.02: 明日/あした adverbial
  tonight.n.01: 今夜/こんや adverbial
  top.n.04: 表/おもて
  round.n.07: 回/かい
  dusk.n.01: 夕暮れ/ゆうぐれ
  nightfall.n.01: 日暮れ/ひぐれ
  whole_day.n.90: 一日中/いちにちじゅう
  wind_speed.n.90: 風速/ふうそく
  working_hour.n.90: 労働時間/ろうどうじかん
  yesterday.n.01: 昨日/きのう adverbial
  yesterday.n.02: 昨日/きのう adverbial
