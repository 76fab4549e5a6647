# The adjectives and the people of countries.
words:
  mongolian.a.01: モンゴル no
  laotian.a.01: ラオス no
  cambodian.a.01: カンボジア no
  burmese.a.01: ミャンマー no
  malaysian.a.01: マレーシア no
  singaporean.a.01: シンガポール no
  filipino.a.01: フィリピン no
  bruneian.a.01: ブルネイ no
  bangladeshi.a.01: バングラデシュ no
  nepalese.a.01: ネパール no
  bhutanese.a.01: ブータン no
  sri_lankan.a.01: スリランカ no
  kazakhstani.a.01: カザフスタン no
  lebanese.a.01: レバノン no
  jordanian.a.01: ヨルダン no
  yemeni.a.01: イエメン no
  omani.a.01: オマーン no
  qatari.a.01: カタール no
  bahraini.a.01: バーレーン no
  kuwaiti.a.01: クウェート no
  cypriot.a.01: キプロス no
  armenian.a.01: アルメニア no
  azerbaijani.a.01: アゼルバイジャン no
  belarusian.a.01: ベラルーシ no
  moldovan.a.01: モルドバ no
  slovakian.a.01: スロバキア no
  romanian.a.01: ルーマニア no
  bulgarian.a.01: ブルガリア no
  albanian.a.01: アルバニア no
  macedonian.a.01: マケドニア no
  serbian.a.01: セルビア no
  bosnian.a.01: ボスニア no
  croatian.a.01: クロアチア no
  slovenian.a.01: スロベニア no
  icelandic.a.01: アイスランド no
  estonian.a.01: エストニア no
  latvian.a.01: ラトビア no
  lithuanian.a.01: リトアニア no
  maltese.a.01: マルタ no
  libyan.a.01: リビア no
  tunisian.a.02: チュニジア no
  sudanese.a.01: スーダン no
  ethiopian.a.01: エチオピア no
  somali.a.01: ソマリア no
  ugandan.a.01: ウガンダ no
  tanzanian.a.01: タンザニア no
  rwandan.a.01: ルワンダ no
  congolese.a.01: コンゴ no
  cameroonian.a.01: カメルーン no
  ghanaian.a.01: ガーナ no
  senegalese.a.01: セネガル no
  angolan.a.01: アンゴラ no
  zambian.a.01: ザンビア no
  zimbabwean.a.01: ジンバブエ no
  south_african.a.01: 南アフリカ/みなみアフリカ no
  guatemalan.a.01: グアテマラ no
  costa_rican.a.01: コスタリカ no
  panamanian.a.01: パナマ no
  jamaican.a.01: ジャマイカ no
  haitian.a.01: ハイチ no
  colombian.a.01: コロンビア no
  venezuelan.a.01: ベネズエラ no
  ecuadorian.a.01: エクアドル no
  peruvian.a.01: ペルー no
  bolivian.a.01: ボリビア no
  paraguayan.a.01: パラグアイ no
  uruguayan.a.01: ウルグアイ no
  argentinian.a.01: アルゼンチン no
  chilean.a.01: チリ no
  fijian.a.01: フィジー no
  samoan.a.01: サモア no
  tongan.a.01: トンガ no
  tibetan.a.01: チベット no
  hawaiian.a.01: ハワイ no
  japanese.n.01: 日本人/にほんじん
  chinese.n.02: 中国人/ちゅうごくじん
  korean.n.01: 韓国人/かんこくじん
  south_korean.n.01: 韓国人/かんこくじん
  north_korean.n.01: 北朝鮮人/きたちょうせんじん
  taiwanese.n.01: 台湾人/たいわんじん
  mongolian.n.01: モンゴル人/モンゴルじん
  vietnamese.n.01: ベトナム人/ベトナムじん
  laotian.n.01: ラオス人/ラオスじん
  cambodian.n.01: カンボジア人/カンボジアじん
  thai.n.01: タイ人/タイじん
  burmese.n.01: ミャンマー人/ミャンマーじん
  malaysian.n.01: マレーシア人/マレーシアじん
  singaporean.n.01: シンガポール人/シンガポールじん
  indonesian.n.01: インドネシア人/インドネシアじん
  filipino.n.01: フィリピン人/フィリピンじん
  bruneian.n.01: ブルネイ人/ブルネイじん
  indian.n.01: インド人/インドじん
  pakistani.n.01: パキスタン人/パキスタンじん
  bangladeshi.n.01: バングラデシュ人/バングラデシュじん
  nepalese.n.01: ネパール人/ネパールじん
  bhutanese.n.01: ブータン人/ブータンじん
  sri_lankan.n.01: スリランカ人/スリランカじん
  afghan.n.02: アフガニスタン人/アフガニスタンじん
  kazakhstani.n.01: カザフスタン人/カザフスタンじん
  iranian.n.01: イラン人/イランじん
  iraqi.n.01: イラク人/イラクじん
  syrian.n.01: シリア人/シリアじん
  lebanese.n.01: レバノン人/レバノンじん
  israeli.n.01: イスラエル人/イスラエルじん
  palestinian.n.01: パレスチナ人/パレスチナじん
  jordanian.n.01: ヨルダン人/ヨルダンじん
  saudi.n.01: サウジアラビア人/サウジアラビアじん
  yemeni.n.01: イエメン人/イエメンじん
  omani.n.01: オマーン人/オマーンじん
  qatari.n.01: カタール人/カタールじん
  bahraini.n.01: バーレーン人/バーレーンじん
  kuwaiti.n.01: クウェート人/クウェートじん
  turk.n.01: トルコ人/トルコじん
  cypriot.n.01: キプロス人/キプロスじん
  armenian.n.01: アルメニア人/アルメニアじん
  azerbaijani.n.01: アゼルバイジャン人/アゼルバイジャンじん
  czech.n.01: チェコ人/チェコじん
  slovak.n.01: スロバキア人/スロバキアじん
  hungarian.n.01: ハンガリー人/ハンガリーじん
  romanian.n.01: ルーマニア人/ルーマニアじん
  bulgarian.n.01: ブルガリア人/ブルガリアじん
  albanian.n.01: アルバニア人/アルバニアじん
  macedonian.n.01: マケドニア人/マケドニアじん
  serbian.n.01: セルビア人/セルビアじん
  croatian.n.01: クロアチア人/クロアチアじん
  slovenian.n.01: スロベニア人/スロベニアじん
  austrian.n.01: オーストリア人/オーストリアじん
  belgian.n.01: ベルギー人/ベルギーじん
  dutchman.n.01: オランダ人/オランダじん
  briton.n.01: イギリス人/イギリスじん
  welshman.n.01: ウェールズ人/ウェールズじん
  irishman.n.01: アイルランド人/アイルランドじん
  icelander.n.01: アイスランド人/アイスランドじん
  norwegian.n.01: ノルウェー人/ノルウェーじん
  swede.n.01: スウェーデン人/スウェーデンじん
  finn.n.01: フィンランド人/フィンランドじん
  dane.n.01: デンマーク人/デンマークじん
  latvian.n.01: ラトビア人/ラトビアじん
  lithuanian.n.01: リトアニア人/リトアニアじん
  italian.n.01: イタリア人/イタリアじん
  maltese.n.01: マルタ人/マルタじん
  spaniard.n.01: スペイン人/スペインじん
  portuguese.n.02: ポルトガル人/ポルトガルじん
  egyptian.n.01: エジプト人/エジプトじん
  libyan.n.01: リビア人/リビアじん
  tunisian.n.01: チュニジア人/チュニジアじん
  algerian.n.01: アルジェリア人/アルジェリアじん
  moroccan.n.01: モロッコ人/モロッコじん
  sudanese.n.01: スーダン人/スーダンじん
  ethiopian.n.01: エチオピア人/エチオピアじん
  somali.n.01: ソマリア人/ソマリアじん
  kenyan.n.01: ケニア人/ケニアじん
  ugandan.n.01: ウガンダ人/ウガンダじん
  tanzanian.n.01: タンザニア人/タンザニアじん
  rwandan.n.01: ルワンダ人/ルワンダじん
  congolese.n.01: コンゴ人/コンゴじん
  cameroonian.n.01: カメルーン人/カメルーンじん
  nigerian.n.01: ナイジェリア人/ナイジェリアじん
  senegalese.n.01: セネガル人/セネガルじん
  angolan.n.01: アンゴラ人/アンゴラじん
  zambian.n.01: ザンビア人/ザンビアじん
  zimbabwean.n.01: ジンバブエ人/ジンバブエじん
  south_african.n.01: 南アフリカ人/みなみアフリカじん
  canadian.n.01: カナダ人/カナダじん
  guatemalan.n.01: グアテマラ人/グアテマラじん
  costa_rican.n.01: コスタリカ人/コスタリカじん
  panamanian.n.01: パナマ人/パナマじん
  cuban.n.01: キューバ人/キューバじん
  jamaican.n.01: ジャマイカ人/ジャマイカじん
  haitian.n.01: ハイチ人/ハイチじん
  colombian.n.01: コロンビア人/コロンビアじん
  venezuelan.n.01: ベネズエラ人/ベネズエラじん
  ecuadorian.n.01: エクアドル人/エクアドルじん
  peruvian.n.01: ペルー人/ペルーじん
  bolivian.n.01: ボリビア人/ボリビアじん
  brazilian.n.01: ブラジル人/ブラジルじん
  paraguayan.n.01: パラグアイ人/パラグアイじん
  uruguayan.n.01: ウルグアイ人/ウルグアイじん
  argentinian.n.01: アルゼンチン人/アルゼンチンじん
  chilean.n.01: チリ人/チリじん
  australian.n.01: オーストラリア人/オーストラリアじん
  new_zealander.n.01: ニュージーランド人/ニュージーランドじん
  fijian.n.01: フィジー人/フィジーじん
  samoan.n.01: サモア人/サモアじん
  tongan.n.01: トンガ人/トンガじん
  asian.n.01: アジア人/アジアじん
  european.n.01: ヨーロッパ人/ヨーロッパじん
  african.n.01: アフリカ人/アフリカじん
  tibetan.n.02: チベット人/チベットじん
  hawaiian.n.02: ハワイ人/ハワイじん
  arab.n.01: アラブ人/アラブじん
  mongol.n.01: モンゴル人/モンゴルじん
