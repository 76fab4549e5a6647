# Adjectives of relation to a field or an institution.
words:
  academic.a.01: 学術的/がくじゅつてき
  acquired.a.01: 後天的/こうてんてき
  adjectival.a.01: 形容詞/けいようし no
  administrative.a.01: 行政/ぎょうせい no
  adolescent.a.01: 思春期/ししゅんき no
  agricultural.a.01: 農業/のうぎょう no
  analog.a.01: アナログ no
  analytic.a.02: 分析的/ぶんせきてき
  ancestral.a.01: 先祖代々/せんぞだいだい no
  anemic.a.02: 貧血/ひんけつ no
  anti-semitic.a.01: 反ユダヤ主義/はんユダヤしゅぎ no
  asexual.a.01: 無性/むせい no
  asynchronous.a.01: 非同期/ひどうき no
  athletic.a.01: 運動/うんどう no
  atrophic.a.01: 萎縮性/いしゅくせい no
  auditory.a.01: 聴覚/ちょうかく no
  automatic.a.01: 自動/じどう no adverb=自動的に/じどうてきに
  behavioral.a.01: 行動上/こうどうじょう no
  philanthropic.a.01: 慈善/じぜん prefix
  benevolent.a.01: 慈悲深い/じひぶかい
  biblical.a.01: 聖書/せいしょ no
  scriptural.a.01: 聖書/せいしょ no
  binary.a.01: 二進/にしん no
  binomial.a.01: 二項/にこう prefix
  biological.a.02: 実/じつ no
  bovine.a.01: 牛/うし no
  byzantine.a.01: ビザンチン no
  canonical.a.01: 標準的/ひょうじゅんてき
  capitalist.a.01: 資本主義/しほんしゅぎ no
  carcinogenic.a.01: 発がん性/はつがんせい no
  heavenly.a.01: 天/てん no
  charitable.a.01: 慈善/じぜん no
  charitable.a.02: 慈悲深い/じひぶかい
  chronological.a.01: 年代順/ねんだいじゅん no
  clerical.a.02: 聖職者/せいしょくしゃ no
  clinical.a.01: 臨床/りんしょう prefix
  cognitive.a.01: 認知/にんち prefix
  colonial.a.01: 植民地/しょくみんち no
  communicational.a.01: コミュニケーション no
  communicative.a.01: コミュニケーション no
  communist.a.01: 共産主義/きょうさんしゅぎ no
  computational.a.01: [計算/けいさん no, 計算上/けいさんじょう no]
  congenital.a.01: 先天性/せんてんせい no
  innate.a.03: 生まれつき/うまれつき no
  congregational.a.01: 会衆/かいしゅう no
  congressional.a.01: 議会/ぎかい no
  conical.a.01: 円すい形/えんすいけい no
  conjugal.a.01: 夫婦/ふうふ no
  connective.a.01: 結合/けつごう prefix
  constitutional.a.02: 憲法上/けんぽうじょう no
  contractual.a.01: 契約上/けいやくじょう no
  corporate.a.01: 企業/きぎょう no
  cross-sectional.a.01: 断面/だんめん no
  cubic.a.01: 立方/りっぽう prefix
  cubist.a.01: キュービズム no
  cultural.a.01: [文化的/ぶんかてき, 文化/ぶんか prefix collocate]
  cultural.a.02: 文化的/ぶんかてき
  ethnic.a.01: 民族/みんぞく no
  cultural.a.03: 文化的/ぶんかてき
  deductive.a.01: 演えき的/えんえきてき
  default.a.90: 既定/きてい no adverb=デフォルトで
  denominational.a.01: 宗派/しゅうは no
  diabetic.a.01: 糖尿病/とうにょうびょう no
  diagnostic.a.01: 診断用/しんだんよう no
  diagonalizable.a.01: 対角化可能/たいかくかかのう
  differentiable.a.01: 微分可能/びぶんかのう
  digital.a.01: デジタル no
  digital.a.03: デジタル no
  dimensional.a.01: 次元/じげん no
  diplomatic.a.01: 外交/がいこう no
  disciplinary.a.01: 懲戒/ちょうかい prefix
  distal.a.01: 遠位/えんい no
  divine.a.01: 神/かみ no
  divine.a.03: 神聖/しんせい
  doctrinaire.a.01: 教条的/きょうじょうてき
  ecclesiastical.a.01: 教会/きょうかい no
  ecological.a.01: 生態学的/せいたいがくてき
  economic.a.01: [経済的/けいざいてき, 経済/けいざい prefix collocate]
  educational.a.01: 教育/きょういく no
  educational.a.02: 教育的/きょういくてき
  electoral.a.01: 選挙/せんきょ no
  emphatic.a.01: 断固とする/だんことする verb
  environmental.a.01: 環境/かんきょう prefix
  equatorial.a.01: 赤道/せきどう no
  ethical.a.02: 倫理的/りんりてき
  evangelical.a.01: 福音派/ふくいんは no
  excitatory.a.01: 興奮性/こうふんせい no
  executive.a.01: 執行/しっこう no
  experimental.a.01: [実験的/じっけんてき, 実験/じっけん prefix collocate]
  explanatory.a.01: 説明的/せつめいてき
  expressed.a.01: 表明される/ひょうめいされる verb
  expressive.a.01: 表情豊か/ひょうじょうゆたか
  factual.a.02: 事実に基づく/じじつにもとづく verb plain
  genetic.a.01: [遺伝的/いでんてき, 遺伝/いでん prefix collocate]
  inherited.a.01: 遺伝性/いでんせい no
  hereditary.a.01: 遺伝性/いでんせい no
  fascist.a.01: ファシズム no
  feudal.a.01: 封建的/ほうけんてき
  financial.a.01: [金融/きんゆう prefix, 財政的/ざいせいてき, 財務/ざいむ prefix collocate, 金銭的/きんせんてき collocate]
  fiscal.a.01: 財政/ざいせい no
  fundamentalist.a.01: 原理主義/げんりしゅぎ no
  genetic.a.02: 遺伝子/いでんし no
  germanic.a.01: ゲルマン no
  nonverbal.a.01: 非言語的/ひげんごてき
  gothic.a.01: ゴシック no
  graphic.a.01: 図示される/ずしされる verb
  gregarious.a.02: 社交的/しゃこうてき
  gymnastic.a.02: 体操/たいそう no
  handwritten.a.01: 手書き/てがき no
  tactile.a.01: 触覚/しょっかく no
  tactual.a.01: 触覚/しょっかく no
  heterozygous.a.01: ヘテロ接合/ヘテロせつごう no
  hexagonal.a.01: 六角形/ろっかっけい no
  homozygous.a.01: ホモ接合/ホモせつごう no
  humanitarian.a.01: 人道的/じんどうてき
  human.a.01: [人間/にんげん no, 人為的/じんいてき collocate]
  human.a.02: 人間/にんげん no
  human.a.03: 人間/にんげん no
  humane.a.02: 人道的/じんどうてき
  hydrophilic.a.01: 親水性/しんすいせい no
  hydrophobic.a.01: 疎水性/そすいせい no
  ideological.a.01: 思想的/しそうてき
  imperial.a.01: [帝国/ていこく no, 皇室/こうしつ no collocate]
  in_vitro.a.01: 試験管内/しけんかんない no
  industrial.a.01: 産業/さんぎょう no
  inferential.a.01: 推論/すいろん no
  inorganic.a.01: 無機/むき prefix
  inscribed.a.01: 刻まれる/きざまれる verb
  institutional.a.01: 制度的/せいどてき
  instructive.a.01: 有益/ゆうえき
  interpersonal.a.01: 対人/たいじん prefix
  interspecies.a.01: 種間/しゅかん no
  ionized.a.01: イオン化する/イオンかする verb
  isotropic.a.01: 等方性/とうほうせい no
  juvenile.a.01: 少年/しょうねん no
  kinesthetic.a.01: 運動感覚/うんどうかんかく no
  legislative.a.01: 立法/りっぽう no
  lexical.a.01: 語彙/ごい no
  linguistic.a.01: 言語/げんご no
  literary.a.01: 文学的/ぶんがくてき
  longitudinal.a.01: 縦/たて no
  connected.a.05: 接続される/せつぞくされる verb object=に
  mammalian.a.01: 哺乳類/ほにゅうるい no
  manned.a.01: 有人/ゆうじん no
  manual.a.02: 手動/しゅどう no
  marxist.a.01: マルクス主義/マルクスしゅぎ no
  maternal.a.01: 母親/ははおや no
  medical.a.01: [医療/いりょう no, 医学/いがく no collocate]
  metric.a.01: メートル法/メートルほう no
  metropolitan.a.01: 大都市/だいとし no
  military.a.02: [軍/ぐん no, 軍事/ぐんじ prefix collocate]
  multi-ethnic.a.01: 多民族/たみんぞく no
  municipal.a.01: 自治体/じちたい no
  murine.a.01: マウス no
  musical.a.01: 音楽/おんがく no
  musical.a.02: 音楽の才能がある/おんがくのさいのうがある verb plain
  mutant.a.01: 変異型/へんいがた no
  mystical.a.01: 神秘的/しんぴてき
  national.a.01: 国/くに no
  national.a.02: 国家/こっか no
  national.a.06: 国民的/こくみんてき
  maritime.a.01: 海事/かいじ no
  nautical.a.01: 航海/こうかい no
  naval.a.01: 海軍/かいぐん no
  nominal.a.01: 名目上/めいもくじょう no
  nonlinguistic.a.01: 非言語的/ひげんごてき
  nonspecific.a.01: 非特異的/ひとくいてき
  atomic.a.02: 原子/げんし prefix
  nuclear.a.01: 核/かく prefix
  occupational.a.01: 職業/しょくぎょう no
  visual.a.01: 視覚的/しかくてき
  off-line.a.02: オフライン no
  offline.a.90: オフライン no
  oleophilic.a.01: 親油性/しんゆせい no
  olfactory.a.01: 嗅覚/きゅうかく no
  olympic.a.01: オリンピック no
  on-line.a.02: オンライン no
  online.a.02: オンライン no
  operatic.a.01: オペラ no
  oral.a.01: 口頭/こうとう no
  organic.a.01: 有機/ゆうき prefix
  organizational.a.01: 組織/そしき no
  oriental.a.01: 東洋/とうよう no
  orthodox.a.01: 正統派/せいとうは no
  orthographic.a.01: 正書法/せいしょほう no
  outspoken.a.01: 率直/そっちょく
  vocal.a.03: 声高/こわだか
  parametric.a.01: パラメトリック
  parliamentary.a.01: 議会/ぎかい no
  paternal.a.02: 父親らしい/ちちおやらしい
  perceptual.a.01: 知覚/ちかく no
  percussive.a.01: 打楽器/だがっき no
  phonemic.a.01: 音素/おんそ no
  phonetic.a.01: 音声/おんせい no
  photographic.a.01: 写真/しゃしん no
  pictorial.a.01: 絵画的/かいがてき
  poetic.a.01: 詩的/してき
  positivist.a.01: 実証主義/じっしょうしゅぎ no
  postal.a.01: 郵便/ゆうびん no
  prepositional.a.01: 前置詞/ぜんちし no
  procedural.a.01: 手続き上/てつづきじょう no
  promotional.a.01: 宣伝用/せんでんよう no
  proximal.a.01: 近位/きんい no
  racial.a.01: 人種的/じんしゅてき
  recreational.a.01: 娯楽/ごらく no
  recursive.a.01: 再帰的/さいきてき
  regimental.a.01: 連隊/れんたい no
  republican.a.01: 共和党/きょうわとう no
  residential.a.01: 住宅用/じゅうたくよう no
  residential.a.02: 居住/きょじゅう no
  rhetorical.a.01: 修辞的/しゅうじてき
  rotary.a.01: 回転式/かいてんしき no
  royal.a.02: 王立/おうりつ prefix
  saturated.a.01: 飽和する/ほうわする verb
  scholastic.a.01: 学業/がくぎょう no
  scientific.a.01: [科学的/かがくてき, 科学/かがく prefix collocate]
  scientific.a.02: 科学的/かがくてき
  sectarian.a.01: 宗派間/しゅうはかん no
  sexual.a.01: 性的/せいてき
  sexual.a.02: 有性/ゆうせい prefix
  slavic.a.01: スラブ no
  smart.a.07: スマート prefix
  social.a.01: [社会的/しゃかいてき, 社会/しゃかい prefix collocate]
  social.a.02: 社会性がある/しゃかいせいがある verb plain
  social.a.03: 社交界/しゃこうかい no
  socioeconomic.a.01: 社会経済的/しゃかいけいざいてき
  spatial.a.01: 空間的/くうかんてき
  spectral.a.01: スペクトル no
  spoken.a.01: 話し言葉/はなしことば no
  sporting.a.02: スポーツ no
  statutory.a.01: 法定/ほうてい no
  strategic.a.01: [戦略的/せんりゃくてき, 戦略/せんりゃく prefix collocate]
  structural.a.01: 構造的/こうぞうてき
  supersonic.a.01: 超音速/ちょうおんそく no
  surgical.a.01: 外科/げか no
  symphonic.a.01: 交響的/こうきょうてき
  tactical.a.01: 戦術的/せんじゅつてき
  technical.a.01: [技術的/ぎじゅつてき, 技術/ぎじゅつ prefix collocate]
  technical.a.02: 専門的/せんもんてき
  technological.a.01: [技術的/ぎじゅつてき, 技術/ぎじゅつ prefix collocate]
  textual.a.01: 文章/ぶんしょう no
  theatrical.a.01: 演劇/えんげき no
  theatrical.a.02: 芝居がかる/しばいがかる verb
  theological.a.01: 神学/しんがく no
  tidal.a.01: 潮/しお no
  timbered.a.01: 木造/もくぞう no
  tonal.a.01: 声調/せいちょう no
  tragicomic.a.01: 悲喜劇的/ひきげきてき
  tribal.a.01: 部族/ぶぞく no
  unconstitutional.a.01: 違憲/いけん no
  unethical.a.01: 非倫理的/ひりんりてき
  unsaturated.a.01: 不飽和/ふほうわ no
  unstressed.a.01: 強勢がない/きょうせいがない
  uppercase.a.01: 大文字/おおもじ no
  vegetarian.a.90: ベジタリアン no
  verbal.a.01: 口頭/こうとう no
  verbal.a.02: 言葉/ことば no
  vocal.a.01: 声/こえ no
  vocational.a.01: 職業/しょくぎょう no
  wired.a.01: 有線/ゆうせん no
  wireless.a.01: 無線/むせん no
  written.a.01: 書面/しょめん no
