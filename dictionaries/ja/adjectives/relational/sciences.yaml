# Adjectives of relation to a science or field of study.
words:
  acoustic.a.01: 音響/おんきょう no
  analytic.a.01: 解析的/かいせきてき
  archaeological.a.01: 考古学/こうこがく no
  architectural.a.01: 建築/けんちく no
  astronomical.a.01: 天文学/てんもんがく no
  biochemical.a.01: 生化学的/せいかがくてき
  biomedical.a.01: 生物医学/せいぶついがく no
  chemical.a.01: [化学的/かがくてき, 化学/かがく prefix collocate]
  classical.a.01: 古典的/こてんてき
  classic.a.01: 古典的/こてんてき
  classical.a.02: 古典/こてん no
  classical.a.06: クラシック prefix
  demographic.a.01: [人口統計上/じんこうとうけいじょう no, 人口統計/じんこうとうけい no]
  dental.a.02: 歯科/しか no
  economic.a.02: 経済学/けいざいがく no
  electronic.a.01: 電子/でんし prefix
  environmental.a.02: 環境/かんきょう prefix
  ethical.a.01: 倫理的/りんりてき
  ornate.a.01: 華麗/かれい
  genetic.a.04: 遺伝学/いでんがく no
  geographic.a.01: 地理的/ちりてき
  geographical.a.01: 地理的/ちりてき
  geological.a.01: 地質学的/ちしつがくてき
  geopolitical.a.01: 地政学的/ちせいがくてき
  grammatic.a.01: 文法的/ぶんぽうてき
  grammatical.a.01: 文法的/ぶんぽうてき
  historical.a.01: 歴史的/れきしてき
  kinetic.a.01: 運動/うんどう no
  linguistic.a.02: 言語学/げんごがく no
  mathematical.a.01: 数学的/すうがくてき
  mechanical.a.03: 力学的/りきがくてき
  medical.a.02: 内科/ないか no
  metaphysical.a.01: 形而上学的/けいじじょうがくてき
  meteorological.a.01: 気象/きしょう no
  military.a.01: 軍事的/ぐんじてき
  neurological.a.01: 神経学的/しんけいがくてき
  optical.a.01: 光学/こうがく prefix
  oratorical.a.01: 演説/えんぜつ no
  orthopedic.a.01: 整形外科/せいけいげか no
  pathological.a.01: 病理学的/びょうりがくてき
  pediatric.a.01: [小児/しょうに no, 小児科/しょうにか no]
  pharmaceutical.a.01: 製薬/せいやく no
  pharmacological.a.01: 薬理学的/やくりがくてき
  philosophic.a.01: 哲学的/てつがくてき
  philosophical.a.01: 哲学的/てつがくてき
  phonologic.a.01: 音韻/おんいん no
  physiological.a.01: 生理的/せいりてき
  psychiatric.a.01: 精神科/せいしんか no
  semantic.a.01: 意味的/いみてき
  sociological.a.01: 社会学的/しゃかいがくてき
  statistical.a.01: [統計的/とうけいてき, 統計/とうけい prefix collocate]
  syntactic.a.01: 統語的/とうごてき
  technical.a.03: 技術的/ぎじゅつてき
  technological.a.02: 技術的/ぎじゅつてき
  thermodynamic.a.01: 熱力学/ねつりきがく no
