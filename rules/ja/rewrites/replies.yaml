# Adverbs that are a whole reply.
terms:
  said-alone: dependents=0 and (quoted or not fills any)
rewrites:
  - name: just-so
    match: { concept: exactly.r|precisely.r|right.r|indeed.r|quite.r, if: said-alone and not question }
    replace: { concept: "yes", word: そのとおり }
  - name: go-on-then
    match: { concept: well.r|so.r|then.r, if: said-alone and question }
    replace: { concept: hmm, word: それで }
  - name: by-all-means
    match: { concept: certainly.r|surely.r|absolutely.r|naturally.r|definitely.r, if: said-alone and not question }
    replace: { concept: "yes", word: もちろん }
  - name: is-that-so
    match: { concept: really.r|truly.r, if: said-alone and question }
    replace: { concept: eh, word: 本当/ほんとう }
  - name: not-at-all
    match: { concept: never.r|at all.r, if: said-alone }
    replace: { concept: no-answer, word: とんでもない }
  - name: oh-no
    match: { concept: no-answer, if: has comment(is oh|ah) }
    replace: { word: 違う/ちがう }
  - name: so-they-do
    match: { concept: do.v, if: has agent and not has any(not fills agent|comment|time) and not modal and not addressed }
    replace: { object: so.r }
  - name: nothing-at-all
    match: { concept: nothing, if: said-alone and not question }
    replace: { concept: no-answer, word: 何も/なにも }
