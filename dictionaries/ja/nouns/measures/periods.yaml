# Nouns for periods of time.
words:
  adolescence.n.01: 思春期/ししゅんき
  maturity.n.01: 成人期/せいじんき
  adulthood.n.01: 成人期/せいじんき
  afterlife.n.01: 来世/らいせ
  hereafter.n.01: 来世/らいせ
  afternoon.n.01: 午後/ごご
  age.n.03: 年齢/ねんれい unit=歳/さい
  anniversary.n.01: 記念日/きねんび
  antiquity.n.01: 古代/こだい
  culmination.n.01: 頂点/ちょうてん
  april.n.01: 4月/しがつ
  august.n.01: 8月/はちがつ
  aug.n.01: 8月/はちがつ
  birthday.n.01: 誕生日/たんじょうび
  instant.n.01: 一瞬/いっしゅん adverbial
  boyhood.n.01: 少年時代/しょうねんじだい
  bronze_age.n.01: 青銅器時代/せいどうきじだい
  month.n.01: 月/つき unit=か月/かげつ
  calendar_year.n.01: 暦年/れきねん
  centennial.n.01: 百周年/ひゃくしゅうねん
  century.n.01: 世紀/せいき unit
  chapter.n.02: 時期/じき
  childhood.n.01: 子供時代/こどもじだい
  christmas.n.01: クリスマス
  christmas.n.02: クリスマス
  date.n.05: 年代/ねんだい
  day.n.02: 日/ひ
  day.n.03: 日/ひ
  day.n.04: 昼/ひる
  daylight.n.01: 昼間/ひるま adverbial
  daytime.n.01: 昼間/ひるま adverbial
  day.n.05: 一日/いちにち
  day.n.06: 時代/じだい
  day_off.n.01: 休日/きゅうじつ
  days.n.01: 日々/ひび
  dead.n.02: さなか
  deathbed.n.01: 臨終/りんじゅう
  decade.n.01: 10年/じゅうねん
  december.n.01: 12月/じゅうにがつ
  dec.n.01: 12月/じゅうにがつ
  depression.n.05: 大恐慌/だいきょうこう
  downtime.n.01: ダウンタイム
  drought.n.02: 欠乏/けつぼう
  dry_season.n.01: 乾季/かんき
  duration.n.01: 期間/きかん
  early_morning.n.90: 早朝/そうちょう
  easter.n.01: 復活祭/ふっかつさい
  era.n.01: 時代/じだい
  epoch.n.01: 時代/じだい
  eve.n.03: 前夜/ぜんや
  evening.n.01: 夕方/ゆうがた adverbial
  evening.n.02: 晩年/ばんねん
  fall.n.01: [秋/あき, 落下/らっか collocate, 崩壊/ほうかい collocate]
  autumn.n.01: 秋/あき
  february.n.01: 2月/にがつ
  feb.n.01: 2月/にがつ
  picnic.n.01: ピクニック
  fifties.n.01: 50年代/ごじゅうねんだい
  fiscal_year.n.01: 会計年度/かいけいねんど
  financial_year.n.01: 会計年度/かいけいねんど
  blossom.n.02: 全盛期/ぜんせいき
  peak.n.02: 最盛期/さいせいき
  heyday.n.01: 全盛期/ぜんせいき
  forties.n.01: 40代/よんじゅうだい
  two_weeks.n.01: 2週間/にしゅうかん
  fortnight.n.01: 2週間/にしゅうかん
  friday.n.01: 金曜日/きんようび
  generation.n.03: 世代/せだい
  generation.n.04: 世代/せだい
  tour.n.02: 勤務期間/きんむきかん
  spell.n.02: 勤務時間/きんむじかん
  golden_age.n.01: 黄金時代/おうごんじだい
  age.n.02: 時代/じだい
  holiday.n.02: 休日/きゅうじつ
  hospitalization.n.01: 入院/にゅういん
  hour.n.03: 時/とき
  hours.n.01: 勤務時間/きんむじかん
  hours.n.02: 長時間/ちょうじかん adverbial
  immortality.n.02: 永遠の命/えいえんのいのち
  incubation_period.n.01: 潜伏期間/せんぷくきかん
  industrial_revolution.n.01: 産業革命/さんぎょうかくめい
  infancy.n.01: 幼児期/ようじき
  iron_age.n.01: 鉄器時代/てっきじだい
  january.n.01: 1月/いちがつ
  last_day.n.01: 最終日/さいしゅうび
  july.n.01: 7月/しちがつ
  june.n.01: 6月/ろくがつ
  late_night.n.90: 深夜/しんや
  leap_year.n.01: うるう年/うるうどし
  leave.n.01: 休暇/きゅうか
  national_holiday.n.01: 祝日/しゅくじつ
  public_holiday.n.01: 祝日/しゅくじつ
  leisure.n.01: 余暇/よか
  leisure_time.n.01: 余暇/よか
  life.n.05: [寿命/じゅみょう, 生涯/しょうがい collocate]
  lifetime.n.01: 生涯/しょうがい
  lifespan.n.01: 寿命/じゅみょう
  life.n.06: 人生/じんせい
  life.n.07: 一生/いっしょう
  life.n.14: 終身刑/しゅうしんけい
  life_sentence.n.01: 終身刑/しゅうしんけい
  years.n.02: 長年/ながねん adverbial
  long_time.n.01: 長い間/ながいあいだ adverbial
  majority.n.03: 成年/せいねん
  march.n.01: 3月/さんがつ
  maternity_leave.n.90: 産休/さんきゅう
  may.n.01: 5月/ごがつ
  middle_age.n.01: 中年/ちゅうねん
  middle_ages.n.01: 中世/ちゅうせい
  millennium.n.01: 千年/せんねん
  modern_world.n.01: 現代世界/げんだいせかい
  bit.n.03: 少しの間/すこしのあいだ adverbial
  moment.n.02: 一瞬/いっしゅん adverbial
  minute.n.02: 少しの間/すこしのあいだ adverbial
  second.n.02: 一瞬/いっしゅん adverbial
  monday.n.01: 月曜日/げつようび
  morning.n.01: [朝/あさ adverbial, 早朝/そうちょう absorbs=early collocate]
  new_year's_eve.n.01: 大みそか/おおみそか
  night.n.01: [夜/よる adverbial unit=晩/ばん, 深夜/しんや absorbs=late collocate]
  night.n.02: 暗黒時代/あんこくじだい
  night.n.03: 夜/よる adverbial unit=晩/ばん
  night_shift.n.01: 夜勤/やきん
  nineties.n.02: 90年代/きゅうじゅうねんだい
  november.n.01: 11月/じゅういちがつ
  nov.n.01: 11月/じゅういちがつ
  october.n.01: 10月/じゅうがつ
  oct.n.01: 10月/じゅうがつ
  years.n.01: 老年/ろうねん
  old_age.n.01: 老年/ろうねん
  paid_vacation.n.01: 有給休暇/ゆうきゅうきゅうか
  pass.n.02: 外出許可証/がいしゅつきょかしょう
  past.n.02: 過去/かこ
  payday.n.01: 給料日/きゅうりょうび
  stage.n.01: 段階/だんかい
  phase.n.01: 段階/だんかい
  election_day.n.01: 投票日/とうひょうび
  administration.n.04: 政権/せいけん
  previous_year.n.90: 前年/ぜんねん
  sentence.n.03: 刑期/けいき
  time.n.10: 刑期/けいき
  prison_term.n.01: 刑期/けいき
  probation.n.02: 保護観察/ほごかんさつ
  puberty.n.01: 思春期/ししゅんき
  quarter-century.n.01: 四半世紀/しはんせいき
  quarter.n.05: 学期/がっき
  quarter.n.06: 四半期/しはんき unit
  real_time.n.01: リアルタイム
  regular_season.n.90: レギュラーシーズン
  reign.n.02: 治世/ちせい
  renaissance.n.01: ルネサンス
  rest_day.n.01: 休養日/きゅうようび
  running_time.n.01: 上映時間/じょうえいじかん
  sabbath.n.01: 安息日/あんそくび
  saturday.n.01: 土曜日/どようび
  school.n.05: 授業/じゅぎょう
  school_day.n.01: 登校日/とうこうび
  session.n.02: 学期/がっき
  school_term.n.01: 学期/がっき
  school_year.n.01: 学年/がくねん
  academic_year.n.01: 学年度/がくねんど
  schooldays.n.01: 学生時代/がくせいじだい
  season.n.01: シーズン unit
  season.n.02: [季節/きせつ, 乾季/かんき absorbs=dry collocate, 雨季/うき absorbs=wet collocate]
  season.n.03: 時期/じき
  semester.n.02: 半年/はんとし
  september.n.01: 9月/くがつ
  sept.n.01: 9月/くがつ
  shift.n.03: シフト
  sick_leave.n.01: 病気休暇/びょうききゅうか
  sixties.n.01: 60年代/ろくじゅうねんだい
  sixties.n.02: 60代/ろくじゅうだい
  span.n.01: 期間/きかん
  spare_time.n.01: 余暇/よか
  free_time.n.01: 自由時間/じゆうじかん
  spring.n.01: 春/はる
  springtime.n.01: 春/はる
  spring_training.n.01: 春季キャンプ/しゅんきキャンプ
  stone_age.n.01: 石器時代/せっきじだい
  summer.n.01: 夏/なつ
  summer.n.02: 盛り/さかり
  summer_holiday.n.90: 夏休み/なつやすみ
  sunday.n.01: 日曜日/にちようび
  teens.n.01: 10代/じゅうだい
  tenure.n.01: 在任期間/ざいにんきかん
  term.n.02: 期間/きかん
  term.n.90: 任期/にんき
  thanksgiving.n.01: 感謝祭/かんしゃさい
  thirties.n.01: 30代/さんじゅうだい
  thursday.n.01: 木曜日/もくようび
  time.n.02: [時間/じかん, 現地時間/げんちじかん absorbs=local collocate, 時代/じだい collocate]
  time.n.03: 時期/じき
  time_frame.n.01: 期間/きかん
  time_limit.n.01: 制限時間/せいげんじかん
  time_off.n.01: 休み/やすみ
  period.n.01: [期間/きかん, 時代/じだい collocate]
  period_of_time.n.01: 期間/きかん
  time_period.n.01: 期間/きかん
  times.n.01: 時代/じだい
  tuesday.n.01: 火曜日/かようび
  twenties.n.01: 20代/にじゅうだい
  twenties.n.02: 20年代/にじゅうねんだい
  vacation.n.01: 休暇/きゅうか
  holiday.n.01: 休暇/きゅうか
  wartime.n.01: 戦時/せんじ
  watch.n.02: 当直/とうちょく
  wedding_day.n.01: 結婚式の日/けっこんしきのひ
  wednesday.n.01: 水曜日/すいようび
  week.n.01: 週/しゅう unit=週間/しゅうかん
  week.n.03: 週/しゅう unit=週間/しゅうかん
  weekend.n.01: 週末/しゅうまつ
  spell.n.03: 一時期/いちじき
  while.n.01: しばらく adverbial
  winter.n.01: 冬/ふゆ
  winter_vacation.n.90: 冬休み/ふゆやすみ
  work_day.n.01: 勤務日/きんむび
  week.n.02: 週/しゅう unit=週間/しゅうかん
  year.n.01: 年/とし unit=年/ねん
  yr.n.01: 年/とし unit=年/ねん
  year.n.02: 年度/ねんど
  year.n.03: 年/とし unit=年/ねん
  youth.n.03: 青春/せいしゅん
  youth.n.05: 初期/しょき
