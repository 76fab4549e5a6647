# Verbs of understanding and interpreting.
words:
  answer.v.03: [答える/こたえる object=に clause=と, 出る/でる object=に aspect=terminal collocate]
  resolve.v.04: 解決する/かいけつする ergative aspect=terminal
  answer.v.04: [答える/こたえる object=に clause=と, 出る/でる object=に aspect=terminal collocate]
  take_account.v.01: 考慮する/こうりょする clause=こと
  appreciate.v.02: 理解する/りかいする clause=こと
  catch.v.18: 理解する/りかいする clause=こと
  get.v.17: 分かる/わかる object=が aspect=terminal
  catch_on.v.01: のみ込む/のみこむ
  get_it.v.01: 分かる/わかる vi
  decipher.v.02: 解読する/かいどくする
  digest.v.02: 理解する/りかいする clause=こと
  figure.v.05: 理解する/りかいする clause=こと
  apprehend.v.01: 理解する/りかいする clause=こと
  comprehend.v.01: 理解する/りかいする clause=こと
  grasp.v.02: 把握する/はあくする clause=こと aspect=terminal
  guess.v.04: 当てる/あてる intransitive=当たる/あたる aspect=terminal
  construe.v.01: 解釈する/かいしゃくする complement=と clause=と
  interpret.v.01: 解釈する/かいしゃくする complement=と clause=と
  make_out.v.03: 理解する/りかいする clause=こと
  misconstrue.v.01: 誤解する/ごかいする clause=と
  misunderstand.v.01: 誤解する/ごかいする clause=と
  misread.v.01: 読み違える/よみちがえる
  fathom.v.01: 理解する/りかいする clause=こと
  penetrate.v.02: 見抜く/みぬく clause=こと aspect=terminal
  perceive.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  read.v.01: 読む/よむ clause=と
  read.v.04: 読み込む/よみこむ
  reinterpret.v.02: 再解釈する/さいかいしゃくする
  reread.v.01: 読み返す/よみかえす
  sense.v.04: 察する/さっする clause=と
  sense.v.03: 感じる/かんじる clause=と
  smell.v.05: 嗅ぎつける/かぎつける
  work_out.v.07: 解く/とく intransitive=解ける/とける aspect=transition
  figure_out.v.01: [理解する/りかいする clause=こと, 解く/とく intransitive=解ける/とける aspect=transition collocate]
  puzzle_out.v.01: 解き明かす/ときあかす
  solve.v.01: [解決する/かいけつする ergative aspect=terminal, 解く/とく intransitive=解ける/とける aspect=transition collocate]
  read.v.06: 解釈する/かいしゃくする complement=と clause=と
  take.v.06: 受け止める/うけとめる complement=と
  tell.v.05: 分かる/わかる object=が clause=と
  understand.v.01: 理解する/りかいする clause=こと
  realise.v.06: 気づく/きづく object=に clause=こと aspect=terminal
  realize.v.02: 気づく/きづく object=に clause=こと aspect=terminal
  understand.v.02: 分かる/わかる object=が clause=こと
  see.v.02: 分かる/わかる object=が clause=こと
  interpret.v.06: 理解する/りかいする clause=こと
  understand.v.03: 分かる/わかる object=が clause=こと
  translate.v.03: 訳す/やくす
