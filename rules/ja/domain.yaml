# A word that computing has borrowed takes its technical form where the sentence, or the one before, speaks of computers.
terms:
  # Two words that often have that sense, such as "function" and "argument", vouch for each other.
  computing-sign: is computing or word.technical or literal or word.hint and $word.hint and self!=$self
  computing-near: computing-sign or holds(computing-sign)
  about-computing: >-
    holds(computing-sign) or fills any(computing-near or fills any(computing-near or fills any(computing-near))) or recent(is computing or word.technical)
modules:
  technical-word:
    - first:
        - { if: category=noun, reword: $word.computing category=noun technical }
        - { if: category=adjective, reword: $word.computing category=adjective }
        # People still run, return and enter beside their computers.
        - { if: has object(not living and not is structure.n.01|location.n.01) or has agent|goal(not living and (computing-near or word.hint)) and not has path, reword: $word.computing category=verb }
