# Conditions that the transfers share.
terms:
  # "Take the rest" and "take his place" are meant literally.
  meant-literally: definite or this or that or has possessor
  # Only an adjective of extent says the same of the noun as of the verb: "sigh deeply", but not "shower quickly".
  extent: category=adjective and headword=deep|big|long|short|light|grave|terrible|small|faint
  extent-only: not has manner(category=adjective and not extent)
  # An object on which the verb hangs, as a relative clause, cannot move below another noun.
  clausal-part: category=verb or has theme or has object-of
  foodstuff: is noun.food|noun.animal|noun.plant and not is human and not has object-of
