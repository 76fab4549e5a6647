# Names in Latin letters, under the class that steers their pronouns. Any other name is written out by its reading.
names:
  woman.n.01:
    { Alice: アリス, Amy: エイミー, Ann: アン, Anna: アンナ, Betty: ベティ ベティー, Catherine: キャサリン,
      Elizabeth: エリザベス, Emily: エミリー, Emma: エマ, Helen: ヘレン, Jane: ジェーン ジェイン, Judy: ジュディ ジュディー,
      Julia: ジュリア, Kate: ケイト ケート, Laura: ローラ, Linda: リンダ, Lisa: リサ, Lucy: ルーシー, Maria: マリア,
      Mary: メアリー メアリ メリー, Nancy: ナンシー, Sally: サリー, Sarah: サラ, Susan: スーザン }
  man.n.01:
    { Andrew: アンドリュー, Ben: ベン, Bob: ボブ, Carl: カール, Charles: チャールズ, Daniel: ダニエル,
      David: デイビッド デビッド デイヴィッド, Edward: エドワード, Eric: エリック, Frank: フランク, Fred: フレッド, George: ジョージ,
      Harry: ハリー, Henry: ヘンリー, Jack: ジャック, James: ジェームズ ジェイムズ, Jim: ジム, Joe: ジョー, John: ジョン,
      Joseph: ジョセフ, Ken: ケン, Michael: マイケル, Nick: ニック, Paul: ポール, Peter: ピーター, Richard: リチャード,
      Robert: ロバート, Steve: スティーブ, Thomas: トーマス, Tim: ティム, Tom: トム, Tony: トニー, William: ウィリアム }
  person.n.01:
    { Chris: クリス, Sam: サム, Smith: スミス, Jones: ジョーンズ, Johnson: ジョンソン, Jackson: ジャクソン, Miller: ミラー,
      Taylor: テイラー, Wilson: ウィルソン }
romanisation:
  { a: ア ァ, i: イ ィ ヰ, u: ウ ゥ, e: エ ェ ヱ, o: オ ォ ヲ, ka: カ, ki: キ, ku: ク, ke: ケ, ko: コ, sa: サ, shi: シ, su: ス, se: セ, so: ソ,
    ta: タ, chi: チ, tsu: ツ, te: テ, to: ト, na: ナ, ni: ニ, nu: ヌ, ne: ネ, "no": ノ, ha: ハ, hi: ヒ, fu: フ, he: ヘ, ho: ホ, ma: マ, mi: ミ,
    mu: ム, me: メ, mo: モ, ya: ヤ ャ, yu: ユ ュ, yo: ヨ ョ, ra: ラ, ri: リ, ru: ル, re: レ, ro: ロ, wa: ワ, "n": ン, ga: ガ, gi: ギ, gu: グ,
    ge: ゲ, go: ゴ, za: ザ, ji: ジ ヂ, zu: ズ ヅ, ze: ゼ, zo: ゾ, da: ダ, de: デ, do: ド, ba: バ, bi: ビ, bu: ブ, be: ベ, bo: ボ, pa: パ,
    pi: ピ, pu: プ, pe: ペ, po: ポ, vu: ヴ, kya: キャ, kyu: キュ, kyo: キョ, sha: シャ, shu: シュ, she: シェ, sho: ショ, cha: チャ, chu: チュ,
    che: チェ, cho: チョ, nya: ニャ, nyu: ニュ, nyo: ニョ, hya: ヒャ, hyu: ヒュ, hyo: ヒョ, mya: ミャ, myu: ミュ, myo: ミョ, rya: リャ,
    ryu: リュ, ryo: リョ, gya: ギャ, gyu: ギュ, gyo: ギョ, ja: ジャ, ju: ジュ, je: ジェ, jo: ジョ, bya: ビャ, byu: ビュ, byo: ビョ,
    pya: ピャ, pyu: ピュ, pyo: ピョ, fa: ファ, fi: フィ, fe: フェ, fo: フォ, ti: ティ, di: ディ, tu: トゥ, du: ドゥ, wi: ウィ, we: ウェ,
    wo: ウォ, va: ヴァ, vi: ヴィ, ve: ヴェ, vo: ヴォ }
