# Members with one subject say the same auxiliary once: "was arrested and charged".
modules:
  shared-auxiliary:
    - if: category=verb and not (must or need or want or may or has causer or begin or continue or finish or about-to or habit or experience)
      first:
        - { if: passive and not aspects, define: chain=participle-alone }
        - { if: passive or (progress and result) }
        - { if: outer-step=progress, define: chain=gerund }
        - { if: outer-step=result and verb-class!=state|result, define: chain=participle }
    - { if: shared-subject and chain and chain=$previous-chain and time=$previous-time, define: chain-shared }

  drop-auxiliary:
    - { if: not opened, call: after-operator }
    - { define: form=$chain -aspects }
