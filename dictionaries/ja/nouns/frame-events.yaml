# Nouns for the events that PropBank's frames name.
words:
  armament.n.02: 武装/ぶそう
  beating.n.02: 殴打/おうだ
  blockage.n.03: 遮断/しゃだん
  coverage.n.01: 補償/ほしょう
  displacement.n.06: 移動/いどう
  driving.n.02: 運転/うんてん
  justification.n.03: 正当化/せいとうか
  obstruction.n.04: 妨害/ぼうがい
  promotion.n.03: 促進/そくしん
  signing.n.90: 調印/ちょういん
  sorting.n.03: 分類/ぶんるい
  spying.n.02: スパイ活動/すぱいかつどう
  succession.n.03: 継承/けいしょう
  treatment.n.90: 処理/しょり
  watering.n.02: 水やり/みずやり
  blush.n.02: 赤面/せきめん
  puff.n.01: 一吹き/ひとふき
