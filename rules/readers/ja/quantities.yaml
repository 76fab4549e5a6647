# Numbers, counters, units and dates. A pattern sees numerals as digits; `#` is the number and COUNTER any counter of
# the dictionary. The longest run of tokens that fits is taken, and for it the first pattern.
digits: { 〇: 0, 零: 0, 一: 1, 二: 2, 三: 3, 四: 4, 五: 5, 六: 6, 七: 7, 八: 8, 九: 9, 十: 10, 百: 100, 千: 1000, 万: 10000, 億: 100000000, 兆: 1000000000000 }
counted-words:
  { 一つ: 1つ, ひとつ: 1つ, 二つ: 2つ, ふたつ: 2つ, 三つ: 3つ, みっつ: 3つ, 四つ: 4つ, 五つ: 5つ, 六つ: 6つ, 七つ: 7つ, 八つ: 8つ, 九つ: 9つ,
    一人: 1人, ひとり: 1人, 二人: 2人, ふたり: 2人, 一月: 1月, 二月: 2月, 三月: 3月, 四月: 4月, 五月: 5月, 六月: 6月, 七月: 7月, 八月: 8月,
    九月: 9月, 十月: 10月, 十一月: 11月, 十二月: 12月, 一杯: 1杯, 一時: 1時, 一日: 1日, 二度: 2度, 第一: 第1 }
quantities:
  - { pattern: '(?:(?<year>\d{3,4})年)?(?<month>\d\d?)月(?:(?<day>\d\d?)日)?', set: dated }
  - { pattern: '(?<year>\d{4})年', set: dated }
  - { pattern: '(?:午前|(?<afternoon>午後))?(?<hour>\d\d?)(?:時(?:(?<half>半)|(?<minute>\d\d?)分)?)', set: dated }
  - { pattern: '(?<hour>\d\d?):(?<minute>\d\d)', set: dated }
  - { pattern: "#(?:番目|つ目|人目|回目|度目|個目)", set: ranked }
  - { pattern: "#(?<rank>日目)", word: day.n.01 }
  - { pattern: "#(?<rank>年目)", word: year.n.01 }
  - { pattern: "第?#(?<label>章)", word: chapter.n.01 }
  - { pattern: "第#", set: ranked }
  - { pattern: "#(?:回|度)", word: time.n.01, set: times }
  - { pattern: "#年(?<half>半)?間?", word: year.n.01 }
  - { pattern: "#[ヶケかカヵ箇]月(?<half>半)?間?", word: month.n.02 }
  - { pattern: "#週間?", word: week.n.01 }
  - { pattern: "#日間?", word: day.n.01 }
  - { pattern: "#時間(?<half>半)?", word: hour.n.01 }
  - { pattern: "#分間?", word: minute.n.01 }
  - { pattern: "#秒間?", word: second.n.01 }
  - { pattern: "#(?<rank>世紀)", word: century.n.01 }
  - { pattern: "#(?<rank>階)", word: floor.n.02 }
  - { pattern: "#[歳才]", word: year.n.01, set: age }
  - { pattern: "#(?:%|パーセント)", word: percent.n.01 }
  - { pattern: "#円", word: yen.n.02 }
  - { pattern: "#キロ", word: kilometer.n.01 }
  - { pattern: "#(?<counter>COUNTER|名)" }
  - { pattern: '#(?<unit>[\p{sc=Han}\p{sc=Katakana}ー]+)' }
  - { pattern: "#" }
  - { pattern: "何[歳才]", word: old.a.01 na, set: +degree=amount.n:asked }
  - { pattern: 何時間も, word: hour.n.01 as=duration, set: +quantity=many }
  - { pattern: 何日間?も, word: day.n.01 as=duration, set: +quantity=many }
  - { pattern: 何時間, word: hour.n.01, set: +quantity=amount.n:asked }
  - { pattern: 何年間?, word: year.n.01, set: +quantity=amount.n:asked }
  - { pattern: 何日間?, word: day.n.01, set: +quantity=amount.n:asked }
  - { pattern: 何分間?, word: minute.n.01, set: +quantity=amount.n:asked }
  - { pattern: "何[回度]か", word: time.n.01 as=frequency, set: +quantity=several }
  - { pattern: "何[回度]も", word: time.n.01 as=frequency, set: +quantity=many }
  - { pattern: "何[回度]", word: time.n.01 as=frequency, set: +quantity=amount.n:asked }
  - { pattern: "何(?<counter>COUNTER)か", word: some }
  - { pattern: "何(?<counter>COUNTER)も", word: many }
  - { pattern: "何(?<counter>COUNTER)", word: amount.n +asked }
