# Adjectives of society, law, work and money.
words:
  acceptable.a.01: 許容できる/きょようできる verb plain
  accepted.a.01: 認められる/みとめられる verb
  acting.a.01: 代理/だいり no
  adopted.a.01: 養子/ようし no
  affluent.a.01: 裕福/ゆうふく
  affordable.a.01: 手頃/てごろ
  agreed_upon.a.01: 合意される/ごういされる verb
  allied.a.01: 同類/どうるい no
  allied.a.02: 連合国/れんごうこく no
  allocable.a.01: 配分できる/はいぶんできる verb plain
  allowable.a.02: 許容できる/きょようできる verb plain
  amateur.a.01: アマチュア no
  amateur.a.02: 素人/しろうと no
  anonymous.a.01: 匿名/とくめい no
  anti.a.01: 反対/はんたい no object=に
  appointed.a.01: 任命される/にんめいされる verb
  appointed.a.02: 任命される/にんめいされる verb
  approved.a.01: 承認される/しょうにんされる verb
  armed.a.01: 武装する/ぶそうする verb object=で
  armored.a.01: 装甲/そうこう prefix
  assistant.a.01: 補助/ほじょ no
  attempted.a.01: 未遂/みすい no
  authoritarian.a.01: 権威主義的/けんいしゅぎてき
  authorized.a.01: 認可される/にんかされる verb
  bankrupt.a.01: 破産する/はさんする verb
  better_off.a.01: 暮らし向きが良い/くらしむきがよい
  bilateral.a.02: 二国間/にこくかん no
  blue-collar.a.01: ブルーカラー no
  broke.a.01: 一文無し/いちもんなし no
  centralized.a.01: 中央集権的/ちゅうおうしゅうけんてき
  certified.a.01: 認定される/にんていされる verb
  cheap.a.01: 安い/やすい
  cheap.a.02: 安っぽい/やすっぽい
  cheap.a.03: 粗悪/そあく
  cheap.a.04: けち
  civil.a.01: 民間/みんかん no
  civil.a.02: 礼儀正しい/れいぎただしい
  civil.a.03: 国内/こくない no
  civil.a.04: 市民/しみん no
  civilian.a.01: 民間/みんかん no
  civilized.a.01: 文明的/ぶんめいてき
  classified.a.01: 分類される/ぶんるいされる verb
  classified.a.02: 機密/きみつ no
  collective.a.01: 集団的/しゅうだんてき
  commercial.a.01: 商業的/しょうぎょうてき
  commercial.a.02: 商業的/しょうぎょうてき
  communal.a.01: 共同/きょうどう no
  competitive.a.01: 競争が激しい/きょうそうがはげしい
  competitive.a.02: 競争力がある/きょうそうりょくがある verb plain
  competitive.a.03: 負けず嫌い/まけずぎらい na
  complimentary.a.02: 無料/むりょう no
  conditional.a.01: 条件付き/じょうけんつき no
  confederate.a.01: 南部連合/なんぶれんごう no
  confidential.a.01: 機密/きみつ no
  confidential.a.02: 機密/きみつ no
  conflicting.a.01: 対立する/たいりつする verb plain
  conservative.a.01: 保守的/ほしゅてき
  conservative.a.02: 保守的/ほしゅてき
  conservative.a.03: 控えめ/ひかえめ
  controversial.a.01: 物議を醸す/ぶつぎをかもす verb plain
  corrupt.a.01: 腐敗する/ふはいする verb computing=破損する/はそんする+verb
  corrupt.a.02: 不正/ふせい
  corrupt.a.03: 破損する/はそんする verb
  costly.a.01: 代償が大きい/だいしょうがおおきい
  costly.a.02: 高価/こうか
  criminal.a.01: 犯罪的/はんざいてき
  criminal.a.02: 有罪/ゆうざい no
  criminal.a.03: 犯罪/はんざい no
  customary.a.01: 慣例/かんれい no
  customary.a.02: いつも no
  deductible.a.01: 控除できる/こうじょできる verb plain
  defensive.a.01: 防衛的/ぼうえいてき
  defensive.a.02: 弁解がましい/べんかいがましい
  democratic.a.01: 民主的/みんしゅてき
  democratic.a.02: 民主党/みんしゅとう no
  developing.a.01: 発展途上/はってんとじょう no
  divisive.a.01: 対立を招く/たいりつをまねく verb plain
  divorced.a.01: 離婚する/りこんする verb
  domestic.a.01: 国内/こくない no
  domestic.a.02: 家庭/かてい no
  domestic.a.03: 家庭内/かていない no
  domestic.a.04: 飼いならされる/かいならされる verb
  domestic.a.05: 国産/こくさん no
  dominant.a.01: 支配的/しはいてき
  dominant.a.02: 顕性/けんせい no
  dominated.a.01: 支配される/しはいされる verb
  due.a.01: 期限を迎える/きげんをむかえる verb
  due.a.02: 到着予定/とうちゃくよてい no
  due.a.03: しかるべき fixed
  due.a.04: 起因する/きいんする verb plain object=に
  earned.a.01: 稼ぐ/かせぐ verb
  economical.a.01: 経済的/けいざいてき
  economical.a.03: 倹約家/けんやくか no
  elected.a.01: 選出される/せんしゅつされる verb
  eligible.a.01: 資格がある/しかくがある verb plain object=の
  entitled.a.01: 権利がある/けんりがある verb plain object=の
  ethnic.a.01: 民族/みんぞく no
  exclusive.a.01: 独占的/どくせんてき
  exclusive.a.02: 排他的/はいたてき
  exempt.a.01: 免除される/めんじょされる verb object=を
  expensive.a.01: 高い/たかい
  extravagant.a.02: ぜいたく
  federal.a.01: 連邦/れんぽう prefix
  federal.a.02: 連邦/れんぽう prefix
  fighting.a.01: 戦闘/せんとう no
  for_sale.a.01: 販売中/はんばいちゅう no
  forbidden.a.01: 禁止される/きんしされる verb
  forced.a.01: 強制的/きょうせいてき
  forced.a.02: 強制的/きょうせいてき
  foreign.a.01: 対外/たいがい prefix
  foreign.a.02: 外国/がいこく no
  foreign.a.03: 異質/いしつ
  formal.a.01: 正式/せいしき
  formal.a.02: 堅苦しい/かたくるしい
  formal.a.03: 改まる/あらたまる verb
  fraudulent.a.01: 詐欺的/さぎてき
  full-time.a.01: フルタイム no
  global.a.01: 世界的/せかいてき
  governing.a.01: 統治する/とうちする verb plain
  graduate.a.01: 大学院/だいがくいん no
  guilty.a.01: 有罪/ゆうざい no
  guilty.a.02: 後ろめたい/うしろめたい
  high-priced.a.01: 高価/こうか
  hired.a.01: 雇われる/やとわれる verb
  holy.a.01: 神聖/しんせい
  homeless.a.02: ホームレス no
  illegal.a.01: 違法/いほう
  illicit.a.02: 違法/いほう
  immoral.a.01: 不道徳/ふどうとく
  imported.a.01: 輸入/ゆにゅう prefix
  in_effect.a.01: 有効/ゆうこう
  inaugural.a.01: 就任/しゅうにん no
  inaugural.a.02: 最初/さいしょ no
  indebted.a.01: 恩がある/おんがある verb plain object=に
  indebted.a.02: 借金がある/しゃっきんがある verb plain object=に
  independent.a.01: [独立する/どくりつする verb object=から, 自立する/じりつする verb collocate]
  independent.a.02: 独立する/どくりつする verb object=から
  independent.a.04: 無所属/むしょぞく no
  inexpensive.a.01: 安い/やすい
  influential.a.01: 影響力がある/えいきょうりょくがある verb plain
  informal.a.01: くだける verb
  informal.a.02: 非公式/ひこうしき no
  innocent.a.01: 無実/むじつ no
  innocent.a.02: 無邪気/むじゃき
  innocent.a.03: 純真/じゅんしん
  innocent.a.04: 無邪気/むじゃき
  institutionalized.a.02: 制度化される/せいどかされる verb
  international.a.01: [国際的/こくさいてき, 国際/こくさい prefix collocate]
  international.a.02: 国際的/こくさいてき
  joint.a.01: 共同/きょうどう no
  junior.a.01: 下級/かきゅう no
  laissez-faire.a.01: 自由放任/じゆうほうにん no
  lavish.a.01: 惜しみない/おしみない
  lavish.a.02: ぜいたく
  lawful.a.01: 合法的/ごうほうてき
  legal.a.01: [合法的/ごうほうてき, 法的/ほうてき collocate]
  legal.a.02: 法的/ほうてき
  legal.a.03: 法的/ほうてき
  legitimate.a.01: 嫡出/ちゃくしゅつ no
  legitimate.a.02: 正当/せいとう
  legitimate.a.03: 正当/せいとう
  legitimate.a.04: 合法的/ごうほうてき
  liberal.a.01: 寛大/かんだい
  liberal.a.02: リベラル
  liberal.a.03: 自由主義的/じゆうしゅぎてき
  licensed.a.01: 認可される/にんかされる verb
  low-class.a.01: 下層階級/かそうかいきゅう no
  low-cost.a.01: 低価格/ていかかく no
  lower-class.a.01: 下層階級/かそうかいきゅう no
  lower-middle-class.a.01: 下位中流/かいちゅうりゅう no
  lowly.a.01: 身分が低い/みぶんがひくい
  lucrative.a.01: もうかる verb plain
  luxurious.a.01: ぜいたく
  mainstream.a.90: 主流/しゅりゅう no
  marketable.a.01: 市場性がある/しじょうせいがある verb plain
  married.a.01: 結婚する/けっこんする verb object=と
  married.a.02: 結婚/けっこん prefix
  middle-class.a.01: 中流/ちゅうりゅう no
  monetary.a.01: 金融/きんゆう prefix
  moral.a.01: 道徳的/どうとくてき
  moral.a.02: 精神的/せいしんてき
  multilateral.a.01: 多国間/たこくかん no
  nationalistic.a.01: 国家主義的/こっかしゅぎてき
  nationwide.a.01: 全国的/ぜんこくてき
  native.a.01: [土着/どちゃく no, 在来/ざいらい no collocate]
  native.a.02: 生まれ育つ/うまれそだつ verb
  native.a.03: 先住/せんじゅう no
  needy.a.01: 困窮する/こんきゅうする verb
  net.a.01: 正味/しょうみ no
  neutral.a.01: 中立的/ちゅうりつてき
  neutral.a.03: 中立/ちゅうりつ no
  neutral.a.07: 中性/ちゅうせい no
  nonprofit.a.01: 非営利/ひえいり no
  nonresident.a.01: 非居住/ひきょじゅう no
  obligated.a.01: 義務がある/ぎむがある verb plain
  obliged.a.01: 義務がある/ぎむがある verb plain
  official.a.01: 公式/こうしき no
  official.a.02: 職務上/しょくむじょう no
  official.a.03: 公式/こうしき no
  opposing.a.01: 対立する/たいりつする verb plain
  organized.a.01: 組織的/そしきてき
  organized.a.02: 整理される/せいりされる verb
  paid.a.01: 有給/ゆうきゅう no
  part-time.a.01: パートタイム no
  patriotic.a.01: 愛国的/あいこくてき
  payable.a.01: 支払うべき/しはらうべき fixed
  peaceful.a.01: 平和/へいわ
  peaceful.a.02: 平和的/へいわてき
  per_capita.a.01: 一人当たり/ひとりあたり no
  personal.a.01: 個人的/こじんてき
  personal.a.02: 個人/こじん no
  political.a.01: [政治的/せいじてき, 政治/せいじ prefix collocate]
  political.a.02: 政治的/せいじてき
  political.a.03: 政治/せいじ no
  poor.a.01: かわいそう
  poor.a.02: [貧しい/まずしい, 悪い/わるい collocate]
  poor.a.03: 貧しい/まずしい
  poor.a.04: 悪い/わるい
  poor.a.05: 乏しい/とぼしい object=に
  populated.a.01: 人が住む/ひとがすむ verb plain
  populous.a.01: 人口が多い/じんこうがおおい
  prescribed.a.01: 所定/しょてい no
  private.a.01: [私的/してき, 民間/みんかん no collocate, 私立/しりつ no collocate, 専用/せんよう no collocate]
  private.a.02: 個人的/こじんてき
  private.a.03: 個人的/こじんてき
  privileged.a.01: 特権的/とっけんてき
  pro.a.01: 賛成/さんせい no object=に
  proclaimed.a.01: 宣言される/せんげんされる verb
  professional.a.01: [プロ no, 専門的/せんもんてき collocate]
  professional.a.02: 専門的/せんもんてき
  professional.a.03: プロらしい
  professional.a.04: 職業上/しょくぎょうじょう no
  profitable.a.01: もうかる verb plain
  progressive.a.01: 進歩的/しんぽてき
  progressive.a.02: 進歩的/しんぽてき
  progressive.a.03: 累進的/るいしんてき
  progressive.a.06: 進行性/しんこうせい no
  prohibited.a.01: 禁止される/きんしされる verb
  prosperous.a.01: 繁栄する/はんえいする verb
  public.a.01: 公共/こうきょう no
  public.a.02: 公的/こうてき
  pursuant.a.01: 基づく/もとづく verb plain object=に
  qualified.a.01: 資格がある/しかくがある verb plain object=の
  qualified.a.02: 条件付き/じょうけんつき no
  radical.a.01: 過激/かげき
  radical.a.02: 抜本的/ばっぽんてき
  radical.a.03: 根本的/こんぽんてき
  reactionary.a.01: 反動的/はんどうてき
  recognized.a.01: 認められる/みとめられる verb
  registered.a.02: 登録される/とうろくされる verb
  religious.a.01: 宗教的/しゅうきょうてき
  religious.a.02: 信心深い/しんじんぶかい
  resident.a.01: 在住/ざいじゅう no
  responsible.a.01: 責任がある/せきにんがある verb plain object=に
  responsible.a.02: 原因となる/げんいんとなる verb object=の
  responsible_for.a.01: 責任がある/せきにんがある verb plain object=に
  restricted.a.01: 制限される/せいげんされる verb
  retired.a.01: [退職する/たいしょくする verb, 引退する/いんたいする verb collocate]
  rich.a.01: [裕福/ゆうふく, 豊か/ゆたか collocate]
  rich.a.02: 豊富/ほうふ object=が
  rich.a.03: 豊か/ゆたか
  rich.a.04: 肥沃/ひよく
  rich.a.09: こってりする verb
  rich.a.10: 濃厚/のうこう
  sacred.a.01: 神聖/しんせい
  scoreless.a.01: 無得点/むとくてん no
  secret.a.01: 秘密/ひみつ no
  secret.a.02: 秘密/ひみつ no
  secret.a.03: ひそか
  secular.a.02: 世俗的/せぞくてき
  segregated.a.01: 隔離される/かくりされる verb
  self-sufficient.a.01: 自給自足/じきゅうじそく no
  self-sustaining.a.01: 自給自足/じきゅうじそく no
  senior.a.01: 上級/じょうきゅう no
  senior.a.03: 高齢/こうれい no
  socialist.a.01: 社会主義/しゃかいしゅぎ no
  socialistic.a.01: 社会主義/しゃかいしゅぎ no
  sold-out.a.02: 売り切れる/うりきれる verb
  sovereign.a.01: 主権を持つ/しゅけんをもつ verb plain
  speculative.a.01: 投機的/とうきてき
  speculative.a.02: 推測/すいそく no
  standing.a.01: 立っている/たっている verb plain
  standing.a.02: 常設/じょうせつ no
  subordinate.a.01: 下位/かい no
  subordinate.a.02: 従属的/じゅうぞくてき
  supporting.a.01: 支援する/しえんする verb plain
  sustainable.a.01: 持続可能/じぞくかのう
  thriving.a.01: 繁栄する/はんえいする verb
  tolerable.a.01: 許容できる/きょようできる verb plain
  traditional.a.01: 伝統的/でんとうてき
  traditional.a.02: 伝統的/でんとうてき
  unarmed.a.01: 非武装/ひぶそう no
  unauthorized.a.01: 無許可/むきょか no
  unauthorized.a.02: 無許可/むきょか no
  underdeveloped.a.01: 発展途上/はってんとじょう no
  underprivileged.a.01: 恵まれない/めぐまれない
  uneconomical.a.01: 不経済/ふけいざい
  unemployed.a.01: 失業する/しつぎょうする verb
  unilateral.a.01: 一方的/いっぽうてき
  union.a.02: 労働組合/ろうどうくみあい no
  united.a.01: 団結する/だんけつする verb
  unlawful.a.02: 違法/いほう
  unmarried.a.01: 未婚/みこん no
  unofficial.a.01: 非公式/ひこうしき no
  unpaid.a.01: 未払い/みばらい no
  unpaid.a.02: 無給/むきゅう no
  unqualified.a.01: 無条件/むじょうけん no
  unqualified.a.02: 無資格/むしかく no
  urbanized.a.01: 都市化する/としかする verb
  victorious.a.01: 勝利する/しょうりする verb
  wealthy.a.01: 裕福/ゆうふく
  white-collar.a.01: ホワイトカラー no
  widowed.a.01: 配偶者を亡くす/はいぐうしゃをなくす verb
  winless.a.01: 未勝利/みしょうり no
  winning.a.01: 勝利する/しょうりする verb
  worldwide.a.01: 世界的/せかいてき
