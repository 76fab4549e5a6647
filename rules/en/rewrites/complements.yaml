# What an object or complement takes from the rest of its clause.
rewrites:
  # This sense is a wish only after "would".
  - name: would-like
    match: { concept: like.v.90, unless: can or may or must or should or might or need or would or negative or imperative }
    replace: { attributes: [would] }
  - name: expected-to
    match:
      concept: expect|project|forecast|predict|allow|permit|require
      unless: has agent|complement or imperative or request or (fills object|purpose|complement and not question)
      object: { id: $v, if: category=verb and not free-standing, agent: { id: $x, unless: clausal } }
    replace: { attributes: [passive], object: $x, complement: { id: $v, agent: $x } }
  - name: become-several
    match:
      concept: become|remain
      if: has agent(plural or is we|they|and)
      complement: { id: $x, if: category=noun and is person.n.01, unless: plural or definite or indefinite or name or has quantity }
    replace: { complement: { id: $x, attributes: [plural] } }
  - name: sole-office
    match:
      concept: elect|appoint|name|crown|resign
      complement: { id: $x, if: headword=president|chair|chairman|chairwoman|mayor|governor|king|queen|emperor|captain|leader|head|director|treasurer|secretary, unless: plural or definite or indefinite or name }
    replace: { complement: { id: $x, attributes: [uncounted] } }
