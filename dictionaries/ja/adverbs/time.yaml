# Adverbs of time and frequency.
words:
  abruptly.r.01: 突然/とつぜん
  suddenly.r.02: 急に/きゅうに
  ad_infinitum.r.01: いつまでも time
  afresh.r.01: 新たに/あらたに
  anew.r.01: 新たに/あらたに
  again.r.01: 再び/ふたたび
  once_again.r.01: もう一度/もういちど
  once_more.r.01: もう一度/もういちど
  ago.r.01: 以前に/いぜんに time
  before.r.02: 前に/まえに
  beforehand.r.01: 前もって/まえもって time
  in_advance.r.01: 前もって/まえもって time
  all_at_once.r.02: 突然/とつぜん
  all_of_a_sudden.r.01: 突然/とつぜん
  all_at_once.r.01: 一度に/いちどに
  along.r.01: 先へ/さきへ
  on.r.01: 先へ/さきへ
  along.r.02: 一緒に/いっしょに
  already.r.01: すでに time
  always.r.01: いつも time
  ever.r.02: 常に/つねに time
  annually.r.01: 毎年/まいとし time
  each_year.r.01: 毎年/まいとし time
  yearly.r.01: 毎年/まいとし time
  anymore.r.01: もう time
  at_a_time.r.01: 一度に/いちどに
  at_once.r.02: 同時に/どうじに
  at_one_time.r.01: 一度に/いちどに
  at_first.r.90: 最初は/さいしょは time
  for_a_while.r.01: しばらく time
  just.r.05: かろうじて
  briefly.r.01: 少しの間/すこしのあいだ
  later.r.02: いずれ time
  more_often_than_not.r.01: たいてい time
  by_no_means.r.01: 決して/けっして negative
  briefly.r.02: 手短に/てみじかに
  always.r.02: 常に/つねに time
  constantly.r.01: 絶えず/たえず time
  invariably.r.01: 必ず/かならず time
  constantly.r.02: 絶えず/たえず time
  continually.r.01: 絶えず/たえず time
  continuously.r.01: 連続的に/れんぞくてきに
  shortly.r.03: そっけなく
  customarily.r.01: 習慣的に/しゅうかんてきに
  daily.r.01: 毎日/まいにち time
  daily.r.02: 日ごとに/ひごとに time
  day_by_day.r.01: 日ごとに/ひごとに time
  all_day_long.r.01: 一日中/いちにちじゅう time
  late.r.02: 遅くまで/おそくまで
  twice.r.02: 二倍/にばい degree
  before.r.01: 以前に/いぜんに time
  earlier.r.01: 以前に/いぜんに time
  early.r.02: 早く/はやく
  early.r.03: 早めに/はやめに
  early.r.01: 初期に/しょきに
  continuously.r.02: 絶え間なく/たえまなく
  still.r.03: さらに degree
  yet.r.03: さらに degree
  ever.r.01: これまでに time
  of_all_time.r.01: これまでに time
  everlastingly.r.01: 永遠に/えいえんに time
  forever.r.01: 永遠に/えいえんに time
  every_day.r.90: 毎日/まいにち time
  eventually.r.01: 最終的に/さいしゅうてきに time
  finally.r.01: ついに time
  first.r.01: 最初に/さいしょに
  first.r.02: 初めて/はじめて
  first.r.03: 先に/さきに
  for_the_moment.r.01: 当面/とうめん time
  for_the_time_being.r.01: 当面/とうめん time
  forever.r.02: いつまでも time
  four_times.r.01: 四倍/よんばい degree
  frequently.r.01: 頻繁に/ひんぱんに time
  often.r.01: よく time
  from_now_on.r.90: これから time
  gradually.r.01: 徐々に/じょじょに
  habitually.r.01: 習慣的に/しゅうかんてきに
  each_week.r.01: 毎週/まいしゅう time
  weekly.r.01: 毎週/まいしゅう time
  henceforth.r.01: 今後/こんご time
  hereafter.r.01: 今後/こんご time
  hourly.r.01: 毎時/まいじ time
  still.r.02: それでも sentence
  at_once.r.01: すぐに time
  immediately.r.01: すぐに time
  instantly.r.01: すぐに time
  now.r.05: 今すぐ/いますぐ time
  right_away.r.01: すぐに time
  in_the_end.r.01: 結局/けっきょく time
  earlier.r.03: 以前に/いぜんに time
  originally.r.03: もともと time
  in_time.r.02: 時間内に/じかんないに
  soon_enough.r.01: じきに time
  progressively.r.01: 徐々に/じょじょに
  indefinitely.r.01: 無期限に/むきげんに
  endlessly.r.01: いつまでも time
  initially.r.01: 最初は/さいしょは time
  instantly.r.02: 即座に/そくざに time
  irregularly.r.01: 不規則に/ふきそくに
  just.r.03: たった今/たったいま time
  just_now.r.01: たった今/たったいま time
  just.r.04: 全く/まったく degree
  last.r.01: 前回/ぜんかい time
  finally.r.03: 最後に/さいごに
  last.r.02: 最後に/さいごに
  lastly.r.01: 最後に/さいごに
  late.r.01: 遅く/おそく
  long.r.01: 長く/ながく
  long_ago.r.01: 昔/むかし time
  long_since.r.01: とっくに time
  longer.r.01: もっと長く/もっとながく
  in_the_meantime.r.01: その間に/そのあいだに time
  just.r.01: ただ before-number=ちょうど before-likeness=ちょうど
  momentarily.r.01: 一瞬/いっしゅん
  momentarily.r.02: すぐに time
  monthly.r.01: 毎月/まいつき time
  often.r.02: よく time
  never.r.01: 決して/けっして negative
  never.r.02: 決して/けっして negative
  newly.r.01: 新たに/あらたに
  next.r.01: 次に/つぎに time
  every_night.r.01: 毎晩/まいばん time
  nightly.r.01: 毎晩/まいばん time
  no_longer.r.01: もう negative
  no_more.r.01: もう negative
  normally.r.01: 通常/つうじょう time
  ordinarily.r.01: 通常/つうじょう time
  usually.r.01: [通常/つうじょう time, 普段/ふだん time]
  now.r.01: 今や/いまや time
  now.r.03: さて sentence
  at_present.r.01: 現在/げんざい time
  now.r.04: 今/いま time
  now.r.02: 今では/いまでは time
  nowadays.r.01: 最近/さいきん time
  today.r.01: 今日では/こんにちでは time
  nowise.r.01: 決して/けっして negative
  at_times.r.01: 時々/ときどき time
  from_time_to_time.r.01: 時々/ときどき time
  now_and_then.r.01: 時々/ときどき time
  occasionally.r.01: たまに time
  on_occasion.r.01: たまに time
  once_in_a_while.r.01: たまに time
  on_the_spot.r.01: 即座に/そくざに time
  suddenly.r.03: ふと
  on_time.r.01: 時間通りに/じかんどおりに
  once.r.01: 一度/いちど
  at_one_time.r.02: かつて time
  formerly.r.01: かつて time
  once.r.03: かつて time
  originally.r.01: 独創的に/どくそうてきに
  again_and_again.r.01: 何度も/なんども
  over_and_over.r.01: 何度も/なんども
  over_and_over_again.r.01: 何度も/なんども
  time_and_again.r.01: 何度も/なんども
  time_and_time_again.r.01: 何度も/なんども
  overnight.r.01: 一晩中/ひとばんじゅう time
  overnight.r.02: 一夜にして/いちやにして
  annually.r.02: 年間/ねんかん time
  per_annum.r.01: 年間/ねんかん time
  per_year.r.01: 年間/ねんかん time
  for_good.r.01: 永久に/えいきゅうに
  permanently.r.01: 永久に/えいきゅうに
  little_by_little.r.01: 少しずつ/すこしずつ
  just.r.02: ちょうど
  currently.r.01: 現在/げんざい time
  presently.r.02: 現在/げんざい time
  previously.r.01: 以前に/いぜんに time
  in_the_beginning.r.01: 最初は/さいしょは time
  originally.r.02: もともと time
  promptly.r.01: 速やかに/すみやかに
  quick.r.01: 速やかに/すみやかに
  promptly.r.02: 時間通りに/じかんどおりに
  promptly.r.03: すぐに time
  rarely.r.01: めったに negative
  seldom.r.01: めったに negative
  lately.r.01: 最近/さいきん time
  of_late.r.01: 最近/さいきん time
  recently.r.01: 最近/さいきん time
  regularly.r.01: 定期的に/ていきてきに time
  repeatedly.r.01: 繰り返し/くりかえし
  right_now.r.90: 今すぐ/いますぐ time
  routinely.r.01: 日常的に/にちじょうてきに time
  shortly.r.01: 少しの間/すこしのあいだ
  at_the_same_time.r.01: 同時に/どうじに
  simultaneously.r.01: 同時に/どうじに
  as_yet.r.01: まだ time
  heretofore.r.01: これまで time
  hitherto.r.01: これまで time
  so_far.r.01: これまで time
  thus_far.r.01: これまで time
  up_to_now.r.01: これまで time
  yet.r.02: まだ time
  someday.r.01: いつか time
  sometime.r.01: いつか time
  sometimes.r.01: 時々/ときどき time
  presently.r.01: 間もなく/まもなく time
  shortly.r.02: 間もなく/まもなく time
  soon.r.01: すぐに time
  earlier.r.02: もっと早く/もっとはやく
  sooner.r.01: もっと早く/もっとはやく time
  sooner_or_later.r.90: 遅かれ早かれ/おそかれはやかれ time
  periodically.r.01: 定期的に/ていきてきに time
  still.r.01: まだ time
  still.r.04: じっと
  afterward.r.01: その後/そのご time
  afterwards.r.01: その後/そのご time
  later.r.01: 後で/あとで time
  later_on.r.01: 後で/あとで time
  subsequently.r.01: その後/そのご time
  of_a_sudden.r.01: 突然/とつぜん
  suddenly.r.01: 突然/とつぜん
  temporarily.r.01: 一時的に/いちじてきに
  then.r.01: それから time
  then.r.02: それなら sentence
  then.r.03: その時/そのとき time
  thereafter.r.01: その後/そのご time
  theretofore.r.01: それまで time
  these_days.r.90: この頃/このごろ time
  three_times.r.01: 三倍/さんばい degree
  thrice.r.01: 三度/さんど
  today.r.02: 今日/きょう time
  tomorrow.r.01: 明日/あした time
  this_evening.r.01: 今晩/こんばん time
  tonight.r.01: 今夜/こんや time
  twice.r.01: 2回/にかい
  typically.r.01: 一般的に/いっぱんてきに time
  at_last.r.01: ついに time
  finally.r.02: ついに time
  ultimately.r.01: 最終的に/さいしゅうてきに time
  out_of_the_blue.r.01: 突然/とつぜん
  yesterday.r.01: 昨日/きのう time
  yet.r.01: まだ time
  in_time.r.01: やがて time
