# Adjectives of physical state and the result of an action.
words:
  absent.a.01: 欠席する/けっせきする verb object=を source=を
  absent.a.02: ない
  accessible.a.01: 利用しやすい/りようしやすい
  accessible.a.02: 分かりやすい/わかりやすい
  activated.a.01: 活性化される/かっせいかされる verb
  adjustable.a.01: 調節できる/ちょうせつできる verb plain
  adjusted.a.01: 調整される/ちょうせいされる verb
  advanced.a.01: 進む/すすむ verb
  advanced.a.02: 進行する/しんこうする verb
  advanced.a.03: 先進的/せんしんてき
  advanced.a.04: 上級/じょうきゅう no
  advanced.a.05: 高度/こうど
  aerated.a.01: 通気される/つうきされる verb
  aerated.a.02: 炭酸入り/たんさんいり no
  affected.a.01: 影響を受ける/えいきょうをうける verb
  affected.a.02: 気取る/きどる verb
  affixed.a.01: 貼られる/はられる verb
  aflame.a.02: 燃えている/もえている verb plain
  aflare.a.02: 燃えている/もえている verb plain
  airy.a.01: 風通しが良い/かぜとおしがよい
  all_over.a.01: 終わる/おわる verb
  alone.a.01: 一人/ひとり no
  alone.a.02: 孤独/こどく
  amended.a.01: 修正される/しゅうせいされる verb
  arranged.a.01: 並べられる/ならべられる verb
  arranged.a.02: 手配される/てはいされる verb
  at_bay.a.01: 追い詰められる/おいつめられる verb
  at_work.a.01: 勤務中/きんむちゅう no
  available.a.01: 利用可能/りようかのう
  available.a.02: 手が空く/てがあく verb
  awakened.a.01: 目覚める/めざめる verb
  baked.a.02: 焼く/やく verb
  balanced.a.01: バランスが取れる/バランスがとれる verb
  barren.a.01: 不毛/ふもう
  battered.a.01: ぼろぼろ no
  bedraggled.a.01: みすぼらしい
  blank.a.01: 空白/くうはく no
  blank.a.02: うつろ
  bleak.a.01: 暗い/くらい
  bleak.a.02: 荒涼とする/こうりょうとする verb
  boiled.a.01: [ゆでる verb, 沸かす/わかす verb collocate]
  bound.a.01: 縛られる/しばられる verb
  bound.a.02: 結合する/けつごうする verb
  bound.a.03: 製本される/せいほんされる verb
  breakable.a.01: 壊れやすい/こわれやすい
  brittle.a.01: もろい
  broken.a.01: [壊れる/こわれる verb, 割れる/われる verb collocate, 折れる/おれる verb collocate]
  broken.a.02: 途切れ途切れ/とぎれとぎれ no
  broken.a.03: 打ちひしがれる/うちひしがれる verb
  broken.a.04: 破られる/やぶられる verb
  broken.a.07: 片言/かたこと no
  broken.a.11: 壊れる/こわれる verb
  brushed.a.02: ブラシをかける verb
  built-in.a.01: 内蔵/ないぞう no
  built.a.01: 建てられる/たてられる verb
  buoyant.a.01: 浮力がある/ふりょくがある verb plain
  buoyant.a.02: 快活/かいかつ
  burnt.a.01: 焦げる/こげる verb
  bustling.a.01: にぎやか
  busy.a.01: [忙しい/いそがしい object=で, 混み合う/こみあう verb collocate]
  busy.a.02: ごちゃごちゃする verb
  busy.a.04: にぎやか
  busy.a.05: 話し中/はなしちゅう no
  canned.a.02: 缶詰/かんづめ no
  carpeted.a.01: じゅうたん敷き/じゅうたんじき no
  carved.a.01: 彫られる/ほられる verb
  carven.a.01: 彫られる/ほられる verb
  caught_up.a.01: 巻き込まれる/まきこまれる verb object=に
  changed.a.01: 変わる/かわる verb
  changing.a.01: 変化する/へんかする verb plain
  chaotic.a.01: 混沌とする/こんとんとする verb
  charged.a.01: 帯電する/たいでんする verb
  charged.a.02: 緊迫する/きんぱくする verb
  choked.a.01: 詰まる/つまる verb
  churning.a.01: 渦巻く/うずまく verb plain
  clad.a.01: 服を着る/ふくをきる verb
  clean.a.01: [きれい na, 清潔/せいけつ collocate]
  clean.a.03: 澄む/すむ verb
  clean.a.04: きれい na
  clean.a.07: クリーン
  cleared.a.01: 片付く/かたづく verb
  clinched.a.01: 握りしめる/にぎりしめる verb
  closed.a.01: 閉まる/しまる verb
  closed.a.03: 閉まる/しまる verb
  closed.a.04: 閉じる/とじる verb
  closed.a.07: 非公開/ひこうかい no
  cluttered.a.01: 散らかる/ちらかる verb
  cohesive.a.02: まとまりがある verb plain
  complete.a.01: 完全/かんぜん
  complete.a.02: 完璧/かんぺき
  completed.a.01: 完成する/かんせいする verb
  compressed.a.01: 圧縮される/あっしゅくされる verb
  concealed.a.01: 隠される/かくされる verb
  concentrated.a.01: 集中する/しゅうちゅうする verb object=に
  concentrated.a.02: 濃縮される/のうしゅくされる verb
  connected.a.01: 関係する/かんけいする verb object=に
  connected.a.02: つながる verb object=に
  connected.a.05: 接続される/せつぞくされる verb object=に
  controlled.a.01: 管理される/かんりされる verb
  cooked.a.01: 調理される/ちょうりされる verb
  coordinated.a.01: 連携する/れんけいする verb
  covered.a.01: 覆われる/おおわれる verb object=に
  crowded.a.01: 混む/こむ verb object=で
  crushed.a.01: つぶれる verb
  crushed.a.02: 打ちひしがれる/うちひしがれる verb
  custom.a.01: オーダーメード no
  cut.a.01: 切られる/きられる verb
  damaged.a.01: 損傷する/そんしょうする verb
  damp.a.01: 湿る/しめる verb godan
  dangerous.a.01: 危険/きけん
  dangerous.a.02: 危険/きけん
  deadened.a.01: 鈍る/にぶる verb
  defective.a.01: 欠陥がある/けっかんがある verb plain
  delicate.a.01: 繊細/せんさい
  delicate.a.02: 精巧/せいこう
  delicate.a.03: 壊れやすい/こわれやすい
  dependent.a.01: 依存する/いぞんする verb object=に
  dependent.a.02: 左右される/さゆうされる verb plain object=に
  dependent_on.a.01: 左右される/さゆうされる verb plain object=に
  depending_on.a.01: 左右される/さゆうされる verb plain object=に
  deserted.a.01: 人けがない/ひとけがない
  desolate.a.01: 荒涼とする/こうりょうとする verb
  destroyed.a.01: 破壊される/はかいされる verb
  developed.a.01: 発達する/はったつする verb
  developed.a.02: 先進/せんしん prefix
  dilapidated.a.01: 荒れ果てる/あれはてる verb
  dingy.a.01: 薄汚い/うすぎたない
  dirty.a.01: 汚い/きたない
  dirty.a.02: 下品/げひん
  dirty.a.03: 卑劣/ひれつ
  disguised.a.01: 変装する/へんそうする verb
  disordered.a.01: 乱れる/みだれる verb
  disorganized.a.01: 雑然とする/ざつぜんとする verb
  dispersed.a.01: 散らばる/ちらばる verb
  dissolved.a.01: 溶ける/とける verb
  divided.a.01: 分かれる/わかれる verb
  do-it-yourself.a.01: 手作り/てづくり no
  done.a.01: 終わる/おわる verb
  done.a.02: 火が通る/ひがとおる verb
  doomed.a.01: 破滅する運命/はめつするうんめい no
  dormant.a.01: 休眠中/きゅうみんちゅう no
  down.a.01: [下がる/さがる verb, 停止する/ていしする verb collocate]
  down.a.02: 下り/くだり no
  draped.a.01: 覆われる/おおわれる verb object=に
  dressed.a.01: 服を着る/ふくをきる verb
  dried.a.01: 乾く/かわく verb
  dried.a.02: 乾燥する/かんそうする verb
  dry.a.01: [乾く/かわく verb, 乾燥する/かんそうする verb collocate]
  dry.a.02: 皮肉/ひにく
  dry.a.06: 辛口/からくち no
  dry.a.09: 無味乾燥/むみかんそう
  dulled.a.01: 鈍る/にぶる verb
  durable.a.01: 永続的/えいぞくてき
  durable.a.02: 丈夫/じょうぶ
  dusty.a.01: ほこりっぽい
  edible.a.01: 食べられる/たべられる verb plain
  elastic.a.01: 弾力がある/だんりょくがある verb plain
  elastic.a.02: 柔軟/じゅうなん
  empty.a.01: [空/から no, 空く/あく verb collocate]
  empty.a.02: むなしい
  encrypted.a.90: 暗号化される/あんごうかされる verb
  entangled.a.01: 巻き込まれる/まきこまれる verb object=に
  entangled.a.02: もつれる verb
  established.a.01: 確立する/かくりつする verb
  established.a.02: 定着する/ていちゃくする verb
  existing.a.01: 既存/きそん no
  existing.a.02: 現存する/げんそんする verb plain
  explosive.a.01: 爆発的/ばくはつてき
  explosive.a.02: 一触即発/いっしょくそくはつ no
  exposed.a.01: さらされる verb object=に
  exposed.a.02: むき出し/むきだし no
  extinct.a.01: 絶滅する/ぜつめつする verb
  faulty.a.01: 欠陥がある/けっかんがある verb plain
  fertile.a.01: 繁殖力がある/はんしょくりょくがある verb plain
  fertile.a.02: 豊か/ゆたか
  fertile.a.04: 肥沃/ひよく
  filled.a.01: 満ちる/みちる verb object=に
  filmed.a.01: 撮影される/さつえいされる verb
  filthy.a.01: 不潔/ふけつ
  finished.a.01: 完成する/かんせいする verb
  finished.a.02: 終わる/おわる verb
  firm.a.01: 固い/かたい
  firm.a.02: 硬い/かたい
  firm.a.03: 力強い/ちからづよい
  firm.a.04: 確定的/かくていてき
  firm.a.05: しっかりする verb
  firm.a.06: 堅調/けんちょう
  fixed.a.01: 一定/いってい no
  fixed.a.02: 固定される/こていされる verb
  fixed.a.03: 固定される/こていされる verb
  fixed.a.04: 固定/こてい no
  flexible.a.01: 柔軟/じゅうなん
  flexible.a.02: 柔軟/じゅうなん
  flimsy.a.01: もろい
  floating.a.01: 浮かんでいる/うかんでいる verb plain
  fragile.a.01: 壊れやすい/こわれやすい
  fragile.a.02: もろい
  free.a.01: [自由/じゆう, 無料/むりょう no collocate]
  free.a.03: 無料/むりょう no
  free.a.04: 空く/あく verb
  free.a.06: 自由/じゆう
  free.a.07: 暇/ひま
  fresh.a.01: 新鮮/しんせん
  fresh.a.02: 新た/あらた
  fresh.a.03: [爽やか/さわやか, 新鮮/しんせん collocate]
  fresh.a.04: 斬新/ざんしん
  fresh.a.05: 生/なま no
  fresh.a.06: 淡水/たんすい no
  fresh.a.08: 元気/げんき
  fresh.a.11: 新しい/あたらしい
  friable.a.01: もろい
  fried.a.01: [揚げる/あげる verb, 炒める/いためる verb collocate]
  frozen.a.01: 凍る/こおる verb
  frozen.a.02: 凍りつく/こおりつく verb
  frozen.a.05: 冷凍/れいとう no
  frozen.a.06: 凍結される/とうけつされる verb
  full.a.01: [いっぱい no object=で, 完全/かんぜん collocate]
  full.a.02: 完全/かんぜん
  full.a.03: 全面的/ぜんめんてき
  full.a.04: [満腹/まんぷく no, 完全/かんぜん collocate]
  glued.a.01: 貼られる/はられる verb
  gone.a.01: なくなる verb
  gone.a.02: 亡くなる/なくなる verb
  gone.a.03: 過ぎ去る/すぎさる verb
  grilled.a.01: 焼く/やく verb
  grimy.a.01: 汚れる/よごれる verb
  handheld.a.01: 携帯型/けいたいがた no
  handmade.a.01: 手作り/てづくり no
  hazardous.a.01: 危険/きけん
  heated.a.01: 温められる/あたためられる verb
  heated.a.02: 白熱する/はくねつする verb
  hidden.a.01: 隠される/かくされる verb
  homemade.a.01: 手作り/てづくり no
  idle.a.01: 何もしていない/なにもしていない
  idle.a.02: 根拠がない/こんきょがない
  imperfect.a.01: 不完全/ふかんぜん
  improved.a.01: 改善される/かいぜんされる verb
  improved.a.02: 改善される/かいぜんされる verb
  in_operation.a.01: 稼働中/かどうちゅう no
  in_use.a.01: 使用中/しようちゅう no
  in_use.a.02: 使用中/しようちゅう no
  inactive.a.01: 不活性/ふかっせい
  inactive.a.07: 活動していない/かつどうしていない
  incomplete.a.01: 不完全/ふかんぜん
  incomplete.a.02: 未完成/みかんせい no
  inert.a.01: 動かない/うごかない
  inert.a.02: 不活性/ふかっせい
  inscribed.a.01: 刻まれる/きざまれる verb
  insecure.a.01: 不安定/ふあんてい
  insecure.a.03: 自信がない/じしんがない
  insoluble.a.01: 不溶性/ふようせい no
  insoluble.a.02: 解決できない/かいけつできない
  intact.a.01: 無傷/むきず no
  integrated.a.01: 統合される/とうごうされる verb
  interlocking.a.01: 絡み合う/からみあう verb
  interwoven.a.01: 絡み合う/からみあう verb
  involved.a.01: 関わる/かかわる verb object=に
  involved.a.02: 巻き込まれる/まきこまれる verb object=に
  iron.a.01: 鉄/てつ no
  irreparable.a.01: 取り返しがつかない/とりかえしがつかない
  irreversible.a.01: 取り返しがつかない/とりかえしがつかない
  isolated.a.01: 散発的/さんぱつてき
  isolated.a.02: 孤立する/こりつする verb
  isolated.a.03: 孤立する/こりつする verb
  jeweled.a.01: 宝石をちりばめる/ほうせきをちりばめる verb
  jumbled.a.01: 雑然とする/ざつぜんとする verb
  labeled.a.01: ラベル付き/ラベルつき no
  laden.a.01: 満載/まんさい no
  lighted.a.01: 火がつく/ひがつく verb
  lighted.a.02: 明かりがつく/あかりがつく verb
  limp.a.01: ぐったりする verb
  lined.a.01: 並ぶ/ならぶ verb
  lined.a.02: しわがある verb plain
  liquid.a.01: 液体/えきたい no
  loaded.a.01: 満載/まんさい no
  loaded.a.02: 装填される/そうてんされる verb
  locked.a.90: 鍵がかかる/かぎがかかる verb
  lost.a.01: [失われる/うしなわれる verb, 道に迷う/みちにまよう verb collocate]
  lost.a.02: 道に迷う/みちにまよう verb
  lost.a.04: 負ける/まける verb
  lowered.a.01: 下がる/さがる verb
  made.a.01: 作られる/つくられる verb
  manufactured.a.01: 製造される/せいぞうされる verb
  melted.a.01: 溶ける/とける verb
  messy.a.01: 散らかる/ちらかる verb
  misplaced.a.01: 場違い/ばちがい na
  misplaced.a.02: 置き忘れる/おきわすれる verb
  missing.a.01: [行方不明/ゆくえふめい no computing=見つからない/みつからない, 見つからない/みつからない collocate]
  missing.a.02: 欠ける/かける verb
  mixed.a.01: 混ざる/まざる verb
  mobile.a.01: 移動する/いどうする verb plain
  mobile.a.02: [移動式/いどうしき no, 携帯/けいたい prefix collocate]
  modified.a.01: 修正される/しゅうせいされる verb
  moist.a.01: 湿る/しめる verb godan
  molten.a.01: 溶ける/とける verb
  motionless.a.01: 動かない/うごかない
  mounted.a.01: 取り付けられる/とりつけられる verb
  moving.a.01: 動いている/うごいている verb plain
  moving.a.02: 感動的/かんどうてき
  muddy.a.01: ぬかるむ verb
  muddy.a.02: 泥だらけ/どろだらけ no
  neat.a.01: きちんとする verb
  neat.a.02: 丁寧/ていねい
  neat.a.03: 巧み/たくみ
  neglected.a.01: 無視される/むしされる verb
  neglected.a.02: 放置される/ほうちされる verb
  obtainable.a.01: 入手できる/にゅうしゅできる verb plain
  occluded.a.01: 詰まる/つまる verb
  occupied.a.01: 使用中/しようちゅう no
  occupied.a.02: 占領される/せんりょうされる verb
  off.a.01: 消える/きえる verb
  off.a.03: 中止/ちゅうし no
  off.a.04: 傷む/いたむ verb
  off.a.05: 休み/やすみ no
  on.a.01: ついている verb plain
  on.a.02: 予定通り/よていどおり no
  on_hand.a.01: 手元にある/てもとにある verb plain
  on_the_job.a.01: 勤務中/きんむちゅう no
  open.a.01: [開く/あく verb, 未解決/みかいけつ no collocate]
  open.a.02: 開く/あく verb
  open.a.03: 無防備/むぼうび
  open.a.04: 公開/こうかい no
  open.a.05: 開く/ひらく verb
  open.a.06: 空く/あく verb
  open.a.07: 開かれる/ひらかれる verb
  open.a.12: 未解決/みかいけつ no
  open.a.15: 前向き/まえむき object=に
  opened.a.01: 開く/ひらく verb
  operating.a.01: 運営/うんえい no
  operating.a.02: 稼働中/かどうちゅう no
  operational.a.01: 運用上/うんようじょう no
  operational.a.02: 稼働中/かどうちゅう no
  operational.a.03: 作戦上/さくせんじょう no
  ordered.a.01: 整然とする/せいぜんとする verb
  orderly.a.01: 整然とする/せいぜんとする verb
  orderly.a.02: きちんとする verb
  out.a.01: [アウト no, 外出中/がいしゅつちゅう no collocate]
  out.a.02: 消える/きえる verb
  over.a.01: 終わる/おわる verb
  packed.a.01: 満員/まんいん no
  painted.a.01: 塗られる/ぬられる verb
  parked.a.01: 駐車する/ちゅうしゃする verb
  pasted.a.01: 貼られる/はられる verb
  paved.a.01: 舗装される/ほそうされる verb
  peaceable.a.01: 穏やか/おだやか
  perilous.a.01: 危険/きけん
  planned.a.01: 予定される/よていされる verb
  planned.a.02: 計画的/けいかくてき
  polluted.a.01: 汚染される/おせんされる verb
  porous.a.01: 多孔質/たこうしつ no
  porous.a.02: 多孔質/たこうしつ no
  portable.a.01: 携帯用/けいたいよう no
  powdered.a.01: 粉末状/ふんまつじょう no
  powdery.a.01: 粉末状/ふんまつじょう no
  precarious.a.01: 不安定/ふあんてい
  prepared.a.01: 用意される/よういされる verb
  prepared.a.02: 準備ができる/じゅんびができる verb object=の
  preserved.a.01: 保存される/ほぞんされる verb
  primed.a.01: 準備ができる/じゅんびができる verb
  printed.a.90: 印刷される/いんさつされる verb
  prostrate.a.01: うつぶせ no
  protected.a.01: 保護される/ほごされる verb
  protective.a.01: 保護用/ほごよう no
  protective.a.02: 過保護/かほご
  published.a.01: 出版される/しゅっぱんされる verb
  published.a.02: 公表される/こうひょうされる verb
  punctured.a.01: 穴が開く/あながあく verb
  pure.a.01: 純粋/じゅんすい
  pure.a.02: 全く/まったく no
  pure.a.03: 純粋/じゅんすい
  ragged.a.01: ぼろぼろ no
  ranging.a.01: 放浪する/ほうろうする verb plain
  raw.a.01: 未加工/みかこう no
  raw.a.02: ひりひりする verb plain
  raw.a.03: 生/なま no
  raw.a.07: 未加工/みかこう no
  read-only.a.90: 読み取り専用/よみとりせんよう no
  ready.a.01: 準備ができる/じゅんびができる verb object=の clause=bare
  ready.a.02: すぐに使える/すぐにつかえる verb plain
  ready.a.03: 覚悟ができる/かくごができる verb
  reclaimed.a.01: 再生される/さいせいされる verb
  recorded.a.01: [記録される/きろくされる verb, 録音される/ろくおんされる verb collocate]
  recyclable.a.01: 再利用できる/さいりようできる verb plain
  renewable.a.01: 更新できる/こうしんできる verb plain
  renewable.a.02: 再生可能/さいせいかのう
  resistant.a.01: 耐性がある/たいせいがある verb plain object=に
  resistant.a.02: 耐性がある/たいせいがある verb plain object=に
  reusable.a.01: 再利用できる/さいりようできる verb plain
  reversible.a.01: 元に戻せる/もとにもどせる verb plain
  reversible.a.02: リバーシブル no
  revised.a.01: 改訂される/かいていされる verb
  rigid.a.01: 硬い/かたい
  rigid.a.02: 厳格/げんかく
  rigid.a.03: 硬直する/こうちょくする verb
  ripe.a.01: 熟す/じゅくす verb
  risky.a.01: 危険/きけん
  roasted.a.01: 焼く/やく verb
  robust.a.01: 頑丈/がんじょう
  rocky.a.01: 岩だらけ/いわだらけ no
  roiling.a.01: 渦巻く/うずまく verb plain
  rotten.a.01: ひどい
  rotten.a.02: 腐る/くさる verb
  rotten.a.03: 腐る/くさる verb
  ruffled.a.01: 波立つ/なみだつ verb
  ruffled.a.02: フリル付き/フリルつき no
  rugged.a.01: 頑丈/がんじょう
  run-down.a.01: 荒れ果てる/あれはてる verb
  runaway.a.01: 暴走する/ぼうそうする verb
  running.a.01: 流れる/ながれる verb plain
  rusty.a.01: さびる verb
  rusty.a.02: さび色/さびいろ no
  safe.a.01: 安全/あんぜん
  safe.a.02: 安全/あんぜん
  scattered.a.01: 散らばる/ちらばる verb
  scheduled.a.01: 予定される/よていされる verb
  seated.a.01: 座っている/すわっている verb plain
  secondhand.a.01: また聞き/またぎき no
  secondhand.a.02: 中古/ちゅうこ no
  secure.a.01: 安心する/あんしんする verb
  secure.a.02: 安全/あんぜん
  secure.a.03: しっかりする verb
  secure.a.04: 安全/あんぜん
  secure.a.05: 安定する/あんていする verb
  selected.a.01: 選ばれる/えらばれる verb
  self-contained.a.01: 自己完結する/じこかんけつする verb
  separable.a.01: 分離できる/ぶんりできる verb plain
  separated.a.01: 離れる/はなれる verb object=から
  serene.a.01: 穏やか/おだやか
  serviceable.a.01: 使える/つかえる verb plain
  set.a.01: 準備ができる/じゅんびができる verb
  set.a.02: 決まる/きまる verb
  settled.a.01: 解決する/かいけつする verb
  settled.a.02: 定住する/ていじゅうする verb
  shabby.a.01: みすぼらしい
  shackled.a.01: 足かせをはめられる/あしかせをはめられる verb
  shielded.a.01: 保護される/ほごされる verb
  shifting.a.01: 変化する/へんかする verb plain
  shod.a.01: 靴を履く/くつをはく verb
  shut.a.01: 閉まる/しまる verb
  shut.a.02: 閉じる/とじる verb
  signed.a.01: 署名される/しょめいされる verb
  slashed.a.02: 切り込みが入る/きりこみがはいる verb godan
  slippery.a.01: 滑りやすい/すべりやすい
  smoked.a.01: 薫製/くんせい no
  sodden.a.01: びしょぬれ no
  soiled.a.01: 汚れる/よごれる verb
  solid.a.01: しっかりする verb
  solid.a.02: 固体/こたい no
  solid.a.03: 中まで詰まる/なかまでつまる verb
  solid.a.04: 純粋/じゅんすい
  solid.a.07: 頑丈/がんじょう
  solid.a.08: 硬い/かたい
  solid.a.12: 確か/たしか
  soluble.a.01: 溶けやすい/とけやすい
  splattered.a.01: 飛び散る/とびちる verb
  spotless.a.01: 染み一つない/しみひとつない
  spread-out.a.01: 広がる/ひろがる verb
  spread.a.01: 広がる/ひろがる verb
  stable.a.01: 安定する/あんていする verb
  stable.a.02: 安定する/あんていする verb
  stagnant.a.01: よどむ verb
  stagnant.a.02: 停滞する/ていたいする verb
  stained.a.01: 汚れる/よごれる verb
  standardized.a.01: 標準化される/ひょうじゅんかされる verb
  static.a.01: 静止する/せいしする verb
  static.a.03: 静的/せいてき
  stationary.a.01: 静止する/せいしする verb
  steady.a.01: 着実/ちゃくじつ
  steady.a.02: 安定する/あんていする verb
  steady.a.03: しっかりする verb
  steamed.a.01: 蒸す/むす verb
  stiff.a.01: [硬い/かたい, こわばる verb collocate]
  stiff.a.02: 強い/つよい
  stiff.a.03: 堅苦しい/かたくるしい
  stiff.a.06: 硬い/かたい
  still.a.01: 静止する/せいしする verb
  still.a.02: 静か/しずか
  still.a.03: 穏やか/おだやか
  stolen.a.90: 盗まれる/ぬすまれる verb
  stout.a.01: 頑丈/がんじょう
  stout.a.02: 太る/ふとる verb
  stray.a.01: はぐれる verb
  stray.a.02: 野良/のら prefix
  streaming.a.01: 流れる/ながれる verb plain
  streamlined.a.01: 合理化される/ごうりかされる verb
  streamlined.a.02: 流線形/りゅうせんけい no
  stricken.a.01: 被災する/ひさいする verb
  structured.a.01: 構造化される/こうぞうかされる verb
  struggling.a.01: 苦しんでいる/くるしんでいる verb plain
  stuck.a.01: 動けない/うごけない
  stuck.a.02: 行き詰まる/いきづまる verb
  sturdy.a.01: 頑丈/がんじょう
  surrounded.a.01: 囲まれる/かこまれる verb object=に
  surviving.a.01: 生き残る/いきのこる verb
  susceptible.a.01: 影響を受けやすい/えいきょうをうけやすい object=の
  suspended.a.01: 浮遊する/ふゆうする verb
  tailored.a.02: オーダーメード no
  tangled.a.01: もつれる verb
  tattered.a.01: ぼろぼろ no
  tested.a.01: 実証される/じっしょうされる verb
  through.a.01: 終わる/おわる verb
  tidy.a.01: きちんとする verb
  tied.a.01: 縛られる/しばられる verb
  torn.a.01: 破れる/やぶれる verb
  torn.a.02: 引き裂かれる/ひきさかれる verb
  tottering.a.01: よろめく verb plain
  tousled.a.01: 乱れる/みだれる verb
  trained.a.01: 訓練される/くんれんされる verb
  treated.a.01: 処理される/しょりされる verb
  treated.a.02: 治療される/ちりょうされる verb
  turbulent.a.01: 激動/げきどう no
  turbulent.a.02: 荒れる/あれる verb
  turned.a.01: 回転する/かいてんする verb
  unaccompanied.a.01: 同伴者がいない/どうはんしゃがいない
  unaccompanied.a.02: 無伴奏/むばんそう no
  unadjusted.a.01: 未調整/みちょうせい no
  unaffected.a.01: 影響を受けない/えいきょうをうけない
  unassisted.a.01: 自力/じりき no
  unavailable.a.01: 利用できない/りようできない
  unchanged.a.01: 変わっていない/かわっていない
  unclean.a.01: 不潔/ふけつ
  under_fire.a.01: 非難を浴びる/ひなんをあびる verb
  undeveloped.a.01: 未発達/みはったつ no
  undeveloped.a.02: 未開発/みかいはつ no
  unfinished.a.01: 未完成/みかんせい no
  unfrozen.a.01: 凍っていない/こおっていない
  unified.a.01: 統一される/とういつされる verb
  uniformed.a.01: 制服姿/せいふくすがた no
  unlined.a.01: 裏地がない/うらじがない
  unlocked.a.01: 鍵がかかっていない/かぎがかかっていない
  unmolested.a.01: 邪魔されない/じゃまされない
  unobtainable.a.01: 入手できない/にゅうしゅできない
  unoccupied.a.01: 空く/あく verb
  unpaired.a.01: 片方/かたほう no
  unprepared.a.01: 準備ができていない/じゅんびができていない
  unresolved.a.01: 未解決/みかいけつ no
  unsafe.a.01: 危険/きけん
  unsolved.a.01: 未解決/みかいけつ no
  unstable.a.01: 不安定/ふあんてい
  unstained.a.01: 染み一つない/しみひとつない
  unstructured.a.01: 構造化されていない/こうぞうかされていない
  untidy.a.01: 散らかる/ちらかる verb
  untouched.a.01: 手つかず/てつかず no
  unused.a.01: 未使用/みしよう no
  up.a.01: 上がる/あがる verb
  up.a.02: 起きる/おきる verb
  upraised.a.01: 高く上げる/たかくあげる verb
  usable.a.01: 使える/つかえる verb plain
  useable.a.01: 使える/つかえる verb plain
  used.a.01: 使われる/つかわれる verb
  used.a.03: 中古/ちゅうこ no
  vacant.a.01: うつろ
  vacant.a.02: 空く/あく verb
  vanished.a.01: 消える/きえる verb
  variable.a.01: 変わりやすい/かわりやすい
  variable.a.03: 可変/かへん no
  veiled.a.01: 覆われる/おおわれる verb object=に
  virgin.a.01: 手つかず/てつかず no
  virgin.a.02: 処女/しょじょ no
  volatile.a.01: 揮発性/きはつせい no
  volatile.a.02: 不安定/ふあんてい
  volatile.a.04: 変動が激しい/へんどうがはげしい
  vulnerable.a.01: 脆弱/ぜいじゃく object=に
  vulnerable.a.02: 弱い/よわい object=に
  vulnerable.a.03: 傷つきやすい/きずつきやすい
  waiting.a.01: 待機中/たいきちゅう no
  wandering.a.01: 放浪する/ほうろうする verb plain
  washed.a.01: 洗う/あらう verb
  waterproof.a.01: 防水/ぼうすい no
  weightless.a.01: 無重力/むじゅうりょく no
  well-kept.a.01: 手入れが行き届く/ていれがいきとどく verb
  wet.a.01: ぬれる verb
  wet.a.02: 乾いていない/かわいていない
  wild.a.01: 乱暴/らんぼう
  wild.a.02: [野生/やせい no, 当てずっぽう/あてずっぽう no collocate]
  wild.a.03: 熱狂的/ねっきょうてき
  wild.a.06: とっぴ
  wild.a.10: 荒涼とする/こうりょうとする verb
  wild.a.13: 荒れる/あれる verb
  wiped_out.a.01: 全滅する/ぜんめつする verb
  working.a.01: 働いている/はたらいている verb plain
  working.a.02: 実用的/じつようてき
  working.a.03: 暫定的/ざんていてき
  working.a.04: 動いている/うごいている verb plain
  worn.a.01: すり切れる/すりきれる verb
  worn.a.02: やつれる verb
  wrapped.a.01: 包まれる/つつまれる verb object=に
  wrinkled.a.01: しわだらけ no
  writhing.a.01: 身もだえする/みもだえする verb plain
