# Verbs of no one field.
words:
  retry.v.90: 再試行する/さいしこうする
  deprecate.v.90: 非推奨にする/ひすいしょうにする
  filter.v.90: 絞り込む/しぼりこむ
  refresh.v.90: 更新する/こうしんする
  roll_back.v.90: ロールバックする
  hand_in.v.90: 提出する/ていしゅつする
  deal_with.v.90: 対処する/たいしょする object=に
  pay_attention.v.90: 注意する/ちゅういする object=に goal=に
  unsubscribe.v.90: 登録を解除する/とうろくをかいじょする object=の source=の
  look_forward_to.v.90: 楽しみにする/たのしみにする clause=の stative
  saute.v.01: 炒める/いためる
  preheat.v.01: 予熱する/よねつする
  take_effect.v.01: 発効する/はっこうする vi aspect=terminal
  soliloquize.v.01: 独り言を言う/ひとりごとをいう vi clause=と
  redirect.v.01: 転送する/てんそうする computing=リダイレクトする
  follow_up.v.01: フォローアップする
  exit.v.01: 出る/でる object=を source=を aspect=terminal computing=終了する/しゅうりょうする+ergative
