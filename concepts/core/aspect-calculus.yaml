# Aspect as a calculus (Nakazono, Furuse and Nomura, "On Analysis of Aspect"). The five aspects are before, begin,
# continuing, finish and result; a state has none of them.
calculus:
  # Table 3-1: the aspect that each class of verb has by itself.
  latent: { state: state, activity: continuing, transition: continuing, terminal: finish, result: result }
  # Table 3-2: where each step leads. The paper has no row for a state, which behaves as a result does.
  steps:
    continuing: { progress: continuing, result: result, begin: begin, finish: finish, continue: continuing }
    finish: { result: result }
    result: { result: result, begin: finish, continue: result }
    begin: { result: continuing }
    before: { result: before }
    state: { result: state, begin: finish, continue: state }
  free: { about-to: before, experience: result, habit: continuing }
  # Figure 4-2: "now" goes with what continues, and "already" with a result.
  adverbs:
    now: { step: progress, classes: [activity, transition] }
    already: { step: result, classes: [activity, transition, terminal] }
