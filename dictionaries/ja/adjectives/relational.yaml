# Adjectives of relation to a field, a material or a thing.
words:
  abdominal.a.01: 腹部/ふくぶ no
  academic.a.01: 学術的/がくじゅつてき
  academic.a.02: 机上/きじょう no
  adjectival.a.01: 形容詞/けいようし no
  administrative.a.01: 行政/ぎょうせい no
  adolescent.a.01: 思春期/ししゅんき no
  agricultural.a.01: 農業/のうぎょう no
  alcoholic.a.01: アルコール入り/アルコールいり no
  alcoholic.a.02: アルコール依存症/アルコールいぞんしょう no
  alkaline.a.01: アルカリ性/アルカリせい no
  alveolar.a.01: 肺胞/はいほう no
  analog.a.01: アナログ no
  analytic.a.01: 解析的/かいせきてき
  analytic.a.02: 分析的/ぶんせきてき
  anatomical.a.01: 解剖学的/かいぼうがくてき
  ancestral.a.01: 先祖代々/せんぞだいだい no
  ancestral.a.02: 先祖代々/せんぞだいだい no
  anemic.a.02: 貧血/ひんけつ no
  anti-semitic.a.01: 反ユダヤ主義/はんユダヤしゅぎ no
  apostolic.a.01: 使徒/しと no
  aqueous.a.01: 水性/すいせい no
  archaeological.a.01: 考古学/こうこがく no
  architectural.a.01: 建築/けんちく no
  arterial.a.01: 動脈/どうみゃく no
  artificial.a.01: 人工/じんこう no
  artificial.a.02: わざとらしい
  artistic.a.01: 芸術的/げいじゅつてき
  artistic.a.02: 芸術的/げいじゅつてき
  astronomical.a.01: 天文学/てんもんがく no
  astronomical.a.02: 天文学的/てんもんがくてき
  asynchronous.a.01: 非同期/ひどうき no
  athenian.a.01: アテネ no
  athletic.a.01: 運動/うんどう no
  athletic.a.02: 運動が得意/うんどうがとくい na
  atmospheric.a.01: 大気/たいき no
  atomic.a.01: 原子/げんし no
  atomic.a.02: 原子/げんし prefix
  atrophic.a.01: 萎縮性/いしゅくせい no
  auditory.a.01: 聴覚/ちょうかく no
  automatic.a.01: 自動/じどう no adverb=自動的に/じどうてきに
  automatic.a.02: 機械的/きかいてき
  automatic.a.03: 無意識/むいしき no
  automotive.a.01: 自動車/じどうしゃ no
  autonomic.a.01: 自律神経/じりつしんけい no
  babylonian.a.01: バビロニア no
  bacterial.a.01: 細菌性/さいきんせい no
  ballistic.a.01: 弾道/だんどう prefix
  baltic.a.01: バルト no
  behavioral.a.01: 行動上/こうどうじょう no
  benevolent.a.01: 慈悲深い/じひぶかい
  biblical.a.01: 聖書/せいしょ no
  bilingual.a.01: バイリンガル no
  binary.a.01: 二進/にしん no
  binomial.a.01: 二項/にこう prefix
  biochemical.a.01: 生化学的/せいかがくてき
  biological.a.01: 生物学的/せいぶつがくてき
  biological.a.02: 実/じつ no
  biomedical.a.01: 生物医学/せいぶついがく no
  bovine.a.01: 牛/うし no
  bronchial.a.01: 気管支/きかんし no
  bureaucratic.a.01: 官僚的/かんりょうてき
  byzantine.a.01: ビザンチン no
  capitalist.a.01: 資本主義/しほんしゅぎ no
  cardiac.a.01: 心臓/しんぞう no
  cardiovascular.a.01: 心血管/しんけっかん no
  celestial.a.01: 天/てん no
  cellular.a.01: 細胞/さいぼう no
  celtic.a.01: ケルト no
  ceramic.a.01: 陶製/とうせい no
  charitable.a.01: 慈善/じぜん no
  charitable.a.02: 慈悲深い/じひぶかい
  chemical.a.01: [化学的/かがくてき, 化学/かがく prefix collocate]
  chemical.a.02: [化学的/かがくてき, 化学/かがく prefix collocate]
  chronological.a.01: 年代順/ねんだいじゅん no
  cinematic.a.01: 映画/えいが no
  civic.a.01: 市/し no
  civic.a.02: 市民/しみん no
  classical.a.01: 古典的/こてんてき
  classical.a.02: 古典/こてん no
  classical.a.06: クラシック prefix
  clerical.a.01: 事務/じむ no
  clerical.a.02: 聖職者/せいしょくしゃ no
  clinical.a.01: 臨床/りんしょう prefix
  cognitive.a.01: 認知/にんち prefix
  colloidal.a.01: コロイド状/コロイドじょう no
  colonial.a.01: 植民地/しょくみんち no
  communicational.a.01: コミュニケーション no
  communicative.a.01: コミュニケーション no
  communist.a.01: 共産主義/きょうさんしゅぎ no
  computational.a.01: 計算上/けいさんじょう no
  congregational.a.01: 会衆/かいしゅう no
  congressional.a.01: 議会/ぎかい no
  conical.a.01: 円すい形/えんすいけい no
  conjugal.a.01: 夫婦/ふうふ no
  conjugated.a.01: 共役/きょうやく no
  connective.a.01: 結合/けつごう prefix
  constitutional.a.02: 憲法上/けんぽうじょう no
  continental.a.01: 大陸/たいりく no
  contractual.a.01: 契約上/けいやくじょう no
  cordless.a.01: コードレス no
  corporate.a.01: 企業/きぎょう no
  cortical.a.01: 皮質/ひしつ no
  cosmic.a.01: 宇宙/うちゅう no
  cross-sectional.a.01: 断面/だんめん no
  cubist.a.01: キュービズム no
  cultural.a.01: 文化的/ぶんかてき
  cultural.a.02: 文化的/ぶんかてき
  cultural.a.03: 文化的/ぶんかてき
  deductive.a.01: 演えき的/えんえきてき
  default.a.90: 既定/きてい no adverb=デフォルトで
  demographic.a.01: 人口統計/じんこうとうけい no
  denominational.a.01: 宗派/しゅうは no
  dental.a.01: 歯/は no
  dental.a.02: 歯科/しか no
  developmental.a.01: 発達/はったつ no
  diagnostic.a.01: 診断用/しんだんよう no
  diagonalizable.a.01: 対角化可能/たいかくかかのう
  dietary.a.01: 食事/しょくじ no
  differentiable.a.01: 微分可能/びぶんかのう
  digestive.a.01: 消化/しょうか prefix
  digital.a.01: デジタル no
  digital.a.03: デジタル no
  dimensional.a.01: 次元/じげん no
  diplomatic.a.01: 外交/がいこう no
  diplomatic.a.02: 如才ない/じょさいない
  disciplinary.a.01: 懲戒/ちょうかい prefix
  distal.a.01: 遠位/えんい no
  divine.a.01: 神/かみ no
  divine.a.03: 神聖/しんせい
  ecclesiastical.a.01: 教会/きょうかい no
  ecological.a.01: 生態学的/せいたいがくてき
  economic.a.01: [経済的/けいざいてき, 経済/けいざい prefix collocate]
  economic.a.02: 経済学/けいざいがく no
  editorial.a.02: 編集上/へんしゅうじょう no
  educational.a.01: 教育/きょういく no
  educational.a.02: 教育的/きょういくてき
  electoral.a.01: 選挙/せんきょ no
  electric.a.01: 電気/でんき no
  electrical.a.01: 電気/でんき no
  electrical.a.02: 電気/でんき no
  electromagnetic.a.01: 電磁/でんじ prefix
  electronic.a.01: 電子/でんし prefix
  electrostatic.a.01: 静電気/せいでんき no
  environmental.a.01: 環境/かんきょう prefix
  environmental.a.02: 環境/かんきょう prefix
  ethical.a.01: 倫理的/りんりてき
  ethical.a.02: 倫理的/りんりてき
  evangelical.a.01: 福音派/ふくいんは no
  evolutionary.a.01: 進化上/しんかじょう no
  excitatory.a.01: 興奮性/こうふんせい no
  executive.a.01: 執行/しっこう no
  experimental.a.01: 実験的/じっけんてき
  experimental.a.03: 実験的/じっけんてき
  extraterrestrial.a.01: 地球外/ちきゅうがい no
  facial.a.01: 顔/かお no
  factual.a.02: 事実に基づく/じじつにもとづく verb plain
  fascist.a.01: ファシズム no
  feline.a.01: 猫/ねこ no
  ferromagnetic.a.01: 強磁性/きょうじせい no
  fetal.a.01: 胎児/たいじ no
  feudal.a.01: 封建的/ほうけんてき
  financial.a.01: [財政的/ざいせいてき, 金融/きんゆう prefix collocate]
  fiscal.a.01: 財政/ざいせい no
  fleshy.a.02: 肉厚/にくあつ no
  floral.a.02: 花/はな no
  freehand.a.01: フリーハンド no
  fungal.a.01: 真菌性/まきんせい no
  gastric.a.01: 胃/い no
  gastrointestinal.a.01: 胃腸/いちょう no
  genetic.a.01: 遺伝的/いでんてき
  genetic.a.02: 遺伝子/いでんし no
  genetic.a.04: 遺伝学/いでんがく no
  geographic.a.01: 地理的/ちりてき
  geographical.a.01: 地理的/ちりてき
  geological.a.01: 地質学的/ちしつがくてき
  geopolitical.a.01: 地政学的/ちせいがくてき
  geothermal.a.01: 地熱/ちねつ no
  governmental.a.01: 政府/せいふ no
  grammatic.a.01: 文法的/ぶんぽうてき
  grammatical.a.01: 文法的/ぶんぽうてき
  graphic.a.01: 図示される/ずしされる verb
  graphic.a.02: 露骨/ろこつ
  graphic.a.03: グラフィック no
  graphic.a.05: 生々しい/なまなましい
  gravitational.a.01: 重力/じゅうりょく no
  gymnastic.a.02: 体操/たいそう no
  heavenly.a.01: 天/てん no
  heterozygous.a.01: ヘテロ接合/ヘテロせつごう no
  historic.a.01: 歴史的/れきしてき
  historic.a.02: 歴史的/れきしてき
  historical.a.01: 歴史的/れきしてき
  historical.a.02: 歴史上/れきしじょう no
  historical.a.03: 歴史的/れきしてき
  homozygous.a.01: ホモ接合/ホモせつごう no
  human.a.01: 人間/にんげん no
  human.a.02: 人間/にんげん no
  human.a.03: 人間/にんげん no
  humanitarian.a.01: 人道的/じんどうてき
  hydraulic.a.01: 油圧式/ゆあつしき no
  hydroelectric.a.01: 水力発電/すいりょくはつでん no
  hydrophilic.a.01: 親水性/しんすいせい no
  hydrophobic.a.01: 疎水性/そすいせい no
  hypothalamic.a.01: 視床下部/ししょうかぶ no
  imperial.a.01: 帝国/ていこく no
  in_vitro.a.01: 試験管内/しけんかんない no
  incident.a.01: 入射/にゅうしゃ prefix
  industrial.a.01: 産業/さんぎょう no
  industrial.a.02: 工業/こうぎょう prefix
  inferential.a.01: 推論/すいろん no
  infernal.a.01: 地獄/じごく no
  infrared.a.01: 赤外線/せきがいせん no
  inhibitory.a.01: 抑制性/よくせいせい no
  inorganic.a.01: 無機/むき prefix
  institutional.a.01: 制度的/せいどてき
  instrumental.a.01: 器楽/きがく no
  instrumental.a.02: 役に立つ/やくにたつ verb plain object=に
  interactive.a.02: 対話型/たいわがた no
  interspecies.a.01: 種間/しゅかん no
  interstellar.a.01: 星間/せいかん prefix
  intestinal.a.01: 腸/ちょう no
  ionic.a.01: イオン no
  ionized.a.01: イオン化する/イオンかする verb
  isotonic.a.01: 等張/とうちょう no
  isotropic.a.01: 等方性/とうほうせい no
  judicial.a.01: 司法/しほう no
  juvenile.a.01: 少年/しょうねん no
  kinesthetic.a.01: 運動感覚/うんどうかんかく no
  kinetic.a.01: 運動/うんどう no
  kurdish.a.01: クルド no
  lacy.a.01: レース no
  legislative.a.01: 立法/りっぽう no
  lexical.a.01: 語彙/ごい no
  linguistic.a.01: 言語/げんご no
  linguistic.a.02: 言語学/げんごがく no
  literary.a.01: 文学的/ぶんがくてき
  lowercase.a.01: 小文字/こもじ no
  lunar.a.01: 月/つき no
  lyric.a.01: 叙情的/じょじょうてき
  magic.a.01: 魔法/まほう no
  magical.a.01: 魔法/まほう no
  magnetic.a.01: 磁気/じき no
  magnetic.a.02: 磁性がある/じせいがある verb plain
  mammalian.a.01: 哺乳類/ほにゅうるい no
  manned.a.01: 有人/ゆうじん no
  manual.a.01: 手/て no
  manual.a.02: 手動/しゅどう no
  marine.a.01: 海洋/かいよう no
  marital.a.01: 夫婦/ふうふ no
  maritime.a.01: 海事/かいじ no
  martian.a.01: 火星/かせい no
  marxist.a.01: マルクス主義/マルクスしゅぎ no
  maternal.a.01: 母親/ははおや no
  maternal.a.02: 母方/ははかた no
  mathematical.a.01: 数学的/すうがくてき
  mechanical.a.01: 機械的/きかいてき
  mechanical.a.02: 機械/きかい no
  mechanical.a.03: 力学的/りきがくてき
  medical.a.01: [医療/いりょう no, 医学/いがく no collocate]
  medical.a.02: 内科/ないか no
  metabolic.a.01: 代謝/たいしゃ prefix
  metal.a.01: 金属/きんぞく no
  metallic.a.01: 金属/きんぞく no
  metaphysical.a.01: 形而上学的/けいじじょうがくてき
  meteoritic.a.01: 隕石/いんせき no
  metropolitan.a.01: 大都市/だいとし no
  military.a.01: 軍事的/ぐんじてき
  military.a.02: [軍/ぐん no, 軍事/ぐんじ prefix collocate]
  military.a.03: 軍事的/ぐんじてき
  molecular.a.01: 分子/ぶんし no
  monastic.a.01: 修道院/しゅうどういん no
  municipal.a.01: 自治体/じちたい no
  musical.a.01: 音楽/おんがく no
  musical.a.02: 音楽の才能がある/おんがくのさいのうがある verb plain
  myocardial.a.01: 心筋/しんきん no
  mystical.a.01: 神秘的/しんぴてき
  mythological.a.01: 神話/しんわ no
  nasal.a.01: 鼻/はな no
  nasal.a.02: 鼻にかかる/はなにかかる verb
  national.a.01: 国/くに no
  national.a.02: 国家/こっか no
  national.a.03: 全国的/ぜんこくてき
  national.a.04: 国立/こくりつ prefix
  national.a.05: 国内/こくない no
  national.a.06: 国民的/こくみんてき
  naval.a.01: 海軍/かいぐん no
  neurological.a.01: 神経学的/しんけいがくてき
  nominal.a.01: 名目上/めいもくじょう no
  nominal.a.02: 名ばかり/なばかり no
  nonlinguistic.a.01: 非言語的/ひげんごてき
  nonmetallic.a.01: 非金属/ひきんぞく no
  nonspecific.a.01: 非特異的/ひとくいてき
  nonverbal.a.01: 非言語的/ひげんごてき
  nuclear.a.01: 核/かく prefix
  nuclear.a.02: 原子力/げんしりょく prefix
  numerical.a.01: 数値/すうち no
  nutritional.a.01: 栄養/えいよう no
  occupational.a.01: 職業/しょくぎょう no
  off-line.a.02: オフライン no
  offline.a.90: オフライン no
  oleophilic.a.01: 親油性/しんゆせい no
  olympic.a.01: オリンピック no
  on-line.a.02: オンライン no
  online.a.02: オンライン no
  operatic.a.01: オペラ no
  optical.a.01: 光学/こうがく prefix
  oral.a.01: 口頭/こうとう no
  oral.a.02: 経口/けいこう no
  oratorical.a.01: 演説/えんぜつ no
  orbital.a.01: 軌道/きどう no
  organic.a.01: 有機/ゆうき prefix
  organic.a.02: 有機的/ゆうきてき
  organic.a.04: 有機/ゆうき prefix
  organizational.a.01: 組織/そしき no
  oriental.a.01: 東洋/とうよう no
  orthodox.a.01: 正統派/せいとうは no
  orthodox.a.02: 正統/せいとう
  orthographic.a.01: 正書法/せいしょほう no
  orthopedic.a.01: 整形外科/せいけいげか no
  osseous.a.01: 骨/ほね no
  ottoman.a.01: オスマン帝国/オスマンていこく no
  paramagnetic.a.01: 常磁性/じょうじせい no
  parametric.a.01: パラメトリック
  parasitic.a.01: 寄生性/きせいせい no
  parasympathetic.a.01: 副交感神経/ふくこうかんしんけい no
  parental.a.02: 親/おや no
  parliamentary.a.01: 議会/ぎかい no
  parochial.a.01: 教区/きょうく no
  parochial.a.02: 偏狭/へんきょう
  pathological.a.01: 病理学的/びょうりがくてき
  pathological.a.02: 病的/びょうてき
  pediatric.a.01: 小児科/しょうにか no
  pelvic.a.01: 骨盤/こつばん no
  perceptual.a.01: 知覚/ちかく no
  percussive.a.01: 打楽器/だがっき no
  pharmaceutical.a.01: 製薬/せいやく prefix
  philosophic.a.01: 哲学的/てつがくてき
  philosophical.a.01: 哲学的/てつがくてき
  phonemic.a.01: 音素/おんそ no
  phonetic.a.01: 音声/おんせい no
  phonologic.a.01: 音韻/おんいん no
  photographic.a.01: 写真/しゃしん no
  physiological.a.01: 生理的/せいりてき
  pictorial.a.01: 絵画的/かいがてき
  piezoelectric.a.01: 圧電/あつでん prefix
  planetary.a.01: 惑星/わくせい no
  pleural.a.01: 胸膜/きょうまく no
  poetic.a.01: 詩的/してき
  polynesian.a.01: ポリネシア no
  positivist.a.01: 実証主義/じっしょうしゅぎ no
  postal.a.01: 郵便/ゆうびん no
  prepositional.a.01: 前置詞/ぜんちし no
  presidential.a.01: 大統領/だいとうりょう no
  procedural.a.01: 手続き上/てつづきじょう no
  promotional.a.01: 宣伝用/せんでんよう no
  propagandistic.a.01: プロパガンダ的/プロパガンダてき
  provincial.a.01: 州/しゅう no
  provincial.a.02: 地方/ちほう no
  proximal.a.01: 近位/きんい no
  psychiatric.a.01: 精神科/せいしんか no
  psychical.a.01: 精神的/せいしんてき
  pulmonary.a.01: 肺/はい no
  racial.a.01: 人種的/じんしゅてき
  radioactive.a.01: 放射性/ほうしゃせい no
  recreational.a.01: 娯楽/ごらく no
  recursive.a.01: 再帰的/さいきてき
  regimental.a.01: 連隊/れんたい no
  regional.a.01: 地域/ちいき no
  regional.a.02: 地域/ちいき no
  renal.a.01: 腎臓/じんぞう no
  representational.a.01: 具象的/ぐしょうてき
  republican.a.01: 共和党/きょうわとう no
  republican.a.02: 共和制/きょうわせい no
  residential.a.01: 住宅用/じゅうたくよう no
  residential.a.02: 居住/きょじゅう no
  residual.a.01: 残留/ざんりゅう prefix
  respiratory.a.01: 呼吸器/こきゅうき no
  retinal.a.01: 網膜/もうまく no
  rhetorical.a.01: 修辞的/しゅうじてき
  rotary.a.01: 回転式/かいてんしき no
  royal.a.01: 王室/おうしつ no
  royal.a.02: 王立/おうりつ prefix
  scandinavian.a.01: 北欧/ほくおう no
  scholarly.a.01: 学術的/がくじゅつてき
  scholastic.a.01: 学業/がくぎょう no
  scientific.a.01: 科学的/かがくてき
  scientific.a.02: 科学的/かがくてき
  scriptural.a.01: 聖書/せいしょ no
  sculptural.a.01: 彫刻/ちょうこく no
  seismic.a.01: 地震/じしん no
  semantic.a.01: 意味的/いみてき
  sexual.a.01: 性的/せいてき
  sexual.a.02: 有性/ゆうせい prefix
  silver.a.01: 銀/ぎん no
  silver.a.02: 銀色/ぎんいろ no
  silver.a.03: 銀色/ぎんいろ no
  skeletal.a.01: 骨格/こっかく no
  slavic.a.01: スラブ no
  social.a.01: [社会的/しゃかいてき, 社会/しゃかい prefix collocate]
  social.a.02: 社会性がある/しゃかいせいがある verb plain
  social.a.03: 社交界/しゃこうかい no
  social.a.04: 社交的/しゃこうてき
  socioeconomic.a.01: 社会経済的/しゃかいけいざいてき
  sociological.a.01: 社会学的/しゃかいがくてき
  solar.a.01: 太陽/たいよう no
  solid-state.a.01: 固体/こたい no
  spatial.a.01: 空間的/くうかんてき
  spectral.a.01: スペクトル no
  spoken.a.01: 話し言葉/はなしことば no
  sporting.a.01: 正々堂々とする/せいせいどうどうとする verb
  sporting.a.02: スポーツ no
  statistical.a.01: 統計的/とうけいてき
  statutory.a.01: 法定/ほうてい no
  stellar.a.02: 恒星/こうせい no
  strategic.a.01: 戦略的/せんりゃくてき
  structural.a.01: 構造的/こうぞうてき
  subtropical.a.01: 亜熱帯/あねったい no
  suburban.a.01: 郊外/こうがい no
  supersonic.a.01: 超音速/ちょうおんそく no
  surgical.a.01: 外科/げか no
  symphonic.a.01: 交響的/こうきょうてき
  synchronous.a.01: 同期/どうき no
  synthetic.a.01: 合成/ごうせい prefix
  synthetic.a.02: 総合的/そうごうてき
  tactical.a.01: 戦術的/せんじゅつてき
  tactile.a.01: 触覚/しょっかく no
  tactual.a.01: 触覚/しょっかく no
  technical.a.01: 技術的/ぎじゅつてき
  technical.a.02: 専門的/せんもんてき
  technical.a.03: 技術的/ぎじゅつてき
  technological.a.01: 技術的/ぎじゅつてき
  technological.a.02: 技術的/ぎじゅつてき
  telegraphic.a.01: 電信/でんしん no
  terrestrial.a.01: 陸上/りくじょう no
  terrestrial.a.02: 地球/ちきゅう no
  territorial.a.01: 領土/りょうど no
  theatrical.a.01: 演劇/えんげき no
  theatrical.a.02: 芝居がかる/しばいがかる verb
  theological.a.01: 神学/しんがく no
  thermal.a.01: 熱/ねつ no
  thermodynamic.a.01: 熱力学/ねつりきがく no
  tidal.a.01: 潮/しお no
  timbered.a.01: 木造/もくぞう no
  tonal.a.01: 声調/せいちょう no
  tragicomic.a.01: 悲喜劇的/ひきげきてき
  tribal.a.01: 部族/ぶぞく no
  ultrasonic.a.01: 超音波/ちょうおんぱ no
  ultraviolet.a.01: 紫外線/しがいせん no
  uncharged.a.01: 電荷がない/でんかがない
  unicellular.a.01: 単細胞/たんさいぼう no
  unsaturated.a.01: 不飽和/ふほうわ no
  unstressed.a.01: 強勢がない/きょうせいがない
  uppercase.a.01: 大文字/おおもじ no
  urban.a.01: 都市/とし no
  urban.a.02: 都市/とし no
  utopian.a.01: ユートピア的/ユートピアてき
  vascular.a.01: 血管/けっかん no
  vegetarian.a.90: ベジタリアン no
  verbal.a.01: 口頭/こうとう no
  verbal.a.02: 言葉/ことば no
  vertebral.a.01: 脊椎/せきつい no
  veterinary.a.01: 獣医学/じゅういがく no
  viral.a.01: ウイルス性/ウイルスせい no
  virtual.a.01: 事実上/じじつじょう no
  virtual.a.02: 仮想/かそう prefix
  visual.a.01: 視覚的/しかくてき
  vocal.a.01: 声/こえ no
  vocal.a.03: 声高/こわだか
  vocational.a.01: 職業/しょくぎょう no
  volcanic.a.01: 火山/かざん no
  water-cooled.a.01: 水冷式/すいれいしき no
  wireless.a.01: 無線/むせん no
  wooden.a.01: 木製/もくせい no
  wooden.a.02: ぎこちない
  woolen.a.01: ウール no
  written.a.01: 書面/しょめん no
