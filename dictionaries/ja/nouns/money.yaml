# Nouns for money, property and currencies.
words:
  amount.n.01: [金額/きんがく, 全額/ぜんがく absorbs=full collocate]
  amount.n.02: 量/りょう
  amount.n.03: [量/りょう, 金額/きんがく collocate, 全額/ぜんがく absorbs=full collocate]
  amount.n.04: 合計/ごうけい
  assets.n.01: 資産/しさん
  bet.n.01: 掛け金/かけきん
  bounty.n.01: 報奨金/ほうしょうきん
  costs.n.01: 費用/ひよう
  customs.n.01: 関税/かんぜい
  damages.n.01: 損害賠償/そんがいばいしょう
  deposit.n.04: 預金/よきん
  dime.n.01: 10セント硬貨/じゅっセントこうか
  dowry.n.01: 持参金/じさんきん
  equity.n.02: 自己資本/じこしほん
  fine.n.01: 罰金/ばっきん
  fringe_benefit.n.01: 福利厚生/ふくりこうせい
  funding.n.01: 資金/しきん
  inheritance.n.02: 遺産/いさん
  installment.n.01: 分割払い/ぶんかつばらい
  legacy.n.01: 遺産/いさん
  liabilities.n.01: 負債/ふさい
  money.n.01: お金/おかね
  money.n.02: 財産/ざいさん
  cost.n.01: 費用/ひよう
  cost.n.02: 値段/ねだん
  cost.n.03: 代償/だいしょう
  land.n.01: 土地/とち
  land.n.02: 土地/とち
  land.n.03: 領土/りょうど
  land.n.04: 陸/りく
  land.n.05: 国/くに
  option.n.01: オプション
  paycheck.n.01: 給料/きゅうりょう
  payroll.n.02: 給与総額/きゅうよそうがく
  postage.n.01: 郵便料金/ゆうびんりょうきん
  premium.n.01: 保険料/ほけんりょう
  quota.n.02: 割り当て/わりあて
  rebate.n.01: 払い戻し/はらいもどし
  reimbursement.n.01: 払い戻し/はらいもどし
  repayment.n.02: 返済/へんさい
  retribution.n.01: 報い/むくい
  sales.n.01: 売り上げ/うりあげ
  toll.n.01: 通行料/つうこうりょう
  unit_cost.n.01: 単価/たんか
  valuable.n.01: 貴重品/きちょうひん
  wage.n.01: 賃金/ちんぎん
  property.n.01: 財産/ざいさん computing=プロパティー
  property.n.02: 性質/せいしつ
  property.n.03: 敷地/しきち
  property.n.04: 属性/ぞくせい
  payment.n.01: 支払い/しはらい
  payment.n.02: 支払い/しはらい
  share.n.01: 取り分/とりぶん
  share.n.02: 株/かぶ unit
  share.n.03: 分け前/わけまえ
  share.n.04: 分担/ぶんたん
  allotment.n.01: 割り当て/わりあて
  allotment.n.02: 配分/はいぶん
  income.n.01: 収入/しゅうにゅう
  loss.n.01: 損失/そんしつ
  loss.n.02: 減少/げんしょう
  loss.n.03: 喪失/そうしつ
  loss.n.04: 損失/そんしつ
  loss.n.05: 死別/しべつ
  loss.n.06: 損失/そんしつ
  loss.n.07: 損害/そんがい
  tax.n.01: 税金/ぜいきん
  stock.n.01: 株式/かぶしき
  stock.n.02: 在庫/ざいこ
  stock.n.03: 銃床/じゅうしょう
  stock.n.04: 株券/かぶけん
  stock.n.05: 蓄え/たくわえ
  stock.n.08: だし
  benefit.n.01: 給付金/きゅうふきん
  benefit.n.02: 利益/りえき
  benefit.n.03: 慈善公演/じぜんこうえん
  fund.n.01: 基金/ききん
  fund.n.02: 蓄え/たくわえ
  expense.n.01: 費用/ひよう
  expense.n.02: 犠牲/ぎせい
  expense.n.03: 経費/けいひ
  check.n.01: 小切手/こぎって
  check.n.02: 確認/かくにん
  check.n.03: 勘定/かんじょう
  check.n.05: 確認/かくにん
  check.n.06: チェック
  check.n.07: チェック
  check.n.10: チェック
  check.n.11: 抑制/よくせい
  expenditure.n.01: 支出/ししゅつ
  expenditure.n.02: 支出/ししゅつ
  capital.n.01: 資本/しほん
  capital.n.02: 資本/しほん
  capital.n.03: 首都/しゅと
  capital.n.04: 大文字/おおもじ
  capital.n.05: 中心地/ちゅうしんち
  resource.n.01: [資源/しげん, 天然資源/てんねんしげん absorbs=natural collocate]
  resource.n.02: 手段/しゅだん
  resource.n.03: 機転/きてん
  funds.n.01: 資金/しきん
  loan.n.01: 融資/ゆうし
  loan.n.02: 借用語/しゃくようご
  sum.n.01: 金額/きんがく
  sum.n.02: 合計/ごうけい
  sum.n.03: 総計/そうけい
  gold.n.01: 金貨/きんか
  gold.n.02: 金色/きんいろ
  gold.n.03: 金/きん
  deduction.n.01: 控除/こうじょ
  deduction.n.02: 差引額/さしひきがく
  deduction.n.03: 推論/すいろん
  principal.n.01: 元金/がんきん
  principal.n.02: 校長/こうちょう
  principal.n.03: 主役/しゅやく
  gift.n.01: 贈り物/おくりもの
  gift.n.02: 才能/さいのう
  gift.n.03: 贈与/ぞうよ
  pay.n.01: 給料/きゅうりょう
  grant.n.01: 助成金/じょせいきん
  grant.n.02: 交付/こうふ
  grant.n.03: 譲渡/じょうと
  trust.n.01: 信託/しんたく
  trust.n.02: 信頼/しんらい
  trust.n.03: 信用/しんよう
  trust.n.04: トラスト
  trust.n.05: 信頼/しんらい
  trust.n.06: 信頼関係/しんらいかんけい
  estate.n.01: 財産/ざいさん
  estate.n.02: 地所/じしょ
  fee.n.01: 料金/りょうきん
  scholarship.n.01: 奨学金/しょうがくきん
  scholarship.n.02: 学識/がくしき
  prize.n.01: 賞/しょう
  prize.n.02: 戦利品/せんりひん
  proprietorship.n.01: 個人事業/こじんじぎょう
  salary.n.01: 給料/きゅうりょう
  cash.n.01: 現金/げんきん
  cash.n.02: 現金払い/げんきんばらい
  insurance.n.01: 保険/ほけん
  insurance.n.02: 保険証券/ほけんしょうけん
  treasury.n.01: 国庫/こっこ
  treasury.n.02: 財務省/ざいむしょう
  gnp.n.01: 国民総生産/こくみんそうせいさん
  refund.n.01: 返金/へんきん
  refund.n.02: 払い戻し/はらいもどし
  rent.n.01: 家賃/やちん
  rent.n.02: 裂け目/さけめ
  budget.n.01: 予算/よさん
  budget.n.02: 予算案/よさんあん
  coin.n.01: 硬貨/こうか
  profit.n.01: 利益/りえき
  profit.n.02: 利益/りえき
  slice.n.01: 分け前/わけまえ
  slice.n.02: 薄切り/うすぎり unit=切れ/きれ
  things.n.01: 持ち物/もちもの
  compensation.n.01: 補償/ほしょう
  compensation.n.02: 補償/ほしょう
  earnings.n.01: 収益/しゅうえき
  earnings.n.02: 所得/しょとく
  ledger.n.01: 元帳/もとちょう
  ledger.n.02: 帳簿/ちょうぼ
  losses.n.01: 損失/そんしつ
  ownership.n.01: 所有権/しょゆうけん
  ownership.n.02: 所有/しょゆう
  profits.n.01: 利益/りえき
  profits.n.02: もうけ
  royalty.n.01: 使用料/しようりょう
  royalty.n.02: 王族/おうぞく
  treasure.n.01: 宝/たから
  treasure.n.02: 宝物/たからもの
  allowance.n.01: 手当/てあて
  allowance.n.02: 経費/けいひ
  checkbook.n.01: 小切手帳/こぎってちょう
  dividend.n.01: 配当/はいとう
  dividend.n.02: 被除数/ひじょすう
  real_estate.n.01: 不動産/ふどうさん
  revenue.n.01: 収入/しゅうにゅう
  revenue.n.02: 歳入/さいにゅう
  acres.n.01: 地所/じしょ
  bequest.n.01: 遺贈/いぞう
  comforts.n.01: 快適な設備/かいてきなせつび
  diamond.n.01: ダイヤモンド
  diamond.n.02: ダイヤモンド
  income_tax.n.01: 所得税/しょとくぜい
  market_price.n.01: 市場価格/しじょうかかく
  market_value.n.01: 時価/じか
  mortgage.n.01: 住宅ローン/じゅうたくローン
  overpayment.n.01: 過払い金/かばらいきん
  overpayment.n.02: 過払い/かばらい
  pension.n.01: 年金/ねんきん
  plantation.n.01: 農園/のうえん
  plantation.n.02: 入植地/にゅうしょくち
  stake.n.01: 持ち分/もちぶん
  stake.n.02: くい
  subsistence.n.01: 最低限の生活/さいていげんのせいかつ
  subsistence.n.02: 生計/せいけい
  appropriation.n.01: 予算/よさん
  capital_gain.n.01: 売却益/ばいきゃくえき
  cost_of_living.n.01: 生活費/せいかつひ
  cut.n.01: 分け前/わけまえ
  cut.n.02: カット
  cut.n.05: 切り傷/きりきず
  cut.n.06: 切り身/きりみ
  cut.n.09: カット
  cut.n.10: カット
  cut.n.19: 削減/さくげん
  distribution_cost.n.01: 流通費/りゅうつうひ
  donation.n.01: 寄付/きふ
  donation.n.02: 寄付/きふ
  draft.n.01: 為替手形/かわせてがた
  draft.n.02: 隙間風/すきまかぜ
  draft.n.03: 下絵/したえ
  draft.n.05: 草案/そうあん
  draft.n.09: 徴兵/ちょうへい
  loot.n.01: 略奪品/りゃくだつひん
  loot.n.02: 金/かね
  natural_resource.n.01: 天然資源/てんねんしげん
  overhead.n.01: 諸経費/しょけいひ
  overhead.n.02: オーバーヘッド
  proceeds.n.01: 収益/しゅうえき
  profit_margin.n.01: 利益率/りえきりつ
  savings.n.01: 貯金/ちょきん
  dollar.n.01: ドル unit
  dollar.n.02: 1ドル札/いちドルさつ
  cent.n.01: セント unit
  cent.n.02: 1セント硬貨/いっセントこうか
  penny.n.01: ペニー unit=ペンス
  penny.n.02: 1セント硬貨/いっセントこうか
  yen.n.01: 憧れ/あこがれ
  won.n.01: ウォン unit
  won.n.02: ウォン unit
  peso.n.01: ペソ unit
  peso.n.02: ペソ unit
  peso.n.04: ペソ unit
  peso.n.05: ペソ unit
  peso.n.06: ペソ unit
  peso.n.07: ペソ unit
  peso.n.08: ペソ unit
  rupee.n.01: ルピー unit
  rupee.n.02: ルピー unit
  rupee.n.03: ルピー unit
  rupee.n.04: ルピー unit
  rupee.n.05: ルピー unit
  ruble.n.01: ルーブル unit
