# Adjectives of time, age and speed.
words:
  abiding.a.01: 永続的/えいぞくてき
  abrupt.a.01: 唐突/とうとつ
  abrupt.a.02: 突然/とつぜん no
  adult.a.01: 大人/おとな no
  adult.a.02: 成人向け/せいじんむけ no
  aged.a.01: 高齢/こうれい no
  aged.a.04: 熟成する/じゅくせいする verb
  alternate.a.01: 交互/こうご no
  alternate.a.02: 代わり/かわり no
  ancient.a.01: 古代/こだい no
  ancient.a.02: 非常に古い/ひじょうにふるい
  annual.a.01: 一年生/いちねんせい no
  annual.a.02: [毎年/まいとし no, 年間/ねんかん no collocate]
  antique.a.01: アンティーク no
  brief.a.01: 短い/みじかい
  brief.a.02: 簡潔/かんけつ
  ceaseless.a.01: 絶え間ない/たえまない
  closing.a.01: 最後/さいご no
  coming.a.01: 今度/こんど no
  concluding.a.01: 最後/さいご no
  concurrent.a.01: 同時/どうじ no
  consecutive.a.01: 連続する/れんぞくする verb
  constant.a.01: 一定/いってい no
  constant.a.02: 変わらない/かわらない
  constant.a.03: 絶え間ない/たえまない
  contemporary.a.01: 現代/げんだい no
  contemporary.a.02: 現代/げんだい no
  contemporary.a.03: 同時代/どうじだい no
  continual.a.01: 絶え間ない/たえまない
  continued.a.01: 継続的/けいぞくてき
  continuing.a.01: 継続的/けいぞくてき
  continuous.a.01: 連続的/れんぞくてき
  current.a.01: 現在/げんざい no
  daily.a.01: 毎日/まいにち no
  earliest.a.01: 最も早い/もっともはやい
  early.a.01: 早い/はやい
  early.a.02: 初期/しょき no
  early.a.03: 昔/むかし no
  early.a.04: 幼い/おさない
  elder.a.01: 年上/としうえ no
  elderly.a.01: 高齢/こうれい no
  eldest.a.01: 最年長/さいねんちょう no
  emerging.a.02: 新興/しんこう no
  endless.a.01: 果てしない/はてしない
  enduring.a.01: 永続的/えいぞくてき
  ensuing.a.01: その後/そのご no
  eternal.a.01: 永遠/えいえん no
  eternal.a.02: 果てしない/はてしない
  eventual.a.01: 最終的/さいしゅうてき
  ever-changing.a.01: 絶えず変化する/たえずへんかする verb plain
  ever-present.a.01: 常にある/つねにある verb plain
  everyday.a.01: 日常的/にちじょうてき
  expired.a.01: 期限切れ/きげんぎれ no
  extended.a.01: 長い/ながい
  extended.a.02: 伸びる/のびる verb
  fast.a.01: 速い/はやい
  fast.a.02: 進む/すすむ verb
  final.a.01: 最後/さいご no
  final.a.02: 最終的/さいしゅうてき
  final.a.03: 最終的/さいしゅうてき
  first.a.01: 最初/さいしょ no
  first.a.02: 最初/さいしょ no
  first.a.05: 一番/いちばん no
  fledgling.a.02: 駆け出し/かけだし no
  fleet.a.01: 速い/はやい
  following.a.01: 次/つぎ no
  following.a.02: 次/つぎ no
  following.a.03: 後続/こうぞく no
  foregoing.a.01: 前/まえ no
  former.a.01: 前者/ぜんしゃ no
  former.a.02: 以前/いぜん no
  former.a.03: 元/もと prefix
  frequent.a.01: 頻繁/ひんぱん
  frequent.a.02: よくある class=aru verb plain
  future.a.01: 将来/しょうらい no
  gradual.a.01: 段階的/だんかいてき
  gradual.a.02: 緩やか/ゆるやか
  high-speed.a.01: 高速/こうそく no
  hourly.a.01: 毎時/まいじ no
  hurried.a.01: 慌ただしい/あわただしい
  hurrying.a.01: 急いでいる/いそいでいる verb plain
  immediate.a.01: 当面/とうめん no
  immediate.a.02: すぐ近く/すぐちかく no
  immediate.a.03: 直接/ちょくせつ no
  immediate.a.04: 直接/ちょくせつ no
  immediate.a.05: 即時/そくじ no
  imminent.a.01: 差し迫る/さしせまる verb
  immortal.a.01: 不死/ふし no
  impending.a.01: 差し迫る/さしせまる verb
  imperative.a.01: 緊急/きんきゅう no
  infrequent.a.01: まれ
  initial.a.01: 最初/さいしょ no
  instant.a.01: [即座/そくざ no, インスタント prefix collocate]
  interim.a.01: 暫定的/ざんていてき
  interminable.a.01: 果てしない/はてしない
  intermittent.a.01: 断続的/だんぞくてき
  irregular.a.01: 変則的/へんそくてき
  irregular.a.02: 不規則/ふきそく
  irregular.a.03: 非正規/ひせいき no
  last.a.01: この前/このまえ no
  last.a.02: 最後/さいご no
  last.a.03: 最後/さいご no
  last.a.06: 最終/さいしゅう no
  lasting.a.01: 永続的/えいぞくてき
  late.a.01: [遅い/おそい, 遅れる/おくれる verb collocate]
  late.a.02: [遅れる/おくれる verb object=に, 亡き/なき fixed collocate]
  late.a.03: 最近/さいきん no
  late.a.04: 亡き/なき fixed
  late.a.06: 後期/こうき no
  later.a.01: 後/あと no
  later.a.02: 後期/こうき no
  latest.a.01: 最新/さいしん no
  lengthy.a.01: 長い/ながい
  long-range.a.01: 長期的/ちょうきてき
  long-range.a.02: 長距離/ちょうきょり no
  long-run.a.01: 長期的/ちょうきてき
  long-term.a.01: 長期的/ちょうきてき
  medieval.a.01: 中世/ちゅうせい no
  mid.a.01: 半ば/なかば no
  middle-aged.a.01: 中年/ちゅうねん no
  modern.a.01: 現代/げんだい no
  modern.a.02: 現代的/げんだいてき
  modern.a.03: 現代/げんだい no
  modern.a.04: 近代的/きんだいてき
  momentary.a.01: 一瞬/いっしゅん no
  monthly.a.01: 毎月/まいつき no
  mundane.a.01: 日常的/にちじょうてき
  neo.a.01: 新/しん prefix
  new.a.01: 新しい/あたらしい
  new.a.02: 新しい/あたらしい
  new.a.03: 新米/しんまい no
  new.a.04: 新た/あらた
  new.a.05: 新しい/あたらしい
  next.a.01: 次/つぎ no
  next.a.02: 隣/となり no
  next.a.03: 次期/じき prefix
  nightly.a.01: 毎晩/まいばん no
  obsolete.a.01: 廃れる/すたれる verb
  occasional.a.01: 時折/ときおり no
  occasional.a.02: たま no
  of_age.a.01: 成年/せいねん no
  old-fashioned.a.01: 時代遅れ/じだいおくれ no
  old.a.01: 年老いる/としおいる verb
  old.a.02: [古い/ふるい, 年配/ねんぱい no collocate]
  old.a.03: 懐かしい/なつかしい
  old.a.05: 昔/むかし no
  old.a.08: 以前/いぜん no
  older.a.01: 年配/ねんぱい no
  older.a.02: 年上/としうえ no
  onetime.a.01: かつて no
  ongoing.a.01: 進行中/しんこうちゅう no
  opening.a.01: 冒頭/ぼうとう no
  outdated.a.01: 時代遅れ/じだいおくれ no
  overdue.a.01: 期限切れ/きげんぎれ no
  overnight.a.01: 夜通し/よどおし no
  passing.a.01: 一時的/いちじてき
  past.a.01: 過去/かこ no
  past.a.02: 元/もと prefix
  pending.a.01: 保留中/ほりゅうちゅう no
  perennial.a.01: 多年生/たねんせい no
  perennial.a.02: 長年/ながねん no
  periodic.a.01: 定期的/ていきてき
  periodic.a.02: 周期的/しゅうきてき
  permanent.a.01: 永久/えいきゅう no
  permanent.a.02: 永久的/えいきゅうてき
  perpetual.a.01: 永久/えいきゅう no
  perpetual.a.02: 絶え間ない/たえまない
  persistent.a.01: しつこい
  persistent.a.02: 根強い/ねづよい
  postwar.a.01: 戦後/せんご no
  preceding.a.01: 前/まえ no
  preliminary.a.01: 予備的/よびてき
  premature.a.01: 早産/そうざん no
  premature.a.02: 時期尚早/じきしょうそう no
  present-day.a.01: 現在/げんざい no
  present.a.01: 現在/げんざい no
  present.a.02: 出席する/しゅっせきする verb object=に
  pressing.a.01: 緊急/きんきゅう no
  previous.a.01: 前/まえ no
  previous.a.02: 前/まえ no
  prewar.a.01: 戦前/せんぜん no
  primeval.a.01: 太古/たいこ no
  primitive.a.01: 原始的/げんしてき
  primitive.a.02: 原始的/げんしてき
  prior.a.01: 事前/じぜん no
  prolonged.a.01: 長引く/ながびく verb
  prompt.a.01: 迅速/じんそく
  prompt.a.03: 迅速/じんそく
  prospective.a.01: 将来/しょうらい no
  provisional.a.01: 暫定的/ざんていてき
  quarterly.a.01: 四半期ごと/しはんきごと no
  quick.a.01: [速い/はやい, 簡単/かんたん collocate]
  quick.a.02: 手短/てみじか
  quick.a.03: 素早い/すばやい
  quick.a.04: 頭の回転が速い/あたまのかいてんがはやい
  quick.a.05: 迅速/じんそく
  rapid.a.01: 急速/きゅうそく
  rapid.a.02: 速い/はやい
  recent.a.01: 最近/さいきん no
  recent.a.02: 最近/さいきん no
  recurrent.a.01: 度重なる/たびかさなる verb plain
  regular.a.01:
    - 規則的/きそくてき adverb=定期的に/ていきてきに
    - 通常/つうじょう no collocate
    - 定期的/ていきてき collocate
  regular.a.03: 通常/つうじょう no
  regular.a.04: 定期的/ていきてき
  regular.a.05: 通常/つうじょう no
  regular.a.06: 定期的/ていきてき
  regular.a.07: 常連/じょうれん no
  repeated.a.01: 度重なる/たびかさなる verb plain
  routine.a.01: 日常的/にちじょうてき
  scurrying.a.01: 急いでいる/いそいでいる verb plain
  seasonal.a.01: 季節的/きせつてき
  short-lived.a.01: 短命/たんめい
  short-run.a.01: 短期的/たんきてき
  short-term.a.01: 短期的/たんきてき
  simultaneous.a.01: 同時/どうじ no
  slow.a.01: 遅い/おそい adverb=ゆっくり
  slow.a.02: ゆっくりする verb adverb=ゆっくり
  slow.a.03: 鈍い/にぶい
  sluggish.a.01: 鈍い/にぶい
  sluggish.a.02: 低迷する/ていめいする verb
  speedy.a.01: 速い/はやい
  speedy.a.02: 迅速/じんそく
  sporadic.a.01: 散発的/さんぱつてき
  starting.a.02: 最初/さいしょ no
  stepwise.a.01: 段階的/だんかいてき
  subsequent.a.01: その後/そのご no
  succeeding.a.01: その後/そのご no
  successive.a.01: 連続する/れんぞくする verb
  sudden.a.01: 突然/とつぜん no
  swift.a.01: 迅速/じんそく
  teen.a.01: 十代/じゅうだい no
  teenage.a.01: 十代/じゅうだい no
  temporal.a.01: 現世/げんせ no
  temporal.a.02: 時間的/じかんてき
  temporary.a.01: 一時的/いちじてき
  tentative.a.01: 暫定的/ざんていてき
  tentative.a.02: ためらいがち
  timely.a.01: タイムリー
  timely.a.02: タイムリー
  transient.a.02: 一時的/いちじてき
  transitional.a.01: 過渡的/かとてき
  unbroken.a.01: 途切れない/とぎれない
  underway.a.01: 進行中/しんこうちゅう no
  uninterrupted.a.01: 途切れない/とぎれない
  up-to-date.a.01: 最新/さいしん no
  upcoming.a.01: 今度/こんど no
  urgent.a.01: 緊急/きんきゅう no
  victorian.a.01: ビクトリア朝/ビクトリアちょう no
  weekly.a.01: 毎週/まいしゅう no
  yearly.a.01: [毎年/まいとし no, 年間/ねんかん no collocate]
  young.a.01: [若い/わかい, 幼い/おさない collocate]
  younger.a.01: 年下/としした no
  youthful.a.01: 若々しい/わかわかしい
