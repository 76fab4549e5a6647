# Further adjectives, on any subject.
words:
  adaptive.a.01: 適応的/てきおうてき
  addictive.a.01: 依存性がある/いぞんせいがある verb plain
  aerobic.a.01: 有酸素/ゆうさんそ prefix
  tempting.a.01: 魅力的/みりょくてき
  alphabetical.a.02: アルファベット順/アルファベットじゅん no
  alpine.a.03: 高山/こうざん no
  amphibious.a.02: 水陸両用/すいりくりょうよう no
  anaerobic.a.01: 嫌気性/けんきせい no
  appetizing.a.01: おいしそう
  approachable.a.02: 親しみやすい/したしみやすい
  aquatic.a.02: 水生/すいせい no
  sandy.a.02: 砂地/すなじ no
  presumptuous.a.01: おこがましい
  assyrian.a.90: アッシリア no
  balkan.a.90: バルカン no
  prickly.a.02: とげだらけ no
  thorny.a.02: とげだらけ no
  benign.a.01: 良性/りょうせい no
  biodegradable.a.01: 生分解性/せいぶんかいせい no
  cheeky.a.01: 生意気/なまいき
  brash.a.01: 厚かましい/あつかましい
  cancerous.a.01: がん性/がんせい no
  caribbean.a.90: カリブ no
  clockwise.a.01: 時計回り/とけいまわり no
  coal-fired.a.01: 石炭火力/せきたんかりょく no
  coated.a.01: 表面加工される/ひょうめんかこうされる verb
  collapsible.a.01: 折り畳み式/おりたたみしき no
  combined.a.01: 合わせる/あわせる verb
  compound.a.01: 複合/ふくごう prefix
  concentric.a.01: 同心円状/どうしんえんじょう no
  congenial.a.01: 気が合う/きがあう verb plain
  contentious.a.01: 論争を呼ぶ/ろんそうをよぶ verb plain
  cosmopolitan.a.01: 国際的/こくさいてき
  crafty.a.01: 悪賢い/わるがしこい
  sly.a.01: ずる賢い/ずるがしこい
  cunning.a.02: ずる賢い/ずるがしこい
  crystalline.a.01: 結晶質/けっしょうしつ no
  cultivated.a.01: 栽培される/さいばいされる verb
  deciduous.a.01: 落葉性/らくようせい no
  declarative.a.01: 宣言的/せんげんてき
  deep-sea.a.01: 深海/しんかい no
  deformed.a.01: 変形する/へんけいする verb
  malformed.a.01: 奇形/きけい no computing=不正/ふせい
  deprecated.a.90: 非推奨/ひすいしょう no
  detachable.a.01: 取り外し可能/とりはずしかのう
  discerning.a.01: 目が肥える/めがこえる verb
  discreet.a.01: 思慮深い/しりょぶかい
  distasteful.a.01: 不快/ふかい
  twisted.a.01: ゆがむ verb
  dorsal.a.01: 背側/はいそく no
  downstream.a.01: 下流/かりゅう no
  else.a.90: ほか no
  enabled.a.90: 有効/ゆうこう
  endogenous.a.02: 内因性/ないいんせい no
  equipped.a.01: 装備が整う/そうびがととのう verb
  evergreen.a.01: 常緑/じょうりょく no
  exogenous.a.01: 外因性/がいいんせい no
  failed.a.90: 失敗する/しっぱいする verb
  fellow.a.90: 仲間/なかま no
  flammable.a.01: 可燃性/かねんせい no
  furnished.a.01: 家具付き/かぐつき no
  grassy.a.01: 草に覆われる/くさにおおわれる verb
  habitable.a.01: 居住可能/きょじゅうかのう
  herbivorous.a.01: 草食/そうしょく no
  homologous.a.01: 相同/そうどう
  hybrid.a.01: ハイブリッド no
  hygienic.a.01: 衛生的/えいせいてき
  impassable.a.01: 通行不能/つうこうふのう
  suggestive.a.01: 示唆的/しさてき
  inanimate.a.02: 無生物/むせいぶつ no
  inflammatory.a.02: 扇動的/せんどうてき
  incurable.a.01: 不治/ふち no
  indecisive.a.01: 優柔不断/ゆうじゅうふだん
  unwarranted.a.01: 不当/ふとう
  indiscreet.a.01: 軽率/けいそつ
  inexcusable.a.01: 許しがたい/ゆるしがたい
  insatiable.a.01: 飽くなき/あくなき fixed
  inspiring.a.01: 感動的/かんどうてき
  invasive.a.01: [侵襲的/しんしゅうてき, 外来/がいらい no collocate]
  invincible.a.01: 無敵/むてき no
  irrevocable.a.01: 取り消せない/とりけせない
  leafy.a.01: 葉が茂る/はがしげる verb
  low-key.a.01: 控えめ/ひかえめ
  malignant.a.01: 悪性/あくせい no
  medium-sized.a.01: 中型/ちゅうがた no
  migratory.a.01: 移動性/いどうせい no
  mitochondrial.a.90: ミトコンドリア no
  multicellular.a.01: 多細胞/たさいぼう no
  changeable.a.01: 変わりやすい/かわりやすい
  nocturnal.a.01: 夜行性/やこうせい no
  noxious.a.01: 有害/ゆうがい
  odorless.a.01: 無臭/むしゅう no
  oncogenic.a.90: 発がん性/はつがんせい no
  opposed.a.01: 反対する/はんたいする verb object=に
  patriarchal.a.01: 家父長的/かふちょうてき
  pliant.a.01: しなやか
  populist.a.90: 大衆迎合的/たいしゅうげいごうてき
  discriminatory.a.01: 差別的/さべつてき
  printable.a.01: 印刷可能/いんさつかのう
  provocative.a.01: 挑発的/ちょうはつてき
  punitive.a.01: 懲罰的/ちょうばつてき
  quarrelsome.a.01: けんかっ早い/けんかっぱやい
  racist.a.01: 人種差別的/じんしゅさべつてき
  basal.a.01: 基底/きてい no
  receptive.a.01: 受容的/じゅようてき
  recoverable.a.01: 回復可能/かいふくかのう
  refundable.a.90: 返金可能/へんきんかのう
  removable.a.01: 取り外し可能/とりはずしかのう
  renewed.a.01: 新た/あらた
  repetitive.a.02: 反復的/はんぷくてき
  responsive.a.02: 反応が良い/はんのうがよい
  retro.a.90: レトロ
  sanitary.a.01: 衛生的/えいせいてき
  scaly.a.02: うろこのある fixed
  sealed.a.02: 密封される/みっぷうされる verb
  seamless.a.01: 継ぎ目がない/つぎめがない
  seasoned.a.01: 経験豊富/けいけんほうふ
  seductive.a.01: 魅惑的/みわくてき
  sexist.a.01: 性差別的/せいさべつてき
  narrow-minded.a.01: 心が狭い/こころがせまい
  soundproof.a.01: 防音/ぼうおん no
  spiny.a.01: とげのある fixed
  state-owned.a.90: 国有/こくゆう no
  synergistic.a.01: 相乗的/そうじょうてき
  tactful.a.01: 如才ない/じょさいない
  tactless.a.01: 無神経/むしんけい
  taxable.a.01: 課税対象/かぜいたいしょう no
  temperate.a.01: 温暖/おんだん
  third-party.a.90: 第三者/だいさんしゃ no
  thread-safe.a.90: スレッドセーフ
  traceable.a.02: 追跡可能/ついせきかのう
  transgenic.a.90: 遺伝子組み換え/いでんしくみかえ no
  two-way.a.03: 双方向/そうほうこう no
  unbeaten.a.01: 無敗/むはい no
  uncompromising.a.01: 妥協しない/だきょうしない
  undefeated.a.01: 無敗/むはい no
  uneventful.a.01: 平穏/へいおん
  unintelligible.a.01: 理解できない/りかいできない
  unkempt.a.01: だらしない
  unread.a.90: 未読/みどく no
  unregistered.a.01: 未登録/みとうろく no
  unregulated.a.01: 規制されていない/きせいされていない
  unresponsive.a.01: 反応がない/はんのうがない
  unsaved.a.90: 未保存/みほぞん no
  broad-minded.a.01: 心が広い/こころがひろい
  unsupported.a.90: 未対応/みたいおう no
  upstream.a.01: 上流/じょうりゅう no
  used.a.90: 慣れる/なれる verb object=に
  ventral.a.01: 腹側/ふくそく no
  winged.a.01: 翼がある/つばさがある verb plain
  wintry.a.01: 冬らしい/ふゆらしい
  wooded.a.01: 木が多い/きがおおい
  woven.a.01: 織られる/おられる verb
