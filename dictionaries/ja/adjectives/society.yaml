# Adjectives of society, law, work and money.
words:
  acceptable.a.01: 許容できる/きょようできる verb plain
  accountable.a.01: 責任がある/せきにんがある verb plain object=に
  licensed.a.01: 認可される/にんかされる verb
  customary.a.02: いつも no
  habitual.a.01: 習慣的/しゅうかんてき
  adopted.a.01: [養子/ようし no, 採用される/さいようされる]
  agreed_upon.a.01: 合意される/ごういされる verb
  alien.a.02: 外来/がいらい no
  exotic.a.01: エキゾチック
  alleged.a.01: 疑いがある/うたがいがある verb plain
  allied.a.01: 同類/どうるい no
  allied.a.02: 連合国/れんごうこく no
  allocable.a.01: 配分できる/はいぶんできる verb plain
  amateur.a.01: アマチュア no
  amateur.a.02: 素人/しろうと no
  proclaimed.a.01: 宣言される/せんげんされる verb
  anti.a.01: 反対/はんたい no object=に
  apologetic.a.01: 申し訳なさそう/もうしわけなさそう
  appointed.a.02: 任命される/にんめいされる verb
  appointed.a.01: 任命される/にんめいされる verb
  approved.a.01: 承認される/しょうにんされる verb
  armed.a.01: 武装する/ぶそうする verb object=で
  armored.a.01: 装甲/そうこう prefix
  armoured.a.02: 装甲/そうこう prefix
  due.a.04: 起因する/きいんする verb plain object=に
  conflicting.a.01: 対立する/たいりつする verb plain
  attributable.a.01: 起因する/きいんする verb plain object=に
  authorized.a.01: 認可される/にんかされる verb
  indigenous.a.01: [土着/どちゃく no, 先住/せんじゅう prefix collocate]
  banned.a.01: 禁止される/きんしされる verb
  binding.a.01: 拘束力がある/こうそくりょくがある verb plain
  bipartisan.a.01: 超党派/ちょうとうは no
  blue-collar.a.01: ブルーカラー no
  liberal.a.01: 寛大/かんだい
  casual.a.03: カジュアル
  flat.a.03: きっぱりする verb
  causal.a.01: 因果的/いんがてき
  centralized.a.01: 中央集権的/ちゅうおうしゅうけんてき
  certified.a.01: 認定される/にんていされる verb
  nationalistic.a.01: 国家主義的/こっかしゅぎてき
  cheap.a.01: 安い/やすい
  inexpensive.a.01: 安い/やすい
  civil.a.01: 民間/みんかん no
  civil.a.02: 礼儀正しい/れいぎただしい
  civil.a.03: 国内/こくない no
  civic.a.02: 市民/しみん no
  civil.a.04: 市民/しみん no
  civilian.a.01: 民間/みんかん no
  civilized.a.01: 文明的/ぶんめいてき
  classified.a.01: 分類される/ぶんるいされる verb
  payable.a.01: 支払うべき/しはらうべき fixed
  commercial.a.01: [商業的/しょうぎょうてき, 商業/しょうぎょう prefix collocate]
  commercial.a.02: 商業的/しょうぎょうてき
  common.a.01: 公共/こうきょう no
  communal.a.01: 共同/きょうどう no
  competitive.a.01: 競争が激しい/きょうそうがはげしい
  competitive.a.02: 競争力がある/きょうそうりょくがある verb plain
  complimentary.a.02: 無料/むりょう no
  free.a.03: 無料/むりょう no
  cooperative.a.01: 共同/きょうどう no
  contributory.a.01: 一因となる/いちいんとなる verb plain
  confidential.a.01: 機密/きみつ no
  confidential.a.02: 機密/きみつ no
  confirmed.a.02: 確認される/かくにんされる verb
  conservative.a.01: 保守的/ほしゅてき
  conservative.a.02: 保守的/ほしゅてき
  controversial.a.01: 物議を醸す/ぶつぎをかもす verb plain
  conventional.a.02: 型通り/かたどおり no
  corrupt.a.01: 腐敗する/ふはいする verb computing=破損する/はそんする+verb
  costly.a.02: 高価/こうか
  high-priced.a.01: 高価/こうか
  criminal.a.03: 犯罪/はんざい no
  crooked.a.02: 不正/ふせい
  corrupt.a.02: 不正/ふせい
  costly.a.01: 代償が大きい/だいしょうがおおきい
  decadent.a.01: 退廃的/たいはいてき
  deductible.a.01: 控除できる/こうじょできる verb plain
  defending.a.01: 前回優勝/ぜんかいゆうしょう no
  defensive.a.01: [防御的/ぼうぎょてき, 防衛的/ぼうえいてき]
  defensive.a.02: 弁解がましい/べんかいがましい
  overdue.a.01: 期限切れ/きげんぎれ no
  democratic.a.02: 民主党/みんしゅとう no
  worthy.a.02: ふさわしい object=に
  developing.a.01: 発展途上/はってんとじょう no
  underdeveloped.a.01: 発展途上/はってんとじょう no
  devout.a.01: 敬けん/けいけん
  scandalous.a.01: 恥ずべき/はずべき fixed
  disputed.a.01: 係争中/けいそうちゅう no
  divisive.a.01: 対立を招く/たいりつをまねく verb plain
  divorced.a.01: 離婚する/りこんする verb
  domestic.a.02: 家庭/かてい no
  domestic.a.03: 家庭内/かていない no
  domestic.a.04: 飼いならされる/かいならされる verb
  domestic.a.05: 国産/こくさん no
  dominant.a.02: 顕性/けんせい no
  due.a.01: [期限を迎える/きげんをむかえる verb, 十分/じゅうぶん collocate]
  due.a.03: しかるべき fixed
  obliged.a.01: 義務がある/ぎむがある verb plain
  earned.a.01: 稼ぐ/かせぐ verb
  economical.a.03: 倹約家/けんやくか no
  frugal.a.01: 質素/しっそ
  elected.a.01: 選出される/せんしゅつされる verb
  eligible.a.01: 資格がある/しかくがある verb plain object=の
  supporting.a.01: 支援する/しえんする verb plain
  entitled.a.01: 権利がある/けんりがある verb plain object=の
  luxurious.a.01: ぜいたく
  erect.a.01: 直立する/ちょくりつする verb
  exclusive.a.02: 排他的/はいたてき
  expensive.a.01: [高い/たかい, 高価/こうか collocate]
  extravagant.a.02: ぜいたく
  federal.a.01: 連邦/れんぽう prefix
  federal.a.02: 連邦/れんぽう prefix
  forbidden.a.01: 禁止される/きんしされる verb
  prohibited.a.01: 禁止される/きんしされる verb
  forced.a.01: 強制的/きょうせいてき
  foreign.a.02: [外国/がいこく no, 海外/かいがい no collocate]
  formal.a.03: 改まる/あらたまる verb
  full-time.a.01: フルタイム no
  furtive.a.01: こそこそする verb
  world.a.01: 世界/せかい prefix
  global.a.01: [世界的/せかいてき, 世界/せかい prefix collocate]
  governmental.a.01: 政府/せいふ no
  haunted.a.03: 幽霊が出る/ゆうれいがでる verb plain
  holy.a.01: 神聖/しんせい
  homegrown.a.01: 自家製/じかせい no
  jobless.a.01: 失業中/しつぎょうちゅう no
  illegal.a.01: 違法/いほう
  illicit.a.02: 違法/いほう
  immoral.a.01: 不道徳/ふどうとく
  innocent.a.03: 純真/じゅんしん
  neutral.a.01: 中立的/ちゅうりつてき
  imported.a.01: 輸入/ゆにゅう prefix
  inaugural.a.01: 就任/しゅうにん no
  inconsistent.a.01: 一貫性がない/いっかんせいがない
  indebted.a.01: 恩がある/おんがある verb plain object=に
  independent.a.04: 無所属/むしょぞく no
  laissez-faire.a.01: 自由放任/じゆうほうにん no
  indulgent.a.01: 甘い/あまい object=に
  ineligible.a.01: 資格がない/しかくがない
  informal.a.01: くだける verb
  inhabited.a.01: 人が住む/ひとがすむ verb plain
  inspirational.a.01: 感動的/かんどうてき
  institutionalized.a.02: 制度化される/せいどかされる verb
  institutionalised.a.02: 制度化される/せいどかされる verb
  international.a.01: [国際的/こくさいてき, 国際/こくさい prefix collocate]
  judicial.a.01: 司法/しほう no
  lawful.a.01: 合法的/ごうほうてき
  legitimate.a.04: 合法的/ごうほうてき
  legal.a.01: [合法的/ごうほうてき, 法的/ほうてき collocate]
  legal.a.02: [法的/ほうてき, 法律/ほうりつ prefix collocate]
  legal.a.03: 法的/ほうてき
  legitimate.a.01: 嫡出/ちゃくしゅつ no
  logical.a.02: 当然/とうぜん no
  legitimate.a.02: 正当/せいとう
  liberal.a.02: リベラル
  liberal.a.03: 自由主義的/じゆうしゅぎてき
  affordable.a.01: 手頃/てごろ
  low-cost.a.01: 低価格/ていかかく no
  lucrative.a.01: もうかる verb plain
  mainstream.a.90: 主流/しゅりゅう no
  marketable.a.01: 市場性がある/しじょうせいがある verb plain
  married.a.01: 結婚する/けっこんする verb object=と
  material.a.01: 物質的/ぶっしつてき
  methodical.a.01: きちょうめん
  monetary.a.01: 金融/きんゆう prefix
  moral.a.01: 道徳的/どうとくてき
  motivating.a.01: やる気を起こさせる/やるきをおこさせる verb plain
  multilateral.a.01: 多国間/たこくかん no
  multinational.a.01: 多国籍/たこくせき no
  national.a.03: 全国的/ぜんこくてき
  native.a.01: [地元/じもと no, 土着/どちゃく no, 在来/ざいらい no collocate, 生まれ故郷/うまれこきょう no collocate]
  native.a.02: 生まれ育つ/うまれそだつ verb
  native.a.03: 先住/せんじゅう no
  net.a.01: 正味/しょうみ no
  neutral.a.03: 中立/ちゅうりつ no
  nonprofit.a.01: 非営利/ひえいり no
  nonresident.a.01: 非居住/ひきょじゅう no
  objective.a.01: 客観的/きゃっかんてき
  obligated.a.01: 義務がある/ぎむがある verb plain
  official.a.02: 職務上/しょくむじょう no
  official.a.03: 公式/こうしき no
  organized.a.02: 整理される/せいりされる verb
  orthodox.a.02: 正統/せいとう
  outright.a.01: 完全/かんぜん
  outstanding.a.03: 未払い/みばらい no
  overpriced.a.01: 割高/わりだか
  paid.a.01: 有給/ゆうきゅう no
  part-time.a.01: パートタイム no
  peaceful.a.02: 平和的/へいわてき
  patriotic.a.01: 愛国的/あいこくてき
  allowable.a.02: 許容できる/きょようできる verb plain
  personal.a.02: 個人/こじん no
  political.a.01: [政治的/せいじてき, 政治/せいじ prefix collocate]
  political.a.02: 政治的/せいじてき
  political.a.03: 政治/せいじ no
  poor.a.04: 悪い/わるい
  populated.a.01: 人が住む/ひとがすむ verb plain
  populous.a.01: 人口が多い/じんこうがおおい
  prepaid.a.01: 前払い/まえばらい no
  prejudiced.a.01: 偏見を持つ/へんけんをもつ verb
  prescribed.a.01: 所定/しょてい no
  private.a.01: [私的/してき, 民間/みんかん no collocate, 私立/しりつ no collocate, 専用/せんよう no collocate]
  privileged.a.01: 特権的/とっけんてき
  secluded.a.01: 人里離れる/ひとざとはなれる verb
  pro.a.01: 賛成/さんせい no object=に
  professional.a.01: [プロ no, 専門的/せんもんてき collocate]
  professional.a.02: 専門的/せんもんてき
  professional.a.03: プロらしい
  professional.a.04: 職業上/しょくぎょうじょう no
  profitable.a.01: もうかる verb plain
  progressive.a.02: 進歩的/しんぽてき
  progressive.a.03: 累進的/るいしんてき
  public.a.02: 公的/こうてき
  quack.a.01: いんちき
  qualified.a.01: 資格がある/しかくがある verb plain object=の
  reactionary.a.01: 反動的/はんどうてき
  registered.a.02: [登録される/とうろくされる verb, 登録済み/とうろくずみ no collocate]
  regular.a.05: 通常/つうじょう no
  related.a.02: 親戚/しんせき no object=と
  spiritual.a.01: 宗教的/しゅうきょうてき
  religious.a.01: [宗教的/しゅうきょうてき, 宗教/しゅうきょう prefix collocate]
  religious.a.02: 信心深い/しんじんぶかい
  resident.a.01: 在住/ざいじゅう no
  responsible.a.01: [責任がある/せきにんがある verb plain object=に, 責任ある/せきにんある fixed collocate]
  responsible.a.02: 原因となる/げんいんとなる verb object=の
  responsible_for.a.01: 責任がある/せきにんがある verb plain object=に
  rich.a.02: 豊富/ほうふ object=が
  right.a.07: 右派/うは no
  sacred.a.01: 神聖/しんせい
  secret.a.01: 秘密/ひみつ no
  sneaky.a.01: ずるい
  socialist.a.01: 社会主義/しゃかいしゅぎ no
  socialistic.a.01: 社会主義/しゃかいしゅぎ no
  sold-out.a.02: 売り切れる/うりきれる verb
  standing.a.01: 立っている/たっている verb plain
  subjective.a.01: 主観的/しゅかんてき
  subordinate.a.02: 従属的/じゅうぞくてき
  supportive.a.01: 協力的/きょうりょくてき
  sustainable.a.01: 持続可能/じぞくかのう
  tame.a.03: 飼いならされる/かいならされる verb
  thrifty.a.01: [つましい adverb=つましく, 倹約家/けんやくか no]
  totalitarian.a.01: 全体主義/ぜんたいしゅぎ no
  traditional.a.01: 伝統的/でんとうてき
  traditional.a.02: 伝統的/でんとうてき
  unarmed.a.01: 非武装/ひぶそう no
  unauthorized.a.01: 無許可/むきょか no
  willing.a.02: 自発的/じはつてき
  unconfirmed.a.01: 未確認/みかくにん no
  undemocratic.a.01: 非民主的/ひみんしゅてき
  underprivileged.a.01: 恵まれない/めぐまれない
  undisputed.a.01: 議論の余地がない/ぎろんのよちがない
  unemployed.a.01: 失業する/しつぎょうする verb
  unilateral.a.01: 一方的/いっぽうてき
  union.a.02: 労働組合/ろうどうくみあい no
  unlawful.a.02: 違法/いほう
  single.a.04: 独身/どくしん no
  unmarried.a.01: 未婚/みこん no
  unpaid.a.01: 未払い/みばらい no
  unpaid.a.02: 無給/むきゅう no
  unqualified.a.01: 無条件/むじょうけん no
  unqualified.a.02: 無資格/むしかく no
  unsold.a.01: 売れ残る/うれのこる verb
  unwed.a.01: 未婚/みこん no
  urban.a.02: 都市/とし no
  urbanized.a.01: 都市化する/としかする verb
  usual.a.01: いつも no
  valid.a.01: [有効/ゆうこう, 妥当/だとう collocate]
  virtuous.a.01: 高潔/こうけつ
  voluntary.a.01: 任意/にんい no
  white-collar.a.01: ホワイトカラー no
  widowed.a.01: 配偶者を亡くす/はいぐうしゃをなくす verb
  willful.a.01: 故意/こい no
  secular.a.02: 世俗的/せぞくてき
  worldly.a.01: 世俗的/せぞくてき
  wrongful.a.02: 不当/ふとう
