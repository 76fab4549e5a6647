# Japanese auxiliaries, by their lemmas. The longest that fits is read first.
#   makes-verb: the word before it and `lemma` are one verb      joins: directly after a verb, it is part of that word
#   after-stem: an auxiliary after a stem, however it was parsed
#   nominal: a case particle follows                             concept: a predicate that governs the clause
languages:
  ja:
    roles:
      ending:
        - { word: する いたす なさる, lemma: する, facts: makes-verb }
        - { word: できる, lemma: する, attributes: can, facts: makes-verb }
        # The past, where a parser gives it the lemma of the copula.
        - { word: だ, under: verb -should -want -negative -past, attributes: past }
        - { word: だ なり の_だ わけ_だ もの_だ り }
        - { word: だ_ある で_ある の_だ_ある の_で_ある, attributes: formal }
        - { word: です ます の_です わけ_です もの_です ござる, attributes: polite }
        - { word: た, attributes: past }
        - { word: ない ず まい だ_は_ない で_は_ない だ_も_ない で_も_ない で_ない, attributes: negative }
        - { word: だ_は_ある で_は_ある だ_も_ある で_も_ある は も }
        - { word: れる られる, attributes: passive }
        - { word: せる させる しめる, facts: causative }
        - { word: たい たがる, attributes: want }
        - { word: て_いる てる て_おる で_いる, under: verb -not-activity -passive, attributes: progress }
        - { word: て_いる てる て_おる で_いる て_ある て_は_いる て_も_いる, attributes: result }
        - { word: つつ_ある, attributes: progress }
        - { word: 始める, attributes: begin, facts: after-stem }
        - { word: 続ける, attributes: continue, facts: after-stem }
        - { word: 終わる 終える, attributes: finish, facts: after-stem }
        - { word: て_しまう ちゃう, facts: joins }
        - { word: て_くる て_いく て_ゆく て_おく て_みる て_くれる て_あげる て_もらう て_いただく て_やる いただく, facts: joins }
        - { word: やすい にくい つらい がたい すぎる, facts: joins after-stem }
        - { word: て_くださる くださる, attributes: request }
        - { word: こと_が_できる こと_も_できる こと_は_できる, attributes: can }
        - { word: た_こと_が_ある, attributes: experience }
        - { word: た_こと_が_ない た_こと_は_ない, attributes: [experience, negative] }
        - { word: べし ほう_が_よい, attributes: should }
        - { word: ない_ば_なる_ない ない_ば_いける_ない ない_て_は_なる_ない ない_て_は_いける_ない, attributes: must }
        - { word: ない_ば_なる_ます_ず ない_ば_いける_ます_ず, attributes: [must, polite] }
        - { word: て_は_なる_ない て_は_いける_ない, attributes: [must, negative] }
        - { word: て_も_よい て_よい, attributes: may }
        - { word: か_も_しれる_ない か_も, attributes: might }
        - { word: か_も_しれる_ます_ず, attributes: [might, polite] }
        - { word: はず_だ に_違い_ない, attributes: would }
        - { word: だ_う の_だ_う, attributes: would }
        - { word: です_う の_です_う, attributes: [would, polite] }
        - { word: う, attributes: invitation }
        - { word: う_と_する, attributes: about-to }
        - { word: て_ほしい, concept: want.v.01 }
        - { word: よう_だ みたい_だ みたい らしい そう_だ そう, concept: seem.v.01 }
        - { word: よう_です みたい_です そう_です, concept: seem.v.01, attributes: polite }
        - { word: よう_だ_なる よう_に_なる, concept: become.v.01, lemma: なる, relation: result }
        - { word: こと_に_なる こと_と_なる, concept: become.v.01, lemma: なる, relation: goal }
        - { word: こと_が_ある こと_も_ある, concept: exist }
        - { word: と_いう つう, concept: say.v.01, lemma: いう }
        - { word: と_する, concept: assume.v.01, lemma: する, relation: complement }
        - { word: の こと, facts: nominal }
        - { word: か かしら, attributes: question }
        - { word: ね よ な わ ぞ さ }
      # A marker at the end of the sentence.
      final:
        - { word: か のか かな, attributes: question }
        - { word: て, attributes: request }
      focus:
        - { word: は って, attributes: topic, facts: topical }
        - { word: も, attributes: also, facts: topical }
        - { word: だけ のみ ばかり しか, attributes: only }
        - { word: さえ すら, attributes: even }
        - { word: こそ, attributes: focus }
        - { word: など 等 なんて なんか, attributes: among-others }
        - { word: くらい ぐらい ほど か }
