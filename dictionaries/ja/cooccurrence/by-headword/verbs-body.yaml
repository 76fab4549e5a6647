# Words that English verbs of the body take with certain partners.
cooccurrence:
  agent:
    立ち直る@recover: company.n.01*2
  object:
    応用する@apply: theory.n.01*2 knowledge.n.01*2 technology.n.01*2 method.n.01*2
    生ける@arrange: flower.n.01 flower.n.02
    かかる@catch: disease.n.01
    治す@cure: disease.n.01
    出産する@deliver: baby.n.01*2
    かける@don: spectacles.n.01 sunglasses.n.01 goggles.n.01
    する@don: >-
      scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    つける@don: >-
      jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01
      lipstick.n.01 brassiere.n.01 hearing_aid.n.01
    緩和する@ease: restriction.n.01*2 tension.n.01*2 sanction.n.02*2
    用いる@employ: method.n.01*2 technique.n.01*2 strategy.n.01*2 technology.n.01*2 force.n.01*2
    払う@exercise: caution.n.01*2 care.n.01*2
    行使する@exercise: right.n.01*2 power.n.01*2 authority.n.01*2 influence.n.02*2 option.n.02*2
    かける@exert: pressure.n.02 pressure.n.01*2
    発揮する@exert: effect.n.01*2
    使い果たす@exhaust: resource.n.01*2 option.n.02*2 supply.n.03*2 fund.n.01*2
    差し伸べる@extend: help.n.01*2
    あおる@feed: fear.n.01*2 speculation.n.01*2
    養う@feed: family.n.01*2 population.n.04*2
    かける@have_on: spectacles.n.01 sunglasses.n.01 goggles.n.01
    する@have_on: >-
      scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    つける@have_on: >-
      jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01
      lipstick.n.01 brassiere.n.01 hearing_aid.n.01
    癒やす@heal: feeling.n.01 wound.n.01*2
    受け入れる@host: refugee.n.01*2
    傷つける@hurt: feeling.n.01*2
    痛める@hurt: body_part.n.01
    達成する@meet: target.n.05 goal.n.01 quota.n.02
    かける@put_on: >-
      spectacles.n.01 sunglasses.n.01 goggles.n.01 phonograph_record.n.01 compact_disk.n.01 brake.n.01 glasses.n.01*2
      music.n.01*2 record.n.01*2
    かぶる@put_on: headdress.n.01
    する@put_on: >-
      scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    つける@put_on: >-
      jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01
      lipstick.n.01 brassiere.n.01 hearing_aid.n.01 light.n.02 light.n.01*2 makeup.n.01*2
    履く@put_on: footwear.n.02
    差し出す@put_out: hand.n.01*2
    緩和する@relax: rule.n.01*2 restriction.n.01*2 law.n.01*2
    解消する@relieve: stress.n.02*2
    奉仕する@serve: community.n.01*2 society.n.01*2 public.n.01*2
    応対する@serve: customer.n.01*2 guest.n.01*2
    果たす@serve: purpose.n.01*2 function.n.02*2 function.n.03*2 role.n.01*2
    吸う@smoke: cigarette.n.01*2 cigar.n.01*2 pipe.n.02*2
    薫製にする@smoke: fish.n.01*2 meat.n.01*2 salmon.n.01*2
    負う@suffer: injury.n.01*2 wound.n.01*2
    負う@sustain: injury.n.01*2
    こらえる@swallow: anger.n.01*2 tear.n.01*2
    捨てる@swallow: pride.n.01*2
    取る@take_off: lid.n.02*2
    落とす@take_off: makeup.n.01 stain.n.01 dirt.n.02
    使う@use: artifact.n.01
    かける@wear: spectacles.n.01 sunglasses.n.01 goggles.n.01
    する@wear: >-
      scarf.n.01 watch.n.01 wristwatch.n.01 mask.n.04 makeup.n.01 bandage.n.01 earplug.n.02 diaper.n.01 necklace.n.01
    つける@wear: >-
      jewelry.n.01 earring.n.01 brooch.n.01 badge.n.01 ribbon.n.04 perfume.n.02 contact_lens.n.01 apron.n.01
      lipstick.n.01 brassiere.n.01 hearing_aid.n.01
  place:
    服役する@serve: prison.n.01
