# Business and finance.
words:
  credit_card.n.01: クレジットカード
  debit_card.n.01: デビットカード
  bank_account.n.01: 銀行口座/ぎんこうこうざ
  banknote.n.01: 紙幣/しへい
  currency.n.01: 通貨/つうか
  exchange_rate.n.01: 為替レート/かわせレート
  interest_rate.n.01: 金利/きんり
  bonus.n.02: ボーナス
  discount.n.01: 割引/わりびき
  coupon.n.01: クーポン
  invoice.n.01: 請求書/せいきゅうしょ
  warranty.n.01: 保証/ほしょう
  subscription.n.01: [サブスクリプション, 定期購読/ていきこうどく collocate]
  subsidy.n.01: 補助金/ほじょきん
  tariff.n.01: 関税/かんぜい
  sales_tax.n.01: 消費税/しょうひぜい
  deficit.n.04: 赤字/あかじ
  asset.n.01: 資産/しさん
  ransom.n.01: 身代金/みのしろきん
  bribe.n.01: 賄賂/わいろ
  inflation.n.01: インフレ
  deflation.n.02: デフレ
  recession.n.01: 景気後退/けいきこうたい
  bankruptcy.n.02: 破産/はさん
  takeover.n.02: 買収/ばいしゅう
  layoff.n.01: 一時解雇/いちじかいこ
  overtime.n.01: 残業/ざんぎょう
  advertisement.n.01: 広告/こうこく
  auction.n.02: オークション
  audit.n.01: 監査/かんさ
  logistics.n.01: 物流/ぶつりゅう
  negotiation.n.01: 交渉/こうしょう
  deadline.n.01: 締め切り/しめきり
  business_card.n.01: 名刺/めいし
  logo.n.01: ロゴ
  copyright.n.01: 著作権/ちょさくけん
  stock_exchange.n.01: 証券取引所/しょうけんとりひきじょ
  central_bank.n.01: 中央銀行/ちゅうおうぎんこう
  subsidiary.n.02: 子会社/こがいしゃ
  shareholder.n.01: 株主/かぶぬし
  supplier.n.01: 供給業者/きょうきゅうぎょうしゃ
  ceo.n.01: 最高経営責任者/さいこうけいえいせきにんしゃ
  workplace.n.01: 職場/しょくば
  gross_domestic_product.n.01: 国内総生産/こくないそうせいさん
  gdp.n.01: GDP/ジーディーピー
  atm.n.03: ATM/エーティーエム
  cash_register.n.01: レジ
  yen.n.02: 円/えん unit
  euro.n.01: ユーロ unit
  yuan.n.01: 元/げん unit
  rupee.n.06: ルピー unit
  ruble.n.02: ルーブル unit
  peso.n.03: ペソ unit
  franc.n.01: フラン unit
  refund.v.01: [返金する/へんきんする, 払い戻す/はらいもどす]
  reimburse.v.01: 払い戻す/はらいもどす
  outsource.v.01: 外注する/がいちゅうする
  privatize.v.01: 民営化する/みんえいかする
  reschedule.v.01: 予定を変更する/よていをへんこうする object=の
  startup.n.90: スタートアップ
  supply_chain.n.90: サプライチェーン
  remote_work.n.90: リモートワーク
  bank_note.n.01: 紙幣/しへい
