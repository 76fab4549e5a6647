# Adjectives of position and direction.
words:
  abroad.a.01: 海外/かいがい no
  overseas.a.01: 海外/かいがい no
  accurate.a.01: 正確/せいかく
  adjacent.a.01: 隣接する/りんせつする verb plain object=に
  side_by_side.a.01: 隣り合う/となりあう verb
  next.a.02: 隣/となり no
  contiguous.a.03: 隣接する/りんせつする verb
  neighboring.a.01: 近隣/きんりん no
  airborne.a.01: 空中/くうちゅう no
  alien.a.01: 異質/いしつ
  foreign.a.03: 異質/いしつ
  ambient.a.01: 周囲/しゅうい no
  anterior.a.01: 前部/ぜんぶ no
  pastoral.a.03: 牧歌的/ぼっかてき
  at_hand.a.01: 手近/てぢか
  at_hand.a.02: 間近/まぢか
  imminent.a.01: 差し迫る/さしせまる verb
  impending.a.01: 差し迫る/さしせまる verb
  back.a.01: 後ろ/うしろ no
  hind.a.01: 後ろ/うしろ no
  backward.a.01: 後ろ向き/うしろむき no
  based.a.02: 拠点を置く/きょてんをおく verb plain object=に
  belowground.a.01: 地下/ちか no
  underground.a.01: 地下/ちか no
  bottom.a.01: 一番下/いちばんした no
  center.a.01: 中央/ちゅうおう no
  halfway.a.01: 中間/ちゅうかん no
  middle.a.02: 真ん中/まんなか no
  midway.a.01: 中間/ちゅうかん no
  center.a.02: 中道/ちゅうどう no
  centered.a.01: 中央/ちゅうおう no
  central.a.02: 中央/ちゅうおう no
  limited.a.02: 制限される/せいげんされる verb
  close.a.01: [近い/ちかい object=に, 緊密/きんみつ collocate, 接戦/せっせん no collocate]
  faithful.a.02: 忠実/ちゅうじつ object=に
  close.a.05: 忠実/ちゅうじつ
  closed.a.07: 非公開/ひこうかい no
  coastal.a.01: 沿岸/えんがん no
  confederate.a.01: 南部連合/なんぶれんごう no
  connected.a.02: つながる verb object=に
  immediate.a.02: すぐ近く/すぐちかく no
  rustic.a.01: 素朴/そぼく
  cross.a.01: 横方向/よこほうこう no
  transverse.a.01: 横方向/よこほうこう no
  downhill.a.01: 下り/くだり no
  directed.a.01: 向けられる/むけられる verb object=に
  distant.a.01: 遠い/とおい object=から
  distant.a.02: 遠い/とおい object=から
  remote.a.03: 遠い/とおい
  remote.a.01: [遠い/とおい object=から, リモート no collocate, 人里離れる/ひとざとはなれる verb collocate, 遠隔/えんかく no collocate]
  domestic.a.01: 国内/こくない no
  downward.a.01: 下向き/したむき no
  down.a.02: 下り/くだり no
  downstairs.a.01: 下の階/したのかい no
  downtown.a.01: 中心街/ちゅうしんがい no
  drizzling.a.01: しとしと降る/しとしとふる verb plain
  east.a.01: 東/ひがし no
  eastern.a.03: 東/ひがし no
  eastern.a.01: 東/ひがし no
  eastern.a.02: 東部/とうぶ no
  surrounding.a.01: 周囲/しゅうい no
  exterior.a.01: 外側/そとがわ no
  external.a.01: 外部/がいぶ no
  external.a.02: 外部/がいぶ no
  outside.a.02: 外部/がいぶ no
  external.a.03: 対外的/たいがいてき
  international.a.02: 国際的/こくさいてき
  extracurricular.a.01: 課外/かがい prefix
  far.a.01: 遠い/とおい object=から with-measure=離れる/はなれる+verb
  far-off.a.01: 遠い/とおい
  faraway.a.01: 遠い/とおい
  farther.a.01: より遠い/よりとおい
  focal.a.01: 中心的/ちゅうしんてき
  foreign.a.01: 対外/たいがい prefix
  forward.a.01: 前/まえ no
  marginal.a.01: 周辺/しゅうへん no
  front.a.01: 前/まえ no
  frontal.a.01: 正面/しょうめん no
  further.a.01: さらなる fixed
  next.a.03: 次期/じき prefix
  headed.a.01: 向かっている/むかっている verb plain object=に
  home.a.01: 本拠地/ほんきょち no
  home.a.02: 地元/じもと no
  internal.a.03: 国内/こくない no
  national.a.05: 国内/こくない no
  middle.a.01: 真ん中/まんなか no
  in_sight.a.01: 見えている/みえている verb plain
  inaccessible.a.01: 近づけない/ちかづけない
  inward.a.02: 内向き/うちむき no
  incoming.a.01: 入ってくる/はいってくる verb plain
  incoming.a.02: 次期/じき prefix
  indoor.a.01: 屋内/おくない no
  inland.a.01: 内陸/ないりく no
  innermost.a.01: 心の奥/こころのおく no
  inner.a.01: 内側/うちがわ no
  inner.a.02: 内側/うちがわ no
  inside.a.01: 内側/うちがわ no
  inside.a.02: 屋内/おくない no
  intercontinental.a.01: 大陸間/たいりくかん no
  interior.a.01: 内部/ないぶ no
  intermediate.a.01: 中間/ちゅうかん no
  internal.a.01: 内部/ないぶ no
  internal.a.02: 内部/ないぶ no
  inverse.a.01: 逆/ぎゃく no
  reverse.a.03: 逆/ぎゃく no
  inward.a.01: 内面的/ないめんてき
  landlocked.a.01: 内陸/ないりく no
  lateral.a.01: 側面/そくめん no
  left-hand.a.02: 左側/ひだりがわ no
  left-handed.a.01: 左利き/ひだりきき no
  left.a.01: 左/ひだり no
  left-hand.a.01: 左手用/ひだりてよう no
  left.a.03: 左/ひだり no
  local.a.01: 地方/ちほう no
  local.a.02: [地元/じもと no, ローカル no collocate, 現地/げんち no collocate, 局所/きょくしょ no collocate]
  located.a.01: 位置する/いちする verb plain object=に
  situated.a.01: 位置する/いちする verb plain object=に
  low.a.02: 低い/ひくい
  lower.a.90: 下/した no
  microscopic.a.02: 微小/びしょう
  middle.a.03: 中期/ちゅうき no
  midwestern.a.01: 中西部/ちゅうせいぶ no
  mobile.a.02: [移動式/いどうしき no, 携帯/けいたい prefix collocate]
  close.a.03: 近い/ちかい object=に
  near.a.01: 近い/ちかい object=に
  nearby.a.01: 近く/ちかく no
  under.a.01: 下/した no
  arctic.a.01: 北極/ほっきょく no
  north.a.01: 北/きた no
  northeastern.a.01: 北東部/ほくとうぶ no
  northeast.a.01: 北東/ほくとう no
  northern.a.02: 北/きた no
  northern.a.03: 北/きた no
  northern.a.01: 北部/ほくぶ no
  northernmost.a.01: 最北/さいほく no
  northwestern.a.01: 北西部/ほくせいぶ no
  northwest.a.01: 北西/ほくせい no
  out-of-bounds.a.02: 立ち入り禁止/たちいりきんし no
  oriented.a.01: 志向/しこう no
  out-of-bounds.a.01: 場外/じょうがい no
  out-of-town.a.01: 市外/しがい no
  remote.a.04: へんぴ
  outward.a.02: 外向き/そとむき no
  outdoor.a.01: 屋外/おくがい no
  outer.a.01: 外側/そとがわ no
  outermost.a.01: 最も外側/もっともそとがわ no
  outgoing.a.01: 出て行く/でていく verb plain
  outside.a.01: 外側/そとがわ no
  outside.a.03: 外部/がいぶ no
  remote.a.02: わずか
  outward.a.01: 外面的/がいめんてき
  overhead.a.01: 頭上/ずじょう no
  past.a.02: 元/もと prefix
  peripheral.a.01: 周辺/しゅうへん no
  polar.a.04: 極地/きょくち no
  posterior.a.01: 後部/こうぶ no
  rear.a.01: 後ろ/うしろ no
  restricted.a.01: 制限される/せいげんされる verb
  right-hand.a.01: 右側/みぎがわ no
  right.a.01: 右/みぎ no
  rural.a.01: 田舎/いなか no
  rural.a.02: 農村/のうそん no
  settled.a.02: 定住する/ていじゅうする verb
  shaded.a.01: 日陰/ひかげ no
  shadowy.a.01: 影が多い/かげがおおい
  side.a.01: 横/よこ no
  antarctic.a.01: 南極/なんきょく no
  south.a.01: 南/みなみ no
  southeastern.a.01: 南東部/なんとうぶ no
  southeast.a.02: 南東/なんとう no
  southern.a.02: 南/みなみ no
  southern.a.04: 南/みなみ no
  southern.a.01: 南部/なんぶ no
  southern.a.03: 南部/なんぶ no
  southernmost.a.01: 最南/さいなん no
  southwestern.a.01: 南西部/なんせいぶ no
  southwest.a.02: 南西/なんせい no
  undersea.a.01: 海底/かいてい no
  underwater.a.01: 水中/すいちゅう no
  subterranean.a.01: 地下/ちか no
  top.a.01: [一番上/いちばんうえ no, 最高/さいこう no collocate, トップ no collocate]
  tropical.a.01: 熱帯/ねったい no
  unlikely.a.02: 可能性が低い/かのうせいがひくい
  up.a.01: 上がる/あがる verb
  upper.a.01: 上/うえ no
  upstairs.a.01: 上の階/うえのかい no
  upward.a.01: 上向き/うわむき no
  visible.a.01: 目に見える/めにみえる verb plain
  west.a.01: 西/にし no
  western.a.01: [西洋/せいよう no, 西側/にしがわ no collocate]
  western.a.02: 西部/せいぶ no
  western.a.03: 西/にし no
  worldwide.a.01: 世界的/せかいてき
  yonder.a.01: 向こう/むこう no
