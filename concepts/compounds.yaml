# Compounds that are never made from a noun and its modifier, since those two more often mean just what they say.
categories:
  figurative-compound: >-
    new_deal.n.01 new_deal.n.02 old_boy.n.01 old_boy.n.02 good_deal.n.01 black_body.n.01 good_night.n.01 top_dog.n.01
    hot_dog.n.02 hot_dog.n.03 private_eye.n.01 old_maid.n.01 long_time.n.01 two_weeks.n.01
