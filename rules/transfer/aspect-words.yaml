# A Japanese word that holds an aspect step, against an English verb with that step (figure 5-5 of Nakazono, Furuse and Nomura).
# Steps compose in order, so a stated result is taken off and put on again after the word's own step.
transfers:
  - name: finish-manuscript-result
    only: en
    en: { id: $verb, concept: write.v.01, attributes: [finish, result] }
    ja: { id: $word, concept: finish-manuscript, attributes: [result] }
  - name: finish-manuscript
    en: { concept: write.v.01|write.v, if: has object(is manuscript.n.01|novel.n.01), attributes: [finish] }
    ja: { concept: finish-manuscript }
  - name: read-through-result
    only: en
    en: { id: $verb, concept: read.v.01, attributes: [finish, result] }
    ja: { id: $word, concept: read-through, attributes: [result] }
  - { name: read-through, only: en, en: { concept: read.v.01, attributes: [finish] }, ja: { concept: read-through } }
  - name: clear-plate-result
    only: en
    en: { id: $verb, concept: eat.v.01, attributes: [finish, result] }
    ja: { id: $word, concept: clear-plate, attributes: [result] }
  - { name: clear-plate, only: en, en: { concept: eat.v.01, attributes: [finish] }, ja: { concept: clear-plate } }
  - name: run-whole-course-result
    only: en
    en: { id: $verb, concept: run.v.01, attributes: [finish, result] }
    ja: { id: $word, concept: run-whole-course, attributes: [result] }
  - { name: run-whole-course, only: en, en: { concept: run.v.01, attributes: [finish] }, ja: { concept: run-whole-course } }
  - name: begin-construction-result
    only: en
    en: { id: $verb, concept: build.v.01, attributes: [begin, result] }
    ja: { id: $word, concept: begin-construction, attributes: [result] }
  - { name: begin-construction, only: en, en: { concept: build.v.01, attributes: [begin] }, ja: { concept: begin-construction } }
  - name: begin-manuscript-result
    only: en
    en: { id: $verb, concept: write.v.01, attributes: [begin, result] }
    ja: { id: $word, concept: begin-manuscript, attributes: [result] }
  - { name: begin-manuscript, only: en, en: { concept: write.v.01, attributes: [begin] }, ja: { concept: begin-manuscript } }
  - name: stop-falling
    only: ja
    en: { concept: fall.v, attributes: [finish], if: has object(headword=rain|snow) }
    ja: { concept: end.v.01, word: やむ }
