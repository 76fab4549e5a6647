# Adjectives of the condition that a thing is in.
words:
  absent.a.01: [欠席する/けっせきする verb object=を source=を, 不在/ふざい no collocate]
  active.a.02: 現役/げんえき no
  fighting.a.01: 戦闘/せんとう no
  active.a.08: 有効/ゆうこう
  impromptu.a.01: 即興/そっきょう no
  parched.a.01: からから no
  flooded.a.01: 浸水する/しんすいする verb
  aged.a.04: 熟成する/じゅくせいする verb
  allergic.a.02: アレルギーがある verb plain object=に
  lone.a.01: 孤独/こどく
  lonely.a.01: 孤独/こどく
  alone.a.02: 孤独/こどく
  lawless.a.01: 無法/むほう
  arid.a.01: 乾燥する/かんそうする verb
  at_bay.a.01: 追い詰められる/おいつめられる verb
  loose.a.12: 逃げ出す/にげだす verb
  at_work.a.01: 勤務中/きんむちゅう no
  independent.a.02: 独立する/どくりつする verb object=から
  sovereign.a.01: 主権を持つ/しゅけんをもつ verb plain
  available.a.02: 手が空く/てがあく verb
  away.a.01: 不在/ふざい no
  barren.a.01: 不毛/ふもう
  bleak.a.02: 荒涼とする/こうりょうとする verb
  desolate.a.01: 荒涼とする/こうりょうとする verb
  devoid.a.01: 欠く/かく verb
  bedraggled.a.01: みすぼらしい
  dingy.a.01: 薄汚い/うすぎたない
  grimy.a.01: 汚れる/よごれる verb
  blank.a.01: 空白/くうはく no
  broken.a.01: [壊れる/こわれる verb, 割れる/われる verb collocate, 折れる/おれる verb collocate]
  broken.a.07: 片言/かたこと no
  busy.a.01: [忙しい/いそがしい object=で, 混み合う/こみあう verb collocate, 過密/かみつ collocate, 混雑する/こんざつする verb collocate]
  engaged.a.04: 使用中/しようちゅう no
  busy.a.05: 話し中/はなしちゅう no
  in_use.a.01: 使用中/しようちゅう no
  captive.a.01: 捕らわれる/とらわれる verb
  secret.a.02: 秘密/ひみつ no
  clandestine.a.01: 秘密/ひみつ no
  undercover.a.01: 潜入/せんにゅう no
  clean.a.01: [きれい na, 清潔/せいけつ collocate, 汚点のない/おてんのない fixed collocate, 公正/こうせい collocate]
  clear.a.07: 澄む/すむ verb
  clean.a.03: 澄む/すむ verb
  clean.a.04: きれい na
  clean.a.07: クリーン
  disguised.a.01: 変装する/へんそうする verb
  cluttered.a.01: 散らかる/ちらかる verb
  confused.a.03: 混乱する/こんらんする verb
  lost.a.02: 道に迷う/みちにまよう verb
  congested.a.01: 混雑する/こんざつする verb
  polluted.a.01: 汚染される/おせんされる verb
  contaminated.a.02: 汚染される/おせんされる verb
  dependent_on.a.01: 左右される/さゆうされる verb plain object=に
  depending_on.a.01: 左右される/さゆうされる verb plain object=に
  coordinated.a.01: 連携する/れんけいする verb
  corrupt.a.03: 破損する/はそんする verb
  covert.a.01: 秘密/ひみつ no
  run-down.a.01: 荒れ果てる/あれはてる verb
  raw.a.07: 未加工/みかこう no
  stagnant.a.01: よどむ verb
  rotten.a.02: 腐る/くさる verb
  defective.a.01: 欠陥がある/けっかんがある verb plain
  faulty.a.01: 欠陥がある/けっかんがある verb plain
  secure.a.05: 安定する/あんていする verb
  dependent.a.01: 依存する/いぞんする verb object=に
  dependent.a.02: 左右される/さゆうされる verb plain object=に
  detached.a.02: 切り離される/きりはなされる verb
  isolated.a.02: 孤立する/こりつする verb
  separated.a.01: 離れる/はなれる verb object=から
  dirty.a.01: 汚い/きたない
  soiled.a.01: 汚れる/よごれる verb
  unclean.a.01: 不潔/ふけつ
  split.a.01: 分裂する/ぶんれつする verb
  discrete.a.01: 個別/こべつ no
  distinct.a.03: 別個/べっこ no
  tousled.a.01: 乱れる/みだれる verb
  isolated.a.03: 孤立する/こりつする verb
  jumbled.a.01: 雑然とする/ざつぜんとする verb
  tentative.a.02: ためらいがち
  down.a.01: [下がる/さがる verb, 停止する/ていしする verb collocate]
  withered.a.02: 枯れる/かれる verb
  dried.a.01: 乾く/かわく verb
  dry.a.01: [乾く/かわく verb, 乾燥する/かんそうする verb collocate]
  sluggish.a.02: 低迷する/ていめいする verb
  empty.a.01: [空/から no, 空く/あく verb collocate, 空いている/あいている verb plain collocate, 人けがない/ひとけがない collocate]
  engaged.a.01: [没頭する/ぼっとうする verb object=に, 携わる/たずさわる verb object=に]
  entangled.a.02: もつれる verb
  existing.a.02: 現存する/げんそんする verb plain
  fallen.a.01: 落ちる/おちる verb
  flying.a.01: 空飛ぶ/そらとぶ fixed
  fertile.a.01: 繁殖力がある/はんしょくりょくがある verb plain
  filled.a.01: 満ちる/みちる verb object=に
  filthy.a.01: 不潔/ふけつ
  primed.a.01: 準備ができる/じゅんびができる verb
  set.a.01: 準備ができる/じゅんびができる verb
  fixed.a.02: 固定される/こていされる verb
  set.a.02: 決まる/きまる verb
  frayed.a.01: すり切れる/すりきれる verb
  free.a.01: [自由/じゆう, 無料/むりょう no collocate]
  fresh.a.11: 新しい/あたらしい
  unused.a.01: 未使用/みしよう no
  slovenly.a.01: だらしない
  frozen.a.02: 凍りつく/こおりつく verb
  full.a.01: [いっぱい no object=で, 完全/かんぜん collocate, 満員/まんいん no collocate, 詳しい/くわしい object=に collocate, 丸/まる prefix collocate]
  glassy.a.02: うつろ
  wild.a.10: 荒涼とする/こうりょうとする verb
  greasy.a.02: 油まみれ/あぶらまみれ no
  healthy.a.02: 健全/けんぜん
  spotless.a.01: 染み一つない/しみひとつない
  imperfect.a.01: 不完全/ふかんぜん
  impure.a.01: 不純/ふじゅん
  inactive.a.01: 不活性/ふかっせい
  inactive.a.07: 活動していない/かつどうしていない
  motionless.a.01: 動かない/うごかない
  static.a.01: 静止する/せいしする verb
  still.a.01: 静止する/せいしする verb
  incomplete.a.01: 不完全/ふかんぜん
  incomplete.a.02: 未完成/みかんせい no
  inert.a.01: 動かない/うごかない
  unsafe.a.01: 危険/きけん
  insecure.a.03: 自信がない/じしんがない
  interdependent.a.01: 相互に依存する/そうごにいぞんする verb
  stranded.a.01: 立ち往生する/たちおうじょうする verb
  absent.a.02: ない
  missing.a.02: 欠ける/かける verb
  laden.a.01: 満載/まんさい no
  loaded.a.01: 満載/まんさい no
  messy.a.01: 散らかる/ちらかる verb
  moving.a.01: 動いている/うごいている verb plain
  muddy.a.02: 泥だらけ/どろだらけ no
  neat.a.01: [きちんとする verb, うまい collocate]
  orderly.a.02: きちんとする verb
  neat.a.02: 丁寧/ていねい
  nonexistent.a.01: 存在しない/そんざいしない
  occupied.a.01: 使用中/しようちゅう no
  undecided.a.01: 未定/みてい no
  open.a.12: 未解決/みかいけつ no
  operational.a.03: 作戦上/さくせんじょう no
  overloaded.a.01: 過負荷/かふか no
  partial.a.01: [部分的/ぶぶんてき, 一部/いちぶ no collocate]
  peaceable.a.01: 穏やか/おだやか
  peaceful.a.01: [平和/へいわ, 安らか/やすらか collocate]
  pending.a.01: 保留中/ほりゅうちゅう no
  prepared.a.01: 用意される/よういされる verb
  provisional.a.01: 暫定的/ざんていてき
  tentative.a.01: 暫定的/ざんていてき
  processed.a.01: 加工済み/かこうずみ no
  pure.a.01: 純粋/じゅんすい
  worn-out.a.01: 使い古す/つかいふるす verb
  reactive.a.01: 反応性が高い/はんのうせいがたかい
  ready.a.01: [準備ができる/じゅんびができる verb object=の clause=bare, 即座/そくざ no collocate]
  ripe.a.01: [熟す/じゅくす verb, 熟成する/じゅくせいする verb collocate]
  runaway.a.01: 暴走する/ぼうそうする verb
  rusted.a.01: さびる verb
  rusty.a.01: さびる verb
  pure.a.03: 純粋/じゅんすい
  secure.a.01: 安心する/あんしんする verb
  secure.a.02: 安全/あんぜん
  separate.a.01: 別々/べつべつ no
  sketchy.a.01: 大ざっぱ/おおざっぱ
  sloppy.a.01: だらしない
  snug.a.01: 居心地が良い/いごこちがよい
  solid.a.03: 中まで詰まる/なかまでつまる verb
  sound.a.01: [健全/けんぜん, ぐっすりする verb collocate]
  stable.a.02: 安定する/あんていする verb
  stagnant.a.02: 停滞する/ていたいする verb
  stationary.a.01: 静止する/せいしする verb
  sterile.a.01: 不妊/ふにん no
  susceptible.a.01: 影響を受けやすい/えいきょうをうけやすい object=の
  tangled.a.01: もつれる verb
  thirsty.a.01: 乾く/かわく verb
  tidy.a.01: きちんとする verb
  unaccompanied.a.01: 同伴者がいない/どうはんしゃがいない
  uncontrolled.a.01: 野放し/のばなし no
  undamaged.a.01: 無傷/むきず no
  unprepared.a.01: 準備ができていない/じゅんびができていない
  unsettled.a.01: 不安定/ふあんてい
  untidy.a.01: 散らかる/ちらかる verb
  untouched.a.01: 手つかず/てつかず no
  vacant.a.01: うつろ
  vacant.a.02: 空く/あく verb
  vanished.a.01: 消える/きえる verb
  vulnerable.a.02: 弱い/よわい object=に
  waiting.a.01: 待機中/たいきちゅう no
  washed.a.01: 洗う/あらう verb
  weak.a.05: 軟調/なんちょう
  wet.a.02: 乾いていない/かわいていない
  writhing.a.01: 身もだえする/みもだえする verb plain
  worn.a.01: すり切れる/すりきれる verb
