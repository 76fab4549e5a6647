# Adjectives of relation to a material, an organ or a thing.
words:
  abdominal.a.01: 腹部/ふくぶ no
  acid.a.03: 酸性/さんせい no
  acidic.a.01: 酸性/さんせい no
  alkaline.a.01: アルカリ性/アルカリせい no
  alveolar.a.01: 肺胞/はいほう no
  anatomical.a.01: 解剖学的/かいぼうがくてき
  ancestral.a.02: 先祖代々/せんぞだいだい no
  apostolic.a.01: 使徒/しと no
  aqueous.a.01: 水性/すいせい no
  arterial.a.01: 動脈/どうみゃく no
  artistic.a.01: 芸術的/げいじゅつてき
  athenian.a.01: アテネ no
  atmospheric.a.01: 大気/たいき no
  atomic.a.01: 原子/げんし no
  automatic.a.02: 機械的/きかいてき
  automatic.a.03: 無意識/むいしき no
  automotive.a.01: 自動車/じどうしゃ no
  autonomic.a.01: 自律神経/じりつしんけい no
  babylonian.a.01: バビロニア no
  bacterial.a.01: 細菌性/さいきんせい no
  ballistic.a.01: 弾道/だんどう prefix
  baltic.a.01: バルト no
  bilingual.a.01: バイリンガル no
  biological.a.01: 生物学的/せいぶつがくてき
  bronchial.a.01: 気管支/きかんし no
  bronze.a.02: 青銅/せいどう no
  bureaucratic.a.01: 官僚的/かんりょうてき
  cardiac.a.01: 心臓/しんぞう no
  cardiovascular.a.01: 心血管/しんけっかん no
  celestial.a.01: 天/てん no
  cellular.a.01: 細胞/さいぼう no
  celtic.a.01: ケルト no
  ceramic.a.01: 陶製/とうせい no
  chemical.a.02: [化学的/かがくてき, 化学/かがく prefix collocate]
  cinematic.a.01: 映画/えいが no
  civic.a.01: 市/し no
  clerical.a.01: 事務/じむ no
  colloidal.a.01: コロイド状/コロイドじょう no
  continental.a.01: 大陸/たいりく no
  cordless.a.01: コードレス no
  cortical.a.01: 皮質/ひしつ no
  cosmic.a.01: 宇宙/うちゅう no
  dental.a.01: 歯/は no
  developmental.a.01: 発達/はったつ no
  dietary.a.01: 食事/しょくじ no
  digestive.a.01: 消化/しょうか prefix
  earthly.a.01: 地上/ちじょう no
  editorial.a.02: 編集上/へんしゅうじょう no
  electric.a.01: 電気/でんき no
  electrical.a.02: 電気/でんき no
  electrical.a.01: 電気/でんき no
  electromagnetic.a.01: 電磁/でんじ prefix
  electrostatic.a.01: 静電気/せいでんき no
  evolutionary.a.01: 進化上/しんかじょう no
  extraterrestrial.a.01: 地球外/ちきゅうがい no
  facial.a.01: 顔/かお no
  feline.a.01: 猫/ねこ no
  ferromagnetic.a.01: 強磁性/きょうじせい no
  fetal.a.01: 胎児/たいじ no
  fleshy.a.02: 肉厚/にくあつ no
  floral.a.02: 花/はな no
  fungal.a.01: 真菌性/まきんせい no
  gastric.a.01: 胃/い no
  gastrointestinal.a.01: 胃腸/いちょう no
  geothermal.a.01: 地熱/ちねつ no
  gold.a.01: 金/きん no
  golden.a.03: 金/きん no
  graphic.a.03: グラフィック no
  gravitational.a.01: 重力/じゅうりょく no
  hydraulic.a.01: 油圧式/ゆあつしき no
  hydroelectric.a.01: 水力発電/すいりょくはつでん no
  hypothalamic.a.01: 視床下部/ししょうかぶ no
  incident.a.01: 入射/にゅうしゃ prefix
  infernal.a.01: 地獄/じごく no
  instrumental.a.01: 器楽/きがく no
  parochial.a.02: 偏狭/へんきょう
  interstellar.a.01: 星間/せいかん prefix
  intestinal.a.01: 腸/ちょう no
  ionic.a.01: イオン no
  isotonic.a.01: 等張/とうちょう no
  kurdish.a.01: クルド no
  lunar.a.01: 月/つき no
  magnetic.a.01: 磁気/じき no
  magnetic.a.02: 磁性がある/じせいがある verb plain
  manual.a.01: 手/て no
  marine.a.01: 海洋/かいよう no
  martian.a.01: 火星/かせい no
  maternal.a.02: 母方/ははかた no
  mechanical.a.01: 機械的/きかいてき
  mechanical.a.02: 機械/きかい no
  metabolic.a.01: 代謝/たいしゃ prefix
  metal.a.01: 金属/きんぞく no
  metallic.a.01: 金属/きんぞく no
  meteoritic.a.01: 隕石/いんせき no
  military.a.03: 軍事的/ぐんじてき
  molecular.a.01: 分子/ぶんし no
  myocardial.a.01: 心筋/しんきん no
  renal.a.01: 腎臓/じんぞう no
  nonmetallic.a.01: 非金属/ひきんぞく no
  nuclear.a.02: 原子力/げんしりょく prefix
  nutritional.a.01: 栄養/えいよう no
  oral.a.02: 経口/けいこう no
  orbital.a.01: 軌道/きどう no
  organic.a.02: 有機的/ゆうきてき
  osseous.a.01: 骨/ほね no
  ottoman.a.01: オスマン帝国/オスマンていこく no
  paramagnetic.a.01: 常磁性/じょうじせい no
  parasitic.a.01: 寄生性/きせいせい no
  parasympathetic.a.01: 副交感神経/ふくこうかんしんけい no
  parental.a.02: 親/おや no
  parochial.a.01: 教区/きょうく no
  pelvic.a.01: 骨盤/こつばん no
  piezoelectric.a.01: 圧電/あつでん prefix
  planetary.a.01: 惑星/わくせい no
  terrestrial.a.02: 地球/ちきゅう no
  pleural.a.01: 胸膜/きょうまく no
  pulmonary.a.01: 肺/はい no
  polynesian.a.01: ポリネシア no
  presidential.a.01: 大統領/だいとうりょう no
  propagandistic.a.01: プロパガンダ的/プロパガンダてき
  provincial.a.01: 州/しゅう no
  provincial.a.02: 地方/ちほう no
  radioactive.a.01: 放射性/ほうしゃせい no
  regional.a.01: 地域/ちいき no
  regional.a.02: 地域/ちいき no
  residual.a.01: 残留/ざんりゅう prefix
  respiratory.a.01: 呼吸器/こきゅうき no
  retinal.a.01: 網膜/もうまく no
  nasal.a.01: 鼻/はな no
  royal.a.01: 王室/おうしつ no
  scandinavian.a.01: 北欧/ほくおう no
  sculptural.a.01: 彫刻/ちょうこく no
  silver.a.01: 銀/ぎん no
  skeletal.a.01: 骨格/こっかく no
  solar.a.01: 太陽/たいよう no
  stellar.a.02: 恒星/こうせい no
  subtropical.a.01: 亜熱帯/あねったい no
  suburban.a.01: 郊外/こうがい no
  synthetic.a.02: 総合的/そうごうてき
  telegraphic.a.01: 電信/でんしん no
  terrestrial.a.01: 陸上/りくじょう no
  territorial.a.01: 領土/りょうど no
  thermal.a.01: 熱/ねつ no
  unicellular.a.01: 単細胞/たんさいぼう no
  urban.a.01: 都市/とし no
  utopian.a.01: ユートピア的/ユートピアてき
  vascular.a.01: 血管/けっかん no
  vertebral.a.01: 脊椎/せきつい no
  veterinary.a.01: 獣医学/じゅういがく no
  viral.a.01: ウイルス性/ウイルスせい no
  volcanic.a.01: 火山/かざん no
  wooden.a.01: 木製/もくせい no
  woody.a.01: 木質/もくしつ no
  woolen.a.01: ウール no
