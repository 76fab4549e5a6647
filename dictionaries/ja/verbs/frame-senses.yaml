# Words for the less common senses that PropBank's frames name.
words:
  accustomed.a.90: 慣れる/なれる verb object=に
  aim.v.90: 向ける/むける
  breakthrough.n.02: 大発見/だいはっけん
  engaged.a.90: 婚約する/こんやくする verb
  enrich.v.90: 濃縮する/のうしゅくする
  feel_like.v.90: 望む/のぞむ
  left-wing.a.01: 左派/さは no
  like.v.90: 望む/のぞむ
  pressure.v.90: 圧力をかける/あつりょくをかける object=に
  stress.v.90: ストレスを与える/すとれすをあたえる object=に intransitive=ストレスを感じる/すとれすをかんじる
  traffic.v.90: 密売する/みつばいする
  turn.v.90: 振り向く/ふりむく vi
  undergo.v.90: 受ける/うける
  immunize.v.01: 予防接種をする/よぼうせっしゅをする object=に
  jump.v.90: 跳び越える/とびこえる
  muzzle.v.01: 口輪をはめる/くちわをはめる object=に
  perfume.v.01: 香りで満たす/かおりでみたす
  source.v.01: 調達する/ちょうたつする
  stride.v.01: 大股で歩く/おおまたであるく vi
  verge.v.01: 近い/ちかい adjective object=に
  peeve.v.01: いらいらさせる intransitive=いらいらする
  tipple.v.01: 酒を飲む/さけをのむ vi
  moved.a.01: 感動する/かんどうする verb
  right-wing.a.01: 右派/うは no
  allude.v.01: 言及する/げんきゅうする object=に
  brainwash.v.01: 洗脳する/せんのうする
  broker.v.01: 仲介する/ちゅうかいする
  circumvent.v.03: 回避する/かいひする
  defuse.v.01: 鎮める/しずめる
  fantasize.v.01: 空想する/くうそうする
  hype.v.01: 誇大に宣伝する/こだいにせんでんする
  overdose.v.01: 過剰摂取する/かじょうせっしゅする
  overreact.v.01: 過剰反応する/かじょうはんのうする object=に
  play_down.v.01: 軽視する/けいしする
  stereotype.v.01: 型にはめる/かたにはめる
  tout.v.01: 売り込む/うりこむ
  wrong.v.01: 不当に扱う/ふとうにあつかう
  heterosexual.a.01: 異性愛/いせいあい no
  worrisome.a.01: 気がかり/きがかり na
  transition.v.02: 移行する/いこうする vi
  add_to.v.01: 増やす/ふやす
  sputter.v.04: 口ごもる/くちごもる vi clause=と
  freeze.v.05: 凍結する/とうけつする
  pull_up.v.04: 引き抜く/ひきぬく
