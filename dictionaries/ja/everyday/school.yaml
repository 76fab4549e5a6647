# School, study and the sciences.
words:
  kindergarten.n.01: 幼稚園/ようちえん
  elementary_school.n.01: 小学校/しょうがっこう
  primary_school.n.01: 小学校/しょうがっこう
  junior_high_school.n.01: 中学校/ちゅうがっこう
  middle_school.n.01: 中学校/ちゅうがっこう
  graduate_school.n.01: 大学院/だいがくいん
  dormitory.n.01: 寮/りょう
  playground.n.02: 遊び場/あそびば
  blackboard.n.01: 黒板/こくばん
  chalk.n.04: チョーク
  textbook.n.01: 教科書/きょうかしょ
  notebook.n.01: ノート
  encyclopedia.n.01: 百科事典/ひゃっかじてん
  ballpoint_pen.n.01: ボールペン
  fountain_pen.n.01: 万年筆/まんねんひつ
  crayon.n.01: クレヨン
  eraser.n.01: 消しゴム/けしゴム
  scissors.n.01: はさみ
  stapler.n.01: ホチキス
  paper_clip.n.01: クリップ
  stationery.n.01: 便箋/びんせん
  calculator.n.02: 電卓/でんたく
  abacus.n.02: そろばん
  telescope.n.01: 望遠鏡/ぼうえんきょう
  binoculars.n.01: 双眼鏡/そうがんきょう
  magnifying_glass.n.01: 虫眼鏡/むしめがね
  test_tube.n.01: 試験管/しけんかん
  magnet.n.01: 磁石/じしゃく
  lab.n.01: 研究室/けんきゅうしつ
  homework.n.01: 宿題/しゅくだい
  exam.n.01: 試験/しけん
  quiz.n.01: 小テスト/しょうテスト
  entrance_exam.n.01: 入学試験/にゅうがくしけん
  diploma.n.01: 卒業証書/そつぎょうしょうしょ
  semester.n.01: 学期/がっき
  tuition.n.01: 授業料/じゅぎょうりょう
  seminar.n.01: セミナー
  dissertation.n.01: 学位論文/がくいろんぶん
  alphabet.n.01: アルファベット
  noun.n.01: 名詞/めいし
  preposition.n.01: 前置詞/ぜんちし
  pronunciation.n.01: 発音/はつおん
  spelling.n.01: つづり
  synonym.n.01: 同義語/どうぎご
  slang.n.01: 俗語/ぞくご
  comma.n.01: コンマ
  haiku.n.01: 俳句/はいく
  calligraphy.n.01: 書道/しょどう
  origami.n.01: 折り紙/おりがみ
  math.n.01: 数学/すうがく
  algebra.n.01: 代数/だいすう
  calculus.n.03: 微積分/びせきぶん
  statistics.n.01: 統計学/とうけいがく
  astronomy.n.01: 天文学/てんもんがく
  geology.n.01: 地質学/ちしつがく
  geography.n.01: 地理/ちり
  sociology.n.01: 社会学/しゃかいがく
  linguistics.n.01: 言語学/げんごがく
  archaeology.n.01: 考古学/こうこがく
  ecology.n.02: 生態学/せいたいがく
  genetics.n.01: 遺伝学/いでんがく
  grammar.n.01: 文法/ぶんぽう
  computer_science.n.01: 計算機科学/けいさんきかがく
  quantum_mechanics.n.01: 量子力学/りょうしりきがく
  relativity.n.01: 相対性理論/そうたいせいりろん
  triangle.n.01: 三角形/さんかっけい
  rectangle.n.01: 長方形/ちょうほうけい
  hexagon.n.01: 六角形/ろっかっけい
  polygon.n.01: 多角形/たかっけい
  ellipse.n.01: 楕円/だえん
  prime_number.n.01: 素数/そすう
  decimal.n.01: 小数/しょうすう
  square_root.n.01: 平方根/へいほうこん
  multiplication.n.03: 掛け算/かけざん
  subtraction.n.01: 引き算/ひきざん
  proton.n.01: 陽子/ようし
  neutron.n.01: 中性子/ちゅうせいし
  photon.n.01: 光子/こうし
  friction.n.02: 摩擦/まさつ
  photosynthesis.n.01: 光合成/こうごうせい
  evaporation.n.01: 蒸発/じょうはつ
  radioactivity.n.01: 放射能/ほうしゃのう
  kilometer.n.01: キロメートル unit
  kilometre.n.01: キロメートル unit
  millimeter.n.01: ミリメートル unit
  metre.n.01: メートル unit
  kilogram.n.01: キログラム unit
  litre.n.01: リットル unit
  milliliter.n.01: ミリリットル unit
  hectare.n.01: ヘクタール unit
  millisecond.n.01: ミリ秒/ミリびょう unit
  kanji.n.90: 漢字/かんじ
  hiragana.n.90: ひらがな
  katakana.n.90: カタカナ
  cram_school.n.90: 塾/じゅく
  summer_vacation.n.90: 夏休み/なつやすみ
  computing.n.01: コンピューティング
  archeology.n.01: 考古学/こうこがく
  tuition_fee.n.01: 授業料/じゅぎょうりょう
  entrance_examination.n.01: 入学試験/にゅうがくしけん
  secondary_school.n.01: 中等学校/ちゅうとうがっこう
