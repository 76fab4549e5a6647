# Table 5-1 of Nakazono, Furuse and Nomura, the adverbs of figure 4-2, and words that hold an aspect step.
- name: state verb in progress
  input: { concept: need, attributes: [progress], agent: we, object: water }
  en: We need water.
  ja: 私たちは水が必要だ。
  warns: true
- name: state verb in result
  input: { concept: need, attributes: [result], agent: we, object: water }
  en: We need water.
  ja: 私たちは水が必要だ。
- name: activity verb in progress
  input: { concept: dance, attributes: [progress], agent: they }
  en: They are dancing.
  ja: 彼らは踊っている。
- name: activity verb in result
  input: { concept: dance, attributes: [result], agent: they }
  en: They have danced.
  ja: 彼らは踊っている。
- name: transition verb in progress
  input: { concept: sink, attributes: [progress], object: { concept: ship, attributes: [definite] } }
  en: The ship is sinking.
  ja: 船が沈んでいる。
- name: transition verb in result
  input: { concept: sink, attributes: [result], object: { concept: ship, attributes: [definite] } }
  en: The ship has sunk.
  ja: 船が沈んでいる。
- name: terminal verb in progress
  input: { concept: find, attributes: [progress], agent: he, object: { concept: answer, attributes: [definite] } }
  en: He finds the answer.
  ja: 彼は答えを見つける。
  warns: true
- name: terminal verb in result
  input: { concept: find, attributes: [result], agent: he, object: { concept: answer, attributes: [definite] } }
  en: He has found the answer.
  ja: 彼は答えを見つけている。
- name: result verb in progress
  input: { concept: love, attributes: [progress], agent: I, object: you }
  en: I love you.
  ja: 私はあなたを愛している。
  warns: true
- name: result verb in result
  input: { concept: love, attributes: [result], agent: I, object: you }
  en: I love you.
  ja: 私はあなたを愛している。
- { name: now supplies progress, input: { concept: cook, agent: she, time: now }, en: She is cooking now., ja: 彼女は今料理している。 }
- name: already supplies result
  input: { concept: arrive, agent: they, time: already }
  en: They have already arrived.
  ja: 彼らはすでに着いている。
- name: now leaves a past alone
  input: { concept: leave, attributes: [past], agent: they, time: now }
  en: They left now.
  ja: 彼らは今出ていった。
- name: the run-up to an instant change
  input: { concept: die, attributes: [progress], object: { concept: tree, attributes: [definite] } }
  en: The tree is dying.
  ja: 木が枯れかけている。
- name: a habit
  input: { concept: teach, attributes: [habit], agent: he, object: music }
  en: He teaches music.
  ja: 彼は音楽を教えている。
- name: an experience
  input: { concept: visit, attributes: [experience], agent: we, object: { concept: island, attributes: [definite] } }
  en: We have visited the island.
  ja: 私たちは島を訪れたことがある。
- name: about to
  input: { concept: leave, attributes: [about-to, past], agent: they }
  en: They were about to leave.
  ja: 彼らは出ていこうとしていた。
- name: a word that holds finish
  input: { concept: finish-manuscript, attributes: [past], agent: she, object: { concept: essay, attributes: [definite] } }
  en: She finished writing the essay.
  ja: 彼女はエッセーを脱稿した。
- name: the same word and a result
  input: { concept: finish-manuscript, attributes: [result], agent: she, object: { concept: essay, attributes: [definite] } }
  en: She has finished writing the essay.
  ja: 彼女はエッセーを脱稿している。
- name: finish writing becomes that word
  input: { concept: write, attributes: [finish, past], agent: she, object: { concept: novel, attributes: [definite] } }
  en: She finished writing the novel.
  ja: 彼女は小説を脱稿した。
- name: but not of a letter
  input: { concept: write, attributes: [finish, past], agent: she, object: { concept: letter, attributes: [definite] } }
  en: She finished writing the letter.
  ja: 彼女は手紙を書き終わった。
- name: finish reading
  input: { concept: read-through, attributes: [past], agent: I, object: { concept: book, attributes: [definite] } }
  en: I finished reading the book.
  ja: 私は本を読了した。
- name: finish reading and a result
  input: { concept: read-through, attributes: [result], agent: I, object: { concept: book, attributes: [definite] } }
  en: I have finished reading the book.
  ja: 私は本を読了している。
- name: finish eating
  input: { concept: clear-plate, attributes: [past], agent: he, object: { concept: meal, attributes: [definite] } }
  en: He finished eating the meal.
  ja: 彼は食事を完食した。
- name: finish eating and a result
  input: { concept: clear-plate, attributes: [result], agent: he, object: { concept: meal, attributes: [definite] } }
  en: He has finished eating the meal.
  ja: 彼は食事を完食している。
- name: finish running
  input: { concept: run-whole-course, attributes: [past], agent: he, object: { concept: marathon, attributes: [definite] } }
  en: He finished running the marathon.
  ja: 彼はマラソンを完走した。
- name: finish running and a result
  input: { concept: run-whole-course, attributes: [result], agent: he, object: { concept: marathon, attributes: [definite] } }
  en: He has finished running the marathon.
  ja: 彼はマラソンを完走している。
- name: begin building
  input: { concept: begin-construction, attributes: [past], agent: they, object: { concept: bridge, attributes: [definite] } }
  en: They began to build the bridge.
  ja: 彼らは橋を着工した。
- name: begin building and a result
  input: { concept: begin-construction, attributes: [result], agent: they, object: { concept: bridge, attributes: [definite] } }
  en: They have begun to build the bridge.
  ja: 彼らは橋を着工している。
- name: begin writing
  input: { concept: begin-manuscript, attributes: [past], agent: he, object: novel }
  en: He began to write a novel.
  ja: 彼は小説を起稿した。
- name: begin writing and a result
  input: { concept: begin-manuscript, attributes: [result], agent: he, object: novel }
  en: He has begun to write a novel.
  ja: 彼は小説を起稿している。
- { name: rain that finishes, input: { concept: rain, attributes: [finish, past] }, en: It finished raining., ja: 雨がやんだ。 }
