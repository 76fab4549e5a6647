# Words of emphasis and denial that Japanese says elsewhere in the clause, or not at all.
rewrites:
  - name: not-greatly
    match: { if: category=adjective and not negative, degree: { concept: great.a|greatly.r, attributes: [negative] } }
    replace: { attributes: [negative], degree: very.r.01 }
  - name: great-as-degree
    match: { concept: great.a, if: fills degree and not negative and not comparative and not superlative }
    replace: { concept: very.r.01 }
  - name: much-too
    match: { id: $word, concept: too.r, degree: much|far }
    replace: { id: $word }
  - name: too-by-much
    match: { id: $word, concept: too.r, quantity: much|far }
    replace: { id: $word }
  - name: just-any
    match: { id: $word, concept: any, modifier: just }
    replace: { id: $word }
  - name: pronoun-alone
    match: { if: category=pronoun and not only, modifier: alone }
    replace: { attributes: [only] }
  - name: only-so-often
    match: { if: category=verb, attributes: [only], frequency: { id: $count, if: value or has quantity(value) } }
    replace: { frequency: { id: $count, attributes: [only] } }
  - name: get-none
    match:
      concept: find|see|hear|get|receive|make|give|feel|need|show|take|know
      unless: negative
      object: { id: $x, if: category=noun and not identified and not has quantity, attributes: [negative] }
    replace: { attributes: [negative], object: $x }
  - name: there-is-none
    match: { concept: exist, unless: negative, agent: { id: $x, if: category=noun and not identified and not has quantity, attributes: [negative] } }
    replace: { attributes: [negative], agent: $x }
  - name: also-the-object
    match: { if: also and category=verb and not word.pinned and not has any(also or only), attributes: [also], object: { id: $x, if: category=noun|pronoun and not clausal and not quoted and not holds-question and not negating-word and not fills any(self!=$self) } }
    replace: { object: { id: $x, attributes: [also] } }
  - name: also-the-doer
    match: { if: also and category=verb and has agent(not word.pinned) and not has object(not negating-word) and not fills member(dependents>1), attributes: [also], agent: { id: $x, unless: holds-question or negating-word } }
    replace: { attributes: [subject-too], agent: $x }
  - name: also-the-theme
    match: { if: also and not word.pinned and not fills member, attributes: [also], theme: { id: $x, unless: holds-question or negating-word } }
    replace: { attributes: [subject-too], theme: $x }
  - name: even-the-object
    match: { if: even and category=verb and not fills time|while|condition|concession, attributes: [even], object: { id: $x, if: category=noun and not clausal and not quoted } }
    replace: { object: { id: $x, attributes: [even] } }
  - name: only-so-long
    match: { if: category=verb, attributes: [only], duration: { id: $span, if: has quantity } }
    replace: { duration: { id: $span, attributes: [only] } }
  - name: only-so-many
    match: { if: category=noun and not only, quantity: { id: $n, if: value, degree: only } }
    replace: { attributes: [only], quantity: $n }
  - name: such-a
    match: { if: category=noun and not plural and has modifier(headword=such) and (has theme or fills object|about), modifier: [such, { id: $quality, if: category=adjective and not has degree and word.pos=i-adjective|na-adjective|verb }] }
    replace: { modifier: { id: $quality, degree: very.r.01 } }
  - name: all-alone
    match: { concept: alone.a, degree: all|completely }
    replace: { word: ひとりぼっち }
  - name: just-alike
    match: { concept: alike.a|similar.a, modifier: just.r }
    replace: { word: そっくり }
  - name: look-just-like
    match: { if: category=verb, degree: { id: $how, concept: just.r|exactly.r|a_little.r }, manner: { id: $like, concept: like.p } }
    replace: { manner: { id: $like, modifier: $how } }
  - name: look-a-little-as-if
    match: { concept: look.v|sound.v|feel.v|seem.v, degree: { id: $how, if: category=adverb }, circumstance: { id: $like, concept: like.p|as_if.p } }
    replace: { circumstance: { id: $like, modifier: $how } }
  - name: only-with
    match: { if: only and can and not negative, attributes: [only], instrument: { id: $x, if: category=noun } }
    replace: { instrument: { id: $x, attributes: [sole] } }
  - name: no-end
    match: { if: category=verb, degree: { concept: end.n, attributes: [negative] } }
    replace: { degree: endlessly.r.01 }
  - name: nothing-but
    match: { if: has object(is negating) and category=verb and not negative, object: { concept: nothing|nobody, circumstance: { concept: except.p, object: { id: $x, unless: clausal } } } }
    replace: { object: { id: $x, attributes: [sole] } }
  - name: not-anything-but
    match: { if: negative, attributes: [negative], object: { concept: anything|anyone|anybody, circumstance: { concept: except.p, object: { id: $x, unless: clausal } } } }
    replace: { object: { id: $x, attributes: [sole] } }
  - name: not-too
    match: { if: category=adjective and negative and not has purpose and not addressed and not modal, degree: too.r }
    replace: { degree: very.r.01 }
  - name: all-that
    match: { concept: that, if: fills basis(equative), quantity: all }
    replace: {}
  - name: be-nothing
    match: { concept: nothing, if: has theme and not negative }
    replace: { concept: something, word: 何者/なにもの, attributes: [negative, emphatic] }
  - name: surely-not
    match: { concept: so.r, attributes: [negative], comment: surely.r|certainly.r }
    replace: { concept: no-answer, word: まさか }
  - name: not-that-kind
    match: { if: has theme-of(negative) and category=noun|pronoun and has theme and not negative, theme-of: { id: $quality, if: category=adjective and not has any(not fills degree|theme), attributes: [negative] } }
    replace: { attributes: [negative], theme-of: $quality }
  - name: nothing-is-so
    match: { id: $quality, if: category=adjective and (equative or comparative) and not negative and has basis and not fills any, theme: nothing }
    replace: { id: $none, concept: exist, attributes: [negative], object: { concept: thing, attributes: [topic], modifier: { id: $quality, attributes: [unmatched] } } }
