# Constants and small words that are attributes in the interlingua.
rewrites:
  marks:
    - { match: (x :polarity (c / -)), put: (x :is negative) }
    - { match: (x :polarity (c / +)), put: (x) }
    - { match: (x :polarity (c / amr-unknown)), put: (x :is question) }
    - { match: (x :mode (c / interrogative)), put: (x :is question) }
    - { match: (x :mode (c / expressive)), put: (x :is exclamation) }
    - { match: (x :mode (c / imperative) :polite (p / +)), put: (x :is request) }
    - { match: (x :mode (c / imperative)), if: has ARG0|ARG1(concept=we) and not has ARG0(concept!=we), put: (x :is invitation) }
    - { match: (x :mode (c / imperative)), put: (x :is imperative) }
    - { match: (x :polite (c / +)), put: (x :is polite) }
    - { match: (x :polite (c / -)), put: (x) }
    - { match: (x :mod (d / this)), if: d(bare), put: (x :is this) }
    - { match: (x :mod (d / that)), if: d(bare), put: (x :is that) }
    - { match: (x :mod (d / these)), if: d(bare), put: (x :is this :is plural) }
    - { match: (x :mod (d / those)), if: d(bare), put: (x :is that :is plural) }
    - { match: (x :mod (d / also|too|as-well)), if: d(bare), put: (x :is also) }
    - { match: (x :mod (d / either)), if: d(bare) and event and concept!=or, put: (x :is also) }
    - { match: (x :mod (d / even)), if: d(bare), put: (x :is even) }
    - { match: (x :mod (d / only)), if: has domain and (has any-of(concept!=resemble-01) or has location or concept=one), put: (x :mod (d / only.a)) }
    - { match: (x :mod (d / only)), if: d(bare and not negative) and not fills domain, put: (x :is only) }
    - { match: (x :quant (d / only :location p)), if: not frame, put: (x :mod (d / only.a) :location p) }
    - { match: (x :time (d / about-to)), put: (x :is about-to) }
    - { match: (x / amr-choice), put: (x / or :is question) }
    - { match: (x / either), if: has op2, put: (x / or) }
    - { match: (x / neither), if: has op2, put: (x / nor) }
    - { match: (x / slash), if: has op2, put: (x / or) }
    - { match: (x / amr-unintelligible :value v), put: (v) }
