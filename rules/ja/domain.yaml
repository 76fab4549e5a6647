# A word that computing has borrowed takes its technical form where the sentence, or the one before, speaks of computers.
terms:
  computing-near: is computing or holds(is computing)
  about-computing: >-
    holds(is computing) or fills any(computing-near or fills any(computing-near or fills any(computing-near))) or recent(is computing)
modules:
  technical-word:
    - first:
        - { if: category=noun, reword: $word.computing category=noun }
        - { if: category=adjective, reword: $word.computing category=adjective }
        # People still run, return and enter beside their computers.
        - { if: has object(not living and not is structure.n.01|location.n.01) or has agent|goal(computing-near and not living), reword: $word.computing category=verb }
