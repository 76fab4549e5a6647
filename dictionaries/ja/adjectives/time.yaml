# Adjectives of time, age and speed.
words:
  abiding.a.01: 永続的/えいぞくてき
  enduring.a.01: 永続的/えいぞくてき
  primeval.a.01: 太古/たいこ no
  primordial.a.01: 原始/げんし no
  above-mentioned.a.01: 上記/じょうき no
  above.a.01: 上記/じょうき no
  abrupt.a.01: 唐突/とうとつ
  abrupt.a.02: 突然/とつぜん no
  acting.a.01: 代理/だいり no
  teen.a.01: 十代/じゅうだい no
  teenage.a.01: 十代/じゅうだい no
  advance.a.01: 事前/じぜん no
  advanced.a.02: 進行する/しんこうする verb
  underway.a.01: 進行中/しんこうちゅう no
  senior.a.03: 高齢/こうれい no
  aged.a.01: 高齢/こうれい no
  elderly.a.01: 高齢/こうれい no
  older.a.01: 年配/ねんぱい no
  of_age.a.01: 成年/せいねん no
  eternal.a.01: 永遠/えいえん no
  perpetual.a.01: 永久/えいきゅう no
  aging.a.01: 高齢化する/こうれいかする verb plain
  ageing.a.01: 高齢化する/こうれいかする verb plain
  alternate.a.01: 交互/こうご no
  ancient.a.01: 古代/こだい no
  ancient.a.02: 非常に古い/ひじょうにふるい
  annual.a.01: 一年生/いちねんせい no
  annual.a.02: [毎年/まいとし no, 年間/ねんかん no collocate, 年次/ねんじ prefix collocate]
  yearly.a.01: [毎年/まいとし no, 年間/ねんかん no collocate]
  prior.a.01: 事前/じぜん no
  old-fashioned.a.01: 時代遅れ/じだいおくれ no
  forthcoming.a.02: 来たるべき/きたるべき fixed
  coming.a.01: 今度/こんど no
  upcoming.a.01: 今度/こんど no
  primitive.a.02: 原始的/げんしてき
  average.a.03: 平凡/へいぼん
  fair.a.05: まずまず no
  consecutive.a.01: 連続する/れんぞくする verb
  introductory.a.02: 入門/にゅうもん no
  late.a.02: [遅れる/おくれる verb object=に, 亡き/なき fixed collocate]
  stepwise.a.01: 段階的/だんかいてき
  boyish.a.01: 少年らしい/しょうねんらしい
  brief.a.01: 短い/みじかい
  gone.a.03: 過ぎ去る/すぎさる verb
  casual.a.06: 臨時/りんじ no
  ceaseless.a.01: 絶え間ない/たえまない
  constant.a.03: 絶え間ない/たえまない
  perpetual.a.02: 絶え間ない/たえまない
  nondescript.a.01: 特徴がない/とくちょうがない
  childlike.a.01: 子どもらしい/こどもらしい
  chronic.a.02: 慢性的/まんせいてき
  circular.a.02: 循環的/じゅんかんてき
  closing.a.01: 最後/さいご no
  concurrent.a.01: 同時/どうじ no
  simultaneous.a.01: 同時/どうじ no
  commonplace.a.01: ありふれる verb
  concluding.a.01: 最後/さいご no
  final.a.01: 最後/さいご no
  last.a.03: 最後/さいご no
  constant.a.02: 変わらない/かわらない
  contemporary.a.03: 同時代/どうじだい no
  contemporary.a.01: 現代/げんだい no
  contemporary.a.02: 現代/げんだい no
  present-day.a.01: 現在/げんざい no
  continual.a.01: 絶え間ない/たえまない
  continued.a.01: 継続的/けいぞくてき
  continuing.a.01: 継続的/けいぞくてき
  continuous.a.01: 連続的/れんぞくてき
  primitive.a.01: 原始的/げんしてき
  current.a.01: [現在/げんざい no, 現行/げんこう no collocate]
  daily.a.01: 毎日/まいにち no
  dated.a.01: 時代遅れ/じだいおくれ no
  desperate.a.05: 切実/せつじつ
  obsolete.a.01: 廃れる/すたれる verb
  extended.a.01: [長期/ちょうき no, 長い/ながい]
  lengthy.a.01: 長い/ながい
  prolonged.a.01: 長引く/ながびく verb
  durable.a.01: 永続的/えいぞくてき
  earliest.a.01: 最も早い/もっともはやい
  early.a.01: [早い/はやい, 早期/そうき no collocate]
  early.a.02: 初期/しょき no
  early.a.03: 昔/むかし no
  early.a.04: 幼い/おさない
  eighth.a.01: 8番目/はちばんめ no
  elder.a.01: 年上/としうえ no
  older.a.02: 年上/としうえ no
  emerging.a.02: 新興/しんこう no
  endless.a.01: 果てしない/はてしない
  eternal.a.02: 果てしない/はてしない
  interminable.a.01: 果てしない/はてしない
  ensuing.a.01: その後/そのご no
  ephemeral.a.01: はかない
  passing.a.01: 一時的/いちじてき
  short-lived.a.01: 短命/たんめい
  transient.a.02: 一時的/いちじてき
  former.a.02: 以前/いぜん no
  old.a.05: 昔/むかし no
  onetime.a.01: かつて no
  eventual.a.01: 最終的/さいしゅうてき
  ever-present.a.01: 常にある/つねにある verb plain
  everyday.a.01: 日常的/にちじょうてき
  mundane.a.01: 日常的/にちじょうてき
  routine.a.01: 日常的/にちじょうてき
  existing.a.01: 既存/きそん no
  exploratory.a.01: 探索的/たんさくてき
  express.a.02: 急行/きゅうこう no
  extended.a.02: 伸びる/のびる verb
  fast.a.01: 速い/はやい
  fast.a.02: 進む/すすむ verb
  fickle.a.01: 気まぐれ/きまぐれ
  fifth.a.01: 5番目/ごばんめ no
  final.a.02: [最終的/さいしゅうてき, 最終/さいしゅう prefix collocate]
  last.a.06: 最終/さいしゅう no
  final.a.03: 最終的/さいしゅうてき
  first.a.01: 最初/さいしょ no
  first.a.02: 最初/さいしょ no
  eldest.a.01: 最年長/さいねんちょう no
  fledgling.a.02: 駆け出し/かけだし no
  fleet.a.01: 速い/はやい
  swift.a.01: 迅速/じんそく
  momentary.a.01: 一瞬/いっしゅん no
  fleeting.a.01: つかの間/つかのま no
  quick.a.02: 手短/てみじか
  following.a.01: 次/つぎ no
  following.a.02: 次/つぎ no
  next.a.01: 次/つぎ no
  following.a.03: 後続/こうぞく no
  foregoing.a.01: 前/まえ no
  former.a.01: 前者/ぜんしゃ no
  former.a.03: 元/もと prefix
  previous.a.02: 前/まえ no
  fourth.a.01: 4番目/よんばんめ no
  frequent.a.01: 頻繁/ひんぱん
  future.a.01: [将来/しょうらい no, 今後/こんご no collocate]
  girlish.a.01: 少女らしい/しょうじょらしい
  gradual.a.01: 段階的/だんかいてき
  gradual.a.02: 緩やか/ゆるやか
  gray-haired.a.01: 白髪/しらが no
  gray.a.02: 白髪/しらが no
  grey.a.02: 白髪/しらが no
  hasty.a.01: 軽率/けいそつ
  hasty.a.02: [性急/せいきゅう adverb=慌てて/あわてて, 軽率/けいそつ]
  high-speed.a.01: 高速/こうそく no
  historic.a.01: 歴史的/れきしてき
  historical.a.03: 歴史的/れきしてき
  hourly.a.01: 毎時/まいじ no
  hurried.a.01: 慌ただしい/あわただしい
  hurrying.a.01: 急いでいる/いそいでいる verb plain
  scurrying.a.01: 急いでいる/いそいでいる verb plain
  immediate.a.01: 当面/とうめん no
  immediate.a.05: [即時/そくじ no, 差し迫る/さしせまる verb collocate, 早急/そうきゅう collocate]
  prompt.a.03: 迅速/じんそく
  quick.a.05: 迅速/じんそく
  immortal.a.01: 不死/ふし no
  imperative.a.01: 緊急/きんきゅう no
  temporary.a.01: [一時的/いちじてき, 臨時/りんじ no collocate, 仮設/かせつ no collocate]
  improvised.a.01: 即席/そくせき no
  makeshift.a.01: 間に合わせ/まにあわせ no
  inaugural.a.02: 最初/さいしょ no
  incumbent.a.03: 現職/げんしょく no
  so-so.a.01: まあまあ no
  inexperienced.a.01: 未熟/みじゅく
  infrequent.a.01: まれ
  initial.a.01: [最初/さいしょ no, 初期/しょき no collocate]
  insistent.a.01: しつこい
  instant.a.01: [即座/そくざ no, インスタント prefix collocate]
  instantaneous.a.01: 瞬間的/しゅんかんてき
  interim.a.01: [暫定/ざんてい no, 暫定的/ざんていてき]
  intermittent.a.01: 断続的/だんぞくてき
  introductory.a.01: 導入/どうにゅう no
  irregular.a.01: 変則的/へんそくてき
  irregular.a.02: 不規則/ふきそく
  irregular.a.03: 非正規/ひせいき no
  isolated.a.01: 散発的/さんぱつてき
  stray.a.01: はぐれる verb
  last.a.01: この前/このまえ no
  late.a.01: [遅い/おそい, 遅れる/おくれる verb collocate, 最新/さいしん no collocate, 後/あと no collocate]
  late.a.03: 最近/さいきん no
  recent.a.02: 最近/さいきん no
  late.a.06: 後期/こうき no
  later.a.02: 後期/こうき no
  lazy.a.01: のんびりする verb
  lifelong.a.01: 生涯/しょうがい no
  little.a.03: 幼い/おさない
  small.a.03: 幼い/おさない
  long-range.a.01: 長期的/ちょうきてき
  long-run.a.01: 長期的/ちょうきてき
  long-term.a.01: 長期的/ちょうきてき
  long.a.01: 長い/ながい
  longstanding.a.01: 長年/ながねん no
  medieval.a.01: 中世/ちゅうせい no
  mid.a.01: 半ば/なかば no
  middle-aged.a.01: 中年/ちゅうねん no
  modern.a.01: 現代/げんだい no
  monthly.a.01: 毎月/まいつき no
  neo.a.01: 新/しん prefix
  newborn.a.01: 生まれたばかり/うまれたばかり no
  overnight.a.01: 夜通し/よどおし no
  nightly.a.01: 毎晩/まいばん no
  ninth.a.01: 9番目/きゅうばんめ no
  occasional.a.01: 時折/ときおり no
  old.a.01: 年老いる/としおいる verb
  ubiquitous.a.01: どこにでもある verb plain
  ongoing.a.01: 進行中/しんこうちゅう no
  opening.a.01: 冒頭/ぼうとう no
  ordinary.a.01: [普通/ふつう no, 一般/いっぱん no collocate]
  original.a.01: [元/もと no, 当初/とうしょ no collocate, 独自/どくじ no collocate, 本来/ほんらい no collocate]
  outdated.a.01: 時代遅れ/じだいおくれ no
  parallel.a.02: 並列/へいれつ no
  past.a.01: 過去/かこ no
  perennial.a.01: 多年生/たねんせい no
  perennial.a.02: 長年/ながねん no
  recurrent.a.01: 度重なる/たびかさなる verb plain
  repeated.a.01: 度重なる/たびかさなる verb plain
  periodic.a.01: 定期的/ていきてき
  periodic.a.02: 周期的/しゅうきてき
  lasting.a.01: 永続的/えいぞくてき
  permanent.a.01: [永久/えいきゅう no, 常任/じょうにん no collocate, 永続的/えいぞくてき collocate, 常勤/じょうきん no collocate]
  persistent.a.01: [持続的/じぞくてき, しつこい]
  posthumous.a.01: 死後/しご no
  postwar.a.01: 戦後/せんご no
  preceding.a.01: 前/まえ no
  prehistoric.a.01: 先史時代/せんしじだい no
  preliminary.a.01: 予備的/よびてき
  premature.a.01: 早産/そうざん no
  prime.a.01: [主要/しゅよう, 最有力/さいゆうりょく no collocate, 典型的/てんけいてき collocate, 一等/いっとう no collocate]
  preparatory.a.01: 予備的/よびてき
  present.a.01: 現在/げんざい no
  present.a.02: 出席する/しゅっせきする verb object=に
  pressing.a.01: 緊急/きんきゅう no
  urgent.a.01: 緊急/きんきゅう no
  prevalent.a.01: 広まる/ひろまる verb
  prevailing.a.01: 支配的/しはいてき
  old.a.08: 以前/いぜん no
  previous.a.01: 前/まえ no
  premature.a.02: 時期尚早/じきしょうそう no
  prewar.a.01: 戦前/せんぜん no
  prompt.a.01: 迅速/じんそく
  prospective.a.01: 将来/しょうらい no
  punctual.a.01: 時間に正確/じかんにせいかく
  quarterly.a.01: 四半期ごと/しはんきごと no
  quick.a.01: [速い/はやい, 簡単/かんたん collocate, 鋭い/するどい collocate]
  speedy.a.02: 迅速/じんそく
  superior.a.06: 上位/じょうい no
  rapid.a.01: 急速/きゅうそく
  rapid.a.02: 速い/はやい
  speedy.a.01: 速い/はやい
  rare.a.02: まれ
  new.a.03: 新米/しんまい no
  regular.a.01:
    - 規則的/きそくてき adverb=定期的に/ていきてきに
    - 通常/つうじょう no collocate
    - 定期的/ていきてき collocate
    - 普通/ふつう no collocate
    - 正規/せいき no collocate
  regular.a.07: 常連/じょうれん no
  retrospective.a.01: 回顧的/かいこてき
  seasonal.a.01: 季節的/きせつてき
  second.a.01: 2番目/にばんめ no
  senior.a.01: [上級/じょうきゅう no, 先輩/せんぱい no collocate]
  seventh.a.01: 7番目/ななばんめ no
  sharp.a.11: 急激/きゅうげき
  short-run.a.01: 短期的/たんきてき
  short-term.a.01: 短期的/たんきてき
  short.a.01: 短い/みじかい
  sixth.a.01: 6番目/ろくばんめ no
  slow.a.01: [遅い/おそい adverb=ゆっくり, 緩やか/ゆるやか collocate, のみ込みが遅い/のみこみがおそい collocate]
  slow.a.02: ゆっくりする verb adverb=ゆっくり
  sluggish.a.01: 鈍い/にぶい
  sporadic.a.01: 散発的/さんぱつてき
  standing.a.02: 常設/じょうせつ no
  starting.a.02: 最初/さいしょ no
  staunch.a.01: 忠実/ちゅうじつ object=に
  straight.a.01: 連続/れんぞく no
  stretched.a.02: 伸びる/のびる verb
  succeeding.a.01: その後/そのご no
  sudden.a.01: 突然/とつぜん no
  sustained.a.01: 持続的/じぞくてき
  synchronous.a.01: 同期/どうき no
  temporal.a.01: 現世/げんせ no
  temporal.a.02: 時間的/じかんてき
  tender.a.03: 幼い/おさない
  tenth.a.01: 10番目/じゅうばんめ no
  third.a.01: 3番目/さんばんめ no
  timely.a.01: タイムリー
  timely.a.02: タイムリー
  transitional.a.01: 過渡的/かとてき
  twenty-first.a.01: 21番目/にじゅういちばんめ no
  ultimate.a.01: 究極/きゅうきょく no
  unbroken.a.01: 途切れない/とぎれない
  uninterrupted.a.01: 途切れない/とぎれない
  untested.a.01: 未検証/みけんしょう no
  up-to-date.a.01: 最新/さいしん no
  latest.a.01: 最新/さいしん no
  venerable.a.01: 由緒ある/ゆいしょある verb plain
  victorian.a.01: ビクトリア朝/ビクトリアちょう no
  weekly.a.01: 毎週/まいしゅう no
  working.a.03: 暫定的/ざんていてき
  young.a.01: [若い/わかい, 幼い/おさない collocate, 新しい/あたらしい collocate]
  youthful.a.01: 若々しい/わかわかしい
