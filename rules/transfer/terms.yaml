# Conditions that the transfers share.
terms:
  # "Take the rest" and "take his place" are meant literally.
  meant-literally: definite or this or that or has possessor
  # Only an adjective of extent says the same of the noun as of the verb: "sigh deeply", but not "shower quickly".
  extent: category=adjective and headword=deep|big|long|short|light|grave|terrible|small|faint
  extent-only: not has manner(category=adjective and not extent)
  # A clause cannot move below a noun.
  clausal-part: category=verb or has theme
  foodstuff: is noun.food|noun.animal|noun.plant and not is human
