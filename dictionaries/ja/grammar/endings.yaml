# Auxiliaries and endings. Each names the form that it follows, and inflects in its turn for what comes next.
morphemes:
  ない: ない left=nai class=adjective
  ず: ず left=irrealis
  た: [た left=t-base, だ left=d-base]
  たり: [たり left=t-base, だり left=d-base]
  たら: [たら left=t-base, だら left=d-base]
  て: [て left=te, で left=de]
  ば: ば left=conditional
  う: う left=volitional
  ます: ます left=masu class=masu
  ません: ません left=masu
  ありません: ありません left=nai
  なさい: なさい left=continuative
  ながら: ながら left=continuative
  つつ: つつ left=continuative
  たい: たい left=continuative class=adjective
  れる: れる left=passive class=ichidan
  せる: せる left=causative class=ichidan
  -potential: る left=potential class=ichidan
  -continuative: ∅ left=continuative
  -imperative: ∅ left=imperative
  -no: の left=genitive
  -kara: から left=genitive
  -noun: ∅ left=noun
  だ: だ class=copula
  です: です class=masu

  始める: 始める/はじめる left=continuative class=ichidan
  続ける: 続ける/つづける left=continuative class=ichidan
  終わる: 終わる/おわる left=continuative class=godan-r
  かける: かける left=continuative class=ichidan
  やすい: やすい left=continuative class=adjective
  にくい: にくい left=continuative class=adjective
  すぎる: すぎる left=root class=ichidan

  思う: 思う/おもう class=godan-w
  過ぎる: すぎる class=ichidan
  いる: いる class=ichidan
  おる: おる class=godan-r
  くれる: くれる class=kureru
  もらう: もらう class=godan-w
  ありえる: ありえる class=ichidan
  ある: ある class=aru
  する: する class=suru
  なる: なる class=godan-r
  おく: おく class=godan-k
  みる: みる class=ichidan
  できる: できる class=ichidan
  いける: いける class=ichidan
  しれる: しれる class=ichidan
  いい: いい class=ii
  ほしい: ほしい class=adjective
lemmas:
  死ぬ: run-up=かける
  枯れる: run-up=かける
