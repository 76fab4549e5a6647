# The usual meanings of the commonest words, and words that generation says in another way. `when` names a test of
# senses.yaml, without which the meaning is not taken.
words:
  ある 有る 在る ござる: [exist vi place=に, have when=owner weight=10 stative]
  いる 居る おる いらっしゃる: [exist vi place=に stative, have when=owner weight=10 stative]
  ない 無い: [exist vi place=に +negative pos=i-adjective, have when=owner weight=10 stative +negative pos=i-adjective]
  する やる いたす なさる: [do.v.01 weight=6.5, make.v.02 when=complement complement=に weight=9]
  なる: become.v.01
  できる 出来る: [do.v.01 can object=が, make.v.03 +passive stative role=object when=made weight=12]
  持つ もつ: have stative
  いい よい 良い よろしい: good.a.01
  わかる 分かる: [understand.v.01 object=が clause=こと stative, know.v.01 object=が clause=と when=clause weight=9 stative]
  知る: know.v.01 stative
  思う おもう: think.v.01 stative
  言う おっしゃる 申す: [say.v.01 clause=と, tell.v.02 when=told weight=9.5 clause=と]
  欲しい ほしい: want.v.01 pos=i-adjective object=が
  好き すき: like.v.02 na object=が
  大好き: love.v.02 na object=が
  くれる くださる 下さる: give.v.03
  もらう 貰う いただく 頂く: get.v.01 source=に
  もう: [already.r.01 time when=past, anymore.r.01 time when=negated weight=9, now.r.01 time weight=5, more when=counted degree weight=12]
  すでに 既に: already.r.01 time
  まだ: [still.r.01 time, yet.r.01 time when=negated weight=9]
  今 いま: now.r.01 time
  とても とっても 非常に 大変 たいへん すごく 凄く 超 ずいぶん 随分: very.r.01 degree
  そんなに こんなに あんなに: so.r.01 degree when=degree weight=10
  あまり あんまり 余り そんなに それほど: [very.r.01 degree when=degree, much.r.01 degree weight=7]
  全然 ぜんぜん 全く まったく 少しも ちっとも: [at_all.r.01 when=negated weight=9, completely.r.01 degree]
  よく: [often.r.01 time habitual, well.r.01 weight=7.5]
  そう: so.r.01 as=manner
  多い: many pos=i-adjective
  少ない: few pos=i-adjective
  人: person.n.01
  家 うち: [house.n.01, home.n.01 when=goal weight=8.5 bare]
  もの 物 こと 事: thing.n
