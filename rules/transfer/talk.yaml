# English light verbs of speech and company.
transfers:
  - name: have-talk
    only: ja
    en: { concept: have, object: { id: $n, concept: talk.n|conversation.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 話/はなし } }
  - name: have-chat
    only: ja
    en: { concept: have, object: { id: $n, concept: chat.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: おしゃべり } }
  - name: have-fight
    only: ja
    en: { concept: have, object: { id: $n, concept: fight.n|quarrel.n|argument.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: けんか } }
  - name: have-discussion
    only: ja
    en: { concept: have, object: { id: $n, concept: discussion.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 議論/ぎろん } }
  - name: give-advice
    only: ja
    en: { concept: give.v|offer.v, object: { id: $n, concept: advice.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 助言/じょげん } }
  - name: give-answer
    only: ja
    en: { concept: give.v, object: { id: $n, concept: answer.n|reply.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 返事/へんじ } }
  - name: give-example
    only: ja
    en: { concept: give.v|cite.v, object: { id: $n, concept: example.n } }
    ja: { concept: do.v, word: 挙げる/あげる, object: { id: $n, word: 例/れい } }
  - name: set-example
    only: ja
    en: { concept: set.v, object: { id: $n, concept: example.n } }
    ja: { concept: do.v, word: 示す/しめす, object: { id: $n, word: 手本/てほん } }
  - name: give-help
    only: ja
    en: { concept: give.v, object: { id: $n, concept: help.n|assistance.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 手助け/てだすけ } }
  - name: give-cry
    only: ja
    en: { concept: give.v, object: { id: $n, concept: cry.n|shout.n } }
    ja: { concept: do.v, word: 上げる/あげる, object: { id: $n, word: 叫び声/さけびごえ } }
  - name: give-sigh
    only: ja
    en: { concept: give.v|heave.v|let_out.v, object: { id: $n, concept: sigh.n } }
    ja: { concept: do.v, word: つく, object: { id: $n, word: ため息/ためいき } }
  - name: pay-compliment
    only: ja
    en: { concept: pay.v, object: { id: $n, concept: compliment.n } }
    ja: { concept: do.v, word: 贈る/おくる, object: { id: $n, word: 賛辞/さんじ } }
  - name: tell-story
    only: ja
    en: { concept: tell.v, object: { id: $n, concept: story.n|tale.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 話/はなし } }
  - name: tell-truth
    only: ja
    en: { concept: tell.v, object: { id: $n, concept: truth.n } }
    ja: { concept: do.v, word: 話す/はなす, object: { id: $n, word: 真実/しんじつ } }
  - name: ask-favor
    only: ja
    en: { concept: ask.v, object: { id: $n, concept: favor.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: お願い/おねがい } }
  - name: play-trick
    only: ja
    en: { concept: play.v, object: { id: $n, concept: trick.n|prank.n|joke.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: いたずら } }
  - name: make-face
    only: ja
    en: { concept: make.v, object: { id: $n, concept: face.n, unless: meant-literally } }
    ja: { concept: do.v, word: しかめる, object: { id: $n, word: 顔/かお } }
  - name: make-gesture
    only: ja
    en: { concept: make.v, object: { id: $n, concept: gesture.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 身ぶり/みぶり } }
  - name: shake-hand
    only: ja
    en: { concept: shake.v, object: { id: $n, concept: hand.n, unless: meant-literally } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 握手/あくしゅ } }
  - name: keep-word
    only: ja
    en: { concept: keep.v, object: { id: $n, concept: word.n } }
    ja: { concept: do.v, word: 守る/まもる, object: { id: $n, word: 約束/やくそく } }
  - name: break-word
    only: ja
    en: { concept: break.v, object: { id: $n, concept: word.n } }
    ja: { concept: do.v, word: 破る/やぶる, object: { id: $n, word: 約束/やくそく } }
  - name: make-apology
    only: ja
    en: { concept: make.v, object: { id: $n, concept: apology.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 謝罪/しゃざい } }
  - name: make-comment
    only: ja
    en: { concept: make.v, object: { id: $n, concept: comment.n|remark.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 発言/はつげん } }
  - name: make-request
    only: ja
    en: { concept: make.v, object: { id: $n, concept: request.n } }
    ja: { concept: do.v, word: する, object: { id: $n, word: 依頼/いらい } }
examples:
  - { input: { concept: have, attributes: [past], agent: she, object: { concept: talk, modifier: long } }, ja: 彼女は長い話をした。 }
  - { input: { concept: have, attributes: [past], agent: he, object: chat }, ja: 彼はおしゃべりをした。 }
  - { input: { concept: have, attributes: [past], agent: we, object: fight }, ja: 私たちはけんかをした。 }
  - { input: { concept: have, attributes: [past], agent: I, object: discussion }, ja: 私は議論をした。 }
  - { input: { concept: give, attributes: [past], agent: she, object: advice }, ja: 彼女は助言をした。 }
  - { input: { concept: give, attributes: [past], agent: he, object: answer }, ja: 彼は返事をした。 }
  - { input: { concept: give, attributes: [past], agent: we, object: example }, ja: 私たちは例を挙げた。 }
  - { input: { concept: set, attributes: [past], agent: I, object: example }, ja: 私は手本を示した。 }
  - { input: { concept: give, attributes: [past], agent: she, object: help }, ja: 彼女は手助けをした。 }
  - { input: { concept: give, attributes: [past], agent: he, object: cry }, ja: 彼は叫び声を上げた。 }
  - { input: { concept: give, attributes: [past], agent: we, object: { concept: sigh, modifier: deep } }, ja: 私たちは深いため息をついた。 }
  - { input: { concept: pay, attributes: [past], agent: I, object: compliment }, ja: 私は賛辞を贈った。 }
  - input: { concept: tell, attributes: [past], agent: she, object: { concept: story, modifier: interesting } }
    ja: 彼女は面白い話をした。
  - { input: { concept: tell, attributes: [past], agent: he, object: truth }, ja: 彼は真実を話した。 }
  - { input: { concept: ask, attributes: [past], agent: we, object: favor }, ja: 私たちはお願いをした。 }
  - { input: { concept: play, attributes: [past], agent: I, object: trick }, ja: 私はいたずらをした。 }
  - { input: { concept: make, attributes: [past], agent: she, object: face }, ja: 彼女は顔をしかめた。 }
  - { input: { concept: make, attributes: [past], agent: he, object: gesture }, ja: 彼は身ぶりをした。 }
  - { input: { concept: shake, attributes: [past], agent: we, object: hand }, ja: 私たちは握手をした。 }
  - { input: { concept: keep, attributes: [past], agent: I, object: word }, ja: 私は約束を守った。 }
  - { input: { concept: break, attributes: [past], agent: she, object: word }, ja: 彼女は約束を破った。 }
  - { input: { concept: make, attributes: [past], agent: he, object: apology }, ja: 彼は謝罪をした。 }
  - { input: { concept: make, attributes: [past], agent: we, object: comment }, ja: 私たちは発言をした。 }
  - { input: { concept: make, attributes: [past], agent: I, object: request }, ja: 私は依頼をした。 }
