import { describe, expect, it } from "vitest";
import { graphs, network, say } from "./support/amr.ts";

const NAME = (text: string): string => `:name (n${text.length} / name :op1 "${text}")`;
const QUANTITY = (kind: string, value: number, unit: string): string =>
  `(q / ${kind}-quantity :quant ${value} :unit (u / ${unit}))`;

const SENTENCES: Record<string, [string, string][]> = {
  "re-entrancy and inverse roles": [
    ["(t / try-01 :ARG0 (c / cat) :ARG1 (s / sleep-01 :ARG0 c))", "The cat tries to sleep."],
    ["(b / blame-01 :ARG1 w :ARG0 (w / woman))", "The woman blames herself."],
    ["(l / letter :ARG1-of (w / write-01 :ARG0 (s / she)))", "the letter that she writes"],
    ["(w / wall :consist-of (s / stone))", "the stone wall"],
    ["(w / wheel :part-of (c / cart))", "the wheel of the cart"],
  ],
  "plainer shapes": [
    [
      "(s / surprise-01 :ARG0 (w / win-01 :ARG0 (h / he) :ARG1 (p / prize)) :ARG1 (s2 / she))",
      "She is surprised because he wins the prize.",
    ],
    ["(c / cause-01 :ARG0 (r / rain-01))", "That is because it rains."],
    ["(h / help-01 :ARG0 (w / we) :ARG1 (o / other :mod (e / each)))", "We help each other."],
    ["(s / smoke-02 :polarity - :ARG0 (h / he) :mod (m / more :mod (a / any)))", "He does not smoke anymore."],
    ["(r / sing-01 :ARG0 (h / he) :condition-of (s / stay-01 :ARG1 (w / we)))", "If he sings, we stay."],
    [
      `(v / visit-01 :ARG0 (i / i) :ARG1 (a / and :op1 (p / painter ${NAME("Goya")}) :op2 (p2 / painter ${NAME("Monet")})))`,
      "I visit the painters Goya and Monet.",
    ],
  ],
  "arguments of frames": [
    ["(w / worry-01 :ARG0 (n / noise) :ARG1 (i / i))", "The noise worries me."],
    ["(p / prefer-01 :ARG0 (i / i) :ARG1 (t / tea) :ARG2 (c / coffee))", "I prefer tea to coffee."],
    ["(f / forgive-01 :ARG0 (i / i) :ARG1 (e / error) :ARG2 (s / she))", "I forgive her for the error."],
    ["(f / follow-01 :ARG1 (p / peace) :ARG2 (w / war))", "Peace follows war."],
    ["(g / gene :ARG2-of (m / mutate-01))", "the mutant gene"],
  ],
  reification: [
    ["(b / be-located-at-91 :ARG1 (k / key) :ARG2 (b2 / bag) :polarity -)", "The key is not in the bag."],
    ["(c / cause-01 :ARG0 (r / rain-01) :ARG1 (s / stay-01 :ARG1 (w / we)))", "We stay because it rains."],
    ["(h / have-manner-91 :ARG1 (s / sing-01 :ARG0 (h2 / he)) :ARG2 (l / loud))", "He sings loudly."],
  ],
  "names and roles": [
    [`(v / visit-01 :ARG0 (i / i) :ARG1 (c / city :wiki "Lima" ${NAME("Lima")}))`, "I visit Lima."],
    [`(p / painter ${NAME("Goya")})`, "the painter Goya"],
    [
      `(p / person ${NAME("Ito")} :ARG0-of (h / have-org-role-91 :ARG1 (c / country ${NAME("Japan")}) :ARG2 (m / minister)))`,
      "Japanese Minister Ito",
    ],
    ["(h / have-rel-role-91 :ARG0 (s / she) :ARG1 (y / you) :ARG2 (a / aunt))", "She is your aunt."],
  ],
  "dates and quantities": [
    ["(d / date-entity :year 1999 :month 3 :day 4)", "March 4, 1999"],
    ["(r / rest-01 :ARG1 (w / we) :time (d / date-entity :weekday (s / sunday)))", "We rest on Sunday."],
    [`(r / rice :quant (a / about :op1 ${QUANTITY("mass", 3, "kilogram")}))`, "about three kilograms of rice"],
    [`(b / before :op1 (n / now) :quant ${QUANTITY("temporal", 2, "week")})`, "two weeks ago"],
    ["(f / floor :ord (o / ordinal-entity :value 3))", "the third floor"],
  ],
  "questions, polarity and mode": [
    ["(c / cook-01 :ARG0 (y / you) :ARG1 (a / amr-unknown))", "What do you cook?"],
    ["(l / live-01 :ARG0 (t / they) :location (a / amr-unknown))", "Where do they live?"],
    ["(s / swim-01 :ARG0 (h / he) :polarity (a / amr-unknown))", "Does he swim?"],
    ["(w / wait-01 :mode imperative :polite + :ARG1 (y / you))", "Please wait."],
    ["(d / dance-01 :mode imperative :ARG0 (w / we))", "Let's dance."],
    ["(b / bridge :polarity - :location (h / here))", "There is no bridge here."],
  ],
  modality: [
    ["(p / possible-01 :polarity - :ARG1 (s / swim-01 :ARG0 (i / i)))", "I cannot swim."],
    ["(p / possible-01 :ARG1 (s / swim-01 :polarity - :ARG0 (i / i)))", "I might not swim."],
    ["(o / obligate-01 :polarity - :ARG2 (p / pay-01 :ARG0 (w / we)))", "We do not need to pay."],
    ["(o / obligate-01 :ARG2 (p / pay-01 :polarity - :ARG0 (w / we)))", "We must not pay."],
  ],
  comparison: [
    [
      "(h / have-degree-91 :ARG1 (h2 / horse) :ARG2 (b / big) :ARG3 (m / more) :ARG4 (d / dog))",
      "The horse is bigger than the dog.",
    ],
    [
      "(h / have-degree-91 :ARG1 (s / she) :ARG2 (y / young) :ARG3 (t / too) :ARG6 (v / vote-01 :ARG0 s))",
      "She is too young to vote.",
    ],
  ],
  "word classes": [
    ["(p / person :ARG0-of (t / teach-01))", "the teacher"],
    ["(h / happy-01 :ARG1 (w / we))", "We are happy."],
    [
      "(s / shock-01 :ARG0 (d / destroy-01 :ARG1 (t / temple)) :ARG1 (w / we))",
      "The destruction of the temple shocks us.",
    ],
  ],
  "several sentences, speech and alignments": [
    ["(m / multi-sentence :snt2 (w / wait-01 :ARG1 (w2 / we)) :snt1 (r / rain-01))", "It rains. We wait."],
    [
      "(s / say-01 :ARG0 (g / girl) :ARG1 (n / need-01 :ARG0 g :ARG1 b) :ARG2 (b / boy))",
      '"I need you," the girl says to the boy.',
    ],
    [
      `(s / say-01 :ARG0 (c / company ${NAME("Acme")}) :ARG1 (r / rise-01 :ARG1 (p / profit)))`,
      "Acme says that the profit rises.",
    ],
    [
      '(s / sleep-01~e.2 :polarity~e.1 -~e.1 :ARG0 (p / person :name (n / name :op1 "Bo"~e.0,3)))',
      "Bo does not sleep.",
    ],
  ],
};

describe.each(Object.entries(SENTENCES))("%s", (_, cases) => {
  it.each(cases)("%s", (graph, text) => {
    expect(say(graph)).toBe(text);
  });
});

describe("the network", () => {
  it("has the sense of a frame, and the category of other concepts", () => {
    const { nodes, arcs } = network("(b / break-01 :ARG1 (c / cup :ARG1-of (r / red-02)))");
    expect(nodes.map(({ concept }) => concept)).toEqual(["break.v", "cup.n", "red.a.01"]);
    expect(arcs?.map(({ relation }) => relation)).toEqual(["object", "modifier"]);
  });

  it("gives Japanese too", () => {
    expect(say("(r / read-01 :polarity - :ARG0 (s / she) :ARG1 (b / book))", "ja")).toBe("彼女は本を読まない。");
  });

  it("keeps a role that no table knows as an undefined arc", () => {
    expect(network("(c / cup :whatever (s / saucer))").arcs).toEqual([
      { from: "c", relation: "undefined-near", to: "s" },
    ]);
  });

  it("takes its label from ::id", () => {
    const labels = graphs("# ::id a.1 ::date x\n(c / cup)\n\n(d / dog)").map(({ label }) => label);
    expect(labels).toEqual(["a.1", undefined]);
  });
});
