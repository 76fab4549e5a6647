# Words that English adjectives take with certain partners.
cooccurrence:
  theme:
    批判的@critical: person.n.01 comment.n.01*2 remark.n.01*2 thinking.n.01*2
    身体的@physical: activity.n.01*2 health.n.01*2 abuse.n.01*2 contact.n.01*2 pain.n.01*2
