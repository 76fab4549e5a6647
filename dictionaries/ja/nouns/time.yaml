# Nouns for times, dates, durations and rates.
words:
  afterlife.n.01: 来世/らいせ
  anachronism.n.01: 時代錯誤/じだいさくご
  antiquity.n.01: 古代/こだい
  centennial.n.01: 百周年/ひゃくしゅうねん
  checkout.n.02: チェックアウト
  continuum.n.01: 連続体/れんぞくたい
  day_off.n.01: 休日/きゅうじつ
  days.n.01: 日々/ひび
  deathbed.n.01: 臨終/りんじゅう
  dinnertime.n.01: 夕食時/ゆうしょくどき
  equinox.n.01: 昼夜平分時/ちゅうやへいぶんじ
  expiration.n.01: 期限切れ/きげんぎれ
  fertility.n.01: 出生率/しゅっしょうりつ
  fifties.n.01: 50年代/ごじゅうねんだい
  first_half.n.01: 前半/ぜんはん
  forties.n.01: 40代/よんじゅうだい
  industrial_revolution.n.01: 産業革命/さんぎょうかくめい
  infinity.n.01: 無限/むげん
  intermission.n.02: 休憩時間/きゅうけいじかん
  menopause.n.01: 更年期/こうねんき
  middle_ages.n.01: 中世/ちゅうせい
  midsummer.n.01: 真夏/まなつ
  nineties.n.02: 90年代/きゅうじゅうねんだい
  payday.n.01: 給料日/きゅうりょうび
  probation.n.02: 保護観察/ほごかんさつ
  puberty.n.01: 思春期/ししゅんき
  pulse.n.03: 脈拍/みゃくはく
  reign.n.02: 治世/ちせい
  renaissance.n.01: ルネサンス
  running_time.n.01: 上映時間/じょうえいじかん
  school_year.n.01: 学年/がくねん
  schooldays.n.01: 学生時代/がくせいじだい
  second_half.n.01: 後半/こうはん
  solstice.n.01: 至点/してん
  spacing.n.01: 間隔/かんかく
  starting_point.n.01: 出発点/しゅっぱつてん
  tenure.n.01: 在任期間/ざいにんきかん
  thirties.n.01: 30代/さんじゅうだい
  wartime.n.01: 戦時/せんじ
  year.n.01: 年/とし unit=年/ねん
  year.n.02: 年度/ねんど
  year.n.03: 年/とし unit=年/ねん
  year.n.04: 学年/がくねん
  day.n.01: [日/ひ unit=日/にち, 現代/げんだい absorbs=present collocate]
  day.n.02: 日/ひ
  day.n.03: 日/ひ
  day.n.04: 昼/ひる
  day.n.05: 一日/いちにち
  day.n.06: 時代/じだい
  night.n.01: [夜/よる adverbial unit=晩/ばん, 深夜/しんや absorbs=late collocate]
  night.n.02: 暗黒時代/あんこくじだい
  night.n.03: 夜/よる adverbial unit=晩/ばん
  night.n.04: 夜/よる adverbial unit=晩/ばん
  night.n.05: 夜の闇/よるのやみ
  moment.n.01: 瞬間/しゅんかん as-duration=少し/すこし
  moment.n.02: 一瞬/いっしゅん adverbial
  moment.n.03: 今/いま adverbial
  moment.n.04: 重要性/じゅうようせい
  hour.n.01: 時間/じかん unit
  hour.n.02: 時刻/じこく
  hour.n.03: 時/とき
  rate.n.01: [率/りつ, レート collocate]
  rate.n.02: 料金/りょうきん
  rate.n.03: 速度/そくど
  rate.n.04: 率/りつ
  history.n.01: [歴史/れきし, 履歴/りれき collocate]
  history.n.02: 歴史/れきし
  history.n.03: 歴史学/れきしがく
  history.n.04: 歴史/れきし
  history.n.05: 歴史/れきし
  month.n.01: 月/つき unit=か月/かげつ
  month.n.02: 月/つき unit=か月/かげつ
  week.n.01: 週/しゅう unit=週間/しゅうかん
  week.n.02: 週/しゅう unit=週間/しゅうかん
  week.n.03: 週/しゅう unit=週間/しゅうかん
  century.n.01: 世紀/せいき unit
  period.n.01: 期間/きかん
  period.n.02: 周期/しゅうき
  period.n.03: ピリオド
  period.n.04: 紀/き
  period.n.06: 生理/せいり
  period.n.07: ピリオド
  minute.n.01: 分/ふん unit
  minute.n.02: 少しの間/すこしのあいだ adverbial
  minute.n.03: 瞬間/しゅんかん
  morning.n.01: [朝/あさ adverbial, 早朝/そうちょう absorbs=early collocate]
  morning.n.02: おはよう
  today.n.01: 今日/こんにち adverbial
  today.n.02: 今日/きょう adverbial
  stage.n.01: 段階/だんかい
  stage.n.02: 段階/だんかい
  stage.n.03: 舞台/ぶたい
  stage.n.04: 演劇/えんげき
  stage.n.05: 駅馬車/えきばしゃ
  stage.n.07: 舞台/ぶたい
  summer.n.01: 夏/なつ
  summer.n.02: 盛り/さかり
  season.n.01: シーズン unit
  season.n.02: [季節/きせつ, 乾季/かんき absorbs=dry collocate, 雨季/うき absorbs=wet collocate]
  season.n.03: 時期/じき
  afternoon.n.01: 午後/ごご
  afternoon.n.02: こんにちは
  future.n.01: 未来/みらい
  future.n.02: 未来形/みらいけい
  past.n.01: 過去/かこ
  past.n.02: 過去/かこ
  past.n.03: 過去形/かこけい
  phase.n.01: 段階/だんかい
  phase.n.02: 相/そう
  phase.n.03: 位相/いそう
  evening.n.01: 夕方/ゆうがた adverbial
  evening.n.02: 晩年/ばんねん
  speed.n.01: [速度/そくど, 高速/こうそく absorbs=high collocate]
  speed.n.02: 速さ/はやさ
  speed.n.03: スピード
  march.n.01: 3月/さんがつ
  march.n.02: 行進/こうしん
  march.n.03: 進展/しんてん
  march.n.04: 行進/こうしん
  spring.n.01: 春/はる
  spring.n.02: ばね
  spring.n.03: 泉/いずみ
  spring.n.04: 水源/すいげん
  spring.n.05: 弾力/だんりょく
  sunday.n.01: 日曜日/にちようび
  second.n.01: 秒/びょう unit
  second.n.02: 一瞬/いっしゅん adverbial
  second.n.03: 二塁/にるい
  second.n.04: 瞬間/しゅんかん
  second.n.05: 2番目/にばんめ
  instant.n.01: 一瞬/いっしゅん adverbial
  instant.n.02: 瞬間/しゅんかん
  date.n.01: 日付/ひづけ
  date.n.02: デートの相手/デートのあいて
  date.n.03: デート
  date.n.04: 現在/げんざい adverbial
  date.n.05: 年代/ねんだい
  date.n.06: 日取り/ひどり
  date.n.07: ナツメヤシ
  may.n.01: 5月/ごがつ
  may.n.02: サンザシ
  fall.n.01: [秋/あき, 落下/らっか collocate]
  fall.n.02: 転倒/てんとう
  fall.n.03: 堕落/だらく
  fall.n.05: 堕落/だらく
  fall.n.06: 没落/ぼつらく
  fall.n.07: 下降/かこう
  fall.n.08: 陥落/かんらく
  fall.n.11: 落下/らっか
  fall.n.12: 下落/げらく
  maturity.n.01: 成人期/せいじんき
  maturity.n.02: 成熟/せいじゅく
  maturity.n.03: 満期/まんき
  monday.n.01: 月曜日/げつようび
  extension.n.01: 延長/えんちょう
  extension.n.02: 拡張/かくちょう
  extension.n.03: 普及/ふきゅう
  extension.n.10: 内線/ないせん
  extension.n.11: 延長/えんちょう
  extension.n.12: 増築部分/ぞうちくぶぶん
  hr.n.01: 時間/じかん unit
  june.n.01: 6月/ろくがつ
  saturday.n.01: 土曜日/どようび
  decade.n.01: 10年/じゅうねん
  frequency.n.01: 頻度/ひんど
  frequency.n.02: 頻度/ひんど
  frequency.n.03: 度数/どすう
  years.n.01: 老年/ろうねん
  years.n.02: 長年/ながねん adverbial
  tomorrow.n.01: 明日/あした adverbial
  tomorrow.n.02: 明日/あした adverbial
  winter.n.01: 冬/ふゆ
  flux.n.01: 流束/りゅうそく
  flux.n.02: 流れ/ながれ
  vacation.n.01: 休暇/きゅうか
  while.n.01: しばらく adverbial
  april.n.01: 4月/しがつ
  november.n.01: 11月/じゅういちがつ
  pace.n.01: ペース
  pace.n.02: 歩幅/ほはば unit=歩/ほ
  pace.n.03: ペース
  present.n.01: 現在/げんざい adverbial
  present.n.02: プレゼント
  velocity.n.01: 速度/そくど
  interval.n.01: 間隔/かんかく
  interval.n.02: 区間/くかん
  interval.n.03: 間隔/かんかく
  friday.n.01: 金曜日/きんようび
  september.n.01: 9月/くがつ
  fiscal_year.n.01: 会計年度/かいけいねんど
  february.n.01: 2月/にがつ
  inning.n.01: イニング unit
  yesterday.n.01: 昨日/きのう adverbial
  yesterday.n.02: 昨日/きのう adverbial
  august.n.01: 8月/はちがつ
  long_time.n.01: 長い間/ながいあいだ adverbial
  pause.n.01: 休止/きゅうし
  pause.n.02: 休止/きゅうし
  december.n.01: 12月/じゅうにがつ
  era.n.01: 時代/じだい
  era.n.02: 代/だい
  calendar_year.n.01: 暦年/れきねん
  holiday.n.01: 休暇/きゅうか
  holiday.n.02: 休日/きゅうじつ
  july.n.01: 7月/しちがつ
  october.n.01: 10月/じゅうがつ
  thursday.n.01: 木曜日/もくようび
  times.n.01: 時代/じだい
  times.n.02: 掛け算/かけざん
  weekend.n.01: 週末/しゅうまつ
  dawn.n.01: 夜明け/よあけ
  dawn.n.02: 幕開け/まくあけ
  hours.n.01: 勤務時間/きんむじかん
  hours.n.02: 長時間/ちょうじかん adverbial
  january.n.01: 1月/いちがつ
  tuesday.n.01: 火曜日/かようび
  wednesday.n.01: 水曜日/すいようび
  childhood.n.01: 子供時代/こどもじだい
  childhood.n.02: 幼少期/ようしょうき
  cycle.n.01: 周期/しゅうき
  cycle.n.02: 連作/れんさく
  cycle.n.03: 循環/じゅんかん
  cycle.n.05: サイクル
  cycle.n.06: 自転車/じてんしゃ
  grave.n.01: 死/し
  grave.n.02: 墓/はか
  now.n.01: 今/いま adverbial
  threshold.n.01: 入り口/いりぐち
  threshold.n.02: しきい値/しきいち
  threshold.n.03: 入り口/いりぐち
  two_weeks.n.01: 2週間/にしゅうかん
  birth.n.01: 誕生/たんじょう
  birth.n.02: 誕生/たんじょう
  birth.n.03: 出産/しゅっさん
  birthday.n.01: 誕生日/たんじょうび
  birthday.n.02: 生年月日/せいねんがっぴ
  dec.n.01: 12月/じゅうにがつ
  nov.n.01: 11月/じゅういちがつ
  close.n.01: 終わり/おわり
  close.n.02: 結び/むすび
  noon.n.01: 正午/しょうご
  autumn.n.01: 秋/あき
  due_date.n.01: 期日/きじつ
  duration.n.01: 期間/きかん
  duration.n.02: 持続/じぞく
  midnight.n.01: 真夜中/まよなか
  min.n.01: 分/ふん unit
  period_of_time.n.01: 期間/きかん
  sixties.n.01: 60年代/ろくじゅうねんだい
  sixties.n.02: 60代/ろくじゅうだい
  span.n.01: 期間/きかん
  span.n.02: 幅/はば
  boyhood.n.01: 少年時代/しょうねんじだい
  eternity.n.01: 永遠/えいえん
  eternity.n.02: 来世/らいせ
  flow_rate.n.01: 流量/りゅうりょう
  half-hour.n.01: 30分/さんじゅっぷん
  rpm.n.01: 回転数/かいてんすう unit=回転/かいてん
  then.n.01: その時/そのとき adverbial
  yr.n.01: 年/とし unit=年/ねん
  anniversary.n.01: 記念日/きねんび
  christmas.n.01: クリスマス
  christmas.n.02: クリスマス
  daylight.n.01: 昼間/ひるま adverbial
  daylight.n.02: 日の光/ひのひかり
  dusk.n.01: 夕暮れ/ゆうぐれ
  epoch.n.01: 時代/じだい
  feb.n.01: 2月/にがつ
  last.n.01: 最後/さいご
  last.n.02: 最後/さいご
  leisure.n.01: 余暇/よか
  leisure.n.02: レジャー
  mc.n.01: メガヘルツ unit
  sundown.n.01: 日没/にちぼつ
  twenties.n.01: 20代/にじゅうだい
  twenties.n.02: 20年代/にじゅうねんだい
  aug.n.01: 8月/はちがつ
  delay.n.01: 遅れ/おくれ
  delay.n.02: 延期/えんき
  interlude.n.01: 合間/あいま
  interlude.n.02: 幕あい/まくあい
  lull.n.01: 小康状態/しょうこうじょうたい
  lull.n.02: なぎ
  microsecond.n.01: マイクロ秒/マイクロびょう unit
  millennium.n.01: 千年/せんねん
  millennium.n.02: 千年王国/せんねんおうこく
  modern_world.n.01: 現代世界/げんだいせかい
  nightfall.n.01: 日暮れ/ひぐれ
  outset.n.01: 最初/さいしょ
  sept.n.01: 9月/くがつ
  spare_time.n.01: 余暇/よか
  spare_time.n.02: 空き時間/あきじかん
  springtime.n.01: 春/はる
  time_off.n.01: 休み/やすみ
  time_period.n.01: 期間/きかん
  wait.n.01: 待ち時間/まちじかん
  wait.n.02: 待機/たいき
  adolescence.n.01: 思春期/ししゅんき
  adolescence.n.02: 思春期/ししゅんき
  cps.n.01: ヘルツ unit
  culmination.n.01: 頂点/ちょうてん
  culmination.n.02: 南中/なんちゅう
  easter.n.01: 復活祭/ふっかつさい
  here_and_now.n.01: 今/いま adverbial
  incubation_period.n.01: 潜伏期間/せんぷくきかん
  infancy.n.01: 幼児期/ようじき
  infancy.n.02: 初期/しょき
  leave.n.01: 休暇/きゅうか
  leave.n.02: 許可/きょか
  miles_per_hour.n.01: マイル毎時/マイルまいじ unit
  miles_per_hour.n.02: マイル毎時/マイルまいじ unit
  mph.n.01: マイル毎時/マイルまいじ unit
  mph.n.02: マイル毎時/マイルまいじ unit
  kilometers_per_hour.n.01: キロメートル毎時/キロメートルまいじ unit
  new_year's_eve.n.01: 大みそか/おおみそか
  oct.n.01: 10月/じゅうがつ
  picnic.n.01: ピクニック
  picnic.n.02: 楽な仕事/らくなしごと
  quarter-century.n.01: 四半世紀/しはんせいき
  rate_of_growth.n.01: 成長率/せいちょうりつ
  sec.n.01: 秒/びょう unit
  spring_training.n.01: 春季キャンプ/しゅんきキャンプ
  teens.n.01: 10代/じゅうだい
  tempo.n.01: テンポ
  tempo.n.02: テンポ
  termination.n.01: 終了/しゅうりょう
  termination.n.02: 終点/しゅうてん
  tonight.n.01: 今夜/こんや adverbial
  twenty-four_hours.n.01: 24時間/にじゅうよじかん
  nanosecond.n.01: ナノ秒/ナノびょう unit
  fortnight.n.01: 2週間/にしゅうかん
  daytime.n.01: 昼間/ひるま adverbial
  midday.n.01: 正午/しょうご
  lunchtime.n.01: 昼食時/ちゅうしょくじ
  bedtime.n.01: 就寝時間/しゅうしんじかん
  semester.n.02: 半年/はんとし
  sunrise.n.02: 朝焼け/あさやけ
  sunrise.n.03: 日の出/ひので
  sunset.n.02: 夕焼け/ゆうやけ
  sunset.n.03: 日没/にちぼつ
  lifetime.n.01: 生涯/しょうがい
  eve.n.02: 前日/ぜんじつ
  eve.n.03: 前夜/ぜんや
  nowadays.n.01: 現在/げんざい adverbial
  morrow.n.01: 翌日/よくじつ adverbial
