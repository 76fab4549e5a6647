# Adjectives of conduct and manner.
words:
  embarrassed.a.01: 恥ずかしい/はずかしい object=が
  abashed.a.01: きまりが悪い/きまりがわるい
  abject.a.01: 卑屈/ひくつ
  able.a.01: できる verb plain object=が
  able.a.02: 有能/ゆうのう
  capable.a.05: 有能/ゆうのう
  able.a.03: できる verb plain object=が
  abominable.a.01: 忌まわしい/いまわしい
  absentminded.a.01: ぼんやりする verb
  accepting.a.01: 受容的/じゅようてき
  accusing.a.01: 非難がましい/ひなんがましい
  bitter.a.03: 辛辣/しんらつ
  blistering.a.01: 痛烈/つうれつ
  active.a.04: 活動的/かつどうてき
  adamant.a.01: 頑固/がんこ
  adequate.a.01: 適切/てきせつ
  equal.a.02: 耐えられる/たえられる verb plain object=に
  capable.a.04: できる verb plain object=が
  aimless.a.01: 当てがない/あてがない
  painful.a.02: つらい
  aggressive.a.02: 進行が速い/しんこうがはやい
  fast-growing.a.01: 急成長する/きゅうせいちょうする verb
  agreeable.a.01: 心地よい/ここちよい
  relieved.a.01: 安心する/あんしんする verb object=に
  amazed.a.01: 驚く/おどろく verb object=に
  astonished.a.01: 驚く/おどろく verb object=に
  stunned.a.01: ぼうぜんとする verb
  amused.a.01: 面白がる/おもしろがる verb
  comic.a.01: 滑稽/こっけい
  funny.a.01: [面白い/おもしろい, おかしい collocate]
  animated.a.01: 生き生きする/いきいきする verb
  annoyed.a.01: いらいらする verb object=に
  irritated.a.01: いらいらする verb object=に
  annoying.a.01: うっとうしい
  irritating.a.01: 腹立たしい/はらだたしい
  bothersome.a.01: 面倒/めんどう
  antagonistic.a.01: 反対/はんたい no
  counter.a.01: 反対/はんたい no
  assertive.a.01: 積極的/せっきょくてき
  attentive.a.01: 注意深い/ちゅういぶかい
  greedy.a.01: 欲張り/よくばり
  awestruck.a.01: 畏敬の念を抱く/いけいのねんをいだく verb
  clumsy.a.02: ぎこちない
  tongue-in-cheek.a.01: 冗談半分/じょうだんはんぶん no
  brutal.a.01: 残忍/ざんにん
  cruel.a.01: 残酷/ざんこく
  savage.a.01: 残忍/ざんにん
  vicious.a.01: 残忍/ざんにん
  biting.a.01: 痛烈/つうれつ
  mean.a.03: 卑劣/ひれつ
  smiling.a.01: にこやか
  deprecatory.a.01: 軽蔑的/けいべつてき
  gracious.a.02: 丁重/ていちょう
  lighthearted.a.01: 陽気/ようき
  studious.a.02: 勉強熱心/べんきょうねっしん
  perky.a.01: 快活/かいかつ
  buoyant.a.02: 快活/かいかつ
  calm.a.02: 穏やか/おだやか
  capable.a.01: できる verb plain object=が
  absorbed.a.01: 没頭する/ぼっとうする verb object=に
  engrossed.a.01: 没頭する/ぼっとうする verb object=に
  intent.a.01: [熱心/ねっしん object=に, 没頭する/ぼっとうする verb object=に]
  caught_up.a.01: 巻き込まれる/まきこまれる verb object=に
  cautious.a.01: 慎重/しんちょう
  cerebral.a.02: 脳/のう no
  sympathetic.a.03: 思いやりがある/おもいやりがある verb plain
  cheap.a.04: けち
  cheerful.a.01: 陽気/ようき
  sunny.a.01: [晴れる/はれる verb, 日当たりが良い/ひあたりがよい collocate, 陽気/ようき collocate]
  cheery.a.01: 陽気/ようき
  gay.a.01: 陽気/ようき
  jaunty.a.02: 軽快/けいかい
  cultured.a.01: 教養がある/きょうようがある verb plain
  coarse.a.02: 下品/げひん
  vulgar.a.01: 下品/げひん
  cocky.a.01: 生意気/なまいき
  inhuman.a.01: 非人道的/ひじんどうてき
  collaborative.a.01: 共同/きょうどう no
  competent.a.01: 有能/ゆうのう
  competent.a.02: まずまず no
  compulsive.a.01: 強迫的/きょうはくてき
  concerned.a.02: 関係する/かんけいする verb object=に
  interested.a.02: 利害関係がある/りがいかんけいがある verb plain
  considerate.a.01: 思いやりがある/おもいやりがある verb plain
  contemptible.a.01: 卑劣/ひれつ
  controlled.a.01: 管理される/かんりされる verb
  convinced.a.02: 確信する/かくしんする verb object=を
  cooperative.a.02: 協力的/きょうりょくてき
  critical.a.01: [批判的/ひはんてき object=に, 重大/じゅうだい collocate, 重要/じゅうよう collocate]
  critical.a.03: 批判的/ひはんてき
  fierce.a.03: 激しい/はげしい
  heartfelt.a.01: 心から/こころから no
  fraudulent.a.01: 詐欺的/さぎてき
  misleading.a.01: 誤解を招く/ごかいをまねく verb plain
  delighted.a.01: 喜ぶ/よろこぶ verb object=を
  dumb.a.01: ばか
  slow.a.03: 鈍い/にぶい
  dull.a.07: 鈍い/にぶい
  derogatory.a.01: 軽蔑的/けいべつてき
  disagreeable.a.01: 不愉快/ふゆかい
  disciplined.a.01: 規律正しい/きりつただしい
  disconcerting.a.01: 当惑させる/とうわくさせる verb plain
  sick.a.04: うんざりする verb object=に
  disgusted.a.01: うんざりする verb object=に
  tired_of.a.01: 飽きる/あきる verb object=に
  dishonest.a.01: 不誠実/ふせいじつ
  displeased.a.01: 不満/ふまん object=に
  dominated.a.01: 支配される/しはいされる verb
  forbidding.a.01: 近寄りがたい/ちかよりがたい
  dreamy.a.01: 夢見がち/ゆめみがち
  ironic.a.01: 皮肉/ひにく
  dry.a.02: 皮肉/ひにく
  thunderstruck.a.01: [ぼうぜんとする verb, がくぜんとする verb]
  effective.a.02: 有能/ゆうのう
  efficient.a.02: 有能/ゆうのう
  embarrassing.a.02: 恥ずかしい/はずかしい object=が
  entangled.a.01: 巻き込まれる/まきこまれる verb object=に
  enchanted.a.01: 魅了される/みりょうされる verb
  encouraging.a.01: 心強い/こころづよい
  engaged.a.02: 交戦中/こうせんちゅう no
  enlightened.a.01: 見識がある/けんしきがある verb plain
  erudite.a.01: 博識/はくしき
  learned.a.01: 博識/はくしき
  exasperated.a.01: いらいらする verb object=に
  infuriating.a.01: 腹立たしい/はらだたしい
  maddening.a.01: 腹立たしい/はらだたしい
  exultant.a.01: 勝ち誇る/かちほこる verb
  jubilant.a.01: 勝ち誇る/かちほこる verb
  triumphant.a.01: 勝ち誇る/かちほこる verb
  investigative.a.01: 調査/ちょうさ prefix
  spellbound.a.01: 魅了される/みりょうされる verb
  inept.a.02: 無能/むのう
  fierce.a.01: [激しい/はげしい, どう猛/どうもう collocate, 猛烈/もうれつ collocate]
  furious.a.01: 猛烈/もうれつ
  ferocious.a.01: どう猛/どうもう
  forgiving.a.01: 寛大/かんだい
  frustrating.a.01: もどかしい
  gay.a.06: 同性愛/どうせいあい no
  generous.a.02: 寛大/かんだい
  gentle.a.02: 優しい/やさしい
  gentlemanly.a.01: 紳士的/しんしてき
  genuine.a.02: 心から/こころから no
  openmouthed.a.01: ぽかんと開く/ぽかんとあく verb
  pompous.a.01: 尊大/そんだい
  harsh.a.01: [厳しい/きびしい, 過酷/かこく collocate]
  harsh.a.02: 耳障り/みみざわり
  hateful.a.01: 憎らしい/にくらしい
  heartening.a.01: 心強い/こころづよい
  helpless.a.01: 無力/むりょく
  hilarious.a.01: 愉快/ゆかい na
  homosexual.a.01: 同性愛/どうせいあい no
  honest.a.01: [正直/しょうじき, 悪気のない/わるぎのない fixed collocate]
  honest.a.02: 率直/そっちょく
  hot.a.02: 激しい/はげしい
  humorous.a.01: ユーモラス
  hysterical.a.01: ヒステリック
  untitled.a.01: 無題/むだい no
  impersonal.a.01: 事務的/じむてき
  impious.a.01: 不信心/ふしんじん
  impotent.a.01: 無力/むりょく
  unfitting.a.01: 不適切/ふてきせつ object=に
  incapable.a.01: できない object=が
  incompetent.a.02: 無能/むのう
  inconsiderate.a.01: 思いやりがない/おもいやりがない
  inflexible.a.01: 柔軟性がない/じゅうなんせいがない
  inhumane.a.01: 非人道的/ひじんどうてき
  inquiring.a.01: 探究心が強い/たんきゅうしんがつよい
  searching.a.01: 鋭い/するどい
  involved.a.01: 関わる/かかわる verb object=に
  ironic.a.02: 皮肉/ひにく
  ironical.a.01: 皮肉/ひにく
  jocular.a.01: ユーモラス
  kind.a.01: 親切/しんせつ object=に
  light-footed.a.01: 軽快/けいかい
  loyal.a.01: 忠実/ちゅうじつ object=に
  lurid.a.01: どぎつい
  mean.a.06: けち
  merciless.a.01: 容赦ない/ようしゃない
  modest.a.03: 質素/しっそ
  motivated.a.01: やる気がある/やるきがある verb plain
  negative.a.01: [否定的/ひていてき, 負/ふ no collocate]
  stressful.a.01: ストレスが多い/ストレスがおおい
  nervous.a.03: 神経/しんけい no
  neural.a.01: 神経/しんけい no
  observant.a.01: 注意深い/ちゅういぶかい
  possessed.a.01: 取りつかれる/とりつかれる verb object=に
  injured.a.02: 傷つく/きずつく verb
  outgoing.a.02: 退任する/たいにんする verb plain
  passive.a.03: 受動/じゅどう no
  pathetic.a.02: 情けない/なさけない
  pathological.a.02: 病的/びょうてき
  perverse.a.01: ひねくれる verb
  pitiless.a.01: 容赦ない/ようしゃない
  ruthless.a.01: 容赦ない/ようしゃない
  smooth.a.08: 穏やか/おだやか
  placid.a.01: 穏やか/おだやか
  still.a.03: 穏やか/おだやか
  tranquil.a.01: 穏やか/おだやか
  platonic.a.01: プラトン no
  pleased.a.01: 喜ぶ/よろこぶ verb object=を
  possessive.a.01: 所有/しょゆう no
  possessive.a.02: 独占欲が強い/どくせんよくがつよい
  powerless.a.01: 無力/むりょく
  pretentious.a.01: 気取る/きどる verb
  naive.a.02: 素朴/そぼく
  purposeful.a.01: 目的がある/もくてきがある verb plain
  voracious.a.01: 貪欲/どんよく
  refined.a.01: 洗練される/せんれんされる verb
  reflective.a.02: 反射する/はんしゃする verb plain
  sorry.a.01: [申し訳ない/もうしわけない, 気の毒/きのどく object=が collocate, 惨め/みじめ collocate]
  reserved.a.01: 予約される/よやくされる verb
  resourceful.a.01: 機転が利く/きてんがきく verb plain
  sarcastic.a.01: 皮肉/ひにく
  satirical.a.01: 風刺的/ふうしてき
  scathing.a.01: 痛烈/つうれつ
  scholarly.a.01: 学術的/がくじゅつてき
  sensitive.a.01: [敏感/びんかん object=に, 微妙/びみょう collocate, 感受性が高い/かんじゅせいがたかい collocate]
  shady.a.03: いかがわしい
  sharp.a.05: 厳しい/きびしい
  sincere.a.01: 誠実/せいじつ
  resolved.a.02: 解決する/かいけつする verb
  startled.a.01: 驚く/おどろく verb object=に
  stingy.a.01: けち
  stupid.a.01: [ばか, ばかげる verb collocate]
  surprised.a.01: 驚く/おどろく verb object=に
  sympathetic.a.01: 交感神経/こうかんしんけい no
  thieving.a.01: 手癖が悪い/てくせがわるい
  thoughtful.a.05: 思いやりがある/おもいやりがある verb plain
  traveled.a.02: 旅慣れる/たびなれる verb
  truthful.a.01: 正直/しょうじき
  unable.a.01: できない object=が
  unable.a.02: できない object=が
  unasked.a.01: 頼まれていない/たのまれていない
  uncooperative.a.01: 非協力的/ひきょうりょくてき
  unholy.a.01: 不信心/ふしんじん
  unkind.a.01: 不親切/ふしんせつ
  unmoved.a.01: 動じない/どうじない
  unpleasant.a.01: 不快/ふかい
  unpretentious.a.01: 気取らない/きどらない
  unreconstructed.a.01: 旧態依然とする/きゅうたいいぜんとする verb
  unscrupulous.a.01: 悪辣/あくらつ
  unselfish.a.01: 利他的/りたてき
  untrained.a.01: 訓練を受けていない/くんれんをうけていない
  violent.a.01: [暴力的/ぼうりょくてき, 激しい/はげしい collocate, 凶悪/きょうあく collocate]
  witty.a.01: 機知に富む/きちにとむ verb
