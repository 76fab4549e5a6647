# Words of time that the interlingua says with more than one concept, or that generation does not use.
meanings:
  week.n.01 +modifier=next.a.01 adverbial future: 来週
  week.n.01 +modifier=last.a.01 adverbial: 先週
  week.n.01 +this adverbial: 今週
  month.n.01 +modifier=next.a.01 adverbial future: 来月
  month.n.01 +modifier=last.a.01 adverbial: 先月
  month.n.01 +this adverbial: 今月
  year.n.01 +modifier=next.a.01 adverbial future: 来年
  year.n.01 +modifier=last.a.01 adverbial: 去年 昨年
  year.n.01 +this adverbial: 今年
  night.n.01 +modifier=last.a.01 adverbial: 昨夜 昨晩 夕べ ゆうべ {昨日|きのう}の{夜|晩}
  morning.n.01 +this adverbial: 今朝 けさ
  afternoon.n.01 +this adverbial: 今日の午後
  time.n.01 +this adverbial: 今回
  time.n.01 +modifier=next.a.01 adverbial future: 今度 次回
  next.a.01 determiner: 今度の
  time.n.05 +that as=time: その時 そのとき 当時 あの時 あのとき その頃 あの頃
  day.n.01 +quantity=every adverbial as=frequency habitual: 毎日
  morning.n.01 +quantity=every adverbial as=frequency habitual: 毎朝
  night.n.01 +quantity=every adverbial as=frequency habitual: 毎晩 毎夜
  week.n.01 +quantity=every adverbial as=frequency habitual: 毎週
  month.n.01 +quantity=every adverbial as=frequency habitual: 毎月
  year.n.01 +quantity=every adverbial as=frequency habitual: 毎年
  day.n.01 +modifier=other.a.01 +definite adverbial: 先日 この間 こないだ この前
  day.n.01 +modifier=next.a.01 +definite adverbial: 翌日
  morning.n.01 +modifier=next.a.01 +definite adverbial: 翌朝
  day.n.01 +quantity=few as=duration: 数日 数日間 二三日
  year.n.01 +quantity=many as=duration: 長年 何年も 何年間も
  tomorrow.r.01 time: あした あす
  yesterday.r.01 time: きのう
  today.r.02 time: きょう 本日
  tonight.r.01 time: 今晩 今夜
  evening.n.01 adverbial: 晩 夕方
  morning.n.01 adverbial: 午前 午前中
  noon.n.01: 昼 お昼 正午
  soon.r.01 time: そろそろ まもなく 間もなく じき じきに やがて もうすぐ すぐ 近いうちに そのうち
  right_away.r.01: すぐに 今すぐ 今すぐに 直ちに
  right_away.r.01 when=urging weight=9: すぐ
  later.r.01 time: あとで 後で 後ほど のちほど
  before.r.01 time when=bare: 以前 以前に 前に
  earlier.r.01 time: さっき 先ほど さきほど
  ever.r.01 time when=question weight=10: 今まで 今までに これまでに
  so_far.r.01 time: 今まで 今までに これまで 今のところ
  finally.r.01 time: やっと とうとう ようやく ついに
  always.r.01 time: ずっと 常に つねに
  usually.r.01 time: たいてい 大抵 普段 ふだん いつもは 普通は
  often.r.01 time: しばしば しょっちゅう たびたび
  sometimes.r.01 time: ときどき 時には たまに 時折
  again.r.01 weight=9: また もう一度 もう1度 もう一回 二度と 2度と
  still.r.01 time: 未だに いまだに 今でも 相変わらず
  recently.r.01 time: 近頃 この頃 このごろ 近年
  day.n.01 +quantity=all as=duration: 一日中 1日中
  for_good.r.01: 永久に
  sunday.n.01: 日曜
  monday.n.01: 月曜
  tuesday.n.01: 火曜
  wednesday.n.01: 水曜
  thursday.n.01: 木曜
  friday.n.01: 金曜
  saturday.n.01: 土曜
  future.n.01 future: 将来 未来
  sunday.n.01 +quantity=every adverbial as=frequency habitual: 毎週日曜{|日}
  monday.n.01 +quantity=every adverbial as=frequency habitual: 毎週月曜{|日}
  tuesday.n.01 +quantity=every adverbial as=frequency habitual: 毎週火曜{|日}
  wednesday.n.01 +quantity=every adverbial as=frequency habitual: 毎週水曜{|日}
  thursday.n.01 +quantity=every adverbial as=frequency habitual: 毎週木曜{|日}
  friday.n.01 +quantity=every adverbial as=frequency habitual: 毎週金曜{|日}
  saturday.n.01 +quantity=every adverbial as=frequency habitual: 毎週土曜{|日}
