# Japanese auxiliaries, by their lemmas. The longest that fits is read first.
#   makes-verb: the word before it and `lemma` are one verb      joins: directly after a verb, it is part of that word
#   after-stem: an auxiliary after a stem, however it was parsed
#   nominal: a case particle follows                             concept: a predicate that governs the clause
#   modifies: the concept depends on the word instead            impersonal: that predicate has no subject
#   respectful: takes お or ご before the verb                    may-be-verb: as a head it is a verb of its own
languages:
  ja:
    roles:
      ending:
        - { word: する す いたす なさる, lemma: する, facts: makes-verb }
        - { word: できる, lemma: する, attributes: can, facts: makes-verb }
        # The past, where a parser gives it the lemma of the copula.
        - { word: だ, under: verb -should -want -negative -past, attributes: past }
        - { word: なさい, attributes: imperative, facts: respectful }
        - { word: に_なる, facts: respectful }
        - { word: だ なり の_だ な_の_だ もん わけ_だ もの_だ り }
        - { word: だ_ある で_ある の_だ_ある の_で_ある, attributes: formal }
        - { word: です ます の_です わけ_です もの_です ござる, attributes: polite }
        - { word: た, attributes: past }
        # After a request, a negative question only softens it.
        - { word: ない ず, under: request }
        - { word: ない ず, attributes: negative, facts: after-stem }
        - { word: では_ありません, attributes: [negative, polite] }
        - { word: まい だ_ない だ_は_ない で_は_ない だ_も_ない で_も_ない で_ない, attributes: negative }
        - { word: だ_は_ある で_は_ある だ_も_ある で_も_ある ある は も }
        - { word: だけ_だ のみ_だ, attributes: only }
        - { word: だけ_です, attributes: [only, polite] }
        - { word: られる, under: word:vi -causative, attributes: can }
        - { word: れる られる, attributes: passive }
        - { word: せる_て_いただく させる_て_いただく, attributes: polite }
        - { word: せる させる しめる, facts: causative }
        - { word: たい たがる, attributes: want }
        - { word: て_いる てる て_おる で_いる, under: verb -not-activity -passive, attributes: progress, facts: may-be-verb }
        - { word: て_いる てる て_おる で_いる て_ある て_は_いる て_も_いる, attributes: result, facts: may-be-verb }
        - { word: つつ_ある, attributes: progress }
        - { word: 始める はじめる, attributes: begin, facts: after-stem }
        - { word: 続ける つづける, attributes: continue, facts: after-stem }
        - { word: 終わる おわる 終える, attributes: finish, facts: after-stem }
        - { word: て_しまう ちゃう じゃう とく どく てく, facts: joins }
        - { word: て_くる て_いく て_ゆく て_おく て_みる て_くれる て_あげる て_もらう て_いただく て_やる て_もらえる て_いただける, facts: joins }
        - { word: いただく いただける, facts: joins }
        - { word: すぎる, under: adjective, concept: too.r.01, relation: degree, facts: modifies }
        - { word: 出す だす かける かねる がる, facts: joins }
        - { word: 得る うる える, attributes: can }
        - { word: やすい にくい つらい がたい すぎる, facts: joins after-stem }
        - { word: て_くださる, attributes: request }
        - { word: くださる, attributes: request, facts: respectful }
        - word: て_いただける_ます_か て_いただける_ます_ず_か て_もらえる_ます_か て_もらえる_ます_ず_か て_くれる_ます_か て_くれる_ます_ず_か
          attributes: request
        - { word: こと_が_できる こと_も_できる こと_は_できる, attributes: can }
        - { word: た_こと_が_ある, attributes: experience }
        - { word: た_こと_が_ない た_こと_は_ない, attributes: [experience, negative] }
        - { word: べし た_ほう_が_よい ほう_が_よい ば_よい ばいい, attributes: should }
        - { word: ない_ば_なる_ない ない_ば_いける_ない ない_て_は_なる_ない ない_て_は_いける_ない ない_と_いける_ない なければならない なきゃ なきゃ_いける_ない なきゃ_なる_ない, attributes: must }
        - { word: ない_て_も_よい ない_て_よい, attributes: [need, negative] }
        - { word: ない_ば_なる_ます_ず ない_ば_いける_ます_ず ない_て_は_いける_ます_ず ない_と_いける_ます_ず なければなりません, attributes: [must, polite] }
        - { word: て_は_なる_ない て_は_いける_ない, attributes: [must, negative] }
        - { word: て_も_よい て_よい, attributes: may }
        - { word: か_も_しれる_ない かもしれない か_も, attributes: might }
        - { word: か_も_しれる_ます_ず かもしれません, attributes: [might, polite] }
        - { word: はず_だ に_違い_ない, attributes: would }
        - { word: だ_う の_だ_う, attributes: would }
        - { word: です_う の_です_う, attributes: [would, polite] }
        - { word: う, attributes: invitation }
        - { word: う_と_する, attributes: about-to }
        - { word: て_ほしい, concept: want.v.01 }
        - { word: よう_だ みたい_だ みたい っぽい らしい そう_だ そう, concept: seem.v.01, facts: impersonal }
        - { word: よう_です みたい_です そう_です, concept: seem.v.01, attributes: polite, facts: impersonal }
        - { word: よう_だ_なる よう_に_なる, concept: become.v.01, lemma: なる, relation: result }
        - { word: こと_に_なる こと_と_なる, concept: become.v.01, lemma: なる, relation: goal }
        - { word: こと_が_ある こと_も_ある, concept: exist }
        - { word: と_いう つう, concept: say.v.01, lemma: 言う }
        - { word: と_する, concept: assume.v.01, lemma: する, relation: complement }
        - { word: に_すぎる_ない に_すぎる_ず に過ぎない, attributes: only }
        - { word: の こと, facts: nominal }
        - { word: か かしら かしらん かな かい っけ, attributes: question }
        - { word: ね よ な わ ぞ ぜ さ じゃん なあ ねえ }
      # A marker at the end of the sentence.
      final:
        - { word: か のか かな, attributes: question }
        - { word: て で, under: verb, attributes: request }
        - word: な
          under: verb dictionary-form -past -negative -question -polite -progress -result -want -can -existence -is:verb.cognition -is:verb.stative
          attributes: [imperative, negative]
        - { word: な, under: verb -dictionary-form -negative -existence -question -polite, attributes: imperative }
      focus:
        - { word: は って, attributes: topic, facts: topical }
        - { word: も, attributes: also, facts: topical }
        - { word: だけ のみ ばかり, attributes: only, facts: limiting }
        - { word: しか, attributes: only, facts: limiting with-negative }
        - { word: さえ すら でも, attributes: even }
        - { word: こそ, attributes: focus }
        - { word: など 等 なんて なんか, attributes: among-others }
        - { word: くらい ぐらい ほど か ね よ なあ }
