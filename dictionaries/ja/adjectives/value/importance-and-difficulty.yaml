# Adjectives of importance, difficulty and danger.
words:
  engrossing.a.01: 興味深い/きょうみぶかい
  fascinating.a.01: 興味深い/きょうみぶかい
  actual.a.01: 実際/じっさい no
  acute.a.06: 深刻/しんこく
  alarming.a.01: 憂慮すべき/ゆうりょすべき fixed
  all-important.a.01: 極めて重要/きわめてじゅうよう
  essential.a.03: 重要/じゅうよう
  ambitious.a.02: 意欲的/いよくてき
  challenging.a.01: 難しい/むずかしい
  amusing.a.01: 面白い/おもしろい
  appalling.a.01: ひどい
  hard.a.05: きつい
  laborious.a.01: 骨が折れる/ほねがおれる verb plain
  arduous.a.01: 困難/こんなん
  frightful.a.01: 恐ろしい/おそろしい
  horrible.a.01: ひどい
  authentic.a.01: 信頼できる/しんらいできる verb plain
  awful.a.02: 恐ろしい/おそろしい
  dreadful.a.01: 恐ろしい/おそろしい
  fearful.a.02: 恐ろしい/おそろしい
  frightening.a.01: 恐ろしい/おそろしい
  horrific.a.02: 恐ろしい/おそろしい
  terrible.a.01: 恐ろしい/おそろしい
  sticky.a.04: 厄介/やっかい
  embarrassing.a.01: 気まずい/きまずい
  awkward.a.05: [厄介/やっかい, 気まずい/きまずい collocate]
  bad.a.03: 具合が悪い/ぐあいがわるい
  tough.a.09: 難しい/むずかしい
  baffling.a.01: 不可解/ふかかい
  sinister.a.01: 不吉/ふきつ
  threatening.a.01: 脅迫的/きょうはくてき
  ominous.a.01: 不吉/ふきつ
  menacing.a.01: 威嚇的/いかくてき
  big.a.02: 重大/じゅうだい
  nightmarish.a.01: 悪夢のよう/あくむのよう
  boring.a.01: 退屈/たいくつ
  dull.a.04: 退屈/たいくつ
  tedious.a.01: 退屈/たいくつ
  tiresome.a.01: うんざりする verb plain
  businesslike.a.01: 事務的/じむてき
  fundamental.a.01: 根本的/こんぽんてき
  central.a.01: 中心的/ちゅうしんてき
  cardinal.a.01: 基本的/きほんてき
  key.a.01: [重要/じゅうよう, 主要/しゅよう collocate]
  tricky.a.02: 厄介/やっかい
  cherished.a.01: 大切/たいせつ
  precious.a.01: 大切/たいせつ
  chief.a.01: [主/おも, 主任/しゅにん no collocate]
  main.a.01: [主/おも, 主要/しゅよう collocate]
  primary.a.03: 主/おも
  principal.a.01: [主/おも, 主要/しゅよう collocate]
  chilling.a.01: ぞっとする verb plain
  scary.a.01: 怖い/こわい
  close.a.02: [親しい/したしい object=と, 密接/みっせつ collocate]
  coaxing.a.01: なだめるよう
  telling.a.02: 説得力がある/せっとくりょくがある verb plain
  compelling.a.02: 説得力がある/せっとくりょくがある verb plain
  complete.a.02: 完璧/かんぺき
  constitutive.a.01: 恒常的/こうじょうてき
  creepy.a.02: 気味が悪い/きみがわるい
  critical.a.04: 不可欠/ふかけつ
  vital.a.01: [不可欠/ふかけつ object=に, 極めて重要/きわめてじゅうよう collocate, 重要/じゅうよう collocate]
  critical.a.05: [重大/じゅうだい, 極めて重要/きわめてじゅうよう collocate]
  critical.a.06: 危機的/ききてき
  crucial.a.01: 極めて重要/きわめてじゅうよう
  important.a.03: 重大/じゅうだい
  severe.a.05: 重い/おもい
  dangerous.a.02: 危険/きけん
  grave.a.02: [重大/じゅうだい, 深刻/しんこく collocate]
  serious.a.03: [重い/おもい, 重大/じゅうだい collocate]
  dear.a.02: 親しい/したしい
  deep.a.02: 深い/ふかい
  honest.a.03: 誠実/せいじつ
  reliable.a.02: 信頼できる/しんらいできる verb plain
  dire.a.01: [悲惨/ひさん, 切実/せつじつ collocate, 深刻/しんこく collocate]
  difficult.a.01: 難しい/むずかしい
  hard.a.01: [難しい/むずかしい, 確か/たしか collocate]
  riotous.a.02: 騒々しい/そうぞうしい
  turbulent.a.01: 激動/げきどう no
  disruptive.a.01: 混乱を招く/こんらんをまねく verb plain
  distinguished.a.01: 著名/ちょめい
  distressing.a.01: 痛ましい/いたましい
  disturbing.a.01: 気がかり/きがかり
  worrying.a.01: 気がかり/きがかり
  inspired.a.01: 見事/みごと
  dominant.a.01: 支配的/しはいてき
  easy.a.03: 気楽/きらく
  economical.a.01: 経済的/けいざいてき
  effective.a.01: 効果的/こうかてき
  effective.a.03: 効果的/こうかてき
  effective.a.05: 事実上/じじつじょう no
  efficient.a.01: 効率的/こうりつてき
  thrilling.a.01: スリリング
  sublime.a.01: 崇高/すうこう
  entertaining.a.01: 愉快/ゆかい na
  essential.a.01: 不可欠/ふかけつ object=に
  essential.a.02: 本質的/ほんしつてき
  honored.a.01: 尊敬される/そんけいされる verb
  prestigious.a.01: 権威がある/けんいがある verb plain
  good.a.04: 立派/りっぱ
  respectable.a.02: 立派/りっぱ
  exciting.a.01: わくわくする verb plain
  tiring.a.01: 疲れる/つかれる verb plain
  familiar.a.04: 親しい/したしい
  impeccable.a.01: 完璧/かんぺき
  happy.a.02: 幸運/こううん
  little.a.04: ささい na
  trivial.a.01: ささい na
  petty.a.02: ささい na
  flawless.a.01: 完璧/かんぺき
  redoubtable.a.01: 手ごわい/てごわい
  fundamental.a.03: 抜本的/ばっぽんてき
  grim.a.02: 恐ろしい/おそろしい
  ghastly.a.01: ぞっとする verb plain
  gruesome.a.01: ぞっとする verb plain
  glamorous.a.01: 華やか/はなやか
  glorious.a.01: 輝かしい/かがやかしい
  governing.a.01: 統治する/とうちする verb plain
  great.a.02: 偉大/いだい
  hard-boiled.a.01: 非情/ひじょう
  heavy.a.04: 重い/おもい
  historic.a.02: 歴史的/れきしてき
  hopeless.a.02: まるで駄目/まるでだめ object=が
  humble.a.01: 身分が低い/みぶんがひくい
  lowly.a.01: 身分が低い/みぶんがひくい
  ideal.a.01: 理想的/りそうてき
  idealized.a.01: 理想化される/りそうかされる verb
  idyllic.a.01: のどか
  infamous.a.01: 悪名高い/あくめいたかい
  notorious.a.01: 悪名高い/あくめいたかい
  important.a.01: [重要/じゅうよう, 大切/たいせつ collocate]
  impressive.a.02: 見事/みごと
  inconsequential.a.01: ささい na
  indispensable.a.01: 不可欠/ふかけつ object=に
  ineffective.a.01: 効果がない/こうかがない
  insignificant.a.02: 取るに足りない/とるにたりない
  interesting.a.01: [面白い/おもしろい, 興味深い/きょうみぶかい collocate]
  intimate.a.01: 親密/しんみつ object=と
  intriguing.a.02: 興味深い/きょうみぶかい
  secondary.a.02: 下位/かい no
  junior.a.01: [下級/かきゅう no, 若手/わかて no collocate]
  large.a.02: 大規模/だいきぼ
  significant.a.04: 意味深い/いみぶかい
  meaningful.a.01: 有意義/ゆういぎ
  minor.a.01: 重要でない/じゅうようでない
  momentous.a.01: 重大/じゅうだい
  monumental.a.02: 記念碑的/きねんひてき
  nasty.a.02: 厄介/やっかい
  necessary.a.01: 必要/ひつよう object=に
  needed.a.01: 必要/ひつよう
  required.a.01: 必要/ひつよう
  notable.a.02: 注目に値する/ちゅうもくにあたいする verb plain
  noteworthy.a.01: 注目に値する/ちゅうもくにあたいする verb plain
  remarkable.a.02: [注目すべき/ちゅうもくすべき fixed, 注目に値する/ちゅうもくにあたいする verb plain]
  oppressive.a.01: 重苦しい/おもくるしい
  predominant.a.02: 支配的/しはいてき
  paramount.a.01: 極めて重要/きわめてじゅうよう
  perfect.a.01: 完璧/かんぺき
  persuasive.a.01: 説得力がある/せっとくりょくがある verb plain
  portentous.a.01: 運命的/うんめいてき
  profound.a.01: [深い/ふかい, 重大/じゅうだい collocate]
  reputable.a.01: 評判が良い/ひょうばんがよい
  respected.a.01: 尊敬される/そんけいされる verb
  rough.a.04: つらい
  tough.a.02: [厳しい/きびしい, 手ごわい/てごわい collocate, 強硬/きょうこう collocate]
  sordid.a.01: 卑しい/いやしい
  serious.a.02: [深刻/しんこく, 重い/おもい collocate, 真面目/まじめ collocate]
  important.a.02: 重要/じゅうよう
  significant.a.01: [重要/じゅうよう, かなり no collocate]
  strong.a.06: 丈夫/じょうぶ
  solid.a.07: 頑丈/がんじょう
  sound.a.03: 健全/けんぜん
  supreme.a.02: 最高/さいこう no
  streamlined.a.01: 合理化される/ごうりかされる verb
  substantial.a.02: 実質的/じっしつてき
  trusted.a.01: 信頼される/しんらいされる verb
  terrifying.a.01: 恐ろしい/おそろしい
  thorny.a.01: 厄介/やっかい
  thoughtful.a.01: 思慮深い/しりょぶかい
  tingling.a.01: ちくちくする verb plain
  time-honored.a.01: 伝統がある/でんとうがある verb plain
  tough.a.01: タフ
  troublesome.a.01: 厄介/やっかい
  trustworthy.a.01: 信頼できる/しんらいできる verb plain
  trying.a.01: つらい
  uncomfortable.a.02: 不快/ふかい
  unimportant.a.01: 重要でない/じゅうようでない
  uninteresting.a.01: つまらない
  unwelcome.a.01: 歓迎されない/かんげいされない
  virtual.a.02: 仮想/かそう prefix
  vital.a.02: 生命に関わる/せいめいにかかわる verb plain
  welcome.a.01: 歓迎される/かんげいされる verb plain
  younger.a.01: 年下/としした no
