# Adjectives of physical properties.
words:
  accessible.a.01: 利用しやすい/りようしやすい
  active.a.07: 活発/かっぱつ
  affected.a.02: 気取る/きどる verb
  affixed.a.01: 貼られる/はられる verb
  cracked.a.02: ひび割れる/ひびわれる verb
  alone.a.01: 一人/ひとり no
  archaic.a.01: 古風/こふう
  antiquated.a.01: 時代遅れ/じだいおくれ no
  antique.a.01: アンティーク no
  artificial.a.02: わざとらしい
  available.a.01: 利用可能/りようかのう
  idle.a.02: 根拠がない/こんきょがない
  wild.a.06: とっぴ
  fortified.a.01: 要塞化される/ようさいかされる verb
  burly.a.01: がっしりする verb
  husky.a.01: がっしりする verb
  refreshing.a.01: 爽やか/さわやか
  brisk.a.02: 爽やか/さわやか
  fresh.a.03: [爽やか/さわやか, 新鮮/しんせん collocate]
  breakable.a.01: 壊れやすい/こわれやすい
  bright.a.04: 明るい/あかるい
  brittle.a.01: もろい
  broken.a.02: 途切れ途切れ/とぎれとぎれ no
  broken.a.03: 打ちひしがれる/うちひしがれる verb
  crushed.a.02: 打ちひしがれる/うちひしがれる verb
  brushed.a.02: ブラシをかける verb
  bustling.a.01: にぎやか
  busy.a.04: にぎやか
  iron.a.01: 鉄/てつ no
  ceremonial.a.01: 儀式的/ぎしきてき
  changed.a.01: 変わる/かわる verb
  changing.a.01: 変化する/へんかする verb plain
  ever-changing.a.01: 絶えず変化する/たえずへんかする verb plain
  charged.a.02: 緊迫する/きんぱくする verb
  chaste.a.01: 貞淑/ていしゅく
  draped.a.01: 覆われる/おおわれる verb object=に
  wrapped.a.01: 包まれる/つつまれる verb object=に
  out_of_sight.a.01: 見えない/みえない
  concealed.a.01: 隠される/かくされる verb
  hidden.a.01: 隠される/かくされる verb
  concentrated.a.02: 濃縮される/のうしゅくされる verb
  confirmed.a.01: 根っから/ねっから no
  successive.a.01: 連続する/れんぞくする verb
  serial.a.01: 連続/れんぞく no
  sequential.a.01: 逐次的/ちくじてき
  covered.a.01: 覆われる/おおわれる verb object=に
  mountainous.a.01: 山が多い/やまがおおい
  hilly.a.01: 起伏が多い/きふくがおおい
  friable.a.01: もろい
  crushed.a.01: つぶれる verb
  splattered.a.01: 飛び散る/とびちる verb
  dainty.a.01: 優美/ゆうび
  dotted.a.02: 点線/てんせん no
  deadened.a.01: 鈍る/にぶる verb
  delicate.a.01: [繊細/せんさい, 微妙/びみょう collocate, 虚弱/きょじゃく collocate]
  delicate.a.03: 壊れやすい/こわれやすい
  fragile.a.01: [壊れやすい/こわれやすい, 脆弱/ぜいじゃく object=に collocate]
  dirty.a.02: 下品/げひん
  prepared.a.02: 準備ができる/じゅんびができる verb object=の
  drenched.a.01: ずぶぬれ no
  dry.a.06: 辛口/からくち no
  durable.a.02: 丈夫/じょうぶ
  dynamic.a.01: ダイナミック
  emotional.a.02: 感動的/かんどうてき
  endangered.a.01: 絶滅の危機にある/ぜつめつのききにある verb plain
  erratic.a.01: 不規則/ふきそく
  regular.a.06: 定期的/ていきてき
  exhilarating.a.01: 爽快/そうかい
  explosive.a.02: 一触即発/いっしょくそくはつ no
  volatile.a.02: 不安定/ふあんてい
  exposed.a.01: さらされる verb object=に
  open.a.03: 無防備/むぼうび
  extinct.a.01: [絶滅する/ぜつめつする verb, 活動を終える/かつどうをおえる verb collocate]
  faint.a.03: 弱々しい/よわよわしい
  feeble.a.01: 弱々しい/よわよわしい
  savage.a.02: どう猛/どうもう
  fine.a.05: 細かい/こまかい
  firm.a.02: 硬い/かたい
  solid.a.08: 硬い/かたい
  firm.a.05: しっかりする verb
  firm.a.06: 堅調/けんちょう
  steady.a.02: 安定する/あんていする verb
  fixed.a.01: 一定/いってい no
  fixed.a.03: 固定される/こていされる verb
  fixed.a.04: 固定/こてい no
  flexible.a.01: 柔軟/じゅうなん
  flimsy.a.01: もろい
  fluid.a.01: 流動的/りゅうどうてき
  fluorescent.a.01: 蛍光/けいこう no
  formal.a.01: 正式/せいしき
  fragile.a.02: もろい
  fresh.a.01: 新鮮/しんせん
  fresh.a.02: 新た/あらた
  fresh.a.06: 淡水/たんすい no
  operational.a.02: 稼働中/かどうちゅう no
  useable.a.01: 使える/つかえる verb plain
  obtainable.a.01: 入手できる/にゅうしゅできる verb plain
  glued.a.01: 貼られる/はられる verb
  pasted.a.01: 貼られる/はられる verb
  handy.a.01: 手近/てぢか
  handy.a.02: 便利/べんり
  hard.a.03: 硬い/かたい
  sturdy.a.01: 頑丈/がんじょう
  hardy.a.01: 丈夫/じょうぶ
  heated.a.02: 白熱する/はくねつする verb
  hot.a.03: 熱い/あつい
  hot.a.13: 最新/さいしん no
  humble.a.02: [謙虚/けんきょ, 質素/しっそ collocate, 貧しい/まずしい collocate]
  unsuited.a.01: 不向き/ふむき object=に
  lighted.a.02: 明かりがつく/あかりがつく verb
  secure.a.04: 安全/あんぜん
  impregnable.a.01: 難攻不落/なんこうふらく no
  impulsive.a.02: 衝動的/しょうどうてき
  unobtainable.a.01: 入手できない/にゅうしゅできない
  indeterminate.a.01: 不確定/ふかくてい
  inert.a.02: 不活性/ふかっせい
  rigid.a.03: 硬直する/こうちょくする verb
  infrared.a.01: 赤外線/せきがいせん no
  insecure.a.01: 不安定/ふあんてい
  insoluble.a.01: 不溶性/ふようせい no
  insoluble.a.02: 解決できない/かいけつできない
  invisible.a.01: 目に見えない/めにみえない
  irreversible.a.01: 取り返しがつかない/とりかえしがつかない
  lewd.a.01: みだら
  light.a.06: 明るい/あかるい
  lined.a.02: しわがある verb plain
  solitary.a.01: 孤独/こどく
  lyric.a.01: 叙情的/じょじょうてき
  mild.a.02: 温和/おんわ
  meek.a.01: おとなしい
  shabby.a.01: みすぼらしい
  mounted.a.01: 取り付けられる/とりつけられる verb
  naked.a.02: むき出し/むきだし no
  national.a.04: 国立/こくりつ prefix
  new.a.01: 新しい/あたらしい
  refreshing.a.02: 新鮮/しんせん
  novel.a.02: 目新しい/めあたらしい
  odd.a.05: 片方/かたほう no
  unpaired.a.01: 片方/かたほう no
  off.a.04: 傷む/いたむ verb
  old.a.02: [古い/ふるい, 年配/ねんぱい no collocate]
  on_hand.a.01: 手元にある/てもとにある verb plain
  open.a.04: 公開/こうかい no
  open.a.06: 空く/あく verb
  ordered.a.01: 整然とする/せいぜんとする verb
  orderly.a.01: 整然とする/せいぜんとする verb
  out_of_stock.a.01: 在庫切れ/ざいこぎれ no
  overgrown.a.01: 草ぼうぼう/くさぼうぼう no
  overprotective.a.01: 過保護/かほご
  pale.a.02: 弱い/よわい
  permanent.a.02: 永久的/えいきゅうてき
  porous.a.01: 多孔質/たこうしつ no
  powdered.a.01: 粉末状/ふんまつじょう no
  powdery.a.01: 粉末状/ふんまつじょう no
  protected.a.01: 保護される/ほごされる verb
  protective.a.01: 保護用/ほごよう no
  public.a.01: [公共/こうきょう no, 公開/こうかい no collocate]
  for_sale.a.01: 販売中/はんばいちゅう no
  virgin.a.02: 処女/しょじょ no
  ragged.a.01: ぼろぼろ no
  ready.a.02: すぐに使える/すぐにつかえる verb plain
  ready.a.03: 覚悟ができる/かくごができる verb
  recent.a.01: [最近/さいきん no, 近年/きんねん no collocate]
  open.a.15: 前向き/まえむき object=に
  recyclable.a.01: 再利用できる/さいりようできる verb plain
  reusable.a.01: 再利用できる/さいりようできる verb plain
  regular.a.04: 定期的/ていきてき
  reversible.a.01: 元に戻せる/もとにもどせる verb plain
  radical.a.02: 抜本的/ばっぽんてき
  revolutionary.a.01: 革命的/かくめいてき
  shaky.a.01: [不安定/ふあんてい, 危うい/あやうい collocate]
  rigid.a.01: 硬い/かたい
  stiff.a.06: 硬い/かたい
  robust.a.01: [頑丈/がんじょう, 力強い/ちからづよい collocate, 堅固/けんご collocate]
  rocky.a.01: 岩だらけ/いわだらけ no
  rough.a.01: [粗い/あらい, ざらざらする verb collocate, 荒れる/あれる verb collocate]
  working.a.04: 動いている/うごいている verb plain
  safe.a.01: [安全/あんぜん, 無事/ぶじ no collocate]
  safe.a.02: 安全/あんぜん
  same.a.04: 同じ/おなじ fixed object=と
  scheduled.a.01: 予定される/よていされる verb
  secondhand.a.02: 中古/ちゅうこ no
  used.a.03: 中古/ちゅうこ no
  secure.a.03: しっかりする verb
  seismic.a.01: 地震/じしん no
  sultry.a.01: 官能的/かんのうてき
  serviceable.a.01: 使える/つかえる verb plain
  shielded.a.01: 保護される/ほごされる verb
  unassisted.a.01: 自力/じりき no
  sleek.a.01: つややか
  slimy.a.01: ぬるぬるする verb
  slippery.a.01: 滑りやすい/すべりやすい
  soluble.a.01: 溶けやすい/とけやすい
  sparse.a.01: まばら
  thin.a.04: 薄い/うすい
  stable.a.01: 安定する/あんていする verb
  stiff.a.03: 堅苦しい/かたくるしい
  static.a.03: 静的/せいてき
  steady.a.01: [着実/ちゃくじつ, 絶え間ない/たえまない collocate]
  steady.a.03: しっかりする verb
  threatened.a.01: 絶滅の恐れがある/ぜつめつのおそれがある verb plain
  tight.a.09: 固い/かたい
  ultraviolet.a.01: 紫外線/しがいせん no
  unaffected.a.01: 影響を受けない/えいきょうをうけない
  unavailable.a.01: 利用できない/りようできない
  unbreakable.a.01: 壊れない/こわれない
  unchanged.a.01: 変わっていない/かわっていない
  under_fire.a.01: 非難を浴びる/ひなんをあびる verb
  unsteady.a.02: 不安定/ふあんてい
  unimpressed.a.01: 感心しない/かんしんしない object=に
  unprotected.a.01: 無防備/むぼうび
  unseen.a.01: 目に見えない/めにみえない
  unstable.a.01: 不安定/ふあんてい
  usable.a.01: 使える/つかえる verb plain
  useful.a.01: 役に立つ/やくにたつ verb plain object=に
  vigorous.a.02: 元気/げんき
  virgin.a.01: 手つかず/てつかず no
  volatile.a.04: 変動が激しい/へんどうがはげしい
  vulnerable.a.01: 脆弱/ぜいじゃく object=に
  vulnerable.a.03: 傷つきやすい/きずつきやすい
  water-soluble.a.01: 水溶性/すいようせい no
  weak.a.01: [弱い/よわい, 低迷する/ていめいする verb collocate]
  weightless.a.01: 無重力/むじゅうりょく no
  weighty.a.01: 重い/おもい
  wild.a.02:
    - 野生/やせい no
    - 当てずっぽう/あてずっぽう no collocate
    - 突拍子もない/とっぴょうしもない collocate
    - 激しい/はげしい collocate
    - 未開/みかい no collocate
    - にぎやか collocate
  willing.a.01: 意欲的/いよくてき
  limp.a.01: ぐったりする verb
  yellow.a.03: 黄ばむ/きばむ verb
