# Countries, their adjectives and their people.
words:
  japan.n.02: 日本/にほん
  china.n.01: 中国/ちゅうごく
  korea.n.01: 韓国/かんこく
  south_korea.n.01: 韓国/かんこく
  north_korea.n.01: 北朝鮮/きたちょうせん
  taiwan.n.01: 台湾/たいわん
  mongolia.n.01: モンゴル
  vietnam.n.01: ベトナム
  laos.n.01: ラオス
  cambodia.n.01: カンボジア
  thailand.n.01: タイ
  myanmar.n.01: ミャンマー
  burma.n.01: ビルマ
  malaysia.n.01: マレーシア
  singapore.n.02: シンガポール
  indonesia.n.01: インドネシア
  philippines.n.01: フィリピン
  brunei.n.01: ブルネイ
  east_timor.n.01: 東ティモール/ひがしティモール
  india.n.01: インド
  pakistan.n.01: パキスタン
  bangladesh.n.01: バングラデシュ
  nepal.n.01: ネパール
  bhutan.n.01: ブータン
  sri_lanka.n.01: スリランカ
  maldives.n.01: モルディブ
  afghanistan.n.01: アフガニスタン
  kazakhstan.n.01: カザフスタン
  uzbekistan.n.01: ウズベキスタン
  turkmenistan.n.01: トルクメニスタン
  kyrgyzstan.n.01: キルギス
  tajikistan.n.01: タジキスタン
  iran.n.01: イラン
  iraq.n.01: イラク
  syria.n.01: シリア
  lebanon.n.01: レバノン
  israel.n.01: イスラエル
  palestine.n.01: パレスチナ
  jordan.n.02: ヨルダン
  saudi_arabia.n.01: サウジアラビア
  yemen.n.01: イエメン
  oman.n.01: オマーン
  united_arab_emirates.n.01: アラブ首長国連邦/アラブしゅちょうこくれんぽう
  qatar.n.01: カタール
  bahrain.n.02: バーレーン
  kuwait.n.02: クウェート
  turkey.n.02: トルコ
  cyprus.n.01: キプロス
  armenia.n.01: アルメニア
  azerbaijan.n.01: アゼルバイジャン
  georgia.n.03: ジョージア
  russia.n.04: ロシア
  soviet_union.n.01: ソ連/ソれん
  ukraine.n.01: ウクライナ
  belarus.n.01: ベラルーシ
  moldova.n.01: モルドバ
  poland.n.01: ポーランド
  czech_republic.n.01: チェコ
  slovakia.n.01: スロバキア
  hungary.n.01: ハンガリー
  romania.n.01: ルーマニア
  bulgaria.n.01: ブルガリア
  greece.n.01: ギリシャ
  albania.n.01: アルバニア
  macedonia.n.01: マケドニア
  serbia.n.01: セルビア
  montenegro.n.01: モンテネグロ
  kosovo.n.01: コソボ
  bosnia_and_herzegovina.n.01: ボスニア・ヘルツェゴビナ
  bosnia.n.02: ボスニア
  croatia.n.01: クロアチア
  slovenia.n.01: スロベニア
  austria.n.01: オーストリア
  switzerland.n.01: スイス
  liechtenstein.n.01: リヒテンシュタイン
  germany.n.01: ドイツ
  france.n.01: フランス
  monaco.n.01: モナコ
  belgium.n.01: ベルギー
  netherlands.n.01: オランダ
  holland.n.01: オランダ
  luxembourg.n.02: ルクセンブルク
  united_kingdom.n.01: イギリス
  uk.n.01: イギリス
  britain.n.01: イギリス
  great_britain.n.01: イギリス
  england.n.01: イングランド
  scotland.n.01: スコットランド
  wales.n.01: ウェールズ
  northern_ireland.n.01: 北アイルランド/きたアイルランド
  ireland.n.01: アイルランド
  iceland.n.01: アイスランド
  norway.n.01: ノルウェー
  sweden.n.01: スウェーデン
  finland.n.01: フィンランド
  denmark.n.01: デンマーク
  estonia.n.01: エストニア
  latvia.n.01: ラトビア
  lithuania.n.01: リトアニア
  italy.n.01: イタリア
  san_marino.n.02: サンマリノ
  vatican_city.n.01: バチカン
  malta.n.01: マルタ
  spain.n.01: スペイン
  portugal.n.01: ポルトガル
  andorra.n.01: アンドラ
  egypt.n.01: エジプト
  libya.n.01: リビア
  tunisia.n.01: チュニジア
  algeria.n.01: アルジェリア
  morocco.n.01: モロッコ
  sudan.n.01: スーダン
  ethiopia.n.01: エチオピア
  eritrea.n.01: エリトリア
  djibouti.n.02: ジブチ
  somalia.n.01: ソマリア
  kenya.n.01: ケニア
  uganda.n.01: ウガンダ
  tanzania.n.01: タンザニア
  rwanda.n.01: ルワンダ
  burundi.n.01: ブルンジ
  congo.n.01: コンゴ
  democratic_republic_of_the_congo.n.01: コンゴ民主共和国/コンゴみんしゅきょうわこく
  gabon.n.01: ガボン
  equatorial_guinea.n.01: 赤道ギニア/せきどうギニア
  cameroon.n.02: カメルーン
  central_african_republic.n.01: 中央アフリカ/ちゅうおうアフリカ
  chad.n.03: チャド
  niger.n.02: ニジェール
  nigeria.n.01: ナイジェリア
  benin.n.01: ベナン
  togo.n.01: トーゴ
  ghana.n.01: ガーナ
  ivory_coast.n.01: コートジボワール
  burkina_faso.n.01: ブルキナファソ
  mali.n.01: マリ
  mauritania.n.01: モーリタニア
  senegal.n.01: セネガル
  gambia.n.01: ガンビア
  guinea.n.03: ギニア
  guinea-bissau.n.01: ギニアビサウ
  sierra_leone.n.01: シエラレオネ
  liberia.n.01: リベリア
  cape_verde.n.01: カボベルデ
  sao_tome_and_principe.n.01: サントメ・プリンシペ
  angola.n.01: アンゴラ
  zambia.n.01: ザンビア
  zimbabwe.n.01: ジンバブエ
  malawi.n.01: マラウイ
  mozambique.n.01: モザンビーク
  namibia.n.01: ナミビア
  botswana.n.01: ボツワナ
  south_africa.n.01: 南アフリカ/みなみアフリカ
  lesotho.n.01: レソト
  swaziland.n.01: エスワティニ
  madagascar.n.01: マダガスカル
  mauritius.n.01: モーリシャス
  seychelles.n.01: セーシェル
  comoros.n.01: コモロ
  united_states.n.01: アメリカ
  united_states_of_america.n.01: アメリカ合衆国/アメリカがっしゅうこく
  usa.n.01: アメリカ
  america.n.01: アメリカ
  canada.n.01: カナダ
  mexico.n.01: メキシコ
  guatemala.n.01: グアテマラ
  belize.n.01: ベリーズ
  honduras.n.01: ホンジュラス
  el_salvador.n.01: エルサルバドル
  nicaragua.n.01: ニカラグア
  costa_rica.n.01: コスタリカ
  panama.n.01: パナマ
  cuba.n.01: キューバ
  jamaica.n.01: ジャマイカ
  haiti.n.01: ハイチ
  dominican_republic.n.01: ドミニカ共和国/ドミニカきょうわこく
  dominica.n.01: ドミニカ国/ドミニカこく
  bahamas.n.01: バハマ
  barbados.n.01: バルバドス
  grenada.n.01: グレナダ
  saint_lucia.n.01: セントルシア
  saint_kitts_and_nevis.n.01: セントクリストファー・ネビス
  saint_vincent_and_the_grenadines.n.01: セントビンセント・グレナディーン
  antigua_and_barbuda.n.01: アンティグア・バーブーダ
  trinidad_and_tobago.n.01: トリニダード・トバゴ
  colombia.n.01: コロンビア
  venezuela.n.01: ベネズエラ
  guyana.n.01: ガイアナ
  suriname.n.01: スリナム
  ecuador.n.01: エクアドル
  peru.n.01: ペルー
  bolivia.n.01: ボリビア
  brazil.n.01: ブラジル
  paraguay.n.01: パラグアイ
  uruguay.n.01: ウルグアイ
  argentina.n.01: アルゼンチン
  chile.n.01: チリ
  australia.n.01: オーストラリア
  new_zealand.n.01: ニュージーランド
  papua_new_guinea.n.01: パプアニューギニア
  fiji.n.01: フィジー
  samoa.n.01: サモア
  tonga.n.01: トンガ
  vanuatu.n.01: バヌアツ
  solomon_islands.n.01: ソロモン諸島/ソロモンしょとう
  palau.n.01: パラオ
  micronesia.n.01: ミクロネシア
  marshall_islands.n.01: マーシャル諸島/マーシャルしょとう
  kiribati.n.01: キリバス
  nauru.n.01: ナウル
  tuvalu.n.01: ツバル
  asia.n.01: アジア
  europe.n.01: ヨーロッパ
  africa.n.01: アフリカ
  tibet.n.01: チベット
  hawaii.n.01: ハワイ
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
