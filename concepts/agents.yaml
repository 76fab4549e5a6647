# What can be the agent of most verbs: as a filler of `agent`, it tells little about the sense.
categories:
  common-agent: person.n.01
