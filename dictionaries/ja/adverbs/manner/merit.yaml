# Adverbs of how well, how clearly or how rightly.
words:
  admirably.r.01: 見事に/みごとに
  aesthetically.r.01: 美的に/びてきに
  alarmingly.r.01: 驚くほど/おどろくほど degree
  appropriately.r.01: 適切に/てきせつに
  suitably.r.01: 適切に/てきせつに
  approvingly.r.01: 満足げに/まんぞくげに
  artificially.r.01: 人工的に/じんこうてきに
  leisurely.r.01: のんびり
  gravely.r.02: 深刻に/しんこくに degree
  seriously.r.02: ひどく degree
  beautifully.r.01: 美しく/うつくしく
  bilaterally.r.01: 二国間で/にこくかんで
  bitterly.r.02: ひどく degree
  accidentally.r.01: 偶然/ぐうぜん
  carefully.r.01: 注意深く/ちゅういぶかく
  casually.r.01: 何気なく/なにげなく
  carefully.r.02: 慎重に/しんちょうに
  cautiously.r.01: 慎重に/しんちょうに
  characteristically.r.01: 特徴的に/とくちょうてきに
  cheaply.r.02: 安く/やすく
  clearly.r.01: 明らかに/あきらかに sentence
  closely.r.02: 注意深く/ちゅういぶかく
  closely.r.03: 親しく/したしく
  intimately.r.01: 親密に/しんみつに
  conclusively.r.01: 決定的に/けっていてきに
  once_and_for_all.r.01: きっぱり
  conspicuously.r.01: 目立って/めだって
  constructively.r.01: 建設的に/けんせつてきに
  convincingly.r.01: 説得力をもって/せっとくりょくをもって
  crudely.r.01: 粗雑に/そざつに
  daintily.r.01: 上品に/じょうひんに
  decisively.r.02: 決定的に/けっていてきに
  delightfully.r.01: 楽しく/たのしく
  differently.r.01: 違うように/ちがうように
  directly.r.02: 直接/ちょくせつ
  directly.r.04: 率直に/そっちょくに
  dispassionately.r.01: 冷静に/れいせいに
  distinctively.r.01: 独特に/どくとくに
  easily.r.01: 簡単に/かんたんに
  easy.r.01: 簡単に/かんたんに
  effectively.r.02: 事実上/じじつじょう
  effectively.r.01: 効果的に/こうかてきに
  efficiently.r.01: 効率的に/こうりつてきに
  elegantly.r.01: 優雅に/ゆうがに
  alone.r.01: 単独で/たんどくで
  magnificently.r.01: 見事に/みごとに
  explicitly.r.01: 明示的に/めいじてきに
  lavishly.r.01: ぜいたくに
  faithfully.r.01: 忠実に/ちゅうじつに
  reliably.r.01: 確実に/かくじつに
  incorrectly.r.01: 誤って/あやまって
  favorably.r.01: 好意的に/こういてきに
  flatly.r.01: きっぱり
  glibly.r.01: ぺらぺらと
  gracefully.r.01: 優雅に/ゆうがに
  conveniently.r.01: 都合よく/つごうよく
  handsomely.r.01: 見事に/みごとに
  happily.r.02: 幸い/さいわい sentence
  hard.r.01: 一生懸命/いっしょうけんめい
  helpfully.r.01: 親切に/しんせつに
  honorably.r.01: 立派に/りっぱに
  ill.r.01: 下手に/へたに
  poorly.r.01: [不十分に/ふじゅうぶんに, 下手に/へたに]
  directly.r.03: すぐに time
  impeccably.r.01: 完璧に/かんぺきに
  implicitly.r.02: 暗黙のうちに/あんもくのうちに
  in_return.r.01: お返しに/おかえしに
  wrongly.r.02: 誤って/あやまって
  indirectly.r.01: 間接的に/かんせつてきに
  individually.r.01: 個別に/こべつに
  separately.r.01: 別々に/べつべつに
  unavoidably.r.01: やむを得ず/やむをえず
  curiously.r.01: 奇妙に/きみょうに
  oddly.r.01: 奇妙なことに/きみょうなことに sentence
  peculiarly.r.02: 奇妙に/きみょうに
  insignificantly.r.01: わずかに degree
  instinctively.r.01: 本能的に/ほんのうてきに
  clearly.r.02: はっきり
  deliberately.r.01: [意図的に/いとてきに, わざと]
  intentionally.r.01: 意図的に/いとてきに
  on_purpose.r.01: わざと
  purposely.r.01: わざと
  inversely.r.01: 逆に/ぎゃくに
  generously.r.01: 気前よく/きまえよく
  literally.r.01: 文字通り/もじどおり
  deliberately.r.02: 慎重に/しんちょうに
  meticulously.r.01: 入念に/にゅうねんに
  mindlessly.r.01: 何も考えずに/なにもかんがえずに
  miraculously.r.01: 奇跡的に/きせきてきに
  mistakenly.r.01: 誤って/あやまって
  mutually.r.01: 互いに/たがいに
  nicely.r.01: うまく
  numerically.r.01: 数値的に/すうちてきに
  plainly.r.01: 明らかに/あきらかに sentence
  offensively.r.01: 攻撃的に/こうげきてきに
  ominously.r.01: 不吉に/ふきつに
  palpably.r.01: 明らかに/あきらかに sentence
  peculiarly.r.01: 独特に/どくとくに
  pleasantly.r.02: 心地よく/ここちよく
  positively.r.01: 全く/まったく degree
  positively.r.02: 肯定的に/こうていてきに
  predictably.r.01: 予想どおり/よそうどおり
  preferentially.r.01: 優先的に/ゆうせんてきに
  primly.r.01: 取り澄まして/とりすまして
  profitably.r.01: 有益に/ゆうえきに
  prominently.r.01: 目立って/めだって
  properly.r.01: きちんと
  right.r.05: 正しく/ただしく
  prophetically.r.01: 予言的に/よげんてきに
  oddly.r.02: 奇妙に/きみょうに
  strangely.r.01: 奇妙に/きみょうに
  arbitrarily.r.01: 恣意的に/しいてきに
  at_random.r.01: 無作為に/むさくいに
  randomly.r.01: 無作為に/むさくいに
  rationally.r.01: 合理的に/ごうりてきに
  realistically.r.01: 現実的に/げんじつてきに
  reprovingly.r.01: とがめるように
  respectively.r.01: それぞれ
  justly.r.01: 正当に/せいとうに
  rightly.r.01: 正しく/ただしく
  satisfactorily.r.01: 満足に/まんぞくに
  earnestly.r.01: 熱心に/ねっしんに
  seriously.r.01: 真剣に/しんけんに
  smoothly.r.01: 順調に/じゅんちょうに
  solemnly.r.01: 厳かに/おごそかに
  solidly.r.01: 一致して/いっちして
  solidly.r.02: しっかり
  spectacularly.r.01: 見事に/みごとに
  spontaneously.r.01: 自発的に/じはつてきに
  squarely.r.01: 真正面から/ましょうめんから
  studiously.r.01: 熱心に/ねっしんに
  subtly.r.01: 微妙に/びみょうに
  sweetly.r.01: 優しく/やさしく
  consistently.r.01: 一貫して/いっかんして
  systematically.r.01: 体系的に/たいけいてきに
  transparently.r.01: 透明に/とうめいに
  unambiguously.r.01: はっきり
  unequivocally.r.01: はっきり
  unanimously.r.01: 全会一致で/ぜんかいいっちで
  unerringly.r.01: 誤りなく/あやまりなく
  unequally.r.01: 不平等に/ふびょうどうに
  unexpectedly.r.01: 思いがけず/おもいがけず
  unfairly.r.01: 不当に/ふとうに
  unhurriedly.r.01: ゆっくり
  uniformly.r.01: 均一に/きんいつに
  accidentally.r.03: 誤って/あやまって
  uniquely.r.01: 独特に/どくとくに
  unmistakably.r.01: はっきり
  uncertainly.r.01: ふらふらと
  unsteadily.r.01: ふらふらと
  inadvertently.r.01: うっかり
  unwittingly.r.01: 知らずに/しらずに
  vaguely.r.01: 漠然と/ばくぜんと
  in_vain.r.01: 無駄に/むだに
  variously.r.01: さまざまに
  vividly.r.01: 鮮明に/せんめいに
  intimately.r.02: 詳しく/くわしく
  superbly.r.01: 見事に/みごとに
  wrongly.r.01: 不当に/ふとうに
