# Words that English verbs of perception take with certain partners.
cooccurrence:
  agent:
    隠れる@hide: person.n.01 animal.n.01
  object:
    実演する@demonstrate: product.n.01*2 technique.n.01*2
    発揮する@demonstrate: ability.n.01 skill.n.01
    検出する@detect: protein.n.01*2
    展示する@exhibit: artifact.n.01
    経る@go_through: process.n.01*2 stage.n.01*2 procedure.n.01*2
    調べる@go_through: document.n.01*2 bag.n.01*2 list.n.01*2
    通り抜ける@go_through: door.n.01*2 tunnel.n.01*2 forest.n.01*2
    観測する@observe: celestial_body.n.01
    受信する@pick_up: signal.n.01*2
    傷つける@scratch: surface.n.01*2 car.n.01*2
    会う@see: professional.n.01 relative.n.01
    理解する@see: point.n.01 point.n.03 problem.n.01 difference.n.01 reason.n.01
    診る@see: patient.n.01*2
    教える@show: way.n.06
    表示する@show: item.n.01 message.n.01 list.n.01 error.n.06 warning.n.01 menu.n.01 notification.n.02
    受ける@suffer: damage.n.01*2 blow.n.01*2
    喫する@suffer: defeat.n.01*2
    被る@suffer: loss.n.01*2 loss.n.02*2 damage.n.01*2
    遂げる@undergo: change.n.01*2 transformation.n.01*2
