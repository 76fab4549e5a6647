# Table 3-2 of Nakazono, Furuse and Nomura: each step from each aspect. A forbidden step is left out, with a warning.
- name: from continuing by progress
  input: { concept: swim, attributes: [progress], agent: she }
  en: She is swimming.
  ja: 彼女は泳いでいる。
- name: from continuing by result
  input: { concept: swim, attributes: [result], agent: she }
  en: She has swum.
  ja: 彼女は泳いでいる。
- name: from continuing by begin
  input: { concept: swim, attributes: [begin], agent: she }
  en: She begins to swim.
  ja: 彼女は泳ぎ始める。
- name: from continuing by finish
  input: { concept: swim, attributes: [finish], agent: she }
  en: She finishes swimming.
  ja: 彼女は泳ぎ終わる。
- name: from continuing by continue
  input: { concept: swim, attributes: [continue], agent: she }
  en: She continues to swim.
  ja: 彼女は泳ぎ続ける。
- name: from finish by progress
  input: { concept: find, attributes: [progress], agent: she, object: { concept: key, attributes: [definite] } }
  en: She finds the key.
  ja: 彼女は鍵を見つける。
  warns: true
- name: from finish by result
  input: { concept: find, attributes: [result], agent: she, object: { concept: key, attributes: [definite] } }
  en: She has found the key.
  ja: 彼女は鍵を見つけている。
- name: from finish by begin
  input: { concept: find, attributes: [begin], agent: she, object: { concept: key, attributes: [definite] } }
  en: She finds the key.
  ja: 彼女は鍵を見つける。
  warns: true
- name: from finish by finish
  input: { concept: find, attributes: [finish], agent: she, object: { concept: key, attributes: [definite] } }
  en: She finds the key.
  ja: 彼女は鍵を見つける。
  warns: true
- name: from finish by continue
  input: { concept: find, attributes: [continue], agent: she, object: { concept: key, attributes: [definite] } }
  en: She finds the key.
  ja: 彼女は鍵を見つける。
  warns: true
- name: from result by progress
  input: { concept: love, attributes: [progress], agent: she, object: he }
  en: She loves him.
  ja: 彼女は彼を愛している。
  warns: true
- name: from result by result
  input: { concept: love, attributes: [result], agent: she, object: he }
  en: She loves him.
  ja: 彼女は彼を愛している。
- name: from result by begin
  input: { concept: love, attributes: [begin], agent: she, object: he }
  en: She begins to love him.
  ja: 彼女は彼を愛し始める。
- name: from result by finish
  input: { concept: love, attributes: [finish], agent: she, object: he }
  en: She loves him.
  ja: 彼女は彼を愛している。
  warns: true
- name: from result by continue
  input: { concept: love, attributes: [continue], agent: she, object: he }
  en: She continues to love him.
  ja: 彼女は彼を愛し続ける。
- name: from begin by progress
  input: { concept: swim, attributes: [begin, progress], agent: she }
  en: She begins to swim.
  ja: 彼女は泳ぎ始める。
  warns: true
- name: from begin by result
  input: { concept: swim, attributes: [begin, result], agent: she }
  en: She has begun to swim.
  ja: 彼女は泳ぎ始めている。
- name: from begin by finish
  input: { concept: swim, attributes: [begin, finish], agent: she }
  en: She begins to swim.
  ja: 彼女は泳ぎ始める。
  warns: true
- name: from begin by continue
  input: { concept: swim, attributes: [begin, continue], agent: she }
  en: She begins to swim.
  ja: 彼女は泳ぎ始める。
  warns: true
- name: finish cannot be continued
  input: { concept: eat, attributes: [finish, continue], agent: we }
  en: We finish eating.
  ja: 私たちは食べ終わる。
  warns: true
- name: finish then result
  input: { concept: eat, attributes: [finish, result], agent: we }
  en: We have finished eating.
  ja: 私たちは食べ終わっている。
