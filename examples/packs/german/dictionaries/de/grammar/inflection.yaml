# Regular inflection. A word's own feature of a form's name (third=liest) takes the place of that form.
language: { separator: " ", thousands: ".", decimal: "," }
shapes:
  # A word that the dictionary lacks is conjugated like a loanword.
  - { if: category=verb unknown, lemma: "[^n]$", append: en }
  - { if: category=verb, set: class=verb }
  - { if: category=adjective|adverb|quantifier, set: class=adjective }
  - { if: category=noun, lemma: "(e|ung|heit|keit|schaft|ion|tät)$", set: gender=f }
  - { if: category=noun weak, set: class=weak-noun }
  - { if: category=noun, set: class=noun gender=n }
  # The dative plural adds -n to a plural that can take one.
  - { if: "plural~(e|er|el)$", set: dative-n }
paradigms:
  verb:
    forms:
      first: { eln$: le, e?n$: e }
      second: { "([dt]|[bcdfgkpt]h?[mn])en$": $1est, "([sßxz])en$": $1t, e?n$: st }
      third: &t { "([dt]|[bcdfgkpt]h?[mn])en$": $1et, e?n$: t }
      second-plural: *t
      plural: {}
      imperative: { "([dt]|ig|[bcdfgkpt]h?[mn])en$": $1e, eln$: le, ern$: ere, e?n$: "" }
      # A strong verb gives one of the first two: `past-e` if its endings need an e (fand, fandest).
      past: {}
      past-e: {}
      past-weak: { "([dt]|[bcdfgkpt]h?[mn])en$": $1ete, e?n$: te }
      participle:
        "^((be|ver|er|ent|zer|ge|über).*([dt]|[bcdfgkpt]h?[mn]))en$": $1et
        "^((be|ver|er|ent|zer|ge|über).{3,}?|.*ier)e?n$": $1t
        "^(.*([dt]|[bcdfgkpt]h?[mn]))en$": ge$1et
        "^(.*?)e?n$": ge$1t
  subjunctive:
    ending: n
    forms: { first: "", second: st, third: "", second-plural: t, imperative: st, past-weak: "" }
  noun:
    forms:
      plural: { (en|lein)$: $1, (e|el|er)$: $1n, in$: innen, $: en }
      genitive: { "(s|ß|x|z|sch)$": $1es, "^([^aeiouäöüAEIOUÄÖÜ]*[aeiouäöüAEIOUÄÖÜ]+[^aeiouäöü]+)$": $1es, $: s }
  weak-noun:
    like: noun
    forms:
      oblique: &n { (e|er|ar)$: $1n, $: en }
      genitive: *n
  adjective:
    forms:
      stem: { e$: "", el$: l, "([ae]u)er$": $1r }
      comparative: { e$: er, el$: ler, "([ae]u)er$": $1rer, $: er }
      superlative: { "([dtsßz]|eu)$": $1est, $: st }
  pronoun:
    forms: { accusative: {}, dative: {}, stem: {} }
