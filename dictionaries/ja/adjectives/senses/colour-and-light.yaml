# Adjectives of colour and light.
words:
  amber.a.01: こはく色/こはくいろ no
  silver.a.03: 銀色/ぎんいろ no
  gilded.a.01: 金色/きんいろ no
  gilt.a.01: 金色/きんいろ no
  gold.a.02: 金色/きんいろ no
  golden.a.01: [金色/きんいろ no, 絶好/ぜっこう no collocate]
  beige.a.01: ベージュ no
  black.a.01: 黒い/くろい
  blond.a.01: [金髪/きんぱつ no, 金色/きんいろ no collocate]
  blonde.a.01: [金髪/きんぱつ no, 金色/きんいろ no collocate]
  blue.a.01: 青い/あおい
  bluish.a.01: 青みがかる/あおみがかる verb
  bronzed.a.01: 日焼けする/ひやけする verb
  brown.a.01: 茶色/ちゃいろ no
  brownish.a.01: 茶色っぽい/ちゃいろっぽい
  brown.a.02: 日焼けする/ひやけする verb
  coal-black.a.01: 真っ黒/まっくろ
  colored.a.01: 色付き/いろつき no
  creamy.a.01: クリーム色/クリームいろ no
  red-faced.a.01: 紅潮する/こうちょうする verb
  red.a.03: 赤い/あかい
  dark-blue.a.01: 紺色/こんいろ no
  dark.a.01: [暗い/くらい, 濃い/こい collocate, 浅黒い/あさぐろい collocate, 暗黒/あんこく no collocate]
  dark.a.02: 濃い/こい
  dark.a.03: 黒い/くろい
  dim.a.01: [薄暗い/うすぐらい, かすか collocate]
  dusky.a.01: 薄暗い/うすぐらい
  fair.a.10: 色白/いろじろ no
  gloomy.a.01: 陰気/いんき
  green.a.01: [緑色/みどりいろ no, 青い/あおい collocate, 青/あお no collocate, 緑/みどり no collocate]
  light-green.a.01: 薄緑色/うすみどりいろ no
  greenish.a.01: 緑がかる/みどりがかる verb
  gray.a.01: 灰色/はいいろ no
  grey.a.01: 灰色/はいいろ no
  greyish.a.01: 灰色がかる/はいいろがかる verb
  khaki.a.01: カーキ色/カーキいろ no
  lavender.a.01: 薄紫色/うすむらさきいろ no
  light.a.02: 薄い/うすい
  maroon.a.01: えび茶色/えびちゃいろ no
  mauve.a.01: 薄紫色/うすむらさきいろ no
  olive.a.01: オリーブ色/オリーブいろ no
  orange.a.01: オレンジ色/オレンジいろ no
  pale.a.01: 淡い/あわい
  pastel.a.02: パステルカラー no
  pink.a.01: ピンク no
  purple.a.01: 紫色/むらさきいろ no
  violet.a.01: 紫色/むらさきいろ no
  crimson.a.01: 深紅/しんく no
  red.a.01: 赤い/あかい
  scarlet.a.01: 真っ赤/まっか
  reddish.a.01: 赤みがかる/あかみがかる verb
  redheaded.a.01: 赤毛/あかげ no
  rusty.a.02: さび色/さびいろ no
  snowy.a.03: 真っ白/まっしろ
  white.a.01: 白い/しろい
  yellow-green.a.01: 黄緑/きみどり no
  yellow.a.01: 黄色い/きいろい
  yellowish.a.01: 黄色っぽい/きいろっぽい
