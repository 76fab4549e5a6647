# Wraps a shipped module, so that English never ends on an exclamation mark.
modules:
  final-mark:
    - { define: -exclamation, call: final-mark.base }
examples:
  - { input: { concept: hello, attributes: [exclamation] }, text: Hello. }
