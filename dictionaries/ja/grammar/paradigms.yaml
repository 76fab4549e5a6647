# Conjugation. A form is named for what may follow it; the t-base takes た and て, and the d-base だ and で.
paradigms:
  godan-k:
    ending: く
    forms: { irrealis: か, continuative: き, t-base: い, conditional: け, potential: け, imperative: け, volitional: こ }
  godan-g:
    ending: ぐ
    forms: { irrealis: が, continuative: ぎ, d-base: い, conditional: げ, potential: げ, imperative: げ, volitional: ご }
  godan-s:
    ending: す
    forms: { irrealis: さ, continuative: し, t-base: し, conditional: せ, potential: せ, imperative: せ, volitional: そ }
  godan-t:
    ending: つ
    forms: { irrealis: た, continuative: ち, t-base: っ, conditional: て, potential: て, imperative: て, volitional: と }
  godan-n:
    ending: ぬ
    forms: { irrealis: な, continuative: に, d-base: ん, conditional: ね, potential: ね, imperative: ね, volitional: の }
  godan-b:
    ending: ぶ
    forms: { irrealis: ば, continuative: び, d-base: ん, conditional: べ, potential: べ, imperative: べ, volitional: ぼ }
  godan-m:
    ending: む
    forms: { irrealis: ま, continuative: み, d-base: ん, conditional: め, potential: め, imperative: め, volitional: も }
  godan-r:
    ending: る
    forms: { irrealis: ら, continuative: り, t-base: っ, conditional: れ, potential: れ, imperative: れ, volitional: ろ }
  godan-w:
    ending: う
    forms: { irrealis: わ, continuative: い, t-base: っ, conditional: え, potential: え, imperative: え, volitional: お }
  iku: { like: godan-k, ending: く, forms: { t-base: っ } }
  tou: { like: godan-w, ending: う, forms: { t-base: う } }
  honorific: { like: godan-r, ending: る, forms: { masu-base: い, imperative: い } }
  aru: { like: godan-r, ending: (あ|有|在)る, forms: { nai-base: "" } }
  ichidan:
    ending: る
    forms:
      irrealis: ""
      continuative: ""
      t-base: ""
      conditional: れ
      potential: られ
      imperative: ろ
      volitional: よ
      passive: ら
      causative: さ
  kureru: { like: ichidan, ending: る, forms: { imperative: "" } }
  suru:
    ending: する
    forms: { irrealis: せ, nai-base: し, continuative: し, t-base: し, conditional: すれ, potential: でき, imperative: しろ, volitional: しよ, passive: さ, causative: さ, noun: "" }
  su-suru: { like: suru, ending: する, forms: { irrealis: さ, nai-base: さ, potential: せ, imperative: せ, volitional: そ } }
  zuru:
    ending: ずる
    forms:
      irrealis: じ
      continuative: じ
      t-base: じ
      conditional: ずれ
      potential: じられ
      imperative: じろ
      volitional: じよ
      passive: じら
      causative: じさ
  kuru:
    forms:
      irrealis: { くる$: こ, る$: "" }
      continuative: { くる$: き, る$: "" }
      t-base: { くる$: き, る$: "" }
      conditional: { る$: れ }
      potential: { くる$: こられ, る$: られ }
      imperative: { くる$: こい, る$: い }
      volitional: { くる$: こよ, る$: よ }
      passive: { くる$: こら, る$: ら }
      causative: { くる$: こさ, る$: さ }
  adjective:
    ending: い
    forms: { nai-base: く, continuative: く, te-base: く, t-base: かっ, conditional: けれ, noun: さ, root: "" }
  ii:
    ending: いい
    forms: { nai-base: よく, continuative: よく, te-base: よく, t-base: よかっ, conditional: よけれ, noun: よさ, root: よ }
  copula:
    ending: だ
    forms: { nai-base: では, de-base: "", t-base: だっ, conditional: であれ }
  # どこかに loses its に before の.
  particle-adverb: { forms: { before-no: { に$: "" } } }
  masu: { ending: す, forms: { t-base: し, volitional: しょ } }

  # A numeral's reading changes before a counter.
  number:
    forms:
      before-k: { いち$: いっ, ろく$: ろっ, はち$: はっ, じゅう$: じゅっ, ゃく$: ゃっ }
      before-s: { いち$: いっ, はち$: はっ, じゅう$: じゅっ }
      nasal: { (さん|せん|ぜん|まん|なん)$: $1 }
      four: { よん$: よん }
      short-four: { よん$: よ }
      clock: { よん$: よ, なな$: しち, きゅう$: く }
      calendar: { よん$: し, なな$: しち, きゅう$: く }
      one-or-two: { ^いち$: ひと, ^に$: ふた }
      native: { ^いち$: ひと, ^に$: ふた, ^さん$: みっ, ^よん$: よっ, ^ご$: いつ, ^ろく$: むっ, ^なな$: なな, ^はち$: やっ, ^きゅう$: ここの }
      days: { ^に$: ふつ, ^さん$: みっ, よん$: よっ, ^ご$: いつ, ^ろく$: むい, ^なな$: なの, ^はち$: よう, ^きゅう$: ここの, ^じゅう$: とお, ^にじゅう$: はつ }
      first-day: { ^いち$: つい }
