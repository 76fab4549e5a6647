# Adjectives of the result of an action.
words:
  abandoned.a.01: 見捨てられる/みすてられる verb
  deserted.a.01: 人けがない/ひとけがない
  aflame.a.02: 燃えている/もえている verb plain
  aflare.a.02: 燃えている/もえている verb plain
  established.a.02: 定着する/ていちゃくする verb
  activated.a.01: 活性化される/かっせいかされる verb
  adaptable.a.01: 適応力がある/てきおうりょくがある verb plain
  adjustable.a.01: 調節できる/ちょうせつできる verb plain
  adjusted.a.01: 調整される/ちょうせいされる verb
  advanced.a.01: 進む/すすむ verb
  aerated.a.01: 通気される/つうきされる verb
  aerated.a.02: 炭酸入り/たんさんいり no
  affected.a.01: 影響を受ける/えいきょうをうける verb
  afloat.a.02: 浮かぶ/うかぶ verb
  planned.a.02: 計画的/けいかくてき
  gaping.a.01: ぽかんと開く/ぽかんとあく verb
  airy.a.01: 風通しが良い/かぜとおしがよい
  airtight.a.02: 気密/きみつ no
  amended.a.01: 修正される/しゅうせいされる verb
  wiped_out.a.01: 全滅する/ぜんめつする verb
  dressed.a.01: 服を着る/ふくをきる verb
  aroused.a.01: 目覚める/めざめる verb
  arranged.a.01: 並べられる/ならべられる verb
  arranged.a.02: 手配される/てはいされる verb
  awakened.a.01: 目覚める/めざめる verb
  baked.a.02: 焼く/やく verb
  balanced.a.01: バランスが取れる/バランスがとれる verb
  based.a.01: 基づく/もとづく verb object=に
  battered.a.01: ぼろぼろ no
  jeweled.a.01: 宝石をちりばめる/ほうせきをちりばめる verb
  dilapidated.a.01: 荒れ果てる/あれはてる verb
  crumpled.a.01: しわくちゃ no
  bespectacled.a.01: 眼鏡をかける/めがねをかける verb
  tailored.a.02: オーダーメード no
  bigoted.a.01: 偏狭/へんきょう
  bland.a.02: 味気ない/あじけない
  boiled.a.01: [ゆでる verb, 沸かす/わかす verb collocate]
  bound.a.01: 縛られる/しばられる verb
  bound.a.02: 結合する/けつごうする verb
  bound.a.03: 製本される/せいほんされる verb
  grilled.a.01: 焼く/やく verb
  broken.a.04: 破られる/やぶられる verb
  disordered.a.01: 乱れる/みだれる verb
  broken.a.11: 壊れる/こわれる verb
  built.a.01: 建てられる/たてられる verb
  burnt.a.01: 焦げる/こげる verb
  bushy.a.01: もじゃもじゃ no
  shaggy.a.01: 毛むくじゃら/けむくじゃら no
  canned.a.02: 缶詰/かんづめ no
  carbonated.a.01: 炭酸入り/たんさんいり no
  carpeted.a.01: じゅうたん敷き/じゅうたんじき no
  carved.a.01: 彫られる/ほられる verb
  carven.a.01: 彫られる/ほられる verb
  chaotic.a.01: 混沌とする/こんとんとする verb
  choked.a.01: 詰まる/つまる verb
  churning.a.01: 渦巻く/うずまく verb plain
  roiling.a.01: 渦巻く/うずまく verb plain
  turbulent.a.02: 荒れる/あれる verb
  cleared.a.01: 片付く/かたづく verb
  clinched.a.01: 握りしめる/にぎりしめる verb
  closed.a.01: 閉まる/しまる verb
  closed.a.04: 閉じる/とじる verb
  shut.a.02: 閉じる/とじる verb
  clad.a.01: 服を着る/ふくをきる verb
  cohesive.a.02: まとまりがある verb plain
  all_over.a.01: 終わる/おわる verb
  over.a.01: 終わる/おわる verb
  compressed.a.01: 圧縮される/あっしゅくされる verb
  concentrated.a.01: 集中する/しゅうちゅうする verb object=に
  conjugated.a.01: 共役/きょうやく no
  cooked.a.01: 調理される/ちょうりされる verb
  crowded.a.01: 混む/こむ verb object=で
  custom.a.01: オーダーメード no
  cut.a.01: 切られる/きられる verb
  damaged.a.01: 損傷する/そんしょうする verb
  dangerous.a.01: 危険/きけん
  deep-seated.a.01: 根深い/ねぶかい
  desperate.a.03: 自暴自棄/じぼうじき
  destroyed.a.01: 破壊される/はかいされる verb
  ruined.a.01: 荒廃する/こうはいする verb
  developed.a.01: 発達する/はったつする verb
  developed.a.02: 先進/せんしん prefix
  diffuse.a.01: 拡散する/かくさんする verb
  disorganized.a.01: 雑然とする/ざつぜんとする verb
  dispersed.a.01: 散らばる/ちらばる verb
  spread.a.01: 広がる/ひろがる verb
  forgotten.a.01: 忘れられる/わすれられる verb
  separable.a.01: 分離できる/ぶんりできる verb plain
  dissolved.a.01: 溶ける/とける verb
  distributed.a.01: 分散型/ぶんさんがた no
  divided.a.01: 分かれる/わかれる verb
  do-it-yourself.a.01: 手作り/てづくり no
  done.a.01: 終わる/おわる verb
  through.a.01: 終わる/おわる verb
  done.a.02: 火が通る/ひがとおる verb
  gone.a.01: なくなる verb
  dried.a.02: 乾燥する/かんそうする verb
  dry.a.09: 無味乾燥/むみかんそう
  dusty.a.01: ほこりっぽい
  edible.a.01: 食べられる/たべられる verb plain
  in_effect.a.01: 有効/ゆうこう
  effective.a.04: 有効/ゆうこう
  elastic.a.01: 弾力がある/だんりょくがある verb plain
  elastic.a.02: 柔軟/じゅうなん
  elevated.a.01: 高架/こうか no
  embedded.a.01: 埋め込まれる/うめこまれる verb
  employed.a.01: 雇われる/やとわれる verb
  encrypted.a.90: 暗号化される/あんごうかされる verb
  established.a.01: 確立する/かくりつする verb
  explosive.a.01: 爆発的/ばくはつてき
  extant.a.01: 現存する/げんそんする verb plain
  spread-out.a.01: 広がる/ひろがる verb
  widespread.a.02: 広範囲/こうはんい no
  shackled.a.01: 足かせをはめられる/あしかせをはめられる verb
  plastic.a.01: プラスチック no
  filmed.a.01: 撮影される/さつえいされる verb
  finished.a.01: 完成する/かんせいする verb
  finished.a.02: 終わる/おわる verb
  firm.a.04: 確定的/かくていてき
  frozen.a.05: 冷凍/れいとう no
  flexible.a.02: 柔軟/じゅうなん
  floating.a.01: 浮かんでいる/うかんでいる verb plain
  free.a.04: 空く/あく verb
  free.a.06: 自由/じゆう
  fresh.a.05: 生/なま no
  fried.a.01: [揚げる/あげる verb, 炒める/いためる verb collocate]
  ruffled.a.02: フリル付き/フリルつき no
  frozen.a.06: 凍結される/とうけつされる verb
  gaseous.a.01: 気体/きたい no
  handheld.a.01: 携帯型/けいたいがた no
  handmade.a.01: 手作り/てづくり no
  hazardous.a.01: 危険/きけん
  risky.a.01: 危険/きけん
  hired.a.01: 雇われる/やとわれる verb
  homemade.a.01: 手作り/てづくり no
  neglected.a.01: 無視される/むしされる verb
  impressed.a.01: 感銘を受ける/かんめいをうける verb object=に
  improved.a.01: 改善される/かいぜんされる verb
  in_use.a.02: 使用中/しようちゅう no
  integrated.a.01: 統合される/とうごうされる verb
  unified.a.01: 統一される/とういつされる verb
  industrial.a.02: 工業/こうぎょう prefix
  inedible.a.01: 食べられない/たべられない
  inseparable.a.01: 切り離せない/きりはなせない
  inverted.a.01: 逆さ/さかさ no
  involved.a.02: 巻き込まれる/まきこまれる verb object=に
  irreparable.a.01: 取り返しがつかない/とりかえしがつかない
  packed.a.01: 満員/まんいん no
  well-kept.a.01: 手入れが行き届く/ていれがいきとどく verb
  labeled.a.01: ラベル付き/ラベルつき no
  legitimate.a.03: 正当/せいとう
  lighted.a.01: 火がつく/ひがつく verb
  liquid.a.01: [液体/えきたい no, 流動/りゅうどう prefix collocate]
  loaded.a.02: 装填される/そうてんされる verb
  locked.a.90: 鍵がかかる/かぎがかかる verb
  lost.a.01: [失われる/うしなわれる verb, 道に迷う/みちにまよう verb collocate]
  lost.a.04: 負ける/まける verb
  lowered.a.01: 下がる/さがる verb
  made.a.01: 作られる/つくられる verb
  manufactured.a.01: 製造される/せいぞうされる verb
  medium.a.02: ミディアム no
  melted.a.01: 溶ける/とける verb
  misplaced.a.02: 置き忘れる/おきわすれる verb
  misplaced.a.01: 場違い/ばちがい na
  missing.a.01: [行方不明/ゆくえふめい no computing=見つからない/みつからない, 見つからない/みつからない collocate]
  nomadic.a.01: 遊牧/ゆうぼく no
  mobile.a.01: 移動する/いどうする verb plain
  wandering.a.01: 放浪する/ほうろうする verb plain
  modified.a.01: 修正される/しゅうせいされる verb
  modular.a.01: モジュール式/モジュールしき no
  molten.a.01: 溶ける/とける verb
  raw.a.01: 未加工/みかこう no
  neglected.a.02: 放置される/ほうちされる verb
  occluded.a.01: 詰まる/つまる verb
  occupied.a.02: [占領される/せんりょうされる verb, 忙しい/いそがしい object=で collocate]
  off.a.01: 消える/きえる verb
  off.a.03: 中止/ちゅうし no
  off.a.05: 休み/やすみ no
  on.a.01: ついている verb plain
  on.a.02: 予定通り/よていどおり no
  open-ended.a.01: 制限がない/せいげんがない
  open.a.01: [開く/あく verb, 未解決/みかいけつ no collocate, 率直/そっちょく collocate, 広々とする/ひろびろとする verb collocate]
  open.a.02: 開く/あく verb
  open.a.05: 開く/ひらく verb
  opened.a.01: 開く/ひらく verb
  open.a.07: 開かれる/ひらかれる verb
  operating.a.01: 運営/うんえい no
  operational.a.01: 運用上/うんようじょう no
  in_operation.a.01: 稼働中/かどうちゅう no
  operating.a.02: 稼働中/かどうちゅう no
  organized.a.01: 組織的/そしきてき
  out.a.01: [アウト no, 外出中/がいしゅつちゅう no collocate]
  overdone.a.02: 焼き過ぎ/やきすぎ no
  painted.a.01: 塗られる/ぬられる verb
  parked.a.01: 駐車する/ちゅうしゃする verb
  perilous.a.01: 危険/きけん
  paved.a.01: 舗装される/ほそうされる verb
  punctured.a.01: 穴が開く/あながあく verb
  planned.a.01: 予定される/よていされる verb
  porous.a.02: 多孔質/たこうしつ no
  portable.a.01: 携帯用/けいたいよう no
  precocious.a.01: 早熟/そうじゅく
  preserved.a.01: 保存される/ほぞんされる verb
  predetermined.a.01: 所定/しょてい no
  printed.a.90: 印刷される/いんさつされる verb
  published.a.02: 公表される/こうひょうされる verb
  proven.a.01: 実証済み/じっしょうずみ no
  published.a.01: 出版される/しゅっぱんされる verb
  waterproof.a.01: 防水/ぼうすい no
  raised.a.01: 盛り上がる/もりあがる verb
  rampant.a.01: まん延する/まんえんする verb
  ranging.a.01: 放浪する/ほうろうする verb plain
  rare.a.06: レア no
  raw.a.03: [生/なま no, 生々しい/なまなましい collocate]
  read-only.a.90: 読み取り専用/よみとりせんよう no
  ready-made.a.01: 既製/きせい no
  recorded.a.01: [記録される/きろくされる verb, 録音される/ろくおんされる verb collocate]
  regular.a.03: 通常/つうじょう no
  renewable.a.01: 更新できる/こうしんできる verb plain
  renewable.a.02: 再生可能/さいせいかのう
  reclaimed.a.01: 再生される/さいせいされる verb
  retired.a.01: [退職する/たいしょくする verb, 引退する/いんたいする verb collocate]
  reversible.a.02: リバーシブル no
  revised.a.01: 改訂される/かいていされる verb
  rigid.a.02: 厳格/げんかく
  ruffled.a.01: 波立つ/なみだつ verb
  roasted.a.01: 焼く/やく verb
  running.a.01: 流れる/ながれる verb plain
  scattered.a.01: 散らばる/ちらばる verb
  seated.a.01: 座っている/すわっている verb plain
  selected.a.01: 選ばれる/えらばれる verb
  suicidal.a.01: 自滅的/じめつてき
  spaced.a.01: 間隔を空ける/かんかくをあける verb
  settled.a.01: 解決する/かいけつする verb
  shifting.a.01: 変化する/へんかする verb plain
  shod.a.01: 靴を履く/くつをはく verb
  closed.a.03: 閉まる/しまる verb
  shut.a.01: 閉まる/しまる verb
  signed.a.01: 署名される/しょめいされる verb
  slashed.a.02: 切り込みが入る/きりこみがはいる verb godan
  smoked.a.01: 薫製/くんせい no
  snowy.a.02: 雪に覆われる/ゆきにおおわれる verb
  solid-state.a.01: 固体/こたい no
  solid.a.02: 固体/こたい no
  spare.a.03: 空く/あく verb
  free.a.07: 暇/ひま
  stained.a.01: 汚れる/よごれる verb
  standard.a.01: 標準的/ひょうじゅんてき
  standardized.a.01: 標準化される/ひょうじゅんかされる verb
  steamed.a.01: 蒸す/むす verb
  stiff.a.01: [硬い/かたい, こわばる verb collocate, 厳しい/きびしい collocate, 凝る/こる verb collocate]
  stolen.a.90: 盗まれる/ぬすまれる verb
  stray.a.02: 野良/のら prefix
  streaming.a.01: 流れる/ながれる verb plain
  structured.a.01: 構造化される/こうぞうかされる verb
  stuck.a.01: 動けない/うごけない
  stuffy.a.03: 詰まる/つまる verb
  subject.a.03: 影響を受けやすい/えいきょうをうけやすい object=の
  surrounded.a.01: 囲まれる/かこまれる verb object=に
  surviving.a.01: 生き残る/いきのこる verb
  suspended.a.01: [浮遊する/ふゆうする verb, 停止される/ていしされる]
  tattered.a.01: ぼろぼろ no
  tested.a.01: 実証される/じっしょうされる verb
  thick.a.02: 濃い/こい
  tight.a.01: [きつい, 緊密/きんみつ collocate, 接戦/せっせん no collocate]
  tolerable.a.01: 許容できる/きょようできる verb plain
  resistant.a.02: 耐性がある/たいせいがある verb plain object=に
  torn.a.02: 引き裂かれる/ひきさかれる verb
  trained.a.01: 訓練される/くんれんされる verb
  treacherous.a.01: 油断できない/ゆだんできない
  treated.a.01: 処理される/しょりされる verb
  tied.a.01: 縛られる/しばられる verb
  turned.a.01: 回転する/かいてんする verb
  unaccompanied.a.02: 無伴奏/むばんそう no
  unadjusted.a.01: 未調整/みちょうせい no
  unlocked.a.01: 鍵がかかっていない/かぎがかかっていない
  undeveloped.a.01: 未発達/みはったつ no
  undeveloped.a.02: 未開発/みかいはつ no
  unfinished.a.01: 未完成/みかんせい no
  unfrozen.a.01: 凍っていない/こおっていない
  uniformed.a.01: 制服姿/せいふくすがた no
  uninhabited.a.01: 無人/むじん no
  united.a.01: 団結する/だんけつする verb
  unlined.a.01: 裏地がない/うらじがない
  unnoticed.a.01: 気づかれない/きづかれない
  unoccupied.a.01: 空く/あく verb
  unpaved.a.01: 未舗装/みほそう no
  unpublished.a.01: 未発表/みはっぴょう no
  unreleased.a.01: 未公開/みこうかい no
  unrestricted.a.01: 無制限/むせいげん no
  unsigned.a.01: 署名がない/しょめいがない
  unresolved.a.01: 未解決/みかいけつ no
  unsolved.a.01: 未解決/みかいけつ no
  unstained.a.01: 染み一つない/しみひとつない
  unstructured.a.01: 構造化されていない/こうぞうかされていない
  upraised.a.01: 高く上げる/たかくあげる verb
  used.a.01: 使われる/つかわれる verb
  variable.a.01: 変わりやすい/かわりやすい
  variable.a.03: 可変/かへん no
  veiled.a.01: 覆われる/おおわれる verb object=に
  verified.a.01: 検証済み/けんしょうずみ no
  volatile.a.01: 揮発性/きはつせい no
  snowy.a.01: 雪/ゆき no
  wide.a.03: 見開く/みひらく verb
  on_the_job.a.01: 勤務中/きんむちゅう no
  working.a.01: 働いている/はたらいている verb plain
  wrinkled.a.01: しわだらけ no
