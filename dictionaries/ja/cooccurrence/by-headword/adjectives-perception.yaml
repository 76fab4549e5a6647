# Words that English adjectives of perception take with certain partners.
cooccurrence:
  theme:
    宿命@bitter: enemy.n.01*2 rival.n.01*2
    素晴らしい@bright: idea.n.01*2
    透明@clear: glass.n.01*2 liquid.n.01*2 plastic.n.01*2
    冷たい@cold: person.n.01*2
    冷淡@cold: attitude.n.01*2 response.n.01*2 manner.n.01*2
    十分@comfortable: salary.n.01*2 income.n.01*2
    冷たい@cool: water.n.01*2 drink.n.03*2
    すがすがしい@crisp: air.n.01*2 morning.n.01*2 weather.n.01*2
    暗黒@dark: age.n.01*2
    浅黒い@dark: skin.n.01*2
    濃い@dark: blue.n.01 green.n.01 brown.n.01 red.n.01
    かすか@dim: memory.n.01*2 hope.n.01*2
    絶好@golden: opportunity.n.01*2 chance.n.01*2
    緑@green: light.n.01*2
    注目@hot: topic.n.01
    熱い@hot: water.n.01*2
    凍る@icy: road.n.01*2 surface.n.01*2
    大きい@loud: voice.n.01*2 voice.n.02*2 sneeze.n.01 laugh.n.01 cry.n.01
    ぴかぴか@shiny: coin.n.01*2 shoe.n.01*2 car.n.01*2
    無言@silent: prayer.n.01*2 protest.n.02*2
    円滑@smooth: transition.n.01*2 operation.n.06*2 act.n.02 process.n.06
    楽しい@sweet: dream.n.01*2 memory.n.01*2
    美しい@sweet: voice.n.01*2 voice.n.02*2 melody.n.01*2
    湿る@wet: climate.n.01*2 soil.n.03*2
