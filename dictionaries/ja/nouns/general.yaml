# General nouns at the top of the hierarchy.
words:
  artifact.n.01: 人工物/じんこうぶつ
  deed.n.02: 行い/おこない
  nutrient.n.01: 栄養素/えいようそ
  person.n.01: 人/ひと
  person.n.02: 身体/しんたい
  group.n.01: グループ
  group.n.02: 基/き
  location.n.01: 場所/ばしょ
  location.n.02: 配置/はいち
  location.n.03: 位置特定/いちとくてい
  location.n.04: ロケ地/ロケち
  feeling.n.01: 気持ち/きもち
  feeling.n.02: 感じ/かんじ
  feeling.n.03: 雰囲気/ふんいき
  feeling.n.04: 感覚/かんかく
  feeling.n.05: 感触/かんしょく
  event.n.01: 出来事/できごと computing=イベント
  event.n.02: 場合/ばあい
  animal.n.01:
    - 動物/どうぶつ
    - 家畜/かちく absorbs=domestic collocate
    - 野生動物/やせいどうぶつ absorbs=wild collocate
  individual.n.01: 個人/こじん
  individual.n.02: 個体/こたい
  space.n.01: 空間/くうかん computing=容量/ようりょう
  space.n.02: スペース
  space.n.03: 場所/ばしょ
  space.n.04: 宇宙/うちゅう
  space.n.05: スペース
  space.n.07: 余白/よはく
  object.n.01: 物体/ぶったい computing=オブジェクト
  object.n.02: 目的/もくてき
  object.n.03: 目的語/もくてきご
  object.n.04: 対象/たいしょう
  knowledge.n.01: 知識/ちしき
  phenomenon.n.01: 現象/げんしょう
  phenomenon.n.02: 驚異/きょうい
  food.n.01: [食べ物/たべもの, ファストフード absorbs=fast collocate]
  food.n.02: 食べ物/たべもの
  relation.n.01: 関係/かんけい
  relation.n.02: 性的関係/せいてきかんけい
  relation.n.03: 親類/しんるい
  relation.n.06: 関係/かんけい
  quantity.n.01: 量/りょう
  quantity.n.02: 多量/たりょう
  substance.n.01: 物質/ぶっしつ
  substance.n.02: 本質/ほんしつ
  substance.n.03: 趣旨/しゅし
  creature.n.01: 生き物/いきもの
  creature.n.02: 人間/にんげん
  creature.n.03: 手先/てさき
  motive.n.01: 動機/どうき
  motive.n.02: モチーフ
  someone.n.01: 誰か/だれか
  entity.n.01: 存在/そんざい
  organism.n.01: 生物/せいぶつ
  organism.n.02: 有機体/ゆうきたい
  grouping.n.01: 集団/しゅうだん
  grouping.n.02: 分類/ぶんるい
  beast.n.01: 獣/けもの
  beast.n.02: けだもの
  motivation.n.01: 動機/どうき
  motivation.n.02: 意欲/いよく
  dashboard.n.90: ダッシュボード
  workflow.n.90: ワークフロー
  timestamp.n.90: タイムスタンプ
  plugin.n.90: プラグイン
  backend.n.90: バックエンド
  frontend.n.90: フロントエンド
  runtime.n.90: ランタイム
  boolean.n.90: 真偽値/しんぎち
  verification_code.n.90: 確認コード/かくにんコード
  teaspoon.n.01: 小さじ/こさじ unit=杯/はい before-count
  tablespoon.n.01: 大さじ/おおさじ unit=杯/はい before-count
  pinch.n.03: ひとつまみ
  smoking.n.01: 喫煙/きつえん
  inconvenience.n.01: 不便/ふべん
  switchman.n.01: 転轍手/てんてつしゅ
  sire.n.01: 陛下/へいか
  endpoint.n.01: 終点/しゅうてん computing=エンドポイント
  credential.n.01: 資格証明/しかくしょうめい computing=認証情報/にんしょうじょうほう
  payload.n.01: 弾頭/だんとう computing=ペイロード
  workspace.n.01: 作業場所/さぎょうばしょ computing=ワークスペース
  schema.n.01: スキーマ
  index.n.01: 指数/しすう computing=インデックス
  outage.n.02: 障害/しょうがい
  downtime.n.01: ダウンタイム
  layover.n.01: 乗り継ぎ/のりつぎ
  tablet.n.04: 錠剤/じょうざい
  launch.n.02: [開始/かいし, 打ち上げ/うちあげ collocate, 発売/はつばい collocate]
  baobab.n.01: バオバブ
  majesty.n.01: 威厳/いげん
  boil.n.02: 沸騰/ふっとう
