# Cell biology and the laboratory: verbs, and the nouns of their processes.
words:
  phosphorylate.v.90: リン酸化する/りんさんかする
  phosphorylation.n.90: リン酸化/りんさんか
  dephosphorylate.v.90: 脱リン酸化する/だつりんさんかする
  dephosphorylation.n.90: 脱リン酸化/だつりんさんか
  methylate.v.90: メチル化する/めちるかする
  methylation.n.90: メチル化/めちるか
  acetylate.v.90: アセチル化する/あせちるかする
  acetylation.n.90: アセチル化/あせちるか
  ubiquitinate.v.90: ユビキチン化する/ゆびきちんかする
  ubiquitination.n.90: ユビキチン化/ゆびきちんか
  transfect.v.90: トランスフェクトする
  transfection.n.90: トランスフェクション
  upregulate.v.90: 上方制御する/じょうほうせいぎょする
  upregulation.n.90: 上方制御/じょうほうせいぎょ
  downregulate.v.90: 下方制御する/かほうせいぎょする
  downregulation.n.90: 下方制御/かほうせいぎょ
  express.v.90: 発現する/はつげんする ergative
  expression.n.90: 発現/はつげん
  overexpress.v.90: 過剰発現する/かじょうはつげんする ergative
  overexpression.n.90: 過剰発現/かじょうはつげん
  immunoprecipitate.v.90: 免疫沈降する/めんえきちんこうする
  immunoprecipitation.n.90: 免疫沈降/めんえきちんこう
  coimmunoprecipitate.v.90: 共免疫沈降する/きょうめんえきちんこうする
  coimmunoprecipitation.n.90: 共免疫沈降/きょうめんえきちんこう
  immunoblot.v.90: 免疫ブロットする/めんえきぶろっとする
  immunoblot.n.90: 免疫ブロット/めんえきぶろっと
  dimerize.v.90: 二量体化する/にりょうたいかする ergative
  dimerization.n.90: 二量体化/にりょうたいか
  lyse.v.90: 溶解する/ようかいする ergative
  modulate.v.90: 調節する/ちょうせつする
  modulation.n.90: 調節/ちょうせつ
  abrogate.v.90: 消失させる/しょうしつさせる intransitive=消失する/しょうしつする
  attenuate.v.90: 減弱させる/げんじゃくさせる intransitive=減弱する/げんじゃくする
  localize.v.90: 局在する/きょくざいする vi place=に
  localization.n.90: 局在/きょくざい
  colocalize.v.90: 共局在する/きょうきょくざいする vi place=に
  colocalization.n.90: 共局在/きょうきょくざい
  cleave.v.90: 切断する/せつだんする
  cleavage.n.90: 切断/せつだん
  purify.v.90: 精製する/せいせいする
  purification.n.90: 精製/せいせい
  elute.v.90: 溶出する/ようしゅつする ergative
  knock_out.v.90: ノックアウトする
  dissociate.v.90: 解離する/かいりする ergative
  dissociation.n.90: 解離/かいり
  deactivate.v.90: 不活性化する/ふかっせいかする
  potentiate.v.90: 増強する/ぞうきょうする
  sequence.v.90: 配列決定する/はいれつけっていする
  mediate.v.90: 媒介する/ばいかいする
  assay.v.01: 測定する/そくていする
  catalyze.v.01: 触媒する/しょくばいする
  culture.v.01: 培養する/ばいようする
  hydrolyze.v.01: 加水分解する/かすいぶんかいする ergative
  metastasize.v.01: 転移する/てんいする vi
  proliferate.v.01: 増殖する/ぞうしょくする vi
  translocate.v.01: 移行する/いこうする ergative
