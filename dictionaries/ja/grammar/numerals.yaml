# Numbers are written in digits, and carry their reading.
numerals:
  digits: { rules: { 0: "{digits}" }, reading: spoken, features: class=number }
  plain: { rules: { 0: "{plain}" }, reading: spoken, features: class=number }
  myriads:
    rules: { 0: "{plain}", 10000: "{count}万[{rest}]", 100000000: "{count}億[{rest}]", 1000000000000: "{count}兆[{rest}]", fraction: "{digits}" }
    reading: spoken
    features: class=number
  spoken:
    rules:
      0: れい
      1: いち
      2: に
      3: さん
      4: よん
      5: ご
      6: ろく
      7: なな
      8: はち
      9: きゅう
      10: "じゅう[{rest}]"
      20: "{count}じゅう[{rest}]"
      100: "ひゃく[{rest}]"
      200: "にひゃく[{rest}]"
      300: "さんびゃく[{rest}]"
      400: "{count}ひゃく[{rest}]"
      600: "ろっぴゃく[{rest}]"
      700: "ななひゃく[{rest}]"
      800: "はっぴゃく[{rest}]"
      900: "きゅうひゃく[{rest}]"
      1000: "せん[{rest}]"
      2000: "にせん[{rest}]"
      3000: "さんぜん[{rest}]"
      4000: "{count}せん[{rest}]"
      8000: "はっせん[{rest}]"
      9000: "きゅうせん[{rest}]"
      10000: "{count}まん[{rest}]"
      100000000: "{count}おく[{rest}]"
      1000000000000: "いっちょう[{rest}]"
      2000000000000: "{count}ちょう[{rest}]"
      negative: "まいなす{same}"
      fraction: "{whole}てん{decimals}"
