# Counters and units, with the readings that they take after each numeral. Co-occurrence picks a noun's counter.
groups:
  counter: 個 つ 人 匹 頭 羽 冊 枚 本 台 件 軒 棟 杯 着 足 通 回 隻 機 両 曲 社 校 か国 か所 階 部 点 問 語 文字 行 輪 粒 切れ 錠 箱 部屋 品 試合 発 首 句 体 脚 丁 膳 房 束 組 種類 票 便 基 面 話 章 歩 滴
morphemes:
  つ: [つ left=native, 個/こ left=before-k-instead, 個/こ left=counter]
  人: [人/り left=one-or-two, 人/にん left=short-four, 人/にん left=counter]
  日: [日/か left=days, 日/にち left=counter]
  day-of-month: [日/たち left=first-day, 日/か left=days, 日/にち left=calendar-instead, 日/にち left=counter]
  how-many: 何/なん class=number
  some-number: 数/すう class=number
  個: [個/こ left=before-k, 個/こ left=counter]
  匹: [匹/ぴき left=before-k, 匹/びき left=nasal, 匹/ひき left=counter]
  頭: [頭/とう left=before-s, 頭/とう left=counter]
  羽: 羽/わ
  冊: [冊/さつ left=before-s, 冊/さつ left=counter]
  枚: 枚/まい
  本: [本/ぽん left=before-k, 本/ぼん left=nasal, 本/ほん left=counter]
  台: 台/だい
  件: [件/けん left=before-k, 件/けん left=counter]
  軒: [軒/けん left=before-k, 軒/げん left=nasal, 軒/けん left=counter]
  棟: [棟/とう left=before-s, 棟/とう left=counter]
  杯: [杯/ぱい left=before-k, 杯/ばい left=nasal, 杯/はい left=counter]
  着: [着/ちゃく left=before-s, 着/ちゃく left=counter]
  足: [足/そく left=before-s, 足/ぞく left=nasal, 足/そく left=counter]
  通: [通/つう left=before-s, 通/つう left=counter]
  回: [回/かい left=before-k, 回/かい left=counter]
  隻: [隻/せき left=before-s, 隻/せき left=counter]
  機: [機/き left=before-k, 機/き left=counter]
  両: 両/りょう
  曲: [曲/きょく left=before-k, 曲/きょく left=counter]
  社: [社/しゃ left=before-s, 社/しゃ left=counter]
  校: [校/こう left=before-k, 校/こう left=counter]
  か国: [か国/かこく left=before-k, か国/かこく left=counter]
  か所: [か所/かしょ left=before-k, か所/かしょ left=counter]
  階: [階/かい left=before-k, 階/がい left=nasal, 階/かい left=counter]
  部: 部/ぶ
  点: [点/てん left=before-s, 点/てん left=counter]
  問: 問/もん
  語: 語/ご
  文字: 文字/もじ
  行: 行/ぎょう
  輪: 輪/りん
  粒: [粒/つぶ left=one-or-two, 粒/つぶ left=counter]
  切れ: [切れ/きれ left=one-or-two, 切れ/きれ left=counter]
  錠: 錠/じょう
  箱: [箱/はこ left=one-or-two, 箱/はこ left=counter]
  部屋: [部屋/へや left=one-or-two, 部屋/へや left=counter]
  品: [品/ぴん left=before-p, 品/ひん left=counter]
  試合: [試合/しあい left=before-s, 試合/しあい left=counter]
  発: [発/ぱつ left=before-p, 発/はつ left=counter]
  首: [首/しゅ left=before-s, 首/しゅ left=counter]
  句: [句/く left=before-k, 句/く left=counter]
  体: [体/たい left=before-s, 体/たい left=counter]
  脚: [脚/きゃく left=before-k, 脚/きゃく left=counter]
  丁: [丁/ちょう left=before-s, 丁/ちょう left=counter]
  膳: 膳/ぜん
  房: [房/ふさ left=one-or-two, 房/ふさ left=counter]
  束: [束/たば left=one-or-two, 束/たば left=counter]
  組: [組/くみ left=one-or-two, 組/くみ left=counter]
  種類: [種類/しゅるい left=before-s, 種類/しゅるい left=counter]
  票: [票/ぴょう left=before-k, 票/びょう left=nasal, 票/ひょう left=counter]
  便: 便/びん
  基: [基/き left=before-k, 基/き left=counter]
  面: 面/めん
  話: 話/わ
  章: [章/しょう left=before-s, 章/しょう left=counter]
  歩: [歩/ぽ left=before-p, 歩/ほ left=counter]
  滴: [滴/てき left=before-s, 滴/てき left=counter]
  分: [分/ぷん left=before-p, 分/ふん left=counter]
  年: [年/ねん left=short-four, 年/ねん left=counter]
  円: [円/えん left=short-four, 円/えん left=counter]
  時: [時/じ left=clock, 時/じ left=counter]
  時間: [時間/じかん left=clock, 時間/じかん left=counter]
  月: [月/がつ left=calendar, 月/がつ left=counter]
  か月: [か月/かげつ left=before-k, か月/かげつ left=counter]
  週間: [週間/しゅうかん left=before-s, 週間/しゅうかん left=counter]
  歳: [歳/さい left=before-s, 歳/さい left=counter]
  世紀: [世紀/せいき left=before-s, 世紀/せいき left=counter]
  晩: [晩/ばん left=one-or-two, 晩/ばん left=counter]
  秒: 秒/びょう
  番目: 番目/ばんめ
adjacency:
  # A changed reading wins wherever the numeral has one.
  counter: final*2
  before-p: before-k nasal four
  before-k-instead: before-k*1
  calendar-instead: calendar*1
