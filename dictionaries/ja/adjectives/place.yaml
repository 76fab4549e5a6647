# Adjectives of position and direction.
words:
  abroad.a.01: 海外/かいがい no
  adjacent.a.01: 隣接する/りんせつする verb plain object=に
  airborne.a.01: 空中/くうちゅう no
  anterior.a.01: 前部/ぜんぶ no
  at_hand.a.01: 手近/てぢか
  at_hand.a.02: 間近/まぢか
  back.a.01: 後ろ/うしろ no
  backward.a.01: 後ろ向き/うしろむき no
  belowground.a.01: 地下/ちか no
  bottom.a.01: 一番下/いちばんした no
  center.a.01: 中央/ちゅうおう no
  center.a.02: 中道/ちゅうどう no
  centered.a.01: 中央/ちゅうおう no
  central.a.01: 中心的/ちゅうしんてき
  central.a.02: 中央/ちゅうおう no
  close.a.01: 近い/ちかい object=に
  close.a.02: [親しい/したしい object=と, 密接/みっせつ collocate]
  close.a.03: 近い/ちかい object=に
  close.a.04: 綿密/めんみつ
  close.a.05: 忠実/ちゅうじつ
  close.a.06: 互角/ごかく no
  coastal.a.01: 沿岸/えんがん no
  directed.a.01: 向けられる/むけられる verb object=に
  distant.a.01: 遠い/とおい object=から
  distant.a.02: 遠い/とおい object=から
  downstairs.a.01: 下の階/したのかい no
  downtown.a.01: 中心街/ちゅうしんがい no
  downward.a.01: 下向き/したむき no
  east.a.01: 東/ひがし no
  eastern.a.01: 東/ひがし no
  eastern.a.02: 東部/とうぶ no
  eastern.a.03: 東/ひがし no
  exterior.a.01: 外側/そとがわ no
  external.a.01: 外部/がいぶ no
  external.a.02: 外部/がいぶ no
  external.a.03: 対外的/たいがいてき
  far-off.a.01: 遠い/とおい
  far.a.01: 遠い/とおい object=から with-measure=離れる/はなれる+verb
  far.a.02: 長い/ながい
  faraway.a.01: 遠い/とおい
  farther.a.01: より遠い/よりとおい
  forward.a.01: 前/まえ no
  front.a.01: 前/まえ no
  halfway.a.01: 中間/ちゅうかん no
  headed.a.01: 向かっている/むかっている verb plain object=に
  home.a.01: 本拠地/ほんきょち no
  home.a.02: 地元/じもと no
  in_sight.a.01: 見えている/みえている verb plain
  incoming.a.01: 入ってくる/はいってくる verb plain
  incoming.a.02: 次期/じき prefix
  indoor.a.01: 屋内/おくない no
  inland.a.01: 内陸/ないりく no
  inner.a.01: 内側/うちがわ no
  inner.a.02: 内側/うちがわ no
  inner.a.03: 内面/ないめん no
  inside.a.01: 内側/うちがわ no
  inside.a.02: 屋内/おくない no
  intercontinental.a.01: 大陸間/たいりくかん no
  intermediate.a.01: 中間/ちゅうかん no
  intermediate.a.02: 中級/ちゅうきゅう no
  internal.a.01: 内部/ないぶ no
  internal.a.02: 内部/ないぶ no
  internal.a.03: 国内/こくない no
  inward.a.01: 内面的/ないめんてき
  inward.a.02: 内向き/うちむき no
  left-hand.a.01: 左手用/ひだりてよう no
  left-hand.a.02: 左側/ひだりがわ no
  left.a.01: 左/ひだり no
  left.a.02: 残る/のこる verb
  left.a.03: 左/ひだり no
  local.a.01: 地方/ちほう no
  local.a.02: [地元/じもと no, ローカル no collocate, 現地/げんち no collocate]
  located.a.01: 位置する/いちする verb plain object=に
  lower.a.90: 下/した no
  middle.a.01: 真ん中/まんなか no
  middle.a.02: 真ん中/まんなか no
  middle.a.03: 中期/ちゅうき no
  midway.a.01: 中間/ちゅうかん no
  midwestern.a.01: 中西部/ちゅうせいぶ no
  mountainous.a.01: 山が多い/やまがおおい
  near.a.01: 近い/ちかい object=に
  nearby.a.01: 近く/ちかく no
  neighboring.a.01: 近隣/きんりん no
  north.a.01: 北/きた no
  northeastern.a.01: 北東部/ほくとうぶ no
  northern.a.01: 北部/ほくぶ no
  northern.a.02: 北/きた no
  northern.a.03: 北/きた no
  northwestern.a.01: 北西部/ほくせいぶ no
  opposite.a.01: 向かい/むかい no
  opposite.a.03: 反対/はんたい no object=と
  out-of-bounds.a.01: 場外/じょうがい no
  out-of-bounds.a.02: 立ち入り禁止/たちいりきんし no
  out-of-town.a.01: 市外/しがい no
  out_of_sight.a.01: 見えない/みえない
  outdoor.a.01: 屋外/おくがい no
  outer.a.01: 外側/そとがわ no
  outside.a.01: 外側/そとがわ no
  outside.a.02: 外部/がいぶ no
  outside.a.03: 外部/がいぶ no
  outward.a.01: 外面的/がいめんてき
  outward.a.02: 外向き/そとむき no
  overhead.a.01: 頭上/ずじょう no
  overseas.a.01: 海外/かいがい no
  peripheral.a.01: 周辺/しゅうへん no
  polar.a.01: 極性/きょくせい no
  polar.a.02: 正反対/せいはんたい no
  polar.a.04: 極地/きょくち no
  posterior.a.01: 後部/こうぶ no
  rear.a.01: 後ろ/うしろ no
  remote.a.01: [遠い/とおい object=から, リモート no collocate]
  remote.a.02: わずか
  remote.a.03: 遠い/とおい
  remote.a.04: へんぴ
  right-hand.a.01: 右側/みぎがわ no
  rural.a.01: 田舎/いなか no
  rural.a.02: 農村/のうそん no
  shaded.a.01: 日陰/ひかげ no
  side.a.01: 横/よこ no
  side_by_side.a.01: 隣り合う/となりあう verb
  sidelong.a.01: 横目/よこめ no
  situated.a.01: 位置する/いちする verb plain object=に
  south.a.01: 南/みなみ no
  southeastern.a.01: 南東部/なんとうぶ no
  southern.a.01: 南部/なんぶ no
  southern.a.02: 南/みなみ no
  southern.a.03: 南部/なんぶ no
  southern.a.04: 南/みなみ no
  southwestern.a.01: 南西部/なんせいぶ no
  surrounding.a.01: 周囲/しゅうい no
  top.a.01: 一番上/いちばんうえ no
  transverse.a.01: 横方向/よこほうこう no
  tropical.a.01: 熱帯/ねったい no
  under.a.01: 下/した no
  underground.a.01: 地下/ちか no
  underwater.a.01: 水中/すいちゅう no
  upper.a.01: 上/うえ no
  upper.a.02: 上/うえ no
  upstairs.a.01: 上の階/うえのかい no
  upward.a.01: 上向き/うわむき no
  west.a.01: 西/にし no
  western.a.01: 西洋/せいよう no
  western.a.02: 西部/せいぶ no
  western.a.03: 西/にし no
