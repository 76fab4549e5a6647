# Adjectives of states of mind and ability.
words:
  absurd.a.02: ばかげる verb
  preposterous.a.01: ばかげる verb
  ridiculous.a.02: ばかげる verb
  ludicrous.a.02: ばかげる verb
  accomplished.a.01: 熟練する/じゅくれんする verb object=に
  active.a.13: 活動中/かつどうちゅう no
  expert.a.01: 上手/じょうず object=が
  proficient.a.01: 堪能/たんのう object=に
  skillful.a.01: 上手/じょうず object=が
  good.a.08: 上手/じょうず object=が
  skilful.a.01: 巧み/たくみ
  afraid.a.02: 残念/ざんねん
  afraid.a.03: 心配/しんぱい object=が
  alert.a.01: 警戒する/けいかいする verb object=に
  alert.a.02: 機敏/きびん
  brisk.a.01: きびきびする verb
  enraged.a.01: 激怒する/げきどする verb object=に
  furious.a.02: 激怒する/げきどする verb object=に
  maddened.a.01: 激怒する/げきどする verb object=に
  angry.a.01: [怒る/おこる verb object=に, 激しい/はげしい collocate]
  animated.a.02: アニメ no
  clever.a.02: 賢い/かしこい
  vigilant.a.01: 警戒する/けいかいする verb object=に
  wakeful.a.01: 警戒する/けいかいする verb object=に
  aristocratic.a.01: 貴族的/きぞくてき
  shrewd.a.01: 抜け目ない/ぬけめない
  sharp.a.04: 抜け目ない/ぬけめない
  puzzled.a.01: 困惑する/こんわくする verb object=に
  daring.a.01: 大胆/だいたん
  audacious.a.03: 大胆/だいたん
  peremptory.a.01: 高圧的/こうあつてき
  aware.a.01: 気づく/きづく verb object=に
  awed.a.01: 畏敬の念を抱く/いけいのねんをいだく verb
  awkward.a.02: [ぎこちない, 答えにくい/こたえにくい collocate]
  bewildered.a.01: [途方に暮れる/とほうにくれる verb, 困惑する/こんわくする verb object=に]
  confused.a.01: 混乱する/こんらんする verb
  barbaric.a.01: 野蛮/やばん
  savage.a.03: 野蛮/やばん
  bored.a.02: 退屈する/たいくつする verb object=に
  boisterous.a.01: 騒々しい/そうぞうしい
  unruly.a.01: 手に負えない/てにおえない
  crazy.a.01: 狂う/くるう verb
  mad.a.02: 狂う/くるう verb
  brilliant.a.02: 優秀/ゆうしゅう
  bright.a.03: 賢い/かしこい
  smart.a.03: 賢い/かしこい
  clever.a.01: 抜け目ない/ぬけめない
  high-handed.a.01: 高圧的/こうあつてき
  cerebral.a.01: 知的/ちてき
  childish.a.01: 子どもっぽい/こどもっぽい
  infantile.a.01: 幼稚/ようち
  neat.a.03: 巧み/たくみ
  ingenious.a.01: 巧妙/こうみょう
  clever.a.03: 巧妙/こうみょう
  concerned.a.01: 心配する/しんぱいする verb object=を
  confused.a.02: 支離滅裂/しりめつれつ
  conscious.a.02: 意識がある/いしきがある verb plain
  conscious.a.03: 意識する/いしきする verb object=を
  contemptuous.a.01: 軽蔑的/けいべつてき
  insulting.a.01: 侮辱的/ぶじょくてき
  scornful.a.01: 軽蔑的/けいべつてき
  content.a.01: 満足する/まんぞくする verb object=に
  contented.a.01: 満足する/まんぞくする verb object=に
  familiar.a.03: 詳しい/くわしい object=に
  idiotic.a.01: ばかげる verb
  deranged.a.01: 正気でない/しょうきでない
  crazy.a.03: 夢中/むちゅう object=に
  creative.a.01: 創造的/そうぞうてき
  critical.a.02: 臨界/りんかい prefix
  curious.a.02: 好奇心が強い/こうきしんがつよい
  dazed.a.01: ぼうぜんとする verb
  deaf.a.02: 耳を貸さない/みみをかさない object=に
  defiant.a.01: 反抗的/はんこうてき
  dextrous.a.01: 器用/きよう
  delicate.a.02: 精巧/せいこう
  skeptical.a.01: 懐疑的/かいぎてき object=に
  disorderly.a.01: 騒々しい/そうぞうしい
  domineering.a.01: 横暴/おうぼう
  driving.a.02: 力強い/ちからづよい
  dulled.a.01: 鈍る/にぶる verb
  dynamic.a.02: 動的/どうてき
  edgy.a.01: いらいらする verb object=に
  restive.a.01: 落ち着かない/おちつかない
  educated.a.01: 教養がある/きょうようがある verb plain
  energetic.a.01: 精力的/せいりょくてき
  vicious.a.02: 悪質/あくしつ
  experienced.a.01: 経験豊富/けいけんほうふ
  fanciful.a.01: 空想的/くうそうてき
  foolish.a.01: 愚か/おろか
  querulous.a.01: 愚痴っぽい/ぐちっぽい
  clumsy.a.01: 不器用/ぶきよう
  ungainly.a.01: 不格好/ぶかっこう
  silly.a.01: ばかげる verb
  handy.a.03: 器用/きよう
  insane.a.02: ばかげる verb
  obsessed.a.01: 夢中/むちゅう no object=に
  heedless.a.01: 不注意/ふちゅうい
  unheeding.a.01: 無頓着/むとんちゃく
  hostile.a.02: 敵/てき no
  sore.a.03: 腹を立てる/はらをたてる verb
  mad.a.01: [怒る/おこる verb object=に, 猛烈/もうれつ collocate]
  hysterical.a.02: ヒステリック
  ignorant.a.01: 無知/むち
  misguided.a.01: 見当違い/けんとうちがい no
  illiterate.a.01: 読み書きができない/よみかきができない
  imaginative.a.01: 想像力豊か/そうぞうりょくゆたか
  immature.a.01: 未熟/みじゅく
  impatient.a.01: せっかち
  regal.a.01: 王者らしい/おうじゃらしい
  incoherent.a.01: 支離滅裂/しりめつれつ
  tireless.a.01: 精力的/せいりょくてき
  indignant.a.01: 憤慨する/ふんがいする verb object=に
  informed.a.01: 事情に詳しい/じじょうにくわしい
  sinful.a.01: 罪深い/つみぶかい
  ungodly.a.01: 不信心/ふしんじん
  inquisitive.a.01: 好奇心が強い/こうきしんがつよい
  insane.a.01: 正気でない/しょうきでない
  insubordinate.a.01: 反抗的/はんこうてき
  intelligent.a.01: [知的/ちてき, 頭が良い/あたまがよい collocate]
  interested.a.01: 興味がある/きょうみがある verb plain object=に
  knowledgeable.a.03: 詳しい/くわしい object=に
  intimate.a.08: 詳しい/くわしい object=に
  wise.a.02: 賢明/けんめい
  knowing.a.01: 訳知り/わけしり no
  well-educated.a.01: 教養がある/きょうようがある verb plain
  strained.a.01: 不自然/ふしぜん
  literate.a.01: 読み書きができる/よみかきができる verb plain
  low.a.04: 下品/げひん
  maniacal.a.01: 狂気じみる/きょうきじみる verb
  militant.a.01: 好戦的/こうせんてき
  warlike.a.01: 好戦的/こうせんてき
  off_guard.a.01: 油断する/ゆだんする verb
  born.a.02: 生まれつき/うまれつき no
  shortsighted.a.02: 近視/きんし no
  villainous.a.01: 極悪/ごくあく
  nervous.a.01: 神経質/しんけいしつ
  neurotic.a.01: 神経症/しんけいしょう no
  noble.a.02: 貴族/きぞく no
  nosy.a.01: 詮索好き/せんさくずき
  oblivious.a.01: 気づいていない/きづいていない object=に
  oppressive.a.02: 抑圧的/よくあつてき
  paranoid.a.01: 被害妄想的/ひがいもうそうてき
  perplexed.a.01: 困惑する/こんわくする verb
  physical.a.05: 肉体的/にくたいてき
  prudent.a.01: 慎重/しんちょう
  pumped-up.a.01: 興奮する/こうふんする verb object=に
  quick.a.04: 頭の回転が速い/あたまのかいてんがはやい
  rowdy.a.01: 騒々しい/そうぞうしい
  reassuring.a.01: 心強い/こころづよい
  rebellious.a.01: 反抗的/はんこうてき
  relaxed.a.01: くつろぐ verb
  romantic.a.01: ロマン派/ロマンは no
  rough.a.02: 乱暴/らんぼう
  satisfied.a.01: 満足する/まんぞくする verb object=に
  schizophrenic.a.01: 統合失調症/とうごうしっちょうしょう no
  veteran.a.01: ベテラン no
  self-conscious.a.01: 自意識過剰/じいしきかじょう
  skilled.a.01: 熟練する/じゅくれんする verb object=に
  smart.a.01: [頭が良い/あたまがよい, しゃれる verb collocate, 賢明/けんめい collocate]
  smug.a.01: 独り善がり/ひとりよがり
  stormy.a.02: 波乱に満ちる/はらんにみちる verb
  strained.a.02: 張り詰める/はりつめる verb
  strenuous.a.01: 激しい/はげしい
  stuck.a.02: 行き詰まる/いきづまる verb
  gifted.a.01: 才能がある/さいのうがある verb plain
  talented.a.01: 才能がある/さいのうがある verb plain
  tense.a.01: [緊張する/きんちょうする verb, 緊迫する/きんぱくする verb collocate]
  tolerant.a.01: 寛容/かんよう object=に
  unaware.a.01: 気づいていない/きづいていない object=に
  uncomfortable.a.01: 気まずい/きまずい
  uninterested.a.01: 無関心/むかんしん object=に
  forgetful.a.01: 忘れっぽい/わすれっぽい
  unwise.a.01: 愚か/おろか
  vigorous.a.01: 精力的/せいりょくてき
  wicked.a.01: 邪悪/じゃあく
  wooden.a.02: ぎこちない
  wrathful.a.01: 激怒する/げきどする verb object=に
