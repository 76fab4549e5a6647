# Pronouns, pointing and asking words, quantifiers and conjunctions. `as` is the relation of a word with no particle;
# `phrase` marks a word that is a whole phrase.
words:
  私 わたし わたくし あたし 僕 ぼく ボク 俺 おれ オレ わし 儂: I
  "{私|わたし|僕|ぼく|俺|あたし}{たち|達|ら|ども} 我々 われわれ 我ら": we
  "{あなた|貴方|君|きみ|キミ|お前|おまえ|あんた}{|たち|達|方|がた|ら} 皆さん みなさん": you
  彼 かれ あいつ こいつ そいつ あの人 あの方: he
  彼女: she
  彼ら 彼等 かれら それら 彼女たち 彼女ら 彼女達 あいつら: they
  それ: it
  これ こちら: this
  あれ: that
  これら: this +plural
  自分 自分自身 自ら: I oneself
  自分で 自分自身で: personally.r.01 phrase as=manner
  "{彼ら|彼女たち}{2人|二人|ふたり}": they +quantity=both
  "{私|僕}たち{2人|二人|ふたり}": we +quantity=both
  お互い 互い お互いに 互いに: each_other phrase
  みんな 皆 みな 全員 誰もが: everyone
  すべて 全て 全部 何もかも: [everything, all weight=7]
  何か なにか: something phrase
  誰か だれか: someone phrase
  "{もの|物|こと|事}は{何|なに}も": anything phrase
  誰からも: everyone phrase case=から
  何も なにも 何にも なんにも 何一つ: anything phrase
  "{|人は|者は}{誰|だれ}も": nobody phrase
  誰にも だれにも: nobody phrase case=に
  誰とも: nobody phrase case=と
  誰にでも だれにでも: everyone phrase case=に
  何でも なんでも: anything phrase
  誰でも だれでも: anyone phrase
  どこか 何処か どっか: somewhere.r nominal
  どこにも どこへも どこでも どこにでも: anywhere.r phrase as=place
  いつか: someday.r time future
  いつでも: always.r.01 time
  ここ こっち: here.r.01 nominal
  そこ あそこ そっち あっち そちら あちら: there.r.01 nominal

  この こちらの: this determiner pointing=this
  これらの: this determiner pointing=these
  その: that determiner pointing=the
  あの: that determiner pointing=that
  それらの あれらの: that determiner pointing=those
  どの どちらの どっちの: that determiner pointing=which
  どんな どのような どういう 何の なんの: that determiner pointing=which
  ある 或る: that determiner pointing=a not-verb
  こんな そんな あんな こういう そういう ああいう このような そのような: such.a.01 determiner
  わが 我が うちの: we determiner owner
  最初の: first.a.01 determiner first
  同じ おなじ: same.a.01
  他の ほかの: other.a.01 determiner
  "もう{一つ|ひとつ|1つ|一人|1人}": another
  あらゆる 各: every determiner
  "{たくさん|沢山|大勢|多く|いっぱい|多数}": many
  "{いくつか|幾つか|いくらか|数}": some
  少し すこし ちょっと 少々 ちょっぴり: [few, a_little.r.01 degree weight=8.5]
  両方 どちらも どっちも: both
  ほとんど 殆ど: [almost.r.01 degree, most weight=6, hardly.r.02 negative]
  一番 いちばん 最も もっとも: most degree grading=superlative
  もっと さらに より: more degree grading=comparative

  何 なに なん ナニ: thing.n +asked
  誰 だれ どなた どちら様 どちらさま: person.n +asked
  どこ 何処: place.n +asked place-word as=place
  どれ どちら どっち: [one +asked, place.n +asked place-word when=goal weight=13]
  いつ 何時 何時頃: time.n +asked as=time
  いつから: time.n +asked as=time-from
  いつまで: time.n +asked as=time-to
  なぜ 何故 どうして なんで 何で: reason.n +asked as=cause
  どう いかが どうやって どのように どのようにして どんなふうに どういうふうに いかに: way.n +asked as=manner
  いくら 幾ら: amount.n +asked
  いくつ 幾つ: amount.n +asked
  "{どの|どれ}{くらい|ぐらい|位|ほど} どれだけ どんなに": amount.n +asked as=degree

  しかし でも だが けれども けれど だけど ところが ですが: but opening
  そして それから それに また: and opening
  それとも あるいは: or opening
  だから それで ですから そこで したがって 従って: therefore.r.01 sentence opening
  もし もしも 万一 たとえ 仮に どうか どうぞ ぜひ 是非 一体 いったい お ご 御 まるで たった さあ さて では じゃあ じゃ まあ ねえ ほら あのう えっと: oh silent as=condition
  はい ええ うん: "yes alone-only"
  いいえ いや ううん: no-answer alone-only
  "{|どうも}{ありがとう|有難う|有り難う}{|ございます|ございました}": thank_you phrase
  "おはよう{|ございます}": good_morning phrase
  "おやすみ{|なさい}": good_night phrase
  さよなら バイバイ またね: goodbye phrase
  もしもし やあ: hello phrase
  "ごめん{|なさい} すみません{|でした} すいません すまない 申し訳{ない|ありません|ございません}{|でした}": sorry.a.01 phrase predicate +theme=I felt
