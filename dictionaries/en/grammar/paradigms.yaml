# Regular inflection. A word's own fact of the same name (past=went) takes the place of a form.
paradigms:
  verb:
    forms:
      third: { "(s|x|z|ch|sh|[^aeiou]o)$": $1es, "([^aeiou]|qu)y$": $1ies, $: s }
      past: &regular-past { e$: ed, "([^aeiou]|qu)y$": $1ied, "([aeiou])c$": $1cked, $: ed }
      participle: *regular-past
      gerund: { ie$: ying, "([eoy]e|^[^aeiouy]*e)$": $1ing, e$: ing, "([aeiou])c$": $1cking, $: ing }
      # Only "be" has these.
      first-person: {}
      present-plural: {}
      past-plural: {}
  doubling-verb:
    like: verb
    forms:
      third: { z$: zzes, s$: ses, o$: oes, $: s }
      past: { (.)$: $1$1ed }
      participle: { (.)$: $1$1ed }
      gerund: { (.)$: $1$1ing }
  noun:
    forms:
      plural: { man$: men, sis$: ses, "(s|x|z|ch|sh)$": $1es, "([^aeiou]|qu)y$": $1ies, $: s }
  adjective:
    forms:
      comparative: { e$: er, "([^aeiou])y$": $1ier, $: er }
      superlative: { e$: est, "([^aeiou])y$": $1iest, $: est }
      adverb: { ic$: ically, "([^aeiou])le$": $1ly, ll$: lly, "([aeiou].*[^aeiou])y$": $1ily, $: ly }
  doubling-adjective:
    like: adjective
    forms:
      comparative: { (.)$: $1$1er }
      superlative: { (.)$: $1$1est }
  pronoun:
    forms: { accusative: {}, genitive: { $: "'s" }, independent: { $: "'s" }, reflexive: {}, plural: {} }
