# A result follows its cause as a continuation (formula 15 of Nishida and Takamatsu).
rewrites:
  - name: result-as-continuation
    match:
      id: $cause
      if: category=verb|adjective|coordinator and clausal and not has any-of
      result: { id: $effect, if: clausal and not question and not has result-of }
    replace: { id: $both, concept: and, member: [$cause, { id: $effect, attributes: [consequence, own-time] }] }
examples:
  - input: { concept: rise, attributes: [past], object: temperature, result: { concept: melt, attributes: [past], object: ice } }
    text: "{温度|気温}が上がり、その結果氷が溶けた。"
  - input:
      concept: tired
      attributes: [past]
      theme: { id: h, concept: he }
      degree: so
      result: { concept: walk, attributes: [can, negative], agent: { ref: h } }
    text: 彼はとても疲れていたので、歩けなかった。
