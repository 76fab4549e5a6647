version: 1
zf: { en: zebra finch, ja: 錦花鳥, reading: きんかちょう, pos: noun, parent: bird }
