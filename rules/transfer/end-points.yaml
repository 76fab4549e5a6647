# Whether an end point is the end of a span ("until", まで) or a deadline ("by", までに), where aspect does not tell.
terms:
  # It goes on, or its effect does, even with an object.
  lasting-deed: >-
    headword=adjourn|bake|beat|block|boil|borrow|chill|close|continue|cook|defer|delay|disable|extend or
    headword=freeze|fry|grill|heat|hold|keep|knead|lend|lock|mix|monitor|park|pause|play or
    headword=postpone|put_off|refrigerate|rent|reserve|retain|roast|run|simmer|soak|stir|store|study|suspend or
    headword=use|wait|watch|wear|whisk
  # It is done once, even with no object.
  one-off-deed: >-
    headword=answer|apply|cancel|check_in|check_out|confirm|decide|pay|register|renew|reply|respond|sign_up|vote
  # A deed done to one particular thing comes to an end, where one done to a kind may go on.
  bounded: (definite or this or that or has possessor) and not plural
