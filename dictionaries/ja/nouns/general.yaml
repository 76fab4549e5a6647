# General nouns at the top of the hierarchy.
words:
  act.n.02: 行為/こうい
  deed.n.02: 行い/おこない
  adverse_event.n.90: 有害事象/ゆうがいじしょう
  animal.n.01: [動物/どうぶつ, 家畜/かちく absorbs=domestic collocate, 野生動物/やせいどうぶつ absorbs=wild collocate]
  creature.n.01: 生き物/いきもの
  beast.n.01: 獣/けもの
  armed_group.n.90: 武装集団/ぶそうしゅうだん
  article.n.02: 品物/しなもの
  artifact.n.01: 人工物/じんこうぶつ
  attribute.n.02: 属性/ぞくせい
  baby_food.n.90: 離乳食/りにゅうしょく
  cause.n.04: 原因/げんいん
  cell.n.02: [細胞/さいぼう, セル collocate]
  knowledge.n.01: 知識/ちしき
  cognition.n.01: 認知/にんち
  communication.n.02: 通信/つうしん
  control_group.n.90: 対照群/たいしょうぐん
  diplomatic_relation.n.90: 外交関係/がいこうかんけい
  enrichment.n.90: 濃縮/のうしゅく
  entity.n.01: 存在/そんざい
  event.n.01: 出来事/できごと computing=イベント
  feeling.n.01: 気持ち/きもち
  nutrient.n.01: 栄養素/えいようそ
  food.n.01: [食べ物/たべもの, ファストフード absorbs=fast collocate, 食品/しょくひん collocate, 食料/しょくりょう collocate]
  group.n.01: [グループ, 団体/だんたい collocate, 勢力/せいりょく collocate]
  grouping.n.01: 集団/しゅうだん
  immune_cell.n.90: 免疫細胞/めんえきさいぼう
  knockdown.n.90: ノックダウン
  life.n.10: 生物/せいぶつ
  liver_cell.n.90: 肝細胞/かんさいぼう
  living_thing.n.01: 生き物/いきもの
  location.n.01: 場所/ばしょ
  lysate.n.90: 溶解液/ようかいえき
  matter.n.03: 物質/ぶっしつ
  measure.n.02: 量/りょう
  quantity.n.01: 量/りょう
  amount.n.03: [量/りょう, 金額/きんがく collocate, 全額/ぜんがく absorbs=full collocate]
  mixed_feeling.n.90: 複雑な気持ち/ふくざつなきもち
  motive.n.01: 動機/どうき
  motivation.n.01: 動機/どうき
  need.n.03: 欲求/よっきゅう
  nuclear_plant.n.90: 原子力発電所/げんしりょくはつでんしょ
  object.n.01: 物体/ぶったい computing=オブジェクト
  organism.n.01: 生物/せいぶつ
  being.n.02: 生き物/いきもの
  parent.n.02: 親/おや
  person.n.01: 人/ひと
  individual.n.01: 個人/こじん
  someone.n.01: 誰か/だれか
  soul.n.02: 人/ひと
  phenomenon.n.01: 現象/げんしょう
  plant.n.02: 植物/しょくぶつ
  possession.n.02: 所有物/しょゆうぶつ
  process.n.06: 過程/かてい
  relation.n.01: 関係/かんけい
  reset.n.90: リセット
  shape.n.02: 形/かたち
  form.n.06: 形/かたち
  space.n.01: 空間/くうかん computing=容量/ようりょう
  state.n.02: 状態/じょうたい
  substance.n.01: 物質/ぶっしつ
  thing.n.12: 物/もの
  time.n.05: 時間/じかん
  uranium_enrichment.n.90: ウラン濃縮/ウランのうしゅく
  whole.n.02: 全体/ぜんたい
  wild-type.n.90: 野生型/やせいがた
  wild_animal.n.90: 野生動物/やせいどうぶつ
  wild_beast.n.90: 野獣/やじゅう
