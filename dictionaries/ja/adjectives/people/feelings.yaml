# Adjectives of feeling.
words:
  acute.a.03: 鋭い/するどい
  incisive.a.01: 鋭い/するどい
  keen.a.01: [鋭い/するどい, 強い/つよい collocate, 熱心/ねっしん object=に collocate, 激しい/はげしい collocate]
  penetrating.a.01: 鋭い/するどい
  sharp.a.03: 鋭い/するどい
  affectionate.a.01: 愛情深い/あいじょうぶかい
  fond.a.01: [好き/すき object=が, 懐かしい/なつかしい collocate]
  nervous.a.04: 緊張する/きんちょうする verb
  afraid.a.01: 怖い/こわい object=が
  aggressive.a.03: [攻撃的/こうげきてき, 悪性度が高い/あくせいどがたかい collocate]
  belligerent.a.01: 好戦的/こうせんてき
  aghast.a.01: がくぜんとする verb
  dismayed.a.01: がくぜんとする verb
  shocked.a.01: ショックを受ける/ショックをうける verb object=に
  alarmed.a.01: おびえる verb
  aloof.a.01: よそよそしい
  distant.a.03: よそよそしい
  romantic.a.02: ロマンチック
  antagonistic.a.02: 敵対的/てきたいてき object=に
  anxious.a.01: 切望する/せつぼうする verb object=を
  appreciative.a.01: 感謝する/かんしゃする verb object=に
  worried.a.02: 心配する/しんぱいする verb object=を
  fervent.a.01: 熱烈/ねつれつ
  fiery.a.01: 情熱的/じょうねつてき
  impassioned.a.01: 情熱的/じょうねつてき
  ardent.a.01: 熱烈/ねつれつ
  assured.a.01: 自信がある/じしんがある verb plain object=に
  hungry.a.02: 飢える/うえる verb object=に
  thirsty.a.03: 飢える/うえる verb object=に
  attached.a.04: 愛着がある/あいちゃくがある verb plain object=に
  avid.a.02: 熱心/ねっしん
  bitter.a.04: 悲痛/ひつう
  bitter.a.05: 激しい/はげしい
  bittersweet.a.01: ほろ苦い/ほろにがい
  black.a.04: 暗い/くらい
  bleak.a.01: 暗い/くらい
  caring.a.01: 思いやりがある/おもいやりがある verb plain
  overconfident.a.01: 自信過剰/じしんかじょう
  compassionate.a.01: 思いやりがある/おもいやりがある verb plain
  confident.a.01: 自信がある/じしんがある verb plain object=に
  conscientious.a.02: 良心的/りょうしんてき
  remorseful.a.01: 後悔する/こうかいする verb
  coquettish.a.01: なまめかしい
  envious.a.01: うらやましい object=が
  jealous.a.01: うらやましい object=が
  crazy.a.05: 夢中/むちゅう object=に
  dedicated.a.01: 献身的/けんしんてき
  dejected.a.01: 落胆する/らくたんする verb
  discouraged.a.01: 落胆する/らくたんする verb
  despairing.a.01: 絶望する/ぜつぼうする verb
  desperate.a.01: 絶望的/ぜつぼうてき
  spiteful.a.01: 意地悪/いじわる
  despondent.a.01: 落胆する/らくたんする verb
  devoted.a.01: 献身的/けんしんてき
  shy.a.01: 内気/うちき
  unsure.a.01: 自信がない/じしんがない
  discontented.a.01: 不満/ふまん object=に
  dissatisfied.a.01: 不満/ふまん object=に
  doleful.a.01: 悲しげ/かなしげ
  unhappy.a.02: 不満/ふまん object=に
  eager.a.01: 熱心/ねっしん object=に
  ecstatic.a.01: 有頂天/うちょうてん no
  gleeful.a.01: 喜びに満ちる/よろこびにみちる verb
  emotional.a.01: 感情的/かんじょうてき
  emotional.a.03: 感情的/かんじょうてき
  smitten.a.02: 夢中/むちゅう object=に
  enthusiastic.a.01: 熱心/ねっしん object=に
  erotic.a.01: 官能的/かんのうてき
  excited.a.02: 興奮する/こうふんする verb object=に
  fearful.a.01: おびえる verb object=に
  forlorn.a.01: わびしい
  frightened.a.01: おびえる verb object=に
  scared.a.01: おびえる verb object=に
  gay.a.02: 陽気/ようき
  jolly.a.01: 陽気/ようき
  jovial.a.01: 陽気/ようき
  merry.a.01: 陽気/ようき
  festive.a.01: お祭り気分/おまつりきぶん no
  glad.a.01: うれしい object=が
  glad.a.03: ありがたい
  blue.a.03: 憂うつ/ゆううつ
  depressed.a.03: 落ち込む/おちこむ verb
  gloomy.a.02: 憂うつ/ゆううつ
  low.a.10: 落ち込む/おちこむ verb
  glum.a.01: 陰気/いんき
  grateful.a.01: 感謝する/かんしゃする verb object=に
  thankful.a.01: 感謝する/かんしゃする verb object=に
  happy.a.01: [幸せ/しあわせ, うれしい collocate, 楽しい/たのしい collocate, 幸福/こうふく collocate]
  heartless.a.01: 冷淡/れいたん
  homesick.a.01: ホームシック no
  hopeless.a.01: 絶望的/ぜつぼうてき
  horrified.a.01: ぞっとする verb object=に
  horror-stricken.a.01: ぞっとする verb object=に
  hostile.a.01: [敵対的/てきたいてき object=に, 厳しい/きびしい collocate]
  hot.a.05: セクシー
  touchy.a.01: 怒りっぽい/おこりっぽい
  impatient.a.02: 待ち切れない/まちきれない object=が
  joyful.a.01: 喜ばしい/よろこばしい
  joyous.a.01: 喜びに満ちる/よろこびにみちる verb
  voluptuous.a.01: 官能的/かんのうてき
  leering.a.01: いやらしい
  lonely.a.02: 寂しい/さびしい
  lonesome.a.02: 寂しい/さびしい
  loving.a.01: 愛情深い/あいじょうぶかい
  salacious.a.01: いやらしい
  lugubrious.a.01: 陰気/いんき
  lusty.a.01: 元気/げんき
  malevolent.a.01: 悪意がある/あくいがある verb plain
  malicious.a.01: 悪質/あくしつ
  melancholy.a.01: 憂うつ/ゆううつ
  merciful.a.01: 慈悲深い/じひぶかい
  miserable.a.01: 惨め/みじめ
  mournful.a.01: 悲しげ/かなしげ
  nostalgic.a.01: 懐かしい/なつかしい
  opposing.a.01: 対立する/たいりつする verb plain
  terrified.a.01: おびえる verb object=に
  passionate.a.01: 情熱的/じょうねつてき
  perceptive.a.02: 洞察力がある/どうさつりょくがある verb plain
  pessimistic.a.01: 悲観的/ひかんてき
  platonic.a.02: プラトニック
  adult.a.02: 成人向け/せいじんむけ no
  precarious.a.01: 不安定/ふあんてい
  protective.a.02: 過保護/かほご
  reserved.a.02: 控えめ/ひかえめ
  restless.a.01: 落ち着かない/おちつかない
  vindictive.a.01: 執念深い/しゅうねんぶかい
  sad.a.01: [悲しい/かなしい, 悲しげ/かなしげ collocate]
  sad.a.02: 悲しい/かなしい
  sadistic.a.01: サディスティック
  scrupulous.a.01: きちょうめん
  self-confident.a.01: 自信がある/じしんがある verb plain object=に
  sensitive.a.02: 繊細/せんさい
  sentimental.a.01: 感傷的/かんしょうてき
  sexy.a.01: セクシー
  sorrowful.a.01: 悲しげ/かなしげ
  aroused.a.02: 興奮する/こうふんする verb object=に
  subtle.a.02: 鋭敏/えいびん
  sympathetic.a.02: 同情的/どうじょうてき object=に
  tender.a.01: 優しい/やさしい
  thrilled.a.01: わくわくする verb
  tragic.a.01: 悲劇的/ひげきてき
  fearless.a.01: 恐れ知らず/おそれしらず no
  understanding.a.01: 理解がある/りかいがある verb plain
  uneasy.a.01: 不安/ふあん
  ungrateful.a.01: 恩知らず/おんしらず
  unhappy.a.01: 不幸/ふこう
  unsmiling.a.01: 無愛想/ぶあいそう
  unsympathetic.a.01: 冷淡/れいたん
  wild.a.03: 熱狂的/ねっきょうてき
  woeful.a.01: 悲しげ/かなしげ
